"""Lines to print, one for each maze, from text or from a table's column."""

from mazeprint.errors import quoted
from mazeprint.lettering.characters import clean
from mazeprint.messages import Message
from mazeprint.readers.files.cells import Contents
from mazeprint.readers.files.delimited import unquoted
from mazeprint.readers.files.markers import unmarked
from mazeprint.readers.lists.table import ListChoices, ListWords, table_of, unsure
from mazeprint.readers.tables.table import Column, Table

_WORDS = ListWords("line")


def read_lines(data: bytes, choices: ListChoices, notes: list[Message]) -> list[str]:
    sheet, table = table_of(data, _WORDS, choices, notes)
    if sheet.lines and not (table.headed or choices.column or _has_columns(sheet)):
        lines = [clean(line) for line in sheet.lines]
        # A spreadsheet quotes the lines that have a comma. A story quotes what is said.
        if all(line != unquoted(line) for line in lines if "," in line):
            lines = [unquoted(line) if "," in line or '""' in line else line for line in lines]
    else:
        lines = _column(table, choices).cells
    lines = [line for line in lines if line]
    bare = unmarked(lines)
    marked = [at for at, line in enumerate(lines) if line != bare[at]]
    # One line's dash may open a speech, so a marker counts only if most lines have one.
    is_list = 2 * len(marked) > len(lines)
    kept = []
    for at, text in enumerate(bare if is_list else lines):
        above = at < marked[0] if is_list else at == 0 and _WORDS.is_word(text, "line")
        if len(lines) > 1 and (above or text.startswith("# ")):
            notes.append(Message("took {text} as a title", text=quoted(text.removeprefix("# "))))
        elif text:
            kept.append(text)
    return kept


def _has_columns(sheet: Contents) -> bool:
    """The commas of a sentence have a space after them."""
    filled = [line for line in sheet.lines if line.strip()]
    widths = {len(row) for row in sheet.rows if any(row)}
    sign = sheet.delimiter
    tight = bool(sign) and all(line.count(sign) > line.count(sign + " ") for line in filled)
    return len(filled) > 1 and len(widths) == 1 and tight


def _column(table: Table, choices: ListChoices) -> Column:
    """By its heading, or else the one whose cells are far the longest."""
    if choices.column:
        return table.named(choices.column, "word_column")
    sizes = {c: sum(map(len, c.cells)) for c in table.headed_as("line") or table.columns}
    longest = max(sizes.values())
    if len(long := [column for column, size in sizes.items() if 2 * size > longest]) > 1:
        raise unsure(table, long)
    return (long or table.columns)[0]
