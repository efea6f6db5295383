"""What is printed, read back from its pixels."""

import re
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image, ImageDraw
from scipy import ndimage

import mazeprint
from mazeprint.drawing.pen import ICONS
from mazeprint.mazes.algorithms import ALGORITHMS, NEED_RECTANGLE
from mazeprint.mazes.grids import LATTICES
from tests.support.ink import EIGHT, Printed, dark, every, page_sizes, pieces, pixels, red
from tests.support.making import DATA, document, record
from tests.support.sweeps import case, sweep

OUTLINES = [
    {"shape": "heart"},
    {"shape": "text:Hi", "size": 30},
    {"mask": DATA / "masks" / "arch.txt"},
    {"region": "3,4,4x3"},
]
KINDS = [
    *(
        {"grid": g, "algorithm": a}
        for g, a in every(LATTICES, ALGORITHMS)
        if g == "square" or a not in NEED_RECTANGLE
    ),
    *({"grid": grid, **outline} for grid, outline in every(LATTICES, OUTLINES)),
    {"size": "1x6"},
    {"size": "6x1"},
    {"size": 1},
    {"size": 2, "grid": "polar"},
]
QUICK_KINDS = [
    {"grid": "square", "algorithm": "backtracker"},
    {"grid": "hex", "shape": "heart"},
    {"grid": "triangle", "region": "3,4,4x3"},
    {"grid": "polar", "algorithm": "wilson"},
    {"size": "1x6"},
    {"size": 1},
]


def drawn(ending, **options):
    mazeprint.maze(**{"seed": 3, "size": 13, "output": f"m.{ending}"} | options)
    return pixels(f"m.{ending}", scale=2.5)


@pytest.mark.parametrize(
    "kind",
    sweep(KINDS, quick=QUICK_KINDS),
    ids=lambda kind: "-".join(Path(str(v)).name for v in kind.values()),
)
@pytest.mark.parametrize("ending", sweep(["pdf", "svg"], quick=["pdf"]))
def test_two_pieces_of_wall_no_sealed_room_and_an_answer_that_touches_nothing(kind, ending):
    puzzle = drawn(ending, markers="none", **kind)
    walls = dark(puzzle)
    assert pieces(walls) == 2
    rooms, _ = ndimage.label(~walls)
    assert len(set(rooms[puzzle.min(axis=2) > 250])) == 1
    answer = drawn(ending, markers="none", answer=True, **kind)
    assert (dark(answer) == walls).all()
    assert pieces(red(answer)) == 1
    assert not (ndimage.binary_dilation(red(answer), EIGHT) & walls).any()
    # Only the outer wall is compared: flowing walls settle differently once it has no openings.
    closed = dark(drawn(ending, markers="none", ends="none", **kind))
    rim = closed & ndimage.binary_dilation(~ndimage.binary_fill_holes(closed), EIGHT, 2)
    gaps, _ = ndimage.label(rim & ~ndimage.binary_dilation(walls, EIGHT), EIGHT)
    reached = gaps[ndimage.binary_dilation(red(answer), EIGHT, 12)]
    assert len(set(reached) - {0}) == 2


@pytest.mark.parametrize(
    ("grid", "per_page"),
    sweep(every(["square", "hex"], [1, 4, 9]), quick=[("square", 4), ("hex", 9)]),
)
def test_the_printed_book_holds_the_mazes_of_its_manifest(grid, per_page):
    for maze in document(count=5, level="2-5", grid=grid, per_page=per_page):
        puzzle, answer = (Printed("out.pdf", maze, which, 4) for which in ("puzzle", "answer"))
        assert puzzle.passages() == answer.passages() == maze["passages"]
        assert answer.cells_on_route() == set(maze["route"])
        assert not puzzle.cells_on_route()


@pytest.mark.sweep
@pytest.mark.parametrize("grid", ["polar", "triangle"])
def test_the_printed_answer_follows_the_route_on_curved_and_slanted_grids(grid):
    for maze in document(count=3, level="3-5", grid=grid, answers_per_page=1):
        on_line = Printed("out.pdf", maze, "answer").cells_on_route()
        assert on_line <= set(maze["route"])
        assert len(on_line) >= 0.9 * len(maze["route"])


@pytest.mark.sweep
def test_the_svg_pages_hold_the_same_mazes():
    for maze in document(count=2, level=4, format="svg", output="pages"):
        for which in ("puzzle", "answer"):
            printed = Printed(f"pages/page-{maze[which]['page']:03}.svg", maze, which)
            assert printed.passages() == maze["passages"]
        assert printed.cells_on_route() == set(maze["route"])


def test_the_answer_breaks_only_where_it_passes_under_a_bridge():
    maze = record(size=13, weave=1, seed=3)
    route = maze["route"]
    tunnels = sum(abs(a - b) in (2, 26) for a, b in pairwise(route))
    answer = drawn("pdf", weave=1, answer=True)
    assert tunnels > 0
    assert pieces(red(answer)) == tunnels + 1
    assert not (ndimage.binary_dilation(red(answer), EIGHT) & dark(answer)).any()


@pytest.mark.parametrize(
    ("grid", "markers", "ends"),
    sweep(
        every(LATTICES, ["arrows", "icons"], ["farthest", "center", "random"]),
        quick=[
            ("square", "icons", "center"),
            ("hex", "arrows", "farthest"),
            ("triangle", "icons", "random"),
            ("polar", "arrows", "center"),
        ],
    ),
)
def test_markers_are_there_and_touch_no_wall(grid, markers, ends):
    options = {"grid": grid, "ends": ends, "shape": "butterfly", "size": 16, "markers": markers}
    image = drawn("pdf", **options)
    halo = np.abs(image - (255, 226, 122)).max(axis=2) < 30  # lies under the walls on purpose
    blobs, count = ndimage.label((image.min(axis=2) < 200) & ~halo, EIGHT)
    assert count >= (3 if ends == "center" else 4)
    assert not np.concatenate([blobs[0], blobs[-1], blobs[:, 0], blobs[:, -1]]).any()


def test_a_small_goal_in_the_middle_has_a_halo_to_find_it_by():
    image = drawn("pdf", size=40, ends="center")
    spots = np.argwhere((image == (255, 226, 122)).all(axis=2)) / len(image)
    assert spots.mean(axis=0) == pytest.approx((0.5, 0.5), abs=0.02)
    assert np.ptp(spots, axis=0).min() > 0.1


def test_each_pair_of_icons_is_its_own_vector_drawing():
    drawings = set()
    for pair in ICONS:
        mazeprint.maze(size=4, seed=1, icons=pair, output="m.svg")
        drawings.add(Path("m.svg").read_text())
    assert len(drawings) == len(ICONS) >= 4
    assert not any("<image" in text for text in drawings)


@pytest.mark.sweep
def test_own_pictures_mark_the_ends_and_fill_a_hole(tmp_path):
    for name, colour in (("a", "lime"), ("b", "blue"), ("c", "magenta")):
        picture = Image.new("RGBA", (900, 900))
        ImageDraw.Draw(picture).ellipse((0, 0, 899, 899), colour)
        picture.save(f"{name}.png")
    (tmp_path / "b.toml").write_text(
        'size = "9x9"\nstart_picture = "a.png"\ngoal_picture = "b.png"\n'
        'hole = [{at = "3,3,3x3", picture = "c.png"}]'
    )
    for ending in ("pdf", "svg"):
        mazeprint.maze("b.toml", seed=1, output=f"m.{ending}")
        image = pixels(f"m.{ending}")
        heights = [
            np.nonzero(np.abs(image - colour).max(axis=2) < 20)[0].mean() / len(image)
            for colour in ((0, 255, 0), (255, 0, 255), (0, 0, 255))
        ]
        assert heights == pytest.approx([0.05, 0.5, 0.95], abs=0.04)


@pytest.mark.sweep
def test_svg_keeps_to_the_safe_subset():
    mazeprint.book(
        count=2, template="kids", format="svg", output="pages", seed=1, title="a<b>&\x07c"
    )
    for file in Path("pages").iterdir():
        root = ElementTree.parse(file).getroot()
        assert (root.get("version"), root.get("width"), root.get("viewBox")) == (
            "1.1",
            "215.9mm",
            "0 0 612 792",
        )
        for element in list(root.iter())[1:]:
            assert element.tag.rpartition("}")[2] in ("g", "path")
            assert not {"style", "class", "clip-path"} & set(element.attrib)
            if "d" in element.attrib:
                assert re.fullmatch("none|#[0-9a-f]{6}", element.get("fill"))


def test_corridor_and_wall_are_true_sizes_and_png_is_300_dpi():
    options = {"size": 5, "corridor": "0.5in", "wall": "3pt", "seed": 1, "markers": "none"}
    mazeprint.maze(output="m.png", **options)
    mazeprint.maze(output="m.pdf", **options)
    picture = Image.open("m.png")
    assert picture.info["dpi"] == pytest.approx((300, 300), abs=0.01)
    assert picture.width == pytest.approx(page_sizes("m.pdf")[0][0] * 300 / 72, abs=1)
    columns = np.nonzero(dark(np.asarray(picture)).any(axis=0))[0]
    assert np.ptp(columns) == pytest.approx((5 * 36 + 6 * 3) * 300 / 72, abs=2)


@pytest.mark.parametrize(
    "book",
    [case({"template": "variety", "count": 8}, quick=False), {"count": 2, "level": 3}],
    ids=str,
)
def test_svg_pages_look_like_the_pdf_pages(book):
    options = {**book, "seed": 1, "author": "Zoë محمد नमस्ते", "jobs": 1}
    pages = mazeprint.book(output="b.pdf", **options).pages
    mazeprint.book(output="pages", format="svg", **options)
    assert len(list(Path("pages").iterdir())) == pages
    for page in range(1, pages + 1):
        pdf, svg = (
            ndimage.uniform_filter(image.mean(axis=2)[:1580, :1220], 7)
            for image in (pixels("b.pdf", page, 2), pixels(f"pages/page-{page:03}.svg", scale=2))
        )
        assert np.abs(pdf - svg).max() < 75
