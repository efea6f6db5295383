"""A teacher's questions, the same whatever the file's format and the order of its rows."""

import re

from mazeprint import limits
from mazeprint.errors import InputError, in_ranges, located, quoted
from mazeprint.lettering.characters import clean
from mazeprint.mazes.lessons.questions import Question
from mazeprint.messages import counted, listed
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.settings import Settings
from mazeprint.readers.questions.answers import answers_of
from mazeprint.readers.questions.columns import Table, is_serial, table_of
from mazeprint.readers.questions.header import Row
from mazeprint.readers.questions.rows import rows_of, too_many
from mazeprint.readers.questions.shown_cells import SPOILED
from mazeprint.readers.questions.vocabulary import is_title, is_word, meaning

FEWEST_QUESTIONS = 8

_MARKER = re.compile(
    r"(?:[•*-] |[a-z]\) |(?:Q|Question )?\(?(\d{1,4})(?:[.)] |[.)．、](?=[^\W\d]))) *(?=\S)"
)
_MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
_ONCE_A_FRACTION = re.compile(rf"\d\d?-{_MONTH}|{_MONTH}-\d\d|\d\d\. {_MONTH}|#[A-Z/0]+[!?]")
_RETYPE = "Format the column as text, and type it again."


def read_questions(file: Source, settings: Settings, notes: list[str]) -> tuple[Question, ...]:
    data, own = file.read(), list[str]()
    with located(str(file)):
        rows = rows_of(data, settings, own)
        if not any(row.number for row in rows):
            raise InputError("this is empty. Give a table of questions and their answers.")
        table = table_of(rows, settings.question_columns, own)
        questions = _questions(table, own)
        if (count := len({question.text for question in questions})) < FEWEST_QUESTIONS:
            raise InputError(
                f"this has {counted(count, 'different question')}, and a quiz needs "
                f"{FEWEST_QUESTIONS} or more. Add some."
            )
        if len(questions) > limits.LIST_ITEMS:
            raise too_many()
    notes += [f"{file}: {note}" for note in own]
    return questions


def _questions(table: Table, notes: list[str]) -> tuple[Question, ...]:
    rows = _asked(table, notes)
    texts = _unnumbered([clean(row.cell(table.question)) for row in rows], notes)
    wrongs: dict[tuple[str, str], set[str]] = {}
    repeated, also_right = [], []
    answers = answers_of(table, rows, notes)
    pairs = {(text, a) for text, (rights, _) in zip(texts, answers, strict=True) for a in rights}
    for row, text, (rights, others) in zip(rows, texts, answers, strict=True):
        _check(row.number, [text, *rights, *others])
        if any((text, other) in pairs for other in others):
            also_right.append(row.number)
        if all((text, right) in wrongs for right in rights):
            repeated.append(row.number)
        for right in rights:
            wrong = {other for other in others if other and (text, other) not in pairs}
            wrongs.setdefault((text, right), set()).update(wrong)
    if also_right:
        notes.append(f"left out a wrong answer that is also right, in {_rows(also_right)}.")
    if repeated:
        notes.append(f"left out {_rows(repeated)}, as asked before.")
    if dates := [
        t for pair, w in wrongs.items() for t in (*pair, *w) if _ONCE_A_FRACTION.fullmatch(t)
    ]:
        notes.append(
            f"a spreadsheet may have made {quoted(min(dates))} of what was typed. {_RETYPE}"
        )
    return tuple(sorted(Question(*pair, tuple(sorted(wrong))) for pair, wrong in wrongs.items()))


def _rows(numbers: list[int]) -> str:
    ranges = in_ranges(numbers)
    shown = [*ranges[:8], *["others"] * (len(ranges) > 8)]
    return f"row{'s' * (len(numbers) > 1)} {listed(shown, 'and')}"


def _asked(table: Table, notes: list[str]) -> list[Row]:
    """The rows that hold a question. Each has an answer."""
    types = [column for column, heading in enumerate(table.header) if meaning(heading) == "type"]
    headings = table.header[table.question], table.header[table.right]
    rows, left_out = [], []
    for row in table.rows:
        text, right = row.cell(table.question), row.cell(table.right)
        others = [cell for cell in map(row.cell, table.others) if cell]
        kind = row.cell(types[0]) if types else ""
        if not (text or right or others):  # a template's spare rows have numbers and times
            left_out += [row.number] * any(map(str.isalpha, "".join(row.cells)))
        elif (text, right) == headings or is_word(text, "instruction"):
            continue
        elif is_word(kind, "unmarked") or (not row.filled[1:] and _is_subheading(text)):
            left_out.append(row.number)
        elif not right and others and is_word(kind, "written"):
            cells = {table.question: text, table.right: others[0]}
            rows.append(Row(row.number, [cells.get(c, "") for c in range(len(table.header))]))
        elif not text:
            raise InputError(
                f"row {row.number} has an answer but no question. Add it, or delete the row."
            )
        elif not right:
            _check(row.number, [text])
            raise InputError(
                f"row {row.number}: {quoted(text)} has no right answer. Add it, or delete the row."
            )
        else:
            rows.append(row)
    if left_out:
        notes.append(f"left out {_rows(left_out)}, as no question with an answer.")
    return rows


def _is_subheading(text: str) -> bool:
    return is_title(text) or bool(re.fullmatch(r"[^\W\d]+:", text))


def _unnumbered(texts: list[str], notes: list[str]) -> list[str]:
    """Markers count only if nearly all have one, and numbers only if they run on."""
    marks = [_MARKER.match(text) for text in texts]
    numbers = [int(mark[1]) for mark in marks if mark and mark[1]]
    if sum(map(bool, marks)) < 0.8 * len(texts) or (numbers and not is_serial(numbers)):
        return texts
    if numbers:
        notes.append("left out the numbers before the questions.")
    elif any(re.match(r"- +\d", text) for text in texts):
        notes.append("took the dashes before the questions for bullets. Write a minus as in -3.")
    return [text[mark.end() :] if mark else text for text, mark in zip(texts, marks, strict=True)]


def _check(number: int, texts: list[str]) -> None:
    for text in texts:
        if text.startswith(SPOILED):
            raise InputError(
                f"row {number}: the spreadsheet holds a date or an error, {quoted(text[1:])}, "
                f"as it does when 1/2 or =x is typed. {_RETYPE}"
            )
        if len(text) > limits.LINE_CHARACTERS:
            raise InputError(
                f"row {number}: {quoted(text)} is over the limit of "
                f"{limits.LINE_CHARACTERS} characters. Shorten it."
            )
