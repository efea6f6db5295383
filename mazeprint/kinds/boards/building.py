"""Giving each square its sign, so that one route alone leads to the goal.

The route is laid first. No false trail may then lead from one of its squares to a later one, so
there is no other way, long or short: a trail ends in a loop, or on a square already visited.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from mazeprint.kinds.boards.trails import UNREACHED, Trails, reversed_moves, trails
from mazeprint.kinds.scale import Scale
from mazeprint.mazes.dice import Dice

Options = Sequence[Mapping[int, tuple[int, ...]]]
"""For each square, the signs that it can have, and the squares that each leads to."""

_ROUTES_TRIED = 400
_BOARDS_TUNED, _MOST_BOARDS = 3, 10
_SLIGHT = 0.02
_CHANGES_PER_SQUARE = 16
_SPARE_MOVES = 3


class Faults(NamedTuple):
    miss: float
    easier_backward: float
    short_of_trails: float

    @property
    def total(self) -> float:
        # Not `sum`, whose last digits differ between Python versions.
        return self.miss + self.easier_backward + self.short_of_trails


class Signs(NamedTuple):
    by_square: dict[int, int]
    faults: Faults

    @property
    def dull(self) -> bool:
        return self.faults.short_of_trails > _SLIGHT


class Aim(NamedTuple):
    scale: Scale
    rung: int
    moves: int
    """The length of route to aim for. A shorter one is taken if none that long is found."""
    ways_weighed: int
    """How many moves are compared at each step, to put the fewest new squares in reach."""


def signs_for(options: Options, ends: tuple[int, int], aim: Aim, dice: Dice) -> Signs | None:
    sources: list[list[tuple[int, int]]] = [[] for _ in options]
    for square, choices in enumerate(options):
        for sign, targets in choices.items():
            for each in targets:
                sources[each].append((square, sign))
    found: list[Signs] = []
    for attempt in range(_ROUTES_TRIED):
        length = max(2, aim.moves - aim.moves * (attempt // 40) // 10)
        laid = _route(options, sources, ends, aim._replace(moves=length), dice)
        signs = laid and _filled(options, laid, ends[1], dice)
        if laid and signs:
            found.append(_tuned(options, signs, [*laid, ends[1]], aim, dice))
            fair = [each for each in found if not each.faults.easier_backward]
            enough = len(found) >= (_BOARDS_TUNED if fair else _MOST_BOARDS)
            if enough or any(not each.faults.miss and not each.dull for each in fair):
                break
    return min(found, key=lambda s: (s.faults.easier_backward > 0, s.faults.total), default=None)


def _route(
    options: Options,
    sources: list[list[tuple[int, int]]],
    ends: tuple[int, int],
    aim: Aim,
    dice: Dice,
) -> dict[int, int] | None:
    """The route's squares and signs. It is laid from the goal, so that no move skips ahead."""
    (start, head), length = ends, aim.moves
    laid: dict[int, int] = {}
    taken, beside = {head}, set[int]()

    def ways_to(square: int) -> list[tuple[int, int]]:
        return [
            (source, sign)
            for source, sign in sources[square]
            if source not in taken and taken.isdisjoint(set(options[source][sign]) - {square})
        ]

    def forks(way: tuple[int, int]) -> bool:
        return len(options[way[0]][way[1]]) > 1

    first_moves = {
        each for targets in options[start].values() if len(targets) > 1 for each in targets
    }
    while len(laid) < length + _SPARE_MOVES:
        ways = ways_to(head)
        last = [way for way in ways if way[0] == start and forks(way)]
        if last and len(laid) >= length - 1:
            return dict([last[0], *reversed(laid.items())])
        ways = [way for way in ways if way[0] != start]
        if len(laid) >= length - 2:
            ways = [way for way in ways if way[0] in first_moves] or ways
        if not ways:
            break
        ways = dice.shuffled(list(filter(forks, ways)) or ways)[: aim.ways_weighed]
        head, laid[head] = min(
            ways, key=lambda way: max(2, _fresh(options[way[0]][way[1]], beside))
        )
        taken.add(head)
        beside.update(options[head][laid[head]])
    return None


def _filled(options: Options, laid: dict[int, int], goal: int, dice: Dice) -> dict[int, int] | None:
    """Signs for the other squares; None if a trail must lead further along the route."""
    leads_to = [-1] * len(options)
    for place, square in enumerate([*laid, goal]):
        leads_to[square] = place
    free = [square for square, place in enumerate(leads_to) if place < 0]

    def furthest(targets: tuple[int, ...]) -> int:
        return max(map(leads_to.__getitem__, targets))

    changed = True
    while changed:
        changed = False
        for square in free:
            if (least := min(map(furthest, options[square].values()))) > leads_to[square]:
                leads_to[square], changed = least, True
        for place, (square, sign) in enumerate(laid.items()):
            if sum(leads_to[each] > place for each in options[square][sign]) > 1:
                return None
    signs, reached = dict(laid), {*laid, goal}
    returning = set(list(laid)[1:])
    for place, square in enumerate(laid):
        waiting = [square]
        for one in waiting:
            if one not in signs:
                safe = [each for each in options[one].items() if furthest(each[1]) <= place]
                # Trails begin short, for it is easier to lengthen them. One that leads back to
                # the route is a false trail from the goal's side too.
                costs = {
                    sign: _fresh(to, reached) - (0 if returning.isdisjoint(to) else 1.5)
                    for sign, to in dice.shuffled(safe)
                }
                signs[one] = min(costs, key=costs.__getitem__)
                if not returning.isdisjoint(options[one][signs[one]]):
                    returning.add(one)
            waiting += [each for each in options[one][signs[one]] if each not in reached]
            reached.update(waiting)
    # No trail from the start reaches the rest, so they are free to mislead from the goal's side.
    for one in dice.shuffled([one for one in free if one not in reached]):
        luring = [sign for sign, to in options[one].items() if not returning.isdisjoint(to)]
        signs[one] = dice.choice(luring or list(options[one]))
        if luring:
            returning.add(one)
    return signs


def _fresh(targets: tuple[int, ...], seen: set[int]) -> int:
    return sum(each not in seen for each in targets)


def _faults(ahead: Trails, back: Trails, aim: Aim) -> Faults:
    moves, strays = len(ahead.sizes), sum(ahead.sizes)
    easier = max(0.0, ahead.effort / back.effort - 1) + max(0, strays - sum(back.sizes)) / moves / 4
    wanted, third = max(1, strays // 6), -(-moves // 3)
    # Real choices early, midway and late; and from the goal, at once.
    thirds = (ahead.sizes[at : at + third] for at in (0, (moves - third) // 2, moves - third))
    short = sum(max(0, wanted - sum(sizes)) for sizes in (*thirds, back.sizes[:third]))
    short += max(0, min(2 + moves // 5, strays) - ahead.longest) + (not back.sizes[0])
    return Faults(
        aim.scale.miss(ahead.effort, aim.rung), 2 * easier, 0.5 * short / (moves + strays)
    )


def _tuned(
    options: Options, signs: dict[int, int], route: list[int], aim: Aim, dice: Dice
) -> Signs:
    """Change one sign at a time, where that opens no second way and makes nothing worse."""
    moves = [
        options[square][signs[square]] if square in signs else () for square in range(len(options))
    ]
    sources, backward = reversed_moves(moves), route[::-1]
    free = sorted(set(signs) - set(route))

    def point(square: int, targets: tuple[int, ...]) -> None:
        for each in moves[square]:
            sources[each].remove(square)
        moves[square] = targets
        for each in targets:
            sources[each].append(square)

    ahead, back = trails(moves, route), trails(sources, backward)
    faults = _faults(ahead, back, aim)
    for _ in range(_CHANGES_PER_SQUARE * len(free)):
        if not any(faults):
            break
        square = dice.choice(free)
        if (
            ahead.fork[square] == UNREACHED
            and back.fork[square] != UNREACHED
            and dice.random() < 0.8
        ):
            continue  # it misleads from the goal's side, and can do little more
        reached, before = ahead.fork[square] != UNREACHED, moves[square]
        least = len(route) - 1 - ahead.fork[square]  # moves from the goal, where it may rejoin
        safe = [
            sign
            for sign, targets in options[square].items()
            if sign != signs[square] and min(map(back.fork.__getitem__, targets)) >= least
        ]
        if not safe:
            continue
        sign = dice.choice(safe)
        point(square, options[square][sign])
        tried = trails(moves, route) if reached else ahead, trails(sources, backward)
        if (found := _faults(*tried, aim)).total <= faults.total + 1e-9:
            (ahead, back), faults, signs[square] = tried, found, sign
        else:
            point(square, before)
    return Signs(signs, faults)
