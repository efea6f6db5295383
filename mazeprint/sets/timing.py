"""A guess at how long puzzles take to make. It decides how many workers start, never a maze."""

from mazeprint.kinds import kind_of
from mazeprint.mazes.ordering import Order


def seconds_for(order: Order, cells: float | None = None) -> float:
    """Give its likely `cells` if they are already counted."""
    recipe, cells = order.recipe, cells or order.cells(order.likely_size)
    if not kind_of(recipe).is_slow(recipe):
        return 0.0005 + 4e-6 * cells
    # Even a small maze takes time to search for, and loops make the search much longer.
    return 0.04 + (2e-4 if recipe.braid else 5e-5) * cells
