from pathlib import Path

import pikepdf
import pytest

import mazeprint
from mazeprint.mazes.codes import decode
from tests.support.ink import Printed, page_texts, pixels
from tests.support.making import DATA, document
from tests.support.sweeps import case, sweep

ROSTERS = DATA / "rosters"


def sheets(**options):
    return document(mazeprint.worksheet, **options)


def of_class(names, **options):
    Path("class.txt").write_text("\n".join(names), "utf-8")
    return sheets(roster="class.txt", **options)


@pytest.mark.sweep
def test_each_pupil_has_a_named_sheet_and_a_maze_of_their_own():
    mazes, texts = sheets(roster=ROSTERS / "plain.txt"), page_texts("out.pdf")
    assert len({str(maze["passages"]) for maze in mazes}) == len(mazes) == 9
    assert max(m["score"] for m in mazes) <= 1.1 * min(m["score"] for m in mazes)
    assert len(texts) == 10
    for page, name in enumerate(["Ada", "José", "Zoë O'Neil", "Łucja", "Nguyễn Minh", "Даша"]):
        assert f"Name {name} Date" in texts[page]
        assert name in texts[9]
    assert "Ada (2)" in texts[9]
    assert Printed("out.pdf", mazes[8], "answer").cells_on_route() == set(mazes[8]["route"])


def test_levels_come_from_the_roster_and_are_shown_only_to_the_teacher():
    assert [maze["level"] for maze in sheets(roster=ROSTERS / "levels.csv")] == [2, 4, 3, 6]
    *pupils, key = page_texts("out.pdf")
    assert not any("Level" in text for text in pupils)
    assert "Level 6" in key


@pytest.mark.parametrize(
    ("content", "level", "levels", "note"),
    [
        ("Name,Level\nAda,2\nBo,1", None, [2, 1], "Levels come from column 2 ('Level')"),
        ("Name,Level\nAda,2\nBo,1", 3, [2, 1], "so --level is not used"),
        ("Name,Level\nAda,2\nBo,", 1, [2, 1], "--level is only for the 1 pupil with none"),
        ("Name;Stufe\nAda;9\nBo;9", 2, [2, 2], "took column 2 ('Stufe') as the school year"),
        ("Room 12\nAda\nBo", 1, [1, 1], "left out row 1, 'Room 12'"),
    ],
)
def test_what_became_of_levels_and_rows_is_said(content, level, levels, note):
    assert [maze["level"] for maze in of_class([content], level=level)] == levels
    assert note in " ".join(mazeprint.worksheet(roster="class.txt", level=level, jobs=1).notes)


def test_a_european_excel_export_gives_the_very_same_file():
    sheets(roster=ROSTERS / "levels.csv")
    sheets(roster=ROSTERS / "levels-excel-europe.csv", output="other.pdf")
    assert Path("out.pdf").read_bytes() == Path("other.pdf").read_bytes()


@pytest.mark.parametrize("options", [{"level": 1}, {"spell": "cat,dog", "per_page": 2}], ids=str)
def test_adding_and_reordering_pupils_leaves_the_others_mazes(options):
    each = options.get("per_page", 1)
    before = [maze["code"] for maze in of_class(["Ann", "Bo", "Cy"], **options)]
    after = [maze["code"] for maze in of_class(["Cy", "New", "Ann", "Bo"], **options)]
    assert after[2 * each :] + after[:each] == before


def test_names_go_into_no_metadata_or_manifest():
    of_class(["Philomena"])
    with pikepdf.open("out.pdf") as pdf:
        outside = [
            *map(str, pdf.docinfo.values()),
            *(item.title for item in pdf.open_outline().root),
        ]
    assert "Philomena" not in " ".join([*outside, Path("out.json").read_text()])


def test_same_gives_everyone_one_maze_and_one_answer():
    mazes = of_class(["Ann", "Bo", "Cy"], same=True)
    assert len({maze["code"] for maze in mazes}) == 1
    assert [maze["puzzle"]["page"] for maze in mazes] == [1, 2, 3]
    assert page_texts("out.pdf")[3].count(mazes[0]["code"]) == 1


@pytest.mark.parametrize("per_page", sweep(range(1, 10), quick=[2]))
def test_unnamed_versions_keep_half_an_inch_clear(per_page):
    mazes, texts = sheets(count=2, per_page=per_page, paper="a4"), page_texts("out.pdf")
    assert [maze["puzzle"]["page"] for maze in mazes] == [1] * per_page + [2] * per_page
    assert "Version 2" in texts[1]
    assert "Version 2" in " ".join(texts[2:])
    assert mazeprint.check("out.pdf").ok


@pytest.mark.sweep
def test_a_long_name_shrinks_or_wraps():
    name = "Maria de los Ángeles Fernández de Córdoba y Álvarez de Toledo-Wolfeschlegelstein"
    of_class([name, *"BCDEFGHI"], level=1)
    texts = page_texts("out.pdf")
    assert name in texts[0]
    assert name in texts[9]
    assert mazeprint.check("out.pdf").ok


@pytest.mark.sweep
def test_a_long_name_fits_the_most_crowded_key():
    name = "María de los Ángeles Fernández de Córdoba y Álvarez de Toledo"
    of_class([name], per_page=9, paper="a5")
    assert name in page_texts("out.pdf")[1]


def test_answers_can_be_overleaf():
    mazes = of_class(["Ann", "Bo"], answers="next")
    assert [(m["puzzle"]["page"], m["answer"]["page"]) for m in mazes] == [(1, 2), (3, 4)]
    assert Printed("out.pdf", mazes[1], "answer").cells_on_route() == set(mazes[1]["route"])


@pytest.mark.parametrize(
    "template", sweep(["preschool", "spelling", "times-tables"], quick=["preschool"])
)
def test_worksheet_templates_fill_their_sheet(template):
    sheets(template=template, roster=ROSTERS / "levels.csv")
    assert (pixels("out.pdf", scale=1)[500:].min(axis=2) < 128).any()
    assert mazeprint.check("out.pdf").ok


@pytest.mark.parametrize(
    ("options", "levels"),
    [({"count": 3}, [1, 2, 3]), case({"count": 2, "per_page": 3}, [1, 2, 3] * 2, quick=False)],
)
def test_a_ramp_climbs_within_a_sheet_or_else_across_versions(options, levels):
    assert [maze["level"] for maze in sheets(level="1-3", **options)] == levels


@pytest.mark.parametrize("sheets", [{"count": 4}, {"roster": DATA / "rosters" / "levels.csv"}])
def test_lists_take_turns_from_sheet_to_sheet(sheets):
    mazes = document(mazeprint.worksheet, table=[2, 5, 10], grid="square,hex", **sheets)
    recipes = [decode(maze["code"]) for maze in mazes]
    assert [recipe.lesson.table for recipe in recipes] == [2, 5, 10, 2]
    assert [recipe.grid for recipe in recipes] == ["square", "hex", "square", "hex"]


def test_an_older_book_file_keeps_its_sheets_and_says_that_a_list_had_no_turn():
    result = mazeprint.worksheet(DATA / "version-2" / "table-sheets.toml", jobs=1)
    assert {decode(code).lesson.table for code in result.codes} == {2}
    assert any("--table" in note and "version = 3" in note for note in result.notes)
