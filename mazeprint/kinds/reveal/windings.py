"""Winding lines, in which each cell has two links. A hidden picture's maze is made of them.

The route and what lies round it are stirred by the same moves, so that they have one texture.
"""

from collections.abc import Iterable, Sequence
from itertools import product

from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Graph, components
from mazeprint.mazes.maze import Maze

Block = tuple[int, int, int, int]
"""Two by two cells, clockwise."""

_STIRS = 5
_JOININGS = 24


def blocks(columns: int, rows: int) -> list[Block]:
    """Every one, so they overlap."""
    corners = (y * columns + x for y in range(rows - 1) for x in range(columns - 1))
    return [(at, at + 1, at + columns + 1, at + columns) for at in corners]


def parallel(links: Graph, block: Block) -> Block | None:
    """The block turned so that a-b and c-d are its only links, if it has just such a pair."""
    a, b, c, d = block
    across, down = (b in links[a]) + (d in links[c]), (c in links[b]) + (a in links[d])
    return block if (across, down) == (2, 0) else (b, c, d, a) if (across, down) == (0, 2) else None


def flip(maze: Maze, block: Block) -> None:
    """Turning a pair of parallel links splits one loop in two, or joins two."""
    a, b, c, d = block
    maze.close(a, b)
    maze.close(c, d)
    maze.open(b, c)
    maze.open(d, a)


def stir(maze: Maze, among: Sequence[Block], dice: Dice, rounds: int = _STIRS) -> None:
    for _ in range(rounds):
        for block in among:
            if dice.random() < 0.5 and (turned := parallel(maze.links, block)):
                flip(maze, turned)


def join(maze: Maze, among: Sequence[Block], cells: Iterable[int], dice: Dice) -> list[list[int]]:
    """Flip wherever that makes two lines one. Returns the lines that are left, largest first."""
    lines = components(maze.links, cells)
    line_of = {cell: line for line in lines for cell in line}
    for block in dice.shuffled(among):
        turned = parallel(maze.links, block)
        if turned and (one := line_of[turned[0]]) is not (other := line_of[turned[2]]):
            flip(maze, turned)
            small, large = sorted((one, other), key=len)
            large += small
            line_of |= dict.fromkeys(small, large)
    return components(maze.links, sorted(line_of))


def one_line(maze: Maze, among: Sequence[Block], cells: list[int], dice: Dice) -> None:
    """Join as many of the cells as can be. The others lose their links."""
    for attempt in range(_JOININGS):
        main, *others = join(maze, among, cells, dice)
        if not others:
            return
        apart = {cell for line in others for cell in line}
        near = [block for block in among if not apart.isdisjoint(block)]
        if attempt < _JOININGS // 3 or not _splice(maze, near, set(main)):
            stir(maze, near, dice, 1)
        cells = [cell for cell in cells if maze.links[cell]]
        among = [block for block in among if all(maze.links[cell] for cell in block)]
    for line in components(maze.links, cells)[1:]:
        for cell in line:
            maze.links[cell] = []


def _splice(maze: Maze, among: Sequence[Block], main: set[int]) -> bool:
    """Where no flip will do, give up the two cells of a bend to take in a whole loop."""
    links = maze.links
    for a, b, c, d in (block[turn:] + block[:turn] for block in among for turn in range(4)):
        if b in links[a] and (a in main) != (c in main):
            for one, other in product(links[c], links[d]):
                if other in links[one] and len({one, other, c, d}) == 4:
                    for pair in ((c, one), (one, other), (other, d), (a, b)):
                        maze.close(*pair)
                    maze.open(b, c)
                    maze.open(d, a)
                    return True
    return False


def pair_up(maze: Maze, cells: list[int], dice: Dice) -> None:
    """Give as many of these cells as can be two links among themselves: a matching."""
    links, around, members = maze.links, maze.grid.neighbours, set(cells)
    for first in dice.shuffled(cells * 2):
        if len(links[first]) == 2:
            continue
        # Along a way whose walls and links alternate, swapping them adds a link at each end.
        came_from, queue, last = {first: first}, [first], None
        for cell in queue:
            for other in dice.shuffled(around[cell]):
                if other in members and other not in came_from and other not in links[cell]:
                    came_from[other] = cell
                    if len(links[other]) < 2:
                        last = other
                        break
                    onward = [each for each in links[other] if each not in came_from]
                    came_from |= dict.fromkeys(onward, other)
                    queue += onward
            if last is not None:
                break
        while last is not None:
            cell = came_from[last]
            maze.open(last, cell)
            last = None if cell == first else came_from[cell]
            if last is not None:
                maze.close(cell, last)
