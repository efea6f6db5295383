"""The two ways in which mazeprint fails, and helpers that word the message."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import groupby


class MazeprintError(Exception):
    """The work could not be done. The message is written for the user."""


class InputError(MazeprintError):
    """An option or a file is wrong. The message names the cause and a remedy."""


@contextmanager
def located(place: str) -> Iterator[None]:
    """Put `place` in front of any message raised inside."""
    try:
        yield
    except MazeprintError as error:
        if not place:
            raise
        raise type(error)(f"{place}: {error}") from None


def listed(items: Iterable[object], conjunction: str = "or") -> str:
    words = [str(item) for item in items]
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}"


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def in_ranges(numbers: Iterable[int]) -> list[str]:
    """1, 2, 3, 7 as 1-3 and 7."""
    runs = groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0])
    spans = ([number for _, number in run] for _, run in runs)
    return [f"{span[0]}-{span[-1]}" if len(span) > 1 else str(span[0]) for span in spans]


def quoted(value: object) -> str:
    """A user's value, short and free of control characters, to show in a message."""
    text = "".join(c if c.isprintable() else "?" for c in str(value)[:61])
    return f"'{text[:57]}...'" if len(text) > 60 else f"'{text}'"


def did_you_mean(word: str, known: Iterable[str]) -> str:
    from difflib import get_close_matches

    near = get_close_matches(word[:60].lower(), list(known), n=1)
    return f" Did you mean '{near[0]}'?" if near else ""


def unknown(kind: str, word: str, known: Iterable[str]) -> InputError:
    names = list(known)
    hint = did_you_mean(word, names)
    return InputError(f"unknown {kind} {quoted(word)}.{hint} Use {listed(names)}.")
