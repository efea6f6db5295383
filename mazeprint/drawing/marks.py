"""The few kinds of thing that can stand on a page. Writers only spell them out."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from mazeprint.geometry import Box, Path, Point
from mazeprint.lettering.shaping import Line

Colour = tuple[float, float, float]
Ink = Literal["rgb", "grey", "cmyk"]
Rings = tuple[tuple[Point, ...], ...]

BLACK: Colour = (0, 0, 0)
WHITE: Colour = (1, 1, 1)


def grey(lightness: float) -> Colour:
    return lightness, lightness, lightness


def tint_of(colour: Colour, strength: float) -> Colour:
    red, green, blue = (1 - (1 - part) * strength for part in colour)
    return red, green, blue


def rgb(value: int) -> Colour:
    return (value >> 16) / 255, (value >> 8 & 255) / 255, (value & 255) / 255


class Image(NamedTuple):
    """An opaque picture, kept as a PNG or JPEG file's bytes."""

    width: int
    height: int
    data: bytes
    format: str
    clip: Rings = ()
    """In its pixels. Only what is inside these shows: printers refuse transparency."""


class Shape(NamedTuple):
    path: Path
    fill: Colour | None = None
    stroke: Colour | None = None
    width: float = 0
    cap: Literal["round", "square", "butt"] = "round"


class Text(NamedTuple):
    """`x` and `y` are the left end of the baseline."""

    line: Line
    x: float
    y: float
    size: float
    colour: Colour = BLACK


class Picture(NamedTuple):
    image: Image
    box: Box

    @classmethod
    def within(cls, image: Image, box: Box) -> "Picture":
        scale = box.scale_to_hold(image.width, image.height)
        return cls(image, Box.around(box.centre, image.width * scale, image.height * scale))

    @property
    def dpi(self) -> float:
        return 72 * self.image.width / self.box.width


@dataclass(frozen=True, eq=False)
class Stamp:
    """Shapes that a file may store once and use many times."""

    shapes: Sequence[Shape]
    bounds: Box


class Baked(NamedTuple):
    """A stamp that a worker has already spelled out for the writer that will get it."""

    data: bytes
    bounds: Box


@dataclass(frozen=True, eq=False)
class Form:
    """A page of a user's PDF, as PDF objects that draw it in a unit square."""

    width: float
    height: float
    file: str
    """Forms with the same one number their objects alike."""
    root: int
    objects: Mapping[int, Sequence[bytes | int]]
    """Each as its syntax, in which an int refers to another."""
    layers: Mapping[int, bool]
    """The objects that are layers, and whether each is shown."""
    version: int
    """It needs PDF 1.3, or a later one than that."""


class Imported(NamedTuple):
    form: Form
    box: Box
    clip: Box


class Group(NamedTuple):
    """Marks scaled, turned clockwise by `turn` degrees, then moved to `x`, `y`."""

    marks: Sequence["Mark"]
    x: float = 0
    y: float = 0
    scale: float = 1
    turn: float = 0


Mark: TypeAlias = Shape | Text | Picture | Stamp | Baked | Imported | Group

Bake = Callable[[Stamp], Mark]


class Page(NamedTuple):
    width: float
    height: float
    marks: Sequence[Mark]
    bookmark: str = ""
    bleed: float = 0
