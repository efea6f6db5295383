"""One-way arrows between a quiz's boxes, such that only its route reaches the star.

Each box has a stage: the first step of the route from which it can be reached. No arrow but the
route's own leads to a later stage. So whoever leaves the route, however they then answer, can
get on only through a box that they have passed already.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from mazeprint.geometry import Size
from mazeprint.kinds.quiz.guessing import squared_distances
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Graph

FEWEST, MOST = 2, 3
"""Arrows from one box."""

Lane = tuple[int, int]
"""The room for one arrow. Boxes side by side have two, and crossing slants share one."""


@lru_cache(maxsize=32)
def _lanes(size: Size) -> list[dict[int, Lane]]:
    """For each box, the lane to each box that touches it."""
    columns, rows = size
    lanes: list[dict[int, Lane]] = [{} for _ in range(columns * rows)]
    for box, own in enumerate(lanes):
        row, column = divmod(box, columns)
        for y in range(max(0, row - 1), min(rows, row + 2)):
            for x in range(max(0, column - 1), min(columns, column + 2)):
                other = y * columns + x
                if y != row:
                    top, bottom = min(y, row), max(y, row)
                    own[other] = top * columns + min(x, column), bottom * columns + max(x, column)
                elif x != column:
                    own[other] = box, other
    return lanes


class _Arrows:
    def __init__(self, size: Size, route: Sequence[int], dice: Dice) -> None:
        self.lanes, self.route, self.dice = _lanes(size), set(route), dice
        self.onward: list[list[int]] = [[] for _ in self.lanes]
        self.arriving = [0] * len(self.lanes)
        self.stage = {box: step for step, box in enumerate(route)}
        self.away = squared_distances(size, route[-1])
        self.taken: set[Lane] = set()
        for box, after in pairwise(route):
            self.add(box, after)

    def add(self, box: int, to: int) -> None:
        self.onward[box].append(to)
        self.arriving[to] += 1
        self.taken.add(self.lanes[box][to])

    def remove_last(self, box: int) -> None:
        to = self.onward[box].pop()
        self.arriving[to] -= 1
        self.taken.remove(self.lanes[box][to])

    def open_to(self, box: int) -> list[int]:
        stage = self.stage[box]
        return [
            to
            for to, lane in self.lanes[box].items()
            if lane not in self.taken and self.stage.get(to, stage) <= stage
        ]

    def lead_on(self, first: int, count: int) -> bool:
        """Give a box `count` arrows, and `FEWEST` to each box that is first reached by them."""
        barred: set[int] = set()
        while (stuck := self._try(first, count, barred)) not in (None, first):
            barred.add(stuck)
        return stuck is None

    def _try(self, first: int, count: int, barred: set[int]) -> int | None:
        """If a box is left with too few arrows, undo it all and return that box."""
        reached = [first]
        added: list[int] = []
        for box in reached:
            while len(self.onward[box]) < (count if box == first else FEWEST):
                if not (free := [to for to in self.open_to(box) if to not in barred]):
                    for source in added:
                        self.remove_last(source)
                    for each in reached[1:]:
                        del self.stage[each]
                    return box
                self.add(box, to := min(free, key=lambda to: self._cost(box, to)))
                added.append(box)
                if to not in self.stage:
                    self.stage[to] = self.stage[box]
                    reached.append(to)
        return None

    def _cost(self, box: int, to: int) -> float:
        """The cheapest arrow is drawn, with chance to decide between those that are near."""
        if to not in self.route:
            # A box that is reached later can point at more of the route.
            cost = 0.0 if to in self.stage else 0.8
        elif box in self.route:
            cost = 4.0  # nobody would choose a box just passed
        else:
            cost = -1.0  # this misleads those who work back from the star
        if box in self.route and self.away[to] < self.away[box]:
            cost -= 1.5  # this misleads those who head for the star
        if abs(to - box) != 1:
            cost += 0.6  # another box may need this lane
        return cost + 0.15 * self.arriving[to] + self.dice.random()


def arrows_round(size: Size, route: Sequence[int], choices: int, dice: Dice) -> Graph | None:
    """For each box, where its arrows lead. The route's boxes have up to `choices` in all."""
    arrows, asked = _Arrows(size, route, dice), route[:-1]
    if not all(arrows.lead_on(box, FEWEST) for box in asked):
        return None
    astray = dice.shuffled([box for box in range(len(arrows.onward)) if box not in arrows.route])
    for box in astray:
        arrows.stage.setdefault(box, len(asked))
    if not all(arrows.lead_on(box, FEWEST) for box in astray):
        return None
    spare = wanted = choices - FEWEST * len(asked)
    hemmed_in = {box: arrows.route.issuperset(arrows.open_to(box)) for box in asked}
    for box in sorted(dice.shuffled(asked), key=hemmed_in.__getitem__):
        if spare > 0 and arrows.lead_on(box, MOST):
            spare -= 1
    for box in astray:  # or the boxes with most answers would mark the route
        if dice.below(len(asked)) <= wanted:
            arrows.lead_on(box, MOST)
    return arrows.onward
