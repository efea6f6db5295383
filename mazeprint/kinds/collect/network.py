"""A maze with loops as junctions and corridors, and the ways through that use no cell twice."""

from collections.abc import Collection
from typing import NamedTuple

from mazeprint.mazes.graph import Graph


class Turning(NamedTuple):
    corridor: int
    """As a bit, so that a set of corridors is one number."""
    leads_to: int
    steps: int


class Network:
    """Dead ends are left out, since no way that enters one can leave it."""

    def __init__(self, links: Graph, start: int, goal: int) -> None:
        self.start, self.goal = start, goal
        core = [list(linked) for linked in links]
        for cell in range(len(core)):
            while len(core[cell]) == 1 and cell not in (start, goal):
                tip, cell = cell, core[cell].pop()
                core[cell].remove(tip)
        self.corridors: list[list[int]] = []
        """The cells of each, with the junction at either end."""
        self.turnings: dict[int, list[Turning]] = {
            cell: [] for cell, linked in enumerate(core) if len(linked) > 2 or cell in (start, goal)
        }
        for junction in self.turnings:
            for first in core[junction]:
                cells = [junction, first]
                while cells[-1] not in self.turnings:
                    cells.append(sum(core[cells[-1]]) - cells[-2])
                if junction < cells[-1]:
                    bit, steps = 1 << len(self.corridors), len(cells) - 1
                    self.turnings[junction].append(Turning(bit, cells[-1], steps))
                    self.turnings[cells[-1]].append(Turning(bit, junction, steps))
                    self.corridors.append(cells)

    def holding(self, items: Collection[int]) -> int:
        """The corridors in which those cells lie."""
        insides = (set(cells[1:-1]) for cells in self.corridors)
        return sum(1 << at for at, inside in enumerate(insides) if not inside.isdisjoint(items))

    def ways(self, wanted: int, most_steps: int) -> list[tuple[int, int]] | None:
        """The corridors and length of each way that takes those `wanted`. None past the limit."""
        found: list[tuple[int, int]] = []
        waiting = [(self.start, 0, frozenset([self.start]), 0)]
        for _ in range(most_steps):
            if not waiting:
                return found
            junction, taken, met, length = waiting.pop()
            for corridor, onward, steps in self._open(junction, wanted & ~taken):
                if onward == self.goal:
                    if not wanted & ~(taken | corridor):
                        found.append((taken | corridor, length + steps))
                elif onward not in met:
                    waiting.append((onward, taken | corridor, met | {onward}, length + steps))
        return None

    def _open(self, junction: int, wanted: int) -> list[Turning]:
        """The turnings worth trying: a corridor with an item must be taken now, or it is lost."""
        turnings = self.turnings[junction]
        due = [turning for turning in turnings if turning.corridor & wanted] if wanted else []
        return turnings if not due else due if len(due) == 1 else []

    def cells_of(self, way: int) -> list[int]:
        route = [self.start]
        while way:
            bit = next(t.corridor for t in self.turnings[route[-1]] if t.corridor & way)
            cells = self.corridors[bit.bit_length() - 1]
            route += cells[1:] if cells[0] == route[-1] else cells[-2::-1]
            way ^= bit
        return route

    def steps_tried(self, wanted: int) -> int:
        """The steps of every line that can be drawn, each until it has plainly failed."""
        total, waiting = 0, [(self.start, wanted, frozenset([self.start]))]
        while waiting:
            junction, left, met = waiting.pop()
            for corridor, onward, steps in self._open(junction, left):
                if onward not in met:
                    total += steps
                    if onward != self.goal:
                        waiting.append((onward, left & ~corridor, met | {onward}))
        return total
