"""The head of a worksheet: title, instructions, and lines for the name and date."""

from mazeprint.drawing.marks import BLACK, Mark
from mazeprint.geometry import Box
from mazeprint.lettering.shaping import is_right_to_left
from mazeprint.pages.furniture import rule
from mazeprint.pages.rules import rule_block
from mazeprint.pages.style import Style


def _head_height(live: Box, style: Style) -> float:
    return min(104 * style.look.scale**0.3, max(0.17 * live.height, 70))


def under_head(live: Box, style: Style) -> Box:
    return live.trimmed(top=_head_height(live, style))


def sheet_head(title: str, instructions: str, name: str, live: Box, style: Style) -> list[Mark]:
    height = _head_height(live, style)
    head = live._replace(bottom=live.top + height)
    row = head.band(0, 0.28)
    kind = style.reading(0.11 * height)
    split = row.left + 0.68 * row.width
    marks: list[Mark] = []
    # PDFium swaps the words of a right-to-left name that it reads between "Name" and "Date".
    last: list[Mark] = []
    for word, filled, box in (
        ("name", name, row._replace(right=split - 14)),
        ("date", "", row._replace(left=split)),
    ):
        text = style.words(word)
        left = box.left + min(kind.width(text), 0.5 * box.width) + 6
        marks += kind.block(text, box._replace(right=left - 5), "left", sink=1)
        marks.append(rule(left, box.right, box.bottom - 1, style, BLACK))
        blank = Box(left + 4, box.top, box.right, box.bottom - 1)
        hand = style.display(0.17 * height)
        shown = hand.block(hand.shortened(filled, blank, style.least_type), blank, "left", sink=1)
        (last if is_right_to_left(filled) else marks).extend(shown)
    reading = style.reading(0.125 * height)
    lines = len(reading.sized(0.85 * reading.size).wrap(instructions, head.width))
    top, bottom = (0.36, 0.7) if lines < 3 else (0.3, 0.57)  # long instructions move the title up
    marks += style.display(0.24 * height).block(title, head.band(top, bottom))
    marks += rule_block(reading, instructions, head.band(bottom, 0.98), "centre")
    return marks + last
