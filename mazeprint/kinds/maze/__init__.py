"""The maze: find the way from start to goal."""

from itertools import pairwise

from mazeprint import limits
from mazeprint.drawing.figure import Figure
from mazeprint.drawing.marks import Bake
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Drawing
from mazeprint.kinds.kind import CellCounts, Kind, Phrase
from mazeprint.kinds.maze.record import maze_keys
from mazeprint.mazes.grading.ladder import rung_of
from mazeprint.mazes.grading.survey import Survey
from mazeprint.mazes.making import make
from mazeprint.mazes.ordering import Made, made_from
from mazeprint.mazes.recipe import Recipe


def _what_it_teaches(recipe: Recipe) -> tuple[bool, float]:
    """Ranks examples: first by passing under a bridge, then by their wrong turnings."""
    maze = make(recipe)
    route = maze.route() or []
    under = any(b not in maze.grid.neighbours[a] for a, b in pairwise(route))
    return under, Survey(maze, route).effort - len(route)


class PlainMaze(Kind):
    plain = True

    def make(self, recipe: Recipe) -> Made:
        return made_from(recipe)

    def rung(self, made: Made) -> int | None:
        if made.rung is None and made.route:
            return rung_of(Survey(made.maze, made.route).effort)
        return made.rung

    def cell_counts(self, recipe: Recipe) -> CellCounts:
        return CellCounts(0, limits.CELLS_IN_MAZE)

    def is_slow(self, recipe: Recipe) -> bool:
        return recipe.target is not None

    def identity(self, made: Made) -> object:
        return made.recipe.grid, made.recipe.size, made.maze.passages()

    def draw(self, made: Made, pen: Pen, bake: Bake | None = None) -> Drawing:
        return Figure(made.maze, made.route, pen, bake, made.stencil)

    def page_rule(self, recipe: Recipe) -> Phrase | None:
        return Phrase("rules_bridges") if recipe.weave else None

    def how_to_play(self, recipe: Recipe, paths: bool) -> list[str]:
        general = "rules_paths" if paths else "rules"
        return [general, "rules_bridges"] if recipe.weave else [general]

    def example(self, recipe: Recipe, tallness: float) -> Recipe:
        columns = 5 if tallness > 0.8 else round(4 / max(tallness, 0.25))
        size = columns, min(12, max(4, round(columns * tallness)))
        weave = 400 if recipe.weave else 0
        examples = (Recipe(seed, size, weave=weave) for seed in range(12))
        return max(examples, key=_what_it_teaches)

    def record(self, made: Made) -> dict[str, object]:
        return maze_keys(made.maze, made.route)
