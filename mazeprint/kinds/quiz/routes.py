"""A route that winds among a quiz's boxes."""

from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Graph, distances
from mazeprint.mazes.grids.grid import Grid

_STEPS_TRIED = 300


def every_way(grid: Grid, dice: Dice) -> list[list[int]]:
    """Across, down, and one slant in each square of four boxes, so that no two cross."""
    ways, columns = [list(beside) for beside in grid.neighbours], grid.lattice.columns
    corners = [box for box in range(grid.count - columns) if (box + 1) % columns]
    for box in dice.shuffled(corners):
        slants = dice.shuffled([(box, box + columns + 1), (box + 1, box + columns)])
        one, other = min(slants, key=lambda slant: max(len(ways[each]) for each in slant))
        ways[one].append(other)
        ways[other].append(one)
    return ways


def winding_route(ways: Graph, start: int, goal: int, length: int, dice: Dice) -> list[int] | None:
    """Of exactly `length` steps, and with no box twice."""
    away, route = distances(ways, goal), [start]
    untried = [dice.shuffled(ways[start])]
    for _ in range(_STEPS_TRIED):
        left = length - len(route)
        fitting = (
            b for b in untried[-1] if b not in route and away[b] <= left and (b != goal or not left)
        )
        if (box := next(fitting, None)) is None:
            if len(route) == 1:
                break
            route.pop()
            untried.pop()
            continue
        untried[-1].remove(box)
        route.append(box)
        if box == goal:
            return route
        untried.append(dice.shuffled(ways[box]))
    return None
