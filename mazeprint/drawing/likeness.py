"""Whether an outline can still be recognised on a grid that has to draw it cell by cell."""

from functools import lru_cache

from mazeprint.drawing.plans.choosing import has_a_curve
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.outlines.stencil import Stencil

_ENOUGH = 0.83  # on contact sheets, most outlines below this could not be named
_FINE = 5_000  # cells: so many follow any outline


def is_recognisable(grid: Grid, stencil: Stencil, smooth: bool = True) -> bool:
    """A true curve always is, and so is a mask that was typed cell by cell."""
    if stencil.literal or grid.count > _FINE or (smooth and has_a_curve(grid, stencil)):
        return True
    return likeness(grid, stencil) >= _ENOUGH


@lru_cache(maxsize=32)
def likeness(grid: Grid, stencil: Stencil) -> float:
    """The area that the cells and the outline share, over all that either covers.

    A picture must match twice: as a silhouette, and with holes for its eyes or wheels.
    """
    import shapely

    from mazeprint.drawing.outlines import areas
    from mazeprint.drawing.outlines.details import ink_in
    from mazeprint.drawing.outlines.tracing import traced

    left, top, scale = stencil.laid_over(grid.lattice)
    tiles = areas.tiles_area(grid, [*grid.tiles, *(tile for lake in grid.lakes for tile in lake)])
    cells, true = shapely.transform(tiles, lambda xy: xy * scale + (left, top)), traced(stencil)
    details = areas.joined(areas.filled(ink_in(stencil, box)) for box in stencil.details)
    pairs = [(areas.filled(cells), areas.filled(true)), (cells, true.difference(details))]
    return float(min(one.intersection(other).area / one.union(other).area for one, other in pairs))
