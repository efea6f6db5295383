"""The words round a maze: its number, level or story above, its code and a reference below."""

from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from mazeprint.drawing.marks import BLACK, WHITE, Group, Mark, Shape, Stamp
from mazeprint.drawing.pen import PICTURED
from mazeprint.drawing.text import Align
from mazeprint.errors import InputError, quoted
from mazeprint.geometry import Box, Path
from mazeprint.mazes.grading.ladder import LEVELS
from mazeprint.pages.rules import rule_block
from mazeprint.pages.slots import Slot
from mazeprint.pages.story import Story

_PIP_STEP = 10


class Caption(NamedTuple):
    heading: str = ""
    level: int | None = None
    code: str = ""
    reference: str = ""
    instruction: str = ""
    story: Story | None = None


def captions(slot: Slot, caption: Caption, walls: Box | None = None) -> list[Mark]:
    """Where they have the width, captions line up with the maze's space or its `walls`."""
    box, edges = slot.box, walls or slot.maze_box
    needed = 16 * slot.small_type.size + slot.code_type.width(caption.code)
    roomy = edges.width > max(needed, slot.heading_type.width(caption.heading))
    shifts = slot.needs.story or slot.needs.markers in PICTURED  # to make room for pictures
    if roomy and not slot.code_lines and not shifts:
        box = Box(edges.left, box.top, edges.right, box.bottom)
    head = Box(box.left, box.top, box.right, box.top + slot.head_height)
    below = head._replace(top=head.bottom, bottom=head.bottom + slot.instruction_height)
    if caption.instruction and not slot.needs.instruction:  # it shares the heading's rows
        share = 0.4 if caption.heading or caption.story else 0.57
        height = max(share * head.height, 1.25 * slot.style.least_type)
        below = head._replace(top=head.bottom - height)
        head = head._replace(bottom=below.top)
    if slot.needs.story:
        marks = _told_head(slot, caption, head) + _level_in_foot(slot, caption, box)
    else:
        marks = _head(slot, caption, head) if slot.needs.heading else []
    return marks + _rule(slot, caption.instruction, below) + _foot(slot, caption, box)


def _rule(slot: Slot, text: str, box: Box) -> list[Mark]:
    align: Align = "centre" if slot.needs.story else "natural"
    with suppress(InputError):
        return rule_block(slot.instruction_type, text, box, align)
    try:  # a little of the air above and below it may make room for another line
        return rule_block(slot.instruction_type, text, box.inset(0, -2), align)
    except InputError:
        raise InputError(
            "there is no room for the rule {rule}",
            "put fewer on a page",
            "use larger paper",
            option="per_page",
            rule=quoted(text),
        ) from None


def _told_head(slot: Slot, caption: Caption, box: Box) -> list[Mark]:
    """A number stands to the left of the story, and a title above it."""
    row = box.band(1 - slot.story_height / slot.head_height, 1)
    marks: list[Mark] = []
    if slot.needs.titled:
        marks += slot.heading_type.block(caption.heading, box._replace(bottom=row.top))
    elif slot.needs.heading and caption.heading:
        marks += _head(slot, Caption(caption.heading), row)
        row = row.inset(slot.heading_type.width("888") + 2, 0)
    if caption.story:
        marks += caption.story.marks(slot.story_type, row, slot.style.least_type)
    return marks


def _level_in_foot(slot: Slot, caption: Caption, box: Box) -> list[Mark]:
    small = slot.small_type
    taken = max(slot.code_type.width(caption.code), small.width(caption.reference))
    width = 0.085 * small.size * len(LEVELS) * _PIP_STEP + 6 * small.size
    bottom = box.bottom
    if slot.code_lines and caption.reference:  # it shares the reference's row, above the code
        taken = small.width(caption.reference)
        bottom -= 1.3 * slot.code_type.size * len(_code_rows(slot, caption.code, box))
    if caption.level is None or box.width < 2 * taken + width + 12:
        return []
    middle = Box.around((box.centre[0], bottom - 0.64 * small.size), width, small.size)
    return _level(slot, caption.level, middle, 0)[0]


def _level(slot: Slot, level: int, box: Box, spare: float) -> tuple[list[Mark], float]:
    """The level at the right of `box`, and its left edge. Its word is shown if `spare` is left."""
    small, middle = slot.small_type, box.centre[1]
    text = f"{slot.style.words('level')} {level}"
    scale = min(0.085 * small.size, 0.4 * slot.box.width / (len(LEVELS) * _PIP_STEP))
    left = box.right - scale * len(LEVELS) * _PIP_STEP
    line = round(max(0.9, slot.style.least_line / scale + 0.01), 2)
    marks: list[Mark] = [Group([_pips(level, line)], left, middle, scale)]
    left -= 0.5 * small.size
    if left - small.width(text) > box.left + spare:
        marks.append(small.at(text, left, middle + 0.34 * small.size, "right"))
        left -= small.width(text) + 4
    return marks, left


def _head(slot: Slot, caption: Caption, box: Box) -> list[Mark]:
    heading, middle = slot.heading_type, box.centre[1]
    marks: list[Mark] = []
    if caption.level is not None:
        marks, left = _level(slot, caption.level, box, 2.4 * heading.size)
        box = box._replace(right=left)
    if slot.style.look.soft and caption.heading.isdigit():
        radius = 0.7 * heading.size
        number = heading._replace(
            size=max(0.85 * heading.size, slot.style.least_type), colour=WHITE
        )
        width = max(2 * radius, number.width(caption.heading) + 0.8 * radius)
        badge = Box(box.left, middle - radius, box.left + width, middle + radius)
        disc = Shape(Path().rectangle(badge, radius), fill=BLACK)
        baseline = middle + 0.35 * number.size
        return [disc, number.across(caption.heading, badge, baseline, "centre"), *marks]
    least = slot.style.least_type
    # One long name must not stop a whole class set.
    text = heading.shortened(caption.heading, box, least)
    return heading.block(text, box, "left", least=least) + marks


def _code_rows(slot: Slot, code: str, box: Box) -> list[str]:
    if not slot.code_lines or slot.code_type.width(code) <= box.width:
        return [code] if code else []
    spaced = slot.code_type.wrap(code.replace("-", "- "), box.width)
    return [line.replace(" ", "") for line in spaced]


def _foot(slot: Slot, caption: Caption, box: Box) -> list[Mark]:
    marks: list[Mark] = []
    baseline = box.bottom - 0.3 * slot.small_type.size
    lines = _code_rows(slot, caption.code, box)
    for number, text in enumerate(reversed(lines)):
        marks.append(
            slot.code_type.at(text, box.left, baseline - 1.3 * number * slot.code_type.size)
        )
    if caption.reference:
        if slot.code_lines:
            baseline -= 1.3 * slot.code_type.size * len(lines)
        size, left = slot.small_type.size, slot.code_lines or not lines
        line = Box(box.left, baseline - 0.93 * size, box.right, baseline + 0.28 * size)
        marks += slot.small_type.block(caption.reference, line, "left" if left else "right", 0)
    return marks


@lru_cache(maxsize=128)
def _pips(level: int, line: float) -> Stamp:
    """Ten dots, as many of them filled as the level."""
    full, empty = Path(), Path()
    for place in LEVELS:
        (full if place <= level else empty).circle(((place - 0.5) * _PIP_STEP, 0), 3.8 - line / 2)
    shapes = [Shape(full, BLACK, BLACK, line), Shape(empty, None, BLACK, line)]
    return Stamp(shapes, Box(0, -5, len(LEVELS) * _PIP_STEP, 5))
