"""Each kind as it is printed."""

import math
from itertools import combinations
from pathlib import Path

import numpy as np
import pypdfium2
import pytest
from scipy import ndimage

import mazeprint
from mazeprint import InputError
from mazeprint.pages.words import LANGUAGES, WORDS
from tests.kinds.test_rules import CHECKS, assert_quiz, options
from tests.support import ink
from tests.support.making import document, record, result_and_mazes
from tests.support.sweeps import sweep

KINDS = [*CHECKS, "reveal"]
CAPITALS = {
    "France": "Paris", "España": "Madrid", "Россия": "Москва", "Ελλάδα": "Αθήνα",
    "مصر": "القاهرة", "ישראל": "ירושלים", "भारत": "नई दिल्ली", "Peru": "Lima", "Kenya": "Nairobi",
    "Which city is the capital of Australia?": "Canberra", "=1+1": "<b>", "Norway": "Oslo",
    "The capital of the Netherlands": "Amsterdam",
}  # fmt: skip


def write_questions(rows=CAPITALS):
    lines = (f"{question}\t{answer}" for question, answer in rows.items())
    Path("quiz.tsv").write_text("\n".join(["Question\tAnswer", *lines]), "utf-8")
    return "quiz.tsv"


def one_page(kind, **more):
    (maze,) = document(**options(kind), count=1, title_page=False, **{"level": 3} | more)
    return maze


def ink_at(printed, point, reach=0.25):
    x, y = (int(n * printed.scale) for n in point)
    y, reach = len(printed.image) - y, int(reach * printed.cell * printed.scale)
    return ink.dark(printed.image)[y - reach : y + reach, x - reach : x + reach]


@pytest.mark.parametrize(
    ("kind", "make"),
    sweep(
        ink.every(KINDS, (mazeprint.book, mazeprint.worksheet)),
        quick=[("keys", mazeprint.book), ("jumps", mazeprint.worksheet)],
    ),
)
def test_the_rule_and_the_code_are_on_the_page_in_black_and_the_key_follows(kind, make):
    (maze,) = document(make, **options(kind), count=1, level=2)
    page = maze["puzzle"]["page"]
    text = ink.page_texts("out.pdf")[page - 1]
    assert WORDS[kind][0] in text
    assert maze["code"] in text
    assert np.ptp(ink.pixels("out.pdf", page, 1), axis=2).max() < 8
    assert ink.red(ink.pixels("out.pdf", maze["answer"]["page"], 1)).any()


@pytest.mark.parametrize("kind", sweep(KINDS, quick=["quiz"]))
def test_a_bare_drawing_has_its_rule_and_is_the_same_in_svg(kind):
    for format in ("pdf", "svg"):
        mazeprint.batch(**options(kind), count=1, level=2, seed=1, format=format, output="set")
    assert WORDS[kind][0] in " ".join(ink.page_texts("set/maze-001.pdf")[0].split())
    for name in ("maze-001", "maze-001-answer"):
        pdf, svg = (ink.pixels(f"set/{name}.{format}", scale=2) for format in ("pdf", "svg"))
        rows, columns = np.minimum(pdf.shape, svg.shape)[:2]
        inked = [image[:rows, :columns].min(axis=2) for image in (pdf, svg)]
        for one, other in (inked, inked[::-1]):  # the two renderers round the page to other pixels
            assert not ((one < 100) & ~ndimage.binary_dilation(other < 200, iterations=4)).any()


def test_a_sheet_of_several_kinds_gives_each_its_own_rule_and_no_other():
    document(mazeprint.worksheet, puzzle="jumps,arrows", per_page=2, count=1, level=1)
    text = ink.page_texts("out.pdf")[0]
    assert [WORDS[key][0] in text for key in ("jumps", "arrows", "instructions")] == [
        True,
        True,
        False,
    ]


@pytest.mark.sweep
def test_the_stars_stand_on_the_items():
    maze = one_page("collect")
    printed = ink.Printed("out.pdf", maze)
    starred = [cell for cell, at in enumerate(printed.points) if ink_at(printed, at, 0.1).any()]
    assert starred == maze["items"]
    assert ink.Printed("out.pdf", maze, "answer").cells_on_route() >= set(maze["route"]) - {
        *starred
    }


def test_every_key_and_door_is_drawn_and_no_two_keys_alike():
    maze = one_page("keys", level=6)
    printed = ink.Printed("out.pdf", maze)
    keys = [lock["key"] for lock in maze["locks"]]
    shut = {tuple(lock["door"]) for lock in maze["locks"]}
    lost = set(map(tuple, maze["passages"])) - set(map(tuple, printed.passages()))
    assert shut <= lost
    assert all(set(way) & {*keys, *(cell for door in shut for cell in door)} for way in lost)
    for one, other in combinations((ink_at(printed, printed.points[key], 0.4) for key in keys), 2):
        assert (one ^ other).mean() > 0.015
    assert ink.page_texts("out.pdf")[1].count("1 2 3") >= 1


def lock_widths(page):
    """In mm. A lock's body is the only black shape of its proportions that stands on a maze."""
    with pypdfium2.PdfDocument(Path("out.pdf").read_bytes()) as pdf:
        paths = pdf[page - 1].get_objects([pypdfium2.raw.FPDF_PAGEOBJ_PATH], max_depth=1)
        sizes = [(x1 - x0, y1 - y0) for x0, y0, x1, y1 in (path.get_bounds() for path in paths)]
    return [width * 25.4 / 72 for width, height in sizes if abs(width - height * 8 / 7) < 0.01]


@pytest.mark.parametrize(
    "more",
    sweep(
        [
            {"grid": "organic"},
            {"grid": "hex", "style": "large-print"},
            {"grid": "polar"},
            {"draw": "paths"},
            {"shape": "picture:fish", "grid": "organic", "style": "large-print"},
            {"style": "large-print"},
            {"level": 8},
        ],
        quick=[{"style": "large-print"}],
    ),
    ids=str,
)
def test_a_lock_is_large_enough_for_its_shape_to_be_plain(more):
    maze = one_page("keys", paper="a5", **{"level": 6} | more)
    for which, least in (("puzzle", 5 if "style" in more else 3.3), ("answer", 3.3)):
        widths = lock_widths(maze[which]["page"])
        assert len(widths) == len(maze["locks"])
        assert min(widths) >= least


def test_keys_too_small_for_large_print_are_refused_but_an_old_book_has_a_note():
    asked = {"puzzle": "keys", "size": "18x3", "paper": "a5", "style": "large-print", "count": 1}
    with pytest.raises(InputError, match="too narrow for what stands in them"):
        document(**asked)
    Path("old.toml").write_text("version = 2")
    result, _ = result_and_mazes(file="old.toml", **asked | {"size": "20x3"})
    assert any("too small for their shapes" in note for note in result.notes)


def test_jumps_are_read_back_from_the_page_and_their_steps_from_the_key():
    maze = one_page("jumps", level=5)
    found = ink.Printed("out.pdf", maze).labels("out.pdf")
    assert [int(found[s][0].text) if s in found else None for s in range(len(maze["cells"]))] == (
        maze["numbers"]
    )
    assert ink.Printed("out.pdf", maze, "answer").cells_on_route() >= set(maze["route"][1:-1])


def test_arrows_point_as_their_json_says():
    maze = one_page("arrows")
    printed = ink.Printed("out.pdf", maze)
    for square, (point, way) in enumerate(zip(printed.points, maze["arrows"], strict=True)):
        if way and square != maze["start"]:
            ys, xs = np.nonzero(patch := ink_at(printed, point, 0.33))
            dx, dy = np.array(way) / math.hypot(*way)
            xs, ys = xs - len(patch) / 2, ys - len(patch) / 2
            along, aside = xs * dx + ys * dy, abs(xs * dy - ys * dx)
            assert aside[along > 0].max() > 2 * aside[along < -0.05 * len(patch)].max()


def test_a_teachers_questions_make_a_quiz_whose_code_asks_for_them():
    maze = record(questions=write_questions())
    assert_quiz(maze, CAPITALS.get)
    asked = [box["text"] for box in maze["questions"] if box["cell"] in maze["route"]]
    assert len(set(asked)) == len(asked)
    with pytest.raises(InputError, match="Add --questions FILE"):
        record(code=maze["code"])
    backward = dict(reversed(CAPITALS.items()))
    assert record(code=maze["code"], questions=write_questions(backward)) == maze
    with pytest.raises(InputError, match="other questions"):
        record(code=maze["code"], questions=write_questions(CAPITALS | {"Peru": "Cusco"}))


@pytest.mark.parametrize("seed", sweep(range(6), quick=[0]))
def test_an_answer_that_means_the_same_is_never_offered_as_wrong(seed):
    values = {"1/2": 50, "0.5": 50, "50%": 50, "1/4": 25, "0,25": 25, "2/8": 25, "1": 100}
    values |= {"100%": 100, "0.1": 10, "10%": 10, "3/4": 75, "0.75": 75, "0.2": 20, "2/5": 40}
    values |= {"1 1/2": 150, "1½": 150, "1.5": 150, "3/2": 150, "11/2": 550}
    rows = {f"Card {chr(65 + at)}": answer for at, answer in enumerate(values)}
    for box in record(questions=write_questions(rows), seed=seed)["questions"]:
        offered = [values[choice["text"]] for choice in box["choices"]]
        assert offered.count(values[rows[box["text"]]]) == 1


@pytest.mark.parametrize(
    "more",
    sweep(
        [
            {"questions": True},
            {"questions": True, "paper": "a4", "landscape": True},
            {"sums": "multiply", "numbers": "100-999", "level": 10},
            {"sums": "add", "per_page": 2, "count": 2, "level": 1},
            {"sums": "divide", "topic": "space", "age": 8},
        ],
        quick=[{"questions": True}],
    ),
    ids=str,
)
def test_a_quizs_text_is_large_enough_and_touches_no_line(more):
    more = more | ({"questions": write_questions()} if "questions" in more else {})
    maze = document(mazeprint.worksheet, puzzle="quiz", **{"count": 1} | more)[0]
    for which in ("puzzle", "answer"):
        page, (x0, y0, x1, y1) = maze[which]["page"], maze[which]["box"]
        inside = [
            c for c in ink.letters("out.pdf", page) if x0 < c.box[0] < x1 and y0 < c.box[1] < y1
        ]
        assert len(inside) > 3 * len(maze["questions"])
        assert min(letter.size for letter in inside) >= (10 if which == "puzzle" else 8)
        bare = without_text("out.pdf", page)
        for left, bottom, right, top in (2 * np.array(letter.box) for letter in inside):
            under = bare[len(bare) - int(top) : len(bare) - int(bottom), int(left) : int(right)]
            assert under.size == 0 or np.ptp(under) < 12


def without_text(file, page):
    """In grey, at two pixels to a point."""
    with pypdfium2.PdfDocument(Path(file).read_bytes()) as pdf:
        sheet = pdf[page - 1]
        for text in list(sheet.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT], max_depth=1)):
            sheet.remove_obj(text)
        sheet.gen_content()
        return np.asarray(sheet.render(scale=2).to_pil().convert("L"))


def test_true_or_false_is_refused_since_the_odd_one_out_would_be_right():
    rows = {f"Claim {chr(65 + at)}": ("true", "false")[at % 2] for at in range(12)}
    with pytest.raises(InputError, match="five different answers"):
        record(questions=write_questions(rows))


def test_questions_that_cannot_fit_are_refused_by_name():
    rows = {f"{country} {'and so on ' * 25}": city for country, city in CAPITALS.items()}
    rows["Wales"] = "Llanfairpwllgwyngyllgogerychwyrndrobwll"
    with pytest.raises(InputError, match="Llanfair"):
        mazeprint.worksheet(questions=write_questions(rows), paper="a5", per_page=2)


@pytest.mark.sweep
@pytest.mark.parametrize("language", LANGUAGES[:-1])
def test_how_to_play_explains_each_kind_with_a_solved_example(language):
    at, puzzles = LANGUAGES.index(language), ["maze", *KINDS]
    mazes = document(
        puzzle=puzzles, sums="add", count=7, level=1, how_to_play=True, language=language
    )
    assert [maze["kind"] for maze in mazes] == puzzles
    pages = ink.page_texts("out.pdf")
    for kind in KINDS:
        (page,) = (n for n, text in enumerate(pages, 1) if WORDS[f"rules_{kind}"][at][:40] in text)
        assert ink.red(ink.pixels("out.pdf", page, 1)).any()


@pytest.mark.sweep
@pytest.mark.parametrize("puzzle", ["maze", "maze,jumps"])
def test_a_book_of_lessons_has_its_rules_too(puzzle):
    document(spell="cat", puzzle=puzzle, count=2, how_to_play=True, title_page=False)
    assert WORDS["rules"][0][:40] in ink.page_texts("out.pdf")[0]


@pytest.mark.sweep
@pytest.mark.parametrize(("template", "kinds"), [("activity", 7), ("challenge", 6)])
def test_the_templates_mix_the_kinds_and_suit_a_printer(template, kinds):
    mazes = document(template=template, printer="kdp", jobs=None)
    assert len({maze["kind"] for maze in mazes}) == kinds
    for maze in mazes:
        if maze["kind"] in CHECKS:
            CHECKS[maze["kind"]](maze)
    assert mazeprint.check("out.pdf", printer="kdp").findings == ()


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("maze --puzzle quiz", "Add --sums KIND, or --questions FILE"),
        ("maze --puzzle keys --reveal heart", "--puzzle keys,reveal"),
        ("maze --puzzle keys -o maze.txt", "Use pdf, svg, png or json"),
        ("maze --puzzle jumps --steps", "--steps shows a maze being carved"),
        ("maze --puzzle arrows --size 3", "at least 16 cells"),
        ("maze --puzzle arrows --size 40", "at most 400 cells"),
        ("maze --puzzle collect --ends none", "Choose other ends"),
        (
            "book --puzzle collect --paper a5 --per-page 9 --words collect=" + "Go!" * 50,
            "no room for the rule",
        ),
        ("maze --reveal Ada", "give text:Ada"),
        ("book --reveal heart --per-page 9", "too few to draw a picture"),
        ("maze --sums add --numbers 1-4 --carrying", "Give other --numbers"),
        ("maze --carrying", "Add --sums KIND"),
        ("maze --size 5 --start 5,0", "give up to 4,4"),
        ("maze --size 12 --shape circle --start 0,0", "The nearest cell is"),
        ("maze --start 1,1 --goal 1,1", "the same cell"),
        ("maze --start middle", "top, bottom, left or right"),
        ("maze --start top --ends farthest", "Drop one"),
    ],
)
def test_a_refusal_names_its_remedy(cli, command, message):
    outcome = cli(command)
    assert (outcome.code, message in " ".join(outcome.err.split())) == (2, True), outcome.err


def test_an_option_that_a_kind_ignores_is_named():
    result = mazeprint.maze(puzzle="jumps", grid="hex", level=1, output="maze.json")
    assert result.notes == ("--grid has no effect on --puzzle jumps.",)


def test_solve_does_not_take_another_puzzle_for_a_maze():
    record(puzzle="keys", level=1)
    with pytest.raises(InputError, match="--answer --code"):
        mazeprint.solve("maze.json")


def test_a_version_1_book_file_keeps_its_mazes_though_it_names_a_start():
    Path("old.toml").write_text('size = "6x6"\ncount = 1\nstart = "2,2"')
    Path("new.toml").write_text('version = 2\nsize = "6x6"\ncount = 1\nstart = "2,2"')
    assert [document(file=name)[0]["start"] for name in ("old.toml", "new.toml")] == [0, 14]
