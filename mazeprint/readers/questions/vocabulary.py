"""What the words of a table of questions mean. The words themselves are in words.toml."""

import re
import tomllib
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from mazeprint.readers.files.tables import key
from mazeprint.readers.lists import columns as lists

_REMARK = re.compile(r"\s*(?:[(（\[]|\s[-–—]\s).*", re.DOTALL)
_COUNTED = re.compile(
    r"(.*?)(?:[\s_#]*\d|(?:^|[\s_]+|(?<=[一-鿿]))[A-Ha-hА-ЕΑ-Ε]|(?<=[a-z])[A-H])[.):]?"
)


@cache
def _kinds(section: str) -> dict[str, str]:
    words = tomllib.loads(Path(__file__).with_name("words.toml").read_text("utf-8"))[section]
    return {key(word): kind for kind, text in words.items() for word in text.split(",")}


def _without_remark(text: str) -> str:
    return _REMARK.sub("", text[:200])


def meaning(heading: str) -> str:
    """A key of [headings], or nothing."""
    kinds, name = _kinds("headings"), _without_remark(heading)
    if counted := _COUNTED.fullmatch(name):
        kind = kinds.get(key(counted[1]), "") if counted[1] else "option"
        if kind in ("answer", "option", "wrong"):
            return "wrong" if kind == "wrong" else "option"
    kind = kinds.get(key(name.replace("#", "number")), "")
    # Kahoot and Blooket say so in a remark.
    return "place" if kind == "right" and re.search("#|at least one", heading) else kind


def meanings(headings: Sequence[str]) -> list[str]:
    """Beside Q, and with no B, A is the answer."""
    kinds = [meaning(heading) for heading in headings]
    if kinds.count("option") == 1 and {"q", "a"} <= set(map(key, headings)):
        kinds[kinds.index("option")] = "answer"
    return kinds


def side(heading: str) -> str:
    """A key of [sides], or nothing."""
    return _kinds("sides").get(key(_without_remark(heading)), "")


def is_word(text: str, kind: str) -> bool:
    return _kinds("words").get(key(_without_remark(text))) == kind


def is_title(text: str) -> bool:
    """Such as Week 3, Fractions quiz or Name: ____, or a document's heading."""
    words = re.findall(r"[^\W\d]+|\d+", text[:200])
    if not words or text[0].islower() or text.endswith(("?", "=")):
        return False
    label, colon, _ = text.partition(":")
    if (text.startswith("# ") and words[0] != "of") or (colon and lists.is_word(label, "fact")):
        return True
    return 1 < len(words) < 9 and any(
        is_word(word, "title")
        or (
            re.fullmatch(r"\d\d?", after)
            and (is_word(word, "numbered") or lists.is_word(word, "title"))
        )
        for word, after in zip(words, [*words[1:], ""], strict=True)
    )
