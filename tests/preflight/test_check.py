"""Each rule, caught in a PDF that mazeprint did not make."""

import json
import zlib
from pathlib import Path

import pikepdf
import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader

from tests.support.foreign import BOX, edit, found, pdf, report, steps
from tests.support.sweeps import case


def scaled_form(canvas):
    canvas.beginForm("f")
    canvas.setLineWidth(2)
    canvas.line(600, 600, 700, 600)
    canvas.endForm()
    canvas.scale(0.25, 0.25)
    canvas.doForm("f")


BREACHES = [
    ("margin", steps(("rect", 420, 100, 5, 5, 0, 1)), "0.1"),
    ("margin", steps(("rect", 100, 640, 5, 5, 0, 1)), "0.0"),
    ("gutter", steps(("rect", 22, 100, 5, 5, 0, 1)), "0.31"),
    ("line-weight", steps(("setLineWidth", 0.5), ("line", 100, 100, 200, 100)), "0.50pt"),
    ("line-weight", steps(("setLineWidth", 0), ("line", 100, 100, 200, 100)), "0.00pt"),
    ("line-weight", steps(("rect", 100, 100, 90, 0.3, 0, 1)), "0.30pt"),
    ("line-weight", scaled_form, "0.50pt"),
    ("type-size", steps(("scale", 0.5, 0.5), ("drawString", 300, 300, "tiny")), "5.0pt"),
    (
        "resolution",
        steps(("drawImage", ImageReader(Image.new("L", (100, 100))), 99, 99, 72, 72)),
        "100 dpi",
    ),
    ("resolution", steps(("drawInlineImage", Image.new("L", (50, 50)), 99, 99, 72, 72)), "50 dpi"),
    ("tint", steps(("setFillGray", 0.95), BOX), "5%"),
    ("transparency", steps(("setFillAlpha", 0.5), BOX), "transparent"),
    ("annotations", steps(("linkURL", "https://example.com", (100, 100, 150, 150))), "links"),
    ("page-size", steps(("setPageSize", (500, 700))), "6.944x9.722in"),
]


@pytest.mark.parametrize(("rule", "draw", "measured"), BREACHES, ids=[b[0] for b in BREACHES])
def test_a_breach_is_caught_on_its_page_with_its_measure(rule, draw, measured):
    pdf(draw)
    findings = found()
    assert list(findings) == [rule]
    assert findings[rule].pages == (3,)
    assert measured in findings[rule].measured


def test_a_clean_file_passes_and_says_what_was_not_checked(cli):
    pdf(steps(("rect", 18, 18, 1, 1, 0, 0), ("rect", 27, 18, 387, 612, 0, 1)), 24)
    outcome = cli("check t.pdf --printer kdp")
    assert outcome.code == 0
    assert "Not checked:" in outcome.out


def test_an_unembedded_font():
    pdf(steps(("setFont", "Helvetica", 10), ("drawString", 100, 100, "x")))
    assert found()["fonts"].measured == "Helvetica not embedded"


def test_invisible_text():
    def hidden(canvas):
        text = canvas.beginText(100, 100)
        text.setTextRenderMode(3)
        text.textOut("unseen")
        canvas.drawText(text)

    pdf(hidden)
    assert list(found()) == ["invisible-text"]


def test_bookmarks_and_metadata():
    pdf(steps(("bookmarkPage", "a"), ("addOutlineEntry", "A", "a"), ("setAuthor", "Zoë")))
    assert set(found()) == {"bookmarks", "metadata"}


@pytest.mark.parametrize(
    ("title", "rules"), [("Untitled", []), ("'Untitled'", []), ("Mazes", ["metadata"])]
)
def test_the_title_that_ghostscript_makes_up_is_no_metadata(title, rules):
    xmp = f"<dc:title><rdf:Alt><rdf:li xml:lang='x-default'>{title}</rdf:li></rdf:Alt></dc:title>"
    pdf()
    edit(
        lambda file: setattr(file.Root, "Metadata", file.make_stream(xmp.encode())),
        fix_metadata_version=False,
    )
    assert list(found()) == rules


@pytest.mark.parametrize(
    ("pages", "stock", "rule"),
    [
        (22, "white", "at least 24"),
        (24, "standard-color", "at least 72"),
        case(592, "white", "at most 590", quick=False),
    ],
)
def test_the_page_count(pages, stock, rule):
    pdf(pages=pages, size=(612, 612))
    assert rule in found(rule=None, stock=stock)["page-count"].required


@pytest.mark.parametrize(
    ("printer", "pages", "size", "advice"),
    [
        ("kdp", 5, (432, 648), ["page-count"]),
        ("lulu", 4, (432, 648), ["bleed"]),
        ("lulu", 4, (450, 666), []),
        ("ingram", 4, (432, 648), ["last-page", "pdf-x"]),
    ],
)
def test_what_the_printer_mends_is_advice(printer, pages, size, advice):
    pdf(pages=pages, size=size)
    said = report(printer)
    assert (said.ok, [each.rule for each in said.advice]) == (True, advice)


@pytest.mark.sweep
def test_lulus_wider_gutter_is_only_recommended():
    pdf(steps(("rect", 40, 100, 5, 5, 0, 1)), 62)
    said = report("lulu")
    assert (said.ok, said.advice[-1].rule, said.advice[-1].pages) == (True, "gutter", (3,))
    pdf(steps(("rect", 30, 100, 5, 5, 0, 1)))
    assert list(found("lulu")) == ["gutter"]


@pytest.mark.sweep
def test_the_gutter_is_the_one_for_the_page_count():
    for pages, rules in ((150, []), (152, ["gutter"])):
        pdf(steps(("rect", 30, 100, 5, 5, 0, 1)), pages)
        assert list(found()) == rules


def test_a_trim_that_is_not_offered():
    pdf(size=(792, 1224))
    assert "11x17in" in found()["page-size"].measured
    assert "11x17in" in found("lulu")["page-size"].measured


@pytest.mark.parametrize(
    ("blank", "caught"),
    [(range(5, 9), False), (range(5, 10), True), (range(15, 25), False), (range(14, 25), True)],
)
def test_runs_of_blank_pages(blank, caught):
    pdf(blank=blank, pages=24)
    assert [f.pages for f in found().values()] == ([tuple(blank)] if caught else [])


def test_ingram_wants_grey_ink_unless_the_stock_is_colour():
    pdf(steps(("setFillColorCMYK", 0, 1, 1, 0), BOX))
    assert list(found("ingram")) == ["colour"]
    assert not found("ingram", stock="color")
    assert not found("ingram", stock="standard-color")


def test_colour_in_a_black_and_white_kdp_book_is_advice():
    pdf(steps(("setFillColorRGB", 1, 0, 0), BOX))
    said = report()
    assert (said.ok, [(each.rule, each.pages) for each in said.advice]) == (
        True,
        [("colour", (3,))],
    )
    assert not report(stock="color").advice


def test_kdp_has_no_a4_in_standard_colour():
    pdf(size=(595.28, 841.89))
    assert list(found(stock="standard-color")) == ["stock"]
    assert not found(stock="color")


@pytest.mark.parametrize(
    ("printer", "size", "right"),
    [
        ("kdp", (630, 630), "8.625x8.75in"),
        ("kdp", (630, 810), "8.625x11.25in"),
        ("ingram", (630, 630), "8.625x8.75in"),
        ("lulu", (441, 666), "6.25x9.25in"),
    ],
)
def test_a_page_with_the_wrong_bleed_is_told_the_right_size(printer, size, right):
    pdf(steps(("rect", 0, 0, size[0], 99, 0, 1)), size=size)
    ((rule, said),) = found(printer).items()
    assert (rule, said.required.endswith(f"{right} with bleed")) == ("page-size", True)


def test_a_custom_size_that_could_be_a_wrong_bleed_gets_advice():
    pdf(size=(450, 666))
    (said,) = report().advice
    assert said.required == "if the book is 6x9in, its pages with bleed must be 6.125x9.25in"


def in_layer(file):
    layer = file.make_indirect(pikepdf.Dictionary(Type=pikepdf.Name.OCG, Name="Art"))
    file.Root.OCProperties = {"/OCGs": [layer], "/D": {}}
    file.pages[2].Resources.Properties = {"/L": layer}
    file.pages[2].contents_add(b"/OC /L BDC 100 100 50 50 re f EMC")


def test_kdp_wants_layers_flattened():
    pdf()
    edit(in_layer)
    assert found()["layers"].pages == (3,)
    assert not found("lulu")


TRIM = ("setTrimBox", (36, 36, 468, 684))
MARKS = (
    ("setLineWidth", 0.25),
    ("lines", [(x, y, x, y + 18) for x in (36, 468) for y in (12, 690)]),
    ("lines", [(x, y, x + 18, y) for x in (12, 474) for y in (36, 684)]),
)


@pytest.mark.parametrize(
    ("calls", "rules"),
    [
        ([TRIM], ["page-size"]),
        ([TRIM, *MARKS], ["page-size", "crop-marks"]),
        (MARKS, ["page-size", "crop-marks"]),
        ([TRIM, ("rect", 200, 40, 5, 5, 0, 1)], ["page-size", "margin"]),
    ],
)
def test_a_page_on_a_larger_sheet_is_measured_from_its_trim(calls, rules):
    pdf(on_each=steps(*calls), size=(504, 720))
    findings = found()
    assert list(findings) == rules
    assert findings["page-size"].measured == "a page of 6x9in on a sheet of 7x10in"


def test_a_frame_with_crossed_corners_is_not_crop_marks():
    lines = [(x, 40, x, 608) for x in (50, 382)] + [(40, y, 392, y) for y in (50, 598)]
    pdf(on_each=steps(("lines", lines)))
    assert not found()


@pytest.mark.parametrize(
    "overlong", [("drawString", 300, 200, "word " * 20), ("line", 300, 200, 999, 200)]
)
def test_one_overlong_line_does_not_give_a_custom_size_bleed(overlong):
    pdf(steps(overlong), size=(468, 666), on_each=steps(("rect", 200, 21, 9, 9, 0, 1)))
    assert [(rule, each.pages) for rule, each in found().items()] == [("margin", (3,))]


def test_a_custom_size_whose_art_bleeds_has_bleed():
    pdf(steps(("rect", 0, 0, 468, 99, 0, 1)), size=(468, 666))
    assert not found()


def test_art_may_bleed_but_text_may_not():
    ground = ("setFillGray", 0.8), ("rect", 0, 0, 441, 666, 0, 1), ("setFillGray", 0)
    pdf(steps(*ground), size=(441, 666))
    assert report().ok
    assert "bleeds" in report().unchecked[0]
    pdf(steps(*ground, ("drawString", 100, 15, "low")), size=(441, 666))
    assert list(found()) == ["margin"]


@pytest.mark.parametrize("content", [b"/Missing Do", b"1 0 cm 0 0 m S", b"(never closed"])
def test_a_page_that_cannot_be_read_does_not_pass(content):
    pdf()
    edit(lambda file: file.pages[2].contents_add(content))
    assert found()["unreadable"].pages == (3,)


@pytest.mark.sweep
def test_findings_as_json_with_exit_1(cli):
    pdf(BREACHES[3][1], 24)
    outcome = cli("check t.pdf --printer kdp --format json")
    assert outcome.code == 1
    assert json.loads(outcome.out)["findings"] == [
        {
            "rule": "line-weight",
            "pages": [3],
            "measured": "thinnest line 0.50pt",
            "required": "at least 0.75pt",
        }
    ]
    assert cli("check t.pdf --printer kdp --rule min_line_pt=0.5").code == 0


@pytest.mark.parametrize("password", ["", "secret"])
def test_an_encrypted_file_is_exit_2(cli, password):
    pdf()
    edit(lambda file: None, encryption=pikepdf.Encryption(owner="o", user=password))
    outcome = cli("check t.pdf --printer kdp")
    assert (outcome.code, "encrypted" in outcome.err) == (2, True)


@pytest.mark.parametrize("share", [0, 0.1, 0.6, 0.95])
def test_a_truncated_file_is_exit_2(cli, share):
    pdf()
    data = Path("t.pdf").read_bytes()
    Path("t.pdf").write_bytes(data[: int(share * len(data))])
    outcome = cli("check t.pdf --printer kdp")
    assert (outcome.code, "damaged" in outcome.err) == (2, True)


def test_a_page_whose_compression_is_cut_short_does_not_pass_as_blank():
    pdf()
    packed = zlib.compress(b"".join(b"%d 99 m 99 %d l S\n" % (n, n) for n in range(99, 300)))

    def cut_short(file):
        file.pages[2].Contents.write(packed[:40], filter=pikepdf.Name.FlateDecode)

    edit(cut_short)
    assert found()["unreadable"].pages == (3,)
