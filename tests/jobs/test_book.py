import json
import re
from itertools import pairwise
from pathlib import Path

import numpy as np
import pikepdf
import pytest
from scipy import ndimage

import mazeprint
from mazeprint import InputError
from tests.support.ink import Printed, dark, page_sizes, page_texts, pieces, pixels, red
from tests.support.making import DATA, document, record
from tests.support.sweeps import case, sweep


def test_with_no_arguments_it_makes_a_graded_book_named_by_its_seed(cli):
    made = cli("book")
    seed = re.search(r"seed (\d+)", made.err)[1]
    texts = page_texts(f"output/book-{seed}.pdf")
    assert (made.code, made.out) == (0, "")
    assert "Level 2" in texts[1]
    assert "Level 8" in texts[30]


@pytest.mark.parametrize("per_page", sweep([1, 2, 4, 6, 9], quick=[2]))
@pytest.mark.parametrize("paper", [{"paper": "a4"}, {"paper": "6x9in", "landscape": True}], ids=str)
def test_puzzles_and_answers_name_each_others_pages(per_page, paper):
    mazes = document(count=11, per_page=per_page, level="1-3", **paper)
    texts, sizes = page_texts("out.pdf"), page_sizes("out.pdf")
    assert sizes[0] == pytest.approx(
        (595.3, 841.9) if paper["paper"] == "a4" else (648, 432), abs=0.1
    )
    for maze in mazes:
        puzzle, answer = maze["puzzle"]["page"], maze["answer"]["page"]
        assert puzzle == 2 + (maze["number"] - 1) // per_page
        assert maze["code"] in texts[puzzle - 1]
        assert f"Answer on page {answer}" in texts[puzzle - 1]
        assert f"Puzzle on page {puzzle}" in texts[answer - 1]
        assert texts[puzzle - 1].endswith(f" {puzzle}")


def test_the_code_on_the_sheet_gives_back_the_key():
    maze = document(count=1, level=5, grid="hex")[0]
    code = re.search(r"\w{5}(-\w+)+", page_texts("out.pdf")[1])[0]
    assert record(code=code)["route"] == maze["route"]


@pytest.mark.parametrize("paper", ["letter", "a5", "11x8.5in", "8.25x8.25in"])
def test_without_a_size_the_maze_takes_the_shape_of_the_page(paper):
    x0, y0, x1, y1 = document(count=1, level=7, paper=paper)[0]["puzzle"]["box"]
    width, height = page_sizes("out.pdf")[0]
    assert x1 - x0 > 0.69 * width
    assert y1 - y0 > 0.64 * height
    assert (x0 + x1) / 2 == pytest.approx(width / 2, abs=0.01)


@pytest.mark.sweep
def test_answers_go_as_many_to_a_page_as_stay_legible():
    mazes = document(count=30, level="5-10")
    pages = [maze["answer"]["page"] for maze in mazes]
    assert pages.count(pages[0]) == 9
    assert pages.count(pages[-1]) <= 4
    for maze in mazes:
        x0, _, x1, _ = maze["answer"]["box"]
        assert (x1 - x0) / maze["size"][0] * 25.4 / 72 > 1.5


@pytest.mark.sweep
def test_a_home_book_is_vector_with_bookmarks_metadata_and_embedded_fonts():
    document(template="classic", count=6, title="Rainy Days", author="Zoë")
    with pikepdf.open("out.pdf") as pdf:
        assert (pdf.docinfo.Title, pdf.docinfo.Author) == ("Rainy Days", "Zoë")
        titles = [item.title for item in pdf.open_outline().root]
        assert titles == [
            "Rainy Days",
            "Contents",
            "How to Play",
            "Easy",
            "Medium",
            "Hard",
            "Answers",
        ]
        assert not pdf.check_pdf_syntax()
    assert b"Helvetica" not in Path("out.pdf").read_bytes()
    assert b"/Subtype /Image" not in Path("out.pdf").read_bytes()
    assert mazeprint.check("out.pdf").ok


def test_front_and_back_matter_come_in_order_and_the_contents_are_right(tmp_path):
    (tmp_path / "front.txt").write_text("# Preface\n\n" + "Some words to fill a page. " * 400)
    options = {"copyright": True, "belongs_to": True, "front_matter": "front.txt", "author": "Z"}
    document(template="classic", count=3, back_matter="Thank you.", **options)
    texts = page_texts("out.pdf")
    assert "© Z" in texts[1]
    assert "belongs to" in texts[2]
    assert " ".join(texts).count("words") == 400
    assert texts[-1].startswith("Thank you.")
    entries = re.findall(r"(How to Play|Easy|Medium|Hard|Answers) (\d+)", texts[3])
    assert len(entries) == 5
    assert all(texts[int(page) - 1].startswith(title) for title, page in entries)


@pytest.mark.sweep
def test_answers_next_are_on_the_back_of_their_puzzles():
    for maze in document(count=5, per_page=2, answers="next", level=3):
        assert maze["puzzle"]["page"] % 2 == 1
        assert maze["answer"]["page"] == maze["puzzle"]["page"] + 1
        assert Printed("out.pdf", maze, "answer").cells_on_route() == set(maze["route"])


def test_a_separate_key_is_its_own_pdf():
    mazes = document(count=3, answers="separate", level=3)
    assert len(page_texts("out.pdf")) == 4
    assert Printed("out-answers.pdf", mazes[2], "answer").cells_on_route() == set(mazes[2]["route"])


@pytest.mark.parametrize("options", [{"answers": "none"}, {"ends": "none"}])
def test_a_book_can_have_no_key(options):
    assert [maze["answer"] for maze in document(count=2, **options)] == [None, None]
    assert "Answer" not in " ".join(page_texts("out.pdf"))


def test_blank_backs():
    pages = [maze["puzzle"]["page"] for maze in document(count=3, blank_backs=True)]
    assert pages == [3, 5, 7]
    assert [page_texts("out.pdf")[page] for page in pages] == [""] * 3


@pytest.mark.sweep
def test_all_mazes_differ_or_it_says_that_there_are_too_few():
    mazes = document(count=60, size=4, per_page=9)
    assert len({str(maze["passages"]) for maze in mazes}) == 60
    assert record(code=mazes[-1]["code"])["passages"] == mazes[-1]["passages"]
    assert len(document(count=14, size=3)) == 14  # all that the backtracker can make
    with pytest.raises(InputError, match="3x3 has too few different mazes"):
        document(count=15, size=3)


def test_a_change_to_one_section_leaves_the_others_alone(tmp_path):
    codes = []
    for first in ("count = 2\nlevel = 2", 'count = 5\ngrid = "hex"\nlevel = 4'):
        (tmp_path / "b.toml").write_text(
            f'[[section]]\n{first}\n[[section]]\ncount = 3\nlevel = "5-6"'
        )
        codes.append([maze["code"] for maze in document(file="b.toml")][-3:])
    assert codes[0] == codes[1]


def test_flags_override_the_file_and_count_is_the_total(tmp_path):
    sections = (
        "[[section]]\ntitle = 'A'\ncount = 30\n[[section]]\ntitle = 'B'\ncount = 10\ngrid = 'polar'"
    )
    (tmp_path / "b.toml").write_text(f"level = 2\n{sections}")
    mazes = document(file="b.toml", count=8, grid="hex")
    assert [(maze["section"], maze["grid"]) for maze in mazes] == [("A", "hex")] * 6 + [
        ("B", "hex")
    ] * 2


def test_a_size_too_fine_for_a_pencil_names_one_that_fits(tmp_path):
    (tmp_path / "b.toml").write_text('paper = "6x9in"\n[[section]]\n[[section]]\nsize = "60x80"')
    with pytest.raises(
        InputError, match=r"b.toml, section 2: 60x80 cells on 6x9in leave 2.0 mm"
    ) as refusal:
        document(file="b.toml")
    size = re.search(r"at most (\d+x\d+), use larger paper", str(refusal.value))[1]
    assert document(paper="6x9in", size=size, count=1)


@pytest.mark.parametrize(("count", "pages"), [(12, 1), case(60, 2, quick=False)])
def test_the_report_shows_every_maze(count, pages):
    document(count=count, level="1-4", report="report.pdf")
    texts = page_texts("report.pdf")
    assert len(texts) == pages
    assert re.findall(r"(\d+) · Level", " ".join(texts)) == [str(n + 1) for n in range(count)]


def test_batch_writes_numbered_puzzles_and_answers():
    result = mazeprint.batch(count=3, size=6, seed=1, output="set")
    names = sorted(file.name for file in Path("set").iterdir())
    assert names == [f"maze-00{n}{tail}.svg" for n in (1, 2, 3) for tail in ("-answer", "")]
    mazeprint.maze(code=result.codes[1], answer=True, output="again.svg")
    assert Path("again.svg").read_bytes() == Path("set/maze-002-answer.svg").read_bytes()


@pytest.mark.parametrize(
    "options",
    [
        {"size": 4},
        {"size": 15, "grid": "square,hex"},
        case({"level": "1-5"}, quick=False),
    ],
    ids=str,
)
def test_a_slice_of_a_batch_is_that_part_of_the_whole(options):
    common = {"seed": 2, "format": "json", "jobs": 1, **options}
    mazeprint.batch(count=40, output="whole", **common)
    mazeprint.batch(count=12, first=22, total=40, output="part", **common)
    part = {file.name: json.loads(file.read_text()) for file in Path("part").iterdir()}
    assert sorted(part) == [f"maze-{number:03}.json" for number in range(22, 34)]
    assert all(json.loads(Path("whole", name).read_text()) == maze for name, maze in part.items())


def test_a_maze_has_a_caption_only_when_a_title_or_paper_is_asked_for():
    mazeprint.maze(size=5, output="bare.pdf")
    code = mazeprint.maze(size=5, paper="a5", title="Monday", output="page.pdf").codes[0]
    assert page_texts("bare.pdf") == [""]
    assert page_texts("page.pdf") == [f"Monday {code}"]


def inked_share(page):
    """Of the page's height, and of its width."""
    spots = np.argwhere(pixels("out.pdf", page, 1).min(axis=2)[75:-62] < 200)
    return np.ptp(spots, axis=0) / (792, 612)


def test_two_large_answers_lie_sideways_and_the_manifest_says_so():
    mazes = document(count=2, size="40x50", how_to_play=True)
    for maze in mazes:
        x0, y0, x1, y1 = maze["answer"]["box"]
        assert maze["answer"]["sideways"]
        assert (x1 - x0) * (y1 - y0) > 0.21 * 612 * 792
        line = np.argwhere(red(pixels("out.pdf", maze["answer"]["page"], 1)))
        own = line[(792 - y1 - 2 < line[:, 0]) & (line[:, 0] < 792 - y0 + 2)]
        # Turned a quarter clockwise, the start at the top left comes to the top right.
        assert np.abs(own - (792 - y1, x1)).max(axis=1).min() < 8
    assert inked_share(2).min() > 0.75


def test_each_sections_page_shows_its_own_kind_of_maze():
    sections = "".join(
        f"[[section]]\ntitle = '{g}'\ngrid = '{g}'\ncount = 1\n" for g in ("square", "polar")
    )
    Path("b.toml").write_text(f"size = 8\n{sections}")
    document(file="b.toml")
    fills = []
    for page in (2, 4):
        art = ndimage.binary_closing(dark(pixels("out.pdf", page, 1))[:500], iterations=25)
        rows, columns = np.ptp(np.argwhere(art), axis=0)
        fills.append(ndimage.binary_fill_holes(art).sum() / (rows * columns))
    assert fills == pytest.approx([1, 0.785], abs=0.09)


@pytest.mark.sweep
def test_a_small_woven_key_is_a_dark_line_on_pale_roads():
    maze = document(count=9, size="14x18", weave=0.6, printer="kdp", rule="min_pages=2")[0]
    page = pixels("out.pdf", maze["answer"]["page"], 4)
    x0, y0, x1, y1 = (round(4 * side) for side in maze["answer"]["box"])
    line = dark(page[len(page) - y1 : len(page) - y0, x0:x1])
    tunnels = sum(abs(a - b) in (2, 28) for a, b in pairwise(maze["route"]))
    assert pieces(line) == tunnels + 1


@pytest.mark.sweep
def test_a_page_whose_code_takes_a_row_of_its_own_still_shows_its_level():
    (maze,) = document(story="Hello", mask=DATA / "masks" / "ring.svg", level=3, count=1)
    assert "Level 3" in page_texts("out.pdf")[maze["puzzle"]["page"] - 1]
