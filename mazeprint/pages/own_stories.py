"""English from the names of a user's pictures: what each is called, a title, and story lines."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import cycle, pairwise
from math import lcm
from pathlib import Path
from typing import Any, Literal, NamedTuple

from mazeprint.emoji.catalogue import is_name
from mazeprint.mazes.dice import Dice
from mazeprint.pages.words import LANGUAGES

_LONGEST_NAME = 28
_SHORT_LINE = 44  # characters: a longer one gets no opening
_JOINING = ("the", "and", "of", "in", "on", "with", "a", "an")


class Named(NamedTuple):
    words: str
    """With its article. Empty if the file's name says nothing."""
    sort: Literal["someone", "traveller", "sky", "places", "things"] = "traveller"

    @property
    def travels(self) -> bool:
        return self.sort in ("someone", "traveller")


@cache
def _data() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))


def _is(word: str, *sorts: str) -> bool:
    return any(word.lower() in _data()["words"][sort].split() for sort in sorts)


def _singulars(word: str) -> list[str]:
    word = word.lower()
    return [word, word.removesuffix("s"), word.removesuffix("es"), re.sub("ies$", "y", word)]


def _is_common(word: str) -> bool:
    if re.search("saurus|ceratops|raptor|dactyl|rex$", word.lower()) and word != "Rex":
        return True
    return any(is_name(w) or _is(w, "common", "sky", "places", "things") for w in _singulars(word))


def _words_in(text: str) -> list[str]:
    text = unicodedata.normalize("NFC", text).replace("'", "’").replace("%20", " ")
    text = re.sub(r"(?<=[a-z]{3})(?=[A-Z])", " ", text)  # FireTruck, but not McQueen
    return re.findall(r"(?:\b[TtXx]-(?=\D))?[^\W_]+(?:’[^\W_]+)?", text)


def built_in_goals() -> dict[str, Named]:
    return {emoji: Named(words, "places") for emoji, words in _data()["goals"].items()}


def named(stem: str) -> Named:
    """From a file's name without its ending."""
    parts = _words_in(re.sub(r"\(.*?\)|\[.*?\]|^(?i:copy of)|(?i:[\da-f-]{20,})", " ", stem))
    found = (re.fullmatch(r"\d*(\D{2,}?|a)\d*", part) for part in parts)
    words = [match[1] for match in found if match and not _is(match[1], "filler")]
    while words and words[0].lower() in _JOINING:
        words.pop(0)
    while words and words[-1].lower() in _JOINING:
        words.pop()
    text = " ".join(words)
    is_latin = all(c < "\u0250" or c == "’" for c in text)
    can_be_said = re.search("[aeiouy]", unicodedata.normalize("NFD", text.lower()))
    if not (can_be_said and is_latin) or len(text) > _LONGEST_NAME or _is(words[0], "unnamed"):
        return Named("")
    return _phrase([word.lower() for word in words] if text.isupper() else words)


def _phrase(words: list[str]) -> Named:
    head = next((w for w, then in pairwise(words) if then in _JOINING), words[-1])
    named = Named("")
    for sort in ("sky", "places", "things"):
        if any(_is(each, sort) for each in _singulars(head)):
            named = Named("", sort)
    first, rest = words[0][0].upper() + words[0][1:], [_lowered(word) for word in words[1:]]
    if _is(first, "determiners"):
        return named._replace(words=" ".join([first.lower(), *rest]))
    if first.endswith("’s") and not _is_common(first[:-2]):
        return named._replace(words=" ".join([first, *rest]))
    if _is(first, "people") and not named.travels and rest:  # grandpa-house
        return named._replace(words=" ".join([f"{first}’s", *rest]))
    has_a_title = _is(first, "people") or rest[:1] == ["the"]
    is_unknown = not all(_is_common(word) or word.lower() in _JOINING for word in words)
    if has_a_title and rest[:1] != ["the"]:
        return Named(" ".join(word[0].upper() + word[1:] for word in words), "someone")
    if has_a_title or (is_unknown and all(word[0].isupper() for word in words)):
        return Named(" ".join([first, *words[1:]]), "someone")
    return named._replace(
        words=" ".join(["the", words[0].lower().replace("t-rex", "T-rex"), *rest])
    )


def _lowered(word: str) -> str:
    return word.lower() if _is_common(word) or word.lower() in _JOINING else word


def folder_titles(name: str) -> dict[str, str]:
    """By language. A name such as "pictures" gives none, and so the usual title."""
    words = _words_in(name)[:12]
    while len(words) > 1 and _is(words[-1], "filler"):  # Mia's drawings
        words.pop()
    if all(_is(word, "filler", "unnamed", "determiners") or word.isdigit() for word in words):
        return {}
    title = " ".join(
        word if at and word in _JOINING else word[0].upper() + word[1:]
        for at, word in enumerate(words)
    )
    is_whole = "maze" in title.lower() or not title.replace("’", "").isascii()
    return dict.fromkeys(LANGUAGES, title) | {"en": title if is_whole else f"{title} Mazes"}


def lines_for(pairs: Sequence[tuple[Named, Named]], dice: Dice) -> Iterator[tuple[int, str]]:
    """A pair's place and a line, until each pair has had every pattern. None comes twice."""
    patterns, seen = dice.shuffled(_data()["lines"]), set()
    openings = cycle(dice.shuffled(_data()["openings"]))
    together = lcm(len(pairs), len(patterns))
    for turn in range(len(pairs) * len(patterns)):
        at, pattern = turn % len(pairs), patterns[(turn + turn // together) % len(patterns)]
        who, where = (each.words for each in pairs[at])
        if who == where:
            where = re.sub("^the ", "the other ", where) if where.startswith("the ") else ""
        line = pattern.format(who=who or "{who}", where=where or "{where}")
        line = line[0].upper() + line[1:]
        key = line if who and where else (line, at)
        if key not in seen:
            seen.add(key)
            opens = len(line) <= _SHORT_LINE and not re.search("[.!?] ", line) and dice.below(3)
            yield at, f"{next(openings)} {line}" if opens else line
