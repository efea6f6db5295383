"""Keeping a notch, such as a heart's, pointed where a corridor has to cross it."""

from collections.abc import Iterator

import numpy as np
import shapely

from mazeprint.drawing.outlines import areas
from mazeprint.drawing.outlines.areas import Area, Points

_CORNER, _NOTCH = 0.8, 1.75  # radians of turn. A right angle would only be made crooked
_FLANK, _STEP = 3.0, 0.1
_RISES = np.linspace(0.05, 1.5, 30)
_LEAST_DEPTH = 0.25
_NEAR = 0.3
_MOST_GAIN, _SPECK = 2.4, 0.04


def with_shallower_notches(curve: Area, needed: Area) -> Area:
    """Each notch that `needed` would blunt has its point drawn back instead."""
    bites = areas.polygons(needed.difference(curve))
    fills = [
        _fill(one, other, bite, curve)
        for part in (areas.polygons(shapely.orient_polygons(curve)) if bites else ())
        for one, other in _notches(part.exterior)
        for bite in bites
        if bite.dwithin(shapely.Point(one[0]), _NEAR)
    ]
    return curve.union(areas.joined(fills).difference(areas.filled(curve))) if fills else curve


def _notches(ring: shapely.LinearRing) -> Iterator[tuple[Points, Points]]:
    """The two flanks of each, from its point outward, as far as the next corner."""
    lengths = np.hypot(*np.diff(shapely.get_coordinates(ring), axis=0).T)
    turns, along = areas.turns_along(ring), lengths.cumsum() - lengths
    corners = along[np.abs(turns) > _CORNER]
    for at in along[turns < -_NOTCH]:
        flanks = []
        for way in (-1, 1):
            apart = (way * (corners - at)) % ring.length
            steps = np.linspace(0, apart[apart > 0].min(initial=_FLANK), round(_FLANK / _STEP))
            on_ring = shapely.line_interpolate_point(ring, (at + way * steps) % ring.length)
            flanks.append(shapely.get_coordinates(on_ring))
        yield flanks[0], flanks[1]


def _fill(one: Points, other: Points, bite: Area, curve: Area) -> Area:
    """The least that covers the bite and leaves a notch, or nothing."""
    aims = [flank[3] - flank[0] for flank in (one, other)]
    outward = np.sum([aim / np.hypot(*aim) for aim in aims], axis=0)
    outward = outward / np.hypot(*outward)
    depth = min(((flank - flank[0]) @ outward).max() for flank in (one, other))
    for rise in _RISES[depth - _LEAST_DEPTH > _RISES]:
        point = one[0] + rise * outward
        fill = areas.joined(
            shapely.multipoints(np.vstack([point, flank])).convex_hull for flank in (one, other)
        )
        if bite.difference(fill).area < 1e-4:
            # Between long, straight flanks it would change the shape more than the bite does.
            if fill.difference(curve).area > _MOST_GAIN * bite.area + _SPECK:
                break
            return fill
    return shapely.Polygon()
