"""A maze from a file, before its ends are settled."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from mazeprint.errors import InputError, MazeprintError
from mazeprint.mazes.ends import DOWN, UP, end_at
from mazeprint.mazes.graph import distances
from mazeprint.mazes.grids.grid import Gate
from mazeprint.mazes.grids.lattice import OUTSIDE
from mazeprint.mazes.maze import End, Maze
from mazeprint.messages import Flag, Message, counted, listed
from mazeprint.writers.maze_text import Notation

Place = tuple[int, int]


@dataclass
class Imported:
    maze: Maze
    starts: Sequence[int] = ()
    goals: Sequence[int] = ()
    gaps: Sequence[Sequence[int]] = ()
    """Openings in the border, each as its cells. They stand in for ends that are not marked."""
    gates: dict[int, Gate] = field(default_factory=dict)
    lines: Sequence[str] = ()
    """A text maze's own lines, and where each cell is in them."""
    spot: Callable[[int], Place] | None = None
    code: str | None = None
    notation: Notation | None = None
    notes: Sequence[Message] = ()

    @property
    def in_blocks(self) -> bool:
        return self.notation is not None

    def cell_at(self, place: Place, option: str) -> int:
        grid = self.maze.grid
        columns, rows = grid.lattice.places
        given, last = Flag(option, f"{place[0]},{place[1]}"), f"{columns - 1},{rows - 1}"
        if place[0] >= columns or place[1] >= rows:
            raise InputError("{at} is outside the maze", "give up to {last}", at=given, last=last)
        if (cell := grid.cell_at(*place)) != OUTSIDE:
            return cell
        raise InputError("{at} is inside a wall", "give an open COLUMN,ROW, from 0", at=given)

    def settled(self, start: Place | None, goal: Place | None) -> Maze:
        """With its ends: of several goals, the nearest."""
        starts = [self.cell_at(start, "start")] if start else self.starts
        goals = [self.cell_at(goal, "goal")] if goal else self.goals
        marked_goals = list(goals)
        if len(starts) > 1:
            raise InputError("it has more than one start", "keep one", "choose with {--start}")
        around = self.maze.grid.neighbours
        known = {near for cell in (*starts, *goals) for near in (cell, *around[cell])}
        gaps = [gap for gap in self.gaps if known.isdisjoint(gap)]
        lacking = [Flag(name) for name, cells in (("start", starts), ("goal", goals)) if not cells]
        if len(gaps) == len(lacking):
            starts, goals = starts or gaps.pop(0), goals or gaps.pop(0)
        if not starts or not goals:
            raise InputError(
                "its ends are not marked, and its border has {gaps}",
                "mark them S and E",
                "give {lacking} as COLUMN,ROW",
                gaps=counted(len(self.gaps), "gap"),
                lacking=listed(lacking, "and"),
            )
        first = self._nearest(goals[0], starts) if len(starts) > 1 else starts[0]
        last = self._nearest(first, goals)
        others = tuple(cell for cell in marked_goals if cell != last)
        ends = self._end(first, UP, False), self._end(last, DOWN, bool(others))
        return replace(self.maze, ends=ends, other_goals=others)

    def _nearest(self, source: int, cells: Sequence[int]) -> int:
        steps = distances(self.maze.links, source)
        reached = [cell for cell in cells if steps[cell] >= 0]
        if not reached:
            raise MazeprintError(
                "there is no route from the start to the goal: walls stand between them"
            )
        return min(reached, key=steps.__getitem__)

    def _end(self, cell: int, facing: tuple[float, float], one_of_many: bool) -> End:
        if cell in self.gates or one_of_many or self.in_blocks:
            return End(cell, self.gates.get(cell))
        return end_at(self.maze.grid, cell, facing)
