"""Mazes, routes and steps as lines of characters."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.mazes.blocks import OPEN, WALL, block_at, blocks_of
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.steps import Step

BLOCK = "█"
_CHARACTERS = {OPEN: " ", WALL: BLOCK}

Spot = Callable[[int], tuple[int, int]]
"""The column and row of the character that stands for a cell."""


class Notation(NamedTuple):
    """How a maze from elsewhere is written, so that its answer can be written in the same way."""

    dot: str
    floor: str = " "
    ends: str | None = None
    """The characters that a route leaves standing. By default, any letter."""
    spell: Callable[[str], str] = str
    """A row's text, from one character for each block."""


class Board:
    def __init__(self, lines: Iterable[str], spot: Spot, notation: Notation | None = None) -> None:
        self._rows = [list(line) for line in lines]
        self._spot = spot
        notation = notation or Notation("*" if any("." in row for row in self._rows) else ".")
        self.dot, self.floor, self._ends, self._spell = notation

    @classmethod
    def of(cls, maze: Maze) -> "Board":
        if maze.crossings or maze.labels:
            raise InputError("text cannot show bridges or lessons", "use pdf, svg, png or json")
        lines = (row.decode().translate(_CHARACTERS) for row in blocks_of(maze))
        board = cls(lines, partial(block_at, maze.grid))
        if maze.ends:
            start, goal = maze.ends
            board.put(board._spot(start.cell), "S")
            if start.cell == goal.cell and goal.gate:
                board.put((int(2 * goal.gate.middle[0]), int(2 * goal.gate.middle[1])), "E")
            else:
                board.put(board._spot(goal.cell), "E")
        return board

    @classmethod
    def solid(cls, grid: Grid) -> "Board":
        rows = blocks_of(Maze(grid, [[] for _ in range(grid.count)]))
        return cls((BLOCK * len(row) for row in rows), partial(block_at, grid))

    def put(self, at: tuple[int, int], character: str) -> str:
        """Returns what stood there."""
        row = self._rows[at[1]]
        row += " " * (at[0] + 1 - len(row))
        was, row[at[0]] = row[at[0]], character
        return was

    def stroke(self, a: int, b: int, character: str) -> None:
        """Fill from one cell to the next, leaving the letters of the ends."""
        (ax, ay), (bx, by) = self._spot(a), self._spot(b)
        steps = 2 if abs(ax - bx) + abs(ay - by) > 1 else 1
        for k in range(steps + 1):
            at = ax + (bx - ax) * k // steps, ay + (by - ay) * k // steps
            was = self.put(at, character)
            if was.isalpha() if self._ends is None else was in self._ends:
                self.put(at, was)

    def trace(self, route: Sequence[int]) -> "Board":
        for a, b in pairwise(route):
            self.stroke(a, b, self.dot)
        return self

    def text(self, current: int | None = None) -> str:
        was = "" if current is None else self.put(self._spot(current), "@")
        text = "".join(self._spell("".join(row)) + "\n" for row in self._rows)
        if current is not None:
            self.put(self._spot(current), was)
        return text


def carving_frames(steps: Sequence[Step], finished: Maze) -> Iterator[str]:
    board, last = Board.solid(finished.grid), Board.of(finished).text()
    for source, cell, _ in steps:
        board.stroke(source, cell, " ")
        yield board.text(cell)
    yield last


def search_frames(steps: Sequence[Step], board: Board) -> Iterator[str]:
    """Dots show the stack."""
    for source, cell, back in steps:
        board.stroke(source, cell, board.floor if back else board.dot)
        board.stroke(cell, cell, board.dot)
        yield board.text(cell)
    yield board.text()
