"""The ways between a quiz's boxes, its route, and the right way out of every other box."""

from collections.abc import Sequence
from itertools import pairwise

from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Graph, components, distances
from mazeprint.mazes.grids.grid import Grid

_STEPS_TRIED = 300
_FOR_A_CHOICE = 0.12  # reading one, beside 1 for a question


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


def odds_against_guessing(ways: Graph, route: Sequence[int]) -> int:
    """For one who guesses at every box, but knows better than to go back to one."""
    odds = 1
    for at, box in enumerate(route[:-1]):
        odds *= len(set(ways[box]).difference(route[:at]))
    return odds


def effort(ways: Graph, route: Sequence[int]) -> float:
    return len(route) - 1 + _FOR_A_CHOICE * sum(len(ways[box]) for box in route[:-1])


def right_ways(ways: Graph, route: Sequence[int], dice: Dice) -> dict[int, int]:
    """Off the route, right answers lead round to a box already passed, which shows the slip."""
    onward = dict(pairwise(route))
    for astray in components(ways, (box for box in range(len(ways)) if box not in route)):
        back, last = next((box, each) for box in route for each in ways[box] if each in astray)
        onward[last] = back
        trail = [last]
        while trail:  # depth first, for long trails
            if fresh := [box for box in ways[trail[-1]] if box in astray and box not in onward]:
                trail.append(dice.choice(fresh))
                onward[trail[-1]] = trail[-2]
            else:
                trail.pop()
    return onward
