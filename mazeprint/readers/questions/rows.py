"""A file of questions as rows of cells, whether it is a table, a deck of cards or typed lines."""

import csv
import html
import re
from collections.abc import Sequence
from dataclasses import dataclass

from mazeprint import limits
from mazeprint.lettering.characters import clean
from mazeprint.messages import Clause, Message
from mazeprint.readers.files.cells import Contents, Rows
from mazeprint.readers.files.delimited import split, unquoted
from mazeprint.readers.files.workbooks import DATE
from mazeprint.readers.questions import typed
from mazeprint.readers.questions.columns import NAME_THEM
from mazeprint.readers.questions.gift import gift_rows, is_gift
from mazeprint.readers.questions.vocabulary import WORDS
from mazeprint.readers.tables.headings import HEADINGS_WITHIN
from mazeprint.readers.tables.sheets import (
    check_count,
    chosen_sheet,
    is_headed,
    note_hidden_rows,
    read_sheets,
)
from mazeprint.readers.tables.table import Row, numbered
from mazeprint.versions import FILE_VERSION

SPOILED = "\ufdd0"
"""Put before a date or an error, which is refused only if its column is read."""

_MOST_ROWS_A_QUESTION = 8  # typed, with a line for each option
_ANKI_SETTING = re.compile(r"#(separator|html|tags|columns|deck|notetype|guid)( column)?:(.*)")
_ANKI_SEPARATORS = {"comma": ",", "semicolon": ";", "pipe": "|", "colon": ":", "space": " "}
_CLOZE = re.compile(r"\{\{c\d+::(.*?)(?:::.*?)?\}\}")


@dataclass(frozen=True)
class QuestionChoices:
    """What the user said of a file of questions. Each is the option of its name."""

    encoding: str | None = None
    question_sheet: str | None = None
    question_columns: tuple[str, ...] = ()
    version: int = FILE_VERSION


def rows_of(data: bytes, choices: QuestionChoices, notes: list[Message]) -> list[Row]:
    """Typed lines and cards come under headings that are made for them."""
    sheets = read_sheets(
        data, choices.encoding, _heads_questions, notes, sentences=True, as_shown=True
    )
    sheet = chosen_sheet(
        sheets, choices.question_sheet, "question_sheet", lambda each: is_headed(each, WORDS), notes
    )
    _check_size(sheet)
    named = bool(choices.question_columns)
    if sheet.lines and _ANKI_SETTING.match(sheet.lines[0]):
        return _numbered(_cards(sheet.lines, named, notes))
    if is_gift(sheet.lines):
        header = Row(0, ["Type", "Question", "Answer", *["Wrong"] * 25])
        return [header, *gift_rows(sheet.lines, _without_markup)]
    if sheet.delimiter == ";" and typed.is_firm(",", [row[0] for row in sheet.rows if row[1:]]):
        # The semicolons only part the wrong answers in a cell.
        sheet.rows, sheet.delimiter = split(sheet.lines, ","), ","
    has_columns = sheet.delimiter and (is_headed(sheet, WORDS) or typed.has_columns(sheet, named))
    if sheet.lines and not has_columns:
        lines = [(number, unquoted(line.strip())) for number, line in enumerate(sheet.lines, 1)]
        return typed.rows_of(lines, notes)
    rows = _numbered(_as_shown(sheet, notes) if sheet.name else _with_own_quotes(sheet))
    if sum(not row.lone for row in rows) < 2:
        return typed.rows_of([(row.number, "\t".join(row.filled)) for row in rows], notes)
    return rows


def _check_size(sheet: Contents) -> None:
    """Early, since tidying the cells is slow. A workbook's wide rows are surely a table's."""
    filled = [sum(map(bool, row)) for row in sheet.rows if any(row)]
    in_table = sum(count > 1 for count in filled[HEADINGS_WITHIN:]) if sheet.name else 0
    fewest = max(len(filled) // _MOST_ROWS_A_QUESTION, in_table // 2)  # some may repeat
    check_count(fewest, limits.LIST_ITEMS, Clause("questions"))


def _heads_questions(cell: str) -> bool:
    return WORDS.meaning(cell) == "question"


def _numbered(rows: Rows) -> list[Row]:
    """Those with text, but not the rule under a table's headings. A cell keeps its lines."""
    found = numbered(rows, lambda cell: "\n".join(filter(None, map(clean, cell.split("\n")))))
    return [row for row in found if not all(re.fullmatch(":?---+:?", c) for c in row.filled)]


def _as_shown(sheet: Contents, notes: list[Message]) -> Rows:
    """A workbook stores both 50% and 1/2 as 0.5."""

    def plain(cell: str) -> str:
        if DATE.fullmatch(cell) or re.fullmatch(r"#[A-Z/0]+[!?]|#N/A", cell):
            return SPOILED + cell
        return f"{float(cell):.15g}" if re.fullmatch(r"-?\d+\.\d{15,}", cell) else cell

    note_hidden_rows(sheet, notes)
    if sheet.shown is None and any(re.fullmatch(r"-?\d+\.\d+", c) for r in sheet.rows for c in r):
        notes.append(
            Message("percentages and fractions are read as decimals", "to keep them, save as xlsx")
        )
    looks = sheet.shown or {}
    return [
        [looks.get((down, across)) or (cell and plain(cell)) for across, cell in enumerate(row)]
        for down, row in enumerate(sheet.rows)
    ]


def _with_own_quotes(sheet: Contents) -> Rows:
    """Quizlet and typists do not quote as CSV does: their quotation marks belong to the text."""
    sign = sheet.delimiter
    if sign and not any(sign in cell or "\n" in cell for row in sheet.rows for cell in row):
        try:
            list(csv.reader(sheet.lines, delimiter=sign, strict=True, skipinitialspace=True))
        except csv.Error:
            return [[unquoted(cell.strip()) for cell in line.split(sign)] for line in sheet.lines]
    return sheet.rows


def _cards(lines: Sequence[str], every_field: bool, notes: list[Message]) -> Rows:
    """Of Anki, whose first lines say how the rest is written."""
    found = [match for line in lines[:10] if (match := _ANKI_SETTING.match(line))]
    said = {match[1]: match[3].strip() for match in found if not match[2]}
    skipped = {match[3].strip() for match in found if match[2]}
    name = said.get("separator", "")
    sign = _ANKI_SEPARATORS.get(name.lower(), name if len(name) == 1 else "\t")
    rows = split([""] * len(found) + list(lines[len(found) :]), sign)
    if said.get("html") == "true":
        rows = [[_without_markup(cell) for cell in row] for row in rows]
    if every_field:
        return [said.get("columns", "").split(sign), *rows[1:]]
    rows = [[c for at, c in enumerate(row, 1) if str(at) not in skipped] for row in rows]
    if any(any(row[2:]) for row in rows):
        notes.append(Message("read the first two fields of each card", NAME_THEM))
    return [["Question", "Answer"], *(_sides(row) for row in rows[1:])]


def _without_markup(field: str) -> str:
    field = re.sub(r"</?(br|div|p|li)\b[^<>]*>|\[sound:[^\[\]]*\]", " ", field)
    field = re.sub(r"<sup>(\d+)</sup>", lambda m: _digits(m[1], "⁰¹²³⁴⁵⁶⁷⁸⁹"), field)
    field = re.sub(r"<sub>(\d+)</sub>", lambda m: _digits(m[1], "₀₁₂₃₄₅₆₇₈₉"), field)
    return html.unescape(re.sub(r"</?[A-Za-z][^<>]*>", "", field.replace("<sup>", "^")))


def _digits(number: str, forms: str) -> str:
    return "".join(forms[int(digit)] for digit in number)


def _sides(fields: list[str]) -> list[str]:
    front = "".join(fields[:1])
    if len(front) < 2 * limits.LINE_CHARACTERS and (gaps := _CLOZE.findall(front)):
        return [_CLOZE.sub("___", front), ", ".join(gaps)]
    return fields[:2]
