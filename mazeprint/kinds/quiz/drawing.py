"""Boxes that hold questions, joined by ways that hold answers."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any

from mazeprint.drawing.figure import HIGHLIGHTER, Figure
from mazeprint.drawing.markers import marker_pad
from mazeprint.drawing.marks import WHITE, Bake, Mark, Shape, grey
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Place, Placed, Setting
from mazeprint.drawing.plans.plan import Mouth, Plan
from mazeprint.drawing.text import LEAST_TYPE, Type
from mazeprint.errors import InputError
from mazeprint.geometry import MM, Box, Path, Point, heading, stepped, turned
from mazeprint.kinds.quiz.arranging import Arrangement, Arranger
from mazeprint.kinds.quiz.boxes import QuizBoxes
from mazeprint.kinds.quiz.layout import (
    ANSWER_PAD,
    BARE_SPACE,
    LEAST_IN_LARGE_KEY,
    STUB,
    Layout,
    Texts,
    laid_out,
    least_type,
    least_width,
    type_sizes_from,
)
from mazeprint.kinds.quiz.numbering import Listed, Numbering
from mazeprint.kinds.quiz.sharing import list_alone
from mazeprint.kinds.ruled import end_cells
from mazeprint.mazes.graph import Edge
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made
from mazeprint.messages import Message

_END_TINT, _WAY_TINT, _ARROW_TINT = grey(0.85), grey(0.8), grey(0.58)
_HEAD = [(0.0, 0.0), (-1.0, 0.56), (-1.0, -0.56)]
_MOST_IN_EXAMPLE = 6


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

    def way(self, way: Edge, twinned: bool) -> list[Point]:
        """From one box's edge to the other's. Of two between the same boxes, each keeps left.

        A slant runs from corner to corner, and so clear of the answers beside it.
        """
        ends = []
        for one, other in (way, way[::-1]):
            box, toward = self.box_of(one), self.spot(other)
            slanting = toward[0] != box.centre[0] and toward[1] != box.centre[1]
            left, top, right, bottom = box.inset(
                0.06 * min(box.width, box.height) if slanting else 0
            )
            x, y = min(max(toward[0], left), right), min(max(toward[1], top), bottom)
            if twinned:
                y += box.height / 4 if way[0] > way[1] else -box.height / 4
            ends.append((x, y))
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
        quiz: QuizBoxes = made.pieces
        self._size, self._has_table = made.recipe.size, bool(made.recipe.questions)
        self._own_texts = Texts((), (), pen.font, quiz.one_way, least_type(pen)).of(quiz)
        self._numbering = Numbering(quiz, made.route or [], made.recipe.seed)
        self._arranger = Arranger(self._numbering, self._own_texts, self._size)
        self._quiz, self._texts = quiz, self._own_texts
        """What is being drawn, in which numbers and letters may stand for long texts."""
        self._listed: Listed = ()
        """The boxes that have numbers in the puzzle, and so in its key."""
        # The example beside the rules is a picture of a quiz, which a list would not be.
        large = pen.large_print and made.maze.grid.count > _MOST_IN_EXAMPLE
        self._least_in_key = LEAST_IN_LARGE_KEY if large else LEAST_TYPE

    @cached_property
    def natural_size(self) -> Point:
        """A sheet's space, or as much more as its text needs."""
        texts, tallness = self._own_texts, BARE_SPACE.height / BARE_SPACE.width
        width = least_width(texts, self._size, tallness, BARE_SPACE.width)
        if width > BARE_SPACE.width and self._has_table and texts.one_way:
            space = BARE_SPACE
            pad = marker_pad("none" if self._pen.markers == "none" else "arrows", space.width)
            while not self._arranger.in_type(Place.padded(space, pad), texts.least):
                space = Box(0, 0, 1.1 * space.width, 1.1 * space.height)
            return space.width, space.height
        layout = laid_out(texts, self._size, width, tallness * width)
        return width, layout.extent(self._size)[1]

    @cached_property
    def extent(self) -> Point:
        return 1, self.natural_size[1] / self.natural_size[0]

    def _plan_in(self, box: Box) -> Plan:
        """The answer has a layout of its own, so that its text is still large enough."""
        self._chosen = Boxes(self._maze, laid_out(self._texts, self._size, box.width, box.height))
        return self._chosen

    def _least_cell(self, plan: Plan) -> float:
        assert isinstance(plan, Boxes)
        size = plan.layout.type_size
        return plan.step * min(1, self._texts.least / size) if size else 0

    def place(
        self, place: Place, answer: bool = False, like: Placed | None = None, markers: str = ""
    ) -> Placed:
        if not (arranged := self._arranged(place, answer, like is None)):
            marks = self._answers_alone(place.box)
            setting = Setting(place.box.left, place.box.top, 1, 0, place.pad)
            return Placed(marks, place.box, setting, marks, place.box)
        self._quiz, self._texts = arranged.shown, arranged.texts
        placed = super().place(arranged.place, answer, like, markers)
        assert isinstance(self._chosen, Boxes)
        placed = placed._replace(bounds=placed.setting.box(self._chosen.box))
        if listing := arranged.listing:
            placed = placed._replace(
                marks=[*placed.marks, *listing.marks()],
                bounds=placed.bounds.joined(*listing.places),
                reach=placed.reach.joined(*listing.places),
            )
        if self._listed:
            every = self._listed == self._numbering.every
            placed = placed._replace(rule="quiz_listed" if every else "quiz_some_listed")
        if not answer and self._texts.least < self._own_texts.least:
            placed = placed._replace(notes=(_in_smaller_type(self._own_texts.least),))
        return placed

    def _arranged(self, place: Place, answer: bool, is_first: bool) -> Arrangement | None:
        """None for a key that has no room for its boxes."""
        arranger, least = self._arranger, self._own_texts.least
        # An ornament or a cover's picture is not there to be solved, and has no list.
        if is_first and self._own_texts.one_way and (place.scenic or place.exact):
            if not (puzzle := arranger.puzzle(place)):
                raise InputError(
                    "the questions of one quiz do not fit in {width:.0f} x {height:.0f} mm",
                    "use larger paper",
                    "put fewer puzzles on a page",
                    "shorten the longest questions",
                    width=place.box.width / MM,
                    height=place.box.height / MM,
                )
            self._listed = puzzle.listed
            if not answer:
                return puzzle
            least = puzzle.texts.least
        if answer:
            return arranger.key(place, self._listed, min(least, self._least_in_key))
        return arranger.boxes_alone(place, (), least)

    def _answers_alone(self, box: Box) -> list[Mark]:
        """The route's answers in order, for a key that is too small for its boxes."""
        entries = self._numbering.right_answers(self._listed, with_unlisted=True)
        for size in type_sizes_from(self._own_texts.least + 2):
            if listing := list_alone(self._own_texts._replace(least=size), entries, box):
                return list(listing.marks())
        raise InputError(
            "a quiz's answers do not fit in {width:.0f} x {height:.0f} mm",
            "use fewer {--answers-per-page}",
            option="answers_per_page",
            width=box.width / MM,
            height=box.height / MM,
        )

    def _pieces(self, plan: Plan, pen: Pen, at: Setting, route: Sequence[int]) -> list[Mark]:
        assert isinstance(plan, Boxes)
        layout, scale, (start, goal) = plan.layout, at.cell / plan.step, end_cells(self._maze)
        side = scale * min(layout.box)
        line = pen.wall or max(pen.least_line, pen.weight * min(0.4 + 0.022 * side, 1.8))
        size = max(min(self._texts.least, layout.type_size), round(scale * layout.type_size, 1))
        taken = set(pairwise(route))
        if not self._quiz.one_way:
            taken |= set(pairwise(route[::-1]))
        ways, centres = self._ways(plan, pen, at, taken, size or side / 3)
        boxes = Path(), Path(), Path()
        for cell in range(self._maze.grid.count):
            sort = 2 if cell in (start, goal) else int(cell in route)
            boxes[sort].rectangle(at.box(plan.box_of(cell)), (0.26 if pen.soft else 0.14) * side)
        marks: list[Mark] = [
            *ways,
            Shape(boxes[0], WHITE, pen.ink, line),
            Shape(boxes[1], HIGHLIGHTER, pen.ink, 1.6 * line),
            Shape(boxes[2], HIGHLIGHTER if route else _END_TINT, pen.ink, 2 * line),
            Shape(Path().star(at.point(plan.spot(goal)), 0.38 * side), pen.ink),
        ]
        if not size:
            return marks
        asking, answering = self._texts.types(layout.type_size)
        words: list[Mark] = []
        for cell, question in sorted(self._quiz.questions.items()):
            lines = asking.wrap(question.text, layout.measures[0])
            words += _centred(lines, asking.sized(size), at.point(plan.spot(cell)))
        plates = Path(), Path()
        for way, text in self._quiz.answers.items():
            lines, kind = answering.wrap(text, layout.measures[1]), answering.sized(size)
            tall = kind.height(len(lines)) + 2 * self._texts.rise * size
            wide = max(max(map(kind.width, lines)) + 2 * ANSWER_PAD * size, 1.72 * size)
            plates[way in taken].rectangle(Box.around(centres[way], wide, tall), 0.6 * size)
            words += _centred(lines, kind, centres[way])
        fine = max(pen.least_line, 0.45 * line)
        marks += [
            Shape(plates[0], WHITE, grey(0.55), fine),
            Shape(plates[1], HIGHLIGHTER, pen.ink, line),
        ]
        return marks + words

    def _ways(
        self, plan: Boxes, pen: Pen, at: Setting, taken: set[Edge], size: float
    ) -> tuple[list[Mark], dict[Edge, Point]]:
        """Their marks, and the places of their answers. `size` is that of the type."""
        quiz, layout, scale = self._quiz, plan.layout, at.cell / plan.step
        shafts, heads, centres = (Path(), Path()), (Path(), Path()), {}
        # An answer moves back along its arrow, to leave the room of both stubs to the head.
        head = 1.75 * STUB * size if quiz.one_way else 0
        for way in quiz.answers:
            tail, tip = map(at.point, plan.way(way, way[::-1] in quiz.answers))
            onward = heading(tail, tip)
            centres[way] = stepped(Box.holding([tail, tip]).centre, onward, -head / 2)
            shafts[way in taken].polyline([tail, stepped(tip, onward, -0.9 * head)])
            if head:
                heads[way in taken].polygon(turned(_HEAD, tip, onward, head))
        if head:
            tint, width = _ARROW_TINT, 0.4 * head
        else:
            tint, width = _WAY_TINT, scale * min(0.24 * min(layout.box), 0.3 * min(layout.gap))
        width = max(pen.least_line, width)
        marks: list[Mark] = [
            Shape(shafts[0], None, tint, width),
            Shape(heads[0], tint),
            Shape(shafts[1], None, pen.route, 1.25 * width),
            Shape(heads[1], pen.route),
        ]
        return marks, centres


def _in_smaller_type(usual: float) -> Message:
    return Message(
        "Some quizzes have text under {points:.0f} pt, to fit their space",
        "use larger paper",
        "put fewer puzzles on a page",
        points=usual,
    )


def _centred(lines: list[str], kind: Type, centre: Point) -> list[Mark]:
    step = kind.size * kind.leading
    first = centre[1] + 0.34 * kind.size - step * (len(lines) - 1) / 2
    return [kind.at(line, centre[0], first + at * step, "centre") for at, line in enumerate(lines)]
