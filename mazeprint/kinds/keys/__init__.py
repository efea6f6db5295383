"""Keys: each door opens once the key with its shape is held."""

from itertools import combinations

from mazeprint.drawing.marks import Bake
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Drawing
from mazeprint.geometry import MM, Box, Point, distance
from mazeprint.kinds.capped import CappedPuzzle
from mazeprint.kinds.keys.building import branch_out, locked
from mazeprint.kinds.keys.drawing import LEAST_ROOM, KeysFigure, least_room
from mazeprint.kinds.keys.locks import Lock, Tree, shortest_walk
from mazeprint.kinds.kind import CellCounts
from mazeprint.kinds.ruled import (
    Built,
    carved,
    end_cells,
)
from mazeprint.kinds.scale import Scale
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.mazes.ground import Ground
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import WINDING, Made, Order
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Message

_KEYS_BY_LEVEL = (1, 1, 2, 2, 3, 3, 4, 4, 5, 6)
_CELLS_FOR_A_KEY = 14
_CELL_IN_KEY, _KEY_SIDE = 4 * MM, 62 * MM
_MAZES_TRIED, _PLACINGS = 40, 4
_CELLS_TRIED = 12_000
_MOST_EFFORT_A_STEP = 2.5  # or dead ends that no one would enter make up most of the score
_TRIVIAL_WALK = 3.5  # effort a step: a higher level is better than a walk that skips the maze


def _are_bunched(maze: Maze, locks: list[Lock]) -> bool:
    """Whether two of the keys and doors stand side by side, or all in one part of the maze."""
    spots = [maze.grid.centre(cell) for key, (door, _) in locks for cell in (key, door)]
    apart = [distance(*pair) for pair in combinations(spots, 2)]
    bounds = maze.grid.bounds
    return min(apart) < 1.4 or max(apart) < 0.5 * max(bounds.width, bounds.height)


class Keys(CappedPuzzle[list[Lock]]):
    name = "keys"
    scale = Scale(18, 1.038)
    cells = CellCounts(16, 5000, 180)
    overrated = Message(
        "A keys puzzle has too short a walk for its level, and is kept as it was first printed",
        "make it anew without a code, or with version = 3 in its book file",
    )

    def build(self, recipe: Recipe, ground: Ground, target: int, dice: Dice) -> Built[list[Lock]]:
        cells = ground.grid.count
        count = min(_KEYS_BY_LEVEL[level_of(target) - 1], max(1, cells // _CELLS_FOR_A_KEY))
        best: tuple[tuple[float, int], Built[list[Lock]]] | None = None
        for attempt in range(3 * _MAZES_TRIED):
            maze = carved(recipe, ground, dice)
            branch_out(maze, count + 2, dice)
            start, goal = end_cells(maze)
            tree = Tree(maze.links, start)
            for _ in range(_PLACINGS if count > 1 else 2):
                if found := locked(tree, goal, count, dice):
                    effort, miss = tree.effort(found.walk, found.locks), 0.0
                    if recipe.version > 1:
                        miss = 100 * max(0, effort / len(found.walk) - _TRIVIAL_WALK)
                        effort = self.earned(maze, found.locks, found.walk, effort)
                    miss += self.scale.miss(effort, target)
                    bunched = _are_bunched(maze, found.locks)
                    fault = (
                        miss + 0.01 * min(2, found.lacks) + (0.03 if bunched else 0),
                        found.lacks,
                    )
                    if best is None or fault < best[0]:
                        lacks = bunched + max(0, count - len(found.locks) - 1)
                        best = fault, Built(maze, found.locks, lacks)
            if best and (not any(best[0]) or attempt >= min(_MAZES_TRIED, _CELLS_TRIED // cells)):
                return best[1]
        raise self.too_cramped(cells)

    def solve(self, maze: Maze, pieces: list[Lock]) -> list[int]:
        return shortest_walk(maze.links, *end_cells(maze), pieces)

    def effort(self, maze: Maze, pieces: list[Lock], route: list[int]) -> float:
        return Tree(maze.links, route[0]).effort(route, pieces)

    def earned(self, maze: Maze, pieces: list[Lock], route: list[int], effort: float) -> float:
        return min(effort, _MOST_EFFORT_A_STEP * len(route))

    def own_keys(self, maze: Maze, pieces: list[Lock]) -> dict[str, object]:
        return {"locks": [lock._asdict() for lock in pieces]}

    def cells_for(self, recipe: Recipe) -> float:
        return max(18, self.scale.effort_for(recipe.target or 0) / self._effort_per_cell(recipe))

    def _effort_per_cell(self, recipe: Recipe) -> float:
        return 1.3 if recipe.algorithm in WINDING else 0.9

    def least_cell(self, recipe: Recipe, pen: Pen) -> float:
        """Version 1 keeps the sizes that it had, in large print too."""
        return (least_room(pen) if recipe.version > 1 else LEAST_ROOM) / pen.tightness(recipe)

    def bare_cell(self, made: Made, pen: Pen) -> float:
        return least_room(pen) / pen.tightness(made.recipe)

    def key_space(self, order: Order, pen: Pen, box: Box | None) -> Point:
        width, height = order.extent
        cell = max(_CELL_IN_KEY, _KEY_SIDE / max(width, height))
        return width * cell, (height + 1) * cell

    def draw(self, made: Made, pen: Pen, bake: Bake | None = None) -> Drawing:
        return KeysFigure(made, pen, bake)
