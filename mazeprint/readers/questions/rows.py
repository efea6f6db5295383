"""A file of questions as rows of cells, whether it is a table, a deck of cards or typed lines."""

import csv
import html
import re
from collections.abc import Sequence

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.lettering.characters import clean
from mazeprint.readers.files.delimited import Rows, split, unquoted
from mazeprint.readers.files.tables import Sheet, chosen_sheet, read_sheets
from mazeprint.readers.options.settings import Settings
from mazeprint.readers.questions import typed
from mazeprint.readers.questions.header import HEADER_WITHIN, Row, is_header
from mazeprint.readers.questions.shown_cells import as_shown
from mazeprint.readers.questions.vocabulary import meaning

_MOST_ROWS_A_QUESTION = 7  # typed, with a line for each option
_ANKI_SETTING = re.compile(r"#(separator|html|tags|columns|deck|notetype|guid)( column)?:(.*)")
_ANKI_SEPARATORS = {"comma": ",", "semicolon": ";", "pipe": "|", "colon": ":", "space": " "}
_CLOZE = re.compile(r"\{\{c\d+::(.*?)(?:::.*?)?\}\}")


def rows_of(data: bytes, settings: Settings, notes: list[str]) -> list[Row]:
    """Typed lines and cards come under headings that are made for them."""
    sheets = read_sheets(data, settings.encoding, lambda c: meaning(c) == "question", notes, True)
    sheet = chosen_sheet(sheets, settings.question_sheet, "--question-sheet", _is_headed)
    if sum(map(any, sheet.rows)) > _MOST_ROWS_A_QUESTION * limits.LIST_ITEMS:
        raise too_many()
    named = bool(settings.question_columns)
    if sheet.lines and _ANKI_SETTING.match(sheet.lines[0]):
        return _numbered(_cards(sheet.lines, named, notes))
    if sheet.delimiter == ";" and typed.is_firm(",", [row[0] for row in sheet.rows if row[1:]]):
        # The semicolons only part the wrong answers in a cell.
        sheet = sheet._replace(rows=split(list(sheet.lines), ","), delimiter=",")
    rows = _numbered(as_shown(data, sheet, notes) if sheet.name else _unspoiled(sheet))
    if sheet.lines and not (
        sheet.delimiter and (_is_headed(sheet) or typed.has_columns(sheet, named))
    ):
        return typed.rows_of(
            [(n, unquoted(t.strip())) for n, t in enumerate(sheet.lines, 1)], notes
        )
    if sum(len(row.filled) > 1 for row in rows) < 2:
        return typed.rows_of([(row.number, "\t".join(row.filled)) for row in rows], notes)
    return rows


def too_many() -> InputError:
    return InputError(
        f"this is over the limit of {limits.LIST_ITEMS:,} questions. Split the table."
    )


def _is_headed(sheet: Sheet) -> bool:
    return any(map(is_header, sheet.rows[:HEADER_WITHIN]))


def _numbered(rows: Rows) -> list[Row]:
    """Those with text, but not the rule under a table's headings. A cell keeps its lines."""
    cleaned = (
        ["\n".join(filter(None, map(clean, cell.split("\n")))) for cell in row] for row in rows
    )
    numbered = (Row(number, cells) for number, cells in enumerate(cleaned, 1))
    return [row for row in numbered if not all(re.fullmatch(":?---+:?", c) for c in row.filled)]


def _unspoiled(sheet: Sheet) -> Rows:
    """Quizlet and typists do not quote as CSV does: their quotation marks belong to the text."""
    sign = sheet.delimiter
    if sign and not any(sign in cell or "\n" in cell for row in sheet.rows for cell in row):
        try:
            list(csv.reader(sheet.lines, delimiter=sign, strict=True, skipinitialspace=True))
        except csv.Error:
            return [[unquoted(cell.strip()) for cell in line.split(sign)] for line in sheet.lines]
    return sheet.rows


def _cards(lines: Sequence[str], every_field: bool, notes: list[str]) -> Rows:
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
        notes.append("read the first two fields of each card. For others, give --question-columns.")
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
