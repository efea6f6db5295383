import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

import mazeprint
from mazeprint import InputError
from tests.support.making import DATA
from tests.support.sweeps import case

AM = "Ada Brennan; Milo Okafor"
AMR = f"{AM}; Ravi Dunmore"
PUPILS = [("Ada Example", 2), ("José Muñoz", 4), ("Zoë O'Neil", 3)]
ROWS = [(*name.split(), level) for name, level in PUPILS]
SHEET = [["Class 2b"], [], ["No.", "Surname", "First name", "Level"]]
SHEET += [[number, last, first, level] for number, (first, last, level) in enumerate(ROWS, 1)]


def reading(data=None, name="class.csv", **options):
    if data is not None:
        Path(name).write_bytes(data.encode() if isinstance(data, str) else data)
    return mazeprint.roster(name, **options)


def read(*file, **options):
    return list(reading(*file, **options).pupils)


def shown(roster):
    return "; ".join(name + f"={level}" * bool(level) for name, level in roster.pupils)


LISTS = re.findall(
    r"^== (.*?)\n(.*?)^(=>|\?\?) (.*?)$",
    (DATA / "rosters" / "class-lists.txt").read_text("utf-8").replace("→", "\t"),
    re.DOTALL | re.MULTILINE,
)


@pytest.mark.parametrize(("title", "content", "outcome", "right"), LISTS, ids=[c[0] for c in LISTS])
def test_lists_as_systems_export_them_and_teachers_type_them(title, content, outcome, right):
    options = dict(pair.split("=") for pair in title.partition(" | ")[2].split())
    if outcome == "??":
        with pytest.raises(InputError, match=right):
            read(content, **options)
    else:
        assert shown(reading(content, **options)) == right.replace("AMR", AMR)


@pytest.mark.parametrize(
    ("file", "right", "left_out"),
    [
        ("boys-girls.csv", "Milo; Ravi; Omar; Ada; Tessa; June", []),
        ("canvas.csv", AM, [2, 3, 6]),
        ("clever-contacts.csv", AM, [3]),
        ("de-stufe.csv", "Jan Krüger; Mia Vogel", []),
        ("footer.xlsx", "Ada; Milo", [4, 5, 6]),
        ("gclassroom.csv", AMR, [2, 3]),
        ("jp-sei-mei.csv", "青葉 湊; 石川 結衣; 高橋 蓮", []),
        ("merged-header.xlsx", AM, []),
        ("numbers-bare.txt", AMR, []),
        ("onde.csv", "Léa LEFÈVRE; Hugo MOREL; Inès ROUX", []),
        ("one-line.txt", "Ada; Milo; Ravi; Tessa", []),
        ("oneroster-users.csv", AM, [3, 4]),
        ("preferred.csv", AM, []),
        ("sum-name.csv", "Ada Brennan; Kevin Sum; Milo Page", []),
        ("textedit.rtf", AMR, []),
        ("typed-duplicates.txt", "Ada 1; Ada 2; Milo; Ravi; Tessa", []),
        ("typed-levels.txt", "Ada=2; Milo=7; Ravi=2", []),
        ("typed-teacher.txt", "Ada; Milo; Ravi; Tessa", [1, 2]),
        ("word-symbol-bullets.txt", AMR, []),
        ("zh-line.txt", "王小明; 李华; 张雨涵; 陈静", []),
    ],
)
def test_exported_files(file, right, left_out):
    roster = mazeprint.roster(DATA / "exports" / file)
    assert (shown(roster), [left.row for left in roster.left_out]) == (right, left_out)


@pytest.mark.parametrize("row", ["{f} {l}", "{l}, {f}", "{n}. {f} {l}", "{f}\t{l}", "{f},{l},3"])
def test_a_pupil_may_be_called_by_any_word_of_a_list(row):
    firsts = ["Ada", "Max", "Min", "Sum", "Page", "Monday", "Mark", "Xola", "Ta", "Friday"]
    lasts = ["Sum", "Page", "Count", "House", "List", "Parent", "Head", "Coach", "Week", "Marks"]
    for turn in range(10):
        pairs = list(zip(firsts[turn:] + firsts[:turn], lasts, strict=True))
        lines = (row.format(n=n, f=f, l=last) for n, (f, last) in enumerate(pairs, 1))
        assert [pupil.name for pupil in read("\n".join(lines))] == [" ".join(p) for p in pairs]


def written(header, row):
    return header + "".join(
        row.format(n=n, f=f, l=last, v=v) + "\n" for n, (f, last, v) in enumerate(ROWS, 1)
    )


@pytest.mark.parametrize(
    "content",
    [
        written("First name,Last name,Level\n", "{f},{l},{v}"),
        written("LAST NAME\tfirst_name\tlevel\n", "{l}\t{f}\t{v}"),
        written("Class 2b;;\n;;\nVorname;Name;Stufe\n", " {f} ; {l} ;{v},0\n;;"),
        written("Students\nID,Name,Level,Email\n", '90{n},"{l}, {f}",{v},{n}@example.com'),
        written("sep=;\nPupil;Level\n", "{f}  {l};Level {v}"),
        written("Name,Surname,Level,Notes\n", '{f},{l},{v},"two\nlines"') + "Total: 3\n",
        written("", "{f},{l},{v}"),
        written("", "{n},{f} {l},{v}"),
        written("Year 3 list\n", '"{l}, {f}";{v};3B'),
        written("<table><tr><th>Name<th>Level", "<tr><td>{f} {l}</td><td>{v}</td></tr>"),
    ],
)
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "mac_roman"]
)
def test_delimited_files_as_they_really_come(content, encoding):
    assert read(content.replace("\n", "\r\n").encode(encoding)) == PUPILS


@pytest.mark.parametrize(
    "row", ["{f} {l}", "{l}, {f}", '"{l}, {f}"', "{n}. {f} {l}", "\t{f} {l}\t", "{f} {l},"]
)
@pytest.mark.parametrize("header", ["", "Name\n", "Class 2b\n\n"])
def test_plain_lists(header, row):
    assert read(written(header, row), "class.txt") == [(name, None) for name, _ in PUPILS]


def save_xlsx(name, *sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(name)


def save_xls(name, rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Class")
    for y, row in enumerate(rows):
        for x, cell in enumerate(row):
            sheet.write(y, x, cell)
    book.save(name)


def save_ods(name, rows):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Class")
    for row in rows:
        sheet.addElement(line := table.TableRow())
        for value in row or [""]:
            line.addElement(cell := table.TableCell(valuetype="string"))
            cell.addElement(text.P(text=str(value)))
    book.spreadsheet.addElement(sheet)
    book.save(name)


@pytest.mark.parametrize(
    ("ending", "save"), [("xlsx", save_xlsx), ("xls", save_xls), ("ods", save_ods)]
)
def test_workbooks(ending, save):
    save(f"class.{ending}", SHEET)
    assert read(name=f"class.{ending}") == PUPILS


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "Agnès,Hélène,François"),
        ("cp1252", "Søren,Åse"),
        ("cp1252", "Iñigo Muñoz"),
        ("cp1252", "João,Inês"),
        ("cp1252", "Jürgen Groß"),
        ("cp1252", "Niccolò,Zoë O’Neil"),
        ("cp1252", "Iker Muñoz (3º)"),
        ("cp1250", "Łucja,Michał Wiśniewski"),
        ("cp1250", "Jiří Dvořák,Tomáš"),
        ("cp1250", "Ivan Kovač,Đuro Ćosić"),
        ("cp1251", "Даша Иванова,Пётр"),
        ("cp1253", "Μαρία,Γιώργος"),
        ("cp1254", "Ayşe Yılmaz,Çağla"),
        ("cp1255", "נועה כהן,אברהם"),
        ("cp1256", "محمد علي,فاطمة"),
        ("cp932", "山田 さくら,佐藤 ケン"),
        ("gbk", "王伟,张秀英,刘洋"),
        ("cp850", "José Muñoz,Jürgen"),
    ],
)
def test_code_pages_are_told_apart(encoding, names):
    pupils = read(names.replace(",", "\n").encode(encoding), "class.txt")
    assert [pupil.name for pupil in pupils] == names.split(",")


def test_an_ambiguous_encoding_names_its_candidates_and_the_option():
    data = "김민준\n이서연".encode("cp949")
    with pytest.raises(InputError, match=r"cp949 \('김민준'\).*--encoding"):
        read(data)
    assert read(data, encoding="cp949")[1].name == "이서연"


def test_ambiguous_columns_name_their_candidates_and_the_option():
    content = "Kid,Carer,Level\nAda,Ben,2\nCy,Di,3\n"
    with pytest.raises(InputError, match=r"1 \('Kid'\) or 2 \('Carer'\).*--name-column"):
        read(content)
    assert read(content, name_column="kid") == [("Ada", 2), ("Cy", 3)]
    assert read(content, name_column="2,1", level_column="none") == [
        ("Ben Ada", None),
        ("Di Cy", None),
    ]


def test_a_doubt_carries_the_first_rows_and_its_option():
    with pytest.raises(InputError) as raised:
        read("Kid,Carer\n" + "Ada,Ben\nCy,Di\n" * 9, name_column="Pupil")
    assert raised.value.message.option == "name_column"
    assert raised.value.rows[:2] == [["Kid", "Carer"], ["Ada", "Ben"]]
    assert len(raised.value.rows) == 6


def test_notes_are_sentences():
    assert reading("Ada, Milo, Ravi").notes == ("Took some lines as several pupils each.",)


def test_two_classes_in_one_workbook_need_a_sheet():
    save_xlsx("two.xlsx", SHEET, SHEET[:4])
    with pytest.raises(InputError, match=r"'Sheet1' or 'Sheet2'.*--sheet"):
        read(name="two.xlsx")
    assert read(name="two.xlsx", sheet="sheet2") == PUPILS[:1]


def test_the_command_shows_who_was_read_from_where_and_what_was_left_out(cli):
    Path("c.csv").write_text("Class 2b\nSurname,Forename,Level\nLee,Ada,2\n,,3\nRay,Bo,\n")
    assert cli("roster c.csv").out.splitlines() == [
        "2 pupils, with names from columns 2 ('Forename') and 1 ('Surname'), "
        "and levels from column 3 ('Level'):",
        "   1  Ada Lee  (level 2)",
        "   2  Bo Ray",
        "",
        "Left out (--rows chooses the rows yourself):",
        "  row 1, 'Class 2b': it is above the headings.",
        "  row 4, '3': it names no pupil.",
    ]


def test_rows_overrules_the_guess():
    content = "Ada\nMrs Quill\nMilo\nRavi\n"
    assert shown(reading(content)) == "Ada; Milo; Ravi"
    chosen = reading(content, rows="1-2,4")
    assert (shown(chosen), chosen.left_out[0].row) == ("Ada; Mrs Quill; Ravi", 3)


def test_a_line_that_stands_out_is_named():
    assert "Row 1, 'Nora Quill'" in reading("Nora Quill\nAda\nMilo\nRavi").notes[0]


@pytest.mark.parametrize(
    "names",
    ["Ada\nChild\nBo", "Pupil 1\nPupil 2\nPupil 3", "Max\nLevel\nNome\nBo", "Nan\nNone\nNull"],
)
def test_a_pupil_whose_name_looks_like_a_heading_is_kept(names):
    assert [pupil.name for pupil in read(names)] == names.split("\n")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Name,Level\nAda,11\n", "row 2: unknown level '11'"),
        ('Name,Level\n"Ada,1\nBo,2\nCy,3\n', "row 2 opens a quotation mark"),
        ("Name\n", "no pupils"),
        ("JosÃ©\n", "garbled"),
        case(("Ada" + ",1" * 99 + "\n") * 6001, "too many rows and columns", quick=False),
        case("Ada\n" * 5001, "limit of 5,000 pupils", quick=False),
        (b"PK\3\4 broken", "damaged"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_faults_name_their_cause(content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_workbooks_that_would_fill_the_memory_are_refused():
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "Ada", "x"
    book.save("far.xlsx")
    with pytest.raises(InputError, match="spans over"):
        read(name="far.xlsx")
    with zipfile.ZipFile("bomb.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(51_000_000))
    with pytest.raises(InputError, match="unpacks to over 50 MB"):
        read(name="bomb.xlsx")


@pytest.mark.parametrize(
    "content",
    [
        "Ann Lee,F\nBob Ray,M",
        "Ann,Lee,L\nBob,Ray,M",
        "Class,3B\nID,Name\n1,Ann Lee\n2,Bob Ray",
        "School:,Oak\nStudents:,2\n\n#,Pupil Name\n1,Ann Lee\n2,Bob Ray",
        "Full name of learner,Sex\nAnn Lee,F\nBob Ray,M",
        "Name\nAnn Lee\n\nClass 4B\nName\nBob Ray",
        "Kid,Parent Name\nAnn Lee,Jo Lee\nBob Ray,Al Ray",
    ],
)
def test_headings_titles_and_pupils_are_not_taken_for_one_another(content):
    assert [pupil.name for pupil in read(content)] == ["Ann Lee", "Bob Ray"]


@pytest.mark.parametrize(
    ("content", "first"),
    [
        ("Christian,Lee\nBob,Ray", "Christian Lee"),
        ("Ann,Child\nBob,Ray", "Ann Child"),
        ("Nombre,Primer apellido,Segundo apellido\nJosé,García,López", "José García López"),
        ("First Name,Last Initial\nAnn,L\nAnn,R", "Ann L"),
        ("Name,Last name\nLeena,Lee", "Leena Lee"),
    ],
)
def test_no_part_of_a_name_is_lost(content, first):
    assert read(content)[0].name == first


def test_a_guessed_code_page_is_named():
    roster = reading("Szűcs Gergő".encode("cp1250"))
    assert shown(roster) == "Szűcs Gergő"
    assert re.search("cp1250.*--encoding", roster.notes[0])


def test_a_column_of_school_years_names_the_way_to_use_it():
    roster = reading("Nom;Prénom;Niveau\nDupont;Léa;CE2")
    assert (shown(roster), roster.level_column) == ("Léa Dupont", None)
    assert "--level-column 3" in roster.notes[0]


def test_an_error_cell_among_levels_is_refused_in_a_workbook_too():
    save_xlsx("c.xlsx", [["Name", "Level"], ["Ada", 2], ["Bo", "#N/A"]])
    book = xlwt.Workbook()
    sheet = book.add_sheet("Class")
    for y, x, cell in [(0, 0, "Name"), (0, 1, "Level"), (1, 0, "Ada"), (1, 1, 2), (2, 0, "Bo")]:
        sheet.write(y, x, cell)
    sheet.row(2).set_cell_error(1, 0x2A)
    book.save("c.xls")
    save_ods("plain.ods", [["Name", "Level"], ["Ada", 2], ["Bo", "#N/A"]])
    error = (
        b'xmlns:calcext="urn:calcext" office:value-type="string" office:string-value="" '
        b'calcext:value-type="error"><text:p>#'
    )
    with zipfile.ZipFile("plain.ods") as plain, zipfile.ZipFile("c.ods", "w") as marked:
        for name in plain.namelist():  # as LibreOffice writes it
            marked.writestr(
                name, plain.read(name).replace(b'office:value-type="string"><text:p>#', error)
            )
    for name in ("c.xlsx", "c.xls", "c.ods"):
        with pytest.raises(InputError, match="row 3: unknown level '#"):
            read(name=name)


def test_the_sheet_of_pupils_is_told_from_those_of_staff_and_notes():
    book = openpyxl.Workbook()
    for title, rows in {
        "Staff": [["Name"], ["Nora"]],
        "3B": SHEET,
        "Notes": [["Fire drill"]],
    }.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save("c.xlsx")
    assert (reading(name="c.xlsx").sheet, read(name="c.xlsx")) == ("3B", PUPILS)


@pytest.mark.parametrize(
    ("content", "option"),
    [
        (
            "Wren (6)\nAda (7)",
            "as ages, not as maze levels. If they are levels, add --level-column 2",
        ),
        ("Ada 3\nMilo 11\nRavi 4", "'11', is no maze level"),
        ("Wren (2)\nAda (5)", "no maze levels, add --level-column none"),
        ("Surname,Forename,Goes by\nWard,Elijah,Eli\nCohen,Maya,", "add --name-column 3,1"),
    ],
)
def test_a_note_names_the_other_reading(content, option):
    assert option in reading(content).notes[0]


@pytest.mark.parametrize(
    ("encoding", "names"),
    [("cp949", "김민준 이서연 박도윤 최지우"), ("gbk", "李华 陈静 刘浩然 黄俊杰 王芳")],
)
def test_a_few_names_tell_korean_from_chinese(encoding, names):
    assert shown(reading(names.replace(" ", "\n").encode(encoding))) == names.replace(" ", "; ")
