"""IngramSpark's inks, and a file's claim to be PDF/X-1a."""

import io
import zlib

import pytest
from pikepdf import Dictionary, Name
from PIL import Image
from reportlab.lib.colors import CMYKColor, blue, red
from reportlab.lib.utils import ImageReader

from mazeprint.drawing.marks import Page
from mazeprint.writers.pdf.document import pdf_bytes
from tests.support.foreign import BOX, edit, found, pdf, report, steps


def picture(mode, colour, kind=None):
    image = Image.new(mode, (40, 40), colour)
    if kind:
        image.save(file := io.BytesIO(), kind)
        image = io.BytesIO(file.getvalue())
    return steps(("drawImage", ImageReader(image), 99, 99, 8, 8))


def gradient(*colours):
    def draw(canvas):
        area = canvas.beginPath()
        area.rect(100, 100, 50, 50)
        canvas.clipPath(area, stroke=0)
        canvas.linearGradient(100, 100, 150, 100, colours)

    return draw


@pytest.mark.parametrize(
    ("draw", "said"),
    [
        (steps(("setFillColorCMYK", 1, 1, 1, 1), BOX), {"ink": "400% ink in all"}),
        (steps(("setFillColorCMYK", 0.6, 0.4, 0.4, 1), BOX), {}),
        (steps(("setFillColorRGB", 1, 0, 0), BOX), {"rgb": "RGB colour"}),
        (steps(("setFillColorRGB", 1, 0, 0), ("setFillGray", 0), BOX), {}),
        (picture("RGB", "red"), {"rgb": "RGB colour"}),
        (picture("CMYK", (255, 255, 255, 0)), {"ink": "300% ink in all"}),
        (picture("CMYK", (255, 255, 255, 0), "jpeg"), {"ink": "300% ink in all"}),
        (picture("CMYK", (0, 0, 255, 0), "jpeg"), {}),
        (gradient(red, blue), {"rgb": "RGB colour"}),
        (gradient(CMYKColor(1, 1, 0, 1), CMYKColor(0, 0, 0, 0)), {"ink": "300% ink in all"}),
    ],
)
def test_ingram_takes_cmyk_up_to_240_percent(draw, said):
    pdf(draw)
    findings = found("ingram", stock="color")
    assert {rule: each.measured for rule, each in findings.items()} == said
    assert all(each.pages == (3,) for each in findings.values())
    assert not found("kdp", stock="color")


def test_a_picture_stored_as_ghostscript_stores_it():
    def with_predictor(file):
        (image,) = file.pages[2].Resources.XObject.values()
        rows = zlib.compress((b"\1" + b"\xff\xff\xff\0" + bytes(156)) * 40)
        parameters = Dictionary(Predictor=15, Colors=4, Columns=40)
        image.write(rows, filter=Name.FlateDecode, decode_parms=parameters)

    pdf(picture("CMYK", (0, 0, 0, 0)))
    edit(with_predictor)
    assert found("ingram", stock="color")["ink"].measured == "300% ink in all"


def without(part, key):
    return lambda file: part(file).__delitem__(key)


def having(part, key, value):
    return lambda file: part(file).__setitem__(key, value)


def page(file):
    return file.pages[0].obj


def root(file):
    return file.Root


def info(file):
    return file.docinfo


CURVE = {"/FunctionType": 2, "/Domain": [0, 1], "/N": 2}


def with_state(state):
    return having(lambda file: page(file).Resources, "/ExtGState", {"/G": state})


def art_box_for_trim_box(file):
    page(file).ArtBox = page(file).TrimBox
    del page(file).TrimBox


def claiming(change, tmp_path):
    (tmp_path / "t.pdf").write_bytes(pdf_bytes([Page(432, 648, [])], "grey", {"Title": "T"}, True))
    edit(change)
    return report("home")


@pytest.mark.parametrize(
    ("change", "measured"),
    [
        (lambda file: None, None),
        (having(root, "/Version", Name("/1.6")), "PDF 1.6"),
        (without(page, "/TrimBox"), "no TrimBox"),
        (art_box_for_trim_box, None),
        (having(page, "/ArtBox", [0, 0, 432, 648]), "both a TrimBox and an ArtBox"),
        (having(page, "/BleedBox", [0, 0, 432, 648]), None),
        (having(page, "/BleedBox", [0, 0, 432, 640]), "BleedBox inside"),
        (with_state({"/TR": CURVE}), "transfer curve"),
        (with_state({"/TR2": [CURVE] * 4}), "transfer curve"),
        (with_state({"/HT": {"/Cyan": {"/TransferFunction": CURVE}}}), "transfer curve"),
        (with_state({"/TR": Name.Identity, "/TR2": Name.Default}), None),
        (without(info, "/Title"), "no Title"),
        (without(info, "/ModDate"), "no ModDate"),
        (having(info, "/Trapped", Name.Unknown), "trapped"),
        (without(info, "/GTS_PDFXConformance"), "GTS_PDFXConformance"),
        (without(root, "/OutputIntents"), "no PDF/X output intent"),
        (having(root, "/OutputIntents", [{"/S": Name.GTS_PDFX}]), "how it will be printed"),
        (having(root, "/OpenAction", {"/S": Name.JavaScript}), "actions"),
        (having(page, "/Annots", [{"/Subtype": Name.Text, "/Rect": [9, 9, 30, 30]}]), "annotation"),
        (having(page, "/Group", {"/S": Name.Transparency}), "transparency"),
        (lambda file: file.pages[0].contents_add(b"1 0 0 rg 99 99 9 9 re f"), "RGB"),
    ],
)
def test_a_claim_to_be_pdf_x_is_tested_for_any_printer(change, measured, tmp_path):
    said = [(each.rule, measured in each.measured) for each in claiming(change, tmp_path).findings]
    assert said == ([("pdf-x", True)] if measured else [])


def test_an_art_box_gives_the_trim_only_in_pdf_x(tmp_path):
    for pdf_x, measured in ((True, ["a page of 6x9in on a sheet of 7x10in"]), (False, [])):
        data = pdf_bytes([Page(504, 720, [], bleed=36)], "grey", {"Title": "T"}, pdf_x)
        (tmp_path / "t.pdf").write_bytes(data)
        edit(art_box_for_trim_box)
        assert [each.measured for each in report("ingram").findings] == measured


def test_a_claim_to_another_pdf_x_is_said_to_be_unchecked(tmp_path):
    said = claiming(having(info, "/GTS_PDFXConformance", "PDF/X-4"), tmp_path)
    assert said.ok
    assert "the file's claim to be PDF/X-4" in said.unchecked
