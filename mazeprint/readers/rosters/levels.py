"""Which column of a class list holds maze levels, if any does."""

import re
from functools import lru_cache
from itertools import pairwise

from mazeprint.errors import InputError, quoted
from mazeprint.mazes.grading.ladder import NAMED_LEVELS
from mazeprint.messages import Clause, Give
from mazeprint.readers.files.evidence import share
from mazeprint.readers.options import values
from mazeprint.readers.rosters.account import Account
from mazeprint.readers.rosters.vocabulary import WORDS
from mazeprint.readers.tables.table import Column, Table, shown
from mazeprint.readers.tables.vocabulary import has_letters, key

_OPTION = "level_column"
NO_LEVELS = Clause("if these are no maze levels, {give}", give=Give(_OPTION, "none"))
_ERROR = re.compile(r"#\S+|Err:\d+")
_ENOUGH_AGES = 5


def _is_blank(text: str) -> bool:
    return (not key(text) or WORDS.is_word(text, "blank")) and not _ERROR.fullmatch(text)


def level_of(text: str) -> int | None:
    """None for a cell that is empty, or says so."""
    if _is_blank(text):
        return None
    low, high = values.level(re.sub(r"(?i)^(level|lvl|l)\s*(?=\d)", "", text), values.Origin())
    if low != high:
        raise InputError("{text} is a range", "give each pupil one level", text=quoted(text))
    return low


@lru_cache(1000)
def level_or_none(text: str) -> int | None:
    # Most text is plainly no level, and is quicker told so than refused.
    if len(text) > 20 or not (re.search(r"\d", text) or key(text) in NAMED_LEVELS):
        return None
    try:
        return level_of(text)
    except InputError:
        return None


def asked_level_column(table: Table, span: range, wanted: str) -> Column | None:
    """Of lists side by side, each has its own column under the `wanted` heading."""
    if wanted.lower() == "none":
        return None
    column = table.named(wanted, _OPTION)
    alike = (c for c in table.columns if c.at in span and c.heading == column.heading != "")
    return column if column.at in span else next(alike, None)


def level_column(table: Table, names: list[int], has_own: bool, account: Account) -> Column | None:
    """`has_own` is whether the user gave a level, which settles a doubt."""
    titles = [table.header.text, *(left.text for left in account.left_out[:100])]
    said = any(WORDS.has(title, "levels") for title in titles)
    aged = any(WORDS.has(title, "age") for title in titles)
    if table.headed and not (said and len(table.header.cells) == 1):
        found = table.headed_as("level") or table.headed_as("level_or_year", "year_or_level")
    else:
        found = [c for c in table.columns if c.at not in names and _holds_levels(c, names)]
    others = {column: _other_than_levels(table, column, has_own) for column in found}
    for column in found if not (table.headed or said) else ():
        if not others[column] and _are_ages(column, aged, account):
            others[column], account.guessed = Clause("ages"), True
    if len(found := [column for column in found if not others[column]]) > 1:
        raise table.doubt(
            "the levels could be in column {columns}",
            Give(_OPTION, "COLUMN"),
            option=_OPTION,
            columns=shown(found),
        )
    for column in table.columns if table.headed and not found else ():
        if share(_is_level_word, column.cells) == 1:
            others[column] = Clause("something else")
    for column, other in others.items():
        if other:
            account.note(
                "took column {column} as {other}, not as maze levels",
                Clause("if they are levels, {give}", give=Give(_OPTION, column.at + 1)),
                option=_OPTION,
                column=str(column),
                other=other,
            )
    return found[0] if found else None


def _is_level_word(text: str) -> bool:
    return text.isalpha() and level_or_none(text) is not None


def _holds_levels(column: Column, names: list[int]) -> bool:
    cells = [cell for cell in column.cells if not _is_blank(cell)]
    if column.at < max(names) and all(map(str.isdecimal, cells)):
        numbers = [int(cell[:9]) for cell in cells]
        if all(a < b for a, b in pairwise(numbers)) and (numbers[:1] == [1] or len(numbers) > 3):
            return False  # places in the list
    # One slip among levels is refused later, but one high mark shows that these are marks.
    sound = [cell for cell in cells if not _ERROR.fullmatch(cell)]
    return share(level_or_none, sound) >= (0.5 if any(map(_is_level_word, sound)) else 1)


def _are_ages(column: Column, said: bool, account: Account) -> bool:
    """By a title, by the brackets of "Wren (6)", or by the two ages that one class spans."""
    if not all(map(str.isdecimal, column.cells)):
        return False
    low, high = min(map(int, column.cells)), max(map(int, column.cells))
    one_class = low > 4 and high - low == 1 and len(column.cells) >= _ENOUGH_AGES
    if said or one_class or (low >= 4 and account.bracketed):
        return True
    if low > 1:
        cause = "took the numbers of column {column} as maze levels, not ages or school years"
        account.note(cause, NO_LEVELS, option=_OPTION, column=str(column))
    return False


def _other_than_levels(table: Table, column: Column, has_own: bool) -> Clause | None:
    """What its values show it to be, whatever its heading."""
    cells = [cell for cell in column.cells if not _is_blank(cell)]
    if any(map(_is_level_word, cells)) or any(map(_ERROR.fullmatch, cells)):
        return None
    numbers = sorted(filter(None, map(level_or_none, cells)))
    # Such as CE1, Year 3 or Freshman. One slip among levels is refused later.
    words = [c for c in cells if has_letters(c) and not level_or_none(c) and not _is_number(c)]
    years = [w for w in words if WORDS.is_word(re.findall(r"[^\W\d_]+", w)[0], "school_year")]
    mostly_words = 2 * len(words) > len(cells)
    if (mostly_words or (cells[2:] and not numbers)) and not years:
        return Clause("something else")
    if column.meaning == "level":
        return None
    named = mostly_words or bool(years and years == words)
    all_alike = len(cells) > 1 and len({*map(level_or_none, cells)}) == 1
    in_class = any(_agrees(table, column, other) for other in table.headed_as("year"))
    if column.meaning == "year_or_level":
        upper = numbers[1:] and numbers[0] > 4 and numbers[-1] - numbers[0] < 2
        senior = {"11", "12", "13"} & {*cells} and min(numbers, default=9) > 4
        sure, doubtful = named or in_class or senior or not numbers, all_alike or upper
    else:
        sure = named or (in_class and not all_alike)
        doubtful = in_class or (has_own and all_alike and not table.headed)
    if doubtful and not sure and not has_own:
        raise table.doubt(
            "column {column} could hold maze levels or a school year",
            Clause("{give} to use it", give=Give(_OPTION, column.at + 1)),
            Give(_OPTION, "none"),
            option=_OPTION,
            column=str(column),
        )
    return Clause("the school year") if sure or doubtful else None


def _is_number(text: str) -> bool:
    """With an exponent, as a spreadsheet may write one."""
    return bool(re.fullmatch(r"[\d.,]+[eE][-+]?\d+", text))


def _agrees(table: Table, column: Column, other: Column) -> bool:
    """Whether each pupil's number is that of their class: 9 beside 9a."""
    pairs = [(r[column.at], re.search(r"\d+", r[other.at])) for r in table.rows if r[column.at]]
    return all(found and found[0].lstrip("0") == cell.lstrip("0") for cell, found in pairs)
