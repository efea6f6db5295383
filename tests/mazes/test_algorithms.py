import statistics
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import chisquare

from mazeprint import InputError
from mazeprint.mazes.algorithms import ALGORITHMS, NEED_RECTANGLE
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.making import make
from mazeprint.mazes.recipe import Recipe
from tests.support.ink import every
from tests.support.making import DATA, assert_perfect, record

ANYWHERE = [name for name in ALGORITHMS if name not in NEED_RECTANGLE]


@pytest.mark.parametrize("sample", sorted((DATA / "textbook").iterdir()), ids=lambda p: p.stem)
def test_the_backtracker_agrees_with_the_textbook(cli, sample):
    size, _, seed = sample.stem.split("-")
    made = cli(f"maze --size {size} --seed {seed} --ends none --format txt -o -")
    assert made.out == sample.read_text("utf-8")


@pytest.mark.sweep
@given(
    st.sampled_from(list(ALGORITHMS)), st.integers(1, 9), st.integers(1, 9), st.integers(0, 2**70)
)
def test_square_mazes_are_perfect_down_to_one_cell(algorithm, columns, rows, seed):
    maze = record(algorithm=algorithm, size=(columns, rows), seed=seed)
    assert len(maze["cells"]) == columns * rows
    assert_perfect(maze)


@pytest.mark.parametrize(
    ("grid", "algorithm", "shape"), every(LATTICES, ANYWHERE, ["none", "star", "text:i"])
)
def test_each_algorithm_is_perfect_on_each_grid_and_outline(grid, algorithm, shape):
    assert_perfect(record(grid=grid, algorithm=algorithm, shape=shape, size=16))


def dead_ends(**recipe):
    mazes = (make(Recipe(seed=seed, **recipe)) for seed in range(40))
    return statistics.mean(sum(len(linked) == 1 for linked in maze.links) for maze in mazes)


@pytest.mark.parametrize(
    ("algorithm", "published"),
    [("backtracker", 42), ("hunt-and-kill", 39), ("wilson", 116), ("kruskal", 120)],
)
def test_dead_ends_at_20x20_match_published_figures(algorithm, published):
    assert dead_ends(algorithm=algorithm) == pytest.approx(published, rel=0.06)


def test_the_growing_tree_slides_from_winding_to_bushy():
    counts = [dead_ends(algorithm="growing-tree", branching=b) for b in (0, 300, 1000)]
    assert counts[0] == pytest.approx(42, rel=0.08)
    assert counts[0] + 20 < counts[1] < counts[2] - 10


@pytest.mark.sweep
def test_wilson_is_uniform_over_all_192_mazes_of_3x3():
    recipes = (Recipe(seed, (3, 3), algorithm="wilson", ends="none") for seed in range(9600))
    seen = Counter(tuple(make(recipe).passages()) for recipe in recipes)
    assert len(seen) == 192
    assert chisquare(list(seen.values())).pvalue > 0.01


def test_breadth_first_has_no_long_road_and_is_not_stripes():
    mazes = [record(algorithm="breadth-first", size=20, seed=seed) for seed in range(8)]
    assert max(maze["route_length"] for maze in mazes) < 70
    assert min(maze["dead_ends"] for maze in mazes) > 90
    assert min(maze["turns"] for maze in mazes) > 10


@pytest.mark.parametrize("algorithm", NEED_RECTANGLE)
@pytest.mark.parametrize("more", [{"grid": "hex"}, {"shape": "heart"}, {"hole": "2,2,2x2"}])
def test_a_combination_that_cannot_work_names_those_that_can(algorithm, more):
    with pytest.raises(InputError, match=r"rectangle.*Use backtracker, .*wilson"):
        record(algorithm=algorithm, size=12, **more)
