"""Walls along the cells' own sides, the outer ones too."""

from collections.abc import Sequence
from functools import cached_property

from mazeprint.drawing.marks import Shape
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.plans.corridors import Corridors
from mazeprint.drawing.plans.plan import ISLAND, Mouth, Plan
from mazeprint.drawing.route import route_path
from mazeprint.drawing.walls import tiles_path, wall_path
from mazeprint.geometry import Path, distance, heading, stepped
from mazeprint.mazes.grids.grid import Gate, Grid
from mazeprint.mazes.maze import Maze

_OPENING = 0.9
_STUB = 0.2


def gate_mouths(maze: Maze) -> list[Mouth | None]:
    return [end.gate and Mouth(end.gate.middle, end.gate.outward) for end in maze.ends or ()]


def tinted_tiles(grid: Grid, pen: Pen, units: int) -> list[Shape]:
    """Holes without a picture, and what the outline encloses."""
    flooded = {t for at, lake in enumerate(grid.lakes) if not pen.in_lake(at) for t in lake}
    areas = (sorted(flooded), pen.lake), (grid.islands, ISLAND)
    return [Shape(tiles_path(grid, tiles, units), fill=tint) for tiles, tint in areas if tiles]


def _narrow(walls: Path, gate: Gate, units: int) -> None:
    """Wall up both ends of a long side, so that its opening is as wide as the others."""
    for corner in (gate.side.start, gate.side.end):
        post = stepped(gate.middle, heading(gate.middle, corner), _OPENING / 2)
        walls.move(*(round(at * units) for at in corner)).line(*(round(at * units) for at in post))


class SteppedWalls(Plan):
    def __init__(self, maze: Maze) -> None:
        lattice = maze.grid.lattice
        self.maze, self.units, self.box = maze, lattice.resolution, maze.grid.bounds
        self.gap, self.room = lattice.narrowest, lattice.label_room
        self.mouths = gate_mouths(maze)

    @cached_property
    def _walls(self) -> Path:
        walls = wall_path(self.maze)
        for end in (self.maze.ends or ()) if self.maze.grid.lattice.uneven else ():
            if end.gate and distance(end.gate.side.start, end.gate.side.end) > _OPENING + _STUB:
                _narrow(walls, end.gate, self.units)
        return walls

    def shapes(self, pen: Pen, line: float) -> list[Shape]:
        grid = self.maze.grid
        crisp = grid.lattice.name == "square" and not pen.soft
        walls = Shape(self._walls, None, pen.ink, line, "square" if crisp else "round")
        # A lake at the edge of the maze has a shore where there is no wall.
        areas = tinted_tiles(grid, pen, self.units)
        return [*(walls._replace(path=area.path, fill=area.fill) for area in areas), walls]

    def route(self, cells: Sequence[int]) -> Path:
        if self.maze.grid.lattice.uneven:
            return Corridors(self.maze, self.mouths).route(cells).scaled(self.units)
        return route_path(self.maze, cells)
