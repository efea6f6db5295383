"""The words by which one kind of table is understood. They are in its reader's words.toml."""

import re
import tomllib
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

EAST_ASIAN = re.compile(
    "[\u3005\u3040-\u30ff\u3400-\u9fff\uac00-\ud7a3\uf900-\ufaff\U00020000-\U0003ffff]"
)


@lru_cache(50_000)
def key(text: str) -> str:
    """Without its case, accents, spaces or punctuation."""
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text[:80].casefold()))
    composed = unicodedata.normalize("NFC", plain)
    return "".join(c for c in composed if unicodedata.category(c)[0] in "LMN")


@lru_cache(50_000)
def tokens(text: str) -> tuple[str, ...]:
    """The key of each word."""
    text = re.sub(r"['’]s\b", "", text[:200])
    return tuple(filter(None, map(key, re.split(r"[\s_,;:/|.()\[\]–—-]+", text))))


def has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


@cache
def word_lists(file: Path, section: str) -> dict[str, frozenset[str]]:
    """The keys of each list's entries. Commas part them, or spaces if it has no commas."""
    lists = tomllib.loads(file.read_text("utf-8"))[section].items()
    return {
        kind: frozenset(filter(None, map(key, text.split("," if "," in text else None))))
        for kind, text in lists
    }


@cache
def _any_of(file: Path, kinds: tuple[str, ...]) -> frozenset[str]:
    return frozenset().union(*(word_lists(file, "words").get(kind, ()) for kind in kinds))


class Merit(NamedTuple):
    """What its words alone say for a row being the headings."""

    leads: bool
    """Whether one heads what is looked for, such as names or questions."""
    known: int
    sure: bool
    """Whether they could hardly be an entry of the list."""


class Vocabulary:
    """Each reader says what its headings mean, and what its entries look like."""

    def __init__(self, module: str) -> None:
        self.file = Path(module).with_name("words.toml")

    def meaning(self, heading: str) -> str:
        """A key of [headings], or nothing."""
        return self.kind_of(heading, "headings")

    def merit(self, cells: Sequence[str]) -> Merit | None:
        """Of a row's filled cells. None if they are no headings."""
        raise NotImplementedError

    def is_entry(self, text: str) -> bool:
        """Whether it looks like one of the things listed, whatever words it has."""
        raise NotImplementedError

    def is_title(self, text: str) -> bool:
        """A document's heading, a label with a colon, or words such as Week 3 and Class list."""
        if re.match(r"# (?!of )", text) or text.endswith((":", "：")):
            return True
        if text.endswith(("?", "=")):
            return False
        label, colon, _ = text.partition(":")
        if colon and self.is_word(label, "fact"):
            return True
        parted = re.sub(r"(?<=[^\W\d])(?=\d)", " ", text[:200])
        counted = re.search(r"\d|['’]s\b", text) and self.has(parted, "title", "group", "numbered")
        return bool(counted or self.has_sure(text, "title", "group")) and not self.is_entry(text)

    def kind_of(self, text: str, section: str) -> str:
        lists = word_lists(self.file, section).items()
        return next((kind for kind, keys in lists if key(text) in keys), "")

    def is_word(self, text: str, *kinds: str) -> bool:
        """Whether it is in one of these lists of [words]."""
        return key(text) in _any_of(self.file, kinds)

    def is_sure(self, text: str, *kinds: str) -> bool:
        """The same, unless somebody might be called so."""
        return self.is_word(text, *kinds) and not self.is_word(text, "also_names")

    def has(self, text: str, *kinds: str) -> bool:
        """East Asian text has no spaces, so there a word counts at its end."""
        whole, known = key(text), _any_of(self.file, kinds)
        ends = (2, 3, 1) if len(whole) > 3 else (2, 3)
        words = [whole[-n:] for n in ends] if EAST_ASIAN.match(whole[-1:]) else []
        return not known.isdisjoint((whole, *tokens(text), *words))

    def has_sure(self, text: str, *kinds: str) -> bool:
        """As `has`, but a word that somebody might be called does not count."""
        words = (text, *tokens(text))
        if any(self.is_word(word, "also_names") for word in words):
            return any(self.is_sure(word, *kinds) for word in words)
        return self.has(text, *kinds)

    def is_all(self, text: str, *kinds: str) -> bool:
        """Whether it has only such words, apart from numbers, letters and words such as "of"."""
        words = (word for word in tokens(text) if word[1:] and not word[0].isdigit())
        kinds += ("filler", "conjunction")
        return self.is_word(text, *kinds) or all(self.is_word(word, *kinds) for word in words)
