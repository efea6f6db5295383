"""Fitting a true curve round a grid's cells, so that every corridor keeps its width.

The curve cuts through the outermost cells. It is first grown a little and moved to where it cuts
least. Then those cells' middles and doors step inward. Where that is not enough, the curve bulges.
"""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from itertools import product

import numpy as np
import shapely
from shapely import affinity

from mazeprint.drawing.outlines import areas
from mazeprint.drawing.outlines.areas import Area, Edges, tiles_area
from mazeprint.drawing.outlines.clearance import corridors_inside
from mazeprint.drawing.outlines.details import Detail, details_of
from mazeprint.drawing.outlines.notches import with_shallower_notches
from mazeprint.drawing.outlines.outline import Outline
from mazeprint.drawing.outlines.tracing import traced
from mazeprint.geometry import Box
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.outlines.stencil import Stencil

_GROWTHS = (0, 0.1, 0.2, 0.35, 0.55)  # cells, at the farthest point
_SHIFTS = (0, -0.1, 0.1, -0.22, 0.22)
_JOIN = 0.45
_SMALL_HOLE = 12
_HOLE_SHIFT = 0.15  # the farthest that a small hole is moved
_MOST_PROBES = 150
_SHRINKINGS = np.linspace(0, 0.35, 8)
_RETREAT, _MOST_RETREATS = 0.08, 12
_EASINGS = (1.2, 0.6, 0.3)
_SIMPLIFIED = 0.001
_CORNER = 0.45  # the radius to which the cells' own outline is rounded


@lru_cache(maxsize=16)
def fitted(
    grid: Grid, stencil: Stencil | None, radius: float, may_grow: bool, walled: bool
) -> Outline:
    """Unless it is `walled`, roads run in it, and details need no islands."""
    cells = _cells_area(grid)
    lakes = [_lake(grid, lake, radius) for lake in grid.lakes]
    details: list[Detail] = []
    if stencil:
        placed = _placing(grid, stencil, radius, may_grow)
        curve = _with_joins(grid, placed(traced(stencil)))
        details = list(details_of(grid, stencil, placed, curve, cells))
    else:
        curve = _own_curve(grid)
    islands = [detail.island for detail in details if detail.island and walled]
    curve = curve.difference(areas.joined([*lakes, *islands]))
    ink = areas.joined([detail.ink for detail in details])
    may_shift = bool(areas.holes(curve)) and not details and not lakes
    slack = _HOLE_SHIFT if may_shift else 0
    spots, doors, needed = corridors_inside(grid, curve.difference(ink), radius, slack)
    curve = _with_smaller_holes(curve, needed) if may_shift else curve
    curve = with_shallower_notches(curve, needed) if stencil else curve
    area = _without_false_holes(_bulged(curve, needed), cells)
    lakes = [lake.intersection(areas.filled(area.union(cells))) for lake in lakes]
    return Outline(grid, area, radius, spots, doors, ink.difference(needed), lakes)


def least_box(grid: Grid, stencil: Stencil | None, radius: float) -> Box:
    """Within that of the outline that may grow, and far quicker to find: fitting only adds."""
    if stencil:
        curve = _placing(grid, stencil, radius, True)(traced(stencil))
    elif grid.shaped and (core := _cells_area(grid).buffer(-_CORNER, join_style="mitre")):
        return Box(*core.bounds).inset(-_CORNER)
    else:
        curve = _own_curve(grid)
    return Box(*curve.bounds).inset(_SIMPLIFIED)


@lru_cache(maxsize=4)
def _cells_area(grid: Grid) -> Area:
    return tiles_area(grid, grid.tiles)


def _own_curve(grid: Grid) -> Area:
    """With no picture to go by, the cells' own outline, less its corners if it has a shape."""
    lattice = grid.lattice
    water = [tile for lake in grid.lakes for tile in lake]
    area = tiles_area(grid, [*grid.tiles, *water]) if water else _cells_area(grid)
    if grid.shaped:
        return area.buffer(_CORNER).buffer(-2 * _CORNER).buffer(0.47).simplify(0.002)
    if lattice.flowing:
        radius = min(1.0, 0.45 * min(lattice.size))
        return area.buffer(-radius).buffer(radius, quad_segs=16)
    return area.buffer(-0.001, join_style="mitre")


def _lake(grid: Grid, tiles: Sequence[int], radius: float) -> Area:
    """A rectangle with round corners, of about the area of its ragged tiles."""
    ragged = tiles_area(grid, tiles)
    box = Box(*ragged.bounds)
    box = box.inset((box.width * box.height - ragged.area) / (2 * (box.width + box.height)))
    if grid.lattice.uneven:
        box = _out_of_the_way(grid, box, radius)
    return _with_round_corners(box).intersection(ragged.buffer(0.6))


def _with_round_corners(box: Box) -> Area:
    radius = min(0.6, 0.45 * box.width, 0.45 * box.height)
    return shapely.box(*box.inset(radius)).buffer(radius)


def _out_of_the_way(grid: Grid, box: Box, radius: float) -> Box:
    """Sides that corridors would bite into are drawn back, unless too little would be left."""
    land, tried = shapely.box(*grid.bounds.inset(-3)), box
    for _ in range(_MOST_RETREATS):
        lake = _with_round_corners(tried)
        needed = corridors_inside(grid, land.difference(lake), radius, 0)[2]
        bites = [bite.centroid for bite in areas.polygons(needed.intersection(lake.buffer(-0.01)))]
        if not bites:
            return tried
        bitten = {np.abs(np.subtract(tried, bite.coords[0] * 2)).argmin() for bite in bites}
        steps = (_RETREAT, _RETREAT, -_RETREAT, -_RETREAT)
        tried = Box(*(side + (steps[at] if at in bitten else 0) for at, side in enumerate(tried)))
        if min(tried.width, tried.height) < 0.4:
            break
    return box


@lru_cache(maxsize=16)
def _placing(grid: Grid, stencil: Stencil, radius: float, may_grow: bool) -> Callable[[Area], Area]:
    """From the stencil's pixels to the lattice."""
    left, top, scale = stencil.laid_over(grid.lattice)
    middle = np.array([stencil.width, stencil.height]) / 2
    depths_after = _rim_depths(grid, stencil)
    wanted = 2 * radius - grid.lattice.label_room / 2 + 0.03

    @cache
    def fault(change: tuple[float, ...]) -> float:
        growth, *shift = change
        cuts = np.clip(wanted - depths_after(*change), 0, 0.5) ** 2
        return float(cuts.mean() + 0.2 * cuts.max() + 0.003 * growth + 0.002 * np.abs(shift).sum())

    best: tuple[float, ...] = (0, 0, 0)
    for at in (0, 1, 2, 0, 1, 2) if may_grow else ():
        tried = [(*best[:at], value, *best[at + 1 :]) for value in (_SHIFTS if at else _GROWTHS)]
        best = min(tried, key=fault)
    grown = 1 + best[0] * scale / middle.max()
    x, y = (middle * (1 - grown) - (left, top)) / scale + best[1:]
    return lambda area: affinity.affine_transform(area, [grown / scale, 0, 0, grown / scale, x, y])


@lru_cache(maxsize=4)
def _rim_depths(grid: Grid, stencil: Stencil) -> Callable[..., areas.Points]:
    """How deep the outermost cells lie in the curve, once it has grown and shifted."""
    left, top, scale = stencil.laid_over(grid.lattice)
    middle = np.array([stencil.width, stencil.height]) / 2
    rim = sorted({gate.cell for gate in grid.border})
    probes = np.array([grid.centre(cell) for cell in rim[:: 1 + len(rim) // _MOST_PROBES]])
    probes, edges = probes * scale + (left, top) - middle, Edges(traced(stencil))

    @cache
    def depths(growth: float, *shift: float) -> areas.Points:
        grown: float = 1 + growth * scale / middle.max()
        return edges.depths((probes - np.array(shift) * scale) / grown + middle) * grown / scale

    return depths


def _with_joins(grid: Grid, curve: Area) -> Area:
    """The corridors that join letters or other separate parts keep their cells' own sides."""
    centres = shapely.points(grid.xs, grid.ys)
    shapely.prepare(curve)
    outside = np.nonzero(~shapely.contains(curve, centres))[0]
    far = outside[shapely.distance(curve, centres[outside]) > _JOIN].tolist()
    tiles = {grid.tiles[other] for cell in far for other in (cell, *grid.neighbours[cell])}
    return curve.union(tiles_area(grid, tiles).buffer(-0.01, join_style="mitre")) if far else curve


def _with_smaller_holes(curve: Area, needed: Area) -> Area:
    """A small hole keeps its shape better by shrinking and shifting than by being bitten."""
    shapely.prepare(needed)
    for hole in areas.holes(curve):
        if hole.area < _SMALL_HOLE and hole.intersects(needed):
            shrunk = (hole.buffer(-inset, join_style="mitre") for inset in _SHRINKINGS)
            options = (
                areas.moved(smaller, shift)
                for smaller in shrunk
                if smaller.area > 0.35 * hole.area
                for shift in product(_SHIFTS[:3], repeat=2)
            )
            if clear := next((each for each in options if not needed.intersects(each)), None):
                curve = curve.union(hole).difference(clear)
    return curve


def _bulged(curve: Area, needed: Area) -> Area:
    """On a straight or round wall, a bulge is drawn out into a long, low one."""
    whole, eased = curve.union(needed), []
    for bulge in areas.polygons(needed.difference(curve)):
        for reach in _EASINGS:
            near = bulge.buffer(reach, quad_segs=4)
            own = curve.intersection(near)
            if own.convex_hull.area - own.area < 0.02:
                eased.append(whole.intersection(near).convex_hull)
                break
    return areas.joined([whole, *eased]).simplify(_SIMPLIFIED)


def _without_false_holes(area: Area, cells: Area) -> Area:
    """A hole that no cell made way for would stand in a corridor."""
    false = [
        hole
        for hole in areas.holes(area)
        if hole.difference(cells).area < 0.05 or hole.buffer(-0.08).is_empty
    ]
    return areas.joined([area, *false])
