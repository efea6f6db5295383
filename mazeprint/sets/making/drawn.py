"""Puzzles drawn into their slots by the workers, and collected as pages need them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from mazeprint.drawing.marks import Ink, Picture
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Placed
from mazeprint.kinds import kind_of
from mazeprint.kinds.kind import Phrase
from mazeprint.mazes.ordering import Made
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Message
from mazeprint.pages.slots import Slot
from mazeprint.sets.making.distinct import Done
from mazeprint.sets.setup import Setup
from mazeprint.writers.maze_json import json_bytes, puzzle_record
from mazeprint.writers.pdf.operators import bake


class Spot(NamedTuple):
    """Where a puzzle or an answer stands."""

    page: int
    slot: Slot


class Drawn(NamedTuple):
    """A maze as a worker hands it back: drawn, and small enough to keep thousands of."""

    recipe: Recipe
    rule: Phrase | None
    puzzle: Placed
    answer: Placed | None
    record: bytes
    rung: int | None


@dataclass(frozen=True)
class Drawer:
    pens: Sequence[Pen]
    puzzles: Sequence[Spot]
    answers: Sequence[Spot | None]
    baked_ink: Ink | None
    """Set for a PDF, whose streams the workers can then compress."""
    records: bool = False
    scores: bool = False

    def __call__(self, number: int, made: Made, code: str) -> Drawn:
        pen, slot, key = self.pens[number], self.puzzles[number].slot, self.answers[number]
        kind, cells = kind_of(made.recipe), made.maze.grid.count
        baked = partial(bake, ink=self.baked_ink) if self.baked_ink else None
        drawing = kind.draw(made, pen, baked)
        puzzle, answer = drawing.place(slot.place), None
        if key:
            markers = "none" if pen.markers == "none" else key.slot.needs.markers
            answer = drawing.place(key.slot.place._replace(scenic=False), True, puzzle, markers)
        record = json_bytes(puzzle_record(kind.record(made), code)) if self.records else b""
        rung = kind.rung(made) if self.scores else made.rung
        rule = Phrase(puzzle.rule) if puzzle.rule else kind.rule(made.recipe, cells)
        return Drawn(made.recipe, rule, puzzle, answer, record, rung)


class DrawnPuzzles:
    """Mazes by number, waited for as pages need them, so that pages are set while workers carve."""

    def __init__(self, source: Iterator[Done[Drawn]]) -> None:
        self._source = source
        self.done: dict[int, Done[Drawn]] = {}

    def __getitem__(self, number: int) -> Done[Drawn]:
        while number not in self.done:
            done = next(self._source)
            self.done[done.number] = done
        return self.done[number]

    def recipe(self, number: int) -> Recipe:
        return self[number].product.recipe

    def add_notes(self, setup: Setup) -> None:
        least = setup.printer.min_dpi
        for done in self.done.values():
            puzzle, answer = done.product.puzzle, done.product.answer
            for note in (*done.notes, *puzzle.notes, *(answer.notes if answer else ())):
                setup.note(note)
            if any(isinstance(m, Picture) and m.dpi < least for m in done.product.puzzle.marks):
                setup.note(
                    Message(
                        "A picture prints at under {least:g} dpi", "give a larger file", least=least
                    )
                )
