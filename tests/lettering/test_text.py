import unicodedata

import numpy as np
import pikepdf
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.ttLib import TTCollection, TTFont

import mazeprint
from mazeprint import InputError
from mazeprint.lettering.faces import SANS, load
from mazeprint.lettering.shaping import shape
from mazeprint.pages.words import LANGUAGES, WORDS, Words
from tests.support.ink import dark, page_texts, pixels
from tests.support.sweeps import case


def titled(title, **options):
    return mazeprint.maze(title=title, size=3, seed=1, **{"output": "t.pdf"} | options)


def order(text):
    return "".join(glyph.text for glyph in shape(text, (SANS,)).glyphs)


def block_font(file, characters, name="Blocks", permissions=0, **traits):
    """A CFF font whose every character is a solid square."""
    names = [".notdef", *(f"u{ord(c):X}" for c in characters)]
    pen = T2CharStringPen(1000, None)
    pen.moveTo((100, 0))
    for point in ((900, 0), (900, 800), (100, 800)):
        pen.lineTo(point)
    pen.closePath()
    builder = FontBuilder(1000, isTTF=False)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap(dict(zip(map(ord, characters), names[1:], strict=True)))
    builder.setupCFF(name, {}, {glyph: pen.getCharString() for glyph in names}, {})
    builder.setupHorizontalMetrics(dict.fromkeys(names, (1000, 100)))
    builder.setupHorizontalHeader(ascent=900, descent=-100)
    builder.setupNameTable({"familyName": name, "styleName": "Regular", "fullName": name})
    builder.setupOS2(fsType=permissions, **traits)
    builder.setupPost()
    builder.save(file)


@pytest.mark.parametrize("style", ["classic", "playful", "modern"])
@pytest.mark.parametrize(
    "text", ["Nguyễn Łucja office", "Ελληνικά", "Даша", "<b>&amp; {x} [red] \\n (a) %s"]
)
def test_text_is_searchable_and_stays_text(text, style):
    titled(unicodedata.normalize("NFD", text), style=style)
    assert text in page_texts("t.pdf")[0]


NAMES = [
    "प्रिया शर्मा क्षत्रिय", "สมศักดิ์ น้ำใจ", "กิ๊ฟ", "عبد الله علاء", "مُحَمَّد عَلِيّ", "علی\u200cرضا",
    "שָׂרָה כֹּהֵן", "נועה כהן", "x̣́y", "Zoë 🐈\ufe0f",
]  # fmt: skip


def test_names_in_any_script_are_found_whole(tmp_path):
    (tmp_path / "class.txt").write_text("\n".join(NAMES), "utf-8")
    mazeprint.worksheet(roster="class.txt", size=3, seed=1, jobs=1, output="w.pdf")
    texts = page_texts("w.pdf")
    for name, sheet in zip(NAMES, texts, strict=False):
        assert unicodedata.normalize("NFC", name) in sheet
        assert unicodedata.normalize("NFC", name) in " ".join(texts[len(NAMES) :])  # the key
    assert "\u200b" not in "".join(texts)


def test_a_reordered_script_has_its_actual_text():
    titled("प्रिया शर्मा")
    with pikepdf.open("t.pdf") as pdf:
        (span,) = pikepdf.parse_content_stream(pdf.pages[0], "BDC")
        assert str(span.operands[1].ActualText) == "प्रिया शर्मा"


@pytest.mark.parametrize(
    ("permissions", "warned"), [(0, False), (2, True), (4, False), (6, False), (0x200, True)]
)
def test_a_font_that_forbids_embedding_gets_a_warning(tmp_path, monkeypatch, permissions, warned):
    letter = chr(0x9F00 + permissions % 97)  # which font has a character is remembered
    block_font(tmp_path / "own.otf", "A" + letter, permissions=permissions)
    monkeypatch.setenv("MAZEPRINT_FONT_PATH", str(tmp_path))
    for result in (titled("A", font="own.otf"), titled(letter)):
        assert any("Blocks forbids embedding" in note for note in result.notes) == warned


def test_control_characters_are_dropped():
    titled("a\x00b\x1bc\u202ed\ne")
    assert "abcd e" in page_texts("t.pdf")[0]


def test_right_to_left_text_keeps_its_digits_and_brackets_in_order():
    assert order("נועה 123") == "123 העונ"
    assert order("Noa נועה (2)") == "Noa )2( העונ"  # the brackets' glyphs are mirrored


def test_arabic_joins_and_devanagari_reorders():
    def glyphs(text):
        return [glyph.number for glyph in shape(text, (SANS,)).glyphs]

    assert not set(glyphs("محمد")) & {glyphs(letter)[0] for letter in "محمد"}
    assert glyphs("कि")[1] == load(SANS).font.get_nominal_glyph(ord("क"))


@pytest.mark.parametrize(
    "text",
    [
        "محمد 12",
        case("שָׂרָה", quick=False),
        case("नमस्ते क्षत्रिय", quick=False),
        case("Aễ x̣́", quick=False),
    ],
)
def test_pdf_and_svg_set_the_same_ink(text):
    titled(text)
    titled(text, output="t.svg")
    pdf, svg = (dark(pixels(name, scale=5)[:380, :1500]) for name in ("t.pdf", "t.svg"))
    assert pdf.sum() > 1000
    assert (pdf ^ svg).sum() < 0.3 * pdf.sum()


def test_a_character_that_no_font_has_is_named(monkeypatch):
    monkeypatch.setenv("MAZEPRINT_FONT_PATH", "")
    with pytest.raises(InputError, match=r"龘 \(U\+9F98.*--font FILE"):
        titled("a龘")


def test_a_system_font_serves_chinese_and_is_named(tmp_path, monkeypatch):
    block_font(tmp_path / "blocks.otf", "鬱鑫", "Test Hei")
    monkeypatch.setenv("MAZEPRINT_FONT_PATH", str(tmp_path))
    assert "system font Test Hei" in titled("Li 鬱鑫").notes[0]
    assert "Li 鬱鑫" in page_texts("t.pdf")[0]


@pytest.mark.parametrize("ending", ["otf", "ttc"])
def test_the_users_own_font_is_embedded_and_searchable(ending):
    block_font("own.otf", "AB")
    collection = TTCollection()
    collection.fonts = [TTFont("own.otf")]
    collection.save("own.ttc")
    titled("ABBA", font=f"own.{ending}")
    assert "ABBA" in page_texts("t.pdf")[0]
    with pikepdf.open("t.pdf") as pdf:
        assert any("Blocks" in str(font.BaseFont) for font in pdf.pages[0].Resources.Font.values())
    assert np.isclose(dark(pixels("t.pdf"))[:220].sum() / 9, 4 * (0.8 * 19.9) ** 2, rtol=0.1)


def test_a_file_that_is_no_font_is_refused(tmp_path):
    (tmp_path / "x.ttf").write_text("not a font")
    with pytest.raises(InputError, match="TTF, OTF or TTC"):
        titled("a", font="x.ttf")


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_language_is_printed_throughout(language, tmp_path):
    words = Words(language, {})
    options = {"language": language, "seed": 1, "output": "b.pdf", "count": 1}
    if language == "zh":
        block_font("zh.otf", sorted({c for key in WORDS for c in words(key) if c > "\u2000"}))
        options["font"] = "zh.otf"
    mazeprint.book(how_to_play=True, **options)
    text = " ".join(page_texts("b.pdf"))
    mazeprint.worksheet(**options)
    text += page_texts("b.pdf")[0]
    assert all(words(key) in text for key in ("level", "answers", "how_to_play", "name", "date"))
    assert words("answer_page", page=4).replace(" ", "") in text.replace(" ", "")


def test_fixed_words_can_be_replaced_from_a_book_file(tmp_path):
    (tmp_path / "b.toml").write_text('[words]\nanswers = "Key {x}"\nanswer_page = "see {page}"')
    mazeprint.book("b.toml", count=1, output="b.pdf")
    _, puzzle, key = page_texts("b.pdf")
    assert "see 3" in puzzle
    assert "Key {x}" in key
