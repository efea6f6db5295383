"""How levels climb and corridors narrow over a run of puzzles."""

import math
from typing import NamedTuple

from mazeprint.geometry import MM
from mazeprint.kinds.options import lesson_in
from mazeprint.mazes.grading.ladder import level_of, ramp
from mazeprint.readers.options.settings import Settings
from mazeprint.sets.planning.puzzle import Seat

_CORRIDOR_STEP = 0.25 * MM

Levels = tuple[int, int]


class Span(NamedTuple):
    """A ramp runs over `total` puzzles, of which a section's first is number `offset`."""

    offset: int
    total: int

    def at(self, index: int) -> int:
        return self.offset + index % self.total


class Ramps(NamedTuple):
    levels: Levels | None
    level_span: Span
    corridors: tuple[float, float] | None
    corridor_span: Span
    assumed: bool
    """Nobody asked for these levels, so they may shrink to what the page allows."""
    creeps: bool = False
    """Even a single level climbs, through its band."""

    @property
    def climbs(self) -> bool:
        return self.levels is not None and (self.creeps or self.levels[0] != self.levels[1])

    @property
    def narrows(self) -> bool:
        return self.corridors is not None and self.corridors[0] != self.corridors[1]

    def graded(self, seat: Seat, index: int) -> Seat:
        """The seat with the level and corridor that are due at this place in the run."""
        seat = seat._replace(corridor=self._corridor(index))
        if self.levels is None:
            return seat
        span = self.level_span
        target = ramp(*self.levels, span.at(index), span.total, self.creeps)
        return seat._replace(
            target=target,
            level=None if self.assumed else level_of(target),
            climbs=self.climbs,
            from_first_level=self.levels[0] == 1,
        )

    def _corridor(self, index: int) -> float | None:
        if self.corridors is None:
            return None
        (first, last), span = self.corridors, self.corridor_span
        change = (last - first) * span.at(index) / max(1, span.total - 1)
        # In steps, so that mazes share their sizes; always on the wide side.
        return min(max(first, last), first + math.ceil(change / _CORRIDOR_STEP) * _CORRIDOR_STEP)


def levels_of(settings: Settings, usual: Levels | None) -> Levels | None:
    """The `usual` levels hold unless something else settles a maze's size."""
    sized = settings.size or settings.hole or settings.region or settings.mask
    sized = sized or any(isinstance(end, tuple) for end in (settings.start, settings.goal))
    if settings.level or sized or lesson_in(settings.chosen) or "none" in settings.ends:
        return settings.level
    return usual
