"""The sizes that a kind of maze can take in the room it has."""

import math
from functools import lru_cache
from typing import NamedTuple

from mazeprint.geometry import Size
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.grids.lattice import Lattice
from mazeprint.mazes.outlines.stencil import Stencil

_MOST_COLUMNS = 400


class Room(NamedTuple):
    """A space, measured in the smallest cells that it may hold."""

    width: float
    height: float

    def holds(self, lattice: Lattice, stencil: Stencil | None) -> bool:
        width, height = units_across(lattice, stencil)
        return width <= self.width + 1e-6 and height <= self.height + 1e-6


def units_across(lattice: Lattice, stencil: Stencil | None) -> tuple[float, float]:
    """The most that the drawn maze can measure. A cell can stand out beyond its outline."""
    if stencil is None:
        return lattice.extent
    width, height = stencil.units_across(lattice)
    return min(width + 1.5, lattice.extent[0]), min(height + 1.5, lattice.extent[1])


def cells_in(grid: str, size: Size, stencil: Stencil | None) -> float:
    lattice = LATTICES[grid](size)
    return lattice.count * (stencil.share_of(lattice) if stencil else 1)


@lru_cache(maxsize=256)
def sizes_in(room: Room, grid: str, stencil: Stencil | None) -> tuple[Size, ...]:
    """From small to large, each in the shape of the outline or else of the room."""
    kind = LATTICES[grid]
    tallness = stencil.height / stencil.width if stencil else room.height / room.width
    sizes: list[Size] = []
    for columns in range(2, _MOST_COLUMNS):
        rows = columns
        if not kind.round:
            exact = kind.rows_in(columns, kind((columns, 2)).extent[0] * tallness)
            rows = max(2, math.ceil(exact - 0.3) if stencil else round(exact))
            first = kind((columns, rows))
            if not room.holds(first, stencil):
                # On some grids, two sizes in a row give the same tiles.
                while rows > 2 and kind((columns, rows)).extent == first.extent:
                    rows -= 1
        if not room.holds(kind((columns, rows)), stencil):
            break
        if not sizes or kind(sizes[-1]).extent != kind((columns, rows)).extent:
            sizes.append((columns, rows))
    return tuple(sizes)
