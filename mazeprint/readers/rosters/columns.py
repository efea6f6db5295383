"""Which columns of a class list hold the names, and whether two of them are one name."""

import re
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.messages import Clause, Give
from mazeprint.readers.files.evidence import share
from mazeprint.readers.rosters import names
from mazeprint.readers.rosters.account import Account
from mazeprint.readers.rosters.choices import RosterChoices
from mazeprint.readers.rosters.levels import level_or_none
from mazeprint.readers.rosters.vocabulary import (
    WORDS,
    is_about_class,
    is_adult,
    is_group,
    is_name_heading,
)
from mazeprint.readers.tables.table import Column, Table, shown
from mazeprint.readers.tables.vocabulary import has_letters, key, tokens, word_lists

_OPTION = "name_column"
_MOST_COLUMNS = 300


class Listing(NamedTuple):
    """One list of pupils. A table may hold several side by side."""

    names: list[int]
    """In the order in which their parts are written."""
    columns: range
    """All that belong to it."""
    by_script: bool = False
    """Whether `names` run from first to last name, which an East Asian name reverses."""
    stand_ins: Mapping[int, int] = {}
    """For a column of preferred names, that of the legal ones, which fill its gaps."""


def listings_of(table: Table, choices: RosterChoices, account: Account) -> list[Listing]:
    # Titles and totals say nothing of what a column holds.
    rows = [row for row in table.rows if row.lone or not is_about_class(row.filled[0])]
    if 2 * len(rows) > len(table.rows) and (described := table.only(rows)).width == table.width:
        table = described
    named = [table.named(name, _OPTION) for name in choices.name_column]
    finder = _Finder(table, range(table.width), account)
    if choices.side_by_side:
        every = [c for c in finder.columns if not c.meaning or is_name_heading(c.heading)]
        return _side_by_side(table, named or _name_like(every) or table.columns[:1])
    if named:
        gaps = {c.at: legal.at for c, legal in finder.legal_of().items() if legal not in named}
        return [Listing([column.at for column in named], finder.span, stand_ins=gaps)]
    if len(blocks := _repeated_blocks(table)) > 1:
        if table.width == 2 and not (all(map(_whole, table.columns)) or _all_given(table.columns)):
            raise _doubt(table, table.columns)
        used = [block for block in blocks if any(table.columns[at].cells for at in block)]
        return [_Finder(table, block, account).listing() for block in used]
    if len(lists := _separate_lists(table, finder.unknown)) > 1:
        account.note("took columns {lists} as lists side by side", lists=shown(lists, "and"))
        return _side_by_side(table, lists)
    return [finder.listing()]


def _given(column: Column) -> float:
    return column.share(names.starts_with_given_name)


def _all_given(columns: list[Column]) -> bool:
    return all(column.share(names.is_surely_given_name) >= 0.2 for column in columns)


def _whole(column: Column) -> bool:
    return column.share(names.is_whole) > 0.5


def _family(column: Column) -> bool:
    endings = tuple(word_lists(WORDS.file, "words")["family_ending"])
    alike = column.share(lambda name: names.PARTICLE.match(name) or key(name).endswith(endings))
    return alike >= 0.25 or column.share(str.isupper) > 0.5


def _name_like(columns: list[Column]) -> list[Column]:
    def is_so(column: Column) -> bool:
        cells = column.bare
        if column.share(names.is_wordy) <= 0.5 or column.share(level_or_none) >= 0.5:
            return False
        other = all(WORDS.is_word(cell, "not_names", "pupil", "adult") for cell in cells)
        varied = (len(set(cells)) > 1 or len(cells) < 4) and not all(map(is_adult, cells))
        return varied and not (other and (cells[2:] or not WORDS.is_word(cells[0], "also_names")))

    return _without_logins([*filter(is_so, columns)])


def _without_logins(columns: list[Column]) -> list[Column]:
    """Nor remarks in small letters, if another column has capitals."""
    plain = [column for column in columns if column.share(names.is_login) <= 0.5] or columns
    return [column for column in plain if column.share(str.islower) <= 0.5] or plain


def _are_east_asian_parts(left: Column, right: Column) -> bool:
    """Family names have one character in Chinese and Korean, and mostly two in Japanese."""
    pair = left, right
    if right.at != left.at + 1 or any(c.share(names.is_east_asian) < 0.8 for c in pair):
        return False
    wholes = (c.share(lambda n: n[1:] and WORDS.is_word(n[0], "family_initial")) for c in pair)
    return min(wholes) < 0.5 and min(sum(map(len, c.bare)) / len(c.bare) for c in pair) <= 2.3


def _separate_lists(table: Table, found: list[Column]) -> list[Column]:
    """Under headings such as Boys and Girls, or each with numbers of its own."""

    def is_numbered(column: Column) -> bool:
        before = table.columns[column.at - 1].values if column.at else []
        numbers = [int(cell.rstrip(".")) for cell in before if re.fullmatch(r"\d{1,4}\.?", cell)]
        counts = len(numbers) == len(before) > 0 and max(numbers) - min(numbers) < 2 * len(numbers)
        return counts or share(lambda cell: cell[0].isdigit(), column.cells) > 0.5

    if table.headed:
        named = any(column.cells and is_name_heading(column.heading) for column in table.columns)
        return [column for column in found if is_group(column.heading) and not named]
    return found if all(map(is_numbered, found)) else []


def _side_by_side(table: Table, columns: list[Column]) -> list[Listing]:
    """A list has the columns up to the next, which may have its numbers before it."""
    order = sorted(column.at for column in columns)
    numbered = order[0] > 0 and all(map(str.isdecimal, table.columns[order[0] - 1].cells))
    ends = [*(at - 1 if numbered else at for at in order[1:]), table.width]
    end_of = dict(zip(order, ends, strict=True))
    return [Listing([c.at], range(c.at, max(c.at + 1, end_of[c.at]))) for c in columns]


def _repeated_blocks(table: Table) -> list[range]:
    """As in No, Name, No, Name."""
    keys = [key(column.heading) for column in table.columns[:_MOST_COLUMNS]]
    named = [at for at in range(len(keys)) if is_name_heading(table.header[at])]
    starts = [at for at in named if keys[at] == keys[named[0]]]
    edges = [0, *(at - starts[0] for at in starts[1:]), table.width]
    blocks = [range(a, b) for a, b in pairwise(edges)]
    headings = {tuple(filter(None, keys[block.start : block.stop])) for block in blocks}
    return blocks if len(headings) == 1 else []


def _doubt(table: Table, columns: list[Column]) -> InputError:
    return table.doubt(
        "the names could be in column {columns}",
        Clause("{give} (two for first and last name)", give=Give(_OPTION, "COLUMN")),
        Clause("{give} for separate lists", give=Give("side_by_side")),
        option=_OPTION,
        columns=shown(columns),
    )


class _Finder:
    def __init__(self, table: Table, span: range, account: Account) -> None:
        self.table, self.span, self.account = table, span, account
        self.columns = table.columns[span.start : span.stop][:_MOST_COLUMNS]
        self.unknown = _name_like([column for column in self.columns if not column.meaning])
        """Those that could hold names, and whose headings say nothing."""
        self._by_script = False

    def _headed(self, *kinds: str) -> list[Column]:
        found = (c for kind in kinds for c in self.columns if c.meaning == kind)
        return [column for column in found if any(map(has_letters, column.cells))]

    def _within(self, part: Column, whole: Column) -> bool:
        pairs = [(row[part.at], row[whole.at]) for row in self.table.rows[:500] if row[part.at]]
        inside = (
            {*tokens(a)} <= {*tokens(b)} or (names.is_east_asian(a) and a in b) for a, b in pairs
        )
        return 2 * sum(inside) > len(pairs)

    def _note(self, cause: str, columns: list[Column], other: list[Column]) -> None:
        """`other` is the reading that the user may have meant."""
        give = Give(_OPTION, ",".join(str(column.at + 1) for column in other) or "COLUMN")
        remedy = Clause("to change that, {give}", give=give)
        self.account.note(cause, remedy, option=_OPTION, columns=shown(columns, "and"))

    def legal_of(self) -> dict[Column, Column]:
        """Each column of preferred names that has one of legal names to go with it."""
        liked = self._headed("preferred name", "nickname")
        kinds = {column: "name" if _whole(column) else "first" for column in liked}
        kinds |= {c: kind for kind in ("first", "last") for c in self._headed(f"preferred {kind}")}
        return {column: legal[0] for column, kind in kinds.items() if (legal := self._headed(kind))}

    def listing(self) -> Listing:
        found = self._names()
        liked = {
            legal: column
            for column, legal in self.legal_of().items()
            if legal in found
            and any({*tokens(row[column.at])} - {*tokens(row[legal.at])} for row in self.table.rows)
        }
        if liked:
            other = [liked.get(column, column) for column in found]
            self._note("did not take the preferred names of {columns}", [*liked.values()], other)
        return Listing([column.at for column in found], self.span, self._by_script)

    def _names(self) -> list[Column]:
        """Preferred names stand in for those that are missing."""
        first, last, whole = (self._headed(kind) for kind in ("first", "last", "name"))
        liked = self._headed("preferred name", "nickname")
        whole = [c for c in whole if c in _without_logins(whole + liked + first + last)]
        if not last and (first or not whole):
            last = self._headed("preferred last")
        if not first and (last or not whole):
            first = self._headed("preferred first") or (liked if last and not whole else [])
        if first[1:] and not last[1:]:
            first = [max(first, key=lambda column: len(column.cells))]
        if first and last and all(self._within(column, last[0]) for column in last[1:]):
            return self._pair(first[0], last[0])
        whole = [c for c in whole if all(self._within(other, c) for other in whole)][:1] or whole
        if len(whole) == 1 and len(part := first + last) == 1:
            # Beside a first name, "Name" is the surname in many languages; and the reverse.
            return whole if self._within(part[0], whole[0]) else self._pair(*first, *whole, *last)
        if len(found := first + last + whole or liked[:1]) == 1:
            return self._completed(found[0], bool(last), liked)
        return self._by_values(found or self.unknown)

    def _pair(self, first: Column, last: Column) -> list[Column]:
        if _whole(first) and self._within(last, first):
            return [first]
        if WORDS.is_word(last.heading, "family_first"):
            return [last, first]
        self._by_script = True
        return [first, *self._headed("particle")[:1], last, *self._headed("second_last")[:1]]

    def _completed(self, column: Column, is_last: bool, liked: list[Column]) -> list[Column]:
        """A heading may be merged over two columns, or the other's may be unknown."""
        others = [c for c in self.unknown if c.filled > 0.5 and not c.is_category]
        single, is_name = not _whole(column), column.meaning == "name"
        for other in others if is_name else ():
            shares_heading = abs(other.at - column.at) == 1 and not other.heading
            firsts_there = _given(other) >= 0.5 > _given(column)
            completes = (single and other.at > column.at) or firsts_there
            if shares_heading and completes and other.share(str.islower) < 0.5:
                return self._two(sorted((column, other), key=self.columns.index), merged=True)
        others = [c for c in others if c.filled >= 0.8] + (liked if is_name else [])
        firsts = [other for other in others if _given(other) >= 0.5 and not _whole(other)]
        if is_last and len(firsts) == 1:
            self._note("took column {columns} as first names", firsts, [])
            return self._pair(firsts[0], column)
        surnames = is_last or (is_name and _given(column) < 0.2 and _family(column))
        rivals = [c for c in others if abs(c.at - column.at) == 1] if is_last else firsts
        if surnames and single and rivals:
            raise _doubt(self.table, sorted([column, *rivals], key=self.columns.index))
        lasts = [c for c in others if c.at == column.at + 1 and c.values[2:] and not _whole(c)]
        if single and lasts and not is_last:
            self._note("did not take column {columns} as last names", lasts, [column, *lasts])
        return [column]

    def _by_values(self, found: list[Column]) -> list[Column]:
        if not found:
            empty = [column for column in self.columns if is_name_heading(column.heading)]
            used = [column for column in self.columns if column.cells]
            leading = [column for column in used if column.is_worded and not column.at]
            found = empty[:1] or leading or used or self.columns[:1]
        # A few remarks beside a list are no second list.
        found = [c for c in found if c.filled >= 0.8 or _given(c) >= 0.5] or found
        people = [
            c for c in found if _whole(c) and not c.is_category and c.share(names.is_phrase) <= 0.5
        ]
        named = [column for column in found if column.share(names.has_given_name) >= 0.4]
        # Whole names need no other column; "José María" beside "García López" does.
        if found[1:] and len(people) == 1 and people == named and not _are_first_names(people[0]):
            self._note("took column {columns} as the names", people, [])
            return people
        if len(found) == 2:
            left, right = found
            if not self.table.headed or _are_east_asian_parts(left, right):
                return self._two(found)
            # An unknown heading may be merged over both, or be a title in a gradebook's corner.
            if right.at == left.at + 1 and not right.heading and any(map(_given, found)):
                return self._two(found, merged=True)
        if found[1:]:
            raise _doubt(self.table, found)
        return found

    def _two(self, pair: list[Column], merged: bool = False) -> list[Column]:
        """Two columns that no heading tells apart are joined only on evidence."""
        left, right = pair
        if not _are_east_asian_parts(left, right) and not self._are_one_name(pair, merged):
            raise _doubt(self.table, pair)
        if left.share(names.is_east_asian) <= 0.5 and self._family_is_first(left, right, merged):
            self.account.guessed |= not merged
            pair.reverse()
        self._note("took columns {columns} as the parts of a name, in that order", pair, pair[::-1])
        return pair

    def _family_is_first(self, left: Column, right: Column, merged: bool) -> bool:
        """Unless the names say otherwise, it is under a `merged` heading, and is not under none."""
        on_left, on_right = _given(left), _given(right)
        if merged:
            return on_right >= on_left
        if on_right <= 2 * on_left or left.share(names.is_surely_given_name):
            return False
        return self.account.by_version(on_right >= (0.5 if on_left else 0.2), on_right >= 0.5)

    def _are_one_name(self, pair: list[Column], merged: bool) -> bool:
        left, right = pair
        rows = [row for row in self.table.rows if row[left.at] or row[right.at]]
        rows = [
            r for r in rows if not r.lone or not (names.is_whole(r.text) or WORDS.is_title(r.text))
        ]
        paired = sum(bool(row[left.at] and row[right.at]) for row in rows) >= 0.75 * len(rows)
        # A pupil may have several rows, which must not make the names seem a few groups.
        each = self.table.only([*{(row[left.at], row[right.at]): row for row in rows}.values()])
        columns = [column for column in each.columns if column.at in (left.at, right.at)]
        # A third column, such as a level or an ID, shows that each row is about one pupil.
        one_each = merged or any(c.filled >= 0.8 for c in self.columns if c not in pair)
        if all(map(_whole, pair)):
            fits = _are_first_names(max(pair, key=_given))
        else:
            fits = one_each or any(map(_given, pair)) or _family(left) != _family(right)
        if not paired or not fits or _all_given(pair):
            return False
        complete = any(_whole(c) and _given(c) > 0.3 and not _are_first_names(c) for c in pair)
        apart = complete or right.at != left.at + 1 or any(c.is_category for c in columns)
        few_values = any(4 <= 2 * len({*c.values}) <= len(c.values) for c in pair)
        return not self.account.by_version(apart, few_values and not one_each)


def _are_first_names(column: Column) -> bool:
    return column.share(lambda cell: names.given_share(cell.split()) == 1) >= 0.5
