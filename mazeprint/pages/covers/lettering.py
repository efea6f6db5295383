"""A cover's words: as large as their place allows, and edged to read on any ground."""

import re
from collections.abc import Sequence
from itertools import cycle
from typing import NamedTuple

from mazeprint.drawing.marks import Colour, Group, Mark, Shape, Text
from mazeprint.drawing.text import Align, Type
from mazeprint.geometry import Box
from mazeprint.lettering.faces import EM
from mazeprint.lettering.shaping import Line

_MOST_GROWTH = 1.5  # of a short line, beside the longest
_WORTH_OF_A_BREAK = 0.96  # one more line must gain at least this much in size
_GAP = 0.13  # ems between the ink of two lines


class Edge(NamedTuple):
    """A stroke round letters, drawn out downward by `depth`. Both lengths are in ems."""

    colour: Colour
    width: float
    depth: float = 0


def _ink(line: Line) -> Box:
    contours = line.outline().contours()
    return Box.holding([(0, 0), *((x / EM, y / EM) for contour in contours for x, y in contour)])


def ink_of(text: str, kind: Type) -> Box:
    """In ems. Accents and the marks of some scripts stand far above and below a line."""
    return _ink(kind.at(text, 0, 0).line)


def top_of(text: Text) -> float:
    return text.y + text.size * _ink(text.line).top


def _lines(text: str, kind: Type, box: Box) -> list[str]:
    """Broken where the type can be largest, also after the hyphen of a compound."""
    parted = text if "- " in text else re.sub(r"(?<=[^\W\d]{4}-)(?=[^\W\d]{4})", " ", text)
    best, largest = [text], 0.0
    width, narrowest = kind.width(parted) + 1, kind.widest_word(parted)
    while True:
        lines = kind.wrap(parted, max(width, narrowest) + 0.01)
        across = min(kind.size, kind.size * box.width / max(1, *map(kind.width, lines)))
        down = box.height / (0.9 * len(lines))
        if (worth := min(across, down) * _WORTH_OF_A_BREAK ** len(lines)) > largest:
            best, largest = lines, worth
        if width <= narrowest or down < across:
            return best if parted == text else [line.replace("- ", "-") for line in best]
        width *= 0.93


def headline(
    text: str, kind: Type, box: Box, align: Align = "centre", even: bool = False, sink: float = 0.5
) -> list[Text]:
    """Lines stacked by their ink, up to the size of `kind`. Short ones grow, unless `even`."""
    if not text.strip():
        return []
    lines = _lines(text, kind, box)
    fits = [min(kind.size, kind.size * box.width / max(1, kind.width(line))) for line in lines]
    sizes = [min(fit, min(fits) * (1 if even else _MOST_GROWTH)) for fit in fits]
    inks = [ink_of(line, kind) for line in lines]
    if even:
        inks = [inks[0].joined(*inks)] * len(inks)
    else:  # edged letters may tuck under the tails of the line above
        inks[:-1] = [ink._replace(bottom=0.8 * ink.bottom) for ink in inks[:-1]]
    gap = _GAP * min(sizes)
    height = sum(ink.height * size + gap for ink, size in zip(inks, sizes, strict=True)) - gap
    scale = min(1, box.height / max(height, 1))
    if min(sizes) * scale < 9:  # a word must be cut, or the text refused
        return texts_of(kind.block(text, box, align))
    y, texts = box.top + sink * (box.height - scale * height), []
    for line, ink, size in zip(lines, inks, sizes, strict=True):
        texts.append(kind.sized(size * scale).across(line, box, y - ink.top * size * scale, align))
        y += (ink.height * size + gap) * scale
    return texts


def texts_of(marks: Sequence[Mark]) -> list[Text]:
    return [mark for mark in marks if isinstance(mark, Text)]


def edges(texts: Sequence[Text], *layers: Edge) -> list[Mark]:
    """What goes under the letters, from the outermost layer in."""
    marks: list[Mark] = []
    outlines = [text.line.outline().rounded() for text in texts]
    for colour, width, depth in layers:
        for text, outline in zip(texts, outlines, strict=True):
            rim = Shape(outline, colour, colour, width * EM)
            for drop in sorted({0, depth / 2, depth}):
                marks.append(Group([rim], text.x, text.y + drop * text.size, text.size / EM))
    return marks


def line_by_line(texts: Sequence[Text], colours: Sequence[Colour]) -> list[Text]:
    return [text._replace(colour=colour) for text, colour in zip(texts, cycle(colours))]


def letter_by_letter(texts: Sequence[Text], colours: Sequence[Colour]) -> list[Text]:
    """A line whose letters join or carry marks keeps to one colour."""
    turns, letters = cycle(colours), []
    for text in texts:
        if text.line.clusters:
            letters.append(text._replace(colour=next(turns)))
            continue
        for glyph in text.line.glyphs:
            line = text.line._replace(glyphs=(glyph._replace(x=0),))
            colour = next(turns) if glyph.text.strip() else text.colour
            letters.append(Text(line, text.x + glyph.x * text.size / EM, text.y, text.size, colour))
    return letters
