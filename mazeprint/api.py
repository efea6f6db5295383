"""One function for each command. Options are keywords: --per-page is per_page.

Each imports its job when it is called, so that importing mazeprint stays quick.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias

from mazeprint.results import Pictures, Progress, Report, Result, Roster

if TYPE_CHECKING:
    from mazeprint.jobs.maze import OneMaze
    from mazeprint.readers.options.request import Request
    from mazeprint.sets.output.document import Document

File: TypeAlias = str | Path
Value: TypeAlias = str | int | float | Path | Sequence["Value"] | Mapping[str, "Value"] | None
"""What a book file could hold for an option. None leaves the option unset."""


def _noted(request: "Request", result: Result) -> Result:
    return replace(result, notes=(*request.notes, *result.notes))


def book(file: File | None = None, *, progress: Progress | None = None, **options: Value) -> Result:
    """Make a puzzle book. `file` is a book file, which the options override."""
    from mazeprint.jobs.book.command import make_book
    from mazeprint.readers.options.request import read_request

    request = read_request("book", file, options)
    return _noted(request, make_book(request, progress))


def batch(
    file: File | None = None, *, progress: Progress | None = None, **options: Value
) -> Result:
    """Make `count` mazes and their answers as files in a folder."""
    from mazeprint.jobs.batch import make_batch
    from mazeprint.readers.options.request import read_request

    request = read_request("batch", file, options)
    return _noted(request, make_batch(request, progress))


def worksheet(
    file: File | None = None, *, progress: Progress | None = None, **options: Value
) -> Result:
    """Make a sheet for each pupil of `roster`, or `count` unnamed ones, and the key."""
    from mazeprint.jobs.worksheet.command import make_worksheets
    from mazeprint.readers.options.request import read_request

    request = read_request("worksheet", file, options)
    return _noted(request, make_worksheets(request, progress))


def maze(file: File | None = None, **options: Value) -> Result:
    """Make one maze, or remake one from its printed `code`."""
    from mazeprint.jobs.maze import make_maze
    from mazeprint.readers.options.request import read_request

    request = read_request("maze", file, options)
    return _noted(request, make_maze(request))


def solve(file: File, **options: Value) -> Result:
    """Solve a text or JSON maze. Without `output` the answer is printed."""
    from mazeprint.jobs.solve import solve_maze
    from mazeprint.readers.options.request import read_request
    from mazeprint.readers.options.values import Origin, input_file

    return solve_maze(input_file(file, Origin()), read_request("solve", None, options))


def check(file: File, *, progress: Progress | None = None, **options: Value) -> Report:
    """Inspect a book's interior PDF against the rules of `printer`."""
    from mazeprint.jobs.check import check_pdf
    from mazeprint.readers.options.request import read_request
    from mazeprint.readers.options.values import Origin, input_file

    request = read_request("check", None, options)
    return check_pdf(input_file(file, Origin()), request, progress)


def roster(file: File, **options: Value) -> Roster:
    """Read a class list as `worksheet` would: its pupils, and the rows left out."""
    from mazeprint.jobs.roster import show_roster
    from mazeprint.readers.options.request import read_request
    from mazeprint.readers.options.values import Origin, input_file

    return show_roster(input_file(file, Origin()), read_request("roster", None, options))


def pictures(word: str = "", **options: Value) -> Pictures:
    """The built-in pictures and topics that match `word`. With `output`, they are drawn too."""
    from mazeprint.jobs.pictures import find_pictures
    from mazeprint.readers.options.request import read_request

    return find_pictures(word, read_request("pictures", None, options))


def new(template: str, file: File | None = None) -> Result:
    """Write a commented book file with a fresh seed, or a topic's file. None is replaced."""
    from mazeprint.jobs.new import new_file

    return new_file(template, file)


def templates() -> dict[str, str]:
    """Each shipped template's name and description."""
    from mazeprint.readers.options.book_file import shipped_templates

    return {template.name: template.about for template in shipped_templates()}


def document(
    command: Literal["book", "worksheet", "maze"],
    files: Mapping[str, bytes],
    file: str | None = None,
    **options: Value,
) -> "Document | OneMaze":
    """A book, class set or maze that touches no disk. It is for other faces, and not yet public.

    `files` holds by name the book `file` and every file that it or the options mention.
    """
    from mazeprint.jobs.book.document import Book
    from mazeprint.jobs.maze import OneMaze
    from mazeprint.jobs.worksheet.document import Worksheets
    from mazeprint.readers.options.request import read_request

    request = read_request(command, file, options, files)
    made: Document | OneMaze
    if command == "maze":
        made = OneMaze(request)
    else:
        made = Book(request) if command == "book" else Worksheets(request)
    made.setup.notes[:0] = request.notes
    return made
