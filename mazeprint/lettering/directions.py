"""Which way each character of a text runs, by the Unicode bidirectional algorithm (UAX #9)."""

import unicodedata
from collections.abc import Iterator
from typing import Any

from mazeprint.lettering.characters import clean

Levels = tuple[int, ...]
"""Each character's depth: odd is right to left."""

_DEEPEST_BRACKETS = 63
_STRONG = {"L": "L", "R": "R", "EN": "R", "AN": "R"}


class WrappedLine(str):
    """A line that keeps the directions that it has in its paragraph."""

    levels: Levels
    backward: bool


def in_paragraph(lines: list[str], paragraph: str) -> list[str]:
    """Alone, a line could take the wrong direction, or hold only one of a pair of brackets."""
    if len(lines) < 2 or not _has_right_to_left(paragraph):
        return lines
    paragraph = clean(paragraph)
    levels, backward = levels_of(paragraph), is_right_to_left(paragraph)
    wrapped: list[str] = []
    end = 0
    for text in lines:
        line = WrappedLine(clean(text))
        start = paragraph.find(line, end)
        if start < 0:  # the cut has parted characters that compose
            return lines
        end = start + len(line)
        line.levels, line.backward = levels[start:end], backward
        wrapped.append(line)
    return wrapped


def is_right_to_left(text: str) -> bool:
    if isinstance(text, WrappedLine):
        return text.backward
    kinds = (unicodedata.bidirectional(character) for character in text)
    return next((kind != "L" for kind in kinds if kind in ("L", "R", "AL")), False)


def _has_right_to_left(text: str) -> bool:
    kinds = map(unicodedata.bidirectional, text)
    return not text.isascii() and any(kind in ("R", "AL", "AN") for kind in kinds)


def levels_of(text: str, pair_brackets: bool = True) -> Levels:
    if not _has_right_to_left(text):
        return (0,) * len(text)
    from bidi import algorithm as bidi

    # The algorithm drops joiners; a combining mark in their place keeps the count.
    stand_in = "".join("\u0300" if unicodedata.bidirectional(c) in ("BN", "") else c for c in text)
    state = bidi.get_empty_storage()
    state["base_level"] = int(is_right_to_left(text))
    state["base_dir"] = "LR"[state["base_level"]]
    bidi.get_embedding_levels(stand_in, state)
    bidi.explicit_embed_and_overrides(state, False)
    bidi.resolve_weak_types(state, False)
    if pair_brackets:
        _resolve_brackets(text, list(state["chars"]), state["base_dir"])
    bidi.resolve_neutral_types(state, False)
    bidi.resolve_implicit_levels(state, False)
    return tuple(entry["level"] for entry in state["chars"])


def outline_levels(text: str) -> Levels:
    """For a word that a maze is cut from. Printed codes depend on this simpler rule for
    brackets, by which each closing one runs the way of the one that it closes."""
    levels, opened = list(levels_of(text, pair_brackets=False)), []
    for place, character in enumerate(text):
        if character in "([{":
            opened.append(place)
        elif character in ")]}" and opened:
            levels[place] = levels[opened.pop()]
    return tuple(levels)


def _resolve_brackets(text: str, entries: list[dict[str, Any]], base: str) -> None:
    """Rule N0, which python-bidi's pure-Python algorithm lacks."""
    for opening, closing in sorted(_bracket_pairs(text)):
        inside = {_STRONG.get(entry["type"]) for entry in entries[opening:closing]} - {None}
        if not inside:
            continue
        before = (_STRONG.get(entries[place]["type"]) for place in reversed(range(opening)))
        direction = base if base in inside else next(filter(None, before), base)
        for place in (opening, closing):
            entries[place]["type"] = direction
            while (place := place + 1) < len(text) and entries[place]["orig"] == "NSM":
                entries[place]["type"] = direction


def _bracket_pairs(text: str) -> Iterator[tuple[int, int]]:
    """Definition BD16."""
    opened: list[tuple[int | None, int]] = []
    for place, character in enumerate(text):
        category = unicodedata.category(character)
        if category == "Ps" and unicodedata.mirrored(character):
            from fontTools.unicodedata import mirrored

            if len(opened) == _DEEPEST_BRACKETS:
                return
            opened.append((mirrored(ord(character)), place))
        elif category == "Pe":
            matches = [
                depth for depth, (wanted, _) in enumerate(opened) if wanted == ord(character)
            ]
            if matches:
                yield opened[matches[-1]][1], place
                del opened[matches[-1] :]
