"""A few of a set's puzzles, as the whole set would give them, without making the rest."""

from collections.abc import Collection, Iterator, Sequence
from typing import ClassVar

from mazeprint.errors import located
from mazeprint.mazes.ordering import Made, Order
from mazeprint.mazes.recipe import Recipe
from mazeprint.sets.making.distinct import Done, Maker, distinct, may_repeat
from mazeprint.sets.making.drawn import Drawn, DrawnPuzzles

_FEW_LOOPS = 30  # a grid with more has billions of mazes
_MOST_REMEMBERED = 100
_MOST_CELLS_REMEMBERED = 3_000


def _undrawn(number: int, made: Made, code: str) -> Made:
    return made


def _is_tiny(done: Done[Made]) -> bool:
    grid = done.product.maze.grid
    loops = sum(map(len, grid.neighbours)) // 2 - grid.count + 1
    return bool(done.fingerprint) and loops < _FEW_LOOPS


def _sorts(order: Order) -> set[tuple[str, str]]:
    """The grids and shapes that its puzzle may have."""
    own = {(order.recipe.grid, order.recipe.shape)}
    return own | _sorts(order.stand_in) if order.stand_in else own


class _Remembering(Maker[Made]):
    """A change of title or of look leaves the orders as they were, and searching is slow."""

    _known: ClassVar[dict[tuple[Order, int], tuple[Order, Made, bytes | None]]] = {}

    def _made(self, number: int, salt: int) -> tuple[Order, Made, bytes | None]:
        key = self.puzzles[number].order, salt
        found = self._known.pop(key, None) or super()._made(number, salt)
        if found[1].maze.grid.count <= _MOST_CELLS_REMEMBERED:
            self._known[key] = found
        if len(self._known) > _MOST_REMEMBERED:
            del self._known[next(iter(self._known))]
        return found


class Excerpt(DrawnPuzzles):
    """Each puzzle is made and drawn once, and only when it is asked for."""

    def __init__(self, maker: Maker[Drawn], numbers: Sequence[int]) -> None:
        super().__init__(iter(()))
        self._maker, self._numbers = maker, numbers
        self._plain = _Remembering(maker.puzzles, _undrawn)
        self._first_tries: dict[int, Done[Made]] = {}
        self._made: dict[int, Done[Made]] = {}

    def making(self, wanted: Collection[int]) -> Iterator[int]:
        """Makes them, pausing after each. If it is dropped, the next call goes on from there."""
        for number in wanted:
            if number not in self._first_tries:
                self._first_tries[number] = self._plain(number)
                yield number
        made = {number: self._first_tries[number] for number in wanted if number not in self._made}
        if tiny := {number for number, done in made.items() if _is_tiny(done)}:
            made |= self._unrepeated(tiny)
        self._made |= made

    def drawing(self, wanted: Collection[int]) -> Iterator[int]:
        """Like `making`, which must have come first."""
        return (self[number].number for number in wanted if number not in self.done)

    def recipe(self, number: int) -> Recipe:
        return self._made[number].product.recipe

    def __getitem__(self, number: int) -> Done[Drawn]:
        if number not in self.done:
            _, code, rung, fingerprint, notes, made = self._made[number]
            with located(self._maker.puzzles[number].source):
                drawn = self._maker.finish(number, made, code)
            self.done[number] = Done(number, code, rung, fingerprint, notes, drawn)
        return self.done[number]

    def _unrepeated(self, tiny: set[int]) -> dict[int, Done[Made]]:
        """A tiny puzzle can repeat an earlier one, and is then made again: so those count."""
        last = max(map(self._numbers.index, tiny))
        orders = {n: self._maker.puzzles[n].order for n in self._numbers[: last + 1]}
        sorts = {sort for number in tiny for sort in _sorts(orders[number])}
        earlier = [n for n, order in orders.items() if _sorts(order) & sorts and may_repeat(order)]
        with distinct(self._plain, earlier, 1, 0, None) as made:
            return {done.number: done for done in made if done.number in tiny}
