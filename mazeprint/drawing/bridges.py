"""A woven maze: walls with a body, so that a bridge stands clear above its tunnel."""

import re
from collections.abc import Iterator, Sequence

from mazeprint.drawing.marks import Shape, rgb
from mazeprint.drawing.pen import WOVEN_CORRIDOR, Pen
from mazeprint.geometry import Box, Path
from mazeprint.mazes.blocks import OPEN, WALL, block_at, blocks_of
from mazeprint.mazes.maze import Maze

INSET = 1 - WOVEN_CORRIDOR
"""Half a wall's body, in the square grid's drawing units of half a cell."""
_BEYOND = 2
_DECK = rgb(0xF3DFB4)


def woven_shapes(maze: Maze, pen: Pen, line: float) -> list[Shape]:
    rows = blocks_of(maze, unused=_BEYOND)
    bodies, edges, rails, decks = Path(), Path(), Path(), Path()
    for y, row in enumerate(rows):
        for run in re.finditer(bytes([WALL]) + b"+", row):
            bodies.rectangle(Box(_edge(run.start()), _edge(y), _edge(run.end()), _edge(y + 1)))
    for y, start, end in _boundaries(rows):
        edges.move(_edge(start), _edge(y)).line(_edge(end), _edge(y))
    for x, start, end in _boundaries([bytes(column) for column in zip(*rows, strict=True)]):
        edges.move(_edge(x), _edge(start)).line(_edge(x), _edge(end))
    grid, half = maze.grid, WOVEN_CORRIDOR
    for cell in sorted(maze.crossings):
        x, y = block_at(grid, cell)
        level = grid.ys[maze.links[cell][0]] == grid.ys[cell]
        deck = [(-1.3, -half), (1.3, -half), (1.3, half), (-1.3, half)]
        # Rails flare at both ends, as a bridge does on a map.
        rail = [(-1.15, 1.0), (-0.85, half), (0.85, half), (1.15, 1.0)]
        mirrored = [(a, -b) for a, b in rail]
        for draw, points in (
            (decks.polygon, deck),
            (rails.polyline, rail),
            (rails.polyline, mirrored),
        ):
            draw([(x + a, y + b) if level else (x + b, y + a) for a, b in points])
    return [
        Shape(decks, fill=_DECK),
        Shape(bodies, fill=_toward_white(pen, 0.55)),
        Shape(edges, stroke=pen.ink, width=line, cap="square"),
        Shape(rails, stroke=pen.ink, width=min(1.8 * line, max(line, 0.24))),
    ]


def _toward_white(pen: Pen, share: float) -> tuple[float, float, float]:
    red, green, blue = (part + (1 - part) * share for part in pen.ink)
    return red, green, blue


def _edge(block: int) -> float:
    """Where a block begins: walls are thin, and the cells between them wide."""
    return block - 1 + INSET if block % 2 else block - INSET


def _boundaries(rows: Sequence[bytes | bytearray]) -> Iterator[tuple[int, int, int]]:
    nothing = bytes([OPEN]) * len(rows[0])
    for at, (upper, lower) in enumerate(zip([nothing, *rows], [*rows, nothing], strict=True)):
        differs = bytes((a == WALL) != (b == WALL) for a, b in zip(upper, lower, strict=True))
        for run in re.finditer(b"\1+", differs):
            yield at, *run.span()
