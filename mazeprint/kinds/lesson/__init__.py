"""The lesson: a maze whose forks ask for the next letter, number or result."""

from mazeprint import limits
from mazeprint.kinds.kind import CellCounts, Phrase
from mazeprint.kinds.maze import PlainMaze
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ground import ground_of
from mazeprint.mazes.lessons.building import lesson_maze
from mazeprint.mazes.lessons.lesson import ALPHABETS, Counting, Lesson, Spelling, Sums, least_cells
from mazeprint.mazes.ordering import Made, scored
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Message


def _lesson(recipe: Recipe) -> Lesson:
    assert recipe.lesson is not None
    return recipe.lesson


class LessonMaze(PlainMaze):
    hits_rungs = False

    def make(self, recipe: Recipe) -> Made:
        maze = lesson_maze(recipe, _lesson(recipe), ground_of(recipe), Dice(recipe.seed))
        return scored(recipe, maze, wants_choices=False)

    def cell_counts(self, recipe: Recipe) -> CellCounts:
        lesson = _lesson(recipe)
        usual = max(72, 5 * lesson.least_steps)
        return CellCounts(least_cells(lesson), limits.CELLS_IN_LESSON, usual)

    def is_slow(self, recipe: Recipe) -> bool:
        return True

    def labels(self, recipe: Recipe) -> list[str]:
        return _lesson(recipe).widest_labels()

    def notes(self, made: Made) -> list[Message]:
        sums = made.recipe.lesson
        if not (isinstance(sums, Sums) and sums.table and sums.kind == "multiply"):
            return []
        note = Message(
            "Taking any multiple of the table solves about one lesson maze in five",
            "for sums that cannot be guessed, use {--puzzle quiz}",
            option="table",
        )
        return [note]

    def rule(self, recipe: Recipe, cells: int) -> Phrase:
        lesson = _lesson(recipe)
        if isinstance(lesson, Spelling):
            if lesson.word in ALPHABETS.values():
                return Phrase("alphabet", {"first": lesson.word[0], "last": lesson.word[-1]})
            return Phrase("spell", {"word": lesson.word})
        if isinstance(lesson, Counting):
            blanks = {"step": abs(lesson.step), "first": lesson.sequence(cells)[0]}
            return Phrase("count_up" if lesson.step > 0 else "count_down", blanks)
        return Phrase("sums")
