"""A topic's mix of grids, outlines and drawing, chosen so that neighbouring pages differ."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.mazes.ordering import Order
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.settings import Settings
from mazeprint.readers.topics.topic import Topic
from mazeprint.sets.planning.puzzle import Seat
from mazeprint.sets.planning.variants import Variant, variants_of
from mazeprint.sets.setup import Setup


class _Look(NamedTuple):
    grid: str
    draw: str
    outlined: bool = False
    levels: range = range(1, 11)
    weave: float = 0


# In this order, a page of one sort is followed by one of another. Books depend on it.
_LOOKS = (
    _Look("square", "paths", levels=range(1, 7)),
    _Look("organic", "walls", outlined=True),
    _Look("square", "walls"),
    _Look("organic", "paths", outlined=True, levels=range(1, 6)),
    _Look("polar", "walls", levels=range(2, 11)),
    _Look("organic", "paths", levels=range(1, 7)),
    _Look("square", "walls", outlined=True),
    _Look("triangle", "paths", levels=range(1, 6)),
    _Look("organic", "walls", outlined=True),
    _Look("square", "paths", levels=range(3, 9), weave=0.6),
    _Look("organic", "walls"),
    _Look("square", "paths", outlined=True, levels=range(1, 6)),
    _Look("hex", "walls", outlined=True, levels=range(4, 11)),
)
_PAGES_BETWEEN = 8  # before an outline comes again
_REMEMBERED = 60
_LEAST_SHARE, _MOST_SHARE = 0.88, 1.7  # of the cells that a level wants


OrderOf = Callable[[Variant, Seat], Order]
"""It may refuse."""


class _Design(NamedTuple):
    look: _Look
    topic: int
    outline: str | Source | None
    variants: list[Variant]
    """Several where the user's own lists take turns."""

    def at(self, seat: Seat) -> Variant:
        return self.variants[seat.turn % len(self.variants)]


class Mix:
    """`variants` are all that could be used. What the user has set holds in every one of them."""

    def __init__(
        self, settings: Settings, graded: bool, count: int, seed: int, setup: Setup
    ) -> None:
        self._designs: list[_Design] = []
        self._topics = len(settings.topic)
        for number, topic in enumerate(settings.topic):
            for look in dict.fromkeys(_LOOKS):
                for outline in Dice(seed).shuffled(_outlines(look, topic, settings)):
                    found = variants_of(_with(look, outline, settings), graded, count, setup)
                    variants = [_marked(each, bool(outline), not settings.draw) for each in found]
                    self._designs.append(_Design(look, number, outline, variants))
        self.variants = [variant for design in self._designs for variant in design.variants]

    def choose(
        self, seats: Sequence[Seat], first_look: int, order_of: OrderOf
    ) -> list[tuple[Variant, ...]]:
        """For each seat its variant, then those that can stand in if that misses its level."""
        chosen: list[_Design] = []
        shown: list[object] = []
        at, before = first_look, None
        for seat in seats:
            for step in range(len(_LOOKS)):
                look = _LOOKS[(at + step) % len(_LOOKS)]
                able = self._able(look, seat, shown[-_PAGES_BETWEEN:], shown, order_of)
                if design := next((d for d in able if not _alike(d.at(seat), before)), None):
                    at += step + 1
                    break
            else:
                # Square walls come nearest to any level, and give the refusal that helps most.
                design = next(d for d in self._designs if d.look == _Look("square", "walls"))
            chosen.append(design)
            shown.append(design.outline)
            before = design.at(seat)
        found, reach = [], _PAGES_BETWEEN // 2
        for place, (design, seat) in enumerate(zip(chosen, seats, strict=True)):
            near = shown[max(0, place - reach) : place + 1 + reach]
            stand_ins = self._stand_ins(design, seat, near, shown, order_of)
            found.append(tuple(each.at(seat) for each in (design, *stand_ins)))
        return found

    def _stand_ins(
        self,
        design: _Design,
        seat: Seat,
        near: list[object],
        shown: list[object],
        order_of: OrderOf,
    ) -> Iterator[_Design]:
        """Another outline that is on no page near by, and then none. All are drawn alike."""
        if not design.outline:
            return
        able = self._able(design.look, seat, near, shown, order_of)
        # Only a built-in one, whose code says which it is.
        yield from islice((each for each in able if isinstance(each.outline, str)), 1)
        for look in dict.fromkeys(_LOOKS):
            if look[:3] == ("organic", design.look.draw, False):
                yield from self._able(look, seat, [], [], order_of)

    def _able(
        self, look: _Look, seat: Seat, barred: list[object], shown: list[object], order_of: OrderOf
    ) -> Iterator[_Design]:
        """The outline that has been seen least comes first."""
        topic, recent = seat.turn % self._topics, shown[-_REMEMBERED:]
        designs = [each for each in self._designs if each.look == look and each.topic == topic]
        for design in sorted(designs, key=lambda design: recent.count(design.outline)):
            if not (design.outline and design.outline in barred) and _suits(design, seat, order_of):
                yield design


def _outlines(look: _Look, topic: Topic, settings: Settings) -> Sequence[str | Source | None]:
    """Holes and regions are placed by column and row, so they get no outline to fall outside."""
    if not look.outlined:
        return [None]
    own = settings.shape or settings.mask or settings.hole or settings.region
    return [] if own else topic.outlines


def _with(look: _Look, outline: str | Source | None, settings: Settings) -> Settings:
    if isinstance(outline, Source):
        settings = replace(settings, mask=(outline,))
    elif outline:
        settings = replace(settings, shape=(outline,))
    grid, draw = settings.grid or (look.grid,), settings.draw or (look.draw,)
    weave = look.weave if settings.weave is None else settings.weave
    return replace(settings, grid=grid, draw=draw, weave=weave)


def _marked(variant: Variant, our_outline: bool, our_drawing: bool) -> Variant:
    narrowed = (our_outline and bool(variant.stencil)) or (our_drawing and variant.paths)
    return replace(variant, narrowed_by_topic=narrowed)


def _alike(variant: Variant, other: Variant | None) -> bool:
    if other is None:
        return False
    if variant.stencil and variant.stencil == other.stencil and variant.paths == other.paths:
        return variant.recipe.grid == other.recipe.grid
    return variant.look == other.look


def _suits(design: _Design, seat: Seat, order_of: OrderOf) -> bool:
    """Whether it has a size that can be relied on for this seat's level."""
    try:
        order = order_of(design.at(seat), seat)
    except InputError:
        return False
    target = order.recipe.target
    return target is None or (level_of(target) in design.look.levels and in_reach(order))


def in_reach(order: Order) -> bool:
    least, most = (order.cells(order.sizes[end]) / order.cells_wanted for end in (0, -1))
    return most >= _LEAST_SHARE and least <= _MOST_SHARE
