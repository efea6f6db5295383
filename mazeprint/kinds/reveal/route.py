"""One line through the cells of a picture, from the border to the border.

It begins as the picture's blocks, each a small loop. Its edge then grows by two cells at a time,
which gives twice the detail of blocks, and the loops are joined to the line.
"""

from collections.abc import Sequence
from itertools import pairwise

from mazeprint.geometry import distance
from mazeprint.kinds.reveal.windings import Block, blocks, one_line, pair_up, stir
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import links_from
from mazeprint.mazes.grids.grid import Gate, Grid
from mazeprint.mazes.maze import End, Maze

_LEEWAY = 2  # cells by which a lead may be longer than the shortest
_FITTINGS = 9


class Lead:
    """The straight ways from the picture to some of the border's gates."""

    def __init__(self, grid: Grid, gates: list[Gate], picture: set[int]) -> None:
        self.ways: dict[int, tuple[Gate, list[int]]] = {}
        """For each cell of the picture that one ends on: its gate, and the cells before it."""
        for gate in gates:
            (x, y), (dx, dy) = grid.lattice.place(gate.cell), map(round, gate.outward)
            way: list[int] = []
            while (cell := grid.lattice.tile_at(x - dx * len(way), y - dy * len(way))) >= 0:
                if cell in picture:
                    if cell not in self.ways or len(way) < len(self.ways[cell][1]):
                        self.ways[cell] = gate, way
                    break
                way.append(cell)
        self.least = min((len(way) for _, way in self.ways.values()), default=0)
        self.ways = {c: way for c, way in self.ways.items() if len(way[1]) <= self.least + _LEEWAY}


def route_through(
    grid: Grid, first: Sequence[Block], picture: bytes, leads: tuple[Lead, Lead], dice: Dice
) -> Maze | None:
    """A maze with no passages but those of its route."""
    sides = (side for block in first for side in pairwise((*block, block[0])))
    maze = Maze(grid, links_from(grid.count, sides))
    if not _lead_in_and_out(maze, leads, dice):
        return None
    links, every = maze.links, blocks(*grid.lattice.size)
    edge = every
    for _ in range(_FITTINGS):
        edge = [block for block in edge if any(picture[c] and not links[c] for c in block)]
        grown = 1
        while grown:
            grown = sum(_grow(maze, block, picture) for block in dice.shuffled(edge))
        inside = [block for block in every if all(links[cell] for cell in block)]
        stir(maze, inside, dice, 1)
    one_line(maze, inside, [cell for cell, linked in enumerate(links) if linked], dice)
    route = maze.route()
    return Maze(grid, links_from(grid.count, pairwise(route)), maze.ends) if route else None


def _lead_in_and_out(maze: Maze, leads: tuple[Lead, Lead], dice: Dice) -> bool:
    """Open two far-apart loops to the border, and run a line between them through the others."""
    grid, links, (way_in, way_out) = maze.grid, maze.links, (lead.ways for lead in leads)
    xs, ys = grid.xs, grid.ys
    if not way_in:
        return False
    first = min(way_in, key=lambda cell: len(way_in[cell][1]) + 0.1 * xs[cell] + 2 * dice.random())
    lasts = {
        cell: len(way) - 0.2 * distance(grid.centre(cell), grid.centre(first)) + 2 * dice.random()
        for cell, (_, way) in way_out.items()
        # On a chessboard, a line through an even number of squares ends on the other colour.
        if round(xs[cell] + ys[cell] + xs[first] + ys[first]) % 2
        and set(way).isdisjoint(way_in[first][1])
    }
    if not lasts:
        return False
    last = min(lasts, key=lasts.__getitem__)
    for end in (first, last):
        if len(links[end]) == 2:
            maze.close(end, links[end][0])
        links[end].append(end)  # stands for its lead, so that it takes no other second link
    pair_up(maze, [cell for cell, linked in enumerate(links) if linked], dice)
    ends = []
    for end, (gate, way) in ((first, way_in[first]), (last, way_out[last])):
        links[end].remove(end)
        for pair in pairwise([*way, end]):
            maze.open(*pair)
        ends.append(End(gate.cell, gate))
    maze.ends = ends[0], ends[1]
    return True


def _grow(maze: Maze, block: Block, picture: bytes) -> bool:
    """A link bulges out over two cells of the picture that are not yet taken."""
    links = maze.links
    for turn in range(4):
        a, b, c, d = block[turn:] + block[:turn]
        if b in links[a] and picture[c] and picture[d] and not links[c] and not links[d]:
            maze.close(a, b)
            for one, other in ((b, c), (c, d), (d, a)):
                maze.open(one, other)
            return True
    return False
