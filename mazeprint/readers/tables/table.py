"""Rows under their headings, and each column described by its values."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from mazeprint.errors import InputError, quoted
from mazeprint.lettering.characters import clean
from mazeprint.messages import Fragment, Listed, Message, listed
from mazeprint.readers.files.cells import Rows
from mazeprint.readers.files.evidence import share
from mazeprint.readers.files.markers import unmarked
from mazeprint.readers.tables.vocabulary import EAST_ASIAN, has_letters, key
from mazeprint.versions import Change

_SAMPLE = 500
_SHOWN_ROWS, _SHOWN_COLUMNS = 6, 30
_FORMS = re.compile(
    r"(?P<address>\S+@\S+)|(?P<share>[\d.,]+ ?%)|(?P<number>[-+−]?\d+([.,]\d+)*)"
    r"|(?P<figures>\W?\d.*|\w{3} \d.*)|(?P<words>.*)",
    re.DOTALL,
)


@dataclass(eq=False)
class Row:
    number: int
    cells: list[str]
    apart: bool = False
    """Whether an empty row is above it."""

    def __post_init__(self) -> None:
        self.filled = [cell for cell in self.cells if cell]

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if 0 <= column < len(self.cells) else ""

    @property
    def lone(self) -> bool:
        """Whether just one cell is filled."""
        return len(self.filled) == 1

    @property
    def text(self) -> str:
        return ", ".join(self.filled)


def numbered(rows: Rows, tidy: Callable[[str], str] = clean) -> list[Row]:
    """The rows that are not empty."""
    found: list[Row] = []
    for number, cells in enumerate(rows, 1):
        if any(cells) and (row := Row(number, [cell and tidy(cell) for cell in cells])).filled:
            row.apart = bool(found) and found[-1].number < number - 1
            found.append(row)
    return found


def form_of(cell: str) -> str:
    """An address, a share, a number, other figures such as a date, or words."""
    found = _FORMS.fullmatch(cell[:80])
    return str(found and found.lastgroup)


def is_serial(numbers: Sequence[int]) -> bool:
    """In any order, and perhaps with a few gaps."""
    different = len(set(numbers))
    return different > 2 and max(numbers) - min(numbers) < 1.5 * different and min(numbers) < 1000


class Column:
    def __init__(self, at: int, heading: str, meaning: str) -> None:
        self.at, self.heading, self.meaning = at, heading, meaning
        self.cells: list[str] = []
        """All that are filled."""
        self.values: list[str] = []
        """Those of the rows that describe it, which titles and remarks do not."""
        self.filled = 0.0
        """The share of those rows that have a value."""

    def __str__(self) -> str:
        sample = self.heading or "".join((self.values or self.cells)[:1])
        return f"{self.at + 1} ({quoted(sample)})"

    @cached_property
    def bare(self) -> list[str]:
        """Its first values, without the numbers or bullets before them."""
        return [text for text in unmarked(self.values[:_SAMPLE], initials=True) if text]

    def share(self, test: Callable[[str], object]) -> float:
        return share(test, self.bare)

    @property
    def words(self) -> float:
        """In a value, on average."""
        return sum(len(text.split()) for text in self.bare) / max(1, len(self.bare))

    @property
    def script(self) -> str:
        """That of most values. Empty if most have no letters."""
        letters = (next(filter(str.isalpha, text), "") for text in self.values[:_SAMPLE])
        scripts = Counter(
            "CJK" if EAST_ASIAN.match(c) else c and unicodedata.name(c, "?").split()[0]
            for c in letters
        )
        return max(scripts, key=scripts.__getitem__, default="")

    @property
    def is_category(self) -> bool:
        """A few values that repeat, as groups, levels and topics do."""
        counts, total = Counter(self.values), len(self.values)
        repeated = sum(count > 1 for count in counts.values())
        few = len(counts) <= (0.7 if repeated > 1 else 0.5) * total
        return total > 2 and few and len(counts) <= max(12, total / 8)

    @property
    def is_numbering(self) -> bool:
        found = [re.fullmatch(r"[Q#(]? ?(\d{1,4})[.)]?", value) for value in self.values]
        numbers = [int(number[1]) for number in found if number]
        return all(found) and is_serial(numbers) and not self.is_category

    @property
    def is_worded(self) -> bool:
        return self.share(has_letters) > 0.5


class ColumnDoubt(InputError):
    """Its message's option names columns, which the user may choose by looking at `rows`."""

    rows: Rows


class Table:
    def __init__(self, header: Row | None, rows: list[Row], meaning: Callable[[str], str]) -> None:
        self.headed, self.header, self.rows = bool(header), header or Row(0, []), rows
        self._meaning = meaning

    @cached_property
    def body(self) -> list[Row]:
        """The rows that describe the columns."""
        wide = [row for row in self.rows if not row.lone]
        return wide if 2 * len(wide) > len(self.rows) else self.rows

    @cached_property
    def columns(self) -> list[Column]:
        headings = map(self.header.__getitem__, range(self.width))
        columns = [Column(at, h, h and self._meaning(h)) for at, h in enumerate(headings)]
        body = set(self.body)
        for row in self.rows:
            for column, cell in zip(columns, row.cells, strict=False):
                if cell:
                    column.cells.append(cell)
                    if row in body:
                        column.values.append(cell)
        for column in columns:
            column.filled = len(column.values) / max(1, len(body))
        return columns

    @cached_property
    def width(self) -> int:
        return max(1, *(len(row.cells) for row in (self.header, *self.rows)))

    def only(self, rows: list[Row]) -> "Table":
        return Table(self.header if self.headed else None, rows, self._meaning)

    def headed_as(self, *kinds: str) -> list[Column]:
        return [column for column in self.columns if column.cells and column.meaning in kinds]

    def first_headed_as(self, *kinds: str) -> list[Column]:
        """The columns of the first of `kinds` that has any."""
        return next(filter(None, map(self.headed_as, kinds)), [])

    def named(self, name: str, option: str) -> Column:
        """By its heading, number or letter."""
        found = [c for c in self.columns if c.heading and key(c.heading) == key(name)]
        found += [c for c in self.columns if name.upper() in (str(c.at + 1), chr(65 + c.at % 26))]
        if not found:
            raise self.doubt(
                "there is no column {name}",
                "use {columns}",
                option=option,
                name=quoted(name),
                columns=shown(self.columns),
            )
        return found[0]

    def doubt(self, cause: str, /, *remedies: str | Fragment, **values: object) -> ColumnDoubt:
        """It takes what an InputError takes, which must include the `option`."""
        error = ColumnDoubt(cause, *remedies, **values)
        rows = [self.header, *self.body] if self.headed else self.body
        width = min(self.width, _SHOWN_COLUMNS)
        error.rows = [[row[at][:80] for at in range(width)] for row in rows[:_SHOWN_ROWS]]
        return error


def read_as_before(change: Change) -> Message:
    """The note for an older book file, whose list this change would have read otherwise."""
    return Message(
        "this is read as it always was, but a book file of version {version} would read it "
        "differently, or ask how to",
        "check that it gives what you meant",
        version=change.since,
    )


def shown(columns: Iterable[Column], conjunction: str = "or") -> Listed:
    return listed([*map(str, [*columns][:_SHOWN_COLUMNS])], conjunction)
