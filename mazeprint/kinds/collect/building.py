"""Opening loops in a maze, choosing one way through it, and laying items that rule out the rest."""

from collections.abc import Iterator

from mazeprint.kinds.collect.network import Network
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import distances
from mazeprint.mazes.maze import Maze

_WALLS_WEIGHED = 4
_SHORTEST_LOOP = 6
_LEAST_ITEMS = 3
_WAYS_TRIED = 14


def open_loops(maze: Maze, count: int, dice: Dice) -> None:
    """Open walls that make long loops: at dead ends if there are any, and not beside a junction."""
    links, around = maze.links, maze.grid.neighbours
    for _ in range(count):
        crowded = {n for linked in links if len(linked) > 2 for n in linked}
        cells = dice.shuffled(
            [cell for cell, beside in enumerate(around) if len(beside) > len(links[cell])]
        )
        walls = []
        for cell in sorted(cells, key=lambda cell: len(links[cell]))[:_WALLS_WEIGHED]:
            steps = distances(links, cell)
            walls += [
                (steps[other] / (len(links[other]) * (1 + (other in crowded))), cell, other)
                for other in around[cell]
                if steps[other] + 1 >= _SHORTEST_LOOP
            ]
        if walls:
            maze.open(*max(walls)[1:])


def item_sets(
    network: Network, ways: list[tuple[int, int]], dice: Dice
) -> Iterator[tuple[list[int], list[int]]]:
    """Sets of items, each with the route that takes it: one of the longer `ways`, and no other."""
    roomy = [at for at, cells in enumerate(network.corridors) if len(cells) > 2]
    using = {at: int("".join("01"[way >> at & 1] for way, _ in reversed(ways)), 2) for at in roomy}
    longest = sorted(range(len(ways)), key=lambda number: -ways[number][1])
    for number in dice.shuffled(longest[: -(-2 * len(ways) // 5)])[:_WAYS_TRIED]:
        way, length = ways[number]
        own = dice.shuffled([at for at in roomy if way >> at & 1])
        left, chosen = (1 << len(ways)) - 1, []
        while own and left != 1 << number:
            own.sort(key=lambda at: (left & using[at]).bit_count())
            chosen.append(own.pop(0))
            left &= using[chosen[-1]]
        if left == 1 << number and length > ways[longest[-1]][1]:
            items = [cells[len(cells) // 2] for cells in map(network.corridors.__getitem__, chosen)]
            route = network.cells_of(way)
            yield _topped_up(items, route, network), route


def _topped_up(items: list[int], route: list[int], network: Network) -> list[int]:
    """Add items along the route, since one or two would not look like a hunt."""
    free = [at for at, cell in enumerate(route) if cell not in network.turnings]
    while len(items) < min(_LEAST_ITEMS, len(free)):
        taken = [0, len(route) - 1, *map(route.index, items)]
        items.append(route[max(free, key=lambda at: min(abs(at - other) for other in taken))])
    return sorted(items)
