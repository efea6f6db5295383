"""A picture gives its main figure, and what was stored keeps its mazes."""

import json
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageOps
from scipy import ndimage

import mazeprint
from mazeprint.readers.files.source import Source
from mazeprint.readers.pictures.choices import MaskChoices
from mazeprint.readers.pictures.masks import read_mask
from tests.support.making import record
from tests.support.pictures import BADGES, SCENES, TAILS, WHOLE
from tests.support.sweeps import sweep


def read(image, **options):
    image.save("a.png")
    notes = []
    stencil = read_mask(Source(Path("a.png")), MaskChoices(**options), notes)
    return np.frombuffer(stencil.pixels, bool).reshape(stencil.height, -1), " ".join(notes)


@pytest.mark.parametrize("name", sweep(BADGES, quick=["clear", "cream on white"]))
def test_an_emblem_is_a_hole_in_its_badge(name):
    shape, notes = read(BADGES[name]())
    hole = ndimage.binary_fill_holes(shape) & ~shape
    assert hole.sum() == pytest.approx(13_300, rel=0.15)
    assert (ndimage.label(hole)[1], hole[140, 140]) == (1, True)
    assert "emblem on this badge is a hole" in notes
    assert read(BADGES[name](), mask_fill="solid")[0][140, 140]


@pytest.mark.parametrize("name", sweep(SCENES, quick=["lines", "house"]))
def test_a_scene_gives_its_main_figure(name):
    draw, sides = SCENES[name]
    shape, notes = read(draw())
    assert shape.shape == pytest.approx(sides, abs=5)
    assert ndimage.label(shape)[1] == 1
    assert "took the main figure, and left out" in notes


@pytest.mark.parametrize("name", sweep(WHOLE, quick=["light word", "eyes and mouth", "gleam"]))
def test_words_logos_and_faces_are_left_whole(name):
    now, before = read(WHOLE[name]()), read(WHOLE[name](), version=2)
    assert np.array_equal(now[0], before[0])
    assert now[1] == before[1]


@pytest.mark.parametrize("size", sweep([42, 20], quick=[42]))
@pytest.mark.parametrize("name", sweep(TAILS, quick=["slanting"]))
def test_the_route_draws_a_thin_tail_and_no_stray_bar(name, size):
    shape, notes = read(TAILS[name](), hides_picture=True, size=(size, size))
    maze = record(reveal="a.png", size=size)
    assert record(reveal="a.png", code=maze["code"]) == maze
    route = np.zeros(maze["size"][::-1], bool)
    route.flat[maze["route"]] = True
    wanted = np.asarray(ImageOps.pad(Image.fromarray(shape), maze["size"]))
    assert ndimage.distance_transform_edt(~route)[wanted].max() <= 3
    assert ndimage.distance_transform_edt(~wanted)[route].max() <= 4
    assert "thickened its long, thin parts" in notes


def test_a_tail_that_fine_cells_can_draw_is_left_alone():
    assert read(TAILS["bent"](), hides_picture=True, size=(150, 150))[1] == ""


def test_a_tail_that_is_lost_gets_a_note():
    TAILS["slanting"]().save("a.png")
    Path("a.toml").write_text("version = 2")
    notes = mazeprint.maze("a.toml", reveal="a.png", size=20, seed=1, output="a.json").notes
    assert any("too thin for a route" in note for note in notes)


STORED = {
    "badge": ("mask", BADGES["clear"], 30),
    "scene": ("mask", SCENES["lines"][0], 70),
    "tail": ("reveal", TAILS["slanting"], 48),
}
CODES = {
    "badge": "S2QXF-CCXR0-5G3C8-FW2",
    "scene": "7D0X0-SNGSM-JC2",
    "tail": "N8C5C-5VGGT-1HB9S-BQ77F-M0NMJ-FWHSS-XM10N-BRN1H-P47K6M",
}
"""As release 2 printed them."""


@pytest.mark.parametrize("name", sweep(STORED, quick=["scene"]))
def test_older_book_files_and_their_codes_keep_their_mazes(name):
    option, draw, size = STORED[name]
    draw().save("a.png")
    Path("a.toml").write_text(f'version = 2\nseed = 1\nsize = {size}\n{option} = "a.png"')
    notes = mazeprint.maze("a.toml", output="old.json").notes
    old, new = json.loads(Path("old.json").read_text()), record(**{option: "a.png"}, size=size)
    assert old["code"] == CODES[name] != new["code"]
    assert any("its mazes stay as they were" in note for note in notes)
    for maze in (old, new):
        assert record(code=maze["code"], **{option: "a.png"})["passages"] == maze["passages"]
