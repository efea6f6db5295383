"""Two pages to a side, in the order that reads right once the stack is folded."""

from collections.abc import Sequence
from typing import NamedTuple

from mazeprint.drawing.marks import Group, Page
from mazeprint.geometry import Box

FLIPS = ("short", "long")


class Seat(NamedTuple):
    """Where a page lands: on which side of which sheet, counted from 1, and in which half."""

    side: int
    right: bool
    upside_down: bool

    def moved(self, box: Box, width: float, height: float) -> Box:
        box = box.moved(width, 0) if self.right else box
        if not self.upside_down:
            return box
        return Box(
            2 * width - box.right, height - box.bottom, 2 * width - box.left, height - box.top
        )


def seat(number: int, pages: int, flip: str) -> Seat:
    side = min(number, pages + 1 - number)
    return Seat(side, number % 2 == 1, flip == "long" and side % 2 == 0)


def impose(pages: Sequence[Page], flip: str) -> list[Page]:
    width, height = pages[0].width, pages[0].height
    sides = []
    for side in range(1, len(pages) // 2 + 1):
        pair = {number: seat(number, len(pages), flip) for number in (side, len(pages) + 1 - side)}
        halves = [Group(pages[n - 1].marks, width if at.right else 0) for n, at in pair.items()]
        turned = [Group(halves, 2 * width, height, turn=180)]
        sides.append(Page(2 * width, height, turned if pair[side].upside_down else halves))
    return sides
