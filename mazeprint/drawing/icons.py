"""Start and goal pictures for children, each drawn inside a circle of radius 50 about (50, 50)."""

from functools import lru_cache

from mazeprint.drawing.marks import BLACK, Shape, Stamp, rgb
from mazeprint.geometry import Box, Path

_LINE, _SOLID = -1, 0  # in place of a fill: an open stroke; black with no outline

Layers = list[tuple[int, str]]

_MOUSE: Layers = [
    (0xD0D0D6, "O 25 33 18 18 O 75 33 18 18"),
    (0xF7B9C4, "O 25 33 10 10 O 75 33 10 10"),
    (0xD0D0D6, "M 50 32 C 72 32 82 48 76 64 C 72 76 58 90 50 90 C 42 90 28 76 24 64 "
     "C 18 48 28 32 50 32 Z"),
    (_SOLID, "O 40 58 3.6 4.4 O 60 58 3.6 4.4 O 50 81 5.5 4.5"),
    (_LINE, "M 37 74 14 70 M 38 79 18 84 M 63 74 86 70 M 62 79 82 84"),
]  # fmt: skip
_CHEESE: Layers = [
    (0xFFE27A, "M 9 50 58 19 Q 84 24 91 44 Z"),
    (0xFFCF3F, "M 9 50 91 44 91 72 11 78 Z"),
    (0xE0A21B, "O 29 63 7 6.5 O 54 66 4.5 4.5 O 74 57 7.5 7 O 60 34 8 4"),
]
_BEE: Layers = [
    (0xDDF1FB, "M 46 44 C 18 30 26 6 42 12 C 50 16 52 32 46 44 Z "
     "M 50 44 C 46 22 60 6 70 16 C 78 26 64 40 50 44 Z"),
    (_SOLID, "M 16 55 2 61 16 67 Z"),
    (0xFFCF3F, "O 52 61 38 24"),
    (_SOLID, "M 27 43 37 39 Q 30 61 37 83 L 27 79 Q 21 61 27 43 Z "
     "M 47 37 57 37 Q 50 61 57 85 L 47 85 Q 40 61 47 37 Z O 74 56 3.6 4.2"),
    (_LINE, "M 68 68 Q 75 74 82 67 M 74 41 Q 76 30 84 28"),
]  # fmt: skip
_FLOWER: Layers = [
    (_LINE, "M 50 56 50 97"),
    (0x86C96B, "M 50 90 Q 54 70 78 74 Q 72 94 50 90 Z M 50 90 Q 46 72 24 76 Q 30 94 50 90 Z"),
    (0xF7A8C0, "O 50 17 13 13 O 70 31 13 13 O 62 54 13 13 O 38 54 13 13 O 30 31 13 13"),
    (0xFFCF3F, "O 50 37 12 12"),
]
_ROCKET: Layers = [
    (0xFFCF3F, "M 40 74 60 74 Q 60 88 50 98 Q 40 88 40 74 Z"),
    (0xF0644B, "M 36 48 Q 18 60 20 84 L 38 72 Z M 64 48 Q 82 60 80 84 L 62 72 Z"),
    (0xF4F4F6, "M 50 3 C 70 20 70 52 62 75 L 38 75 C 30 52 30 20 50 3 Z"),
    (0xF0644B, "M 50 3 Q 59 11 62.5 23 L 37.5 23 Q 41 11 50 3 Z"),
    (0x9ED4F2, "O 50 42 9 9"),
]
_PLANET: Layers = [
    (0xFFE27A, "M 4 64 C -2 50 86 22 96 36 C 102 50 14 78 4 64 Z"),
    (0xF5A25D, "O 50 50 30 30"),
    (0xFFE27A, "M 4 64 16 57 C 26 63 74 48 84 38 L 96 36 C 100 52 16 80 4 64 Z"),
    (0xE0803A, "O 42 35 5 5 O 59 33 3 3"),
]
_RABBIT: Layers = [
    (0xFFFFFF, "M 34 48 C 20 24 26 4 35 6 C 46 8 48 30 46 46 Z "
     "M 66 48 C 80 24 74 4 65 6 C 54 8 52 30 54 46 Z"),
    (_LINE, "M 39 38 Q 34 26 35 18 M 61 38 Q 66 26 65 18"),
    (0xFFFFFF, "O 50 67 30 26"),
    (_SOLID, "O 39 62 3.4 4.2 O 61 62 3.4 4.2 M 45 70 55 70 50 76 Z"),
    (_LINE, "M 41 80 Q 47 84 50 76 Q 53 84 59 80 M 30 73 14 71 M 70 73 86 71"),
]  # fmt: skip
_CARROT: Layers = [
    (0x86C96B, "M 62 36 Q 48 16 60 5 Q 72 16 62 36 Z M 64 38 Q 84 52 95 40 Q 84 28 64 38 Z "
     "M 62 38 Q 64 16 84 16 Q 84 36 62 38 Z"),
    (0xF79A3E, "M 17 83 C 22 64 34 42 46 33 C 58 26 74 42 67 54 C 58 66 36 78 17 83 Z"),
    (_LINE, "M 38 43 47 51 M 50 68 43 61 M 27 62 33 67"),
]  # fmt: skip
_CAT: Layers = [
    (0xF5B56B, "M 20 14 42 28 Q 50 26 58 28 L 80 14 82 48 C 90 74 70 88 50 88 "
     "C 30 88 10 74 18 48 Z"),
    (_SOLID, "O 36 52 3.8 5 O 64 52 3.8 5 M 45 62 55 62 50 68 Z"),
    (_LINE, "M 40 73 Q 47 77 50 68 Q 53 77 60 73 M 28 64 5 61 M 29 70 10 75 M 72 64 95 61 "
     "M 71 70 90 75 M 45 30 46 38 M 55 30 54 38"),
]  # fmt: skip
_FISH: Layers = [
    (0x5FB3E4, "M 70 50 93 30 Q 86 50 93 70 Z M 34 30 Q 46 12 62 20 L 58 36 Z"),
    (0x9ED4F2, "M 4 50 C 18 20 58 20 76 50 C 58 80 18 80 4 50 Z"),
    (_SOLID, "O 22 46 3.6 3.6"),
    (_LINE, "M 33 35 Q 41 50 33 65 M 48 41 Q 55 50 48 59"),
]

ICONS: dict[str, tuple[Layers, Layers]] = {
    "mouse": (_MOUSE, _CHEESE),
    "bee": (_BEE, _FLOWER),
    "rocket": (_ROCKET, _PLANET),
    "rabbit": (_RABBIT, _CARROT),
    "cat": (_CAT, _FISH),
}


@lru_cache(maxsize=64)
def icon(pair: str, end: int, line: float) -> Stamp:
    shapes = []
    for fill, text in ICONS[pair][end]:
        path = Path.parse(text)
        if fill == _SOLID:
            shapes.append(Shape(path, fill=BLACK))
        else:
            shapes.append(Shape(path, None if fill == _LINE else rgb(fill), BLACK, line))
    return Stamp(shapes, Box(-10, -10, 110, 110))
