"""The sheet of a file that lists the class, and its hidden rows."""

from mazeprint.errors import in_ranges
from mazeprint.messages import listed
from mazeprint.readers.files.hidden_rows import hidden_rows
from mazeprint.readers.files.tables import Sheet, chosen_sheet, read_sheets
from mazeprint.readers.options.settings import Settings
from mazeprint.readers.rosters.header import HEADER_WITHIN, header_at, names_people
from mazeprint.readers.rosters.names import given_share
from mazeprint.readers.rosters.rows import Account, numbered
from mazeprint.readers.rosters.titles import heads_others
from mazeprint.readers.rosters.vocabulary import is_name_heading, is_surely_heading


def sheet_of(data: bytes, settings: Settings, account: Account) -> tuple[Sheet, bool]:
    """And whether it is one of several."""
    sheets = read_sheets(data, settings.encoding, _is_heading, account.notes)
    return chosen_sheet(sheets, settings.sheet, "--sheet", _lists_pupils), len(sheets) > 1


def _is_heading(cell: str) -> bool:
    return is_name_heading(cell) or is_surely_heading(cell)


def _lists_pupils(sheet: Sheet) -> bool:
    rows = numbered(sheet.rows[: 2 * HEADER_WITHIN])
    at = header_at(rows, set())
    named = at is not None and names_people(rows[at])
    given = given_share([row.filled[0] for row in rows]) > 0.5
    return (named or given) and not heads_others(sheet.name)


def note_hidden_rows(data: bytes, sheet: Sheet, taken: set[int], account: Account) -> None:
    hidden = hidden_rows(data, sheet.name) if sheet.name else set()
    if taken & hidden and taken - hidden:
        rows = listed(in_ranges(taken & hidden), "and")
        account.notes.append(
            f"the pupils of hidden or filtered rows are read too: {rows}. "
            f"For only those that show, give --rows {','.join(in_ranges(taken - hidden))}."
        )
