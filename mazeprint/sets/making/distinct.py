"""Making the mazes of a set, each unlike all the others."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from hashlib import blake2b
from typing import Generic, NamedTuple, TypeVar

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
Puzzles = Sequence[Puzzle] | Mapping[int, Puzzle]
"""By number."""

_MANY_CHOICES = 120
_RETRY_CELLS = 40_000


class Done(NamedTuple, Generic[T]):
    number: int
    code: str
    rung: int | None
    fingerprint: bytes | None
    notes: tuple[str, ...]
    product: T


def may_repeat(order: Order) -> bool:
    """Where a maze has this many walls to choose among, two seeds never give the same one."""
    columns, rows = size = order.likely_size
    if order.recipe.grid == "polar" and not order.stencil:
        return rows < 9
    share = order.cells(size) / replace(order.recipe, size=size).lattice.count
    loops = (columns - 1) * (rows - 1) * share**2 * (0.5 if order.recipe.grid == "triangle" else 1)
    return loops < _MANY_CHOICES or bool(order.mask or order.recipe.holes)


def notes_on(order: Order, made: Made) -> tuple[str, ...]:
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
    if needs_mask_file(made.recipe):
        notes.append(
            Message("The picture is too detailed to fit in a code: keep it, for {--code} needs it")
        )
    return (*notes, *kind_of(made.recipe).notes(made))


class Maker(Generic[T]):
    """Sent to the workers. `finish` turns a maze into what the job needs of it."""

    def __init__(self, puzzles: Puzzles, finish: Callable[[int, Made, str], T]) -> None:
        self.puzzles, self.finish = puzzles, finish

    def _made(self, number: int, salt: int) -> tuple[Order, Made, bytes | None]:
        order = self.puzzles[number].order
        kind = kind_of(order.recipe)
        with located(self.puzzles[number].source):
            made = kind.fulfil(order.reseeded(f"again {salt}") if salt else order)
        fingerprint = None
        if may_repeat(order):
            fingerprint = blake2b(repr(kind.identity(made)).encode(), digest_size=8).digest()
        return order, made, fingerprint

    def __call__(self, number: int, salt: int = 0) -> Done[T]:
        order, made, fingerprint = self._made(number, salt)
        code = encode(made.recipe)
        with located(self.puzzles[number].source):
            product = self.finish(number, made, code)
        return Done(number, code, made.rung, fingerprint, notes_on(order, made), product)

    def fresh_salt(self, number: int, seen: set[bytes | None]) -> int:
        order = self.puzzles[number].order
        size = order.likely_size
        tries = (
            60 if order.recipe.target is not None else 30 + int(_RETRY_CELLS / order.cells(size))
        )
        for salt in range(1, min(tries, 4000)):
            if self._made(number, salt)[2] not in seen:
                return salt
        with located(self.puzzles[number].source):
            raise InputError(
                "size {columns}x{rows} has too few different mazes: "
                "no new one turned up after {seen}",
                "use a larger {--size} or a smaller {--count}",
                columns=size[0],
                rows=size[1],
                seen=len(seen),
            )


@contextmanager
def distinct(
    maker: Maker[T],
    numbers: Sequence[int],
    jobs: int | None,
    seconds: float,
    progress: Progress | None,
) -> Iterator[Iterator[Done[T]]]:
    def unrepeated(results: Iterator[Done[T]]) -> Iterator[Done[T]]:
        seen: set[bytes | None] = set()
        for count, done in enumerate(results, 1):
            if done.fingerprint in seen:
                done = maker(done.number, maker.fresh_salt(done.number, seen))
            if done.fingerprint:
                seen.add(done.fingerprint)
            if done.rung is not None and seconds * (1 - count / len(numbers)) >= WORTH_A_WARNING:
                warn_of_miss(done.rung, maker.puzzles[done.number].seat.level)
            if progress:
                progress(count, len(numbers))
            yield done

    with in_order(maker, numbers, jobs, seconds) as results:
        yield unrepeated(results)


def level_note(levels: Iterable[tuple[int | None, int | None]]) -> list[str]:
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
