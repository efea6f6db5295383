"""Words to spell, without the numbers, titles and meanings that a teacher's list has."""

import re
from collections.abc import Sequence

from mazeprint.errors import quoted
from mazeprint.lettering.characters import clean
from mazeprint.messages import listed
from mazeprint.readers.files.delimited import Rows
from mazeprint.readers.files.hidden_rows import hidden_rows
from mazeprint.readers.files.markers import marked_places, run_together, unmarked
from mazeprint.readers.files.tables import has_letters
from mazeprint.readers.lists.columns import (
    Wanted,
    cells_in,
    chosen_column,
    columns_in,
    doubt,
    header_and_rows,
    header_at,
    is_word,
    sheet_of,
)

_SEPARATORS = re.compile(r"[\n,;\t、，；،]")
_GLOSS = re.compile(r"(.{1,60}?)(?: [-–—=] |[:：] ?| ?[(（]).+")


def read_words(data: bytes, wanted: Wanted, notes: list[str]) -> list[str]:
    sheet = sheet_of(data, "word", wanted, notes)
    at = header_at(sheet.rows, "word", wanted)
    left_out: list[str] = []
    if at is not None or wanted.column:
        lines = _of_columns(*header_and_rows(sheet.rows, at), wanted)
    elif sheet.lines and not _is_table(sheet.rows, sheet.lines):
        lines = [clean(_parted(line)) for line in sheet.lines]
    else:
        lines = _of_table(sheet.rows, notes)
    words = _of_lines([line for line in lines if line], left_out)
    if left_out:
        more = [f"{len(left_out) - 5} more"] * (len(left_out) > 5)
        shown = listed([*map(quoted, left_out[:5]), *more], "and")
        notes.append(f"left out {shown}, as no word to spell.")
    if phrase := next((word for word in words if word.count(" ") > 1), None):
        notes.append(f"took {quoted(phrase)} as one phrase to spell. Commas part words.")
    filled = {number for number, row in enumerate(sheet.rows, 1) if any(row)}
    if sheet.name and hidden_rows(data, sheet.name) & filled:
        notes.append("the words of hidden or filtered rows are read too. Delete any not wanted.")
    return words


def _of_columns(header: list[str], rows: Rows, wanted: Wanted) -> list[str]:
    if wanted.column:
        columns = [chosen_column(rows, header, wanted.column)]
    else:
        columns = [c for c, heading in enumerate(header) if is_word(heading, "word")]
        if not columns and len(columns := columns_in(rows)) > 1:
            raise doubt(rows, header, columns)
    return [cell for column in columns for cell in cells_in(rows, column) if cell not in header]


def _parted(line: str) -> str:
    """A tab or a wide gap parts two words, or a word from its sentence."""
    first, *rest = re.split(r"(?<=\w\w)(?:\t| {3})\s*", line.rstrip())
    if len(rest) == 1 and _is_sentence(rest[0]) and not _is_label(first):
        return f"{first} - {rest[0]}"
    return ",".join([first, *rest])


def _is_table(rows: Rows, lines: Sequence[str]) -> bool:
    """Typed commas have a space after them, and a typed list's rows differ in length."""
    wide = [row for row in rows if sum(map(bool, row)) > 1]
    typed = any(re.search(r"^[^,;\t]*(:| [-–—=] )|^\W*\d+[.)] ", line[:200]) for line in lines[1:])
    even = len({len(row) for row in wide}) == 1 or not any(", " in line for line in lines)
    return len(wide) > 1 and even and not typed


def _length(cells: list[str]) -> float:
    """In words, on average."""
    return sum(len(cell.split()) for cell in unmarked(cells)) / len(cells)


def _of_table(rows: Rows, notes: list[str]) -> list[str]:
    """With no heading that says so, the columns of words are those of no numbers or phrases."""
    wide = [row for row in rows if sum(map(bool, row)) > 1]
    # Headings over a form, whose other columns are left for the pupil to fill in.
    if len(wide) == 1 and len(below := rows[rows.index(wide[0]) + 1 :]) > 1:
        capitals = all(cell[0].isupper() for cell in wide[0] if cell)
        if capitals and len(columns_in(below)) == 1 and len(below[0]) == len(wide[0]):
            notes.append(f"took {quoted(', '.join(filter(None, wide[0])))} as headings.")
            rows, wide = below, []
    if not wide:
        return ["".join(row) for row in rows]
    titles = [cell for cell in wide[0] if cell and _is_title(cell)]
    if len(titles) > 1 and len(wide) > 1:
        raise doubt(wide[1:], wide[0], [c for c, cell in enumerate(wide[0]) if cell in titles])
    columns = columns_in(wide)
    worded = [c for c in columns if any(map(has_letters, unmarked(cells_in(wide[1:] or wide, c))))]
    worded = worded or columns
    least = min(_length(cells_in(wide, column)) for column in worded)
    short = [c for c in worded if _length(cells_in(wide, c)) < least + 0.9] if wide[1:] else worded
    if len(short) > 1 and wide[1:]:
        notes.append("took the words of every column. For one, give --word-column.")
    # A row of headings has words even where the column has numbers.
    if any(has_letters(cell) for c, cell in enumerate(wide[0]) if c not in worded):
        rows = [row for row in rows if row is not wide[0]]
    lone = [c for c in columns_in(rows) if c not in columns]
    chosen = {*short, *lone}
    return [cell for row in rows for column, cell in enumerate(row) if column in chosen]


def _is_title(text: str) -> bool:
    """Such as Week 3, or Spelling list."""
    words = re.findall(r"[^\W\d]+|\d+", text[:200])
    telling = [word for word in words if is_word(word, "title", "word")]
    if len(words) == 2 and len(telling) == 1 and not any(map(str.isdigit, words)):
        return is_word(telling[0], "word") and telling[0].endswith("s")  # but not New Year
    return len(words) > 1 and bool(telling)


def _of_lines(lines: list[str], left_out: list[str]) -> list[str]:
    items = [item for line in lines for item in run_together(line)]
    bare = unmarked(items)
    marked = marked_places(items, bare)
    is_list = len(marked) > 1 and 2 * len(marked) >= len(items)
    glosses = [_GLOSS.fullmatch(text) for text in bare]
    glossed = 2 * sum(bool(g and not _is_label(g[1])) for g in glosses) >= max(len(bare), 3)
    found: list[tuple[str, bool]] = []
    for at, (text, gloss) in enumerate(zip(bare, glosses, strict=True)):
        plain = text == items[at]
        blank = plain and re.search("[:：] ?_*$", text)
        if text.startswith("# ") or blank or (is_list and at < marked[0]):
            left_out.append(text)
            continue
        if gloss and plain and _is_label(gloss[1]) and re.search("[:：]", text):
            left_out.append(gloss[1])
            text = "" if is_word(gloss[1], "fact") else re.split("[:：]", text, maxsplit=1)[1]
        elif gloss and glossed:
            text = gloss[1]
        pieces = [text] if plain and _is_sentence(text) and "," not in text else _pieces(text)
        words = filter(None, (piece.strip().strip('"') for piece in pieces))
        found += [(word, plain and word == bare[at].strip('"')) for word in words]
    return _without_titles(found, left_out)


def _without_titles(found: list[tuple[str, bool]], left_out: list[str]) -> list[str]:
    """Each comes with whether it is a whole line with no marker, as a title would be."""
    single = 2 * sum(" " not in word for word, _ in found) >= len(found)
    lettered = any(has_letters(word) for word, _ in found)
    rest = [word for word, _ in found[1:] if not _is_title(word)]
    small = len(rest) > 1 and all(word.islower() and " " not in word for word in rest)
    words = []
    for place, (word, is_line) in enumerate(found):
        alone = is_line and len(found) > 1
        heading = (
            place == 0 and is_word(word, "word") and (not word.islower() or word.endswith("s"))
        )
        odd = _is_title(word) or (single and _is_sentence(word)) or re.search(r"\d\W\d+\W\d", word)
        named = not place and " " in word and word[0].isupper() and small
        if (alone and (heading or odd or named)) or (lettered and not re.search(r"[^\W_]", word)):
            left_out.append(word)
        else:
            words.append(word)
    return words


def _pieces(line: str) -> list[str]:
    """A line of words may end as a sentence does, with "and" and a stop."""
    *pieces, last = _SEPARATORS.split(line)
    if pieces:
        last = re.sub(r"(?<=\w{3})\.$|。$", "", last)
    words = last.split()
    single = len(pieces) > 1 and not any(" " in piece.strip() for piece in pieces)
    joined = single and len(words) == 3 and is_word(words[1], "conjunction")
    return pieces + (words[::2] if joined else [last])


def _is_label(text: str) -> bool:
    return _is_title(text) or (is_word(text, "title", "word", "fact") and not text.islower())


def _is_sentence(text: str) -> bool:
    count = len(text.split())
    return text[:1].isupper() and (count > 4 or (count > 2 and text[-1] in ".!"))
