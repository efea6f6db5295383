"""The codes of a book's mazes, as the small manifest that a later volume avoids."""

import json

from mazeprint.jobs.book.avoiding import earlier_books
from mazeprint.jobs.book.document import Book
from mazeprint.readers.options.request import Request
from mazeprint.web.service.question import Question, Reply
from mazeprint.web.service.work import Work


def codes(question: Question) -> Reply:
    """Of the work, or of an earlier book's "file", so that previews need not make its mazes."""
    if file := question.arguments.get("file"):
        (book,) = earlier_books(Work.of("book", {"avoid": [file]}, question.files).request())
    else:
        book = question.work.request()
    found = Book(book).identities(question.progress) if isinstance(book, Request) else book
    mazes = [{"code": code} for code in sorted(each for each in found if isinstance(each, str))]
    return Reply({"type": "application/json"}, json.dumps({"mazes": mazes}, indent=1).encode())
