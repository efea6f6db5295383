"""Repainting black and grey marks in one hue, for a book that is printed in colour."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from mazeprint.drawing.art import LineDrawing, OwnDrawing
from mazeprint.drawing.marks import (
    BLACK,
    Bake,
    Colour,
    Group,
    Mark,
    Shape,
    Stamp,
    Text,
    rgb,
    tint_of,
)

_LEAST_COLOURED_TYPE = 14  # smaller type blurs when several inks print it


class Hue(NamedTuple):
    deep: Colour
    bright: Colour

    @property
    def wash(self) -> Colour:
        """Pale enough for a pencil to show on it."""
        return tint_of(self.bright, 0.17)

    def of(self, colour: Colour) -> Colour:
        """What stands in for black or a grey. White and true colours stay."""
        dark = 1 - colour[0]
        if min(colour) != max(colour):
            return colour
        return tint_of(self.deep, dark) if dark > 0.3 else tint_of(self.bright, min(4 * dark, 0.7))


# None is red, which answers are drawn in.
HUES = tuple(
    Hue(rgb(deep), rgb(bright))
    for deep, bright in (
        (0x12489E, 0x2FA8FF),
        (0x17652F, 0x62D13C),
        (0x5B2A9E, 0xB27CFF),
        (0x7A3F0E, 0xFFC21F),
        (0x07636E, 0x1FD0C4),
        (0x82186B, 0xFF7CC4),
    )
)


class Painter:
    """A stamp that is used twice is repainted once. `bake` then gets it."""

    def __init__(self, hue: Hue, bake: Bake | None = None, pictures: bool = True) -> None:
        self._hue, self._bake, self._pictures = hue, bake, pictures
        self._stamps: dict[Stamp, Mark] = {}

    def marks(self, marks: Sequence[Mark]) -> list[Mark]:
        return [self._mark(mark) for mark in marks]

    def _mark(self, mark: Mark) -> Mark:
        if isinstance(mark, Shape):
            return self._shape(mark)
        if isinstance(mark, Text) and mark.colour == BLACK and mark.size >= _LEAST_COLOURED_TYPE:
            return mark._replace(colour=self._hue.deep)
        if isinstance(mark, Group):
            return mark._replace(marks=self.marks(mark.marks))
        if isinstance(mark, LineDrawing):
            return _filled(mark) if self._pictures else mark
        if isinstance(mark, Stamp) and not isinstance(mark, OwnDrawing):
            if mark not in self._stamps:
                stamp = Stamp([self._shape(shape) for shape in mark.shapes], mark.bounds)
                self._stamps[mark] = self._bake(stamp) if self._bake else stamp
            return self._stamps[mark]
        return mark

    def _shape(self, shape: Shape) -> Shape:
        fill, stroke = (colour and self._hue.of(colour) for colour in (shape.fill, shape.stroke))
        return shape._replace(fill=fill, stroke=stroke)


@cache
def _filled(drawing: LineDrawing) -> Stamp:
    """A picture that was drawn faintly, as scenery, stays paler than those that matter."""
    from mazeprint.drawing.stickers import fills_of

    emoji, _, colour = drawing.key
    faint = colour != BLACK and min(colour) == max(colour)
    fills = [
        shape._replace(fill=tint_of(shape.fill, 0.75)) if faint and shape.fill else shape
        for shape in fills_of(emoji)
    ]
    return Stamp([*fills, *drawing.shapes], drawing.bounds)
