"""Where a page's ink is, found by rendering it."""

import math
from typing import Any, NamedTuple

from PIL import ImageChops

from mazeprint.geometry import Box

_SCALE = 2  # pixels to a point
_MOST_PIXELS = 8_000_000


class Ink(NamedTuple):
    """In points from the top left of the page as it is shown."""

    width: float
    height: float
    marks: Box | None
    text: Box | None
    coloured: bool
    precision: float


def read_ink(page: Any) -> Ink:
    width, height = page.get_size()
    scale = min(_SCALE, math.sqrt(_MOST_PIXELS / (width * height)))
    picture = page.render(scale=scale, draw_annots=False, may_draw_forms=False).to_pil()
    found = picture.convert("L").point(lambda value: 255 * (value < 250)).getbbox()
    red, green, blue = picture.reduce(2).split()[:3]
    apart = ImageChops.lighter(
        ImageChops.difference(red, green), ImageChops.difference(green, blue)
    )
    marks = Box(*(side / scale for side in found)) if found else None
    ink = Ink(width, height, marks, _text_box(page), any(apart.histogram()[24:]), 1 / scale)
    page.close()
    return ink


def _text_box(page: Any) -> Box | None:
    text = page.get_textpage()
    x0, y0, x1, y1 = page.get_bbox()
    corners = []
    for place in range(text.count_rects()):
        left, bottom, right, top = text.get_rect(place)
        for x, y in ((left, top), (right, bottom)):
            turned = {0: (x - x0, y1 - y), 90: (y - y0, x - x0), 180: (x1 - x, y - y0)}
            corners.append(turned.get(page.get_rotation(), (y1 - y, x1 - x)))
    return Box.holding(corners) if corners else None
