import statistics
from itertools import pairwise

import numpy as np
import pytest
from scipy.stats import spearmanr

from mazeprint.mazes.grids import LATTICES
from tests.support.making import assert_perfect, document, links_of, record, result_and_mazes
from tests.support.sweeps import case, sweep
from tests.support.walker import PEOPLE, decoy_places, effort


def scores(mazes):
    return [maze["score"] for maze in mazes]


@pytest.mark.sweep
def test_a_hundred_mazes_climb_without_a_stumble():
    mazes = document(count=100, level="1-10")
    assert scores(mazes) == sorted(scores(mazes))
    assert all(9 <= [maze["level"] for maze in mazes].count(level) <= 11 for level in range(1, 11))
    efforts = [effort(maze, walks=8) for maze in mazes]
    assert spearmanr(efforts, range(100))[0] >= 0.98
    assert sum(after < 0.75 * before for before, after in pairwise(efforts)) <= 3
    assert len({tuple(np.round(np.divide(m["openings"][0], m["size"]), 1)) for m in mazes}) > 15


@pytest.mark.sweep
def test_level_10_at_a_fixed_size_is_far_harder_than_a_plain_maze():
    plain, graded = (
        statistics.median(effort(record(size="20x26", seed=seed, **more)) for seed in range(9))
        for more in ({}, {"level": 10})
    )
    assert graded >= 1.4 * plain


@pytest.mark.parametrize(
    "kind",
    sweep(
        [
            *({"grid": grid} for grid in LATTICES),
            {"algorithm": "prim"},
            {"weave": 0.5},
            {"braid": 0.3},
        ],
        quick=[{"grid": "square"}, {"braid": 0.3}],
    ),
    ids=str,
)
def test_the_score_agrees_with_a_walking_solver_on_ungraded_mazes(kind):
    mazes = [record(size=4 + seed // 2, seed=seed, **kind) for seed in range(30)]
    efforts = [effort(maze, PEOPLE["typical"], 30) for maze in mazes]
    assert spearmanr(efforts, scores(mazes))[0] > 0.93
    assert 0.75 < statistics.median(np.divide(efforts, scores(mazes))) < 1.3


@pytest.mark.parametrize("grid", LATTICES)
@pytest.mark.parametrize("level", [1, 4, 7, 10])
def test_a_level_is_met_on_every_grid(grid, level):
    maze = record(level=level, grid=grid)
    assert maze["level"] == level
    assert_perfect(maze)


@pytest.mark.parametrize(
    ("name", "level"), [("easy", 2), ("Medium", 5), ("hard", 7), ("expert", 9)]
)
def test_levels_have_names(name, level):
    assert record(level=name)["level"] == level


@pytest.mark.parametrize(("rounds", "level"), [case(6, "3-7", quick=False), (2, "4-6")])
def test_the_score_never_falls_when_grids_and_shapes_take_turns(rounds, level):
    mazes = document(
        count=len(LATTICES) * rounds,
        level=level,
        grid=list(LATTICES),
        shape=["none", "heart", "none"],
    )
    assert scores(mazes) == sorted(scores(mazes))
    assert [maze["grid"] for maze in mazes] == list(LATTICES) * rounds


def test_a_ramp_for_the_whole_book_runs_across_its_sections(tmp_path):
    (tmp_path / "b.toml").write_text('level = "1-4"\n' + "[[section]]\ncount = 4\n" * 2)
    assert [maze["level"] for maze in document(file="b.toml")] == [1, 1, 2, 2, 3, 3, 4, 4]


@pytest.mark.sweep
def test_graded_mazes_are_no_duds():
    for maze in document(count=15, level="4-8"):
        places = decoy_places(maze, depth=4)
        assert {int(3 * place) for place in places} == {0, 1, 2}
        route = np.array(maze["cells"])[maze["route"]]
        assert (np.ptp(route, axis=0) + 1 >= 0.7 * np.array(maze["size"])).all()
        assert np.mean(((route < 1) | (route > np.array(maze["size"]) - 1)).any(axis=1)) < 0.4


def test_a_graded_braid_keeps_its_dead_ends_open():
    assert all(len(linked) > 1 for linked in links_of(record(level=5, braid=1)))


def test_level_1_is_small_with_corridors_for_a_small_hand():
    for maze in document(count=4, level=1, per_page=4):
        x0, _, x1, _ = maze["puzzle"]["box"]
        assert len(maze["cells"]) <= 36
        assert (x1 - x0) / maze["size"][0] * 25.4 / 72 >= 13


@pytest.mark.parametrize("limit", [{"corridor": "14mm"}, case({"size": "10x12"}, quick=False)])
def test_limits_hold_and_the_shortfall_is_said_once(limit):
    result, mazes = result_and_mazes(count=10, level="2-9", **limit)
    assert scores(mazes) == sorted(scores(mazes))
    assert 3 < mazes[-1]["level"] < 7
    for maze in mazes:
        x0, _, x1, _ = maze["puzzle"]["box"]
        assert (x1 - x0) / maze["size"][0] * 25.4 / 72 >= 14
        assert "size" not in limit or maze["size"] == [10, 12]
    assert sum("out of reach" in note for note in result.notes) == 1


def test_swapping_the_ends_leaves_the_score(cli, tmp_path):
    rows = ["#S# # # # #", "# # # # # #", "# # # # # #", "# # # # # #", "# # # # # #"]
    maze = "\n".join(["#" * 11, *rows, "#        E#", "#" * 11])
    (tmp_path / "a.txt").write_text(maze)
    (tmp_path / "b.txt").write_text(maze.translate(str.maketrans("SE", "ES")))
    one, other = (cli(f"solve {name}.txt").err for name in "ab")
    assert one.split(":")[0] == other.split(":")[0]
