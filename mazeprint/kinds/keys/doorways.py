"""Where a door meets the walls, on any grid and in any way of drawing."""

from collections.abc import Sequence
from itertools import pairwise

from mazeprint.drawing.pen import Pen
from mazeprint.drawing.plans.plan import Plan
from mazeprint.geometry import Point, distance, heading, nearest_on, stepped
from mazeprint.kinds.keys.lanes import points_along
from mazeprint.mazes.graph import Edge

_REACH = 1.1  # cells


def doorways(plan: Plan, pen: Pen, doors: Sequence[Edge]) -> list[tuple[Point, Point, Point]]:
    """For each door, in cells: one post, its middle, and the other post."""
    paths = [] if plan.busy else [shape.path for shape in plan.shapes(pen, 1) if shape.stroke]
    lines = ([(x / plan.units, y / plan.units) for x, y in c] for p in paths for c in p.contours(3))
    walls = [wall for line in lines for wall in pairwise(line)]
    found = []
    for door in doors:
        line = points_along(plan, door)
        middle, (dx, dy) = line[len(line) // 2], heading(line[0], line[-1])
        left, right = (_post(walls, middle, way, plan.gap) for way in ((dy, -dx), (-dy, dx)))
        found.append((left, middle, right))
    return found


def _post(walls: list[tuple[Point, Point]], middle: Point, way: Point, gap: float) -> Point:
    """The nearest wall on that side. A road's edge is half its width away."""
    edge = stepped(middle, way, gap / 2)
    points = (nearest_on(edge, *wall) for wall in walls)
    aside = (
        p for p in points if distance(p, edge) < _REACH and distance(heading(middle, p), way) < 0.8
    )
    return min(aside, key=lambda point: distance(point, edge), default=edge)
