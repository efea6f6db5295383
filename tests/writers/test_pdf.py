"""What the PDF writer promises, beyond how its pages look."""

import io
import re

import pikepdf
import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from PIL import Image as Pillow
from reportlab import rl_config
from reportlab.pdfbase import pdfmetrics

from mazeprint.drawing.marks import BLACK, Group, Image, Page, Picture, Shape, Stamp, Text
from mazeprint.geometry import Box, Path
from mazeprint.lettering.faces import SANS
from mazeprint.lettering.shaping import shape
from mazeprint.writers.pdf.document import pdf_bytes
from mazeprint.writers.pdf.operators import bake
from tests.support.making import ROOT

BOX = Box(10, 10, 50, 50)
STAMP = Stamp([Shape(Path().rectangle(BOX), BLACK)], BOX)


def picture(kind="png"):
    file = io.BytesIO()
    Pillow.new("RGB", (8, 6), "red").save(file, kind)
    return Picture(Image(8, 6, file.getvalue(), kind), BOX)


def page(*marks, text="Maze", **more):
    return Page(200, 100, [Text(shape(text, (SANS,)), 60, 50, 12), *marks], **more)


def opened(*arguments, **options):
    return pikepdf.open(io.BytesIO(pdf_bytes(*arguments, **options)))


def streams(pdf, subtype):
    return [
        o for o in pdf.objects if isinstance(o, pikepdf.Stream) and o.get("/Subtype") == subtype
    ]


def test_the_bytes_depend_on_nothing_but_the_pages(monkeypatch):
    pages = [page(STAMP, picture(), bookmark="One")]
    first = pdf_bytes(pages, metadata={"Title": "T"})
    pdf_bytes([page(text="Other letters")])
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    monkeypatch.setattr(rl_config, "useA85", 0)
    monkeypatch.setattr(rl_config, "pageCompression", 0)
    assert pdf_bytes(pages, metadata={"Title": "T"}) == first


def test_files_that_differ_have_different_ids():
    other = Stamp([Shape(Path().circle((30, 30), 9), BLACK)], BOX)
    pages = page(STAMP), page(other), page(STAMP, STAMP), page(STAMP, text="Haze")
    assert len({bytes(opened([each]).trailer.ID[0]) for each in pages}) == 4


def test_a_calling_program_finds_reportlab_as_it_left_it(monkeypatch):
    monkeypatch.setattr(rl_config, "useA85", 1)
    fonts, seen = pdfmetrics.getRegisteredFontNames(), []

    def pages():  # the caller's progress callback runs here
        for _ in range(2):
            yield page(picture())
            seen.append(rl_config.useA85)

    assert b"ASCII85" not in pdf_bytes(pages())
    assert [*seen, rl_config.useA85] == [1, 1, 1]
    assert pdfmetrics.getRegisteredFontNames() == fonts


@pytest.mark.parametrize(
    "text", ["Zoë", "a) \\ (b", "नमस्ते محمد 🙂", "a\xa0b • €", "þÿab", "ÿþab", "ï»¿é"]
)
def test_metadata_and_bookmarks_hold_just_what_was_given(text):
    pages = [page(bookmark=text), page(), page(bookmark=text)]
    with opened(pages, metadata={"Title": text, "Author": ""}) as pdf:
        assert {key: str(value) for key, value in pdf.docinfo.items()} == {"/Title": text}
        marks = [(m.title, pikepdf.Page(m.destination[0]).index) for m in pdf.open_outline().root]
        assert marks == [(text, 0), (text, 2)]
        assert pdf.Root.ViewerPreferences.PrintScaling == "/None"


def test_pdf_x_has_what_the_standard_asks_for_and_the_same_bytes_each_time():
    arguments = [page(picture(), bookmark="One"), page(bleed=9)], "cmyk", {"Title": "T"}, True
    assert pdf_bytes(*arguments) == pdf_bytes(*arguments)
    with opened(*arguments) as pdf:
        assert (pdf.pdf_version, len(pdf.trailer.ID)) == ("1.3", 2)
        assert {key: str(value) for key, value in pdf.docinfo.items()} == {
            "/Title": "T",
            "/CreationDate": "D:20000101000000Z",
            "/ModDate": "D:20000101000000Z",
            "/Trapped": "/False",
            "/GTS_PDFXVersion": "PDF/X-1:2001",
            "/GTS_PDFXConformance": "PDF/X-1a:2001",
        }
        (intent,) = pdf.Root.OutputIntents
        assert (intent.S, intent.OutputConditionIdentifier) == ("/GTS_PDFX", "CGATS TR 001")
        assert [list(each.TrimBox) for each in pdf.pages] == [[0, 0, 200, 100], [9, 9, 191, 91]]
        assert "/Outlines" not in pdf.Root
    assert "/OutputIntents" not in opened([page()]).Root


@pytest.mark.parametrize("text", ["Ågy", "क्षत्रिय"])
def test_a_fonts_box_is_that_of_the_embedded_font(text):
    with opened([page(text=text)]) as pdf:
        descriptor = pdf.pages[0].Resources.Font.F0.DescendantFonts[0].FontDescriptor
        head = TTFont(io.BytesIO(descriptor.FontFile2.read_bytes()))["head"]
        box = [1000 * v / head.unitsPerEm for v in (head.xMin, head.yMin, head.xMax, head.yMax)]
        assert list(descriptor.FontBBox) == pytest.approx(box, abs=1)


def test_each_page_has_its_own_boxes():
    with opened([page(bleed=9), Page(300, 400, [])]) as pdf:
        boxes = [{k: list(v) for k, v in p.obj.items() if k.endswith("Box")} for p in pdf.pages]
    whole = [0, 0, 200, 100]
    assert boxes == [
        {"/MediaBox": whole, "/BleedBox": whole, "/TrimBox": [9, 9, 191, 91]},
        {"/MediaBox": [0, 0, 300, 400]},
    ]


def test_stamps_and_pictures_are_stored_once():
    marks = STAMP, bake(STAMP, "rgb"), picture()
    with opened([page(*marks, Group(marks, 70))] * 3) as pdf:
        assert (len(streams(pdf, "/Form")), len(streams(pdf, "/Image"))) == (3, 1)
        assert [len(each.Resources.XObject) for each in pdf.pages] == [3, 3, 3]


@pytest.mark.parametrize(
    ("ink", "space", "red"),
    [
        ("rgb", "/DeviceRGB", [255, 0, 0]),
        ("grey", "/DeviceGray", [76]),
        ("cmyk", "/DeviceCMYK", [0, 255, 255, 0]),
    ],
)
def test_a_picture_is_in_the_documents_ink(ink, space, red):
    with opened([page(picture())], ink) as pdf:
        (image,) = streams(pdf, "/Image")
        assert (image.ColorSpace, image.read_bytes()) == (space, bytes(red) * 48)
        assert "/Decode" not in image


def test_a_jpeg_is_embedded_as_it_is():
    photo = picture("jpeg")
    assert photo.image.data in pdf_bytes([page(photo)])


@pytest.mark.parametrize(("ink", "mode"), [("grey", "L"), ("cmyk", "CMYK")])
def test_a_photograph_stays_a_jpeg_and_looks_the_same_in_any_ink(ink, mode):
    with opened([page(picture("jpeg"))], ink) as pdf:
        (image,) = streams(pdf, "/Image")
        assert Pillow.open(io.BytesIO(image.read_raw_bytes())).mode == mode
    lossy, exact = (
        pypdfium2.PdfDocument(pdf_bytes([page(picture(kind))], ink))[0].render().to_pil()
        for kind in ("jpeg", "png")
    )
    assert lossy.getpixel((30, 30)) == pytest.approx(exact.getpixel((30, 30)), abs=3)


def test_one_file_reaches_below_the_canvas():
    files = (ROOT / "mazeprint").rglob("*.py")
    below = re.compile(r"pdfdoc|\._doc\b|canvas\._")
    assert [file.name for file in files if below.search(file.read_text("utf-8"))] == ["by_hand.py"]
