"""Hexagons with a point at the top; odd rows sit half a cell to the right."""

from collections.abc import Iterator

from mazeprint.geometry import Point
from mazeprint.mazes.grids.lattice import OUTSIDE, Lattice, Side, Track

_STEP = 0.2887  # half a side: every corner is a whole number of these from the top
_CORNERS = ((0, 1), (1, 0), (2, 1), (2, 3), (1, 4), (0, 3), (0, 1))


class Hexagonal(Lattice):
    name = "hex"
    most_sides = 6
    narrowest = 0.577
    road = 0.5
    label_room = 1.0
    row_step = 3 * _STEP

    @property
    def extent(self) -> Point:
        return self.columns + (0.5 if self.rows > 1 else 0), (3 * self.rows + 1) * _STEP

    def centre(self, tile: int) -> Point:
        x, y = self.place(tile)
        return x + 0.5 + y % 2 / 2, round((3 * y + 2) * _STEP, 4)

    def _around(self, x: int, y: int) -> list[int]:
        columns, right = self.columns, x + y % 2
        if 0 < x < columns - 1 and 0 < y < self.rows - 1:
            tile = y * columns + x
            above, below = tile + y % 2 - columns, tile + y % 2 + columns
            return [above - 1, above, tile + 1, below, below - 1, tile - 1]
        at = self.tile_at
        upper = [at(right - 1, y - 1), at(right, y - 1)]
        return [*upper, at(x + 1, y), at(right, y + 1), at(right - 1, y + 1), at(x - 1, y)]

    def sides(self, tile: int) -> list[Side]:
        x, y = self.place(tile)
        corners = [(x + (y % 2 + dx) / 2, (3 * y + dy) * _STEP) for dx, dy in _CORNERS]
        return list(map(Side, self._around(x, y), corners, corners[1:]))

    def tracks(self) -> Iterator[Track]:
        """No side continues another, so a row is one track with a void after each side."""
        for y in range(self.rows):
            one: list[int] = []
            other: list[int] = []
            xs: list[float] = []
            ys: list[float] = []
            across = [(y % 2 + dx) / 2 for dx, _ in _CORNERS]
            down = [(3 * y + dy) * _STEP for _, dy in _CORNERS]
            for x, tile in enumerate(range(y * self.columns, (y + 1) * self.columns)):
                for k, beyond in enumerate(self._around(x, y)):  # as in `sides`, but sooner
                    if beyond < tile:
                        one += tile, OUTSIDE
                        other += beyond, OUTSIDE
                        xs += x + across[k], x + across[k + 1]
                        ys += down[k], down[k + 1]
            yield Track(one[:-1], other[:-1], xs, ys)

    def neighbours(self) -> list[tuple[int, ...]]:
        return [
            tuple(tile for tile in self._around(x, y) if tile >= 0)
            for y in range(self.rows)
            for x in range(self.columns)
        ]
