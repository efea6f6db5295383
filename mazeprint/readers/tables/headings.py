"""Finding the row of headings: by its words, or else by how unlike the values below it is."""

import re
from collections.abc import Sequence

from mazeprint.readers.tables.table import Row, form_of
from mazeprint.readers.tables.vocabulary import Merit, Vocabulary, has_letters, key

HEADINGS_WITHIN = 30
_MOST_CELLS = 200


def heading_row(rows: list[Row], words: Vocabulary, named: Sequence[str] = ()) -> int | None:
    """Its place in `rows`. `named` are the columns that the user asked for."""
    if (at := worded_heading_row(rows, words, named)) is not None:
        return at
    at = first_wide_row(rows, words)
    is_entry = rows and any(map(words.is_entry, rows[at].filled[:_MOST_CELLS]))
    return at if rows and not is_entry and stands_out(rows[at], rows[at + 1 :]) else None


def worded_heading_row(rows: list[Row], words: Vocabulary, named: Sequence[str] = ()) -> int | None:
    asked = {key(name) for name in named if not re.fullmatch(r"\d+|[A-Za-z]", name)}
    top = rows[:HEADINGS_WITHIN]
    found: tuple[int, Merit] | None = None
    for at, row in enumerate(top):
        cells = row.filled[:_MOST_CELLS]
        if asked and asked <= {*map(key, row.filled)}:
            return at
        if not (merit := words.merit(cells)) or _is_in_list(top, at, merit, words):
            continue
        if found:  # a title or a summary may have had the words of headings
            before, rival = found
            entries = any(words.is_entry(cell) for r in top[before + 1 : at] for cell in r.filled)
            wider = len(row.filled) > len(top[before].filled)
            nearer = not entries and (wider or at - before < 3) and row.cells != top[before].cells
            if not (merit.leads > rival.leads or (nearer and merit[:2] >= rival[:2])):
                continue
        found = at, merit
    return found[0] if found else None


def _is_in_list(rows: list[Row], at: int, merit: Merit, words: Vocabulary) -> bool:
    """Whether it only goes on with the rows around it, as a pupil whose role is Student does."""
    row = rows[at]
    known = [column for column, cell in enumerate(row.cells[:_MOST_CELLS]) if words.meaning(cell)]
    near = [other for other in rows[max(0, at - 1) : at + 2] if other.cells != row.cells]
    if merit.known == 1 and any(other[c] == row[c] for other in near for c in known):
        return True
    alike = [r.filled[0] for r in rows[:at] if len(r.filled) == len(row.filled)]
    alike = [text for text in alike if not words.is_title(text)]
    if not merit.sure:
        return bool(alike)
    is_plain = merit.known > 2 or (row.apart and not row.lone)
    return not is_plain and (len(alike) > 3 or sum(map(words.is_entry, alike)) > 1)


def first_wide_row(rows: list[Row], words: Vocabulary) -> int:
    """Below any titles. These may have something beside them, as in "Capitals, spring term"."""
    for at, row in enumerate(rows[:HEADINGS_WITHIN]):
        first, below = row.filled[0], rows[at + 1 : at + 2]
        set_off = any(r.apart and len(r.filled) > len(row.filled) for r in below)
        is_label = first.endswith(":") and words.is_word(first, "fact")
        if not (row.lone or is_label or (set_off and not words.is_entry(first))):
            return at
    return 0


def stands_out(row: Row, others: list[Row]) -> bool:
    """Unknown headings are words over figures or addresses, or capitals over small letters."""
    cells = row.cells[:_MOST_CELLS]
    columns = [[r[at] for r in others[:50] if r[at]] for at, cell in enumerate(cells) if cell]
    worded = all(has_letters(cell) and form_of(cell) == "words" for cell in cells if cell)
    if row.lone or not worded or len(others) < 2 or len(others[0].cells) < 2:
        return False
    if any(column and "words" not in map(form_of, column) for column in columns):
        return True
    small = [column for column in columns if all(map(str.islower, column))]
    capitals = all(cell[0].isupper() for cell in row.filled)
    return capitals and (small == columns or any(column[4:] for column in small))
