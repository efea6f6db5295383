"""One section's mazes: the variant, size, target, pen and story of each."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from mazeprint.drawing.pen import Pen
from mazeprint.errors import InputError, located
from mazeprint.geometry import MM, Size
from mazeprint.mazes.dice import derived_seed, seed_in_set
from mazeprint.mazes.grading.ladder import level_of, ramp
from mazeprint.mazes.ordering import Order
from mazeprint.pages.slots import Needs
from mazeprint.pages.story import Story
from mazeprint.readers.options.request import Section
from mazeprint.sets.mixing import Mix
from mazeprint.sets.puzzles import note_unused_options, with_hidden_pictures
from mazeprint.sets.setup import Setup
from mazeprint.sets.sizes import Space, leaving, sizes_for
from mazeprint.sets.stories import Cast, cast_of
from mazeprint.sets.variants import Variant, variants_of

_FIRST_LEVEL_CORRIDOR, _PIECES_CORRIDOR = 12 * MM, 9 * MM
_CORRIDOR_STEP = 0.25 * MM
_IN_OUTLINES, _LEAST_IN_OUTLINES = 2 / 3, 5 * MM
_TOPIC_TRIES = 3  # against a dull maze: pictures and stories take time too

Levels = tuple[int, int]


class Span(NamedTuple):
    """A ramp runs over `total` mazes, of which a part's first is number `offset`."""

    offset: int
    total: int


class Ramp(NamedTuple):
    levels: Levels
    span: Span
    assumed: bool = False
    """Nobody asked for these levels, so they may shrink to what the page allows."""


class Part:
    """`index` counts this part's mazes from 0, and `turn` is a place in `variants`."""

    def __init__(
        self,
        section: Section,
        number: int,
        mazes: range,
        ramps: tuple[Ramp | None, Span],
        book_seed: int,
        setup: Setup,
    ) -> None:
        settings, graded = section.settings, bool(ramps[0])
        self.section, self.number, self.mazes = section, number, mazes
        self.ramp, self.narrowing = ramps
        self.seed = book_seed if settings.seed is None else settings.seed
        self.targets: Sequence[int] = ()
        """Set where limits have moved a ramp's rungs."""
        if settings.topic and "none" in settings.ends:
            raise InputError("a topic's mazes need a start and a goal. Drop --ends none.")
        note_unused_options(settings, setup)
        settings = with_hidden_pictures(settings, book_seed, mazes.start)
        self.pen = setup.pen(settings)
        self.casts: list[Cast] = [cast_of(topic, book_seed, setup) for topic in settings.topic]
        self._mix = (
            Mix(settings, graded, len(mazes), derived_seed(self.seed, number), setup)
            if self.casts
            else None
        )
        self.variants = (
            self._mix.variants if self._mix else variants_of(settings, graded, len(mazes), setup)
        )
        self._creeps = bool(self.casts) and setup.bound  # a picture book always climbs
        self._told = setup.style.words("story")
        setup.check_text(settings.story)
        self._space: Space | None = None
        self._turns: Sequence[Sequence[int]] = ()
        self._sizes: dict[tuple[int, float | None, bool], tuple[Size, ...]] = {}

    def needs(self, reference: str, heading: bool = True) -> Needs:
        variants, markers = self.variants, self.pen.markers
        longest = max(variant.longest_code for variant in variants)
        stacked = markers == "pictures" and {v.recipe.ends for v in variants} == {"downward"}
        stacked = stacked and not any(variant.has_placed_end for variant in variants)
        sides = any(variant.side_gates for variant in variants) and not stacked
        ruled = any(variant.kind.rule(variant.recipe, 0) for variant in variants)
        told = bool(self.casts or self.section.settings.story)
        return Needs(markers, sides, longest, heading, reference, ruled, told)

    def fit(self, space: Space | None) -> None:
        self._space, self._sizes = space, {}
        with located(self.section.place):
            self.begin_mix_at(self.mazes.start)
            for index in range(len(self.mazes)) if self.varies else range(len(self.variants)):
                self._sizes_of(self.turn(index), self.corridor(index), False)

    def begin_mix_at(self, look: int) -> None:
        """Choose each maze's variant, if there is a topic. Its looks come round in a ring."""
        if self._mix:
            indices = range(len(self.mazes))
            self._turns = self._mix.turns(indices, look, self._trial_order)

    @property
    def climbs(self) -> bool:
        return self.ramp is not None and (self._creeps or len(set(self.ramp.levels)) > 1)

    @property
    def varies(self) -> bool:
        """Whether a variant's sizes can change from maze to maze."""
        return bool(self._mix) or len(set(self.section.settings.corridor or ())) > 1

    @property
    def used_variants(self) -> list[Variant]:
        return [self.variants[turn] for turn in dict.fromkeys(chain(*self._turns))] or self.variants

    def turn(self, index: int) -> int:
        return self._turns[index][0] if self._turns else index % len(self.variants)

    def wanted(self, index: int) -> int | None:
        if self.ramp is None:
            return None
        offset, total = self.ramp.span
        return ramp(*self.ramp.levels, offset + index % total, total, self._creeps)

    def asked_level(self, index: int) -> int | None:
        wanted = self.wanted(index)
        return None if wanted is None or (self.ramp and self.ramp.assumed) else level_of(wanted)

    def corridor(self, index: int) -> float | None:
        if self.section.settings.corridor is None:
            return None
        (first, last), (offset, total) = self.section.settings.corridor, self.narrowing
        change = (last - first) * (offset + index % total) / max(1, total - 1)
        # In steps, so that mazes share their sizes; always on the wide side.
        return min(max(first, last), first + math.ceil(change / _CORRIDOR_STEP) * _CORRIDOR_STEP)

    def _plain_pen(self, turn: int, corridor: float | None) -> Pen:
        variant = self.variants[turn]
        by_age = "corridor" in self.section.settings.by_age
        if by_age and not variant.kind.graded:  # it has as many cells as it needs, at any age
            corridor = None
        elif corridor and variant.stencil and by_age:
            # Or no long-necked dinosaur would have room for a maze. Most of it is far wider.
            corridor = max(_IN_OUTLINES * corridor, min(corridor, _LEAST_IN_OUTLINES))
        return replace(self.pen, paths=variant.paths, corridor=corridor)

    def _sizes_of(self, turn: int, corridor: float | None, infant: bool) -> tuple[Size, ...]:
        key, variant, space = (turn, corridor, infant), self.variants[turn], self._space
        if key not in self._sizes:
            pen = self._plain_pen(turn, corridor)
            sizes = sizes_for(variant, self.section.settings, pen, space)
            if infant and space:
                sizes = leaving(_FIRST_LEVEL_CORRIDOR, sizes, variant, pen, space) or sizes
            elif space and self._needs_room_for_pieces(variant):
                sizes = leaving(_PIECES_CORRIDOR, sizes, variant, pen, space) or sizes[:1]
            self._sizes[key] = sizes
        return self._sizes[key]

    def _needs_room_for_pieces(self, variant: Variant) -> bool:
        """A topic gives a child roads or an outline only where keys and treasures stay large."""
        settings = self.section.settings
        by_topic = (variant.paths and not settings.draw) or (
            variant.stencil and not (settings.shape or settings.mask)
        )
        has_pieces = variant.kind.least_cell(variant.recipe, self.pen)
        return bool(self._mix and by_topic and has_pieces and self.pen.for_children)

    def _trial_order(self, turn: int, index: int) -> Order:
        return self._order_alone(turn, index, 0, self.wanted(index))

    def order(self, index: int, seed: int | None = None) -> Order:
        target = self.targets[index] if self.targets else self.wanted(index)
        seed = seed_in_set(self.seed, self.number, index) if seed is None else seed
        return self.order_of(self.turn(index), index, seed, target)

    def order_of(self, turn: int, index: int, seed: int, target: int | None) -> Order:
        if not self._turns:
            return self._order_alone(turn, index, seed, target)
        order = None
        for each in reversed(self._turns[index]):
            order = replace(self._order_alone(each, index, seed, target), stand_in=order)
        assert order is not None
        return order

    def _order_alone(self, turn: int, index: int, seed: int, target: int | None) -> Order:
        variant = self.variants[turn]
        begins_low = self.ramp is not None and self.ramp.levels[0] == 1 and not self._mix
        infant = begins_low and target is not None and level_of(target) == 1
        sizes = self._sizes_of(turn, self.corridor(index), infant)
        kind = variant.kind
        recipe = replace(variant.recipe, seed=seed, target=target if kind.graded else None)
        exact = self.climbs and kind.hits_rungs
        order = Order(recipe, sizes, variant.mask, exact, cells_for=kind.cells_for)
        return replace(order, tries_against_duds=_TOPIC_TRIES) if self._mix else order

    def dressed(self, index: int, place: int, turn: int | None = None) -> tuple[Pen, Story | None]:
        """A maze's pen and its story. `place` says which errand is due: no two mazes share one."""
        turn = self.turn(index) if turn is None else turn
        pen, variant = self._plain_pen(turn, self.corridor(index)), self.variants[turn]
        own, line = self.section.settings.story, ""
        if self.casts:
            cast = self.casts[index % len(self.casts)]
            who, where, line = cast.errands[place // len(self.casts) % len(cast.errands)]
            start, goal = pen.ends or (None, None)
            ends = start or who, goal or where
            item = next((art for art in cast.items if art not in ends), None)
            scene = cast.scene_round(
                [*ends, item] if variant.kind.has_items else ends,
                derived_seed(self.seed, place, "scene"),
            )
            line = line if line and not pen.ends else self._told
            pen = replace(pen, ends=ends, item=item, scene=scene)
        elif pen.ends is None:
            pen = replace(pen, ends=pen.end_pictures(place))
        line = own[place % len(own)] if own else line
        return pen, Story(line, *pen.ends or (None, None)) if line else None
