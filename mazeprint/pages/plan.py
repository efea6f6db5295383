"""The order of a book's pages, as plain data, before anything is drawn."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from mazeprint.pages.answers import Spread
from mazeprint.pages.printers import Printer

PageKind = Literal[
    "blank", "title", "copyright", "belongs", "contents", "rules", "front", "back",
    "opener", "puzzles", "answers", "overleaf", "certificate", "cover",
]  # fmt: skip


class Leaf(NamedTuple):
    """`part` is a section's number, or which page this is of a text that has several."""

    kind: PageKind
    part: int = 0
    spread: Spread = Spread(range(0), 1)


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
) -> list[Leaf]:
    leaves: list[Leaf] = []
    one_sided = binding.blank_backs or binding.answers == "next"

    def open_on_right(wanted: bool) -> None:
        if wanted and len(leaves) % 2:
            leaves.append(BLANK)

    bound = binding.printer.binds
    for leaf in front:
        after_title = bool(leaves) and leaves[-1].kind == "title"
        open_on_right(bound and after_title and leaf.kind != "copyright")
        leaves.append(leaf)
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
    open_on_right(one_sided)
    if binding.answers == "back" and key:
        open_on_right(bound)
        leaves += key_leaves(key)
    open_on_right(bound and bool(back))
    leaves += back
    if binding.printer.last_page_blank and leaves[-1] != BLANK:
        leaves.append(BLANK)
    multiple = 4 if binding.booklet else 2 if binding.printer.even_pages else 1
    return leaves + [BLANK] * (-len(leaves) % multiple)


def key_leaves(key: Sequence[Spread]) -> list[Leaf]:
    return [Leaf("answers", part, spread) for part, spread in enumerate(key)]
