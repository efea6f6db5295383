"""Square cells. The bulk methods are spelled out, since this grid has to be fast."""

from collections.abc import Iterator

from mazeprint.geometry import Point
from mazeprint.mazes.grids.lattice import OUTSIDE, Lattice, Side, Track


class Square(Lattice):
    name = "square"
    most_sides = 4
    narrowest = 1.0
    road = 0.72
    label_room = 1.0
    resolution = 2
    rectangular = True

    @property
    def extent(self) -> Point:
        return self.columns, self.rows

    def centre(self, tile: int) -> Point:
        x, y = self.place(tile)
        return x + 0.5, y + 0.5

    def sides(self, tile: int) -> list[Side]:
        x, y = self.place(tile)
        return [
            Side(self.tile_at(x, y - 1), (x, y), (x + 1, y)),
            Side(self.tile_at(x, y + 1), (x + 1, y + 1), (x, y + 1)),
            Side(self.tile_at(x - 1, y), (x, y + 1), (x, y)),
            Side(self.tile_at(x + 1, y), (x + 1, y), (x + 1, y + 1)),
        ]

    def neighbours(self) -> list[tuple[int, ...]]:
        """North, south, west, east: the textbook's order, on which its mazes depend."""
        columns, count = self.columns, self.count
        tiles, beyond = list(range(count)), [OUTSIDE] * columns
        north, south = beyond + tiles[:-columns], tiles[columns:] + beyond
        west, east = [OUTSIDE, *tiles[:-1]], [*tiles[1:], OUTSIDE]
        west[::columns] = east[columns - 1 :: columns] = [OUTSIDE] * self.rows
        return [
            tuple(tile for tile in four if tile != OUTSIDE) if OUTSIDE in four else four
            for four in zip(north, south, west, east, strict=True)
        ]

    def centres(self) -> tuple[list[float], list[float]]:
        xs = [x + 0.5 for x in range(self.columns)] * self.rows
        return xs, [y for row in range(self.rows) for y in [row + 0.5] * self.columns]

    def tracks(self) -> Iterator[Track]:
        columns, rows, count = self.columns, self.rows, self.count
        for y in range(rows + 1):
            upper = range((y - 1) * columns, y * columns) if y else [OUTSIDE] * columns
            lower = range(y * columns, (y + 1) * columns) if y < rows else [OUTSIDE] * columns
            yield Track(upper, lower, range(columns + 1), [y] * (columns + 1))
        for x in range(columns + 1):
            left = range(x - 1, count, columns) if x else [OUTSIDE] * rows
            right = range(x, count, columns) if x < columns else [OUTSIDE] * rows
            yield Track(left, right, [x] * (rows + 1), range(rows + 1))
