"""A request as one .mazeprint file: its template, book file and flags become one book file."""

import posixpath
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from mazeprint import limits
from mazeprint.errors import InputError, located
from mazeprint.readers.files.source import STDIN, Source
from mazeprint.readers.options.ages import CHOSEN_BY_AGE
from mazeprint.readers.options.book_file import read_book_file, template_named
from mazeprint.readers.options.edits import table_in
from mazeprint.readers.options.request import ADDED_UP, NOT_INHERITED, RIVALS, Request, read_request
from mazeprint.readers.options.settings import OPTIONS
from mazeprint.saved_work import SavedWork, is_saved_work, packed
from mazeprint.versions import FILE_VERSION
from mazeprint.writers.book_file import book_file_bytes

Table = dict[str, Any]

_TRIAL = "saved work.toml"
_TEXTS_OR_FILES = (
    *("title", "subtitle", "author", "story", "spell", "intro"),
    *("copyright", "blurb", "front_matter", "back_matter"),
)


def table_of(file: Source, encoding: str | None = None) -> Table:
    """A book file's settings, unchecked, with its version and a list of its sections."""
    table, version = read_book_file(file, encoding)
    table = _plain_keys(table)
    sections = table.pop("section", [])
    sections = [sections] if isinstance(sections, dict) else sections
    if not isinstance(sections, list) or not all(isinstance(each, dict) for each in sections):
        with located(str(file)):
            raise InputError("'section' is not a setting", "begin each with [[section]]")
    sections = [_plain_keys(each) for each in sections]
    if odd := [key for each in (table, *sections) for key in each if key not in OPTIONS]:
        cause = "{file} has a setting that mazeprint lacks: {key}"
        raise InputError(cause, "remove it", file=file, key=odd[0][:40])
    return {"version": version} | table | ({"section": sections} if sections else {})


def _plain_keys(table: Table) -> Table:
    return {key.strip().lower().replace("-", "_"): _as_text(each) for key, each in table.items()}


def _as_text(value: Any) -> Any:
    """A browser would round a long number, and knows no dates."""
    if isinstance(value, Path) and len(value.parts) == 1:
        return f"./{value}"  # still a file, where a bare word would be a name or a text
    if isinstance(value, list | tuple):
        return [_as_text(each) for each in value]
    if isinstance(value, Mapping):
        return {key: _as_text(each) for key, each in value.items()}
    return value if isinstance(value, bool) else str(value)


def over_template(own: Table, template: Table) -> Table:
    """One table that comes to the same as the two, by the rules of `read_request`."""
    outranked = {name for rivals in RIVALS if own.keys() & rivals for name in rivals}
    outranked |= {"count", "section"} if "section" in own else set()
    by_age = {"age", *CHOSEN_BY_AGE} if "age" in own else set()
    under = {key: value for key, value in template.items() if key not in outranked | by_age}
    if "section" in under:
        dropped = by_age | (own.keys() & {"level"})
        under["section"] = [
            {key: value for key, value in each.items() if key not in dropped}
            for each in under["section"]
        ]
    return under | own


def needed_files(request: Request) -> dict[str, bytes]:
    """By name: all that it names, and all that the book files which it avoids name."""
    found: dict[str, bytes] = {}
    waiting, followed = [request], set()
    for each in waiting:
        for file, name in dict.fromkeys((file, file.name) for file in each.named):
            data = file.read(limits.BINARY_FILE_BYTES)
            if found.setdefault(name, data) != data:
                raise InputError("two different files are named {name}", "rename one", name=name)
        for book in each.settings.avoid:
            if book.name not in followed and not is_saved_work(found[book.name]):
                followed.add(book.name)
                with suppress(InputError):  # a manifest; or a fault, which avoiding it reports
                    waiting.append(each.book_in(book))
    return found


def saved_bytes(request: Request) -> bytes:
    """Of a book. What is saved is read back, to be sure that it means the same."""
    if any(file.path == STDIN for file in request.named):
        raise InputError("standard input cannot be saved", "give it as a file", option="save")
    table, files = _whole_table(request), needed_files(request)
    # The names of the user's folders are left out where that changes nothing.
    absolute = [posixpath.dirname(name) for name in files if name.startswith("/")]
    above = posixpath.dirname(posixpath.commonpath(absolute)) if absolute else "/"
    for prefix in [""] if above == "/" else [f"{above}/", ""]:
        held = {name.removeprefix(prefix): data for name, data in files.items()}
        text = book_file_bytes("book", _without(prefix, table))
        with suppress(InputError):
            again = read_request("book", _TRIAL, {}, held | {_TRIAL: text})
            if len(held) == len(files) and _texts(again) == _texts(request):
                return packed(SavedWork(text, needed_files(again)))
    raise InputError(
        "this book's files cannot be told by their names once they are saved",
        "give each file with its ending, and each folder by its own name, as in ../art",
        option="save",
    )


def _texts(request: Request) -> list[object]:
    """What would change if a file's name were taken for a text, or a folder's for a topic's."""
    found: list[object] = []
    for settings in (section.settings for section in request.sections):
        found += [getattr(settings, name) for name in _TEXTS_OR_FILES]
        found += [(topic.titles, len(topic.pairs)) for topic in settings.topic]
    return found


def _without(prefix: str, value: Any) -> Any:
    if isinstance(value, list):
        return [_without(prefix, each) for each in value]
    if isinstance(value, dict):
        return {key: _without(prefix, each) for key, each in value.items()}
    return value.replace(prefix, "") if isinstance(value, str) else value


def _whole_table(request: Request) -> Table:
    settings, flags = request.settings, _plain_keys(dict(request.flags))
    table = table_of(request.file, settings.encoding) if request.file else {}
    if settings.template:
        template = table_of(Source(template_named(settings.template).file))
        table = over_template(table | {k: flags[k] for k in flags.keys() & {"age"}}, template)
    # Flags outrank sections, and the settings that they are rivals of.
    outranked = {name for rivals in RIVALS if flags.keys() & rivals for name in rivals}
    over_sections = outranked | (flags.keys() - NOT_INHERITED)
    sections = [
        {key: value for key, value in each.items() if key not in over_sections}
        for each in table.pop("section", [])
    ]
    for name in flags.keys() & ADDED_UP:
        flags[name] = [*_entries(table.get(name, [])), *_entries(flags[name])]
    if "maze" in flags:
        flags["maze"] = _as_text([table_in(each) for each in flags["maze"]])
    for name in flags.keys() & {"words", "rule"}:
        flags[name] = _as_text(getattr(settings, name))
    table = {"version": FILE_VERSION} | {k: v for k, v in table.items() if k not in outranked}
    table |= dict(sorted(flags.items())) | {"seed": str(request.seed)}
    places = {name for name in OPTIONS if isinstance(getattr(settings, name), Path)}
    table = {k: v for k, v in table.items() if k not in places | {"template", "jobs", "format"}}
    return table | ({"cover": True} if settings.cover else {}) | {"section": sections}


def _entries(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]
