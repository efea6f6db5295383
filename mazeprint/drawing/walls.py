"""Walls as paths, straight runs merged. The one place where a maze becomes ink."""

import math
import re
from array import array
from operator import contains
from weakref import WeakKeyDictionary

from mazeprint.geometry import Path
from mazeprint.mazes.grids.grid import Gate, Grid
from mazeprint.mazes.grids.lattice import OUTSIDE
from mazeprint.mazes.maze import Maze

_STANDING = re.compile(b"\0+")


class _WallTable:
    """Every possible wall of a grid, laid out so that walls which continue are neighbours.

    Slot k is the wall from point k to point k + 1. Between tracks is a slot that never stands.
    """

    def __init__(self, grid: Grid) -> None:
        scale, nobody = grid.lattice.resolution, grid.count
        cell_on = [*grid.cell_on, OUTSIDE]
        self.cells, self.beyond = array("i"), array("i")
        self.xs, self.ys = array("i"), array("i")
        self.radii: dict[int, float] = {}
        self.border: dict[tuple[int, int, int], int] = {}
        for one, other, xs, ys, radius in grid.lattice.tracks():
            first = len(self.xs)
            ones, others = [cell_on[t] for t in one], [cell_on[t] for t in other]
            cells, beyond = list(map(max, ones, others)), list(map(min, ones, others))
            self.xs.extend([round(x * scale) for x in xs])
            self.ys.extend([round(y * scale) for y in ys])
            for k in [k for k, cell in enumerate(beyond) if cell == OUTSIDE]:
                if cells[k] == OUTSIDE:
                    cells[k] = nobody
                else:
                    at = slice(first + k, first + k + 2)
                    self.border[cells[k], sum(self.xs[at]), sum(self.ys[at])] = first + k
            self.cells.extend([*cells, nobody])
            self.beyond.extend([*beyond, OUTSIDE])
            if radius:
                self.radii.update(dict.fromkeys(range(first, first + len(cells)), radius))

    def slot_of(self, gate: Gate, scale: int) -> int:
        (x0, y0), (x1, y1) = gate.side.start, gate.side.end
        x, y = round(x0 * scale) + round(x1 * scale), round(y0 * scale) + round(y1 * scale)
        return self.border[gate.cell, x, y]


_TABLES: WeakKeyDictionary[Grid, _WallTable] = WeakKeyDictionary()


def wall_path(maze: Maze) -> Path:
    """In the lattice's drawing units."""
    grid = maze.grid
    if grid not in _TABLES:
        _TABLES[grid] = _WallTable(grid)
    table, scale = _TABLES[grid], grid.lattice.resolution
    links = [*maze.links, [OUTSIDE]]
    is_open = bytearray(map(contains, map(links.__getitem__, table.cells), table.beyond))
    for end in maze.ends or ():
        if end.gate:
            is_open[table.slot_of(end.gate, scale)] = 1
    xs, ys = table.xs, table.ys
    path = Path()
    letters, numbers = path.letters, path.numbers
    hub = grid.lattice.rows * scale
    for run in _STANDING.finditer(is_open):
        first, last = run.span()
        if first in table.radii:
            start = math.atan2(ys[first] - hub, xs[first] - hub)
            sweep = (math.atan2(ys[last] - hub, xs[last] - hub) - start) % math.tau or math.tau
            path.move(xs[first], ys[first])
            path.arc((hub, hub), table.radii[first] * scale, start, start + sweep)
        else:
            letters += "ML"
            numbers += xs[first], ys[first], xs[last], ys[last]
    return path.rounded() if table.radii else path


def tiles_path(grid: Grid, tiles: list[int]) -> Path:
    """The area of some tiles as closed outlines, so that no seams show between them."""
    scale, hub, inside = grid.lattice.resolution, grid.lattice.rows, set(tiles)
    leaving: dict[tuple[float, float], list[tuple[tuple[float, float], float]]] = {}
    for tile in tiles:
        for beyond, start, end, radius in grid.lattice.sides(tile):
            if beyond not in inside:
                leaving.setdefault(start, []).append((end, radius))
    path = Path()
    for x, y in list(leaving):
        if leaving[x, y]:
            path.move(x * scale, y * scale)
            while leaving.get((x, y)):
                angle = math.atan2(y - hub, x - hub)
                (x, y), radius = leaving[x, y].pop()
                if radius:
                    sweep = math.remainder(math.atan2(y - hub, x - hub) - angle, math.tau)
                    path.arc((hub * scale, hub * scale), radius * scale, angle, angle + sweep)
                else:
                    path.line(x * scale, y * scale)
            path.close()
    return path.rounded()
