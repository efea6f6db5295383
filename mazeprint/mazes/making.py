"""A recipe to its maze. What this returns for a recipe must never change."""

from mazeprint.mazes.braiding import braid
from mazeprint.mazes.carving import carve, weave
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ends import cell_at, ends_for
from mazeprint.mazes.grading.tuning import grade
from mazeprint.mazes.graph import links_from
from mazeprint.mazes.ground import ground_of
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.recipe import PER_MILLE, Recipe


def make(recipe: Recipe) -> Maze:
    ground, dice = ground_of(recipe), Dice(recipe.seed)
    passages, crossings = carve(recipe, ground, dice), frozenset[int]()
    if recipe.weave:
        ends = [cell_at(ground.grid, (end.column, end.row)) for end in recipe.end_cells]
        passages, crossings = weave(passages, ground, recipe.weave / PER_MILLE, dice, ends)
    maze = Maze(ground.grid, links_from(ground.grid.count, passages), crossings=crossings)
    if recipe.target is not None:
        grade(maze, recipe, recipe.target, ground.part_of, dice)
        return maze
    if recipe.braid:
        braid(maze, ground.part_of, recipe.braid / PER_MILLE, dice)
    maze.ends = ends_for(recipe, maze, dice)
    return maze
