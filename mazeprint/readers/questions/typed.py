"""Typed questions: "6 x 7 = 42" or "chat - cat", or a question with its answer on lines below."""

import re
from collections import Counter
from collections.abc import Sequence

from mazeprint import limits
from mazeprint.errors import InputError, quoted
from mazeprint.lettering.characters import clean
from mazeprint.messages import Give, Message
from mazeprint.readers.files.cells import Contents
from mazeprint.readers.files.evidence import share
from mazeprint.readers.questions.answers import NEXT_OPTION
from mazeprint.readers.questions.vocabulary import WORDS, is_asking
from mazeprint.readers.tables.table import Row

_ARROW = r"(?:→|⇒|-+>|=>)"
# The first two part any line that has them. Of the others, a list's commonest is tried first.
_SIGNS = {
    "tab": r"(.+?)\t\s*(.+)",
    "?": rf"(.*(?<![-+×÷*/] )[?？؟])(?: *(?:{_ARROW}|[-–—=:] )|(?= .*[^?]$)|(?<=？)) *(\S.*)",
    "arrow": rf"(.+?) *{_ARROW} *(\S.*)",
    "=": r"(?!.*(?:__|\?).*=)(.*[^ <>!]) *[=＝] *([^ ?_].*)",
    "-": r"(?!(?:\w+ ){3}[^?]*\?$)(.+?)(?:(?<!\d) [-–—] | [-–—] (?![\d(])| [–—] |(?<! )—)(\S.*)",
    ":": r"(.+?)(?:(?<!\d ): |：) *(\S.*)",
    "gap": r"(.*?[^ .)]) {2,}(\S.*)",
}
_FIRM = {
    "\t": "\t",
    ",": r'[?=_"],|,(?! |$)(?:(?<!\d,)|(?!\d))',
    ";": r'[?=_"];|;\S',
    "|": r" \| |^[^|]*\|[^|]*$|\w\|\w",
}
_LABELLED = re.compile(r"([^\W\d][^:：]{0,24}?) ?\d* ?[:：] *(.+)")
_OPTION = re.compile(r"\(?[A-Ha-h][.)] |• ")
_ANSWERS = ("answer", "right")
_MOST_TITLES = 3


def _parted(line: str, signs: list[str]) -> tuple[str, list[str]]:
    """The first of `signs` that parts it, and the parts."""
    if len(line) <= 4 * limits.LINE_CHARACTERS:
        for sign in signs:
            if parts := re.fullmatch(_SIGNS[sign], line):
                return sign, [parts[1], parts[2]]
    return "", [line]


def is_firm(sign: str, texts: Sequence[str]) -> bool:
    """Whether most have it where no sentence or number would."""
    return share(re.compile(_FIRM[sign]).search, texts) > 0.5


def has_columns(sheet: Contents, are_named: bool) -> bool:
    """Unlike typed lines that happen to have commas, or a tab after each number."""
    sign, lines = sheet.delimiter, [_tidy(line) for line in sheet.lines[:200] if line.strip()]
    if 2 * sum(sum(map(bool, row)) > 1 for row in sheet.rows) <= sum(map(any, sheet.rows)):
        return False
    most = 0.75 * len(lines)
    if is_firm(sign, lines) or sum(bool(_parted(line, [*_SIGNS])[0]) for line in lines) < most:
        return True
    if sum("=" in line.partition(sign)[0] and sign in line for line in lines) > most:
        if are_named:
            return True
        raise InputError(
            "in {line} the answer could follow '=' or {sign}",
            "put a tab before each answer",
            Give("question_columns", "1,2"),
            line=quoted(lines[-1]),
            sign=quoted(sign),
        )
    return False


def rows_of(lines: list[tuple[int, str]], notes: list[Message]) -> list[Row]:
    """Each line comes with its number."""
    lines = [(n, _tidy(text)) for n, text in lines if clean(text).strip(",;")]
    if (blocks := _blocks(lines)) is not None:
        return blocks
    counts = Counter(_parted(text, [*_SIGNS])[0] for _, text in lines)
    signs = sorted(_SIGNS, key=lambda sign: (sign not in ("tab", "?"), -counts[sign]))
    few_titles = sum(WORDS.is_title(text) for _, text in lines) <= _MOST_TITLES
    if lines and counts[""] == len(lines):
        raise InputError(
            "row {row}: {line} has no right answer that can be found",
            "put a tab or ' = ' between each question and its answer",
            row=lines[-1][0],
            line=quoted(lines[-1][1]),
        )
    rows, unsure = list[Row](), list[Row]()
    if _opens_with_title(lines, counts):
        title = lines.pop(0)[1].removeprefix("# ")
        notes.append(Message("took {text} as a title", text=quoted(title)))
    for number, text in lines:
        sign, cells = _parted(text, signs)
        if few_titles and WORDS.is_title(text) and (counts[sign] <= _MOST_TITLES or not rows[1:]):
            cells = [text]
        elif sign == "tab":
            cells = re.split(r"\t\s*", text)
        elif sign in ("arrow", "=", "-", ":") and any(_parted(c, [sign])[0] for c in cells):
            unsure.append(Row(number, cells))
        elif (label := _LABELLED.fullmatch(cells[-1])) and WORDS.meaning(label[1]) in _ANSWERS:
            cells[-1] = label[2]
        rows.append(Row(number, [*map(clean, cells)]))
    if unsure:
        notes.append(
            Message(
                "read row {row} as {question} and {answer}",
                "where that is wrong, put a tab before the answer",
                row=unsure[0].number,
                question=quoted(unsure[0][0]),
                answer=quoted(unsure[0][1]),
            )
        )
    return _headed(rows, "Wrong")


def _opens_with_title(lines: list[tuple[int, str]], counts: Counter[str]) -> bool:
    """Such as "French - Animals", told from a pair by a gap below, or by the only colon."""
    if len(lines) < 4 or not lines[0][1][0].isupper():
        return False
    sign, cells = _parted(lines[0][1], [*_SIGNS])
    apart = lines[1][0] > lines[0][0] + 1 and lines[3][0] == lines[1][0] + 2
    looks_so = sign in ("", "-", ":") if apart else sign == ":" and counts[sign] == 1
    return looks_so and not _are_headings(cells)


def _tidy(line: str) -> str:
    """Clean but for its tabs and wide gaps, and without the empty cells that a spreadsheet adds."""
    bare = line.rstrip(",;")
    pieces = re.split(r"(\t| {2,})", bare if len(line) > len(bare) + 1 else line)
    text = "".join(piece[:2] if at % 2 else clean(piece) for at, piece in enumerate(pieces)).strip()
    return re.sub(r"^(\d+[.)]|[•*-])\s+", r"\1 ", text)


def _are_headings(cells: list[str]) -> bool:
    merit = WORDS.merit([*filter(None, cells)])
    return bool(merit and merit.sure)


def _headed(rows: list[Row], others: str) -> list[Row]:
    """Headings go below any title, unless the list has its own."""
    first = next((at for at, row in enumerate(rows) if row.cells[1:] or is_asking(row[0])), 0)
    if not rows or _are_headings(rows[first].cells):
        return rows
    more = [others] * (max(len(row.cells) for row in rows) - 2)
    return [*rows[:first], Row(0, ["Question", "Answer", *more]), *rows[first:]]


def _blocks(lines: list[tuple[int, str]]) -> list[Row] | None:
    """Where lines of their own hold the answers: "Answer: Paris", or "b) Paris" and "Answer: b"."""
    blocks: list[tuple[int, list[str]]] = []
    for number, line in lines:
        text = clean(line)
        label = _LABELLED.fullmatch(text)
        options = re.split(NEXT_OPTION, text) if _OPTION.match(text) else []
        kind = WORDS.meaning(label[1]) if label else ""
        cells = blocks[-1][1] if blocks else []
        if cells and label and (kind in _ANSWERS or label[1] == "A"):
            cells[1:2] = [label[2]]
        elif cells and options and not cells[0].startswith(text[:2]):
            cells[1:] = ["".join(cells[1:2]), *cells[2:], *(o.removeprefix("• ") for o in options)]
        elif len(cells) == 1 and is_asking(cells[0]) and not is_asking(text):
            cells.append(text)
        else:
            blocks.append((number, [label[2] if label and kind == "question" else text]))
    rows = [Row(number, cells) for number, cells in blocks]
    return _headed(rows, "Option") if share(bool, [row[1] for row in rows]) > 0.5 else None
