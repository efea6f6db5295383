"""True outlines, the organic grid and roads, read back from their ink."""

from pathlib import Path

import numpy as np
import pytest
from scipy import ndimage

import mazeprint
from mazeprint.mazes.algorithms import ALGORITHMS, NEED_RECTANGLE
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.outlines.shapes import SHAPES, stencil_of
from tests.support.corridors import MM, Corridors, assert_clear_answer, overlap, sealed_rooms
from tests.support.ink import EIGHT, dark, every, pieces, pixels, red
from tests.support.making import DATA, assert_perfect, document, record
from tests.support.sweeps import sweep

CUT = {"square": "12", "hex": "12x14", "triangle": "20x12", "organic": "12"}
CUT |= {"octagon": "12", "cairo": "12", "rhombus": "14x12"}
OUTLINES = [*SHAPES, "text:A", "text:Sam", "picture:fish", "picture:crab", "picture:sauropod"]


def drawn(**options):
    mazeprint.maze(**{"seed": 3, "markers": "none", "output": "m.pdf"} | options)
    return pixels("m.pdf", scale=2)


@pytest.mark.parametrize(
    ("grid", "shape"),
    sweep(
        every(CUT, OUTLINES),
        quick=[("square", "cat"), ("hex", "text:A"), ("triangle", "moon"), ("organic", "house")],
    ),
)
def test_a_true_outline_is_two_walls_with_no_sealed_room_and_a_clear_answer(grid, shape):
    size = "40x20" if shape == "text:Sam" else CUT[grid]
    answer = drawn(grid=grid, shape=shape, size=size, ends="random", answer=True)
    assert_clear_answer(answer)
    # An eye may stand free, and has white of its own.
    eyes = (
        len(stencil_of(f"picture:{mazeprint.pictures(shape).pictures[shape[8:]]}").details)
        if "picture" in shape
        else 0
    )
    assert 2 <= pieces(dark(answer)) <= 2 + 2 * eyes
    assert sealed_rooms(answer) <= 2 * eyes


@pytest.mark.parametrize(
    ("grid", "shape"),
    sweep(every(["square", "hex", "triangle"], SHAPES), quick=[("square", "star"), ("hex", "cat")]),
)
def test_the_ink_encloses_the_true_shape_at_twelve_cells_across(grid, shape):
    stencil = stencil_of(shape)
    true = np.frombuffer(stencil.pixels, bool).reshape(stencil.height, stencil.width)
    size = {"square": "12x20", "hex": "12x22", "triangle": "15x16"}[grid]
    walls = dark(drawn(grid=grid, shape=shape, size=size, ends="none", wall="1pt"))
    assert overlap(ndimage.binary_fill_holes(walls), ndimage.binary_fill_holes(true)) >= 0.96


def test_smooth_and_stepped_are_one_maze_and_version_1_files_stay_stepped():
    options = {"shape": "heart", "size": 12, "seed": 3, "markers": "none"}
    assert record(outline="smooth", **options) == record(outline="stepped", draw="paths", **options)
    stepped, smooth = drawn(outline="stepped", **options), drawn(**options)
    assert stepped.shape != smooth.shape or (stepped != smooth).any()
    for first_line, expected in (
        ("seed = 3", stepped),
        ("version = 1", stepped),
        ("version = 2", smooth),
    ):
        Path("b.toml").write_text(first_line)
        assert np.array_equal(drawn(file="b.toml", **options), expected)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("picture", "options"),
    [
        ("🚗", {"grid": "hex", "size": 7, "seed": 332, "algorithm": "kruskal"}),
        ("🚓", {"grid": "organic", "size": 16, "seed": 199}),
        ("🎧", {"grid": "hex", "size": 11, "seed": 13}),
    ],
)
def test_no_way_in_crosses_a_wall_to_reach_a_wheel_a_window_or_a_hollow(picture, options):
    shown = {"shape": f"picture:{picture}", "ends": "random"} | options
    answer = drawn(answer=True, **shown)
    assert_clear_answer(answer)
    assert (dark(answer) == dark(drawn(**shown))).all()


@pytest.mark.sweep
def test_a_flowing_wall_leaves_the_door_beside_an_eye():
    shown = {"code": "WQZ7W-1XQJ3-3CJ6N-MXTRDB", "seed": None}
    answer = drawn(answer=True, **shown)
    assert_clear_answer(answer)
    assert (dark(answer) == dark(drawn(**shown))).all()


@pytest.mark.sweep
def test_legs_too_thin_for_a_corridor_are_still_drawn():
    stencil = stencil_of("picture:🦀")
    true = np.frombuffer(stencil.pixels, bool).reshape(stencil.height, stencil.width)
    walls = dark(drawn(shape="picture:crab", size=12, ends="none", wall="1pt"))
    assert overlap(ndimage.binary_fill_holes(walls), true) >= 0.95


def test_a_pictures_eye_is_an_island_that_no_cell_stands_on():
    maze = document(shape="picture:fish", size=18, count=1, wall="1pt", markers="none")[0]
    page = Corridors("out.pdf", maze)
    solid = ndimage.binary_erosion(page.ink, iterations=5)
    solid[: page.rows.min()] = solid[page.rows.max() :] = False
    assert pieces(solid) == 1
    assert not page.ink[page.rows, page.columns].any()


WAYS = [
    *every(LATTICES, ["walls", "paths"], ["none", "cat", "picture:turtle"], [0]),
    *every(["square"], ["walls", "paths"], ["none", "heart"], [0.6]),
]


@pytest.mark.parametrize(
    ("grid", "draw", "shape", "weave"),
    sweep(
        WAYS,
        quick=[
            ("square", "walls", "cat", 0),
            ("hex", "paths", "none", 0),
        ],
    ),
)
def test_a_disc_as_wide_as_the_corridor_reaches_every_cell(grid, draw, shape, weave):
    # As many cells as the corridor allows, and one way in, so that no pinch can be gone round.
    options = {"grid": grid, "draw": draw, "shape": shape, "weave": weave, "ends": "center"}
    code = mazeprint.maze(corridor="7mm", paper="letter", seed=2, output="m.pdf", **options).codes[
        0
    ]
    size = record(code=code)["size"]
    size = size[0] if grid == "polar" else size
    maze = document(count=1, size=size, corridor="7mm", markers="none", **options)[0]
    page = Corridors("out.pdf", maze)
    if weave:  # a bridge's edge crosses the road under it, so measure each road where it runs
        clear = ndimage.distance_transform_edt(~page.ink)
        widest = ndimage.maximum_filter(clear, int(0.7 * page.cell))[page.rows, page.columns]
        assert widest.min() >= 7 * MM - 1
    else:
        assert page.unreached(7 * MM) == []
        assert page.unreached(2 * 7 * MM)


@pytest.mark.sweep
def test_a_corridor_ramp_narrows_from_first_to_last():
    mazes = document(count=3, corridor="20mm-8mm", level=10, markers="none", ends="center")
    for maze, width in zip(mazes, (20, 14, 8), strict=True):
        page = Corridors("out.pdf", maze)
        assert page.unreached(width * MM) == []
        assert page.unreached(1.3 * width * MM)


@pytest.mark.parametrize(
    ("grid", "algorithm"),
    sweep(every(LATTICES, ["backtracker", "kruskal"]), quick=every(LATTICES, ["kruskal"])),
)
def test_roads_have_two_edges_and_the_answer_keeps_between_them(grid, algorithm):
    size = 4 if grid == "polar" else 8
    answer = drawn(draw="paths", grid=grid, algorithm=algorithm, size=size, answer=True)
    assert pieces(dark(answer)) == 2
    assert sealed_rooms(answer) == 0
    assert_clear_answer(answer)


@pytest.mark.parametrize(
    "algorithm", sweep([a for a in ALGORITHMS if a not in NEED_RECTANGLE], quick=["prim"])
)
def test_organic_walls_are_curves_round_a_perfect_maze(algorithm):
    options = {"grid": "organic", "algorithm": algorithm, "size": "11x9"}
    assert_perfect(record(**options))
    answer = drawn(answer=True, **options)
    assert (pieces(dark(answer)), sealed_rooms(answer)) == (2, 0)
    assert_clear_answer(answer)
    mazeprint.maze(output="m.svg", seed=1, **options)
    assert Path("m.svg").read_text().count("C") > 150


@pytest.mark.parametrize("level", sweep(range(1, 11), quick=[1, 5]))
def test_the_organic_grid_takes_every_level(level):
    assert record(grid="organic", level=level)["level"] == level


def test_organic_cells_are_even_but_not_alike():
    import shapely

    lattice = LATTICES["organic"]((20, 15))
    tiles = [shapely.Polygon([s.start for s in lattice.sides(t)]) for t in range(lattice.count)]
    assert 0.75 < min(shapely.area(tiles)) < max(shapely.area(tiles)) < 1.25
    assert sum(shapely.area(tiles)) == pytest.approx(20 * 15)
    assert {len(tile.exterior.coords) - 1 for tile in tiles} == {4, 5}


@pytest.mark.parametrize("grid", sweep(["hex", "triangle", "organic"], quick=["hex"]))
def test_a_hole_has_a_smooth_shore(grid):
    image = drawn(grid=grid, size="16x12", hole="5,4,6x4")
    water = np.abs(image - (191, 221, 240)).max(axis=2) < 8
    assert pieces(water) == 1
    assert overlap(water, np.ones((9, 9), bool)) > 0.88
    assert (pieces(dark(image)), sealed_rooms(image)) == (2, 0)


@pytest.mark.parametrize("grid", sweep(["hex", "triangle", "organic"], quick=["hex"]))
def test_a_hole_of_one_cell_in_a_corner_is_drawn(grid):
    assert_clear_answer(drawn(grid=grid, hole="0,0,1x1", answer=True))


@pytest.mark.sweep
def test_a_mask_keeps_its_own_curve_and_its_code_gives_the_maze_without_it():
    ring = DATA / "masks" / "ring.svg"
    walls = dark(drawn(mask=ring, size=12, ends="none", wall="1pt"))
    y, x = np.mgrid[-1:1:400j, -1:1:400j]
    assert overlap(ndimage.binary_fill_holes(walls), x * x + y * y <= 1) > 0.98
    maze = record(mask=ring, size=12, grid="organic")
    assert record(code=maze["code"]) == maze
    assert_clear_answer(drawn(code=maze["code"], seed=None, answer=True))


@pytest.mark.parametrize(("grid", "size"), [("hex", 9), ("square", 8)])
def test_a_coarse_hearts_notch_comes_to_a_point(grid, size):
    walls = dark(drawn(grid=grid, shape="heart", size=size, ends="none", wall="1pt"))
    heart = walls[ndimage.find_objects(walls.astype(int))[0]]
    across = heart.shape[1]
    dips = heart.argmax(axis=0)[across // 3 : -across // 3]
    assert dips.max() > 0.1 * across
    assert (dips >= dips.max() - 0.01 * across).sum() < 0.035 * across


@pytest.mark.parametrize(
    "code",
    sweep(
        [
            "1BH62-KQJQH-SRHCB",  # a wall's end by the corner of a window
            "39XWD-0R9FG-DXQ6N-02",  # a wall's side by that corner
            "MCC4M-P7QMP-82M48-J4",  # an opening beside a crab's leg
            "2ZPRH-JW6XQ-44RF7",  # an opening in a notch
        ],
        quick=["2ZPRH-JW6XQ-44RF7"],
    ),
)
def test_doors_by_a_pictures_corners_keep_their_width_and_the_answer_its_distance(code):
    answer = drawn(code=code, seed=None, answer=True, corridor="10mm", wall="1pt")
    answer = np.pad(answer, ((40, 40), (40, 40), (0, 0)), constant_values=255)
    clear = ndimage.distance_transform_edt(~dark(answer)) / (2 * MM)
    rooms, _ = ndimage.label(~dark(answer))
    ways, _ = ndimage.label((clear > 4.75) & (rooms == rooms[0, 0]), EIGHT)
    areas = np.bincount(ways.ravel())[1:]
    assert (areas > (3 * MM) ** 2).sum() == 1
    assert clear[red(answer)].min() > 3
