"""A list that somebody typed, as rows and cells: what its commas, dashes and spaces mean."""

import re
from itertools import pairwise

from mazeprint import limits
from mazeprint.errors import InputError, quoted
from mazeprint.lettering.characters import clean
from mazeprint.messages import Clause, Give
from mazeprint.readers.files.cells import Contents
from mazeprint.readers.files.delimited import bare_line
from mazeprint.readers.files.evidence import share
from mazeprint.readers.files.markers import run_together, unmarked
from mazeprint.readers.rosters import names
from mazeprint.readers.rosters.account import Account
from mazeprint.readers.rosters.choices import RosterChoices
from mazeprint.readers.rosters.layout import without_layout
from mazeprint.readers.rosters.levels import level_or_none
from mazeprint.readers.rosters.remarks import is_capital_name, with_remarks, without_address
from mazeprint.readers.rosters.vocabulary import WORDS, is_group, is_no_pupil
from mazeprint.readers.tables.headings import HEADINGS_WITHIN, worded_heading_row
from mazeprint.readers.tables.table import Row, numbered

_LAST_FIRST = re.compile(r"[^,]+(, +[^,\d]+( \(\w+\)| \d{4,}| [-–—] .+)?)?")


def rows_of(sheet: Contents, choices: RosterChoices, account: Account) -> list[Row]:
    """At most one pupil to a row. Columns under headings are left as they are."""
    rows = numbered(sheet.rows)
    at = worded_heading_row(rows, WORDS, choices.name_column)
    headed = at is not None and len(rows[at].cells) > 1
    if sheet.lines and not headed and _is_typed(sheet, rows):
        rows = numbered(_in_columns([*map(bare_line, sheet.lines)]))
        rows = rows if choices.rows else without_layout(rows, sheet.lines, account)
    elif not headed and not _numbers_have_heading(rows):
        rows = [Row(row.number, _with_marker_joined(row.cells), row.apart) for row in rows]
    if all(row.lone for row in rows):
        return with_remarks(_each_of_a_line(rows, sheet, choices, account), choices, account)
    return rows if headed else _each_of_a_crowd(rows, choices, account)


def _is_typed(sheet: Contents, rows: list[Row]) -> bool:
    """Whether its commas are those of "Smith, Ada" or of a sentence, and not of columns."""
    lines = [line.strip() for line in sheet.lines if line.strip()]
    if sheet.delimiter == ";":
        cells = rows[0].filled if len(rows) == 1 else []
        several = len(cells) > 2 and share(names.is_wordy, cells) == 1
        return several or share(names.is_whole, cells) == 1
    if sheet.delimiter != ",":
        return not sheet.delimiter
    if all(_LAST_FIRST.fullmatch(line) for line in lines):
        return True
    spaced = not any(re.search(r',\S|^"|^\d+,', line.rstrip(",")) for line in lines)
    left, right = ([row[column] for row in rows] for column in (0, 1))
    given_first = any(map(names.is_surely_given_name, unmarked(left)))
    last_first = names.given_share(right) >= 0.5 and not given_first
    # Lines that all have the same number of commas are columns.
    uneven = len({len(row.filled) for row in rows if not is_no_pupil(row.text)}) > 1
    running = len(rows) == 1 or any(":" in line or line.endswith(",") for line in lines)
    lone = sum(len(row.filled) > 1 for row in rows) == 1 and len(rows) > 1
    crowded = any(sum(map(is_capital_name, row.filled)) > 2 for row in rows)
    reads_as_typed = running if crowded else last_first or ":" in "".join(lines)
    return spaced and (uneven or lone or reads_as_typed)


def _in_columns(lines: list[str]) -> list[list[str]]:
    """Columns that are lined up with spaces."""
    gap = r"\t+| {3,}" if any(lines[1:]) else r"\t+| {2,}"
    cells = [_with_marker_joined(re.split(gap, line)) for line in lines]
    if 2 * sum(len(each) > 1 for each in cells) >= sum(map(bool, lines)):
        whole = share(names.is_whole, [each[0] for each in cells if len(each) > 1]) > 0.5
        if whole or names.given_share([each[1] for each in cells if len(each) > 1]) >= 0.5:
            return cells
    parts = (line.rpartition("\t") for line in lines)
    return [[f"{a}, {b}" if a and level_or_none(b) else a + tab + b] for a, tab, b in parts]


def _numbers_have_heading(rows: list[Row]) -> bool:
    """A short heading, in any language, shows that 1. and 2. are a column of their own."""
    pairs = pairwise(rows[:HEADINGS_WITHIN])
    return any(below[0] == "1." and 0 < len(row[0]) < 6 and row[1] for row, below in pairs)


def _with_marker_joined(cells: list[str]) -> list[str]:
    """A word processor puts a tab after each number or bullet."""
    filled = [cell for cell in cells if cell]
    if len(filled) > 1 and re.fullmatch(r"\(?(\d+|[a-z]|[ivxIVX]+|[A-Z])[.)]|[^\w\s]|o", filled[0]):
        at = cells.index(filled[0])
        rest = cells[at + 1 :]
        return [f"{filled[0]} {filled[1]}", *rest[rest.index(filled[1]) + 1 :]]
    return cells


def _each_of_a_crowd(rows: list[Row], choices: RosterChoices, account: Account) -> list[Row]:
    """Names along one row, or in a grid such as a seating plan, as a row each."""
    wide = [row for row in rows if len(row.filled) > 1]
    if choices.name_column or sum(len(r.filled) for r in wide) > limits.ROSTER_ROWS:
        return rows
    cells = unmarked([cell for row in wide for cell in row.filled])
    if not all(map(names.is_wordy, cells)) or any(map(is_group, cells)):
        return rows
    if len(wide) == 1 == sum(not is_no_pupil(row.text) for row in rows):
        crowd = len(cells) > 2 and not any(map(level_or_none, cells))
    else:
        lasts = unmarked([row.filled[-1] for row in wide])
        firsts = unmarked([row.filled[0] for row in wide])
        named = all(names.given_share(each) >= 0.5 for each in (firsts, lasts, cells))
        people = named or share(names.is_whole, cells) == 1
        crowd = people and max(len(row.filled) for row in wide) > 2
    if not crowd:
        return rows
    account.note("took each cell as a pupil", "if not, choose with {--name-column}")
    each = [Row(row.number, [cell], row.apart) for row in rows for cell in row.filled]
    return with_remarks(each, choices, account)


def _each_of_a_line(
    rows: list[Row], sheet: Contents, choices: RosterChoices, account: Account
) -> list[Row]:
    running, parted = _runs_on(rows), []
    for row in rows:
        raw = [] if sheet.lines else sheet.rows[row.number - 1]
        people = _people(row.text, raw, running, len(rows) == 1, choices)
        if len(people) > 1:
            account.note("took some lines as several pupils each")
        parted += [Row(row.number, [name], row.apart and not at) for at, name in enumerate(people)]
    return parted


def _runs_on(rows: list[Row]) -> bool:
    """Whether commas part pupils: more lines have several than have the one of "Smith, Ada"."""
    counts = [len(_pieces(row.text, 2)) for row in rows if "," in row.text and ":" not in row.text]
    return 0 < sum(count > 2 for count in counts) >= counts.count(2)


def _people(
    line: str, raw: list[str], running: bool, only: bool, choices: RosterChoices
) -> list[str]:
    """The names on a line that may hold several. `raw` is a workbook's row, with its line ends."""
    if len(stacked := [n for n in map(clean, "".join(raw).split("\n")) if n]) > 2:
        return stacked
    if len(items := run_together(line)) > 1:
        return items
    label, colon, rest = re.sub("：", ":", line, count=1).partition(":")
    if colon and not names.starts_with_given_name(label) and not WORDS.has(label, "adult"):
        pieces = _pieces(rest, 2)
        listing = is_group(label) or WORDS.has(label, "pupil") or len(pieces) > 2
        are_names = all(map(names.is_wordy, pieces)) and (pieces[1:] or names.given_share(pieces))
        if listing and are_names:
            return pieces
    if colon or (names.is_sentence(line) and "," not in line):
        return [line]
    several = choices.side_by_side and only
    least = 2 if several or (running and not is_no_pupil(line)) else 3
    if (running or several or "," not in line) and len(pieces := _pieces(line, least)) > 1:
        return pieces
    words = line.split()
    if len(words) > 2 and names.is_east_asian(line) and all(1 < len(word) < 5 for word in words):
        return words
    if several:
        return words
    if only and len(words) > 3 and names.given_share(words) >= 0.7:
        raise InputError(
            "{line} could be one name or several",
            "put commas between pupils",
            Clause("{give} to take each word as one", give=Give("side_by_side")),
            line=quoted(line),
        )
    return [line]


def _pieces(line: str, least: int) -> list[str]:
    """Semicolons part any two names, but one comma may be that of "Smith, Ada"."""
    line = line.strip().removesuffix("。")
    pieces = re.split(r"[;；、]| [/&|] " if line.count(" & ") > 1 else r"[;；、]| [/|] ", line)
    if len(pieces) == 1:
        pieces = re.split("[,，،]", line)
        if (last_two := _last_two(pieces)) and not pieces[1:]:
            least = 2
        pieces[-1:] = last_two or pieces[-1:]
        if len([p for p in pieces if p.strip() and not names.SUFFIX.fullmatch(p.strip())]) < least:
            return [line]
    pieces = [without_address(piece.strip()) for piece in pieces if piece.strip()]
    alike = len({piece.islower() for piece in pieces}) == 1
    bare = unmarked([re.sub(r" ?\(\w{1,6}\)$", "", piece) for piece in pieces])  # Wren (6)
    if not alike or not all(names.is_wordy(piece) and not level_or_none(piece) for piece in bare):
        return [line]
    return [*pieces[:-1], re.sub(r"(?<=\w{3})\.$", "", pieces[-1])]


def _last_two(pieces: list[str]) -> list[str]:
    """The names on each side of "and" in the last of a line's `pieces`. Empty if it has none."""
    *before, last = pieces
    words = last.split()
    joins = (
        at for at, word in enumerate(words) if word == "&" or WORDS.is_word(word, "conjunction")
    )
    at = next(joins, None)
    if at is None:
        # After single names, a small word between two more is "and" in some language.
        singles = len(before) > 1 and not any(names.is_whole(piece.strip()) for piece in before)
        small = len(words) == 3 and words[1].islower() and names.given_share(words[2:])
        is_join = singles and small and not names.PARTICLE.match(" ".join(words[1:]))
        return words[::2] if is_join else []
    if not before and names.given_share([last, *words[at + 1 : at + 2]]) < 1:
        return []
    in_surname = at > 0 and words[at] == "y" and len(before) < 2  # Ortega y Gasset
    return [] if in_surname else [" ".join(words[:at]), " ".join(words[at + 1 :])]
