"""Where corridors can run in the cells that a curve cuts."""

import numpy as np
import shapely

from mazeprint.drawing.outlines import areas
from mazeprint.drawing.outlines.areas import Area, Edges, side_points
from mazeprint.geometry import Point
from mazeprint.mazes.graph import Edge
from mazeprint.mazes.grids.grid import Grid

_STEPS_INWARD = np.linspace(0, 0.35, 8)


def corridors_inside(
    grid: Grid, curve: Area, radius: float, slack: float
) -> tuple[dict[int, Point], dict[Edge, Point], Area]:
    """The middles and doors of the cells that the curve cuts, and the room they lack inside it.

    That room covers every way that the curve would narrow if it moved by `slack`.
    """
    lattice, edges = grid.lattice, Edges(curve)
    centres = np.array([grid.xs, grid.ys]).T
    cut = ~shapely.contains_xy(curve, *centres.T)
    cut[edges.tree.query(shapely.points(centres), "dwithin", 1.1)[0]] = True
    cells = np.nonzero(cut)[0].tolist()
    if not cells:
        return {}, {}, shapely.Polygon()
    sides = {cell: lattice.sides(grid.tiles[cell]) for cell in cells}
    middles = centres[cells]
    inward = (middles - edges.nearest(middles)) / (edges.depths(middles)[:, None] + 1e-9)
    options = middles[:, None] + _STEPS_INWARD[:, None] * inward[:, None]
    frames = shapely.multilinestrings(
        areas.lines([side_points(side) for cell in cells for side in sides[cell]]),
        indices=[at for at, cell in enumerate(cells) for _ in sides[cell]],
    )
    clear = shapely.distance(shapely.points(options), frames[:, None])
    spots = dict(zip(cells, _roomiest(options, clear, edges, radius), strict=True))
    between = {
        (min(cell, other), max(cell, other)): side_points(side)
        for cell in cells
        for side in sides[cell]
        if side.beyond >= 0 and (other := grid.cell_on[side.beyond]) >= 0
    }
    doors: dict[Edge, Point] = {}
    if between:
        posts = areas.lines(list(between.values()))[:, None]
        shares = 0.5 + np.array([0, 1, -1, 2, -2, 3, -3, 4, -4]) * 0.05
        along = shapely.get_coordinates(
            shapely.line_interpolate_point(posts, shares, normalized=True)
        )
        clear = shapely.length(posts) * np.minimum(shares, 1 - shares)
        found = _roomiest(along.reshape(len(posts), -1, 2), clear, edges, radius)
        doors = dict(zip(between, found, strict=True))
    runs = [[spots.get(c) or grid.centre(c), door] for pair, door in doors.items() for c in pair]
    ways = np.concatenate([areas.lines(runs), shapely.points(list(spots.values()))])
    tight = ~shapely.contains(curve, ways)
    tight[edges.tree.query(ways, "dwithin", radius + slack)[0]] = True
    spots = {cell: spot for cell, spot in spots.items() if spot != grid.centre(cell)}
    return spots, doors, areas.joined(shapely.buffer(ways[tight], radius + 0.003, quad_segs=6))


def _roomiest(
    options: areas.Points, clear: areas.Points, edges: Edges, radius: float
) -> list[Point]:
    """Of each row of points, the farthest from the curve and, by `clear`, from the cell's sides."""
    depths = edges.depths(options.reshape(-1, 2)).reshape(clear.shape)
    allowed = clear >= np.minimum(radius, clear[:, :1]) - 1e-6
    best = np.where(allowed, np.minimum(depths, clear).round(3), -np.inf).argmax(axis=1)
    return [(x, y) for x, y in options[np.arange(len(best)), best].tolist()]
