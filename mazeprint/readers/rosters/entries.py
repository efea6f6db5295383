"""The rows of one list, each with the name that it would give, while those of pupils are sifted."""

from collections.abc import Iterable
from dataclasses import dataclass

from mazeprint.readers.files.delimited import unquoted
from mazeprint.readers.files.markers import unmarked
from mazeprint.readers.rosters import names
from mazeprint.readers.rosters.account import Account
from mazeprint.readers.rosters.columns import Listing
from mazeprint.readers.rosters.remarks import without_asides
from mazeprint.readers.tables.table import Row, Table


@dataclass(eq=False)
class Entry:
    row: Row
    name: str
    marked: bool
    """Whether it had a number or a bullet."""


def _unquoted(cells: list[str]) -> list[str]:
    """Some programs quote a name twice, or put every one in single quotation marks."""
    if all(cell[0] == cell[-1] == "'" for cell in cells if cell):
        return [cell[1:-1] for cell in cells]
    return [*map(unquoted, cells)]


class Entries:
    def __init__(self, table: Table, listing: Listing, account: Account) -> None:
        rows = table.rows
        if len(listing.columns) < table.width:  # the cells of a list beside it say nothing of it
            span = listing.columns
            own = ((r, [""] * span.start + r.cells[span.start : span.stop]) for r in rows)
            rows = [Row(row.number, cells, row.apart) for row, cells in own if any(cells)]
        gaps = listing.stand_ins
        written = [_unquoted([r[c] or r[gaps.get(c, c)] for r in rows]) for c in listing.names]
        bare = [unmarked(cells, initials=True) for cells in written]
        texts = []
        for parts in zip(*bare, strict=True):
            east = listing.by_script and all(names.is_east_asian(part) for part in parts if part)
            texts.append(names.joined(parts[::-1] if east else parts))
        self.all: list[Entry] = []
        for at, text in enumerate(without_asides(texts, account)):
            marked = any(a[at] != b[at] for a, b in zip(written, bare, strict=True))
            self.all.append(Entry(rows[at], text if written[1:] else names.turned(text), marked))
        self.kept, self.table = self.all, table.only(rows)
        """Those that may still be pupils, and their rows."""
        self.names, self.account = listing.names, account

    def keep(self, entries: list[Entry]) -> None:
        if len(entries) < len(self.kept):
            self.kept, self.table = entries, self.table.only([entry.row for entry in entries])

    def drop(self, entries: Iterable[Entry], reason: str, /, **values: object) -> None:
        out = set(entries)
        self.account.leave_out((entry.row for entry in out), reason, **values)
        self.keep([entry for entry in self.kept if entry not in out])

    def drop_some(self, entries: Iterable[Entry], reason: str, /, **values: object) -> None:
        """What every row has is how this list is written, and no reason to leave one out."""
        if len(out := list(entries)) < len(self.kept):
            self.drop(out, reason, **values)
