"""Lines of text as rows of cells: CSV, TSV and their kin."""

import csv
import re
from collections.abc import Callable

from mazeprint.errors import InputError
from mazeprint.readers.files.cells import Rows


def delimited(
    lines: list[str], is_heading: Callable[[str], object], sentences: bool
) -> tuple[Rows, str]:
    """The rows and their delimiter. With none, each line is one cell.

    With `sentences`, a quotation mark that breaks the rules of CSV shows that it is plain text.
    """
    if declared := re.fullmatch(r'"?sep=([,;\t|])"?\s*', lines[0], re.IGNORECASE):
        return _closed(split(["", *lines[1:]], declared[1]), declared[1])
    for delimiter in "\t;,|":
        rows = split(lines, delimiter)
        filled = [row for row in rows if any(cell.strip() for cell in row)]
        wide = [row for row in filled if len(row) > 1]
        if any(is_heading(cell) for row in wide[:30] for cell in row[:200]):
            return _closed(rows, delimiter)
        if delimiter == "\t":  # tabs that only trail or indent are stray space
            wide = [row for row in wide if sum(bool(cell.strip()) for cell in row) > 1]
        if 2 * len(wide) > len(filled) and not (sentences and _unclosed(rows, delimiter)):
            return _closed(rows, delimiter)
    return [[bare_line(line)] for line in lines], ""


def split(lines: list[str], delimiter: str) -> Rows:
    ended = (line + "\n" for line in lines)
    try:
        rows = list(csv.reader(ended, delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        raise InputError("this cannot be read as a list", "save it again as CSV") from None
    # Exports write ="007" so that Excel keeps a cell as text.
    return [[unquoted(c[1:]) if c.startswith('="') else c for c in row] for row in rows]


def _closed(rows: Rows, delimiter: str) -> tuple[Rows, str]:
    if number := _unclosed(rows, delimiter):
        raise InputError(
            "row {row} opens a quotation mark and does not close it", "remove it", row=number
        )
    return rows, delimiter


def _unclosed(rows: Rows, delimiter: str) -> int | None:
    """The row of a stray quotation mark, which swallows the rows after it."""
    width = max(map(len, rows))
    for number, row in enumerate(rows, 1):
        for cell in (cell for cell in row if "\n" in cell):
            swallowed = cell.partition("\n")[2].count(delimiter) >= width - 1 and len(row) < width
            if swallowed or (cell.endswith("\n") and number == len(rows)):
                return number
    return None


def unquoted(text: str) -> str:
    whole = re.fullmatch(r'"((?:[^"]|"")*)"', text)
    return whole[1].replace('""', '"') if whole else text


def bare_line(line: str) -> str:
    """Without the quotation marks and empty cells that a spreadsheet adds to one column."""
    return unquoted(line.strip().rstrip(",;"))
