"""Words and arrows that stand outside a maze's border and name its gaps."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mazeprint.readers.mazes.symbols import ENDS, STARTS, is_prose

_START = "start|entrance|entry|enter|begin|in"
_WORD = rf"(?:[-=]{{0,2}}[>→] ?|[<←][-=]{{0,2}} ?)?\b({_START}|end|finish|exit|goal|out)\b:?"
_LABEL = rf"{_WORD}(?: ?[-=]{{0,2}}[>→]| ?[<←][-=]{{0,2}})?"
_AT_A_MARGIN = re.compile(rf"(?<![^ ]){_LABEL}$|^ *+{_LABEL}", re.IGNORECASE)
_ARROWS = {">→": (1, 0), "<←": (-1, 0), "vV↓": (0, 1), "^↑": (0, -1)}
SIGNS = ENDS + "".join(_ARROWS)


class Label(NamedTuple):
    first: int
    last: int
    line: int
    is_start: bool

    def away_from(self, column: int, line: int) -> int:
        return max(self.first - column, column - self.last, 0) + 2 * abs(line - self.line)

    def is_clear_of(self, row: str) -> bool:
        return self.first >= len(row) or not row[: self.last + 1].strip()


def without_labels(lines: list[str]) -> tuple[list[str], list[Label]]:
    """Spaces take the place of words such as Start and Exit at either end of a line."""
    rest, labels = list(lines), []
    for at, line in enumerate(lines):
        if not is_prose(line) and not re.search(r"\b(in|IN|In)\b", line):
            continue
        found = [_label(word, at) for word in _AT_A_MARGIN.finditer(line)]
        bare = _AT_A_MARGIN.sub(lambda word: " " * len(word[0]), line).rstrip()
        if not found or is_prose(bare):
            continue
        # Within the maze's own columns, "S Start" is a legend and "# Exit" a title.
        beside = [row for row in lines[max(0, at - 1) : at + 2] if row and not is_prose(row)]
        if not bare or any(all(label.is_clear_of(row) for label in found) for row in beside):
            rest[at] = bare
            labels += found
    return rest, labels


def _label(word: re.Match[str], line: int) -> Label:
    is_start = (word[1] or word[2]).lower() in _START.split("|")
    return Label(word.end() - len(word[0].lstrip()), word.end() - 1, line, is_start)


def sign_label(sign: str, column: int, line: int, inward: tuple[int, int]) -> list[Label]:
    """For a letter, or an arrow that points in or out. `inward` is the way to the maze."""
    if sign in ENDS:
        return [Label(column, column, line, sign in STARTS)]
    ways = [way for signs, way in _ARROWS.items() if sign in signs]
    along = [dx * inward[0] + dy * inward[1] for dx, dy in ways]
    return [Label(column, column, line, dot > 0) for dot in along if dot]


def in_labelled_order(
    gaps: Sequence[Sequence[int]], places: Sequence[tuple[int, int]], labels: Sequence[Label]
) -> list[Sequence[int]]:
    """The start's gap first and the goal's last. If both are named, the others are no ends."""
    named: dict[bool, int] = {}
    for label in labels[:20] if gaps else ():
        away, nearest = min((label.away_from(*place), at) for at, place in enumerate(places))
        if away <= 6:
            named[label.is_start] = nearest
    if len(set(named.values())) == 2:
        return [gaps[named[True]], gaps[named[False]]]
    if len(named) > 1:  # both labels name one gap
        return list(gaps)
    rank = {gap: -1 if is_start else 1 for is_start, gap in named.items()}
    return [gaps[at] for at in sorted(range(len(gaps)), key=lambda at: rank.get(at, 0))]
