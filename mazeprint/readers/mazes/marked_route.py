"""Telling a route that is already marked in a block maze from walls of a second kind."""

import re
from collections.abc import Sequence

from mazeprint.errors import InputError, quoted
from mazeprint.mazes.graph import components, links_from
from mazeprint.mazes.grids.grid import Grid
from mazeprint.messages import Clause
from mazeprint.readers.mazes.block_key import Key
from mazeprint.readers.mazes.block_rows import BlockRows, has_posts
from mazeprint.readers.mazes.symbols import TRAIL, any_of


def cells_with(symbols: str, text: str, grid: Grid) -> list[int]:
    """`text` has a character for each of the grid's tiles."""
    marks = re.finditer(any_of(symbols), text) if symbols else ()
    return [grid.cell_on[mark.start()] for mark in marks]


def with_route_found(
    key: Key, found: BlockRows, text: str, grid: Grid, ends: Sequence[Sequence[int]]
) -> Key:
    """The key, once its other symbols have proved to be a route between two of the `ends`."""
    regular = has_posts(found.rows, key.walls[0])

    def stray_by(key: Key) -> int | None:
        marks = cells_with(key.others, text, grid)
        if len(marks) == 1 and key.others not in TRAIL:
            return marks[0]
        dots = "".join(c for c in ".·*" if c not in key.walls + key.floor)
        return _stray_mark(grid, set(marks), set(cells_with(dots, text, grid)), ends, regular)

    if (stray := stray_by(key)) is None:
        return key
    # A long route covers more than it leaves, and was then taken for the floor.
    swapped = key._replace(floor=key.others, others=key.floor)
    in_cells = len(key.others) == 1 and any(key.others in row[1::2] for row in found.rows[1::2])
    lone = text.count(key.others) < 2
    if regular and in_cells and not lone and " " not in text and stray_by(swapped) is None:
        return swapped
    x, y = grid.lattice.place(grid.tiles[stray])
    raise InputError(
        "line {line} has {symbol}",
        "use {wall} for wall, {floor} for floor, and S and E for the ends",
        line=found.numbers[y],
        symbol=quoted(found.rows[y][x]),
        wall=key.walls[0],
        floor=key.floor.strip() or Clause("a space"),
    )


def _stray_mark(
    grid: Grid, marks: set[int], dots: set[int], ends: Sequence[Sequence[int]], regular: bool
) -> int | None:
    """The first of `marks` that is on no trail from one of the `ends` to another.

    `dots` are surely floor, but may be part of the trail. A trail is one unbroken line. Only in
    a `regular` maze, where cells and walls take turns, may it skip doorways or try dead ends.
    """
    around = grid.neighbours
    end_of = {cell: number for number, cells in enumerate(ends) for cell in cells}
    trail = marks | dots | end_of.keys()
    if regular:
        doorways = (n for c in trail for n in around[c] if (int(grid.xs[n]) + int(grid.ys[n])) % 2)
        trail |= {door for door in doorways if trail.issuperset(around[door])}
    steps = [(a, b) for a in trail for b in around[a] if a < b and b in trail]
    links = links_from(grid.count, steps)
    strays: list[int] = []
    for group in components(links, sorted(trail)):
        joins_ends = len({end_of[cell] for cell in group if cell in end_of}) > 1
        inner = [cell for cell in group if cell in marks and cell not in end_of]
        if not joins_ends or not (regular or all(len(links[cell]) == 2 for cell in inner)):
            strays += marks.intersection(group)
    return min(strays, default=None)
