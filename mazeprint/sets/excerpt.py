"""A few of a set's puzzles, as the whole set would give them, without making the rest."""

from collections.abc import Collection, Sequence

from mazeprint.errors import located
from mazeprint.mazes.ordering import Made
from mazeprint.sets.distinct import Done, Maker, distinct, may_repeat
from mazeprint.sets.drawn import Drawn, DrawnPuzzles

_FEW_LOOPS = 30  # a grid with more has billions of mazes


def _undrawn(number: int, made: Made, code: str) -> Made:
    return made


def _is_tiny(done: Done[Made]) -> bool:
    grid = done.product.maze.grid
    loops = sum(map(len, grid.neighbours)) // 2 - grid.count + 1
    return bool(done.fingerprint) and loops < _FEW_LOOPS


class Excerpt:
    def __init__(self, maker: Maker[Drawn], numbers: Sequence[int]) -> None:
        self._maker, self._numbers = maker, numbers
        self._plain = Maker(maker.order_at, maker.place_of, _undrawn)
        self._drawn: dict[int, Done[Drawn]] = {}

    def puzzles(self, wanted: Collection[int]) -> DrawnPuzzles:
        """Each is drawn once, however often it is asked for."""
        made = {number: self._plain(number) for number in wanted if number not in self._drawn}
        if tiny := {number for number, done in made.items() if _is_tiny(done)}:
            made |= self._unrepeated(tiny)
        for number, (_, code, rung, fingerprint, notes, puzzle) in made.items():
            with located(self._maker.place_of(number)):
                drawn = self._maker.finish(number, puzzle, code)
            self._drawn[number] = Done(number, code, rung, fingerprint, notes, drawn)
        return DrawnPuzzles(self._drawn[number] for number in wanted)

    def _unrepeated(self, tiny: set[int]) -> dict[int, Done[Made]]:
        """A tiny puzzle can repeat an earlier one, and is then made again: so those count."""
        last = max(map(self._numbers.index, tiny))
        earlier = [n for n in self._numbers[: last + 1] if may_repeat(self._maker.order_at(n))]
        with distinct(self._plain, earlier, 1, 0, None) as made:
            return {done.number: done for done in made if done.number in tiny}
