"""A book on a colour stock."""

import tomllib
from pathlib import Path

import numpy as np
import pytest

import mazeprint
from mazeprint import emoji
from mazeprint.drawing.pen import ICONS
from mazeprint.readers.options.values import Origin
from mazeprint.readers.topics.topic import shipped_topics, topic
from tests.support.ink import every, pixels
from tests.support.making import document
from tests.support.sweeps import sweep

SHORT = {"rule": {"min_pages": 1}}


def coloured(image):
    return np.ptp(image, axis=2) > 12


@pytest.mark.parametrize(
    ("printer", "stock"),
    sweep(
        every(["home", "kdp", "lulu", "ingram"], ["color", "standard-color"]),
        quick=[("kdp", "standard-color"), ("ingram", "color")],
    ),
)
def test_the_same_mazes_stand_in_the_same_places_in_colour_and_pass(printer, stock):
    options = {"printer": printer, "count": 2, "level": 3, "markers": "icons", **SHORT}
    grey = document(**options)
    assert document(stock=stock, **options) == grey
    first, second = (pixels("out.pdf", maze["puzzle"]["page"], 1) for maze in grey)
    assert coloured(first).mean() > 0.5
    assert np.abs(np.median(first, axis=(0, 1)) - np.median(second, axis=(0, 1))).max() > 10
    assert mazeprint.check("out.pdf", printer=printer, stock=stock, **SHORT).findings == ()


def test_pictures_are_filled_in_and_workers_give_the_same_bytes():
    options = {"stock": "color", "count": 2, "size": 5, "start_picture": "picture:banana"}
    document(**options)
    alone = Path("out.pdf").read_bytes()
    assert (np.abs(pixels("out.pdf", 2, 1) - (0xFF, 0xD8, 0x3D)).max(axis=2) < 3).sum() > 100
    document(jobs=2, **options)
    assert Path("out.pdf").read_bytes() == alone


def test_every_picture_that_is_shipped_in_a_topic_has_its_colours():
    known = tomllib.loads(Path(emoji.__file__).with_name("colours.toml").read_text("utf-8"))
    topics = [topic(name, Origin()) for name in shipped_topics()]
    used = {art for each in topics for art in (*each.built_in_pictures(), *each.collect)}
    assert used.union(*ICONS.values()) - set(known) == set()
