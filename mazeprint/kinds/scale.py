"""A kind's own measure of effort, laid along the ladder of levels."""

from bisect import bisect_right
from itertools import accumulate
from operator import mul

from mazeprint.mazes.codes import HIGHEST_TARGET


class Scale:
    """Level 1 begins at `first`, and each rung is `ratio` times the one before."""

    def __init__(self, first: float, ratio: float) -> None:
        # Repeated multiplication gives the same digits on every machine.
        self._edges = list(accumulate([ratio] * (HIGHEST_TARGET + 1), mul, initial=first))

    def rung_of(self, effort: float) -> int:
        return min(max(0, bisect_right(self._edges, effort) - 1), HIGHEST_TARGET)

    def effort_for(self, rung: int) -> float:
        return (self._edges[rung] + self._edges[rung + 1]) / 2

    def miss(self, effort: float, rung: int) -> float:
        """How far off that rung it is, as a share. On the rung, 0."""
        if self.rung_of(effort) == rung:
            return 0.0
        wanted = self.effort_for(rung)
        return abs(effort - wanted) / min(effort, wanted)
