"""Questions and their choices as a list that flows down columns."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from mazeprint.drawing.marks import Mark
from mazeprint.drawing.text import ASCENT
from mazeprint.geometry import Box
from mazeprint.kinds.quiz.layout import types
from mazeprint.lettering.directions import is_right_to_left
from mazeprint.lettering.shaping import Font

GUTTER = 1.2  # ems between columns
_NUMBER, _AFTER_NUMBER = 1.3, 0.5  # ems
_LETTER, _BETWEEN_CHOICES = 1.0, 1.1
_APART, _APART_IF_DENSE = 0.6, 0.25  # ems between entries


class Entry(NamedTuple):
    number: str
    question: str
    choices: tuple[tuple[str, str], ...] = ()
    """Each a letter and its answer."""


class ListStyle(NamedTuple):
    font: Font
    size: float
    width: float
    """Of a column."""
    dense: bool = False
    """Whether choices run on after their question, as words do."""

    @property
    def apart(self) -> float:
        return self.size * (_APART_IF_DENSE if self.dense else _APART)


class _Run(NamedTuple):
    text: str
    x: float
    line: int
    bold: bool = False


@lru_cache(maxsize=4096)
def _runs(entry: Entry, style: ListStyle) -> tuple[_Run, ...]:
    """Choices share one line if they all fit on it, and otherwise have one each."""
    (bold, plain), em = types(style.font, style.size), style.size
    number = bold.width(entry.number)
    indent = max(_NUMBER * em, number) + _AFTER_NUMBER * em
    runs = [_Run(entry.number, indent - _AFTER_NUMBER * em - number, 0, bold=True)]
    x, line = indent, 0
    if entry.question:
        lines = plain.wrap(entry.question, style.width - indent)
        runs += [_Run(text, indent, at) for at, text in enumerate(lines)]
        x, line = indent + plain.width(lines[-1]) + _BETWEEN_CHOICES * em, len(lines) - 1
    widths = [plain.width(text) + (_LETTER + _BETWEEN_CHOICES) * em for _, text in entry.choices]
    end = style.width + _BETWEEN_CHOICES * em
    stacked = indent + sum(widths) > end
    for at, ((letter, answer), width) in enumerate(zip(entry.choices, widths, strict=True)):
        begins_line = x + width > end if style.dense else stacked or not at
        if begins_line and x > indent:
            x, line = indent, line + 1
        runs.append(_Run(letter, x, line, bold=True))
        x += _LETTER * em
        lines = plain.wrap(answer, style.width - x + 0.01)
        runs += [_Run(text, x, line + more) for more, text in enumerate(lines)]
        x, line = x + plain.width(lines[-1]) + _BETWEEN_CHOICES * em, line + len(lines) - 1
    return tuple(runs)


def height_of(entry: Entry, style: ListStyle) -> float:
    """With the space that follows it."""
    _, plain = types(style.font, style.size)
    return plain.height(_runs(entry, style)[-1].line + 1) + style.apart


def flowed(heights: Sequence[float], columns: Sequence[Box]) -> list[Box] | None:
    """A place for each entry, none parted between columns. None if they do not all fit."""
    places: list[Box] = []
    for column in columns:
        top = column.top
        while len(places) < len(heights) and top + heights[len(places)] <= column.bottom:
            places.append(column._replace(top=top, bottom=top + heights[len(places)]))
            top = places[-1].bottom
    return places if len(places) == len(heights) else None


class Listing(NamedTuple):
    entries: Sequence[Entry]
    places: Sequence[Box]
    style: ListStyle

    def marks(self) -> Iterator[Mark]:
        bold, plain = types(self.style.font, self.style.size)
        texts = [entry.question or entry.choices[0][1] for entry in self.entries]
        mirrored = 2 * sum(map(is_right_to_left, texts)) > len(texts)
        for entry, place in zip(self.entries, self.places, strict=True):
            for run in _runs(entry, self.style):
                kind = bold if run.bold else plain
                baseline = place.top + kind.size * (ASCENT + run.line * kind.leading)
                if mirrored:
                    yield kind.at(run.text, place.right - run.x, baseline, "right")
                else:
                    yield kind.at(run.text, place.left + run.x, baseline)
