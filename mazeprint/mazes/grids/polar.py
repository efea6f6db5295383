"""Rings about a round middle cell. A ring doubles its cells when they would grow too wide."""

import math
from bisect import bisect_right
from functools import lru_cache
from itertools import accumulate

from mazeprint.geometry import Point, Size
from mazeprint.mazes.grids.lattice import OUTSIDE, Lattice, Side

_WIDEST = 1.5


@lru_cache(1 << 13)  # four tiles share a corner, and rounding is slow
def _round_the_hub(hub: int, radius: float, turn: float) -> Point:
    angle = math.tau * turn
    return round(hub + radius * math.cos(angle), 4), round(hub + radius * math.sin(angle), 4)


class Polar(Lattice):
    name = "polar"
    most_sides = 7
    narrowest = 0.76
    road = 0.58
    label_room = 0.84
    round = True

    def __init__(self, size: Size) -> None:
        super().__init__(size)
        self.ring_sizes = [1, 6][: self.rows]
        for ring in range(2, self.rows):
            tiles = self.ring_sizes[-1]
            self.ring_sizes.append(tiles * 2 if math.tau * ring / tiles >= _WIDEST else tiles)
        self._firsts = [0, *accumulate(self.ring_sizes)]
        self.count = self._firsts[-1]

    @property
    def extent(self) -> Point:
        return self.places

    @property
    def places(self) -> Size:
        return 2 * self.rows, 2 * self.rows

    def _ring_and_step(self, tile: int) -> tuple[int, int]:
        ring = bisect_right(self._firsts, tile) - 1
        return ring, tile - self._firsts[ring]

    def _point(self, radius: float, step: float, steps: int) -> Point:
        return _round_the_hub(self.rows, radius, step % steps / steps)

    def centre(self, tile: int) -> Point:
        ring, step = self._ring_and_step(tile)
        return self._point(ring + 0.5 if ring else 0, step + 0.5, self.ring_sizes[ring])

    def place(self, tile: int) -> tuple[int, int]:
        x, y = self.centre(tile)
        return int(x), int(y)

    def above(self, tile: int) -> int:
        ring, step = self._ring_and_step(tile)
        if not ring:
            return OUTSIDE
        return self._firsts[ring - 1] + step * self.ring_sizes[ring - 1] // self.ring_sizes[ring]

    def sides(self, tile: int) -> list[Side]:
        ring, step = self._ring_and_step(tile)
        tiles, first, point = self.ring_sizes[ring], self._firsts[ring], self._point
        sides = []
        if ring:
            inner = point(ring, step, tiles), point(ring, step + 1, tiles)
            outer = point(ring + 1, step, tiles), point(ring + 1, step + 1, tiles)
            sides = [
                Side(self.above(tile), inner[1], inner[0], ring),
                Side(first + (step - 1) % tiles, inner[0], outer[0]),
                Side(first + (step + 1) % tiles, outer[1], inner[1]),
            ]
        rim = ring + 1 == self.rows
        beyond = max(tiles, 6) if rim else self.ring_sizes[ring + 1]
        for k in range(step * beyond // tiles, (step + 1) * beyond // tiles):
            ends = point(ring + 1, k, beyond), point(ring + 1, k + 1, beyond)
            sides.append(Side(OUTSIDE if rim else first + tiles + k, *ends, ring + 1))
        return sides
