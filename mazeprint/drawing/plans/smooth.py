"""Walls inside a true outline: straight on the regular grids, and flowing on the organic one."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import shapely

from mazeprint.drawing.marks import Shape
from mazeprint.drawing.outlines.areas import curved_path, lines_path, path_lines
from mazeprint.drawing.outlines.fillets import fillets
from mazeprint.drawing.outlines.flowing import FlowingWalls
from mazeprint.drawing.outlines.inner_walls import inner_walls
from mazeprint.drawing.outlines.mouths import edges_ahead, mouths_of, opened
from mazeprint.drawing.outlines.outline import Outline
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.plans.corridors import Corridors
from mazeprint.drawing.plans.plan import HAIRLINE, Mouth, Plan
from mazeprint.drawing.proof import Ink
from mazeprint.geometry import Box, Path, Point
from mazeprint.mazes.maze import Maze


class SmoothWalls(Plan):
    units = 500
    fitted = True

    def __init__(self, maze: Maze, outline: Outline) -> None:
        lattice = maze.grid.lattice
        self.maze, self._outline, self.box = maze, outline, outline.box
        self.gap = min(lattice.narrowest, 2 * outline.radius)
        self.room = min(lattice.label_room, 2 * outline.radius)
        mouths = mouths_of(maze, outline)
        self._walls = self._laid(mouths, inner_walls(maze, outline, mouths))
        self._outer, self.mouths = opened(outline, mouths, self._walls)
        self._corridors = Corridors(
            maze, self.mouths, outline.spots, outline.doors, outline.is_clear
        )

    def _laid(self, mouths: Sequence[Mouth | None], walls: list[Any]) -> list[Any]:
        return walls

    def spot(self, cell: int) -> Point:
        return self._corridors.spot(cell)

    def door(self, a: int, b: int) -> Point:
        return self._corridors.door(a, b).point

    @cached_property
    def _inner(self) -> Path:
        return lines_path(self._walls, self.units)

    def _inner_shapes(self, pen: Pen, line: float) -> list[Shape]:
        return [Shape(self._inner, None, pen.ink, line)]

    @cached_property
    def ink(self) -> Ink:
        walls = [*path_lines(self._inner, self.units), *self._outer]
        return Ink(
            shapely.multilinestrings(walls).buffer(HAIRLINE / 2, quad_segs=1), self._outline.details
        )

    def shapes(self, pen: Pen, line: float) -> list[Shape]:
        outer = Shape(lines_path(self._outer, self.units), None, pen.ink, line)
        return [*self._outline.fills(pen, self.units), *self._inner_shapes(pen, line), outer]

    def route(self, cells: Sequence[int]) -> Path:
        direct = self.maze.grid.lattice.name == "triangle"
        return self._corridors.route(cells, direct).scaled(self.units)

    def footprint(self) -> Any:
        return self._outline.footprint

    def edges_near(self, mouth: Mouth, reach: float) -> list[tuple[Point, Point]]:
        return edges_ahead(self._outer, mouth, reach)

    def lake_box(self, number: int) -> Box:
        return self._outline.lake_box(number)


class OrganicWalls(SmoothWalls):
    def _laid(self, mouths: Sequence[Mouth | None], walls: list[Any]) -> list[Any]:
        self._first_mouths = mouths
        self._flow = FlowingWalls(self.maze, self._outline, mouths, walls)
        return self._flow.lines

    def spot(self, cell: int) -> Point:
        return self._flow.spot(cell)

    def door(self, a: int, b: int) -> Point:
        return self._flow.doors[a, b]

    @cached_property
    def _inner(self) -> Path:
        return curved_path(self._walls, self.units)

    def line_for(self, pen: Pen, wall: float, cell: float) -> float:
        """A thin line that wanders looks like a crack. Set widths are left as they are."""
        return wall if pen.wall or pen.corridor or self.maze.labels else 1.25 * wall

    def _inner_shapes(self, pen: Pen, line: float) -> list[Shape]:
        webs = fillets([*self._walls, *self._outer], self.units)
        return [*super()._inner_shapes(pen, line), Shape(webs, pen.ink, pen.ink, line)]

    def route(self, cells: Sequence[int]) -> Path:
        before = Corridors(self.maze, self._first_mouths, self._outline.spots, self._outline.doors)
        ways = zip(self._corridors.ways_for(cells), (cells[0], cells[-1]), strict=True)
        ends = [way.point if way else self.spot(cell) for way, cell in ways]
        points = next(before.route(cells).contours(4))
        return curved_path([self._flow.line(points, ends, self._outer)], self.units)
