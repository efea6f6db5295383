"""Quiz: boxes hold questions, and the arrow with the right answer leads on."""

from dataclasses import replace

from mazeprint.drawing.marks import Bake
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Drawing
from mazeprint.errors import InputError
from mazeprint.geometry import Box, Point, Size
from mazeprint.kinds.kind import CellCounts, Phrase
from mazeprint.kinds.quiz import building, sizing, version_1
from mazeprint.kinds.quiz.boxes import QuizBoxes
from mazeprint.kinds.quiz.drawing import QuizFigure
from mazeprint.kinds.ruled import Built, RuledPuzzle, end_cells
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ground import Ground
from mazeprint.mazes.lessons.lesson import Sums
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made, Order
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Message


class Quiz(RuledPuzzle[QuizBoxes]):
    name = "quiz"
    version = 2
    scale = building.SCALE
    cells = CellCounts(building.LEAST_BOXES, 120)
    hits_rungs = False
    usual_ends = "corners"
    has_corridors = False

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
        return self.cells._replace(least=sizing.least_boxes(recipe))

    def cells_for(self, recipe: Recipe) -> float:
        boxes_for = building.boxes_for if recipe.version > 1 else version_1.boxes_for
        return boxes_for(recipe.target or 0)

    def own_sizes(self, order: Order, pen: Pen, box: Box | None) -> tuple[Size, ...]:
        return sizing.sizes_for(order, pen, box)

    def crowding(self, order: Order, pen: Pen, box: Box) -> int:
        return sizing.fitting(order, pen, box).crowding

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

    def key_space(self, order: Order, pen: Pen, box: Box | None) -> Point:
        return sizing.key_space(order, pen, box)

    def draw(self, made: Made, pen: Pen, bake: Bake | None = None) -> Drawing:
        return QuizFigure(made, pen, bake)

    def example(self, recipe: Recipe, tallness: float) -> Recipe:
        example = Recipe(
            3, building.EXAMPLE_SIZE, target=0, lesson=Sums("add", 1, 5), puzzle="quiz"
        )
        return replace(example, start=(0, 0), goal=(2, 1), version=recipe.version)
