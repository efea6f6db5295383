"""What the words of a class list mean. The words themselves are in words.toml."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache

from mazeprint.readers.files.markers import unmarked
from mazeprint.readers.rosters.names import has_given_name, is_wordy
from mazeprint.readers.tables.vocabulary import (
    EAST_ASIAN,
    Merit,
    Vocabulary,
    has_letters,
    key,
    tokens,
    word_lists,
)

NAME_KINDS = ("first", "last", "name", "nickname")


class _RosterWords(Vocabulary):
    def meaning(self, heading: str) -> str:
        """A key of [headings], perhaps after "preferred "; adult, for another's column; or none."""
        return _meaning(heading[:80])

    def merit(self, cells: Sequence[str]) -> Merit | None:
        known = [cell for cell in cells if self.meaning(cell)]
        sure = [cell for cell in known if is_surely_heading(cell)]
        leads = any(map(is_name_heading, known))
        if sum(map(is_group, cells)) > 1 and not any(map(has_given_name, cells)):
            return Merit(False, 1, False)
        if not known or sum(not has_letters(cell) for cell in cells[:2]) > leads:
            return None
        if not cells[1:]:
            plain = unmarked(known) == known and not self.is_word(cells[0], "oftener_names")
            return Merit(True, 1, bool(sure)) if leads and (plain or sure) else None
        # "Students:,24" and "Class,3B" are facts about the class.
        counts = len(cells) == 2 and cells[1].isdigit() and self.is_word(cells[0], "pupil")
        is_fact = cells[0].endswith(":") or counts or self.meaning(cells[0]) == "year"
        is_pupil = has_given_name(cells[0]) and not self.meaning(cells[0])
        if (known == cells[:1] and is_fact) or (is_pupil and not sure[1:]):
            return None
        if sure:
            return Merit(leads, len(known), leads or bool(known[1:]))
        # Headings that somebody might be called count only beside other such words.
        rest = [
            c for c in cells if c not in known and not self.is_word(c, "adult", "group", "title")
        ]
        plain = not rest or (len(known) > 1 and all(map(is_wordy, rest)))
        return Merit(True, len(known), False) if leads and plain else None

    def is_entry(self, text: str) -> bool:
        if re.search(r"\d|['’]s\b", text):
            return False
        last_first = re.fullmatch(r"[^,]+, [^,]+", text) and not self.is_all(text, "title", "group")
        return bool(last_first) or (has_given_name(text) and len(tokens(text)) < 3)


WORDS = _RosterWords(__file__)


@cache
def _heading_words() -> frozenset[str]:
    others = (word_lists(WORDS.file, "words")[kind] for kind in ("pupil", "filler", "preferred"))
    return frozenset().union(*others, *word_lists(WORDS.file, "headings").values())


@lru_cache(50_000)
def _meaning(heading: str) -> str:
    if not has_letters(key(heading)):
        return ""
    if found := _composed(key(heading)):
        return found
    words = tokens(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading))
    others = [word for word in words if not WORDS.is_word(word, "adult") and not word.isdigit()]
    whose = any(WORDS.is_sure(word, "adult") or word == "parent" for word in words)
    if whose and _composed("".join(others)):
        return "adult"
    return _composed(key(re.sub(r"\(.*\)|\[.*\]", "", heading)))


def _composed(text: str) -> str:
    """The meaning of a heading such as "pupil's legal first name", if it has only known words."""
    ways: dict[int, list[str]] = {0: []}
    for end in range(1, len(text) + 1):
        known = [
            [*way, text[at:end]] for at, way in ways.items() if text[at:end] in _heading_words()
        ]
        if known:
            ways[end] = min(known, key=len)
    parts = ways.get(len(text))
    # A short filler stands only between other words: "Lage" is not "L" and "age".
    if not parts or any(len(p) < 4 and WORDS.is_word(p, "filler") for p in (parts[0], parts[-1])):
        return ""
    kinds = [kind for part in parts if (kind := WORDS.kind_of(part, "headings"))]
    whose = any(WORDS.is_word(part, "pupil") for part in parts)
    if any(WORDS.is_word(part, "preferred") for part in parts):
        named = [kind for kind in kinds if kind != "nickname"]
        if named:
            return f"preferred {named[0]}" if named in (["first"], ["last"], ["name"]) else ""
    if (whose and not kinds) or (len(kinds) == 2 and {*kinds} <= {*NAME_KINDS}):
        return "name"
    if whose and kinds == ["number"]:
        return "id"
    return kinds[0] if len(kinds) == 1 else ""


def is_name_heading(cell: str) -> bool:
    return WORDS.meaning(cell).removeprefix("preferred ") in NAME_KINDS


def is_surely_heading(cell: str) -> bool:
    """Ho is oftener a pupil, for as a heading it is written Họ."""
    if not WORDS.meaning(cell) or WORDS.is_word(cell, "also_names"):
        return False
    words = cell.split()
    oftener = any(word.isascii() and WORDS.is_word(word, "oftener_names") for word in words)
    return not (oftener and all(WORDS.is_word(word, "also_names") for word in words))


def is_no_pupil(text: str) -> bool:
    """A title, a count such as 24 pupils, or headings such as Name - Level."""
    headings = re.split(r" [-–—] ", text)
    if is_surely_heading(headings[0]) and is_name_heading(headings[0]) and "," not in text:
        return all(map(WORDS.meaning, headings))
    return WORDS.is_title(text) or (text[:1].isdigit() and WORDS.has(text, "pupil"))


def is_total(text: str) -> bool:
    """All its words are such as in Class average, or it is a phrase such as Top score."""
    if WORDS.is_word(text, "summary"):
        return not (WORDS.is_word(text, "also_names") and " " in text)  # but not Mark S.
    if not WORDS.has(text, "summary") and "class" not in tokens(text):
        return False
    words = [word for word in tokens(text) if not WORDS.kind_of(word, "figures")]
    telling = WORDS.has_sure(text, "summary") or (words == ["class"] and " " in text)
    phrase = text[:1].isupper() and text[1:].islower() and not has_given_name(text)
    plain = WORDS.is_all(" ".join(words), "summary", "title", "group", "pupil")
    return telling and (phrase or plain)


def is_about_class(text: str) -> bool:
    return is_total(text) or WORDS.is_title(text) or WORDS.is_sure(text, "one_adult")


def is_group(text: str) -> bool:
    """A heading over some of the class, such as Boys, Red table, 3B or Pupil 1."""
    numbered = text[-1:].isdigit() and WORDS.has(text, "pupil")
    named = WORDS.has(text, "group", "title") and WORDS.is_title(text)
    return numbered or named or bool(re.fullmatch(r"\d{1,2} ?[A-Za-z]", text))


def heads_others(title: str) -> bool:
    """Whether what follows it is not the class: Staff, Parent helpers, Withdrawn."""
    if len(tokens(title)) > 3 or "." in title.lstrip("0123456789. ") or re.search(r":\s*\S", title):
        return False
    if title.endswith(":"):
        adults = WORDS.has(title, "adult") and not is_adult(title)
    else:
        adults = WORDS.has_sure(title, "adult") and WORDS.is_all(title, "adult", "title")
    return WORDS.has(title, "gone") or (adults and not WORDS.has(title, "pupil"))


def is_adult(name: str) -> bool:
    """By a form of address before the name, or a role after it."""
    first, _, rest = name.partition(" ")
    addressed = rest and WORDS.is_word(first, "address") and not first.endswith(",")
    if addressed or WORDS.is_sure(name, "one_adult") or re.match(r"(Mr|Mrs|Ms|Dr)\.\w", name):
        return True
    role = re.search(r"(?:\(|\s[-–—]\s)([^()]+)\)?$", name[:200])
    return WORDS.has(name if EAST_ASIAN.match(name) else role[1] if role else "", "adult")
