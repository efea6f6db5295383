"""Notes on what the user set to no effect. No option is passed over in silence."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mazeprint.kinds.options import ignored_by, kinds_in, puzzles_in
from mazeprint.mazes.outlines.shapes import TEXT
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Clause, Flag, Message, listed
from mazeprint.readers.options.settings import OPTIONS, Settings
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.sets.planning.sizes import notes_on_size
from mazeprint.sets.planning.variants import LISTS

# Each of these does something only with one of the options beside it.
_ONLY_WITH = {
    ("frames",): ("steps",),
    ("invert_mask", "mask_fill"): ("mask", "reveal", "topic"),
    ("question_columns", "question_sheet"): ("questions",),
    ("word_column", "word_sheet"): ("spell",),
    ("name_column", "level_column", "side_by_side", "sheet"): ("roster",),
    ("flip",): ("booklet",),
    ("theme", "blurb", "spine", "cover_picture", "cover_layout", "cover_hero"): ("cover",),
    ("cover_text",): ("cover_picture",),
}
_PARTNERS = {name: partners for names, partners in _ONLY_WITH.items() for name in names}
_OF_WORDS = ("font", "language", "words")


class Output(NamedTuple):
    drawn: bool = True
    """Not so for JSON and text."""
    on_paper: bool = True
    """Not so for a bare drawing."""
    more_turns: tuple[Clause, ...] = ()
    """How the lists could be given more turns."""
    lettered: bool = False
    curved: bool = False
    """These two speak of a maze that was not planned here, but read from a file or a code."""


class Planned(NamedTuple):
    """A section. A maze that is read from a file or a code has no planned puzzle."""

    settings: Settings
    puzzles: Sequence[Puzzle]


def notes_on_unused(
    stated: frozenset[str], sections: Sequence[Planned], output: Output
) -> Iterator[Message]:
    """An option that several sections share is unused only if all of them pass it over."""
    by_reason: dict[str, tuple[Clause, list[Flag]]] = {}
    for name in (name for name in OPTIONS if name in stated):
        sharing: dict[int, list[Planned]] = defaultdict(list)
        for section in sections:
            if name in section.settings.chosen:
                sharing[id(section.settings.chosen[name])].append(section)
        for group in sharing.values():
            reasons = [_why_unused(name, section, output) for section in group]
            if reasons[0] and all(reasons):
                by_reason.setdefault(str(reasons[0]), (reasons[0], []))[1].append(Flag(name))
            else:
                yield from _without_a_turn(name, group, output)
    if "size" in stated:
        puzzles = (puzzle for section in sections for puzzle in section.puzzles)
        yield from dict.fromkeys(
            note for puzzle in puzzles for note in notes_on_size(puzzle.variant, puzzle.order.sizes)
        )
    for reason, flags in by_reason.values():
        yield Message(
            "{flags} has no effect {reason}"
            if len(flags) == 1
            else "{flags} have no effect {reason}",
            flags=listed(flags, "and"),
            reason=reason,
        )


def _why_unused(name: str, section: Planned, output: Output) -> Clause | None:
    settings, group = section.settings, OPTIONS[name].group
    chosen, recipes = settings.chosen, [puzzle.order.recipe for puzzle in section.puzzles]
    if name in ignored_by(kinds_in(chosen)) and not settings.code:
        if name in ignored_by(["maze"]) and puzzles_in(chosen) == ("maze",):
            return Clause("beside another kind of lesson")
        return Clause(
            "on {puzzle}", puzzle=Flag("puzzle", listed(dict.fromkeys(puzzles_in(chosen))))
        )
    if name in _PARTNERS and chosen.keys().isdisjoint(_PARTNERS[name]):
        return Clause("without {partner}", partner=Flag(_PARTNERS[name][0]))
    if name in ("table", "numbers", "carrying") and settings.questions:
        return Clause("beside {--questions}")
    if name == "branching" and not any(r.branching != Recipe.branching for r in recipes):
        return Clause("without {--algorithm growing-tree}")
    no_corridors = recipes and not any(each.kind.has_corridors for each in section.puzzles)
    if name == "corridor" and output.on_paper and no_corridors:
        return Clause("on puzzles that have no corridors")
    if name == "answers_per_page" and settings.answers in ("none", "next"):
        return Clause("with {answers}", answers=Flag("answers", settings.answers))
    if not output.drawn and (group in ("Look", "Pages") or name == "story") and name != "encoding":
        return Clause("on the look of text or JSON")
    curves = (is_curved(each.order.recipe, each.order.mask) for each in section.puzzles)
    if name == "outline" and not (output.curved or any(curves)):
        return Clause("on mazes that have no {--shape}")
    if name == "margin" and not output.on_paper:
        return Clause("without {--paper}")
    has_words = output.on_paper or output.lettered or any(map(_has_words, section.puzzles))
    if name in _OF_WORDS and not has_words:
        return Clause("on a bare maze, which has no words")
    return None


def is_curved(recipe: Recipe, mask: Stencil | None) -> bool:
    return bool(recipe.outline(mask) or recipe.holes or recipe.grid == "organic")


def _has_words(puzzle: Puzzle) -> bool:
    lettered = str(puzzle.variant.picks.get("shape")).startswith(TEXT)
    return lettered or puzzle.order.recipe.kind != "maze"


def _without_a_turn(name: str, sections: Sequence[Planned], output: Output) -> Iterator[Message]:
    if name not in (*LISTS, "puzzle", "topic", "story"):
        return
    values = getattr(sections[0].settings, name)
    puzzles = [puzzle for section in sections for puzzle in section.puzzles]
    if name == "story":
        taken = {values[puzzle.seat.errand % len(values)] for puzzle in puzzles}
    elif name == "topic":
        taken = {values[puzzle.seat.turn % len(values)] for puzzle in puzzles}
    else:
        taken = {puzzle.variant.picks.get(name) for puzzle in puzzles}
    given = set(values)
    if len(given) > 1 and given - taken:
        yield Message(
            "Only {used} of the {given} values of {flag} had a turn",
            *output.more_turns,
            option=name,
            flag=Flag(name),
            used=max(1, len(given & taken)),
            given=len(given),
        )
