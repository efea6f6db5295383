"""Changing one puzzle of a book leaves the others as they were."""

import json
from pathlib import Path

import pytest

import mazeprint
from mazeprint import InputError, api
from mazeprint.mazes.codes import decode
from tests.support.making import DATA, document, result_and_mazes
from tests.support.sweeps import case

PLAIN = {"count": 5, "level": "1-3", "paper": "a5"}
FARM = {
    "topic": "farm",
    "age": "5-6",
    "count": 4,
    "draw": "walls",
    "grid": "square",
    "shape": "none",
}
SECTIONS = """version = {version}
seed = 8
size = 6
contents = true
[[section]]
title = "First"
count = 2
[[section]]
title = "Second"
count = 3
per_page = 2
"""


def codes(mazes):
    return [maze["code"] for maze in mazes]


def puzzle_pages(**options):
    book = api.document("book", {}, seed=1, jobs=1, **options)
    numbers = [n for n, leaf in enumerate(book.plans["main"], 1) if leaf.kind == "puzzles"]
    return book.pages(numbers, "svg")


def test_redo_gives_one_place_another_maze_of_its_level(cli):
    before, after = document(**PLAIN), document(**PLAIN, redo="2,4")
    assert [a == b for a, b in zip(before, after, strict=True)] == [True, False, True, False, True]
    assert [maze["level"] for maze in after] == [maze["level"] for maze in before]
    again = document(**PLAIN, maze=[{"number": 2, "redo": 2}, {"number": 4, "redo": 1}])
    assert again[3] == after[3]
    assert len({before[1]["code"], after[1]["code"], again[1]["code"]}) == 3
    assert cli("book --count 2 --size 5 --seed 1 --redo 2 --maze", "number=1, story='Hi'").code == 0


@pytest.mark.parametrize(
    ("book", "edit", "keeps_maze"),
    [
        case(PLAIN, {"story": "Find Grandpa's boat."}, True, quick=True),
        case(PLAIN, {"draw": "paths"}, True, quick=False),
        case(PLAIN, {"start_picture": "picture:owl"}, True, quick=False),
        case(PLAIN, {"puzzle": "jumps"}, False, quick=True),
        case(PLAIN, {"sums": "add"}, False, quick=False),
        case(PLAIN, {"puzzle": "quiz", "table": 7}, False, quick=False),
        case(PLAIN, {"code": "62BS0-TH"}, False, quick=False),
        case(FARM, {"story": "Find Grandpa's boat."}, True, quick=False),
        case(FARM, {"goal_picture": "picture:owl"}, True, quick=True),
        case(FARM, {"shape": "heart", "grid": "hex"}, False, quick=False),
        case(FARM, {"level": 7}, False, quick=False),
        case(FARM, {"puzzle": "reveal"}, False, quick=False),
        case(FARM | {"stock": "color"}, {"puzzle": "keys", "redo": 3}, False, quick=False),
    ],
    ids=str,
)
def test_an_edit_changes_its_own_page_and_no_other(book, edit, keeps_maze):
    book = book | {"answers": "none", "how_to_play": False}
    edited = book | {"maze": {"number": 2, **edit}}
    before, after = puzzle_pages(**book), puzzle_pages(**edited)
    assert [n for n, page in enumerate(after, 1) if page != before[n - 1]] == [2]
    old, new = document(**book)[1], document(**edited)[1]
    assert (old["code"] == new["code"]) == keeps_maze
    for key in edit.keys() & {"story", "code", "level", "grid"}:
        assert new[key] == edit[key]
    assert new["kind"] == edit.get("puzzle", "maze")
    assert decode(new["code"]).shape == edit.get("shape", "") or new["kind"] == "reveal"


@pytest.mark.parametrize("version", [1, 2, 3])
def test_puzzles_move_and_drop_and_the_key_and_contents_follow(version):
    Path("b.toml").write_text(text := SECTIONS.format(version=version))
    before = codes(document(file="b.toml", seed=None))
    edits = "[[maze]]\nnumber = 1\nmove_to = 3\n[[maze]]\nnumber = 4\ndrop = true\n"
    Path("b.toml").write_text(text + edits)
    mazes = document(file="b.toml", seed=None)
    assert codes(mazes) == [before[1], before[2], before[0], before[4]]
    assert [maze["number"] for maze in mazes] == [1, 2, 3, 4]
    assert [maze["section"] for maze in mazes] == ["First", "Second", "Second", "Second"]
    # The moved maze keeps a page to itself.
    assert len({maze["puzzle"]["page"] for maze in mazes}) == 4
    assert all(maze["answer"] for maze in mazes)


def test_a_section_with_no_puzzle_left_goes_and_the_title_counts_what_stays():
    from pypdf import PdfReader

    drops = "[[maze]]\nnumber = 1\ndrop = true\n[[maze]]\nnumber = 2\ndrop = true\n"
    Path("b.toml").write_text('title = "{count} Mazes"\n' + SECTIONS.format(version=3) + drops)
    assert len(document(file="b.toml")) == 3
    text = "".join(page.extract_text() for page in PdfReader("out.pdf").pages)
    assert "3 Mazes" in text
    assert "Second" in text
    assert "First" not in text


def test_an_edit_cannot_change_which_tiny_mazes_were_made_again_as_repeats():
    tiny = {"count": 12, "size": "2x3", "algorithm": "kruskal"}
    before = document(**tiny)
    after = document(**tiny, maze=[{"number": 1, "drop": True}, {"number": 2, "redo": 1}])
    assert codes(after[1:]) == codes(before[2:])
    assert after[0]["passages"] not in [maze["passages"] for maze in before]


@pytest.mark.sweep
def test_a_pinned_code_may_be_the_places_own_but_no_other_mazes():
    before = codes(document(**PLAIN))
    assert codes(document(**PLAIN, maze={"number": 2, "code": before[1]})) == before
    with pytest.raises(InputError, match="maze 2: this code gives a maze that the book has else"):
        document(**PLAIN, maze={"number": 2, "code": before[3]})


@pytest.mark.sweep
def test_a_page_is_kept_through_a_change_of_seed_and_its_line_comes_once():
    before = document(**FARM)
    result, after = result_and_mazes(**FARM, seed=2, maze={"number": 3, "seed": 1})
    assert [a["code"] == b["code"] for a, b in zip(before, after, strict=True)] == [0, 0, 1, 0]
    assert after[2]["story"] == before[2]["story"]
    result, after = result_and_mazes(**FARM, maze={"number": 3, "story": before[0]["story"]})
    assert codes(after) == codes(before)
    assert len({maze["story"] for maze in after}) == 4
    assert "Maze 1 has a new story: maze 3 took its line." in result.notes


@pytest.mark.parametrize(
    ("edit", "breaks"),
    [({"level": 6}, True), ({"move_to": 5}, True), ({"redo": 1}, False), ({"drop": True}, False)],
    ids=str,
)
def test_a_note_says_when_an_edit_breaks_the_climb(edit, breaks):
    book = api.document("book", {}, seed=1, **PLAIN, maze={"number": 2, **edit})
    assert any("breaks the climb" in note for note in book.setup.notes) == breaks


def test_a_fall_within_one_level_names_no_levels():
    edit = {"number": 2, "move_to": 3}
    book = api.document("book", {}, seed=1, count=12, level="2-3", size=12, maze=edit)
    assert "An edit breaks the climb: maze 3 is a little easier than maze 2." in book.setup.notes


@pytest.mark.parametrize(
    ("edits", "message"),
    [
        ({"redo": 1}, "must say which maze"),
        ({"number": 9}, "no maze 9 in a book of 5"),
        ({"number": 1, "storey": "x"}, "maze 1: unknown key 'storey'. Did you mean 'story'"),
        ({"number": 1, "level": 11}, "maze 1: level: "),
        ({"number": 1, "code": "62BS0-TH", "grid": "hex"}, "already settles the maze. Drop grid"),
        ([{"number": n, "move_to": 3} for n in (1, 2)], "mazes 1 and 2 are moved to the same"),
        ([{"number": n, "drop": True} for n in range(1, 6)], "every maze is dropped"),
        ({"number": 1, "size": "90x90"}, "maze 1: 90x90 cells on"),
        (17, "is not a table"),
    ],
)
def test_a_wrong_edit_is_refused_with_its_place(edits, message):
    with pytest.raises(InputError, match=message):
        mazeprint.book(**PLAIN, maze=edits)


@pytest.mark.sweep
def test_a_second_volume_has_other_mazes_and_another_opening():
    first, second = document(**FARM), document(**FARM, volume=2)
    assert codes(document(**FARM, volume=1)) == codes(first)
    assert set(codes(first)).isdisjoint(codes(second))
    assert first[0]["story"] != second[0]["story"]


@pytest.mark.parametrize("earlier", ["first.toml", "first.json"])
@pytest.mark.parametrize("size", ["2x3", "14x14"])
def test_no_puzzle_of_an_avoided_book_comes_again(earlier, size):
    text = f'version = 3\nseed = 1\ncount = 6\nsize = "{size}"\nalgorithm = "kruskal"\n'
    Path("first.toml").write_text(text)
    mazeprint.book("first.toml", manifest="first.json", jobs=1)
    first = json.loads(Path("first.json").read_text())["mazes"]
    second = document(file="first.toml", avoid=earlier)
    assert len({str(maze["passages"]) for maze in first + second}) == 12
    files = {name: Path(name).read_bytes() for name in ("first.toml", "first.json")}
    previewed = api.document("book", files, "first.toml", avoid=earlier)
    assert previewed.pages([2], "svg") == [list(previewed.files("svg"))[1].data]


def test_a_book_that_cannot_be_avoided_is_refused():
    Path("unseeded.toml").write_text("count = 2")
    Path("loop.toml").write_text('seed = 1\ncount = 2\nsize = 5\navoid = "loop.toml"')
    for file, message in [
        ("unseeded.toml", "has no seed"),
        ("loop.toml", "avoids itself"),
        (DATA / "version-1" / "commands.json", "not a manifest"),
    ]:
        with pytest.raises(InputError, match=message):
            mazeprint.book(count=2, size=5, avoid=file)
