import math

import numpy as np
import pytest

from mazeprint import InputError
from mazeprint.mazes.algorithms import ALGORITHMS
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.outlines.shapes import SHAPES
from tests.support.ink import every
from tests.support.making import (
    DATA,
    assert_perfect,
    assert_route_is_shortest,
    links_of,
    record,
    steps_from,
)


def test_corners_are_top_left_and_bottom_right():
    maze = record(size="7x5")
    assert (maze["start"], maze["goal"]) == (0, 34)
    assert maze["openings"] == [[0.5, 0], [6.5, 5]]


@pytest.mark.parametrize("more", [{}, {"braid": 0.6}, {"level": 4}])
@pytest.mark.parametrize("seed", range(4))
def test_farthest_is_the_longest_route_between_border_cells(seed, more):
    maze = record(size="11x9", ends="farthest", seed=seed, **more)
    rim = [c for c, (x, y) in enumerate(maze["cells"]) if x in (0.5, 10.5) or y in (0.5, 8.5)]
    assert len(maze["route"]) - 1 == steps_from(maze, rim)[:, rim].max()


def test_without_ends_there_is_no_route():
    maze = record(size=4, ends="none")
    assert maze["start"] is maze["goal"] is maze["route"] is None


@pytest.mark.parametrize("grid", LATTICES)
def test_center_runs_from_the_rim_to_the_middle(grid):
    maze = record(grid=grid, size=9, ends="center")
    near = 0.8 if grid == "cairo" else 0.6  # four pentagons meet in its middle
    assert math.dist(maze["cells"][maze["goal"]], np.mean(maze["cells"], axis=0)) < near
    assert [bool(opening) for opening in maze["openings"]] == [True, False]


def test_polar_cells_stay_even():
    lattice = LATTICES["polar"]((60, 60))
    widths = [math.tau * (ring + 0.5) / tiles for ring, tiles in enumerate(lattice.ring_sizes)]
    assert 0.75 < min(widths[1:]) < max(widths[1:]) < 1.75


@pytest.mark.parametrize(("grid", "share"), every(["square", "hex"], [0.25, 0.5, 1]))
def test_braid_removes_its_share_of_dead_ends(grid, share):
    def tips(maze):
        return sum(len(linked) == 1 for linked in links_of(maze))

    before, after = (record(size=20, grid=grid, algorithm="kruskal", braid=b) for b in (0, share))
    assert tips(after) == pytest.approx((1 - share) * tips(before), abs=1)
    assert_route_is_shortest(after)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_woven_maze_is_perfect_and_each_tunnel_passes_under_a_straight_bridge(algorithm):
    maze = record(size=12, weave=0.7, algorithm=algorithm)
    assert_perfect(maze)
    tunnels = [(a, b) for a, b in maze["passages"] if b - a in (2, 24)]
    assert len(tunnels) > 8
    for a, b in tunnels:
        bridge, step = (a + b) // 2, 12 if b - a == 2 else 1
        assert sorted(links_of(maze)[bridge]) == [bridge - step, bridge + step]


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_is_one_perfect_maze(shape):
    maze = record(shape=shape, size=20)
    assert_perfect(maze)
    assert 110 < len(maze["cells"]) < 330


@pytest.mark.parametrize("grid", LATTICES)
def test_outlines_keep_their_proportions(grid):
    cells = np.array(record(shape="egg", grid=grid, size="50x44")["cells"])
    width, height = np.ptp(cells, axis=0) + 1
    assert width / height == pytest.approx(84 / 110, rel=0.06)


def test_a_text_mask_is_taken_cell_for_cell():
    maze = record(mask=DATA / "masks" / "arch.txt")
    assert (len(maze["cells"]), maze["size"]) == (42, [10, 6])
    assert_perfect(maze)


@pytest.mark.parametrize("ends", ["random", "farthest", "corners"])
def test_ends_never_open_into_an_enclosed_hole(tmp_path, ends):
    (tmp_path / "ring.txt").write_text("." * 9 + "\n" + ".XXXXXXX.\n" * 7 + "." * 9)
    for seed in range(12):
        for x, y in record(mask="ring.txt", ends=ends, seed=seed)["openings"]:
            assert x in (0, 9) or y in (0, 9)


def test_a_hole_is_left_uncarved():
    maze = record(size=10, hole=["2,3,4x2", "7,7,1x1"])
    assert len(maze["cells"]) == 91
    assert not any(2 < x < 6 and 3 < y < 5 for x, y in maze["cells"])
    assert_perfect(maze)


@pytest.mark.parametrize("more", [{}, {"level": 5}, {"weave": 0.5}, {"braid": 1}])
@pytest.mark.parametrize("seed", range(3))
def test_a_region_has_exactly_one_door(seed, more):
    regions = [{"at": "1,1,5x4", "algorithm": "division"}, "8,7,6x7"]
    maze = record(size=14, region=regions, seed=seed, **more)
    for left, top, right, bottom in ((1, 1, 6, 5), (8, 7, 14, 14)):
        inside = [left < x < right and top < y < bottom for x, y in maze["cells"]]
        assert sum(inside[a] != inside[b] for a, b in maze["passages"]) == 1
    (assert_route_is_shortest if "braid" in more else assert_perfect)(maze)


@pytest.mark.parametrize("grid", LATTICES)
def test_holes_and_regions_work_on_every_grid(grid):
    assert_perfect(record(grid=grid, size=14, hole="8,8,3x3", region="3,4,4x3"))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"hole": "8,8,5x5"}, "reaches outside"),
        ({"hole": "0,4,10x1"}, "into pieces"),
        ({"region": ["1,1,3x3", "2,2,3x3"]}, "overlaps"),
        ({"region": "0,4,10x2"}, "one piece"),
        ({"weave": 0.5, "grid": "hex"}, "Use --grid square"),
        ({"level": 3, "ends": "none"}, "no level"),
    ],
)
def test_what_cannot_work_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        record(size=10, **options)
