"""The shape that a picture shows."""

import numpy as np
from PIL import Image as Pillow

from mazeprint.errors import InputError
from mazeprint.geometry import Box
from mazeprint.messages import counted
from mazeprint.readers.options.settings import Settings
from mazeprint.readers.pictures import areas, page
from mazeprint.readers.pictures.areas import Bits, Parts
from mazeprint.readers.pictures.ink import all_ink, strong_ink
from mazeprint.readers.pictures.line_art import (
    OUTLINE_SHARE,
    bare_lines,
    enclosed_by,
    is_line_drawing,
)
from mazeprint.versions import FILLED_LINE_ART

_SPECK_SHARE = 0.004
_PINHOLE_SHARE = _SPECK_SHARE / 4
_EYE, _MOST_EYES = 0.06, 12  # of the longer side; and how many
_HIDDEN_CELLS = 42
_THREAD = 0.03  # of the shorter side of the shape's largest part
_FILLED = "this is a line drawing, so the maze fills what its lines enclose."


def shape_in(picture: Pillow.Image, settings: Settings, notes: list[str]) -> Bits:
    """Cropped to what it covers."""
    invert, fill = settings.invert_mask, settings.mask_fill
    pinhole = _PINHOLE_SHARE / (5 if settings.reveal else 1)  # in a hidden picture it is an eye
    first_notes: list[str] = []
    first = _as_in_version_1(strong_ink(picture) ^ invert, pinhole, first_notes)
    if not FILLED_LINE_ART.holds_in(settings.version) and fill == "auto":
        shape, said = first, first_notes
    else:
        said = []
        shape = _shape(picture, fill, invert, pinhole, said)
        if _are_alike(shape, first):  # to the pixel, so that a seed keeps its mazes
            shape, said = first, [note for note in said if "speck" not in note]
            said += [note for note in first_notes if note != _FILLED]
        if shape.any():
            _check_threads(shape, settings, said)
    if not shape.any():
        raise InputError("this picture is blank. Give one with a solid shape on a plain ground.")
    if settings.reveal and fill == "auto" and not invert:
        shape = _with_marks_cut_out(shape, strong_ink(picture))
    notes += said
    return shape[areas.window(shape)]


def _with_marks_cut_out(shape: Bits, ink: Bits) -> Bits:
    """The eyes, doors and windows of a drawing that was filled, at least a cell wide."""
    if not ink.any() or areas.area(ink & shape) > 0.6 * areas.area(shape):
        return shape
    cell, line = max(areas.sides(shape)) / _HIDDEN_CELLS, areas.line_width(ink)
    inner = areas.shrunk(shape, line + 1.5 * cell)
    for marks in (ink & inner, areas.wider_than(ink & inner, cell)):  # its lines, if they are few
        holes = areas.grown(marks, max(0, 1.2 * cell - line) / 2) & inner
        if areas.area(holes) < 0.25 * areas.area(shape):
            return shape & ~holes
    return shape


def small_holes(shape: Bits) -> tuple[Box, ...]:
    """Those that could fall between the middles of cells."""
    ground = Parts(~shape)
    small = ground.enclosed & (ground.areas < (_EYE * max(shape.shape)) ** 2)
    windows = (areas.window(ground.labels == n) for n in np.flatnonzero(small[1:])[:_MOST_EYES] + 1)
    return tuple(Box(*map(int, (x.start, y.start, x.stop, y.stop))) for y, x in windows)


def _as_in_version_1(ink: Bits, pinhole: float, notes: list[str]) -> Bits:
    """Only thin, closed outlines are filled."""
    closed = areas.filled(ink)
    if areas.area(ink) < OUTLINE_SHARE * areas.area(closed):
        notes.append(_FILLED)
        return _without_specks(closed, notes)
    return _without_specks(_without_pinholes(ink, pinhole), notes)


def _shape(
    picture: Pillow.Image, fill: str, invert: bool, pinhole: float, notes: list[str]
) -> Bits:
    strong, pale = all_ink(picture)
    ink = strong | pale
    if not ink.any():
        return ink ^ invert
    if areas.area(pale) > 0.1 * areas.area(ink) and strong.any():
        notes.append("its pale colours count as part of the shape.")
    shape = ink if fill == "ink" else _drawn_shape(ink, fill == "solid", notes)
    return _without_specks(_without_pinholes(shape ^ invert, pinhole), notes)


def _drawn_shape(ink: Bits, solid: bool, notes: list[str]) -> Bits:
    clean = _without_dust(ink)
    framed = page.without_dark_edges(clean)
    unframed = page.without_frame(framed)
    drawing = page.without_captions(unframed)
    if areas.area(unframed) < areas.area(clean):
        notes.append("left out the frame round the page.")
        ink = unframed
    inside = enclosed_by(drawing)
    if not solid and not is_line_drawing(drawing, inside):
        if areas.area(inside & ~drawing) > 0.35 * areas.area(inside):
            notes.append("the maze keeps to the ink. To fill its holes, give --mask-fill solid.")
        return ink
    if areas.area(drawing) < areas.area(unframed):
        notes.append("left out the writing above or below the drawing.")
    if not solid:
        notes.append(f"{_FILLED} To keep its holes, give --mask-fill ink.")
    if areas.area(bare_lines(inside, areas.line_width(drawing))) > 0.25 * areas.area(drawing):
        notes.append("some of its lines enclose nothing. If a part is missing, close its outline.")
    return inside


def _without_dust(ink: Bits) -> Bits:
    """Lone dots, which would count toward a drawing's size. A fine line's pixels are not lone."""
    clumps = Parts(areas.grown(ink, 2))
    rest = ink & clumps.where(clumps.areas > min(0.0002 * ink.size, 0.05 * clumps.areas[1]))
    return rest if rest.any() else ink


def _without_pinholes(shape: Bits, share: float) -> Bits:
    ground = Parts(~shape)
    small = ground.areas < share * areas.area(shape)
    return shape | ground.where(ground.enclosed & small)


def _without_specks(shape: Bits, notes: list[str]) -> Bits:
    parts = Parts(shape)
    kept = parts.areas >= _SPECK_SHARE * parts.areas.max()
    if specks := areas.area(~kept[1:]):
        notes.append(f"left out {counted(specks, 'small speck')}.")
    return parts.where(kept)


def _are_alike(shape: Bits, other: Bits) -> bool:
    if not shape.any() or not other.any():
        return False
    spans = np.array([areas.sides(shape), areas.sides(other)])
    if (spans.min(0) < 0.98 * spans.max(0) - 2).any():
        return False
    return areas.area(areas.shrunk(shape ^ other, 1)) < 0.01 * areas.area(shape)


def _check_threads(shape: Bits, settings: Settings, notes: list[str]) -> None:
    spans = areas.sides(shape)

    def is_threads(width: float) -> bool:
        body = areas.area(areas.wider_than(shape, width))
        return body < 0.5 * areas.area(shape) and body < 0.1 * areas.hull_areas(shape)[0]

    if not is_threads(_THREAD * max(min(areas.sides(part)) for part in Parts(shape).largest(8))):
        return
    remedy = (
        "Give --mask-fill solid"
        if settings.mask_fill == "ink"
        else "Close the gaps in its outline, or colour it in"
    )
    if settings.size and not is_threads(1.5 * max(spans) / int(np.max(settings.size))):
        notes.append(f"the maze follows thin lines. {remedy}, for a solid shape.")
        return
    raise InputError(
        f"this gives only lines that are thinner than a cell, or nearly so. {remedy}; "
        "or, for a maze along the lines, give a much larger --size."
    )
