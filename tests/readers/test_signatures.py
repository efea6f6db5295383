"""A file of the wrong kind is told by its first bytes, whatever it was given as."""

import io
import zipfile
from pathlib import Path

import pytest
from PIL import Image

from mazeprint.readers.files.signatures import format_of
from mazeprint.readers.options.request import read_request

HEIC = b"\0\0\0\x18ftypheic\0\0\0\0mif1heic" + bytes(range(256))
PDF = b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n1 0 obj\nx = 1\n" + bytes(range(256))
PAIR = '[[pair]]\nwho = "cat"\nwhere = "fish"\n'
USES = {
    "maze --mask": "PNG, JPEG or SVG",
    "maze --reveal": "PNG, JPEG or SVG",
    "maze --start-picture": "PNG, JPEG or SVG",
    "maze --font": "TTF, OTF or TTC",
    "book": "key = value",
    "book --topic": "[[pair]]",
    "book --story": "docx, xlsx, CSV or plain text",
    "worksheet --roster": "docx, xlsx, CSV or plain text",
    "solve": "typed in plain text",
}


@pytest.mark.parametrize("use", USES)
@pytest.mark.parametrize(
    ("name", "data", "what"),
    [("a.heic", HEIC, "a HEIC photograph"), ("a.pdf", PDF, "a PDF"), ("a.toml", PDF, "a PDF")],
    ids=["heic", "pdf", "misnamed"],
)
def test_a_wrong_file_is_named_with_a_remedy_that_fits(cli, use, name, data, what):
    Path(name).write_bytes(data)
    outcome = cli(use, name)
    assert outcome.code == 2
    assert f"{name}: this is {what}, not " in outcome.err
    assert USES[use] in " ".join(outcome.err.split())


def test_a_photograph_is_no_pdf_to_check(cli):
    Path("a.pdf").write_bytes(HEIC)
    assert "this is a HEIC photograph, not a PDF" in cli("check a.pdf").err


@pytest.mark.parametrize("kind", ["png", "jpeg", "gif", "bmp", "webp", "tiff"])
def test_every_picture_that_can_be_opened_is_known(kind):
    Image.new("RGB", (4, 4)).save(saved := io.BytesIO(), kind)
    assert format_of(saved.getvalue()).family == "picture"


@pytest.mark.parametrize(
    ("member", "name"),
    [("word/document.xml", "document"), ("xl/workbook.xml", "workbook"), ("a.txt", "archive")],
)
def test_zipped_files_are_told_apart(member, name):
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        archive.writestr(member, "")
    assert name in str(format_of(saved.getvalue()).name)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-be"])
@pytest.mark.parametrize("first", ["OTTO", "BMW", "RIFF", "ID3", "true", "II", "MM", "PK", "GIF8"])
def test_text_is_never_taken_for_a_format(first, encoding):
    assert format_of(f"{first}\nAda Thornby\nBen Okoro\n".encode(encoding)) is None


@pytest.mark.parametrize("text", ["", "\ufeff \n", "# a comment\n"])
def test_an_empty_book_file_is_no_book(cli, text):
    Path("a.toml").write_text(text, "utf-8")
    outcome = cli("book a.toml")
    assert (outcome.code, "a.toml: this is empty" in outcome.err) == (2, True)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (PAIR * 30_000, "over the limit of 1 MB for a topic file"),
        ("scatter = [" + '"cat",' * 5001 + "]\n" + PAIR, "scatter: this has over 5,000 entries"),
        ("outlines = [" + '"🐶",' * 101 + "]\n" + PAIR, "outlines: this has over 100 entries"),
        ("a." * 50_000 + "a = 1", "nests over 64"),
        ("a = {" + "'a'." * 50_000 + "a = 1}", "nests over 64"),
    ],
    ids=["bytes", "entries", "outlines", "key", "inline key"],
)
def test_a_huge_topic_file_is_refused(cli, text, cause):
    Path("a.toml").write_text(text, "utf-8")
    assert cause in cli("book --topic a.toml").err


def test_a_guess_at_a_topics_code_page_is_noted():
    Path("a.toml").write_text(f'title = "Café"\n{PAIR}story = "Où est le café?"', "cp1252")
    (note,) = read_request("book", None, {"topic": "a.toml"}).notes
    assert note.startswith("a.toml: this is not Unicode")
