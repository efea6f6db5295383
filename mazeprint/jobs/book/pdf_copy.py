"""A page of a user's PDF as a form: its drawing and what that needs, and nothing else."""

import io
import re
import zlib
from typing import Any

from pypdf.generic import IndirectObject, NameObject

from mazeprint.drawing.marks import Form
from mazeprint.preflight.objects import check_whole, entry, is_stream, items, unpacked
from mazeprint.writers.pdf.operators import number

_RESOURCES = (
    "/ExtGState", "/ColorSpace", "/Pattern", "/Shading", "/XObject", "/Font", "/Properties",
)  # fmt: skip
_NEVER_DRAWN = ("/Catalog", "/Pages", "/Page", "/Annot", "/Action", "/Metadata", "/Filespec")
# What a form or a picture says of its history, and its links to other files.
_LEFT_OUT = re.compile(
    r"/(Metadata|PieceInfo|LastModified|StructParents?|PTEX\..*|OPI|Ref|AF|Alternates|F|Length)"
)
_NAME = re.compile(rb"/[^\s/\[\]()<>{}%\0]*")
_ESCAPE = re.compile(rb"#([0-9A-Fa-f]{2})")
# From the page's box as a unit square, to that square as it is shown.
_TURNS: dict[int, tuple[float, ...]] = {
    0: (1, 0, 0, 1, 0, 0),
    90: (0, -1, 1, 0, 0, 1),
    180: (-1, 0, 0, -1, 1, 1),
    270: (0, 1, -1, 0, 1, 0),
}
_NEWER = {"/JBIG2Decode": 4, "/JPXDecode": 5, "/OCG": 5, "/OpenType": 6, "/NChannel": 6}
"""Names that PDF 1.3 lacks, each with the version that brought it."""


def form_of(reader: Any, page_number: int, file_key: str) -> Form:
    """A faulty file raises what pypdf raises."""
    page, copy = reader.pages[page_number - 1], _Copy()
    contents = entry(page, "/Contents")
    streams = [contents] if is_stream(contents) else items(contents)
    for stream in streams:
        check_whole(stream)
    data = b"\n".join(map(unpacked, streams))
    left, bottom, right, top = box = _shown_box(page)
    width, height = right - left, top - bottom
    turn = int(entry(page, "/Rotate", default=0)) // 90 * 90 % 360
    a, b, c, d, e, f = _TURNS[turn]
    a, b, c, d = a / width, b / width, c / height, d / height
    matrix = a, b, c, d, e - a * left - c * bottom, f - b * left - d * bottom
    entries: dict[str, Any] = {
        "/Type": NameObject("/XObject"),
        "/Subtype": NameObject("/Form"),
        "/BBox": list(box),
        "/Matrix": list(matrix),
        "/Resources": _used(entry(page, "/Resources"), data),
        "/Filter": NameObject("/FlateDecode"),
    }
    copy.add(-page_number, entries, zlib.compress(data, 6))
    unit = float(entry(page, "/UserUnit", default=1))
    size = (height * unit, width * unit) if turn % 180 else (width * unit, height * unit)
    layers = {key: _is_on(reader, key) for key in copy.layers}
    return Form(*size, file_key, -page_number, copy.objects, layers, copy.version)


def _shown_box(page: Any) -> tuple[float, float, float, float]:
    """Bleed and printer's marks are left behind with all else that is cropped."""
    left, bottom, right, top = -1e9, -1e9, 1e9, 1e9
    for box in (page.mediabox, page.cropbox, page.trimbox):
        (x0, x1), (y0, y1) = (sorted(map(float, sides)) for sides in (box[:4:2], box[1:4:2]))
        inner = max(left, x0), max(bottom, y0), min(right, x1), min(top, y1)
        if min(inner[2] - inner[0], inner[3] - inner[1]) >= 1:
            left, bottom, right, top = inner
    if right == 1e9:
        raise ValueError
    return left, bottom, right, top


def _used(resources: Any, data: bytes) -> dict[str, Any]:
    """Many programs list the whole file's fonts and pictures on every page."""
    found: dict[str, Any] = {kind: {} for kind in _RESOURCES}
    waiting = [data]
    for drawing in waiting:
        names = set(map(_unescaped, set(_NAME.findall(drawing))))
        for kind in _RESOURCES:
            for name, thing in dict(entry(resources, kind, default={})).items():
                needed = name.startswith("/Default") or not name.isascii() or name.encode() in names
                if needed and name not in found[kind]:
                    found[kind][name] = thing
                    waiting += map(unpacked, _borrowers(thing.get_object()))
    return {kind: named for kind, named in found.items() if named}


def _unescaped(name: bytes) -> bytes:
    return _ESCAPE.sub(lambda digits: bytes.fromhex(digits[1].decode()), name)


def _borrowers(thing: Any) -> list[Any]:
    """The drawings in it that have no resources of their own, and so use the page's."""
    if entry(thing, "/Resources") is not None:
        return []
    return [thing] if entry(thing, "/Subtype") == "/Form" else items(entry(thing, "/CharProcs"))


def _is_on(reader: Any, layer: int) -> bool:
    usual = entry(reader.root_object, "/OCProperties", "/D")

    def is_among(key: str) -> bool:
        return any(getattr(each, "idnum", 0) == layer for each in entry(usual, key, default=()))

    return is_among("/ON") if entry(usual, "/BaseState") == "/OFF" else not is_among("/OFF")


class _Copy:
    """Objects spelled out, but for their references, which the file that takes them numbers."""

    def __init__(self) -> None:
        self.objects: dict[int, list[bytes | int]] = {}
        self.layers: list[int] = []
        self.version = 3
        self._waiting: list[IndirectObject] = []

    def add(self, key: int, entries: dict[str, Any], data: bytes) -> None:
        self.objects[key] = self._stream(entries, data)
        for reference in self._waiting:
            if (key := reference.idnum) not in self.objects:
                thing: Any = reference.get_object()
                if entry(thing, "/Type") == "/OCG":
                    self.layers.append(key)
                if is_stream(thing) and entry(thing, "/Type") not in _NEVER_DRAWN:
                    check_whole(thing)
                    self.objects[key] = self._stream(thing, thing._data)
                else:
                    self.objects[key] = self._of(thing)

    def _stream(self, entries: Any, data: bytes) -> list[bytes | int]:
        kept = {key: value for key, value in entries.items() if not _LEFT_OUT.fullmatch(key)}
        if entry(entries, "/BitsPerComponent") == 16:
            self.version = max(self.version, 5)
        return [*self._of(kept | {"/Length": len(data)}), b"\nstream\n", data, b"\nendstream"]

    def _of(self, thing: Any) -> list[bytes | int]:
        if isinstance(thing, IndirectObject):
            self._waiting.append(thing)
            return [thing.idnum]
        if thing is None or is_stream(thing) or entry(thing, "/Type") in _NEVER_DRAWN:
            return [b"null"]
        if isinstance(thing, dict):
            kept = (pair for pair in thing.items() if pair[0] != "/Metadata")
            parts = [part for key, value in kept for part in (NameObject(key), value)]
            return [b"<<", *self._all(parts), b">>"]
        if isinstance(thing, list):
            return [b"[", *self._all(thing), b"]"]
        if isinstance(thing, int | float):
            return [number(thing + 0.0, 12).encode()]
        if isinstance(thing, NameObject):
            self.version = max(self.version, _NEWER.get(thing, 3))
        thing.write_to_stream(spelled := io.BytesIO())
        return [spelled.getvalue()]

    def _all(self, things: list[Any]) -> list[bytes | int]:
        return [part for thing in things for part in (*self._of(thing), b" ")]
