"""Changing a maze one wall at a time, keeping each change that brings it nearer to an aim."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import chain, repeat
from math import floor
from operator import itemgetter

from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ends import place_ends
from mazeprint.mazes.grading.survey import Survey
from mazeprint.mazes.graph import Edge, Graph
from mazeprint.mazes.maze import Maze

_MOST_STEPS = 250
_CELL_VISITS = 600_000
_PATIENCE = 30
_MOST_AT_ONCE = 12

Move = tuple[Edge, Edge]
"""A wall to open, and a passage to close on the loop that this makes: the maze stays connected.

The passage is on the route, or leads from a cell to its parent.
"""

Propose = Callable[[int], list[Move]]
"""Gives at most that many moves."""


class Rewirer:
    def __init__(self, maze: Maze, part_of: bytes, dice: Dice, farthest: bool = False) -> None:
        self.maze, self.dice = maze, dice
        self._part_of, self._farthest = part_of, farthest
        self.keep_dead_ends = False
        self.patience = _PATIENCE
        """Steps without gain before it gives up."""
        self._unhindered = not maze.crossings and not any(part_of)
        self._across = maze.grid.neighbours if self._unhindered else self._openable()
        self._sides = list(map(cache(float), map(len, self._across)))  # floats multiply sooner
        self._reordered: set[int] = set()
        """Forks whose ways onward may stand in another order than when they were surveyed."""
        self.survey = self.resurvey()

    def _openable(self) -> Graph:
        """Each cell's neighbours, with itself in place of those that it may not open to."""
        crossings, part_of = self.maze.crossings, self._part_of
        return [
            [
                a if part_of[a] != part_of[b] or a in crossings or b in crossings else b
                for b in beside
            ]
            for a, beside in enumerate(self.maze.grid.neighbours)
        ]

    def resurvey(self) -> Survey:
        return Survey(self.maze, self._find_route())

    def _find_route(self) -> list[int]:
        if self._farthest:
            self.maze.ends = place_ends(self.maze, "farthest", self.dice)
        route = self.maze.route()
        assert route is not None
        return route

    def _route_after(self, moves: list[Move]) -> list[int]:
        if self.survey.closing or self._farthest:
            return self._find_route()
        depth = self.survey.depth
        for _, (a, b) in moves:
            if not depth[a] and not depth[b]:
                return self._find_route()
        return self.survey.route

    def climb(
        self,
        propose: Propose,
        route_fault: Callable[[list[int]], float],
        other_fault: Callable[[Survey], float] = lambda survey: 0.0,
    ) -> None:
        """Try moves until both faults are 0. The work is bounded in steps, so it is repeatable.

        A survey costs far more than a move, so each step makes several that do not meet, and
        there is no survey if the route alone is worse than all was before.
        """
        maze, idle, most = self.maze, 0, _MOST_AT_ONCE
        of_route = route_fault(self.survey.route)
        least, patience = of_route + other_fault(self.survey), min(self.patience, len(maze.links))
        for _ in range(min(_MOST_STEPS, 12 + _CELL_VISITS // len(maze.links))):
            if not least or idle > patience:
                return
            idle += 1
            if not (moves := propose(most)):
                continue
            ends = maze.ends
            for opened, closed in moves:
                maze.open(*opened)
                maze.close(*closed)
            route = self._route_after(moves)
            same = route == self.survey.route
            found = of_new_route = of_route if same else route_fault(route)
            if found <= least:
                changed = self._reordered.union(*chain(*moves))
                survey = Survey(maze, route, self.survey if same else None, changed)
                found += other_fault(survey)
            if found <= least:
                idle = 0 if found < least - 0.003 else idle
                self.survey, least, of_route = survey, found, of_new_route
                self._reordered.clear()
                most = min(_MOST_AT_ONCE, 2 * most)
            else:
                self._take_back(moves)
                maze.ends, most = ends, max(1, len(moves) // 2)

    def _take_back(self, moves: list[Move]) -> None:
        """A passage that opens again comes last among its cells' links."""
        maze, depth = self.maze, self.survey.depth
        for opened, closed in moves:
            maze.open(*closed)
            maze.close(*opened)
        for _, (top, above) in moves:
            if depth[top] and (len(maze.links[above]) > 2 or not depth[above]):
                self._reordered.add(above)

    def walls(self, wanted: int) -> Iterator[Edge]:
        """Up to `wanted` random walls that part two branches, or a branch and the route."""
        links, across, sides = self.maze.links, self._across, self._sides
        mouth, random, count = self.survey.mouth, self.dice.random, float(len(links))
        for _ in repeat(None, 12 * wanted if count > 1 else 0):
            a = floor(random() * count)  # quicker than int()
            b = across[a][floor(random() * sides[a])]
            if mouth[a] != mouth[b] and b not in links[a]:
                yield a, b
                if not (wanted := wanted - 1):
                    return

    @property
    def allows_all(self) -> bool:
        return self._unhindered and not self.keep_dead_ends

    def allows(self, move: Move) -> bool:
        """Doors, bridges and tunnels stay, and so does a braided maze's count of dead ends."""
        opened, closed = move
        if closed[1] not in self._across[closed[0]]:
            return False
        if not self.keep_dead_ends:
            return True
        change = 0
        for cell in {*closed, *opened}:
            before = len(self.maze.links[cell])
            change += (before + (cell in opened) - (cell in closed) == 1) - (before == 1)
        return change == 0

    def reroute(self, length: float, slack: float, most: int) -> list[Move]:
        """Moves that send the route other ways, toward `length` cells give or take `slack`."""
        survey = self.survey
        route, depth = survey.route, survey.depth
        place, parent, mouth = survey.place, survey.parent, survey.mouth
        wanted = length - len(route)
        options: list[tuple[float, int, Edge, int, int]] = []
        for wall in self.walls(24 + 4 * most):
            a, b = wall
            first, last = place[parent[mouth[a]]], place[parent[mouth[b]]]
            if first > last:
                first, last = last, first
            if first != last:
                gain = depth[a] + depth[b] + 1 - (last - first)
                off = abs(wanted - gain)
                options.append((off if off > slack else slack, gain, wall, first, last))
        moves: list[Move] = []
        busy: list[tuple[int, int]] = []
        for _, gain, wall, first, last in sorted(options, key=itemgetter(0)):
            if moves and (
                abs(wanted - gain) >= abs(wanted)
                or any(first <= stop + 1 and start <= last + 1 for start, stop in busy)
            ):
                continue
            for _ in range(4):
                at = first + self.dice.below(last - first)
                if self.allows(move := (wall, (route[at], route[at + 1]))):
                    moves.append(move)
                    busy.append((first, last))
                    wanted -= gain
                    break
            if moves and (abs(wanted) <= slack or len(moves) == most):
                break
        return moves
