"""What keeps a graded maze from being a dud: real choices all along its route, either way."""

from functools import lru_cache
from itertools import compress

from mazeprint.mazes.grading.survey import GLANCE, BothWays, Survey

_STRETCHES = 3
_PROMISING = 0.5
_FEW_FORKS_CELLS = 400

Tally = int
"""A count for each of the seven wants, side by side in one number, so that one sum adds all."""
_BITS = 24
_ONE_OF = [1 << _BITS * want for want in range(_STRETCHES + 4)]
_NONE_LACKING = 1 << _BITS - 1  # halfway, for a surplus must not borrow from the next count


class Choices:
    """Seven wants: decoys early, midway and late; and promising ones in each half, each way."""

    def __init__(self, cells: int, wanted: bool = True) -> None:
        # A small maze has no room for three decoys that outlast a glance.
        roomy = cells >= 60
        self.real_depth = GLANCE + 1 if roomy else GLANCE if cells >= 40 else 2
        self._end_share = 1 / 4 if roomy else 1 / 3
        each = min(3, 1 + cells // 250)
        wants = [each if wanted else 0] * _STRETCHES + [1 if roomy and wanted else 0] * 4
        self._wants = sum((_NONE_LACKING + n) * one for n, one in zip(wants, _ONE_OF, strict=True))

    def met_by(self, fork: int, chances: BothWays, length: int) -> Tally:
        """What a decoy of `real_depth` gives at that place on a route of that length."""
        met, forward, backward = _on_offer(fork, length, self._end_share)
        if chances[0] > _PROMISING:
            met += forward
        return met + backward if chances[1] > _PROMISING else met

    def lacking(self, survey: Survey) -> Tally:
        lacking, height, length = self._wants, survey.height, len(survey.route)
        for mouth, (fork, chances, _) in survey.branches.items():
            if height[mouth] >= self.real_depth:
                lacking -= self.met_by(fork, chances, length)
        return lacking


@lru_cache(1 << 14)
def _on_offer(fork: int, length: int, end_share: float) -> tuple[Tally, Tally, Tally]:
    """To any decoy at that fork; and to one that is promising from the start, or from the goal."""
    if not 0 < fork < length - 1:
        return 0, 0, 0
    along = (fork + 0.5) / length
    early, midway, late = along < end_share, 1 / 3 < along < 2 / 3, along > 1 - end_share
    half = _STRETCHES + 1 if along > 0.5 else _STRETCHES
    stretches = sum(compress(_ONE_OF, (early, midway, late)))
    return stretches, _ONE_OF[half], _ONE_OF[half + 2]


def hangs_on_habit(survey: Survey) -> bool:
    """With few forks, the work can differ widely for someone who always heads for the goal."""
    if len(survey.parent) > _FEW_FORKS_CELLS:
        return False
    efforts = [survey.effort_on_route] * 2
    for _, chances, costs in survey.branches.values():
        for way in (0, 1):
            if chances[way] > _PROMISING:
                efforts[way] += costs[way]
    return not 0.8 < min(efforts) / survey.effort < 1.07


@lru_cache(1 << 14)
def shortfall(lacking: Tally) -> int:
    """A stretch with no choice is worse than one with no promising choice."""
    total = 0
    for want in range(len(_ONE_OF)):
        count = (lacking & (1 << _BITS) - 1) - _NONE_LACKING
        if count > 0:
            total += count * (2 if want < _STRETCHES else 1)
        lacking >>= _BITS
    return total
