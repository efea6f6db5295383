"""The shape that a picture shows."""

import numpy as np
from PIL import Image as Pillow

from mazeprint.errors import InputError
from mazeprint.geometry import Box
from mazeprint.messages import Clause, Fragment, Give, Message, counted
from mazeprint.readers.pictures import areas, figure, page
from mazeprint.readers.pictures.areas import Bits, Parts
from mazeprint.readers.pictures.choices import MaskChoices
from mazeprint.readers.pictures.images import on_white
from mazeprint.readers.pictures.ink import all_ink, strong_ink
from mazeprint.readers.pictures.line_art import (
    OUTLINE_SHARE,
    bare_lines,
    enclosed_by,
    is_line_drawing,
)
from mazeprint.versions import FILLED_LINE_ART, MAIN_FIGURE

_SPECK_SHARE = 0.004
_PINHOLE_SHARE = _SPECK_SHARE / 4
_EYE, _MOST_EYES = 0.06, 12  # of the longer side; and how many
_HIDDEN_CELLS = 42
_THREAD = 0.03  # of the shorter side of the shape's largest part
_FILLED = Message(
    "this is a line drawing, so the maze fills what its lines enclose",
    Clause("to keep its holes, {give}", give=Give("mask_fill", "ink")),
)
_FILL_HOLES = Clause("to fill its holes, {give}", give=Give("mask_fill", "solid"))


def shape_in(picture: Pillow.Image, choices: MaskChoices, notes: list[Message]) -> Bits:
    """Cropped to what it covers."""
    invert, fill = choices.invert_mask, choices.mask_fill
    pinhole = _PINHOLE_SHARE / (
        5 if choices.hides_picture else 1
    )  # in a hidden picture it is an eye
    strong = ink = strong_ink(picture)
    closed = areas.filled(strong ^ invert)
    is_outline = areas.area(strong ^ invert) < OUTLINE_SHARE * areas.area(closed)
    shape, specks = _cleaned(closed if is_outline else strong ^ invert, pinhole)
    if FILLED_LINE_ART.holds_in(choices.version) or fill != "auto":
        ink = _with_pale_colours(picture, notes)
        drawn = _drawn_shape(ink, fill == "solid", notes) if fill != "ink" and ink.any() else ink
        later = _cleaned(drawn ^ invert, pinhole)
        if not _are_alike(later[0], shape):  # else version 1's very pixels, so seeds keep mazes
            shape, specks = later
        _check_threads(shape, choices, notes)
    elif is_outline:
        notes.append(_FILLED)
    if not shape.any():
        advice = (remedy for note in notes for remedy in note.remedies)  # on an SVG's live text
        raise InputError("this picture is blank", "give a solid shape on a plain ground", *advice)
    if specks:
        notes.append(Message("left out {specks}", specks=counted(specks, "small speck")))
    if fill != "ink" and not invert:
        shape = _main_figure(shape, on_white(picture), ink, choices, notes)
    if choices.hides_picture and fill == "auto" and not invert:
        shape = _with_marks_cut_out(shape, strong)
    if choices.hides_picture and not invert:
        shape = _with_tails(shape, choices, notes)
    return shape[areas.window(shape)]


def _corrects(choices: MaskChoices, fault: Clause, done: Message, notes: list[Message]) -> bool:
    """Whether this version mends the fault. Either way there is a note."""
    corrects = MAIN_FIGURE.holds_in(choices.version)
    kept = Message(
        "{fault}, so that its mazes stay as they were",
        "for new mazes that mend this, use a book file of version {version}",
        fault=fault,
        version=MAIN_FIGURE.since,
    )
    notes.append(done if corrects else kept)
    return corrects


def _main_figure(
    shape: Bits, colours: Pillow.Image, ink: Bits, choices: MaskChoices, notes: list[Message]
) -> Bits:
    scenery = figure.scenery_in(shape, areas.area(ink & shape) < 0.6 * areas.area(shape))
    if scenery.any():
        parts = counted(Parts(scenery).count, "smaller part")
        fault = Clause("the main figure is joined to {parts}", parts=parts)
        done = Message("took the main figure, and left out {parts} apart from it", parts=parts)
        shape = shape & ~scenery if _corrects(choices, fault, done, notes) else shape
    if choices.mask_fill == "auto" and (emblem := figure.emblem_on(shape, colours, ink)).any():
        fault = Clause("the emblem on this badge is passed over")
        done = Message("the emblem on this badge is a hole", _FILL_HOLES)
        shape = shape & ~emblem if _corrects(choices, fault, done, notes) else shape
    return shape


def _with_tails(shape: Bits, choices: MaskChoices, notes: list[Message]) -> Bits:
    cell = areas.size(shape) / _HIDDEN_CELLS
    given = max(areas.sides(shape)) / int(np.max(choices.size)) if choices.size else cell
    tails = figure.thin_tails(shape, cell)
    fault = Clause("its long, thin parts are left too thin for a route")
    done = Message("thickened its long, thin parts, so that a route can draw them")
    is_lost = tails.any() and (given >= cell or figure.thin_tails(shape, given).any())
    if not is_lost or not _corrects(choices, fault, done, notes):
        return shape
    # There are only two thicknesses, so that a code can be matched to its picture by trying both.
    return figure.thickened(shape, tails, 1.8 * cell if given > 1.3 * cell else cell)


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


def _with_pale_colours(picture: Pillow.Image, notes: list[Message]) -> Bits:
    strong, pale = all_ink(picture)
    if areas.area(pale) > 0.1 * areas.area(strong | pale) and strong.any():
        notes.append(Message("its pale colours count as part of the shape"))
    return strong | pale


def _drawn_shape(ink: Bits, solid: bool, notes: list[Message]) -> Bits:
    clean = _without_dust(ink)
    framed = page.without_dark_edges(clean)
    unframed = page.without_frame(framed)
    drawing = page.without_captions(unframed)
    if areas.area(unframed) < areas.area(clean):
        notes.append(Message("left out the frame round the page"))
        ink = unframed
    inside = enclosed_by(drawing)
    if not solid and not is_line_drawing(drawing, inside):
        if areas.area(inside & ~drawing) > 0.35 * areas.area(inside):
            notes.append(Message("the maze keeps to the ink", _FILL_HOLES))
        return ink
    if areas.area(drawing) < areas.area(unframed):
        notes.append(Message("left out the writing above or below the drawing"))
    if not solid:
        notes.append(_FILLED)
    if areas.area(bare_lines(inside, areas.line_width(drawing))) > 0.25 * areas.area(drawing):
        notes.append(Message("some of its lines enclose nothing", "if a part is missing, close it"))
    return inside


def _without_dust(ink: Bits) -> Bits:
    """Lone dots, which would count toward a drawing's size. A fine line's pixels are not lone."""
    clumps = Parts(areas.grown(ink, 2))
    rest = ink & clumps.where(clumps.areas > min(0.0002 * ink.size, 0.05 * clumps.areas[1]))
    return rest if rest.any() else ink


def _cleaned(shape: Bits, pinhole: float) -> tuple[Bits, int]:
    """Without pinholes and specks; and how many specks there were."""
    ground = Parts(~shape)
    small = ground.areas < pinhole * areas.area(shape)
    parts = Parts(shape | ground.where(ground.enclosed & small))
    kept = parts.areas >= _SPECK_SHARE * parts.areas.max()
    return parts.where(kept), areas.area(~kept[1:])


def _are_alike(shape: Bits, other: Bits) -> bool:
    if not shape.any() or not other.any():
        return False
    spans = np.array([areas.sides(shape), areas.sides(other)])
    if (spans.min(0) < 0.98 * spans.max(0) - 2).any():
        return False
    return areas.area(areas.shrunk(shape ^ other, 1)) < 0.01 * areas.area(shape)


def _check_threads(shape: Bits, choices: MaskChoices, notes: list[Message]) -> None:
    def is_threads(width: float) -> bool:
        body = areas.area(areas.wider_than(shape, width))
        return body < 0.5 * areas.area(shape) and body < 0.1 * areas.hull_areas(shape)[0]

    widths = [min(areas.sides(part)) for part in Parts(shape).largest(8)]
    if not widths or not is_threads(_THREAD * max(widths)):
        return
    remedy: Fragment = Clause("close the gaps in its outline or colour it in")
    if choices.mask_fill == "ink":
        remedy = Give("mask_fill", "solid")
    if not choices.size or is_threads(1.5 * max(areas.sides(shape)) / int(np.max(choices.size))):
        raise InputError(
            "this gives only lines that are thinner than a cell, or nearly so",
            remedy,
            "for a maze along the lines, use a much larger {--size}",
        )
    notes.append(Message("the maze follows thin lines", "for a solid shape, {fill}", fill=remedy))
