"""Reading a PDF's objects, on pypdf."""

import logging
import re
import threading
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pypdf.errors import DependencyError, PyPdfError
from pypdf.filters import ASCII85Decode, decode_stream_data
from pypdf.generic import ContentStream, DecodedStreamObject, NullObject, StreamObject

DAMAGE = (
    PyPdfError, DependencyError, zlib.error, ValueError, TypeError, LookupError, AttributeError,
    ArithmeticError, AssertionError, RuntimeError,
)  # fmt: skip
"""What reading a faulty file can raise."""

CLAIM_KEYS = ("GTS_PDFXConformance", "GTS_PDFXVersion")

Instruction = tuple[Any, str]

_PIECE_BYTES, _MOST_PIECES = 4_000_000, 150
_SEGMENTS = re.compile(rb"(?<=\s)(?:(?:[-+.\d]++\s++){2,6}+[mlcvy]\s++(?:h\s++)?)++")
_INLINE_IMAGE = re.compile(rb"BI[\s/]")


def entry(thing: Any, *keys: str, default: Any = None) -> Any:
    """What stands under those keys in turn, with references followed."""
    for key in keys:
        if not isinstance(thing, dict) or key not in thing:
            return default
        thing = thing[key]
    return default if thing is None or isinstance(thing, NullObject) else thing


def is_stream(thing: Any) -> bool:
    return isinstance(thing, StreamObject)


def unpacked(stream: Any) -> bytes:
    """Unlike get_data(), this keeps no copy, so many large streams do not fill the memory."""
    return decode_stream_data(stream) if entry(stream, "/Filter") else bytes(stream.get_data())


def check_whole(stream: Any) -> None:
    """pypdf and PDFium pass over broken compression in silence, and give what they can."""
    data, filters = stream._data, items(entry(stream, "/Filter"))
    if filters[:1] == ["/ASCII85Decode"]:
        data, filters = ASCII85Decode.decode(data), filters[1:]
    if filters[:1] != ["/FlateDecode"] or not data.strip():
        return
    # Some programs leave the closing checksum out, so the two are read apart.
    inflater, data, checksum = zlib.decompressobj(-15), data[2:], 1
    for _ in range(_MOST_PIECES):
        piece, data = inflater.decompress(data, _PIECE_BYTES), inflater.unconsumed_tail
        checksum = zlib.adler32(piece, checksum)
        if inflater.eof or not piece:
            break
    given = inflater.unused_data[:4]
    if not inflater.eof or (len(given) == 4 and int.from_bytes(given) != checksum):
        raise ValueError


def items(thing: Any) -> list[Any]:
    """The values of an array or a dictionary, with references followed; or a lone value."""
    if isinstance(thing, dict | list):
        values = thing.values() if isinstance(thing, dict) else thing
        return [value.get_object() for value in values]
    return [] if thing is None else [thing]


def xmp_of(objects: Any) -> str:
    stream = entry(objects.root_object, "/Metadata")
    return "" if stream is None else str(stream.get_data().decode(errors="replace"))


def claim_of(objects: Any) -> str:
    """Such as PDF/X-1a:2001; empty if the file makes none."""
    for key in CLAIM_KEYS:
        in_xmp = re.search(key + r"""(?:>|=["'])\s*(PDF/X[^<"']*)""", xmp_of(objects))
        if claim := entry(objects.trailer, "/Info", f"/{key}") or (in_xmp and in_xmp[1]):
            return "".join(filter(str.isprintable, str(claim)))[:30]
    return ""


def instructions(data: bytes, with_segments: bool) -> list[Instruction]:
    """A maze is nearly all segments of paths, which are slow to parse and seldom needed."""
    if not (with_segments or _INLINE_IMAGE.search(data)):
        data = _SEGMENTS.sub(b"", data)
    stream = DecodedStreamObject()
    stream.set_data(data)
    parsed = ContentStream(stream, None, "bytes").operations
    return [(operands, name.decode("latin-1")) for operands, name in parsed]


class _Listener(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.heard: list[str] = []
        self._thread = threading.get_ident()

    def emit(self, record: logging.LogRecord) -> None:
        if record.thread == self._thread:
            self.heard.append(record.name)


@contextmanager
def complaints(module: str = "pypdf") -> Iterator[list[str]]:
    """pypdf logs the faults that it reads past. This collects them, and keeps them off stderr."""
    listener, logger = _Listener(), logging.getLogger(module)
    logger.addHandler(listener)
    try:
        yield listener.heard
    finally:
        logger.removeHandler(listener)
