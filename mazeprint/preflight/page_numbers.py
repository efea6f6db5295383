"""Finding a book's page numbers among its other numbers, and whether they run in order."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise, product
from typing import NamedTuple

from mazeprint.geometry import INCH, Box
from mazeprint.preflight.findings import Advice, Remark, finding, unchecked

_NUMBER = re.compile(r"\W*(?:(?:page|p\.|seite|página)\s*)?(\d{1,4})\W*", re.IGNORECASE)
FURTHEST = 1.5 * INCH  # from the top or the bottom
_TALLEST = 13  # points: the digits of 18 pt type
_LEAST_RUN = 3
_LEAST_SHARE = 1 / 3  # of the pages: with blank backs, under half are numbered
_OUTER = "left", "right"
_SIDES = ("centre", "centre"), _OUTER, ("right", "right")
"""Where page numbers stand, on even pages and on odd ones."""


class Piece(NamedTuple):
    """Some text that stands together on one line."""

    text: str
    box: Box


class Number(NamedTuple):
    """One that could be a page number."""

    value: int
    at_foot: bool
    side: str
    """left, centre or right."""
    alone: bool
    """On its line."""


def outer_numbers(pieces: Sequence[Piece], page: Box, inked: Box) -> Iterator[Number]:
    """The small numbers in a page's first and last lines, if those are near its edge."""
    for at_foot in (True, False) if pieces else ():
        last = (max if at_foot else min)(pieces, key=lambda piece: piece.box.centre[1]).box
        line = [piece for piece in pieces if last.top <= piece.box.centre[1] <= last.bottom]
        for text, box in line:
            gap = page.bottom - box.top if at_foot else box.bottom - page.top
            number = _NUMBER.fullmatch(text)
            # One with art beyond it belongs to that art, as a label in a maze does.
            beyond = inked.bottom - box.bottom if at_foot else box.top - inked.top
            if number and gap < FURTHEST and box.height <= _TALLEST and beyond < _TALLEST:
                third = min(2, max(0, int(3 * (box.centre[0] - page.left) / page.width)))
                side = ("left", "centre", "right")[third]
                yield Number(int(number[1]), at_foot, side, len(line) == 1)


def judge_page_numbers(pages: Sequence[Sequence[Number]]) -> Iterator[Remark]:
    runs_at = {place: _runs(pages, *place) for place in product((True, False), _SIDES)}
    (at_foot, sides), runs = max(runs_at.items(), key=lambda item: sum(map(len, item[1])))
    if sum(map(len, runs)) < _LEAST_SHARE * len(pages):
        yield unchecked("the order of page numbers, as none were found")
        return
    steps = ((before[-1], after[0]) for before, after in pairwise(runs))
    if back := [(page, old, new) for (_, old), (page, new) in steps if new <= old]:
        found = finding(
            "page-numbers",
            [page for page, _, _ in back],
            "the numbers restart: {new} comes after {old}",
            "page numbers run in order",
            old=back[0][1],
            new=back[0][2],
        )
        # At the head of every page, in one place, they could be the puzzles' numbers.
        yield found if at_foot or sides == _OUTER else Advice(found)


def _runs(
    pages: Sequence[Sequence[Number]], at_foot: bool, sides: tuple[str, str]
) -> list[list[tuple[int, int]]]:
    """Pages and their numbers in one place, for as long as the two rise in step.

    Only at the outer corners may a number share its line, with a running head. A puzzle's number
    shares its line with a caption, but does not change sides from page to page.
    """
    numbered = (
        (page, number.value)
        for page, numbers in enumerate(pages, 1)
        for number in numbers
        if (number.at_foot, number.side) == (at_foot, sides[page % 2])
        and (number.alone or sides == _OUTER)
    )
    runs = (list(run) for _, run in groupby(numbered, lambda pair: pair[1] - pair[0]))
    return [run for run in runs if len(run) >= _LEAST_RUN]
