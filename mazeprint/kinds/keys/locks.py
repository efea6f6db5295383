"""The rule of keys and doors, and the work that it makes. docs/difficulty.md gives the method."""

from collections.abc import Sequence
from typing import NamedTuple

from mazeprint.mazes.grading.survey import GLANCE
from mazeprint.mazes.graph import Edge, Graph

_FOR_A_LOCK = 1.5
_TRIED = 0.45  # the chance that a wrong turning or a shut door is walked to


class Lock(NamedTuple):
    key: int
    door: Edge


def shortest_walk(links: Graph, start: int, goal: int, locks: Sequence[Lock]) -> list[int]:
    """A search over places and the keys held there."""
    keys = {lock.key: 1 << at for at, lock in enumerate(locks)}
    doors = {way: keys[key] for key, door in locks for way in (door, door[::-1])}
    queue = [(start, 0)]
    came_from = {queue[0]: queue[0]}
    for state in queue:
        cell, held = state
        if cell == goal:
            walk = [cell]
            while state != queue[0]:
                state = came_from[state]
                walk.append(state[0])
            return walk[::-1]
        for other in links[cell]:
            after = other, held | keys.get(other, 0)
            if not doors.get((cell, other), 0) & ~held and after not in came_from:
                came_from[after] = state
                queue.append(after)
    return []


class Tree:
    """A perfect maze that hangs from its start."""

    def __init__(self, links: Graph, start: int) -> None:
        self.parent, self.depth, self.order = [-1] * len(links), [0] * len(links), [start]
        for cell in self.order:
            for other in links[cell]:
                if other != self.parent[cell]:
                    self.parent[other], self.depth[other] = cell, self.depth[cell] + 1
                    self.order.append(other)
        self.size, self.height = [1] * len(links), [1] * len(links)
        for cell in self.order[:0:-1]:
            above = self.parent[cell]
            self.size[above] += self.size[cell]
            self.height[above] = max(self.height[above], self.height[cell] + 1)
        self.deep = {cell for cell in self.order if self.height[cell] >= GLANCE}
        """The cells that are not seen at a glance to lead nowhere."""

    def between(self, one: int, other: int) -> list[int]:
        up, down = [one], [other]
        while up[-1] != down[-1]:
            side = up if self.depth[up[-1]] >= self.depth[down[-1]] else down
            side.append(self.parent[side[-1]])
        return up + down[-2::-1]

    def effort(self, walk: Sequence[int], locks: Sequence[Lock]) -> float:
        """The walk, with trips to dead ends and to each door before its key is held."""
        astray = len(self.deep.difference(walk))
        for key, door in locks:
            before, cell = set(walk[: walk.index(key)]), min(door, key=self.depth.__getitem__)
            while cell not in before:
                astray, cell = astray + 1, self.parent[cell]
        return len(walk) + 2 * _TRIED * astray + _FOR_A_LOCK * len(locks)
