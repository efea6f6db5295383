"""The octagon, cairo and rhombus grids. Tests that run over LATTICES cover them too."""

import json
from itertools import product
from pathlib import Path

import numpy as np
import pytest
import shapely
from scipy import ndimage
from scipy.stats import spearmanr

import mazeprint
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.plans.roads import Roads
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.grids.lattice import OUTSIDE
from mazeprint.mazes.making import make
from mazeprint.mazes.recipe import Recipe
from mazeprint.mazes.sizing import Room, sizes_in
from tests.support.corridors import Corridors, overlap
from tests.support.ink import dark, every, letters, pieces, pixels
from tests.support.making import DATA, assert_perfect, document, record
from tests.support.sweeps import sweep
from tests.support.walker import effort
from tests.test_reprints import digest

GRIDS = ["octagon", "cairo", "rhombus"]
PINS = json.loads((DATA / "version-2" / "tilings.json").read_text())


def polygon(lattice, tile):
    return shapely.Polygon([side.start for side in lattice.sides(tile)])


@pytest.mark.parametrize("pin", PINS, ids=lambda pin: pin["code"][:17])
def test_options_and_printed_codes_give_the_pinned_maze(pin):
    options = {k: DATA / v if k == "mask" else v for k, v in pin["options"].items()}
    maze = record(**options)
    assert [maze["code"], maze["score"], digest(maze)] == [pin["code"], pin["score"], pin["maze"]]
    assert record(code=pin["code"]) == maze


@pytest.mark.parametrize("grid", GRIDS)
def test_small_sizes_fill_their_frame_and_keep_the_widths_that_the_grid_states(grid):
    for size in ((1, 1), (1, 5), (4, 1), (2, 2), (3, 2), (2, 3), (4, 5), (5, 4)):
        lattice = LATTICES[grid](size)
        tiles = [polygon(lattice, tile) for tile in range(lattice.count)]
        assert shapely.union_all(tiles).equals(shapely.box(0, 0, *lattice.extent))
        assert sum(shapely.area(tiles)) == pytest.approx(np.prod(lattice.extent))
        assert min(shapely.minimum_clearance(tiles)) > lattice.narrowest - 1e-9
        room = shapely.distance(shapely.points(*lattice.centres()), shapely.boundary(tiles))
        assert 2 * min(room) > lattice.label_room - 1e-9
        for tile in range(lattice.count):
            for beyond, start, end, _ in lattice.sides(tile):
                assert beyond == OUTSIDE or (tile, end, start, 0) in lattice.sides(beyond)
        assert_perfect(record(grid=grid, size=size))


@pytest.mark.parametrize(
    ("grid", "sides"), [("octagon", {4, 8}), ("cairo", {5}), ("rhombus", {4})], ids=GRIDS
)
def test_20x20_is_about_square_and_400_cells_of_the_named_shape(grid, sides):
    lattice = LATTICES[grid]((20, 20))
    assert lattice.count == pytest.approx(400, rel=0.07)
    assert lattice.extent[0] == pytest.approx(lattice.extent[1], rel=0.12)
    inner = shapely.box(0, 0, *lattice.extent).buffer(-0.1)
    tiles = list(filter(inner.contains, (polygon(lattice, t) for t in range(lattice.count))))
    assert {len(tile.exterior.coords) - 1 for tile in tiles} == sides
    assert len({round(tile.area, 6) for tile in tiles}) == len(sides)


@pytest.mark.parametrize(("grid", "size"), every(GRIDS, [(9, 7), (12, 14)]))
def test_every_column_and_row_names_a_cell_there_and_an_outer_one_is_on_the_border(grid, size):
    lattice = LATTICES[grid](size)
    for place in product(*map(range, size)):
        tile = lattice.tile_at(*place)
        off = np.divide(lattice.centre(tile), lattice.extent) * size - np.add(place, 0.5)
        assert np.abs(off).max() < 0.9
        if place[0] in (0, size[0] - 1) or place[1] in (0, size[1] - 1):
            assert OUTSIDE in [side.beyond for side in lattice.sides(tile)]


@pytest.mark.parametrize("grid", ["cairo", "rhombus"])
def test_a_hole_of_one_cell_can_go_anywhere_along_a_row(grid):
    count = LATTICES[grid]((8, 8)).count
    for column in range(1, 7):
        assert count - len(record(grid=grid, size=8, hole=f"{column},4,1x1")["cells"]) in (1, 2)


@pytest.mark.parametrize("grid", GRIDS)
def test_the_sizes_to_choose_from_grow_until_they_fill_the_room(grid):
    for room in (Room(20 + extra, 31 - extra) for extra in range(8)):
        lattices = [LATTICES[grid](size) for size in sizes_in(room, grid, None)]
        counts = [lattice.count for lattice in lattices]
        assert counts == sorted(set(counts))
        assert 0 <= min(np.subtract(room, lattices[-1].extent)) < 1.5


@pytest.mark.parametrize("grid", GRIDS)
def test_json_comes_back_whole_through_solve(grid):
    maze = record(grid=grid, size="11x9", hole="4,3,2x2", braid=0.3, ends="random")
    mazeprint.solve("maze.json", output="again.json")
    again = json.loads(Path("again.json").read_text())
    assert again == maze | {"steps": len(maze["route"]) - 1}


@pytest.mark.parametrize(
    ("grid", "count", "level"),
    sweep(
        [*every(GRIDS, [30], ["1-10"]), *every(GRIDS, [6], ["1-4"])],
        quick=[("cairo", 6, "1-4")],
    ),
)
def test_a_ramp_climbs_for_a_solver_that_walks(grid, count, level):
    efforts = [effort(maze, walks=8) for maze in document(grid=grid, count=count, level=level)]
    assert spearmanr(efforts, range(count))[0] > 0.94


@pytest.mark.parametrize("grid", GRIDS)
def test_the_border_is_a_rectangle_with_two_narrow_openings(grid):
    mazeprint.maze(grid=grid, size=6, seed=1, markers="none", wall="1pt", output="m.pdf")
    walls = dark(pixels("m.pdf", scale=2))
    walls = walls[ndimage.find_objects(walls.astype(int))[0]]
    unit = walls.shape[1] / LATTICES[grid]((6, 6)).extent[0]
    edges = walls[:2], walls[-2:], walls.T[:2], walls.T[-2:]
    gaps = [(~edge.any(axis=0)[2:-2]).sum() / unit for edge in edges]
    assert gaps == pytest.approx([0.85, 0.85, 0, 0], abs=0.12)


@pytest.mark.parametrize("grid", sweep(GRIDS, quick=["rhombus"]))
def test_corridors_take_no_bites_out_of_a_lake(grid):
    mazeprint.maze(grid=grid, size=14, hole="5,5,4x4", seed=1, output="m.pdf")
    water = np.abs(pixels("m.pdf", scale=2) - (191, 221, 240)).max(axis=2) < 8
    assert pieces(water) == 1
    assert overlap(water, np.ones((9, 9), bool)) > 0.96


@pytest.mark.parametrize(
    ("grid", "draw", "shape"),
    sweep(every(GRIDS, ["walls", "paths"], ["none", "egg"]), quick=[("octagon", "paths", "none")]),
)
def test_no_line_runs_through_a_label(grid, draw, shape):
    options = {"grid": grid, "draw": draw, "shape": shape}
    maze = document(mazeprint.worksheet, count=1, spell="WOMBAT", **options)[0]
    page = Corridors("out.pdf", maze)
    blobs, _ = ndimage.label(page.ink)
    lines = (np.bincount(blobs.ravel()) > page.cell**2 / 2)[blobs] & page.ink
    x0, y0, x1, y1 = maze["puzzle"]["box"]
    boxes = [c.box for c in letters("out.pdf", 1) if x0 < c.box[0] < x1 and y0 < c.box[1] < y1]
    assert len(boxes) == len(maze["labels"])
    for left, bottom, right, top in np.rint(np.multiply(boxes, page.scale)).astype(int):
        assert not lines[len(lines) - top : len(lines) - bottom, left:right].any()


def test_an_opening_across_a_corner_of_the_outline_has_a_whole_arrow():
    mazeprint.maze(grid="rhombus", shape="text:Jo", size="26x18", seed=1, output="m.pdf")
    blobs, count = ndimage.label(dark(pixels("m.pdf", scale=1)), np.ones((3, 3)))
    smaller, larger = sorted(np.bincount(blobs.ravel()))[:2]
    assert count == 4
    assert smaller > 0.7 * larger


@pytest.mark.parametrize("grid", sweep(GRIDS, quick=["octagon"]))
def test_whatever_stands_in_a_cell_stands_on_its_road(grid):
    plan = Roads(make(Recipe(1, (7, 7), grid)), None, False, False)
    middles = (shape.path.contours() for shape in plan.shapes(Pen(), 1) if shape.stroke)
    roads = shapely.MultiLineString([line for lines in middles for line in lines if len(line) > 1])
    spots = np.multiply([plan.spot(cell) for cell in range(plan.maze.grid.count)], plan.units)
    assert shapely.distance(shapely.points(spots), roads).max() < 0.02 * plan.units
