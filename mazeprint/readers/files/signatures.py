"""Telling a file's format by its first bytes, whatever its name, and refusing the wrong one."""

import re
from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.messages import Clause

# The first match counts. None may match text by chance: a class list can begin with OTTO or BM.
_FORMATS = (
    ("picture", Clause("a picture"), rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP"),
    ("picture", Clause("a picture"), rb"II[*+]\0|MM\0[*+]|BM.{12}[\x0c-\x7c]\0\0\0"),
    ("other", Clause("an AVIF picture"), rb"\0\0..ftyp(avi[fs]|mif1.{4,16}avif)"),
    ("other", Clause("a HEIC photograph"), rb"\0\0..ftyp(he[iv][cmsx]|m[is]f1)"),
    ("other", Clause("a JPEG XL or JPEG 2000 picture"), rb"\0\0\0\x0c(JXL |jP  )"),
    ("other", Clause("a Photoshop file"), rb"8BPS\0"),
    ("other", Clause("a PostScript or EPS file"), rb"%!PS|\xc5\xd0\xd3\xc6"),
    (
        "other",
        Clause("a video or a sound"),
        rb"\0\0..ftyp|RIFF....(WAVE|AVI )|ID3[\x02-\x04]|OggS\0",
    ),
    ("other", Clause("a web font (WOFF)"), rb"wOF[F2](\0\x01|OTTO|true)"),
    ("other", Clause("an archive"), rb"\x1f\x8b\x08|7z\xbc\xaf|Rar!\x1a|\xfd7zXZ"),
    ("font", Clause("a font"), rb"(\0\x01\0\0|OTTO|true)\0[\x01-\x40]|ttcf\0"),
    ("pdf", Clause("a PDF"), rb"(\xef\xbb\xbf)?\s{0,8}%PDF-"),
    ("rtf", Clause("a rich text document (RTF)"), rb"(\xef\xbb\xbf)?\s{0,8}\{\\rtf"),
    ("office", Clause("an old or locked Office file"), rb"\xd0\xcf\x11\xe0"),
    ("zip", Clause("a Word or Writer document"), rb"PK\x03\x04.*?(word/|opendocument\.text)"),
    ("zip", Clause("a workbook"), rb"PK\x03\x04.*?(xl/|opendocument\.spreadsheet)"),
    ("zip", Clause("an archive"), rb"PK\x03\x04"),
)
_FIRST_BYTES = 8192


class Format(NamedTuple):
    family: str
    """picture (one that can be opened), font, pdf, rtf, office, zip or other."""
    name: Clause


class Wanted(NamedTuple):
    """What a file was given as. Text has no signature, so its own reader must judge it."""

    name: Clause
    families: tuple[str, ...]
    remedy: Clause


TEXT = Wanted(Clause("plain text"), ("rtf",), Clause("save it as plain text, in UTF-8"))
WORDS = Wanted(
    Clause("a list or a text that can be read"),
    ("rtf", "office", "zip"),
    Clause("save or export it as docx, xlsx, CSV or plain text"),
)
PICTURE = Wanted(
    Clause("a picture that can be read"),
    ("picture",),
    Clause("save or export it as PNG, JPEG or SVG"),
)
FONT = Wanted(Clause("a font that can be read"), ("font",), Clause("give a TTF, OTF or TTC file"))
PDF = Wanted(Clause("a PDF"), ("pdf",), Clause("export the pages as a PDF, and give that"))
BOOK_FILE = Wanted(
    Clause("a book file"),
    (),
    Clause("give plain text with lines of key = value, such as mazeprint new writes"),
)
TOPIC_FILE = Wanted(
    Clause("a topic file"), (), Clause("give plain text with a [[pair]] of a who and a where")
)
MAZE_FILE = Wanted(
    Clause("a maze in text"), (), Clause("give a maze that is typed in plain text, or its JSON")
)


def format_of(data: bytes) -> Format | None:
    """None for text, and for what is unknown."""
    for family, name, start in _FORMATS:
        if re.match(start, data[:_FIRST_BYTES], re.DOTALL):
            return Format(family, name)
    return None


def expect(data: bytes, wanted: Wanted) -> None:
    """Refuse a file that is plainly something else, and say what it is."""
    found = format_of(data)
    if found and found.family not in wanted.families:
        raise InputError(
            "this is {found}, not {wanted}", wanted.remedy, found=found.name, wanted=wanted.name
        )
