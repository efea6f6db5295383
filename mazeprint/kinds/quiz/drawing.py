"""Boxes that hold questions, joined by ways that hold answers."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any

from mazeprint.drawing.figure import HIGHLIGHTER, Figure
from mazeprint.drawing.marks import WHITE, Bake, Mark, Shape, grey
from mazeprint.drawing.pen import LABEL_SIZE, Pen
from mazeprint.drawing.placing import Place, Placed, Setting
from mazeprint.drawing.plans.plan import Mouth, Plan
from mazeprint.drawing.text import Type
from mazeprint.geometry import MM, Box, Path, Point, stepped
from mazeprint.kinds.quiz.filling import Sheet
from mazeprint.kinds.quiz.layout import (
    ANSWER_PAD,
    ANSWER_RISE,
    Layout,
    Texts,
    laid_out,
    least_width,
)
from mazeprint.kinds.ruled import end_cells
from mazeprint.mazes.graph import Edge
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made

SHEET = Box(0, 0, 180 * MM, 225 * MM)
"""The space that a quiz takes when there is no paper to say."""
_END_TINT, _WAY_TINT = grey(0.85), grey(0.8)


class Boxes(Plan):
    """A cell is the step from one column to the next. All of it is drawn as pieces."""

    units = 1
    gap = room = 0.5

    def __init__(self, maze: Maze, layout: Layout) -> None:
        # Markers leave an end alone if it has a label, and these two are boxes.
        self.maze = replace(maze, labels=dict.fromkeys(end_cells(maze), "box"))
        self.layout, self.step = layout, layout.box[0] + layout.gap[0]
        self.box = Box(0, 0, *(side / self.step for side in layout.extent(maze.grid.lattice.size)))
        self.mouths = [
            end.gate and self._mouth(end.cell, end.gate.outward) for end in maze.ends or ()
        ]

    def _mouth(self, cell: int, outward: Point) -> Mouth:
        box = self.box_of(cell)
        return Mouth(
            stepped(box.centre, outward, (box.width if outward[0] else box.height) / 2), outward
        )

    def box_of(self, cell: int) -> Box:
        (width, height), (_, gap) = self.layout[:2]
        column, row = self.maze.grid.lattice.place(cell)
        return Box(0, 0, width / self.step, height / self.step).moved(
            column, row * (height + gap) / self.step
        )

    def spot(self, cell: int) -> Point:
        return self.box_of(cell).centre

    def way(self, way: Edge) -> list[Point]:
        """A slant runs from corner to corner, and so clear of the answers beside it."""
        ends = []
        for one, other in (way, way[::-1]):
            box, toward = self.box_of(one), self.spot(other)
            left, top, right, bottom = box.inset(0.2 * min(box.width, box.height))
            ends.append((min(max(toward[0], left), right), min(max(toward[1], top), bottom)))
        return ends

    def footprint(self) -> Any:
        import shapely

        return shapely.box(*self.box)

    def shapes(self, pen: Pen, line: float) -> list[Shape]:
        return []

    def route(self, cells: Sequence[int]) -> Path:
        return Path()


class QuizFigure(Figure):
    def __init__(self, made: Made, pen: Pen, bake: Bake | None) -> None:
        super().__init__(made.maze, made.route, pen, bake)
        self._sheet: Sheet = made.pieces
        self._size = made.recipe.size
        questions = tuple(question.text for question in self._sheet.questions.values())
        self._texts = Texts(questions, tuple(self._sheet.answers.values()), pen.font)

    @cached_property
    def natural_size(self) -> Point:
        tallness = SHEET.height / SHEET.width
        width = least_width(self._texts, self._size, tallness, SHEET.width)
        return width, laid_out(self._texts, self._size, width, tallness * width).extent(self._size)[
            1
        ]

    @cached_property
    def extent(self) -> Point:
        return 1, self.natural_size[1] / self.natural_size[0]

    def _plan_in(self, box: Box) -> Plan:
        """The answer has a layout of its own, so that its text is still large enough."""
        self._chosen = Boxes(self._maze, laid_out(self._texts, self._size, box.width, box.height))
        return self._chosen

    def _least_cell(self, plan: Plan) -> float:
        assert isinstance(plan, Boxes)
        return plan.step * LABEL_SIZE / plan.layout.type_size if plan.layout.type_size else 0

    def place(
        self, place: Place, answer: bool = False, like: Placed | None = None, markers: str = ""
    ) -> Placed:
        placed = super().place(place, answer, like, markers)
        assert self._chosen is not None
        return placed._replace(bounds=placed.setting.box(self._chosen.box))

    def _pieces(self, plan: Plan, pen: Pen, at: Setting, route: Sequence[int]) -> list[Mark]:
        assert isinstance(plan, Boxes)
        layout, scale, (start, goal) = plan.layout, at.cell / plan.step, end_cells(self._maze)
        side = scale * min(layout.box)
        line = pen.wall or max(pen.least_line, pen.weight * min(0.4 + 0.022 * side, 1.8))
        taken = {(min(pair), max(pair)) for pair in pairwise(route)}
        ways, boxes = (Path(), Path()), (Path(), Path(), Path())
        for way in self._sheet.answers:
            ways[way in taken].polyline([at.point(end) for end in plan.way(way)])
        for cell in range(self._maze.grid.count):
            sort = 2 if cell in (start, goal) else cell in route
            boxes[sort].rectangle(at.box(plan.box_of(cell)), (0.26 if pen.soft else 0.14) * side)
        width = max(pen.least_line, min(0.24 * side, 0.3 * scale * min(layout.gap)))
        marks: list[Mark] = [
            Shape(ways[0], None, _WAY_TINT, width),
            Shape(ways[1], None, pen.route, 1.25 * width),
            Shape(boxes[0], WHITE, pen.ink, line),
            Shape(boxes[1], HIGHLIGHTER, pen.ink, 1.6 * line),
            Shape(boxes[2], HIGHLIGHTER if route else _END_TINT, pen.ink, 2 * line),
            Shape(Path().star(at.point(plan.spot(goal)), 0.38 * side), pen.ink),
        ]
        if not layout.type_size:
            return marks
        asking, answering = self._texts.types(layout.type_size)
        size = max(LABEL_SIZE, round(scale * layout.type_size, 1))
        words: list[Mark] = []
        for cell, question in self._sheet.questions.items():
            lines = asking.wrap(question.text, layout.measures[0])
            words += _centred(lines, asking.sized(size), at.point(plan.spot(cell)))
        plates = Path(), Path()
        for way, text in self._sheet.answers.items():
            centre = at.point(Box.holding(plan.way(way)).centre)
            lines, kind = answering.wrap(text, layout.measures[1]), answering.sized(size)
            tall = kind.height(len(lines)) + 2 * ANSWER_RISE * size
            wide = max(max(map(kind.width, lines)) + 2 * ANSWER_PAD * size, 1.72 * size)
            plates[way in taken].rectangle(Box.around(centre, wide, tall), 0.6 * size)
            words += _centred(lines, kind, centre)
        fine = max(pen.least_line, 0.45 * line)
        marks += [
            Shape(plates[0], WHITE, grey(0.55), fine),
            Shape(plates[1], HIGHLIGHTER, pen.ink, line),
        ]
        return marks + words


def _centred(lines: list[str], kind: Type, centre: Point) -> list[Mark]:
    step = kind.size * kind.leading
    first = centre[1] + 0.34 * kind.size - step * (len(lines) - 1) / 2
    return [kind.at(line, centre[0], first + at * step, "centre") for at, line in enumerate(lines)]
