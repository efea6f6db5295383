"""A folder of pictures as a topic, and how a user's picture is printed."""

import re
from pathlib import Path

import numpy as np
import pypdf
import pytest
from PIL import Image as Pillow

import mazeprint
from mazeprint.api import document
from mazeprint.drawing.art import Vector, art_mark
from mazeprint.drawing.marks import BLACK, Image, Page, Shape, grey
from mazeprint.drawing.stickers import sticker
from mazeprint.geometry import Box
from mazeprint.geometry import Path as Outline
from mazeprint.mazes.dice import Dice
from mazeprint.pages.own_stories import folder_titles, named
from mazeprint.readers.options.request import read_request
from mazeprint.readers.pictures.images import on_white
from mazeprint.sets.own_art import own_art
from mazeprint.sets.planning.own_topic import cast_as_a_topic, with_own_outlines
from mazeprint.sets.setup import Setup
from mazeprint.writers.pdf.document import pdf_bytes
from mazeprint.writers.svg import svg_bytes
from tests.support import own_art as art
from tests.support.ink import pixels
from tests.support.sweeps import sweep

FOLDER = {
    "our_pond/Grandpa.png": art.clip_art("ball"),
    "our_pond/red_fish (2).jpg": art.scan("fish"),
    "our_pond/house.svg": art.drawn("house"),
    "our_pond/snake.png": art.clip_art("snake"),
}


def request_of(files, **more):
    return read_request("book", None, {"topic": "our_pond", **more}, files)


def lines_of(files, seed):
    topic = cast_as_a_topic(request_of(files).settings.topic[0], Dice(seed))
    return [pair.stories[0] for pair in topic.pairs[:100]]


def test_what_a_files_name_means():
    meant = {
        "red_fire-truck (2)": "the red fire truck",
        "Fire Truck": "the fire truck",
        "Copy of BIG CAT": "the big cat",
        "01_lion-svgrepo-com": "the lion",
        "Cat in a hat": "the cat in a hat",
        "T-Rex": "the T-rex",
        "Triceratops": "the triceratops",
        "Grandpa": "Grandpa",
        "mr_whiskers": "Mr Whiskers",
        "Emma": "Emma",
        "Sam's dog": "Sam’s dog",
        "Sam the dog": "Sam the dog",
        "my-dog": "my dog",
        "{who} dog": "the who dog",
    }
    nothing = ["IMG_2041", "P1010023", "Screenshot 2024-01-01 at 10.11.12", "Scan 3", "猫", ""]
    meant |= dict.fromkeys(nothing, "")
    assert {stem: named(stem).words for stem in meant} == meant


def test_a_title_comes_from_the_folder():
    assert folder_titles("our_pond")["en"] == "Our Pond Mazes"
    assert folder_titles("our_pond")["de"] == "Our Pond"
    assert folder_titles("Mia's drawings")["en"] == "Mia’s Mazes"
    assert folder_titles("New folder (2)") == {}


@pytest.mark.parametrize("count", [1, 2, 4])
def test_no_line_comes_twice_and_two_seeds_share_few(count):
    files = dict(list(FOLDER.items())[:count])
    one, other = lines_of(files, 1), lines_of(files, 2)
    assert len(set(one)) == len(one) == 100
    assert len(set(one) & set(other)) < 25
    assert not any("{" in line or "Help the house" in line for line in one)


def test_a_nameless_picture_stands_in_its_lines():
    lines = lines_of({"our_pond/IMG_2041.jpg": art.scan("fish")}, 1)
    assert all("{who}" in line for line in lines)


def test_what_is_no_picture_is_passed_over_and_order_does_not_matter():
    junk = {
        "our_pond/.cat.png": art.clip_art("ball"),
        "our_pond/a.txt": b"",
        "our_pond/b.png": b"x",
    }
    art.on_disk(junk | dict(reversed(FOLDER.items())))
    request = request_of(None)
    (note,) = request.notes
    assert ".cat.png, a.txt and b.png" in note
    names = [picture.path.name for picture in request.settings.topic[0].pictures]
    assert names == ["Grandpa.png", "house.svg", "red_fish (2).jpg", "snake.png"]
    assert lines_of(None, 1) == lines_of(FOLDER, 1)
    with pytest.raises(mazeprint.InputError, match="no picture that can be read"):
        request_of(junk)


@pytest.mark.sweep
def test_only_plump_silhouettes_are_outlines():
    files = FOLDER | {"our_pond/sheet.jpg": art.photograph("fish", on_a_table=True)}
    settings = request_of(files).settings
    (topic,) = with_own_outlines(settings, Setup(settings, "modern")).topic
    assert [each.path.stem for each in topic.outlines] == ["Grandpa", "house", "red_fish (2)"]


@pytest.mark.sweep
def test_another_language_gets_the_pictured_line():
    book = document("book", FOLDER, topic="our_pond", count=2, seed=1, language="de", jobs=1)
    assert {puzzle.story.line for puzzle in book.puzzles} == {"Bring {who} zu {where}"}


def on_blue(mark, format):
    ground = Shape(Outline().rectangle(Box(0, 0, 100, 100)), (0, 0, 1))
    page = Page(100, 100, [ground, mark])
    if format == "svg":
        return np.asarray(art.rendered(svg_bytes(page), 100).convert("RGB"), int)
    Path("page.pdf").write_bytes(pdf_bytes([page]))
    return np.asarray(pixels("page.pdf", scale=1), int)[..., :3]


GROUNDS = {
    "scan": art.scan,
    "clip art": art.clip_art,
    "photograph": art.photograph,
    "table": lambda name: art.photograph(name, on_a_table=True),
    "svg": lambda name: art.svg('<path d="M0 0h200v200H0z" fill="#fff"/>' + art.DRAWINGS[name]),
}


@pytest.mark.parametrize("ground", sweep(GROUNDS, quick=["table"]))
def test_no_ground_shows_round_a_picture(ground):
    ball, box = own_art(GROUNDS[ground]("ball"), 300)[0], Box(0, 0, 100, 100)
    for mark in (art_mark(ball, box), sticker(ball, box, BLACK)):
        for format in ("pdf", "svg"):
            seen = on_blue(mark, format)
            assert seen[[6, 6, 93, 93], [6, 93, 6, 93]].tolist() == [[0, 0, 255]] * 4
            assert seen[50, [15, 50, 85], 0].min() > 200 > 90 > seen[50, [15, 50, 85], 2].max()
    assert on_blue(art_mark(ball, box, grey(0.52)), "pdf")[50, 50, 1] > 130


def test_a_photograph_of_a_scene_is_left_whole():
    scene = Pillow.new("RGB", (120, 90), "#cde8ff")
    scene.paste("#385f28", (0, 50, 120, 90))
    scene.paste("#b97", (40, 20, 80, 90))
    image = own_art(art.saved(scene), 300)[0]
    assert (image.width, image.height, image.clip) == (120, 90, ())


PLAIN = {
    "groups": '<g transform="translate(100 100) rotate(30) scale(.8 -.8)" fill="teal">'
    '<rect x="-60" y="-40" width="120" height="80" ry="12"/><circle r="20" fill="gold"/></g>',
    "classes": "<style>.a,.b{fill:none;stroke:rgb(200,0,0);stroke-width:14px}</style>"
    '<polygon class="a" points="30,170 100,40 170,170"/>'
    '<line class="b" x1="9" x2="60" y1="9" y2="60"/>',
    "even-odd": '<path fill-rule="evenodd" d="M20 20h160v160H20zM60 60h80v80H60z"/>',
    "use": '<defs><path id="p" d="M9 50a40 40 0 1 1 40 40z"/></defs>'
    '<use href="#p" style="fill:#07c"/>'
    '<use href="#p" x="90" y="90" opacity=".5"/><text display="none"/>',
    "cropped": '<circle cx="190" cy="99" r="80"/><path d="M-50 20H90V180H-50zM20 60v80h40V60z"/>'
    '<path d="M100-40V240" stroke="red" stroke-width="6"/><circle cx="300" r="9"/>',
}
NOT_PLAIN = {
    "gradient": '<linearGradient id="g"><stop/><stop offset="1" stop-color="red"/></linearGradient>'
    '<circle cx="99" cy="99" r="80" fill="url(#g)"/>',
    "filter": '<filter id="f"><feGaussianBlur stdDeviation="3"/></filter>'
    '<circle cx="99" cy="99" r="80" filter="url(#f)"/>',
    "text": '<circle cx="99" cy="99" r="80"/><text>Hi</text>',
    "clipped": '<clipPath id="c"><path d="M0 0h99v200H0z"/></clipPath>'
    '<circle cx="99" cy="99" r="80" clip-path="url(#c)"/>',
    "see-through": '<circle cx="99" cy="99" r="80"/>'
    '<circle cx="99" cy="99" r="40" fill="red" opacity=".5"/>',
}


@pytest.mark.parametrize("name", sweep(PLAIN, quick=["classes"]))
def test_a_plain_svg_stays_vector_and_looks_as_resvg_draws_it(name):
    data = art.svg(PLAIN[name])
    vector = own_art(data, 200)[0]
    assert isinstance(vector, Vector)
    page = Page(200, 200, [art_mark(vector, Box(*(edge / 20 for edge in vector.box)))])
    Path("page.pdf").write_bytes(pdf_bytes([page]))
    assert not pypdf.PdfReader("page.pdf").pages[0].images
    assert b"<image" not in svg_bytes(page)
    theirs = np.asarray(on_white(art.rendered(data, 400)), int)
    assert (
        abs(np.asarray(pixels("page.pdf", scale=2))[..., :3] - theirs).max(2) > 90
    ).mean() < 0.004


def test_an_svg_page_shows_a_picture_in_the_grey_that_it_prints_in():
    Pillow.new("RGB", (9, 9), "red").save("red.png")
    picture = art_mark(Image(9, 9, Path("red.png").read_bytes(), "png"), Box(0, 0, 9, 9))
    shown = art.rendered(svg_bytes(Page(9, 9, [picture]), "grey"), 20).convert("RGB")
    assert shown.getpixel((10, 10)) == (76, 76, 76)


@pytest.mark.parametrize("name", sweep(NOT_PLAIN, quick=["see-through"]))
def test_any_other_svg_falls_back_to_pixels(name):
    assert isinstance(own_art(art.svg(NOT_PLAIN[name]), 200)[0], Image)


@pytest.mark.sweep
@pytest.mark.parametrize(("printer", "stock"), [("kdp", "white"), ("ingram", "color")])
def test_a_book_of_hairline_svgs_is_vector_and_passes_the_check(printer, stock):
    thin = {name: art.drawn(name).replace(b'width="4"', b'width=".3"') for name in art.DRAWINGS}
    art.on_disk({f"art/{name}.svg": data for name, data in thin.items()})
    book = {"printer": printer, "stock": stock, "cover": "cover.pdf"}
    book |= {"spine": "0.1in"} if printer == "ingram" else {}
    mazeprint.book(
        topic="art", count=18, age=4, seed=1, shape="none", output="b.pdf", jobs=1, **book
    )
    assert mazeprint.check("b.pdf", **book).ok
    for file in ("b.pdf", "cover.pdf"):
        assert not re.search(rb"/Subtype\s*/Image", Path(file).read_bytes())
