"""Giving a route the length that its level calls for, and spreading it over the page."""

from collections.abc import Callable

from mazeprint.mazes.grading.rewiring import Rewirer
from mazeprint.mazes.grids.grid import Grid

_LEAST_SPAN = 0.75


class Spread:
    """Measures how far a route falls short of using its maze."""

    def __init__(self, grid: Grid, to_middle: bool, limbs: bool = False) -> None:
        """In a picture, with its `limbs`, no route can reach far both ways."""
        self._grid = grid
        self._width, self._height = max(grid.xs) - min(grid.xs), max(grid.ys) - min(grid.ys)
        self._span = 0.55 if to_middle or limbs else _LEAST_SPAN
        self._rim = grid.gates
        # In a thin outline most cells are on the rim, and the route cannot be blamed for that.
        self._rim_share = max(0.3, (1.2 if limbs else 0.95) * len(self._rim) / grid.count)
        x, y = min(grid.xs) + self._width / 2, min(grid.ys) + self._height / 2
        across, down = 0.28 * self._width, 0.28 * self._height
        self._in_heart = [
            abs(cx - x) <= across and abs(cy - y) <= down
            for cx, cy in zip(grid.xs, grid.ys, strict=True)
        ]
        self._heart_share = 0.5 * sum(self._in_heart) / grid.count

    def fault(self, route: list[int]) -> float:
        on_rim = sum(map(self._rim.__contains__, route)) / len(route)
        in_heart = sum(map(self._in_heart.__getitem__, route)) / len(route)
        fault = max(0.0, on_rim - self._rim_share) + max(0.0, self._heart_share - in_heart)
        for along, extent in ((self._grid.xs, self._width), (self._grid.ys, self._height)):
            if extent:
                reached = [along[cell] for cell in route]
                fault += max(0.0, self._span - (max(reached) - min(reached)) / extent)
        return fault


def lay_route(
    rewirer: Rewirer,
    spread: Spread,
    length: int,
    other_fault: Callable[[list[int]], float] = lambda route: 0.0,
) -> None:
    slack = max(1.0, 0.06 * length)

    def fault(route: list[int]) -> float:
        off = max(0.0, abs(len(route) - length) - slack) / length
        return off + 4 * spread.fault(route) + other_fault(route)

    def width() -> float:
        # Now and then any move will do: the nearest in length may never mend the spread.
        return slack if rewirer.dice.random() < 0.7 else length

    rewirer.climb(lambda most: rewirer.reroute(length, width(), most), fault)
