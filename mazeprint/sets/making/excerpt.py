"""A few of a set's puzzles, as the whole set would give them, without making the rest."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import ClassVar

from mazeprint.mazes.ordering import Made, Order
from mazeprint.mazes.recipe import Recipe
from mazeprint.sets.making.distinct import Done, Maker, distinct, may_repeat, undrawn
from mazeprint.sets.making.drawn import Drawn, DrawnPuzzles

_FEW_LOOPS = 30  # a grid with more has billions of mazes
_MOST_REMEMBERED = 100
_MOST_CELLS_REMEMBERED = 3_000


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

    _known: ClassVar[dict[Order, Made]] = {}

    def _made(self, order: Order) -> Made:
        found = self._known.pop(order, None) or super()._made(order)
        if found.maze.grid.count <= _MOST_CELLS_REMEMBERED:
            self._known[order] = found
        if len(self._known) > _MOST_REMEMBERED:
            del self._known[next(iter(self._known))]
        return found


class Excerpt(DrawnPuzzles):
    """Each puzzle is made and drawn once, and only when it is asked for."""

    def __init__(self, maker: Maker[Drawn]) -> None:
        super().__init__(iter(()))
        self._maker = maker
        self._plain = _Remembering(maker.puzzles, undrawn, maker.avoided)
        self._first_tries: dict[int, Done[Made]] = {}
        self._made: dict[int, Done[Made]] = {}

    def making(self, wanted: Collection[int]) -> Iterator[int]:
        """Makes them, pausing after each. If it is dropped, the next call goes on from there."""
        for number in wanted:
            if number not in self._first_tries:
                self._first_tries[number] = self._plain(number)
                yield number
        made = {number: self._first_tries[number] for number in wanted if number not in self._made}
        avoided = self._maker.avoided
        if doubtful := {
            n for n, done in made.items() if _is_tiny(done) or done.identities & avoided
        }:
            made |= self._unrepeated(doubtful)
        self._made |= made

    def drawing(self, wanted: Collection[int]) -> Iterator[int]:
        """Like `making`, which must have come first."""
        return (self[number].number for number in wanted if number not in self.done)

    def recipe(self, number: int) -> Recipe:
        return self._made[number].product.recipe

    def __getitem__(self, number: int) -> Done[Drawn]:
        if number not in self.done:
            self.done[number] = self._maker.finished(self._made[number])
        return self.done[number]

    def _unrepeated(self, doubtful: set[int]) -> dict[int, Done[Made]]:
        """A tiny puzzle can repeat an earlier one, and is then made again: so those count."""
        puzzles = self._maker.puzzles
        numbers = list(puzzles)
        recipes = (self._first_tries[number].product.recipe for number in doubtful)
        sorts = {(recipe.grid, recipe.shape) for recipe in recipes}
        needed = {
            number: puzzles[number]
            for number in numbers[: max(map(numbers.index, doubtful)) + 1]
            if number in doubtful
            or (_sorts(puzzles[number].order) & sorts and may_repeat(puzzles[number].order))
        }
        with distinct(replace(self._plain, puzzles=needed), 1, 0, None) as made:
            return {done.number: done for done in made if done.number in doubtful}
