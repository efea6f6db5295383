"""What the reading of a class list tells the user."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from mazeprint.messages import Clause, Fragment, Message
from mazeprint.readers.tables.table import Row
from mazeprint.results import LeftOut


@dataclass
class Account:
    needs_evidence: bool
    """False for a book file from before this was asked of surnames and of repeated names."""
    left_out: list[LeftOut] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    guessed: bool = False
    """Whether a row or a part of a name was left out or moved only for how it looks."""
    bracketed: bool = False
    """Whether what was typed after the names was in brackets."""

    def leave_out(self, rows: Iterable[Row], reason: str, /, **values: object) -> None:
        words = str(Clause(reason, **values))
        self.left_out += [LeftOut(row.number, row.text, words) for row in rows]

    def note(self, cause: str, /, *remedies: str | Fragment, **values: Any) -> None:
        self.notes.append(Message(cause, *remedies, **values))
