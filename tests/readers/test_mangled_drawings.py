"""Mangled text mazes and scribbled masks give a result or a clear error, and nothing else."""

import io
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image, ImageDraw

import mazeprint
from mazeprint.readers.files.source import Source
from mazeprint.readers.pictures.choices import MaskChoices
from mazeprint.readers.pictures.masks import read_mask
from tests.support.notations import BLOCKS, GAPPED, LINES, plan

SCRAPS = st.text(' \n\t"#,|-+_o[]01SE┼⬜\u0332', max_size=3) | st.just("Start ->")
EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 9), SCRAPS), min_size=1, max_size=4)


def is_clear(error):
    return len(str(error).split()) > 8


@pytest.mark.sweep
@settings(max_examples=150)
@given(st.sampled_from(list((BLOCKS | LINES | GAPPED).values())), st.integers(0, 99), EDITS)
def test_mangled_notations(notation, seed, edits):
    text = "\n".join(notation(plan(seed, (3, 2), gaps=seed < 50, marked=seed % 5 == 0).rows))
    for share, cut, scrap in edits:
        at = int(share * len(text))
        text = text[:at] + scrap + text[at + cut :]
    Path("m.txt").write_text(text, "utf-8")
    try:
        assert mazeprint.solve("m.txt", output="out.txt").steps >= 0
    except mazeprint.MazeprintError as error:
        assert is_clear(error)  # noqa: PT017


SIDES = st.sampled_from([1, 2, 7, 60, 110])
COLOURS = st.sampled_from(["white", "black", "#fed", "#f3f3f3", "red", "#0000", "#0003"])
STROKES = st.tuples(
    st.sampled_from(["line", "ellipse", "rectangle"]),
    st.lists(st.integers(-5, 115), min_size=4, max_size=4),
    COLOURS,
    st.sampled_from([1, 2, 6, 40]),
)


@pytest.mark.sweep
@settings(max_examples=80)
@given(
    st.tuples(SIDES, SIDES),
    COLOURS,
    st.lists(STROKES, max_size=5),
    st.sampled_from(["auto", "solid", "ink"]),
    st.booleans(),
)
def test_scribbled_masks(size, ground, strokes, fill, invert):
    image = Image.new("RGBA", size, ground)
    for kind, (a, b, c, d), colour, width in strokes:
        box = min(a, c), min(b, d), max(a, c), max(b, d)
        paint = {"fill" if kind == "line" else "outline": colour}
        getattr(ImageDraw.Draw(image), kind)(box, width=width, **paint)
    image.save(saved := io.BytesIO(), "png")
    file = Source(Path("a.png"), saved.getvalue())
    try:
        stencil = read_mask(file, MaskChoices(mask_fill=fill, invert_mask=invert), [])
    except mazeprint.InputError as error:
        assert is_clear(error)  # noqa: PT017
    else:
        assert len(stencil.pixels) == stencil.width * stencil.height
        assert {1} <= set(stencil.pixels) <= {0, 1}
