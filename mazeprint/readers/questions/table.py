"""A teacher's questions, the same whatever the file's format and the order of its rows."""

import re

from mazeprint import limits
from mazeprint.errors import InputError, in_ranges, located, quoted
from mazeprint.lettering.characters import clean
from mazeprint.mazes.lessons.questions import Question
from mazeprint.messages import Clause, InFile, Message, counted, listed
from mazeprint.readers.files.source import Source
from mazeprint.readers.questions import columns
from mazeprint.readers.questions.answers import answers_of
from mazeprint.readers.questions.rows import SPOILED, QuestionChoices, rows_of
from mazeprint.readers.questions.vocabulary import WORDS, is_asking, without_remark
from mazeprint.readers.tables.headings import first_wide_row, heading_row
from mazeprint.readers.tables.sheets import check_count
from mazeprint.readers.tables.table import Row, Table, is_serial

FEWEST_QUESTIONS = 8

_MARKER = re.compile(
    r"(?:[•*-] |[a-z]\) |(?:Q|Question )?\(?(\d{1,4})(?:[.)] |[.)．、](?=[^\W\d]))) *(?=\S)"
)
_MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
_ONCE_A_FRACTION = re.compile(rf"\d\d?-{_MONTH}|{_MONTH}-\d\d|\d\d\. {_MONTH}|#[A-Z/0]+[!?]")
_ADD = Clause("add it, or delete the row")
_RETYPE = Clause("format the column as text, and type it again")


def read_questions(
    file: Source, choices: QuestionChoices, notes: list[Message]
) -> tuple[Question, ...]:
    data, own = file.read(), list[Message]()
    with located(str(file)):
        rows = rows_of(data, choices, own)
        if not any(row.number for row in rows):
            raise InputError("this is empty", "give a table of questions and their answers")
        table = _table(rows, choices.question_columns, own)
        check_count(len(table.rows) // 2, limits.LIST_ITEMS, Clause("questions"))  # some repeat
        questions = _questions(table, _roles(table, choices, own), own) if table.rows else ()
        if (count := len({question.text for question in questions})) < FEWEST_QUESTIONS:
            raise InputError(
                "this has {questions}, and a quiz needs {fewest} or more",
                "add some",
                questions=counted(count, "different question"),
                fewest=FEWEST_QUESTIONS,
            )
        check_count(len(questions), limits.LIST_ITEMS, Clause("questions"))
    notes += [note.within(InFile(str(file))) for note in own]
    return questions


def _table(rows: list[Row], named: tuple[str, ...], notes: list[Message]) -> Table:
    made = next((at for at, row in enumerate(rows) if not row.number), None)
    at = heading_row(rows, WORDS, named) if made is None else made
    first = first_wide_row(rows, WORDS) if at is None else at
    if at is None and first and is_asking(rows[first - 1].text):
        first -= 1
    if first:
        title = quoted(rows[0].filled[0].removeprefix("# "))
        more = [counted(first - 1, "more row")] if first > 1 else []
        notes.append(Message("took {text} as a title", text=listed([title, *more], "and")))
    text = quoted(rows[first].text)
    if at is None:
        remedy = Clause("if those are headings, name them in {--question-columns}")
        notes.append(Message("found no headings, so {text} is a question", remedy, text=text))
        return Table(None, rows[first:], WORDS.meaning)
    if not named and "question" not in map(WORDS.meaning, rows[at].filled):
        notes.append(Message("took {text} as headings", text=text))
    return Table(rows[at], rows[at + 1 :], WORDS.meaning)


def _roles(table: Table, choices: QuestionChoices, notes: list[Message]) -> columns.Roles:
    if choices.question_columns:
        return columns.as_named(table, choices.question_columns)
    if WORDS.merit(table.header.filled):
        return columns.by_headings(table, notes)
    return columns.by_values(table, choices.version, notes)


def _questions(table: Table, roles: columns.Roles, notes: list[Message]) -> tuple[Question, ...]:
    rows = _asked(table, roles, notes)
    texts = _unnumbered([clean(row[roles.question.at]) for row in rows], notes)
    wrongs: dict[tuple[str, str], set[str]] = {}
    repeated, also_right = [], []
    answers = answers_of(roles, rows, notes)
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
        notes.append(
            Message("left out a wrong answer that is also right, in {rows}", rows=_rows(also_right))
        )
    if repeated:
        notes.append(Message("left out {rows}, as asked before", rows=_rows(repeated)))
    every = (text for pair, wrong in wrongs.items() for text in (*pair, *wrong))
    if date := min(filter(_ONCE_A_FRACTION.fullmatch, every), default=""):
        notes.append(Message("a spreadsheet may have made {date}", _RETYPE, date=quoted(date)))
    return tuple(sorted(Question(*pair, tuple(sorted(wrong))) for pair, wrong in wrongs.items()))


def _rows(numbers: list[int]) -> Clause:
    ranges = in_ranges(numbers)
    rows = listed([*ranges[:8], Clause("others")] if ranges[8:] else ranges, "and")
    return Clause("rows {rows}", rows=rows) if numbers[1:] else Clause("row {row}", row=rows)


def _asked(table: Table, roles: columns.Roles, notes: list[Message]) -> list[Row]:
    """The rows that hold a question. Each has an answer."""
    rows, left_out, types = [], [], table.headed_as("type")
    for row in table.rows:
        text, right = row[roles.question.at], row[roles.right.at]
        others = [row[column.at] for column in roles.others if row[column.at]]
        kind = row[types[0].at] if types else ""
        is_heading = (text, right) == (roles.question.heading, roles.right.heading)
        if not (text or right or others):  # a template's spare rows have numbers and times
            left_out += [row.number] if any(map(str.isalpha, row.text)) else []
        elif is_heading or WORDS.is_word(without_remark(text), "instruction"):
            continue
        elif WORDS.is_word(kind, "unmarked") or (row.lone and WORDS.is_title(text)):
            left_out.append(row.number)
        elif not right and others and WORDS.is_word(kind, "written"):
            cells = {roles.question: text, roles.right: others[0]}
            rows.append(Row(row.number, [cells.get(column, "") for column in table.columns]))
        elif not text:
            raise InputError("row {row} has an answer but no question", _ADD, row=row.number)
        elif not right:
            _check(row.number, [text])
            raise InputError(
                "row {row}: {text} has no right answer", _ADD, row=row.number, text=quoted(text)
            )
        else:
            rows.append(row)
    if left_out:
        notes.append(
            Message("left out {rows}, as no question with an answer", rows=_rows(left_out))
        )
    return rows


def _unnumbered(texts: list[str], notes: list[Message]) -> list[str]:
    """Markers count only if nearly all have one, and numbers only if they run on."""
    marks = [_MARKER.match(text) for text in texts]
    numbers = [int(mark[1]) for mark in marks if mark and mark[1]]
    if sum(map(bool, marks)) < 0.8 * len(texts) or (numbers and not is_serial(numbers)):
        return texts
    if numbers:
        notes.append(Message("left out the numbers before the questions"))
    elif any(re.match(r"- +\d", text) for text in texts):
        notes.append(Message("took the dashes for bullets", "write a minus as in -3"))
    return [text[mark.end() :] if mark else text for text, mark in zip(texts, marks, strict=True)]


def _check(number: int, texts: list[str]) -> None:
    for text in texts:
        if text.startswith(SPOILED):
            raise InputError(
                "row {row}: the spreadsheet holds a date or an error, {text}, "
                "as it does when 1/2 or =x is typed",
                _RETYPE,
                row=number,
                text=quoted(text[1:]),
            )
        if len(text) > limits.LINE_CHARACTERS:
            raise InputError(
                "row {row}: {text} is over the limit of {most} characters",
                "shorten it",
                row=number,
                text=quoted(text),
                most=limits.LINE_CHARACTERS,
            )
