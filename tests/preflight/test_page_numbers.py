"""Page numbers that restart, told from a book's other numbers."""

import pytest

import mazeprint
from tests.support.foreign import pdf, report

RESTARTING = [1, 2, 3, 4, 1, 2, 3]
FOOT, HEAD = 40, 600


def numbered(numbers, y, xs=(216, 216), spelled="{}", size=10, beside=""):
    def draw(canvas):
        page = canvas.getPageNumber()
        canvas.setFont("Vera", size)
        canvas.drawCentredString(xs[page % 2], y, spelled.format(numbers[page - 1]))
        canvas.drawString(250, y, beside)

    pdf(on_each=draw, pages=len(numbers))
    return report()


@pytest.mark.parametrize(
    "place",
    [
        {"y": FOOT},
        {"y": FOOT, "spelled": "- {} -"},
        {"y": FOOT, "xs": (370, 370), "spelled": "Page {}"},
        {"y": HEAD, "xs": (50, 380), "beside": "Mazes"},
    ],
)
def test_a_restart_is_found_on_its_page(place):
    (found,) = numbered(RESTARTING, **place).findings
    assert (found.rule, found.pages) == ("page-numbers", (5,))
    assert found.measured == "the numbers restart: 1 comes after 4"


def test_a_restart_of_what_may_be_puzzles_numbers_is_only_advice():
    said = numbered(RESTARTING, HEAD)
    assert (said.ok, said.advice[-1].rule) == (True, "page-numbers")


@pytest.mark.parametrize(
    ("numbers", "place", "checked"),
    [
        (["i", "ii", 1, 2, 3, "", 4, 5, 6], {"y": FOOT}, True),
        (RESTARTING, {"y": FOOT, "spelled": "Maze {}"}, False),
        (RESTARTING, {"y": HEAD, "size": 24}, False),
        (RESTARTING, {"y": HEAD, "xs": (50, 50), "beside": "Level"}, False),
        (RESTARTING, {"y": 200}, False),
    ],
)
def test_other_numbers_are_no_restart(numbers, place, checked):
    said = numbered(numbers, **place)
    assert "page-numbers" not in [each.rule for each in (*said.findings, *said.advice)]
    assert any("page numbers" in what for what in said.unchecked) != checked


@pytest.mark.sweep
@pytest.mark.parametrize(
    "options",
    [
        {"answers_per_page": 1},
        {"answers_per_page": 1, "style": "playful", "blank_backs": True},
        {"style": "large-print"},
        {"puzzle": "quiz", "sums": "add", "answers_per_page": 1},
    ],
)
def test_our_own_page_numbers_are_found_and_in_order(options):
    short = {"printer": "kdp", "rule": {"min_pages": 1}}
    mazeprint.book(count=6, level=2, seed=1, jobs=1, output="t.pdf", **short, **options)
    said = report()
    assert (said.findings, said.advice) == ((), ())
    assert not any("page numbers" in what for what in said.unchecked)
