"""The user's own pages, read back from the finished book."""

import io
from pathlib import Path

import numpy as np
import pikepdf
import pytest
from PIL import Image

import mazeprint
from mazeprint.api import document
from tests.support.foreign import edit, pdf, steps
from tests.support.ink import dark, page_texts, pixels, red
from tests.support.sweeps import sweep

SMALL = {"seed": 1, "count": 3, "size": 4, "jobs": 1, "paper": "6x9in", "title_page": False}
KDP = {"printer": "kdp", "rule": {"min_pages": 1}}
RED_CORNER = steps(("setFillColorRGB", 1, 0, 0), ("rect", 60, 500, 80, 120, 0, 1))
WHOLE_PAGE = steps(("rect", 0, 0, 432, 648, 0, 1))


def book(*tables, output="b.pdf", **options):
    return mazeprint.book(page=list(tables) or None, output=output, **SMALL | options)


def order(*tables, **options):
    """Each page as a letter of its kind; one of the user's as its table and its page."""
    held = {"t.pdf": Path("t.pdf").read_bytes()}
    tables = [{"file": "t.pdf", "pages": 1} | table for table in tables]
    leaves = document("book", held, page=tables, **SMALL | options).plans["main"]
    return " ".join(f"{x.part}:{x.page}" if x.kind == "own" else x.kind[0] for x in leaves)


def extent(mask):
    rows, columns = np.nonzero(mask)
    return np.array([columns.min(), rows.min(), columns.max() + 1, rows.max() + 1])


@pytest.mark.parametrize(
    ("tables", "options", "expected"),
    [
        ([{}], {}, "p p p 0:1 a"),
        ([{"after": 2, "pages": "3-,1"}, {"after": 0}], {}, "1:1 p p 0:3 0:4 0:1 p a"),
        ([{"after": "answers"}], {"certificate": True}, "p p p a c 0:1"),
        ([{"after": "title"}], {"title_page": True, "year": 2030, "belongs_to": True},
         "t c 0:1 b p p p a"),
        ([{"after": 1}], {"per_page": 2}, "p 0:1 p a"),
        ([{"after": 1}], {"answers": "next"}, "p o 0:1 b p o p o"),
        ([{"after": 1, "pages": "1-2"}], {"blank_backs": True}, "p b 0:1 b 0:2 b p b p b a"),
        ([{"after": 1}], {"maze": {"number": 1, "drop": True}}, "p 0:1 p a"),
    ],
)  # fmt: skip
def test_they_stand_where_they_are_put(tables, options, expected):
    pdf()
    assert order(*tables, **options) == expected


def test_they_are_counted_and_change_no_maze():
    pdf()
    options = KDP | {"contents": True, "cover": False}
    before = book(**options)
    after = book({"file": "t.pdf", "after": 1, "pages": "2-3"}, **options)
    assert (after.codes, after.pages) == (before.codes, before.pages + 2)
    texts = page_texts("b.pdf")
    assert texts[3:5] == ["Page 2 4", "Page 3 5"]
    assert "Answers 9" in texts[0]
    assert "Answer on page 9" in texts[2]
    assert "Puzzle on page 6" in texts[8]
    assert mazeprint.check("b.pdf", **KDP).ok


def test_a_wider_gutter_changes_no_maze_and_the_spine_and_the_limit_follow():
    pdf(pages=1)
    many = {"file": "t.pdf", "pages": [1] * 160}
    options = KDP | {"size": None, "level": 2, "count": 2}
    result = book(many, cover=False, **options)
    assert result.codes == book(**options).codes
    assert any("wider gutter" in note for note in result.notes)
    planned = document("book", {"t.pdf": Path("t.pdf").read_bytes()}, page=many, cover=True,
                       **SMALL | options)  # fmt: skip
    assert any(f"spine of {result.pages * 0.002252:.3f}in" in n for n in planned.setup.notes)
    with pytest.raises(mazeprint.InputError, match="with 160 of your own"):
        book(many, **options | {"rule": {"min_pages": 1, "max_pages": 100}})


def test_ink_to_the_edge_comes_inside_the_margins_on_either_side():
    pdf(on_each=WHOLE_PAGE, pages=2)
    book({"file": "t.pdf", "after": 0}, **KDP)
    for page, expected in ((1, (45, 396)), (2, (36, 387))):
        left, _, right, _ = extent(dark(pixels("b.pdf", page, 1)))
        assert (left, right) == pytest.approx(expected, abs=1)


def test_a_page_that_clears_the_margins_keeps_its_size():
    pdf(on_each=RED_CORNER, pages=1)
    book({"file": "t.pdf", "after": 0})
    left, top, right, bottom = extent(red(pixels("b.pdf", 1, 1)))
    assert (right - left, bottom - top) == pytest.approx((80, 120), abs=1)


@pytest.mark.parametrize("turn", sweep([0, 90, 180, 270, -90], quick=[90]))
def test_it_looks_as_it_does_in_a_viewer(turn):
    pdf(on_each=lambda canvas: (WHOLE_PAGE(canvas), RED_CORNER(canvas)), pages=1)

    def change(file):
        file.pages[0].MediaBox, file.pages[0].CropBox = [20, 100, 432, 648], [400, 640, 40, 300]
        file.pages[0].Rotate = turn

    edit(change, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    book({"file": "t.pdf", "after": 0})

    def red_in_black(image):
        whole = extent(dark(image))
        size = np.tile(whole[2:] - whole[:2], 2)
        return [*(extent(red(image)) - np.tile(whole[:2], 2)) / size, size[0] / size[1]]

    placed = pixels("b.pdf", 1, 1)[:590]  # above the page's number
    assert red_in_black(placed) == pytest.approx(red_in_black(pixels("t.pdf", 1, 1)), abs=0.01)


def test_only_the_drawing_comes_along_and_always_as_the_same_bytes():
    pdf(on_each=steps(("linkURL", "https://example.org/SECRET", (0, 0, 9, 9))))

    def change(file):
        page, name = file.pages[0], pikepdf.Name
        secret = file.make_stream(b"SECRET", Type=name.Metadata)
        form = file.make_stream(b"", Subtype=name.Form, BBox=[0, 0, 1, 1], Metadata=secret)
        form.PieceInfo = {"/App": "SECRET"}
        unused = file.make_stream(b"%SECRET", Subtype=name.Form, BBox=[0, 0, 1, 1])
        page.Resources.XObject = {"/Used": form, "/Unused": unused}
        page.contents_add(b" /Used Do")
        page.AA = {"/O": {"/S": name.JavaScript, "/JS": "SECRET"}}
        page.Annots.append({"/Subtype": name.FreeText, "/Rect": [0, 0, 9, 9], "/T": "SECRET"})
        file.docinfo["/Title"] = "SECRET"

    edit(change)
    (note,) = book("t.pdf").notes
    assert note.startswith("t.pdf, page 1: its comments and form fields are left out")
    first = Path("b.pdf").read_bytes()
    with pikepdf.open("b.pdf") as file:
        assert not file.check_pdf_syntax()
        file.save(plain := io.BytesIO(), qdf=True)
    assert b"SECRET" not in plain.getvalue()
    assert b"/Subtype /Image" not in plain.getvalue()
    assert plain.getvalue().count(b"/FontName /AAAAAA+BitstreamVera") == 1
    book({"file": "t.pdf", "pages": "1-2"}, {"file": "t.pdf", "pages": "3-4"})
    assert Path("b.pdf").read_bytes() == first


def test_a_hidden_layer_stays_hidden():
    pdf(pages=1)

    def change(file):
        layer = file.make_indirect(pikepdf.Dictionary(Type=pikepdf.Name.OCG, Name="Answers"))
        file.Root.OCProperties = {"/OCGs": [layer], "/D": {"/OFF": [layer]}}
        file.pages[0].Resources.Properties = {"/L": layer}
        file.pages[0].contents_add(b" /OC /L BDC 1 0 0 rg 99 99 99 99 re f EMC")

    edit(change)
    book({"file": "t.pdf", "after": 0})
    assert not red(pixels("b.pdf", 1, 1)).any()


@pytest.mark.parametrize(
    ("drawing", "said"),
    [
        (steps(("setFont", "Helvetica", 12), ("drawString", 99, 99, "A")), "Helvetica not embed"),
        (RED_CORNER, "ink that is not grey"),
        (steps(("setFillAlpha", 0.5), ("rect", 99, 99, 50, 50, 0, 1)), "transparent"),
        (steps(("drawInlineImage", Image.new("L", (99, 99)), 99, 99, 72, 72)), "an image of 99"),
        (steps(("setLineWidth", 0.8), ("rect", 1, 1, 430, 646)), "thinnest line 0.65pt. To fit"),
        (
            steps(("rect", 0, 0, 432, 9, 0, 1), ("setFontSize", 7), ("drawString", 99, 99, "A")),
            "smallest type 5.7pt",
        ),
    ],
)
def test_what_the_printer_would_refuse_is_noted_with_the_files_own_page(drawing, said):
    pdf(on_third=drawing)
    held = {"t.pdf": Path("t.pdf").read_bytes()}
    (note,) = document("book", held, page='file="t.pdf", pages="2-3"', **SMALL | KDP).setup.notes
    assert note.startswith(f"Warning: t.pdf, page 3: {said}")


@pytest.mark.parametrize("clean", [True, False])
def test_the_book_is_pdf_x_only_if_its_own_pages_are(clean):
    pdf(on_third=None if clean else RED_CORNER)
    ingram = KDP | {"printer": "ingram"}
    notes = book("t.pdf", **ingram).notes
    report = mazeprint.check("b.pdf", **ingram)
    assert (b"GTS_PDFXVersion" in Path("b.pdf").read_bytes()) == clean == report.ok
    assert any("not PDF/X" in note and "t.pdf: RGB colour" in note for note in notes) != clean
    assert "pdf-x" not in [found.rule for found in report.findings]


@pytest.mark.parametrize(
    ("name", "stock"),
    sweep(
        [(name, stock) for name in ("a.png", "a.jpg", "a.svg") for stock in ("white", "color")],
        quick=[("a.png", "white")],
    ),
)
def test_a_picture_follows_the_books_ink(name, stock):
    if name == "a.svg":
        Path(name).write_text('<svg viewBox="0 0 2 3"><path d="M0 0H2V3H0" fill="red"/></svg>')
    else:
        Image.new("RGB", (200, 300), "red").save(name)
    notes = book({"file": name, "after": 0}, stock=stock, **KDP).notes
    image = pixels("b.pdf", 1, 1)
    assert red(image).any() == (stock == "color")
    assert extent(image.min(axis=2) < 120)[::2] == pytest.approx((45, 396), abs=1)
    assert any(f"{name} prints at 41 dpi" in note for note in notes) == (name != "a.svg")


@pytest.mark.parametrize("format", sweep(["svg", "png"], quick=["svg"]))
def test_other_formats_and_previews_show_the_same(format):
    pdf(on_each=RED_CORNER, pages=1)
    book({"file": "t.pdf", "after": 1})
    held = {"t.pdf": Path("t.pdf").read_bytes()}
    Path("t.pdf").unlink()
    (data,) = document("book", held, page='file="t.pdf", after=1', **SMALL).pages([2], format)
    Path(f"p.{format}").write_bytes(data)
    if format == "png":
        image = np.asarray(Image.open("p.png").resize((432, 648))).astype(int)
    else:
        image = pixels("p.svg", scale=1)
    assert extent(red(image)) == pytest.approx(extent(red(pixels("b.pdf", 2, 1))), abs=1)


def test_a_booklet_has_it_on_the_right_half():
    pdf(on_each=RED_CORNER, pages=1)
    book({"file": "t.pdf", "after": 0}, booklet=True, paper="a4", answers="none")
    assert extent(red(pixels("b.pdf", 1, 1)))[0] > 421 + 36


def test_a_book_file_of_version_1_and_a_flag_add_up(cli):
    Path("in").mkdir()
    pdf(name="in/t.pdf", pages=1)
    pdf(name="u.pdf", pages=2)
    Path("in/b.toml").write_text('count = 1\nsize = 4\n[[page]]\nfile = "t.pdf"\nafter = 0\n')
    assert cli("book in/b.toml -o b.pdf --page", 'file="u.pdf", pages=2').code == 0
    assert page_texts("b.pdf")[1:4:2] == ["Page 1 2", "Page 2 4"]


def _spoil_the_drawing(file):
    file.pages[0].Contents.write(b"x\x9c not deflate", filter=pikepdf.Name.FlateDecode)


@pytest.mark.parametrize(
    ("table", "spoil", "said"),
    [
        ({"pages": 5}, None, "t.pdf has 4 pages, so there is no page 5"),
        ({"pages": "0"}, None, "names no pages"),
        ({"after": 4}, None, "cannot follow maze 4 in a book of 3"),
        ({"after": "end"}, None, "Use title or answers"),
        ({"before": 1}, None, "unknown key 'before'"),
        ({}, lambda: edit(id, encryption=pikepdf.Encryption(user="a")), "t.pdf is encrypted"),
        ({}, lambda: edit(id, encryption=pikepdf.Encryption(owner="a")), "t.pdf is encrypted"),
        ({}, lambda: Path("t.pdf").write_bytes(Path("t.pdf").read_bytes()[:900]), "is damaged"),
        ({}, lambda: Path("t.pdf").write_bytes(b""), "t.pdf is damaged"),
        ({}, lambda: edit(_spoil_the_drawing), "t.pdf.* is damaged"),
        ({}, lambda: Path("t.pdf").write_bytes(b"PK\3\4word/"), "t.pdf: this is a Word"),
    ],
)
def test_bad_input_is_refused(table, spoil, said):
    pdf()
    if spoil:
        spoil()
    with pytest.raises(mazeprint.InputError, match=said):
        book({"file": "t.pdf"} | table)
    assert not Path("b.pdf").exists()
