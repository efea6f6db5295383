"""Moving dead ends between forks until the effort stands on the wanted rung."""

from functools import lru_cache
from math import floor
from operator import itemgetter

from mazeprint.mazes.grading.choices import Choices, Tally, shortfall
from mazeprint.mazes.grading.ladder import band_of, score_of
from mazeprint.mazes.grading.rewiring import Move, Rewirer
from mazeprint.mazes.grading.routing import Spread
from mazeprint.mazes.grading.survey import Survey

_FOR_EACH_WANT = 0.05
_TOLERATED = 0.02
_MOST_CLIMBED = 60

_Change = tuple[float, float, Tally, float]
"""In the effort from the start and from the goal, in what is lacking, and in lopsidedness."""
_Graft = tuple[float, Move, _Change | None]
"""The fault to be expected after a move, the move, and what it changes if anything."""


class DecoyTuner:
    """With `fixed_forks`, the route and its forks stay: a lesson has laid them out."""

    def __init__(self, rewirer: Rewirer, spread: Spread, target: int, fixed_forks: bool) -> None:
        self._rewirer, self._spread = rewirer, spread
        self._score = score_of(target)
        self._low, self._high = band_of(target)
        self._fixed_forks = fixed_forks
        self._proposed = 0
        cells = len(rewirer.maze.links)
        self._choices = Choices(cells, wanted=not fixed_forks)
        self._lacking = lru_cache(3)(self._choices.lacking)
        # One huge decoy would make the effort a toss of a coin.
        self._largest = max(8.0, 0.14 * self._score)

    def run(self) -> None:
        self._rewirer.climb(self._propose, self._route_fault, self._fault)

    def _guess(self, forward: float, backward: float, lacking: Tally) -> float:
        """The fault of a maze with those efforts, if it is not lopsided."""
        effort = backward if backward < forward else forward
        if effort < 1.0:
            effort = 1.0
        fault = _FOR_EACH_WANT * shortfall(lacking)
        if effort < self._low or effort >= self._high:
            score = self._score
            fault += 0.1 + abs(effort - score) / (score if score < effort else effort)
        return fault

    def _lopsided(self, walked: float, chance: float) -> float:
        excess = walked - self._largest
        return 0.4 * excess / (self._score + excess) if excess > 0.0 and chance else 0.0

    def _route_fault(self, route: list[int]) -> float:
        return 0.0 if self._fixed_forks else 4 * self._spread.fault(route)

    def _fault(self, survey: Survey) -> float:
        forward, backward = survey.efforts
        walked, lopsided = survey.walked, 0.0
        for mouth, branch in survey.branches.items():
            if walked[mouth] > self._largest:
                lopsided += self._lopsided(walked[mouth], branch[1][backward < forward])
        fault = self._guess(forward, backward, self._lacking(survey))
        return fault + max(0.0, lopsided - _TOLERATED)

    def _propose(self, most: int) -> list[Move]:
        rewirer, survey = self._rewirer, self._rewirer.survey
        self._proposed += 1
        # Regrafts alone settle nearly every maze. When they stall, shift the route as well.
        if not self._fixed_forks and self._proposed > 24 and self._proposed % 3 == 0:
            gain = 0.5 * (self._score - survey.effort)
            return rewirer.reroute(len(survey.route) + gain, 2, most)
        (forward, backward), lacking, lopsided = survey.efforts, self._lacking(survey), 0.0
        mouth, least = survey.mouth, 0.0
        moves: list[Move] = []
        busy: set[int] = set()
        for _, move, change in sorted(self._grafts(16 + 3 * most), key=itemgetter(0)):
            if moves and not change:
                continue
            (cell, onto), (_, above) = move
            if mouth[cell] in busy or mouth[onto] in busy or mouth[above] in busy:
                continue
            onward, back, wants, tilt = change or (0.0, 0.0, 0, 0.0)
            guess = self._guess(forward + onward, backward + back, lacking + wants)
            guess += lopsided + tilt
            if not moves or guess < least:
                moves.append(move)
                if len(moves) == most:
                    break
                busy.update((mouth[cell], mouth[onto], mouth[above]))
                forward, backward, least = forward + onward, backward + back, guess
                lacking, lopsided = lacking + wants, lopsided + tilt
        return moves

    def _grafts(self, wanted: int) -> list[_Graft]:
        """Random moves that hang all below a cell `top` from `onto`, by way of `cell`."""
        rewirer, survey, fixed = self._rewirer, self._rewirer.survey, int(self._fixed_forks)
        depth, parent, random = survey.depth, survey.parent, rewirer.dice.random
        (forward, backward), lacking = survey.efforts, self._lacking(survey)
        as_it_is, free = self._guess(forward, backward, lacking), rewirer.allows_all
        grafts: list[_Graft] = []
        for cell, onto in rewirer.walls(wanted):
            if not depth[cell]:
                cell, onto = onto, cell
            climbs = depth[cell] - fixed
            if climbs <= 0 or (fixed and not depth[onto]):
                continue
            climbs = floor(random() * (climbs if climbs < _MOST_CLIMBED else _MOST_CLIMBED))
            top = cell
            while climbs:
                top = parent[top]
                climbs -= 1
            move = (cell, onto), (top, parent[top])
            if not (free or rewirer.allows(move)):
                continue
            if change := self._change(survey, cell, onto, top):
                onward, back, wants, tilt = change
                guess = self._guess(forward + onward, backward + back, lacking + wants) + tilt
                grafts.append((guess, move, change))
            else:
                grafts.append((as_it_is, move, None))
        return grafts

    def _change(self, survey: Survey, cell: int, onto: int, top: int) -> _Change | None:
        """About what a graft does. Most move a mere stub, and do nothing."""
        choices, height, walked = self._choices, survey.height, survey.walked
        deep, real = survey.depth[onto], choices.real_depth
        joined, moved = survey.mouth[onto] if deep else cell, walked[top]
        becomes_real = height[top] + deep >= real and (not deep or height[joined] < real)
        if not (moved or becomes_real or height[top] >= real):
            return None
        source, length = survey.mouth[cell], len(survey.route)
        fork, before, _ = survey.branches[source]
        new_fork = survey.branches[joined][0] if deep else survey.place[onto]
        after = survey.chances(new_fork, joined)
        wants = choices.met_by(fork, before, length) if top == source and height[top] >= real else 0
        if becomes_real:
            wants -= choices.met_by(new_fork, after, length)
        held, tilt = walked[joined] if deep else 0.0, 0.0
        if held + moved > self._largest or walked[source] > self._largest:
            easier, lopsided = survey.efforts[1] < survey.efforts[0], self._lopsided
            tilt = (
                lopsided(held + moved, after[easier])
                - lopsided(held, after[easier])
                + lopsided(walked[source] - moved, before[easier])
                - lopsided(walked[source], before[easier])
            )
        moved *= 2.0
        return moved * (after[0] - before[0]), moved * (after[1] - before[1]), wants, tilt
