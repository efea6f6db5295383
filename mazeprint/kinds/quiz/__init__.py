"""Quiz: boxes hold questions, and the arrow with the right answer leads on."""

from dataclasses import replace
from functools import lru_cache

from mazeprint.drawing.marks import Bake
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Drawing
from mazeprint.errors import InputError, quoted
from mazeprint.geometry import MM, Box, Point, Size
from mazeprint.kinds.kind import CellCounts, Phrase
from mazeprint.kinds.quiz import building, version_1
from mazeprint.kinds.quiz.asking import widest_texts
from mazeprint.kinds.quiz.boxes import QuizBoxes
from mazeprint.kinds.quiz.drawing import BARE_SPACE, QuizFigure
from mazeprint.kinds.quiz.layout import Texts, least_height, least_type, least_width
from mazeprint.kinds.ruled import Built, RuledPuzzle, end_cells
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ground import Ground
from mazeprint.mazes.lessons.lesson import Sums
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made, Order
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Clause, Message

_SIZES = (
    (3, 4), (4, 3), (3, 5), (5, 3), (4, 4), (3, 6), (6, 3), (4, 5), (5, 4), (3, 7),
    (4, 6), (6, 4), (5, 6), (6, 5), (5, 7), (7, 5), (6, 7), (7, 6), (6, 8), (8, 6),
)  # fmt: skip
_USUAL_BOXES = 20
_KEY_TALLNESS = 1.2
_KEY_TYPE = 8


class Quiz(RuledPuzzle[QuizBoxes]):
    name = "quiz"
    version = 2
    scale = building.SCALE
    cells = CellCounts(building.LEAST_BOXES, 120)
    hits_rungs = False
    usual_ends = "corners"

    def fulfil(self, order: Order) -> Made:
        """Effort is a whole number, so it aims at the nearest rung that has one."""
        if order.recipe.version > 1 and (target := order.recipe.target) is not None:
            order = order.aimed_at(self.scale.rung_of(building.effort_for(target)))
        return super().fulfil(order)

    def build(self, recipe: Recipe, ground: Ground, target: int, dice: Dice) -> Built[QuizBoxes]:
        build = building.build if recipe.version > 1 else version_1.build
        if built := build(recipe, ground, target, dice):
            return Built(*built)
        raise InputError(
            "these questions make no quiz of {boxes} boxes that cannot be guessed. It needs about "
            "five different answers, so true and false will not do",
            "add questions with other answers, or wrong ones",
            "use wider {--numbers}",
            "use a larger {--size}",
            boxes=ground.grid.count,
        )

    def solve(self, maze: Maze, pieces: QuizBoxes) -> list[int]:
        start, goal = end_cells(maze)
        route = [start]
        while route[-1] != goal:
            right = pieces.questions[route[-1]].right
            (onward,) = (box for text, box in pieces.choices(route[-1]) if text == right)
            route.append(onward)
        return route

    def effort(self, maze: Maze, pieces: QuizBoxes, route: list[int]) -> float:
        if not pieces.one_way:
            return version_1.effort(maze.links, route)
        return sum(1 + len(pieces.choices(box)) for box in route[:-1])

    def rung(self, made: Made) -> int:
        scale = self.scale if made.recipe.version > 1 else version_1.SCALE
        return scale.rung_of(self.effort(made.maze, made.pieces, made.route or []))

    def own_keys(self, maze: Maze, pieces: QuizBoxes) -> dict[str, object]:
        questions = [
            {
                "cell": box,
                "text": question.text,
                "choices": [{"text": text, "to": to} for text, to in pieces.choices(box)],
            }
            for box, question in sorted(pieces.questions.items())
        ]
        return {"passages": [], "questions": questions}

    def cell_counts(self, recipe: Recipe) -> CellCounts:
        least = building.LEAST_BOXES if recipe.version > 1 else version_1.LEAST_BOXES
        return self.cells._replace(least=least)

    def cells_for(self, recipe: Recipe) -> float:
        boxes_for = building.boxes_for if recipe.version > 1 else version_1.boxes_for
        return boxes_for(recipe.target or 0)

    def own_sizes(self, order: Order, pen: Pen, box: Box | None) -> tuple[Size, ...]:
        recipe, space = order.recipe, box or BARE_SPACE
        texts, least = _texts(recipe, pen), self.cell_counts(recipe).least
        if order.sizes and not box:
            return order.sizes
        lying = space.width > space.height
        upright_or_lying = (s for s in _SIZES if s[0] == s[1] or (s[0] > s[1]) == lying)
        sizes = order.sizes or [s for s in upright_or_lying if s[0] * s[1] >= least]
        sizes = [size for size in sizes if all(end.fits(size) for end in recipe.end_cells)] or sizes
        able = [size for size in sizes if least_height(texts, size, space.width) <= space.height]
        if not able:
            raise _too_long(texts, sizes[0], space, bool(order.sizes))
        if recipe.questions:  # so that few come twice
            most_boxes = building.most_boxes if recipe.version > 1 else version_1.most_boxes
            able = [s for s in able if s[0] * s[1] <= most_boxes(len(recipe.questions))] or able[:1]
        able = [size for size in able if min(size) > 3] or able  # three across is for long texts
        if recipe.target is None:
            wanted = len(recipe.questions) + 1 if recipe.questions else _USUAL_BOXES
            if recipe.version > 1:
                wanted = max(wanted, _USUAL_BOXES)
            return (min(able, key=lambda size: abs(size[0] * size[1] - min(wanted, 30))),)
        return tuple(able)

    def notes(self, made: Made) -> list[Message]:
        quiz: QuizBoxes = made.pieces
        notes: list[Message] = []
        if made.recipe.version == 1:
            notes.append(
                Message(
                    "Quizzes from an older code or book file are as they were printed, so a wrong "
                    "answer can still reach the star",
                    "for quizzes in which none can, make new ones",
                    "set version = 3 in the book file",
                )
            )
        if made.recipe.questions:
            notes.append(Message("Keep the file of questions as it is, for {--code} will need it"))
        if made.recipe.questions and any(
            text != question.right and text not in question.wrong
            for box, question in quiz.questions.items()
            for text, _ in quiz.choices(box)
        ):
            notes.append(
                Message(
                    "Some boxes offer other questions' answers as wrong ones",
                    "look for any that would be right too",
                )
            )
        return notes

    def page_rule(self, recipe: Recipe) -> Phrase | None:
        return Phrase("quiz_check") if recipe.version > 1 else None

    def how_to_play(self, recipe: Recipe, paths: bool) -> list[str]:
        return (
            ["rules_quiz", "quiz_check", "rules_quiz_star"]
            if recipe.version > 1
            else ["rules_quiz"]
        )

    def bare_cell(self, made: Made, pen: Pen) -> float:
        return QuizFigure(made, pen, None).natural_size[0]

    def key_space(self, order: Order) -> Point:
        texts = _texts(order.recipe, Pen())
        if texts.one_way:
            texts = texts._replace(least=_KEY_TYPE)
        return _key_space(texts, order.likely_size)

    def draw(self, made: Made, pen: Pen, bake: Bake | None = None) -> Drawing:
        return QuizFigure(made, pen, bake)

    def example(self, recipe: Recipe, tallness: float) -> Recipe:
        example = Recipe(
            3, building.EXAMPLE_SIZE, target=0, lesson=Sums("add", 1, 5), puzzle="quiz"
        )
        return replace(example, start=(0, 0), goal=(2, 1), version=recipe.version)


@lru_cache(maxsize=64)
def _key_space(texts: Texts, size: Size) -> Point:
    width = least_width(texts, size, _KEY_TALLNESS, 14 * MM * size[0])
    return width, least_height(texts, size, width)


def _texts(recipe: Recipe, pen: Pen) -> Texts:
    """What its size is chosen for. Version 1 made no more room for large print."""
    if recipe.version == 1:
        return Texts(*widest_texts(recipe), pen.font, one_way=False)
    return Texts(*widest_texts(recipe), pen.font, least=least_type(pen))


def _too_long(texts: Texts, size: Size, space: Box, asked: bool) -> InputError:
    remedies = [Clause("use larger paper"), Clause("put fewer puzzles on a page")]
    if asked:
        remedies.insert(0, Clause("use a smaller {--size}"))
    if len(texts.questions) > 1:
        remedies.append(
            Clause(
                "shorten the longest question, {question}, or answer, {answer}",
                question=quoted(max(texts.questions, key=len)),
                answer=quoted(max(texts.answers, key=len)),
            )
        )
    return InputError(
        "{columns}x{rows} boxes with text of {points:.0f} pt do not fit in "
        "{width:.0f} x {height:.0f} mm",
        *remedies,
        columns=size[0],
        rows=size[1],
        points=texts.least,
        width=space.width / MM,
        height=space.height / MM,
    )
