"""Finding a built-in picture. A picture is known by its emoji, as one character."""

import re
import tomllib
import unicodedata
from functools import cache
from pathlib import Path

from mazeprint.errors import InputError, did_you_mean, quoted
from mazeprint.lettering.faces import EMOJI, load
from mazeprint.messages import Hint, listed

PICTURE = "picture:"

_VARIATIONS = re.compile("[\ufe0e\ufe0f\U0001f3fb-\U0001f3ff]")  # colour, and skin tones
_PARTS_OF_OTHERS = re.compile("regional-indicator|emoji-(component|modifier)|combining")
_MOST_SUGGESTED = 5
_LISTS_THEM = Hint("the command mazeprint pictures lists them")


def _plain(name: str) -> str:
    return re.sub(r"[\s_-]+", "-", name.strip().lower())


@cache
def _names() -> dict[str, list[str]]:
    """Each picture's names, the usual one first."""
    everyday = tomllib.loads(Path(__file__).with_name("names.toml").read_text("utf-8"))
    taken = {name for names in everyday.values() for name in names}
    found = {}
    for point in sorted(load(EMOJI).tables.unicodes):
        emoji = chr(point)
        official = _plain(unicodedata.name(emoji, ""))
        names = everyday.get(emoji, [])
        if official and official not in taken:
            names = [*names, official]
        if names and 0x2100 < point < 0x20000 and not _PARTS_OF_OTHERS.search(official):
            found[emoji] = names
    return found


@cache
def _by_name() -> dict[str, str]:
    return {name: emoji for emoji, names in _names().items() for name in names}


def is_picture(emoji: str) -> bool:
    return emoji in _names()


def is_name(word: str) -> bool:
    return word in _by_name()


def name_of(emoji: str) -> str:
    return _names()[emoji][0]


def picture_named(text: str) -> str:
    """`text` is a name or the emoji itself, with or without picture: before it."""
    name = _VARIATIONS.sub("", _plain(text).removeprefix(PICTURE)).strip("-")
    if is_picture(name):
        return name
    if name in _by_name():
        return _by_name()[name]
    near = [name_of(emoji) for emoji in matching(name)[:_MOST_SUGGESTED]] if name else []
    hint = (
        Hint("did you mean {near}?", near=listed(near)) if near else did_you_mean(name, _by_name())
    )
    raise InputError("there is no picture {name}", hint, _LISTS_THEM, name=quoted(name))


def matching(word: str) -> list[str]:
    """The pictures with a word in a name that begins so. Whole names come first."""
    word = _VARIATIONS.sub("", _plain(word).removeprefix(PICTURE))
    stems = {word, word.removesuffix("s") or word}
    found = [
        emoji
        for emoji, names in _names().items()
        if emoji == word or any(f"-{stem}" in f"-{name}" for name in names for stem in stems)
    ]
    return sorted(found, key=lambda emoji: stems.isdisjoint(_names()[emoji]))
