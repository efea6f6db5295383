"""What is on each page of a book, so that the page can show it and offer to change it."""

from functools import lru_cache
from hashlib import blake2b
from typing import Any

from mazeprint.geometry import Box
from mazeprint.jobs.book.document import Book
from mazeprint.limits import BINARY_FILE_BYTES
from mazeprint.pages.plan import Leaf
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.edits import Edit, merged
from mazeprint.sets.output.document import Role
from mazeprint.web.service.edits import unedited
from mazeprint.web.service.work import Work

_SHOW_MAZES = ("puzzles", "answers", "overleaf")


def _digest(value: object) -> str:
    return blake2b(repr(value).encode(errors="replace"), digest_size=12).hexdigest()


@lru_cache(maxsize=64)
def _file_digest(data: bytes) -> bytes:
    return blake2b(data).digest()


class Stamps:
    """A page's stamp sums up all that it depends on, so the browser can keep its picture."""

    def __init__(self, work: Work, book: Book) -> None:
        self._layout = book.layout
        base, layout, settings = unedited(work), book.layout, book.request.settings
        files = [(name, _file_digest(data)) for name, data in base.held]
        self._whole = _digest((sorted(base.table.items()), files, layout.frame))
        self._outline = _digest((len(layout.puzzles), [leaf.kind for leaf in layout.leaves]))
        self._edits = merged(settings.maze, settings.redo)

    def _of_value(self, value: object) -> object:
        if isinstance(value, Source):
            return _file_digest(value.read(BINARY_FILE_BYTES))
        return [self._of_value(each) for each in value] if isinstance(value, tuple) else value

    def _of_maze(self, index: int) -> object:
        entry = self._layout.lineup.entries[index]
        edit = self._edits.get(entry.drafted + 1, Edit(entry.drafted + 1))
        seed = self._layout.request.seed if edit.seed is None else edit.seed
        options = [(name, self._of_value(edit.options[name])) for name in sorted(edit.options)]
        return edit.number, edit.redo, seed, edit.code, options, entry.puzzle.line

    def of(self, leaf: Leaf, number: int) -> str:
        layout = self._layout
        own: list[object] = [self._of_maze(index) for index in leaf.spread.mazes]
        if leaf.kind in _SHOW_MAZES:
            spots = (each[index] for each in layout.spots for index in leaf.spread.mazes)
            own += [leaf.spread.slots, layout.key_needs, *(spot and spot.page for spot in spots)]
        elif leaf.kind == "own":
            own += [leaf.page, self._of_value(layout.request.settings.page[leaf.part].file)]
        elif leaf.kind == "rules":
            own += [leaf.part, *map(self._of_maze, range(len(layout.puzzles)))]
        else:
            own += [leaf.part, self._outline]
        return _digest((self._whole, number, leaf.kind, own))


def contents(work: Work, book: Book) -> dict[str, Any]:
    """Mazes are known by their number before any is moved or dropped, as in a [[maze]] table."""
    stamps, lineup = Stamps(work, book), book.layout.lineup
    own = book.request.settings.page

    def about(leaf: Leaf, number: int) -> dict[str, object]:
        found: dict[str, object] = {"stamp": stamps.of(leaf, number)}
        if leaf.kind == "puzzles":
            found["mazes"] = [lineup.entries[index].drafted + 1 for index in leaf.spread.mazes]
        elif leaf.kind == "own":
            found["own"] = {"file": own[leaf.part].file.path.as_posix(), "page": leaf.page}
        return found

    leaves = {
        role: [about(leaf, number) for number, leaf in enumerate(plan, 1)]
        for role, plan in book.plans.items()
    }
    return {"leaves": leaves, "drafted": len(lineup.draft.puzzles)}


def mazes_on(book: Book, role: Role, number: int) -> list[dict[str, object]]:
    """Of a page that has been drawn. Boxes are left, top, width and height, as shares of it."""
    layout, leaf = book.layout, book.plans[role][number - 1]
    width, height = layout.frame.size

    def shares(box: Box) -> list[float]:
        return [box.left / width, box.top / height, box.width / width, box.height / height]

    def about(index: int) -> dict[str, object]:
        slot, done = layout.spots[0][index].slot, book.drawn(index)
        head = slot.box._replace(bottom=slot.box.top + slot.head_height)
        return {
            "number": layout.lineup.entries[index].drafted + 1,
            "line": layout.puzzles[index].line,
            "box": shares(slot.box),
            "line_box": shares(head.inset(slot.heading_type.width("888") + 2, 0)),
            "line_size": slot.story_type.size / width,
            "pictures": [box and shares(box) for box in done.product.puzzle.pictures],
        }

    return [about(index) for index in leaf.spread.mazes] if leaf.kind == "puzzles" else []
