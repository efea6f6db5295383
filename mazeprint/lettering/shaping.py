"""One line of text to glyphs: font fallback, right-to-left order, joining and kerning."""

import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, groupby, pairwise, repeat
from operator import attrgetter
from typing import Any, NamedTuple

import uharfbuzz as hb

from mazeprint.errors import InputError, quoted
from mazeprint.geometry import Path
from mazeprint.lettering.characters import clean, graphemes, is_invisible
from mazeprint.lettering.faces import EM, EMOJI, SANS_BOLD, SPARE, Face, FaceKey, load

Font = tuple[FaceKey, ...]
"""Faces in the order in which they are tried."""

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


@lru_cache(maxsize=4096)
def shape(text: str, font: Font) -> Line:
    text = clean(text)
    glyphs: list[Glyph] = []
    placed: list[tuple[Any, bool]] = []
    pen, plain = 0, True
    for piece, key, level in _runs(text, font):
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


def borrowed_fonts(text: str, font: Font) -> list[Face]:
    """The system's fonts that `text` needs. Raises if no font has some character."""
    keys = set(_faces(clean(text), font)) - {*font, *SPARE, EMOJI}
    return sorted(map(load, keys), key=lambda face: face.name)


def is_right_to_left(text: str) -> bool:
    kinds = (unicodedata.bidirectional(character) for character in text)
    return next((kind != "L" for kind in kinds if kind in ("L", "R", "AL")), False)


@lru_cache(maxsize=8192)
def _has(key: FaceKey, character: str) -> bool:
    return is_invisible(character) or load(key).has(character)


def covers(key: FaceKey, text: str) -> bool:
    return all(map(_has, repeat(key), text))


def _spares(cluster: str) -> Font:
    """Symbol fonts have a few emoji too, but a title's should all be in one style."""
    return (EMOJI, *SPARE) if cluster >= "\u2600" else (*SPARE, EMOJI)


def _faces(text: str, font: Font) -> list[FaceKey]:
    """The face of each character. One face for the whole line looks best, so that comes first."""
    for key in font:
        if covers(key, text):
            return [key] * len(text)
    from mazeprint.lettering.system import find_face

    clusters = graphemes(text)
    own = {c: next((key for key in font if covers(key, c)), None) for c in clusters}
    lacking = "".join(c for cluster, key in own.items() if not key for c in cluster)
    visible = "".join(c for c in lacking if not is_invisible(c))
    bold = SANS_BOLD in font
    for cluster, found in own.items():
        if not found:
            own[cluster] = (
                next((key for key in _spares(cluster) if covers(key, cluster)), None)
                or find_face(visible, bold)
                or find_face("".join(c for c in cluster if not is_invisible(c)), bold)
            )
    faces = []
    for cluster in clusters:
        face = own[cluster]
        if face is None:
            odd = next((c for c in cluster if not covers(font[-1], c)), cluster[0])
            name = unicodedata.name(odd, "unnamed character")
            raise InputError(
                f"no font has {odd} (U+{ord(odd):04X}, {name}) in {quoted(text)}. "
                "Remove it, or give a font that has it with --font FILE."
            )
        faces += [face] * len(cluster)
    return faces


def _runs(text: str, font: Font) -> list[tuple[str, FaceKey, int]]:
    """Pieces of one face, script and direction, in the order in which they stand on the page."""
    faces = _faces(text, font)
    if text.isascii() and len(set(faces)) == 1:
        return [(text, faces[0], 0)]
    traits = zip(text, faces, _levels(text), _scripts(text), strict=True)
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
    scripts, current = [], ""
    for character in text:
        if unicodedata.category(character) in ("Lu", "Ll", "Lo"):
            current = unicodedata.name(character, "?").split()[0]
        scripts.append(current)
    return scripts


def _levels(text: str) -> list[int]:
    """Each character's depth by the Unicode bidirectional algorithm: odd is right to left."""
    if not any(unicodedata.bidirectional(c) in ("R", "AL", "AN") for c in text):
        return [0] * len(text)
    from bidi import algorithm as bidi

    # The algorithm drops joiners; a combining mark in their place keeps the count.
    stand_in = "".join("\u0300" if unicodedata.bidirectional(c) in ("BN", "") else c for c in text)
    state = bidi.get_empty_storage()
    state["base_level"] = int(is_right_to_left(text))
    state["base_dir"] = "LR"[state["base_level"]]
    bidi.get_embedding_levels(stand_in, state)
    bidi.explicit_embed_and_overrides(state, False)
    bidi.resolve_weak_types(state, False)
    bidi.resolve_neutral_types(state, False)
    bidi.resolve_implicit_levels(state, False)
    levels: list[int] = [entry["level"] for entry in state["chars"]]
    opened = []
    for place, character in enumerate(text):  # the library does not pair brackets
        if character in "([{":
            opened.append(place)
        elif character in ")]}" and opened:
            levels[place] = levels[opened.pop()]
    return levels
