"""What a system's columns say of a row: its role, its status, and whose it is."""

import re
from collections import Counter
from itertools import groupby

from mazeprint.errors import quoted
from mazeprint.readers.files.evidence import share
from mazeprint.readers.rosters.entries import Entries, Entry
from mazeprint.readers.rosters.names import is_whole
from mazeprint.readers.rosters.vocabulary import WORDS
from mazeprint.readers.tables.table import Column
from mazeprint.readers.tables.vocabulary import key, tokens

_MOST_NAMESAKE_PAIRS = 2
_MOST_ROLES = 30
_CODE = re.compile(r"(?!\d+([-/])\d+\1\d+$)(?=\D*\d)[\w#/-]+|[^@ ]+@\S+")  # but no date


def drop_by_role_or_status(entries: Entries) -> None:
    for column in entries.table.columns:
        values = set(column.cells)
        if column.at in entries.names or (len(values) > _MOST_ROLES and not column.meaning):
            continue
        reasons = dict.fromkeys(_adult_roles(column, entries), "its role is {value}")
        if key(column.heading).removeprefix("is") in ("staff", "teacher", "adult"):
            flags = [value for value in values if key(value) in ("true", "yes", "y")]
            reasons |= dict.fromkeys(flags, "it is marked {heading}")
        if column.meaning in ("status", "other"):  # a note counts if it says nothing else
            says = WORDS.has if column.meaning == "status" else WORDS.is_word
            reasons |= {value: "its status is {value}" for value in values if says(value, "gone")}
        for value, reason in sorted(reasons.items())[:_MOST_ROLES]:
            found = (entry for entry in entries.kept if entry.row[column.at] == value)
            entries.drop_some(found, reason, value=quoted(value), heading=quoted(column.heading))
    entries.drop_some(filter(_is_test_account, entries.kept), "it is a test account")


def _is_pupil_role(cell: str) -> bool:
    return WORDS.has(cell, "pupil") and not WORDS.has(cell, "adult")


def _adult_roles(column: Column, entries: Entries) -> set[str]:
    """Parts in a play are not roles, and nor is a column that says whose number is beside it."""
    cells, roles, headed = column.cells, set(column.cells), column.meaning == "role"
    if headed and {"S", "T"} <= roles and all(len(role) == 1 for role in roles):
        return {"T"}
    if len(roles) > _MOST_ROLES or not any(WORDS.has(role, "pupil", "adult") for role in roles):
        return set()
    adult = {role for role in roles if WORDS.has(role, "adult")}
    is_meeting = any(key(role).startswith("organi") for role in roles)
    # Where most are called pupils, any other role is not one; but a meeting's presenters are.
    if headed and not is_meeting and share(_is_pupil_role, cells) > 0.5:
        return {role for role in roles if not _is_pupil_role(role)}
    pupils = share(lambda cell: _is_pupil_role(cell) and len(tokens(cell)) < 3, cells)
    adults = share(lambda cell: cell in adult and len(tokens(cell)) < 6, cells)
    bare = not entries.table.headed and all(WORDS.is_word(role, "adult") for role in roles)
    only_adults = adults == 1 and 2 * len(cells) <= len(entries.kept) and (headed or bare)
    # One role that most rows share is the pupils', whatever it is called.
    role, count = Counter(cells).most_common(1)[0]
    usual = count > 1 and 2 * count >= len(cells) and role not in adult
    sure = (pupils > 0 and pupils + adults > 0.5) or only_adults
    return adult if sure or (headed and (usual or is_meeting)) else set()


def _is_test_account(entry: Entry) -> bool:
    name = re.sub(r"\bZZ", "", entry.name)  # which sorts it last
    words = tokens(re.sub(r"\d", "", name))
    trial = len(words) == 2 and any(word.endswith(("test", "demo", "sample")) for word in words)
    listed = WORDS.is_word("".join(words), "test_account") or "previewuser" in key(name)
    return listed or (trial and WORDS.has_sure(name, "pupil"))


def drop_repeats(entries: Entries) -> None:
    """One name with one ID is one pupil. With no ID, so are names that repeat as records do."""
    kept, table = entries.kept, entries.table
    counts = Counter(entry.name for entry in kept)
    repeated = [name for name, count in counts.items() if count > 1]
    columns = table.first_headed_as("id", "login", "born")
    unknown = table.headed_as("", "number") if repeated and not columns else []
    codes = [column for column in unknown if all(_CODE.fullmatch(c[:80]) for c in column.cells)]
    columns = columns or [column for column in codes if _identifies(column, kept, len(repeated))]
    whole = sum(map(is_whole, repeated))
    many = not columns and whole > _MOST_NAMESAKE_PAIRS and 4 * whole >= len(counts)
    # A plain list may name a pupil twice to get two sheets, and a code of its own sets a row apart.
    differ = len({entry.row.text for entry in kept}) > len(counts)
    own_codes = any(len({*column.cells}) == len(kept) for column in codes)
    together = len([*groupby(entry.name for entry in kept)]) == len(counts)
    as_records = together or len({*counts.values()}) < 3
    by_name = many and differ and not own_codes and entries.account.by_version(as_records, True)
    entries.account.guessed |= by_name
    if many and not by_name:
        entries.account.note("some names repeat, and each row gets a sheet", "choose with {--rows}")
    firsts: dict[tuple[str, ...], Entry] = {}
    again = {}
    for entry in kept:
        if any(ids := [entry.row[column.at] for column in columns]) or by_name:
            again[entry] = firsts.setdefault((key(entry.name), *ids), entry)
    for entry, first in again.items():
        if entry is not first:
            reason = "it is the pupil of row {row} again"
            entries.account.leave_out([entry.row], reason, row=first.row.number)
    entries.keep([entry for entry in kept if again.get(entry, entry) is entry])


def _identifies(column: Column, entries: list[Entry], repeated: int) -> bool:
    """Whether each of its codes goes with one name.

    Short numbers could be marks, unless they agree for each of several `repeated` names.
    """
    pairs = {(entry.row[column.at], entry.name) for entry in entries}
    codes = {code for code, _ in pairs}
    agreed = repeated > 1 and len(pairs) == len({name for _, name in pairs})
    return len(codes) == len(pairs) > 1 and min(map(len, codes)) >= (2 if agreed else 4)
