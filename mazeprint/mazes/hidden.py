"""The picture that a route is to draw."""

from functools import lru_cache

from mazeprint.errors import InputError, quoted
from mazeprint.geometry import Box, Path
from mazeprint.lettering.characters import graphemes
from mazeprint.lettering.faces import SANS_BOLD
from mazeprint.lettering.shaping import Font, shape
from mazeprint.mazes.outlines.shapes import MOST_LETTERS, TEXT, stencil_of
from mazeprint.mazes.outlines.stencil import Stencil

_MOST_IN_ROW = 5  # or the strokes of letters would be thinner than the two cells of a route
_LETTER_SPACE = 70
_ROW_SPACE = 140
_MARGIN = 0.045


@lru_cache(maxsize=64)
def hidden_stencil(name: str, font: Font = (SANS_BOLD,)) -> Stencil:
    """A word is set in short rows, with a margin round it."""
    if not name.startswith(TEXT):
        return stencil_of(name)
    word, whole, top = name.removeprefix(TEXT), Path(), 0.0
    for row in _rows(word) if len(word) <= MOST_LETTERS else ():
        line = shape(row, font)
        if all(letter < "\u0590" for letter in row):  # later scripts may join their letters
            spaced = (g._replace(x=g.x + at * _LETTER_SPACE) for at, g in enumerate(line.glyphs))
            line = line._replace(glyphs=tuple(spaced))
        if (outline := line.outline()).letters:
            box = Box.holding([point for contour in outline.contours() for point in contour])
            whole.append(outline, -box.centre[0], top - box.top)
            top += box.height + _ROW_SPACE
    if not whole.letters:
        raise InputError(f"{quoted(name)} cannot be hidden. Give 1 to {MOST_LETTERS} letters.")
    return _with_margin(Stencil.filling(whole))


def _rows(word: str) -> list[str]:
    letters = graphemes(word)
    parts = word.replace("-", "- ").split()
    if len(letters) <= _MOST_IN_ROW or any("\u0600" <= letter < "\u0780" for letter in word):
        return [word]  # Arabic is never broken inside a word
    if len(parts) > 1 and all(len(graphemes(part)) <= _MOST_IN_ROW + 1 for part in parts):
        return parts
    rows = -(-len(letters) // _MOST_IN_ROW)
    each = -(-len(letters) // rows)
    return ["".join(letters[at : at + each]).strip() for at in range(0, len(letters), each)]


def _with_margin(stencil: Stencil) -> Stencil:
    width, height, pixels = stencil.width, stencil.height, stencil.pixels
    edge = round(_MARGIN * max(width, height))
    rows = (
        bytes(edge) + pixels[at : at + width] + bytes(edge) for at in range(0, len(pixels), width)
    )
    band = bytes(edge * (width + 2 * edge))
    return Stencil(width + 2 * edge, height + 2 * edge, band + b"".join(rows) + band)
