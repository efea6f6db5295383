"""What we choose for the user gives way, so that a job is refused only for what was asked."""

import pytest

import mazeprint
from mazeprint import InputError, api
from mazeprint.pages.printers import PRINTERS
from mazeprint.readers.options.book_file import shipped_templates
from tests.support.making import result_and_mazes
from tests.support.sweeps import sweep

TRIMS = [f"{width}x{height}in" for width, height in PRINTERS["kdp"].trims]
COMMANDS = {template.name: template.command for template in shipped_templates()}


@pytest.mark.parametrize(
    ("template", "trim"),
    sweep(
        [(name, trim) for name in COMMANDS for trim in TRIMS], quick=[("first-paths", "8.25x6in")]
    ),
)
def test_every_template_is_planned_on_every_kdp_trim(template, trim):
    printer = {"printer": "kdp", "cover": False} if COMMANDS[template] == "book" else {}
    planned = api.document(COMMANDS[template], {}, template=template, paper=trim, seed=2, **printer)
    assert all(puzzle.order.sizes for puzzle in planned.puzzles)


@pytest.mark.parametrize("paper", sweep(["8.5x8.5in", "8.25x6in"], quick=["8.5x8.5in"]))
def test_pictures_give_way_to_a_hidden_picture_on_a_squat_page(paper):
    result, (maze,) = result_and_mazes(
        topic="ocean", age=7, reveal="picture:sailboat", paper=paper, count=1
    )
    left, _, right, _ = maze["puzzle"]["box"]
    assert (right - left) / maze["size"][0] >= 2.99 * 72 / 25.4
    assert any("pictures" in note for note in result.notes)


def test_an_ages_corridor_narrows_before_a_puzzle_is_refused():
    result, (maze,) = result_and_mazes(age=3, puzzle="keys", count=1, margin="2.6in")
    assert maze["kind"] == "keys"
    assert any("narrower than usual" in note for note in result.notes)


@pytest.mark.parametrize(
    "options",
    [{"reveal": "heart", "per_page": 9}, {"age": 3, "per_page": 9, "puzzle": "reveal"}],
    ids=str,
)
def test_a_refusal_cites_no_corridor_that_nobody_asked_for(options):
    with pytest.raises(InputError) as refusal:
        mazeprint.book(count=1, paper="a5", **options)
    assert "--corridor" not in str(refusal.value)
    assert "asked for" not in str(refusal.value)


def test_a_refusal_says_so_when_pictures_have_taken_the_room():
    options = {"count": 1, "paper": "a5", "size": "36x50", "jobs": 1}
    with pytest.raises(InputError, match=r"its ends have taken the room.*markers arrows"):
        mazeprint.book(markers="icons", **options)
    assert mazeprint.book(markers="arrows", **options).codes
