"""Which way of drawing a maze takes."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from mazeprint.drawing.pen import CUT_RADIUS, Pen, road_width
from mazeprint.drawing.plans.plan import Plan
from mazeprint.drawing.plans.roads import Roads
from mazeprint.drawing.plans.stepped import SteppedWalls
from mazeprint.geometry import Box
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.outlines.stencil import Stencil

if TYPE_CHECKING:
    from mazeprint.drawing.outlines.outline import Outline

_WIDER_RADIUS = 0.42
_MORE_ROOM = 0.06
_VERGE = 0.07  # between a road and the outline
_MOST_SMOOTH_TILES = 250_000


def plans_for(
    maze: Maze, pen: Pen, stencil: Stencil | None, tightest: bool, box: Box | None = None
) -> Iterator[Plan]:
    """From the truest outline to the one that leaves the widest corridors in the least space.

    With `tightest`, those that narrow any corridor are passed over. So are walls that would leave
    too narrow a corridor in `box`, but for the last.
    """
    grid, stencil = maze.grid, stencil if pen.smooth else None
    roads = _has_roads(maze, pen)
    if not grid.lattice.flowing and not (pen.smooth and has_a_curve(grid, stencil)):
        yield _stepped(maze, pen)
        return
    from mazeprint.drawing.outlines.fitting import least_box

    radii = _radii(maze, pen, tightest)
    for radius, may_grow in [*((radius, True) for radius in radii), (radii[-1], False)]:
        space = box if may_grow and not roads and pen.corridor else None
        if space and all(
            _is_cramped(least_box(grid, curve, radius), 2 * radius, pen, space)
            for curve in (stencil, None)
        ):
            continue
        outline = _outline(maze, pen, stencil, radius, may_grow)
        if not (space and _is_cramped(outline.box, 2 * radius, pen, space)):
            yield _plan_on(outline, maze, pen, stencil)


def plainer_plans(maze: Maze, pen: Pen, stencil: Stencil | None) -> Iterator[Plan]:
    """For a maze whose fitted plans have all failed their proof. Each gives up more than the last.

    First the curve stands further back. Then it is the cells' own outline, rounded. Last, the
    walls are straight.
    """
    from mazeprint.drawing.plans.smooth import SmoothWalls

    stencil, radius = stencil if pen.smooth else None, _radii(maze, pen, True)[-1]
    for room, may_grow in ((_MORE_ROOM, True), (_MORE_ROOM / 3, False)):
        yield _plan_on(_outline(maze, pen, stencil, radius + room, may_grow), maze, pen, stencil)
    if stencil:
        yield _plan_on(_outline(maze, pen, None, radius, False), maze, pen, None)
    if maze.grid.lattice.flowing:
        yield SmoothWalls(maze, _outline(maze, replace(pen, paths=False), None, radius, False))
    else:
        yield _stepped(maze, pen)


def _has_roads(maze: Maze, pen: Pen) -> bool:
    return pen.paths or bool(maze.crossings)


def _stepped(maze: Maze, pen: Pen) -> Plan:
    return Roads(maze, None, False, not pen.paths) if _has_roads(maze, pen) else SteppedWalls(maze)


def _outline(
    maze: Maze, pen: Pen, stencil: Stencil | None, radius: float, may_grow: bool
) -> "Outline":
    from mazeprint.drawing.outlines.fitting import fitted
    from mazeprint.drawing.outlines.mouths import can_open

    walled = not _has_roads(maze, pen)
    outline = fitted(maze.grid, stencil, radius, may_grow, walled)
    if can_open(maze, outline):  # a right answer matters more than a true outline
        return outline
    return fitted(maze.grid, None, radius, may_grow, walled)


def _plan_on(outline: "Outline", maze: Maze, pen: Pen, stencil: Stencil | None) -> Plan:
    from mazeprint.drawing.plans.smooth import OrganicWalls, SmoothWalls

    if _has_roads(maze, pen):
        return Roads(maze, outline, bool(stencil) or maze.grid.shaped, not pen.paths)
    return (OrganicWalls if maze.grid.lattice.flowing else SmoothWalls)(maze, outline)


def _is_cramped(plan: Box, gap: float, pen: Pen, box: Box) -> bool:
    return box.scale_to_hold(plan.width, plan.height) < pen.cell_leaving(pen.corridor, gap)


def has_a_curve(grid: Grid, stencil: Stencil | None) -> bool:
    """On squares, a hole or a mask that was typed cell by cell is already its true shape."""
    lattice = grid.lattice
    if lattice.round or lattice.count > _MOST_SMOOTH_TILES:
        return False
    if lattice.name == "square":
        return not stencil.literal if stencil else grid.shaped
    return bool(stencil or grid.shaped or grid.lakes)


def _radii(maze: Maze, pen: Pen, tightest: bool) -> list[float]:
    """Half the widths that corridors may keep where the outline cuts their cells, least first."""
    lattice = maze.grid.lattice
    if _has_roads(maze, pen):
        return [road_width(lattice, not pen.paths) / 2 + _VERGE]
    if lattice.flowing:
        return [CUT_RADIUS]
    widest = max(lattice.narrowest, lattice.label_room if maze.labels else 0) / 2
    return [r for r in (CUT_RADIUS, _WIDER_RADIUS) if r < widest and not tightest] + [widest]
