"""Every page gives the rules that its puzzles need, and none that is false for them."""

import pytest

import mazeprint
from mazeprint.pages.words import LANGUAGES, WORDS
from tests.support import ink
from tests.support.making import document
from tests.support.sweeps import sweep

WOVEN = {"weave": 1, "size": 6}
RULED = "collect", "keys", "arrows", "jumps"


def printed(page=1):
    """Without spaces, since a rule may take several lines."""
    return "".join(ink.page_texts("out.pdf")[page - 1].split())


def said(key, language="en"):
    return "".join(WORDS[key][LANGUAGES.index(language)].split())


@pytest.mark.parametrize(
    ("command", "more"),
    sweep(
        [
            ("book", {"count": 1}),
            ("book", {"count": 4, "per_page": 4, "paper": "5x8in", "language": "de"}),
            ("book", {"count": 1, "paper": "a6", "style": "large-print", "language": "ru"}),
            ("book", {"count": 1, "topic": "space", "age": 7, "how_to_play": False}),
            ("worksheet", {"count": 1}),
            ("worksheet", {"count": 1, "draw": "paths", "per_page": 2}),
            ("worksheet", {"count": 1, "instructions": "Use a pencil."}),
            ("maze", {"paper": "a4"}),
            ("maze", {"title": "Bridges", "story": "Help the hen", "style": "large-print"}),
            ("maze", {"paper": "a6", "title": "Brücken", "language": "de"}),
        ],
        quick=[("book", {"count": 1}), ("worksheet", {"count": 1}), ("maze", {"paper": "a4"})],
    ),
    ids=str,
)
def test_a_page_with_bridges_gives_their_rule_once_and_forbids_no_crossing(command, more):
    if command == "maze":
        mazeprint.maze(**WOVEN, **more, seed=1, output="out.pdf")
        page = 1
    else:
        page = document(getattr(mazeprint, command), **WOVEN, **more)[0]["puzzle"]["page"]
    language, text = more.get("language", "en"), printed(page)
    assert text.count(said("rules_bridges", language)) == 1
    assert not any(said(key, language) in text for key in ("instructions", "instructions_paths"))


def test_how_to_play_forbids_no_crossing_where_there_are_bridges():
    document(**WOVEN, count=1, how_to_play=True, title_page=False)
    assert said("rules_short") + said("rules_bridges") in printed()


@pytest.mark.parametrize(
    ("more", "key"),
    [
        ({}, "instructions"),
        ({"draw": "paths"}, "instructions_paths"),
        ({"draw": "paths,walls", "per_page": 2}, "instructions_short"),
        ({"ends": "none"}, None),
    ],
)
def test_a_sheet_speaks_only_of_what_it_shows(more, key):
    document(mazeprint.worksheet, size=5, count=1, **more)
    keys = "instructions", "instructions_paths", "instructions_short", "rules_bridges"
    assert [each for each in keys if said(each) in printed()] == ([key] if key else [])


def test_a_teachers_line_keeps_a_puzzles_rule_but_can_hide_a_lessons_word():
    document(mazeprint.worksheet, puzzle="jumps", level=1, count=1, instructions="Work alone.")
    assert "Workalone." + said("jumps") in printed()
    document(mazeprint.worksheet, spell="cat", count=1, instructions="Find the word.")
    assert "“cat”" not in printed()


@pytest.mark.parametrize("paper", ["a4", None])
def test_one_quiz_says_which_way_its_arrows_go(paper):
    mazeprint.maze(puzzle="quiz", sums="add", level=1, paper=paper, seed=1, output="out.pdf")
    assert said("quiz") in printed()
    assert said("quiz_check") in printed()


def test_an_alphabet_is_named_by_its_own_letters():
    code = mazeprint.maze(spell="alphabet", seed=1, output="maze.json").codes[0]
    mazeprint.maze(code=code, language="ru", paper="a4", output="out.pdf")
    assert "отAдоZ" in printed()


@pytest.mark.sweep
@pytest.mark.parametrize("language", LANGUAGES[:-1])  # no Chinese font is bundled
@pytest.mark.parametrize(
    "more", [{"per_page": 4}, {"paper": "a5", "per_page": 2, "style": "large-print"}], ids=str
)
def test_each_puzzle_of_a_crowded_page_has_its_whole_rule(language, more):
    mazes = document(puzzle=RULED, count=4, level=1, language=language, **more)
    for maze in mazes:
        assert said(maze["kind"], language) in printed(maze["puzzle"]["page"])
