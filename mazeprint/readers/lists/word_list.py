"""Words to spell, without the numbers, titles and meanings that a teacher's list has."""

import re
from collections.abc import Sequence

from mazeprint.errors import quoted
from mazeprint.lettering.characters import clean
from mazeprint.messages import Give, Message
from mazeprint.readers.files.markers import run_together, unmarked
from mazeprint.readers.files.text import some_of
from mazeprint.readers.lists.table import ListChoices, ListWords, table_of, unsure
from mazeprint.readers.tables.table import Row, Table, read_as_before
from mazeprint.readers.tables.vocabulary import has_letters
from mazeprint.versions import TOTALS_ARE_NO_WORDS

_WORDS = ListWords("word")
_SEPARATORS = re.compile(r"[\n,;\t、，；،]")
_GLOSS = re.compile(r"(.{1,60}?)(?: [-–—=] |[:：] ?| ?[(（]).+")


def read_words(data: bytes, choices: ListChoices, notes: list[Message]) -> list[str]:
    sheet, table = table_of(data, _WORDS, choices, notes)
    left_out: list[str] = []
    if _ends_with_total(table.rows):
        if TOTALS_ARE_NO_WORDS.holds_in(choices.version):
            left_out.append(table.rows[-1].text)
            table = table.only(table.rows[:-1])
            lettered = (at for at, line in enumerate(sheet.lines) if has_letters(line))
            sheet.lines = sheet.lines[: max(lettered, default=0)]
        else:
            notes.append(read_as_before(TOTALS_ARE_NO_WORDS))
    if choices.column or table.headed_as("word"):
        named = [table.named(choices.column, "word_column")] if choices.column else []
        columns = named or table.headed_as("word")
        lines = [cell for c in columns for cell in c.cells if cell not in table.header.cells]
    elif sheet.lines and not table.headed and not _is_table(table.rows, sheet.lines):
        lines = [clean(_parted(line)) for line in sheet.lines]
    else:
        lines = _by_values(table, notes)
    words = _of_lines([line for line in lines if line], left_out)
    if left_out:
        notes.append(Message("left out {texts}, as no word to spell", texts=some_of(left_out)))
    if phrase := next((quoted(word) for word in words if word.count(" ") > 1), None):
        notes.append(Message("took {text} as one phrase", "put commas between words", text=phrase))
    return words


def _ends_with_total(rows: list[Row]) -> bool:
    """Total is also a word to spell, so its figure must be the sum or the count of those above."""
    if len(rows) < 3:
        return False
    *above, last = rows
    found = re.fullmatch(r"(\D+?)[:,\s]+(\d{1,9})(, [\d.%]+)*", last.text[:200])
    if not found or not _WORDS.is_word(found[1], "total"):
        return False
    column = last.cells.index(found[2]) if found[2] in last.cells else 0
    total = sum(int(row[column][:9]) for row in above if row[column].isdecimal())
    count = sum(not _WORDS.is_title(row.text) for row in above)
    is_count = int(found[2]) in (count, count - 1)  # the first may be a heading
    return int(found[2]) == total > 0 or (is_count and not found[1].islower())


def _parted(line: str) -> str:
    """A tab or a wide gap parts two words, or a word from its sentence."""
    first, *rest = re.split(r"(?<=\w\w)(?:\t| {3})\s*", line.rstrip())
    if len(rest) == 1 and _is_sentence(rest[0]) and not _is_label(first):
        return f"{first} - {rest[0]}"
    return ",".join([first, *rest])


def _is_table(rows: list[Row], lines: Sequence[str]) -> bool:
    """Typed commas have a space after them, and a typed list's rows differ in length."""
    wide = [row for row in rows if not row.lone]
    typed = any(re.search(r"^[^,;\t]*(:| [-–—=] )|^\W*\d+[.)] ", line[:200]) for line in lines[1:])
    even = len({len(row.cells) for row in wide}) == 1 or not any(", " in line for line in lines)
    return len(wide) > 1 and even and not typed


def _by_values(table: Table, notes: list[Message]) -> list[str]:
    """Words are in the columns that hold no numbers, phrases or groups."""
    wide = [row for row in table.rows if not row.lone]
    if table.headed:
        notes.append(Message("took {text} as headings", text=quoted(table.header.text)))
    if len(wide) < 2:
        return [cell for row in table.rows for cell in row.filled]
    titles = [at for at, cell in enumerate(wide[0].cells) if _WORDS.is_title(cell)]
    columns = table.only(wide).columns
    if len(titles) > 1:
        raise unsure(table, [columns[at] for at in titles])
    used = [column for column in columns if column.values]
    worded = [column for column in used if column.is_worded and not column.is_category] or used
    least = min(column.words for column in worded)
    short = [column for column in worded if column.words < least + 0.9]
    if short[1:] and table.headed:
        raise unsure(table, short)
    if short[1:]:
        notes.append(Message("took the words of every column", Give("word_column", "COLUMN")))
    skipped = {column.at for column in used if column not in short}
    return [cell for row in table.rows for at, cell in enumerate(row.cells) if at not in skipped]


def _of_lines(lines: list[str], left_out: list[str]) -> list[str]:
    items = [item for line in lines for item in run_together(line)]
    bare = unmarked(items)
    marked = [at for at, item in enumerate(items) if item != bare[at]]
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
            if _WORDS.is_word(gloss[1], "fact"):
                continue
            text = re.split("[:：]", text, maxsplit=1)[1]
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
    rest = [word for word, _ in found[1:] if not _WORDS.is_title(word)]
    small = len(rest) > 1 and all(word.islower() and " " not in word for word in rest)
    words = []
    for place, (word, is_line) in enumerate(found):
        alone = is_line and len(found) > 1
        heading = _WORDS.is_word(word, "word") and (not word.islower() or word.endswith("s"))
        named = " " in word and word[0].isupper() and small
        dated = re.search(r"\d\W\d+\W\d", word)
        odd = _WORDS.is_title(word) or (single and _is_sentence(word)) or dated
        is_title = odd or (place == 0 and (heading or named))
        is_rule = lettered and not re.search(r"[^\W_]", word)
        if (alone and is_title) or is_rule:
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
    joined = single and len(words) == 3 and _WORDS.is_word(words[1], "conjunction")
    return pieces + (words[::2] if joined else [last])


def _is_label(text: str) -> bool:
    is_heading = _WORDS.is_word(text, "title", "word", "fact") and not text.islower()
    return is_heading or _WORDS.is_title(text)


def _is_sentence(text: str) -> bool:
    count = len(text.split())
    return text[:1].isupper() and (count > 4 or (count > 2 and text[-1] in ".!"))
