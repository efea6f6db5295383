"""Which kinds of puzzle a section has, and which of its options each of them takes."""

from dataclasses import replace

from mazeprint.emoji.catalogue import PICTURE
from mazeprint.errors import InputError
from mazeprint.kinds import kind_named
from mazeprint.mazes.dice import Dice, derived_seed
from mazeprint.messages import flag_of, listed
from mazeprint.readers.options.request import puzzles_of
from mazeprint.readers.options.settings import Settings
from mazeprint.sets.setup import Setup

_SUMS = frozenset({"sums", "table", "numbers", "carrying"})
_USUAL = Settings()
_USUAL_HIDDEN = "🐟🦉🐈🐇🚗🍄🦆🐬🚀🫖🍎🦕🏰🦇🧸🚜"


def _ignored(puzzle: str, settings: Settings) -> frozenset[str]:
    ignored = set(kind_named(puzzle).ignores)
    if puzzle != "reveal":
        ignored.add("reveal")
    if puzzle != "quiz":  # beside a quiz, a maze is no lesson in sums
        ignored |= {"questions", *(_SUMS if "quiz" in puzzles_of(settings) else ())}
    return frozenset(ignored)


def settings_for(puzzle: str, settings: Settings) -> Settings:
    """With what this kind ignores as if it had not been set."""
    if puzzle == "quiz" and not (settings.sums or settings.table or settings.questions):
        raise InputError("a quiz needs questions. Add --sums KIND, or --questions FILE.")
    if puzzle == "quiz" and settings.questions:
        settings = replace(settings, **{name: getattr(_USUAL, name) for name in _SUMS})
    if puzzle != "maze" and not {"none", "farthest"}.isdisjoint(settings.ends):
        raise InputError(f"{puzzle} cannot have --ends none or farthest. Choose other ends.")
    return replace(settings, **{name: getattr(_USUAL, name) for name in _ignored(puzzle, settings)})


def note_unused_options(settings: Settings, setup: Setup) -> None:
    """Those that the user has set, and that no kind in the section takes."""
    puzzles = dict.fromkeys(puzzles_of(settings))
    ignored = frozenset.intersection(*(kind_named(puzzle).ignores for puzzle in puzzles))
    unused = [
        n for n in sorted(ignored - settings.by_age) if getattr(settings, n) != getattr(_USUAL, n)
    ]
    if unused:
        setup.note(
            f"{listed(map(flag_of, unused), 'and')} {'has' if len(unused) == 1 else 'have'} no "
            f"effect on --puzzle {listed(puzzles)}."
        )


def with_hidden_pictures(settings: Settings, book_seed: int, first: int) -> Settings:
    """Unless the user has named them, they are the topic's, or else some of our own.

    `first` is the number of the section's first puzzle, so that sections do not begin alike.
    """
    puzzles = puzzles_of(settings)
    if settings.reveal or "reveal" not in puzzles:
        return settings
    outlines = [outline for topic in settings.topic for outline in topic.hidden if outline]
    pictures = Dice(derived_seed(book_seed, "hidden")).shuffled(
        outlines or [PICTURE + emoji for emoji in _USUAL_HIDDEN]
    )
    at = first * puzzles.count("reveal") // len(puzzles) % len(pictures)
    return replace(settings, reveal=(*pictures[at:], *pictures[:at]))
