"""The scripts that the bundled Noto faces add, and brackets in text that runs both ways."""

import random
from pathlib import Path

import manimgx_fonts
import pytest
from bidi import get_display
from fontTools.unicodedata import script, script_name

import mazeprint
from mazeprint.api import document as planned
from mazeprint.drawing.text import Type
from mazeprint.geometry import Box
from mazeprint.lettering.faces import SANS, SANS_BOLD, load
from mazeprint.lettering.shaping import shape, shape_outline
from tests.lettering.test_text import block_font, order, titled
from tests.support.ink import page_texts

NAMES = [
    "தமிழ்ச்செல்வி கோபால்", "সৌমিত্র চট্টোপাধ্যায়", "ਗੁਰਪ੍ਰੀਤ ਸਿੰਘ", "ኃይሌ ገብረሥላሴ", "សុខ ស្រីពៅ",
    "ශ්\u200dරියානි පෙරේරා", "Անի Հակոբյան", "કૃષ્ણા દ્વિવેદી", "ಲಕ್ಷ್ಮಿ ಕೃಷ್ಣ", "ສົມສັກ ວົງໄຊ", "ശ്രീലക്ഷ്മി മേനോൻ",
    "အောင်ကျော် မြင့်", "ପ୍ରିୟା ମିଶ୍ର", "శ్రీనివాస్ రెడ్డి", "ᲜᲘᲜᲝ ნინო",
]  # fmt: skip


@pytest.fixture(autouse=True)
def _no_system_fonts(monkeypatch, tmp_path):
    monkeypatch.setenv("MAZEPRINT_FONT_PATH", str(tmp_path))


def test_the_names_have_every_script_that_only_a_noto_face_has():
    files = Path(manimgx_fonts.__file__).parent.glob("NotoSans*.ttf")
    scripts = {file.name.removeprefix("NotoSans").partition("[")[0] for file in files}
    others = {"", "-Italic", "Symbols", "Arabic", "Devanagari", "Hebrew", "Thai"}
    assert {script_name(script(name[0])) for name in NAMES} == scripts - others


def test_pupils_names_are_printed_and_read_back_with_no_system_font():
    Path("class.txt").write_text("\n".join(NAMES), "utf-8")
    result = mazeprint.worksheet(roster="class.txt", size=4, seed=1, jobs=1, output="w.pdf")
    assert not [note for note in result.notes if "font" in note]
    for name, sheet in zip(NAMES, page_texts("w.pdf"), strict=False):
        assert name in sheet
        assert all(glyph.number for glyph in shape(name, (SANS,)).glyphs)


def test_a_vowel_sign_moves_before_its_letter_and_bold_is_bold():
    regular, bold = (shape("கெ", (face,)).glyphs for face in (SANS, SANS_BOLD))
    assert regular[1].number == load(regular[1].face).font.get_nominal_glyph(ord("க"))
    assert bold[1].x > regular[1].x


def test_a_word_with_one_rare_letter_is_all_in_one_face_and_so_joins():
    assert len({glyph.face for glyph in shape("بݔت", (SANS,)).glyphs}) == 1


def test_an_outline_keeps_to_a_system_font_and_a_title_does_not():
    def outlined(word):
        return mazeprint.maze(shape=f"text:{word}", size=20, seed=1, output="m.json")

    block_font("blocks.otf", "Ան")
    assert "system font Blocks" in outlined("Ան").notes[0]
    assert not titled("Ան").notes
    assert not outlined("அ").notes


def test_an_older_book_file_keeps_to_a_system_font():
    block_font("blocks.otf", "Բգ")
    for version, noted in ((2, True), (3, False)):
        book = planned("book", {"b.toml": b"version = %d" % version}, "b.toml", title="Բգ", count=1)
        assert any("system font Blocks" in note for note in book.setup.notes) == noted


def test_brackets_take_the_direction_of_the_title_when_they_hold_some_of_it():
    assert order("Maze שלום (דני, ok)") == "Maze םולש (ינד, ok)"


def test_mixed_text_stands_in_the_order_that_another_implementation_gives():
    dice = random.Random(1)
    for _ in range(400):
        text = " ".join("".join(dice.choices("abאבג1٢ ,-(())[]{}", k=dice.randint(2, 14))).split())
        assert order(text) == get_display(text), text


def shown(line):
    """Each glyph's own character, so that a mirrored bracket is what it looks like."""
    brackets = {load(SANS).font.get_nominal_glyph(ord(c)): c for c in "()"}
    return "".join(brackets.get(glyph.number, glyph.text) for glyph in line.glyphs)


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("Maze שלום (דני, okay)", ["Maze םולש (ינד,", "okay)"]),
        ("מבוך גדול (דני, okay) כן", [",ינד) לודג ךובמ", "ןכ (okay"]),
    ],
)
def test_brackets_are_paired_across_the_lines_of_a_paragraph(text, lines):
    kind = Type((SANS,), 10)
    marks = kind.block(text, Box(0, 0, kind.width(text[:16]) + 1, 99), "natural")
    assert [shown(mark.line) for mark in marks] == lines


def test_an_outlines_brackets_stay_as_printed_codes_have_them():
    assert shown(shape_outline("aא(בb)", (SANS,))) == "aב)אb("
