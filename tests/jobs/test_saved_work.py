"""The .mazeprint file, from the commands and from the page's service."""

import io
import json
import shutil
import zipfile
from pathlib import Path

import pytest

import mazeprint
from mazeprint import InputError, limits
from mazeprint.readers.options.request import read_request
from mazeprint.saved_work import SavedWork, packed, unpacked
from mazeprint.web.service import ask
from tests.support import own_art as art
from tests.support.sweeps import case

PINNED = Path(__file__).parents[1] / "data" / "saved-work"
SMALL = b"version = 3\nseed = 1\ncount = 2\nsize = 5\n"
TOPIC = b'[[pair]]\nwho = "cat.svg"\nwhere = "house"\n'


def zipped(members):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return file.getvalue()


def with_index(more=None, **index):
    index = {"version": 1, "book": "book.toml", "files": {}} | index
    return zipped({"book.toml": SMALL, "mazeprint.json": json.dumps(index)} | (more or {}))


def made(file=None, output="b.pdf", **options):
    mazeprint.book(file, output=output, jobs=1, **options)
    return Path(output).read_bytes()


@pytest.mark.sweep
def test_version_1_gives_the_same_mazes_and_lines_for_ever():
    """Its topic is a folder, so this also pins what a folder's pictures become."""
    data = (PINNED / "version-1.mazeprint").read_bytes()
    made(PINNED / "version-1.mazeprint", manifest="m.json")
    found = [
        [maze["code"], maze["story"]] for maze in json.loads(Path("m.json").read_text())["mazes"]
    ]
    assert found == json.loads((PINNED / "version-1.json").read_text("utf-8"))
    assert unpacked(data).page == {"kept": [2]}
    assert packed(unpacked(data)) == data


@pytest.mark.parametrize(
    ("file", "flags"),
    [
        case("in/book.toml", {"story": "lines.txt", "level": 2}, quick=True),
        case("in/book.toml", {"shape": "heart", "maze": "number=1, redo=2"}, quick=False),
        case(None, {"template": "kdp", "count": 24, "level": 1, "cover": "c.pdf"}, quick=False),
        case(None, {"topic": ["in/a/t.toml", "in/b/t.toml"], "count": 2, "age": 4}, quick=False),
        case(None, {"topic": Path("in"), "count": 2, "words": "answers=Key"}, quick=False),
        case("in/book.toml", {"avoid": "in/old.toml"}, quick=False),
    ],
)
def test_a_saved_book_needs_no_other_file(file, flags):
    sections = b'[[section]]\ncount = 1\nlevel = 1\nstory = "a/lines.txt"\n[[section]]\ncount = 1\n'
    art.on_disk(
        {
            "in/book.toml": b"version = 2\nintro = 'b/lines.txt'\n" + sections,
            "in/old.toml": SMALL + b"story = '../lines.txt'\n",
            "in/a/lines.txt": b"One way",
            "in/b/lines.txt": b"Another way",
            "lines.txt": b"A third way",
            "in/a/t.toml": TOPIC,
            "in/b/t.toml": TOPIC,
            "in/a/cat.svg": art.drawn("fish"),
            "in/b/cat.svg": art.drawn("ball"),
        }
    )
    first = made(file, save="w.mazeprint", **flags)
    shutil.rmtree("in")
    Path("lines.txt").unlink()
    assert made(Path("w.mazeprint").rename("renamed.bin"), save="again") == first
    assert Path("again.mazeprint").read_bytes() == Path("renamed.bin").read_bytes()


def test_the_users_folders_are_not_saved():
    art.on_disk({"lists/lines.txt": b"Go"})
    made(count=1, size=4, story=Path("lists/lines.txt").resolve(), save="w.mazeprint")
    assert str(Path.cwd()).encode() not in Path("w.mazeprint").read_bytes()


def test_flags_name_files_on_disk_and_it_can_be_avoided():
    work = SavedWork(SMALL + b"story = 'lines.txt'", {"lines.txt": b"Inside"})
    art.on_disk({"w.mazeprint": packed(work), "lines.txt": b"Outside"})
    assert read_request("book", "w.mazeprint", {}).settings.story == ("Inside",)
    request = read_request("book", "w.mazeprint", {"story": "lines.txt"})
    assert request.settings.story == ("Outside",)
    first = mazeprint.book("w.mazeprint", jobs=1)
    second = mazeprint.book("w.mazeprint", avoid="w.mazeprint", save="two.mazeprint", jobs=1)
    assert not set(first.codes) & set(second.codes)
    Path("w.mazeprint").unlink()
    assert mazeprint.book("two.mazeprint", jobs=1).codes == second.codes


def test_it_reads_nothing_outside_itself():
    art.on_disk({"mine.txt": b"Mine", "art/cat.svg": art.drawn("ball"), "t.toml": TOPIC})
    names = [Path("mine.txt").resolve(), "../mine.txt", "mine.txt"]
    lines = [*(f"story = '{name}'" for name in names), "topic = '../art'", "avoid = '../t.toml'"]
    for line in [*lines, "mask = '-'"]:
        art.on_disk({"in/w.mazeprint": packed(SavedWork(line.encode(), {}))})
        with pytest.raises(InputError, match="there is no file"):
            read_request("book", "in/w.mazeprint", {})


def test_it_has_no_say_in_where_files_go():
    keys = "output", "cover", "manifest", "report", "listing", "save"
    text = "".join(f"{key} = 'chosen-{key}.pdf'\n" for key in keys)
    art.on_disk({"w.mazeprint": packed(SavedWork(text.encode(), {}))})
    settings = read_request("book", "w.mazeprint", {}).settings
    assert [getattr(settings, key) for key in keys] == [None, True, None, None, None, None]


def test_a_held_file_stands_for_one_folders_file_only():
    held = {"b.toml": b"story = ['a/l.txt', 'b/l.txt']", "l.txt": b"Go"}
    with pytest.raises(InputError, match=r"there is no file b/l\.txt"):
        read_request("book", "b.toml", {}, held)
    assert read_request("book", "b.toml", {}, held | {"b/l.txt": b"B"}).settings.story == (
        "Go",
        "B",
    )


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda: b"", "damaged"),
        (lambda: packed(SavedWork(SMALL, {}))[:-30], "damaged"),
        (lambda: packed(SavedWork(SMALL, {})).replace(b"count", b"mount"), "damaged"),
        (lambda: with_index(files={"a": "absent"}), "damaged"),
        (lambda: with_index(files=[]), "damaged"),
        (lambda: with_index(version="1"), "damaged"),
        (lambda: with_index(version=2), "newer mazeprint"),
        (lambda: with_index({"../a.txt": "a"}), "outside it"),
        (lambda: with_index({"a": bytes(2_000_000)}), "unpacks to over"),
        (lambda: with_index(dict.fromkeys(map(str, range(30)), "")), "at most 20 files"),
    ],
)
def test_a_bad_file_is_refused(make, said, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1_000_000)
    monkeypatch.setattr(limits, "SAVED_FILES", 20)
    art.on_disk({"w.mazeprint": make()})
    with pytest.raises(InputError, match=f"w.mazeprint: .*{said}"):
        mazeprint.book("w.mazeprint")


def test_one_that_was_zipped_again_opens():
    art.on_disk({"w.zip": with_index()})
    assert read_request("worksheet", "w.zip", {}).seed == 1


@pytest.mark.sweep
def test_the_page_gets_its_work_back_and_the_command_gives_its_bytes():
    table = {"version": 3, "seed": "1", "count": "2", "topic": "my art/", "cover": True}
    files = {"my art/fish.svg": art.drawn("fish"), "my art/ball.png": art.clip_art("ball")}
    work = {"command": "book", "table": table}
    whole = work | {"whole": True, "page": {"kept": [1]}}
    facts, data = ask("save", whole, files | {"old class.txt": b"Ada"})
    opened, held = ask("open", {"file": facts["name"]}, {facts["name"]: data})
    assert (opened["table"], opened["page"]) == (table, {"kept": [1]})
    stream = io.BytesIO(held)
    assert {name: stream.read(size) for name, size in opened["held"]} == files
    assert facts["name"] in ask("save", work, files).facts["command"]
    art.on_disk({facts["name"]: data})
    download = ask("download", work | {"role": "main", "format": "pdf"}, files).data
    assert made(facts["name"]) == download
