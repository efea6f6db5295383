"""The chance that a guess or a habit reaches the star, which only the route does."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import chain, pairwise, permutations
from math import prod

from mazeprint.geometry import Size
from mazeprint.kinds.quiz.asking import meaning
from mazeprint.kinds.quiz.boxes import QuizBoxes
from mazeprint.mazes.graph import Edge, Graph

ODDS = 500
ROOMY = 20
"""With fewer boxes, too few routes would be left if every habit of shape were guarded against."""

Habit = Callable[[int, Sequence[int]], Sequence[int]]
"""Of the boxes open at a step of the route, those that it likes best."""


def beats(habit: Habit, arrows: Graph, route: Sequence[int]) -> bool:
    """Whether the habit succeeds less than once in `ODDS`, though it never goes back to a box.

    It may rule out the boxes already passed either before it chooses, or after.
    """
    passed, before, after = set(), 1, 1
    for step, (box, right) in enumerate(pairwise(route)):
        passed.add(box)
        fresh = [to for to in arrows[box] if to not in passed]
        liked = liked_of_all = habit(step, fresh)
        if len(fresh) < len(arrows[box]):
            liked_of_all = [to for to in habit(step, arrows[box]) if to in fresh] or fresh
        before *= len(liked) if right in liked else ODDS + 1
        after *= len(liked_of_all) if right in liked_of_all else ODDS + 1
        if min(before, after) > ODDS:
            return True
    return False


def odds_backward(arrows: Graph, route: Sequence[int]) -> int:
    """Against one who starts at the star, and follows arrows backward at random."""
    astray = [onward for box, onward in enumerate(arrows) if box not in route]
    return prod(1 + sum(box in onward for onward in astray) for box in route[1:])


def turns_away(route: Sequence[int], size: Size) -> bool:
    """Whether any step leads away from the star. If none does, heading for it too often works."""
    away = squared_distances(size, route[-1])
    return any(away[after] >= away[before] for before, after in pairwise(route))


@lru_cache(maxsize=64)
def _gaps(size: Size, star: int) -> list[tuple[int, int]]:
    """The rows and the columns between each box and the star."""
    row, column = divmod(star, size[0])
    return [(abs(y - row), abs(x - column)) for y in range(size[1]) for x in range(size[0])]


@lru_cache(maxsize=64)
def squared_distances(size: Size, star: int) -> list[int]:
    return [down * down + across * across for down, across in _gaps(size, star)]


def _least(measure: Callable[[int, int], int | Fraction]) -> Habit:
    def habit(step: int, boxes: Sequence[int]) -> list[int]:
        if len(boxes) == 1:
            return [*boxes]
        measures = [measure(step, box) for box in boxes]
        least = min(measures)
        return [box for box, own in zip(boxes, measures, strict=True) if own == least]

    return habit


def habits_of_shape(arrows: Graph, route: Sequence[int], size: Size) -> Iterator[Habit]:
    """Those that read nothing."""
    gaps, away, columns = _gaps(size, route[-1]), squared_distances(size, route[-1]), size[0]

    def turn(step: int, to: int) -> int:
        before, here = route[max(0, step - 1)], route[step]
        down = before // columns - 2 * (here // columns) + to // columns
        across = before % columns - 2 * (here % columns) + to % columns
        return down * down + across * across

    yield lambda step, boxes: boxes
    # Toward the star.
    yield _least(lambda step, to: away[to] >= away[route[step]])
    yield _least(lambda step, to: away[to])
    yield _least(lambda step, to: sum(gaps[to]))
    yield _least(lambda step, to: max(gaps[to]))
    if len(arrows) < ROOMY:
        return
    # Straight on.
    yield _least(turn)
    # To the box with most arrows out, most to new boxes, none back, or fewest in.
    yield _least(lambda step, to: -len(arrows[to]))
    yield _least(lambda step, to: -len(set(arrows[to]).difference(route[: step + 1])))
    yield _least(lambda step, to: len(set(arrows[to]).intersection(route[: step + 1])))
    arriving = Counter(chain(*arrows))
    yield _least(lambda step, to: arriving[to])


def habits_of_letter(letters: dict[Edge, str], route: Sequence[int]) -> Iterator[Habit]:
    """Those that like the arrows' letters in some fixed order."""

    def habit(order: Sequence[str]) -> Habit:
        return _least(lambda step, to: order.index(letters[route[step], to]))

    return map(habit, permutations(set(letters.values())))


def habits_of_value(quiz: QuizBoxes, route: Sequence[int]) -> Iterator[Habit]:
    """Those that read the answers but not the question. Words are measured by their length."""

    def text(step: int, to: int) -> str:
        return quiz.answers[route[step], to]

    def value(step: int, to: int) -> int | Fraction:
        number = meaning(text(step, to))
        return number if isinstance(number, Fraction) else len(text(step, to))

    def middle(lean: int) -> Habit:
        """Of two, it takes the lower, either or the higher, as `lean` is -1, 0 or 1."""

        def habit(step: int, boxes: Sequence[int]) -> Sequence[int]:
            ranked = sorted(value(step, to) for to in boxes)
            lower, higher = ranked[(len(ranked) - 1) // 2], ranked[len(ranked) // 2]
            liked = {-1: [lower], 0: [lower, higher], 1: [higher]}[lean]
            return [to for to in boxes if value(step, to) in liked]

        return habit

    def shares_parity(step: int, to: int) -> bool:
        others = (other for _, other in quiz.choices(route[step]) if other != to)
        return any(value(step, other) % 2 == value(step, to) % 2 for other in others)

    yield from map(middle, (-1, 0, 1))
    yield _least(value)
    yield _least(shares_parity)
    yield _least(lambda step, to: -value(step, to))
    yield _least(lambda step, to: len(text(step, to)))
    yield _least(lambda step, to: -len(text(step, to)))
    yield _least(lambda step, to: value(step, to) % 2 == 0)
    yield _least(lambda step, to: value(step, to) % 2 != 0)
