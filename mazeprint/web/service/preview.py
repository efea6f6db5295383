"""The order of the pages, and any one of them as a picture."""

import io
import time
from collections.abc import Callable
from typing import Any

from mazeprint.jobs.book.document import Book
from mazeprint.jobs.book.titles import titles_of
from mazeprint.jobs.maze import OneMaze
from mazeprint.readers.options.settings import OPTIONS
from mazeprint.sets.output.document import Document
from mazeprint.web.service.contents import Stamps, contents, mazes_on
from mazeprint.web.service.covers import heroes
from mazeprint.web.service.edits import planned
from mazeprint.web.service.question import Question, Reply
from mazeprint.web.service.wording import notes_of, sentence

_LARGEST_SVG = 2_000_000  # bytes: a browser stalls on much more
_PIXELS = 1600
_TURN_SECONDS = 0.1


def plan(question: Question) -> Reply:
    document = planned(work := question.work)
    plans = {role: [leaf.kind for leaf in leaves] for role, leaves in document.plans.items()}
    facts = {
        "plans": plans,
        "shape": document.setup.paper.width / document.setup.paper.height,
        "code": document.codes[0] if isinstance(document, OneMaze) else None,
        "sections": _sections(document),
        "heroes": heroes(document.request),
        "settled": _settled(question, document),
        "set_aside": [sentence(note) for note in question.set_aside],
    }
    if isinstance(document, Book):
        facts |= contents(work, document)
    return Reply(facts | notes_of(document))


def _sections(document: Document | OneMaze) -> list[tuple[int, int]]:
    """The number of the page on which each begins, and of its first page of puzzles."""
    begins: dict[int, int] = {}
    puzzles: dict[int, int] = {}
    for number, leaf in enumerate(document.plans["main"], 1):
        if leaf.kind in ("opener", "puzzles"):
            begins.setdefault(leaf.part, number)
        if leaf.kind == "puzzles":
            puzzles.setdefault(leaf.part, number)
    return [(begins[part], number) for part, number in puzzles.items()]


def _settled(question: Question, document: Document | OneMaze) -> dict[str, Any]:
    """What applies where a control is left alone, which may hang on a topic or an age."""
    request, words = document.request, document.setup.style.words
    settled: dict[str, Any] = {
        name: value for name in OPTIONS if (value := getattr(request.settings, name)) is True
    }
    command = question.work.command
    if command == "book" and isinstance(document, Document):
        count = len(document.puzzles)
        title, subtitle, *_ = titles_of(request, words, count)
        settled |= {"count": count, "title": title, "subtitle": subtitle}
    elif command == "worksheet":
        sheets = [leaf for leaf in document.plans["main"] if leaf.kind == "puzzles"]
        settled |= {"count": len(sheets), "title": words("worksheet")}
    return settled


def page(question: Question) -> Reply:
    """By its "role" and "number". If it is asked for "in_turns", ask again while "unfinished".

    So a page that is no longer wanted holds up nothing, and what was made of it is kept.
    """
    document, due = planned(work := question.work), time.monotonic() + _TURN_SECONDS
    chosen, role = [question.arguments["number"]], question.arguments["role"]
    if role == "front" and isinstance(document, Book) and "cover" in document.plans:
        return _shown(document, document.front)
    steps = document.preparing(chosen, role) if isinstance(document, Document) else ()
    if question.arguments.get("in_turns") and any(time.monotonic() >= due for _ in steps):
        return Reply({"unfinished": True})
    facts, data = _shown(document, lambda format: document.pages(chosen, format, role)[0])
    if isinstance(document, Book):
        stamp = Stamps(work, document).of(document.plans[role][chosen[0] - 1], chosen[0])
        facts = {**facts, "stamp": stamp, "mazes": mazes_on(document, role, chosen[0])}
    return Reply(facts, data)


def _shown(document: Document | OneMaze, page_in: Callable[[str], bytes]) -> Reply:
    if len(svg := page_in("svg")) <= _LARGEST_SVG:
        return Reply({"type": "image/svg+xml"} | notes_of(document), svg)
    return Reply({"type": "image/png"} | notes_of(document), _rendered(page_in("pdf")))


def _rendered(pdf: bytes) -> bytes:
    import pypdfium2

    file = io.BytesIO()
    with pypdfium2.PdfDocument(pdf) as document:
        picture = document[0].render(scale=_PIXELS / max(document[0].get_size())).to_pil()
        picture.save(file, "PNG", compress_level=1)
    return file.getvalue()
