"""A section's settings as the variants of puzzle that take turns in it."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import cycle, islice
from typing import Any

from mazeprint.drawing.pen import PICTURED
from mazeprint.emoji.catalogue import PICTURE
from mazeprint.geometry import Size
from mazeprint.kinds import kind_named, kind_of
from mazeprint.kinds.kind import Kind
from mazeprint.kinds.options import check_needs, ignored_by, kinds_in, puzzles_in
from mazeprint.kinds.table import KINDS
from mazeprint.lettering.faces import SANS_BOLD
from mazeprint.lettering.shaping import covers
from mazeprint.mazes.codes import LONGEST_MASK_CHARACTERS, encode
from mazeprint.mazes.dice import SEED_SPAN, Dice, derived_seed
from mazeprint.mazes.hidden import hidden_stencil
from mazeprint.mazes.lessons.lesson import ALPHABETS, Counting, Lesson, Spelling, Sums
from mazeprint.mazes.outlines.shapes import TEXT, stencil_of
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.mazes.recipe import PER_MILLE, Recipe
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.settings import Settings
from mazeprint.sets.setup import Setup
from mazeprint.versions import FAIR_PUZZLES, MASKS_FIT_A_SHEET

_USUAL = Settings()
_USUAL_HIDDEN = "🐟🦉🐈🐇🚗🍄🦆🐬🚀🫖🍎🦕🏰🦇🧸🚜"
LISTS = ("grid", "algorithm", "ends", "draw", "shape", "mask", "reveal", "spell", "sums", "table")
"""The options whose values take turns within each kind of puzzle."""


@dataclass(frozen=True, eq=False)
class Variant:
    """A recipe that still lacks its seed, size and target. Each turn of the lists is its own."""

    recipe: Recipe
    mask: Stencil | None
    paths: bool
    size: Size | int | None
    """If one was asked for."""
    fits_a_sheet: bool
    """Whether a mask that is drawn bare gives up detail before it outgrows a sheet."""
    picks: Mapping[str, object]
    """Of each list that had a say in it, the value that it took."""
    narrowed_by_topic: bool = False
    """Whether a topic, and not the user, gave it roads or an outline."""

    @classmethod
    def pinned(cls, recipe: Recipe, mask: Stencil | None, paths: bool) -> "Variant":
        return cls(recipe, mask, paths, None, False, {"puzzle": recipe.puzzle}).at(recipe.size)

    def at(self, size: Size) -> "Variant":
        """As if that size had been asked for, which on a round grid is one number."""
        return replace(self, size=size[0] if self.recipe.lattice.round else size)

    @property
    def look(self) -> object:
        """Equal for two variants that a reader could not tell apart."""
        return self.recipe, self.mask, self.paths

    @property
    def kind(self) -> Kind:
        return kind_of(self.recipe)

    @property
    def stencil(self) -> Stencil | None:
        return self.recipe.outline(self.mask)

    @property
    def longest_code(self) -> int:
        side = min(500, math.isqrt(self.recipe.lattice.most_tiles()))
        # Version 1, or slots would change size. So large a side leaves room for a later version.
        large = replace(self.recipe, seed=SEED_SPAN - 1, size=(side, side), target=1, version=1)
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


def variants_of(settings: Settings, graded: bool, count: int, setup: Setup) -> list[Variant]:
    """Lists take turns, so the variants come round again; no more than `count` are made."""
    kinds = kinds_in(settings.chosen)
    period = len(kinds) * math.lcm(*(len(getattr(settings, name)) or 1 for name in LISTS))
    own = {kind: _as_taken_by(kind, settings) for kind in kinds}
    turns: Counter[str] = Counter()  # each kind goes through the other lists by itself
    variants = []
    for kind in islice(cycle(kinds), min(period, count)):
        variants.append(_variant(kind, own[kind], graded, turns[kind], setup))
        turns[kind] += 1
    return variants


def _as_taken_by(kind: str, settings: Settings) -> Settings:
    """With what this kind ignores as if it had not been set."""
    check_needs(kind, settings.chosen)
    return replace(settings, **{name: getattr(_USUAL, name) for name in ignored_by([kind])})


def with_hidden_pictures(settings: Settings, set_seed: int, first: int) -> Settings:
    """Unless the user has named them, they are the topic's, or else some of our own.

    `first` is the number of the section's first puzzle, so that sections do not begin alike.
    """
    puzzles = puzzles_in(settings.chosen)
    if settings.reveal or "reveal" not in puzzles:
        return settings
    outlines = [outline for topic in settings.topic for outline in topic.hidden if outline]
    pictures = Dice(derived_seed(set_seed, "hidden")).shuffled(
        outlines or [PICTURE + emoji for emoji in _USUAL_HIDDEN]
    )
    at = first * puzzles.count("reveal") // len(puzzles) % len(pictures)
    return replace(settings, reveal=(*pictures[at:], *pictures[:at]))


def _per_mille(share: float) -> int:
    return math.ceil(round(share * PER_MILLE, 6))


def _usual_ends(settings: Settings, graded: bool, kind: Kind) -> str:
    """Large pictures have room only above and below a maze."""
    if settings.age and settings.markers in PICTURED:
        return "downward"
    if settings.start or settings.goal:
        return "random"
    return kind.usual_ends or ("random" if graded else "corners")


def _variant(name: str, settings: Settings, graded: bool, turn: int, setup: Setup) -> Variant:
    lists = {option: values for option in LISTS if (values := getattr(settings, option))}
    picks = {option: values[turn % len(values)] for option, values in lists.items()}
    picks["puzzle"] = "maze" if KINDS[name].is_lesson else name
    kind, algorithm = kind_named(name), picks.get("algorithm", "")
    grows = "growing-tree" in (algorithm, *(region.algorithm for region in settings.region))
    outline = picks.get("reveal") or picks.get("mask") or picks.get("shape", "")
    shape, mask = (
        ("", setup.mask(outline, settings)) if isinstance(outline, Source) else (outline, None)
    )
    if shape.startswith(TEXT):
        own, font = setup.style.own_face, setup.style.outline_font
        setup.check_text([shape], font)
        if own or not covers(SANS_BOLD, shape):  # a code cannot count on that font being there
            shape, mask = "", (hidden_stencil if settings.reveal else stencil_of)(shape, font)
    recipe = Recipe(
        grid=picks.get("grid", "square"),
        algorithm=algorithm,
        ends=picks.get("ends") or _usual_ends(settings, graded, kind),
        branching=_per_mille(settings.branching) if grows else Recipe.branching,
        braid=_per_mille(settings.braid),
        weave=_per_mille(settings.weave or 0),
        shape=shape,
        holes=tuple(hole.patch for hole in settings.hole),
        regions=settings.region,
        target=0 if graded and kind.graded else None,
        lesson=_lesson(settings, picks),
        start=settings.start,
        goal=settings.goal,
        puzzle=picks["puzzle"],
        questions=setup.questions(settings),
        version=kind.version if FAIR_PUZZLES.holds_in(settings.version) else 1,
    )
    setup.check_text(kind_of(recipe).labels(recipe), setup.style.label_font)
    paths, fits_a_sheet = picks.get("draw") == "paths", MASKS_FIT_A_SHEET.holds_in(settings.version)
    return Variant(recipe, mask, paths, settings.size, fits_a_sheet, picks)


def _lesson(settings: Settings, picks: Mapping[str, Any]) -> Lesson | None:
    if word := picks.get("spell"):
        if word.lower() == "alphabet" and len(settings.spell) == 1:
            word = ALPHABETS.get(settings.language, ALPHABETS["en"])
        return Spelling.of(word, settings.version)
    if settings.count_by is not None:
        step = -abs(settings.count_by) if settings.count_down else settings.count_by
        return Counting(step, settings.count_from)
    if (settings.sums or settings.table) and not settings.questions:
        low, high = settings.numbers or ((1, 10) if settings.carrying is None else (10, 99))
        kind, table = picks.get("sums", "multiply"), picks.get("table", 0)
        return Sums(kind, low, high, table, settings.carrying)
    return None
