"""The model solver: the work a maze takes, as an expectation and without simulating a walk.

docs/difficulty.md gives the method.
"""

from collections.abc import Collection
from math import sqrt
from typing import NamedTuple, Self

from mazeprint.mazes.grading.branching import GLANCE as GLANCE
from mazeprint.mazes.grading.branching import Branching
from mazeprint.mazes.grading.ladder import level_of, rung_of, score_of
from mazeprint.mazes.graph import Edge
from mazeprint.mazes.maze import Maze

_TURN = 0.25
_PULL = 0.35
_WANDER = 0.35
_ENDLESS = 1 << 29

BothWays = tuple[float, float]
"""Coming from the start, and from the goal."""
_NEVER = 0.0, 0.0

Branch = tuple[int, BothWays, BothWays]
"""All that hangs off the route behind one wrong turning: its fork's place on the route, how
likely it is tried, and what it then costs."""


class Survey(Branching):
    """The work that the route and each branch off it take."""

    def __init__(
        self,
        maze: Maze,
        route: list[int],
        earlier: Self | None = None,
        changed: Collection[int] = (),
    ) -> None:
        super().__init__(maze.links, route, earlier, changed)
        self._xs, self._ys = maze.grid.xs, maze.grid.ys
        self.turns: int = earlier.turns if earlier else self._count_turns()
        self._chances: dict[Edge, BothWays] = earlier._chances if earlier else {}
        self._add_up(self._detours())

    def _detours(self) -> dict[int, list[int]]:
        """For branches that loop: the extra steps to rejoin the route further on, each way."""
        parent, depth, mouth, place = self.parent, self.depth, self.mouth, self.place
        detours: dict[int, list[int]] = {}
        for cell, other in self.closing:
            own, beyond = mouth[cell], mouth[other]
            if own != beyond and (gained := place[parent[beyond]] - place[parent[own]]):
                both = detours.setdefault(own, [_ENDLESS, _ENDLESS])
                extra = depth[cell] + depth[other] + 1 - abs(gained)
                both[gained < 0] = min(both[gained < 0], extra)
        return detours

    def _add_up(self, detours: dict[int, list[int]]) -> None:
        place, parent, walked, known = self.place, self.parent, self.walked, self._chances
        self.branches: dict[int, Branch] = {}
        branches = self.branches
        forward = backward = self.effort_on_route = len(self.route) + _TURN * self.turns
        for cell in self.mouths:
            fork = place[parent[cell]]
            if not walked[cell]:
                branches[cell] = fork, _NEVER, _NEVER
                continue
            chances = known.get((fork, cell)) or self.chances(fork, cell)
            onward = back = 2.0 * walked[cell]
            if cell in detours:
                onward = min(onward, detours[cell][0] + _WANDER * walked[cell])
                back = min(back, detours[cell][1] + _WANDER * walked[cell])
            branches[cell] = fork, chances, (onward, back)
            forward += chances[0] * onward
            backward += chances[1] * back
        self.efforts = forward, backward
        self.effort = min(forward, backward)

    def chances(self, fork: int, wrong: int) -> BothWays:
        known = self._chances.get((fork, wrong))
        if known is None:
            route = self.route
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
        gain = sqrt(rx * rx + ry * ry) - sqrt(wx * wx + wy * wy)
        return 0.5 + _PULL * gain / (abs(gain) + _PULL)

    def _count_turns(self) -> int:
        xs, ys, route = self._xs, self._ys, self.route
        turns, ax, ay = 0, 0.0, 0.0
        x, y = xs[route[0]], ys[route[0]]
        for cell in route[1:]:
            bx, by = xs[cell] - x, ys[cell] - y
            # Over 45 degrees, so that following a ring is not turning.
            if abs(ax * by - ay * bx) > ax * bx + ay * by:
                turns += 1
            x, y = xs[cell], ys[cell]
            ax, ay = bx, by
        return turns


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
