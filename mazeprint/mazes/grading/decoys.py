"""Moving dead ends between forks until the effort stands on the wanted rung."""

from collections.abc import Iterator
from typing import NamedTuple

from mazeprint.mazes.grading.choices import Choices, shortfall
from mazeprint.mazes.grading.ladder import rung_of, score_of
from mazeprint.mazes.grading.rewiring import Move, Rewirer
from mazeprint.mazes.grading.routing import Spread
from mazeprint.mazes.grading.survey import Survey

_FOR_EACH_WANT = 0.05
_TOLERATED = 0.02


class _Graft(NamedTuple):
    move: Move
    touches: tuple[int, ...]
    change: tuple[float, float]
    lost: list[int]
    gained: list[int]
    lopsided: float


class _Outlook(NamedTuple):
    """How a maze is expected to stand after some grafts."""

    efforts: tuple[float, float]
    lacking: list[int]
    lopsided: float

    def after(self, graft: _Graft) -> "_Outlook":
        lacking = list(self.lacking)
        for want in graft.lost:
            lacking[want] += 1
        for want in graft.gained:
            lacking[want] -= 1
        efforts = self.efforts[0] + graft.change[0], self.efforts[1] + graft.change[1]
        return _Outlook(efforts, lacking, self.lopsided + graft.lopsided)


class DecoyTuner:
    """With `fixed_forks`, the route and its forks stay: a lesson has laid them out."""

    def __init__(self, rewirer: Rewirer, spread: Spread, target: int, fixed_forks: bool) -> None:
        self._rewirer, self._spread = rewirer, spread
        self._target, self._score = target, score_of(target)
        self._fixed_forks = fixed_forks
        self._proposed = 0
        cells = len(rewirer.maze.links)
        self._choices = Choices(cells, wanted=not fixed_forks)
        # One huge decoy would make the effort a toss of a coin.
        self._largest = max(8.0, 0.14 * self._score)

    def run(self) -> None:
        self._rewirer.climb(self._fault, self._propose)

    def _off_target(self, effort: float) -> float:
        if rung_of(effort) == self._target:
            return 0.0
        return 0.1 + abs(effort - self._score) / min(effort, self._score)

    def _lopsided(self, walked: float, chances: tuple[float, float], easier: int) -> float:
        excess = walked - self._largest
        return 0.4 * excess / (self._score + excess) if excess > 0 and chances[easier] else 0.0

    def _fault(self, survey: Survey) -> float:
        easier = survey.efforts[1] < survey.efforts[0]
        fault = self._off_target(survey.effort) + _FOR_EACH_WANT * shortfall(
            self._choices.lacking(survey)
        )
        lopsided = 0.0
        for mouth, branch in survey.branches.items():
            lopsided += self._lopsided(survey.walked[mouth], branch.chances, easier)
        fault += max(0.0, lopsided - _TOLERATED)
        return fault if self._fixed_forks else fault + 4 * self._spread.fault(survey.route)

    def _propose(self, most: int) -> list[Move]:
        rewirer, survey = self._rewirer, self._rewirer.survey
        self._proposed += 1
        # Regrafts alone settle nearly every maze. When they stall, shift the route as well.
        if not self._fixed_forks and self._proposed > 24 and self._proposed % 3 == 0:
            change = 0.5 * (self._score - survey.effort)
            return rewirer.reroute(len(survey.route) + change, 2, most)
        state = _Outlook(survey.efforts, self._choices.lacking(survey), 0.0)
        grafts = sorted(self._grafts(16 + 3 * most), key=lambda g: self._guess(state.after(g)))
        moves: list[Move] = []
        busy: set[int] = set()
        for graft in grafts:
            if len(moves) == most:
                break
            if busy.isdisjoint(graft.touches):
                after = state.after(graft)
                if not moves or self._guess(after) < self._guess(state):
                    moves.append(graft.move)
                    busy.update(graft.touches)
                    state = after
        return moves

    def _guess(self, outlook: _Outlook) -> float:
        effort = max(1.0, min(outlook.efforts))
        return (
            self._off_target(effort)
            + _FOR_EACH_WANT * shortfall(outlook.lacking)
            + outlook.lopsided
        )

    def _grafts(self, wanted: int) -> Iterator[_Graft]:
        rewirer, survey = self._rewirer, self._rewirer.survey
        for cell, onto in rewirer.walls(wanted):
            if not survey.depth[cell]:
                cell, onto = onto, cell
            climbs = survey.depth[cell] - self._fixed_forks
            if climbs > 0 and (survey.depth[onto] or not self._fixed_forks):
                top = cell
                for _ in range(int(rewirer.dice.random() * min(climbs, 60))):
                    top = survey.parent[top]
                if rewirer.allows(move := Move((cell, onto), (top, survey.parent[top]))):
                    yield self._graft(survey, move)

    def _graft(self, survey: Survey, move: Move) -> _Graft:
        """About what changes if all below `top` hangs, by way of `cell`, from `onto`."""
        (cell, onto), (top, above) = move
        walked, source, length = survey.walked, survey.mouth[cell], len(survey.route)
        fork, before, _ = survey.branches[source]
        lost = (
            self._choices.met_by(fork, survey.height[source], before, length)
            if top == source
            else []
        )
        joined = survey.mouth[onto] if survey.depth[onto] else cell
        held = walked[joined] if survey.depth[onto] else 0
        new_fork = survey.fork_of(onto)
        after = survey.chances(new_fork, joined)
        gained = []
        if not survey.depth[onto] or survey.height[joined] < self._choices.real_depth:
            gained = self._choices.met_by(
                new_fork, survey.height[top] + survey.depth[onto], after, length
            )
        moved, easier = walked[top], survey.efforts[1] < survey.efforts[0]
        lopsided = (
            self._lopsided(held + moved, after, easier)
            - self._lopsided(held, after, easier)
            + self._lopsided(walked[source] - moved, before, easier)
            - self._lopsided(walked[source], before, easier)
        )
        change = 2 * moved * (after[0] - before[0]), 2 * moved * (after[1] - before[1])
        touches = source, survey.mouth[onto], survey.mouth[above]
        return _Graft(move, touches, change, lost, gained, lopsided)
