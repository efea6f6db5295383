"""A user's picture made ready to print: cut from its ground, and as vectors where it can be."""

from functools import lru_cache
from hashlib import blake2b
from xml.etree import ElementTree

import numpy as np
import shapely
from PIL import Image as Pillow
from PIL import ImageChops, ImageFilter

from mazeprint.drawing.art import Vector
from mazeprint.drawing.marks import WHITE, Image, Page, Rings, Shape
from mazeprint.drawing.outlines.areas import polygons
from mazeprint.drawing.outlines.tracing import traced
from mazeprint.drawing.vector import UNITS, Stroke, cut_to, pieces_of
from mazeprint.geometry import Box
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.messages import Message
from mazeprint.readers.files.text import decode
from mazeprint.readers.pictures import areas
from mazeprint.readers.pictures.areas import Bits, Parts
from mazeprint.readers.pictures.images import on_white, open_picture, stored
from mazeprint.readers.pictures.svg import is_svg
from mazeprint.writers.svg import svg_bytes

_ROUGH, _FINE = 160, 500  # pixels in which the paper is found, and the outline
_PALEST_INK = 16
_PAPER_GRAIN = 0.92  # what is at least this share as light as the paper is paper
_DEEPER = 1.7  # a gamma, for pencil and crayon come out faint in a photograph
_MOST_MISDRAWN = 0.002  # of the pixels that are not white


@lru_cache(maxsize=64)
def own_art(data: bytes, longest: int) -> tuple[Image | Vector, tuple[Message, ...]]:
    """And notes on it. The web page asks again after every change."""
    notes: list[Message] = []
    # Margins are cropped, so more pixels are read than are kept.
    picture = open_picture(data, longest if is_svg(data) else 2 * longest, notes)
    is_clear = _is_clear(picture)
    plain = picture if is_clear else _on_white_paper(picture.convert("RGB"))
    outline = _outline(plain) if plain else shapely.Polygon()
    if is_svg(data) and (vector := _vector(data, outline, picture.size)):
        return vector, tuple(notes)
    picture = on_white(plain.convert("RGBA") if plain else picture)
    if outline.is_empty:
        picture.thumbnail((longest, longest), Pillow.Resampling.LANCZOS)
        return stored(picture), tuple(notes)
    left, top, right, bottom = (round(edge) for edge in outline.bounds)
    picture = picture.crop((left, top, max(right, left + 1), max(bottom, top + 1)))
    picture.thumbnail((longest, longest), Pillow.Resampling.LANCZOS)
    is_rectangle = outline.area > 0.98 * outline.envelope.area
    clip = _rings(outline, (left, top), picture.width / max(1, right - left))
    return stored(picture)._replace(clip=() if is_rectangle else clip), tuple(notes)


def _small(picture: Pillow.Image, longest: int) -> Pillow.Image:
    scale = longest / max(picture.size)
    width, height = (max(1, round(side * scale)) for side in picture.size)
    return picture.resize((width, height), Pillow.Resampling.BILINEAR)


def _is_clear(picture: Pillow.Image) -> bool:
    return sum(picture.getchannel("A").histogram()[:64]) > 0.01 * picture.width * picture.height


def _on_white_paper(picture: Pillow.Image) -> Pillow.Image | None:
    """Without the paper's shade, or the table under it. None if it is not drawn on paper."""
    small = np.asarray(_small(picture, _ROUGH), float)
    tones = small.min(2)
    if (tones[[0, 0, -1, -1], [0, -1, 0, -1]] > 248).sum() >= 3:
        return picture
    light = tones > max(90, 0.62 * np.percentile(tones, 95))
    if min(tones.shape) < 20 or not light.any():
        return None
    sheet = areas.filled(Parts(light).labels == 1)
    if sheet.mean() < 0.5 or areas.area(sheet) < 0.93 * areas.hull_areas(sheet)[0]:
        return None
    y, x = (axis / _ROUGH for axis in np.indices(tones.shape))
    terms = np.stack([x**a * y**b for a in range(4) for b in range(4 - a)], axis=2)
    sheet = areas.shrunk(sheet, 2)
    bare = margin = sheet & ~areas.shrunk(sheet, 4)
    for tolerance in (30, 18, 12, 9):
        paper = terms @ np.linalg.lstsq(terms[bare], small[bare])[0]
        bare = sheet & (abs(paper - small).max(2) < tolerance)
        if not margin.any() or bare[margin].mean() < 0.75:
            return None
    if np.ptp(paper[bare].mean(0)) > 60:  # a sky or a coloured card
        return None
    lit = Pillow.fromarray((_PAPER_GRAIN * paper).clip(40, 255).astype(np.uint8))
    shade = np.asarray(lit.resize(picture.size, Pillow.Resampling.BILINEAR))
    evened = np.minimum(np.asarray(picture, np.uint16) * 255 // shade, 255).astype(np.uint8)
    table = Pillow.fromarray(~sheet).convert("RGB").resize(picture.size)
    deepened = Pillow.fromarray(evened).point(lambda v: round(255 * (v / 255) ** _DEEPER))
    return ImageChops.lighter(deepened, table)


def _ink(picture: Pillow.Image) -> Bits:
    """Without specks of dust."""
    if picture.mode == "RGBA":
        return np.asarray(picture.getchannel("A")) > _PALEST_INK
    ink = np.asarray(picture.filter(ImageFilter.BoxBlur(1))).min(2) < 255 - _PALEST_INK
    clumps = Parts(areas.filled(areas.grown(ink, 3)))
    return np.asarray(ink & clumps.where(clumps.areas > 0.003 * clumps.areas.max()))


def _outline(picture: Pillow.Image) -> shapely.Geometry:
    """Round all that is drawn, across small gaps in its lines. In the picture's pixels."""
    small = _small(picture, _FINE)
    if not (ink := _ink(small)).any():
        return shapely.Polygon()
    gap = round(0.015 * max(areas.sides(ink))) + 1
    closed = areas.shrunk(areas.filled(areas.grown(np.pad(ink, gap + 2), gap)), gap - 1)
    area = traced(Stencil(closed.shape[1], closed.shape[0], closed.tobytes())).simplify(0.2)
    scale = np.divide(picture.size, small.size)
    area = shapely.transform(area, lambda points: (points - gap - 2) * scale)
    return shapely.make_valid(area).intersection(shapely.box(0, 0, *picture.size))


def _rings(area: shapely.Geometry, corner: tuple[float, float], scale: float) -> Rings:
    found = (shapely.get_coordinates(part.exterior)[:-1] for part in polygons(area))
    return tuple(tuple(map(tuple, ((xy - corner) * scale).round(1).tolist())) for xy in found)


def _vector(data: bytes, outline: shapely.Geometry, size: tuple[int, int]) -> Vector | None:
    scale = UNITS / max(size)
    frame = Box(0, 0, size[0] * scale, size[1] * scale)
    pieces = pieces_of(ElementTree.fromstring(decode(data, "cp1252").lstrip()), *frame[2:])
    if pieces and _is_white_ground(pieces[0], frame):
        del pieces[0]
    pieces = list(cut_to(frame, pieces or ()))
    shapes = [each.shape(0) if isinstance(each, Stroke) else each for each in pieces]
    points = [point for shape in shapes for run in shape.path.contours(8) for point in run]
    if not pieces or not points or not _looks_the_same(shapes, frame, data):
        return None
    box = Box.holding(points)
    if not box.width or not box.height:
        return None
    whole = shapely.box(0, 0, *size) if outline.is_empty else outline
    rings = _rings(whole.buffer(-2 * max(size) / _FINE), (0, 0), scale)
    return Vector(blake2b(data).digest(), box, tuple(pieces), rings)


def _is_white_ground(piece: Shape | Stroke, frame: Box) -> bool:
    if not isinstance(piece, Shape) or piece.fill != WHITE:
        return False
    box = Box.holding([point for run in piece.path.contours(2) for point in run])
    return box.width > 0.98 * frame.width and box.height > 0.98 * frame.height


def _looks_the_same(shapes: list[Shape], frame: Box, data: bytes) -> bool:
    """As resvg draws the file. Only patches count: edges differ by a shade."""
    theirs = on_white(open_picture(data, _FINE, []))
    ours = on_white(open_picture(svg_bytes(Page(frame.width, frame.height, shapes)), _FINE, []))
    apart = ImageChops.difference(theirs, ours.resize(theirs.size))
    wrong = areas.shrunk(np.asarray(apart).max(2) > 12, 1)
    return areas.area(wrong) <= _MOST_MISDRAWN * areas.area(np.asarray(theirs).min(2) < 250)
