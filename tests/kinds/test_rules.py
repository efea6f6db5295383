"""Each kind keeps its promises, as judged by a solver that knows only the printed rule."""

import math
import random
from itertools import pairwise

import pytest
from scipy import stats

import mazeprint
from tests.support import rules
from tests.support.ink import every
from tests.support.making import assert_perfect, document, record, steps_from
from tests.support.sweeps import sweep

LEVELS = 1, 2, 4, 6, 8, 10
PLACES = [
    {"grid": "hex"},
    {"grid": "polar", "ends": "center"},
    {"grid": "organic", "shape": "picture:fish"},
    {"grid": "triangle"},
    {"grid": "octagon"},
    {"grid": "cairo", "algorithm": "kruskal"},
    {"grid": "rhombus"},
    {"size": "14x14", "hole": "4,4,3x3", "start": "left", "goal": "9,9"},
]


def assert_collect(maze):
    ways = rules.ways_out(maze)
    assert [way for way in ways if set(maze["items"]) <= set(way)] == [maze["route"]]
    assert len(ways) >= 3
    assert len(maze["route"]) > min(map(len, ways))
    assert len(set(maze["items"]) - {maze["start"], maze["goal"]}) >= 3


def assert_keys(maze):
    assert rules.walk_with_keys(maze) == maze["route"]
    assert len(maze["passages"]) == len(maze["cells"]) - 1
    for lock in maze["locks"]:
        assert lock["door"] in maze["passages"]
        assert rules.walk_with_keys(maze, missing=lock["key"]) is None
    assert len(set(maze["route"])) < len(maze["route"]), "it doubles back"


def assert_board(maze):
    moves, start, goal, route = rules.board_moves(maze), maze["start"], maze["goal"], maze["route"]
    assert maze["passages"] == []
    assert rules.shortest_ways(start, moves.__getitem__, goal.__eq__) == (route, 1)
    assert [square for square, targets in enumerate(moves) if not targets] == [goal]
    for one, other in pairwise(route):  # and there is no longer way either
        cut = [[t for t in to if (at, t) != (one, other)] for at, to in enumerate(moves)]
        assert not any(goal in cut[square] for square in rules.reached(cut, start, goal))
    ahead = rules.reached(moves, start, goal)
    assert len(rules.reached(rules.backward(moves), goal, start)) >= len(ahead)
    assert len(ahead) >= 1.4 * len(route), "false trails"


def assert_quiz(maze, answer=rules.result_of):
    route, boxes = maze["route"], {box["cell"]: box for box in maze["questions"]}
    assert rules.quiz_route(maze, answer) == route
    assert set(boxes) == set(range(len(maze["cells"]))) - {maze["goal"]}
    for box in boxes.values():
        assert [choice["text"] for choice in box["choices"]].count(answer(box["text"])) == 1
    ways = [
        [c["to"] for c in boxes[box]["choices"] if c["to"] not in route[:at]]
        for at, box in enumerate(route[:-1])
    ]
    for box in map(boxes.get, route[:-1]):
        assert len({choice["text"] for choice in box["choices"]}) == len(box["choices"])
    assert math.prod(map(len, ways)) > 500, "even for one who never goes back"


CHECKS = {
    "collect": assert_collect,
    "keys": assert_keys,
    "arrows": assert_board,
    "jumps": assert_board,
    "quiz": assert_quiz,
}


def options(kind):
    return {"puzzle": kind} | ({"sums": "multiply"} if kind == "quiz" else {})


@pytest.mark.parametrize(
    ("kind", "level", "seed"),
    sweep(every(CHECKS, LEVELS, (1, 2, 3)), quick=every(CHECKS, (1, 4), (1,))),
)
def test_the_key_is_the_only_answer_by_the_rule(kind, level, seed):
    maze = record(**options(kind), level=level, seed=seed)
    assert (maze["kind"], maze["level"]) == (kind, level)
    CHECKS[kind](maze)
    assert record(code=maze["code"]) == maze


@pytest.mark.parametrize(
    ("kind", "place"),
    sweep(every(("collect", "keys"), PLACES), quick=[("collect", PLACES[0]), ("keys", PLACES[-1])]),
    ids=str,
)
def test_collect_and_keys_take_any_grid_and_outline(kind, place):
    maze = record(puzzle=kind, level=4, **place)
    assert maze["grid"] == place.get("grid", "square")
    CHECKS[kind](maze)


@pytest.mark.parametrize("kind", CHECKS)
def test_a_size_needs_no_level(kind):
    maze = record(**options(kind), size="5x6")
    assert maze["size"] == [5, 6]
    CHECKS[kind](maze)


def test_at_higher_levels_each_key_lies_behind_the_door_before_it():
    maze = record(puzzle="keys", level=6)
    assert len(maze["locks"]) == 3
    for before, lock in pairwise(maze["locks"]):
        shut = maze | {"passages": [each for each in maze["passages"] if each != before["door"]]}
        assert math.isinf(steps_from(shut, maze["start"])[lock["key"]])


@pytest.mark.parametrize(
    ("level", "count"), sweep([(3, 6), (3, 40), (4, 20), (6, 10)], quick=[(3, 6)])
)
def test_from_level_3_going_to_the_nearest_treasure_fails(level, count):
    mazes, dice = document(puzzle="collect", level=level, count=count), random.Random(1)
    for maze in mazes:
        assert maze["level"] == level
        assert_collect(maze)
        assert not rules.nearest_first(maze, dice)
    assert sum(rules.nearest_first(maze, dice, by_eye=True) for maze in mazes) <= count / 2


def test_an_old_code_for_too_easy_a_hunt_gives_it_with_a_note():
    (note,) = mazeprint.maze(code="QK6B2-6S7Z6-V1", output="maze.json").notes
    assert "nearest treasure" in note
    assert rules.nearest_first(record(code="QK6B2-6S7Z6-V1"), random.Random(1))


@pytest.mark.sweep
@pytest.mark.parametrize(
    "more",
    [
        {"size": "30x4", "ends": "downward", "level": 3},
        {"shape": "text:Oliver", "ends": "downward", "level": 4},
        {"size": 16, "level": 1},
    ],
    ids=str,
)
def test_a_keys_level_is_earned_by_the_walk(more):
    maze = record(puzzle="keys", **more)
    assert_keys(maze)
    least_walks = 7, 11, 17, 27, 43, 67, 105
    assert len(maze["route"]) >= max(least_walks[maze["level"] - 1], len(maze["cells"]) / 6)
    assert record(code=maze["code"]) == maze


@pytest.mark.sweep
def test_a_ramp_of_keys_in_a_word_replaces_only_its_trivial_puzzle():
    first, second = document(
        mazeprint.worksheet, puzzle="keys", age="8-12", grid="square", shape="text:Oliver",
        paper="a4", count=2, seed=287,
    )  # fmt: skip
    assert len(first["route"]) > 30
    assert second["code"] == "Q15BD-QGQ47-TH9B1-9PTTQ-13SPT-91"


@pytest.mark.sweep
@pytest.mark.parametrize("kind", CHECKS)
def test_a_section_climbs_for_a_solver_by_trial_and_error(kind):
    mazes = document(**options(kind), count=20, level="1-7")
    scores = [maze["score"] for maze in mazes]
    assert scores == sorted(scores)
    assert stats.spearmanr(range(20), [rules.effort(maze, 6) for maze in mazes])[0] > 0.9


@pytest.mark.parametrize(
    ("kind", "carrying"), every(("add", "subtract", "multiply", "divide"), (True, False))
)
def test_sums_carry_or_do_not_as_asked(kind, carrying):
    maze = record(puzzle="quiz", sums=kind, carrying=carrying, level=1)
    assert_quiz(maze)
    for box in maze["questions"]:
        left, right = box["text"].replace("×", "+").replace("−", "+").replace("÷", "+").split("+")
        if kind in ("add", "subtract"):
            digits = [(int(x), int(y)) for x, y in zip(left[::-1], right[::-1], strict=False)]
            carries = any(x + y > 9 if kind == "add" else x < y for x, y in digits)
        elif kind == "multiply":
            carries = int(left[-1]) * int(right) > 9
        else:
            carries = any(int(digit) % int(right) for digit in left[:-1])
        assert carries == carrying, box["text"]


def test_a_lesson_takes_carrying_too_and_its_code_keeps_it():
    maze = record(sums="add", carrying=True)
    sums = [text.split("+") for text in maze["labels"].values() if "+" in text]
    assert all(int(a[-1]) + int(b[-1]) > 9 or int(a) + int(b) > 99 for a, b in sums)
    assert sums
    assert record(code=maze["code"]) == maze


def test_wrong_answers_are_near_the_right_one():
    maze = record(puzzle="quiz", sums="add", numbers="10-99", level=5)
    misses = [
        abs(int(choice["text"]) - int(rules.result_of(box["text"])))
        for box in maze["questions"]
        for choice in box["choices"]
    ]
    assert sum(miss <= 30 for miss in misses) > 0.85 * len(misses)


@pytest.mark.parametrize(
    ("start", "goal", "more"),
    [
        ("left", "right", {}),
        ("bottom", "top", {"level": 4}),
        ("3,2", "bottom", {"size": 8, "weave": 1}),
        ("top", "4,4", {"size": 9, "level": 3}),
        ("0,0", "5,5", {"size": 9, "spell": "cat"}),
        ("right", None, {"grid": "hex", "size": 9}),
        (None, "left", {"grid": "polar", "size": 5}),
        ("2,2", "0,4", {"puzzle": "jumps", "size": 6}),
    ],
    ids=str,
)
def test_start_and_goal_place_the_ends(start, goal, more):
    maze = record(start=start, goal=goal, **more)
    xs, ys = zip(*maze["cells"], strict=True)
    for where, (x, y) in (
        (start, maze["cells"][maze["start"]]),
        (goal, maze["cells"][maze["goal"]]),
    ):
        off = {"left": x - min(xs), "right": max(xs) - x, "top": y - min(ys), "bottom": max(ys) - y}
        if where in off:
            assert off[where] < (1.5 if maze["grid"] == "polar" else 0.6)
        elif where:
            assert f"{int(x)},{int(y)}" == where
    if maze["kind"] == "maze":
        assert_perfect(maze)
    assert record(code=maze["code"]) == maze
