"""One puzzle of a set, as a plain value that says all that it will be."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from mazeprint.drawing.pen import WOVEN_CORRIDOR, Pen
from mazeprint.geometry import Point
from mazeprint.kinds import kind_of
from mazeprint.kinds.kind import Kind
from mazeprint.mazes.ordering import Order
from mazeprint.messages import Where
from mazeprint.pages.answers import LEGIBLE_CELL
from mazeprint.pages.slots import Needs
from mazeprint.pages.story import Story
from mazeprint.sets.planning.sizes import Space
from mazeprint.sets.planning.variants import Variant


class Seat(NamedTuple):
    """A place in a set: what is settled for a puzzle before its variant is chosen."""

    seed: int
    turn: int
    """How far the lists that take turns have got."""
    errand: int
    """Which story and pictures are due."""
    space: Space | None
    corridor: float | None = None
    target: int | None = None
    """The rung to aim at."""
    level: int | None = None
    """As the user asked for it. None where it was only assumed."""
    climbs: bool = False
    """Whether it is on a ramp, where a puzzle must stand on its very rung."""
    from_first_level: bool = False
    """Whether that ramp begins at level 1, which then gets corridors for the smallest hands."""


@dataclass(frozen=True)
class Puzzle:
    seat: Seat
    variants: tuple[Variant, ...]
    """Its own, then any that stand in if that misses its level."""
    order: Order
    pen: Pen
    story: Story | None
    source: Where
    """Where it was asked for, for messages."""
    printed: bool = True
    """If not, it is made only so that later puzzles differ from it."""

    @property
    def variant(self) -> Variant:
        return self.variants[0]

    @property
    def kind(self) -> Kind:
        return kind_of(self.order.recipe)

    @property
    def needs(self) -> Needs:
        """What its slot leaves room for. It must be on paper."""
        assert self.seat.space is not None
        return self.seat.space.needs

    @property
    def per_page(self) -> int:
        return self.seat.space.per_page if self.seat.space else 1

    @property
    def line(self) -> str:
        return self.story.line if self.story else ""

    @property
    def key_extent(self) -> Point:
        """Of its answer, in square cells that are as easy to read: tighter grids count as more."""
        order, recipe = self.order, self.order.recipe
        space = self.seat.space
        if own := self.kind.key_space(order, self.pen, space and space.box):
            return own[0] / LEGIBLE_CELL, own[1] / LEGIBLE_CELL
        width, height = order.extent
        if recipe.weave:
            ease = math.sqrt(WOVEN_CORRIDOR) * 0.85
        else:
            ease = math.sqrt(recipe.lattice.narrowest)
        return width / ease, height / ease
