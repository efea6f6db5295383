"""A class list as pupils, from whatever a school's system exported or a teacher typed.

`_roster` takes these steps, each of which has a module:

1. sheets: which sheet lists the class.
2. typed: its rows and cells, with what was typed by hand parted into both (layout, remarks).
3. body: the headings, and the rows that belong under them (header).
4. columns: which columns are names, in one list or several side by side (evidence).
5. entries: the name that each row would give.
6. sifting: which rows are not pupils (records, summaries, edges).
7. levels: which column holds maze levels.

Every step may judge a piece of text with vocabulary, names and titles.
"""

from dataclasses import replace

from mazeprint import limits
from mazeprint.errors import InputError, located
from mazeprint.readers.files.source import Source
from mazeprint.readers.options import values
from mazeprint.readers.options.settings import Settings
from mazeprint.readers.rosters.body import table_of
from mazeprint.readers.rosters.columns import listings_of
from mazeprint.readers.rosters.entries import entries_of
from mazeprint.readers.rosters.levels import asked_level_column, level_column, level_of
from mazeprint.readers.rosters.names import checked
from mazeprint.readers.rosters.rows import Account, Entry
from mazeprint.readers.rosters.sheets import note_hidden_rows, sheet_of
from mazeprint.readers.rosters.sifting import sifted
from mazeprint.readers.rosters.typed import rows_of
from mazeprint.readers.rosters.vocabulary import key
from mazeprint.results import Pupil, Roster
from mazeprint.versions import DOUBTFUL_LISTS_REFUSED

__all__ = ["Pupil", "read_roster"]

_MOST_ROWS_A_PUPIL = 4  # an export may have a row for each contact or course


def read_roster(file: Source, settings: Settings, level_given: bool = False) -> Roster:
    """`level_given` is whether --level was, which settles a column that may be a school year."""
    data, account = file.read(), Account()
    with located(str(file)):
        if (
            DOUBTFUL_LISTS_REFUSED.holds_in(settings.version)
            or settings.rows
            or settings.side_by_side
        ):
            return _roster(data, settings, level_given, account)
        # A version 1 book file's list is corrected where it was surely misread, and no further.
        try:
            roster = _roster(data, settings, level_given, account)
        except InputError as error:
            if released := _as_released(data, settings, f"A version 2 file would stop: {error}"):
                return released
            raise
        difference = "mazeprint roster shows how a version 2 file would read it."
        released = _as_released(data, settings, difference) if account.guessed else None
        return released if released and released.pupils != roster.pupils else roster


def _as_released(data: bytes, settings: Settings, difference: str) -> Roster | None:
    from mazeprint.readers.rosters import version_1

    if roster := version_1.released_roster(data, settings):
        note = f"This is read as release 1 did, since the book file is version 1. {difference}"
        return replace(roster, notes=(note,))
    return None


def _roster(data: bytes, settings: Settings, level_given: bool, account: Account) -> Roster:
    asked = {key(name) for name in settings.name_column if name[1:] and not name.isdigit()}
    sheet, is_one_of_several = sheet_of(data, settings, account)
    rows = rows_of(sheet, asked, settings, account)
    _check_count(len(rows), _MOST_ROWS_A_PUPIL * limits.PUPILS)
    table = table_of(rows, asked, settings.rows, account)
    listings = listings_of(table, settings, account)
    pupils: list[Pupil] = []
    level_columns = []
    taken: set[int] = set()
    for listing in listings:
        entries = entries_of(table, listing, account)
        entries = sifted(entries, table, listing.names, bool(settings.rows), account)
        own = table.only([entry.row for entry in entries])
        if settings.level_column:
            column = asked_level_column(table, listing.columns, settings.level_column)
        else:
            column = level_column(own, listing.columns, listing.names, level_given, account)
        pupils += [_pupil(entry, column) for entry in entries]
        taken |= {entry.row.number for entry in entries}
        level_columns += [own.label(column)] if column is not None else []
    _check_count(len(pupils), limits.PUPILS)
    if not settings.rows:
        note_hidden_rows(data, sheet, taken, account)
    name_columns = tuple(table.label(column) for listing in listings for column in listing.names)
    return Roster(
        pupils=tuple(pupils),
        left_out=tuple(sorted(set(account.left_out))),
        name_columns=name_columns if len(table.columns) > 1 or table.headed else (),
        level_column=" and ".join(level_columns) or None,
        sheet=sheet.name if is_one_of_several else None,
        notes=tuple(note[0].upper() + note[1:] for note in dict.fromkeys(account.notes)),
    )


def _check_count(count: int, most: int) -> None:
    if not count:
        raise InputError("no pupils were found. Put one name on each line.")
    if count > most:
        raise InputError(f"this is over the limit of {limits.PUPILS:,} pupils. Split the list.")


def _pupil(entry: Entry, level: int | None) -> Pupil:
    with located(f"row {entry.row.number}"):
        name = values.line(checked(entry.name), values.Origin())
        try:
            return Pupil(name, None if level is None else level_of(entry.row[level]))
        except InputError as error:
            raise InputError(
                f"{error} If these are no maze levels, give --level-column none."
            ) from None
