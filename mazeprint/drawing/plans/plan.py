"""A maze's drawing apart from any page, in the units of its lattice."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from mazeprint.drawing.marks import Shape, rgb
from mazeprint.drawing.pen import Pen
from mazeprint.geometry import Box, Path, Point
from mazeprint.mazes.maze import Maze

if TYPE_CHECKING:
    from mazeprint.drawing.proof import Fault, Ink

ISLAND = rgb(0xD4D4D4)
HAIRLINE = 0.02
"""In cells. Walls that are nearer each other than this count as joined."""


class Mouth(NamedTuple):
    """The middle of an opening, and the direction that leads out of it."""

    point: Point
    outward: Point


class Plan(ABC):
    maze: Maze
    units: int
    """Drawing units to a cell: paths are in these, and whole numbers keep files small."""
    box: Box
    """Of the centre lines of all its ink."""
    gap: float
    """The least width between the centre lines of two walls."""
    room: float
    """The diameter of a circle that fits round each cell's `spot`."""
    route_share = 0.36
    """Of the clear width, for the line of the answer."""
    busy = False
    """Whether it has so many lines that a small answer would be lost among them."""
    fitted = False
    """Whether it follows a curve. Then it gives its `ink` and its `door`s, and has to be proved."""
    mouths: Sequence[Mouth | None]
    """Of the start and the goal. An end inside the maze has none."""

    def spot(self, cell: int) -> Point:
        return self.maze.grid.centre(cell)

    def door(self, a: int, b: int) -> Point:
        """Where the corridor passes from one cell to a later one."""
        raise NotImplementedError

    @cached_property
    def ink(self) -> "Ink":
        """What it covers when its lines are a `HAIRLINE` wide."""
        raise NotImplementedError

    def faults(self, line: float, corridor: float) -> Iterator["Fault"]:
        """With lines of that weight, and doors that must be that clear. Both are in cells."""
        from mazeprint.drawing.proof import Layout, maze_faults

        spots = [self.spot(cell) for cell in range(self.maze.grid.count)]
        doors = {passage: self.door(*passage) for passage in self.maze.passages()}
        return maze_faults(
            self.ink_at(line), self.maze, Layout(spots, doors, self.mouths), corridor
        )

    def ink_at(self, line: float) -> "Ink":
        return self.ink._replace(spread=(line - HAIRLINE) / 2)

    def line_for(self, pen: Pen, wall: float, cell: float) -> float:
        """The weight of its lines in points, given that of a plain wall."""
        return wall

    @abstractmethod
    def shapes(self, pen: Pen, line: float) -> list[Shape]:
        """`line` is in drawing units."""

    @abstractmethod
    def route(self, cells: Sequence[int]) -> Path: ...

    def footprint(self) -> Any:
        """The area that it covers, holes and all, for shapely."""
        from mazeprint.drawing.outlines.areas import filled, tiles_area

        grid = self.maze.grid
        return filled(tiles_area(grid, [*grid.tiles, *(t for lake in grid.lakes for t in lake)]))

    def edges_near(self, mouth: Mouth, reach: float) -> list[tuple[Point, Point]]:
        """Pieces of the outer wall that an arrow outside `mouth` could run into."""
        grid, (x, y) = self.maze.grid, mouth.point
        return [
            (gate.side.start, gate.side.end)
            for gate in (() if grid.convex else grid.border)
            if abs(gate.middle[0] - x) < reach > abs(gate.middle[1] - y) and gate.middle != (x, y)
        ]

    def lake_box(self, number: int) -> Box:
        """Where a picture can stand in that hole."""
        grid = self.maze.grid
        box = Box.holding([grid.lattice.centre(tile) for tile in grid.lakes[number]])
        if grid.lattice.name == "square":
            return box.inset(-0.22)
        # Ragged shores: stay inside the outermost tiles' centres.
        return box.inset(min(0.4, box.width / 2 - 0.15, box.height / 2 - 0.15))
