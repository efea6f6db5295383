"""A section's settings as the variants of puzzle that take turns in it."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle, islice
from typing import NamedTuple, TypeVar

from mazeprint.drawing.pen import PICTURED
from mazeprint.errors import InputError
from mazeprint.kinds import kind_named, kind_of
from mazeprint.kinds.kind import Kind
from mazeprint.lettering.faces import SANS_BOLD
from mazeprint.lettering.shaping import covers
from mazeprint.mazes.codes import LONGEST_MASK_CHARACTERS, encode
from mazeprint.mazes.dice import SEED_SPAN
from mazeprint.mazes.hidden import hidden_stencil
from mazeprint.mazes.lessons.lesson import ALPHABETS, Counting, Lesson, Spelling, Sums
from mazeprint.mazes.outlines.shapes import TEXT, stencil_of
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.mazes.recipe import PER_MILLE, Recipe
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.request import puzzles_of
from mazeprint.readers.options.settings import Settings
from mazeprint.sets.puzzles import settings_for
from mazeprint.sets.setup import Setup
from mazeprint.versions import FAIR_PUZZLES

T = TypeVar("T")


class Variant(NamedTuple):
    """A recipe that still lacks its seed, size and target."""

    recipe: Recipe
    mask: Stencil | None
    paths: bool = False

    @property
    def kind(self) -> Kind:
        return kind_of(self.recipe)

    @property
    def stencil(self) -> Stencil | None:
        return self.recipe.outline(self.mask)

    @property
    def longest_code(self) -> int:
        side = min(500, math.isqrt(self.recipe.lattice.most_tiles()))
        large = replace(self.recipe, seed=SEED_SPAN - 1, size=(side, side), target=1)
        return len(encode(large)) + (LONGEST_MASK_CHARACTERS if self.mask else 0)

    @property
    def has_placed_end(self) -> bool:
        return bool(self.recipe.start or self.recipe.goal)

    @property
    def side_gates(self) -> bool:
        return (
            self.recipe.ends not in ("corners", "none")
            or self.recipe.grid != "square"
            or bool(self.stencil or self.recipe.holes or self.has_placed_end)
            or not self.kind.plain
        )


def has_lesson(settings: Settings) -> bool:
    """A quiz's sums are none."""
    sums = (settings.sums or settings.table) and "quiz" not in puzzles_of(settings)
    return bool(settings.spell or sums) or settings.count_by is not None


def variants_of(settings: Settings, graded: bool, count: int, setup: Setup) -> list[Variant]:
    """Lists take turns, so the variants come round again; no more than `count` are made."""
    puzzles = puzzles_of(settings)
    lists = settings.grid, settings.algorithm, settings.ends, settings.draw
    outlines = settings.shape, settings.mask, settings.reveal
    lessons = settings.spell, settings.sums, settings.table
    period = len(puzzles) * math.lcm(*(len(each) or 1 for each in (*lists, *outlines, *lessons)))
    own = {puzzle: settings_for(puzzle, settings) for puzzle in puzzles}
    turns: Counter[str] = Counter()  # each kind goes through the other lists by itself
    variants = []
    for puzzle in islice(cycle(puzzles), min(period, count)):
        variants.append(_variant(puzzle, own[puzzle], graded, turns[puzzle], setup))
        turns[puzzle] += 1
    return variants


def _taking(turn: int, items: Sequence[T], default: T) -> T:
    return items[turn % len(items)] if items else default


def _per_mille(share: float) -> int:
    return math.ceil(round(share * PER_MILLE, 6))


def _usual_ends(settings: Settings, graded: bool, kind: Kind) -> str:
    """Large pictures have room only above and below a maze."""
    if settings.age and settings.markers in PICTURED:
        return "downward"
    if settings.start or settings.goal:
        return "random"
    return kind.usual_ends or ("random" if graded else "corners")


def _variant(puzzle: str, settings: Settings, graded: bool, turn: int, setup: Setup) -> Variant:
    kind, algorithm = kind_named(puzzle), _taking(turn, settings.algorithm, "")
    grows = "growing-tree" in (algorithm, *(region.algorithm for region in settings.region))
    if (
        settings.branching != Settings().branching
        and "growing-tree" not in settings.algorithm
        and not grows
    ):
        setup.note("--branching has no effect without --algorithm growing-tree.")
    outline = _taking(turn, settings.reveal or settings.mask or settings.shape, "")
    shape, mask = (
        ("", setup.mask(outline, settings)) if isinstance(outline, Source) else (outline, None)
    )
    if shape.startswith(TEXT):
        own, font = setup.style.own_face, setup.style.outline_font
        setup.check_text([shape], font)
        if own or not covers(SANS_BOLD, shape):  # a code cannot count on that font being there
            shape, mask = "", (hidden_stencil if settings.reveal else stencil_of)(shape, font)
    recipe = Recipe(
        grid=_taking(turn, settings.grid, "square"),
        algorithm=algorithm,
        ends=_taking(turn, settings.ends, _usual_ends(settings, graded, kind)),
        branching=_per_mille(settings.branching) if grows else Recipe.branching,
        braid=_per_mille(settings.braid),
        weave=_per_mille(settings.weave or 0),
        shape=shape,
        holes=tuple(hole.patch for hole in settings.hole),
        regions=settings.region,
        target=0 if graded and kind.graded else None,
        lesson=_lesson(settings, turn),
        start=settings.start,
        goal=settings.goal,
        puzzle=puzzle,
        questions=setup.questions(settings),
        version=kind.version if FAIR_PUZZLES.holds_in(settings.version) else 1,
    )
    setup.check_text(kind_of(recipe).labels(recipe), setup.style.label_font)
    return Variant(recipe, mask, _taking(turn, settings.draw, "") == "paths")


def _lesson(settings: Settings, turn: int) -> Lesson | None:
    if settings.spell:
        word = _taking(turn, settings.spell, "")
        if word.lower() == "alphabet" and len(settings.spell) == 1:
            word = ALPHABETS.get(settings.language, ALPHABETS["en"])
        return Spelling.of(word, settings.version)
    if settings.count_by is not None:
        step = -abs(settings.count_by) if settings.count_down else settings.count_by
        return Counting(step, settings.count_from)
    if settings.sums or settings.table:
        low, high = settings.numbers or ((1, 10) if settings.carrying is None else (10, 99))
        kind, table = _taking(turn, settings.sums, "multiply"), _taking(turn, settings.table, 0)
        return Sums(kind, low, high, table, settings.carrying)
    if settings.count_from is not None or settings.count_down:
        raise InputError("--count-from and --count-down need a step. Add --count-by N.")
    if settings.carrying is not None:
        raise InputError("--carrying and --no-carrying choose among sums. Add --sums KIND.")
    if settings.numbers:
        raise InputError("--numbers is the range for sums. Add --sums KIND.")
    return None
