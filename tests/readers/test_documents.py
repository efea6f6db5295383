"""Class lists in the files of word processors, and in markup."""

import io
import zipfile
from pathlib import Path

import docx
import pytest
from docx.oxml import parse_xml
from odf import opendocument, text

import mazeprint
from mazeprint import InputError
from tests.support.documents import EXCEL_XML, WORD_RTF, docx_bytes

NAMES = ["Ada Brennan", "Milo Okafor", "Ravi Dunmore"]
W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def pupils(data):
    Path("class").write_bytes(data)
    return list(mazeprint.roster("class").pupils)


def names(data):
    return [pupil.name for pupil in pupils(data)]


def saved(document):
    document.save(file := io.BytesIO())
    return file.getvalue()


def zipped(members):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return file.getvalue()


@pytest.mark.parametrize(
    "blocks",
    [
        NAMES,
        [("Sunflowers", "Title"), *NAMES],
        ["Nora Quill", *((name, "List Number") for name in NAMES)],
        ["Sunflowers", *((name, "List Bullet") for name in NAMES)],
        ["\n".join(NAMES)],
        ["Room 12", [["Surname", "First name"], *(name.split()[::-1] for name in NAMES)]],
        ["Room 12", [[f"{number}.", name] for number, name in enumerate(NAMES, 1)]],
        [[["Group 1", "Group 2"], NAMES[::2], [NAMES[1], ""]]],
        [[["Name", "Mark"], *([name, ""] for name in NAMES)], "Staff", [["Name"], ["Jo Bell"]]],
        [[["\n".join(NAMES)]]],
    ],
)
def test_word_documents(blocks):
    assert names(docx_bytes(*blocks)) == NAMES


def test_a_word_heading_merged_over_two_columns():
    rows = [["Name", "", "Level"], *([*name.split(), "2"] for name in NAMES)]
    document = docx.Document(io.BytesIO(docx_bytes(rows)))
    document.tables[0].cell(0, 0).merge(document.tables[0].cell(0, 1))
    assert pupils(saved(document)) == [(name, 2) for name in NAMES]


def test_tracked_changes_are_read_as_they_would_be_accepted():
    document = docx.Document(io.BytesIO(docx_bytes("Ada ", "Milo")))
    for xml in (
        f"<w:del {W}><w:r><w:delText>Old</w:delText></w:r></w:del>",
        f"<w:r {W}><w:rPr><w:vanish/></w:rPr><w:t>Hidden</w:t></w:r>",
        f"<w:ins {W}><w:r><w:t>New</w:t></w:r></w:ins>",
    ):
        document.paragraphs[0]._p.append(parse_xml(xml))
    assert names(saved(document)) == ["Ada New", "Milo"]


def test_an_open_document():
    document = opendocument.OpenDocumentText()
    document.text.addElement(text.H(outlinelevel=1, text="Sunflowers"))
    for name in NAMES:
        document.text.addElement(text.P(text=name))
    assert names(saved(document)) == NAMES


@pytest.mark.parametrize("data", [WORD_RTF, EXCEL_XML], ids=["rtf", "xml"])
def test_tables_in_rtf_and_excels_xml(data):
    assert pupils(data) == [("José Muñoz", 4), ("Даша", 3)]


@pytest.mark.parametrize(
    "item",
    [
        "{{\\listtext\t\\uc0\\u8226 \t}}{name}\\\n",
        "{{\\listtext\t{number}.\t}}{name}\\\n",
        "{{\\pntext\\f1\\'B7\\tab}}{name}\\par\n",
        '{{\\field{{\\*\\fldinst{{HYPERLINK "mailto:a"}}}}{{\\fldrslt {name}}}}}\\par\n',
    ],
)
def test_lists_in_rtf(item):
    items = "".join(item.format(number=n, name=name) for n, name in enumerate(NAMES, 1))
    assert names(("{\\rtf1\\ansi Room 12\\par\n" + items + "}").encode()) == NAMES


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"%PDF-1.4\nAda\n", "a PDF"),
        (b"\x89PNG\r\n", "a picture"),
        (b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "old Word document"),
        (zipped({"Index/Document.iwa": "x"}), "Pages or Numbers"),
        (zipped({"word/document.xml": "<a>"}), "damaged"),
        (zipped({"word/document.xml": bytes(51_000_000)}), "unpacks to over 50 MB"),
        (b"{\\rtf1" + b"{" * 70 + b"Ada" + b"}" * 71, "nests over 64"),
        (b"<table>" * 70 + b"<td>Ada", "nests over 64"),
        (EXCEL_XML.replace(b"<Cell/>", b"<a>" * 70 + b"</a>" * 70), "nests over 64"),
        (EXCEL_XML.replace(b'Row ss:Index="3"', b'Row ss:Index="999999999"'), "spans over"),
        (EXCEL_XML.replace(b"<Work", b'<!DOCTYPE a [<!ENTITY b "c">]><Work', 1), "entities"),
        (zipped({"word/document.xml": "<p/>" * 400_000}), "too many paragraphs"),
        (b"{\\rtf1" + b"{a}" * 600_000 + b"}", "too many paragraphs"),
        (b"<p>" * 400_000, "too many paragraphs"),
        (b";" * 1_000_000 + b"Ada", "too long for a list"),
        (EXCEL_XML[:-30], "damaged"),
        (b"Ada\n" * 100_002, "limit of 100,000 rows"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_is_refused(data, message):
    with pytest.raises(InputError, match=message):
        pupils(data)


def test_a_word_document_that_nests_too_deep_is_refused():
    document = docx.Document()
    document.element.body.append(parse_xml(f"<w:sdt {W}>" * 70 + "</w:sdt>" * 70))
    with pytest.raises(InputError, match="nests over 64"):
        pupils(saved(document))
