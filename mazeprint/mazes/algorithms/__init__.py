"""Ways to carve a perfect maze. Each returns its passages in the order it made them."""

from collections.abc import Callable

from mazeprint.mazes.algorithms.backtracker import backtracker
from mazeprint.mazes.algorithms.breadth_first import breadth_first
from mazeprint.mazes.algorithms.division import division
from mazeprint.mazes.algorithms.eller import eller
from mazeprint.mazes.algorithms.field import Field
from mazeprint.mazes.algorithms.growing_tree import growing_tree
from mazeprint.mazes.algorithms.hunt_and_kill import hunt_and_kill
from mazeprint.mazes.algorithms.kruskal import kruskal
from mazeprint.mazes.algorithms.prim import prim
from mazeprint.mazes.algorithms.wilson import wilson
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge

# Codes store an algorithm's place in this table: add at the end.
ALGORITHMS: dict[str, Callable[[Field, Dice], list[Edge]]] = {
    "backtracker": backtracker,
    "breadth-first": breadth_first,
    "growing-tree": growing_tree,
    "kruskal": kruskal,
    "prim": prim,
    "wilson": wilson,
    "eller": eller,
    "hunt-and-kill": hunt_and_kill,
    "division": division,
}
NEED_RECTANGLE = ("eller", "division")
