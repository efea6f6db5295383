"""Mazes that are not among a book's puzzles, but show what they are like."""

from dataclasses import replace

from mazeprint.drawing.pen import Pen
from mazeprint.geometry import Box
from mazeprint.kinds import kind_of
from mazeprint.mazes.dice import derived_seed
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.ornament import Ornament
from mazeprint.sets.maze_set import MazeSet
from mazeprint.sets.part import Part
from mazeprint.sets.variants import Variant

_MOST_CELLS = 450
_LOOKED_AT = 24


def _without_limits(part: Part, index: int, place: int) -> Pen:
    """A sample is not drawn at the size of a puzzle, so it keeps to no set wall or corridor."""
    return replace(part.dressed(index, place)[0], corridor=None, wall=None)


def _interest(variant: Variant) -> tuple[bool, bool]:
    """An unsolved hidden picture looks like any maze."""
    return variant.kind.graded and not variant.kind.plain, bool(variant.stencil)


def section_sample(mazes: MazeSet, number: int) -> Ornament:
    """Of the section's variants, the first that no earlier section's page has shown."""
    shown: list[object] = []
    for part in mazes.parts[: number + 1]:
        indices = range(min(len(part.mazes), _LOOKED_AT))
        variants = [part.variants[part.turn(index)] for index in indices]
        fresh = [index for index in indices if variants[index] not in shown] or [0]
        index = max(fresh, key=lambda at: _interest(variants[at]))
        shown.append(variants[index])
    order = part.order(index, derived_seed(part.seed, number, "sample"))
    size = order.likely_size
    if not (order.recipe.holes or order.recipe.regions or order.recipe.lesson):
        size = min(
            size, max((s for s in order.sizes if order.cells(s) <= _MOST_CELLS), default=size)
        )
    recipe = replace(order.at(size), target=None)
    made = kind_of(recipe).make(recipe)._replace(mask=order.mask)
    pen = _without_limits(part, index, part.mazes[-1])
    return Ornament(made, pen if part.casts else replace(pen, markers="none"))


def rules_example(mazes: MazeSet, box: Box) -> Ornament:
    """It has a bridge if any maze has, and the shape of `box`."""
    used = [(part, index) for part in mazes.parts for index in range(min(len(part.mazes), 40))]
    part, index = max(used, key=lambda at: bool(at[0].variants[at[0].turn(at[1])].recipe.weave))
    variant, pen = part.variants[part.turn(index)], _without_limits(part, index, 0)
    spare = 0.75 * box.width if any(pen.end_pictures()) else 0.1 * box.width
    recipe = variant.kind.example(variant.recipe, (box.height - spare) / box.width)
    return Ornament(kind_of(recipe).make(recipe), pen)


def title_sample(mazes: MazeSet, seed: int) -> Ornament:
    """A winding road between the first two pictures."""
    recipe = Recipe(seed, (7, 4), "organic", ends="downward", target=9)
    pen = replace(_without_limits(mazes.parts[0], 0, 0), paths=True)
    return Ornament(kind_of(recipe).make(recipe), pen)
