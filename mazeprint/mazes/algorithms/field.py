"""What an algorithm is given to carve."""

from typing import NamedTuple

from mazeprint.mazes.graph import Graph


class Field(NamedTuple):
    neighbours: Graph
    columns: int = 0
    """Set only when the cells form a full rectangle of squares, numbered row by row."""
    branching: float = 0.5
    """For the growing tree: 0 always takes the newest cell, 1 a random one."""
