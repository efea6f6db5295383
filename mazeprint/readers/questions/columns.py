"""Which columns hold the question, the right answer and the others."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.messages import listed
from mazeprint.readers.files.tables import column_named, has_letters, shown_column
from mazeprint.readers.lists.columns import cells_in, columns_in
from mazeprint.readers.questions.header import Row, header_and_body, is_half_known, is_header
from mazeprint.readers.questions.vocabulary import meanings, side

_ASKING, _ANSWERING = ("question", "front"), ("place", "right", "answer", "back")
_REMEDY = "Give --question-columns: the question, the right answer, then any wrong ones."


class Table(NamedTuple):
    header: list[str]
    rows: list[Row]
    question: int
    right: int
    others: list[int]
    are_options: bool
    """Whether the right answer is among the others, and its column may only say which."""


def is_serial(numbers: Sequence[int]) -> bool:
    """In any order, and perhaps with a few gaps."""
    different = len(set(numbers))
    return different > 2 and max(numbers) - min(numbers) < 1.5 * different and min(numbers) < 1000


def table_of(rows: list[Row], named: Sequence[str], notes: list[str]) -> Table:
    header, body = header_and_body(rows, named, notes)
    columns = _Columns(header, body)
    if named:
        return columns.as_named(named)
    is_known = is_header(header) or is_half_known(header)
    return columns.by_headings(notes) if is_known else columns.by_contents(notes)


class _Columns:
    def __init__(self, header: list[str], rows: list[Row]) -> None:
        self.rows = rows
        self.wide = [row.cells for row in rows if row.filled[1:]]
        self.used = columns_in(self.wide)
        width = max(map(len, [header, *self.wide]))
        self.header = header + [""] * (width - len(header))
        self.kinds = meanings(self.header)
        self.samples = ["".join(cells_in([header, *self.wide[:50]], c)[:1]) for c in range(width)]

    def _of(self, *kinds: str) -> list[int]:
        return [column for column, kind in enumerate(self.kinds) if kind in kinds]

    def _of_first(self, kinds: Sequence[str]) -> list[int]:
        """The columns of the first of these kinds that has any."""
        return next(filter(None, map(self._of, kinds)), [])

    def _shown(self, columns: Sequence[int], conjunction: str = "or") -> str:
        return str(listed((shown_column(c, self.samples[c]) for c in columns[:30]), conjunction))

    def _is_numbering(self, column: int) -> bool:
        cells = cells_in(self.wide, column)
        found = [re.fullmatch(r"[Q#(]? ?(\d{1,4})[.)]?", cell) for cell in cells]
        return all(found) and is_serial([int(number[1]) for number in found if number])

    def as_named(self, named: Sequence[str]) -> Table:
        columns = [column_named(name, self.header, self.samples) for name in named]
        if len(set(columns)) < max(2, len(columns)):
            raise InputError(f"two or more different columns are needed. {_REMEDY}")
        question, right, *others = columns
        options = [] if self.kinds[right] == "option" else self._of("option")
        others = others or options
        are_options = bool({*others} & {*options}) or self._holds_letters(right, others)
        return Table(self.header, self.rows, question, right, sorted(others), are_options)

    def by_headings(self, notes: list[str]) -> Table:
        spare = [c for c in self.used if not self.kinds[c] and not self._is_numbering(c)]
        sides = [c for c, heading in enumerate(self.header) if side(heading)]
        spare = sides or spare
        asking = self._of_first(_ASKING)
        asking = [c for c in asking if not self._is_numbering(c)] or asking
        answering = self._of_first(_ANSWERING)
        if not asking and not answering and len(spare) == 2:
            asking, answering = spare[:1], spare[1:]
        question = self._one("question", asking or spare)
        options = self._of("option")
        if options and not answering:
            raise InputError(
                f"no column says which option is right. Add one headed Correct. {_REMEDY}"
            )
        fronts = [c for c in self._of("front") if c != question]
        spare = fronts or [c for c in spare if c != question]
        right = self._one("right answer", answering or spare)
        if not (options or self._of("wrong")):
            unknown = [c for c in spare if c != right]
            options = unknown if self._says_which(right, unknown) else []
        others = options or self._of("wrong")
        # One heading may stand over several columns.
        for column in self.used:
            if not self.header[column] and column - 1 in others:
                others = sorted([*others, column])
        read = {question, right, *others, *self._of("number")}
        if left := [c for c in self.used if c not in read and not self._is_numbering(c)]:
            notes.append(
                f"left out column {self._shown(left, 'and')}. To choose, give --question-columns."
            )
        return Table(self.header, self.rows, question, right, others, bool(options))

    def _one(self, what: str, columns: list[int]) -> int:
        if len(columns) == 1:
            return columns[0]
        if not (columns or self.used):
            raise InputError("there are no questions under the headings. Add some.")
        raise self._unsure(what, columns or self.used)

    def _unsure(self, what: str, columns: list[int]) -> InputError:
        return InputError(f"the {what} could be in column {self._shown(columns)}. {_REMEDY}")

    def _holds_letters(self, column: int, options: list[int]) -> bool:
        def is_lettered(c: int) -> bool:
            return all(re.fullmatch("[A-Ha-h]", cell) for cell in cells_in(self.wide, c))

        return len(options) > 1 and is_lettered(column) and not all(map(is_lettered, options))

    def by_contents(self, notes: list[str]) -> Table:
        columns = self.used
        if columns[2:] and self._is_numbering(columns[0]):
            if all(cell.isdigit() for cell in cells_in(self.wide, columns[1])):
                raise self._unsure("question", columns[:2])
            notes.append(f"took column {columns[0] + 1} as the questions' numbers.")
            columns = columns[1:]
        if len(columns) < 2:
            raise InputError("this has no answers. Put each beside its question.")
        question, right, *others = columns
        if not others:
            return Table(self.header, self.rows, question, right, [], False)
        if 2 * len(set(cells_in(self.wide, question))) <= len(self.wide):  # a topic, perhaps
            raise self._unsure("question", [question, right])
        if others[1:] and self._says_which(others[-1], columns[1:-1]):
            right, others = others[-1], columns[1:-1]
        are_options = self._says_which(right, others)
        like = others[0] if are_options else right
        if odd := [c for c in others if c - 1 not in columns or self._is_unlike(c, like)]:
            raise InputError(f"column {self._shown(odd)} may not hold answers. {_REMEDY}")
        role = "saying which option is right" if are_options else "the right answer"
        notes.append(
            f"took column {right + 1} as {role}, and {self._shown(others, 'and')} as choices."
        )
        return Table(self.header, self.rows, question, right, others, are_options)

    def _says_which(self, column: int, options: list[int]) -> bool:
        rows = [Row(0, cells) for cells in self.wide]
        repeats = all(row.cell(column) in map(row.cell, options) for row in rows)
        numbered = set(cells_in(self.wide, column)) <= {str(n + 1) for n in range(len(options))}
        worded = any(has_letters(row.cell(c)) for row in rows for c in options[:1])
        return len(options) > 1 and (
            repeats or (numbered and worded) or self._holds_letters(column, options)
        )

    def _is_unlike(self, column: int, right: int) -> bool:
        """As points, a topic or an explanation would be."""
        cells, answers = cells_in(self.wide, column), cells_in(self.wide, right)
        few = len(set(cells)) <= min(4, len(cells) // 2, len(set(answers)) // 2)
        worded = [sum(map(has_letters, each)) / max(1, len(each)) for each in (cells, answers)]
        pieces = [piece for cell in cells for piece in re.split("[,;|\n]", cell)]
        size = [sum(map(len, each)) / max(1, len(each)) for each in (pieces, answers)]
        return few or abs(worded[0] - worded[1]) > 0.8 or size[0] > 2 * size[1] + 10
