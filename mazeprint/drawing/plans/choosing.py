"""Which way of drawing a maze takes."""

from collections.abc import Iterator

from mazeprint.drawing.pen import CUT_RADIUS, Pen, road_width
from mazeprint.drawing.plans.plan import Plan
from mazeprint.drawing.plans.roads import Roads
from mazeprint.drawing.plans.stepped import SteppedWalls
from mazeprint.geometry import Box
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.outlines.stencil import Stencil

_WIDER_RADIUS = 0.42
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
    roads = pen.paths or bool(maze.crossings)
    if not grid.lattice.flowing and not (pen.smooth and _has_a_curve(grid, stencil)):
        yield Roads(maze, None, False, not pen.paths) if roads else SteppedWalls(maze)
        return
    from mazeprint.drawing.outlines.fitting import fitted, least_box
    from mazeprint.drawing.outlines.mouths import can_open
    from mazeprint.drawing.plans.smooth import OrganicWalls, SmoothWalls

    radii = (
        [road_width(grid.lattice, not pen.paths) / 2 + _VERGE] if roads else _radii(maze, tightest)
    )
    for radius, may_grow in [*((radius, True) for radius in radii), (radii[-1], False)]:
        space = box if may_grow and not roads and pen.corridor else None
        if space and all(
            _is_cramped(least_box(grid, curve, radius), 2 * radius, pen, space)
            for curve in (stencil, None)
        ):
            continue
        outline = fitted(grid, stencil, radius, may_grow, not roads)
        if not can_open(maze, outline):  # a right answer matters more than a true outline
            outline = fitted(grid, None, radius, may_grow, not roads)
        if roads:
            yield Roads(maze, outline, bool(stencil) or grid.shaped, not pen.paths)
        elif not (space and _is_cramped(outline.box, 2 * radius, pen, space)):
            yield (OrganicWalls if grid.lattice.flowing else SmoothWalls)(maze, outline)


def _is_cramped(plan: Box, gap: float, pen: Pen, box: Box) -> bool:
    return box.scale_to_hold(plan.width, plan.height) < pen.cell_leaving(pen.corridor, gap)


def _has_a_curve(grid: Grid, stencil: Stencil | None) -> bool:
    """On squares, a hole or a mask that was typed cell by cell is already its true shape."""
    lattice = grid.lattice
    if lattice.round or lattice.count > _MOST_SMOOTH_TILES:
        return False
    if lattice.name == "square":
        return not stencil.literal if stencil else grid.shaped
    return bool(stencil or grid.shaped or grid.lakes)


def _radii(maze: Maze, tightest: bool) -> list[float]:
    """Of the disc that must pass through the cells that the outline cuts."""
    lattice = maze.grid.lattice
    if lattice.flowing:
        return [CUT_RADIUS]
    widest = max(lattice.narrowest, lattice.label_room * bool(maze.labels)) / 2
    return [r for r in (CUT_RADIUS, _WIDER_RADIUS) if r < widest and not tightest] + [widest]
