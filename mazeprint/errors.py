"""The two ways in which mazeprint fails, and helpers that word the message."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import groupby
from typing import Any

from mazeprint.messages import Clause, Fragment, Hint, InFile, Message, Where, listed


class MazeprintError(Exception):
    """The work could not be done. It takes what a `Message` takes."""

    def __init__(
        self, cause: str | Fragment = "", /, *remedies: str | Fragment, **values: Any
    ) -> None:
        super().__init__(Message(cause, *remedies, **values))

    @property
    def message(self) -> Message:
        message: Message = self.args[0]
        return message


class InputError(MazeprintError):
    """An option or a file is wrong. The message names the cause and a remedy."""


@contextmanager
def located(where: Where | str) -> Iterator[None]:
    """Say where any error that is raised inside lies. A string is a file's name."""
    try:
        yield
    except MazeprintError as error:
        error.args = (error.message.within(InFile(where) if isinstance(where, str) else where),)
        raise


def in_ranges(numbers: Iterable[int]) -> list[str]:
    """1, 2, 3, 7 as 1-3 and 7."""
    runs = groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0])
    spans = ([number for _, number in run] for _, run in runs)
    return [f"{span[0]}-{span[-1]}" if len(span) > 1 else str(span[0]) for span in spans]


def quoted(value: object) -> str:
    """A user's value, short and free of control characters, to show in a message."""
    text = "".join(c if c.isprintable() else "?" for c in str(value)[:61])
    return f"'{text[:57]}...'" if len(text) > 60 else f"'{text}'"


def did_you_mean(word: str, known: Iterable[str]) -> Hint:
    """It is empty, and false, if nothing is near."""
    from difflib import get_close_matches

    near = get_close_matches(word[:60].lower(), list(known), n=1)
    return Hint("did you mean '{word}'?", word=near[0]) if near else Hint("")


def unknown(kind: str, word: str, known: Iterable[str | Fragment]) -> InputError:
    """`kind` is a template. Among the `known` names, a `Clause` describes other values."""
    choices = list(known)
    return InputError(
        "unknown {kind} {word}",
        did_you_mean(word, (each for each in choices if isinstance(each, str))),
        "use {known}",
        kind=Clause(kind),
        word=quoted(word),
        known=listed(choices),
    )
