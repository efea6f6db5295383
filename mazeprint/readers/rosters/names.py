"""Whether text looks like a name, and a name as it goes on a sheet."""

import html
import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from mazeprint.errors import InputError, quoted
from mazeprint.readers.files.evidence import share
from mazeprint.readers.tables.vocabulary import EAST_ASIAN, has_letters, tokens, word_lists

SUFFIX = re.compile(r"(jr|sr|ii|iii|iv)\.?", re.IGNORECASE)
PARTICLE = re.compile(r"O['’]|Mc|(van|von|de|dos|da|al|el|bin)[ -]")
_ENTITY = re.compile(r"(?<=\w)&(#\d{2,5}|apos|[a-zA-Z](acute|grave|uml|tilde));")


@cache
def _given_names() -> dict[str, bool]:
    """Each, and whether it is seldom a family name."""
    lists = word_lists(Path(__file__).with_name("given_names.toml"), "names").items()
    return {name: kind == "seldom_family_names" for kind, names in lists for name in names}


def starts_with_given_name(text: str) -> bool:
    return any(word in _given_names() for word in tokens(text)[:1])


def is_surely_given_name(text: str) -> bool:
    return any(_given_names().get(word) for word in tokens(text)[:1])


def has_given_name(text: str) -> bool:
    return any(word in _given_names() for word in tokens(text))


def is_wordy(text: str) -> bool:
    """It could be a name, or a part of one."""
    return has_letters(text) and not re.search(r"[\d@]|^[A-Za-z]$|^#[A-Z/]+[!?]?$", text)


def is_login(text: str) -> bool:
    lower = text.isascii() and text.islower()
    return " " not in text and (lower or bool(re.search(r"[\d@_]|\w\.\w\w", text)))


def is_east_asian(text: str) -> bool:
    return share(EAST_ASIAN.match, text.replace(" ", "").replace(",", "")) == 1


def is_whole(text: str) -> bool:
    """Of two words or more."""
    return " " in text


def is_phrase(name: str) -> bool:
    """It has small words, and not only such as van and de."""
    last = name.rpartition(" ")[2]
    small = last.islower() and last.isalpha() and len(last) > 3
    return name[:1].isupper() and (small or bool(re.search(r" (by|of|the|for) ", name)))


def given_share(cells: Sequence[str]) -> float:
    return share(starts_with_given_name, cells)


def is_sentence(text: str) -> bool:
    words = text.split()
    small = sum(word.islower() and len(word) > 3 for word in words)
    long = len(words) > (3 if starts_with_given_name(text) else 2)
    return long and text[0].isupper() and small > (0 if text[-1] in ".!?" else 1)


def joined(parts: Sequence[str]) -> str:
    return " ".join(filter(None, parts))


def turned(name: str) -> str:
    """ "Brennan, Ada" as Ada Brennan."""
    last, *rest = (part.strip() for part in name.split(","))
    if len(rest) == 2 and sum(bool(SUFFIX.fullmatch(part)) for part in rest) == 1:
        first, suffix = sorted(rest, key=lambda part: bool(SUFFIX.fullmatch(part)))
        return joined([first, last, suffix])
    if len(rest) != 1 or not rest[0] or SUFFIX.fullmatch(rest[0]):
        return name
    return joined([last, rest[0]] if is_east_asian(name) else [rest[0], last])


def checked(name: str) -> str:
    if "\ufffd" in name or re.search("Ã[\u00a0-\u00bf]|â€", name):
        raise InputError(
            "{name} was garbled before it got here", "export it again", name=quoted(name)
        )
    # An export made for a web page writes O&#39;Neil.
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), name)


def without_digits(text: str) -> str:
    """What Table 1 and Table 2 share."""
    return re.sub(r"\d", "", text)
