"""Where the questions of a table begin, below any title and headings."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mazeprint.errors import quoted
from mazeprint.messages import counted
from mazeprint.readers.files.tables import has_letters, key
from mazeprint.readers.lists.columns import cells_in
from mazeprint.readers.questions.vocabulary import is_title, meanings, side

HEADER_WITHIN = 20


class Row(NamedTuple):
    number: int
    cells: list[str]

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def is_asking(self) -> bool:
        return "".join(self.cells).endswith(("?", "？", "؟", "="))

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def is_header(cells: Sequence[str]) -> bool:
    """A word and its translation are none, though both may be headings."""
    kinds = [kind or side(c) for c, kind in zip(cells, meanings(cells[:50]), strict=False)]
    if kinds.count("option") == 1:  # any number or letter could be one
        kinds.remove("option")
    known = set(kinds) - {""}
    sure = known - {"option", "number", "other", "type"}
    return len(sure) > 1 or bool(sure and known - sure and (cells[2:] or "question" in sure))


def is_half_known(cells: Sequence[str]) -> bool:
    """Such as Riddle and Answer, or Word and Opposite."""
    short = all(cell[0].isupper() and cell.count(" ") < 2 for cell in cells if cell)
    known = [*filter(None, meanings(cells))]
    return short and known in (["question"], ["answer"], ["right"], ["front"])


def header_and_body(
    rows: list[Row], named: Sequence[str], notes: list[str]
) -> tuple[list[str], list[Row]]:
    first = next((at for at, row in enumerate(rows) if _may_begin(row, rows[at + 1 : at + 2])), 0)
    at = _header_at(rows, first, named)
    if at is None and first and rows[first - 1].is_asking:
        first -= 1
    if above := rows[: first if at is None else at]:
        more = f" and {counted(len(above) - 1, 'more row')}" * (len(above) > 1)
        notes.append(f"took {quoted(above[0].filled[0].removeprefix('# '))}{more} as a title.")
    header, body = ([], rows[first:]) if at is None else (rows[at].cells, rows[at + 1 :])
    is_plain = is_header(header) and "question" in meanings(header)
    if header and not (named or is_plain):
        notes.append(f"took {quoted(', '.join(filter(None, header)))} as headings.")
    elif not header:
        notes.append(
            f"found no headings, so {quoted(', '.join(rows[first].filled))} is a question. "
            "If those are headings, name them in --question-columns."
        )
    return header, body


def _may_begin(row: Row, below: list[Row]) -> bool:
    """A title or a blank to fill in may have something beside it, as in "Capitals, spring term"."""
    apart = any(b.number > row.number + 1 and len(b.filled) > len(row.filled) for b in below)
    is_label = row.filled[0].endswith(":") and is_title(row.filled[0])
    return (
        bool(row.filled[1:])
        and not is_label
        and not (apart and row.number and "?" not in row.filled[0])
    )


def _header_at(rows: list[Row], first: int, named: Sequence[str]) -> int | None:
    names = {key(name) for name in named if not re.fullmatch(r"\d+|[A-Za-z]", name)}
    for at, row in enumerate(rows[:HEADER_WITHIN]):
        if names and names <= set(map(key, row.cells)):
            return at
        if at == first and is_half_known(row.cells):
            return at
        # Lower down, only below rows that are no part of the same table.
        unlike = all(len(each.filled) != len(row.filled) for each in rows[first + 2 : at])
        if is_header(row.cells) and (at <= first or (unlike and "question" in meanings(row.cells))):
            return at
    return first if _stands_out(rows[first], [row.cells for row in rows[first + 1 :]]) else None


def _stands_out(row: Row, below: list[list[str]]) -> bool:
    """Unknown headings are words above numbers, or capitals above small letters."""
    if not all(has_letters(cell) and not re.search(r"[\d?]", cell) for cell in row.filled):
        return False
    columns = [cells_in(below, column) for column, cell in enumerate(row.cells) if cell]
    capitals = all(cell[0].isupper() for cell in row.filled)
    return any(
        cells[4:] and (not has_letters("".join(cells)) or (capitals and "".join(cells).islower()))
        for cells in columns
    )
