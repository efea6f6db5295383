"""A workbook's cells as the spreadsheet shows them: 50% and 1/2 are both stored as 0.5."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

from mazeprint.readers.files.delimited import Rows
from mazeprint.readers.files.hidden_rows import hidden_rows
from mazeprint.readers.files.markup import parsed_xml
from mazeprint.readers.files.tables import Sheet

SPOILED = "\ufdd0"
"""Put before a date or an error, which is refused only if its column is read."""

_DATE_OR_ERROR = re.compile(r"\d{4}-\d\d-\d\d([ T][\d:.]+)?|\d+ days?, [\d:]+|#[A-Z/0]+[!?]|#N/A")
_NOISY = r"^-?\d+\.\d{15,}$"  # 0.1 + 0.2
_BUILT_IN = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 5: "$#,##0", 6: "$#,##0", 7: "$#,##0.00"}
_BUILT_IN |= {8: "$#,##0.00", 9: "0%", 10: "0.00%", 12: "# ?/?", 13: "# ??/??", 21: "h:mm:ss"}
_BUILT_IN |= {18: "h:mm AM/PM", 19: "h:mm:ss AM/PM"}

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

    def said(attributes: dict[str, str], name: str, default: str = "1") -> str:
        return next((v for k, v in attributes.items() if k.endswith(name)), default)

    tables = parsed_xml(archive.read("content.xml")).iterfind(".//{*}table")
    table = {said(each.attrib, "}name"): each for each in tables}[sheet.name]
    top = 0
    for row in table.iterfind(".//{*}table-row"):
        bottom, left = top + int(said(row.attrib, "rows-repeated")), 0
        for cell in row:
            right = left + int(said(cell.attrib, "columns-repeated"))
            kind = said(cell.attrib, "}value-type", "date")
            text = "".join(part for line in cell.iterfind("{*}p") for part in line.itertext())
            if kind != "date" and text and not text.startswith("#"):
                for r in range(top, min(bottom, len(sheet.rows))):
                    for c in range(left, min(right, len(sheet.rows[r]))):
                        yield r, c, sheet.rows[r][c] if kind == "string" else text
            left = right
        top = bottom


def _of_xlsx(archive: zipfile.ZipFile, sheet: Sheet) -> Cells:
    book, links, styles = (
        parsed_xml(archive.read(f"xl/{name}"))
        for name in ("workbook.xml", "_rels/workbook.xml.rels", "styles.xml")
    )
    own = {each.get("name"): each for each in book.iterfind(".//{*}sheet")}[sheet.name]
    ids = [value for name, value in own.items() if name.endswith("}id")]
    path = {link.get("Id"): link.get("Target", "") for link in links}[ids[0]]
    codes = _BUILT_IN | {
        int(each.get("numFmtId", 0)): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/*")
    }
    forms = [codes.get(int(xf.get("numFmtId", 0)), "") for xf in styles.iterfind("{*}cellXfs/*")]
    cells = parsed_xml(archive.read(path[1:] if path.startswith("/") else f"xl/{path}"))
    for cell in cells.iterfind(".//{*}c"):
        letters, number = re.findall(r"([A-Z]+)(\d+)", cell.get("r", ""))[0]
        row = int(number) - 1
        column = sum((ord(c) - 64) * 26**at for at, c in enumerate(reversed(letters))) - 1
        if row >= len(sheet.rows) or column >= len(sheet.rows[row]):
            continue
        text, kind = sheet.rows[row][column], cell.get("t", "n")
        if not cell.findtext("{*}v") and kind != "str" and (formula := cell.findtext("{*}f")):
            yield row, column, f"={formula}"  # a program wrote it, and nothing has worked it out
        elif kind in ("s", "inlineStr", "b"):
            yield row, column, text.upper() if kind == "b" else text
        elif kind == "n" and text and not _DATE_OR_ERROR.fullmatch(text):
            yield row, column, _formatted(text, forms[int(cell.get("s", 0))])


def _formatted(text: str, code: str) -> str:
    if ":" in text:
        hour, minute, second = text.split(":")
        hours, half = int(hour), ""
        if "AM/PM" in code.upper():
            hours, half = (hours - 1) % 12 + 1, " AM" if hours < 12 else " PM"
        return f"{hours:0{1 + ('hh' in code)}}:{minute}{f':{second}' * ('ss' in code)}{half}"
    value = Decimal(f"{float(text):.15g}")
    code = re.sub(r'\[\$([^-\]]*)[^\]]*\]|\[[^\]]*\]|[_*].|["\\]', r"\1", code.split(";")[0][:80])
    sign = "-" * (value < 0)
    if parts := re.fullmatch(r"([#0]+ +)?[?#]+/(\?+|\d+) *", code):
        most = 10 ** len(parts[2]) - 1 if "?" in parts[2] else 0
        under = Fraction(value).limit_denominator(most).denominator if most else int(parts[2])
        over = round(abs(value) * under)
        whole, over = divmod(over, under) if parts[1] or under == 1 else (0, over)
        return sign + (f"{whole or ''} {over}/{under}".strip() if over else str(whole))
    if parts := re.fullmatch(r"([^#0]*)([#,]*0+)(?:\.(0*)(#*))?([^#0]*)", code):
        before, digits, fixed, free, after = parts.groups("")
        value = abs(value) * (100 if "%" in code else 1)
        value = value.quantize(Decimal(10) ** -len(fixed + free), ROUND_HALF_UP)
        units, _, decimals = f"{value:{',' * (',' in digits)}f}".partition(".")
        decimals = decimals.rstrip("0").ljust(len(fixed), "0")
        return (
            f"{sign}{before}{units.zfill(digits.count('0'))}{'.' * bool(decimals)}{decimals}{after}"
        )
    return f"{value:f}"
