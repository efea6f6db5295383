"""Which rules a page gives, and how they are set where room is short."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from mazeprint.drawing.marks import Mark
from mazeprint.drawing.text import LEAST_TYPE, Align, Type
from mazeprint.geometry import Box
from mazeprint.kinds import kind_of
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.words import Words

_TIGHT_LEADING = 1.12


class OnSheet(NamedTuple):
    """One of a worksheet's puzzles."""

    recipe: Recipe
    paths: bool
    rule: str
    """Empty if it has none, or has it in a row of its own."""


def page_rules(recipes: Iterable[Recipe], words: Words) -> str:
    """The rules that are given once for all the puzzles on a page."""
    rules = (words.of(kind_of(recipe).page_rule(recipe)) for recipe in recipes)
    return " ".join(dict.fromkeys(filter(None, rules)))


def sheet_rules(puzzles: Sequence[OnSheet], own: str | None, words: Words) -> str:
    """What stands under a worksheet's title.

    The teacher's `own` line replaces only what a puzzle can be solved without.
    """
    numbers: dict[str, list[str]] = {}
    for number, puzzle in enumerate(puzzles, 1):
        if puzzle.rule and (own is None or not kind_of(puzzle.recipe).plain):
            numbers.setdefault(puzzle.rule, []).append(str(number))
    rules = [
        rule if len(these) == len(puzzles) else f"{', '.join(these)}: {rule}"
        for rule, these in numbers.items()
    ]
    if own is None and not rules:
        rules.append(_general_rule(puzzles, words))
    rules.append(page_rules((puzzle.recipe for puzzle in puzzles), words))
    return "\n".join(filter(None, (own, " ".join(filter(None, rules)))))


def _general_rule(puzzles: Sequence[OnSheet], words: Words) -> str:
    recipes, paths = [puzzle.recipe for puzzle in puzzles], {puzzle.paths for puzzle in puzzles}
    if not all(kind_of(recipe).plain for recipe in recipes):
        return ""
    if "instructions" in words.replaced:
        return words("instructions")
    if any(recipe.ends == "none" for recipe in recipes):
        return ""
    key = "instructions_paths" if paths == {True} else "instructions"
    # Roads have no walls, and a line that passes under a bridge does cross its sides.
    untrue = len(paths) > 1 or any(recipe.weave for recipe in recipes)
    return words("instructions_short" if untrue and key not in words.replaced else key)


def rule_block(
    kind: Type, text: str, box: Box, align: Align, least: float = LEAST_TYPE
) -> list[Mark]:
    """Rules set in `box`. If room is short, the lines close up before the type shrinks."""
    if kind.height(len(kind.wrap(text, box.width))) > box.height:
        kind = kind._replace(leading=_TIGHT_LEADING)
    return kind.block(text, box, align, least=least)
