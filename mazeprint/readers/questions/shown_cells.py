"""A workbook's cells as the spreadsheet shows them: 50% and 1/2 are both stored as 0.5."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress

from mazeprint.readers.files.delimited import Rows
from mazeprint.readers.files.hidden_rows import hidden_rows
from mazeprint.readers.files.markup import parsed_xml, plain_attributes
from mazeprint.readers.files.tables import Sheet
from mazeprint.readers.files.workbooks import column_number
from mazeprint.readers.files.xlsx import xlsx_sheet
from mazeprint.readers.questions.number_formats import BUILT_IN, formatted

SPOILED = "\ufdd0"
"""Put before a date or an error, which is refused only if its column is read."""

_DATE_OR_ERROR = re.compile(r"\d{4}-\d\d-\d\d([ T][\d:.]+)?|\d+ days?, [\d:]+|#[A-Z/0]+[!?]|#N/A")
_NOISY = r"^-?\d+\.\d{15,}$"  # 0.1 + 0.2

Cells = Iterator[tuple[int, int, str]]
"""Row and column, counted from 0, and what shows there."""


def as_shown(data: bytes, sheet: Sheet, notes: list[str]) -> Rows:
    rows = [[_plain(cell) for cell in row] for row in sheet.rows]
    if any(any(rows[n - 1]) for n in hidden_rows(data, sheet.name) if 0 < n <= len(rows)):
        notes.append("hidden or filtered rows are read too. Delete any that are not wanted.")
    with suppress(zipfile.BadZipFile, LookupError, ValueError, ArithmeticError):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            cells = _of_ods if "content.xml" in archive.namelist() else _of_xlsx
            for row, column, text in cells(archive, sheet):
                rows[row][column] = text
        return rows
    rows = [[re.sub(_NOISY, lambda m: f"{float(m[0]):.15g}", cell) for cell in row] for row in rows]
    if any(re.fullmatch(r"-?\d+\.\d+", cell) for row in rows for cell in row):
        notes.append("percentages and fractions are read as decimals. To keep them, save as xlsx.")
    return rows


def _plain(cell: str) -> str:
    return SPOILED + cell if _DATE_OR_ERROR.fullmatch(cell) else cell


def _of_ods(archive: zipfile.ZipFile, sheet: Sheet) -> Cells:
    """It keeps what each cell shows beside its value."""
    tables = parsed_xml(archive.read("content.xml")).iterfind(".//{*}table")
    table = {plain_attributes(each).get("name"): each for each in tables}[sheet.name]
    top = 0
    for row in table.iterfind(".//{*}table-row"):
        bottom, left = top + int(plain_attributes(row).get("number-rows-repeated", 1)), 0
        for cell in row:
            said = plain_attributes(cell)
            right = left + int(said.get("number-columns-repeated", 1))
            kind = said.get("value-type", "date")
            text = "".join(part for line in cell.iterfind("{*}p") for part in line.itertext())
            if kind != "date" and text and not text.startswith("#"):
                for r in range(top, min(bottom, len(sheet.rows))):
                    for c in range(left, min(right, len(sheet.rows[r]))):
                        yield r, c, sheet.rows[r][c] if kind == "string" else text
            left = right
        top = bottom


def _of_xlsx(archive: zipfile.ZipFile, sheet: Sheet) -> Cells:
    styles = parsed_xml(archive.read("xl/styles.xml"))
    codes = BUILT_IN | {
        int(each.get("numFmtId", 0)): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/*")
    }
    forms = [codes.get(int(xf.get("numFmtId", 0)), "") for xf in styles.iterfind("{*}cellXfs/*")]
    for cell in parsed_xml(xlsx_sheet(archive, sheet.name)).iterfind(".//{*}c"):
        letters, number = re.findall(r"([A-Z]+)(\d+)", cell.get("r", ""))[0]
        row, column = int(number) - 1, column_number(letters) - 1
        if row >= len(sheet.rows) or column >= len(sheet.rows[row]):
            continue
        text, kind = sheet.rows[row][column], cell.get("t", "n")
        if not cell.findtext("{*}v") and kind != "str" and (formula := cell.findtext("{*}f")):
            yield row, column, f"={formula}"  # a program wrote it, and nothing has worked it out
        elif kind in ("s", "inlineStr", "b"):
            yield row, column, text.upper() if kind == "b" else text
        elif kind == "n" and text and not _DATE_OR_ERROR.fullmatch(text):
            yield row, column, formatted(text, forms[int(cell.get("s", 0))])
