"""The model solver: the work a maze takes, as an expectation and without simulating a walk.

docs/difficulty.md gives the method.
"""

import math
from typing import NamedTuple

from mazeprint.mazes.grading.ladder import level_of, rung_of, score_of
from mazeprint.mazes.graph import Edge
from mazeprint.mazes.maze import Maze

GLANCE = 3
"""A dead end no deeper than this is seen, not walked."""
# People differ by a cell in how far they see, so the first cells past a glance count in part.
_NEAR_THE_TIP = (0.5, 1.6, 1.3)
_TURN = 0.25
_PULL = 0.35
_WANDER = 0.35
_ENDLESS = 1 << 30


class Branch(NamedTuple):
    """Everything that hangs off the route behind one wrong turning."""

    fork: int
    """Its place on the route."""
    chances: tuple[float, float]
    """How likely it is tried, coming from the start and from the goal."""
    costs: tuple[float, float]


class Survey:
    """A maze seen as its route and the branches off it."""

    def __init__(self, maze: Maze, route: list[int], earlier: "Survey | None" = None) -> None:
        """An `earlier` survey of the same route lends what depends on the route alone."""
        self.route = route
        self._xs, self._ys = maze.grid.xs, maze.grid.ys
        links, count = maze.links, len(maze.links)
        self.parent = parent = [-1] * count
        self.depth = depth = [0] * count
        self.mouth = mouth = list(range(count))
        """The first cell of each cell's branch; a route cell is its own."""
        self.place: dict[int, int] = (
            earlier.place if earlier else {c: at for at, c in enumerate(route)}
        )
        self.turns: int = earlier.turns if earlier else self._count_turns()
        self._chances: dict[Edge, tuple[float, float]] = earlier._chances if earlier else {}
        for cell in route:
            parent[cell] = cell
        order = []
        for cell in route:
            for other in links[cell]:
                if parent[other] < 0:
                    parent[other], depth[other] = cell, 1
                    order.append(other)
        mouths = list(order)
        for cell in order:
            for other in links[cell]:
                if parent[other] < 0:
                    parent[other], depth[other], mouth[other] = cell, depth[cell] + 1, mouth[cell]
                    order.append(other)

        self.height = height = [1] * count
        reached = len(route) + len(order)
        self.has_loops = sum(map(len, links)) > 2 * reached - 2
        detours = self._detours(links, order) if self.has_loops else {}
        self.walked = walked = [0.0] * count
        """How many cells at and below each cell a solver walks before giving it up."""
        for cell in reversed(order):
            above, tall = parent[cell], height[cell]
            if tall >= GLANCE:
                walked[cell] += 1 if tall > GLANCE + 2 else _NEAR_THE_TIP[tall - GLANCE]
                walked[above] += walked[cell]
            if tall >= height[above]:
                height[above] = tall + 1

        self.branches: dict[int, Branch] = {}
        forward = backward = self.effort_on_route = len(route) + _TURN * self.turns
        for cell in mouths:
            fork = self.place[parent[cell]]
            there_and_back = 2.0 * walked[cell]
            chances = self.chances(fork, cell) if there_and_back else (0.0, 0.0)
            costs = there_and_back, there_and_back
            if cell in detours:
                onward, back = (d + _WANDER * walked[cell] for d in detours[cell])
                costs = min(there_and_back, onward), min(there_and_back, back)
            self.branches[cell] = Branch(fork, chances, costs)
            forward += chances[0] * costs[0]
            backward += chances[1] * costs[1]
        self.efforts = forward, backward
        self.effort = min(forward, backward)

    def fork_of(self, cell: int) -> int:
        """The place on the route from which `cell` is reached."""
        return self.place[self.parent[self.mouth[cell]]]

    def chances(self, fork: int, wrong: int) -> tuple[float, float]:
        route, known = self.route, self._chances.get((fork, wrong))
        if known is None:
            known = self._chances[fork, wrong] = (
                self._lure(wrong, route[fork + 1], route[-1]) if fork + 1 < len(route) else 0.0,
                self._lure(wrong, route[fork - 1], route[0]) if fork else 0.0,
            )
        return known

    def _lure(self, wrong: int, right: int, aim: int) -> float:
        """The chance that the wrong turning is tried first: high when it heads for the aim."""
        xs, ys = self._xs, self._ys
        wx, wy = xs[wrong] - xs[aim], ys[wrong] - ys[aim]
        rx, ry = xs[right] - xs[aim], ys[right] - ys[aim]
        gain = math.sqrt(rx * rx + ry * ry) - math.sqrt(wx * wx + wy * wy)
        return 0.5 + _PULL * gain / (abs(gain) + _PULL)

    def _count_turns(self) -> int:
        xs, ys, route = self._xs, self._ys, self.route
        turns, ax, ay = 0, 0.0, 0.0
        x, y = xs[route[0]], ys[route[0]]
        for cell in route[1:]:
            bx, by = xs[cell] - x, ys[cell] - y
            # Over 45 degrees, so that following a ring is not turning.
            turns += abs(ax * by - ay * bx) > ax * bx + ay * by
            x, y, ax, ay = xs[cell], ys[cell], bx, by
        return turns

    def _detours(self, links: list[list[int]], order: list[int]) -> dict[int, list[int]]:
        """For branches that loop: the extra steps to rejoin the route further on, each way."""
        parent, depth = self.parent, self.depth
        detours: dict[int, list[int]] = {}
        for cell in order:
            for other in links[cell]:
                if other != parent[cell] and parent[other] != cell:
                    self.height[cell] = _ENDLESS  # a loop does not look dead
                    gained = self.fork_of(other) - self.fork_of(cell)
                    if gained:
                        both = detours.setdefault(self.mouth[cell], [_ENDLESS, _ENDLESS])
                        extra = depth[cell] + depth[other] + 1 - abs(gained)
                        both[gained < 0] = min(both[gained < 0], extra)
        return detours


class Measures(NamedTuple):
    level: int
    score: float
    route_length: int
    turns: int
    forks: int
    dead_ends: int


def measure(maze: Maze, route: list[int]) -> Measures:
    survey = Survey(maze, route)
    rung, links = rung_of(survey.effort), maze.links
    forks = sum(len(links[cell]) > (2 if place else 1) for place, cell in enumerate(route[:-1]))
    tips = sum(len(linked) == 1 for linked in links)
    tips -= sum(len(links[cell]) == 1 for cell in {route[0], route[-1]})
    return Measures(level_of(rung), score_of(rung), len(route), survey.turns, forks, tips)
