"""Openings on one side of a maze, with room outside them for large pictures."""

from collections.abc import Mapping
from functools import lru_cache

from mazeprint.geometry import Point
from mazeprint.mazes.grids.grid import Gate, Grid
from mazeprint.mazes.outlines.stencil import Stencil

_PICTURE = 0.2  # of the maze's longer side
_FRINGE = 0.9  # cells between a gate and the true outline


@lru_cache(maxsize=4)  # a search asks again for each maze that it tries
def gates_facing(grid: Grid, facing: Point, stencil: Stencil | None) -> Mapping[int, Gate]:
    """The best gate of each cell that is among the best for it."""
    axis = int(bool(facing[1]))
    across, ahead = (grid.xs, grid.ys) if axis else (grid.ys, grid.xs)
    depth = grid.bounds.height if axis else grid.bounds.width
    along = [at * facing[axis] for at in ahead]
    farthest = max(along[cell] for cell in grid.roomy_cells)

    def faults(gate: Gate) -> tuple[bool, int]:
        behind = (farthest - along[gate.cell]) / depth
        faces = round(gate.outward[axis] * facing[axis], 3)
        over = (cell for cell in grid.gates if abs(across[cell] - across[gate.cell]) < 0.7)
        covered = any(along[cell] >= along[gate.cell] + 0.6 for cell in over)
        blocked = _blocking(grid, gate, stencil) if stencil else 0
        return behind > 0.55, 3 * blocked + (behind > 0.25) + (faces < 0.7) + (
            faces < -0.1
        ) + covered

    gates = {gate: faults(gate) for cell in grid.roomy_cells for gate in grid.gates[cell]}
    least = min(gates.values())
    best = sorted((gate for gate in gates if gates[gate] == least), key=grid.openness)
    return dict(sorted({gate.cell: gate for gate in best}.items()))


def _blocking(grid: Grid, gate: Gate, stencil: Stencil) -> int:
    """How much of the outline stands where its picture would: antlers, say, which hold no cells."""
    left, top, scale = stencil.laid_over(grid.lattice)
    (x, y), (dx, dy), side = gate.middle, gate.outward, _PICTURE * max(grid.lattice.extent)
    probes = (
        (x + out * dx - aside * dy, y + out * dy + aside * dx)
        for out in (_FRINGE + side * step / 4 for step in range(1, 5))
        for aside in (side * step / 6 for step in range(-3, 4))
    )
    return (
        sum(stencil.is_inside(px * scale + left, py * scale + top) for px, py in probes) + 1
    ) // 2
