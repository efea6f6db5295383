"""Line drawings and colouring pages as masks, and the pictures that must not be taken for them."""

import io
import zlib
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFilter, ImageOps
from scipy import ndimage

import mazeprint
from mazeprint import InputError
from mazeprint.readers.files.source import Source
from mazeprint.readers.pictures import areas
from mazeprint.readers.pictures.choices import MaskChoices
from mazeprint.readers.pictures.images import read_image
from mazeprint.readers.pictures.masks import mask_readings, read_mask
from tests.support.making import DATA, record
from tests.support.pictures import font

SAMPLES = DATA / "line-art"
HOUSE = [(200, 70), (320, 180), (320, 330), (80, 330), (80, 180)]


def source(image, kind="png"):
    image.save(saved := io.BytesIO(), kind, quality=40)
    return Source(Path(f"a.{kind}"), saved.getvalue())


def read(image, kind="png", **options):
    notes = []
    stencil = read_mask(source(image, kind), MaskChoices(**options), notes)
    return np.frombuffer(stencil.pixels, bool).reshape(stencil.height, -1), " ".join(notes)


def overlap(one, other):
    a, b = (np.asarray(Image.fromarray(bits).resize((100, 100))) for bits in (one, other))
    return (a & b).sum() / (a | b).sum()


def holes(bits):
    return ndimage.label(~np.pad(bits, 1))[1] - 1


def glyph(text, name, weight, size=220):
    image = Image.new("L", (320, 320), 255)
    ImageDraw.Draw(image).text((160, 160), text, 0, font(name, size, weight), "mm")
    return image


def house(width=3, details=True, ink=0):
    image = Image.new("L", (400, 440), 255)
    pen = ImageDraw.Draw(image)
    pen.line([*HOUSE, *HOUSE[:2]], ink, width, "curve")
    if details:
        pen.line((80, 180, 320, 180), ink, width)
        pen.rectangle((175, 240, 225, 330), None, ink, width)
        pen.rectangle((105, 205, 150, 250), None, ink, width)
    return image


def with_gaps(image):
    for x, y in [(80, 280), (260, 125), (280, 330)]:
        ImageDraw.Draw(image).ellipse((x - 7, y - 7, x + 7, y + 7), 255)
    return image


def captioned(image):
    ImageDraw.Draw(image).text((200, 385), "My house", 0, font("NotoSans", 40, 700), "mm")
    return image


def framed(image):
    ImageDraw.Draw(image).rectangle((8, 8, 391, 431), None, 0, 4)
    ImageDraw.Draw(image).rectangle((18, 18, 381, 421), None, 0, 1)
    return image


def scanned(image):
    tones = np.asarray(image.rotate(0.7, Image.Resampling.BICUBIC, fillcolor=255)) * 0.8 + 40
    tones = tones * np.linspace(1, 0.55, image.width) + np.random.default_rng(1).normal(
        0, 5, tones.shape
    )
    tones[:, :5] = 20
    return Image.fromarray(tones.clip(0, 255).astype(np.uint8))


def clear(image):
    return Image.merge("LA", (Image.new("L", image.size), ImageOps.invert(image)))


def on_a_sheet(image):
    whole = Image.new("RGBA", (440, 440))
    whole.paste(image, (20, 0))
    return whole


PAGES = {
    "bold": lambda: house(14),
    "bold and plain": lambda: house(18, details=False),
    "gaps": lambda: with_gaps(house()),
    "bold with gaps": lambda: with_gaps(house(9)),
    "caption": lambda: captioned(house()),
    "pencil under a black caption": lambda: captioned(house(ink=200)),
    "frame": lambda: framed(captioned(house(9))),
    "scan": lambda: scanned(captioned(with_gaps(house(4)))),
    "clear": lambda: clear(house(12)),
    "white sheet with clear margins": lambda: on_a_sheet(house(12)),
    "chalk": lambda: ImageOps.invert(house(12)),
    "cut off below": lambda: house(details=False).crop((0, 0, 400, 326)),
}


@pytest.mark.parametrize("name", PAGES)
def test_a_colouring_page_gives_its_solid_shape(name):
    shape, notes = read(PAGES[name](), "jpeg" if name == "scan" else "png")
    solid = Image.new("1", (241, 261))
    ImageDraw.Draw(solid).polygon([(x - 80, y - 70) for x, y in HOUSE], 1)
    assert overlap(shape, np.asarray(solid)) > 0.94
    assert (holes(shape), ndimage.label(shape)[1]) == (0, 1)
    assert "line drawing" in notes


@pytest.mark.parametrize("weight", [300, 700])
@pytest.mark.parametrize("emoji", "🐱🐢🚀🐼🎃🍦")
def test_detailed_line_art_is_filled(emoji, weight):
    image = glyph(emoji, "NotoEmoji", weight)
    closed = ndimage.binary_fill_holes(np.asarray(image) < 160)
    assert overlap(read(image)[0], closed[ndimage.find_objects(closed * 1)[0]]) > 0.95


@pytest.mark.parametrize("weight", [400, 900])
@pytest.mark.parametrize(
    ("text", "count"), [("O", 1), ("A", 1), ("B", 2), ("8", 2), ("C", 0), ("BOB", 5)]
)
def test_letters_keep_their_holes_and_their_pixels(text, count, weight):
    image = glyph(text, "NotoSans", weight, 280 // len(text))
    shape, _ = read(image)
    assert holes(shape) == count
    assert np.array_equal(shape, read(image, version=1)[0])


def reel():
    image = Image.new("L", (300, 300), 255)
    ImageDraw.Draw(image).ellipse((10, 10, 290, 290), 0)
    for x, y in [(70, 70), (170, 70), (70, 170), (170, 170)]:
        ImageDraw.Draw(image).ellipse((x, y, x + 60, y + 60), 255)
    return image


def shadowed():
    image = Image.new("L", (300, 300), 255)
    ImageDraw.Draw(image).ellipse((60, 60, 270, 270), 170)
    image = image.filter(ImageFilter.GaussianBlur(12))
    ImageDraw.Draw(image).ellipse((30, 30, 240, 240), 0)
    return image


def on_a_panel():
    image = Image.new("RGB", (300, 300), "white")
    ImageDraw.Draw(image).rectangle((20, 20, 280, 280), "#def")
    ImageDraw.Draw(image).ellipse((50, 50, 250, 250), "black")
    return image


def envelope():
    image = Image.new("L", (300, 220), 255)
    ImageDraw.Draw(image).rectangle((10, 10, 290, 210), None, 0, 3)
    ImageDraw.Draw(image).line([(10, 10), (150, 120), (290, 10)], 0, 3)
    return image


def claw():
    image = Image.new("L", (300, 300), 255)
    ImageDraw.Draw(image).arc((20, 20, 280, 280), 6, 354, 0, 70)
    return ImageOps.invert(image.filter(ImageFilter.FIND_EDGES)).crop((5, 5, 295, 295))


@pytest.mark.parametrize("draw", [reel, shadowed, on_a_panel, envelope, claw, house])
def test_what_version_1_read_rightly_is_unchanged(draw):
    assert np.array_equal(read(draw())[0], read(draw(), version=1)[0])


@pytest.mark.parametrize(
    ("name", "pin"),
    [
        ("house-bold.svg", (784, 788, 554180363)),
        ("house-gap.svg", (766, 764, 2041914824)),
        ("pale-face.png", (126, 120, 4168877410)),
    ],
)
def test_version_1_reads_as_release_1_did(name, pin):
    stencil = read_mask(Source(SAMPLES / name), MaskChoices(version=1), [])
    assert (stencil.width, stencil.height, zlib.crc32(stencil.pixels)) == pin


@pytest.mark.sweep
def test_the_sample_houses_are_one_house():
    houses = [
        {tuple(cell) for cell in record(mask=SAMPLES / name, size=12)["cells"]}
        for name in ("credit.svg", "house-thin.svg", "house-bold.svg", "house-gap.svg")
    ]
    assert len(houses[0]) > 100
    assert all(len(each ^ houses[0]) <= 2 for each in houses)


@pytest.mark.sweep
def test_text_in_an_svg_is_passed_over_with_a_note():
    credit, notes = SAMPLES / "credit.svg", []
    assert "text is passed over" in mazeprint.maze(mask=credit, size=9).notes[0]
    assert read_image(Source(credit), 50, notes=notes).width == 50
    assert "text is passed over" in notes[0]
    with pytest.raises(InputError, match="live text"):
        read_image(Source(credit), 50)
    Path("a.svg").write_text('<svg viewBox="0 0 9 9"><text y="8">A</text></svg>')
    with pytest.raises(InputError, match=r"blank.*convert it to paths"):
        record(mask="a.svg")


@pytest.mark.parametrize("kind", ["png", "jpeg"])
def test_pale_colours_count_as_shape(kind):
    shape, notes = read(Image.open(SAMPLES / "pale-face.png").convert("RGB"), kind)
    assert shape.mean() == pytest.approx(np.pi / 4, abs=0.02)
    assert holes(shape) == 0
    assert "pale colours" in notes


@pytest.mark.parametrize("version", [1, 2])
def test_mask_fill_overrules_the_guess(version):
    assert holes(read(reel(), version=version)[0]) == 4
    assert holes(read(reel(), mask_fill="solid", version=version)[0]) == 0
    assert holes(read(house(12), mask_fill="ink", version=version)[0]) == 4


def test_an_inverted_drawing_is_a_hole_of_its_shape():
    shape, _ = read(house(12), invert_mask=True)
    assert (shape.shape, holes(shape), shape[220, 270]) == ((440, 400), 1, False)


def test_threads_are_refused_unless_the_cells_are_finer():
    arc = Image.new("L", (300, 300), 255)
    ImageDraw.Draw(arc).arc((10, 10, 290, 290), 40, 320, 0, 5)
    with pytest.raises(InputError, match="Close the gaps"):
        read(arc)
    with pytest.raises(InputError, match="--mask-fill solid"):
        read(house(), mask_fill="ink")
    assert "follows thin lines" in read(arc, size=(200, 200))[1]


@pytest.mark.sweep
def test_every_reading_is_offered_for_a_code():
    file, notes = source(captioned(house(12))), ["earlier"]
    ways = [MaskChoices(), MaskChoices(version=1), MaskChoices(mask_fill="ink")]
    expected = list(dict.fromkeys(read_mask(file, way, []) for way in ways))
    readings = mask_readings(file, MaskChoices(), notes)
    assert [next(readings), next(readings)] == expected[:2]
    assert notes == ["earlier"]
    assert list(readings) == expected[2:]
    with pytest.raises(InputError, match="blank"):
        list(mask_readings(source(Image.new("L", (9, 9), 255)), MaskChoices(), []))


@pytest.mark.parametrize("shape", [(1, 1), (3, 40), (30, 30)])
def test_areas_agree_with_scipy(shape):
    for share in (0.02, 0.5, 0.9):
        bits = np.random.default_rng(1).random(shape) < share
        labels, _ = ndimage.label(bits)
        sizes = sorted(np.bincount(labels.ravel())[1:], reverse=True)
        assert areas.Parts(bits).areas[1:].tolist() == sizes
        assert np.array_equal(areas.filled(bits), ndimage.binary_fill_holes(bits))
        near = (ndimage.distance_transform_edt(~bits) <= 4.5) & bits.any()
        assert np.array_equal(areas.grown(bits, 4.5), near)
