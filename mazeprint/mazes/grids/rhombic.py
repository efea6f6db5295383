"""Tumbling blocks: bands of upright faces, one to a column, with the blocks' tops between them.

A band and its tops are a row and a half high. A top that the frame would halve is shared out
between the two faces beside it.
"""

from mazeprint.geometry import Size
from mazeprint.mazes.grids.framed import UNIT, Corner, Scattered
from mazeprint.mazes.grids.lattice import OUTSIDE

_COLUMN = 866
_HALF = UNIT // 2  # of a side, and of a top's height
_BAND = 3 * _HALF


class Rhombic(Scattered):
    """Tiles are numbered band by band, each after the tops above it."""

    name = "rhombus"
    most_sides = 4
    narrowest = 0.866
    road = 0.6
    label_room = 0.8

    def __init__(self, size: Size) -> None:
        super().__init__(size)
        self._bands = max(min(self.rows, 2), (2 * self.rows + 1) // 3)
        self.count = self._first_face(self._bands - 1) + self.columns

    @classmethod
    def rows_in(cls, columns: int, height: float) -> float:
        return height

    @property
    def frame(self) -> tuple[int, int]:
        return self.columns * _COLUMN, self._bands * _BAND

    def _first_face(self, band: int) -> int:
        return band * self.columns + band * (self.columns - 1) // 2

    def _face(self, column: int, band: int) -> int:
        inside = 0 <= column < self.columns and 0 <= band < self._bands
        return self._first_face(band) + column if inside else OUTSIDE

    def _top(self, line: int, band: int) -> int:
        """The one above `band` whose middle is on the line to the left of column `line`."""
        inside = 0 < line < self.columns and 0 < band < self._bands
        return self._first_face(band - 1) + self.columns + (line - 1) // 2 if inside else OUTSIDE

    def _find(self, tile: int) -> tuple[int, int, bool]:
        """The arguments of `_face` or `_top` that give it, and whether it is a top."""
        band = (2 * tile + 1) // (3 * self.columns - 1)
        column = tile - self._first_face(band)
        if column < self.columns:
            return column, band, False
        return 2 * (column - self.columns) + 2 - band % 2, band + 1, True

    def corners(self, tile: int) -> list[Corner]:
        column, band, is_top = self._find(tile)
        x, y, face = column * _COLUMN, band * _BAND, self._face
        if is_top:
            return [
                (x - _COLUMN, y, face(column - 1, band - 1)),
                (x, y - _HALF, face(column, band - 1)),
                (x + _COLUMN, y, face(column, band)),
                (x, y + _HALF, face(column - 1, band)),
            ]
        odd = (column + band) % 2  # then its left side is the lower
        upper, lower = self._top(column + 1 - odd, band), self._top(column + odd, band + 1)
        drop, rise = (0 if tile == OUTSIDE else _HALF for tile in (upper, lower))
        return [
            (x, y + drop * odd, upper if drop else face(column, band - 1)),
            (x + _COLUMN, y + drop * (1 - odd), face(column + 1, band)),
            (x + _COLUMN, y + _BAND - rise * odd, lower if rise else face(column, band + 1)),
            (x, y + _BAND - rise * (1 - odd), face(column - 1, band)),
        ]

    def _tile_near(self, x: int, y: int) -> int:
        return self._face(x // _COLUMN, y // _BAND)

    def above(self, tile: int) -> int:
        column, band, _ = self._find(tile)
        return self._face(column, band - 1)
