"""A built-in picture in colour; and any picture with a white edge, for a cover."""

import tomllib
from functools import cache
from pathlib import Path

import shapely

from mazeprint import emoji as catalogue
from mazeprint.drawing.art import Art, Vector, art_mark, ink_box, own_box
from mazeprint.drawing.marks import WHITE, Colour, Group, Image, Mark, Shape, rgb
from mazeprint.drawing.outlines.areas import Area, area_path, filled, polygons
from mazeprint.drawing.outlines.tracing import painted
from mazeprint.emoji.glyphs import ink_of
from mazeprint.geometry import Box

_WEIGHT = 340
_GAP = 45  # of the font's units
_EDGE = 75
_OWN_EDGE = 0.035  # of a user's picture's longer side
_LEAST_ROOM = 3_000
_ANY = (0xFFD83D, 0xFF8A65, 0x8FDB6E, 0x7CCBFF, 0xFF9EC4, 0xC9A6FF)


@cache
def _colours() -> dict[str, list[str]]:
    return tomllib.loads(Path(catalogue.__file__).with_name("colours.toml").read_text("utf-8"))


@cache
def rooms_of(emoji: str) -> tuple[Area, list[Area]]:
    """Its silhouette, and the spaces between its lines from the largest down."""
    ink = painted(list(ink_of(emoji, _WEIGHT).contours(4)))
    whole = filled(ink.buffer(_GAP, quad_segs=3)).buffer(-_GAP - 15, quad_segs=3)
    rooms = [room for room in polygons(whole.difference(ink)) if room.area > _LEAST_ROOM]
    return whole.union(ink).simplify(2), sorted(rooms, key=lambda room: -room.area)


@cache
def fills_of(emoji: str) -> list[Shape]:
    """The colours that go under its lines."""
    whole, rooms = rooms_of(emoji)
    given = _colours().get(emoji)
    base, *others = (
        [int(c[1:], 16) if c else None for c in given] if given else [_ANY[ord(emoji) % 6]]
    )
    return [
        Shape(area_path(whole, 1), rgb(base or 0xFFFFFF)),
        *(
            Shape(area_path(room.buffer(15, quad_segs=1).simplify(2), 1), rgb(colour))
            for room, colour in zip(rooms[1:], others, strict=False)
            if colour is not None
        ),
    ]


def _own_sticker(art: Image | Vector, width: float, height: float) -> list[Mark]:
    """A picture that has no outline, such as a photograph, gets a white border."""
    own, room = own_box(art), Box.around((0, 0), 0.96 * width, 0.96 * height)
    scale = room.scale_to_hold(own.width, own.height)
    rings = art.clip if isinstance(art, Image) else art.outline
    parts = [shapely.Polygon(ring) for ring in rings if len(ring) > 2] or [shapely.box(*own)]
    reach = _OWN_EDGE * max(own.width, own.height)
    edge = filled(shapely.union_all(shapely.buffer(parts, 2 * reach))).buffer(-reach)
    edge = shapely.transform(edge, lambda points: (points - own.centre) * scale).simplify(0.03)
    return [Group([Shape(area_path(edge, 100), WHITE)], scale=0.01), art_mark(art, room)]


def sticker(art: Art, box: Box, ink: Colour, turn: float = 0, mirrored: bool = False) -> Mark:
    """A user's picture is never mirrored, for it may have words in it."""
    if not isinstance(art, str):
        return Group(_own_sticker(art, box.width, box.height), *box.centre, 1, turn)
    whole, shapes = rooms_of(art)[0], fills_of(art)
    edge = Shape(area_path(shapely.simplify(filled(whole.buffer(_EDGE)), 2), 1), WHITE)
    own = ink_box(art)
    drawing = [edge, *shapes, Shape(ink_of(art, _WEIGHT).rounded(), ink)]
    if mirrored:
        drawing = [shape._replace(path=shape.path.mirrored(own.centre[0])) for shape in drawing]
    centred = Group(drawing, -own.centre[0], -own.centre[1])
    return Group([centred], *box.centre, box.scale_to_hold(own.width, own.height), turn)
