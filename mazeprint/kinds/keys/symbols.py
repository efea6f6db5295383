"""A key and a padlock, each with a shape that pairs it with the other. Both are 100 across."""

from collections.abc import Callable

from mazeprint.drawing.marks import WHITE, Colour, Shape
from mazeprint.geometry import Box, Path

Symbol = Callable[[int, Colour, float], list[Shape]]

# Centred on the origin, and about 50 across.
SHAPES = (
    "O 0 0 21 21",
    "M 0 -26 26 19 -26 19 Z",
    "M -19 -19 19 -19 19 19 -19 19 Z",
    "M 0 -27 8 -9 27 -7 13 6 17 25 0 15 -17 25 -13 6 -27 -7 -8 -9 Z",
    "M 0 24 C -10 14 -25 5 -25 -9 C -25 -25 -5 -28 0 -12 C 5 -28 25 -25 25 -9 C 25 5 10 14 0 24 Z",
    "M -8 -23 8 -23 8 -8 23 -8 23 8 8 8 8 23 -8 23 -8 8 -23 8 -23 -8 -8 -8 Z",
)
_BOW = (-18, -18)
_SHAFT = "M 4 4 46 46"
_BIT = "M 21 21 44 44 28 60 21 53 27 47 22 42 16 48 5 37 Z"
_BODY = Box(-40, -24, 40, 46)
_SHACKLE = "M -20 -22 L -20 -28 C -20 -54 20 -54 20 -28 L 20 -22"


def _shape_at(shape: int, x: float, y: float) -> Path:
    return Path().append(Path.parse(SHAPES[shape]), x, y)


def key_shapes(shape: int, ink: Colour, least_line: float) -> list[Shape]:
    """The shape stands in the key's ring."""
    ring, line = Path().circle(_BOW, 33), max(7, least_line)
    return [
        Shape(Path.parse(_SHAFT), None, ink, max(13, least_line)),
        Shape(Path.parse(_BIT), ink),
        Shape(ring, WHITE, ink, line),
        Shape(_shape_at(shape, *_BOW), ink),
    ]


def lock_shapes(shape: int, ink: Colour, least_line: float) -> list[Shape]:
    return [
        Shape(Path.parse(_SHACKLE), WHITE, ink, max(9, least_line)),
        Shape(Path().rectangle(_BODY, 10), ink),
        Shape(_shape_at(shape, 0, 11), WHITE),
    ]
