"""The roster of a version 1 book file is never refused if release 1 read it."""

from pathlib import Path

import pytest

from mazeprint import InputError
from mazeprint.readers.files.source import Source
from mazeprint.readers.rosters.choices import RosterChoices
from mazeprint.readers.rosters.roster import read_roster
from tests.support.ink import page_texts
from tests.support.making import DATA


def reading(data, version=1):
    return read_roster(Source(Path("class"), data), RosterChoices(version=version))


@pytest.mark.parametrize(
    ("content", "released"),
    [
        ("Carter,Raum\nSunday,Young", [("Carter Raum", None), ("Sunday Young", None)]),
        ("Vorname;Stufe\nJan;9\nMia;9", [("Jan", 9), ("Mia", 9)]),
        ("Bao\n\nJune\nAda\nZoe", [(name, None) for name in ("Bao", "June", "Ada", "Zoe")]),
        ("Ada (4B)\nMilo (4C)", [("Ada (4B)", None), ("Milo (4C)", None)]),
    ],
)
def test_a_doubt_or_a_guess_gives_way_to_release_1(content, released):
    roster = reading(content.encode())
    assert list(roster.pupils) == released
    assert "as release 1 did" in roster.notes[0]


def test_an_error_cell_of_a_workbook_is_still_an_empty_one():
    data = (DATA / "libreoffice" / "error.xlsx").read_bytes()
    assert list(reading(data).pupils) == [("Nora", 2), ("Liam", None)]


@pytest.mark.parametrize("file", ["canvas.csv", "textedit.rtf", "onde.csv"])
def test_what_was_surely_misread_is_corrected(file):
    data = (DATA / "exports" / file).read_bytes()
    assert reading(data) == reading(data, version=2)


def test_version_2_still_takes_a_few_repeated_words_as_last_names():
    data = b"1,Nguyen,An\n2,Nguyen,Binh\n3,Tran,Chi\n4,Tran,Dung\n5,Nguyen,Hoa"
    assert reading(data, version=2).pupils[2].name == "Tran Chi"
    assert "version 3 would read it differently" in reading(data, version=2).notes[0]
    assert "version 3" not in str(reading(b"1,Ada,Lee\n2,Milo,Ray\n3,Ravi,Fox", version=2).notes)
    with pytest.raises(InputError, match="--name-column"):
        reading(data, version=3)


def test_what_release_1_refused_is_refused():
    with pytest.raises(InputError, match="--name-column"):
        reading(b"Kid,Carer,Level\nAda,Ben,2\nCy,Di,3\n")


def test_a_book_file_with_no_version_prints_its_class(cli):
    Path("class.csv").write_text("Carter,Raum\nSunday,Young\n")
    Path("old.toml").write_text('roster = "class.csv"\nlevel = 1\n')
    assert "--side-by-side" in cli("worksheet old.toml -o out.pdf").err
    assert "Carter Raum" in page_texts("out.pdf")[0]
