"""Pictures on a page: the built-in line drawings, and users' own."""

import io
import math
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any, TypeAlias

from mazeprint.drawing.marks import (
    BLACK,
    WHITE,
    Colour,
    Group,
    Image,
    Mark,
    Picture,
    Rings,
    Shape,
    Stamp,
    tint_of,
)
from mazeprint.emoji.glyphs import LINE_WIDTHS, ink_of
from mazeprint.geometry import Box, Path, Point

if TYPE_CHECKING:
    from mazeprint.drawing.vector import Stroke


@dataclass(frozen=True)
class Vector:
    """A user's SVG. It is known by the digest of its file."""

    digest: bytes
    box: Box
    pieces: "tuple[Shape | Stroke, ...]" = field(compare=False)
    outline: Rings = field(compare=False)


Art: TypeAlias = str | Image | Vector
"""A built-in picture by its emoji, or the user's."""

_FINEST_LINE = 0.9  # points: over every printer's least, and still there in a photocopy
_PALED_PIXELS = 600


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


class OwnDrawing(Stamp):
    """Stored once, like a `LineDrawing`. It keeps its own colours."""

    key: tuple[Vector, int, float]

    def __reduce__(self) -> tuple[Any, ...]:
        return _own_stamp, self.key


@lru_cache(maxsize=1024)
def _own_stamp(art: Vector, least_line: int, strength: float) -> Stamp:
    shapes = (each if isinstance(each, Shape) else each.shape(least_line) for each in art.pieces)
    paled = [shape._replace(fill=tint_of(shape.fill or BLACK, strength)) for shape in shapes]
    backing = Path()  # or a wash would show through
    for ring in art.outline:
        backing.polygon(ring)
    stamp = OwnDrawing([Shape(backing.rounded(), WHITE), *paled], art.box.inset(-2 * least_line))
    object.__setattr__(stamp, "key", (art, least_line, strength))
    return stamp


@lru_cache(maxsize=64)
def _paled(image: Image, strength: float) -> Image:
    from PIL import Image as Pillow

    picture = Pillow.open(io.BytesIO(image.data)).convert("RGB")
    picture.thumbnail((_PALED_PIXELS, _PALED_PIXELS))
    picture.point(lambda v: round(255 - (255 - v) * strength)).save(file := io.BytesIO(), "png")
    scale = picture.width / image.width
    clip = tuple(tuple((x * scale, y * scale) for x, y in ring) for ring in image.clip)
    return Image(*picture.size, file.getvalue(), "png", clip)


def own_box(art: Art) -> Box:
    """In the picture's own units."""
    if isinstance(art, Image):
        return Box(0, 0, art.width, art.height)
    return ink_box(art) if isinstance(art, str) else art.box


@cache
def ink_box(emoji: str) -> Box:
    return Box.holding([point for contour in ink_of(emoji).contours() for point in contour])


def sized(art: Art, side: float) -> Point:
    """Its width and height when the longer of them is `side`."""
    width, height = own_box(art).width, own_box(art).height
    return side * width / max(width, height), side * height / max(width, height)


def art_mark(art: Art, box: Box, colour: Colour = BLACK, line: float = 0) -> Mark:
    """As large as fits in `box`. A drawing takes the lightest weight whose lines reach `line`.

    A user's picture keeps its colours, and is made as pale as `colour` is if that is a grey.
    """
    strength = 1 - colour[0] if min(colour) == max(colour) else 1
    if isinstance(art, Image):
        return Picture.within(_paled(art, strength) if strength < 1 else art, box)
    own = own_box(art)
    scale = box.scale_to_hold(own.width, own.height)
    x, y = (to - scale * at for to, at in zip(box.centre, own.centre, strict=True))
    if isinstance(art, Vector):
        # In steps, so that pictures of about one size share a stamp.
        least = math.ceil(1.5 ** math.ceil(math.log(_FINEST_LINE / scale, 1.5)))
        return Group([_own_stamp(art, least, strength)], x, y, scale)
    heavy_enough = (
        weight for weight, width in LINE_WIDTHS.items() if width * scale >= max(line, _FINEST_LINE)
    )
    return Group([_stamp(art, next(heavy_enough, max(LINE_WIDTHS)), colour)], x, y, scale)
