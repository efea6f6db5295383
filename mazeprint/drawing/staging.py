"""Standing large pictures at a maze's openings, and making the maze as large as they allow."""

import math
from collections.abc import Sequence
from operator import itemgetter
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from mazeprint.drawing.art import Art, sized
from mazeprint.drawing.plans.plan import Mouth, Plan
from mazeprint.geometry import MM, Box, Point

_LEANS = np.radians([0, 15, -15, 30, -30, 45, -45, 60, -60, 80, -80])
_FURTHER = np.array([0, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2.2])
_AWKWARD, _LEAN, _OUT = np.array(
    sorted(
        ((0.45 * lean**2 + 1.5 * out, lean, out) for out in _FURTHER for lean in _LEANS),
        key=itemgetter(0),
    )
).T
_BATCHES = (slice(0, 12), slice(12, 36), slice(36, None))  # one of the first places usually does
# In turn: the share of its full size that a maze shrinks to, and how far aside pictures may stand.
_WAYS_TO_FIT = ((0.86, 0.1), (0.8, 0.3), (0.7, 0.3), (0, 1.2))
_MOST_OPTIONS = 30
_LARGE_ENOUGH = 26 * MM


class Stage(NamedTuple):
    """The lattice's origin and its cell on the page, and where each end's picture stands."""

    x: float
    y: float
    cell: float
    pictures: list[Box | None]


class _Places(NamedTuple):
    """Where one end's picture could stand: a row of left, top, right and bottom for each."""

    boxes: NDArray[np.float64]
    awkward: NDArray[np.float64]


# It adds nothing to a box that it is joined to, and meets none.
_NOWHERE = _Places(np.array([[np.inf, np.inf, -np.inf, -np.inf]]), np.zeros(1))


def picture_side(area: Box) -> float:
    """On a page of its own, a picture is large enough to colour in."""
    span = min(area.width, area.height)
    return min(max(0.19 * span, _LARGE_ENOUGH if span > 105 * MM else 0), 33 * MM)


def arrow_length(side: float) -> float:
    return max(6, 0.19 * side)


def staged(
    plan: Plan, arts: Sequence[Art | None], area: Box, side: float, least: float, most: float | None
) -> Stage:
    """The maze gives way down to a cell of `least`, and then the pictures do.

    Before they get too small to colour in, they may stand aside from their openings.
    """
    footprint = plan.footprint().simplify(0.02)
    shapely.prepare(footprint)
    full = min(area.inset(3).scale_to_hold(plan.box.width, plan.box.height), most or math.inf)
    cell, least = full, min(most or least, full)
    ways = [(max(least, share * full), leeway) for share, leeway in _WAYS_TO_FIT]
    while True:
        floor, leeway = ways[0]
        ends = zip(plan.mouths, arts, strict=True)
        options = [_options(mouth, art, side, cell, footprint, leeway) for mouth, art in ends]
        maze = Box(*(edge * cell for edge in plan.box)).inset(-3)
        stage, excess = _best(options, maze, area, cell)
        if excess <= 1.0001 or side < 2:
            places = zip(stage.pictures, arts, strict=True)
            return stage._replace(pictures=[box if art else None for box, art in places])
        if cell > floor:
            cell = max(floor, cell / max(excess, 1.015))
        elif side > _LARGE_ENOUGH and len(ways) == 2:
            side = max(_LARGE_ENOUGH, 0.93 * side)
        elif len(ways) > 1:
            del ways[0]
        else:
            side *= 0.95


def _options(
    mouth: Mouth | None, art: Art | None, side: float, cell: float, footprint: object, leeway: float
) -> _Places:
    """Clear places outside an opening, each with how awkward it is. A lone arrow needs one."""
    if mouth is None:
        return _NOWHERE
    lead = arrow_length(side)
    point, outward = np.array(mouth.point) * cell, np.array(mouth.outward)
    if art is None:
        return _Places(
            np.array([Box.around(tuple(point + outward * lead), lead, lead)]), np.zeros(1)
        )
    half = np.array(sized(art, side)) / 2
    angles = math.atan2(outward[1], outward[0]) + _LEAN
    ways = np.stack([np.cos(angles), np.sin(angles)], axis=1)
    to_edge = (half / np.maximum(np.abs(ways), 1e-6)).min(axis=1)
    centres = point + outward * (lead + 3) + ways * (to_edge + _OUT * side)[:, None]
    corners = np.hstack([centres - half, centres + half])
    arrow = shapely.Point((point + outward * 0.6 * lead) / cell)
    blocked = np.ones(len(corners), bool)
    for batch in _BATCHES:
        if _AWKWARD[batch.start] >= _AWKWARD[~blocked].min(initial=np.inf) + leeway:
            break
        boxes = shapely.box(*corners[batch].T / cell)
        blocked[batch] = shapely.dwithin(footprint, boxes, max(3, 0.06 * side) / cell)
        blocked[batch] |= shapely.dwithin(arrow, boxes, (0.5 * lead + 1) / cell)
    awkward = np.where(blocked, _AWKWARD + 100, _AWKWARD)
    best = np.argsort(awkward, kind="stable")[: max(1, min(_MOST_OPTIONS, (~blocked).sum()))]
    near = best[awkward[best] < awkward[best[0]] + leeway]
    return _Places(corners[near], awkward[near])


def _best(options: list[_Places], maze: Box, area: Box, cell: float) -> tuple[Stage, float]:
    """The least awkward pair of places, and how many times too large for `area` it is."""
    first, second = options
    one, other = first.boxes[:, None], second.boxes[None]  # so that results hold every pair
    low = np.minimum(np.minimum(one[..., :2], other[..., :2]), maze[:2])
    high = np.maximum(np.maximum(one[..., 2:], other[..., 2:]), maze[2:])
    clash = ((one[..., :2] <= other[..., 2:]) & (other[..., :2] <= one[..., 2:])).all(axis=2)
    scale = ((area.width, area.height) / (high - low)).min(axis=2)
    excess = np.maximum(np.where(clash, 1.02, 1), 1 / scale)
    awkward = np.where(excess == excess.min(), first.awkward[:, None] + second.awkward, np.inf)
    pair = np.unravel_index(awkward.argmin(), awkward.shape)
    x, y = _centred(maze, Box(*low[pair].tolist(), *high[pair].tolist()), area)
    pictures = [
        None if places is _NOWHERE else Box(*places.boxes[at].tolist()).moved(x, y)
        for places, at in zip(options, pair, strict=True)
    ]
    return Stage(x, y, cell, pictures), float(excess[pair])


def _centred(maze: Box, whole: Box, area: Box) -> Point:
    """The maze in the middle, as far as its pictures let it be."""
    x = area.centre[0] - maze.centre[0]
    y = area.centre[1] - whole.centre[1]
    return min(max(x, area.left - whole.left), area.right - whole.right), y
