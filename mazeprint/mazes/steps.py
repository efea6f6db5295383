"""A carving or a search, one step at a time, for teaching."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mazeprint.mazes.carving import carve
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import links_from
from mazeprint.mazes.ground import ground_of
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.recipe import Recipe


class Step(NamedTuple):
    """Arriving at `cell`: ahead through a passage from `source`, or back from it."""

    source: int
    cell: int
    back: bool = False


class Moment(NamedTuple):
    number: int
    maze: Maze
    current: int | None
    shaded: list[int]
    trail: list[int] | None


def carving_steps(recipe: Recipe) -> list[Step]:
    passages = carve(recipe, ground_of(recipe), Dice(recipe.seed))
    first = passages[0][0] if passages else 0
    steps = [Step(first, first)]
    if recipe.algorithm != "backtracker" or recipe.regions:
        return steps + [Step(*passage) for passage in passages]
    stack = [first]
    for source, cell in [*passages, (first, first)]:
        while stack[-1] != source:
            steps.append(Step(stack.pop(), stack[-1], back=True))
        stack.append(cell)
        steps.append(Step(source, cell))
    return steps[:-1]


def search_steps(maze: Maze) -> list[Step]:
    """Depth first, until a goal is reached. The stack is then a route, if not the shortest."""
    assert maze.ends is not None
    start, goals = maze.ends[0].cell, {maze.ends[1].cell, *maze.other_goals}
    stack, seen, steps = [start], {start}, [Step(start, start)]
    while stack and stack[-1] not in goals:
        here = stack[-1]
        ahead = min((cell for cell in maze.links[here] if cell not in seen), default=None)
        if ahead is not None:
            seen.add(ahead)
            stack.append(ahead)
            steps.append(Step(here, ahead))
        elif stack.pop() != start:
            steps.append(Step(here, stack[-1], back=True))
    return steps


def _chosen(steps: Sequence[Step], count: int) -> Iterator[Sequence[Step]]:
    ends = {max(1, round(len(steps) * frame / count)) for frame in range(1, count + 1)}
    return (steps[:end] for end in sorted(ends))


def carving_moments(steps: Sequence[Step], finished: Maze, count: int) -> list[Moment]:
    """Cells not yet carved are shaded. The last moment is the finished maze."""
    grid, moments = finished.grid, []
    for done in _chosen(steps, count):
        passages = [step[:2] for step in done[1:] if not step.back]
        maze = Maze(grid, links_from(grid.count, passages))
        carved = {cell for step in done for cell in step[:2]}
        shaded = [cell for cell in range(grid.count) if cell not in carved]
        moments.append(Moment(len(done), maze, done[-1].cell, shaded, None))
    return [*moments[:-1], Moment(len(steps), finished, None, [], None)]


def search_moments(steps: Sequence[Step], maze: Maze, count: int) -> list[Moment]:
    """Cells that were tried and given up are shaded."""
    moments = []
    for done in _chosen(steps, count):
        given_up = {step.source for step in done if step.back}
        stack = [step.cell for step in done if not step.back and step.cell not in given_up]
        moments.append(Moment(len(done), maze, stack[-1], sorted(given_up), stack))
    return moments
