"""The right and wrong answers of each row, where a cell holds several or only says which."""

import re
from collections.abc import Sequence

from mazeprint.errors import InputError, quoted
from mazeprint.lettering.characters import clean
from mazeprint.messages import Message
from mazeprint.readers.files.evidence import share
from mazeprint.readers.questions.columns import Roles
from mazeprint.readers.questions.vocabulary import WORDS
from mazeprint.readers.tables.table import Row

Answers = tuple[list[str], list[str]]
"""Those that are right, and those that are wrong."""

NEXT_OPTION = r"[,;]? (?=\(?[B-Hb-h]\) |[B-Hb-h]\. )"
_FIRM_SIGNS = ("\n", r"\|", "[;；؛]")
_LOOSE_SIGNS = ("[、，،]|, ", " / ")
_COMMA_OUTSIDE_NUMBERS = r"(?<!\d),|,(?!\d)"
_COMMA_OUTSIDE_THOUSANDS = r"(?<!\d),|,(?!\d{3}\b)"
_STRING = r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'"""  # in a list that a program wrote
_ALPHABETS = ("abcdefgh", "абвгде", "αβγδε", "①②③④⑤", "אבגדה", "أبجده")
_LETTERED = re.compile(r"\(?([A-Ha-h])[.):] +(.+)")


def answers_of(roles: Roles, rows: list[Row], notes: list[Message]) -> list[Answers]:
    keys = [clean(row[roles.right.at]) for row in rows]
    others = [[row[column.at] for column in roles.others] for row in rows]
    if len(roles.others) == 1:
        several = roles.are_options or roles.others[0].heading.lower().endswith("s")
        others = _split([cells[0] for cells in others], keys, several, notes)
    others = [[clean(cell) for cell in cells] for cells in others]
    if roles.are_options and (chosen := _chosen(roles, rows, keys, others, notes)):
        return chosen
    return [([key], cells) for key, cells in zip(keys, others, strict=True)]


def _split(
    cells: list[str], rights: list[str], several: bool, notes: list[Message]
) -> list[list[str]]:
    """A sign that the right answer has too is part of an answer."""
    if all(re.fullmatch(rf"\[\s*(?:(?:{_STRING})[,\s]*)+\]", cell) for cell in cells if cell):
        return [[_unescaped(item) for item in re.findall(_STRING, cell)] for cell in cells]
    if all(re.match(r"\(?[Aa][.)] ", cell) for cell in cells if cell):
        return [re.split(NEXT_OPTION, clean(cell)) for cell in cells]
    decimals = any(re.search(r"\d,\d", right) for right in rights)
    lists = several or any(re.search(r",\d\d?,", cell) for cell in cells)
    comma = _COMMA_OUTSIDE_THOUSANDS if lists and not decimals else _COMMA_OUTSIDE_NUMBERS
    for sign in (*_FIRM_SIGNS, *_LOOSE_SIGNS, comma):
        parts = [
            [cell] if sign not in _FIRM_SIGNS and re.search(sign, right) else re.split(sign, cell)
            for cell, right in zip(cells, rights, strict=True)
        ]
        parted = [cell for cell, pieces in zip(cells, parts, strict=True) if pieces[1:]]
        usual = share(re.compile(sign).search, rights) > 0.5
        if parted and not usual and (several or 2 * len(parted) >= sum(map(bool, cells))):
            cell = quoted(clean(parted[0]))
            notes.append(Message("took cells such as {cell} as several answers", cell=cell))
            return parts
    return [[cell] for cell in cells]


def _unescaped(string: str) -> str:
    return re.sub(r"\\(u\w{4}|.)", lambda m: _character(m[1]), string[1:-1])


def _character(escape: str) -> str:
    if re.fullmatch("u[0-9a-fA-F]{4}", escape):
        return chr(int(escape[1:], 16))
    return " " if escape in "nt" else escape


def _unlettered(options: list[str]) -> list[str]:
    found = [_LETTERED.fullmatch(option) for option in options if option]
    if found[1:] and all(m and ord(m[1].lower()) - 97 == at for at, m in enumerate(found)):
        return [match[2] for match in found if match]
    return options


def _by_text(key: str, options: Sequence[str]) -> set[int]:
    exact = {at for at, option in enumerate(options) if option == key}
    return exact or {at for at, option in enumerate(options) if option.casefold() == key.casefold()}


def _by_place(key: str, options: Sequence[str], digits: str) -> set[int]:
    """B, 2, Option 2 or "B) Paris". Several are 2,4, which a spreadsheet may have made 2.4."""
    if (lettered := _LETTERED.fullmatch(key)) and _by_text(lettered[2], options):
        key = lettered[1]
    elif WORDS.meaning(key) == "option":
        key = key.rstrip(".):")[-1]
    marks = re.findall(r"[^\s,;.&()]+", key.lower())
    places = {a.index(m) for m in marks for a in (digits, *_ALPHABETS) if len(m) == 1 and m in a}
    whole = len(places) == len(marks) and all(at < len(options) and options[at] for at in places)
    return places if whole else set()


def _digits(roles: Roles, keys: list[str]) -> str:
    """In the order of the options that they stand for. Programs often count from 0."""
    if "0" in keys:
        return "012345678"
    is_index = re.search("index|idx", roles.right.heading, re.IGNORECASE)
    if is_index and all(key.isdigit() and key < str(len(roles.others)) for key in keys):
        raise InputError(
            "column {column} could count the options from 0 or from 1",
            "if it is from 1, head it 'Correct number'",
            "write letters in it",
            column=str(roles.right),
        )
    return "123456789"


def _chosen(
    roles: Roles, rows: list[Row], keys: list[str], cells: list[list[str]], notes: list[Message]
) -> list[Answers] | None:
    """Nothing if the options prove to be only the wrong answers."""
    options = [_unlettered(each) for each in cells]
    absent = any(key not in each for key, each in zip(keys, options, strict=True))
    if absent and all(re.fullmatch(r"\d[.,]0", key) for key in keys):  # a program's 2.0 for 2
        keys = [key[0] for key in keys]
    only_places = roles.right.meaning == "place"
    digits = _digits(roles, keys)
    found = [
        (set() if only_places else _by_text(key, each), _by_place(key, each, digits))
        for key, each in zip(keys, options, strict=True)
    ]
    asked = [key for key, each in zip(keys, options, strict=True) if any(each)]
    unmatched = len(asked) - sum(bool(text or place) for text, place in found)
    few = len(set(asked)) <= len(roles.others) + 1 or re.fullmatch("[A-Ea-e]*", "".join(asked))
    marks = few and all(len(key) == 1 for key in asked)
    if 4 * unmatched > len(asked) and not (marks or only_places):
        notes.append(Message("took the options as wrong answers, for the right ones are not there"))
        return None
    # Where 2 is both an option and the place of one, the rows that are plain decide.
    plainly_text = any(text and not place for text, place in found)
    only_placed = [
        key for key, (text, place) in zip(keys, found, strict=True) if place and not text
    ]
    plainly_numbers = any(map(str.isdigit, only_placed))
    plainly_letters = any(map(str.isalpha, only_placed))
    answers: list[Answers] = []
    for row, key, each, (text, place) in zip(rows, keys, options, found, strict=True):
        if not any(each) and not only_places:
            answers.append(([key], []))
            continue
        if text and place and text != place:
            by_place = plainly_numbers if key.isdigit() else plainly_letters
            if by_place == plainly_text:
                raise InputError(
                    "row {row}: {key} could be the answer, or say which option is",
                    "head its column 'Correct number' or 'Correct letter'",
                    "list only the wrong answers, under 'Wrong'",
                    row=row.number,
                    key=quoted(key),
                )
            text = place if by_place else text
        if not (right := text or place):
            raise InputError(
                "row {row}: the right answer, {key}, is none of the options",
                "give an option's letter, number or text",
                row=row.number,
                key=quoted(key),
            )
        wrong = [option for at, option in enumerate(each) if at not in right]
        answers.append(([each[at] for at in right], wrong))
    return answers
