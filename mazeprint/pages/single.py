"""A page that holds one maze: bare at its own size, or on paper with captions."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from mazeprint.drawing.markers import marker_pad
from mazeprint.drawing.marks import Group, Mark, Page
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Drawing, Place
from mazeprint.errors import InputError
from mazeprint.geometry import MM, Box
from mazeprint.messages import Message
from mazeprint.pages.captions import Caption, captions
from mazeprint.pages.paper import Frame
from mazeprint.pages.slots import Slot
from mazeprint.pages.style import Style

_USUAL_SIDE = 165 * MM
_WIDEST_CELL = 20 * MM
_EDGE = 1.5 * MM
_LEAST_RULE, _RULE_HEIGHT = 10, 45  # points


def natural_cell(across: float, least: float) -> float:
    """The cell at which a maze is about as wide as a page, kept within what suits a pencil."""
    return min(max(_USUAL_SIDE / across, least), _WIDEST_CELL)


class Shown(NamedTuple):
    page: Page
    notes: Sequence[Message]
    """The drawing's own."""
    rule: str = ""
    """As `Placed` has it."""


def bare_page(figure: Drawing, pen: Pen, cell: float, answer: bool) -> Shown:
    box = Box(0, 0, *(cell * side for side in figure.extent))
    span, pictured = max(box.width, box.height), any(pen.end_pictures())
    pad = marker_pad("arrows" if pictured else pen.markers, span) + pen.wall_for(cell) / 2
    # Pictures take what room they want, and the page is then cut to fit.
    area = box.inset(-_USUAL_SIDE if pictured else -pad)
    placed = figure.place(Place(box, pad, area, exact=True), answer)
    left, top, right, bottom = placed.reach.inset(-1 * MM)
    page = Page(right - left, bottom - top, [Group(placed.marks, -left, -top)])
    return Shown(page, placed.notes, placed.rule)


def under_rule(page: Page, rule: str, style: Style) -> Page:
    """A bare page, made taller for its rule. The type shrinks only so far, and then takes lines."""
    space, least = Box(0, 0, page.width, page.height).inset(_EDGE), style.reading(_LEAST_RULE)
    height = max(_RULE_HEIGHT, least.height(len(least.wrap(rule, space.width))))
    kind, lines = style.reading(13).fitted(rule, space._replace(bottom=_EDGE + height), _LEAST_RULE)
    head = space._replace(bottom=_EDGE + kind.height(len(lines)) + 0.01)
    marks = [*kind.block(rule, head), Group(page.marks, 0, head.bottom + _EDGE)]
    return Page(page.width, page.height + head.bottom + _EDGE, marks)


def paper_page(
    figure: Drawing, frame: Frame, slot: Slot, caption: Caption, page_rule: str, answer: bool
) -> Shown:
    foot: list[Mark] = []
    if caption.instruction and page_rule:  # the puzzle's own rule has the row above it
        kind = slot.instruction_type.sized(0.8 * slot.instruction_type.size)
        height = kind.height(len(kind.wrap(page_rule, slot.box.width)))
        foot = kind.block(
            page_rule, slot.box._replace(top=slot.box.bottom - height - 0.1), "centre"
        )
        slot = replace(slot, box=slot.box.trimmed(bottom=height + 4))
    caption = caption._replace(instruction=caption.instruction or page_rule)
    try:
        marks = captions(slot, caption)
    except InputError:
        if slot.needs.instruction or not caption.instruction:
            raise
        # On paper this small the rule cannot share the heading's row, so the maze gives way.
        slot = replace(slot, needs=slot.needs._replace(instruction=True))
        marks = captions(slot, caption)
    placed = figure.place(slot.place, answer)
    if placed.rule:
        marks = captions(slot, caption._replace(instruction=slot.style.words(placed.rule)))
    return Shown(Page(*frame.size, marks + placed.marks + foot), placed.notes)
