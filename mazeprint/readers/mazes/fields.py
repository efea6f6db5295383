"""Mazes kept as a table or as a program's list, brought down to one character for each block."""

import re
from collections import Counter

from mazeprint.errors import InputError, quoted

_LIST = re.compile(r"[\[{(]([^\[\]{}()]+)[\]})]")
_ITEM = re.compile(r"""'([^'\n])'|"([^"\n])"|([^\s,]+)""")
_QUOTED_ROW = re.compile(r"""(["'])([^"'\n]{3,}?)(?:\\n)?\1""")
_WHOLE = re.compile(r"(?<![\w.])(\d)\.(?:0+(?:[eE]\+?00?)?(?![\w.])|(?=[ ,]+\d\.|\]))")
_NAMES = {"-1": "−", "true": "1", "false": "0"}


def with_whole_numbers(text: str) -> str:
    """1.0 and 1.000e+00, as numerical programs write them, become 1."""
    return _WHOLE.sub(r"\1", text) if len(_WHOLE.findall(text, 0, 2000)) > 5 else text


def without_separators(lines: list[str]) -> tuple[list[str], str] | None:
    """The lines, and what to put between blocks when they are written out again."""
    text = "\n".join(lines)
    if rows := _lists(text):
        return rows, " "
    for separator in ",;\t":
        if separator in text and (rows := _table(lines, separator)):
            return rows, separator
    strings = [found[2] for found in _QUOTED_ROW.finditer(text)]
    if len(strings) > 2 and len(set(map(len, strings))) == 1 and len(strings) > len(lines) / 3:
        return strings, ""
    return None


def _symbol(field: str) -> str:
    field = field.strip()
    if len(field) == 3 and field[0] == field[2] in "\"'":
        return field[1]
    return _NAMES.get(field.lower(), field or " ")


def _joined(fields: list[str], number: int) -> str:
    if odd := next((field for field in fields if len(field) > 1), None):
        remedy = "give one character for each block, such as 0 or 1"
        raise InputError("line {line} has {symbol}", remedy, line=number, symbol=quoted(odd))
    return "".join(fields)


def _lists(text: str) -> list[str]:
    rows, number, at = [], 1, 0
    for found in _LIST.finditer(text):
        number, at = number + text.count("\n", at, found.start()), found.start()
        row = [a or b or _symbol(c) for a, b, c in _ITEM.findall(found[1])]
        if len(row) > 2:  # shorter ones are sizes and places
            rows.append((row, number))
    if len(rows) < 2 or sum(len(item) > 1 for row, _ in rows for item in row) > 2:
        return []
    return [_joined(*row) for row in rows]


def _table(lines: list[str], separator: str) -> list[str]:
    split = [[_symbol(field) for field in line.split(separator)] for line in lines]
    fits = list(map(_is_row, split))
    symbols = Counter(
        f for row, fit in zip(split, fits, strict=True) if fit for f in row if f != " "
    )
    if sum(fits) < 2 or not symbols:
        return []
    commonest = symbols.most_common(1)[0][0]
    if not commonest.isdigit() and any(commonest * 3 in line for line in lines):
        return []  # tabs stand for spaces in a drawn maze
    return [
        _joined(row, number) if fit else " ".join(row).strip()
        for number, (row, fit) in enumerate(zip(split, fits, strict=True), 1)
    ]


def _is_row(fields: list[str]) -> bool:
    """Whether its fields are nearly all single characters, unlike those of a title or heading."""
    filled = [field for field in fields if field != " "]
    return len(fields) > 2 and 4 * sum(len(field) > 1 for field in filled) < max(1, len(filled))
