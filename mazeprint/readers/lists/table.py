"""What lists of words and of lines share: their vocabulary, and the way to their table."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.messages import Clause, Give, Message
from mazeprint.readers.files.cells import Contents
from mazeprint.readers.tables.headings import heading_row
from mazeprint.readers.tables.sheets import check_count, chosen_sheet, note_hidden_rows, read_sheets
from mazeprint.readers.tables.table import Column, Table, numbered, shown
from mazeprint.readers.tables.vocabulary import Merit, Vocabulary
from mazeprint.versions import FILE_VERSION

_MOST_CELLS_AN_ENTRY = 10


class ListChoices(NamedTuple):
    """What the user said of a file."""

    encoding: str | None = None
    sheet: str | None = None
    column: str | None = None
    version: int = FILE_VERSION


class ListWords(Vocabulary):
    def __init__(self, kind: str) -> None:
        """`kind` is word or line."""
        super().__init__(__file__)
        self.kind = kind

    def meaning(self, heading: str) -> str:
        return next((kind for kind in (self.kind, "other") if self.is_word(heading, kind)), "")

    def merit(self, cells: Sequence[str]) -> Merit | None:
        """Any word may be in a list, so "word, work, world" are no headings."""
        known = [cell for cell in cells if self.meaning(cell)]
        own = [cell for cell in known if self.meaning(cell) == self.kind]
        if cells[1:] and own and (known[1:] or not own[0].islower()):
            return Merit(True, len(known), True)
        return None

    def is_entry(self, text: str) -> bool:
        """A line to print, or two words such as New Year. "Bonus words" is a title."""
        words = re.findall(r"[^\W\d]+|\d+", text[:200])
        telling = [word for word in words if word.isdigit() or self.is_word(word, "title", "word")]
        plural = any(self.is_word(word, "word") and word.endswith("s") for word in words[1:])
        return self.kind == "line" or (len(words) == 2 and not telling[1:] and not plural)

    def is_title(self, text: str) -> bool:
        return not text.isalpha() and super().is_title(text)


def table_of(
    data: bytes, words: ListWords, choices: ListChoices, notes: list[Message]
) -> tuple[Contents, Table]:
    def is_own(cell: str) -> bool:
        return words.meaning(cell) == words.kind

    def is_likely(sheet: Contents) -> bool:
        return any(is_own(cell) for row in sheet.rows[:10] for cell in row)

    sheets = read_sheets(data, choices.encoding, is_own, notes, words.kind == "line")
    sheet = chosen_sheet(sheets, choices.sheet, "word_sheet", is_likely, notes)
    cells = sum(sum(map(bool, row)) for row in sheet.rows)
    check_count(cells // _MOST_CELLS_AN_ENTRY, limits.LIST_ITEMS, Clause("entries"))
    note_hidden_rows(sheet, notes)
    rows = numbered(sheet.rows)
    at = heading_row(rows, words, [choices.column] if choices.column else [])
    if at is None or not rows[at + 1 :]:
        return sheet, Table(None, rows, words.meaning)
    return sheet, Table(rows[at], rows[at + 1 :], words.meaning)


def unsure(table: Table, columns: list[Column]) -> InputError:
    return table.doubt(
        "the list could be in column {columns}",
        Give("word_column", "COLUMN"),
        option="word_column",
        columns=shown(columns),
    )
