"""Quiz: boxes hold questions, and the way with the right answer leads on."""

from functools import lru_cache

from mazeprint.drawing.marks import Bake
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Drawing
from mazeprint.errors import InputError, quoted
from mazeprint.geometry import MM, Box, Point, Size
from mazeprint.kinds.kind import CellCounts
from mazeprint.kinds.quiz.asking import questions_for, widest_texts
from mazeprint.kinds.quiz.drawing import SHEET, QuizFigure
from mazeprint.kinds.quiz.filling import Sheet, filled
from mazeprint.kinds.quiz.layout import Texts, least_height, least_width
from mazeprint.kinds.quiz.ways import (
    effort,
    every_way,
    odds_against_guessing,
    right_ways,
    winding_route,
)
from mazeprint.kinds.ruled import Built, RuledPuzzle, end_cells
from mazeprint.kinds.scale import Scale
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ends import ends_for
from mazeprint.mazes.graph import distances, links_from
from mazeprint.mazes.ground import Ground
from mazeprint.mazes.lessons.lesson import Sums
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made, Order
from mazeprint.mazes.recipe import Recipe

_ODDS = 500
_EFFORT_OF_A_BOX = 1.6
_ROUTES_TRIED, _SHEETS_TRIED = 40, 30
_SIZES = (
    (3, 4), (4, 3), (3, 5), (5, 3), (4, 4), (3, 6), (6, 3), (4, 5), (5, 4), (3, 7),
    (4, 6), (6, 4), (5, 6), (6, 5), (5, 7), (7, 5), (6, 7), (7, 6), (6, 8), (8, 6),
)  # fmt: skip
_USUAL_BOXES = 20
_KEY_TALLNESS = 1.2
_OWN_QUESTIONS = (
    "Keep the file of questions as it is, for --code will need it. A box is also offered "
    "other questions' answers, so look for any that would fit two."
)


class Quiz(RuledPuzzle[Sheet]):
    name = "quiz"
    scale = Scale(10.2, 1.0118)
    cells = CellCounts(12, 120)
    hits_rungs = False
    usual_ends = "corners"

    def build(self, recipe: Recipe, ground: Ground, target: int, dice: Dice) -> Built[Sheet]:
        stock, grid = questions_for(recipe, dice), ground.grid
        # A tiny one is an example, and need not be proof against guessing.
        odds = _ODDS if grid.count >= self.cells.least else 1
        asked = min(0.7 * grid.count, len({question.text for question in recipe.questions}) or 99)
        length = min(self.scale.effort_for(target) / _EFFORT_OF_A_BOX, asked - 1)
        for attempt in range(_SHEETS_TRIED):
            maze = Maze(grid, every_way(grid, dice))
            maze.ends = ends_for(recipe, maze, dice)
            start, goal = end_cells(maze)
            least = distances(maze.links, start)[goal] + 2
            steps = (
                max(least, int(length + 0.2 * attempt + 2 * dice.random() - 0.5))
                for _ in range(_ROUTES_TRIED)
            )
            found = (winding_route(maze.links, start, goal, each, dice) for each in steps)
            routes = [
                each for each in found if each and odds_against_guessing(maze.links, each) > odds
            ]
            if not routes:
                continue
            route = min(routes, key=lambda each: self.scale.miss(effort(maze.links, each), target))
            sheet = filled(maze.links, right_ways(maze.links, route, dice), stock, dice)
            if sheet and not any(map(sheet.repeats_an_answer, route[:-1])):
                maze.links = links_from(grid.count, sheet.answers)
                shortest = distances(maze.links, start)[goal]
                if odds_against_guessing(maze.links, route) > odds and shortest < len(route) - 1:
                    return Built(maze, sheet)
        raise InputError(
            f"these questions make no quiz of {grid.count} boxes that cannot be guessed. It needs "
            "about five different answers, so true and false will not do. Add questions with other "
            "answers, or wrong ones; or use wider --numbers, or a larger --size."
        )

    def solve(self, maze: Maze, pieces: Sheet) -> list[int]:
        start, goal = end_cells(maze)
        route = [start]
        while route[-1] != goal:
            right = pieces.questions[route[-1]].right
            (onward,) = (box for text, box in pieces.choices(route[-1]) if text == right)
            route.append(onward)
        return route

    def effort(self, maze: Maze, pieces: Sheet, route: list[int]) -> float:
        return effort(maze.links, route)

    def own_keys(self, maze: Maze, pieces: Sheet) -> dict[str, object]:
        questions = [
            {
                "cell": box,
                "text": question.text,
                "choices": [{"text": text, "to": to} for text, to in pieces.choices(box)],
            }
            for box, question in sorted(pieces.questions.items())
        ]
        return {"passages": [], "questions": questions}

    def cells_for(self, recipe: Recipe) -> float:
        return 5 + 1.05 * self.scale.effort_for(recipe.target or 0)

    def own_sizes(self, order: Order, pen: Pen, box: Box | None) -> tuple[Size, ...]:
        recipe, space = order.recipe, box or SHEET
        texts = Texts(*widest_texts(recipe), pen.font)
        if order.sizes and not box:
            return order.sizes
        lying = space.width > space.height
        sizes = order.sizes or [s for s in _SIZES if s[0] == s[1] or (s[0] > s[1]) == lying]
        sizes = [size for size in sizes if all(end.fits(size) for end in recipe.end_cells)] or sizes
        able = [size for size in sizes if least_height(texts, size, space.width) <= space.height]
        if not able:
            raise _too_long(texts, sizes[0], space, bool(order.sizes))
        if recipe.questions:  # so that few come twice
            able = [s for s in able if s[0] * s[1] <= 1.25 * len(recipe.questions) + 3] or able[:1]
        able = [size for size in able if min(size) > 3] or able  # three across is for long texts
        if recipe.target is None:
            wanted = len(recipe.questions) + 1 if recipe.questions else _USUAL_BOXES
            return (min(able, key=lambda size: abs(size[0] * size[1] - min(wanted, 30))),)
        return tuple(able)

    def notes(self, made: Made) -> list[str]:
        return [_OWN_QUESTIONS] * bool(made.recipe.questions)

    def bare_cell(self, made: Made, pen: Pen) -> float:
        return QuizFigure(made, pen, None).natural_size[0]

    def key_space(self, order: Order) -> Point:
        return _key_space(Texts(*widest_texts(order.recipe), Pen().font), order.likely_size)

    def draw(self, made: Made, pen: Pen, bake: Bake | None = None) -> Drawing:
        return QuizFigure(made, pen, bake)

    def example(self, recipe: Recipe, tallness: float) -> Recipe:
        sums = Sums("add", 1, 5)
        return Recipe(3, (3, 2), target=0, lesson=sums, start=(0, 0), goal=(2, 1), puzzle="quiz")


@lru_cache(maxsize=64)
def _key_space(texts: Texts, size: Size) -> Point:
    width = least_width(texts, size, _KEY_TALLNESS, 14 * MM * size[0])
    return width, least_height(texts, size, width)


def _too_long(texts: Texts, size: Size, space: Box, asked: bool) -> InputError:
    question, answer = (max(each, key=len) for each in texts[:2])
    longest = (
        ""
        if len(texts.questions) == 1
        else (f" Or shorten the longest question, {quoted(question)}, or answer, {quoted(answer)}.")
    )
    return InputError(
        f"{size[0]}x{size[1]} boxes with text of 10 pt do not fit in {space.width / MM:.0f} x "
        f"{space.height / MM:.0f} mm. Use {'a smaller --size, ' * asked}larger paper, or fewer "
        f"puzzles on a page.{longest}"
    )
