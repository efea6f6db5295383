"""Moodle's GIFT, as in "Baby dog? {=puppy ~kitten}"."""

import re
from collections.abc import Callable, Iterator

from mazeprint.lettering.characters import clean
from mazeprint.readers.files.evidence import share
from mazeprint.readers.tables.table import Row

# Escaped signs are set aside as characters that no text has.
_ESCAPED = {"\\" + sign: chr(0xFDE0 + at) for at, sign in enumerate("~=#{}:\\n")}
_RESTORED = {ord(own): " " if pair == "\\n" else pair[1] for pair, own in _ESCAPED.items()}
_QUESTION = re.compile(r"(?:::.*?::)?([^{}]*)\{([^{}]*)\}([^{}]*)", re.DOTALL)
_ANSWERS = re.compile(r"\{\s*(?:[=~#]|(?:T|F|TRUE|FALSE)\s*[#}])")
_ANSWER = re.compile(r"([=~])\s*(?:%(-?[\d.]+)%)?([^=~#]*)")
_FORMAT = re.compile(r"\s*\[(html|moodle|plain|markdown)\]")


def is_gift(lines: list[str]) -> bool:
    return share(_ANSWERS.search, [text for _, text in _paragraphs(lines[:500])]) >= 0.5


def gift_rows(lines: list[str], without_html: Callable[[str], str]) -> Iterator[Row]:
    """Type, question, right answer and wrong answers. An essay's type is "open-ended"."""
    for number, paragraph in _paragraphs(lines):
        parts = _QUESTION.fullmatch(paragraph[:20_000])
        before, answers, after = parts.groups() if parts else (paragraph, "", "")
        text = f"{before}___{after}" if after.strip() else before
        is_html = "[html]" in paragraph or "</" in paragraph
        found = _questions(text, answers.partition("####")[0].strip())
        for cells in found:
            cells = [_FORMAT.sub("", cell).translate(_RESTORED) for cell in cells]
            yield Row(number, ["", *(clean(without_html(c) if is_html else c) for c in cells)])
        if not found:
            yield Row(number, ["open-ended", clean(text)])


def _paragraphs(lines: list[str]) -> Iterator[tuple[int, str]]:
    """Each with its first line's number. One ends at an empty line, or before another's braces."""
    start, kept, is_open, is_closed = 0, list[str](), False, False
    for number, line in enumerate([*lines, ""], 1):
        if line.lstrip().startswith(("//", "$CATEGORY")):
            continue
        line = re.sub(r"\\[~=#{}:\\n]", lambda pair: _ESCAPED[pair[0]], line.strip())
        begins = is_closed and (line.startswith("::") or "{" in line)
        if kept and (begins or (not line and (not is_open or number > len(lines)))):
            yield start, " ".join(kept)
            kept, is_closed = [], False
        if line:
            start = start if kept else number
            kept.append(line)
            is_closed |= "}" in line
            is_open = (is_open or "{" in line) and "}" not in line


def _questions(text: str, answers: str) -> list[list[str]]:
    if truth := re.match(r"(T|F)(RUE|ALSE)?\s*(#|$)", answers):
        return [[text, "True", "False"] if truth[1] == "T" else [text, "False", "True"]]
    if answers.startswith("#"):  # a number and its tolerance; a range has no one answer
        number = re.match(r"#\s*=?(?:%100%)?(-?\d+(?:\.\d+)?)\s*(:|#|=|$)", answers)
        return [[text, number[1]]] if number else []
    found = _ANSWER.findall(answers if answers[:1] in "=~" else f"={answers}")
    if found and all(sign == "=" and "->" in answer for sign, _, answer in found):
        pairs = [answer.partition("->")[::2] for _, _, answer in found]
        return [[left, right] for left, right in pairs if left.strip()]
    earns = [
        re.match(r"0*\.?0*[1-9]", weight) if weight else sign == "=" for sign, weight, _ in found
    ]
    rights = [answer for (_, _, answer), ok in zip(found, earns, strict=True) if ok]
    wrongs = [answer for (_, _, answer), ok in zip(found, earns, strict=True) if not ok]
    # With no wrong answers, the others are only other ways to write the first.
    return [[text, right, *wrongs] for right in (rights if wrongs else rights[:1])]
