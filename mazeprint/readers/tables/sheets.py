"""The one way from a file to rows of cells."""

from collections.abc import Callable

from mazeprint import limits
from mazeprint.errors import InputError, quoted, unknown
from mazeprint.messages import Clause, Flag, Give, Message, listed
from mazeprint.readers.files.cells import Contents, check_span
from mazeprint.readers.files.contents import read_contents
from mazeprint.readers.files.delimited import delimited
from mazeprint.readers.tables.headings import HEADINGS_WITHIN, worded_heading_row
from mazeprint.readers.tables.table import numbered
from mazeprint.readers.tables.vocabulary import Vocabulary, key

_MOST_CHARACTERS = 5_000_000
_MOST_IN_A_COLUMN = 2_000_000
_WIDEST = 2 * limits.LIST_ITEMS


def read_sheets(
    data: bytes,
    encoding: str | None,
    is_heading: Callable[[str], object],
    notes: list[Message],
    sentences: bool = False,
    as_shown: bool = False,
) -> list[Contents]:
    """Each visible sheet. `is_heading` and `sentences` help to find a text's delimiter."""
    sheets = read_contents(data, encoding, notes, as_shown) or [Contents([])]
    for sheet in sheets:
        text = "\n".join(sheet.lines)
        rows = text.rstrip("\n,;\t ").count("\n") + sum(map(any, sheet.rows))
        check_count(rows, limits.LIST_ROWS, Clause("rows"))
        if sheet.lines:
            sheet.lines = text.rstrip("\n ").split("\n")[: limits.LIST_ROWS + 1]
            _check_lengths(sheet.lines, _MOST_CHARACTERS)
            check_span(sum(map("".join(sheet.lines).count, "\t;,|")) // 2)
            sheet.rows, sheet.delimiter = delimited(sheet.lines, is_heading, sentences)
        if (width := max(map(len, sheet.rows), default=0)) > _WIDEST:
            raise _too_long()
        # Each column is described, so a wide one counts for more.
        check_span(width * sum(map(any, sheet.rows)) * (1 + width // 500))
        _check_lengths([max(row, key=len) for row in sheet.rows if row], _MOST_IN_A_COLUMN)
    return sheets


def check_count(count: int, most: int, things: Clause) -> None:
    if count > most:
        raise InputError(
            "this is over the limit of {most:,} {things}", "split it", most=most, things=things
        )


def note_hidden_rows(sheet: Contents, notes: list[Message]) -> None:
    if any(any(row) for number, row in enumerate(sheet.rows, 1) if number in sheet.hidden):
        notes.append(Message("hidden or filtered rows are read too", "delete any not wanted"))


def _check_lengths(texts: list[str], most: int) -> None:
    lengths = [0, *map(len, texts)]
    if max(lengths) > limits.PROSE_CHARACTERS or sum(lengths) > most:
        raise _too_long()


def _too_long() -> InputError:
    return InputError(
        "this, or one of its lines or cells, is too long for a list",
        "save the list alone, with each entry on its own line",
    )


def is_headed(sheet: Contents, words: Vocabulary) -> bool:
    """Whether it has the heading of what is looked for."""
    rows = numbered(sheet.rows[: 2 * HEADINGS_WITHIN])
    at = worded_heading_row(rows, words)
    return at is not None and bool((merit := words.merit(rows[at].filled)) and merit.leads)


def chosen_sheet(
    sheets: list[Contents],
    wanted: str | None,
    option: str,
    is_likely: Callable[[Contents], bool],
    notes: list[Message],
) -> Contents:
    """The one that `option` names, or else the only likely one, or else the only one in use."""
    if wanted and sheets[0].name:
        if match := [sheet for sheet in sheets if key(sheet.name) == key(wanted)]:
            return match[0]
        raise unknown("sheet", wanted, [sheet.name for sheet in sheets])
    if wanted:
        notes.append(Message("{flag} has no effect on a file without sheets", flag=Flag(option)))
    used = [sheet for sheet in sheets if any(map(any, sheet.rows))]
    if len(used) > 1 and len(used := [sheet for sheet in used if is_likely(sheet)] or used) > 1:
        raise InputError(
            "the list could be on sheet {sheets}",
            Give(option, "NAME"),
            option=option,
            sheets=listed(quoted(sheet.name) for sheet in used),
        )
    return (used or sheets)[0]
