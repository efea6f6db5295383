"""The Cairo tiling: pairs of pentagons, back to back, that stand and lie in turn like a basket.

Each pair has a square of its own, about 1.4 columns wide, and points into two of the next squares.
"""

from mazeprint.geometry import Size
from mazeprint.mazes.grids.framed import UNIT, Corner, Scattered
from mazeprint.mazes.grids.lattice import OUTSIDE

_QUARTER = 375
_SQUARE = 4 * _QUARTER
_MARGIN = 150  # between the squares and the frame, so that the outer tiles are no thinner
_SQUARES_IN_1000 = 707  # columns or rows


class Cairo(Scattered):
    """Tiles are numbered square by square, the upper or left of each pair first."""

    name = "cairo"
    most_sides = 5
    narrowest = 0.75
    road = 0.6
    label_room = 0.8

    def __init__(self, size: Size) -> None:
        super().__init__(size)
        self._across, self._down = ((_SQUARES_IN_1000 * cells + 500) // 1000 for cells in size)
        self.count = 2 * self._across * self._down

    @classmethod
    def rows_in(cls, columns: int, height: float) -> float:
        return (height * UNIT - 2 * _MARGIN) / _SQUARE * 1000 / _SQUARES_IN_1000

    @property
    def frame(self) -> tuple[int, int]:
        return _SQUARE * self._across + 2 * _MARGIN, _SQUARE * self._down + 2 * _MARGIN

    def _tile(self, i: int, j: int, dx: int, dy: int) -> int:
        """Of the pair in a square, the one that points that way."""
        inside = 0 <= i < self._across and 0 <= j < self._down
        return 2 * (j * self._across + i) + (dx + dy > 0) if inside else OUTSIDE

    def corners(self, tile: int) -> list[Corner]:
        j, i = divmod(tile // 2, self._across)
        way = 1 if tile % 2 else -1
        dx, dy = (way, 0) if (i + j) % 2 else (0, way)

        def corner(ahead: int, right: int, beyond: int) -> Corner:
            x, y = 4 * i + 2 + ahead * dx - right * dy, 4 * j + 2 + ahead * dy + right * dx
            return _spaced(x, self._across), _spaced(y, self._down), beyond

        left, right = self._tile(i + dy, j - dx, -dy, dx), self._tile(i - dy, j + dx, dy, -dx)
        # At the frame a pentagon loses its point, and its back runs on to fill the notch.
        corners = [
            corner(0, 2 if right == OUTSIDE else 1, tile ^ 1),
            corner(0, -2 if left == OUTSIDE else -1, left),
            corner(2, -2, self._tile(i + dx, j + dy, dy, -dx)),
            corner(3, 0, self._tile(i + dx, j + dy, -dy, dx)),
            corner(2, 2, right),
        ]
        if self._tile(i + dx, j + dy, dx, dy) == OUTSIDE:
            del corners[3]
        return corners

    def _tile_near(self, x: int, y: int) -> int:
        (i, right), (j, down) = (
            divmod(min(max(at - _MARGIN, 0), squares * _SQUARE - 1), _SQUARE)
            for at, squares in ((x, self._across), (y, self._down))
        )
        return self._tile(i, j, 2 * (right if (i + j) % 2 else down) - _SQUARE, 0)

    def above(self, tile: int) -> int:
        return tile - 2 * self._across


def _spaced(quarters: int, squares: int) -> int:
    return quarters * _QUARTER + _MARGIN * ((quarters > 0) + (quarters >= 4 * squares))
