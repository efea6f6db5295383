"""A square maze as blocks: one for each cell, each wall and each corner."""

from mazeprint.errors import InputError
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.maze import Maze

OPEN, WALL = 0, 1


def block_at(grid: Grid, cell: int) -> tuple[int, int]:
    return int(2 * grid.xs[cell]), int(2 * grid.ys[cell])


def blocks_of(maze: Maze, unused: int = WALL) -> list[bytearray]:
    """Rows of blocks. Those that touch no cell of the maze are set to `unused`."""
    grid = maze.grid
    if grid.lattice.name != "square":
        raise InputError("only a square grid can be written as text", "use pdf, svg, png or json")
    columns, rows = grid.lattice.size
    blocks = [bytearray([unused]) * (2 * columns + 1) for _ in range(2 * rows + 1)]
    spots = [block_at(grid, cell) for cell in range(grid.count)]
    if unused != WALL:
        for x, y in spots:
            for row in blocks[y - 1 : y + 2]:
                row[x - 1 : x + 2] = bytes([WALL]) * 3
    for (x, y), linked in zip(spots, maze.links, strict=True):
        blocks[y][x] = OPEN
        for other in linked:
            ox, oy = spots[other]
            blocks[y + (oy > y) - (oy < y)][x + (ox > x) - (ox < x)] = OPEN
    for end in maze.ends or ():
        if end.gate:
            blocks[int(2 * end.gate.middle[1])][int(2 * end.gate.middle[0])] = OPEN
    return blocks
