"""A guess at how long puzzles take to make. It decides how many workers start, never a maze."""

from collections.abc import Sequence
from typing import TypeVar

from mazeprint.errors import InputError
from mazeprint.kinds import kind_of
from mazeprint.mazes.ordering import Order
from mazeprint.sets.planning.puzzle import Puzzle

T = TypeVar("T")


def sample_of(items: Sequence[T]) -> Sequence[T]:
    """A few hundred. The step is odd, so that it does not keep time with lists that take turns."""
    return items[:: max(1, len(items) // 400) | 1]


def estimate_seconds(puzzles: Sequence[Puzzle], most_cells: int, count: int = 0) -> float:
    """A job with too many cells is refused here. With a `count`, these are a sample of so many."""
    count = count or len(puzzles)
    sample = [puzzle.order for puzzle in sample_of(puzzles)]
    cells = [order.cells(order.likely_size) for order in sample]
    scale = count / max(1, len(sample))
    if scale * sum(cells) > most_cells:
        raise InputError(
            "these {count:,} mazes have {cells:,.0f} cells, over the limit of {most:,} for one job",
            "make fewer or smaller mazes at a time",
            count=count,
            cells=scale * sum(cells),
            most=most_cells,
        )
    return scale * sum(map(seconds_for, sample, cells))


def seconds_for(order: Order, cells: float | None = None) -> float:
    """Give its likely `cells` if they are already counted."""
    recipe, cells = order.recipe, cells or order.cells(order.likely_size)
    if not kind_of(recipe).is_slow(recipe):
        return 0.0005 + 4e-6 * cells
    # Even a small maze takes time to search for, and loops make the search much longer.
    return 0.04 + (2e-4 if recipe.braid else 5e-5) * cells
