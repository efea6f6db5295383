"""The sheets of a workbook. A library gives the values, and one walk over the XML the rest."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from xml.etree.ElementTree import Element

from mazeprint import limits
from mazeprint.readers.files.cells import Contents, check_span
from mazeprint.readers.files.markup import check_marks, damaged, parsed_xml, plain_attributes
from mazeprint.readers.files.number_formats import BUILT_IN, formatted

DATE = re.compile(r"\d{4}-\d\d-\d\d([ T][\d:.]+)?|\d+ days?, [\d:]+")
_CELL_NAME = re.compile(r"([A-Z]+)(\d+)")

# The library gives a cell such as #N/A as empty, and says nothing of hidden rows.
_XLS_ERROR = re.compile(rb"(\x05\x02\x08\x00.{6})[\0\x07\x0f\x17\x1d\x24\x2a]\x01", re.DOTALL)
_XLS_FORMULA_ERROR = re.compile(rb"(\x06\x00.{8})\x02\x00.(?=...\xff\xff)", re.DOTALL)
_XLS_SHEET = b"\x09\x08\x10\x00\x00\x06\x10\x00"
_XLS_ROW = re.compile(rb"\x08\x02\x10\x00(..).{10}(.)", re.DOTALL)
_XLS_HIDDEN = 0x20

Looks = dict[tuple[int, int], str]
"""How the cells in use look. A cell of text has an empty look, for it shows its value."""
Walk = Iterator[tuple[str, set[int], Looks]]
"""Each sheet's name, hidden rows and looks."""


def zipped_sheets(members: dict[str, bytes], as_shown: bool) -> list[Contents]:
    """Of an xlsx or ods file that is already unpacked."""
    try:
        is_ods = "content.xml" in members
        walked = list(_walk_ods(members) if is_ods else _walk_xlsx(members, as_shown))
    except (LookupError, ValueError):
        raise damaged() from None
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, xml in members.items():
            archive.writestr(name, xml)
    sheets = _values(packed.getvalue())
    for name, hidden, looks in walked:
        if sheet := sheets.get(name):
            sheet.hidden, sheet.shown = hidden, {}
            for (row, column), look in looks.items():
                cells = sheet.rows[row] if row < len(sheet.rows) else []
                value = cells[column] if column < len(cells) else ""
                if look.startswith("#") and not value:
                    sheet.put(row, column, look)
                elif not (look and DATE.fullmatch(value)):
                    sheet.shown[row, column] = look or value
    return [sheet for sheet in sheets.values() if sheet]


def xls_sheets(data: bytes) -> list[Contents]:
    """Errors are the empty cells that fill when each is relabelled as a true-or-false cell."""
    sheets = _values(data)
    relabelled = _XLS_ERROR.sub(lambda cell: cell[1] + b"\1\0", data)
    relabelled = _XLS_FORMULA_ERROR.sub(lambda cell: cell[1] + b"\1\0\1", relabelled)
    for name, other in _values(relabelled).items() if relabelled != data else ():
        if other and (sheet := sheets.get(name)):
            for own, cells in zip(sheet.rows, other.rows, strict=False):
                own[:] = [a or ("#ERROR!" if b else "") for a, b in zip(own, cells, strict=False)]
    for sheet, records in zip(sheets.values(), data.split(_XLS_SHEET)[1:], strict=False):
        for number, flags in _XLS_ROW.findall(records):
            if sheet and flags[0] & _XLS_HIDDEN:
                sheet.hidden.add(int.from_bytes(number, "little") + 1)
    return [sheet for sheet in sheets.values() if sheet]


def _values(data: bytes) -> dict[str, Contents | None]:
    """By name, with None for a hidden sheet."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets: dict[str, Contents | None] = dict.fromkeys(book.sheet_names)
        for sheet in book.sheets_metadata:
            if sheet.visible == SheetVisibleEnum.Visible:
                rows = book.get_sheet_by_name(sheet.name).to_python(False)
                sheets[sheet.name] = Contents([[*map(_text, row)] for row in rows], sheet.name)
    except BaseException as error:  # a panic in the library is no Exception
        if isinstance(error, KeyboardInterrupt):
            raise
        raise damaged() from None
    return sheets


def _text(cell: object) -> str:
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def _text_in(cell: Element, tag: str) -> str:
    return "".join(text for part in cell.iterfind("{*}" + tag) for text in part.itertext())


def _walk_ods(members: dict[str, bytes]) -> Walk:
    """The file keeps what each cell shows beside its value."""
    cells = 0
    for table in parsed_xml(members["content.xml"]).iterfind(".//{*}table"):
        hidden, looks, top, width = set[int](), Looks(), 0, 0
        for row in table.iterfind(".//{*}table-row"):
            said, left = plain_attributes(row), 0
            bottom = top + max(1, int(said.get("number-rows-repeated", 1)))
            if said.get("visibility", "visible") != "visible":
                hidden.update(range(top + 1, min(bottom + 1, limits.LIST_ROWS)))
            for cell in row:
                said = plain_attributes(cell)
                right = left + max(1, int(said.get("number-columns-repeated", 1)))
                if kind := said.get("value-type"):
                    width, cells = max(width, right), cells + (bottom - top) * (right - left)
                    check_span(bottom * width)
                    check_marks(4 * cells)  # as if each repeated cell were written out
                    text = _text_in(cell, "p")
                    look = "" if kind == "string" else text
                    looks |= {(r, c): look for r in range(top, bottom) for c in range(left, right)}
                left = right
            top = bottom
        yield plain_attributes(table).get("name", ""), hidden, looks


def _walk_xlsx(members: dict[str, bytes], as_shown: bool) -> Walk:
    """Formatting each cell is slow, so without `as_shown` only errors get their looks."""

    def elements(part: str, path: str) -> Iterator[dict[str, str]]:
        xml = members.get(f"xl/{part}", b"<none/>")
        return map(plain_attributes, parsed_xml(xml).iterfind(path))

    own = elements("styles.xml", "{*}numFmts/*")
    codes = BUILT_IN | {int(each["numfmtid"]): each.get("formatcode", "") for each in own}
    styles = elements("styles.xml", "{*}cellXfs/*")
    forms = [codes.get(int(style.get("numfmtid", 0)), "") for style in styles]
    names = {each.get("id"): each["name"] for each in elements("workbook.xml", ".//{*}sheet")}
    links = elements("_rels/workbook.xml.rels", "*")
    paths = {re.sub("^/?xl/", "", link["target"]): names.get(link["id"], "") for link in links}
    for path, xml in members.items():
        if b"sheetData" not in xml:
            continue
        hidden, looks, height, width = set[int](), Looks(), 0, 0
        for row in parsed_xml(xml).iterfind("{*}sheetData/*"):
            if row.get("hidden") in ("1", "true"):
                hidden.add(int(row.get("r", 0)))
            for cell in row:
                if len(cell) and (place := _CELL_NAME.fullmatch(cell.get("r", "")[:20])):
                    down, across = int(place[2]), _column_number(place[1])
                    if down > height or across > width:
                        height, width = max(height, down), max(width, across)
                    if as_shown or cell.get("t") == "e":
                        looks[down - 1, across - 1] = _xlsx_look(cell, forms)
        check_span(height * width)
        yield paths.get(path.removeprefix("xl/"), ""), hidden, looks


@lru_cache(1000)
def _column_number(letters: str) -> int:
    """A is 1, and AA is 27."""
    return ord(letters[-1]) - 64 + 26 * _column_number(letters[:-1]) if letters else 0


def _xlsx_look(cell: Element, forms: list[str]) -> str:
    space = cell.tag.removesuffix("c")
    kind, value = cell.get("t", "n"), cell.findtext(f"{space}v")
    if not value and kind != "str" and (formula := cell.findtext(f"{space}f")):
        return f"={formula}"  # a program wrote it, and nothing has worked it out
    if kind == "n" and value and not (value.isdigit() and cell.get("s", "0") == "0"):
        with suppress(LookupError, ValueError, ArithmeticError):
            return formatted(float(value), forms[int(cell.get("s", 0))] if forms else "")
    if kind == "b":
        return "TRUE" if value == "1" else "FALSE"
    return value if value and kind in ("n", "e") else ""


def excel_xml_sheets(text: str) -> list[Contents]:
    """Some school systems export this format and call it .xls."""
    sheets, cells = [], 0
    for number, part in enumerate(parsed_xml(text.lstrip()).iterfind("{*}Worksheet"), 1):
        if any("Hidden" in (shown.text or "") for shown in part.iterfind(".//{*}Visible")):
            continue
        sheet = Contents([], plain_attributes(part).get("name", f"Sheet{number}"))
        down = width = 0
        for row in part.iterfind(".//{*}Row"):
            down, across = max(down + 1, _figure(row, "index")), 0
            if _figure(row, "hidden"):
                sheet.hidden.add(down)
            for cell in row.iterfind("{*}Cell"):
                across = max(across + 1, _figure(cell, "index"))
                if value := _text_in(cell, "Data"):
                    check_span(cells + down * (width := max(width, across)))
                    sheet.put(down - 1, across - 1, value)
                across += _figure(cell, "mergeacross")
        cells += len(sheet.rows) * width
        sheets.append(sheet)
    return sheets


def _figure(element: Element, name: str) -> int:
    text = plain_attributes(element).get(name, "")
    return int(text[:12]) if text.isdecimal() else 0
