"""A [[page]] table: a PDF's pages or a picture, and where they go in a book."""

from typing import Any, NamedTuple

from mazeprint import limits
from mazeprint.errors import InputError, located, unknown
from mazeprint.messages import InFile
from mazeprint.readers.files.source import Source
from mazeprint.readers.options import values
from mazeprint.readers.options.edits import table_in


class OwnPages(NamedTuple):
    file: Source
    after: int | str | None = None
    """A maze's number as printed, "title" or "answers". None is after the last maze."""
    pages: tuple[range, ...] = ()


def _after(raw: object, origin: values.Origin) -> int | str:
    if isinstance(raw, str) and raw.strip().isalpha():
        return values.choice("place", ("title", "answers"))(raw, origin)
    return values.whole(0, limits.MAZES_IN_BOOK)(raw, origin)


def _span(raw: object, origin: values.Origin) -> range:
    try:
        return values.row_span(raw, origin)
    except InputError:
        raise values.refused(raw, "{raw} names no pages", "count from 1, as in 1-2,5") from None


def own_pages(raw: object, origin: values.Origin) -> OwnPages:
    is_name = not isinstance(raw, dict) and "=" not in str(raw)
    table: Any = {"file": raw} if is_name else table_in(raw)
    known: Any = {"file": values.input_file, "after": _after, "pages": values.several(_span)}
    for key in table:
        if key not in known:
            raise unknown("key", key, known)
        with located(InFile(option=key)):
            table[key] = known[key](table[key], origin)
    if "file" not in table:
        raise InputError("a [[page]] table must name its file", 'add file = "NAME.pdf"')
    return OwnPages(**table)
