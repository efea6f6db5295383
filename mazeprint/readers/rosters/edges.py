"""Rows at either end of a list that no word gives away, but that are unlike its pupils.

Each way in which a row differs is a mark against it. Three leave it out, and fewer get a question
or a note.
"""

import re
from collections import Counter
from itertools import pairwise, takewhile
from statistics import fmean

from mazeprint.errors import InputError, quoted
from mazeprint.messages import Clause, Give
from mazeprint.readers.files.evidence import share, weight_of
from mazeprint.readers.rosters import names
from mazeprint.readers.rosters.entries import Entries, Entry
from mazeprint.readers.rosters.vocabulary import WORDS
from mazeprint.readers.tables.table import Column, form_of
from mazeprint.readers.tables.vocabulary import has_letters, key

_ENOUGH_MARKS = 3
_MOST_AT_AN_END = 40
_MOST_COMPARED = 50
_ENOUGH_ALIKE = 5
_ENOUGH_IN_ORDER = 7  # one list in 5,040 is in order by chance


def drop_unlike(entries: Entries) -> None:
    count = len(entries.kept)
    entries.drop(_end(entries, entries.kept[::-1], below=True), "it is below the list")
    if entries.table.headed:
        entries.drop(_end(entries, entries.kept, below=False), "it is about the whole class")
    else:
        entries.drop(_above_list(entries), "it is above the list")
    entries.account.guessed |= len(entries.kept) < count
    # A row with nothing but a name, where the others have much more, may head a part.
    lone = [entry for entry in entries.kept if entry.row.lone]
    if 3 * len(lone) <= sum(len(e.row.filled) > len(entries.names) + 1 for e in entries.kept):
        for entry in [*filter(_is_stranger, lone)][:5]:
            _note(entries, entry)


def _is_stranger(entry: Entry) -> bool:
    is_named = names.starts_with_given_name(entry.name) and not WORDS.kind_of(entry.name, "figures")
    return not entry.marked and not is_named


def _end(entries: Entries, inward: list[Entry], below: bool) -> list[Entry]:
    """The totals, footer or other table with which `inward` begins, if there is any."""
    strangers = [*takewhile(_is_stranger, inward[:-2][:_MOST_AT_AN_END])]
    for count in range(len(strangers), 0, -1):
        nearest, pupils = inward[count - 1], inward[count : count + _MOST_COMPARED]
        columns = entries.table.only([entry.row for entry in pupils]).columns[:_MOST_COMPARED]
        marks = (
            _marks(entry, pupils, columns, entries.names, below) for entry in inward[:count][::-1]
        )
        first, *others = [*takewhile(bool, marks)] or [0]
        if len(others) < count - 1 or not first:
            continue
        before = entries.all[: entries.all.index(nearest)][-1:]
        follows = any(entry not in entries.kept for entry in before)
        apart = below and nearest.row.apart and not any(entry.row.apart for entry in pupils[:-1])
        if apart and count == 1 and first == _ENOUGH_MARKS - 1 and not follows:
            raise _doubt(nearest, entries.kept[:-1], entries.kept)
        if (first + sum(others) + 1 if apart or follows else first) >= _ENOUGH_MARKS:
            return inward[:count]
        if count == 1 and (first > 1 or apart):
            _note(entries, nearest)
    return []


def _marks(
    entry: Entry, pupils: list[Entry], columns: list[Column], named: list[int], below: bool
) -> float:
    """The ways in which it differs from every one of the `pupils`."""
    row, texts = entry.row, [pupil.name for pupil in pupils]
    full = [c for c in columns if len(c.cells) == len(pupils) and c.at not in named]
    forms = [(form_of(row[c.at]), {*map(form_of, c.cells)}) for c in full if len(row[c.at]) > 1]
    half_named = not all(row[at] for at in named) and all(p.row[at] for p in pupils for at in named)
    figures = [found for c in columns if (found := _figures(row[c.at], c)) is not None]
    agreed = Counter(figure for each in figures for figure in each)
    statistic = WORDS.kind_of(entry.name, "figures")
    is_statistic = bool(figures) and agreed[statistic] == len(figures)
    is_full_marks = agreed["most"] == len(figures) > 0
    totals = agreed["sum"] + agreed["fraction"]
    return weight_of(
        (1, half_named or (all(map(names.is_whole, texts)) and not names.is_whole(entry.name))),
        (1, all(pupil.marked for pupil in pupils)),
        (1, any(not row[column.at] for column in full)),
        (1, any(form not in usual for form, usual in forms)),
        (2, names.is_phrase(entry.name) and not any(map(names.is_phrase, texts))),
        (2, "=" in row.text and not any("=" in pupil.row.text for pupil in pupils)),  # a key
        (2 if statistic in ("max", "min") else 3, is_statistic and below),
        (1 + totals, 2 * totals > len(figures)),
        (1, half_named and not below and is_full_marks),
    )


def _figures(cell: str, column: Column) -> set[str] | None:
    """What the number in `cell` is to those in `column`. None unless both are of numbers."""
    found = [
        re.fullmatch(r"(-?\d{1,12})(?:[.,](\d{1,9})\d*)? ?%?", c) for c in (cell, *column.cells)
    ]
    numbers = [float(f"{each[1]}.{each[2] or 0}") for each in found[1:] if each]
    if not (own := found[0]) or 2 * len(numbers) <= len(column.cells):
        return None
    value = float(f"{own[1]}.{own[2] or 0}")
    mean = abs(value - fmean(numbers)) <= 0.51 * 10 ** -len(own[2] or "")
    facts = {
        "sum": abs(value - sum(numbers)) < 0.01
        and value > max(numbers)
        and column.meaning not in ("id", "number"),
        "mean": mean,
        "fraction": mean and own[2] and not any(each[2] for each in found[1:] if each),
        "count": value == len(numbers),
        "max": value == max(numbers),
        "min": value == min(numbers),
        "most": value >= max(numbers),
    }
    return {fact for fact, holds in facts.items() if holds}


def _above_list(entries: Entries) -> list[Entry]:
    """With no headings, a teacher's name or a class's may stand above the pupils."""
    kept = entries.kept
    turned = ["," in entry.row[entries.names[0]] for entry in kept]
    styles = [
        [entry.marked for entry in kept],
        [bool(entry.row[max(entries.names)]) or not names.is_whole(entry.name) for entry in kept],
        turned if sum(turned) > 2 and all(turned[2:]) else [],
    ]
    for alike in styles:
        if 2 * sum(alike) > max(2, len(kept) - 2) and 0 < alike.index(True) <= min(5, sum(alike)):
            return kept[: alike.index(True)]
    for count in (1, 2) if kept[2:] else ():
        start, last, end = (entries.all.index(kept[at]) for at in (0, count - 1, count))
        texts = [entry.row.text for entry in entries.all[:end]]
        if kept[2 * count :] and any(map(_closes_head, texts[last + 1 :])):
            in_group = any(WORDS.has(text, "group") for text in texts[:start])
            named = count > 1 and names.given_share([entry.name for entry in kept[:2]]) == 1
            return [] if in_group or named else kept[:count]
    return _set_apart(entries) if kept[2:] and not kept[0].marked else []


def _closes_head(text: str) -> bool:
    """A line such as Room 12, or a rule. Boys and Group 2 may stand anywhere in a list."""
    is_title = WORDS.is_title(text) or ":" in text
    return not has_letters(text) or (is_title and not WORDS.has(text, "group"))


def _set_apart(entries: Entries) -> list[Entry]:
    kept = entries.kept
    gaps = [at for at, entry in enumerate(kept) if at and entry.row.apart]
    apart = len(gaps) == 1 and gaps[0] <= 2 and len(kept) > 2 * gaps[0]
    count = gaps[0] if apart else 1
    top, rest = ([entry.name for entry in part] for part in (kept[:count], kept[count:]))
    unnamed, wholes = not any(map(names.has_given_name, top)), share(names.is_whole, rest)
    first, *more = top[0].split()
    # A second name may be part of a first name, or tell two namesakes apart.
    surnamed = more and len(more[-1]) > 2 and not names.given_share(more) and first not in rest
    longer = all(map(names.is_whole, top)) and wholes < 0.1 and (apart or surnamed)
    shorter = not any(map(names.is_whole, top)) and wholes > 0.9 and unnamed
    loud = top[0].isupper() and len(top[0]) > 4 and not any(map(str.isupper, rest))
    # A teacher has no level or mark, and letters or codes show nothing of how pupils are named.
    plain = len(rest) >= _ENOUGH_ALIKE and kept[0].row.lone and share(names.is_wordy, rest) > 0.5
    phrase = unnamed and names.is_phrase(top[0]) and not any(map(names.is_phrase, rest))
    out_of_order = plain and _is_out_of_order(top[0], rest)
    marks = weight_of(
        (1, apart),
        (1, apart and unnamed and (loud or share(names.has_given_name, rest) > 0.5)),
        (2 if apart or plain else 1, longer or shorter),
        (3, (phrase or (shorter and WORDS.meaning(top[0]))) and (apart or rest[2:])),
    )
    if marks >= _ENOUGH_MARKS:
        return kept[:count]
    if marks == _ENOUGH_MARKS - 1 or out_of_order:
        raise _doubt(kept[0], kept[count:], kept)
    if (marks and (apart or longer)) or (unnamed and loud) or WORDS.meaning(top[0]):
        _note(entries, kept[0])
    return []


def _is_out_of_order(top: str, rest: list[str]) -> bool:
    """Whether the rest are in the order of the alphabet, by first or last word, and it is not."""
    fits = []
    for word in (0, -1):
        first, *keys = (key(name.split()[word]) for name in (top, *rest))
        if len(set(keys)) >= _ENOUGH_IN_ORDER and all(a <= b for a, b in pairwise(keys)):
            fits.append(first <= keys[0])
    return bool(fits) and not any(fits)


def _note(entries: Entries, entry: Entry) -> None:
    entries.account.note(
        "row {row}, {text}, stands out, but is taken as a pupil",
        "if it is none, choose the pupils with {--rows}",
        row=entry.row.number,
        text=quoted(entry.row.text),
    )


def _doubt(entry: Entry, without: list[Entry], within: list[Entry]) -> InputError:
    out, kept = (Give("rows", f"{e[0].row.number}-{e[-1].row.number}") for e in (without, within))
    return InputError(
        "row {row}, {text}, is unlike the others",
        Clause("{give} to leave it out", give=out),
        Clause("{give} if it is a pupil", give=kept),
        option="rows",
        row=entry.row.number,
        text=quoted(entry.row.text),
    )
