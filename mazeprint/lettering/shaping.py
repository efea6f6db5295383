"""One line of text to glyphs: font fallback, right-to-left order, joining and kerning."""

import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, groupby, pairwise
from operator import attrgetter
from typing import Any, NamedTuple

import uharfbuzz as hb

from mazeprint.geometry import Path
from mazeprint.lettering.characters import clean
from mazeprint.lettering.directions import (
    Levels,
    WrappedLine,
    is_right_to_left,
    levels_of,
    outline_levels,
)
from mazeprint.lettering.faces import EM, FaceKey, Font, load
from mazeprint.lettering.fallback import borrowed_fonts, covers, faces_for

__all__ = [
    "Cluster", "Font", "Glyph", "Line", "borrowed_fonts", "covers", "is_right_to_left", "shape",
    "shape_outline",
]  # fmt: skip

# Ligatures would make "fi" one glyph, and harm searching.
_FEATURES = {"liga": False, "clig": False}


class Glyph(NamedTuple):
    face: FaceKey
    number: int
    x: int
    y: int
    text: str


class Cluster(NamedTuple):
    """The glyphs that together stand for some characters: a syllable, or a letter and its marks."""

    glyphs: tuple[Glyph, ...]
    x: int
    advance: int
    backward: bool

    @property
    def text(self) -> str:
        return self.glyphs[0].text


class Line(NamedTuple):
    """Glyphs from left to right, in thousandths of the type size."""

    glyphs: tuple[Glyph, ...]
    advance: int
    clusters: tuple[Cluster, ...] = ()
    """Left empty where each glyph is one character, and stands on the baseline."""

    def width(self, size: float) -> float:
        return self.advance * size / EM

    def outline(self) -> Path:
        path = Path()
        for glyph in self.glyphs:
            path.append(load(glyph.face).outline(glyph.number), glyph.x, -glyph.y)
        return path


def shape(text: str, font: Font) -> Line:
    return _shaped(text, font, text.levels if isinstance(text, WrappedLine) else None)


def shape_outline(word: str, font: Font) -> Line:
    """For a word that a maze is cut from, or hides."""
    return _shaped(word, font, outline_levels(clean(word)))


@lru_cache(maxsize=4096)
def _shaped(text: str, font: Font, levels: Levels | None) -> Line:
    text = clean(text)
    glyphs: list[Glyph] = []
    placed: list[tuple[Any, bool]] = []
    pen, plain = 0, True
    for piece, key, level in _runs(text, font, levels):
        buffer = hb.Buffer()
        buffer.add_codepoints([ord(character) for character in piece])
        buffer.direction = "rtl" if level % 2 else "ltr"
        buffer.language = "en"  # or HarfBuzz asks the locale, and machines would differ
        buffer.flags = hb.BufferFlags.REMOVE_DEFAULT_IGNORABLES
        buffer.guess_segment_properties()
        hb.shape(load(key).font, buffer, _FEATURES)
        infos = buffer.glyph_infos
        texts = _texts(piece, [info.cluster for info in infos])
        positions = buffer.glyph_positions or ()
        placed.append((positions, bool(level % 2)))
        plain = plain and (texts is piece or all(len(each) == 1 for each in texts))
        for info, at, stands_for in zip(infos, positions, texts, strict=True):
            glyphs.append(Glyph(key, info.codepoint, pen + at.x_offset, at.y_offset, stands_for))
            pen += at.x_advance
    plain = plain and not any(map(attrgetter("y"), glyphs))
    return Line(tuple(glyphs), pen, () if plain else _clusters(glyphs, placed))


def _clusters(glyphs: list[Glyph], placed: list[tuple[Any, bool]]) -> tuple[Cluster, ...]:
    """`placed` has each run's positions from HarfBuzz, and whether it is right to left."""
    pens = [0, *accumulate(at.x_advance for positions, _ in placed for at in positions)]
    backward = [flag for positions, flag in placed for _ in positions]
    firsts = [place for place, glyph in enumerate(glyphs) if glyph.text]
    return tuple(
        Cluster(tuple(glyphs[a:b]), pens[a], pens[b] - pens[a], backward[a])
        for a, b in pairwise([*firsts, len(glyphs)])
    )


def _texts(piece: str, clusters: list[int]) -> Sequence[str]:
    """What each glyph stands for. Of several glyphs for one cluster, the first has it all."""
    if clusters == list(range(len(piece))):
        return piece
    unclaimed = {a: piece[a:b] for a, b in pairwise([*sorted(set(clusters)), len(piece)])}
    return [unclaimed.pop(cluster, "") for cluster in clusters]


def _runs(text: str, font: Font, levels: Levels | None) -> list[tuple[str, FaceKey, int]]:
    """Pieces of one face, script and direction, in the order in which they stand on the page."""
    faces = faces_for(text, font)
    if text.isascii() and len(set(faces)) == 1 and not any(levels or ()):
        return [(text, faces[0], 0)]
    traits = zip(text, faces, levels or levels_of(text), _scripts(text), strict=True)
    runs = [
        ("".join(item[0] for item in group), face, level)
        for (face, level, _), group in groupby(traits, key=lambda item: item[1:])
    ]
    for depth in range(max((run[2] for run in runs), default=0), 0, -1):
        reordered = []
        for deep, group in groupby(runs, key=lambda run: run[2] >= depth):
            reordered += list(group)[:: -1 if deep else 1]
        runs = reordered
    return runs


def _scripts(text: str) -> list[str]:
    """What is no letter goes with the letter before it."""
    scripts, current = [], ""
    for character in text:
        if unicodedata.category(character) in ("Lu", "Ll", "Lo"):
            current = _script(character)
        scripts.append(current)
    return scripts


def _script(letter: str) -> str:
    if letter in "ªºµ":  # printed codes depend on these not being kerned with their neighbours
        return letter
    if letter < "\u0250":  # Latin text need not wait for the tables to load
        return "Latn"
    from fontTools.unicodedata import script

    return str(script(letter))
