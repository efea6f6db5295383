"""The one place where the bytes of a user's file become text."""

import codecs
import re

from mazeprint.errors import InputError, quoted
from mazeprint.messages import Clause, Give, Listed, Message, listed
from mazeprint.readers.files.signatures import TEXT, expect

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def decode(data: bytes, encoding: str | None = None, notes: list[Message] | None = None) -> str:
    """Lines end in a bare line feed. `encoding` counts only where the bytes do not tell."""
    expect(data, TEXT)
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    name = marked or _unmarked_utf16(data) or _utf8(data) or encoding
    if name is None:
        from mazeprint.readers.files.code_pages import code_page_of

        name = code_page_of(data)
        if notes is not None:
            notes.append(
                Message(
                    "this is not Unicode, and reads best as {name}",
                    Clause("if not, {give}", give=Give("encoding", "NAME")),
                    option="encoding",
                    name=name,
                )
            )
    try:
        text = data.decode(name)
    except UnicodeError:
        raise InputError("this is not {name} text", "save it as UTF-8", name=quoted(name)) from None
    if "\0" in text.rstrip("\0"):
        raise InputError("this is not a text file", TEXT.remedy)
    return re.sub("\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a\0"))


def some_of(texts: list[str]) -> Listed:
    """The first few, to show in a note."""
    more = [Clause("{count} more", count=len(texts) - 5)] if texts[5:] else []
    return listed([*map(quoted, texts[:5]), *more], "and")


def _utf8(data: bytes) -> str | None:
    try:
        data.decode()
    except UnicodeDecodeError:
        return None
    return "utf-8"


def _unmarked_utf16(data: bytes) -> str | None:
    start = data[:4000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if len(data) % 2 or max(even, odd) <= max(2 * min(even, odd), len(start) // 40):
        return None
    if even + odd == 1 and len(start) > 8 and start.isascii():
        return None  # a stray NUL in a short text
    return "utf-16-be" if even > odd else "utf-16-le"
