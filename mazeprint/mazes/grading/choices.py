"""What keeps a graded maze from being a dud: real choices all along its route, either way."""

from mazeprint.mazes.grading.survey import GLANCE, Survey

_STRETCHES = 3
_PROMISING = 0.5
_FEW_FORKS_CELLS = 400


class Choices:
    """Seven wants: decoys early, midway and late; and promising ones in each half, each way."""

    def __init__(self, cells: int, wanted: bool = True) -> None:
        # A small maze has no room for three decoys that outlast a glance.
        roomy = cells >= 60
        self.real_depth = GLANCE + 1 if roomy else GLANCE if cells >= 40 else 2
        self._end_share = 1 / 4 if roomy else 1 / 3
        each = min(3, 1 + cells // 250)
        self._wants = [each * wanted] * _STRETCHES + [int(roomy and wanted)] * 4

    def met_by(
        self, fork: int, height: int, chances: tuple[float, float], length: int
    ) -> list[int]:
        if height < self.real_depth or not 0 < fork < length - 1:
            return []
        along = (fork + 0.5) / length
        within = along < self._end_share, 1 / 3 < along < 2 / 3, along > 1 - self._end_share
        stretches = [stretch for stretch in range(_STRETCHES) if within[stretch]]
        lures = [way for way in (0, 1) if chances[way] > _PROMISING]
        return [*stretches, *(_STRETCHES + 2 * way + (along > 0.5) for way in lures)]

    def lacking(self, survey: Survey) -> list[int]:
        lacking = list(self._wants)
        for mouth, (fork, chances, _) in survey.branches.items():
            for want in self.met_by(fork, survey.height[mouth], chances, len(survey.route)):
                lacking[want] -= 1
        return lacking


def hangs_on_habit(survey: Survey) -> bool:
    """With few forks, the work can differ widely for someone who always heads for the goal."""
    if len(survey.parent) > _FEW_FORKS_CELLS:
        return False
    efforts = [survey.effort_on_route] * 2
    for _, chances, costs in survey.branches.values():
        for way in (0, 1):
            efforts[way] += costs[way] * (chances[way] > _PROMISING)
    return not 0.8 < min(efforts) / survey.effort < 1.07


def shortfall(lacking: list[int]) -> int:
    """A stretch with no choice is worse than one with no promising choice."""
    return sum(
        [count * (2 if want < _STRETCHES else 1) for want, count in enumerate(lacking) if count > 0]
    )
