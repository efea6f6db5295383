"""What --listing writes."""

import re
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import mazeprint
from mazeprint.api import document
from tests.support.ink import page_sizes, page_texts, pixels
from tests.support.sweeps import sweep

SMALL = {"seed": 1, "count": 13, "size": 4, "jobs": 1, "paper": "6x9in", "output": "b.pdf"}
INSIDE = [f"inside-{number}.jpg" for number in range(1, 6)]
NAMES = ["back.jpg", "facts.txt", "fan.jpg", "front.jpg", *INSIDE, "sample.pdf"]
LULU = {"printer": "lulu", "rule": {"min_pages": 1}}


def facts():
    return dict(re.findall(r"^([\w ]+): ?(.*)", Path("shop/facts.txt").read_text(), re.MULTILINE))


def small(name):
    return np.asarray(Image.open(f"shop/{name}").resize((432, 648), Image.Resampling.BOX), int)


@pytest.mark.sweep
def test_it_shows_the_book_that_was_printed():
    about = {"title": "Twists", "author": "Zoë Li", "isbn": "978-0-306-40615-7", "volume": 2}
    result = mazeprint.book(listing="shop", cover=True, **SMALL | LULU | about)
    assert result.files[-1] == Path("shop")
    assert sorted(file.name for file in Path("shop").iterdir()) == NAMES
    assert {Image.open(f"shop/{name}").size for name in ("front.jpg", *INSIDE)} == {(2000, 3000)}

    cover = pixels("b-cover.pdf", 1, 1)[9:657]
    assert np.abs(cover[:, -441:-9] - small("front.jpg")).mean() < 12
    assert np.abs(cover[:500, 9:441] - small("back.jpg")[:500]).mean() < 12
    assert cover[560:600, 300:400].min() == 255 > small("back.jpg")[560:600, 300:400].mean() + 9
    fan = np.asarray(Image.open("shop/fan.jpg").reduce(5), int)
    assert 0.1 < (fan.min(axis=2) > 245).mean() < 0.5  # the pages, on a ground that is not white

    assert set(page_sizes("shop/sample.pdf")) == {(432, 648)}
    _, title, *puzzles, key = page_texts("shop/sample.pdf")
    assert "Twists" in title
    assert [text.split()[0] for text in puzzles] == ["1", "5", "9", "13"]
    assert all(f"Answer on page {key.split()[-1]}" in text for text in puzzles)
    assert re.findall(r"Puzzle on page (\d+)", key) == [text.split()[-1] for text in puzzles]

    said = facts()
    assert (said["Title"], said["Author"], said["Volume"]) == ("Twists", "Zoë Li", "2")
    assert (said["ISBN"], said["Page count"]) == (about["isbn"], str(result.pages))
    assert said["Trim size"] == "6 x 9 in (152.4 x 228.6 mm)"
    assert said["Spine"].startswith(f"{result.pages / 444 + 0.06:.3f} in")
    width = float(said["Cover size"].split()[0])
    assert page_sizes("b-cover.pdf")[0][0] == pytest.approx(72 * width, abs=0.1)


@pytest.mark.parametrize(
    ("options", "pages"),
    sweep(
        [
            ({"answers": "next"}, 10),
            ({"answers": "separate"}, 7),
            ({"answers": "none", "title_page": False}, 6),
            ({"count": 1, "landscape": True}, 4),
            ({"booklet": True, "paper": "a4", "per_page": 4, "count": 4}, 4),
            ({"format": "svg", "output": "pages", "language": "de"}, 7),
            ({"printer": "ingram", "count": 16, "stock": "color"}, 7),
        ],
        quick=[],
    ),
)
def test_any_book_has_one_and_is_not_changed_by_it(options, pages):
    def made(**more):
        book = document("book", {}, **SMALL | options | more)
        return list(book.files(options.get("format", "pdf"))), book.setup.notes

    (files, notes), (plain, plain_notes) = made(listing="shop"), made()
    assert [file for file in files if file.role != "listing"] == plain
    assert notes == plain_notes
    listing = {file.name: file.data for file in files if file.role == "listing"}
    assert set(NAMES) - set(INSIDE[1:]) <= set(listing) <= set(NAMES)
    Path("sample.pdf").write_bytes(listing["sample.pdf"])
    assert len(page_sizes("sample.pdf")) == pages
    assert (b"Spine: IngramSpark's" in listing["facts.txt"]) == ("printer" in options)


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"listing": "taken"}, "taken is a file"),
        ({"listing": "-"}, "give a folder"),
        ({"listing": "shop", "output": "shop/sample.pdf"}, "two outputs"),
        ({"listing": ".", "cover_picture": "front.jpg"}, "front.jpg is an input"),
    ],
)
def test_nothing_is_written_over_by_mistake(options, said):
    Path("taken").write_text("mine")
    Image.new("RGB", (9, 9)).save("front.jpg")
    with pytest.raises(mazeprint.InputError, match=f"(?i){said}"):
        mazeprint.book(**SMALL | options)
    assert sorted(file.name for file in Path().iterdir()) == ["front.jpg", "taken"]
