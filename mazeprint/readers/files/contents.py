"""Any file that holds a list or a text. Formats are told apart by content, not by name."""

import io
import re
import zipfile
import zlib

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.messages import Clause, Message
from mazeprint.readers.files import documents, markup, rtf, workbooks
from mazeprint.readers.files.cells import Block, Contents, Rows, check_span
from mazeprint.readers.files.emphasis import without_signs
from mazeprint.readers.files.signatures import WORDS, expect
from mazeprint.readers.files.text import decode

_WEB_PAGE = re.compile(
    r"(?is)(?=<).*?<(html|head|body|meta|style|table|t[dh]|[ou]l|li|p|div|h1)[\s>]"
)
_EXCEL_XML = re.compile(r"(?s)(?=<)(?=.*office:spreadsheet).*?<(\w+:)?Workbook\s")
_UNREADABLE = {
    r"<\?xml|<!DOCTYPE|<([\w:]+)[^>]*>\s*<\w(?s:.*)</\1>\s*$": Clause("XML of another kind"),
    r'(\[\s*){0,9}(\{\s*"[^"\n]*"\s*:|\[\s*"[^"\n]*"\s*[,\]])': Clause("JSON"),
    r"(From: .*\n(.*\n){0,9})?MIME-Version:": Clause("a web archive or an email"),
    r"BEGIN:VCARD": Clause("a file of address cards"),
    r"\\(documentclass|begin\{)": Clause("LaTeX"),
}


def read_contents(
    data: bytes, encoding: str | None, notes: list[Message], as_shown: bool = False
) -> list[Contents]:
    """Each visible sheet of a workbook. Any other file gives one, whose lines are not yet split.

    `as_shown` asks for `Contents.shown`.
    """
    expect(data, WORDS)
    if data.startswith(b"PK\3\4"):
        return _zipped(data, notes, as_shown)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        word, excel = (name.encode("utf-16-le") in data for name in ("WordDocument", "Workbook"))
        if word and not excel:
            raise _unreadable(Clause("an old Word document"))
        return workbooks.xls_sheets(data)
    text = decode(data, encoding or markup.declared_encoding(data), notes)
    opening = text[:10_000].lstrip()
    if opening.startswith("{\\rtf"):
        return _document(without_signs(rtf.rtf_blocks(text.lstrip()), notes))
    if _EXCEL_XML.match(opening):
        return workbooks.excel_xml_sheets(text)
    if _WEB_PAGE.match(opening):
        return _document(markup.web_blocks(text))
    for pattern, kind in _UNREADABLE.items():
        if re.match(pattern, opening[:2000] + text[-200:]):
            raise _unreadable(kind)
    markup.check_marks(text.count("\n") // 2)  # Excel may save a million empty rows
    text = re.sub(r"(?m)^```\w*$", "", text)  # what is copied from a chat comes in a fence
    return [Contents([], lines=re.split("[\n\v\f\u2028\u2029]", text), wrapped=True)]


def read_paragraphs(data: bytes, encoding: str | None, notes: list[Message]) -> str:
    """As plain text. A document's long paragraphs are set apart, lest they seem wrapped lines."""
    parts = read_contents(data, encoding, notes)
    text = "\n".join(line for part in parts for line in part.lines or map(" ".join, part.rows))
    if not text.strip():
        notes.append(Message("it holds no text"))
    if any(part.wrapped for part in parts):
        return text
    return re.sub(r"(?m)^(?!# | *• |\d+\. ).{61,}$", r"\g<0>\n", text)


def _unreadable(kind: Clause) -> InputError:
    return InputError("this is {kind}, which cannot be read here", WORDS.remedy, kind=kind)


def _document(blocks: list[Block]) -> list[Contents]:
    rows: Rows = []
    for block in blocks:
        if isinstance(block, str):
            rows += [[line] for line in block.split("\n")]
            continue
        cells = [[line for line in cell.split("\n") if line.strip()] for cell in block]
        # Two lines may be one name that wraps. More are a list that is typed into one cell.
        depth = max(map(len, cells), default=0)
        if depth > 2 and not any(len(lines) == 1 for lines in cells):
            check_span(depth * len(cells))
            rows += [["".join(lines[at : at + 1]) for lines in cells] for at in range(depth)]
        else:
            rows.append([" ".join(lines) for lines in cells])
    if any(len(row) > 1 for row in rows):
        return [Contents(rows)]
    return [Contents([], lines=["".join(row) for row in rows])]


def _zipped(data: bytes, notes: list[Message], as_shown: bool) -> list[Contents]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_BYTES:
                raise InputError(
                    "this unpacks to over {most} MB",
                    "save the list alone, as CSV",
                    most=limits.UNPACKED_BYTES // 10**6,
                )
            members = {}
            for entry in archive.infolist():
                with archive.open(entry) as member:
                    members[entry.filename] = member.read(entry.file_size + 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise markup.damaged() from None
    tags = sum(xml.count(b"<") for xml in members.values() if b"<" in xml[:9])
    folders = {re.split(r"[/\\]", name)[0].lower() for name in members}
    if "word" in folders or b"opendocument.text" in members.get("mimetype", b""):
        markup.check_marks(markup.COST_IN_A_DOCUMENT * tags)
        blocks = documents.docx_blocks if "word" in folders else documents.odt_blocks
        return _document(without_signs(blocks(members), notes))
    if "xl" in folders or "content.xml" in members:
        markup.check_marks(tags)
        return workbooks.zipped_sheets(members, as_shown)
    is_apples = folders & {"index", "index.zip"}
    raise _unreadable(Clause("a Pages or Numbers file") if is_apples else Clause("an archive"))
