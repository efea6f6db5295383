"""A picture for a shop: the cover, with inside pages fanned out behind it."""

import colorsys
import math
from collections.abc import Sequence
from typing import NamedTuple

from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageOps

from mazeprint.geometry import Box, Point

SIZE = 2700, 2025
_PAGE_SIZE = 0.8  # of the cover's
_STEP = 0.64  # in the cover's widths, from one page to the next
_TURN = 11  # degrees
_RISE = 0.58  # of the pages over the cover, in its heights
_COARSE = 6  # shadows are blurred at this fraction of the size
_SHADOWS = ((0.022, 0.016, 0.34), (0.004, 0.003, 0.3))
"""A wide one and a close one: the blur and the drop as shares of the height, and the darkness."""

_Rgb = tuple[int, ...]


class _Card(NamedTuple):
    picture: Image.Image
    centre: Point
    width: float
    turn: float
    """Clockwise, in degrees."""

    def corners(self) -> list[Point]:
        (x, y), angle = self.centre, math.radians(self.turn)
        across, down = self.width / 2, self.width / 2 * self.picture.height / self.picture.width
        cos, sin = math.cos(angle), math.sin(angle)
        offsets = (-across, -down), (across, -down), (across, down), (-across, down)
        return [(x + dx * cos - dy * sin, y + dx * sin + dy * cos) for dx, dy in offsets]


def fanned(cover: Image.Image, pages: Sequence[Image.Image]) -> Image.Image:
    """The pages read from left to right, and the cover lies on top, below their middle."""
    hue, saturation = _main_colour(cover)
    canvas, shade = _ground(hue, saturation), _colour(hue, 0.14, saturation)
    for card in _fitted(_cards(cover, pages)):
        _cast_shadows(canvas, card, shade)
        _lay(canvas, card)
    return canvas


def _cards(cover: Image.Image, pages: Sequence[Image.Image]) -> list[_Card]:
    """From the bottom of the pile up, along an arc, in the cover's widths."""
    radius, rise = _STEP / math.radians(_TURN), _RISE * cover.height / cover.width
    cards = []
    for number, page in enumerate(pages):
        angle = math.radians(turn := _TURN * (number - (len(pages) - 1) / 2))
        centre = radius * math.sin(angle), radius * (1 - math.cos(angle)) - rise
        cards.append(_Card(page, centre, _PAGE_SIZE, turn))
    cards.sort(key=lambda card: abs(card.turn))
    return [*cards, _Card(_bound(cover), (0, 0), 1, 0)]


def _fitted(cards: list[_Card]) -> list[_Card]:
    whole = Box.holding([corner for card in cards for corner in card.corners()])
    room = Box(0, 0, *SIZE).inset(0.03 * SIZE[0], 0.06 * SIZE[1])
    scale = room.scale_to_hold(whole.width, whole.height)
    (x, y), (to_x, to_y) = whole.centre, room.centre
    return [
        card._replace(
            centre=(to_x + scale * (card.centre[0] - x), to_y + scale * (card.centre[1] - y)),
            width=scale * card.width,
        )
        for card in cards
    ]


def _main_colour(cover: Image.Image) -> tuple[float, float]:
    """Its hue and saturation. A strong colour counts for more than a wide grey."""
    counts = cover.resize((48, 48)).quantize(6).convert("RGB").getcolors() or []
    colours = {colour: count for count, colour in counts if isinstance(colour, tuple)}
    main = max(colours, key=lambda each: colours[each] * (max(each) - min(each) + 20))
    hue, saturation, _ = colorsys.rgb_to_hsv(*(part / 255 for part in main))
    return hue, min(0.6 * saturation, 0.42)


def _colour(hue: float, lightness: float, saturation: float) -> _Rgb:
    return tuple(round(255 * part) for part in colorsys.hls_to_rgb(hue, lightness, saturation))


def _ground(hue: float, saturation: float) -> Image.Image:
    glow = Image.radial_gradient("L").resize(SIZE, Image.Resampling.BILINEAR)
    return ImageOps.colorize(glow, _colour(hue, 0.94, saturation), _colour(hue, 0.77, saturation))


def _bound(cover: Image.Image) -> Image.Image:
    """With the crease beside a paperback's spine."""
    light = Image.new("L", (200, 1), 255)
    light.putdata([200, 235, 255, 255, 255, 245, 212, 232, 246, 251, *[255] * 190])
    shading = light.resize(cover.size, Image.Resampling.BILINEAR).convert("RGB")
    return ImageChops.multiply(cover, shading)


def _cast_shadows(canvas: Image.Image, card: _Card, shade: _Rgb) -> None:
    for blur, drop, darkness in _SHADOWS:
        corners = [(x / _COARSE, (y + drop * SIZE[1]) / _COARSE) for x, y in card.corners()]
        mask = Image.new("L", (SIZE[0] // _COARSE, SIZE[1] // _COARSE))
        ImageDraw.Draw(mask).polygon(corners, round(255 * darkness))
        mask = mask.filter(ImageFilter.GaussianBlur(blur * SIZE[1] / _COARSE))
        if part := mask.getbbox():
            left, top, right, bottom = (side * _COARSE for side in part)
            fine = mask.resize((right - left, bottom - top), Image.Resampling.BILINEAR, part)
            canvas.paste(shade, (left, top), fine)


def _lay(canvas: Image.Image, card: _Card) -> None:
    size = round(card.width), round(card.width * card.picture.height / card.picture.width)
    picture = card.picture.resize(size, Image.Resampling.LANCZOS).convert("RGBA")
    # A clear border lets the turned edges be smoothed.
    turned = ImageOps.expand(picture, 3, 0).rotate(-card.turn, Image.Resampling.BICUBIC, True)
    x, y = card.centre
    canvas.paste(turned, (round(x - turned.width / 2), round(y - turned.height / 2)), turned)
