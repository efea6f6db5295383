"""Lists as LibreOffice 7.4 saved them, in each of its formats. The names are made up."""

import pytest

import mazeprint
from mazeprint import InputError
from mazeprint.readers.options import compound_values, values
from tests.support.making import DATA

FOLDER = DATA / "libreoffice"
RIGHT = {
    "bold": "Wren; Idris; Cora; Finn",
    "formulas": "Nora Abbot; Liam Baker",
    "heading": "Nora; Liam; Zoe; Eli",
    "letter": "Léa Martin; Hugo Petit; Inès Roux",
    "merged": "Léa Martin; Hugo Petit; Inès Roux",
    "nested": "Wren; Idris; Cora; Finn",
    "numbered": "Nora Abbot; Liam Baker; Zoë Chan; Łucja Dąb",
    "struck": "Nora; Zoe; Eli",
    "tables": "Nora Abbot=2; Liam Baker=4; Zoe Chan=3",
}


def each_of(*stems):
    files = sorted(file for file in FOLDER.iterdir() if file.stem in stems)
    return pytest.mark.parametrize("file", files, ids=lambda file: file.name)


def shown(roster):
    return "; ".join(name + f"={level}" * bool(level) for name, level in roster.pupils)


@each_of(*RIGHT)
def test_class_lists(file):
    roster = mazeprint.roster(file)
    assert shown(roster) == RIGHT[file.stem]
    assert ("Left out 'Liam', as struck out." in roster.notes) == (file.stem == "struck")


@each_of("hidden")
def test_hidden_rows_are_reported_with_the_way_to_leave_them_out(file):
    roster = mazeprint.roster(file)
    assert len(roster.pupils) == 4
    assert "3 and 5. For only those that show, add --rows 2,4." in roster.notes[0]
    assert shown(mazeprint.roster(file, rows="2,4")) == "Nora Abbot; Zoe Chan"


@each_of("error")
def test_an_error_among_the_levels_is_refused(file):
    with pytest.raises(InputError, match="row 3: unknown level '#"):
        mazeprint.roster(file)


def test_the_headings_of_a_form_are_no_words_to_spell():
    words = compound_values.word_list(FOLDER / "word-form.docx", values.Origin())
    assert words == ("could", "would", "should")


def test_prose_keeps_its_numbers():
    text = values.prose(FOLDER / "steps.odt", values.Origin())
    assert text == "# How to play\n1. Find the start\n2. Draw a line"
