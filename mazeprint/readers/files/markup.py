"""XML and web pages, within limits that keep a small file from taking long to read."""

import codecs
import re
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, ParseError, fromstring

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.readers.files.cells import Block, check_span
from mazeprint.readers.files.nesting import check_depth

_BREAKS = ("p", "div", "li", "br", "h1", "h2", "h3", "h4", "h5", "h6", "caption", "dt", "dd")
_UNSEEN = ("title", "style", "script", "xml", "template", "nav", "button")
_WIDEST_CELL = 50
COST_IN_A_DOCUMENT = 4
"""The time that a tag takes to read, against one in a workbook."""


def damaged() -> InputError:
    return InputError(
        "this file is damaged or has a password", "save it again, as docx, xlsx, CSV or plain text"
    )


def check_marks(count: int) -> None:
    """Reading takes its time by the tags and control words, however little text there is."""
    if count > limits.MARKUP_TAGS:
        raise InputError(
            "this has too many paragraphs, cells or changes of format to read",
            "save the list alone, as CSV or plain text",
        )


def empty_cells(span: str) -> list[str]:
    """Those that a cell covers to its right, if it spans so many columns."""
    return [""] * (min(int(span[:9]), _WIDEST_CELL) - 1) if span.isdecimal() else []


def parsed_xml(xml: str | bytes) -> Element:
    raw = xml.encode() if isinstance(xml, str) else xml.replace(b"\0", b"")
    check_marks(raw.count(b"<"))
    # Entities can swell a small file without bound, and no office program declares any.
    if b"<!ENTITY" in raw:
        raise InputError("this XML declares entities of its own", "save it as plain text or CSV")
    try:
        root = fromstring(xml)
    except (ParseError, ValueError, LookupError):
        raise damaged() from None
    layer, depth = [root], 0
    while layer := [child for element in layer for child in element]:
        check_depth(depth := depth + 1)
    return root


def plain_attributes(element: Element) -> dict[str, str]:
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


def web_blocks(text: str) -> list[Block]:
    check_marks(COST_IN_A_DOCUMENT * (text.count("<") + text.count("&")))
    check_span(_WIDEST_CELL * text.lower().count("colspan"))
    page = _WebPage()
    try:
        page.feed(text)
        page.close()
    except AssertionError:  # how the parser reports a broken declaration
        raise damaged() from None
    page.end_block()
    return page.blocks


class _WebPage(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.blocks: list[Block] = []
        self._cells: list[str] = []
        self._text: list[str] = []
        self._in_cell = False
        self._span = ""
        self._tables = 0
        self._unseen = ""

    def _taken(self) -> str:
        text, self._text = "".join(self._text).strip(" \n"), []
        return text

    def _end_cell(self) -> None:
        if self._in_cell:
            self._cells += [self._taken(), *empty_cells(self._span)]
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
            if tag == "table":
                self._tables += 1
                check_depth(self._tables)
            self.end_block()
        elif tag in ("td", "th"):
            self._end_cell()
            self._span = dict(attrs).get("colspan") or ""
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
