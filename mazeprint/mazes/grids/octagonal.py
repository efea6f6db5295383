"""Octagons and squares in turn, as on a chessboard; the first is an octagon.

The frame runs along the outer squares, and cuts the octagons between them flat.
"""

from mazeprint.mazes.grids.framed import UNIT, Corner, Framed

_STEP = 1200
_NEAR = 350  # half a square
_FAR = _STEP - _NEAR
# Each corner from the tile's middle, and the step to the tile across the side that follows it.
_SQUARE = (
    (-_NEAR, -_NEAR, 0, -1),
    (_NEAR, -_NEAR, 1, 0),
    (_NEAR, _NEAR, 0, 1),
    (-_NEAR, _NEAR, -1, 0),
)
_OCTAGON = (
    (-_NEAR, -_FAR, 0, -1),
    (_NEAR, -_FAR, 1, -1),
    (_FAR, -_NEAR, 1, 0),
    (_FAR, _NEAR, 1, 1),
    (_NEAR, _FAR, 0, 1),
    (-_NEAR, _FAR, -1, 1),
    (-_FAR, _NEAR, -1, 0),
    (-_FAR, -_NEAR, -1, -1),
)


class Octagonal(Framed):
    name = "octagon"
    most_sides = 8
    narrowest = 0.7
    road = 0.56
    label_room = 0.7
    row_step = _STEP / UNIT

    @property
    def frame(self) -> tuple[int, int]:
        return (self.columns - 1) * _STEP + 2 * _NEAR, (self.rows - 1) * _STEP + 2 * _NEAR

    def corners(self, tile: int) -> list[Corner]:
        column, row = self.place(tile)
        x, y = column * _STEP + _NEAR, row * _STEP + _NEAR
        shape = _SQUARE if (column + row) % 2 else _OCTAGON
        if 0 < column < self.columns - 1 and 0 < row < self.rows - 1:
            return [(x + dx, y + dy, tile + a + b * self.columns) for dx, dy, a, b in shape]
        (width, height), at = self.frame, self.tile_at
        pressed = [
            (min(max(x + dx, 0), width), min(max(y + dy, 0), height), at(column + a, row + b))
            for dx, dy, a, b in shape
        ]
        return _turning(pressed)


def _turning(corners: list[Corner]) -> list[Corner]:
    """Without those that the frame has pressed together, or into a straight line."""
    apart = [a for a, b in zip(corners, corners[1:] + corners[:1], strict=True) if a[:2] != b[:2]]
    return [
        b
        for a, b, c in zip(apart[-1:] + apart[:-1], apart, apart[1:] + apart[:1], strict=True)
        if (b[0] - a[0]) * (c[1] - b[1]) != (b[1] - a[1]) * (c[0] - b[0])
    ]
