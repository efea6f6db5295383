"""Collect: pick up every item on the way out, and use no cell twice."""

from mazeprint.drawing.marks import Bake
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Drawing
from mazeprint.geometry import MM, Box, Point
from mazeprint.kinds.capped import CappedPuzzle
from mazeprint.kinds.collect.building import item_sets, open_loops
from mazeprint.kinds.collect.drawing import LEAST_ROOM, CollectFigure
from mazeprint.kinds.collect.nearest import goes_to_the_nearest
from mazeprint.kinds.collect.network import Network
from mazeprint.kinds.kind import CellCounts
from mazeprint.kinds.ruled import (
    Built,
    carved,
    end_cells,
)
from mazeprint.kinds.scale import Scale
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.grading.ladder import RUNGS_IN_LEVEL
from mazeprint.mazes.ground import Ground
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made, Order
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Message

_MOST_LOOPS = 19
_MOST_STEPS = 40_000
_MAZES_TRIED = 30
_WORK = 12_000  # in ways listed and cells carved
_LEAST_WAYS = 3
_FIRST_PLANNED_RUNG = 2 * RUNGS_IN_LEVEL  # from level 3, a hunt must need a plan
_UNPLANNED_RUNG = 18  # the middle of level 2
_CELL_IN_KEY = 3 * MM


def _loops_for(target: int) -> float:
    return 2 + 0.12 * target


def _effort(network: Network, items: list[int], length: int) -> float:
    """Each wrong line is as likely to be tried before the right one as after it."""
    return (network.steps_tried(network.holding(items)) + length) / 2 + 0.35 * len(
        network.corridors
    )


class Collect(CappedPuzzle[list[int]]):
    name = "collect"
    scale = Scale(14, 1.04)
    cells = CellCounts(18, 2500, 120)
    has_items = True
    overrated = Message(
        "A treasure hunt is too easy for its level, since going to the nearest treasure solves it. "
        "It is kept as it was first printed",
        "make it anew without a code, or with version = 3 in its book file",
    )

    def build(self, recipe: Recipe, ground: Ground, target: int, dice: Dice) -> Built[list[int]]:
        cells, wanted = ground.grid.count, self.scale.effort_for(target)
        loops, work = _loops_for(target), 0
        best: tuple[float, Built[list[int]]] | None = None
        for attempt in range(4 * _MAZES_TRIED):
            loops = max(2, min(loops, cells / 7, _MOST_LOOPS))
            maze = carved(recipe, ground, dice)
            open_loops(maze, int(loops + dice.random()), dice)
            network = Network(maze.links, *end_cells(maze))
            ways = network.ways(0, _MOST_STEPS)
            if ways is None:
                loops -= 1
                continue
            work += cells + len(ways)
            lacks, above = int(len(ways) < _LEAST_WAYS), []
            for items, route in item_sets(network, ways, dice):
                effort = _effort(network, items, len(route) - 1)
                above.append(effort > wanted)
                if recipe.version > 1:
                    effort = self.earned(maze, items, route, effort)
                fault = self.scale.miss(effort, target) + 0.01 * lacks
                if best is None or fault < best[0]:
                    best = fault, Built(maze, items, lacks)
                if not fault:
                    break
            if best and (not best[0] or attempt >= _MAZES_TRIED or work > _WORK):
                return best[1]
            loops += 0.6 - 1.2 * sum(above) / len(above) if above else 0
        raise self.too_cramped(cells)

    def solve(self, maze: Maze, pieces: list[int]) -> list[int]:
        network = Network(maze.links, *end_cells(maze))
        ((way, _),) = network.ways(network.holding(pieces), _MOST_STEPS) or []
        return network.cells_of(way)

    def effort(self, maze: Maze, pieces: list[int], route: list[int]) -> float:
        return _effort(Network(maze.links, route[0], route[-1]), pieces, len(route) - 1)

    def earned(self, maze: Maze, pieces: list[int], route: list[int], effort: float) -> float:
        planned = self.scale.rung_of(effort) >= _FIRST_PLANNED_RUNG
        if planned and goes_to_the_nearest(maze.links, route, pieces):
            return self.scale.effort_for(_UNPLANNED_RUNG)
        return effort

    def own_keys(self, maze: Maze, pieces: list[int]) -> dict[str, object]:
        return {"items": pieces}

    def cells_for(self, recipe: Recipe) -> float:
        loops = _loops_for(recipe.target or 0)
        return 4 + loops * (6 + 1.1 * loops)

    def least_cell(self, recipe: Recipe, pen: Pen) -> float:
        return LEAST_ROOM / pen.tightness(recipe)

    def key_space(self, order: Order, pen: Pen, box: Box | None) -> Point:
        width, height = order.extent
        return width * _CELL_IN_KEY, height * _CELL_IN_KEY

    def draw(self, made: Made, pen: Pen, bake: Bake | None = None) -> Drawing:
        return CollectFigure(made, pen, bake)
