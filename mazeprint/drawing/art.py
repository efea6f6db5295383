"""Pictures on a page: the built-in line drawings, and users' own images."""

from functools import cache
from typing import Any, TypeAlias

from mazeprint.drawing.marks import BLACK, Colour, Group, Image, Mark, Picture, Shape, Stamp
from mazeprint.emoji.glyphs import LINE_WIDTHS, ink_of
from mazeprint.geometry import Box, Point

Art: TypeAlias = str | Image
"""A built-in picture by its emoji, or an image."""

_FINEST_LINE = 0.9  # points: over every printer's least, and still there in a photocopy


class LineDrawing(Stamp):
    """One object for each picture, also after a worker has sent it, so a file stores it once."""

    key: tuple[str, int, Colour]

    def __reduce__(self) -> tuple[Any, ...]:
        return _stamp, self.key


@cache
def _stamp(emoji: str, weight: int, colour: Colour) -> Stamp:
    stamp = LineDrawing([Shape(ink_of(emoji, weight).rounded(), colour)], ink_box(emoji).inset(-60))
    object.__setattr__(stamp, "key", (emoji, weight, colour))
    return stamp


@cache
def ink_box(emoji: str) -> Box:
    return Box.holding([point for contour in ink_of(emoji).contours() for point in contour])


def sized(art: Art, side: float) -> Point:
    """Its width and height when the longer of them is `side`."""
    width, height = (ink_box(art).width, ink_box(art).height) if isinstance(art, str) else art[:2]
    return side * width / max(width, height), side * height / max(width, height)


def art_mark(art: Art, box: Box, colour: Colour = BLACK, line: float = 0) -> Mark:
    """As large as fits in `box`. A drawing takes the lightest weight whose lines reach `line`."""
    if not isinstance(art, str):
        return Picture.within(art, box)
    own = ink_box(art)
    scale = box.scale_to_hold(own.width, own.height)
    heavy_enough = (
        weight for weight, width in LINE_WIDTHS.items() if width * scale >= max(line, _FINEST_LINE)
    )
    x, y = (to - scale * at for to, at in zip(box.centre, own.centre, strict=True))
    return Group([_stamp(art, next(heavy_enough, max(LINE_WIDTHS)), colour)], x, y, scale)
