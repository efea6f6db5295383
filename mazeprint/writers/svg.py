"""A page to SVG 1.1 that other programs can open: plain paths, and text as outlines."""

import base64
import io
from collections.abc import Sequence
from functools import lru_cache
from hashlib import blake2b
from typing import Any

import svgwrite

from mazeprint.drawing.marks import (
    Colour,
    Group,
    Imported,
    Ink,
    Mark,
    Page,
    Picture,
    Shape,
    Stamp,
    Text,
)
from mazeprint.geometry import MM, Path
from mazeprint.lettering.faces import EM
from mazeprint.writers.pdf.operators import number, printed_grey

_COMMANDS = {"M": "M%s %s", "L": "L%s %s", "C": "C%s %s %s %s %s %s", "Z": "Z"}
_LONGEST_PATH = 40_000  # commands: XML parsers refuse an attribute of over 10 MB


def svg_bytes(page: Page, ink: Ink = "rgb") -> bytes:
    size = f"{number(page.width / MM)}mm", f"{number(page.height / MM)}mm"
    view = f"0 0 {number(page.width)} {number(page.height)}"
    drawing = svgwrite.Drawing(size=size, viewBox=view, debug=False)
    drawing.elements.clear()  # the empty <defs>
    _Writer(drawing, ink).add(drawing, page.marks)
    text = io.StringIO()
    drawing.write(text)
    return text.getvalue().encode() + b"\n"


def _spelled(path: Path) -> str:
    return "".join(map(_COMMANDS.__getitem__, path.letters)) % tuple(path.numbers)


@lru_cache(maxsize=32)
def _in_grey(data: bytes, format: str) -> bytes:
    from PIL import Image

    if (picture := Image.open(io.BytesIO(data))).mode in ("1", "L"):
        return data
    picture.convert("L").save(file := io.BytesIO(), format, quality=90, compress_level=2)
    return file.getvalue()


class _Writer:
    def __init__(self, drawing: Any, ink: Ink) -> None:
        self._new, self._ink = drawing, ink
        self._clips: set[str] = set()

    def _hex(self, colour: Colour | None) -> str:
        if colour is None:
            return "none"
        parts = [printed_grey(colour)] * 3 if self._ink == "grey" else colour
        return "#" + bytes(round(255 * part) for part in parts).hex()

    def add(self, parent: Any, marks: Sequence[Mark]) -> None:
        for mark in marks:
            if isinstance(mark, Shape):
                self._shape(parent, mark)
            elif isinstance(mark, Stamp):
                self.add(parent, mark.shapes)
            elif isinstance(mark, Text):
                letters = Shape(mark.line.outline().rounded(), fill=mark.colour)
                self.add(parent, [Group([letters], mark.x, mark.y, mark.size / EM)])
            elif isinstance(mark, Group):
                transform = f"translate({number(mark.x)} {number(mark.y)})"
                transform += f" rotate({number(mark.turn)})" if mark.turn else ""
                transform += f" scale({number(mark.scale, 7)})"
                self.add(parent.add(self._new.g(transform=transform)), mark.marks)
            elif isinstance(mark, Imported):
                from mazeprint.writers.png import as_picture

                self.add(parent, [as_picture(mark)])
            else:
                assert isinstance(mark, Picture)
                image, box = mark
                data = _in_grey(image.data, image.format) if self._ink == "grey" else image.data
                address = f"data:image/{image.format};base64,{base64.b64encode(data).decode()}"
                corner, size = (box.left, box.top), (box.width, box.height)
                shown = self._new.image(address, [*map(number, corner)], [*map(number, size)])
                if image.clip:
                    shown["clip-path"] = f"url(#{self._clip(parent, mark)})"
                parent.add(shown)

    def _clip(self, parent: Any, picture: Picture) -> str:
        """Its id comes from its outline, so two pages in one document cannot mix theirs up."""
        box, scale = picture.box, picture.box.width / picture.image.width
        path = Path()
        for ring in picture.image.clip:
            path.polygon([(box.left + x * scale, box.top + y * scale) for x, y in ring])
        name = f"clip-{blake2b(_spelled(path).encode(), digest_size=6).hexdigest()}"
        if name not in self._clips:
            self._clips.add(name)
            parent.add(self._new.clipPath(id=name)).add(self._new.path(_spelled(path)))
        return name

    def _shape(self, parent: Any, shape: Shape) -> None:
        style = {"fill": self._hex(shape.fill)}
        if shape.stroke:
            style["stroke"] = self._hex(shape.stroke)
            style["stroke-width"] = number(shape.width)
            style["stroke-linecap"] = shape.cap
            style["stroke-linejoin"] = "miter" if shape.cap == "square" else "round"
        # A fill is one piece, since its subpaths cut holes in one another.
        for piece in [shape.path] if shape.fill else shape.path.pieces(_LONGEST_PATH):
            if piece.letters:
                parent.add(self._new.path(_spelled(piece), **style))
