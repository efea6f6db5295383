"""What the page asks of Python about a book's edits, with no server between."""

import io
import json
import zipfile

import pytest
from PIL import Image

import mazeprint
from mazeprint.jobs.book import draft
from mazeprint.kinds.table import KINDS
from mazeprint.web.service import ask
from tests.support.ink import page_texts

BOOK = {
    "version": 3,
    "seed": "3",
    "size": "5",
    "count": "6",
    "story": ["A", "B", "C", "D", "E", "F"],
}


def about(name, table, files=None, **more):
    reply = ask(name, {"command": "book", "table": table, **more}, files or {})
    assert "problem" not in reply.facts
    return reply


def picture(shade):
    Image.new("L", (40, 40), shade).save(file := io.BytesIO(), "png")
    return file.getvalue()


def pages_by_stamp(table, files=None):
    leaves = about("plan", table, files).facts["leaves"]["main"]
    return {
        leaf["stamp"]: about("page", table, files, role="main", number=number).data
        for number, leaf in enumerate(leaves, 1)
    }


@pytest.mark.parametrize(
    ("edit", "redrawn"),
    [
        ({"maze": [{"number": 2, "redo": 1}]}, 2),
        ({"maze": [{"number": 2, "seed": "3"}]}, 0),
        ({"maze": [{"number": 2, "story": "Another"}]}, 2),
        ({"maze": [{"number": 2, "move_to": 3}]}, 3),
        pytest.param({"maze": [{"number": 6, "drop": True}]}, 7, marks=pytest.mark.sweep),
        pytest.param({"maze": [{"number": 1, "story": "F"}]}, 3, marks=pytest.mark.sweep),
    ],
)
def test_an_edit_changes_the_stamps_of_the_pages_that_it_changes_and_no_more(edit, redrawn):
    before, after = pages_by_stamp(BOOK), pages_by_stamp(BOOK | edit)
    assert all(before[stamp] == after[stamp] for stamp in before.keys() & after.keys())
    assert len(after.keys() - before.keys()) == redrawn


def test_a_stamp_follows_the_contents_of_a_file_that_its_page_alone_uses():
    table = BOOK | {"page": [{"file": "p.png", "after": 2}]}
    plans = (about("plan", table, {"p.png": picture(shade)}).facts for shade in (0, 99))
    dark, light = (plan["leaves"]["main"] for plan in plans)
    assert [one["own"]["file"] for one, other in zip(dark, light, strict=True) if one != other] == [
        "p.png"
    ]


@pytest.mark.sweep
def test_edits_share_one_draft_and_give_the_pages_of_a_book_made_afresh(monkeypatch):
    table = BOOK | {"seed": "77", "level": "1-3", "size": "6"}
    about("plan", table)
    edited = table | {"maze": [{"number": 4, "redo": 2}, {"number": 1, "move_to": 4}]}
    with monkeypatch.context() as patched:
        patched.setattr(draft.Draft, "planned", lambda _: pytest.fail("it was planned again"))
        shown = about("page", edited, role="main", number=4).data
    afresh = mazeprint.api.document(
        "book", {}, jobs=1, **{k: edited[k] for k in edited if k != "version"}
    )
    assert [shown] == afresh.pages([4], "svg")


def test_what_a_lower_count_has_no_place_for_is_set_aside_with_a_note():
    edits = [{"number": 6, "redo": 1}, {"number": 1, "move_to": 5}, {"number": 2, "move_to": 4}]
    table = BOOK | {"count": "3", "maze": edits, "page": [{"file": "p.png", "after": 5}]}
    facts = about("plan", table, {"p.png": picture(0)}).facts
    order = [leaf.get("mazes") or "own" for leaf in facts["leaves"]["main"] if len(leaf) > 1]
    assert order == [[3], [2], [1], "own"]
    assert facts["set_aside"] == [
        "Your changes to maze 6 are set aside, and are not printed or saved. "
        "Raise “Number of mazes” to have them back."
    ]


@pytest.mark.sweep
def test_a_pages_pictures_are_where_it_says():
    table = BOOK | {"start_picture": "p.png", "goal_picture": "p.png"}
    files = {"p.png": picture(0)}
    (maze,) = about("page", table, files, role="main", number=2).facts["mazes"]
    png = about("extract", table, files, role="main", numbers=[2], format="png", called="p").data
    page = Image.open(io.BytesIO(png)).convert("L")
    assert (maze["line"], len(maze["pictures"])) == ("A", 2)
    for left, top, width, height in maze["pictures"]:
        box = (left, top, left + width, top + height)
        part = page.crop([round(share * page.size[at % 2]) for at, share in enumerate(box)])
        assert part.histogram()[0] > 0.9 * part.width * part.height


@pytest.mark.sweep
def test_an_earlier_books_codes_are_those_that_it_prints():
    saved = about("save", BOOK, whole=True).data
    own = about("codes", BOOK).data
    assert ask("codes", {"file": "b.mazeprint"}, {"b.mazeprint": saved}).data == own
    with open("b.pdf", "wb") as file:
        file.write(about("download", BOOK, role="main", format="pdf").data)
    text = " ".join(page_texts("b.pdf"))
    assert [maze["code"] in text for maze in json.loads(own)["mazes"]] == [True] * 6


@pytest.mark.sweep
def test_the_listing_is_one_archive():
    names = zipfile.ZipFile(io.BytesIO(about("listing", BOOK).data)).namelist()
    assert {"maze-book-listing/front.jpg", "maze-book-listing/sample.pdf"} < set(names)


def test_each_kind_can_be_made_with_what_it_starts_with():
    kinds = ask("controls", {}, {}).facts["kinds"]
    assert {kind["name"] for kind in kinds} == set(KINDS)
    for kind in kinds:
        puzzle = kinds[0]["name"] if kind["is_lesson"] else kind["name"]
        about("plan", {"version": 3, "count": 1, "puzzle": puzzle} | kind["starts"])


def test_options_that_exclude_one_another_are_named_by_their_labels():
    table = BOOK | {"shape": "heart", "mask": "p.png"}
    facts = ask("plan", {"command": "book", "table": table}, {"p.png": picture(0)}).facts
    assert facts["problem"]["message"].startswith("“Shape” and “Your own picture” cannot go")
