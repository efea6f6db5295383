"""Each kind of puzzle: where its code is, and what it makes of the options."""

from collections.abc import Mapping
from typing import NamedTuple

from mazeprint.messages import Flag, Give, Message


class Declared(NamedTuple):
    code: str
    """Its folder in this package, and its class there."""
    takes: tuple[str, ...] = ()
    """Its own options. A kind that does not list one of them ignores it."""
    needs: tuple[str, ...] = ()
    """It cannot be made without one of these."""
    if_lacking: Message | None = None
    """The refusal, where it can be asked for without any of those."""
    implied_by: tuple[str, ...] = ()
    """Any of these asks for it, with no --puzzle."""
    ignores: tuple[str, ...] = ()
    refuses: Mapping[str, tuple[str, ...]] = {}
    """By option, the values that it cannot have. With none listed, it can have no value."""
    is_lesson: bool = False
    """A lesson is no value of --puzzle. It takes the place of the plain maze."""


_SUMS = ("sums", "table", "numbers", "carrying")
_MORE_PASSAGES = ("braid", "weave", "region")
_CORRIDORS = ("grid", "algorithm", "branching", "shape", "mask", "hole", "draw", *_MORE_PASSAGES)
_OWN_ROUTE = {"ends": ("none", "farthest")}


def _lesson(needs: tuple[str, ...], *more: str, if_lacking: Message | None = None) -> Declared:
    refuses = _OWN_ROUTE | dict.fromkeys(_MORE_PASSAGES, ())
    return Declared(
        "lesson.LessonMaze",
        (*needs, *more),
        needs,
        if_lacking,
        implied_by=needs,
        refuses=refuses,
        is_lesson=True,
    )


# Where options imply several kinds, they take turns in this order; of lessons, the first wins.
KINDS = {
    "maze": Declared("maze.PlainMaze"),
    "spelling": _lesson(("spell",)),
    "counting": _lesson(
        ("count_by",),
        "count_from",
        "count_down",
        if_lacking=Message("counting needs a step", Give("count_by", "N")),
    ),
    "sums": _lesson(
        ("sums", "table"),
        "numbers",
        "carrying",
        if_lacking=Message("{--numbers} and {--carrying} choose among sums", Give("sums", "KIND")),
    ),
    "collect": Declared("collect.Collect", ignores=_MORE_PASSAGES, refuses=_OWN_ROUTE),
    "keys": Declared("keys.Keys", ignores=_MORE_PASSAGES, refuses=_OWN_ROUTE),
    "arrows": Declared("arrows.Arrows", ignores=_CORRIDORS, refuses=_OWN_ROUTE),
    "jumps": Declared("jumps.Jumps", ignores=_CORRIDORS, refuses=_OWN_ROUTE),
    "reveal": Declared(
        "reveal.Reveal",
        takes=("reveal",),
        needs=("reveal",),
        if_lacking=Message("there is no picture to hide", Give("reveal", "PICTURE")),
        implied_by=("reveal",),
        ignores=("level", *_CORRIDORS),
        refuses=_OWN_ROUTE,
    ),
    "quiz": Declared(
        "quiz.Quiz",
        takes=("questions", *_SUMS),
        needs=("sums", "table", "questions"),
        if_lacking=Message(
            "a quiz needs questions", Give("sums", "KIND"), Flag("questions", "FILE")
        ),
        implied_by=("questions",),
        ignores=_CORRIDORS,
        refuses=_OWN_ROUTE,
    ),
}
