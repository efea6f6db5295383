"""Where a page's ink is, found by rendering it."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from PIL import Image, ImageChops

from mazeprint.geometry import INCH, Box, Point
from mazeprint.pages.printers import COVER_BLEED, TRIM_TOLERANCE
from mazeprint.preflight.crop_marks import marked_trim
from mazeprint.preflight.page_numbers import FURTHEST, Number, Piece, outer_numbers

_SCALE = 2  # pixels to a point
_MOST_PIXELS = 8_000_000
_SLACK = TRIM_TOLERANCE * INCH
_BLEED = COVER_BLEED * INCH + _SLACK


class View(NamedTuple):
    """From a page's own coordinates to points from its top left as it is shown."""

    box: tuple[float, float, float, float]
    turn: int

    @classmethod
    def of(cls, page: Any) -> "View":
        return cls(page.get_bbox(), page.get_rotation())

    def holding(self, points: Sequence[Point]) -> Box:
        x0, y0, x1, y1 = self.box
        left, low, right, high = Box.holding(points)
        turned = {
            0: (left - x0, y1 - high, right - x0, y1 - low),
            90: (low - y0, left - x0, high - y0, right - x0),
            180: (x1 - right, low - y0, x1 - left, high - y0),
        }
        return Box(*turned.get(self.turn, (y1 - high, x1 - right, y1 - low, x1 - left)))


class Ink(NamedTuple):
    """In points from the top left of the page as it is shown."""

    sheet: Box
    trim: Box | None = None
    """Where a TrimBox or crop marks say that less than the whole sheet is kept."""
    marks: Box | None = None
    """Of all the ink; on a sheet with room for printer's marks, of that within the trim."""
    text: Box | None = None
    along_edge: float = 0
    """The length of edge that ink runs off."""
    printers_marks: bool = False
    coloured: bool = False
    precision: float = 0
    numbers: tuple[Number, ...] = ()
    rendered: bool = True

    @property
    def blank(self) -> bool:
        return self.rendered and self.marks is None


def rendered(page: Any) -> tuple[Image.Image, float]:
    """The picture, and its pixels to a point."""
    scale = min(_SCALE, math.sqrt(_MOST_PIXELS / math.prod(page.get_size())))
    return page.render(scale=scale, draw_annots=False, may_draw_forms=False).to_pil(), scale


def read_ink(page: Any, trimmed: bool, pdf_x: bool) -> Ink:
    """Unless the sheet will be `trimmed`, all of it counts. PDF/X may trim by an ArtBox."""
    sheet, (picture, scale) = Box(0, 0, *page.get_size()), rendered(page)
    inked = picture.convert("L").point(lambda value: 255 if value < 250 else 0)
    found = inked.getbbox()
    trim = _trim_box(page, sheet, pdf_x) if trimmed else None
    marked = marked_trim(np.asarray(inked), found, scale) if trimmed and found else None
    trim = trim or marked
    kept, printers_marks = (0, 0, *inked.size), bool(marked)
    if trim and (marked or not holds(trim.inset(-_BLEED), sheet)):
        whole = found and Box(*(side / scale for side in found))
        printers_marks |= bool(whole and not holds(trim.inset(-_BLEED - 1), whole))
        left, top, right, bottom = (round(side * scale) for side in trim.inset(1))
        kept = left, top, right, bottom
        inked, picture = inked.crop(kept), picture.crop(kept)
        found = inked.getbbox()
    marks = found and Box(*(side / scale for side in found)).moved(kept[0] / scale, kept[1] / scale)
    shown = Box(*(side / scale for side in kept))
    pieces = _pieces(page, shown)
    text = pieces[0].box.joined(*(piece.box for piece in pieces)) if pieces else None
    edge = _along_edge(inked) / scale
    numbers = tuple(outer_numbers(pieces, shown, text if edge and text else marks or shown))
    coloured = _coloured(picture)
    return Ink(sheet, trim, marks, text, edge, printers_marks, coloured, 1 / scale, numbers)


def holds(outer: Box, inner: Box) -> bool:
    return outer.joined(inner) == outer


def _trim_box(page: Any, sheet: Box, pdf_x: bool) -> Box | None:
    """Many programs give every page a TrimBox of its own size, bleed or none: that says nothing."""
    given = page.get_trimbox(fallback_ok=False) or (pdf_x and page.get_artbox(fallback_ok=False))
    if not given:
        return None
    box = View.of(page).holding([given[:2], given[2:]])
    sound = holds(sheet.inset(-_SLACK), box) and min(box.width, box.height) > INCH
    return box if sound and not holds(box.inset(-_SLACK), sheet) else None


def _along_edge(inked: Image.Image) -> int:
    pixels = np.asarray(inked)
    edges = pixels[:2].any(0), pixels[-2:].any(0), pixels[:, :2].any(1), pixels[:, -2:].any(1)
    return int(max(edge.sum() for edge in edges))


def _coloured(picture: Image.Image) -> bool:
    red, green, blue = picture.reduce(2).split()[:3]
    apart = ImageChops.lighter(
        ImageChops.difference(red, green), ImageChops.difference(green, blue)
    )
    return any(apart.histogram()[24:])


def _pieces(page: Any, kept: Box) -> list[Piece]:
    """Reading text is slow, so it is left empty but for the top and the bottom of the page."""
    text, view, pieces = page.get_textpage(), View.of(page), []
    for place in range(text.count_rects()):
        sides = text.get_rect(place)
        if (box := view.holding([sides[:2], sides[2:]])).meets(kept):
            outer = min(box.top - kept.top, kept.bottom - box.bottom) < FURTHEST
            pieces.append(Piece(text.get_text_bounded(*sides) if outer else "", box))
    return pieces
