"""Which levels a job's mazes can reach, and an early warning of those that they cannot."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import NamedTuple

from mazeprint.errors import InputError, in_ranges, located
from mazeprint.kinds import kind_of
from mazeprint.mazes.grading.ladder import level_of, rung_of
from mazeprint.mazes.ordering import Order
from mazeprint.mazes.outlines.cutting import cut
from mazeprint.mazes.ramps import reach
from mazeprint.messages import Message, Where, listed
from mazeprint.sets.making.timing import sample_of, seconds_for
from mazeprint.sets.making.workers import in_order
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.writers.notices import warn

WORTH_A_WARNING = 0.5
"""Seconds. A shorter job is over before anyone could stop it, and its notes tell all."""
_MOST_EFFORT_A_CELL = 1.7  # there and back, at the highest chance of a wrong turning
_NEAR, _BEYOND_LUCK = 2, 6  # rungs
_FOR_SHAPES = ("outlines.fitting", "plans.smooth", "staging")


class Probe(NamedTuple):
    """A question to `reach`, and the place in a book file that an error would be about."""

    order: Order
    low: int
    high: int
    place: Where


@dataclass(frozen=True)
class _Prober:
    probes: Sequence[Probe]

    def __call__(self, number: int) -> tuple[int, int]:
        order, low, high, place = self.probes[number]
        with located(place):
            return reach(order, kind_of(order.recipe).make, low, high)


def probed(probes: Sequence[Probe], jobs: int | None, shaped: bool) -> list[tuple[int, int]]:
    """The rungs that each can be relied on for. If `shaped`, drawing them will need shapely."""
    aims = [probe.order.aimed_at(rung) for probe in probes for rung in (probe.low, probe.high)]
    seconds = sum(seconds_for(order) for order in aims if _is_in_doubt(order))
    with in_order(_Prober(probes), range(len(probes)), jobs if seconds else 1, seconds) as results:
        if shaped and seconds:  # once, while this process waits, and not later in every worker
            for module in _FOR_SHAPES:
                import_module(f"mazeprint.drawing.{module}")
        return list(results)


def _is_in_doubt(order: Order) -> bool:
    """Roughly, whether `reach` will make mazes to find out."""
    return not order.cells(order.sizes[0]) <= order.cells_wanted <= order.cells(order.sizes[-1])


def warn_of_levels(levels: Iterable[int]) -> None:
    if spans := in_ranges(levels):
        warn(
            Message(
                "Level {levels} is out of reach: mazes that miss it get the nearest. "
                "Another size, corridor, paper, shape or {--per-page} may allow it",
                levels=listed(spans, "and"),
            )
        )


def warn_of_limits(puzzles: Sequence[Puzzle]) -> None:
    sample = sample_of(puzzles)
    graded = [(each.order, each.seat.level) for each in sample if each.seat.level]
    seconds = sum(seconds_for(order) for order, _ in graded) * len(puzzles) / len(sample)
    if seconds >= WORTH_A_WARNING:
        warn_of_levels(level for order, level in graded if _cannot_be(order, level))


def warn_of_miss(rung: int, level: int | None) -> None:
    """What no bound foretold shows in the first maze that misses its level widely."""
    if level and not level_of(rung - _NEAR) <= level <= level_of(rung + _NEAR):
        warn_of_levels([level])


def is_far_off(order: Order, level: int, floor: int, ceiling: int) -> bool:
    """Whether a maze's aim, and the probes of its reach, both lie well clear of a level."""
    target = order.recipe.target
    if target is None or order.recipe.kind != "maze" or order.stand_in:
        return False
    above, below = min(target, floor) - _BEYOND_LUCK, max(target, ceiling) + _BEYOND_LUCK
    return not level_of(above) <= level <= level_of(below)


def _cannot_be(order: Order, level: int) -> bool:
    """From bounds that hold for every seed."""
    if order.recipe.kind != "maze" or (order.stand_in and not _cannot_be(order.stand_in, level)):
        return False
    if level < level_of(rung_of(_shortest_route(order))):
        return True
    size = order.sizes[-1]
    if _could_hold(order.cells(size), level):
        return False
    # An outline's cells were only estimated so far.
    try:
        cells = sum(cut(order.stencil, order.recipe.grid, size).kept) if order.stencil else 0
    except InputError:
        return False  # making the maze will say what is wrong, and where
    return not _could_hold(cells, level)


def _could_hold(cells: float, level: int) -> bool:
    return level <= level_of(rung_of(_MOST_EFFORT_A_CELL * cells))


def _shortest_route(order: Order) -> int:
    """Fewer cells than any route between its ends could have."""
    recipe, (columns, rows) = order.recipe, order.sizes[0]
    outlined = order.stencil or recipe.holes
    if recipe.start or recipe.goal or order.mask or (outlined and recipe.ends == "center"):
        return 1
    if recipe.grid != "square" or outlined:
        cells = min(columns, rows) // 3
    elif recipe.ends == "corners":
        cells = columns + rows - 1
    else:
        cells = int(min(columns, rows) * (0.45 if recipe.ends == "center" else 0.8))
    return cells // 2 if recipe.weave else cells  # a tunnel skips a cell
