"""The picture that a route is to draw."""

import math
from functools import lru_cache
from itertools import product

from mazeprint.errors import InputError, quoted
from mazeprint.geometry import Box, Path, Point
from mazeprint.lettering.characters import graphemes
from mazeprint.lettering.faces import SANS_BOLD
from mazeprint.lettering.shaping import Font, covers, shape_outline
from mazeprint.mazes.grids.lattice import OUTSIDE, Lattice
from mazeprint.mazes.outlines.shapes import MOST_LETTERS, TEXT, stencil_of
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.mazes.recipe import Recipe

_WIDEST_ROW = 2900  # or the strokes of letters would be thinner than the two cells of a route
_LETTER_SPACE = 85
_ROW_SPACE = 160
_BOLDER = 10, 20  # across and down
_BORROWED_BOLDER = 20, 20  # a font of the system's is seldom bold
_MARGIN = 0.045


@lru_cache(maxsize=64)
def hidden_stencil(name: str, font: Font = (SANS_BOLD,)) -> Stencil:
    """A word is set in short rows, with a margin round it."""
    if not name.startswith(TEXT):
        return stencil_of(name)
    word, whole, top = name.removeprefix(TEXT), Path(), 0.0
    bolder = _BOLDER if covers(SANS_BOLD, word) else _BORROWED_BOLDER
    for row in _rows(word, font) if len(word) <= MOST_LETTERS else ():
        line = shape_outline(row, font)
        if all(letter < "\u0590" for letter in row):  # later scripts may join their letters
            spaced = (g._replace(x=g.x + at * _LETTER_SPACE) for at, g in enumerate(line.glyphs))
            line = line._replace(glyphs=tuple(spaced))
        if (outline := line.outline()).letters:
            box = Box.holding([point for contour in outline.contours() for point in contour])
            for across, down in product(*((-more, more) for more in bolder)):
                whole.append(outline, across - box.centre[0], down + top - box.top)
            top += box.height + _ROW_SPACE
    if not whole.letters:
        raise InputError(
            "{name} cannot be hidden",
            "give 1 to {most} letters",
            name=quoted(name),
            most=MOST_LETTERS,
        )
    return _with_margin(Stencil.filling(whole))


def _rows(word: str, font: Font) -> list[str]:
    def width(text: str) -> float:
        return shape_outline(text, font).width(1000)

    if width(word) <= _WIDEST_ROW or any("\u0600" <= letter < "\u0780" for letter in word):
        return [word]  # Arabic is never broken inside a word
    parts, letters = word.replace("-", "- ").split(), graphemes(word)
    if len(parts) > 1 and max(map(width, parts)) <= 1.2 * _WIDEST_ROW:
        return parts
    each = math.ceil(len(letters) / math.ceil(width(word) / _WIDEST_ROW))
    return ["".join(letters[at : at + each]).strip() for at in range(0, len(letters), each)]


def _with_margin(stencil: Stencil) -> Stencil:
    width, height, pixels = stencil.width, stencil.height, stencil.pixels
    edge = round(_MARGIN * max(width, height))
    rows = (
        bytes(edge) + pixels[at : at + width] + bytes(edge) for at in range(0, len(pixels), width)
    )
    band = bytes(edge * (width + 2 * edge))
    return Stencil(width + 2 * edge, height + 2 * edge, band + b"".join(rows) + band)


def hidden_cells(recipe: Recipe) -> tuple[bytes, set[int]]:
    """1 for each cell of the picture; and the cells of its eyes and windows."""
    if recipe.mask or not recipe.shape:
        return recipe.mask, set()
    stencil, lattice = hidden_stencil(recipe.shape), recipe.lattice
    picture, holes = stencil.tiles_on(lattice), set[int]()
    for detail in stencil.details_on(lattice):
        # A large one shrinks, so that a wheel keeps its tyre.
        for share in (0.45, 0.3, 0.15, 0):
            size = [
                max(2, round(min(side, 1.5 + share * side)))
                for side in (detail.width, detail.height)
            ]
            rim = _oval(lattice, detail.centre, size[0] + 4, size[1] + 4)
            if all(tile != OUTSIDE and picture[tile] for tile in rim):
                break
        holes |= _oval(lattice, detail.centre, *size) - {OUTSIDE}
    for cell in holes:
        picture[cell] = 0
    return bytes(picture), holes


def _oval(lattice: Lattice, centre: Point, width: int, height: int) -> set[int]:
    left, top = round(centre[0] - width / 2), round(centre[1] - height / 2)
    corners = set(product((0, width - 1), (0, height - 1))) if min(width, height) > 3 else set()
    places = (place for place in product(range(width), range(height)) if place not in corners)
    return {lattice.tile_at(left + x, top + y) for x, y in places}
