"""An order for one maze, and the search for a recipe that meets it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from mazeprint.emoji.catalogue import PICTURE
from mazeprint.geometry import Point, Size
from mazeprint.mazes.dice import derived_seed
from mazeprint.mazes.grading.choices import Choices, hangs_on_habit, shortfall
from mazeprint.mazes.grading.ladder import level_of, rung_of, score_of
from mazeprint.mazes.grading.survey import Survey
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.making import make
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.outlines.cutting import cut
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.mazes.recipe import PER_MILLE, Recipe
from mazeprint.mazes.sizing import cells_in, units_across

_LEAST_GRADED_CELLS = 24
_LEAST_CELLS_FOR_CHOICES = 18
WINDING = ("backtracker", "hunt-and-kill")
_ATTEMPTS = 8
_EXACT_ATTEMPTS = 40
_CELLS_TRIED = 150_000
_FAR_MISS = 6  # rungs
_HOPELESS_MISSES = 3


class Made(NamedTuple):
    recipe: Recipe
    maze: Maze
    route: list[int] | None
    rung: int | None
    """The rung that a graded maze really earned."""
    lacks: int = 0
    """How far it is from offering choices all along its route, and equal work to all."""
    mask: Stencil | None = None
    """The picture that a recipe's mask was cut from, if it is at hand."""
    pieces: Any = None
    """What its kind puts on the cells, such as keys or numbers."""

    @property
    def stencil(self) -> Stencil | None:
        return self.recipe.outline(self.mask)


Make = Callable[[Recipe], Made]


def maze_cells_for(recipe: Recipe) -> float:
    """Algorithms that leave many stubs, and loops, give less work for each cell."""
    assert recipe.target is not None
    per_point = 1.1 if recipe.algorithm in WINDING else 1.4
    per_point *= 1 + 0.6 * recipe.braid / PER_MILLE
    per_point *= 1.25 if recipe.shape.startswith(PICTURE) else 1  # limbs hold few choices
    return max(_LEAST_GRADED_CELLS, per_point * score_of(recipe.target))


@dataclass(frozen=True)
class Order:
    """A recipe whose size is still to be chosen among `sizes`, which run from small to large."""

    recipe: Recipe
    sizes: tuple[Size, ...]
    mask: Stencil | None = None
    exact: bool = False
    """In a ramp every maze must stand on its very rung, or the score could fall."""
    tries_against_duds: int = 8
    stand_in: "Order | None" = None
    """Made in its place if it does not soon meet its target."""
    cells_for: Callable[[Recipe], float] = maze_cells_for
    """How many cells its kind of puzzle wants for a target."""
    pinned: bool = False
    """Its recipe is a printed code's, and is made just as it stands."""
    hopeless: Callable[[Made], bool] | None = None
    """After a few such far misses in a row, with no other size to try, the nearest is taken."""

    @property
    def stencil(self) -> Stencil | None:
        return self.recipe.outline(self.mask)

    def cells(self, size: Size) -> float:
        return cells_in(self.recipe.grid, size, self.stencil)

    @property
    def cells_wanted(self) -> float:
        return self.cells_for(self.recipe)

    @property
    def likely_size(self) -> Size:
        if len(self.sizes) == 1:
            return self.sizes[0]
        wanted = self.cells_wanted
        return next((s for s in self.sizes if self.cells(s) >= 0.95 * wanted), self.sizes[-1])

    @property
    def extent(self) -> Point:
        """The most that it is likely to measure, in cells."""
        return units_across(LATTICES[self.recipe.grid](self.likely_size), self.stencil)

    def at(self, size: Size) -> Recipe:
        mask = cut(self.mask, self.recipe.grid, size).kept if self.mask else b""
        return replace(self.recipe, size=size, mask=mask)

    def aimed_at(self, target: int) -> "Order":
        return replace(self, recipe=replace(self.recipe, target=target))

    def at_version(self, version: int) -> "Order":
        stand_in = self.stand_in and self.stand_in.at_version(version)
        return replace(self, recipe=replace(self.recipe, version=version), stand_in=stand_in)

    def reseeded(self, salt: int | str) -> "Order":
        seed = derived_seed(self.recipe.seed, salt)
        return replace(self, recipe=replace(self.recipe, seed=seed))


def made_from(recipe: Recipe) -> Made:
    return scored(recipe, make(recipe))


def scored(recipe: Recipe, maze: Maze, wants_choices: bool = True) -> Made:
    route = maze.route()
    if not route or recipe.target is None:
        return Made(recipe, maze, route, None)
    survey = Survey(maze, route)
    lacks = 0
    if wants_choices and maze.grid.count >= _LEAST_CELLS_FOR_CHOICES:
        lacks = shortfall(Choices(maze.grid.count).lacking(survey)) + hangs_on_habit(survey)
    return Made(recipe, maze, route, rung_of(survey.effort), lacks)


def fulfil(order: Order, make_one: Make) -> Made:
    target = order.recipe.target
    if target is None:
        return make_one(order.at(order.likely_size))._replace(mask=order.mask)
    slack = 0 if order.exact else 1

    def fault(made: Made) -> tuple[int, int]:
        return max(slack, abs((made.rung or 0) - target)), made.lacks

    best = min(_candidates(order, target, make_one), key=fault)._replace(mask=order.mask)
    if order.stand_in and fault(best)[0] > slack:
        recipe = replace(order.stand_in.recipe, seed=order.recipe.seed, target=target)
        return min(
            best,
            fulfil(replace(order.stand_in, recipe=recipe, exact=order.exact), make_one),
            key=fault,
        )
    return best


def _candidates(order: Order, target: int, make_one: Make) -> Iterator[Made]:
    """Fresh seeds, and a step in size after each miss, until one is good enough."""
    sizes = order.sizes
    at = sizes.index(order.likely_size)
    hits = far_misses = 0
    roomy = order.cells(sizes[-1]) >= _LEAST_CELLS_FOR_CHOICES  # or most rungs have no maze at all
    attempts = _EXACT_ATTEMPTS if order.exact and roomy and not order.stand_in else _ATTEMPTS
    for attempt in range(min(attempts, 1 + int(_CELLS_TRIED / order.cells(sizes[at])))):
        made = make_one((order.reseeded(attempt) if attempt else order).at(sizes[at]))
        yield made
        miss = (made.rung or 0) - target
        if not miss or (not order.exact and abs(miss) == 1):
            hits, far_misses = hits + 1, 0
            if not made.lacks or hits == order.tries_against_duds:
                return
            continue
        before = at
        if abs(miss) > 1 or attempt % 3 == 2:
            step = max(1, round(sizes[at][0] * 0.02 * min(abs(miss), 10)))
            at = min(max(0, at + (step if miss < 0 else -step)), len(sizes) - 1)
        far = at == before and abs(miss) >= _FAR_MISS
        far_misses = far_misses + 1 if far and order.hopeless and order.hopeless(made) else 0
        if far_misses == _HOPELESS_MISSES:
            return
        in_band = level_of(made.rung or 0) == level_of(target)
        if at == before and not order.exact and attempt and (in_band or abs(miss) > 12):
            return
