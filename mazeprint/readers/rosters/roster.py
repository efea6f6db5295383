"""A class list as pupils, from whatever a school's system exported or a teacher typed.

`_roster` takes these steps, each of which has a module:

1. typed: the rows and cells, with what was typed by hand parted into both (layout, remarks).
2. body: the headings, and the rows that belong under them.
3. columns: which columns are names, in one list or several side by side.
4. entries: the name that each row would give.
5. sifting: which rows are not pupils (records, edges).
6. levels: which column holds maze levels.
"""

from dataclasses import replace

from mazeprint import limits
from mazeprint.errors import InputError, in_ranges, located
from mazeprint.messages import Clause, Give, Message, listed
from mazeprint.readers.files.cells import Contents, Rows
from mazeprint.readers.files.source import Source
from mazeprint.readers.options import values
from mazeprint.readers.rosters import levels, names
from mazeprint.readers.rosters.account import Account
from mazeprint.readers.rosters.body import table_of
from mazeprint.readers.rosters.choices import RosterChoices
from mazeprint.readers.rosters.columns import listings_of
from mazeprint.readers.rosters.entries import Entries, Entry
from mazeprint.readers.rosters.sifting import sift
from mazeprint.readers.rosters.typed import rows_of
from mazeprint.readers.rosters.vocabulary import (
    WORDS,
    heads_others,
    is_name_heading,
    is_surely_heading,
)
from mazeprint.readers.tables.sheets import check_count, chosen_sheet, is_headed, read_sheets
from mazeprint.readers.tables.table import Column
from mazeprint.results import Pupil, Roster
from mazeprint.versions import DOUBTFUL_LISTS_REFUSED


def read_roster(file: Source, choices: RosterChoices, level_given: bool = False) -> Roster:
    """`level_given` is whether --level was, which settles a column that may be a school year."""
    data, account = file.read(), Account(choices.version)
    with located(str(file)):
        settled = choices.rows or choices.side_by_side
        if settled or DOUBTFUL_LISTS_REFUSED.holds_in(choices.version):
            return _roster(data, choices, level_given, account)
        # A version 1 book file's list is corrected where it was surely misread, and no further.
        try:
            roster = _roster(data, choices, level_given, account)
        except InputError as error:
            difference = Clause("a version 2 file would stop: {error}", error=error.message)
            if released := _as_released(data, choices, difference):
                return released
            raise
        difference = Clause("run mazeprint roster to see how a version 2 file would read it")
        released = _as_released(data, choices, difference) if account.guessed else None
        return released if released and released.pupils != roster.pupils else roster


def _as_released(data: bytes, choices: RosterChoices, difference: Clause) -> Roster | None:
    from mazeprint.readers.rosters import version_1

    if roster := version_1.released_roster(data, choices):
        cause = "this is read as release 1 did, since the book file is version 1"
        return replace(roster, notes=(Message(cause, difference),))
    return None


def _roster(data: bytes, choices: RosterChoices, level_given: bool, account: Account) -> Roster:
    sheets = read_sheets(data, choices.encoding, _is_heading, account.notes)
    sheet = chosen_sheet(sheets, choices.sheet, "sheet", _lists_pupils, account.notes)
    _check_size(sheet.rows)
    rows = rows_of(sheet, choices, account)
    _check_size([row.cells for row in rows])
    table = table_of(rows, choices, account)
    listings = listings_of(table, choices, account)
    pupils, level_columns, taken = list[Pupil](), list[str](), set[int]()
    for listing in listings:
        entries = Entries(table, listing, account)
        sift(entries, bool(choices.rows))
        if choices.level_column:
            column = levels.asked_level_column(table, listing.columns, choices.level_column)
        else:
            column = levels.level_column(entries.table, listing.names, level_given, account)
        pupils += [_pupil(entry, column) for entry in entries.kept]
        taken |= {entry.row.number for entry in entries.kept}
        level_columns += [str(column)] if column else []
    _check_count(len(pupils))
    if taken & sheet.hidden and taken - sheet.hidden and not choices.rows:
        showing = Give("rows", ",".join(in_ranges(taken - sheet.hidden)))
        account.note(
            "the pupils of hidden or filtered rows are read too: {rows}",
            Clause("for only those that show, {give}", give=showing),
            rows=listed(in_ranges(taken & sheet.hidden), "and"),
        )
    name_columns = tuple(str(table.columns[at]) for listing in listings for at in listing.names)
    return Roster(
        pupils=tuple(pupils),
        left_out=tuple(sorted(set(account.left_out))),
        name_columns=name_columns if table.width > 1 or table.headed else (),
        level_column=" and ".join(level_columns) or None,
        sheet=sheet.name if sheets[1:] else None,
        notes=tuple(dict.fromkeys(account.notes)),
    )


def _is_heading(cell: str) -> bool:
    return is_name_heading(cell) or is_surely_heading(cell)


def _lists_pupils(sheet: Contents) -> bool:
    firsts = [next(filter(None, row)) for row in sheet.rows[:60] if any(row)]
    is_list = is_headed(sheet, WORDS) or names.given_share(firsts) > 0.5
    return is_list and not heads_others(sheet.name)


def _check_size(rows: Rows) -> None:
    """Before any is sifted, so there may be several rows for each pupil."""
    filled = [row for row in rows if any(row)]
    if not 0 < len(filled) <= limits.ROSTER_ROWS:
        _check_count(len(filled))
    if sum(sum(map(bool, row)) for row in filled[limits.PUPILS :]) > limits.SURPLUS_ROSTER_CELLS:
        raise InputError(
            "this has too many rows and columns for a class list",
            "split it",
            "delete the columns that are not needed",
        )


def _check_count(count: int) -> None:
    if not count:
        raise InputError("no pupils were found", "put one name on each line")
    check_count(count, limits.PUPILS, Clause("pupils"))


def _pupil(entry: Entry, column: Column | None) -> Pupil:
    with located(Clause("row {row}", row=entry.row.number)):
        name = values.line(names.checked(entry.name), values.Origin())
        try:
            return Pupil(name, levels.level_of(entry.row[column.at]) if column else None)
        except InputError as error:
            raise InputError(error.message, levels.NO_LEVELS) from None
