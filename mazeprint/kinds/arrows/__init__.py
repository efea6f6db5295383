"""Arrows: a move goes any distance the way that its square points."""

from itertools import count, takewhile

from mazeprint.drawing.marks import Colour, Mark, Shape
from mazeprint.drawing.pen import Pen
from mazeprint.geometry import Path, Point, Size, heading, turned
from mazeprint.kinds.boards import Board, LogicMaze
from mazeprint.kinds.scale import Scale
from mazeprint.mazes.grids.lattice import OUTSIDE, Lattice
from mazeprint.mazes.maze import Maze

_WAYS = ((1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1))
_ARROW = (
    (1, 0),
    (0.1, 0.72),
    (0.1, 0.25),
    (-0.95, 0.25),
    (-0.95, -0.25),
    (0.1, -0.25),
    (0.1, -0.72),
)


class Arrows(LogicMaze):
    name = "arrows"
    scale = Scale(12, 1.0222)
    squares_per_effort = 0.98
    moves_per_effort = 0.1
    ways_weighed = 6  # or the lines of its arrows would soon cover the whole board

    def signs(self, size: Size) -> range:
        return range(len(_WAYS))

    def targets(self, board: Lattice, square: int, sign: int) -> tuple[int, ...]:
        (x, y), (dx, dy) = board.place(square), _WAYS[sign]
        line = (board.tile_at(x + far * dx, y + far * dy) for far in count(1))
        return tuple(takewhile(OUTSIDE.__ne__, line))

    def sign_mark(self, sign: int, centre: Point, side: float, colour: Colour, pen: Pen) -> Mark:
        corners = turned(_ARROW, centre, heading((0, 0), _WAYS[sign]), 0.3 * side)
        return Shape(Path().polygon(corners), colour)

    def own_keys(self, maze: Maze, pieces: Board) -> dict[str, object]:
        return {"arrows": [None if sign is None else _WAYS[sign] for sign in pieces]}
