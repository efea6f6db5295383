"""The order of a book's pages, as plain data, before anything is drawn."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from mazeprint.pages.answers import Spread
from mazeprint.pages.printers import Printer

PageKind = Literal[
    "blank", "title", "copyright", "belongs", "contents", "rules", "front", "back",
    "opener", "puzzles", "answers", "overleaf", "certificate", "own", "cover",
]  # fmt: skip


class Leaf(NamedTuple):
    """`part` counts from 0: a section, a page of a text that has several, or a [[page]] table."""

    kind: PageKind
    part: int = 0
    spread: Spread = Spread(range(0), 1)
    page: int = 0
    """Of one of the user's own: which page of its file, from 1."""


class Insert(NamedTuple):
    """One of the user's own pages."""

    after: int | str | None
    """A maze's number, "title" or "answers". None is after the last maze."""
    leaf: Leaf


class Chapter(NamedTuple):
    title: str
    mazes: range
    spreads: Sequence[Spread]
    intro: str = ""


class Binding(NamedTuple):
    printer: Printer
    booklet: bool = False
    blank_backs: bool = False
    answers: str = "back"


BLANK = Leaf("blank")


def plan_book(
    front: Sequence[Leaf],
    chapters: Sequence[Chapter],
    key: Sequence[Spread],
    back: Sequence[Leaf],
    binding: Binding,
    inserts: Sequence[Insert] = (),
) -> list[Leaf]:
    leaves: list[Leaf] = []
    one_sided = binding.blank_backs or binding.answers == "next"

    def open_on_right(wanted: bool) -> None:
        if wanted and len(leaves) % 2:
            leaves.append(BLANK)

    def add(pages: Iterable[Leaf]) -> None:
        for leaf in pages:
            last = leaves[-1].kind if leaves else ""
            open_on_right(bound and last == "title" and leaf.kind != "copyright")
            open_on_right(binding.blank_backs and "own" in (last, leaf.kind))
            leaves.append(leaf)

    def own(*places: int | str | None) -> list[Leaf]:
        return [leaf for place in places for leaf in placed.get(place, ())]

    bound = binding.printer.binds
    placed: dict[int | str | None, list[Leaf]] = {}
    for after, leaf in inserts:
        placed.setdefault(after, []).append(leaf)
    opening = sum(leaf.kind in ("title", "copyright") for leaf in front)
    add([*front[:opening], *own("title"), *front[opening:], *own(0)])
    for number, chapter in enumerate(chapters):
        open_on_right(bound)
        if chapter.title:
            open_on_right(one_sided)
            leaves.append(Leaf("opener", number))
        for spread in chapter.spreads:
            open_on_right(one_sided)
            leaves.append(Leaf("puzzles", number, spread))
            if binding.answers == "next":
                leaves.append(Leaf("overleaf", number, spread))
            add(own(*(index + 1 for index in spread.mazes)))
    add(own(None))
    open_on_right(one_sided)
    if binding.answers == "back" and key:
        open_on_right(bound)
        leaves += key_leaves(key)
    open_on_right(bound and bool(back))
    leaves += back
    add(own("answers"))
    open_on_right(binding.blank_backs and leaves[-1].kind == "own")
    if binding.printer.last_page_blank and leaves[-1] != BLANK:
        leaves.append(BLANK)
    multiple = 4 if binding.booklet else 2 if binding.printer.even_pages else 1
    return leaves + [BLANK] * (-len(leaves) % multiple)


def key_leaves(key: Sequence[Spread]) -> list[Leaf]:
    return [Leaf("answers", part, spread) for part, spread in enumerate(key)]
