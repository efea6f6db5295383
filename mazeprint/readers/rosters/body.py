"""The headings of a class list, and the rows that belong under them."""

from collections.abc import Sequence

from mazeprint.errors import InputError, quoted
from mazeprint.messages import Give
from mazeprint.readers.files.evidence import share
from mazeprint.readers.rosters import names
from mazeprint.readers.rosters.account import Account
from mazeprint.readers.rosters.choices import RosterChoices
from mazeprint.readers.rosters.levels import level_or_none
from mazeprint.readers.rosters.vocabulary import (
    WORDS,
    heads_others,
    is_name_heading,
    is_surely_heading,
)
from mazeprint.readers.tables.headings import heading_row, stands_out
from mazeprint.readers.tables.table import Row, Table
from mazeprint.readers.tables.vocabulary import key, tokens


def table_of(rows: list[Row], choices: RosterChoices, account: Account) -> Table:
    at = _heading_row(rows, choices.name_column)
    if choices.rows:
        return _chosen_table(rows, at, choices.rows, account)
    if at is None:
        return Table(None, rows, WORDS.meaning)
    above, header, below = rows[:at], rows[at], rows[at + 1 :]
    if below and _is_lower_half(header, below[0]):
        header = _merged(header, below.pop(0))
    elif above and _is_lower_half(above[-1], header):
        header = _merged(above.pop(), header)
    if _runs_across(header, below):
        account.note("took the names along row {row}, one to a column", row=header.number)
        across = ([row[at] for row in (header, *below)] for at in range(len(header.cells)))
        header, *below = (Row(header.number, cells) for cells in across if any(cells))
    elif header.lone and not is_surely_heading(header.text):
        account.guessed = True
        account.leave_out([header], "it is taken as a heading")
    elif not any(map(WORDS.meaning, header.filled)):
        account.note("took row {row} as the headings", row=header.number)
    # Each page may begin as the first does, but for its number.
    heads = {names.without_digits(row.text) for row in above if not WORDS.is_entry(row.text)}
    again = {
        row for row in below if names.without_digits(row.text) in heads and row.text[-1].isdigit()
    }
    account.leave_out([*above, *again], "it is above the headings")
    below = [row for row in below if row not in again]
    return Table(header, _own_rows(header, below, account), WORDS.meaning)


def _heading_row(rows: list[Row], named: Sequence[str]) -> int | None:
    """Below any table of staff. The word in "Xola, easy" is a level, and no heading."""
    at = heading_row(rows, WORDS, named)
    if at and rows[at - 1].lone and heads_others(rows[at - 1].text):
        end = next((n for n in range(at + 1, len(rows)) if rows[n].apart or rows[n].lone), None)
        if end and (later := heading_row(rows[end:], WORDS, named)) is not None:
            return end + later
    is_pupil = at is not None and not named and any(map(level_or_none, rows[at].filled))
    return None if is_pupil and not any(map(WORDS.meaning, rows[at or 0].filled)) else at


def _is_lower_half(upper: Row, lower: Row) -> bool:
    """Of headings in two rows, as Name over Last and First."""
    parts = [at for at, cell in enumerate(lower.cells) if WORDS.meaning(cell) in ("first", "last")]
    return not upper.lone and len(parts) > 1 and not all(upper[at] for at in parts)


def _merged(upper: Row, lower: Row) -> Row:
    cells, over = [], ""
    for column in range(max(len(upper.cells), len(lower.cells))):
        over = upper[column] or over
        whose = over if WORDS.has(over, "adult") else ""
        cells.append(names.joined([whose, lower[column]]) if lower[column] else upper[column])
    return Row(lower.number, cells)


def _runs_across(header: Row, below: list[Row]) -> bool:
    first, *rest = header.filled
    people = rest[1:] and names.given_share(rest) >= 0.5 and not any(map(is_surely_heading, rest))
    down = names.given_share([row.filled[0] for row in below[:10]])
    return bool(people) and is_name_heading(first) and not down and len(below) < 10


def _chosen_table(
    rows: list[Row], first: int | None, chosen: Sequence[range], account: Account
) -> Table:
    """The `chosen` rows, under the nearest headings above them. They may begin at the `first`."""
    taken = [row for row in rows if any(row.number in span for span in chosen)]
    if not taken:
        raise InputError(
            "{--rows} names only empty rows", "choose rows up to {last}", last=rows[-1].number
        )
    if first is not None and rows[first] is taken[0]:
        taken.pop(0)
    above = rows[: rows.index(taken[0])] if taken else rows
    headers = [at for at, row in enumerate(above) if _heads_people(row)]
    at = max(headers, default=first if first is not None and first < len(above) else None)
    header = None if at is None else above[at]
    used = {header, *taken}
    account.leave_out((row for row in rows if row not in used), "it is not among the chosen rows")
    if header and at and _is_lower_half(above[at - 1], header):
        header = _merged(above[at - 1], header)
    return Table(header, taken, WORDS.meaning)


def _heads_people(row: Row) -> bool:
    return bool((merit := WORDS.merit(row.filled)) and merit.leads and merit.sure)


def _own_rows(header: Row, rows: list[Row], account: Account) -> list[Row]:
    """Without the headings that each page or class repeats, and without other tables."""
    tables: list[tuple[Row | None, list[Row]]] = [(None, [header])]
    for row in rows:
        above = tables[-1][1]
        last = above[-1]
        titled = len(above) > 1 and last.lone and (last.apart or WORDS.is_title(last.text))
        if _repeats(row, header) or _opens_table(row, titled, above[-20:][1:]):
            is_title = titled and (not header.lone or WORDS.is_title(last.text))
            tables.append((above.pop() if is_title else None, []))
        tables[-1][1].append(row)
    kept = tables[0][1][1:]
    for title, (first, *others) in tables[1:]:
        account.leave_out([title] if title else [], "it is a title")
        are_others = bool(title and heads_others(title.text))
        column = next((at for at, cell in enumerate(first.cells) if is_name_heading(cell)), 0)
        words = {word for row in kept[:500] for word in tokens(row.text)}
        listed = [{*tokens(row[column])} <= words for row in others]
        again = others[1:] and [r[column] for r in others[:3]] == [r[column] for r in kept[:3]]
        if _repeats(first, header) and not are_others and not again:
            account.leave_out([first], "it repeats the headings")
            kept += others
            continue
        # A second table of people is left out only if something shows that they are not pupils.
        adults = share(lambda text: WORDS.has(text, "adult", "address"), [r.text for r in others])
        explained = are_others or adults > 0.5 or WORDS.has(first.filled[0], "adult")
        if kept and _heads_people(first) and not explained and 2 * sum(listed) <= len(others) > 0:
            raise InputError(
                "row {row}, {text}, begins a second table of people",
                Give("rows", f"{kept[0].number}-{kept[-1].number}"),
                option="rows",
                row=first.number,
                text=quoted(first.text),
            )
        account.leave_out([first, *others], "it is in another table")
    return kept


def _repeats(row: Row, header: Row) -> bool:
    pairs = zip(row.filled, header.filled, strict=False)
    return len(row.filled) == len(header.filled) and all(key(a) == key(b) for a, b in pairs)


def _opens_table(row: Row, titled: bool, above: list[Row]) -> bool:
    first = row.filled[0]
    if row.lone or not above or (names.has_given_name(first) and not WORDS.meaning(first)):
        return False
    if not (row.apart or titled or WORDS.is_sure(first, "one_adult")):
        return sum(map(is_surely_heading, row.filled)) > 1 and _heads_people(row)
    if all(map(names.is_wordy, row.filled)) and WORDS.is_word(first, "adult", "group"):
        return not any(map(names.has_given_name, row.filled))
    # A pupil after a gap may have "absent" in place of a mark.
    is_pupil = names.is_whole(first) or any(map(str.islower, row.filled[1:]))
    reshaped = len(row.cells) != len(above[0].cells) and all(map(names.is_wordy, row.cells))
    return bool(WORDS.merit(row.filled)) or (not is_pupil and (reshaped or stands_out(row, above)))
