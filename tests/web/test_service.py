"""What the page asks of Python, with no server between."""

import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

import mazeprint
from mazeprint.messages import Drop, Give, InFile, Message, listed
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.book_file import read_book_file, shipped_templates
from mazeprint.readers.options.settings import OPTIONS
from mazeprint.web.service import ask, downloads, preview
from mazeprint.web.service.wording import WORDS, problem_of, sentence
from mazeprint.web.service.work import BOOK_FILE, Work
from tests.support.sweeps import case
from tests.support.web import bytes_from_command

SMALL = {"version": 3, "seed": "3", "size": "5", "count": "2"}


def about(name, table, command="book", files=None, **more):
    return ask(name, {"command": command, "table": table, **more}, files or {})


def pdf_of(table, command="book", files=None):
    facts, data = about("download", table, command, files, role="main", format="pdf")
    assert "problem" not in facts
    return data


def controls():
    return {each["name"]: each for each in ask("controls", {}, {}).facts["controls"]}


def test_choices_come_from_the_declarations_and_each_is_accepted():
    offered = {name: [c["value"] for c in each["choices"]] for name, each in controls().items()}
    assert {"hex", "organic"} < set(offered["grid"])
    assert {"collect", "quiz"} < set(offered["puzzle"])
    assert "kdp" in offered["printer"]
    for name in offered.keys() - {"topic"}:
        for value in offered[name]:
            OPTIONS[name].parse(value, mazeprint.readers.options.values.Origin())
    assert WORDS["controls"].keys() <= OPTIONS.keys()


def test_a_control_is_of_the_kind_that_its_parser_takes():
    kinds = {"count": "number", "table": "text", "hole": "lines", "sums": "choice"}
    found = controls()
    assert {name: found[name]["kind"] for name in kinds} == kinds


def test_a_new_option_gets_a_control_by_itself(monkeypatch):
    monkeypatch.setitem(OPTIONS, "by_age", OPTIONS["flip"]._replace(help="Goes with --booklet."))
    new = controls()["by_age"]
    assert (new["label"], new["kind"]) == ("By age", "choice")
    assert new["hint"] == "Goes with “Fold into a booklet”."
    assert json.dumps(new)


@pytest.mark.parametrize(
    ("table", "option", "section", "words"),
    [
        ({"count": "many"}, "count", None, "'many' is not a whole number."),
        ({"section": [{}, {"corridor": "wide"}]}, "corridor", 1, "'wide' is not a usable length."),
        ({"printer": "kdp"}, None, None, "“Number of mazes” set to 19 or more."),
        ({"numbers": "1-5"}, None, None, "among sums. Set “Sums”."),
        ({"weave": "0.5", "grid": "hex"}, None, None, "Set “Grid” to “Squares”."),
        ({"language": "it"}, "language", None, "For another, fill in “Your own wording”."),
    ],
)
def test_a_problem_names_its_control_and_no_flag(table, option, section, words):
    problem = about("plan", SMALL | table).facts["problem"]
    assert (problem["option"], problem["section"]) == (option, section)
    assert words in problem["message"]


@pytest.mark.parametrize(
    ("remedy", "words"),
    [
        (Give("grid", "square"), " Set “Grid” to “Squares”."),
        (Give("grid", listed(["hex", "polar"])), " Set “Grid” to “Honeycomb” or “Rings”."),
        (Give("grid", "hex,polar"), " Set “Grid” to “Honeycomb” and “Rings”."),
        (Give("count_by", "N"), " Set “Count in steps of”."),
        (Give("size", "20x30"), " Set “Size in cells” to 20x30."),
        (Give("font", "FILE"), " Add a file under “Your own font”."),
        (Give("booklet"), " Turn on “Fold into a booklet”."),
        (Give("cover", False), " Turn off “Make a cover”."),
        (Drop("ends", "none"), " Change “Where the ends go”."),
        (Drop("size"), " Clear “Size in cells”."),
        (Give("jobs", 1), ""),
        ("see {--help}", ""),
    ],
)
def test_a_remedy_is_worded_for_its_control_or_left_out(remedy, words):
    assert sentence(Message("it fails", remedy)) == f"It fails.{words}"


def test_a_problem_is_placed_by_its_fields_and_not_by_its_words():
    trap = f"{BOOK_FILE}, section 9: size: there is no file a.txt. Give --grid hex"
    place = (InFile(BOOK_FILE, 2), InFile(option="questions"), InFile("q.csv"))
    assert problem_of(
        Message("{text}", Give("jobs", 1), Drop("level"), text=trap, place=place)
    ) == {
        "message": f"q.csv: {trap}. Clear “Difficulty”.",
        "option": "questions",
        "section": 1,
        "file": "q.csv",
        "mentions": ["level"],
        "missing": None,
    }


@pytest.mark.parametrize("option", ["mask", "roster", "font", "back_matter", "topic", "reveal"])
def test_the_page_can_name_no_file_on_the_disk(option):
    Path("private.txt").write_text("Secret")
    for name in ("private.txt", str(Path("private.txt").resolve())):
        problem = about("plan", SMALL | {option: name}, "worksheet").facts["problem"]
        assert (problem["option"], problem["missing"]) == (option, "private.txt")


def test_a_page_asked_for_in_turns_goes_on_where_it_left_off_and_is_the_real_one(monkeypatch):
    monkeypatch.setattr(preview, "_TURN_SECONDS", 0)
    table = SMALL | {"size": "3", "count": "4", "answers_per_page": "4"}
    *_, last = Work.of("book", table, {}).document(jobs=1).files("svg")
    turns = [about("page", table, role="main", number=last.page, in_turns=True) for _ in range(9)]
    assert [turn.facts.get("unfinished") for turn in turns] == [True] * 8 + [None]
    assert turns[-1].data == last.data


def test_the_covers_size_stands_apart_from_the_other_notes():
    table = SMALL | {"count": "30", "printer": "kdp", "cover": True, "wall": "0.1pt"}
    facts = about("plan", table).facts
    assert facts["cover_size"].startswith("The cover is ")
    assert [note[:9] for note in facts["notes"]] == ["Walls are"]


def test_how_a_class_list_was_read_is_not_among_the_general_notes():
    files = {"c.csv": b"Name,Level\nAda,2\nBo,3\nTotal,\n"}
    facts = about("plan", SMALL | {"roster": "c.csv"}, "worksheet", files).facts
    assert facts["notes"] == []


def test_a_files_name_keeps_its_case():
    assert sentence(Message("empty").within(InFile("class 2.txt"))) == "class 2.txt: empty."
    assert sentence(Message("{file} is empty", file=Path("a.txt"))) == "a.txt is empty."
    assert sentence(Message("there is no file {name}", name="a.txt")) == "There is no file a.txt."


@pytest.mark.sweep
def test_the_check_finds_fault_with_the_cover():
    Image.new("RGB", (300, 400), "teal").save("art.png")
    table = SMALL | {"count": "28", "printer": "kdp", "cover": True, "cover_picture": "art.png"}
    facts = about("check", table, files={"art.png": Path("art.png").read_bytes()}).facts
    (finding,) = facts["findings"]
    assert re.fullmatch(r"The cover: an image of \d+ dpi. The rule: at least 300 dpi.", finding)


@pytest.mark.sweep
def test_a_printers_advice_is_not_worded_as_a_rule(monkeypatch):
    # The page's own books for a printer call for no advice, so one for home stands in.
    table = SMALL | {"count": "24", "answers": "none", "margin": "1in"}
    odd = {"main": pdf_of(table)}
    monkeypatch.setattr(downloads, "_finished", lambda *_: (odd, {}))
    advice = about("check", table | {"printer": "kdp"}).facts["advice"]
    assert advice[0] == "25 pages. The count must be even, so KDP adds a blank page."
    assert "“Inside pages”" in advice[1]


def test_the_page_can_write_no_file():
    places = {"output": "a.pdf", "cover": "b.pdf", "manifest": "c.json", "report": "d.pdf"}
    assert pdf_of(SMALL | places).startswith(b"%PDF")
    assert list(Path().iterdir()) == []


@given(st.text(st.characters(exclude_categories=["Cs"]), max_size=30) | st.just("a\nnotes.txt"))
def test_any_text_comes_back_from_the_book_file_as_it_was(text):
    work = Work.of("book", {"version": 3, "blurb": text, "section": [{"story": [text]}]}, {})
    table = tomllib.loads(work.book_file.decode())
    assert (str(table["blurb"]), str(table["section"][0]["story"][0])) == (text, text)
    if "\n" in text:
        read, _ = read_book_file(Source(Path("b.toml"), work.book_file), None)
        assert read["blurb"] == text


@pytest.mark.parametrize(
    ("command", "table", "by_flags"),
    [
        ("book", SMALL | {"title": "-x & Sam's", "grid": ["hex", "polar"], "contents": True}, True),
        ("book", SMALL | {"title": "{count} Mazes"}, False),
        ("book", SMALL | {"version": 1, "shape": "heart", "size": "9"}, False),
        ("book", SMALL | {"words": {"maze": "Puzzle"}, "title_page": False}, False),
        ("worksheet", SMALL | {"roster": "class 2.txt", "level": "1", "size": "7"}, True),
        ("maze", {"version": 3, "seed": "1", "size": "6", "answer": True}, True),
    ],
)
def test_the_command_and_the_book_file_both_give_the_pages_bytes(command, table, by_flags):
    files = {"class 2.txt": b"Ada\nBo"}
    Path("class 2.txt").write_bytes(files["class 2.txt"])
    facts, book_file = about("save", table, command, files)
    assert facts["needs_book_file"] != by_flags
    Path(facts["name"]).write_bytes(book_file)
    made = pdf_of(table, command, files)
    assert bytes_from_command(facts["command"]) == made
    assert bytes_from_command(f"mazeprint {command} {facts['name']} -o again.pdf") == made
    assert ask("open", {"file": "b.toml"}, {"b.toml": book_file}).facts["meant_for"] == command


@pytest.mark.parametrize(
    "text",
    [
        case('Count = 2\nper-page = 2\nsize = [5, 6]\noutput = "x/y.pdf"\nbraid = 0.5', quick=True),
        case('template = "classic"\ncount = 3\nlevel = 2', quick=False),
        case('version = 2\ntemplate = "kids"\ncount = 2\nage = 8', quick=False),
        case('template = "large-print"\n[[section]]\ntitle = "One"\ncount = 1', quick=False),
        *(case(f'version = 2\ntemplate = "{t.name}"\ncount = 24', quick=False)
          for t in shipped_templates() if t.name in ("kdp", "variety")),
    ],
)  # fmt: skip
def test_an_opened_book_file_gives_the_commands_bytes(text):
    data = f"seed = {2**62 + 1}\n{text}".encode()
    Path("b.toml").write_bytes(data)
    opened = json.loads(json.dumps(ask("open", {"file": "b.toml"}, {"b.toml": data}).facts))
    assert "template" not in opened["table"]
    assert pdf_of(opened["table"]) == bytes_from_command("mazeprint book b.toml -o b.pdf")


@pytest.mark.parametrize("data", [b"title = Oops", b"colour = 3", b"section = 3", b"\x89PNG\0\1"])
def test_a_file_that_is_no_book_file_is_refused_by_name(data):
    problem = ask("open", {"file": "b.toml"}, {"b.toml": data}).facts["problem"]
    assert problem["message"].startswith("b.toml")


@pytest.mark.sweep
def test_every_picture_choice_and_template_can_be_drawn():
    facts = ask("controls", {}, {}).facts
    wanted = [("template", each["name"]) for each in facts["templates"]]
    wanted += [("puzzle", lesson) for lesson in ("spelling", "counting", "sums")]
    wanted += [("cover_layout", "label"), ("cover_hero", "picture:crab"), ("theme", "coral")]
    for name in ("topic", "grid", "draw", "shape", "puzzle"):
        wanted += [(name, choice["value"]) for choice in controls()[name]["choices"]]
    drawn = {each: ask("thumbnail", {"option": each[0], "value": each[1]}, {}) for each in wanted}
    assert [each for each, reply in drawn.items() if b"<svg" not in reply.data] == []


@pytest.mark.sweep
def test_a_page_too_heavy_for_a_browser_comes_as_pixels():
    table = {"version": 3, "seed": "1", "size": "600"}
    assert about("page", table, "maze", role="main", number=1).data.startswith(b"\x89PNG")


@pytest.mark.sweep
def test_the_service_needs_no_server_and_other_commands_load_none():
    script = (
        "import sys, mazeprint.web.service, mazeprint.cli.commands;"
        "print({'starlette', 'uvicorn', 'asyncio'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"
