"""A class list's rows and columns, and the account of what was made of them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from mazeprint.lettering.characters import clean
from mazeprint.messages import listed
from mazeprint.readers.files.tables import column_named, shown_column
from mazeprint.readers.rosters.vocabulary import meaning
from mazeprint.results import LeftOut


@dataclass(eq=False)
class Row:
    number: int
    cells: list[str]
    apart: bool = False
    """Whether an empty row is above it."""
    bracketed: bool = False
    """Whether its last cell was typed in brackets after the name."""

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @cached_property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def lone(self) -> bool:
        """Whether just one cell is filled."""
        return len(self.filled) == 1

    @property
    def text(self) -> str:
        return ", ".join(self.filled)


def numbered(rows: list[list[str]]) -> list[Row]:
    """The rows that are not empty, with their cells cleaned."""
    found: list[Row] = []
    for number, cells in enumerate(rows, 1):
        if any(cells) and (row := Row(number, [clean(cell) for cell in cells])).filled:
            row.apart = bool(found) and found[-1].number < number - 1
            found.append(row)
    return found


@dataclass(eq=False)
class Entry:
    """A row with the name that it would give."""

    row: Row
    name: str
    marked: bool
    """Whether it had a number or a bullet."""


Verdicts = Iterator[tuple[Entry, str]]
"""Rows that are not pupils, each with the reason."""


@dataclass
class Account:
    """What each step tells the user."""

    left_out: list[LeftOut] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    guessed: bool = False
    """Whether a row or a part of a name was left out or moved only for how it looks."""

    def leave_out(self, rows: Iterable[Row], reason: str) -> None:
        self.left_out += [LeftOut(row.number, row.text, reason) for row in rows]


def share(test: Callable[[str], object], cells: Sequence[str]) -> float:
    return sum(bool(test(cell)) for cell in cells) / max(1, len(cells))


class Table:
    def __init__(self, header: Row | None, rows: list[Row]) -> None:
        self.headed, self.header, self.rows = bool(header), header or Row(0, []), rows
        self.columns = range(max(len(row.cells) for row in (self.header, *rows)))
        self._cells: list[list[str]] = [[] for _ in self.columns]
        for row in rows:
            for column, cell in enumerate(row.cells):
                if cell:
                    self._cells[column].append(cell)

    def cells(self, column: int) -> list[str]:
        """Those that are filled."""
        return self._cells[column] if column in self.columns else []

    def only(self, rows: list[Row]) -> "Table":
        return Table(self.header if self.headed else None, rows)

    def headed_as(self, *kinds: str) -> list[int]:
        return [c for c in self.columns if self.cells(c) and meaning(self.header[c]) in kinds]

    def _sample(self, column: int) -> str:
        return self.header[column] or "".join(self.cells(column)[:1])

    def label(self, column: int) -> str:
        return shown_column(column, self._sample(column))

    def shown(self, columns: Sequence[int], conjunction: str = "or") -> str:
        return str(listed(map(self.label, columns[:30]), conjunction))

    def named(self, name: str) -> int:
        return column_named(name, self.header.cells, [self._sample(c) for c in self.columns])
