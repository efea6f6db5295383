"""Mazes in which each character is a wall or a piece of floor."""

from collections.abc import Sequence

from mazeprint import limits
from mazeprint.errors import InputError, quoted
from mazeprint.mazes.graph import components, distances
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.grids.lattice import OUTSIDE
from mazeprint.mazes.grids.square import Square
from mazeprint.mazes.maze import Maze
from mazeprint.messages import Message
from mazeprint.readers.mazes.block_key import Key, key_of
from mazeprint.readers.mazes.block_rows import BlockRows, block_rows
from mazeprint.readers.mazes.faults import check_area
from mazeprint.readers.mazes.imported import Imported, Place
from mazeprint.readers.mazes.labels import Label, in_labelled_order
from mazeprint.readers.mazes.marked_route import cells_with, with_route_found
from mazeprint.readers.mazes.symbols import SOLID, is_wide
from mazeprint.writers.maze_text import Notation


def read_blocks(
    lines: list[str],
    separator: str,
    labels: list[Label],
    ends: Sequence[Place],
    notes: list[Message],
) -> Imported:
    found = block_rows(lines, separator, notes)
    rows = found.rows
    width, height = max(map(len, rows)), len(rows)
    check_area(width * height, 4.1 * limits.CELLS_IN_MAZE)
    key = key_of(found, ends, notes)
    # A short row has lost its trailing spaces; but one long row does not widen the others.
    usual = sorted(map(len, rows))[-2:][0]
    text = "".join(row.ljust(usual).ljust(width, key.walls[0]) for row in rows)
    floor = text.translate({ord(c): int(c not in key.walls) for c in set(text)}).encode()
    check_area(floor.count(1))
    if 1 not in floor:
        raise InputError("this maze is all wall", "use spaces for its floor")
    grid = Grid(Square((width, height)), floor)
    maze = Maze(grid, [list(beside) for beside in grid.neighbours])

    def spot(cell: int) -> Place:
        return grid.lattice.place(grid.tiles[cell])

    starts, goals = (cells_with(marks, text, grid) for marks in (key.starts, key.goals))
    gaps = [] if starts and goals else _gaps(maze)
    if key.others:
        given = [grid.cell_on[y * width + x] for x, y in ends if x < width and y < height]
        single = [[cell] for cell in dict.fromkeys([*starts, *goals, *given]) if cell != OUTSIDE]
        key = with_route_found(key, found, text, grid, [*gaps, *single])
        notes.append(Message("reading {s} as a route that was marked before", s=quoted(key.others)))
        rows = [row.translate(dict.fromkeys(map(ord, key.others), key.floor)) for row in rows]
    places = [found.place(*spot(gap[0])) for gap in gaps]
    ordered, notation = in_labelled_order(gaps, places, labels), _notation(found, rows, key)
    return Imported(maze, starts, goals, ordered, lines=rows, spot=spot, notation=notation)


def _notation(found: BlockRows, rows: list[str], key: Key) -> Notation:
    def spelled(symbol: str) -> str:
        if is_wide(symbol) or symbol in found.wide:
            return symbol
        return symbol.ljust(found.width, symbol if symbol in key.walls + key.floor else " ")

    used = "".join(rows)
    dots = "🟡🔵" if is_wide(key.floor) else ".*o+"
    return Notation(
        dot=next(c for c in dots if c not in key.walls + key.floor and (c != "." or c not in used)),
        floor=" " if key.walls[0] in SOLID and key.floor in ".*" else key.floor,
        ends=key.starts + key.goals,
        spell=lambda row: found.separator.join(map(spelled, row)),
    )


def _gaps(maze: Maze) -> list[list[int]]:
    grid = maze.grid
    width, height = grid.lattice.size
    places = enumerate(zip(grid.xs, grid.ys, strict=True))
    edge = (cell for cell, (x, y) in places if min(x, y, width - x, height - y) < 1)
    gaps = components(grid.neighbours, edge)
    if len(gaps) > 2:  # the empty corners of a shaped maze lead nowhere
        largest = components(grid.neighbours, range(grid.count))[0]
        steps = distances(maze.links, largest[0])
        gaps = [gap for gap in gaps if steps[gap[0]] >= 0]
    return sorted(gaps, key=min)
