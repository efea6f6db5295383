"""A line of text as signs that stand side by side on its baseline, so that it reads back whole.

Programs that search a PDF take a raised or overlapping glyph for a new word or line. So the
glyphs of a letter with its marks, or of a syllable, are stored in the font as one.
"""

import unicodedata
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from mazeprint.lettering.faces import FaceKey
from mazeprint.lettering.shaping import Cluster, Line

_RIGHT_TO_LEFT_MARK = "\u200f"


class Merged(NamedTuple):
    """A glyph made of others: each one's number and place. With none it is blank."""

    parts: tuple[tuple[int, int, int], ...]
    advance: int


class Sign(NamedTuple):
    """The same fields as a `Glyph`, which serves as a sign in plain text."""

    face: FaceKey
    number: int | Merged
    x: int
    y: int
    text: str


def signs_of(line: Line) -> Iterator[Sign]:
    backward = False
    for cluster in line.clusters:
        first, text = cluster.glyphs[0], cluster.text
        if cluster.backward and not backward and _ends_in_arabic_mark(text):
            text += _RIGHT_TO_LEFT_MARK  # or Poppler moves the mark to the other end of the name
        backward = cluster.backward
        if len(cluster.glyphs) == 1 and not first.y and (len(text) == 1 or not backward):
            yield Sign(*first)
        else:
            yield from _merged(cluster, _from_the_left(text) if backward else [text])


def actual_text(line: Line) -> str:
    """For a line whose glyphs are not its characters one by one.

    Empty where readers do better with the signs alone: PDFium and Poppler turn right-to-left
    ActualText back to front, and PDFium drops emoji from it.
    """
    text = "".join(cluster.text for cluster in line.clusters)
    backward = any(cluster.backward for cluster in line.clusters)
    return "" if backward or max(text) > "\uffff" else text


def _ends_in_arabic_mark(text: str) -> bool:
    return _is_mark(text[-1]) and unicodedata.bidirectional(text[0]) == "AL"


def _from_the_left(text: str) -> list[str]:
    """Marks on one letter keep their order, as PDFium expects. Either order is the same text."""
    runs = [list(run) for _, run in groupby(text, _is_mark)]
    return [c for run in reversed(runs) for c in (run if _is_mark(run[0]) else reversed(run))]


def _is_mark(character: str) -> bool:
    return unicodedata.category(character) == "Mn"


def _merged(cluster: Cluster, texts: list[str]) -> Iterator[Sign]:
    """The first sign has all the ink. Right-to-left text is turned round one character at a time
    when it is read, so there each character needs a sign of its own."""
    parts = tuple((glyph.number, glyph.x - cluster.x, glyph.y) for glyph in cluster.glyphs)
    step = max(0, cluster.advance) // len(texts)
    for place, text in enumerate(texts):
        merged = Merged(() if place else parts, step)
        yield Sign(cluster.glyphs[0].face, merged, cluster.x + place * step, 0, text)
