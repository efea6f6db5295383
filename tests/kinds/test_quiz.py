"""A quiz's self-check is true and guessing is hopeless, judged from its JSON and its page."""

import re
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest

import mazeprint
from mazeprint.errors import InputError
from mazeprint.pages.words import LANGUAGES, WORDS
from tests.support import ink
from tests.support.guessers import GUARDED, Quiz, multiple_of_the_table
from tests.support.making import document, record, result_and_mazes
from tests.support.rules import result_of
from tests.support.sweeps import sweep

OLD_CODE = "44Z45-9DT8W-08B3"
OWN = {f"Card {n}": f"{'abcdefgh'[n % 8] * (1 + n % 2)}{'stuvx'[n % 5]}" for n in range(40)}
QUIZ = {"puzzle": "quiz", "table": 7}
ONE_LONG = [*list(OWN.items())[:20], ("Teacher", "professeur(masculin/féminin)/professeure")]
WORDY = [
    (
        f"Which of these did the class find on day {n} of its long walk by the river?",
        *(f"a heron that stood quite still on stepping stone {n}{more}" for more in (4, 1, 8)),
    )
    for n in range(10, 30)
]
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


def test_a_grid_too_small_to_be_fair_is_refused():
    with pytest.raises(InputError, match="at least 15 cells"):
        record(puzzle="quiz", sums="add", size="3x3")


@pytest.mark.parametrize(
    ("size", "fair"),
    sweep([("3x4", "3x5"), ("7x2", "7x3"), ("2x8", "3x8")], quick=[("3x4", "3x5")]),
)
def test_a_size_that_release_2_took_grows_to_a_fair_one_with_a_note(size, fair):
    result, (maze,) = result_and_mazes(mazeprint.worksheet, **QUIZ, size=size, count=1)
    assert "{}x{}".format(*maze["size"]) == fair
    assert any(size in note and fair in note for note in result.notes)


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


def wordy_table():
    return write_table(WORDY, "Question,Answer,Wrong,Wrong")


def squeezed(text):
    return "".join(text.split())


def printed_letters(maze):
    """The list's letter for each of the JSON's ways. Boxes are numbered in reading order."""
    text, letters = squeezed(ink.page_texts("out.pdf")[maze["puzzle"]["page"] - 1]), {}
    for number, box in enumerate(maze["questions"], 1):
        text = text.split(f"{number}{squeezed(box['text'])}", 1)[1]
        for choice in box["choices"]:
            letters[box["cell"], choice["to"]] = text[text.index(squeezed(choice["text"])) - 1]
    return letters


def letters_on_arrows(maze):
    """Each lone letter among the boxes, by its way. The rest of the page is not looked at."""
    (columns, rows), count = maze["size"], len(maze["questions"])
    x0, y0, x1, y1 = maze["puzzle"]["box"]
    inside = ink.letters("out.pdf", 1)
    inside = [c for c in inside if x0 <= c.box[0] < x1 and y0 <= c.box[1] < y1]
    numbers = "".join(str(number) for number in range(1, count + 1))
    first = "".join(c.text for c in inside).index(numbers)
    middles = [np.reshape(c.box, (2, 2)).mean(axis=0) for c in inside[first:]]
    across, down = middles[1] - middles[0], middles[columns] - middles[0]
    spots = [middles[0] + b % columns * across + b // columns * down for b in range(columns * rows)]
    ways = [(box["cell"], c["to"]) for box in maze["questions"] for c in box["choices"]]

    def place(box, to):  # of two arrows side by side, each keeps left
        twinned = (to, box) in ways and abs(box - to) == 1
        return (spots[box] + spots[to]) / 2 + twinned * (box - to) * down / 8

    on_arrows = list(zip(inside[first:], middles, strict=True))[len(numbers) :][: len(ways)]
    return {
        min(ways, key=lambda way: np.linalg.norm(place(*way) - middle)): letter.text
        for letter, middle in on_arrows
    }


@pytest.mark.parametrize(
    "more",
    sweep([{"paper": "letter"}, {"paper": "a4"}, {"landscape": True}], quick=[{"paper": "a4"}]),
)
def test_long_questions_are_listed_and_their_letters_match_the_arrows_and_the_key(more):
    (maze,) = document(mazeprint.worksheet, questions=wordy_table(), count=1, **more)
    letters = printed_letters(maze)
    assert letters_on_arrows(maze) == letters
    assert min(type_sizes(maze, "puzzle")) >= 10
    assert min(type_sizes(maze, "answer")) >= 8
    sheet, key = map(squeezed, ink.page_texts("out.pdf"))
    assert squeezed(WORDS["quiz_listed"][0]) in sheet
    quiz = assert_fair(maze, {text: right for text, right, *_ in WORDY}.get, guessers=())
    steps = list(pairwise(maze["route"]))
    assert "".join(f"{a + 1}{letters[a, b]}{squeezed(quiz.right[a])}" for a, b in steps) in key
    assert len({letters[step] for step in steps}) > 1
    assert record(code=maze["code"], questions="own.csv")["questions"] == maze["questions"]


def test_one_long_answer_lists_only_the_boxes_that_offer_it():
    (maze,) = document(mazeprint.worksheet, questions=write_table(ONE_LONG), count=1)
    sheet, long = squeezed(ink.page_texts("out.pdf")[0]), ONE_LONG[-1][1]
    offering = [box for box in maze["questions"] if long in (c["text"] for c in box["choices"])]
    assert squeezed(WORDS["quiz_some_listed"][0]) in sheet
    assert len(re.findall(f"[ABC]{re.escape(long)}", sheet)) == len(offering) > 0
    assert min(type_sizes(maze, "puzzle")) >= 10


@pytest.mark.sweep
@pytest.mark.parametrize(("language", "paper"), [("en", "a4"), ("de", "a4"), ("ru", None)])
def test_one_quiz_alone_has_the_rule_for_its_list(language, paper):
    more = {"paper": paper} if paper else {"size": "4x5"}
    mazeprint.maze(questions=wordy_table(), language=language, seed=1, output="out.pdf", **more)
    rule = WORDS["quiz_listed"][LANGUAGES.index(language)]
    assert squeezed(rule) in squeezed(ink.page_texts("out.pdf")[0])


@pytest.mark.sweep
@pytest.mark.parametrize(
    "more", [{"paper": "6x9in", "style": "large-print"}, {"paper": "a5", "per_page": 2}], ids=str
)
def test_smaller_type_comes_with_a_note(more):
    result, (maze,) = result_and_mazes(questions=write_table(ONE_LONG), count=1, **more)
    usual = 16 if "style" in more else 10
    smallest = min(type_sizes(maze, "puzzle"))
    assert 7 <= smallest < usual
    assert any(f"under {usual} pt" in note for note in result.notes)


@pytest.mark.sweep
def test_a_large_print_key_has_room_for_its_boxes():
    mazes = document(**QUIZ, style="large-print", level=1, count=4)
    key = ink.page_texts("out.pdf")[mazes[0]["answer"]["page"] - 1]
    assert key.count("×") >= len(mazes[0]["questions"])


def test_a_lesson_maze_of_one_table_points_to_quizzes():
    (note,) = mazeprint.maze(table=7, seed=1, output="maze.json").notes
    assert "--puzzle quiz" in note
    assert mazeprint.maze(sums="add", seed=1, output="maze.json").notes == ()
