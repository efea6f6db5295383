"""A key for a few of a book's puzzles. The book's own pages would give many more away."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, fields

from mazeprint.drawing.marks import Group, Mark
from mazeprint.geometry import Box
from mazeprint.jobs.book.layout import Layout
from mazeprint.pages.answers import PER_PAGE, Spread
from mazeprint.pages.furniture import under_heading
from mazeprint.pages.plan import Leaf
from mazeprint.pages.slots import Slot, tiles
from mazeprint.sets.making.drawn import Spot

_LEAST_SCALE = 0.8


@dataclass(frozen=True, kw_only=True)
class _Moved(Slot):
    """What was drawn for a slot, scaled into another place."""

    to: Box

    def on_page(self, marks: list[Mark]) -> list[Mark]:
        box = self.box_on_page(self.box)
        scale = self.to.scale_to_hold(box.width, box.height)
        (x, y), (to_x, to_y) = box.centre, self.to.centre
        return [Group(super().on_page(marks), to_x - scale * x, to_y - scale * y, scale)]


def _next_page(slots: Sequence[Slot], area: Box) -> tuple[int, int]:
    """How many of these it takes without shrinking one much, and how many places it then has."""
    for taken in range(min(len(slots), max(PER_PAGE)), 1, -1):
        count = min(each for each in PER_PAGE if each >= taken)
        tile, boxes = tiles(area, count)[0], (slot.box_on_page(slot.box) for slot in slots[:taken])
        if all(tile.scale_to_hold(box.width, box.height) >= _LEAST_SCALE for box in boxes):
            return taken, count
    return 1, 1


def with_short_key(layout: Layout, mazes: Sequence[int]) -> tuple[Layout, list[tuple[Leaf, int]]]:
    """A layout whose references lead to that key; and its leaves, numbered as the book's begin."""
    puzzles, answers = layout.spots
    slots = {index: spot.slot for index in mazes if (spot := answers[index])}
    first = min(spot.page for spot in answers if spot)

    def area(number: int) -> Box:
        return under_heading(layout.body(number), layout.setup.style)

    moved, waiting = list(answers), list(mazes)
    leaves: list[tuple[Leaf, int]] = []
    while waiting:
        number = first + len(leaves)
        taken, count = _next_page([slots[index] for index in waiting], area(number))
        shown, waiting = waiting[:taken], waiting[taken:]
        leaves.append((Leaf("answers", len(leaves), Spread(shown, count)), number))
        for index, tile in zip(shown, tiles(area(number), count), strict=False):
            own = {each.name: getattr(slots[index], each.name) for each in fields(Slot)}
            moved[index] = Spot(number, _Moved(**own, to=tile))
    short = copy(layout)
    short.spots = puzzles, moved
    return short, leaves
