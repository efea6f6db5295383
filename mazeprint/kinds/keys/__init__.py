"""Keys: each door opens once the key with its shape is held."""

from itertools import combinations

from mazeprint.drawing.marks import Bake
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Drawing
from mazeprint.geometry import MM, Point, distance
from mazeprint.kinds.keys.building import branch_out, locked
from mazeprint.kinds.keys.drawing import LEAST_ROOM, KeysFigure
from mazeprint.kinds.keys.locks import Lock, Tree, shortest_walk
from mazeprint.kinds.kind import CellCounts
from mazeprint.kinds.ruled import (
    Built,
    RuledPuzzle,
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

_KEYS_BY_LEVEL = (1, 1, 2, 2, 3, 3, 4, 4, 5, 6)
_CELLS_FOR_A_KEY = 14
_CELL_IN_KEY, _KEY_SIDE = 4 * MM, 62 * MM
_MAZES_TRIED, _PLACINGS = 40, 4
_CELLS_TRIED = 12_000


def _are_bunched(maze: Maze, locks: list[Lock]) -> bool:
    """Whether two of the keys and doors stand side by side, or all in one part of the maze."""
    spots = [maze.grid.centre(cell) for key, (door, _) in locks for cell in (key, door)]
    apart = [distance(*pair) for pair in combinations(spots, 2)]
    bounds = maze.grid.bounds
    return min(apart) < 1.4 or max(apart) < 0.5 * max(bounds.width, bounds.height)


class Keys(RuledPuzzle[list[Lock]]):
    name = "keys"
    scale = Scale(18, 1.038)
    cells = CellCounts(16, 5000, 180)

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
                    miss = self.scale.miss(tree.effort(found.walk, found.locks), target)
                    bunched = _are_bunched(maze, found.locks)
                    fault = miss + 0.01 * min(2, found.lacks) + 0.03 * bunched, found.lacks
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

    def own_keys(self, maze: Maze, pieces: list[Lock]) -> dict[str, object]:
        return {"locks": [lock._asdict() for lock in pieces]}

    def cells_for(self, recipe: Recipe) -> float:
        return max(18, self.scale.effort_for(recipe.target or 0) / self._effort_per_cell(recipe))

    def _effort_per_cell(self, recipe: Recipe) -> float:
        return 1.3 if recipe.algorithm in WINDING else 0.9

    def least_cell(self, recipe: Recipe, pen: Pen) -> float:
        return LEAST_ROOM / pen.tightness(recipe)

    def key_space(self, order: Order) -> Point:
        width, height = order.extent
        cell = max(_CELL_IN_KEY, _KEY_SIDE / max(width, height))
        return width * cell, (height + 1) * cell

    def draw(self, made: Made, pen: Pen, bake: Bake | None = None) -> Drawing:
        return KeysFigure(made, pen, bake)

    def example(self, recipe: Recipe, tallness: float) -> Recipe:
        return Recipe(1, (6, 4), start="left", goal="right", target=12, puzzle=self.name)
