"""Which columns hold the question, the right answer and the others."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.messages import Clause, Give, Message
from mazeprint.readers.files.evidence import share
from mazeprint.readers.questions.vocabulary import WORDS, is_asking
from mazeprint.readers.tables.table import Column, Table, read_as_before, shown
from mazeprint.readers.tables.vocabulary import key, tokens
from mazeprint.versions import COLUMNS_NEED_EVIDENCE

_OPTION = "question_columns"
_SEVERAL = re.compile(r"[,;|\n]")
_QUESTION = Clause("the question")
NAME_THEM = Clause(
    "{give}: the question, the right answer, then any wrong ones", give=Give(_OPTION, "COLUMNS")
)


class Roles(NamedTuple):
    question: Column
    right: Column
    others: list[Column]
    are_options: bool
    """Whether the right answer is among the others, and its column may only say which."""


def as_named(table: Table, named: Sequence[str]) -> Roles:
    columns = [table.named(name, _OPTION) for name in named]
    if len(set(columns)) < max(2, len(columns)):
        raise table.doubt("two or more different columns are needed", NAME_THEM, option=_OPTION)
    question, right, *others = columns
    options = [] if right.meaning == "option" else table.headed_as("option")
    others = sorted(others or options, key=table.columns.index)
    are_options = bool({*others} & {*options}) or _says_which(table, right, others)
    return Roles(question, right, others, are_options)


def by_headings(table: Table, notes: list[Message]) -> Roles:
    used = [column for column in table.columns if column.values]
    spare = [c for c in used if not c.meaning and not c.is_numbering]
    sides = [column for column in spare if WORDS.side(column.heading)]
    asking, options = table.first_headed_as("question", "front"), table.headed_as("option")
    asking = [column for column in asking if not column.is_numbering] or asking
    answering = table.first_headed_as("place", "right", "answer", "back")
    # Beside another column of answers, one that has several in each cell holds the options.
    several = [c for c in table.headed_as("answer") if c.share(_SEVERAL.search) == 1]
    if not options and len(several) == 1 and (rest := [c for c in answering if c not in several]):
        answering, options = rest, several
    if not answering and [key(column.heading) for column in options] == ["a"]:  # beside Q
        answering, options = options, []
    if not answering:  # by its values alone only if they are not numbers, which could be levels
        answering = [c for c in spare if c.is_worded and _says_which(table, c, options)]
    if sides and (sides[1:] or asking or answering):
        spare = sides
    if not asking and not answering and len(spare) == 2:
        asking, answering = spare[:1], spare[1:]
    question = _one(table, _QUESTION, asking or spare)
    if options and not answering:
        raise table.doubt(
            "no column says which option is right",
            "add one headed Correct",
            NAME_THEM,
            option=_OPTION,
        )
    fronts = [column for column in table.headed_as("front") if column is not question]
    spare = fronts or [column for column in spare if column is not question]
    right = _one(table, Clause("the right answer"), answering or spare)
    others = options or table.headed_as("wrong")
    if not others and _says_which(table, right, unknown := [c for c in spare if c is not right]):
        others = options = unknown
    for column in used:  # one heading may stand over several columns
        if not column.heading and table.columns[column.at - 1] in others and column.at:
            others = sorted([*others, column], key=table.columns.index)
    read = {question, right, *others, *table.headed_as("number")}
    if left := [column for column in used if column not in read and not column.is_numbering]:
        notes.append(Message("left out column {left}", option=_OPTION, left=shown(left, "and")))
    return Roles(question, right, others, bool(options))


def _one(table: Table, role: Clause, columns: list[Column]) -> Column:
    if len(columns) != 1:
        raise _doubt(table, role, columns or table.columns)
    return columns[0]


def _doubt(table: Table, role: Clause, columns: list[Column]) -> InputError:
    cause = "{role} could be in column {columns}"
    return table.doubt(cause, NAME_THEM, option=_OPTION, role=role, columns=shown(columns))


def by_values(table: Table, version: int, notes: list[Message]) -> Roles:
    """With no headings: the question, the right answer, then any that look like answers."""
    columns = [column for column in table.columns if column.values]
    if columns[2:] and columns[0].is_numbering:
        if all(map(str.isdigit, columns[1].values)):
            raise _doubt(table, _QUESTION, columns[:2])
        numbers = columns.pop(0)
        notes.append(Message("took column {at} as the questions' numbers", at=numbers.at + 1))
    if len(columns) < 2:
        raise InputError("this has no answers", "put each beside its question")
    question, right, *others = columns
    if not others:
        return Roles(question, right, [], False)
    if 2 * len(set(question.values)) <= len(question.values):  # a topic, perhaps
        raise _doubt(table, _QUESTION, [question, right])
    if not others[-1].meaning and _says_which(table, others[-1], columns[1:-1]):
        right, others = others[-1], columns[1:-1]
    are_options = _says_which(table, right, others)
    like = others[0] if are_options else right
    apart = [column for column in others if table.columns[column.at - 1] not in columns]
    odd = apart or [column for column in others if _is_unlike(table, column, like, question)]
    unproved = not _are_choices(question, [right, *others], are_options)
    if odd or (unproved and COLUMNS_NEED_EVIDENCE.holds_in(version)):
        raise table.doubt(
            "column {columns} may not hold answers",
            NAME_THEM,
            option=_OPTION,
            columns=shown(odd or others),
        )
    if unproved:
        notes.append(read_as_before(COLUMNS_NEED_EVIDENCE))
    notes.append(
        Message(
            "took column {right} as {role}, and {others} as choices",
            option=_OPTION,
            right=right.at + 1,
            role=Clause("saying which option is right") if are_options else Clause("the answer"),
            others=shown(others, "and"),
        )
    )
    return Roles(question, right, others, are_options)


def _says_which(table: Table, column: Column, options: list[Column]) -> bool:
    """Whether it holds an option's letter, number or text."""

    def is_lettered(each: Column) -> bool:
        return all(re.fullmatch("[A-Ha-h]", value) for value in each.values)

    if len(options) < 2:
        return False
    repeats = all(row[column.at] in [row[c.at] for c in options] for row in table.body)
    counts = {*column.values} <= {*map(str, range(len(options) + 1))} and options[0].is_worded
    return repeats or counts or (is_lettered(column) and not all(map(is_lettered, options)))


def _is_unlike(table: Table, column: Column, answers: Column, question: Column) -> bool:
    """As points, a topic, a plural, an example or an explanation would be."""

    def length(each: Column) -> float:
        pieces = [piece for value in each.values for piece in re.split("[,;|\n]", value)]
        return sum(map(len, pieces)) / len(pieces)

    def echoes(each: Column) -> float:
        """The share of its cells that hold the question's main word, as "die Hunde" does."""
        pairs = [(tokens(row[question.at]), row[each.at]) for row in table.body if row[each.at]]
        stems = [(max(w[::-1], key=len)[:4], cell) for w, cell in pairs if 0 < len(w) < 4]
        return sum(stem.isalpha() and stem in key(cell) for stem, cell in stems) / len(pairs)

    few = column.is_category and len({*column.values}) <= min(4, len({*answers.values}) // 2)
    worded = [share(lambda v: re.search(r"[^\W\d]", v), c.values) for c in (column, answers)]
    script = column.script != answers.script and min(worded) > 0.8
    longer = length(column) > 2 * length(answers) + 10
    other_form = abs(worded[0] - worded[1]) > 0.8 or script or longer
    return few or other_form or echoes(column) > 0.5 > echoes(answers)


def _are_choices(question: Column, columns: list[Column], are_options: bool) -> bool:
    """A vocabulary's further columns are other languages or notes, and may look like answers.

    True questions show that they are not, and so does one row's answer offered in another.
    """
    asks = question.share(lambda text: is_asking(text) or re.search(r"\d|__|( \S+){3}", text))
    first, *rest = ({*re.split(r" ?[,;|/、\n] ?", "\n".join(c.values))} for c in columns)
    recurs = all(4 * len(first & other) >= len(other) for other in rest)
    if are_options:
        _, first_option, *others = ({*column.values} for column in columns)
        recurs = len(others) > 1 or columns[0].is_worded or bool(first_option & others[0])
    return asks > 0.5 or recurs or not question.is_worded
