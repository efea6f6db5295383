"""A board of tiles. Its answer numbers the squares that are landed on."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from mazeprint.drawing.figure import ANSWER_UNITS, DEEP_RED, HIGHLIGHTER, Figure
from mazeprint.drawing.marks import WHITE, Bake, Colour, Mark, Shape, grey, tint_of
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Setting
from mazeprint.drawing.plans.plan import Plan
from mazeprint.drawing.plans.stepped import gate_mouths
from mazeprint.drawing.signs import LEAST_NUMBER_DISC, arrowhead, number_disc
from mazeprint.geometry import Box, Path, Point, distance, heading, stepped
from mazeprint.kinds.ruled import end_cells
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made

SignMark = Callable[[int, Point, float, Colour, Pen], Mark]

_TILE, _CORNER = 0.91, 0.14
_END_TINT = grey(0.87)
_MOST_MOVES_DRAWN = 7  # more would be a tangle


def _tile(path: Path, centre: Point, side: float) -> Path:
    return path.rectangle(Box.around(centre, side * _TILE, side * _TILE), side * _CORNER)


class Tiles(Plan):
    units = ANSWER_UNITS
    gap = room = 1.0

    def __init__(self, maze: Maze) -> None:
        # Markers leave an end alone if it has a label, and these two have signs of their own.
        self.maze = replace(maze, labels=dict.fromkeys(end_cells(maze), "sign"))
        self.box, self.mouths = maze.grid.bounds, gate_mouths(maze)

    def line_for(self, pen: Pen, wall: float, cell: float) -> float:
        return wall if pen.wall else max(pen.least_line, 0.5 * wall)

    def route(self, cells: Sequence[int]) -> Path:
        """The outlines of those cells' tiles."""
        path = Path()
        for cell in cells:
            _tile(path, self.spot(cell), 1)
        return path.scaled(self.units)

    def shapes(self, pen: Pen, line: float) -> list[Shape]:
        return [
            Shape(self.route(range(self.maze.grid.count)), WHITE, pen.ink, line),
            Shape(self.route(end_cells(self.maze)), _END_TINT, pen.ink, 2.2 * line),
        ]


class BoardFigure(Figure):
    def __init__(self, made: Made, pen: Pen, bake: Bake | None, sign_mark: SignMark) -> None:
        super().__init__(made.maze, made.route, pen, bake)
        self._signs, self._sign_mark = made.pieces, sign_mark

    def _plans(self, tightest: bool, box: Box | None = None) -> Iterator[Plan]:
        yield Tiles(self._maze)

    def _answer(self, plan: Plan, pen: Pen, at: Setting, route: Sequence[int]) -> list[Shape]:
        line = plan.line_for(pen, at.wall, at.cell) / at.cell * plan.units
        return [Shape(plan.route(route), HIGHLIGHTER, pen.ink, 1.01 * line)]

    def _pieces(self, plan: Plan, pen: Pen, at: Setting, route: Sequence[int]) -> list[Mark]:
        """A small answer has room for a square's number or its sign, but not for both."""
        start, goal = end_cells(self._maze)
        centres = [at.point(plan.spot(square)) for square in range(len(self._signs))]
        steps = {square: step for step, square in enumerate(route[1:-1], 1)}
        both = at.cell >= 2.6 * LEAST_NUMBER_DISC
        marks: list[Mark] = [Shape(Path().star(centres[goal], 0.36 * at.cell), pen.ink)]
        ring = Path().circle(centres[start], 0.37 * at.cell)
        marks.append(Shape(ring, WHITE, pen.ink, plan.line_for(pen, at.wall, at.cell)))
        if both and len(route) <= _MOST_MOVES_DRAWN + 1:
            marks += _moves([centres[square] for square in route], at.cell, pen)
        for square, sign in enumerate(self._signs):
            if sign is not None and (both or square not in steps):
                colour = tint_of(pen.ink, 0.45) if route and square not in route else pen.ink
                side = at.cell * (0.85 if square == start else 1)
                marks.append(self._sign_mark(sign, centres[square], side, colour, pen))
        for square, step in steps.items():
            size = max(0.32 * at.cell, LEAST_NUMBER_DISC) if both else 0.74 * at.cell
            aside = 0.5 * at.cell - 0.45 * size if both else 0
            centre = stepped(centres[square], (-1, -1), aside)
            marks += number_disc(step, centre, size, pen)
        return marks


def _moves(stops: list[Point], cell: float, pen: Pen) -> list[Mark]:
    """A curved arrow for each move. Each bows to its left, so that a return lies apart."""
    width = max(pen.least_line, 0.04 * cell)
    lines, heads = Path(), Path()
    for one, other in pairwise(stops):
        dx, dy = heading(one, other)
        halfway = (one[0] + other[0]) / 2, (one[1] + other[1]) / 2
        bow = stepped(halfway, (dy, -dx), min(0.3 * distance(one, other), 0.8 * cell))
        begin, end = (stepped(stop, heading(stop, bow), 0.33 * cell) for stop in (one, other))
        lines.move(*begin).quadratic(bow, stepped(end, heading(end, bow), 0.1 * cell))
        arrowhead(heads, end, heading(bow, end), 0.19 * cell)
    return [
        Shape(lines, None, WHITE, 2 * width),
        Shape(lines, None, DEEP_RED, width),
        Shape(heads, DEEP_RED),
    ]
