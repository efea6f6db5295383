"""Pages to a PDF file, on reportlab's Canvas."""

import math
import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain

from reportlab import rl_config

from mazeprint import limits
from mazeprint.drawing.marks import (
    Baked,
    Group,
    Image,
    Imported,
    Ink,
    Mark,
    Page,
    Picture,
    Shape,
    Stamp,
    Text,
)
from mazeprint.errors import InputError
from mazeprint.writers.pdf.by_hand import GlyphCanvas
from mazeprint.writers.pdf.images import image_reader
from mazeprint.writers.pdf.operators import bake, number, shape_operators

_CHANGING_SETTINGS = threading.Lock()


def pdf_bytes(
    pages: Iterable[Page],
    ink: Ink = "rgb",
    metadata: Mapping[str, str] | None = None,
    pdf_x: bool = False,
    cover: Page | None = None,
) -> bytes:
    """Without `metadata` the file has neither metadata nor bookmarks.

    With `pdf_x` it is PDF/X-1a:2001, which needs a title and an ink that is not RGB.
    A `cover` comes first, in RGB whatever the ink.
    """
    assert not pdf_x or (ink != "rgb" and metadata and metadata["Title"])
    canvas = GlyphCanvas(metadata or {}, pdf_x)
    for_screens = metadata is not None and not pdf_x
    painter = _Painter(canvas, ink)
    if for_screens:
        canvas.setViewerPreference("PrintScaling", "None")
    for page in chain([cover] if cover else [], pages):
        painter.ink = "rgb" if page is cover else ink
        _set_boxes(canvas, page, pdf_x)
        if page.bookmark and for_screens:
            canvas.add_bookmark(page.bookmark)
        canvas.transform(1, 0, 0, -1, 0, page.height)  # marks measure down from the top
        painter.draw(page.marks)
        canvas.showPage()
    return bytes(canvas.getpdfdata())


def _set_boxes(canvas: GlyphCanvas, page: Page, always_trim: bool) -> None:
    width, height, bleed = page.width, page.height, page.bleed
    if max(width, height) > limits.PDF_SIDE_POINTS:
        raise InputError("a PDF page cannot be over 200 inches", "use SVG, or a smaller maze")
    canvas.setPageSize((width, height))
    canvas.setBleedBox((0, 0, width, height) if bleed else None)
    trim = bleed, bleed, width - bleed, height - bleed
    canvas.setTrimBox(trim if bleed or always_trim else None)


@contextmanager
def _without_ascii85() -> Iterator[None]:
    """It makes images a quarter larger. The setting is the whole process's, so it is put back."""
    with _CHANGING_SETTINGS:
        before, rl_config.useA85 = rl_config.useA85, 0
        try:
            yield
        finally:
            rl_config.useA85 = before


class _Painter:
    """Draws marks. Each stamp and image is stored once, as a form."""

    def __init__(self, canvas: GlyphCanvas, ink: Ink) -> None:
        self._canvas = canvas
        self.ink: Ink = ink
        self._forms: dict[Stamp | Baked | Image, str] = {}

    def draw(self, marks: Sequence[Mark]) -> None:
        canvas = self._canvas
        for mark in marks:
            if isinstance(mark, Text):
                canvas.draw_glyphs(mark, self.ink)
            elif isinstance(mark, Shape):
                canvas.addLiteral(shape_operators(mark, self.ink))
            elif isinstance(mark, Group):
                angle = math.radians(mark.turn)
                cos, sin = mark.scale * math.cos(angle), mark.scale * math.sin(angle)
                # Spelled out: transform() is slower, and rounds the scale of a fine maze.
                matrix = " ".join(number(value + 0.0, 7) for value in (cos, sin, -sin, cos))
                canvas.addLiteral(f"q {matrix} {number(mark.x)} {number(mark.y)} cm")
                self.draw(mark.marks)
                canvas.addLiteral("Q")
            elif isinstance(mark, Picture):
                box = mark.box
                canvas.saveState()
                canvas.transform(box.width, 0, 0, -box.height, box.left, box.bottom)
                canvas.doForm(self._form(mark.image))
                canvas.restoreState()
            elif isinstance(mark, Imported):
                form, box, clip = mark
                kept = " ".join(map(number, (clip.left, clip.top, clip.width, clip.height)))
                place = " ".join(map(number, (box.width, 0, 0, -box.height, box.left, box.bottom)))
                # A page begins with the usual colours and lines, and a form with those in use.
                canvas.addLiteral(f"q {kept} re W n {place} cm 0 g 0 G 1 w 0 J 0 j")
                canvas.doForm(canvas.import_form(form))
                canvas.addLiteral("Q")
            else:
                canvas.doForm(self._form(mark))

    def _form(self, thing: Stamp | Baked | Image) -> str:
        if thing not in self._forms:
            canvas, name = self._canvas, str(len(self._forms))
            if isinstance(thing, Image):  # drawImage would read all its pixels at every use
                canvas.beginForm(name, 0, 0, 1, 1)
                if thing.clip:
                    outline = canvas.beginPath()
                    for ring in thing.clip:
                        for at, (x, y) in enumerate(ring):
                            draw = outline.lineTo if at else outline.moveTo
                            draw(x / thing.width, 1 - y / thing.height)
                        outline.close()
                    canvas.clipPath(outline, stroke=0)
                reader = image_reader(thing, self.ink)
                with _without_ascii85():
                    canvas.drawImage(reader, 0, 0, 1, 1)
                canvas.endForm()
            else:
                data, bounds = bake(thing, self.ink) if isinstance(thing, Stamp) else thing
                canvas.beginForm(name, *bounds)
                canvas.end_compressed_form(data)
            self._forms[thing] = name
        return self._forms[thing]
