"""Targets for a ramp that its mazes can really reach, so that the score never falls."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from mazeprint.mazes.ordering import Make, Order, fulfil

_PROBES = 3
_MARGIN = 1


def reach(order: Order, make_one: Make, low: int, high: int) -> tuple[int, int]:
    """The part of the rungs from `low` to `high` that this kind of maze can be relied on for."""
    order = order.at_version(1)  # so that a correction moves no other puzzle's target
    order = replace(order, exact=False, tries_against_duds=1, recipe=replace(order.recipe, seed=0))

    def earned(target: int) -> list[int]:
        probes = (order.aimed_at(target).reseeded(probe) for probe in range(_PROBES))
        return [fulfil(probe, make_one).rung or 0 for probe in probes]

    floor, ceiling = low, high
    if order.cells(order.sizes[-1]) < 1.05 * order.aimed_at(high).cells_wanted:
        found = min(earned(high))
        ceiling = high if found >= high - _MARGIN else found - _MARGIN
    if order.cells(order.sizes[0]) > 1.3 * order.aimed_at(low).cells_wanted:
        found = max(earned(low))
        floor = low if found <= low + _MARGIN else found + _MARGIN
    ceiling = max(0, ceiling)
    return (ceiling, ceiling) if ceiling < low else (floor, max(floor, ceiling))


def within_reach(wanted: Sequence[int], reaches: Sequence[tuple[int, int]]) -> list[int]:
    """No maze is aimed above what a later one can reach, nor below an earlier one's floor."""
    ceilings = list(accumulate((ceiling for _, ceiling in reversed(reaches)), min))[::-1]
    floors = accumulate((floor for floor, _ in reaches), max)
    bounds = zip(wanted, floors, ceilings, strict=True)
    return [max(floor, min(target, ceiling)) for target, floor, ceiling in bounds]
