"""Web pages and Excel's XML format. Some school systems export either and call it .xls."""

import codecs
import re
from html.parser import HTMLParser
from typing import TYPE_CHECKING

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.readers.files.delimited import Rows
from mazeprint.readers.files.workbooks import check_span

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

Block = str | list[str]
"""A paragraph, or the cells of a table's row."""

_EXCEL = "{urn:schemas-microsoft-com:office:spreadsheet}"
_BREAKS = ("p", "div", "li", "br", "h1", "h2", "h3", "h4", "h5", "h6", "caption", "dt", "dd")
_UNSEEN = ("title", "style", "script", "xml", "template", "nav", "button")
_WIDEST_CELL = 50


def too_deep() -> InputError:
    return InputError(f"this nests over {limits.NESTING} deep. Save it as plain text or CSV.")


def check_depth(root: "Element") -> None:
    layer = [root]
    for _ in range(limits.NESTING):
        if not (layer := [child for element in layer for child in element]):
            return
    raise too_deep()


def parsed_xml(xml: str | bytes) -> "Element":
    from xml.etree.ElementTree import ParseError, fromstring

    # Entities can swell a small file without bound, and no office program declares any.
    if b"<!ENTITY" in (xml.encode() if isinstance(xml, str) else xml.replace(b"\0", b"")):
        raise InputError("this XML declares entities of its own. Save it as plain text or CSV.")
    try:
        root = fromstring(xml)
    except (ParseError, ValueError, LookupError) as error:
        raise InputError(f"this file is damaged ({error}). Save it again, or as CSV.") from None
    check_depth(root)
    return root


def plain_attributes(element: "Element") -> dict[str, str]:
    """Named in small letters, and without their namespaces."""
    return {name.rpartition("}")[2].lower(): value for name, value in element.items()}


def declared_encoding(data: bytes) -> str | None:
    if data.startswith(b"{\\rtf"):
        page = re.search(rb"\\ansicpg(\d+)", data[:200])
        name = f"cp{page[1].decode()}" if page else "cp1252"
    elif found := re.search(
        rb"""<(?:\?xml|meta)[^>]*(?:encoding|charset)=["']?([\w-]+)""", data[:2000]
    ):
        name = found[1].decode()
    else:
        return None
    try:
        b"a".decode(name := codecs.lookup(name).name, "ignore")
    except (LookupError, ValueError):
        return None
    return {"iso8859-1": "cp1252"}.get(name, None if name.startswith("utf") else name)


def is_excel_xml(opening: str) -> bool:
    workbook = re.search(r"<(\w+:)?Workbook\s", opening)
    return opening.startswith("<") and _EXCEL[1:-1] in opening and bool(workbook)


def is_web_page(opening: str) -> bool:
    tags = r"<(html|head|body|meta|style|table|t[dh]|[ou]l|li|p|div|h1)[\s>]"
    return opening.startswith("<") and bool(re.search(tags, opening, re.IGNORECASE))


def is_xml(opening: str, text: str) -> bool:
    root = re.match(r"<([\w:]+)[^>]*>\s*<\w", opening)
    closed = root and text.rstrip().endswith(f"</{root[1]}>")
    return opening.startswith(("<?xml", "<!DOCTYPE")) or bool(closed)


def excel_sheets(text: str) -> dict[str, Rows]:
    sheets = {}
    cells = 0
    for number, sheet in enumerate(parsed_xml(text.lstrip()).iter(f"{_EXCEL}Worksheet"), 1):
        if any("Hidden" in (shown.text or "") for shown in sheet.iterfind(".//{*}Visible")):
            continue
        rows: Rows = []
        for row in sheet.iter(f"{_EXCEL}Row"):
            gap = max(0, _figure(row, "Index") - 1 - len(rows))
            check_span(cells := cells + gap)
            rows += [[] for _ in range(gap + 1)]
            column = 0
            for cell in row.iterfind(f"{_EXCEL}Cell"):
                column = max(column + 1, _figure(cell, "Index"))
                if value := _excel_value(cell.find(f"{_EXCEL}Data")):
                    check_span(cells := cells + column - len(rows[-1]))
                    rows[-1] += [""] * (column - 1 - len(rows[-1])) + [value]
                column += _figure(cell, "MergeAcross")
        check_span(len(rows) * max(map(len, rows), default=0))
        sheets[sheet.get(f"{_EXCEL}Name", f"Sheet{number}")] = rows
    return sheets


def _figure(element: "Element", name: str) -> int:
    text = element.get(_EXCEL + name, "")
    return int(text[:12]) if text.isdecimal() else 0


def _excel_value(data: "Element | None") -> str:
    return "" if data is None else "".join(data.itertext())


def web_blocks(text: str) -> list[Block]:
    page = _WebPage()
    try:
        page.feed(text)
        page.close()
    except AssertionError:  # how the parser reports a broken declaration
        raise InputError("this web page is damaged. Save the list as CSV.") from None
    page.end_block()
    return page.blocks


class _WebPage(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.blocks: list[Block] = []
        self._cells: list[str] = []
        self._text: list[str] = []
        self._in_cell = False
        self._span = self._tables = 0
        self._unseen = ""

    def _taken(self) -> str:
        text, self._text = "".join(self._text).strip(" \n"), []
        return text

    def _end_cell(self) -> None:
        if self._in_cell:
            self._cells += [self._taken()] + [""] * (self._span - 1)
        self._in_cell = False

    def end_block(self) -> None:
        self._end_cell()
        if self._cells:
            self.blocks.append(self._cells)
            self._cells = []
        if (text := self._taken()).strip("#• "):
            self.blocks.append(text)

    def _break(self) -> None:
        if self._in_cell:
            self._text.append("\n")
        elif self._text[-1:] != ["• "]:
            self.end_block()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _UNSEEN:
            self._unseen = self._unseen or tag
        elif tag in ("table", "tr"):
            self._tables += tag == "table"
            if self._tables > limits.NESTING:
                raise too_deep()
            self.end_block()
        elif tag in ("td", "th"):
            self._end_cell()
            span = dict(attrs).get("colspan") or ""
            self._span = min(int(span[:9]), _WIDEST_CELL) if span.isdecimal() else 1
            self._in_cell, self._text = True, []
        elif tag in _BREAKS:
            self._break()
            if not self._in_cell and (tag == "li" or tag[0] == "h"):
                self._text.append("• " if tag == "li" else "# ")

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unseen:
            self._unseen = ""
        elif tag in ("td", "th"):
            self._end_cell()
        elif tag in ("table", "tr"):
            self.end_block()
            if tag == "table":
                self._tables -= 1
                self.blocks.append("")
        elif tag in _BREAKS:
            self._break()

    def handle_data(self, data: str) -> None:
        if not self._unseen and (data.strip() or self._text[-1:] != ["• "]):
            self._text.append(re.sub(r"\s+", " ", data))
