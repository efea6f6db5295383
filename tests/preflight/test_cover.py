"""A cover that mazeprint did not make, checked against its interior."""

import json

import pytest
from reportlab.graphics.barcode.code128 import Code128

from mazeprint import InputError
from tests.support.foreign import found, pdf, report, steps

RULES = {"min_pages": 1, "spine_text_pages": 4}


def cover(*calls, spine=0.5, height=666, pages=1):
    """Besides the calls, it has a few words well inside the back."""
    pdf()
    pdf(on_each=steps(*calls), pages=pages, size=(882 + 72 * spine, height), name="c.pdf")


def on_spine(size):
    return ("setFontSize", size), ("rotate", -90), ("drawString", -400, -0.36 * size + 459, "HH")


def said(printer="kdp", **options):
    return found(printer, **{"cover": "c.pdf", "spine": "0.5in", "rule": RULES} | options)


@pytest.mark.parametrize(
    ("printer", "calls", "rules"),
    [
        ("kdp", [("setFillColorRGB", 0, 0, 0.5), ("rect", 0, 0, 918, 666, 0, 1)], []),
        (
            "kdp",
            [("rect", 0, 0, 918, 200, 0, 1), ("setFillGray", 1), ("rect", 290, 30, 130, 75, 0, 1)],
            [],
        ),
        ("kdp", [("drawString", 20, 400, "Edge")], ["cover-margin"]),
        ("kdp", [("drawString", 600, 645, "Top")], ["cover-margin"]),
        ("kdp", [("drawString", 478, 400, "Fold")], ["cover-margin"]),
        ("kdp", [("drawString", 35, 400, "Near")], []),
        ("lulu", [("drawString", 35, 400, "Near")], ["cover-margin"]),
        ("kdp", on_spine(32), []),
        ("lulu", on_spine(32), ["cover-spine-text"]),
        ("kdp", on_spine(44), ["cover-spine-text"]),
        ("kdp", [("drawString", 300, 70, "Price")], ["cover-barcode"]),
        ("kdp", [("circle", 340, 70, 20, 0, 1)], ["cover-barcode"]),
        ("kdp", [("drawString", 200, 70, "Price")], []),
        ("lulu", [("drawString", 200, 70, "Price")], ["cover-barcode"]),
        ("ingram", [("setFillColorRGB", 0, 0, 1), ("rect", 600, 99, 9, 9, 0, 1)], ["cover-rgb"]),
        ("kdp", [("setFont", "Courier", 20), ("drawString", 600, 400, "Title")], ["cover-fonts"]),
    ],
)
def test_safe_areas_spine_barcode_and_inks(printer, calls, rules):
    cover(*calls)
    assert list(said(printer)) == rules


def test_the_size_follows_from_the_interiors_pages():
    cover(spine=4 * 0.002252)
    assert not said(spine=None)
    cover()
    wrong = said(spine=None)["cover-size"]
    assert wrong.measured == "12.75x9.25in, which leaves a spine of 0.5in"
    assert wrong.required.startswith(
        "12.259x9.25in with bleed, with a spine of 0.009in, for 4 pages"
    )


@pytest.mark.parametrize("shape", [{"height": 648}, {"spine": -6}, {"pages": 2}], ids=str)
def test_a_cover_without_bleed_or_in_pieces_has_the_wrong_size(shape):
    cover(**shape)
    assert list(said()) == ["cover-size"]


def test_the_distance_from_a_fold_can_be_overridden():
    cover(*on_spine(44))
    assert not said(rule=RULES | {"fold_gap": 0.01})


def test_a_thin_book_takes_no_spine_text():
    cover(*on_spine(12))
    assert "under 80 pages" in said(rule={"min_pages": 1})["cover-spine-text"].required


def test_ingrams_spine_is_unchecked_unless_it_is_given():
    cover()
    checked = report("ingram", cover="c.pdf")
    assert checked.ok
    assert any("add --spine" in what for what in checked.unchecked)
    assert list(said("ingram", spine="0.3in")) == ["cover-size"]


def test_a_barcode_of_ones_own_is_advice():
    bars = Code128("9781234567897", barHeight=60, barWidth=0.9, quiet=0)
    pdf()
    pdf(on_each=lambda c: bars.drawOn(c, 290, 40), pages=1, size=(918, 666), name="c.pdf")
    checked = report(cover="c.pdf", spine="0.5in")
    assert (checked.ok, [each.rule for each in checked.advice]) == (True, ["cover-barcode"])


def test_the_command_finds_the_cover_and_names_a_missing_one(cli, tmp_path):
    cover(("drawString", 20, 400, "Edge"))
    command = "check t.pdf --printer kdp --rule min_pages=1 --spine 0.5in --format json --cover"
    outcome = cli(command, "c.pdf")
    assert (outcome.code, json.loads(outcome.out)["findings"][0]["rule"]) == (1, "cover-margin")
    assert "no file t-cover.pdf" in cli(command).err
    (tmp_path / "t-cover.pdf").write_text("no PDF")
    assert "t-cover.pdf is damaged" in cli(command).err
    with pytest.raises(InputError, match="--cover"):
        report(spine="0.5in")
