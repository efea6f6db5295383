import shutil
from pathlib import Path

import pytest

import mazeprint
from mazeprint.readers.options.request import read_request
from tests.support.making import DATA

BOOK = 'version = 1\ntitle = "Zoë"\nseed = 4\n\n[[section]]\ncount = 1\nlevel = "2"\n'


def made(data):
    Path("b.toml").write_bytes(data)
    return mazeprint.book("b.toml").files[0].read_bytes()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_book_file_as_windows_saves_it_gives_the_same_book(encoding):
    assert made(BOOK.replace("\n", " \r\n").rstrip().encode(encoding)) == made(BOOK.encode())


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("paper", ["A4", "a4", " a 4 "]),
        ("size", ["20x30", "20X30", "20×30", "20 x 30", [20, 30]]),
        ("corridor", ["0.5in", "0,5in", "0.5 IN", '.5"', "36pt"]),
        ("level", ["2-5", "2 – 5", "easy-medium", "2 to 5"]),
        ("algorithm", ["hunt-and-kill", "Hunt and Kill", "hunt_and_kill"]),
        ("braid", [0.25, "0,25", "25%"]),
    ],
)
def test_values_read_the_same_however_they_are_typed(name, spellings):
    values = [getattr(read_request("book", None, {name: s}).settings, name) for s in spellings]
    assert values == [values[0]] * len(values)


def test_paper_sizes_with_spaces_and_commas():
    for typed in ("8.5 x 11 in", "8,5X11in", "8.5in × 11in", "US Letter"):
        assert read_request("book", None, {"paper": typed}).settings.paper[:2] == (612, 792)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("titel = 'x'", "unknown key 'titel'. Did you mean 'title'?"),
        (
            "[[section]]\n[[section]]\ngrid = 'hexx'",
            "section 2: grid: unknown grid 'hexx'. Did you mean 'hex'?",
        ),
        ("[[sections]]\ncount = 1", "Did you mean 'section'?"),
        ("[[section]]\npaper = 'a4'", "Move it above"),
        ("seed = 1\ntitle = “Mazes”", "line 2, 'title = “Mazes”': it has curly quotes"),
        ('mask = "C:\\Users\\me\\cat.png"', "backslash"),
        ('mask = "art\\tree.png"', "backslash"),
        ("level = 1-3", "double quotes"),
        ("contents = True", "true or false, in small letters"),
        ("[words]\nanswer_page = 'See {pge}'", "Did you mean '{page}'?"),
        ("version = 4", "reads versions up to 3"),
        ("count = true", "count: this cannot be true or false"),
        ("braid = nan", "braid: 'nan' is not a share"),
        ("mask = 'gone.png'", "there is no file gone.png"),
        ("size = " + "[" * 5000, "nests"),
        ("size = " + "[" * 64 + "]" * 64, "nests over 64 deep"),
        ("size = " + "[" * 63 + "]" * 63, "size: this cannot be a list"),
    ],
    ids=lambda value: value[:24],
)
def test_faults_name_the_place_and_the_cause(cli, text, message):
    Path("b.toml").write_text(text, "utf-8")
    outcome = cli("book b.toml")
    assert outcome.code == 2
    assert outcome.err.startswith("mazeprint: b.toml")
    assert message in outcome.err


def test_paths_are_relative_to_the_book_file():
    Path("project/art").mkdir(parents=True)
    shutil.copy(DATA / "masks" / "arch.txt", "project/art")
    Path("project/b.toml").write_text("mask = 'art\\arch.txt'\ncount = 1\noutput = 'b.pdf'")
    assert mazeprint.book("project/b.toml").files == (Path("project/b.pdf"),)
    assert Path("project/b.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("template", mazeprint.templates())
def test_new_writes_a_seeded_file_and_never_overwrites(cli, template):
    seed = mazeprint.new(template, "mine.toml").seed
    before = Path("mine.toml").read_text("utf-8")
    assert read_request("book", "mine.toml", {}).seed == seed
    assert cli(f"new {template} mine.toml").code == 2
    assert Path("mine.toml").read_text("utf-8") == before
