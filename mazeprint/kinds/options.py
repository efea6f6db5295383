"""Judging options by the table of kinds. Settings, printed codes and the web page all come here."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from mazeprint.errors import InputError
from mazeprint.kinds import kind_of
from mazeprint.kinds.table import KINDS
from mazeprint.mazes import codes
from mazeprint.mazes.lessons.questions import Question
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.mazes.recipe import LESSON_KINDS, Recipe
from mazeprint.messages import Drop, Flag, Give

Options = Mapping[str, Any]
"""Those that are set, by their keys."""

OWN_OPTIONS = frozenset(name for kind in KINDS.values() for name in kind.takes)
_LESSONS = {name: kind for name, kind in KINDS.items() if kind.is_lesson}
_IMPLIED = {name: kind for name, kind in KINDS.items() if kind.implied_by and not kind.is_lesson}


def puzzles_in(options: Options) -> tuple[str, ...]:
    """The values of --puzzle, given or implied."""
    implied = (name for name, kind in _IMPLIED.items() if options.keys() & kind.implied_by)
    return tuple(options.get("puzzle") or implied) or ("maze",)


def lesson_in(options: Options) -> str | None:
    """The lesson that is asked for. Beside a quiz, sums are the quiz's and make no lesson."""
    free = _unclaimed(options)
    return next((name for name, kind in _LESSONS.items() if free & set(kind.implied_by)), None)


def _unclaimed(options: Options) -> set[str]:
    return set(options).difference(*(KINDS[name].takes for name in puzzles_in(options)))


def kinds_in(options: Options) -> tuple[str, ...]:
    """The kinds that take turns. A lesson that lacks what it needs is still one, to be refused."""
    free = _unclaimed(options)
    begun = (name for name, kind in _LESSONS.items() if free & set(kind.takes))
    maze = lesson_in(options) or next(begun, "maze")
    return tuple(maze if name == "maze" else name for name in puzzles_in(options))


def ignored_by(kinds: Iterable[str]) -> frozenset[str]:
    """The options that have no effect on any of them."""
    each = (OWN_OPTIONS.difference(KINDS[k].takes).union(KINDS[k].ignores) for k in kinds)
    return frozenset.intersection(*each)


def check_implied(sections: Sequence[Options]) -> None:
    """An option that asks for a kind is refused where --puzzle leaves that kind out everywhere."""
    for puzzle, kind in _IMPLIED.items():
        for name in kind.implied_by:
            asking = [puzzles_in(options) for options in sections if name in options]
            if asking and not any(puzzle in puzzles for puzzles in asking):
                raise InputError(
                    "{flag} is for {own}",
                    Give("puzzle", f"{asking[0][0]},{puzzle}"),
                    Drop(name),
                    option=name,
                    flag=Flag(name),
                    own=Flag("puzzle", puzzle),
                )


def check_needs(name: str, given: Collection[str]) -> None:
    kind = KINDS[name]
    if kind.if_lacking and set(given).isdisjoint(kind.needs):
        raise InputError(kind.if_lacking)


def check_recipe(recipe: Recipe) -> None:
    """Refuse what its kind cannot have, and then what no maze can."""
    kind, options = KINDS[recipe.kind], _options_of(recipe)
    check_needs(recipe.kind, options)
    for name, values in kind.refuses.items():
        if name in options and (not values or options[name] in values):
            value = options[name] if values else ""
            raise InputError(
                "a lesson lays out its own route and forks, so it cannot take {flag}"
                if kind.is_lesson
                else "{puzzle} cannot have {flag}",
                "choose other ends" if name == "ends" else Drop(name),
                option=name,
                puzzle=Flag("puzzle", recipe.puzzle),
                flag=Flag(name, value),
            )
    recipe.check()


def recipe_of(
    code: str, stencil: Stencil | None = None, questions: tuple[Question, ...] = ()
) -> Recipe:
    """One mistyped code in 839 passes its check digits, and can then hold any mixture of things."""
    recipe = codes.decode(code, stencil, questions)
    options = _options_of(recipe)
    if options.keys() & ignored_by([recipe.kind]) or recipe.version > kind_of(recipe).version:
        raise codes.mistyped(code)
    try:
        check_recipe(recipe)
    except InputError:
        raise codes.mistyped(code) from None
    return recipe


def _options_of(recipe: Recipe) -> Options:
    """Those that would ask for it, as far as a kind's declaration can speak of them."""
    picture = "shape" if recipe.shape else "mask"
    options = {
        "grid": recipe.grid != "square",
        "ends": recipe.ends,
        "braid": recipe.braid,
        "weave": recipe.weave,
        "region": recipe.regions,
        "hole": recipe.holes,
        "questions": recipe.questions,
        picture if recipe.outlined else "reveal": recipe.shape or recipe.mask,
    }
    if recipe.lesson:
        options[KINDS[LESSON_KINDS[type(recipe.lesson)]].needs[0]] = True
    return {name: value for name, value in options.items() if value}
