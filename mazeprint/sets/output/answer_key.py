"""Planning the pages of an answer key."""

from collections.abc import Sequence

from mazeprint.errors import InputError
from mazeprint.geometry import MM, Box, Point
from mazeprint.messages import Clause, Message
from mazeprint.pages.answers import LEGIBLE_CELL, PER_PAGE, Spread, key_pages
from mazeprint.pages.slots import Needs, Slot, tiles
from mazeprint.pages.style import Style
from mazeprint.sets.setup import Setup
from mazeprint.versions import TINY_KEYS_REFUSED

_FINE_CELL = 6 * MM
_LEAST_SIDE = 80 * MM
_WORTH_TURNING = 1.15


def plan_key(
    extents: Sequence[Point], area: Box, needs: Needs, per_page: int | None, setup: Setup
) -> list[Spread]:
    def space(count: int) -> Box | None:
        try:
            return Slot(tiles(area, count)[0], setup.style, needs).maze_box
        except InputError:
            return None

    spreads = key_pages(extents, space, per_page)
    if per_page:
        box = space(per_page)
        cell = min(box.scale_to_hold(*extent) for extent in extents) if box else 0
        cause = Clause(
            "{count} answers to a page leave cells of {mm:.1f} mm", count=per_page, mm=cell / MM
        )
        fewer = Clause("use fewer {--answers-per-page}")
        lines = 3.5 if TINY_KEYS_REFUSED.holds_in(setup.settings.version) else 2.5
        if cell < lines * setup.style.least_line:
            raise InputError("{cause}, too fine to print", fewer, cause=cause)
        if cell < 0.7 * LEGIBLE_CELL:
            setup.note(Message("{cause}, so some are hard to read", fewer, cause=cause))
    return spreads


class KeySlots:
    """Where the answers of one page stand, so that they use it."""

    def __init__(self, style: Style, needs: Needs, as_asked: bool) -> None:
        """If the user said how many go on a page, the last few are no larger than the rest."""
        self._style, self._needs, self._as_asked = style, needs, as_asked
        self._made: dict[tuple[Box, int, bool], list[Slot]] = {}

    def _slots(self, area: Box, count: int, sideways: bool) -> list[Slot]:
        if (area, count, sideways) not in self._made:
            boxes = tiles(area, count)
            slots = [Slot(box, self._style, self._needs) for box in boxes]
            if sideways:
                lying = (Box.around(box.centre, box.height, box.width) for box in boxes)
                slots = [Slot(box, self._style, self._needs, sideways=True) for box in lying]
            self._made[area, count, sideways] = slots
        return self._made[area, count, sideways]

    def on(self, area: Box, planned: int, extents: Sequence[Point], may_turn: bool) -> list[Slot]:
        count = planned if self._as_asked else min(n for n in PER_PAGE if n >= len(extents))
        upright = self._slots(area, count, False)[: len(extents)]

        def cell(slots: list[Slot]) -> float:
            return min(slots[0].maze_box.scale_to_hold(*extent) for extent in extents)

        # Two tall mazes, one above the other, would leave half of the page empty.
        roomy = min(area.width, area.height) > _LEAST_SIDE
        if may_turn and count == 2 and cell(upright) < _FINE_CELL and roomy:
            lying = self._slots(area, count, True)[: len(extents)]
            if cell(lying) > _WORTH_TURNING * cell(upright):
                return lying
        return upright
