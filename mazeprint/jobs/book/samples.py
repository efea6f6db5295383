"""Mazes that are not among a book's puzzles, but show what they are like."""

from collections.abc import Sequence
from dataclasses import replace

from mazeprint.drawing.pen import Pen
from mazeprint.geometry import Box
from mazeprint.jobs.book.lineup import Lineup
from mazeprint.kinds import kind_of
from mazeprint.mazes.dice import derived_seed
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.ornament import Ornament
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.sets.planning.puzzle_set import Run
from mazeprint.sets.planning.variants import Variant

_MOST_CELLS = 450
_LOOKED_AT = 24


def _without_limits(puzzle: Puzzle) -> Pen:
    """A sample is not drawn at the size of a puzzle, so it keeps to no set wall or corridor."""
    return replace(puzzle.pen, corridor=None, wall=None)


def _interest(variant: Variant) -> tuple[bool, bool]:
    """An unsolved hidden picture looks like any maze."""
    return variant.kind.graded and not variant.kind.plain, bool(variant.stencil)


def section_sample(runs: Sequence[Run], puzzles: Sequence[Puzzle]) -> Ornament:
    """For the last of these sections: the first variant that no earlier one's page has shown."""
    shown: list[object] = []
    for run in runs:
        first = [puzzles[number] for number in run.numbers[:_LOOKED_AT]]
        fresh = [puzzle for puzzle in first if puzzle.variant.look not in shown] or first[:1]
        chosen = max(fresh, key=lambda puzzle: _interest(puzzle.variant))
        shown.append(chosen.variant.look)
    seed = derived_seed(run.planner.seed, len(runs) - 1, "sample")
    sample = run.replanned(chosen, seed=seed, errand=run.numbers[-1])
    order = sample.order
    size = order.likely_size
    if not (order.recipe.holes or order.recipe.regions or order.recipe.lesson):
        size = min(
            size, max((s for s in order.sizes if order.cells(s) <= _MOST_CELLS), default=size)
        )
    recipe = replace(order.at(size), target=None)
    made = kind_of(recipe).make(recipe)._replace(mask=order.mask)
    pen = _without_limits(sample)
    return Ornament(made, pen if run.section.settings.topic else replace(pen, markers="none"))


def rules_example(lineup: Lineup, box: Box) -> Ornament:
    """It has a bridge if any maze has, and the shape of `box`."""
    draft = lineup.draft
    used = [(run, draft.puzzles[number]) for run in draft.runs for number in run.numbers[:40]]
    plain = [(run, puzzle) for run, puzzle in used if puzzle.kind.plain]
    if plain:
        run, puzzle = max(plain, key=lambda each: bool(each[1].order.recipe.weave))
        puzzle = run.replanned(puzzle, errand=0)
    else:
        puzzle = lineup.entries[0].puzzle
    variant, pen = puzzle.variant, _without_limits(puzzle)
    spare = 0.75 * box.width if any(pen.end_pictures()) else 0.1 * box.width
    recipe = variant.kind.example(variant.recipe, (box.height - spare) / box.width)
    return Ornament(kind_of(recipe).make(recipe), pen)


def title_sample(first: Puzzle, seed: int) -> Ornament:
    """A winding road between the first two pictures."""
    recipe = Recipe(seed, (7, 4), "organic", ends="downward", target=9)
    pen = replace(_without_limits(first), paths=True)
    return Ornament(kind_of(recipe).make(recipe), pen)
