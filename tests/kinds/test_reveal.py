"""The route draws the picture, and the unsolved maze does not."""

from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageDraw
from scipy import ndimage

import mazeprint
from mazeprint import InputError
from tests.support import ink
from tests.support.making import assert_perfect, document, record
from tests.support.sweeps import sweep

SILHOUETTES = {
    "disc": lambda draw: draw.ellipse((0, 0, 479, 479), 0),
    "triangle": lambda draw: draw.polygon([(240, 0), (479, 479), (0, 479)], 0),
    "cross": lambda draw: [draw.rectangle(r, 0) for r in ((170, 0, 310, 479), (0, 170, 479, 310))],
    "star": lambda draw: draw.polygon(
        [(240, 0), (305, 165), (479, 180), (345, 300), (390, 479), (240, 385), (90, 479),
         (135, 300), (0, 180), (175, 165)], 0),
}  # fmt: skip


def drawn(name, eyes=0):
    picture = Image.new("L", (480, 480), 255)
    SILHOUETTES[name](draw := ImageDraw.Draw(picture))
    for x in (170, 310) * bool(eyes):
        draw.ellipse((x - eyes, 180 - eyes, x + eyes, 180 + eyes), 255)
    framed = Image.new("L", (560, 560), 255)
    framed.paste(picture, (40, 40))
    framed.save("picture.png")
    return np.asarray(picture.resize((48, 48), Image.Resampling.BOX)) < 128


def shaded(maze):
    cells = np.zeros(maze["size"][::-1], bool)
    cells.flat[maze["route"]] = True
    return cells


@pytest.mark.parametrize("name", sweep(SILHOUETTES, quick=["star"]))
def test_the_route_covers_a_silhouette(name):
    wanted, maze = drawn(name), record(reveal="picture.png", size=48)
    assert maze["kind"] == "reveal"
    assert_perfect(maze)
    assert all(maze["openings"])
    route = shaded(maze)
    assert (route & wanted).sum() / (route | wanted).sum() > 0.9
    lead_ins = [wanted.flat[cells].argmax() for cells in (maze["route"], maze["route"][::-1])]
    assert max(lead_ins) <= 4
    assert record(code=maze["code"], reveal="picture.png") == maze


@pytest.mark.parametrize("radius", sweep([5, 12, 40], quick=[5]))
def test_eyes_survive(radius):
    drawn("disc", eyes=radius)
    route = shaded(record(reveal="picture.png", size=48))
    for x in (17, 31):
        assert not route[17:19, x - 1 : x + 1].all()
    assert ndimage.label(ndimage.binary_fill_holes(route) & ~route)[1] >= 2


def test_a_line_drawing_is_filled_but_for_its_eyes():
    picture = Image.new("L", (480, 480), 255)
    draw = ImageDraw.Draw(picture)
    draw.ellipse((5, 5, 475, 475), None, 0, 6)
    for x in (160, 320):
        draw.ellipse((x - 25, 160, x + 25, 210), 0)
    picture.save("face.png")
    route = shaded(record(reveal="face.png", size=24))
    assert (route[9, 7], route[9, 16], route[14, 12]) == (False, False, True)


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(4))
def test_the_picture_has_the_texture_of_what_is_round_it(seed):
    """In ink, in straight corridors and in dead ends, which are what the eye could pick out."""
    drawn("disc")
    (maze,) = document(reveal="picture.png", size=48, count=1, seed=seed, title_page=False)
    route, across, down = shaded(maze), np.zeros(48 * 48), np.zeros(48 * 48)
    for a, b in maze["passages"]:
        (across if b - a == 1 else down)[[a, b]] += 1
    inside = route.ravel()
    ways, straight = across + down, (across * down == 0) & (across + down == 2)
    assert abs(ways[inside].mean() - ways[~inside].mean()) < 0.15
    assert abs(straight[inside].mean() - straight[~inside].mean()) < 0.12
    assert (ways[~inside] == 1).mean() < 0.13


@pytest.mark.parametrize(
    "picture",
    sweep(
        ["text:Ada", "text:Charlotte", "text:Даша", "picture:owl", "🐋", "heart"],
        quick=["text:Ada"],
    ),
)
def test_words_and_built_in_pictures_need_only_their_code(picture):
    maze = record(reveal=picture)
    assert_perfect(maze)
    assert len(maze["route"]) > 0.2 * len(maze["cells"])
    assert record(code=maze["code"]) == maze


def test_a_picture_that_is_too_thin_gets_a_note():
    (note,) = mazeprint.maze(reveal="text:Hello", size="26x10", seed=1, output="a.json").notes
    assert "too thin for a route" in note
    assert not mazeprint.maze(reveal="text:Hi", size="26x20", seed=1, output="a.json").notes


def test_the_key_is_shaded_and_the_puzzle_is_not():
    (maze,) = document(reveal="heart", size=24, count=1, title_page=False)
    assert ink.Printed("out.pdf", maze).passages() == maze["passages"]
    assert not ink.red(ink.pixels("out.pdf", 1)).any()
    assert ink.Printed("out.pdf", maze, "answer").cells_on_route() == set(maze["route"])


def test_each_pupil_can_have_their_own_name():
    Path("class.txt").write_text("Ada Lovelace\nBo\n")
    mazes = document(mazeprint.worksheet, roster="class.txt", reveal="text:{NAME}", size="30x16")
    for maze, word in zip(mazes, ("ADA", "BO"), strict=True):
        one, other = shaded(maze), shaded(record(reveal=f"text:{word}", size="30x16"))
        assert (one & other).sum() / (one | other).sum() > 0.8
    with pytest.raises(InputError, match="--roster"):
        mazeprint.worksheet(reveal="text:{name}")


@pytest.mark.sweep
def test_a_topic_book_has_its_own_pictures_as_rewards():
    mazes = document(topic="ocean", age=6, puzzle="maze,maze,reveal", count=6)
    assert [maze["kind"] for maze in mazes] == ["maze", "maze", "reveal"] * 2
    assert mazes[2]["size"] != mazes[5]["size"]
