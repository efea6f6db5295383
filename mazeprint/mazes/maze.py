"""A finished maze."""

from dataclasses import dataclass, field
from typing import NamedTuple

from mazeprint.mazes.graph import Edge, edges_of, shortest_route
from mazeprint.mazes.grids.grid import Gate, Grid


class End(NamedTuple):
    """Where a route starts or stops. Without a gate it lies inside the maze."""

    cell: int
    gate: Gate | None = None


@dataclass
class Maze:
    grid: Grid
    links: list[list[int]]
    """For each cell, the cells one step away."""
    ends: tuple[End, End] | None = None
    crossings: frozenset[int] = frozenset()
    """Bridge cells. The tunnel under one links the cells on its other two sides."""
    labels: dict[int, str] = field(default_factory=dict)
    other_goals: tuple[int, ...] = ()

    def passages(self) -> list[Edge]:
        return sorted(edges_of(self.links))

    def route(self) -> list[int] | None:
        """The shortest way from start to goal, found from the passages alone."""
        if self.ends is None:
            return None
        return shortest_route(self.links, self.ends[0].cell, self.ends[1].cell)

    def open(self, a: int, b: int) -> None:
        self.links[a].append(b)
        self.links[b].append(a)

    def close(self, a: int, b: int) -> None:
        self.links[a].remove(b)
        self.links[b].remove(a)
