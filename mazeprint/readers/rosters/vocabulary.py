"""What the words of a class list mean. The words themselves are in words.toml."""

import re
import tomllib
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from mazeprint.readers.files.tables import key as plain_key

NAME_KINDS = ("first", "last", "name", "nickname")
EAST_ASIAN = re.compile(
    "[\u3005\u3040-\u30ff\u3400-\u9fff\uac00-\ud7a3\uf900-\ufaff\U00020000-\U0003ffff]"
)

key = lru_cache(50_000)(plain_key)


class Heading(NamedTuple):
    kind: str
    """A key of [headings]; adult, for somebody else's column; or nothing."""
    preferred: bool = False


@cache
def _file(name: str) -> dict[str, dict[str, str]]:
    return tomllib.loads(Path(__file__).with_name(name).read_text("utf-8"))


@cache
def word_lists(section: str) -> dict[str, frozenset[str]]:
    lists = _file("words.toml")[section].items()
    return {kind: frozenset(filter(None, map(key, text.split(",")))) for kind, text in lists}


@cache
def _given_names() -> dict[str, bool]:
    """Each, and whether it is seldom a family name."""
    lists = _file("given_names.toml")["names"]
    seldom = "seldom_family_names"
    return {key(name): kind == seldom for kind, text in lists.items() for name in text.split()}


@lru_cache(50_000)
def tokens(text: str) -> tuple[str, ...]:
    text = re.sub(r"['’]s\b", "", text[:200])
    return tuple(filter(None, map(key, re.split(r"[\s_,;:/|.()\[\]–—-]+", text))))


@cache
def _any_of(kinds: tuple[str, ...]) -> frozenset[str]:
    return frozenset().union(*(word_lists("words")[kind] for kind in kinds))


def is_word(text: str, *kinds: str) -> bool:
    return key(text) in _any_of(kinds)


def is_sure_word(text: str, *kinds: str) -> bool:
    """One that nobody is called."""
    return is_word(text, *kinds) and not is_word(text, "also_names")


def has_word(text: str, *kinds: str) -> bool:
    """East Asian text has no spaces, so there a word counts at its end."""
    if is_word(text, *kinds) or any(is_word(word, *kinds) for word in tokens(text)):
        return True
    if not EAST_ASIAN.match(end := key(text)[-1:]):
        return False
    long = len(key(text)) > 3
    return any(is_word(key(text)[-n:], *kinds) for n in (2, 3)) or (long and is_word(end, *kinds))


def has_sure_word(text: str, *kinds: str) -> bool:
    words = (text, *tokens(text))
    if any(is_word(word, "also_names") for word in words):
        return any(is_sure_word(word, *kinds) for word in words)
    return has_word(text, *kinds)


def is_all_words(text: str, *kinds: str) -> bool:
    """Apart from numbers, single letters and words such as "of"."""
    words = (word for word in tokens(text) if word[1:] and not word[0].isdigit())
    return is_word(text, *kinds) or all(is_word(w, *kinds, "filler", "conjunction") for w in words)


def ends_like_family_name(text: str) -> bool:
    prefixed = re.match(r"O['’]|Mc|(van|von|de|dos|da|al|el|bin)[ -]", text)
    return bool(prefixed) or key(text).endswith(tuple(word_lists("words")["family_ending"]))


def starts_with_given_name(text: str) -> bool:
    return any(word in _given_names() for word in tokens(text)[:1])


def is_surely_given_name(text: str) -> bool:
    return any(_given_names().get(word) for word in tokens(text)[:1])


def has_given_name(text: str) -> bool:
    return any(word in _given_names() for word in tokens(text))


@cache
def _patterns() -> list[tuple[Heading, frozenset[str], str]]:
    """Each with the words of which it needs one. They are slow to compile, so few are."""

    def either(*lists: frozenset[str]) -> str:
        return "(?:" + "|".join(sorted(frozenset().union(*lists))) + ")"

    words, headings = word_lists("words"), word_lists("headings")
    pupil, preferred = either(words["pupil"]), either(words["preferred"])
    extra = either(words["pupil"], words["filler"])
    # A filler of a letter or two stands only between longer words: "Lage" is not "L" and "age".
    edge = either(words["pupil"], frozenset(w for w in words["filler"] if len(w) > 3))
    before, after = f"(?:{edge}{extra}{{0,3}})?", f"(?:{extra}{{0,3}}{edge})?"
    cores = {kind: either(keys) for kind, keys in headings.items()}
    part = either(*(headings[kind] for kind in ("first", "last", "name")))
    found = [(Heading("id"), headings["number"], f"{pupil}{cores['number']}")]
    found += [(Heading(kind), headings[kind], before + cores[kind] + after) for kind in cores]
    names = headings["first"] | headings["last"] | headings["name"]
    found.append((Heading("name"), names, f"{before}{part}{extra}?{part}{after}"))
    found.append((Heading("name"), words["pupil"], pupil))
    for kind in ("first", "last", "name"):
        around = f"{preferred}{before}{cores[kind]}|{cores[kind]}{preferred}"
        found.append((Heading(kind, True), words["preferred"], f"{before}(?:{around}){after}"))
    return found


@cache
def _heading_words() -> frozenset[str]:
    return _any_of(("pupil", "filler", "preferred")).union(*word_lists("headings").values())


def _words_along(text: str) -> set[str]:
    """The words of headings in it, if it could be made of nothing else."""
    known, found, starts = _heading_words(), set[str](), {0}
    for end in range(1, len(text) + 1):
        if words := known.intersection([text[start:end] for start in starts]):
            found |= words
            starts.add(end)
    return found if len(text) in starts else set()


@lru_cache(50_000)
def heading_of(cell: str) -> Heading:
    if found := _matched(cell):
        return found
    parts = tokens(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell[:80]))
    others = [word for word in parts if not is_word(word, "adult") and not word.isdigit()]
    whose = any(is_sure_word(word, "adult") for word in parts)
    if (whose or "parent" in parts) and _matched("".join(others)):
        return Heading("adult")
    return _matched(re.sub(r"\(.*\)|\[.*\]", "", cell[:80])) or Heading("")


def _matched(text: str) -> Heading | None:
    if words := _words_along(key(text)):
        for heading, needed, pattern in _patterns():
            if not needed.isdisjoint(words) and re.fullmatch(pattern, key(text)):
                return heading
    return None


def meaning(cell: str) -> str:
    return heading_of(cell).kind


def is_name_heading(cell: str) -> bool:
    return meaning(cell) in NAME_KINDS


def is_surely_heading(cell: str) -> bool:
    return bool(meaning(cell)) and not is_word(cell, "also_names") and not is_oftener_name(cell)


def is_oftener_name(cell: str) -> bool:
    """Such as Ho, which is a heading in Vietnamese, but there is written Họ."""
    words = cell.split()
    known = any(word.isascii() and is_word(word, "oftener_names") for word in words)
    return known and all(is_word(word, "also_names") for word in words)
