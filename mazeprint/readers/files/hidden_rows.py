"""The rows of a sheet that are hidden or filtered away, which the workbook reader cannot tell."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.readers.files.markup import parsed_xml, plain_attributes
from mazeprint.readers.files.text import decode
from mazeprint.readers.files.xlsx import xlsx_sheet

_XLS_SHEET = b"\x09\x08\x10\x00\x00\x06\x10\x00"
_XLS_ROW = re.compile(rb"\x08\x02\x10\x00(..).{10}(.)", re.DOTALL)
_XLS_HIDDEN = 0x20


def hidden_rows(data: bytes, sheet: str) -> set[int]:
    """Counted from 1, in a workbook that has been read, and so is within the limits."""
    with suppress(InputError, LookupError, ValueError):
        if data.startswith(b"\xd0\xcf"):
            return set(_of_xls(data, sheet))
        if not data.startswith(b"PK\3\4"):
            return set(_of_xml(decode(data, "latin-1").lstrip(), sheet))
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if "content.xml" in archive.namelist():
                return set(_of_xml(archive.read("content.xml"), sheet))
            return set(_of_xlsx(archive, sheet))
    return set()


def _of_xlsx(archive: zipfile.ZipFile, name: str) -> Iterator[int]:
    for row in re.findall(rb"<(?:\w+:)?row( [^<>]*)>", xlsx_sheet(archive, name)):
        if re.search(rb' hidden="(1|true)"', row):
            yield from map(int, re.findall(rb' r="(\d+)"', row))


def _of_xml(xml: str | bytes, name: str) -> Iterator[int]:
    """Of an ods file, or of Excel's XML."""
    if not re.search(rb'visibility="|Hidden="', xml.encode() if isinstance(xml, str) else xml):
        return
    root = parsed_xml(xml)
    for sheet in [*root.iterfind(".//{*}table"), *root.iterfind("{*}Worksheet")]:
        if plain_attributes(sheet).get("name") != name:
            continue
        start = 1
        for element in [*sheet.iterfind(".//{*}table-row"), *sheet.iterfind(".//{*}Row")]:
            row = plain_attributes(element)
            start = max(start, int(row.get("index", 0)))
            end = start + max(1, int(row.get("number-rows-repeated", 1)))
            if row.get("visibility", "visible") != "visible" or row.get("hidden") == "1":
                yield from range(start, min(end, limits.LIST_ROWS))
            start = end


def _of_xls(data: bytes, name: str) -> Iterator[int]:
    from python_calamine import CalamineWorkbook

    place = CalamineWorkbook.from_filelike(io.BytesIO(data)).sheet_names.index(name)
    for number, flags in _XLS_ROW.findall(data.split(_XLS_SHEET)[place + 1]):
        if flags[0] & _XLS_HIDDEN:
            yield int.from_bytes(number, "little") + 1
