"""A quiz's self-check is true and guessing is hopeless, judged from its JSON and its page."""

from itertools import pairwise
from pathlib import Path

import pytest

import mazeprint
from mazeprint.errors import InputError
from mazeprint.pages.words import WORDS
from tests.support import ink
from tests.support.guessers import GUARDED, Quiz, multiple_of_the_table
from tests.support.making import document, record, result_and_mazes
from tests.support.rules import result_of
from tests.support.sweeps import sweep

OLD_CODE = "44Z45-9DT8W-08B3"
OWN = {f"Card {n}": f"{'abcdefgh'[n % 8] * (1 + n % 2)}{'stuvx'[n % 5]}" for n in range(40)}
ASKING = {
    "table": {"table": 7},
    "add": {"sums": "add"},
    "borrow": {"sums": "subtract", "carrying": True},
    "divide": {"sums": "divide"},
    "own": {"questions": "own.csv"},
}


def write_table(rows, heading="Question,Answer"):
    Path("own.csv").write_text("\n".join([heading, *map(",".join, rows)]))
    return "own.csv"


def assert_fair(maze, answer=result_of, guessers=tuple(GUARDED)):
    quiz = Quiz(maze, answer)
    assert quiz.by_right_answers([quiz.start]) == maze["route"]
    assert not quiz.slips_that_reach_the_star()
    for at, box in enumerate(maze["route"][:-1]):  # nor does any number of slips
        passed = maze["route"][: at + 1]
        onward = [to for to in quiz.onward[box] if to not in passed]
        assert [to for to in onward if quiz.can_finish([*passed, to])] == [maze["route"][at + 1]]
    for box, choices in quiz.choices.items():
        assert len({choice["text"] for choice in choices}) == len(choices) > 1
        arriving = (c["text"] for own in quiz.choices.values() for c in own if c["to"] == box)
        assert quiz.right[box] not in arriving
    assert [name for name in guessers if quiz.chance(GUARDED[name]) >= 1 / 500] == []
    return quiz


def type_sizes(maze, which):
    page, (x0, y0, x1, y1) = maze[which]["page"], maze[which]["box"]
    letters = ink.letters("out.pdf", page)
    return [c.size for c in letters if x0 <= c.box[0] < x1 and y0 <= c.box[1] < y1]


@pytest.mark.parametrize(
    ("asking", "level"),
    sweep(ink.every(ASKING, range(1, 11)), quick=[("table", 1), ("borrow", 4), ("own", 6)]),
)
def test_only_right_answers_reach_the_star_and_no_habit_finds_them(asking, level):
    write_table(OWN.items())
    maze = record(puzzle="quiz", level=level, seed=level, **ASKING[asking])
    assert maze["level"] == level
    quiz = assert_fair(maze, OWN.get if asking == "own" else result_of)
    if asking == "table":
        assert quiz.chance(multiple_of_the_table) < 1 / 500


@pytest.mark.sweep
@pytest.mark.parametrize(
    "more",
    [
        {"size": "3x5"},
        {"size": "4x4"},
        {"size": "8x3"},
        {"size": "10x12"},
        {"ends": "center"},
        {"ends": "random"},
        {"start": "1,1", "goal": "2,1", "size": 5},
    ],
    ids=str,
)
def test_small_grids_and_other_ends_are_fair_too(more):
    reading = [name for name in GUARDED if "arrows" not in name and name != "straight on"]
    assert_fair(record(puzzle="quiz", sums="add", **more), guessers=reading)


@pytest.mark.parametrize(
    ("size", "message"),
    sweep([("3x4", "at least 15 cells"), ("2x8", "squarer")], quick=[("3x4", "at least 15 cells")]),
)
def test_a_grid_too_small_to_be_fair_is_refused(size, message):
    with pytest.raises(InputError, match=message):
        record(puzzle="quiz", sums="add", size=size)


@pytest.mark.sweep
def test_scores_and_routes_climb_through_all_levels():
    mazes = document(puzzle="quiz", table=6, count=40, level="1-10")
    assert [maze["level"] for maze in mazes] == sorted([*range(1, 11)] * 4)
    for easier, harder in pairwise(mazes):
        assert easier["score"] <= harder["score"]
        assert easier["route_length"] <= harder["route_length"]


def test_a_teacher_whose_right_answer_is_always_the_middle_one_gets_a_fair_quiz():
    rows = [(f"Card {n}", str(10 * n), str(10 * n - 1), str(10 * n + 1)) for n in range(1, 9)]
    maze = record(questions=write_table(rows, "Question,Answer,Wrong,Wrong"))
    assert_fair(maze, {text: right for text, right, *_ in rows}.get)


def test_other_questions_answers_are_offered_only_where_needed_and_then_noted():
    rows = [(f"Card {n}", f"right{n}", f"wrong{n}", f"amiss{n}") for n in range(10, 30)]
    table = write_table(rows, "Question,Answer,Wrong,Wrong")
    result, (maze,) = result_and_mazes(mazeprint.worksheet, questions=table, count=1)
    for box in maze["questions"]:
        assert {choice["text"][-2:] for choice in box["choices"]} == {box["text"][-2:]}
    assert not any("other questions" in note for note in result.notes)
    notes = mazeprint.maze(questions=write_table(OWN.items()), output="maze.json").notes
    assert any("other questions" in note for note in notes)


def test_an_old_code_is_noted_and_promises_no_self_check():
    assert Quiz(record(code=OLD_CODE)).slips_that_reach_the_star()
    (note,) = mazeprint.maze(code=OLD_CODE, output="maze.json").notes
    assert "can still reach the star" in note


@pytest.mark.parametrize("version", [2, 3])
def test_the_self_check_is_printed_only_where_it_is_true(version):
    Path("book.toml").write_text(f'version = {version}\npuzzle = "quiz"\nsums = "add"')
    result, _ = result_and_mazes(file="book.toml", count=1, level=1, how_to_play=True)
    text = " ".join(" ".join(ink.page_texts("out.pdf")).split())
    assert WORDS["rules_quiz"][0] in text
    assert text.count(WORDS["quiz_check"][0]) == (2 if version == 3 else 0)
    assert (WORDS["rules_quiz_star"][0] in text) == (version == 3)
    assert any("can still reach the star" in note for note in result.notes) == (version == 2)


def test_every_arrow_is_drawn_with_its_head_at_the_box_that_it_leads_to():
    (maze,) = document(mazeprint.worksheet, puzzle="quiz", table=7, count=1, level=1)
    (columns, rows), (x0, y0, x1, y1) = maze["size"], maze["puzzle"]["box"]
    page = ink.pixels("out.pdf", 1, 2).mean(axis=2)
    grid = page[len(page) - int(2 * y1) : len(page) - int(2 * y0), int(2 * x0) : int(2 * x1)]
    ways = {(box["cell"], c["to"]) for box in maze["questions"] for c in box["choices"]}
    upright = [(box, to) for box, to in ways if abs(box - to) == columns]
    assert len(upright) > 5
    edge = (grid[:, 30] < 60).nonzero()[0]  # the tops and bottoms of the first column's boxes
    sides = [y for before, y in pairwise([-99, *edge]) if y - before > 9]
    assert len(sides) == 2 * rows
    across = (grid[sides[0] + 20] < 60).nonzero()[0]
    lefts = [x for before, x in pairwise([-99, *across]) if x - before > 9]
    wide, pitch = lefts[1] - lefts[0], (grid.shape[1] - lefts[1] + lefts[0]) / (columns - 1)
    for box, to in upright:
        row, column = divmod(min(box, to), columns)
        middle = int(column * pitch + wide / 2)
        gap = grid[sides[2 * row + 1] + 6 : sides[2 * row + 2], middle - 30 : middle + 30]
        widths = (abs(gap - 148) < 12).sum(axis=1)
        upper, lower = widths[:36], widths[-36:]
        assert ((lower > 20).sum() > (upper > 20).sum()) == (to > box)


@pytest.mark.parametrize("level", sweep([1, 5, 10], quick=[5]))
def test_large_print_has_large_text_in_the_quiz_and_its_key(level):
    (maze,) = document(puzzle="quiz", sums="multiply", style="large-print", level=level, count=1)
    assert min(type_sizes(maze, "puzzle")) >= 16
    assert min(type_sizes(maze, "answer")) >= 12


def test_a_key_too_small_for_its_boxes_lists_the_answers():
    (maze,) = document(puzzle="quiz", sums="add", level=6, count=1, answers_per_page=9)
    quiz, words = Quiz(maze), ink.page_texts("out.pdf")[maze["answer"]["page"] - 1].split()
    listed = {number: text for number, text in pairwise(words) if number.endswith(")")}
    assert listed == {f"{n})": quiz.right[box] for n, box in enumerate(maze["route"][:-1], 1)}


@pytest.mark.parametrize("paper", sweep(["a5", "5x8in", "6x9in"], quick=["a5"]))
def test_the_example_beside_the_rules_shows_its_sums_on_small_paper(paper):
    more = {"how_to_play": True, "title_page": False, "style": "playful", "paper": paper}
    document(puzzle="quiz,maze", sums="add", count=2, level=1, **more)
    assert ink.page_texts("out.pdf")[0].count("+") == 2 * 5
