"""What lists of words and of lines share: their sheet, their headings and their column."""

import tomllib
from functools import cache
from pathlib import Path
from typing import NamedTuple

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.lettering.characters import clean
from mazeprint.messages import listed
from mazeprint.readers.files.delimited import Rows
from mazeprint.readers.files.tables import (
    Sheet,
    chosen_sheet,
    column_named,
    key,
    read_sheets,
    shown_column,
)

_HEADER_WITHIN = 10
_MOST_CELLS_AN_ITEM = 10


class Wanted(NamedTuple):
    """What the user said of a file."""

    encoding: str | None = None
    sheet: str | None = None
    column: str | None = None


@cache
def _words() -> dict[str, set[str]]:
    lists = tomllib.loads(Path(__file__).with_name("words.toml").read_text("utf-8"))
    return {kind: set(map(key, text.split(","))) for kind, text in lists.items()}


def is_word(text: str, *kinds: str) -> bool:
    return any(key(text) in _words()[kind] for kind in kinds)


def sheet_of(data: bytes, kind: str, wanted: Wanted, notes: list[str]) -> Sheet:
    """`kind` is word or line. The cells are cleaned."""

    def is_headed(sheet: Sheet) -> bool:
        return any(is_word(cell, kind) for row in sheet.rows[:_HEADER_WITHIN] for cell in row)

    sheets = read_sheets(
        data, wanted.encoding, lambda cell: is_word(cell, kind), notes, kind == "line"
    )
    sheet = chosen_sheet(sheets, wanted.sheet, "--word-sheet", is_headed)
    if sum(sum(map(bool, row)) for row in sheet.rows) > _MOST_CELLS_AN_ITEM * limits.LIST_ITEMS:
        raise InputError(
            f"this is over the limit of {limits.LIST_ITEMS:,} {kind}s. Split the list."
        )
    return sheet._replace(rows=[[clean(cell) for cell in row] for row in sheet.rows])


def cells_in(rows: Rows, column: int) -> list[str]:
    return [row[column] for row in rows if column < len(row) and row[column]]


def columns_in(rows: Rows) -> list[int]:
    return sorted({column for row in rows for column, cell in enumerate(row) if cell})


def header_at(rows: Rows, kind: str, wanted: Wanted) -> int | None:
    """The row that heads several columns. "word, work, world" is no such row."""
    for at, row in enumerate(rows[:_HEADER_WITHIN]):
        filled = [cell for cell in row if cell]
        if len(filled) < 2 or not any(map(any, rows[at + 1 : at + 9])):
            continue
        if wanted.column and not wanted.column.isdigit() and key(wanted.column) in map(key, filled):
            return at
        known = [cell for cell in filled if is_word(cell, kind, "other")]
        own = [cell for cell in filled if is_word(cell, kind)]
        if own and (len(known) > 1 or not own[0].islower()):
            return at
        below = [cell for other in rows[at + 1 :] for cell in other if cell]
        small = len(below) > len(filled) and all(map(str.islower, below))
        if kind == "word" and small and all(map(str.istitle, filled)) and len(rows[at + 1]) > 1:
            return at
    return None


def header_and_rows(rows: Rows, at: int | None) -> tuple[list[str], Rows]:
    return ([], rows) if at is None else (rows[at], rows[at + 1 :])


def chosen_column(rows: Rows, header: list[str], wanted: str) -> int:
    return column_named(wanted, header, _samples(rows, header))


def doubt(rows: Rows, header: list[str], columns: list[int]) -> InputError:
    samples = _samples(rows, header)
    shown = listed(shown_column(column, samples[column]) for column in columns[:30])
    return InputError(f"the list could be in column {shown}. Say which with --word-column.")


def _samples(rows: Rows, header: list[str]) -> list[str]:
    width = max(map(len, [header, *rows]))
    return ["".join(cells_in([header, *rows[:50]], column)[:1]) for column in range(width)]
