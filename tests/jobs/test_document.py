"""Making apart from saving: plans, chosen pages and whole documents, all in memory."""

import builtins
import io
from pathlib import Path

import pytest
from PIL import Image, ImageDraw

import mazeprint
from mazeprint import InputError
from mazeprint.api import document
from mazeprint.kinds import kind_named
from mazeprint.sets.making import distinct
from tests.support.ink import letters, page_texts, pixels


def disc():
    picture, file = Image.new("L", (400, 400), 255), io.BytesIO()
    ImageDraw.Draw(picture).ellipse((10, 10, 390, 390), 0)
    picture.save(file, "PNG")
    return file.getvalue()


@pytest.fixture
def files():
    import font_fredoka_one

    font = Path(font_fredoka_one.__file__).parent / "files" / "FredokaOne-Regular.ttf"
    return {
        "book.toml": b'version = 2\nmask = "disc.png"\nback_matter = "thanks.txt"\nsize = 9\n'
        b'font = "own.ttf"\ncover = true\ncount = 3\nseed = 5\njobs = 1',
        "disc.png": disc(),
        "thanks.txt": b"Thank you.",
        "own.ttf": font.read_bytes(),
        "class.csv": b"Name\nAda\nBo\n",
    }


def test_a_book_from_memory_has_the_commands_bytes_and_touches_no_file(files, monkeypatch):
    with monkeypatch.context() as patch:
        for owner in (builtins, Path):
            patch.setattr(owner, "open", None)
        made = {file.role: file.data for file in document("book", files, "book.toml").files()}
    assert list(Path().iterdir()) == []
    for name, data in files.items():
        Path(name).write_bytes(data)
    mazeprint.book("book.toml", output="b.pdf")
    assert made == {"main": Path("b.pdf").read_bytes(), "cover": Path("b-cover.pdf").read_bytes()}


@pytest.mark.sweep
@pytest.mark.parametrize("format", ["pdf", "svg"])
def test_one_maze_from_memory_has_the_commands_bytes_and_its_answer(files, format):
    options = {"mask": "disc.png", "size": 9, "seed": 5, "paper": "a5"}
    made = {file.role: file.data for file in document("maze", files, **options).files(format)}
    Path("disc.png").write_bytes(files["disc.png"])
    for role, answer in (("main", False), ("answers", True)):
        (file,) = mazeprint.maze(format=format, answer=answer, **options).files
        assert made[role] == file.read_bytes()


def test_only_the_held_files_exist(files):
    Path("on-disk.csv").write_text("Ada\n")
    for name in ("on-disk.csv", str(Path("on-disk.csv").resolve()), "-"):
        with pytest.raises(InputError, match="there is no file"):
            document("worksheet", files, roster=name)
    sheets = document("worksheet", files, roster="lists\\class.csv")
    assert [leaf.kind for leaf in sheets.plans["main"]] == ["puzzles", "puzzles", "answers"]


def test_the_plan_makes_no_maze_and_a_page_makes_only_its_own(monkeypatch):
    made = []
    monkeypatch.setattr(distinct, "encode", lambda recipe: made.append(recipe) or "CODE")
    book = document("book", {}, count=50, size=20, per_page=2, seed=1, jobs=1)
    assert [leaf.kind for leaf in book.plans["main"][:2]] == ["title", "puzzles"]
    assert not made
    book.pages([1, 20])
    assert len(made) == 2
    with pytest.raises(InputError, match="there is no page 99"):
        book.pages([99])


@pytest.mark.parametrize(
    ("command", "options"),
    [("book", {"size": 3, "count": 14}), ("worksheet", {"size": 3, "count": 12})],
)
def test_chosen_pages_are_those_of_the_whole_even_where_small_mazes_repeat(command, options):
    whole = document(command, {}, seed=1, **options)
    Path("whole.pdf").write_bytes(next(whole.files()).data)
    for number in (10, 12, len(whole.plans["main"])):
        Path("page.pdf").write_bytes(document(command, {}, seed=1, **options).pages([number])[0])
        assert (pixels("page.pdf", 1, 1) == pixels("whole.pdf", number, 1)).all()


@pytest.mark.sweep
@pytest.mark.parametrize(
    "options",
    [
        {"topic": "farm", "age": 3, "count": 12},
        {"puzzle": "keys,arrows,reveal,collect", "count": 4},
    ],
)
def test_every_page_and_the_cover_are_those_of_the_whole_also_after_another_title(options):
    options |= {"seed": 2, "jobs": 1, "cover": True}
    earlier = document("book", {}, title="Earlier", **options)
    earlier.pages(range(1, len(earlier.plans["main"]) + 1), "svg")
    whole = list(document("book", {}, **options).files("svg"))
    chosen = document("book", {}, **options)
    for role, data, page, _ in reversed(whole):
        if page:
            assert chosen.pages([page], "svg", role) == [data], page
        else:
            Path("whole.pdf").write_bytes(data)
            Path("chosen.pdf").write_bytes(chosen.pages([1], "pdf", role)[0])
            assert (pixels("chosen.pdf", 1, 1) == pixels("whole.pdf", 1, 1)).all()


@pytest.mark.sweep
@pytest.mark.parametrize("options", [{"topic": "farm", "age": 5}, {"size": 8}])
def test_the_front_alone_is_that_of_the_whole_cover(options):
    book = document("book", {}, seed=2, count=6, cover=True, spine="9pt", jobs=1, **options)
    Path("front.pdf").write_bytes(book.front("pdf"))
    Path("whole.pdf").write_bytes(book.pages([1], "pdf", "cover")[0])
    front, whole = pixels("front.pdf", 1, 1), pixels("whole.pdf", 1, 1)
    assert front.shape[:2] == (810, 621)
    assert abs(front.astype(int) - whole[:, -621:]).max() <= 8


def test_pages_ask_a_puzzles_kind_for_its_rule(monkeypatch):
    from mazeprint.kinds.kind import Phrase

    monkeypatch.setattr(kind_named("maze"), "rule", lambda recipe, cells: Phrase("sums"))
    mazeprint.book(count=1, size=4, seed=1, output="b.pdf")
    assert "Work out each sum" in page_texts("b.pdf")[1]


def test_a_very_long_name_loses_its_middle_and_stays_legible():
    name = "Maria " + "de los Angeles " * 12 + "Zapata"
    Path("class.txt").write_text("\n".join([name, *"ABCDEFGH"]))
    mazeprint.worksheet(roster="class.txt", size=4, paper="a5", seed=1, output="w.pdf")
    key = page_texts("w.pdf")[9]
    assert "Maria de" in key
    assert "…" in key
    assert "Zapata" in key
    assert min(letter.size for page in (1, 10) for letter in letters("w.pdf", page)) >= 7
