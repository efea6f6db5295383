"""Turning a stencil into one connected set of tiles."""

from functools import lru_cache
from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.geometry import Box, Size, distance
from mazeprint.mazes.graph import Graph, components, edges_of, span
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.grids.lattice import Lattice
from mazeprint.mazes.outlines.stencil import Stencil

_SPECK_SHARE = 0.004
_RING = [(a * 0.155, b * 0.155) for a in (-1, 1) for b in (-1, 1)]
_RING += [(0, 0), (0.22, 0), (-0.22, 0), (0, 0.22), (0, -0.22)]
_BERTH = 0.36
_LEAST_LEFT = 0.72


class Cut(NamedTuple):
    kept: bytes
    lost_detail: bool
    """Whether specks or thin parts were left out."""
    covered: frozenset[int]
    """The tiles that made way for details."""


@lru_cache(maxsize=32)
def cut(stencil: Stencil, grid: str, size: Size) -> Cut:
    lattice = LATTICES[grid](size)
    around = lattice.neighbours()
    kept = (
        _well_inside(stencil, lattice, around)
        if stencil.keeps_clear(lattice)
        else stencil.tiles_on(lattice)
    )
    parts = components(around, (tile for tile, inside in enumerate(kept) if inside))
    specks = []
    if parts and not stencil.literal:
        # A picture's loose parts, such as a whale's spout, are drawn but hold no corridors.
        least = len(parts[0]) / 2 if stencil.picture else _SPECK_SHARE * len(parts[0])
        least = max(2, least)
        specks = [part for part in parts[1:] if len(part) < least]
        parts = parts[: len(parts) - len(specks)]
        for speck in specks:
            for tile in speck:
                kept[tile] = 0
    if kept.count(1) < 2:
        raise InputError(
            "the outline is thinner than a cell at size {columns}x{rows}",
            "use a larger size",
            "a picture that is solid or whose lines are closed",
            columns=size[0],
            rows=size[1],
        )
    if len(parts) > 1:
        _join(parts, around, kept)
    islands = stencil.details_on(lattice)
    wanted = {tile for tile, inside in enumerate(kept) if inside} if islands else set()
    while islands:  # a pair of eyes is kept or dropped together
        twins = [each for each in islands if _is_twin(each, islands[0])]
        under = [tile for twin in twins for tile in tiles_under(twin, lattice)]
        _flow_round(under, around, kept)
        wanted.update(under)
        islands = [each for each in islands if each not in twins]
    covered = frozenset(tile for tile in wanted if not kept[tile])
    return Cut(bytes(kept), bool(specks) or _falls_short(stencil, lattice, kept), covered)


def _well_inside(stencil: Stencil, lattice: Lattice, around: Graph) -> bytearray:
    """So that the curve need not give way, tiles and the links between them keep clear of it."""
    left, top, scale = stencil.laid_over(lattice)
    xs, ys = lattice.centres()

    def is_clear(x: float, y: float) -> bool:
        return all(
            stencil.is_inside((x + a) * scale + left, (y + b) * scale + top) for a, b in _RING
        )

    kept = bytearray(map(is_clear, xs, ys))
    for a, b in edges_of(around):
        if kept[a] and kept[b] and not is_clear((xs[a] + xs[b]) / 2, (ys[a] + ys[b]) / 2):
            kept[min(a, b, key=lambda tile: sum(kept[n] for n in around[tile]))] = 0
    return kept


def tiles_under(detail: Box, lattice: Lattice) -> list[int]:
    """The tiles that make way for it: the nearest, and all whose middles it comes close to."""
    (x, y), across, down = detail.centre, detail.width / 2 + _BERTH, detail.height / 2 + _BERTH
    away = [
        round(distance(((cx - x) / across, (cy - y) / down), (0, 0)), 4)
        for cx, cy in zip(*lattice.centres(), strict=True)
    ]
    most = max(1, min(away))
    return [tile for tile, each in enumerate(away) if each <= most]


def _is_twin(one: Box, other: Box) -> bool:
    return (
        0.75 * one.width <= other.width <= 1.33 * one.width
        and abs(one.top - other.top) <= one.height
    )


def _flow_round(tiles: list[int], around: Graph, kept: bytearray) -> None:
    """A detail that would cost a small maze too much of itself is done without."""
    before = [tile for tile, inside in enumerate(kept) if inside]
    parts = components(around, sorted(set(before) - set(tiles)))
    if parts and len(parts[0]) >= max(2, _LEAST_LEFT * len(before)):
        for tile in set(before) - set(parts[0]):
            kept[tile] = 0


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
