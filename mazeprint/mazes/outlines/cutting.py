"""Turning a stencil into one connected set of tiles."""

from functools import lru_cache
from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.geometry import Box, Size
from mazeprint.mazes.graph import Graph, components, span
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.grids.lattice import Lattice
from mazeprint.mazes.outlines.stencil import Stencil

_SPECK_SHARE = 0.004


class Cut(NamedTuple):
    kept: bytes
    lost_detail: bool
    """Whether specks or thin parts were left out."""


@lru_cache(maxsize=32)
def cut(stencil: Stencil, grid: str, size: Size) -> Cut:
    lattice = LATTICES[grid](size)
    around = lattice.neighbours()
    kept = stencil.tiles_on(lattice)
    parts = components(around, (tile for tile, inside in enumerate(kept) if inside))
    specks = []
    if parts and not stencil.literal:
        least = max(2, _SPECK_SHARE * len(parts[0]))
        specks = [part for part in parts[1:] if len(part) < least]
        parts = parts[: len(parts) - len(specks)]
        for speck in specks:
            for tile in speck:
                kept[tile] = 0
    if kept.count(1) < 2:
        raise InputError(
            f"the outline is thinner than a cell at size {size[0]}x{size[1]}. "
            "Use a larger size, or a picture that is solid or whose lines are closed."
        )
    if len(parts) > 1:
        _join(parts, around, kept)
    return Cut(bytes(kept), bool(specks) or _falls_short(stencil, lattice, kept))


def _falls_short(stencil: Stencil, lattice: Lattice, kept: bytearray) -> bool:
    """Parts thinner than a cell vanish, and the cells then reach less far than the outline."""
    reached = Box.holding([lattice.centre(tile) for tile, inside in enumerate(kept) if inside])
    width, height = stencil.units_across(lattice)
    return not stencil.literal and (
        reached.width + 2 < 0.85 * width or reached.height + 2 < 0.85 * height
    )


def _join(parts: list[list[int]], around: Graph, kept: bytearray) -> None:
    """Spread all parts at once, and lay corridors where they first meet."""
    owner, came_from, depth = [-1] * len(around), [-1] * len(around), [0] * len(around)
    queue = [tile for part in parts for tile in part]
    for number, part in enumerate(parts):
        for tile in part:
            owner[tile] = number
    meetings = []
    for tile in queue:
        for other in around[tile]:
            if owner[other] < 0:
                owner[other], came_from[other], depth[other] = owner[tile], tile, depth[tile] + 1
                queue.append(other)
            elif owner[other] < owner[tile]:
                # Low corridors are favoured, so that letters join along their baseline.
                cost = depth[tile] + depth[other] - 4 * tile / len(around)
                meetings.append((cost, tile, other))
    shortest: dict[tuple[int, int], tuple[int, int]] = {}
    for _, tile, other in sorted(meetings):
        shortest.setdefault((owner[tile], owner[other]), (tile, other))
    for pair in span(len(parts), shortest):
        for tile in shortest[pair]:
            while not kept[tile]:
                kept[tile] = 1
                tile = came_from[tile]
