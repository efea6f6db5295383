"""Scores stand on a ladder with rungs 4.3% apart. Twelve rungs make a level."""

from bisect import bisect_right
from itertools import accumulate
from math import inf

LEVELS = range(1, 11)
RUNGS_IN_LEVEL = 12
NAMED_LEVELS = {"easy": 2, "medium": 5, "hard": 7, "expert": 9}

_RATIO = 1.043
_LOWEST = -66
_LEVEL_ONE = 16.0


def _edges() -> list[float]:
    # Repeated multiplication gives the same digits on every machine; `**` need not.
    down = accumulate([_RATIO] * -_LOWEST, lambda a, b: a / b, initial=_LEVEL_ONE)
    up = accumulate([_RATIO] * 330, lambda a, b: a * b, initial=_LEVEL_ONE)
    return [*reversed(list(down)), *list(up)[1:]]


_EDGES = _edges()


def rung_of(effort: float) -> int:
    return max(0, bisect_right(_EDGES, effort) - 1) + _LOWEST


def band_of(rung: int) -> tuple[float, float]:
    """The efforts on a rung: from the first, and below the second."""
    edges = -inf, *_EDGES[1:], inf
    return edges[rung - _LOWEST], edges[rung - _LOWEST + 1]


def score_of(rung: int) -> float:
    return round(_EDGES[rung - _LOWEST] * (1 + _RATIO) / 2, 1)


def level_of(rung: int) -> int:
    return min(max(rung // RUNGS_IN_LEVEL + 1, LEVELS[0]), LEVELS[-1])


def ramp(low: int, high: int, place: int, count: int, creeps: bool = False) -> int:
    """The rung for maze `place` of `count`. One level alone is the middle of its band.

    With `creeps`, it climbs through that band.
    """
    if (low == high and not creeps) or count == 1:
        return (low + high - 1) * RUNGS_IN_LEVEL // 2
    first, last = (low - 1) * RUNGS_IN_LEVEL + 1, high * RUNGS_IN_LEVEL - 2
    return first + (2 * (last - first) * place + count - 1) // (2 * (count - 1))
