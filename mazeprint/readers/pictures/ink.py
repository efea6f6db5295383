"""Telling what is drawn in a picture from its ground."""

import numpy as np
from numpy.typing import NDArray
from PIL import Image as Pillow
from PIL import ImageChops, ImageFilter, ImageOps, ImageStat

from mazeprint.readers.pictures import areas
from mazeprint.readers.pictures.areas import Bits, Parts
from mazeprint.readers.pictures.images import on_white

Tones = NDArray[np.uint8]

_PALEST = 9
_HALO = 4  # pixels of blur and JPEG ringing round a strong line


def strong_ink(picture: Pillow.Image) -> Bits:
    """What differs plainly from a clear, light or dark ground. Version 1 uses only this."""
    if _is_cut_out(picture):
        alpha = np.asarray(picture.getchannel("A"))
        return np.asarray(alpha > alpha.max() / 2)
    colours = on_white(picture)
    apart = apart_from(colours, _ground(colours))
    if apart.max() < 24 and ImageStat.Stat(colours.convert("L")).mean[0] < 128:
        return np.ones(apart.shape, bool)  # all dark: a plain rectangle
    return _strong(apart)


def all_ink(picture: Pillow.Image) -> tuple[Bits, Bits]:
    """The strong ink, with uneven light allowed for; and the pale colours beside it."""
    strong = strong_ink(picture)
    if strong.all():
        return strong, ~strong
    colours = on_white(picture)
    if _is_cut_out(picture) and not _is_white_sheet(colours, strong):
        return strong, _pale(np.asarray(picture.getchannel("A")), strong)
    apart = apart_from(colours, _ground(colours))
    if (paper := _unevenly_lit(colours, apart)) is not None:
        apart = apart_from(colours, paper)
    strong = _strong(apart)
    return strong, _pale(apart, strong)


def _is_cut_out(picture: Pillow.Image) -> bool:
    return sum(picture.getchannel("A").histogram()[:64]) > 0.01 * picture.width * picture.height


def _is_white_sheet(colours: Pillow.Image, opaque: Bits) -> bool:
    """A drawing on a white rectangle, with clear margins round that."""
    if not opaque.any() or not areas.is_rectangle(opaque):
        return False
    tones = np.asarray(colours.convert("L"))
    return bool(np.median(tones[areas.edge_of(opaque)]) > 245 and tones.min() < 200)


def apart_from(colours: Pillow.Image, ground: Pillow.Image | tuple[int, ...]) -> Tones:
    """How far each pixel is from the ground, in the channel that differs most."""
    if isinstance(ground, tuple):
        ground = Pillow.new("RGB", colours.size, ground)
    red, green, blue = ImageChops.difference(colours, ground).split()
    return np.asarray(ImageChops.lighter(ImageChops.lighter(red, green), blue))


def _strong(apart: Tones) -> Bits:
    return apart > max(20, min(int(apart.max()) / 2, 90))


def _ground(colours: Pillow.Image) -> tuple[int, ...]:
    """The edge's colour. If the shape runs to the edge, the lighter part is the ground."""
    tones = colours.convert("L")
    edge = Pillow.new("L", colours.size, 255)
    if min(colours.size) > 2:
        edge = ImageOps.expand(Pillow.new("L", (colours.width - 2, colours.height - 2)), 1, 255)
    darkest, lightest = ImageStat.Stat(tones).extrema[0]
    light = tones.point(lambda value: 255 if value >= (darkest + lightest) / 2 else 0)
    light_edge = ImageChops.darker(light, edge)
    corners = [(x, y) for x in (0, colours.width - 1) for y in (0, colours.height - 1)]
    light_share = light_edge.histogram()[255] / edge.histogram()[255]
    if light_share < 0.6 and not any(light.getpixel(corner) for corner in corners):
        light_edge = ImageChops.subtract(edge, light)
    return tuple(ImageStat.Stat(colours, light_edge).median)


def _unevenly_lit(colours: Pillow.Image, apart: Tones) -> Pillow.Image | None:
    """The bare paper of a photograph or a scan, if a smooth fall of light explains its edges."""
    edge = areas.rim(apart.shape, 3)
    if min(apart.shape) < 50 or np.percentile(apart[edge], 80) < _PALEST:
        return None
    coarse = np.asarray(colours.resize((48, 48), Pillow.Resampling.BOX), float).reshape(-1, 3)
    y, x = np.mgrid[-1:1:48j, -1:1:48j].reshape(2, -1)
    terms = np.column_stack((x * 0 + 1, x, y, x * y, x * x, y * y))
    bare = outer = areas.rim((48, 48), 3).ravel()
    for tolerance in (40, 20, 12, 8, 8):
        paper = terms @ np.linalg.lstsq(terms[bare], coarse[bare])[0]
        bare = abs(paper - coarse).max(1) < tolerance
        if bare[outer].mean() < 0.6:
            return None
    small = Pillow.fromarray(paper.clip(0, 255).round().astype(np.uint8).reshape(48, 48, 3))
    return small.resize(colours.size, Pillow.Resampling.BILINEAR)


def _pale(apart: Tones, strong: Bits) -> Bits:
    """Faint areas with a crisp edge. Shadows, stains and the grain of paper have none."""
    smooth = np.asarray(Pillow.fromarray(apart).filter(ImageFilter.BoxBlur(1)))
    # A colour that is only just strong comes out in patches, so it is looked at here too.
    beyond = ~areas.grown(strong & (apart > min(120, 0.7 * int(apart.max()))), _HALO)
    margin = smooth[areas.rim(apart.shape, 3) & beyond]
    least = _PALEST + (2 * float(np.percentile(margin, 40)) if margin.size else 0)
    faint = smooth > least
    pale = np.zeros_like(strong)
    for part in Parts(faint & beyond).largest(40, max(30, 0.0005 * apart.size)):
        level = max(least, float(np.median(smooth[part])) / 2)
        core = part & (smooth > level)
        # Soft edges fade over many pixels, so little of them is near both tones.
        near_ground = areas.grown(smooth < 0.7 * level, _HALO)
        near_colour = areas.grown(core & (smooth > 1.2 * level), _HALO)
        free = areas.edge_of(core) & areas.shrunk(beyond, 2)
        if strong[core].mean() > 0.3 or areas.area(free) < 0.2 * areas.area(areas.edge_of(core)):
            crisp = areas.shrunk(core, 2 * _HALO).any()  # a fill, and not the blur of a line
        else:
            crisp = (near_ground & near_colour)[free].mean() > 0.6
        if crisp and not _is_backing(core, strong):
            coloured = Parts(smooth > level)
            pale |= coloured.where(coloured.touching(core)) & areas.grown(core, 3 * _HALO)
    return pale & ~strong


def _is_backing(part: Bits, strong: Bits) -> bool:
    """A tinted panel or sheet that the whole drawing lies on."""
    whole = areas.filled(part)
    inside = areas.area(whole & strong)
    return (
        inside > 0.9 * areas.area(strong)
        and areas.is_rectangle(whole)
        and areas.size(strong) > 0.4 * areas.size(whole)
    )
