"""The sheets of an xlsx, xls or ods file."""

import io
import re
import zipfile

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.readers.files.delimited import Rows

# The reader gives a cell such as #N/A as empty. These find such cells in each format.
_XLSX_ERROR = re.compile(rb"""(<(?:\w+:)?c\s[^>]{0,200}\bt=["'])e(?=["'])""")
_ODS_ERROR = re.compile(rb'(office:string-value="" )?calcext:value-type="error"')
_XLS_ERROR = re.compile(rb"(\x05\x02\x08\x00.{6})[\0\x07\x0f\x17\x1d\x24\x2a]\x01", re.DOTALL)
_XLS_FORMULA_ERROR = re.compile(rb"(\x06\x00.{8})\x02\x00.(?=...\xff\xff)", re.DOTALL)


def zipped_sheets(members: dict[str, bytes]) -> dict[str, Rows]:
    """Of an xlsx or ods file that is already unpacked."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, xml in members.items():
            check_span(_ods_span(xml) if name == "content.xml" else _xlsx_span(xml))
            archive.writestr(name, _ODS_ERROR.sub(b"", _XLSX_ERROR.sub(rb"\1str", xml)))
    return _sheets(packed.getvalue())


def xls_sheets(data: bytes) -> dict[str, Rows]:
    """Errors are the empty cells that fill when each is relabelled as a true-or-false cell."""
    sheets = _sheets(data)
    relabelled = _XLS_ERROR.sub(lambda cell: cell[1] + b"\1\0", data)
    relabelled = _XLS_FORMULA_ERROR.sub(lambda cell: cell[1] + b"\1\0\1", relabelled)
    for name, rows in _sheets(relabelled).items() if relabelled != data else ():
        for own, other in zip(sheets.get(name, ()), rows, strict=False):
            own[:] = [a or "#ERROR!" * bool(b) for a, b in zip(own, other, strict=False)]
    return sheets


def column_number(letters: str) -> int:
    """A is 1, and AA is 27."""
    return int(sum((ord(c) - 64) * 26**place for place, c in enumerate(reversed(letters))))


def check_span(cells: int) -> None:
    """Every cell up to the farthest one used is filled in, so that is looked for first."""
    if cells > limits.WORKBOOK_CELLS:
        raise InputError(
            f"a sheet spans over {limits.WORKBOOK_CELLS:,} cells. "
            "Delete stray cells far from the list, or save it as CSV."
        )


def _sheets(data: bytes) -> dict[str, Rows]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        names = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
        sheets = {name: book.get_sheet_by_name(name).to_python(False) for name in names}
    except BaseException as error:  # a panic in the reader is no Exception
        if isinstance(error, KeyboardInterrupt):
            raise
        raise InputError(
            "this workbook is damaged or has a password. Save it again as xlsx or CSV."
        ) from None
    return {name: [[_text(cell) for cell in row] for row in rows] for name, rows in sheets.items()}


def _text(cell: object) -> str:
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def _xlsx_span(xml: bytes) -> int:
    cells = re.findall(rb"""\br=["']([A-Z]{1,9})(\d{1,12})["'][^>]{0,200}(?<!/)>""", xml)
    letters = max((column for column, _ in cells), key=lambda c: (len(c), c), default=b"")
    return column_number(letters.decode()) * max((int(row) for _, row in cells), default=0)


def _ods_span(xml: bytes) -> int:
    row = column = rows = columns = 0
    for kind, attributes in re.findall(rb"<table:table(-row|-cell|) ?([^>]{0,999})>", xml):
        repeated = re.search(rb'-repeated="(\d{1,12})"', attributes)
        times = int(repeated[1]) if repeated else 1
        if kind == b"-cell":
            column += times
            if b"value-type" in attributes:
                rows, columns = max(rows, row), max(columns, column)
        elif kind:
            row, column = row + times, 0
        elif b"table:name" in attributes:
            row = 0
    return rows * columns
