"""An outline from a picture or a text mask."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from mazeprint import limits
from mazeprint.errors import InputError, located, quoted
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.messages import InFile, Message
from mazeprint.readers.files.signatures import format_of
from mazeprint.readers.files.source import Source
from mazeprint.readers.files.text import decode
from mazeprint.readers.pictures.choices import MaskChoices
from mazeprint.readers.pictures.images import open_picture
from mazeprint.readers.pictures.svg import is_svg
from mazeprint.versions import FILLED_LINE_ART, MAIN_FIGURE

_PIXELS = 900
_FINEST = (_PIXELS, _PIXELS)


def read_mask(file: Source, choices: MaskChoices, notes: list[Message]) -> Stencil:
    data, said = file.read(limits.BINARY_FILE_BYTES), list[Message]()
    if not (format_of(data) or is_svg(data) or file.ending in (".png", ".jpg", ".jpeg")):
        with located(str(file)):
            text = replace(file, held=data).read()  # which has a lower limit than a picture
            return _text_mask(text, choices.invert_mask)
    from mazeprint.readers.pictures.shapes import shape_in, small_holes

    with located(str(file)):
        shape = shape_in(open_picture(data, _PIXELS, said), choices, said)
    notes += [note.within(InFile(str(file))) for note in said]
    eyes = small_holes(shape) if choices.hides_picture else ()
    return Stencil(shape.shape[1], shape.shape[0], shape.tobytes(), details=eyes)


def mask_readings(file: Source, choices: MaskChoices, notes: list[Message]) -> Iterator[Stencil]:
    """Each way in which a maze may have been cut from the file, the likeliest first.

    `notes` holds the notes of the reading that was given last, and of no other.
    """
    file = replace(file, held=file.read(limits.BINARY_FILE_BYTES))
    versions = choices.version, 1, FILLED_LINE_ART.since, MAIN_FIGURE.since
    fills = choices.mask_fill, "auto", "solid", "ink"
    # The size decides how thick a hidden picture's tails become, and if threads are refused.
    sizes = (None, _FINEST, (1, 1)) if choices.hides_picture else (_FINEST,)
    seen, before, refusal = set(), len(notes), None
    for fill, version, size in dict.fromkeys(product(fills, versions, sizes)):
        way, said = replace(choices, version=version, mask_fill=fill, size=size), list[Message]()
        try:
            stencil = read_mask(file, way, said)
        except InputError as error:
            refusal = refusal or error
            continue
        if stencil not in seen:
            seen.add(stencil)
            notes[before:] = said
            yield stencil
    if refusal and not seen:
        raise refusal


def _text_mask(data: bytes, invert: bool) -> Stencil:
    most = limits.CELLS_IN_MAZE
    too_large = InputError("this is over {most:,} cells", "give a smaller mask", most=most)
    if len(data) > limits.TEXT_FILE_BYTES:
        raise too_large
    text = decode(data, "cp1252")
    if odd := re.search(r"[^.Xx\s]", text):
        raise InputError(
            "line {line} has {symbol}",
            "use . for maze and X for left out",
            line=text.count("\n", 0, odd.start()) + 1,
            symbol=quoted(odd[0]),
        )
    rows = [row for line in text.split("\n") if (row := line.rstrip())]
    indent = min((len(row) - len(row.lstrip()) for row in rows), default=0)
    width = max(map(len, rows), default=0) - indent
    if width * len(rows) > most:
        raise too_large
    pixels = bytes((c == ".") != invert for row in rows for c in row[indent:].ljust(width))
    if pixels.count(1) < 2:
        raise InputError("this mask has under two cells", "put a . wherever the maze should be")
    return Stencil(width, len(rows), pixels, literal=True)
