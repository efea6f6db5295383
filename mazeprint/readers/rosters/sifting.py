"""Which rows of a list are not pupils, and why. Each test weighs a row against the others."""

import re
from collections import Counter

from mazeprint.errors import InputError, quoted
from mazeprint.messages import Give
from mazeprint.readers.files.evidence import share
from mazeprint.readers.rosters import edges, records
from mazeprint.readers.rosters.entries import Entries, Entry
from mazeprint.readers.rosters.names import has_given_name, is_sentence, without_digits
from mazeprint.readers.rosters.vocabulary import (
    WORDS,
    heads_others,
    is_adult,
    is_no_pupil,
    is_total,
)
from mazeprint.readers.tables.vocabulary import has_letters, key


def sift(entries: Entries, chosen: bool) -> None:
    """If the user has `chosen` the rows, only those with no name are left out."""
    if not chosen:
        _drop_sections(entries)
    entries.drop([e for e in entries.kept if not re.search(r"[^\W_]", e.name)], "it names no pupil")
    if not chosen:  # the surest tests come first
        records.drop_by_role_or_status(entries)
        totals = [entry for entry in entries.kept if _is_total(entry, entries.names)]
        entries.drop_some(totals, "it is about the whole class")
        records.drop_repeats(entries)
        _drop_titles(entries)
        _drop_strays(entries)
        edges.drop_unlike(entries)


def _drop_sections(entries: Entries) -> None:
    """Those under a title such as Staff, down to the next gap or title."""
    sections: dict[Entry, list[Entry]] = {}
    title = None
    for entry in entries.kept if entries.kept[2:] else ():
        alone, text = entry.row.lone, entry.row.text
        if alone and not entry.marked and heads_others(text):
            sections[title := entry] = []
        elif title:
            under = sections[title]
            parted = entry.row.apart or WORDS.is_word(title.row.text, "one_adult")
            titled = alone and is_no_pupil(text) and (under or not WORDS.meaning(text))
            if titled or (under and (parted or (entry.marked and not under[-1].marked))):
                title = None
            else:
                under.append(entry)
    for title, under in sections.items():
        if len(under) == len(entries.all) - 1:
            raise InputError(
                "every name is under {title}",
                Give("rows", f"{under[0].row.number}-{under[-1].row.number}"),
                option="rows",
                title=quoted(title.row.text),
            )
        entries.account.leave_out([title.row], "it is a title")
        rows = [entry.row for entry in under]
        entries.account.leave_out(rows, "it is under {title}", title=quoted(title.row.text))
    out = {entry for title, under in sections.items() for entry in (title, *under)}
    entries.keep([entry for entry in entries.kept if entry not in out])


def _is_total(entry: Entry, columns: list[int]) -> bool:
    name, first = entry.name, entry.row.filled[0]
    if name.isdigit() or (columns[1:] and all(entry.row[column] for column in columns)):
        name = "" if has_letters(entry.row[max(columns)]) else first
    return is_total(name)


def _drop_titles(entries: Entries) -> None:
    """What most lines share is how this list names its pupils: Table 1, or Mrs Quill."""

    def is_fact(entry: Entry) -> bool:
        first = entry.row.filled[0]
        in_two = len(entry.row.filled) == 2 and not entries.table.headed
        label = WORDS.is_sure(first, "title", "address", "one_adult") and not has_given_name(first)
        return bool(re.search("[:：]", entry.name)) or first.endswith(":") or (in_two and label)

    def is_heading(entry: Entry) -> bool:
        text = entry.row.text if entry.row.text.startswith("# ") else entry.name
        lone = entry.row.lone or bool(re.search(r"\d", entry.name))
        return lone and not entry.marked and (is_no_pupil(text) or is_sentence(text))

    def is_grown(entry: Entry) -> bool:
        beside = any(entry.row.cells[: min(entries.names)])
        return is_adult(entry.name) or (beside and WORDS.is_word(entry.row.filled[0], "one_adult"))

    entries.drop_some(filter(is_fact, entries.kept), "it is a fact about the class")
    titles = [*filter(is_heading, entries.kept)]
    stems = Counter(without_digits(entry.name) for entry in titles)
    if 2 * max(stems.values(), default=0) <= len(entries.kept):
        entries.drop_some(titles, "it is a title or a remark")
    if 2 * len(adults := [*filter(is_grown, entries.kept)]) <= len(entries.kept):
        entries.drop(adults, "it names an adult")
    # A line with no number heads a part, if the numbers begin again under it.
    column, *_ = [column.at for column in entries.table.headed_as("number")] or entries.names
    numbers = ["".join(re.findall(r"^\d+", entry.row[column])) for entry in entries.kept]
    starts = [e for at, e in enumerate(entries.kept) if numbers[at : at + 3] == ["", "1", "2"]]
    if entries.table.headed or starts[1:]:
        entries.drop([entry for entry in starts if not has_given_name(entry.name)], "it is a title")


def _drop_strays(entries: Entries) -> None:
    """Dates, rules, remarks and codes such as 3B, among names that have capitals and no digits."""
    texts = [entry.name for entry in entries.kept]
    stems = Counter(key(without_digits(text)) for text in texts)
    lettered, figured = share(has_letters, texts), share(lambda t: re.search(r"\d", t), texts)
    capitals = share(lambda text: text[0].isupper(), texts)
    vacant, remarks = [], []
    for at, entry in enumerate(entries.kept):
        name = entry.name
        if has_given_name(name):
            continue
        small = name.islower() and name.count(" ") > 1 and capitals > 0.7
        odd = figured <= 0.5 and not entry.marked and stems[key(without_digits(name))] == 1
        dated = odd and re.search(r"\d{4}|\d\D+\d|^\d|\d\w" if at else r"\d", name)
        if re.fullmatch(r"\([a-z ]+\)|TB[ACD]", name) or (
            lettered >= 0.5 and not has_letters(name)
        ):
            vacant.append(entry)
        elif entry.row.lone and (small or dated):
            remarks.append(entry)
    entries.drop(vacant, "it names no pupil")
    entries.drop(remarks, "it is a title or a remark")
