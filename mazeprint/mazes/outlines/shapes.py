"""The built-in outlines, and outlines made of letters."""

from functools import lru_cache

from mazeprint.emoji.catalogue import PICTURE
from mazeprint.errors import InputError, quoted, unknown
from mazeprint.geometry import Path
from mazeprint.lettering.faces import SANS_BOLD
from mazeprint.lettering.shaping import Font, Line, shape_outline
from mazeprint.mazes.outlines.stencil import Stencil

TEXT = "text:"
MOST_LETTERS = 12
_LETTER_SPACE = 50

# Clockwise contours fill and anticlockwise ones cut out.
# Codes store a shape's place in this table: add at the end, and never redraw one.
SHAPES = {
    "circle": "O 50 50 50 50",
    "heart": "M 50 92 C 30 74 0 56 0 28 C 0 -4 40 -10 50 22 C 60 -10 100 -4 100 28 "
    "C 100 56 70 74 50 92 Z",
    "star": "M 50 0 65 31 100 36 75 61 81 95 50 79 19 95 25 61 0 36 35 31 Z",
    "diamond": "M 50 0 100 58 50 116 0 58 Z",
    "hexagon": "M 50 0 100 29 100 87 50 116 0 87 0 29 Z",
    "triangle": "M 50 0 100 90 0 90 Z",
    "cross": "M 31 0 69 0 69 31 100 31 100 69 69 69 69 100 31 100 31 69 0 69 0 31 31 31 Z",
    "moon": "M 80 6 C 26 8 26 92 80 94 C 44 112 0 90 0 50 C 0 10 44 -12 80 6 Z",
    "house": "M 50 0 100 50 88 50 88 100 60 100 60 75 40 75 40 100 12 100 12 50 0 50 Z "
    "M 42 36 42 50 58 50 58 36 Z",
    "tree": "M 50 0 76 32 63 32 89 64 73 64 100 98 61 98 61 118 39 118 39 98 0 98 27 64 "
    "11 64 37 32 24 32 Z",
    "fish": "M 0 36 C 14 -6 54 -8 76 26 L 100 6 94 36 100 66 76 46 C 54 80 14 78 0 36 Z "
    "M 17 25 17 34 26 34 26 25 Z",
    "cat": "M 4 0 34 21 66 21 96 0 96 42 C 110 76 82 96 50 96 C 18 96 -10 76 4 42 Z "
    "M 24 44 24 57 36 57 36 44 Z M 64 44 64 57 76 57 76 44 Z M 42 66 50 77 58 66 Z",
    "butterfly": "M 50 26 C 62 0 100 -12 100 16 C 100 34 92 44 76 48 C 98 58 94 88 74 88 "
    "C 62 88 54 78 50 66 C 46 78 38 88 26 88 C 6 88 2 58 24 48 C 8 44 0 34 0 16 "
    "C 0 -12 38 0 50 26 Z",
    "rocket": "M 42 0 C 62 18 70 40 68 76 L 84 96 84 122 62 108 54 108 54 118 30 118 30 108 "
    "22 108 0 122 0 96 16 76 C 14 40 22 18 42 0 Z M 42 36 Q 32 36 32 46 Q 32 56 42 56 "
    "Q 52 56 52 46 Q 52 36 42 36 Z",
    "flower": "O 50 17 17 17 O 83 41 17 17 O 71 80 17 17 O 29 80 17 17 O 17 41 17 17 "
    "O 50 52 28 28 M 50 42 Q 40 42 40 52 Q 40 62 50 62 Q 60 62 60 52 Q 60 42 50 42 Z",
    "apple": "M 50 30 C 78 12 102 32 98 62 C 94 92 76 116 50 106 C 24 116 6 92 2 62 "
    "C -2 32 22 12 50 30 Z M 44 34 C 42 12 54 0 76 0 C 74 12 66 18 56 18 L 56 34 Z",
    "egg": "M 42 0 C 66 0 84 40 84 68 C 84 94 66 110 42 110 C 18 110 0 94 0 68 C 0 40 18 0 42 0 Z",
    "car": "M 0 50 0 30 Q 0 24 14 23 L 26 0 64 0 78 22 Q 100 24 100 34 L 100 50 Z "
    "O 24 52 12 12 O 76 52 12 12",
}


@lru_cache(maxsize=128)  # room for all of a topic's outlines
def stencil_of(name: str, font: Font = (SANS_BOLD,)) -> Stencil:
    if name.startswith(PICTURE):
        from mazeprint.mazes.outlines.from_pictures import picture_stencil

        return picture_stencil(name.removeprefix(PICTURE))
    if not name.startswith(TEXT):
        if name not in SHAPES:
            raise unknown("shape", name, [*SHAPES, "text:WORD", "picture:NAME"])
        return Stencil.filling(Path.parse(SHAPES[name]))
    word = name.removeprefix(TEXT)
    line = shape_outline(word, font) if len(word) <= MOST_LETTERS else Line((), 0)
    if word.isascii():  # other scripts may join their letters
        spaced = (g._replace(x=g.x + i * _LETTER_SPACE) for i, g in enumerate(line.glyphs))
        line = line._replace(glyphs=tuple(spaced))
    outline = line.outline()
    if not outline.letters:
        raise InputError(
            "{name} cannot be a shape",
            "give 1 to {most} letters",
            name=quoted(name),
            most=MOST_LETTERS,
        )
    return Stencil.filling(outline)
