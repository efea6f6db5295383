import itertools
import re
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import mazeprint
from mazeprint import InputError
from mazeprint.api import document
from mazeprint.drawing.marks import BLACK, WHITE, Page
from mazeprint.geometry import Box
from mazeprint.jobs.book.titles import says_an_age
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.covers import LAYOUTS
from mazeprint.pages.covers.mazes import Showpiece
from mazeprint.pages.themes import THEMES, contrast, themes_for
from mazeprint.readers.options.values import Origin
from mazeprint.readers.topics.topic import shipped_topics, topic
from mazeprint.writers.formats import page_bytes
from tests.support.ink import dark, letters, page_texts, pieces, pixels
from tests.support.sweeps import case, sweep

QUICK = {"count": 1, "size": "5x5", "shape": "none", "seed": 1, "jobs": 1, "cover": True}
THICK = {"spine": "0.5in", "rule": {"min_pages": 1, "spine_text_pages": 1}}
LONG = "Ẵ Big Book of Wonderful Twisty Mazes for Clever Boys, Girls and Their Grown-Ups"
OWN_TOPIC = b"""
pair = [{who = "cat", where = "fish"}, {who = "dog", where = "bone"}]
colors = {sky = "#3399CC", ground = "#EECC88"}
"""


def book(files=None, **options):
    return document("book", files or {}, **QUICK | options)


def design(**options):
    return book(**options)._cover.design


def front(**options):
    Path("front.pdf").write_bytes(book(**options).front("pdf"))
    return "front.pdf"


def front_text(**options):
    return "".join(letter.text for letter in letters(front(**options), 1))


def shared_pixels(**options):
    """Over all pairs of six seeds: the mean share of pixels within 16 of 255 in each colour."""
    fronts = [pixels(front(**options, seed=seed), scale=0.2) for seed in (1, 2, 7, 40, 555, 9001)]
    pairs = itertools.combinations(fronts, 2)
    return np.mean([(abs(one - other).max(axis=2) <= 16).mean() for one, other in pairs])


@pytest.mark.parametrize(
    "options",
    [
        case({"topic": "ocean"}, quick=True),
        *(case({"topic": name}, quick=False) for name in ("space", "halloween", "farm")),
        case({"topic": "own.toml", "files": {"own.toml": OWN_TOPIC}}, quick=False),
        case({"age": "adult"}, quick=False),
    ],
    ids=lambda options: options.get("topic", "adult"),
)
def test_fronts_of_six_seeds_share_under_half_of_their_pixels(options):
    assert shared_pixels(**options) < 0.5


def test_the_seed_picks_among_the_layouts_for_the_readers_age():
    def picked(**options):
        return {type(design(seed=seed, **options)).__name__.lower() for seed in range(6)}

    assert picked(age=5) == {name for name, whose in LAYOUTS.items() if whose == "children"}
    assert picked() == {name for name, whose in LAYOUTS.items() if whose == "adults"}


def test_the_user_picks_layout_hero_and_colours():
    own = design(topic="farm", cover_layout="fan", cover_hero="picture:owl", theme="coral")
    assert (type(own).__name__, own.stars[0], own.theme) == ("Fan", "🦉", THEMES["coral"])
    assert design(topic="farm", theme="topic").theme == THEMES["pasture"]
    with pytest.raises(InputError, match="sunburst"):
        book(cover_layout="sunbrust")


def test_each_shipped_topic_has_themes_of_its_own_and_badges_read_in_every_theme():
    for name in shipped_topics():
        themes = themes_for(topic(name, Origin()).colours)
        assert len(themes) >= 4
        assert set(themes) <= set(THEMES.values()), name
    assert all(contrast(theme.pop, WHITE) > 3 for theme in THEMES.values())


def assert_passes(printer, **options):
    rules = {"printer": printer, **THICK}
    words = {"subtitle": "Treasure hunts, keys and more", "author": "Zoë Ågren", "volume": 12}
    mazeprint.book(output="b.pdf", **QUICK | rules | words | options | {"cover": "c.pdf"})
    findings = mazeprint.check("b.pdf", cover="c.pdf", **rules).findings
    assert [each for each in findings if each.rule.startswith("cover")] == []


@pytest.mark.parametrize(
    ("layout", "printer", "paper", "title"),
    sweep(
        [
            (layout, *rest)
            for layout in LAYOUTS
            for rest in (
                ("lulu", "4.25x6.875in", LONG),
                ("kdp", "8.25x6in", LONG),
                ("ingram", "8.5x11in", "متاهات للأطفال"),
            )
        ],
        quick=[],
    ),
)
def test_every_layout_passes_the_printers_checks(layout, printer, paper, title):
    assert_passes(printer, cover_layout=layout, paper=paper, title=title, age="6-8")


@pytest.mark.sweep
@pytest.mark.parametrize(
    "trim", [(5, 8), (6, 9), (7.5, 9.25), (8.25, 8.25), (8.27, 11.69)], ids=str
)
def test_every_layout_keeps_its_words_safe_on_other_trims(trim):
    words = {"title": LONG, "author": "Ǻ", "volume": 2, "age": "4-6", "printer": "kdp"}
    for layout in LAYOUTS:
        file = front(cover_layout=layout, paper="{}x{}in".format(*trim), **words | THICK)
        boxes = np.array([letter.box for letter in letters(file, 1) if letter.box[0] > 0]) / 72
        assert len(boxes) > 60
        assert (boxes[:, :2] > (0.25, 0.375)).all(), layout
        assert (boxes[:, 2:] < (trim[0] - 0.25, trim[1] - 0.125)).all(), layout


@pytest.mark.parametrize("layout", sweep(["peekaboo", "patchwork", "rings"], quick=[]))
def test_a_raster_hero_is_shown_and_stays_sharp(layout):
    Image.new("RGBA", (800, 700), (255, 0, 255, 255)).save("hero.png")
    assert_passes("kdp", cover_layout=layout, cover_hero="hero.png")
    image = pixels("c.pdf", scale=0.5)
    assert (abs(image[:, image.shape[1] // 2 :] - (255, 0, 255)).max(axis=2) < 8).sum() > 400


def test_a_hero_with_too_few_pixels_is_warned_of():
    Image.new("RGB", (90, 90), "red").save("hero.png")
    result = mazeprint.book(output="b.pdf", cover_hero="hero.png", **QUICK)
    assert sum("on the cover prints at" in note for note in result.notes) == 1


@pytest.mark.parametrize("seed", range(3))
def test_a_fronts_route_crosses_no_wall(seed):
    grid = ("square", "hex", "polar")[seed]
    maze = Showpiece(Recipe(seed, (5, 5), grid), Box(10, 10, 190, 190))
    drawn = []
    for mark in (maze.walls(BLACK, 0.2), maze.line(BLACK, 0.36)):
        Path("m.pdf").write_bytes(page_bytes(Page(200, 200, [mark]), "pdf"))
        drawn.append(dark(pixels("m.pdf", scale=2)))
    walls, route = drawn
    assert pieces(route) == 1
    assert not (walls & route).any()


@pytest.mark.parametrize("layout", sweep(LAYOUTS, quick=["hedge"]))
def test_the_age_is_said_once_on_the_front(layout):
    options = {"topic": "farm", "age": "4-6", "cover_layout": layout}
    assert front_text(**options).count("4–6") == 1
    assert re.findall("4.+6", front_text(**options, subtitle="For 4 to 6")) == ["4to6"]


def test_only_an_age_is_taken_for_one():
    ages = "Ages 4-8", "for kids 3–5", "6+", "5 Year Olds", "ab 4 Jahren", "de 4 à 6 ans", "5岁"
    assert all(map(says_an_age, ages))
    assert not any(map(says_an_age, ("100 Mazes", "Levels 1-10", "12 Pages", "101+ Mazes")))


@pytest.mark.parametrize("layout", sweep(["sunburst", "label", "classic"], quick=["label"]))
def test_lettered_art_is_left_alone(layout):
    Image.new("RGB", (85, 110), "lime").save("art.png")
    art = {"files": {"art.png": Path("art.png").read_bytes()}, "cover_picture": "art.png"}
    options = {"cover_layout": layout, "age": 5, "author": "Ann", "volume": 2, **art}
    assert "Volume2" in front_text(**options)
    assert abs(pixels(front(**options, cover_text=False), scale=0.3) - (0, 255, 0)).max() < 5


@pytest.mark.parametrize(
    ("language", "words"),
    sweep(
        [
            ("en", "Volume 2"),
            ("es", "Volumen 2"),
            ("fr", "Tome 2"),
            ("de", "Band 2"),
            ("ru", "Том 2"),
        ],
        quick=[("de", "Band 2")],
    ),
)
def test_a_volume_has_its_number_on_the_front_the_spine_and_the_title_page(language, words):
    mazeprint.book(output="b.pdf", volume=2, language=language, **QUICK | THICK)
    assert page_texts("b-cover.pdf")[0].count(words) == 2
    assert words in page_texts("b.pdf")[0]


@pytest.mark.parametrize("name", sweep(shipped_topics(), quick=["dinosaurs"]))
def test_volumes_share_a_layout_and_differ_in_hero_and_colours(name):
    plain, first, second = (design(topic=name, volume=volume) for volume in (None, 1, 2))
    assert (plain.theme, plain.stars, plain.seed) == (first.theme, first.stars, first.seed)
    assert (type(first), first.style.look) == (type(second), second.style.look)
    assert first.theme != second.theme
    assert first.stars[0] != second.stars[0]


# The lightness of release 2's fronts, in four columns and five rows.
@pytest.mark.parametrize(
    ("text", "pinned"),
    [
        ('version = 1\nsubtitle = "Sub"', "2846402870918f6ba9d9e29ba4e4de987394956c"),
        (
            'version = 2\ntopic = "ocean"\nauthor = "Ann"',
            "858383868784848a9ba6ac9c90b6c69bc5bdc7c3",
        ),
    ],
)
def test_older_book_files_keep_their_front_until_they_name_a_layout(text, pinned):
    files = {"old.toml": text.encode()}
    image = Image.fromarray(pixels(front(files=files, file="old.toml"), scale=0.5).astype("uint8"))
    found = image.convert("L").resize((4, 5), Image.Resampling.BOX).tobytes()
    assert list(found) == pytest.approx(list(bytes.fromhex(pinned)), abs=3)
    assert type(design(files=files, file="old.toml", cover_layout="fan")).__name__ == "Fan"


def copyright_page(**options):
    made = book(author="Ann", title="T", cover=False, **options)
    assert made.plans["main"][1].kind == "copyright"
    Path("page.pdf").write_bytes(made.pages([2], "pdf")[0])
    return page_texts("page.pdf")[0]


def test_a_year_or_an_isbn_adds_the_copyright_page():
    isbn = "978-0-306-40615-7"
    assert copyright_page(year=2031) == "T © 2031 Ann All rights reserved."
    assert copyright_page(isbn=isbn) == f"T © Ann All rights reserved. ISBN {isbn}"
    assert (
        copyright_page(copyright="Mine.", year=2031, isbn=isbn) == f"© 2031 Ann Mine. ISBN {isbn}"
    )
    own = "Mine, 2031. 9780306406157"
    assert copyright_page(copyright=own, year=2031, isbn=isbn) == own


@pytest.mark.parametrize(
    ("given", "printed"),
    [
        (9780306406157, "9780306406157"),
        ("ISBN-13: 978 0 306 40615 7", "978-0-306-40615-7"),
        ("0‑8044‑2957‑x", "0-8044-2957-X"),
    ],
)
def test_an_isbn_is_read_as_it_is_pasted(given, printed):
    assert book(isbn=given, cover=False).request.settings.isbn == printed


@pytest.mark.parametrize(
    ("given", "cause"),
    [("978-0-306-40615-8", "mistyped"), ("0306406153", "mistyped"), ("12345", "not an ISBN")],
)
def test_a_wrong_isbn_is_refused(given, cause):
    with pytest.raises(InputError, match=cause):
        book(isbn=given)
