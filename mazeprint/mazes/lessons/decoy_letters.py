"""The wrong letters of a spelling maze. Printed codes depend on every list here."""

import unicodedata
from collections.abc import Callable

# No vowels, so that decoys alone spell nothing; nor letters that make a slur without one.
_ALPHABETIC = {
    "LATIN": "bdghlmnprstvw",
    "CYRILLIC": "бвгдзклмнрстфш",
    "GREEK": "βγδζθλμνπρτφ",
    "HEBREW": "בגדהלמסרשת",
    "ARABIC": "بتجدرسعفلمن",
}
_SYLLABIC = {
    "DEVANAGARI": "कखगजटथनपबमरवसह",
    "THAI": "กงจชซทนบพมรลวส",
    "HIRAGANA": "さすせそてとぬねのふへもよら",
    "KATAKANA": "サスセソテトヌネノフヘモヨラ",
    "HANGUL": "가나다라마바사아차카타파하",
    "CJK": "山水木火土田月石中上下手米竹",
}
_NEIGHBOURS = 12


def usual_decoys(letter: str, word: list[str]) -> list[str]:
    """As release 1 chose them. For some words they stray into digits or another script."""
    pool = [other for other in word if other.isalnum()]
    for script in _ALPHABETIC.values():
        if abs(ord(letter.lower()[0]) - ord(script[0])) < 0x40:
            pool = _cased(script, letter)
    if letter.isdigit():
        pool = list("23456789")
    elif letter < "\u0370" or "\u1e00" <= letter < "\u1f00":
        pool = _cased(_ALPHABETIC["LATIN"], letter)
    return _unlike(pool, letter) or list("2345")


def usual_decoys_stray(word: list[str]) -> bool:
    scripts = set(map(_script, word)) - {""}
    return bool(scripts) and any(
        decoy not in word and _script(decoy) not in scripts
        for letter in word
        if not letter.isdigit()
        for decoy in usual_decoys(letter, word)
    )


def decoys_in_script(letter: str, word: list[str]) -> list[str]:
    """Decoys in the letter's own script. A hyphen or an apostrophe takes the first letter's."""
    like = next(filter(_script, (letter, *word)), "")
    if letter.isdigit() or not like:
        return usual_decoys(letter, word)
    script = _script(like)
    if script in _ALPHABETIC:
        return _unlike(_cased(_ALPHABETIC[script], letter), letter)
    # A vowel sign stays, or the right way would be the only one with any.
    signs = like[1:] if like == letter else ""
    bases = _SYLLABIC.get(script) or _neighbours(like[0])
    return _unlike([base + signs for base in bases], letter) or usual_decoys(letter, word)


def _script(letter: str) -> str:
    is_letter = unicodedata.category(letter[0]) in ("Lu", "Ll", "Lo")
    return unicodedata.name(letter[0], "").partition(" ")[0] if is_letter else ""


def _neighbours(letter: str) -> list[str]:
    """By Unicode 3.2, which no later Python will change."""
    kind, point = unicodedata.category(letter), ord(letter)
    near = (chr(point + sign * step) for step in range(1, 40) for sign in (1, -1))
    alike = (c for c in near if unicodedata.ucd_3_2_0.category(c) in (kind, "Lo"))
    return [other for other in alike if _script(other) == _script(letter)][:_NEIGHBOURS]


def _cased(pool: str, letter: str) -> list[str]:
    cased: Callable[[str], str] = str.upper if letter.isupper() else str.lower
    return [cased(other) for other in pool]


def _unlike(pool: list[str], letter: str) -> list[str]:
    return [other for other in pool if other.lower() != letter.lower()]
