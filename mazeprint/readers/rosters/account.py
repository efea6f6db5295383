"""What the reading of a class list tells the user."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from mazeprint.messages import Clause, Fragment, Message
from mazeprint.readers.tables.table import Row, read_as_before
from mazeprint.results import LeftOut
from mazeprint.versions import COLUMNS_NEED_EVIDENCE


@dataclass
class Account:
    version: int
    """Of the book file."""
    left_out: list[LeftOut] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    guessed: bool = False
    """Whether a row or a part of a name was left out or moved only for how it looks."""
    bracketed: bool = False
    """Whether what was typed after the names was in brackets."""

    def by_version(self, now: bool, before: bool) -> bool:
        """Of two verdicts, the one that holds since columns need evidence, or the earlier one."""
        if COLUMNS_NEED_EVIDENCE.holds_in(self.version):
            return now
        if before != now:
            self.notes.append(read_as_before(COLUMNS_NEED_EVIDENCE))
        return before

    def leave_out(self, rows: Iterable[Row], reason: str, /, **values: object) -> None:
        words = str(Clause(reason, **values))
        self.left_out += [LeftOut(row.number, row.text, words) for row in rows]

    def note(self, cause: str, /, *remedies: str | Fragment, **values: Any) -> None:
        self.notes.append(Message(cause, *remedies, **values))
