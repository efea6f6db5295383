"""The proof of a drawing: it catches broken ink, and what it passes is right when rendered."""

import random
from itertools import count

import numpy as np
import pytest
import shapely
from scipy import ndimage

import mazeprint
from mazeprint.drawing.marks import BLACK, Shape
from mazeprint.drawing.outlines import inner_walls
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.plans.choosing import plans_for
from mazeprint.drawing.plans.plan import Plan
from mazeprint.drawing.proof import Fault, Ink, Layout, answer_faults, maze_faults
from mazeprint.geometry import Path
from mazeprint.mazes.graph import links_from
from mazeprint.mazes.ground import ground_of
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import made_from
from mazeprint.mazes.recipe import Recipe
from mazeprint.readers.options.values import Origin
from mazeprint.readers.topics.topic import shipped_topics, topic
from tests.support.corridors import MM, Corridors, assert_clear_answer, sealed_rooms
from tests.support.ink import EIGHT, dark, every, pieces, pixels, red
from tests.support.making import document
from tests.support.sweeps import sweep

LOCOMOTIVE = "G6S8P-5XDZ7-2Z4RB-7N2KJH"  # a wall once ran across its way in

#  +--+--+--+
#  |0  1  2 |
#  +--+--+  +
#  |3  4  5 |
#  +--+--+--+
PASSAGES = [(0, 1), (1, 2), (2, 5), (3, 4), (4, 5)]
BORDER, WALL = "(0 0, 3 0, 3 2, 0 2, 0 0)", "(0 1, 2 1)"


def sorts_in(*walls, scenery="POLYGON EMPTY", passages=PASSAGES, corridor=0.85):
    grid = ground_of(Recipe(size=(3, 2))).grid
    spots = [grid.centre(cell) for cell in range(6)]
    doors = {(a, b): tuple(np.add(spots[a], spots[b]) / 2) for a, b in passages}
    lines = shapely.from_wkt(f"MULTILINESTRING({', '.join(walls)})")
    ink = Ink(lines.buffer(0.05), shapely.from_wkt(scenery).buffer(0.05))
    maze = Maze(grid, links_from(6, passages))
    return {fault.sort for fault in maze_faults(ink, maze, Layout(spots, doors, []), corridor)}


@pytest.mark.parametrize(
    ("walls", "sorts"),
    [
        ([BORDER, WALL], set()),
        ([BORDER, "(0 1, 3 1)"], {"closed door"}),
        ([BORDER, "(0 1, 2.1 1)"], {"narrow door"}),
        ([BORDER, "(0 1, 2.7 1)"], {"narrow door"}),
        ([BORDER, "(0.15 1, 2 1)"], {"leak"}),
        ([BORDER, "(0 1, 0.9 1)"], {"leak"}),
        ([BORDER, "(0 1, 2 1, 2 2)"], {"closed door"}),
        (["(0.15 0, 3 0, 3 2, 0 2, 0 0)", WALL], {"open border"}),
    ],
)
def test_each_sort_of_broken_wall_is_named(walls, sorts):
    assert sorts_in(*walls) == sorts


def test_a_loop_may_have_one_free_wall_and_no_more():
    loop = {"passages": [*PASSAGES, (0, 3)]}
    assert sorts_in(BORDER, "(1 1, 2 1)", **loop) == set()
    assert sorts_in(BORDER, "(1 1, 1.4 1)", "(1.6 1, 2 1)", **loop) == {"leak"}
    assert sorts_in(BORDER, WALL, **loop) == {"closed door"}


def test_scenery_may_stand_free_but_not_in_the_way():
    assert sorts_in(BORDER, WALL, scenery="POINT(2.8 0.2)") == set()
    assert sorts_in(BORDER, WALL, scenery="POINT(2.8 1)") == {"narrow door"}
    assert sorts_in(BORDER, WALL, scenery="LINESTRING(2 1, 3 1)") == {"closed door"}


def test_an_answer_is_measured_with_its_width_and_that_of_the_lines():
    ink, line = Ink(shapely.box(0, 0, 5, 0.1)), Path().polyline([(0, 4), (50, 4)])
    for width, spread, touches in ((5, 0, False), (6.2, 0, True), (5, 0.06, True)):
        answer = [Shape(line, None, BLACK, width)]
        assert any(answer_faults(ink._replace(spread=spread), answer, 10, 0)) == touches


@pytest.mark.parametrize(
    ("grid", "paths"),
    sweep(every(["square", "hex", "organic"], [False, True]), quick=[("square", True)]),
)
def test_a_fitted_drawing_fails_as_a_maze_with_one_more_wall(grid, paths):
    made = made_from(Recipe(1, (8, 8), grid, shape="heart"))
    maze = made.maze
    plan = next(plans_for(maze, Pen(paths=paths), made.stencil, False))
    assert not any(plan.faults(0.05, 0.9 * plan.gap - 0.05))
    assert any(plan.faults(0.05, 1.5))
    spots = [plan.spot(cell) for cell in range(maze.grid.count)]
    doors = {passage: plan.door(*passage) for passage in maze.passages()}
    rim = {gate.cell for gate in maze.grid.border}
    inner = [(a, b) for a, b in doors if rim.isdisjoint((a, b))]
    assert inner
    for a, b in inner[:4]:
        # The ink of the maze, held against a maze that lacks this passage.
        rest = {passage: door for passage, door in doors.items() if passage != (a, b)}
        other = Maze(maze.grid, links_from(maze.grid.count, rest), maze.ends)
        assert any(maze_faults(plan.ink, other, Layout(spots, rest, plan.mouths)))


def answer_of(**options):
    mazeprint.maze(answer=True, markers="none", output="m.pdf", **options)
    return pixels("m.pdf", scale=2)


@pytest.mark.parametrize("crossing_costs", [None, 0])
def test_no_wall_crosses_the_locomotives_way_in_even_if_one_is_laid_there(
    crossing_costs, monkeypatch
):
    if crossing_costs is not None:
        monkeypatch.setattr(inner_walls, "_ACROSS_THE_WAY", crossing_costs)
    answer = answer_of(code=LOCOMOTIVE)
    assert_clear_answer(answer)
    assert pieces(dark(answer)) == 2


def fail_first(plans, monkeypatch):
    tried, faults, failed = count(), Plan.faults, {}

    def failing(plan, *arguments):
        if plan not in failed:
            failed[plan] = next(tried) < plans
        return [Fault("leak", (0, 0))] if failed[plan] else faults(plan, *arguments)

    monkeypatch.setattr(Plan, "faults", failing)


@pytest.mark.parametrize(
    ("grid", "draw", "failures"),
    sweep(
        [
            *every(["organic"], ["walls", "paths"], [2, 4, 5]),
            *every(["square"], ["walls"], [4, 6, 7]),
            *every(["square"], ["paths"], [4, 5]),
        ],
        quick=[("square", "paths", 5)],
    ),
)
def test_each_plainer_drawing_is_the_same_maze_and_a_right_one(grid, draw, failures, monkeypatch):
    options = {"grid": grid, "draw": draw, "shape": "heart", "size": 8, "seed": 2}
    first = answer_of(**options)
    fail_first(failures, monkeypatch)
    plainer = answer_of(**options)
    assert first.shape != plainer.shape or (first != plainer).any()
    assert_clear_answer(plainer)
    if draw == "walls":  # roads have a sealed ground between them
        assert (pieces(dark(plainer)), sealed_rooms(plainer)) == (2, 0)


def test_a_maze_that_no_plan_can_draw_is_refused(monkeypatch):
    fail_first(99, monkeypatch)
    with pytest.raises(mazeprint.InputError, match=r"cannot be drawn.*--grid"):
        answer_of(grid="organic", size=3, seed=1)


def test_an_answer_that_ends_on_a_roads_bend_keeps_to_the_road():
    assert_clear_answer(answer_of(code="BG3N3-W1DQS-8Z5M3T", draw="paths"))


def topic_sample(number):
    outlines = {shape for name in shipped_topics() for shape in topic(name, Origin()).outlines}
    grids = ["organic", "square", "hex", "organic", "triangle", "octagon", "cairo", "rhombus"]
    shape = random.Random(number).choice(sorted(outlines))
    return {"shape": shape, "grid": grids[number % 8], "seed": number, "markers": "none"}


@pytest.mark.parametrize("number", sweep(range(12), quick=[]))
def test_a_topics_outline_keeps_its_corridor_and_its_small_key_touches_nothing(number):
    options = {"draw": "paths" if number % 3 == 2 else "walls", "corridor": "8mm", "size": 9}
    maze = document(count=1, answers_per_page=9, **topic_sample(number), **options)[0]
    assert Corridors("out.pdf", maze).unreached(8 * MM) == []
    page = pixels("out.pdf", maze["answer"]["page"], scale=3)
    key = page[: len(page) // 3 + 60, : page.shape[1] // 2]  # the first of nine places
    walls = (np.ptp(key, axis=2) < 12) & (key[..., 0] < 170)  # they may be faded
    assert pieces(red(key)) == 1
    assert not (ndimage.binary_dilation(red(key), EIGHT) & walls).any()
