"""The numbers and bullets of a list, told from its text by how they run."""

import re
from collections.abc import Sequence
from itertools import pairwise
from string import ascii_lowercase

_BULLETS = "*•·‣⁃∙・※§>+~\u2190-\u21ff\u2460-\u24ff\u25a0-\u27bf\u2b00-\u2bff\ue000-\uf8ff\ufe0f"
_NUMBER = (
    r"(?:(?:#|№|[Nn]o\.) ?\d{1,4}[.):]?|[(\[（]?\d{1,4} ?(?:[.)\]:）．：、]\)?|\.?[-–—](?= )))"
)
# These mark a line whatever the other lines do.
_SURE = re.compile(
    rf"(?:[{_BULLETS}]+|[-–—](?= |[A-Z])|\[[ xX]?\]|_{{2,}}|\(?(?:[a-z]|[ivx]{{2,6}})\)"
    rf"|[一二三四五六七八九十]+、|\d{{1,3}}[번番号](?=\s)|{_NUMBER}(?!\d))\s*"
)
# These do so only if most lines have one.
_SHARED = tuple(
    map(re.compile, (r"[-–—]\s*", r"o\s+(?=[^a-z])|o\t", "# ", "[\U0001f300-\U0001faff]\ufe0f? *"))
)
_BARE = re.compile(r"(\d+)(?:[\s,;_/–-]+|(?=[^\W\d_a-z]))(?=\D)")
_LETTER = re.compile(r"\(?([A-Za-z]{1,6})[.)]\s+")
_ROMAN = [
    "x" * (n // 10) + ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")[n % 10]
    for n in range(1, 40)
]


def unmarked(items: Sequence[str], initials: bool = False) -> list[str]:
    """Each item without its marker. With `initials`, A. B. C. before one word is no marker."""
    texts = [_without_sure(item.strip()) for item in items]
    count = sum(map(bool, texts))
    sure = sum(text != item.strip() for text, item in zip(texts, items, strict=True))
    for pattern in (*_SHARED, _BARE, _LETTER):
        marks = {at: mark for at, text in enumerate(texts) if (mark := pattern.match(text))}
        if pattern is _BARE:
            marks = _serial(
                {at: m for at, m in marks.items() if m.string == items[at].strip()}, items
            )
        elif pattern is _LETTER and not _are_letters_in_turn([*marks.values()], initials):
            continue
        shared = len(marks) + sure if pattern is _BARE else len(marks)
        most = 2 * shared > count if pattern in _SHARED else 2 * shared >= count
        if marks and shared > 1 and most:
            return [
                text[marks[at].end() :] if at in marks else text for at, text in enumerate(texts)
            ]
    return texts


def _without_sure(text: str) -> str:
    if bold := re.fullmatch(r"(\*\*?|__)([^*_]+)\1", text):
        return bold[2]
    for _ in range(3):  # a bullet, a box and a number
        if (mark := _SURE.match(text)) and not text.startswith("**"):
            text = text[mark.end() :]
    return re.sub(r"^\*\*([^*]+)\*\*", r"\1", text)


def _serial(marks: dict[int, re.Match[str]], items: Sequence[str]) -> dict[int, re.Match[str]]:
    """Places in a list mostly rise by one, whatever their style. IDs are long and all differ."""
    if len({mark[1] for mark in marks.values() if len(mark[1]) > 2}) == len(marks) > 1:
        return marks
    found = ((at, re.match(r"\W?(\d{1,9})", item.strip())) for at, item in enumerate(items))
    numbers = {at: int(number[1]) for at, number in found if number}
    if [*numbers.values()][1:2] == [1]:  # a title such as "3 Blue" stands above number 1
        del numbers[min(numbers)]
    steps = [b - a for a, b in pairwise(numbers.values())]
    if steps[-1:] == [0] or not steps:  # and a count such as "24 pupils" below number 24
        numbers.pop(max(numbers, default=0), None)
    rising = 2 * steps.count(1) >= len(steps)
    return {at: mark for at, mark in marks.items() if rising and at in numbers}


def _are_letters_in_turn(marks: list[re.Match[str]], initials: bool) -> bool:
    letters = [mark[1].lower() for mark in marks]
    if letters == _ROMAN[: len(letters)]:
        return True
    if initials and all(m[0][-2:] == ". " and m[1].isupper() for m in marks):
        single = sum(" " not in mark.string[mark.end() :] for mark in marks)
        if 2 * single > len(marks) and len(marks) < 5:
            return False
    return letters == list(ascii_lowercase[: len(letters)])


def run_together(line: str) -> list[str]:
    """The items of a line such as "1. ship 2. friend", each with its number; or else the line."""
    if len(bulleted := re.split(r"\s+(?=[•·▪●] )", line)) > 1:
        return bulleted
    items = re.split(r"(?<![\s,;])[\s,;]+(?=\d{1,3}[.)、．] ?[^\W\d])", line)
    return items if re.match(r"\d{1,3}[.)、．]", line) else [line]
