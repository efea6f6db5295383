"""Files of Word and LibreOffice as paragraphs and table rows, with list numbers written out."""

import re
from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from mazeprint.readers.files.cells import Block
from mazeprint.readers.files.emphasis import PLAIN, STRUCK, sign
from mazeprint.readers.files.markup import damaged, empty_cells, parsed_xml, plain_attributes

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_WORD_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_WORD_UNSEEN = ("pPr", "del", "moveFrom", "Fallback", "rt")


def _tag(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _setting(element: Element | None, path: str) -> str:
    for step in path.split("/"):
        if element is None or (element := element.find(_W + step)) is None:
            return ""
    return "" if element is None else element.get(f"{_W}val", "true")


def _is_on(run: Element, *switches: str) -> bool:
    return any(_setting(run, f"rPr/{switch}") in ("true", "1") for switch in switches)


def docx_blocks(members: dict[str, bytes]) -> list[Block]:
    def parts(names: str) -> list[Element]:
        pattern = re.compile(rf"word.({names})\d*\.xml", re.IGNORECASE)
        return [parsed_xml(xml) for name, xml in members.items() if pattern.fullmatch(name)]

    if not (documents := parts("document")):
        raise damaged()
    return list(_Word(parts("styles|numbering")).blocks(documents[0]))


class _Word:
    """Tracked changes are read as if accepted, and hidden text is left out."""

    def __init__(self, roots: list[Element]) -> None:
        def named(tag: str, by: str) -> dict[str, Element]:
            return {e.get(_W + by, ""): e for root in roots for e in root.iterfind(_W + tag)}

        self._styles = named("style", "styleId")
        self._lists = named("num", "numId")
        self._list_styles = named("abstractNum", "abstractNumId")
        self._counts: Counter[str] = Counter()

    def blocks(self, parent: Element) -> Iterator[Block]:
        for element in parent:
            if _tag(element) == "p":
                yield PLAIN + self._marker(element) + self._text(element)
            elif _tag(element) == "tr":
                yield from self._row(element)
            elif _tag(element) not in _WORD_UNSEEN:
                yield from self.blocks(element)
                if _tag(element) == "tbl":
                    yield ""

    def _row(self, row: Element) -> Iterator[Block]:
        cells: list[str] = []
        for cell in row.findall(f"{_W}tc") or row.findall(f".//{_W}tc"):
            blocks = list(self.blocks(cell))
            if all(isinstance(block, str) for block in blocks):
                span = _setting(cell, "tcPr/gridSpan")
                cells += ["\n".join(map(str, blocks)), *empty_cells(span)]
            else:  # a table within a table that only lays out the page
                yield from blocks
        if cells:
            yield cells

    def _text(self, element: Element) -> str:
        tag = _tag(element)
        if tag in _WORD_UNSEEN or (tag == "r" and _is_on(element, "vanish")):
            return ""
        if tag == "txbxContent":
            return "".join(f"\n{block}" for block in self.blocks(element) if isinstance(block, str))
        own = (element.text or "") if tag == "t" else _WORD_SIGNS.get(tag, "")
        if tag == "r":
            own = sign(_is_on(element, "b"), _is_on(element, "strike", "dstrike"))
        return own + "".join(map(self._text, element))

    def _marker(self, paragraph: Element) -> str:
        style = self._styles.get(_setting(paragraph, "pPr/pStyle"))
        if _setting(style, "name").lower().startswith(("heading", "title", "subtitle")):
            return "# "
        number = _setting(paragraph, "pPr/numPr/numId") or _setting(style, "pPr/numPr/numId")
        if number not in self._lists:
            return ""
        form = self._list_styles.get(_setting(self._lists[number], "abstractNumId"))
        nested = _setting(paragraph, "pPr/numPr/ilvl") not in ("", "0")
        if nested or _setting(form, "lvl/numFmt") == "bullet":
            return "  • " if nested else "• "
        self._counts[number] += 1
        return f"{self._counts[number]}. "


def odt_blocks(members: dict[str, bytes]) -> list[Block]:
    root = parsed_xml(members.get("content.xml", b""))
    if (body := root.find("{*}body")) is None:
        raise damaged()
    return list(_OpenText(root).blocks(body))


def _attribute(element: Element | None, name: str) -> str:
    return "" if element is None else plain_attributes(element).get(name, "")


class _OpenText:
    def __init__(self, root: Element) -> None:
        self._styles = {_attribute(e, "name"): e for e in root.iterfind("{*}automatic-styles/*")}

    def _style(self, element: Element, part: str) -> Element | None:
        style = self._styles.get(_attribute(element, "style-name"))
        return None if style is None else style.find("{*}" + part)

    def blocks(self, parent: Element, marker: str = "") -> Iterator[Block]:
        numbered = self._style(parent, "list-level-style-number") is not None
        for number, element in enumerate(parent, 1):
            tag = _tag(element)
            if tag in ("p", "h"):
                yield PLAIN + ("# " if self._is_heading(element) else marker) + self._text(element)
            elif tag == "table-row":
                yield ["\n".join(map(self._text, cell.iterfind(".//{*}p"))) for cell in element]
            elif tag == "list-item":
                own = f"{number}. " if numbered else "• "
                yield from self.blocks(element, "  • " if marker else own)
            elif tag != "tracked-changes":
                yield from self.blocks(element, marker)
                if tag == "table":
                    yield ""

    def _is_heading(self, paragraph: Element) -> bool:
        name = _attribute(paragraph, "style-name")
        name = _attribute(self._styles.get(name), "parent-style-name") or name
        return _tag(paragraph) == "h" or name in ("Title", "Subtitle")

    def _text(self, element: Element, look: str = PLAIN) -> str:
        if _tag(element) in ("annotation", "note"):
            return ""
        style = self._style(element, "text-properties")
        bold = _attribute(style, "font-weight") == "bold"
        struck = _attribute(style, "text-line-through-style") not in ("", "none")
        if look != STRUCK and (bold or struck):
            look = sign(bold, struck)
        own = {"s": " ", "tab": "\t", "line-break": "\n"}.get(_tag(element), element.text or "")
        return look + own + "".join(self._text(e, look) + look + (e.tail or "") for e in element)
