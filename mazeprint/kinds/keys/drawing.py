"""A maze with keys and doors. Its answer numbers the keys, and keeps each pass in a lane."""

from collections.abc import Sequence

from mazeprint.drawing.figure import ANSWER_UNITS, Figure
from mazeprint.drawing.marks import Bake, Group, Mark, Shape
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Place, Placed, Setting
from mazeprint.drawing.plans.plan import Plan
from mazeprint.drawing.signs import (
    LEAST_NUMBER_DISC,
    arrowhead,
    number_disc,
    room_for_a_piece,
)
from mazeprint.geometry import MM, Box, Path, Point, distance, heading, stepped
from mazeprint.kinds.keys.doorways import doorways
from mazeprint.kinds.keys.lanes import runs
from mazeprint.kinds.keys.symbols import SHAPES, Symbol, key_shapes, lock_shapes
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ordering import Made
from mazeprint.messages import Message

LEAST_SYMBOL, _LEAST_IN_LARGE_PRINT, _LARGEST = 4.6 * MM, 7 * MM, 20 * MM
"""Across a key or a lock."""
LEAST_ROOM = 5.2 * MM
"""Between two walls, to hold the least key."""
_MOST_CELLS_ACROSS = 1.25  # a larger symbol would hide the corridors beside it
_POINTS_TO_AN_ARROWHEAD = 34
_TOO_SMALL = Message(
    "Some keys and locks are too small for their shapes to be plain",
    "use larger paper",
    "put fewer puzzles or answers on a page",
)


def least_symbol(pen: Pen) -> float:
    return _LEAST_IN_LARGE_PRINT if pen.large_print else LEAST_SYMBOL


def least_room(pen: Pen) -> float:
    return LEAST_ROOM * (least_symbol(pen) / LEAST_SYMBOL)


class KeysFigure(Figure):
    def __init__(self, made: Made, pen: Pen, bake: Bake | None) -> None:
        super().__init__(made.maze, made.route, pen, bake, made.stencil)
        self._locks = made.pieces
        # So that the shapes do not tell the order. Few keys have the plainest shapes.
        self._shapes = Dice(made.recipe.seed).shuffled(
            range(len(SHAPES))[: max(4, len(self._locks))]
        )

    def _least_cell(self, plan: Plan) -> float:
        return max(super()._least_cell(plan), least_room(self._pen) / plan.gap)

    def place(
        self, place: Place, answer: bool = False, like: Placed | None = None, markers: str = ""
    ) -> Placed:
        if like and len(self._locks) > 1:
            placed = self._over_order(place, answer, like, markers)
        else:
            placed = super().place(place, answer, like, markers)
        # An answer numbers its keys, so large print needs no more there than other print.
        least = LEAST_SYMBOL if like else least_symbol(self._pen)
        if _MOST_CELLS_ACROSS * placed.setting.cell < least:
            return placed._replace(notes=(*placed.notes, _TOO_SMALL))
        return placed

    def _over_order(self, place: Place, answer: bool, like: Placed, markers: str) -> Placed:
        """With a row of the keys under it, in the order in which they are fetched."""
        side = min(max(0.055 * place.box.height, 1.3 * LEAST_NUMBER_DISC), 0.3 * place.box.height)
        box, area = (each.trimmed(bottom=side + 2) for each in (place.box, place.area))
        placed = super().place(place._replace(box=box, area=area), answer, like, markers)
        top = min(placed.reach.bottom + 2, place.area.bottom - side)
        row = Box(place.box.left, top, place.box.right, top + side)
        return placed._replace(marks=placed.marks + self._order(row))

    def _order(self, row: Box) -> list[Mark]:
        marks: list[Mark] = []
        side = min(row.height, row.width / (2.4 * len(self._locks)))
        for step, shape in enumerate(self._shapes[: len(self._locks)]):
            x, y = stepped(row.centre, (1, 0), 2.4 * side * (step - (len(self._locks) - 1) / 2))
            marks += number_disc(step + 1, (x - 0.5 * side, y), 0.78 * side, self._pen)
            marks.append(_symbol(key_shapes, shape, (x + 0.5 * side, y), side, self._pen))
        return marks

    def _answer(self, plan: Plan, pen: Pen, at: Setting, route: Sequence[int]) -> list[Shape]:
        width = max(pen.least_line, min(0.13 * plan.gap * at.cell, 3.2)) / at.cell
        points: list[Point] = []
        heads = Path()
        for run, doubled in runs(plan, route):
            points += run
            count = (len(run) + _POINTS_TO_AN_ARROWHEAD * 2 // 3) // _POINTS_TO_AN_ARROWHEAD
            for number in range(count if doubled else 0):
                # Off the middle, so that those of two lanes do not stand abreast.
                spot = int((number + 0.3) * len(run) / count)
                way = heading(run[spot - 1], run[spot + 1])
                arrowhead(heads, stepped(run[spot], way, 1.7 * width), way, 2.9 * width)
        return [
            Shape(
                _rounded(points).scaled(ANSWER_UNITS), None, pen.route, 1.001 * width * ANSWER_UNITS
            ),
            Shape(heads.scaled(ANSWER_UNITS), pen.route),
        ]

    def _pieces(self, plan: Plan, pen: Pen, at: Setting, route: Sequence[int]) -> list[Mark]:
        least = min(least_symbol(pen), _MOST_CELLS_ACROSS * at.cell)
        side = min(max(0.92 * room_for_a_piece(plan, pen, at), least), _LARGEST)
        cornered = plan.busy or self._maze.grid.lattice.name == "square"  # a key lies aslant
        marks: list[Mark] = []
        doors = doorways(plan, pen, [lock.door for lock in self._locks])
        for step, (lock, door, shape) in enumerate(
            zip(self._locks, doors, self._shapes, strict=False), 1
        ):
            bar, middle = Path().polyline(list(map(at.point, door))), at.point(door[1])
            marks.append(Shape(bar, None, pen.ink, max(pen.least_line, 0.2 * side), "butt"))
            across = side if plan.busy else 1.1 * at.cell * distance(door[0], door[2])
            lock_side = max(least, min(0.9 * side, across))
            marks.append(_symbol(lock_shapes, shape, middle, lock_side, pen))
            centre = at.point(plan.spot(lock.key))
            key_side = side if cornered else max(least, 0.84 * side)
            marks.append(_symbol(key_shapes, shape, centre, key_side, pen))
            if route and len(self._locks) > 1:
                across = max(0.42 * side, min(LEAST_NUMBER_DISC, 1.1 * at.cell))
                corner = stepped(centre, (1, -1), 0.28 * side + 0.3 * across)
                marks += number_disc(step, corner, across, pen)
        return marks


def _symbol(shapes: Symbol, shape: int, centre: Point, side: float, pen: Pen) -> Mark:
    scale = side / 110
    return Group(shapes(shape, pen.ink, 1.01 * pen.least_line / scale), *centre, scale)


def _rounded(points: list[Point]) -> Path:
    """A line through the points, with a curve in place of each corner."""
    path = Path().move(*points[0])
    resting = points[0]
    for before, point, after in zip(points, points[1:], points[2:], strict=False):
        if distance(heading(before, point), heading(point, after)) > 0.01:
            entered, left = (((x + point[0]) / 2, (y + point[1]) / 2) for x, y in (before, after))
            if entered != resting:
                path.line(*entered)
            path.quadratic(point, left)
            resting = left
    return path.line(*points[-1])
