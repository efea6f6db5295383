"""A [[maze]] table: the user's changes to one puzzle of a book."""

import tomllib
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from mazeprint import limits
from mazeprint.errors import InputError, located, unknown
from mazeprint.messages import Clause, InFile
from mazeprint.readers.options import values
from mazeprint.readers.options.values import Origin

NUMBER = values.whole(1, limits.MAZES_IN_BOOK)
_OWN_KEYS: dict[str, values.Parser[Any]] = {
    "redo": values.whole(0, 10**6),
    "seed": values.whole(0, limits.SEED),
    "code": values.verbatim,
    "move_to": NUMBER,
    "drop": values.switch,
}
_OF_SECTIONS = ("count", "title", "intro", "per_page", "topic", "age")


class Edit(NamedTuple):
    number: int
    """From 1, before any puzzle is moved or dropped."""
    options: Mapping[str, Any] = {}
    """Those that it sets for this puzzle alone."""
    redo: int = 0
    seed: int | None = None
    """It is the puzzle that the book has at this place with that seed."""
    code: str | None = None
    move_to: int | None = None
    drop: bool = False

    @property
    def where(self) -> Clause:
        return Clause("maze {number}", number=self.number)


def table_in(raw: object) -> dict[str, object]:
    """As a flag, a table is written on one line: number=17, story="Hello"."""
    if isinstance(raw, str):
        with suppress(tomllib.TOMLDecodeError, RecursionError):
            raw = tomllib.loads(f"table = {{{raw}}}")["table"]
    if not isinstance(raw, Mapping):
        raise values.refused(raw, "{raw} is not a table", "write key = value for each setting")
    return {str(key).strip().lower().replace("-", "_"): value for key, value in raw.items()}


def edit(raw: object, origin: Origin) -> Edit:
    from mazeprint.readers.options.settings import OPTIONS  # which declares this parser

    table = table_in(raw)
    if "number" not in table:
        raise InputError("a [[maze]] table must say which maze it changes", "add its number")
    found = Edit(NUMBER(table.pop("number"), origin))
    known = {n: o.parse for n, o in OPTIONS.items() if o.in_section and n not in _OF_SECTIONS}
    known |= _OWN_KEYS
    with located(found.where):
        for key in table:
            if key not in known:
                raise unknown("key", key, dict.fromkeys(["story", *_OWN_KEYS, *known]))
            with located(InFile(option=key)):
                is_blank_line = key == "story" and table[key] == ""
                table[key] = ("",) if is_blank_line else known[key](table[key], origin)
    own: dict[str, Any] = {key: table.pop(key) for key in _OWN_KEYS if key in table}
    return found._replace(options=table, **own)


def merged(edits: tuple[Edit, ...], redo: tuple[int, ...]) -> dict[int, Edit]:
    """By number. Where two speak of one maze, each key of the later one holds."""
    found: dict[int, Edit] = {}
    for each in (*edits, *(Edit(number, redo=1) for number in redo)):
        usual = Edit(each.number)
        before = found.get(each.number, usual)
        given = {k: v for k, v in each._asdict().items() if v != getattr(usual, k)}
        given["options"] = {**before.options, **each.options}
        found[each.number] = before._replace(**given)
    return found
