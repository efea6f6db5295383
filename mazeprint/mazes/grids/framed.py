"""Tilings in a straight frame, built in whole numbers. The tiles along the frame fit it."""

import math
from abc import abstractmethod
from collections.abc import Iterator

from mazeprint.geometry import Point
from mazeprint.mazes.grids.lattice import OUTSIDE, Lattice, Side, Track

UNIT = 1000
"""Corners are counted in thousandths of the lattice's unit."""
Corner = tuple[int, int, int]
"""Its x and y, and the tile across the side that leads clockwise from it."""
_TILES_AT_ONCE = 20_000


class Framed(Lattice):
    rectangular = True
    uneven = True
    resolution = 500

    @property
    @abstractmethod
    def frame(self) -> tuple[int, int]:
        """Width and height, in thousandths."""

    @abstractmethod
    def corners(self, tile: int) -> list[Corner]:
        """Clockwise, round a convex tile."""

    @property
    def extent(self) -> Point:
        width, height = self.frame
        return width / UNIT, height / UNIT

    def centre(self, tile: int) -> Point:
        x, y = self._centroid(tile)
        return x / UNIT, y / UNIT

    def _centroid(self, tile: int) -> tuple[int, int]:
        corners = self.corners(tile)
        x = y = weight = 0
        x0, y0, _ = corners[-1]
        for x1, y1, _ in corners:
            cross = x0 * y1 - x1 * y0
            x, y, weight = x + (x0 + x1) * cross, y + (y0 + y1) * cross, weight + 3 * cross
            x0, y0 = x1, y1
        return (2 * x + weight) // (2 * weight), (2 * y + weight) // (2 * weight)

    def sides(self, tile: int) -> list[Side]:
        corners = self.corners(tile)
        points = [(x / UNIT, y / UNIT) for x, y, _ in corners]
        return list(map(Side, [to for _, _, to in corners], points, points[1:] + points[:1]))

    def neighbours(self) -> list[tuple[int, ...]]:
        return [
            tuple(beyond for _, _, beyond in self.corners(tile) if beyond != OUTSIDE)
            for tile in range(self.count)
        ]

    def tracks(self) -> Iterator[Track]:
        """A part at a time, since stringing sides together takes much memory."""
        for first in range(0, self.count, _TILES_AT_ONCE):
            yield from self._tracks_of(range(self.count)[first : first + _TILES_AT_ONCE])

    def _course(self, side: Side) -> object:
        """Sides of any length can continue one another."""
        dx, dy = (round((b - a) * UNIT) for a, b in zip(side.start, side.end, strict=True))
        return dx // math.gcd(dx, dy), dy // math.gcd(dx, dy)


class Scattered(Framed):
    """Its tiles lie in no columns and rows, so the frame is divided into even ones.

    It has about as many tiles as places, and a place can hold the middles of two, or of none.
    """

    @abstractmethod
    def _tile_near(self, x: int, y: int) -> int:
        """The tile under that point, or one beside it."""

    def place(self, tile: int) -> tuple[int, int]:
        (x, y), (width, height) = self._centroid(tile), self.frame
        return x * self.columns // width, y * self.rows // height

    def tile_at(self, column: int, row: int) -> int:
        """The tile nearest the middle of the place. An outer place gives an outer tile."""
        if super().tile_at(column, row) == OUTSIDE:
            return OUTSIDE
        width, height = self.frame
        x = (2 * column + 1) * width // (2 * self.columns)
        y = (2 * row + 1) * height // (2 * self.rows)
        outer = column in (0, self.columns - 1) or row in (0, self.rows - 1)

        def away(tile: int) -> tuple[bool, bool, int]:
            a, b = self._centroid(tile)
            return (
                outer and all(to != OUTSIDE for _, _, to in self.corners(tile)),
                self.place(tile) != (column, row),
                (a - x) * (a - x) + (b - y) * (b - y),
            )

        near = self._tile_near(x, y)
        return min([near, *(to for _, _, to in self.corners(near) if to != OUTSIDE)], key=away)
