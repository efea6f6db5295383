"""Building a carved maze toward a rung: first its ends and route, then its decoys."""

from mazeprint.emoji.catalogue import PICTURE
from mazeprint.mazes.braiding import braid
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ends import ends_for
from mazeprint.mazes.grading.decoys import DecoyTuner
from mazeprint.mazes.grading.ladder import score_of
from mazeprint.mazes.grading.rewiring import Rewirer
from mazeprint.mazes.grading.routing import Spread, lay_route
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.recipe import PER_MILLE, Recipe

_SMALL = 200
_SHORT_PATIENCE = 6


def route_length_for(target: int, cells: int) -> int:
    """A steady share of the effort, so that solvers who weigh things otherwise agree on order."""
    return max(1, round(min(0.36 * score_of(target) + 5, 0.58 * cells)))


def grade(maze: Maze, recipe: Recipe, target: int, part_of: bytes, dice: Dice) -> None:
    length = route_length_for(target, maze.grid.count)
    maze.ends = ends_for(recipe, maze, dice, length)
    rewirer = Rewirer(maze, part_of, dice, recipe.ends == "farthest")
    if recipe.ends == "downward" and maze.grid.count < _SMALL:
        # A small maze that is stuck is sooner replaced than mended. Codes fix the older ends' way.
        rewirer.patience = _SHORT_PATIENCE
    spread = Spread(maze.grid, recipe.has_inner_end, recipe.shape.startswith(PICTURE))
    lay_route(rewirer, spread, length)
    if recipe.braid:
        survey = rewirer.survey

        def shortcut(a: int, b: int) -> int:
            skipped = abs(survey.fork_of(a) - survey.fork_of(b))
            return max(0, skipped - survey.depth[a] - survey.depth[b])

        braid(maze, part_of, recipe.braid / PER_MILLE, dice, shortcut)
        rewirer.keep_dead_ends = True
        rewirer.survey = rewirer.resurvey()
    DecoyTuner(rewirer, spread, target, fixed_forks=False).run()
