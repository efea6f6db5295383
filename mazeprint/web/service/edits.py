"""A book's edits and own pages: the part of its work that changes a page at a time."""

from contextlib import suppress
from functools import lru_cache

from mazeprint.errors import InputError, in_ranges
from mazeprint.jobs.book.document import Book
from mazeprint.jobs.book.draft import USUAL_COUNT, Drafts
from mazeprint.jobs.maze import OneMaze
from mazeprint.messages import Clause, Message, listed
from mazeprint.readers.options.request import read_request
from mazeprint.sets.output.document import Document
from mazeprint.sets.planning.puzzle_set import section_counts
from mazeprint.web.service.work import BOOK_FILE, Table, Work, texts_in

_OF_EDITS = ("maze", "redo", "page")


def unedited(work: Work) -> Work:
    """Without the files that only its edits use, too."""
    table = work.table
    own = set(texts_in([table.pop(name, None) for name in _OF_EDITS]))
    own -= set(texts_in(table))
    return Work.of(work.command, table, {n: data for n, data in work.held if n not in own})


@lru_cache(maxsize=3)
def _drafts(base: Work) -> Drafts:
    return Drafts(base.request().settings)


@lru_cache(maxsize=8)
def planned(work: Work) -> Document | OneMaze:
    """Kept with the puzzles that it has drawn, for leafing through."""
    if work.command != "book":
        return work.document(jobs=1)
    request = read_request("book", BOOK_FILE, {"jobs": 1}, work.files)
    book = Book(request, _drafts(unedited(work)))
    book.setup.notes[:0] = request.notes
    return book


@lru_cache(maxsize=3)
def _count(base: Work) -> int:
    request = base.request()
    return sum(section_counts(request.sections, request.settings.count, USUAL_COUNT))


def fitted(work: Work) -> tuple[Work, list[Message]]:
    """Without what a lower count has left no place for. The page keeps that for a higher one."""
    table = work.table
    if work.command == "book" and (table.get("maze") or table.get("page")):
        # Whatever is malformed is reported when the book is planned.
        with suppress(InputError, AttributeError, KeyError, TypeError, ValueError):
            notes = _fit(table, _count(unedited(work)))
            return Work.of(work.command, table, dict(work.held)), notes
    return work, []


def _fit(table: Table, count: int) -> list[Message]:
    edits = [each for each in table.get("maze", []) if int(each["number"]) <= count]
    beyond = [int(each["number"]) for each in table.get("maze", []) if each not in edits]
    free = last = count - sum(each.get("drop") is True for each in edits)
    moved = [each for each in edits if "move_to" in each and each.get("drop") is not True]
    for each in sorted(moved, key=lambda each: -int(each["move_to"])):
        free = min(free, int(each["move_to"]))
        each["move_to"], free = max(free, 1), free - 1
    for each in table.get("page", []):
        if isinstance(each, dict) and str(each.get("after")).isdigit():
            each["after"] = min(int(each["after"]), last)
    table["maze"] = edits
    if not edits:
        del table["maze"]
    if not beyond:
        return []
    numbers = listed(in_ranges(beyond), "and")
    mazes = Clause("mazes {numbers}" if len(beyond) > 1 else "maze {numbers}", numbers=numbers)
    cause = "Your changes to {mazes} are set aside, and are not printed or saved"
    return [Message(cause, "raise {--count} to have them back", mazes=mazes)]
