"""Logic mazes: a board whose every square has a sign that says where one may go from it."""

from abc import abstractmethod
from dataclasses import replace
from typing import ClassVar

from mazeprint.drawing.marks import Bake, Colour, Mark
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Drawing
from mazeprint.geometry import MM, Box, Point, Size
from mazeprint.kinds.boards.building import Aim, signs_for
from mazeprint.kinds.boards.drawing import BoardFigure
from mazeprint.kinds.boards.trails import reversed_moves, trails
from mazeprint.kinds.kind import CellCounts
from mazeprint.kinds.ruled import (
    Built,
    RuledPuzzle,
    end_cells,
)
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ends import ends_for
from mazeprint.mazes.graph import shortest_route
from mazeprint.mazes.grids.lattice import Lattice
from mazeprint.mazes.ground import Ground
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made, Order
from mazeprint.mazes.recipe import Recipe

Board = list[int | None]
"""Each square's sign. The goal has none."""

_LEAST_SQUARE = 7 * MM
_SQUARE_IN_KEY = 6.5 * MM
_ENDS_TRIED = 3
_LEAST_MOVES = 1
_SPARE_SQUARES = 5


class LogicMaze(RuledPuzzle[Board]):
    cells = CellCounts(16, 400, 56)
    usual_ends = "downward"
    squares_per_effort: ClassVar[float]
    moves_per_effort: ClassVar[float]
    ways_weighed: ClassVar[int] = 1

    @abstractmethod
    def signs(self, size: Size) -> range: ...

    @abstractmethod
    def targets(self, board: Lattice, square: int, sign: int) -> tuple[int, ...]:
        """The squares on which a move from `square` can land."""

    @abstractmethod
    def sign_mark(
        self, sign: int, centre: Point, side: float, colour: Colour, pen: Pen
    ) -> Mark: ...

    def build(self, recipe: Recipe, ground: Ground, target: int, dice: Dice) -> Built[Board]:
        grid, signs = ground.grid, self.signs(recipe.size)
        options = [
            {sign: to for sign in signs if (to := self.targets(grid.lattice, square, sign))}
            for square in range(grid.count)
        ]
        effort = min(self.scale.effort_for(target), 1.1 * grid.count / self.squares_per_effort)
        moves = max(3, round(_LEAST_MOVES + self.moves_per_effort * effort + dice.random()))
        aim = Aim(self.scale, self.scale.rung_of(effort), moves, self.ways_weighed)
        boards = []
        for _ in range(_ENDS_TRIED):
            maze = Maze(grid, [[] for _ in options])
            maze.ends = ends_for(recipe, maze, dice)
            if found := signs_for(options, end_cells(maze), aim, dice):
                board = [found.by_square.get(square) for square in range(grid.count)]
                if not found.faults.easier_backward:
                    return Built(maze, board, int(found.dull))
                boards.append(Built(maze, board, 2))
        if not boards:
            raise self.too_cramped(grid.count)
        return boards[0]

    def _moves(self, maze: Maze, board: Board) -> list[tuple[int, ...]]:
        lattice = maze.grid.lattice
        return [() if s is None else self.targets(lattice, at, s) for at, s in enumerate(board)]

    def solve(self, maze: Maze, pieces: Board) -> list[int]:
        # The moves are reversed because shortest_route searches from the goal.
        return shortest_route(reversed_moves(self._moves(maze, pieces)), *end_cells(maze)) or []

    def effort(self, maze: Maze, pieces: Board, route: list[int]) -> float:
        moves = self._moves(maze, pieces)
        return min(trails(moves, route).effort, trails(reversed_moves(moves), route[::-1]).effort)

    def cells_for(self, recipe: Recipe) -> float:
        return _SPARE_SQUARES + self.squares_per_effort * self.scale.effort_for(recipe.target or 0)

    def least_cell(self, recipe: Recipe, pen: Pen) -> float:
        return _LEAST_SQUARE

    def key_space(self, order: Order, pen: Pen, box: Box | None) -> Point:
        columns, rows = order.likely_size
        return columns * _SQUARE_IN_KEY, rows * _SQUARE_IN_KEY

    def draw(self, made: Made, pen: Pen, bake: Bake | None = None) -> Drawing:
        return BoardFigure(made, pen, bake, self.sign_mark)

    def example(self, recipe: Recipe, tallness: float) -> Recipe:
        """The small board whose route shows the most different signs."""

        def variety(each: Recipe) -> tuple[int, int]:
            made = self.make(each)
            return len({made.pieces[square] for square in made.route or ()}), -len(made.route or ())

        example = Recipe(0, (4, 3), start="left", goal="right", target=0, puzzle=self.name)
        return max((replace(example, seed=seed) for seed in range(6)), key=variety)
