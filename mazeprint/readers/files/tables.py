"""Any file that holds a list, as rows of text. Formats are told apart by content, not by name."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from mazeprint import limits
from mazeprint.errors import InputError, quoted, unknown
from mazeprint.messages import listed
from mazeprint.readers.files.contents import read_contents
from mazeprint.readers.files.delimited import Rows, delimited


class Sheet(NamedTuple):
    name: str
    """Empty unless it is of a workbook."""
    rows: Rows
    lines: Sequence[str] = ()
    """If it was text: the lines before they were split."""
    delimiter: str = ""


def read_sheets(
    data: bytes,
    encoding: str | None,
    is_heading: Callable[[str], bool],
    notes: list[str],
    sentences: bool = False,
) -> list[Sheet]:
    """Each visible sheet. `is_heading` helps to find the delimiter of a text file.

    With `sentences`, a quotation mark that breaks the rules of CSV shows that it is plain text.
    """
    contents = read_contents(data, encoding, notes)
    if contents.sheets:
        for rows in contents.sheets.values():
            _check_length(sum(map(any, rows)))
        return [Sheet(name, rows) for name, rows in contents.sheets.items()]
    _check_length(contents.text.count("\n", 0, len(contents.text.rstrip("\n,;\t "))))
    lines = contents.text.rstrip("\n ").split("\n")[: limits.LIST_ROWS + 1]
    rows, delimiter = delimited(lines, is_heading, sentences)
    return [Sheet("", rows, lines, delimiter)]


def _check_length(rows: int) -> None:
    if rows > limits.LIST_ROWS:
        raise InputError(f"this is over the limit of {limits.LIST_ROWS:,} rows. Split the list.")


def key(heading: str) -> str:
    """A heading without its case, accents, spaces or punctuation."""
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", heading[:80].casefold()))
    composed = unicodedata.normalize("NFC", plain)
    return "".join(c for c in composed if unicodedata.category(c)[0] in "LMN")


def has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


def chosen_sheet(
    sheets: list[Sheet], wanted: str | None, flag: str, is_likely: Callable[[Sheet], bool]
) -> Sheet:
    """The one that `flag` names, or else the only likely one, or else the only one in use."""
    if wanted and sheets[0].name:
        if match := [sheet for sheet in sheets if key(sheet.name) == key(wanted)]:
            return match[0]
        raise unknown("sheet", wanted, [sheet.name for sheet in sheets])
    used = [sheet for sheet in sheets if any(map(any, sheet.rows))]
    if len(used) > 1 and len(used := [sheet for sheet in used if is_likely(sheet)] or used) > 1:
        names = listed(quoted(sheet.name) for sheet in used)
        raise InputError(f"the list could be on sheet {names}. Say which with {flag}.")
    return (used or sheets)[0]


def shown_column(column: int, sample: str) -> str:
    return f"{column + 1} ({quoted(sample)})"


def column_named(name: str, headings: Sequence[str], samples: Sequence[str]) -> int:
    """By its heading, number or letter. `samples` are what a message shows of each column."""
    found = [at for at, heading in enumerate(headings) if heading and key(heading) == key(name)]
    found += [c for c in range(len(samples)) if name.upper() in (str(c + 1), chr(65 + c % 26))]
    if not found:
        columns = listed(shown_column(*each) for each in enumerate(samples[:30]))
        raise InputError(f"there is no column {quoted(name)}. Use {columns}.")
    return found[0]
