"""The book command."""

from mazeprint.jobs.book.document import Book
from mazeprint.readers.options.request import Request
from mazeprint.results import Progress, Result
from mazeprint.sets.output.saving import save


def make_book(request: Request, progress: Progress | None) -> Result:
    return save(Book(request), f"book-{request.seed}", progress)
