"""Topic books, ages and stories, as a buyer gets them."""

import json
import re
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from PIL import Image
from scipy import ndimage

import mazeprint
from mazeprint import InputError
from mazeprint.mazes.codes import decode
from mazeprint.readers.options.values import Origin
from mazeprint.readers.topics.topic import shipped_topics, topic
from tests.support.corridors import MM, Corridors
from tests.support.ink import EIGHT, page_texts, pixels
from tests.support.making import assert_perfect, document, record
from tests.support.sweeps import sweep

TOPICS = [
    "animals",
    "farm",
    "ocean",
    "dinosaurs",
    "bugs",
    "space",
    "vehicles",
    "food",
    "fairy-tale",
    "halloween",
    "christmas",
    "easter",
]


def lines_of(name):
    return [line for pair in topic(name, Origin()).pairs for line in pair.stories]


@pytest.fixture(scope="module")
def ocean(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ocean")
    files = {"output": "book.pdf", "cover": "cover.pdf", "manifest": "book.json"}
    options = {key: folder / name for key, name in files.items()}
    mazeprint.book(topic="ocean", age="4-6", printer="kdp", count=20, seed=1, **options)
    return folder / "book.pdf", json.loads((folder / "book.json").read_text())["mazes"]


def assert_tells_stories_and_climbs(file, mazes, name):
    texts = page_texts(file)
    told = [
        next(line for line in lines_of(name) if line in texts[maze["puzzle"]["page"] - 1])
        for maze in mazes
    ]
    assert len(set(told)) == len(mazes)
    scores = [maze["score"] for maze in mazes]
    assert scores == sorted(scores)
    for maze in mazes:
        assert_perfect(maze)
    looks = [(r.grid, r.shape, r.weave) for r in (decode(maze["code"]) for maze in mazes)]
    assert len({shape for _, shape, _ in looks}) > 3
    assert len({grid for grid, _, _ in looks}) > 2
    # Two plain mazes on one grid may follow each other only as walls and as paths.
    assert all(one != other or not one[1] for one, other in pairwise(looks))
    assert "Well Done" in [text for text in texts if text][-1]


def assert_pictures_stand_at_openings_and_the_scene_keeps_clear(file, maze):
    page = Corridors(file, maze)
    ink = page.ink.copy()
    ink[: 2 * 75] = ink[-2 * 66 :] = False  # the story, and the foot of the page
    blobs, _ = ndimage.label(ndimage.binary_dilation(ink, iterations=3), EIGHT)
    pale = page.image.min(axis=2) < 230
    pale[: 2 * 75] = pale[-2 * 66 :] = False
    marks, _ = ndimage.label(ndimage.binary_dilation(pale), EIGHT)
    scene = pale & ~np.isin(marks, marks[ink])
    assert scene.sum() > 1000
    assert ndimage.distance_transform_edt(~ink)[scene].min() > 2 * 3 * MM
    sizes = [
        max(down.stop - down.start, across.stop - across.start) / 2
        for down, across in ndimage.find_objects(blobs)
    ]
    assert sum(25 * MM < size < 48 * MM for size in sizes) >= 2


@pytest.mark.sweep
def test_a_topic_book_has_stories_climbs_and_passes_check(ocean):
    file, mazes = ocean
    assert_tells_stories_and_climbs(file, mazes, "ocean")
    assert (mazes[0]["level"], mazes[-1]["level"]) == (1, 3)
    assert page_texts(file)[0] == "Ocean Mazes 20 mazes for ages 4–6"
    assert mazeprint.check(file, printer="kdp").findings == ()


@pytest.mark.sweep
def test_pictures_are_large_and_the_scene_touches_nothing(ocean):
    file, mazes = ocean
    for maze in (mazes[0], mazes[2]):
        assert_pictures_stand_at_openings_and_the_scene_keeps_clear(file, maze)


def test_a_childrens_cover_is_colourful_and_its_blurb_is_true(ocean):
    cover = ocean[0].with_name("cover.pdf")
    front = pixels(cover, scale=0.25)[:, 158:]
    hues, saturation, _ = np.asarray(Image.fromarray(front.astype("uint8")).convert("HSV")).T
    assert (np.bincount(hues[saturation > 90] // 32) > 150).sum() >= 4
    assert "20 mazes, and no two alike. They grow harder" in page_texts(cover)[0]
    options = {"count": 2, "level": 2, "answers": "none", "printer": "home", "cover": "c.pdf"}
    document(template="kdp", **options)
    assert set(re.findall(r"\d+ Mazes|harder|answer", page_texts("c.pdf")[0])) == {"2 Mazes"}


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("name", "age"), [*((name, "4-6") for name in TOPICS), ("space", "8-11"), ("bugs", "6-7")]
)
def test_a_whole_book_of_every_topic(name, age):
    result = mazeprint.book(
        topic=name, age=age, printer="kdp", seed=7, cover="c.pdf", output="b.pdf", manifest="b.json"
    )
    mazes = json.loads(Path("b.json").read_text())["mazes"]
    assert len(mazes) == 40
    assert len(result.notes) == 1  # the cover's size
    assert_tells_stories_and_climbs("b.pdf", mazes, name)
    assert Path("b.pdf").stat().st_size + Path("c.pdf").stat().st_size < 5e6
    assert mazeprint.check("b.pdf", printer="kdp").findings == ()


@pytest.mark.parametrize("name", TOPICS)
def test_every_topic_has_forty_different_lines_with_curly_quotes(name):
    assert sorted(shipped_topics()) == sorted(TOPICS)
    assert len(set(lines_of(name))) == len(lines_of(name)) >= 40
    assert not re.search("['\"]", "".join(lines_of(name)))
    assert len(topic(name, Origin()).outlines) >= 6


@pytest.mark.sweep
def test_a_topic_book_has_the_same_bytes_for_any_number_of_workers():
    for jobs in (1, 2):
        mazeprint.book(topic="farm", age=4, count=4, seed=1, jobs=jobs, output=f"{jobs}.pdf")
    assert Path("1.pdf").read_bytes() == Path("2.pdf").read_bytes()


def test_a_copied_topic_takes_the_users_own_pictures_and_lines(cli):
    assert cli("new ocean mine.toml").code == 0
    Path("art").mkdir()
    picture = Image.new("RGB", (900, 900), "white")
    picture.paste("lime", (300, 300, 600, 600))
    picture.save("art/pet.png")
    text = Path("mine.toml").read_text("utf-8")
    pair = '[[pair]]\nwho = "pet.png"\nwhere = "🏠"\nstory = "Take <Rex> home."\n'
    Path("art/mine.toml").write_text(text[: text.index("\n[[pair]]")] + "\n" + pair, "utf-8")
    maze = document(topic="art/mine.toml", count=1)[0]
    assert "Take <Rex> home." in page_texts("out.pdf")[maze["puzzle"]["page"] - 1]
    green = np.abs(pixels("out.pdf", maze["puzzle"]["page"], 1) - (0, 255, 0)).max(axis=2) < 30
    assert np.ptp(np.argwhere(green), axis=0).min() > 25 * MM


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title = 'A'", r"needs a \[\[pair\]\]"),
        ("[[pair]]\nwho = 'whale'", "both a who and a where"),
        ("[[pair]]\nwho = 'wale'\nwhere = 'house'", "Did you mean 'whale'"),
        ("[[pair]]\nwho = 'gone.png'\nwhere = 'house'", "there is no file gone.png"),
        ("scater = []", "Did you mean 'scatter'"),
        ("pair = 3", "not a table"),
        ("colors = {sky = 'blue'}\n[[pair]]\nwho = 'cat'\nwhere = 'house'", "not a colour"),
    ],
)
def test_a_faulty_topic_file_names_the_cause(text, message):
    Path("t.toml").write_text(text)
    with pytest.raises(InputError, match=f"t.toml: .*{message}"):
        mazeprint.maze(topic="t.toml")


def test_another_language_gets_a_line_with_the_pictures_in_it():
    maze = document(topic="farm", language="es", count=1)[0]
    texts = page_texts("out.pdf")
    assert re.search("Lleva a hasta", texts[maze["puzzle"]["page"] - 1])
    assert not any(line in " ".join(texts) for line in lines_of("farm"))
    assert "Mazes" not in texts[0]


@pytest.mark.sweep
def test_the_users_own_story_takes_turns_with_or_without_a_topic():
    Path("story.txt").write_text("1. First, go {left}.\n2. Then 🐋 right.\n", "utf-8")
    for more in ({}, {"topic": "space"}):
        mazes = document(story="story.txt", count=3, size=4, **more)
        texts = [page_texts("out.pdf")[maze["puzzle"]["page"] - 1] for maze in mazes]
        assert ["First, go {left}." in text for text in texts] == [True, False, True]
        assert "Then 🐋 right." in texts[1]


@pytest.mark.parametrize(
    ("age", "levels"),
    sweep([("4", [1, 1]), ("6-8", [2, 5]), ("adult", [7, 9])], quick=[("4", [1, 1])]),
)
def test_an_age_picks_the_levels(age, levels):
    assert [maze["level"] for maze in document(age=age, count=2)] == levels


@pytest.mark.sweep
def test_an_age_picks_a_corridor_and_what_the_user_sets_outranks_it():
    maze = document(mazeprint.worksheet, age=3, markers="none", title="", instructions="")[0]
    assert Corridors("out.pdf", maze).unreached(15 * MM) == []
    document(mazeprint.worksheet, age=3)
    assert "Follow the path" in page_texts("out.pdf")[0]
    assert document(mazeprint.worksheet, age=3, level=5, draw="walls")[0]["level"] == 5
    assert "Do not cross a wall" in page_texts("out.pdf")[0]
    assert record(age=3, size=20)["size"] == [20, 20]
    assert record(age=8, template="preschool")["level"] >= 4
    mazes = document(topic="ocean", count=3, grid="hex", shape="none", size=6)
    assert {(maze["grid"], len(maze["cells"])) for maze in mazes} == {("hex", 36)}


def test_a_pupils_own_level_outranks_the_age():
    Path("class.csv").write_text("Name,Level\nAda,6\nBo,")
    mazes = document(mazeprint.worksheet, age=4, roster="class.csv")
    assert [maze["level"] for maze in mazes] == [6, 1]


def test_a_topic_book_of_one_level_climbs_within_it():
    mazes = document(topic="farm", age=4, count=3)
    assert [maze["level"] for maze in mazes] == [1, 1, 1]
    assert mazes[0]["score"] < mazes[1]["score"] < mazes[2]["score"]


@pytest.mark.sweep
def test_a_pupils_topic_sheet_hangs_on_the_pupil_alone():
    codes = []
    for names in ("Ada\nBo", "Cy\nBo\nAda"):
        Path("class.txt").write_text(names)
        codes.append(
            document(mazeprint.worksheet, topic="bugs", age=5, roster="class.txt")[1]["code"]
        )
        codes.append(page_texts("out.pdf")[1])
    assert codes[:2] == codes[2:]


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("book --topic oceen", "Did you mean 'ocean'?"),
        ("book --topic ocean --ends none", "Drop --ends none"),
        ("book --topic ocean --weave 0.5 --grid hex", "Use --grid square"),
        ("maze --grid organic --algorithm eller", "Use backtracker"),
        ("book --age 6-4", "a range such as 4-6"),
        ("book --corridor 9mm-8mm-7mm", "20mm-8mm"),
        ("maze --size 60 --paper a5", "--corridor"),
        ("maze --shape whale", "There is a picture:whale"),
        ("maze --start-picture picture:wale", "Did you mean 'whale'?"),
    ],
)
def test_what_cannot_work_is_refused_with_what_can(cli, command, message):
    outcome = cli(command)
    assert (outcome.code, message in outcome.err) == (2, True), outcome.err
