"""Proving from a drawing's geometry that its ink shows exactly its maze. Lengths are in cells.

The maze is laid over the ink as a net of ways, from each cell's spot through each of its doors.
If no way meets ink, no door is closed. If the ink also encloses the net, but for the openings, and
no piece of wall stands free without a loop of its own round it, then there is no other way.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any, Literal, NamedTuple

import numpy as np
import shapely

from mazeprint.drawing.marks import Shape
from mazeprint.drawing.outlines import areas
from mazeprint.drawing.outlines.areas import Area
from mazeprint.drawing.plans.plan import Mouth
from mazeprint.geometry import Point, stepped
from mazeprint.mazes.graph import Edge, edges_of
from mazeprint.mazes.maze import Maze

_DOORSTEP = 0.1  # how far outside its opening a way ends
_WIDEST_OPENING = 2.5
_ROUNDING = 0.004  # two drawing units
_SHORT_TIP = 0.35  # how far the wall inside a U-turn may stop short of the spots beside it
_DETOURS = np.array(sorted(product(np.linspace(-0.8, 0.8, 9), repeat=2), key=np.linalg.norm))

Sort = Literal["closed door", "narrow door", "open border", "leak", "answer touches"]


class Ink(NamedTuple):
    walls: Area
    scenery: Area = shapely.Polygon()
    """Eyes and the like. It may join walls or block a way, but may also stand free."""
    spread: float = 0
    """How much further than these areas the ink reaches, as it does if lines print heavier."""


class Layout(NamedTuple):
    """Where a drawing has put its maze."""

    spots: Sequence[Point]
    doors: Mapping[Edge, Point]
    """For each passage. That of a tunnel is the spot of its bridge."""
    mouths: Sequence[Mouth | None]


class Fault(NamedTuple):
    sort: Sort
    near: Point


def maze_faults(ink: Ink, maze: Maze, layout: Layout, corridor: float = 0) -> Iterator[Fault]:
    """None, if the ink joins just the cells that the maze joins, by doors `corridor` wide."""
    solid = ink.walls.union(ink.scenery) if ink.scenery else ink.walls
    shapely.prepare(solid)
    ways = _ways(solid, maze, layout)
    if len(blocked := ways[shapely.intersects(solid, ways)]):
        yield from _faults("closed door", shapely.intersection(blocked, solid))
        return
    yield from _other_ways(solid, ink.walls, ways, layout)
    yield from _faults("leak", _missing_walls(solid, maze, layout))
    yield from _faults("narrow door", _narrows(solid, ways, corridor + 2 * ink.spread - _ROUNDING))


def answer_faults(ink: Ink, answer: Sequence[Shape], units: float, air: float) -> Iterator[Fault]:
    """None, if the shapes' edges keep `air` clear of the ink. They have `units` to a cell."""
    for shape, part in product(answer, (ink.walls, ink.scenery)):
        shapely.prepare(part)
        lines = areas.path_lines(shape.path, units) if part else areas.lines([])
        near = lines[shapely.dwithin(part, lines, shape.width / units / 2 + ink.spread + air)]
        yield from _faults("answer touches", shapely.shortest_line(part, near))


def _faults(sort: Sort, places: Any) -> Iterator[Fault]:
    return (Fault(sort, place.representative_point().coords[0]) for place in places)


def _ways(solid: Area, maze: Maze, layout: Layout) -> Any:
    spots = layout.spots
    runs = [[spots[a], door, spots[b]] for (a, b), door in layout.doors.items()]
    for end, mouth in zip(maze.ends or (), layout.mouths, strict=True):
        if mouth:
            (x, y), (u, v) = spots[end.cell], mouth.point
            runs.append([(x, y), ((x + u) / 2, (y + v) / 2), (u, v), stepped(*mouth, _DOORSTEP)])
    ways = areas.lines(runs)
    for at in np.nonzero(shapely.intersects(solid, ways))[0]:
        # The tip of a curved wall may only jut over the way: move its second point round that.
        tried = np.tile(runs[at], (len(_DETOURS), 1, 1))
        tried[:, 1] += _DETOURS
        detours = shapely.linestrings(tried)
        ways[at] = detours[shapely.intersects(solid, detours).argmin()]
    return ways


def _other_ways(solid: Area, walls: Area, ways: Any, layout: Layout) -> Iterator[Fault]:
    """With its openings barred, the maze must be one room, and each opening must lead outside."""
    mouths = [mouth for mouth in layout.mouths if mouth]
    shut = solid.union(areas.joined(_bar(solid, mouth) for mouth in mouths))
    # An end's own spot can lie beyond its bar.
    away = [np.hypot(*np.subtract(layout.spots, mouth.point).T) for mouth in mouths]
    within = layout.spots[np.min(away, axis=0).argmax() if mouths else 0]
    holes = np.array(areas.holes(shut), object)
    if not len(rooms := holes[shapely.contains_xy(holes, *within)]):
        yield Fault("open border", within)
        return
    for mouth in mouths:
        if shapely.contains_xy(holes, *stepped(*mouth, _DOORSTEP)).any():
            yield Fault("closed door", mouth.point)
    room, pieces = min(rooms, key=shapely.area), shapely.get_parts(shut)
    shapely.prepare([room, walls])
    free = pieces[shapely.contains(room, shapely.point_on_surface(pieces))]
    if len(islands := shapely.point_on_surface(free[shapely.intersects(walls, free)])):
        loops = shapely.get_parts(shapely.polygonize([shapely.union_all(ways)]))
        island_at, loop_at = shapely.STRtree(loops).query(islands, "within")
        first_in_loop = island_at[np.unique(loop_at, return_index=True)[1]]
        yield from _faults("leak", np.delete(islands, first_in_loop))


def _bar(solid: Area, mouth: Mouth) -> Area:
    """A thin line across an opening, as far as the ink on either side."""
    point, (x, y) = mouth
    across = shapely.LineString([stepped(point, (-y, x), _WIDEST_OPENING * s) for s in (-0.5, 0.5)])
    clear = shapely.get_parts(across.difference(solid))
    return min(clear, key=shapely.Point(point).distance).buffer(0.02, cap_style="square")


def _missing_walls(solid: Area, maze: Maze, layout: Layout) -> Iterator[Any]:
    """Clear lines between neighbours that the maze parts, unless they only cut a corner."""
    links = maze.links
    parted = [
        (a, b)
        for a, b in edges_of(maze.grid.neighbours)
        if {b, *links[b]}.isdisjoint(links[a]) and maze.crossings.isdisjoint((a, b))
    ]
    lines = areas.lines([[layout.spots[a], layout.spots[b]] for a, b in parted])
    for at in np.nonzero(~shapely.intersects(solid, lines))[0]:
        a, b = parted[at]
        u_turn = any(not set(links[step]).isdisjoint(links[b]) for step in links[a])
        if not (u_turn and solid.dwithin(lines[at].centroid, _SHORT_TIP)):
            yield lines[at]


def _narrows(solid: Area, ways: Any, width: float) -> Any:
    """Lines from ink to ink that cross a way at a narrowing, and are shorter than `width`."""
    ways = ways[shapely.dwithin(solid, ways, width / 2)]
    if not len(ways):
        return []
    # Points are complex numbers here. Each corner of the ink has a side before it and one after.
    rings = [shapely.get_coordinates(ring) @ (1, 1j) for ring in areas.rings(solid)]
    corners = np.concatenate([ring[:-1] for ring in rings])
    after = np.concatenate([np.diff(ring) for ring in rings])
    before = np.concatenate([np.roll(np.diff(ring), 1) for ring in rings])
    x, y, tight = corners.real, corners.imag, shapely.STRtree(ways)
    sides = shapely.STRtree(shapely.box(x, y, x + after.real, y + after.imag))
    reaches = shapely.box(x - width, y - width, x + width, y + width)
    near = np.unique(tight.query(reaches)[0])
    at, side = sides.query(reaches[near])
    corner = near[at]
    along = ((corners[corner] - corners[side]) / after[side]).real.clip(0, 1)
    across = corners[side] + along * after[side] - corners[corner]
    # At a narrowing, the line would grow longer if its corner slid either way.
    least = ((across / after[corner]).real < 1e-9) & ((across / before[corner]).real > -1e-9)
    kept = least & (abs(across) < width) & (across != 0)
    ends = corners[corner[kept], None] + across[kept, None] * (0, 1)
    lines = shapely.linestrings(ends.real, ends.imag)
    return lines[np.unique(tight.query(lines, "intersects")[0])]
