"""The details that a picture keeps, such as eyes and windows, as ink and as islands."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from shapely import affinity

from mazeprint.drawing.outlines.areas import Area, filled, polygons
from mazeprint.drawing.outlines.tracing import painted
from mazeprint.geometry import Box
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.grids.lattice import OUTSIDE
from mazeprint.mazes.outlines.cutting import tiles_under
from mazeprint.mazes.outlines.from_pictures import contours_on
from mazeprint.mazes.outlines.stencil import Stencil

_LINE = 9  # pixels of the stencil: the line round a detail that is white on black
_SLACK = 6
_STOUT = 0.5  # cells from its middle to its edge, for walls to end on it
_RIM = 0.2
_APART = 1.5
_OUT_OF_REACH = 0.6
_MOST_OFF_MIDDLE = 0.22


class Detail(NamedTuple):
    ink: Area
    island: Area | None
    """None if it stands free, as the parts of a small face do: then walls go round it."""


def details_of(
    grid: Grid, stencil: Stencil, placed: Callable[[Area], Area], area: Area, cells: Area
) -> Iterator[Detail]:
    """Those that the maze has made way for. `placed` takes the stencil's pixels to the maze."""
    lattice = grid.lattice
    places = stencil.details_on(lattice)
    for box, place in zip(stencil.details, places, strict=True):
        tiles, ink = tiles_under(place, lattice), placed(ink_in(stencil, box))
        if ink.is_empty or any(grid.cell_on[tile] != OUTSIDE for tile in tiles):
            continue
        solid, island = filled(ink), None
        alike = (other for other in places if other.width < 2 * place.width)
        alone = sum(map(place.inset(-_APART).meets, alike)) == 1
        if len(polygons(solid)) == 1 and not solid.buffer(-_STOUT).is_empty:
            island = solid.buffer(-0.04)
        elif alone and ink.distance(cells) < _OUT_OF_REACH:
            # With walls running up to it, a small dot would be taken for a spider and not an eye.
            off = np.mean([lattice.centre(t) for t in tiles], axis=0) - ink.centroid.coords[0]
            off *= max(0, 1 - _MOST_OFF_MIDDLE / (np.hypot(*off) + 1e-9))
            shifted = affinity.translate(ink, *off)
            if area.contains(ring := shifted.convex_hull.buffer(_RIM)):
                ink, island = shifted, ring
        # One that reaches the outline stays a hair inside it, and the two print as one line.
        parts = polygons(island.intersection(area.buffer(-0.015))) if island else []
        yield Detail(ink, max(parts, key=lambda part: part.area, default=None))


@lru_cache(maxsize=128)
def ink_in(stencil: Stencil, box: Box) -> Area:
    """The contours that lie wholly in `box`. A white one gets a line round it."""
    frame = shapely.box(*box.inset(-_SLACK))
    contours = [shapely.Polygon(c) for c in contours_on(stencil, stencil.picture) if len(c) > 2]
    inked = max(contours, key=lambda contour: contour.area).exterior.is_ccw
    within = [contour for contour in contours if frame.contains(contour.envelope)]
    parts = []
    for top in within:
        if not any(
            other.area > top.area and other.envelope.contains(top.envelope) for other in within
        ):
            family = [c.exterior.coords for c in within if top.envelope.contains(c.envelope)]
            parts.append(
                painted(family, None if top.exterior.is_ccw == inked else top.buffer(_LINE))
            )
    return shapely.union_all(parts)
