"""One puzzle planned again, with the user's changes to it. What they leave alone stays."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from mazeprint.errors import InputError
from mazeprint.kinds.options import OWN_OPTIONS, ignored_by, kinds_in, recipe_of
from mazeprint.kinds.table import KINDS
from mazeprint.mazes.dice import derived_seed
from mazeprint.mazes.grading.ladder import level_of, ramp
from mazeprint.mazes.lessons.questions import Question
from mazeprint.mazes.ordering import Order
from mazeprint.mazes.outlines.cutting import cut
from mazeprint.mazes.recipe import PER_MILLE
from mazeprint.messages import listed
from mazeprint.pages.slots import Needs
from mazeprint.readers.options.edits import Edit
from mazeprint.readers.options.request import RIVALS, Request
from mazeprint.readers.options.settings import OPTIONS, Settings
from mazeprint.sets.planning.own_topic import with_own_outlines
from mazeprint.sets.planning.planner import Planner
from mazeprint.sets.planning.puzzle import Puzzle, Seat
from mazeprint.sets.planning.puzzle_set import Run
from mazeprint.sets.planning.sizes import Space, fits
from mazeprint.sets.planning.unused import Output, Planned, notes_on_unused
from mazeprint.sets.planning.variants import LISTS, Variant, variants_of, with_hidden_pictures
from mazeprint.sets.setup import Setup

_USUAL = Settings()
_OUTLINES = ("shape", "mask", "reveal")


def edited(
    puzzle: Puzzle,
    edit: Edit,
    run: Run,
    request: Request,
    setup: Setup,
    space_for: Callable[[Needs], Space],
) -> Puzzle:
    own = edit.options
    deciding = [name for name in own if OPTIONS[name].group != "Look" and name != "story"]
    if edit.code is not None and (clash := deciding + (["redo"] if edit.redo else [])):
        raise InputError(
            "a code already settles the maze", "drop {keys}", keys=listed(clash, "and")
        )
    if edit.redo:
        puzzle = run.replanned(puzzle, seed=derived_seed(puzzle.seat.seed, "redo", edit.redo))
    if not own and edit.code is None:
        return puzzle
    request = replace(request, stated=request.stated | own.keys())
    settings = _settings_of(puzzle, run.section.settings, own)
    seat = _seat_of(puzzle.seat, own, "corridor" in settings.by_age)
    paths = own["draw"][0] == "paths" if "draw" in own else puzzle.variant.paths
    if edit.code is not None:
        variants = [_pinned(edit.code, run, paths, setup.questions(run.section.settings))]
        recipe = variants[0].recipe
        seat = seat._replace(seed=recipe.seed, target=recipe.target, level=None)
    elif deciding:
        settings = with_hidden_pictures(
            with_own_outlines(settings, setup), request.seed, edit.number
        )
        variants = variants_of(settings, seat.target is not None, 1, setup)
    else:
        paths = paths and "draw" not in ignored_by([puzzle.order.recipe.kind])
        variants = [replace(each, paths=paths) for each in puzzle.variants]
    planner = Planner(settings, setup, request, graded=True, variants=variants[:1])
    if not planner.teller.casts:  # pairs of icons take turns, and this one keeps its own
        planner.keep_pictures(puzzle.pen)
    space = space_for(_joined(puzzle.needs, planner.needs(puzzle.needs.reference), own))
    (found,) = planner.plan([seat._replace(space=space)])
    found = replace(found, source=edit.where)
    for note in notes_on_unused(frozenset(own), [Planned(settings, [found])], Output()):
        setup.note(note.within(edit.where))
    if edit.code is not None:
        return replace(found, order=replace(found.order, pinned=True))
    if not deciding and (kept := _where_it_fits(puzzle.order, variants, found)):
        return replace(found, order=kept, variants=tuple(variants))
    return found


def _settings_of(puzzle: Puzzle, section: Settings, own: Mapping[str, Any]) -> Settings:
    """The section's, with each list cut down to this puzzle's own value, under the edit's."""
    picks, recipe = puzzle.variant.picks, puzzle.order.recipe
    values: dict[str, Any] = dict.fromkeys(_OUTLINES, ())
    values |= {name: (picks[name],) for name in LISTS if name in picks}
    kind = recipe.kind
    if "puzzle" in own or not OWN_OPTIONS.intersection(own) <= set(KINDS[kind].takes):
        kind = kinds_in(own)[0]
    keeps_bridges = kind == "maze" and own.get("grid", (recipe.grid,))[0] == "square"
    values["weave"] = recipe.weave / PER_MILLE if keeps_bridges and recipe.weave else None
    outranked = {name for rivals in RIVALS if own.keys() & rivals for name in rivals}
    values |= {name: getattr(_USUAL, name) for name in outranked | ignored_by([kind])}
    values |= {**own, "puzzle": ("maze" if KINDS[kind].is_lesson else kind,)}
    if own.keys() & {"start_picture", "goal_picture"} and section.markers == "arrows":
        values.setdefault("markers", "icons")
    return replace(section, **values, by_age=section.by_age - own.keys())


def _seat_of(seat: Seat, own: Mapping[str, Any], corridor_by_age: bool) -> Seat:
    if "corridor" in own:
        seat = seat._replace(corridor=own["corridor"][0])
    if "level" not in own:
        return seat._replace(target=None, level=None) if "size" in own else seat
    low, high = own["level"]
    target = ramp(low, high, 0, 1)
    level, before = level_of(target), level_of(seat.target or 0)
    if seat.target is not None and level == before:
        return seat._replace(level=level)
    if level > before and corridor_by_age:  # an age's corridor must not hold the level down
        seat = seat._replace(corridor=None)
    return seat._replace(target=target, level=level, climbs=False)


def _pinned(code: str, run: Run, paths: bool, questions: tuple[Question, ...]) -> Variant:
    """A code does not hold a mask's true curve, nor a detailed one's cells: the section may."""
    masks = dict.fromkeys(variant.mask for variant in run.planner.variants if variant.mask)
    for mask in masks:
        with suppress(InputError):
            recipe = recipe_of(code, mask, questions)
            if recipe.mask and cut(mask, recipe.grid, recipe.size).kept == recipe.mask:
                return Variant.pinned(recipe, mask, paths)
    recipe = recipe_of(code, None, questions)
    return Variant.pinned(recipe, None, paths and "draw" not in ignored_by([recipe.kind]))


def _joined(before: Needs, new: Needs, own: Mapping[str, Any]) -> Needs:
    """The page keeps its layout, and gives up only the room that the change needs."""
    has_new_markers = "markers" in own or before.markers in ("arrows", "none")
    return before._replace(
        markers=new.markers if has_new_markers else before.markers,
        side_gates=before.side_gates or new.side_gates,
        code_length=max(before.code_length, new.code_length),
        instruction=before.instruction or new.instruction,
        story=before.story or new.story,
    )


def _where_it_fits(order: Order, variants: list[Variant], drawn: Puzzle) -> Order | None:
    """The same maze, unless its new look leaves it no room."""
    sizes = tuple(s for s in order.sizes if fits(variants[0], s, drawn.pen, drawn.seat.space))
    if order.likely_size not in sizes:
        return None
    stand_in = order.stand_in and _where_it_fits(order.stand_in, variants[1:], drawn)
    return replace(order, sizes=sizes, stand_in=stand_in)
