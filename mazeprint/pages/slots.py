"""One maze's share of a page, and how much of it the captions take."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from mazeprint.drawing.markers import marker_pad
from mazeprint.drawing.marks import Group, Mark
from mazeprint.drawing.placing import Place
from mazeprint.drawing.text import Type
from mazeprint.errors import InputError
from mazeprint.geometry import Box
from mazeprint.pages.style import Style

_CODE_CHARACTER = 0.6  # of the type size: a safe average over a code's letters and hyphens
_MOST_NAME_LINES = 4


class Needs(NamedTuple):
    """What a slot must leave room for. Known before any maze is made."""

    markers: str = "arrows"
    side_gates: bool = True
    code_length: int = 0
    heading: bool = True
    reference: str = ""
    """The widest reference to a page or a version that can stand under the maze."""
    instruction: bool = False
    story: bool = False
    """A story takes the heading's row, and the level moves to the foot."""
    titled: bool = False
    """The heading is more than a number, so a story needs a row of its own."""


def arrangement(area: Box, count: int) -> tuple[int, int]:
    """Columns and rows that give the squarest slots; a full page is preferred to one with gaps."""

    def merit(columns: int) -> float:
        rows = -(-count // columns)
        return area.scale_to_hold(columns, rows) * (1.3 if columns * rows == count else 1)

    columns = max(range(1, count + 1), key=merit)
    return columns, -(-count // columns)


def tiles(area: Box, count: int) -> list[Box]:
    gap = min(max(0.035 * min(area.width, area.height), 10), 20)
    return area.tiles(*arrangement(area, count), gap)[:count]


@dataclass(frozen=True)
class Slot:
    box: Box
    style: Style
    needs: Needs
    name: str = ""
    """A heading that may be long enough to need more lines than others."""
    sideways: bool = False
    """It is set upright in `box`, and then turned about its middle to read down the page."""

    @cached_property
    def _span(self) -> float:
        return min(self.box.width, self.box.height)

    @cached_property
    def heading_type(self) -> Type:
        size = min(max(5 + 0.028 * self._span, 9), 20) * self.style.look.scale
        return self.style.display(round(min(size, 0.11 * self._span), 1))

    @cached_property
    def small_type(self) -> Type:
        size = min(max(5.5 + 0.006 * self._span, 7), 8.5) * self.style.look.scale
        return self.style.quiet(round(min(size, 0.052 * self.box.width), 1))

    @cached_property
    def code_type(self) -> Type:
        return self.style.quiet(min(self.small_type.size, 10 if self.style.look.scale > 1.5 else 7))

    @cached_property
    def instruction_type(self) -> Type:
        return self.style.reading(min(max(7 + 0.014 * self._span, 9), 14) * self.style.look.scale)

    @cached_property
    def story_type(self) -> Type:
        return self.style.display(min(max(4 + 0.026 * self._span, 9), 17) * self.style.look.scale)

    @cached_property
    def head_height(self) -> float:
        least = self.style.display(self.style.least_type)
        lines = min(len(least.wrap(self.name, self.box.width)), _MOST_NAME_LINES)
        usual = max(1.5 * self.heading_type.size, 2.4 * least.size)
        heading = max(usual, least.height(lines)) if self.needs.heading else 0
        return heading + self.story_height if self.needs.titled else max(heading, self.story_height)

    @cached_property
    def story_height(self) -> float:
        least = self.style.display(self.style.least_type)
        return max(self.story_type.height(2) * 0.85, least.height(2)) if self.needs.story else 0

    @cached_property
    def instruction_height(self) -> float:
        lines = 1 if self.box.width > 30 * self.instruction_type.size else 2
        return self.instruction_type.height(lines) + 3 if self.needs.instruction else 0

    @cached_property
    def code_lines(self) -> int:
        """Lines that the code has to itself: none if it fits beside the reference."""
        width = self.needs.code_length * _CODE_CHARACTER * self.code_type.size
        reference = self.needs.reference and self.small_type.width(self.needs.reference) + 8
        if width + (reference or 0) <= self.box.width:
            return 0
        return int(width // (self.box.width - 4 * self.code_type.size)) + 1

    @cached_property
    def pad(self) -> float:
        return marker_pad(self.needs.markers, self._span)

    @cached_property
    def _area(self) -> Box:
        shared_line = self.needs.reference or (self.needs.code_length and not self.code_lines)
        shared = self.small_type.size if shared_line else 0
        foot = 1.35 * (shared + self.code_type.size * self.code_lines)
        return self.box.trimmed(self.head_height + self.instruction_height, foot + 2 if foot else 0)

    @cached_property
    def place(self) -> Place:
        area = self._area.inset(0, 3) if self.needs.story else self._area
        return Place(self.maze_box, self.pad, area, scenic=True)

    @cached_property
    def maze_box(self) -> Box:
        box = self._area.inset(self.pad if self.needs.side_gates else 3, self.pad)
        if min(box.width, box.height) < 12:
            raise InputError(
                "there is no room for so many mazes on this paper",
                "put fewer on a page",
                option="per_page",
            )
        return box

    def on_page(self, marks: list[Mark]) -> list[Mark]:
        x, y = self.box.centre
        return [Group([Group(marks, -x, -y)], x, y, turn=90)] if self.sideways else marks

    def box_on_page(self, box: Box) -> Box:
        (x, y), (left, top, right, bottom) = self.box.centre, box
        return (
            Box(x + y - bottom, y + left - x, x + y - top, y + right - x) if self.sideways else box
        )
