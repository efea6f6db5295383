"""Jumps: a move goes exactly as many squares as its square says, up, down, left or right."""

from mazeprint.drawing.marks import Colour, Mark
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.signs import numeral
from mazeprint.geometry import Point, Size
from mazeprint.kinds.boards import Board, LogicMaze
from mazeprint.kinds.scale import Scale
from mazeprint.mazes.grids.lattice import OUTSIDE, Lattice
from mazeprint.mazes.maze import Maze

_LONGEST = 9


class Jumps(LogicMaze):
    name = "jumps"
    scale = Scale(11.5, 1.0195)
    squares_per_effort = 1.25
    moves_per_effort = 0.23

    def signs(self, size: Size) -> range:
        return range(1, min(_LONGEST, max(size) - 1, min(size)) + 1)

    def targets(self, board: Lattice, square: int, sign: int) -> tuple[int, ...]:
        x, y = board.place(square)
        places = (x, y - sign), (x, y + sign), (x - sign, y), (x + sign, y)
        return tuple(tile for place in places if (tile := board.tile_at(*place)) != OUTSIDE)

    def sign_mark(self, sign: int, centre: Point, side: float, colour: Colour, pen: Pen) -> Mark:
        return numeral(sign, centre, 0.58 * side, colour, pen)

    def own_keys(self, maze: Maze, pieces: Board) -> dict[str, object]:
        return {"numbers": pieces}
