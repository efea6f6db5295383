"""The walls inside a true outline.

A wall that the curve crosses stops there. One that falls short runs on, along the lattice's own
lines, by the shortest way. Those ways form trees that hang from the curve, so they close no room,
and they part the same cells that the stepped outline would.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import shapely

from mazeprint.drawing.outlines import areas
from mazeprint.drawing.outlines.outline import Outline
from mazeprint.drawing.outlines.wall_trees import Link, Node, WallTrees
from mazeprint.drawing.plans.plan import Mouth
from mazeprint.geometry import Point, heading, stepped
from mazeprint.mazes.graph import Edge, span
from mazeprint.mazes.grids.lattice import OUTSIDE
from mazeprint.mazes.maze import Maze

# What a wall costs there, beside 1 for each cell of its length. Any detour beats closing a way in.
_BY_A_DETAIL, _IN_THE_WAY, _ACROSS_THE_WAY = 5, 1e3, 1e6
_TOUCHING = 0.1
_INKED_OVER = 0.09
_BEYOND_THE_LATTICE = 3


class _Lines(NamedTuple):
    """All that is the same for every maze in an outline."""

    shared: dict[Edge, list[list[Point]]]
    """What is left inside the curve of the side between two cells."""
    links: list[Link]
    pinches: set[Point]
    """Corners where the cells' border touches itself."""
    ring_at: dict[Point, int]
    """For each point where the curve cuts a side, which of its rings does."""


def inner_walls(maze: Maze, outline: Outline, mouths: Sequence[Mouth | None]) -> list[Any]:
    shared, links, pinches, ring_at = _lines_of(outline)
    closed = [run for (a, b), runs in shared.items() if b not in maze.links[a] for run in runs]
    loose: dict[Point, list[Point]] = {corner: [] for corner in sorted(pinches)}
    corners = {end for link in links for end in link.ends}
    for run in closed:
        for end, before in ((run[0], run[1]), (run[-1], run[-2])):
            if end in corners:
                loose.setdefault(end, []).append(heading(before, end))
    ways = [
        shapely.LineString([outline.spot(end.cell), mouth.point])
        for end, mouth in zip(maze.ends or (), mouths, strict=True)
        if mouth
    ]
    onward = [link.points for link in WallTrees(_clear_of(links, ways, outline)).holding(loose)]
    closed = _without_pockets(closed, onward, ring_at)
    if not maze.grid.lattice.flowing:
        onward = list(_at_touches(onward, closed, outline, ring_at))
    if not closed and not onward:
        return []
    merged = shapely.line_merge(shapely.multilinestrings(areas.lines(closed + onward)))
    # Only points in a straight line go. Checking the topology would take quadratic time.
    return list(shapely.simplify(shapely.get_parts(merged), 0.002, preserve_topology=False))


def _without_pockets(
    closed: list[list[Point]], onward: list[list[Point]], ring_at: dict[Point, int]
) -> list[list[Point]]:
    """Where the curve clips a cell's corner, two stumps of wall would seal it off. One goes."""
    stumps = [run for run in closed if run[0] in ring_at or run[-1] in ring_at]
    whole = [run for run in closed if run[0] not in ring_at and run[-1] not in ring_at]
    stumps.sort(key=lambda run: -math.dist(run[0], run[-1]))
    numbers: dict[Node, int] = {}

    def joins(run: list[Point]) -> Edge:
        a, b = (numbers.setdefault(ring_at.get(p, p), len(numbers)) for p in (run[0], run[-1]))
        return a, b

    edges = [joins(run) for run in whole + onward + stumps]
    # Of stumps that join the same two things, the first and longest is the one that counts.
    by_edge = dict(zip(reversed(edges), reversed(stumps), strict=False))
    return whole + [by_edge[edge] for edge in span(len(numbers), edges) if edge in by_edge]


def _at_touches(
    onward: list[list[Point]],
    closed: list[list[Point]],
    outline: Outline,
    ring_at: dict[Point, int],
) -> Iterator[list[Point]]:
    """A wall that all but touches the curve joins it there, or its ink would seal off a sliver."""
    rings, walls_at = areas.rings(outline.area), defaultdict(list)
    for run in closed + onward:
        if run[0] not in ring_at and run[-1] not in ring_at:
            walls_at[run[0]].append(run)
            walls_at[run[-1]].append(run)
    for way in onward:
        start, end = sorted((way[0], way[-1]), key=ring_at.__contains__)
        ties = []
        if end in ring_at and _INKED_OVER < math.dist(start, end) < 0.4:
            ties = shapely.shortest_line(areas.lines(walls_at[start]), rings[ring_at[end]])
        yield next((list(tie.coords) for tie in ties if tie.length < _INKED_OVER), way)


def _clear_of(links: list[Link], ways: list[Any], outline: Outline) -> list[Link]:
    """Walls keep off the ways in and out, and off the details, if they can."""
    lines = areas.lines([link.points for link in links])
    nearest = np.nan_to_num(shapely.distance(lines, shapely.union_all(ways)), nan=1.0)
    costs = _IN_THE_WAY * np.maximum(0, 1 - nearest / (outline.radius - 0.01))
    costs[nearest == 0] = _ACROSS_THE_WAY
    costs[nearest < 0.42] += 0.5
    costs[shapely.dwithin(lines, outline.free_details, 0.15)] += _BY_A_DETAIL
    return [link._replace(cost=link.cost + more) for link, more in zip(links, costs, strict=True)]


@lru_cache(maxsize=16)
def _lines_of(outline: Outline) -> _Lines:
    grid, lattice = outline.grid, outline.grid.lattice
    cell_on = [*grid.cell_on, OUTSIDE]
    shared: dict[Edge, list[Point]] = {}
    spare: list[list[Point]] = []
    rim: dict[Point, list[Point]] = defaultdict(list)
    for tile in range(lattice.count):
        for side in lattice.sides(tile):
            if side.beyond < tile:
                points, pair = (
                    areas.side_points(side),
                    (cell_on[side.beyond], cell_on[tile]),
                )
                if OUTSIDE in pair:
                    spare.append(points)
                else:
                    shared[pair] = points
                if side.beyond == OUTSIDE:
                    for end in (points[0], points[-1]):
                        rim[end].append(grid.gate(tile, side).outward)
    for end, outwards in rim.items():
        outward = heading((0, 0), (sum(x for x, _ in outwards), sum(y for _, y in outwards)))
        spare.append([end, stepped(end, outward, _BEYOND_THE_LATTICE)])
    starts = [areas.corner(gate.side.start) for gate in grid.border]
    pinches = {start for start, count in Counter(starts).items() if count > 1}
    inside = dict(zip(shared, _clipped(list(shared.values()), outline), strict=True))
    links = _links(spare, outline)
    corners = {end for run in shared.values() for end in run}
    cuts = sorted({end for runs in inside.values() for run in runs for end in run} - corners)
    rings = shapely.STRtree(areas.rings(outline.area)).nearest(
        shapely.points(np.reshape(cuts, (-1, 2)))
    )
    ring_at = dict(zip(cuts, rings.tolist(), strict=True))
    ends = (
        pair
        for link in links
        for pair in zip((link.points[0], link.points[-1]), link.ends, strict=True)
    )
    return _Lines(
        inside, links, pinches, ring_at | {p: end for p, end in ends if isinstance(end, int)}
    )


def _clipped(runs: list[list[Point]], outline: Outline) -> list[list[list[Point]]]:
    lines = areas.lines(runs)
    whole = shapely.contains_properly(outline.area, lines)
    found = [[run] if inside else [] for run, inside in zip(runs, whole, strict=True)]
    cut = np.nonzero(~whole & shapely.intersects(outline.area, lines))[0]
    left = shapely.line_merge(shapely.intersection(lines[cut], outline.area))
    parts, owners = shapely.get_parts(left, return_index=True)
    kept = shapely.length(parts) > 1e-6
    for at, part in zip(cut[owners[kept]], parts[kept], strict=True):
        found[at].append([(x, y) for x, y in shapely.get_coordinates(part).tolist()])
    return found


def _links(spare: list[list[Point]], outline: Outline) -> list[Link]:
    rings = areas.rings(outline.area)
    ring_tree = shapely.STRtree(rings)
    ends = sorted({end for run in spare for end in (run[0], run[-1])})
    corners = {
        e
        for e, depth in zip(ends, outline.edges.depths(np.array(ends)), strict=True)
        if depth > 1e-6
    }
    runs = [piece for pieces in _clipped(spare, outline) for piece in pieces]
    links = [Link((run[0], run[-1]), run, math.dist(run[0], run[-1])) for run in runs]
    links += _spokes(outline, corners)
    for one, other in ring_tree.query(rings, "dwithin", _TOUCHING).T.tolist():
        if one < other:
            start, end = shapely.shortest_line(rings[one], rings[other]).coords
            links.append(Link((start, end), [start, end], 0))
    tips: list[Any] = [end for link in links for end in link.ends if end not in corners]
    nearest = ring_tree.nearest(shapely.points(np.reshape(tips, (-1, 2))))
    ring_at: dict[Node, Node] = dict(zip(tips, nearest.tolist(), strict=True))
    return [
        Link((ring_at.get(one, one), ring_at.get(other, other)), points, cost)
        for (one, other), points, cost in links
    ]


def _spokes(outline: Outline, corners: set[Point]) -> Iterator[Link]:
    """An island that is smaller than its tile crosses no line, so spokes lead to it."""
    grid = outline.grid
    small = [hole for hole in areas.holes(outline.area) if hole.area < 2]
    unused = [tile for tile, cell in enumerate(grid.cell_on) if cell == OUTSIDE] if small else []
    for hole in small if unused else ():
        middle = hole.centroid.coords[0]
        tile = min(unused, key=lambda each: math.dist(grid.lattice.centre(each), middle))
        for start in sorted({areas.corner(s.start) for s in grid.lattice.sides(tile)} & corners):
            end = shapely.shortest_line(shapely.Point(start), hole).coords[1]
            if math.dist(start, end) < 1.2:
                yield Link((start, end), [start, end], 0.7 * math.dist(start, end))
