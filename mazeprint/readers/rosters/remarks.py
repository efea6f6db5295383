"""What is typed after a name, such as its level."""

import re
from collections import Counter
from collections.abc import Container

from mazeprint.errors import quoted
from mazeprint.readers.files.delimited import unquoted
from mazeprint.readers.files.evidence import share
from mazeprint.readers.files.markers import unmarked
from mazeprint.readers.rosters import names
from mazeprint.readers.rosters.account import Account
from mazeprint.readers.rosters.choices import RosterChoices
from mazeprint.readers.rosters.levels import level_or_none
from mazeprint.readers.rosters.vocabulary import WORDS, is_adult, is_no_pupil
from mazeprint.readers.tables.table import Row
from mazeprint.readers.tables.vocabulary import key

_LONGEST_NAME_LINE = 200
# A code in brackets, a date, or an ID or telephone number and whatever follows it.
_CODE = re.compile(
    r" ?[(\[（][^()\[\]]*\d[^()\[\]]*[)\]）]$| \d{1,4}[./-]\d\d?[./-]\d{2,4}$"
    r"| [#+(]?[A-Z]?\d[\d ()-]{3}\d.*"
)
_ADDRESS = re.compile(r" ?[<(]?(?<![\w.+-])[\w.+-]+@[\w-]+\.[\w.-]+[>)]?$")
_AGE = re.compile(r"1?\d(½|\.5| 1/2)?")
_ASIDE = re.compile(r" ?[(\[]([^()\[\]]+)[)\]]$|(?<=\w) ?[*†✓✔]+$")
_AFTER_NAME = re.compile(r"(.*?\S)(?: ?[,:=：，\t] ?| [-–—] | ?[(\[（])([^,()\[\]]+)[)\]）]?")


def with_remarks(rows: list[Row], choices: RosterChoices, account: Account) -> list[Row]:
    """What was typed after a name, such as its level, gets a cell of its own."""
    lines = [row.text for row in rows]
    bare = dict(zip(lines, unmarked(lines), strict=True))
    plain = [line for line in lines if not is_no_pupil(bare[line]) and not is_adult(bare[line])]
    two = choices.side_by_side or choices.name_column or _are_pairs([bare[p] for p in plain])
    if two and any("," in line for line in plain):
        return [Row(r.number, [c.strip() for c in r.text.split(",")], r.apart) for r in rows]
    split = {line: pair for line in plain if (pair := _name_and_remark(line, bare[line]))}
    split |= _levels_after_a_space(plain, split)
    remarks = [remark for _, remark in split.values() if not level_or_none(remark)]
    aged = any(WORDS.has(remark, "age") and re.search(r"\d", remark) for remark in remarks)
    if 2 * len(remarks) > len(split) or aged:
        split = {line: (name, "") for line, (name, _) in split.items()}
        _note_remark(remarks[0], account)
    elif ages := [remark for remark in remarks if _AGE.fullmatch(remark)]:
        account.note("a number after a name, {number}, is no maze level", number=quoted(ages[0]))
    account.bracketed = all(line.endswith((")", "）")) for line in split) and bool(split)
    return [Row(r.number, [*split[r.text]], r.apart) if r.text in split else r for r in rows]


def _levels_after_a_space(lines: list[str], parted: Container[str]) -> dict[str, tuple[str, str]]:
    """The name and level of each line such as "Ada 3", unless it is `parted` already."""
    pairs = {line: _name_and_figure(line) for line in lines if line not in parted}
    found = {line: pair for line, pair in pairs.items() if pair}
    # "Ada 1" and "Ada 2" are namesakes, and "Ada Hard" has a surname.
    numbered = any(level.isdigit() for _, level in found.values())
    namesakes = numbered and len({key(name) for name, _ in found.values()}) < len(found)
    if 2 * len(found) > len(lines) > 1 and not namesakes:
        return found
    return {line: (a, b) for line, (a, b) in found.items() if b.islower() and not a.islower()}


def without_address(name: str) -> str:
    return unquoted(_ADDRESS.sub("", name[-400:]).rstrip(" ,-–")) if "@" in name else name


def without_asides(texts: list[str], account: Account) -> list[str]:
    """Without an address, a code or date that most have, a star, or small words in brackets.

    A nickname has a capital, and stays. So does whatever tells two namesakes apart.
    """
    texts = [*map(without_address, texts)]
    short = [name for name in texts if len(name) <= _LONGEST_NAME_LINE]
    coded = share(_CODE.search, short) > 0.5 and len(short) > 1
    usual = share(_ASIDE.search, short) > 0.5
    cut = {}
    for name in short:
        aside = _ASIDE.search(name)
        words = (aside[1] or "a") if aside else ""
        small = words[:1].islower() and (usual or not name.islower())
        is_remark = small or WORDS.is_word(words, "tag")
        if found := (coded and _CODE.search(name)) or (is_remark and aside):
            cut[name] = name[: found.start()]
    cut = {name: bare for name, bare in cut.items() if names.is_wordy(bare) and not is_adult(name)}
    alike = Counter(cut.get(name, name) for name in set(texts))
    if cut := {n: bare for n, bare in cut.items() if alike[bare] == 1 and not is_no_pupil(bare)}:
        name, bare = next(iter(cut.items()))
        _note_remark(name[len(bare) :].strip(), account)
    return [cut.get(name, name) for name in texts]


def _note_remark(remark: str, account: Account) -> None:
    account.guessed = True
    account.note("took what follows a name, such as {remark}, as a remark", remark=quoted(remark))


def _are_pairs(lines: list[str]) -> bool:
    """Whether what stands before the comma is a first name, so that it is not "Last, First"."""
    pairs = [[part.strip() for part in line.split(",")] for line in lines if line.count(",") == 1]
    pairs = [p for p in pairs if is_capital_name(p[1]) and not names.SUFFIX.fullmatch(p[1])]
    left, right = ([pair[side] for pair in pairs] for side in (0, 1))
    if 2 * len(pairs) <= len(lines):
        return False
    wholes = len(lines) == 1 and all(map(names.is_whole, pairs[0]))
    lone = wholes and names.given_share(right[0].split()) < 1
    return lone or share(names.is_surely_given_name, left) >= 0.5 or share(_is_no_name, right) == 1


def _is_no_name(text: str) -> bool:
    return WORDS.is_sure(text, "not_names", "pupil")


def _name_and_remark(line: str, bare: str) -> tuple[str, str] | None:
    if len(line) > _LONGEST_NAME_LINE or not (found := _AFTER_NAME.fullmatch(bare)):
        return None
    name, remark = found[1], found[2].strip()
    bracketed, pair = bare[-1] in ")]）", (line[: len(line) - len(bare)] + name, remark)
    if ":" in bare and not names.starts_with_given_name(name) and not level_or_none(remark):
        return None
    if WORDS.has(name, "summary", "pupil", "group") and not names.starts_with_given_name(name):
        return None
    if level_or_none(remark):
        return None if bracketed and remark.isdigit() else pair
    small = remark.islower() and not name.islower() and not names.SUFFIX.fullmatch(remark)
    if "," in bare and is_capital_name(_CODE.sub("", remark)) and _CODE.search(remark):
        return None  # Last, First and an ID
    if bracketed or (remark.isalpha() and len(remark) == 1):
        return None
    figures = bool(re.search(r"[\d@#]", remark))
    parted = "," not in bare and (":" in bare or names.starts_with_given_name(name))
    return pair if small or figures or parted or _is_no_name(remark) else None


def _name_and_figure(line: str) -> tuple[str, str] | None:
    found = re.fullmatch(
        r"(.+?)(?: [-–—])? \(?((?:[Ll]evel |L)?\w+(?:\.5| 1/2)?)\)?", line[:_LONGEST_NAME_LINE]
    )
    figure = found and (level_or_none(found[2]) or _AGE.fullmatch(found[2]))
    return (found[1], found[2]) if found and figure else None


def is_capital_name(text: str) -> bool:
    return names.is_wordy(text) and not text.islower() and level_or_none(text) is None
