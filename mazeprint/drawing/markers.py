"""Start and finish marks, placed so that they touch no wall."""

import math
from collections.abc import Sequence

from mazeprint.drawing.art import Art, art_mark, sized
from mazeprint.drawing.marks import Mark, Shape, rgb
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Setting
from mazeprint.drawing.plans.plan import Mouth, Plan
from mazeprint.geometry import Box, Path, Point, nearest_on, stepped, turned

_ARROW = ((1, 0), (0, 0.84), (0, 0.32), (-0.94, 0.32), (-0.94, -0.32), (0, -0.32), (0, -0.84))
_SMALLEST_PICTURE = 8
_HALO = rgb(0xFFE27A)
_HALO_BELOW = 20  # points to a cell


def marker_pad(markers: str, space: float) -> float:
    """The room to leave round a maze whose space is `space` points across.

    The sizes of mazes in released books hang on these figures.
    """
    if markers == "none":
        return 2.5
    if markers == "icons":
        return min(max(0.115 * space, 22), 60)
    if markers == "pictures":
        return min(max(0.23 * space, 22), 114)
    return min(max(0.045 * space, 8), 24)


def end_marks(plan: Plan, pen: Pen, at: Setting, arts: Sequence[Art | None]) -> list[Mark]:
    """An arrow at each opening, up to `at.pad` long, and a sign or picture at an end inside."""
    maze = plan.maze
    marks: list[Mark] = []
    if maze.ends is None:
        return []
    ends = [(which, end.cell, plan.mouths[which]) for which, end in enumerate(maze.ends)]
    for which, cell, mouth in [*ends, *((1, cell, None) for cell in maze.other_goals)]:
        if mouth:
            centre, radius = _outside(plan, mouth, at, min(at.pad, max(15, 1.4 * at.cell)))
            corners = turned(_ARROW, centre, mouth.outward, radius if which else -radius)
            marks.append(Shape(Path().polygon(corners), fill=pen.ink))
        elif cell not in maze.labels:
            marks.append(_inside(plan, pen, at, cell, bool(which), arts[which]))
    return marks


def _inside(plan: Plan, pen: Pen, at: Setting, cell: int, is_goal: bool, art: Art | None) -> Mark:
    grid = plan.maze.grid
    hub = grid.lattice.round and not grid.tiles[cell] and not pen.paths
    centre = at.point(plan.spot(cell))
    radius = 0.44 * ((1.8 if hub else plan.room) * at.cell - at.wall)
    if art and radius >= _SMALLEST_PICTURE:
        width, height = sized(art, 1)
        scale = 2.2 * radius / math.hypot(width, height)
        return art_mark(art, Box.around(centre, width * scale, height * scale))
    sign = Path().star(centre, radius) if is_goal else Path().circle(centre, 0.7 * radius)
    return Shape(sign, fill=pen.ink)


def halo(plan: Plan, pen: Pen, at: Setting) -> list[Mark]:
    """A tint under the walls round a goal inside the maze, whose own cell is easy to miss."""
    ends = plan.maze.ends
    if ends is None or ends[1].gate or pen.markers == "none" or at.cell > _HALO_BELOW:
        return []
    x, y = plan.spot(ends[1].cell)
    left, top, right, bottom = plan.maze.grid.bounds
    radius = min(2.5, x - left, right - x, y - top, bottom - y)
    return [Shape(Path().circle(at.point((x, y)), radius * at.cell), fill=_HALO)]


def _outside(plan: Plan, mouth: Mouth, at: Setting, room: float) -> tuple[Point, float]:
    """The largest clear circle beyond an opening."""
    gap = at.wall / 2 + min(2.0, 0.12 * room)
    radius = max(0.5, (room - gap) / 2)
    walls = plan.edges_near(mouth, 2 * room / at.cell + 2)
    while True:
        for out in (radius + gap, min(1.4 * radius + gap, room - radius)):
            centre = stepped(mouth.point, mouth.outward, out / at.cell)
            clear = min(
                (math.dist(centre, nearest_on(centre, *wall)) for wall in walls), default=math.inf
            )
            if clear * at.cell >= radius + gap - 0.5 or radius < 1:
                return at.point(centre), radius
        radius *= 0.9
