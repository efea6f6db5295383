"""Making the mazes of a set, each unlike all the others."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from hashlib import blake2b
from typing import Generic, NamedTuple, TypeVar, cast

from mazeprint.drawing.likeness import is_recognisable
from mazeprint.emoji.catalogue import PICTURE
from mazeprint.errors import InputError, in_ranges, located
from mazeprint.kinds import kind_of
from mazeprint.mazes.codes import encode, needs_mask_file
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.mazes.ordering import Made, Order
from mazeprint.mazes.outlines.cutting import cut
from mazeprint.mazes.outlines.shapes import SHAPES
from mazeprint.messages import Message, counted, listed
from mazeprint.results import Progress
from mazeprint.sets.making.reach import WORTH_A_WARNING, warn_of_miss
from mazeprint.sets.making.workers import in_order
from mazeprint.sets.planning.puzzle import Puzzle

T = TypeVar("T")
Identity = str | bytes
"""A puzzle's code, or its fingerprint. Two puzzles that share either are the same."""

_MANY_CHOICES = 120
_RETRY_CELLS = 40_000


class Done(NamedTuple, Generic[T]):
    number: int
    code: str
    rung: int | None
    fingerprint: bytes | None
    notes: tuple[Message, ...]
    product: T

    @property
    def identities(self) -> set[Identity]:
        return {self.code, self.fingerprint} if self.fingerprint else {self.code}


def fingerprint_of(made: Made) -> bytes:
    return blake2b(repr(kind_of(made.recipe).identity(made)).encode(), digest_size=8).digest()


def undrawn(number: int, made: Made, code: str) -> Made:
    return made


def may_repeat(order: Order) -> bool:
    """Where a maze has this many walls to choose among, two seeds never give the same one."""
    columns, rows = size = order.likely_size
    if order.recipe.grid == "polar" and not order.stencil:
        return rows < 9
    share = order.cells(size) / replace(order.recipe, size=size).lattice.count
    loops = (columns - 1) * (rows - 1) * share**2 * (0.5 if order.recipe.grid == "triangle" else 1)
    return loops < _MANY_CHOICES or bool(order.mask or order.recipe.holes)


def notes_on(order: Order, made: Made, smooth: bool) -> tuple[Message, ...]:
    notes = []
    users_own = order.recipe.shape not in SHAPES and not order.recipe.shape.startswith(PICTURE)
    if (
        users_own
        and order.stencil
        and cut(order.stencil, made.recipe.grid, made.recipe.size).lost_detail
    ):
        notes.append(
            Message("Parts of the outline under a cell or two wide were left out of the corridors")
        )
    if made.stencil and not is_recognisable(made.maze.grid, made.stencil, smooth):
        notes.append(
            Message(
                "The outline is hard to recognise on this grid",
                "use another {--grid}",
                "use a larger {--size}",
                option="grid",
            )
        )
    if needs_mask_file(made.recipe):
        notes.append(
            Message("The picture is too detailed to fit in a code: keep it, for {--code} needs it")
        )
    return (*notes, *kind_of(made.recipe).notes(made))


@dataclass(frozen=True)
class Maker(Generic[T]):
    """Sent to the workers."""

    puzzles: Mapping[int, Puzzle]
    """By number, in the order in which they are made: of two alike, the first stays."""
    finish: Callable[[int, Made, str], T]
    """Turns a maze into what the job needs of it."""
    avoided: frozenset[Identity] = frozenset()

    def _made(self, order: Order) -> Made:
        kind = kind_of(order.recipe)
        if order.pinned:
            return kind.make(order.recipe)._replace(mask=order.mask)
        return kind.fulfil(order)

    def _tried(self, number: int, salt: int) -> Done[Made]:
        order = self.puzzles[number].order
        with located(self.puzzles[number].source):
            made = self._made(order.reseeded(f"again {salt}") if salt else order)
        fingerprint = fingerprint_of(made) if may_repeat(order) else None
        return Done(number, encode(made.recipe), made.rung, fingerprint, (), made)

    def finished(self, tried: Done[Made]) -> Done[T]:
        number, code, rung, fingerprint, _, made = tried
        puzzle = self.puzzles[number]
        if not puzzle.printed:  # `distinct` gives such a one to nobody
            return Done(number, code, rung, fingerprint, (), cast(T, None))
        with located(puzzle.source):
            product = self.finish(number, made, code)
        notes = notes_on(puzzle.order, made, puzzle.pen.smooth)
        return Done(number, code, rung, fingerprint, notes, product)

    def __call__(self, number: int) -> Done[T]:
        return self.finished(self._tried(number, 0))

    def unlike(self, number: int, seen: set[Identity]) -> Done[T]:
        order = self.puzzles[number].order
        size = order.likely_size
        tries = (
            60 if order.recipe.target is not None else 30 + int(_RETRY_CELLS / order.cells(size))
        )
        for salt in range(1, min(tries, 4000)):
            if (tried := self._tried(number, salt)).identities.isdisjoint(seen):
                return self.finished(tried)
        with located(self.puzzles[number].source):
            raise InputError(
                "size {columns}x{rows} has too few different mazes: "
                "no new one turned up after {seen}",
                "use a larger {--size} or a smaller {--count}",
                columns=size[0],
                rows=size[1],
                seen=sum(isinstance(each, str) for each in seen),
            )


@contextmanager
def distinct(
    maker: Maker[T],
    jobs: int | None,
    seconds: float,
    progress: Progress | None,
) -> Iterator[Iterator[Done[T]]]:
    numbers = list(maker.puzzles)
    total = sum(puzzle.printed for puzzle in maker.puzzles.values())

    def unrepeated(results: Iterator[Done[T]]) -> Iterator[Done[T]]:
        seen: set[Identity] = set(maker.avoided)
        printed = set(seen)
        count = 0
        for done in results:
            puzzle = maker.puzzles[done.number]
            if puzzle.order.pinned and done.identities & printed:
                raise InputError(
                    "this code gives a maze that the book has elsewhere, or that it avoids",
                    "give another code",
                    "move that maze here with move_to",
                    place=(puzzle.source,),
                )
            if not puzzle.order.pinned and done.identities & seen:
                done = maker.unlike(done.number, seen)
            seen |= done.identities
            if not puzzle.printed:
                continue
            count += 1
            if progress:
                progress(count, total)
            printed |= done.identities
            if done.rung is not None and seconds * (1 - count / total) >= WORTH_A_WARNING:
                warn_of_miss(done.rung, puzzle.seat.level)
            yield done

    with in_order(maker, numbers, jobs, seconds) as results:
        yield unrepeated(results)


def level_note(levels: Iterable[tuple[int | None, int | None]]) -> list[Message]:
    """One note for all the mazes whose level is not the one asked for. Takes (asked, rung)."""
    missed = Counter(
        (asked, level_of(rung))
        for asked, rung in levels
        if asked and rung is not None and level_of(rung) != asked
    )
    if not missed:
        return []
    asked, earned = (listed(in_ranges(column), "and") for column in zip(*missed, strict=True))
    return [
        Message(
            "The size, corridor, paper, shape or lesson puts level {asked} out of reach. "
            "The nearest they allow is level {earned}, which {mazes} got",
            asked=asked,
            earned=earned,
            mazes=counted(missed.total(), "maze"),
        )
    ]
