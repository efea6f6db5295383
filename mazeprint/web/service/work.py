"""The page's work. It is made from the very book file that it saves, so the two cannot differ."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal, get_args

from mazeprint import api
from mazeprint.errors import unknown
from mazeprint.jobs.maze import OneMaze, settled_by_a_code
from mazeprint.readers.options.request import Request, read_request
from mazeprint.readers.options.settings import OPTIONS
from mazeprint.sets.output.document import Document
from mazeprint.writers.book_file import book_file_bytes

Command = Literal["book", "worksheet", "maze"]
Table = dict[str, Any]

BOOK_FILE = "this page.toml"
NOT_ON_THE_PAGE = ("output", "format", "manifest", "report", "listing", "save", "jobs", "template")
"""The browser decides where files go, and a template is copied into the work."""
SET_ON_THE_PAGES = ("maze", "page", "redo")
"""These have no control of their own: the user changes a page where it stands."""


@dataclass(frozen=True)
class Work:
    command: Command
    spelled: str
    """Its table as JSON, so that it can key a cache."""
    held: tuple[tuple[str, bytes], ...]

    @classmethod
    def of(cls, command: Command, table: Table, files: Mapping[str, bytes]) -> "Work":
        if command not in get_args(Command):
            raise unknown("command", command, get_args(Command))
        return cls(command, json.dumps(_heeded(command, table)), tuple(sorted(files.items())))

    @property
    def table(self) -> Table:
        return dict(json.loads(self.spelled))

    @property
    def book_file(self) -> bytes:
        return book_file_bytes(self.command, self.table)

    @property
    def files(self) -> dict[str, bytes]:
        return dict(self.held) | {BOOK_FILE: self.book_file}

    def request(self) -> Request:
        return read_request(self.command, BOOK_FILE, {}, self.files)

    def document(self, **more: api.Value) -> Document | OneMaze:
        return api.document(self.command, self.files, BOOK_FILE, **more)


def _heeded(command: Command, table: Table) -> Table:
    """Without what a control holds but is of no use now, which the command would refuse."""
    unused = set(NOT_ON_THE_PAGE)
    if command == "maze" and table.get("code"):
        unused |= {name for name in OPTIONS if settled_by_a_code(name)}
    if command == "worksheet" and table.get("roster"):
        unused.add("count")
    return {name: value for name, value in table.items() if name not in unused}


def texts_in(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | dict):
        for each in value.values() if isinstance(value, dict) else value:
            yield from texts_in(each)
