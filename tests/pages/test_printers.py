import re
from pathlib import Path

import numpy as np
import pikepdf
import pytest
from PIL import Image

import mazeprint
from mazeprint import InputError
from mazeprint.api import document as planned
from tests.support.ink import Printed, every, letters, page_sizes, page_texts, pixels
from tests.support.making import document
from tests.support.sweeps import case, sweep

PRINTERS = ["kdp", "lulu", "ingram"]
QUICK = {"size": "6x7", "seed": 1, "jobs": 1}


def passes(printer):
    report = mazeprint.check("out.pdf", printer=printer)
    assert report.findings == ()
    assert not [each for each in report.advice if each.rule in ("colour", "page-numbers")]
    return len(page_sizes("out.pdf"))


@pytest.mark.parametrize(
    ("template", "printer"),
    sweep(
        every(mazeprint.templates(), PRINTERS),
        quick=[("times-tables", "ingram")],
    ),
)
def test_every_template_passes_each_printers_check(template, printer):
    lesson_per_page = {"count": 120} if template == "spelling" else {"count": 34}
    document(template=template, printer=printer, **lesson_per_page)
    assert passes(printer) % 2 == 0


@pytest.mark.sweep
@pytest.mark.parametrize("template", mazeprint.templates())
@pytest.mark.parametrize(("printer", "step"), [("kdp", 150), ("lulu", 60)])
def test_every_template_passes_beyond_a_gutter_step(template, printer, step):
    # Blank backs reach the page count with half the mazes.
    count = step // 2 * {"spelling": 4}.get(template, 1) + 14
    easy = {"level": 3} if template in ("classic", "kdp") else {}
    document(template=template, printer=printer, count=count, blank_backs=True, **easy)
    assert passes(printer) > step


@pytest.mark.parametrize(
    ("printer", "step", "widening"), [case("kdp", 150, 9, quick=False), ("lulu", 60, 9)]
)
def test_the_gutter_widens_at_its_step_and_is_mirrored(printer, step, widening):
    insides = []
    for count, pages in ((step - 2, step), (step - 1, step + 2)):
        options = {"size": "12x8", "answers": "none", "paper": "6x9in"}
        right, left = (
            maze["puzzle"]["box"] for maze in document(printer=printer, count=count, **options)[:2]
        )
        assert passes(printer) == pages
        assert right[0] == pytest.approx(page_sizes("out.pdf")[0][0] - left[2], abs=0.01)
        insides.append(right[0])
    assert insides[1] - insides[0] == pytest.approx(widening, abs=0.01)


@pytest.mark.sweep
def test_a_nine_up_key_keeps_the_least_line_and_type():
    document(
        printer="kdp", paper="5x8in", count=27, level="5-7", answers_per_page=9, markers="icons"
    )
    assert passes("kdp") == 34


def test_sections_open_on_the_right_and_ingrams_last_page_is_blank():
    document(template="classic", printer="ingram", count=17, level=2)
    texts = page_texts("out.pdf")
    openers = [n for n, text in enumerate(texts, 1) if text.startswith(("Easy", "Medium", "Hard"))]
    assert [page % 2 for page in openers] == [1, 1, 1]
    assert texts[-1] == ""


@pytest.mark.sweep
def test_a_kdp_interior_is_pure_grey_with_no_metadata():
    Image.new("RGB", (900, 900), "red").save("a.png")
    document(
        printer="kdp", count=24, start_picture="a.png", goal_picture="a.png", title="T", level=2
    )
    with pikepdf.open("out.pdf") as pdf:
        assert not dict(pdf.docinfo)
        assert "/Outlines" not in pdf.Root
    assert b"DeviceRGB" not in Path("out.pdf").read_bytes()
    assert all(np.ptp(pixels("out.pdf", page, 1), axis=2).max() == 0 for page in (1, 3, 27))


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("printer", "stock", "paper", "most"),
    [
        ("kdp", "color", "a4", 590),
        ("kdp", "standard-color", "letter", 600),
        ("kdp", "standard-color", "6x9in", 600),
        ("lulu", "white", "9x7in", 250),
        ("ingram", "cream", "11x8.5in", 1050),
    ],
)
def test_lower_page_limits_refuse_a_book_but_only_warn_a_version_1_file(
    printer, stock, paper, most
):
    options = {"printer": printer, "stock": stock, "paper": paper, "answers": "none", **QUICK}
    options |= {"count": most // 2 + 1, "blank_backs": True}
    with pytest.raises(InputError, match=f"at most {most} "):
        planned("book", {}, **options)
    if stock != "standard-color":
        old = planned("book", {"b.toml": b"version = 1"}, "b.toml", **options)
        assert any(f"at most {most} " in note for note in old.setup.notes)


def test_a4_in_standard_colour_is_refused_but_only_warned_of_in_an_older_file():
    options = {"printer": "kdp", "stock": "standard-color", "paper": "a4", "count": 70, **QUICK}
    with pytest.raises(InputError, match=r"KDP does not print .*--stock color"):
        planned("book", {}, **options)
    for version in (b"version = 1", b"version = 2"):
        old = planned("book", {"b.toml": version}, "b.toml", **options)
        assert any(note.startswith("Warning: KDP does not print") for note in old.setup.notes)


def test_standard_colour_needs_72_pages():
    with pytest.raises(InputError, match="at least 72"):
        planned("book", {}, printer="kdp", stock="standard-color", count=30)


@pytest.mark.sweep
def test_a_short_book_is_refused_with_the_count_that_would_do():
    with pytest.raises(InputError, match="at least 24") as refusal:
        document(printer="kdp", count=3)
    count = int(re.search(r"--count (\d+)", str(refusal.value))[1])
    document(printer="kdp", count=count)
    assert passes("kdp") >= 24
    with pytest.raises(InputError):
        document(printer="kdp", count=count - 1)


@pytest.mark.sweep
def test_a_long_book_is_refused_with_the_count_that_would_fit():
    with pytest.raises(InputError, match="at most 550") as refusal:
        document(printer="kdp", count=900, stock="cream", **QUICK)
    count = int(re.search(r"--count (\d+)", str(refusal.value))[1])
    assert mazeprint.book(printer="kdp", count=count, stock="cream", **QUICK).pages == 550


def test_a_trim_that_the_printer_lacks_is_refused():
    with pytest.raises(InputError, match=r"does not print 11x17in.*6x9in"):
        document(printer="kdp", paper="tabloid")


def test_a_printers_figure_can_be_overridden():
    assert mazeprint.book(printer="kdp", count=2, rule={"min_pages": 4}, **QUICK).pages == 6


def cover(count, **options):
    options = {"printer": "kdp", "paper": "6x9in", "answers": "none", **QUICK} | options
    result = mazeprint.book(count=count, cover="c.pdf", output="b.pdf", **options)
    return result, [side / 72 for side in page_sizes("c.pdf")[0]]


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("options", "width"),
    [
        ({"stock": "cream"}, 12.85),
        ({"stock": "white"}, 12.25 + 240 * 0.002252),
        ({"stock": "color"}, 12.25 + 240 * 0.002347),
        ({"stock": "standard-color"}, 12.25 + 240 * 0.002252),
        ({"printer": "lulu"}, 12.25 + 240 / 444 + 0.06),
    ],
    ids=str,
)
def test_the_spine_comes_from_the_real_page_count(options, width):
    result, size = cover(238, **options)
    assert result.pages == 240
    assert size == pytest.approx([width, 9.25], abs=0.001)


@pytest.mark.sweep
@pytest.mark.parametrize("layout", ["rings", "classic"])
@pytest.mark.parametrize(("count", "on_spine"), [(60, False), (150, True)])
def test_cover_text_keeps_to_its_safe_zones_and_the_barcode_is_clear(layout, count, on_spine):
    title = "A Very Long Title That Has to Wrap and Shrink " * 2
    words = {
        "title": title,
        "subtitle": "Sub",
        "author": "Zoë",
        "blurb": "Words on the back. " * 30,
    }
    _, (width, _) = cover(count, cover_layout=layout, **words)
    folds, spine_letters = (6.125, width - 6.125), 0
    for letter in letters("c.pdf", 1):
        left, bottom, right, top = (side / 72 for side in letter.box)
        assert 0.375 < bottom < top < 8.875
        if folds[0] < left < folds[1]:
            spine_letters += 1
            assert folds[0] + 0.0625 <= left < right <= folds[1] - 0.0625
        else:
            assert 0.375 < left < right < 5.875 or folds[1] + 0.25 < left < right < width - 0.375
    assert bool(spine_letters) == on_spine
    image = pixels("c.pdf", scale=100 / 72)
    assert image[768:887, 388:587].min() == 255
    assert image[[0, -2]].min(axis=2).max() < 200  # the colour runs into the bleed


@pytest.mark.parametrize(
    ("printer", "spine", "inset"),
    [("lulu", 0.4, 0.125), ("ingram", 0.3, 0.03125), ("kdp", 0.3, 0.0625)],
)
def test_our_covers_pass_their_check_with_spine_text_clear_of_the_folds(printer, spine, inset):
    rule = {"min_pages": 1, "spine_text_pages": 1}
    options = {"printer": printer, "spine": f"{spine}in", "rule": rule}
    cover(2, title="Ẵ jumpy Ǻ", author="Zoë", **options)
    assert mazeprint.check("b.pdf", cover="c.pdf", **options).findings == ()
    boxes = np.array([letter.box for letter in letters("c.pdf", 1)]) / 72 - 6.125
    on_spine = boxes[(boxes[:, 0] > 0) & (boxes[:, 0] < spine)]
    assert inset <= on_spine[:, 0].min() < on_spine[:, 2].max() <= spine - inset
    if printer == "lulu":
        assert pixels("c.pdf", scale=100 / 72)[738:887, 200:587].min() == 255


def test_ingram_needs_the_spine_and_gets_cmyk_under_240_percent():
    with pytest.raises(InputError, match="--spine"):
        cover(20, printer="ingram")
    assert cover(20, printer="ingram", spine="0.2in")[1][0] == pytest.approx(12.45)
    with pikepdf.open("b.pdf") as interior, pikepdf.open("c.pdf") as pdf:
        assert {str(each.docinfo.GTS_PDFXConformance) for each in (interior, pdf)} == {
            "PDF/X-1a:2001"
        }
        streams = [pdf.pages[0], *pdf.pages[0].Resources.XObject.values()]
        colours = [c for s in streams for c in pikepdf.parse_content_stream(s, "k K rg RG g G")]
        assert {str(colour.operator) for colour in colours} == {"k", "K"}
        assert max(sum(colour.operands) for colour in colours) <= 2.4


@pytest.mark.sweep
@pytest.mark.parametrize(("side", "warned"), [(600, True), (2800, False)])
def test_an_own_front_picture_is_used_with_a_warning_under_300_dpi(side, warned):
    Image.new("RGB", (side, side), "lime").save("front.png")
    result, _ = cover(24, cover_picture="front.png")
    assert any("under the 300" in note for note in result.notes) == warned
    assert np.abs(pixels("c.pdf", scale=1)[400, 700] - (0, 255, 0)).max() < 5


@pytest.mark.parametrize("flip", sweep(["short", "long"], quick=["long"]))
def test_the_folded_booklet_reads_from_first_page_to_last_upright(flip):
    options = {"count": 9, "level": 3, "seed": 1, "jobs": 1, "title_page": False}
    result = mazeprint.book(booklet=True, flip=flip, paper="letter", output="folded.pdf", **options)
    mazeprint.book(paper="half-letter", output="flat.pdf", **options)
    assert f"flip on {flip} edge" in result.notes[0]
    assert page_sizes("folded.pdf") == [(792, 612)] * 6
    sides = [pixels("folded.pdf", number, 1).mean(axis=2) for number in range(1, 7)]
    if flip == "long":  # turning the sheet over its long edge stands the back on its head
        sides = [side[::-1, ::-1] if number % 2 else side for number, side in enumerate(sides)]
    inward = [side[:, :396] if number % 2 else side[:, 396:] for number, side in enumerate(sides)]
    outward = [side[:, 396:] if number % 2 else side[:, :396] for number, side in enumerate(sides)]
    flat = [pixels("flat.pdf", n + 1, 1).mean(axis=2) for n in range(len(page_sizes("flat.pdf")))]
    flat += [np.full((612, 396), 255)] * (12 - len(flat))
    for number, half in enumerate(inward + outward[::-1]):
        differences = [np.abs(half - page).mean() for page in flat]
        assert differences[number] == min(differences) < 1


@pytest.mark.parametrize("flip", sweep(["short", "long"], quick=["long"]))
def test_a_booklets_manifest_points_into_the_imposed_sheets(flip):
    for maze in document(booklet=True, flip=flip, count=4, level=3):
        if maze["puzzle"]["turned"]:
            maze["cells"] = (-np.array(maze["cells"])).tolist()
        assert Printed("out.pdf", maze).passages() == maze["passages"]
