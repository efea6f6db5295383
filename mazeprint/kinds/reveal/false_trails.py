"""The rest of a hidden picture's maze."""

from mazeprint.kinds.reveal.windings import blocks, join, pair_up, stir
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import edges_of, links_from, span
from mazeprint.mazes.maze import Maze

_FALSE_TRAIL = 22  # cells between cuts, on average


def fill_in(maze: Maze, dice: Dice) -> None:
    """The other cells become false trails that wind just as the route does."""
    grid, links = maze.grid, maze.links
    route = maze.passages()
    cells = [cell for cell, linked in enumerate(links) if not linked]
    among = [b for b in blocks(*grid.lattice.size) if not any(links[cell] for cell in b)]
    free = set(cells)
    pair_up(maze, cells, dice)
    stir(maze, among, dice)
    join(maze, among, cells, dice)
    kept = [e for e in edges_of(links) if e[0] in free and dice.random() * _FALSE_TRAIL >= 1]
    kept = span(grid.count, dice.shuffled(kept))
    cut = links_from(grid.count, kept)
    walls = [(a, b) for a, b in edges_of(grid.neighbours) if a in free or b in free]

    def rank(wall: tuple[int, int]) -> tuple[bool, bool]:
        """The ends of trails come first; then doors on the route, which break up its outline."""
        is_loose = any(len(cut[cell]) < 2 for cell in wall if cell in free)
        return not is_loose, free.issuperset(wall)

    doors = sorted(dice.shuffled(walls), key=rank)
    maze.links = links_from(grid.count, span(grid.count, [*route, *kept, *doors]))
