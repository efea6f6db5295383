"""What is on each page of a book, so that the page can show it and offer to change it."""

import json
from hashlib import blake2b
from typing import Any

from mazeprint.geometry import Box
from mazeprint.jobs.book.document import Book
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.pages.plan import Leaf
from mazeprint.sets.output.document import Role
from mazeprint.web.service.edits import unedited
from mazeprint.web.service.work import Work, texts_in

_SHOW_MAZES = ("puzzles", "answers", "overleaf")


class Stamps:
    """A page's stamp sums up all that it depends on, so the browser can keep its picture."""

    def __init__(self, work: Work, book: Book) -> None:
        self._book, self._table, self._files = book, work.table, dict(work.held)
        base = unedited(work)
        self._whole = base.spelled, hash(base.held), book.layout.frame, self._table.get("redo")
        self._edits: dict[str, list[object]] = {}
        for each in self._table.get("maze", []):
            looks = (
                {k: v for k, v in each.items() if k != "move_to"} if isinstance(each, dict) else {}
            )
            number = str(looks.pop("number", ""))
            if looks or not number:
                self._edits.setdefault(number, []).append(self._with_files(looks or each))

    def _with_files(self, table: object) -> object:
        files = [hash(self._files.get(text)) for text in texts_in(table) if text in self._files]
        return json.dumps(table, sort_keys=True), files

    def _of_maze(self, index: int) -> object:
        entry = self._book.layout.lineup.entries[index]
        edits = self._edits.get(str(entry.drafted + 1)), self._edits.get("")
        return entry.drafted, edits, entry.puzzle.line

    def of(self, leaf: Leaf, number: int) -> str:
        layout = self._book.layout
        own: list[object] = [self._of_maze(index) for index in leaf.spread.mazes]
        if leaf.kind in _SHOW_MAZES:
            spots = (each[index] for each in layout.spots for index in leaf.spread.mazes)
            own += [leaf, layout.key_needs, *(spot and spot.page for spot in spots)]
        elif leaf.kind == "own":
            own += [leaf.page, self._with_files(str(layout.request.settings.page[leaf.part].file))]
        elif leaf.kind == "rules":
            own += [leaf, *map(self._of_maze, range(len(layout.puzzles)))]
        else:
            own += [leaf, len(layout.puzzles), [each.kind for each in layout.leaves]]
        return blake2b(repr((self._whole, number, own)).encode(), digest_size=12).hexdigest()


def contents(work: Work, book: Book) -> dict[str, Any]:
    """Mazes are known by their number before any is moved or dropped, as in a [[maze]] table."""
    stamps, lineup = Stamps(work, book), book.layout.lineup
    own = book.request.settings.page

    def about(leaf: Leaf, number: int) -> dict[str, object]:
        found: dict[str, object] = {"stamp": stamps.of(leaf, number)}
        if leaf.kind == "puzzles":
            found["mazes"] = [lineup.entries[index].drafted + 1 for index in leaf.spread.mazes]
        elif leaf.kind == "own":
            table = own[leaf.part]
            found["own"] = {"file": str(table.file), "after": table.after, "page": leaf.page}
        return found

    leaves = {
        role: [about(leaf, number) for number, leaf in enumerate(plan, 1)]
        for role, plan in book.plans.items()
    }
    return {"leaves": leaves, "drafted": len(lineup.draft.puzzles), "seed": str(book.request.seed)}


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
            "level": None if done.rung is None else level_of(done.rung),
            "line": layout.puzzles[index].line,
            "box": shares(slot.box),
            "line_box": shares(head.inset(slot.heading_type.width("888") + 2, 0)),
            "line_size": slot.story_type.size / width,
            "pictures": [box and shares(box) for box in done.product.puzzle.pictures],
        }

    return [about(index) for index in leaf.spread.mazes] if leaf.kind == "puzzles" else []
