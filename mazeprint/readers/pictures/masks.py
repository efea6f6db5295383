"""An outline from a picture or a text mask."""

import re
from collections.abc import Iterator
from dataclasses import replace

from mazeprint import limits
from mazeprint.errors import InputError, located, quoted
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.readers.files.signatures import format_of
from mazeprint.readers.files.source import Source
from mazeprint.readers.files.text import decode
from mazeprint.readers.options.settings import Settings
from mazeprint.readers.pictures.images import open_picture
from mazeprint.readers.pictures.svg import is_svg

_PIXELS = 900
_FINEST = (_PIXELS, _PIXELS)


def read_mask(file: Source, settings: Settings, notes: list[str]) -> Stencil:
    return _reading(file, _contents(file), settings, notes)


def mask_readings(file: Source, settings: Settings, notes: list[str]) -> Iterator[Stencil]:
    """Each way in which a maze may have been cut from the file, the likeliest first.

    `notes` holds the notes of the reading that was given last, and of no other.
    """
    data, seen, before = _contents(file), set(), len(notes)
    fills = ("auto", "solid", "ink")
    ways = [(settings.version, settings.mask_fill), (1, "auto"), *((2, fill) for fill in fills)]
    refusal = None
    for version, fill in dict.fromkeys(ways):
        way = replace(settings, version=version, mask_fill=fill, size=_FINEST)
        said: list[str] = []
        try:
            stencil = _reading(file, data, way, said)
        except InputError as error:
            refusal = refusal or error
            continue
        if stencil not in seen:
            seen.add(stencil)
            notes[before:] = said
            yield stencil
    if refusal and not seen:
        raise refusal


def _contents(file: Source) -> bytes:
    data = file.read(limits.BINARY_FILE_BYTES)
    if _is_text(file, data) and len(data) > limits.TEXT_FILE_BYTES:
        file.read()  # raises, naming the limit for text
    return data


def _is_text(file: Source, data: bytes) -> bool:
    return not (format_of(data) or is_svg(data) or file.ending in (".png", ".jpg", ".jpeg"))


def _reading(file: Source, data: bytes, settings: Settings, notes: list[str]) -> Stencil:
    said: list[str] = []
    with located(str(file)):
        if _is_text(file, data):
            return _text_mask(decode(data, "cp1252"), settings.invert_mask)
        from mazeprint.readers.pictures.shapes import shape_in, small_holes

        try:
            shape = shape_in(open_picture(data, _PIXELS, said), settings, said)
        except InputError as error:
            raise InputError(" ".join([str(error), *map(_sentence, said)])) from None
    notes += [f"{file}: {note}" for note in said]
    eyes = small_holes(shape) if settings.reveal else ()
    return Stencil(shape.shape[1], shape.shape[0], shape.tobytes(), details=eyes)


def _sentence(note: str) -> str:
    return note[0].upper() + note[1:]


def _text_mask(text: str, invert: bool) -> Stencil:
    rows = [row for line in text.split("\n") if (row := line.rstrip())]
    indent = min((len(row) - len(row.lstrip()) for row in rows), default=0)
    for number, line in enumerate(text.split("\n"), 1):
        if odd := re.search(r"[^.Xx\s]", line):
            raise InputError(
                f"line {number} has {quoted(odd[0])}. Use . for maze and X for left out."
            )
    rows = [row[indent:] for row in rows]
    width = max(map(len, rows), default=0)
    if width * len(rows) > limits.CELLS_IN_MAZE:
        raise InputError(f"this is over {limits.CELLS_IN_MAZE:,} cells. Give a smaller mask.")
    pixels = bytes((c == ".") != invert for row in rows for c in row.ljust(width))
    if pixels.count(1) < 2:
        raise InputError("this mask has under two cells. Put a . wherever the maze should be.")
    return Stencil(width, len(rows), pixels, literal=True)
