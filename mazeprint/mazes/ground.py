"""The grid of a recipe, with its outline, holes and regions, built once for many mazes."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.mazes.algorithms import NEED_RECTANGLE
from mazeprint.mazes.graph import components
from mazeprint.mazes.grids.grid import Grid
from mazeprint.mazes.grids.lattice import OUTSIDE, Lattice
from mazeprint.mazes.outlines.cutting import cut
from mazeprint.mazes.outlines.shapes import stencil_of
from mazeprint.mazes.recipe import Patch, Recipe, needs_rectangle
from mazeprint.messages import Hint

_MOST_CELLS_CACHED = 50_000


class Ground(NamedTuple):
    grid: Grid
    parts: list[list[int]]
    """The cells outside all regions, then those of each region. Empty without regions."""
    part_of: bytes


def ground_of(recipe: Recipe) -> Ground:
    bare = replace(Recipe(), **{name: getattr(recipe, name) for name in _DECIDING})
    small = recipe.size[0] * recipe.size[1] <= _MOST_CELLS_CACHED
    return _small_ground(bare) if small else _large_ground(bare)


def _build(recipe: Recipe) -> Ground:
    lattice = recipe.lattice
    kept, covered = recipe.mask or None, frozenset[int]()
    if recipe.shape:
        kept, _, covered = cut(stencil_of(recipe.shape), recipe.grid, recipe.size)
    lakes = []
    if recipe.holes:
        whole = kept or b"\1" * lattice.count
        left = bytearray(whole)
        places = [lattice.place(tile) for tile in range(lattice.count)]
        for hole in recipe.holes:
            lakes.append([tile for tile in _tiles_in(hole, lattice, places) if whole[tile]])
            if not lakes[-1]:
                raise InputError(
                    "hole {hole} lies outside the maze's outline", "move it inward", hole=str(hole)
                )
            for tile in lakes[-1]:
                left[tile] = 0
        kept = bytes(left)
    grid = Grid(lattice, kept, lakes, covered)
    if kept and (len(components(grid.neighbours, range(grid.count))) != 1 or len(grid.gates) < 2):
        raise InputError(
            "the holes cut the maze into pieces or leave no way in",
            "make them smaller, so that the maze can flow round them",
            _hint(grid),
        )
    return Ground(grid, *_partition(grid, recipe.regions))


def _tiles_in(patch: Patch, lattice: Lattice, places: list[tuple[int, int]]) -> list[int]:
    """A small patch that holds no tile's middle takes the nearest."""
    tiles = [tile for tile, place in enumerate(places) if patch.holds(*place)]
    return tiles if tiles or lattice.round else [lattice.tile_at(patch.column, patch.row)]


def _hint(grid: Grid) -> Hint:
    is_triangular = grid.lattice.name == "triangle"
    return Hint("triangles need two columns to pass") if is_triangular else Hint("")


def _partition(grid: Grid, regions: tuple[Patch, ...]) -> tuple[list[list[int]], bytes]:
    part_of = bytearray(grid.count)
    if not regions:
        return [], bytes(part_of)
    places = [grid.lattice.place(tile) for tile in range(grid.lattice.count)]
    parts = []
    for number, region in enumerate(regions, 1):
        tiles = _tiles_in(region, grid.lattice, places)
        cells = [grid.cell_on[tile] for tile in tiles if grid.cell_on[tile] != OUTSIDE]
        if any(part_of[cell] for cell in cells):
            raise InputError(
                "region {region} overlaps another region", "move one of them", region=str(region)
            )
        pieces = components(grid.neighbours, cells)
        if not pieces or (len(pieces) > 1 and len(pieces[1]) > 2):
            raise InputError(
                "region {region} is not one piece of the maze",
                "move it or resize it",
                region=str(region),
            )
        # On slanted grids a rectangle can catch a stray cell or two: they stay with the rest.
        cells = sorted(pieces[0])
        full = grid.lattice.name == "square" and len(cells) == region.width * region.height
        if region.algorithm in NEED_RECTANGLE and not full:
            raise needs_rectangle(region.algorithm)
        for cell in cells:
            part_of[cell] = number
        parts.append(cells)
    rest = [cell for cell in range(grid.count) if not part_of[cell]]
    touching = all(any(not part_of[n] for c in part for n in grid.neighbours[c]) for part in parts)
    if len(components(grid.neighbours, rest)) != 1 or not touching:
        raise InputError(
            "each region has one door to the rest of the maze, so the rest must be in one piece "
            "and touch every region",
            "make them smaller",
            "move them off the edge",
            _hint(grid),
        )
    return [rest, *parts], bytes(part_of)


_DECIDING = ("size", "grid", "shape", "mask", "holes", "regions")
_small_ground = lru_cache(maxsize=24)(_build)
_large_ground = lru_cache(maxsize=1)(_build)
