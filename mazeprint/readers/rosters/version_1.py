"""A class list as release 1 read it, for its book files. These rules must never change."""

import re

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.readers.files.cells import Contents
from mazeprint.readers.files.delimited import bare_line
from mazeprint.readers.options import values
from mazeprint.readers.rosters.choices import RosterChoices
from mazeprint.readers.rosters.levels import level_of, level_or_none
from mazeprint.readers.rosters.names import SUFFIX, checked
from mazeprint.readers.tables.sheets import chosen_sheet, read_sheets
from mazeprint.readers.tables.table import Column, Row, Table, numbered
from mazeprint.readers.tables.vocabulary import key
from mazeprint.results import LeftOut, Pupil, Roster

_PUPIL = "(?:students?|pupils?|childs?|learners?)"
_WHOSE = f"(?:{_PUPIL}|legal)?"
_HEADINGS = {
    "first": f"{_WHOSE}(?:first(?:names?)?|(?:given|fore|christian|f)names?)|vorname|rufname"
    "|prenoms?|voornaam|imie|名",
    "last": f"{_WHOSE}(?:last(?:names?|initial)?|(?:family|sur|l)names?)|nachname|familienname"
    "|nomdefamille|(?:primer)?apellido(?:s|1|paterno)?|cognome|sobrenome|achternaam|nazwisko"
    "|фамилия|姓",
    "second last": "segundoapellido|apellido(?:2|materno)",
    "name": f"{_WHOSE}(?:full)?names?(?:of(?:the)?{_PUPIL}|lastfirst)?|{_PUPIL}|children"
    "|lastfirst|lastnamefirstname|noms?|nomcomplet|nomprenom|nomdeleleve|eleves?|nombres?"
    "|nombrecompleto|nombreyapellidos?|alumn[oa]s?|estudiantes?|nome|naam|namen"
    "|schuler(?:in|name)?|имя|фио|ученик|姓名|学生姓名|学生|名字|氏名|名前|이름|الاسم|שם|नाम",
    "level": "(?:maze)?level|lvl|difficulty|nivel|niveau|stufe|schwierigkeit|livello"
    "|уровень|难度|级别",
    "other": f"{_PUPIL}?(?:id|no|nr|number|email|sex|gender|dob|dateofbirth|notes?|comments?)"
    "|(?:parent|guardian|teacher|mother|father|user)s?(?:first|last)?names?",
}
_ALSO_NAMES = re.compile("childs?|first|last|nome?s?|imie|level|nivel|no|id|名|姓")
_TITLE = re.compile(r"\d|:$|\b(class|roster|list|grade|klasse|classe|clase|класс)\b", re.IGNORECASE)
_FOOTER = re.compile(
    r"(total|count|sum|gesamt|summe|anzahl|всего|итого|printed|generated|exported)\b"
    r"|page \d|\d+ (pupils|students|rows)",
    re.IGNORECASE,
)
_BULLET = re.compile(r"^(\d+[.)]|[-*•]) ")
_HEADER_WITHIN = 30


def meaning(heading: str) -> str:
    text = key(re.sub(r"\(.*\)", "", heading[:80]))
    return next((kind for kind, words in _HEADINGS.items() if re.fullmatch(words, text)), "")


def released_roster(data: bytes, choices: RosterChoices) -> Roster | None:
    """None if release 1 refused the list, or took its markup for names."""
    try:
        sheets = read_sheets(data, choices.encoding, meaning, [])
        if data.startswith(b"{\\rtf") or (data.startswith(b"PK\3\4") and not sheets[0].name):
            return None
        sheet = chosen_sheet(sheets, choices.sheet, "sheet", _is_headed, [])
        if not (rows := _rows(sheet)) or len(rows) > limits.PUPILS + 10 + _HEADER_WITHIN:
            return None
        table = _table(rows, choices)
        names = [table.named(name, "") for name in choices.name_column] or _names(table)
        level = _level_column(table, choices.level_column, names)
        pupils = {row: pupil for row in table.rows if (pupil := _pupil(row, names, level, sheet))}
    except InputError:
        return None
    out = (row for row in rows if row not in pupils and row is not table.header)
    roster = Roster(
        pupils=tuple(pupils.values()),
        left_out=tuple(LeftOut(row.number, row.text, "it names no pupil") for row in out),
        name_columns=tuple(map(str, names)),
        level_column=str(level) if level else None,
        sheet=sheet.name if len(sheets) > 1 else None,
        notes=(),
    )
    return roster if 0 < len(pupils) <= limits.PUPILS else None


def _is_headed(sheet: Contents) -> bool:
    return any(meaning(cell) for row in sheet.rows[:_HEADER_WITHIN] for cell in row)


def _rows(sheet: Contents) -> list[Row]:
    headed = any(meaning(cell) for row in [r for r in sheet.rows if r[1:]][:30] for cell in row)
    lines = (line for line in sheet.lines if line.strip())
    last_first = all(re.fullmatch(r"[^,]+(, +[^,\d]+)?", line) for line in lines)
    if sheet.delimiter == "," and last_first and not headed:
        return numbered([[bare_line(line)] for line in sheet.lines])
    return numbered(sheet.rows)


def _is_above_list(row: Row) -> bool:
    text = _BULLET.sub("", row.filled[0])
    return len(row.filled) == 1 and bool(_TITLE.search(text) or meaning(text))


def _table(rows: list[Row], choices: RosterChoices) -> Table:
    asked = {key(name) for name in choices.name_column if len(name) > 1 and not name.isdigit()}
    top = rows[:_HEADER_WITHIN]

    def merit(at: int) -> int:
        filled = top[at].filled
        known = [cell for cell in filled if meaning(cell) or key(cell) in asked]
        sure = any(key(cell) in asked or not _ALSO_NAMES.fullmatch(key(cell)) for cell in known)
        alone_on_top = len(known) == len(filled) and all(map(_is_above_list, top[:at]))
        labelled = len(known) == 1 < len(filled) and known[0].endswith(":")
        return len(known) if (sure or len(known) > 1 or alone_on_top) and not labelled else 0

    at = max(range(len(top)), key=merit)
    while at + 1 < len(top) and len(top[at].filled) == 1 and merit(at + 1):
        at += 1
    if merit(at):
        kept: list[Row] = []
        for row in rows[at + 1 :]:
            if row.cells != top[at].cells:
                kept.append(row)
            elif kept and _is_above_list(kept[-1]):
                kept.pop()
        return Table(top[at], kept, meaning)
    while (
        rows[1:]
        and _is_above_list(rows[0])
        and sum(map(_is_above_list, rows)) <= min(3, len(rows) // 2)
    ):
        rows = rows[1:]
    first, *rest = rows
    numeric = [cell for c, cell in enumerate(first.cells) if all(r[c].isdigit() for r in rest)]
    headed = len(rest) > 1 and any(cell and not cell.isdigit() for cell in numeric)
    return Table(first, rest, meaning) if headed else Table(None, rows, meaning)


def _names(table: Table) -> list[Column]:
    first, last, whole = (
        [column for column in table.headed_as(kind) if not all(map(str.isdigit, column.cells))]
        for kind in ("first", "last", "name")
    )
    second = table.headed_as("second last")
    if len(first) == len(last) == 1:
        return first + last + second
    if len(whole) == 1 == len(first + last):
        part = (first + last)[0].at
        if all({*row[part].split()} <= {*re.split("[ ,]", row[whole[0].at])} for row in table.rows):
            return whole
        return first + whole if first else whole + last + second
    found = first + last + whole or [c for c in table.columns if _holds_names(table, c)]
    if len(found) == 1 or (len(found) == 2 and not table.headed):
        return found
    raise InputError("no one column holds the names")


def _holds_names(table: Table, column: Column) -> bool:
    if not (cells := column.cells) or column.meaning:
        return False
    if all(row.lone and row[column.at] for row in table.rows):
        return True
    wordy = sum(not re.search(r"[\d@]|^[A-Za-z]$", cell) for cell in cells)
    varied = len(set(cells)) > 1 or len(table.rows) < 4
    return 2 * wordy > len(table.rows) and varied and None in map(level_or_none, cells)


def _level_column(table: Table, wanted: str | None, names: list[Column]) -> Column | None:
    if wanted:
        return None if wanted.lower() == "none" else table.named(wanted, "")
    found = table.headed_as("level")
    if not table.headed:
        counting = [str(number) for number in range(1, len(table.rows) + 1)]
        found = [
            column
            for column in table.columns
            if (cells := column.cells)
            and None not in map(level_or_none, cells)
            and (cells != counting or all(column.at > name.at for name in names))
        ]
    if len(found) > 1:
        raise InputError("no one column holds the levels")
    return found[0] if found else None


def _pupil(row: Row, names: list[Column], level: Column | None, sheet: Contents) -> Pupil | None:
    name = " ".join(row[column.at] for column in names if row[column.at])
    if not re.search(r"\w", name) or (_FOOTER.match(row.filled[0]) and re.search(r"\d", row.text)):
        return None
    name = _BULLET.sub("", name)
    last, _, first = (part.strip() for part in name.partition(","))
    if len(names) == 1 and first and "," not in first and not SUFFIX.fullmatch(first):
        name = f"{first} {last}".strip()
    checked(name)
    cell = row[level.at] if level else ""
    # It saw a workbook's error cell as an empty one.
    empty = key(cell) == "na" or (sheet.name and cell.startswith("#"))
    return Pupil(values.line(name, values.Origin()), None if empty else level_of(cell))
