"""What a file holds once its format is taken off: text, or sheets of cells."""

import io
import re
import zipfile
import zlib
from typing import NamedTuple

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.readers.files import documents, markup, rtf, workbooks
from mazeprint.readers.files.delimited import Rows
from mazeprint.readers.files.emphasis import without_signs
from mazeprint.readers.files.signatures import WORDS, expect
from mazeprint.readers.files.text import decode

_REMEDY = "Save or export it as docx, xlsx, CSV or plain text."
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_UNREADABLE_TEXT = {
    "JSON": r'(\[\s*)*(\{\s*"[^"\n]*"\s*:|\[\s*"[^"\n]*"\s*[,\]])',
    "a web archive or an email": r"(From: .*\n(.*\n){0,9})?MIME-Version:",
    "a file of address cards": r"BEGIN:VCARD",
    "LaTeX": r"\\(documentclass|begin\{)",
}


class Contents(NamedTuple):
    text: str
    """Empty for a workbook. A document's headings begin with "# ", and tabs part its cells."""
    sheets: dict[str, Rows]
    """Empty unless there are true cells. A document's tables and text make one nameless sheet."""
    wrapped: bool = False
    """Whether an editor may have broken the paragraphs into lines."""


def read_contents(data: bytes, encoding: str | None, notes: list[str]) -> Contents:
    expect(data, WORDS)
    if data.startswith(b"PK\3\4"):
        return _zipped(data, notes)
    if data.startswith(_OLD_OFFICE):
        if (
            "WordDocument".encode("utf-16-le") in data
            and "Workbook".encode("utf-16-le") not in data
        ):
            raise InputError(f"this is an old Word document. {_REMEDY}")
        return Contents("", workbooks.xls_sheets(data))
    text = decode(data, encoding or markup.declared_encoding(data), notes)
    opening = text[:10_000].lstrip()
    if opening.startswith("{\\rtf"):
        return _document(without_signs(rtf.rtf_blocks(text.lstrip()), notes))
    if markup.is_excel_xml(opening):
        return Contents("", markup.excel_sheets(text))
    if markup.is_web_page(opening):
        return _document(markup.web_blocks(text))
    if markup.is_xml(opening, text):
        raise InputError(f"this is XML of a kind that cannot be read. {_REMEDY}")
    for kind, pattern in _UNREADABLE_TEXT.items():
        if re.match(pattern, opening[:2000]):
            raise InputError(f"this is {kind}, which cannot be read here. {_REMEDY}")
    text = re.sub(r"(?m)^```\w*$", "", text)  # what is copied from a chat comes in a fence
    return Contents(re.sub("[\v\f\u2028\u2029]", "\n", text), {}, wrapped=True)


def read_paragraphs(data: bytes, encoding: str | None, notes: list[str]) -> str:
    """As plain text. A document's long paragraphs are set apart, lest they seem wrapped lines."""
    contents = read_contents(data, encoding, notes)
    rows = (row for sheet in contents.sheets.values() for row in sheet)
    text = contents.text or "\n".join(" ".join(row) for row in rows)
    if not text.strip():
        notes.append("it holds no text.")
    return text if contents.wrapped else re.sub(r"(?m)^(?!# | *• |\d+\. ).{61,}$", r"\g<0>\n", text)


def _document(blocks: list[markup.Block]) -> Contents:
    rows: Rows = []
    for block in blocks:
        if isinstance(block, str):
            rows += [[line] for line in block.split("\n")]
            continue
        cells = [[line for line in cell.split("\n") if line.strip()] for cell in block]
        # Two lines may be one name that wraps. More are a list that is typed into one cell.
        depth = max(map(len, cells), default=0)
        if depth > 2 and sum(len(lines) == 1 for lines in cells) == 0:
            workbooks.check_span(depth * len(cells))
            rows += [["".join(lines[at : at + 1]) for lines in cells] for at in range(depth)]
        else:
            rows.append([" ".join(lines) for lines in cells])
    text = "\n".join("\t".join(row) for row in rows)
    return Contents(text, {"": rows} if any(len(row) > 1 for row in rows) else {})


def _zipped(data: bytes, notes: list[str]) -> Contents:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = archive.infolist()
            if sum(entry.file_size for entry in entries) > limits.UNPACKED_BYTES:
                raise InputError(
                    f"this unpacks to over {limits.UNPACKED_BYTES // 10**6} MB. "
                    "Save the list alone, as CSV."
                )
            members = {}
            for entry in entries:
                with archive.open(entry) as member:
                    members[entry.filename] = member.read(entry.file_size + 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise InputError(f"this file is damaged or has a password. {_REMEDY}") from None
    folders = {re.split(r"[/\\]", name)[0].lower() for name in members}
    if "word" in folders:
        return _document(without_signs(documents.docx_blocks(data), notes))
    if b"opendocument.text" in members.get("mimetype", b""):
        blocks = documents.odt_blocks(members.get("content.xml", b""))
        return _document(without_signs(blocks, notes))
    if "xl" in folders or "content.xml" in members:
        return Contents("", workbooks.zipped_sheets(members))
    kind = "a Pages or Numbers file" if folders & {"index", "index.zip"} else "an archive"
    raise InputError(f"this is {kind}, which cannot be read here. {_REMEDY}")
