"""Between shapely's areas and lines, and our tiles and paths."""

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import Any, TypeAlias

import numpy as np
import shapely
from numpy.typing import NDArray

from mazeprint.geometry import Path, Point
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.grids.lattice import Side

Area: TypeAlias = Any
"""A polygon or several."""
Points: TypeAlias = NDArray[np.float64]

_FEW_PIECES = 600
_POINTS_AT_ONCE = 64
_THIRDS = np.array([[8, 12, 6, 1], [1, 6, 12, 8]]) / 27  # along a cubic curve


@lru_cache(maxsize=4096)
def corner(point: Point) -> Point:
    """The same numbers from every tile that meets there."""
    return round(point[0], 4), round(point[1], 4)


def side_points(side: Side) -> list[Point]:
    return [corner(side.start), corner(side.end)]


def tiles_area(grid: Grid, tiles: Iterable[int]) -> Area:
    lattice, inside = grid.lattice, set(tiles)
    sides = (side for tile in sorted(inside) for side in lattice.sides(tile))
    border = [side_points(side) for side in sides if side.beyond not in inside]
    faces = shapely.get_parts(shapely.polygonize(lines(border)))
    xs, ys = np.array([lattice.centre(tile) for tile in inside]).T
    return joined([f for f in faces if shapely.contains_xy(f, xs, ys).any()])


def lines(runs: Sequence[Sequence[Point]]) -> Any:
    """An array of line strings."""
    if not runs:
        return np.array([], object)
    owners = np.repeat(np.arange(len(runs)), [len(run) for run in runs])
    return shapely.linestrings([point for run in runs for point in run], indices=owners)


def polygons(area: Area) -> list[Any]:
    parts = shapely.get_parts(shapely.get_parts(area))
    return [part for part in parts if part.geom_type == "Polygon" and not part.is_empty]


def joined(parts: Iterable[Area]) -> Area:
    """Always polygons: GEOS fails on some overlays of empty or mixed collections."""
    whole = shapely.union_all(list(parts))
    is_area = whole.geom_type in ("Polygon", "MultiPolygon")
    return whole if is_area else shapely.MultiPolygon(polygons(whole))


def rings(area: Area) -> list[Any]:
    return [ring for part in polygons(area) for ring in (part.exterior, *part.interiors)]


def holes(area: Area) -> list[Any]:
    return [shapely.Polygon(ring) for part in polygons(area) for ring in part.interiors]


def filled(area: Area) -> Area:
    return joined([shapely.Polygon(part.exterior) for part in polygons(area)])


def rounded(area: Area, radius: float) -> Area:
    """Without corners, inward or outward, that are sharper than `radius`."""
    return area.buffer(radius).buffer(-2 * radius).buffer(radius)


def moved(area: Area, shift: Sequence[float]) -> Area:
    return shapely.transform(area, lambda points: points + shift)


def points_along(line: Any, step: float) -> Points:
    """Evenly, from end to end."""
    points = shapely.get_coordinates(line)
    along = np.concatenate([[0], np.hypot(*np.diff(points, axis=0).T).cumsum()])
    wanted = np.linspace(0, along[-1], max(2, round(along[-1] / step) + 1))
    return np.stack([np.interp(wanted, along, part) for part in points.T], axis=1)


def turns_along(ring: Any) -> Points:
    """The angle through which a ring turns at each of its points."""
    points = shapely.get_coordinates(ring)
    sides = np.diff(points[:, 0] + 1j * points[:, 1])
    turns: Points = np.angle(sides * np.roll(sides, 1).conj())
    return turns


def lines_path(runs: Iterable[Any], units: int) -> Path:
    path = Path()
    for run in runs:
        points = np.rint(shapely.get_coordinates(run) * units).astype(int)
        path.letters += ["M", *"L" * (len(points) - 1)]
        path.numbers += points.ravel().tolist()
    return path


def area_path(area: Area, units: int) -> Path:
    """Holes run the other way, so that a fill leaves them out."""
    return lines_path(rings(shapely.orient_polygons(area)), units)


def curved_path(runs: Iterable[Any], units: int) -> Path:
    """Smoothly through each line's points."""
    path = Path()
    for run in runs:
        points = shapely.get_coordinates(run) * units
        handles = np.gradient(points, axis=0, edge_order=2 if len(points) > 2 else 1) / 3
        curves = np.hstack([(points + handles)[:-1], (points - handles)[1:], points[1:]])
        path.letters += ["M", *"C" * len(curves)]
        path.numbers += np.rint([*points[0], *curves.ravel()]).astype(int).tolist()
    return path


def path_lines(path: Path, units: float) -> Any:
    """Its subpaths as an array of line strings, in cells. Each curve becomes three pieces."""
    letters = np.array([letter for letter in path.letters if letter != "Z"], str)
    points = np.reshape(path.numbers, (-1, 2)) / units
    counts = np.where(letters == "C", 3, 1)
    handles = (counts.cumsum() - 3)[letters == "C"]
    controls = points[handles[:, None] + (-1, 0, 1, 2)]
    points[handles[:, None] + (0, 1)] = _THIRDS @ controls
    owners = np.repeat((letters == "M").cumsum() - 1, counts)
    long_enough = np.bincount(owners)[owners] > 1
    if not long_enough.any():
        return lines([])
    owners = np.unique(owners[long_enough], return_inverse=True)[1]
    return shapely.linestrings(points[long_enough], indices=owners)


class Edges:
    """The boundary of an area, arranged for finding how far points are from it."""

    def __init__(self, area: Area) -> None:
        self._area = area
        shapely.prepare(area)
        runs = [shapely.get_coordinates(ring) for ring in rings(area)]
        self.pieces = np.concatenate([np.stack([run[:-1], run[1:]], axis=1) for run in runs])
        self.tree = shapely.STRtree(shapely.linestrings(self.pieces))

    @cached_property
    def _axes(self) -> tuple[Points, Points, Points]:
        """What takes (x, y, 1) along and across each piece from its middle, and half its length."""
        (x, y), (dx, dy) = self.pieces.mean(axis=1).T, np.diff(self.pieces, axis=1)[:, 0].T
        angles = np.arctan2(dy, dx)
        cos, sin = np.cos(angles), np.sin(angles)
        along, across = [cos, sin, -x * cos - y * sin], [-sin, cos, x * sin - y * cos]
        return np.array(along), np.array(across), np.hypot(dx, dy) / 2

    def _nearest_pieces(self, points: Points) -> Any:
        """For a short boundary, trying every piece is several times quicker than the tree."""
        if len(self.pieces) > _FEW_PIECES:
            return self.tree.nearest(shapely.points(points))
        to_along, to_across, halves = self._axes
        rows = np.column_stack([points, np.ones(len(points))])
        found = np.empty(len(points), int)
        for at in range(0, len(points), _POINTS_AT_ONCE):
            some = rows[at : at + _POINTS_AT_ONCE]
            past, across = np.maximum(np.abs(some @ to_along), halves), some @ to_across
            past -= halves
            past *= past
            across *= across
            past += across
            found[at : at + _POINTS_AT_ONCE] = past.argmin(axis=1)
        return found

    def nearest(self, points: Points) -> Points:
        starts, ends = self.pieces[self._nearest_pieces(points)].transpose(1, 0, 2)
        runs = ends - starts
        along = ((points - starts) * runs).sum(axis=1) / np.maximum(
            (runs * runs).sum(axis=1), 1e-12
        )
        found: Points = starts + runs * along.clip(0, 1)[:, None]
        return found

    def depths(self, points: Points) -> Points:
        """How far inside each point is: negative if it is outside."""
        away = np.hypot(*(points - self.nearest(points)).T)
        depths: Points = np.where(shapely.contains_xy(self._area, *points.T), away, -away)
        return depths
