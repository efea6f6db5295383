"""Opening dead ends into loops."""

from collections.abc import Callable

from mazeprint.mazes.dice import Dice
from mazeprint.mazes.maze import Maze


def braid(
    maze: Maze,
    part_of: bytes,
    share: float,
    dice: Dice,
    harm: Callable[[int, int], int] = lambda a, b: 0,
) -> None:
    """Remove `share` of the dead ends, each through the wall that does least `harm`."""
    links, around = maze.links, maze.grid.neighbours
    dead_ends = [cell for cell, linked in enumerate(links) if len(linked) == 1]
    left = round(share * len(dead_ends))
    for cell in dice.shuffled(dead_ends):
        if left <= 0:
            break
        options = [
            other
            for other in around[cell]
            if other not in links[cell]
            and other not in maze.crossings
            and part_of[other] == part_of[cell]
        ]
        if len(links[cell]) == 1 and options:
            # One wall can end two dead ends, which keeps loops few; but not if one is left to do.
            ranks = {n: (harm(cell, n), (len(links[n]) == 1) != (left > 1)) for n in options}
            other = min(dice.shuffled(options), key=ranks.__getitem__)
            left -= 1 + (len(links[other]) == 1)
            maze.open(cell, other)
