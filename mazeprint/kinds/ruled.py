"""What the graded kinds with rules of their own have in common."""

from abc import abstractmethod
from bisect import bisect_right
from dataclasses import replace
from typing import ClassVar, Generic, NamedTuple, TypeVar

from mazeprint.errors import InputError
from mazeprint.kinds.kind import CellCounts, Kind, Phrase
from mazeprint.kinds.maze.record import border_keys, layout_keys
from mazeprint.kinds.scale import Scale
from mazeprint.mazes.carving import carve
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ends import ends_for
from mazeprint.mazes.grading.ladder import LEVELS, RUNGS_IN_LEVEL, level_of, score_of
from mazeprint.mazes.graph import links_from
from mazeprint.mazes.ground import Ground, ground_of
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made
from mazeprint.mazes.recipe import Recipe
from mazeprint.mazes.sizing import cells_in

Pieces = TypeVar("Pieces")


class Built(NamedTuple, Generic[Pieces]):
    maze: Maze
    pieces: Pieces
    lacks: int = 0
    """How many of its kind's tests of a good puzzle it fails."""


class RuledPuzzle(Kind, Generic[Pieces]):
    """Its answer and its score are worked out from the finished puzzle, by the rules alone."""

    name: ClassVar[str]
    scale: ClassVar[Scale]
    cells: ClassVar[CellCounts]

    @abstractmethod
    def build(self, recipe: Recipe, ground: Ground, target: int, dice: Dice) -> Built[Pieces]:
        """As near to the `target` rung as a bounded search comes."""

    @abstractmethod
    def solve(self, maze: Maze, pieces: Pieces) -> list[int]: ...

    @abstractmethod
    def effort(self, maze: Maze, pieces: Pieces, route: list[int]) -> float: ...

    @abstractmethod
    def own_keys(self, maze: Maze, pieces: Pieces) -> dict[str, object]: ...

    def make(self, recipe: Recipe) -> Made:
        self.check_cells(
            recipe, recipe.mask.count(1) or cells_in(recipe.grid, recipe.size, recipe.stencil)
        )
        ground, target = ground_of(recipe), recipe.target
        if target is None:
            target = self._target_for(recipe, ground.grid.count)
        maze, pieces, lacks = self.build(recipe, ground, target, Dice(recipe.seed))
        made = Made(recipe, maze, self.solve(maze, pieces), None, lacks, pieces=pieces)
        return made if recipe.target is None else made._replace(rung=self.rung(made))

    def _target_for(self, recipe: Recipe, cells: int) -> int:
        """The rung that suits so many cells, for a puzzle with no level."""
        rungs = range(len(LEVELS) * RUNGS_IN_LEVEL)
        wanted = [self.cells_for(replace(recipe, target=rung)) for rung in rungs]
        return max(0, bisect_right(wanted, cells) - 1)

    def too_cramped(self, cells: int) -> InputError:
        return InputError(
            "no {kind} puzzle fits these {cells} cells",
            "use a larger or squarer {--size}",
            "choose a plainer outline",
            "put the ends further apart",
            option="size",
            kind=self.name,
            cells=cells,
        )

    def rung(self, made: Made) -> int:
        return self.scale.rung_of(self.effort(made.maze, made.pieces, made.route or []))

    def cell_counts(self, recipe: Recipe) -> CellCounts:
        return self.cells

    def is_slow(self, recipe: Recipe) -> bool:
        return True

    def identity(self, made: Made) -> object:
        return made.recipe.size, made.maze.passages(), made.route, made.pieces

    def rule(self, recipe: Recipe, cells: int) -> Phrase:
        return Phrase(self.name)

    def how_to_play(self, recipe: Recipe, paths: bool) -> list[str]:
        return [f"rules_{self.name}"]

    def record(self, made: Made) -> dict[str, object]:
        rung, route = self.rung(made), made.route or []
        return {
            **layout_keys(self.name, made.maze, route),
            **self.own_keys(made.maze, made.pieces),
            "level": level_of(rung),
            "score": score_of(rung),
            "route_length": len(route),
            **border_keys(made.maze),
        }


def end_cells(maze: Maze) -> tuple[int, int]:
    assert maze.ends is not None
    return maze.ends[0].cell, maze.ends[1].cell


def carved(recipe: Recipe, ground: Ground, dice: Dice) -> Maze:
    """A perfect maze with its ends."""
    maze = Maze(ground.grid, links_from(ground.grid.count, carve(recipe, ground, dice)))
    maze.ends = ends_for(recipe, maze, dice)
    return maze
