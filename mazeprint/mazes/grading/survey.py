"""The model solver: the work a maze takes, as an expectation and without simulating a walk.

docs/difficulty.md gives the method.
"""

from math import sqrt
from typing import NamedTuple

from mazeprint.mazes.grading.ladder import level_of, rung_of, score_of
from mazeprint.mazes.graph import Edge, Graph
from mazeprint.mazes.maze import Maze

GLANCE = 3
"""A dead end no deeper than this is seen, not walked."""
_TALL = GLANCE + 3
# People differ by a cell in how far they see, so the first cells past a glance count in part.
_NEAR_THE_TIP = (0.5, 1.6, 1.3)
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


class Survey:
    """A maze seen as its route and the branches off it.

    Grading makes thousands of these. The order of its searches and sums decides the mazes.
    """

    def __init__(self, maze: Maze, route: list[int], earlier: "Survey | None" = None) -> None:
        """An `earlier` survey of the same route lends what depends on the route alone."""
        self.route = route
        self._xs, self._ys = maze.grid.xs, maze.grid.ys
        self.place: dict[int, int] = (
            earlier.place if earlier else {c: at for at, c in enumerate(route)}
        )
        self.turns: int = earlier.turns if earlier else self._count_turns()
        self._chances: dict[Edge, BothWays] = earlier._chances if earlier else {}
        mouths, order, closing = self._search(maze.links)
        self.has_loops = bool(closing)
        self._weigh(order, closing)
        self._add_up(mouths, self._detours(closing))

    def _search(self, links: Graph) -> tuple[list[int], list[int], list[Edge]]:
        """Outward from the route: the mouths, all cells as met, and passages that close loops."""
        route, count = self.route, len(links)
        self.parent = parent = [-1] * count
        self.depth = depth = [0] * count
        self.mouth = mouth = [0] * count
        """The first cell of each cell's branch; a route cell is its own."""
        for cell in route:
            parent[cell] = mouth[cell] = cell
        mouths = []
        for cell in route:
            for other in links[cell]:
                if parent[other] < 0:
                    parent[other], depth[other], mouth[other] = cell, 1, other
                    mouths.append(other)
        order, closing = list(mouths), []
        for cell in order:
            above = parent[cell]
            for other in links[cell]:
                if other == above:
                    continue
                if parent[other] < 0:
                    parent[other] = cell
                    depth[other] = depth[cell] + 1
                    mouth[other] = mouth[cell]
                    order.append(other)
                elif parent[other] != cell:
                    closing.append((cell, other))
        return mouths, order, closing

    def _weigh(self, order: list[int], closing: list[Edge]) -> None:
        parent = self.parent
        self.height = height = [1] * len(parent)
        """The cells from each down to its farthest tip, counted only until it is plainly deep."""
        self.walked = walked = [0.0] * len(parent)
        """How many cells at and below each cell a solver walks before giving it up."""
        for cell, _ in closing:
            height[cell] = _TALL  # a loop does not look dead
        for cell in reversed(order):
            above, tall = parent[cell], height[cell]
            if tall == _TALL:
                walked[cell] = below = walked[cell] + 1.0
                walked[above] += below
                height[above] = tall
                continue
            if tall >= GLANCE:
                walked[cell] = below = walked[cell] + _NEAR_THE_TIP[tall - GLANCE]
                walked[above] += below
            if tall >= height[above]:
                height[above] = tall + 1

    def _detours(self, closing: list[Edge]) -> dict[int, list[int]]:
        """For branches that loop: the extra steps to rejoin the route further on, each way."""
        parent, depth, mouth, place = self.parent, self.depth, self.mouth, self.place
        detours: dict[int, list[int]] = {}
        for cell, other in closing:
            own, beyond = mouth[cell], mouth[other]
            if own != beyond and (gained := place[parent[beyond]] - place[parent[own]]):
                both = detours.setdefault(own, [_ENDLESS, _ENDLESS])
                extra = depth[cell] + depth[other] + 1 - abs(gained)
                both[gained < 0] = min(both[gained < 0], extra)
        return detours

    def _add_up(self, mouths: list[int], detours: dict[int, list[int]]) -> None:
        place, parent, walked, known = self.place, self.parent, self.walked, self._chances
        self.branches: dict[int, Branch] = {}
        branches = self.branches
        forward = backward = self.effort_on_route = len(self.route) + _TURN * self.turns
        for cell in mouths:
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

    def fork_of(self, cell: int) -> int:
        """The place on the route from which `cell` is reached."""
        return self.place[self.parent[self.mouth[cell]]]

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
