"""Where a true outline opens for the start and the goal."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import shapely
from shapely.ops import substring

from mazeprint.drawing.outlines import areas
from mazeprint.drawing.outlines.outline import Outline
from mazeprint.drawing.plans.plan import Mouth
from mazeprint.geometry import Point, heading
from mazeprint.mazes.grids.grid import Gate
from mazeprint.mazes.grids.lattice import OUTSIDE
from mazeprint.mazes.maze import Maze

_STEP = 0.06
_HALF_WIDTH = 0.42
_SHORTEST_STUB = 0.22
_MOST_WIDENING = 0.6
_CHEEK = 0.7  # of wall beside an opening


def mouths_of(maze: Maze, outline: Outline) -> list[Mouth | None]:
    return [end.gate and _mouth(outline, end.gate) for end in maze.ends or ()]


def can_open(maze: Maze, outline: Outline) -> bool:
    """False if an end faces a hollow that is open among the cells, but closed by the curve."""
    for gate in filter(None, (end.gate for end in maze.ends or ())):
        way = shapely.LineString([outline.spot(gate.cell), _mouth(outline, gate).point])
        crossed = way.intersects(_sides_near(outline, gate)) or way.intersects(outline.free_details)
        if crossed or way.difference(outline.area).length > 0.01:
            return False
    return True


@lru_cache(maxsize=16)
def _mouth(outline: Outline, gate: Gate) -> Mouth:
    """The nearest flat, open piece of the curve that the cell can reach in a straight line."""
    grid = outline.grid
    framed = grid.lattice.uneven and gate.side.beyond == OUTSIDE and not grid.shaped
    if framed and abs(outline.edges.depths(np.array([gate.middle]))[0]) < 0.01:
        return Mouth(gate.middle, gate.outward)
    spot = np.array(outline.spot(gate.cell))
    part = min(areas.polygons(outline.area), key=shapely.Point(spot).distance)
    ring = shapely.orient_polygons(part).exterior
    points = areas.points_along(ring, _STEP)[:-1]
    away = np.hypot(*(points - spot).T)
    near = away < away.min() + 1.5
    span = round(max(outline.radius, 0.35) / _STEP)
    chords = (np.roll(points, -span, axis=0) - np.roll(points, span, axis=0))[near]
    # An opening by a fin, an ear or a corner would spoil the very thing that makes the shape.
    wide = np.roll(points, -2 * span, axis=0) - np.roll(points, 2 * span, axis=0)
    flatness = np.hypot(*wide[near].T) / (4 * span * _STEP)
    points, away, widths = points[near], away[near], np.hypot(*chords.T)
    normals = chords[:, ::-1] * (1, -1) / np.maximum(widths, 1e-9)[:, None]
    ways = shapely.linestrings(np.stack([np.broadcast_to(spot, points.shape), points], axis=1))
    obstacles = shapely.union(_sides_near(outline, gate), outline.details).intersection(part)
    clear = np.nan_to_num(shapely.distance(ways, obstacles), nan=1.0)
    shares = np.array([0.25, 0.5, 0.75])[:, None, None]
    depths = outline.edges.depths((spot + shares * (points - spot)).reshape(-1, 2)).reshape(3, -1)
    wanted = np.minimum(outline.radius, 0.7 * away * (1 - shares[:, 0]))
    merit = (
        8 * np.minimum(depths / (wanted + 1e-9), 1).min(axis=0)
        + 8 * np.minimum(clear / outline.radius, 1)
        + 0.5 * np.minimum(clear / _HALF_WIDTH, 1)
        + 4.0 * ((points - spot) * normals).sum(axis=1) / np.maximum(away, 1e-9)
        + 2.0 * normals @ gate.outward
        + 3.0 * widths / (2 * span * _STEP)
        + 3.0 * flatness
        + 1.5 * np.minimum(-outline.edges.depths(points + normals), 1)
        + 1.0 * np.minimum(-outline.edges.depths(points + 2 * normals), 1.5)
        - 1.0 * away
    )
    best = _best_way(ways, merit, part)
    return Mouth(tuple(points[best].tolist()), tuple(normals[best].tolist()))


def _best_way(ways: Any, merit: areas.Points, part: Any) -> int:
    """Straying outside costs merit. It is slow to measure, so only ways that could win are."""

    def net(at: Any) -> Any:
        return merit[at] - 6 * shapely.length(shapely.difference(ways[at], part))

    rivals = np.nonzero(merit >= net(merit.argmax()))[0]
    return int(rivals[net(rivals).argmax()])


@lru_cache(maxsize=16)
def _sides_near(outline: Outline, gate: Gate) -> Any:
    """All that two cells share, whether open or not: the way out may cross none."""
    grid = outline.grid
    near = {gate.cell}
    for _ in range(3):
        near |= {other for cell in near for other in grid.neighbours[cell]}
    sides = (side for cell in sorted(near) for side in grid.lattice.sides(grid.tiles[cell]))
    shared = [side for side in sides if side.beyond >= 0 and grid.cell_on[side.beyond] >= 0]
    return shapely.multilinestrings(areas.lines([areas.side_points(side) for side in shared]))


def opened(
    outline: Outline, mouths: Sequence[Mouth | None], walls: Sequence[Any]
) -> tuple[list[Any], list[Mouth | None]]:
    """The outer walls with their gaps cut, and the middle of each gap."""
    rings = [shapely.LineString(r) for r in areas.rings(shapely.orient_polygons(outline.area))]
    tips = shapely.get_parts(shapely.boundary(np.array(walls, object)))
    gaps: dict[int, list[tuple[float, float]]] = {}
    middles: list[Mouth | None] = [None] * len(mouths)
    for number, mouth in enumerate(mouths):
        if mouth:
            point = shapely.Point(mouth.point)
            at = int(shapely.distance(point, rings).argmin())
            posts = tips[shapely.dwithin(tips, rings[at], 0.01)]
            gap = _gap(rings[at], mouth, posts, outline.radius)
            gaps.setdefault(at, []).append(gap)
            (x0, y0), (x1, y1) = _narrows(rings[at], *gap).coords
            across = heading((x0, y0), (x1, y1))
            middles[number] = Mouth(((x0 + x1) / 2, (y0 + y1) / 2), (across[1], -across[0]))
    return [piece for at, ring in enumerate(rings) for piece in _cut(ring, gaps.get(at))], middles


def edges_ahead(outer: Sequence[Any], mouth: Mouth, reach: float) -> list[tuple[Point, Point]]:
    """The pieces of the opened walls that an arrow outside `mouth` could run into."""
    runs = [shapely.get_coordinates(wall) for wall in outer]
    pieces = np.concatenate([np.stack([run[:-1], run[1:]], axis=1) for run in runs])
    pieces = pieces[((pieces - mouth.point) @ mouth.outward).max(axis=1) > 0.15]
    near = shapely.dwithin(shapely.linestrings(pieces), shapely.Point(mouth.point), reach)
    return [(tuple(start), tuple(end)) for start, end in pieces[near].tolist()]


def _gap(ring: Any, mouth: Mouth, posts: Any, radius: float) -> tuple[float, float]:
    """From where to where along the ring. It stops at a wall, and leaves no tiny stub by one."""
    length, middle = ring.length, ring.project(shapely.Point(mouth.point))
    half = max(radius, _HALF_WIDTH)
    stops = shapely.line_locate_point(ring, posts)
    steps = np.arange(0, min(2.5 * half, length / 4), 0.01)
    across = np.array([-mouth.outward[1], mouth.outward[0]])
    ends, limits = [], []
    for way in (-1, 1):
        points = shapely.line_interpolate_point(ring, (middle + way * steps) % length)
        aside = np.abs((shapely.get_coordinates(points) - mouth.point) @ across)
        wanted = steps[np.argmax(aside >= min(half, aside.max()))]
        wall = min((way * (stops - middle)) % length, default=length)
        ends.append(middle + way * (wall if wall < wanted + _SHORTEST_STUB else wanted))
        limits.append(middle + way * min(wall, wanted + _MOST_WIDENING, length / 4))
    return _widened(ring, np.linspace(ends, limits, 13), 2 * radius - 0.002)


def _widened(ring: Any, tried: areas.Points, least: float) -> tuple[float, float]:
    """The first of these gaps that is wide enough. One in a notch has to be longer for that."""
    widths = {}
    for start, end in tried.tolist():
        widths[start, end] = _narrows(ring, start, end).length
        if widths[start, end] >= least:
            break
    return max(widths, key=widths.__getitem__)


def _narrows(ring: Any, start: float, end: float) -> Any:
    """The shortest line across a gap: between its posts, unless the walls behind them lean in."""
    steps = np.linspace(0, min(_CHEEK, ring.length / 8), 8)
    cheeks = shapely.line_interpolate_point(ring, np.mod([start - steps, end + steps], ring.length))
    return shapely.shortest_line(*map(shapely.LineString, cheeks.tolist()))


def _cut(ring: Any, gaps: list[tuple[float, float]] | None) -> list[Any]:
    if not gaps:
        return [ring]
    length, points = ring.length, shapely.get_coordinates(ring)
    twice = shapely.LineString(np.concatenate([points, points[1:]]))
    ordered = sorted(((start + end) / 2 % length, (end - start) / 2) for start, end in gaps)
    following = [*ordered[1:], (ordered[0][0] + length, ordered[0][1])]
    pieces = []
    for (middle, half), (next_middle, next_half) in zip(ordered, following, strict=True):
        start, run = (middle + half) % length, next_middle - next_half - middle - half
        if run > 0:
            pieces.append(substring(twice, start, start + run))
    return pieces
