"""Telling which old code page a file is in, by which one yields words that could be real.

General detectors need pages of prose, and guess wrong on a handful of names.
"""

import re
import unicodedata
from itertools import pairwise

from mazeprint.errors import InputError, quoted
from mazeprint.messages import Clause, Give, listed
from mazeprint.readers.files.evidence import weight_of

# The commonest first: where two read a file alike, the first is named.
_CODE_PAGES = (
    "cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp1258",
    "mac_roman", "cp850", "gbk", "cp932", "cp949", "big5",
)  # fmt: skip
_DOUBT = {"mac_roman": 0.5, "cp850": 0.5, "cp1257": 0.3, "cp1258": 0.3}
_LATIN_ALPHABETS = (
    "áéíóúñü", "àâçéèêëîïôùûüÿœ", "äöüßé", "áàâãçéêíóôõú", "àèéìòù", "åæøé", "åäöéšž",
    "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ",
    "âçğıöşü", "ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž",
    "áàâăđéèêíóôơúùưãõìòýảạấầẩẫậắằẳẵặẻẽẹếềểễệỉĩịỏọốồổỗộớờởỡợủũụứừửữựỳỷỹỵ",
)  # fmt: skip
_VOWELS = "aeiouyæøœı"
_SYMBOLS = "‘’“”„–—…«»×·°©®€£¡¿•ºª\u00a0\u3000、。，・：；（）！？"
_SYMBOL_IN_WORD = re.compile(r"\w[‘“”„–—…«»×·°©®€£¡¿•ºª]\w")
_WORDS = re.compile(r"[^\x00-\x40\x5b-\x60\x7b-\x7f]+")
_HANGUL = re.compile(rb"[\xb0-\xc8][\xa1-\xfe]")
_SAMPLE = 20_000


def code_page_of(data: bytes) -> str:
    sample = b"\n".join(line for line in data.splitlines() if not line.isascii())
    if len(sample) > _SAMPLE:
        sample = re.sub(rb"[^\x00-\x2f]{0,200}$", b"", sample[:_SAMPLE])
    readings: dict[tuple[str, ...], tuple[float, str]] = {}
    for name in _CODE_PAGES:
        try:
            text = unicodedata.normalize("NFC", sample.decode(name))
        except UnicodeDecodeError:
            continue
        words = tuple(word for word in dict.fromkeys(_WORDS.findall(text)) if not word.isascii())
        if words not in readings:
            readings[words] = _oddness(words, name) + _DOUBT.get(name, 0), name
    least = min(oddness for oddness, _ in readings.values())
    best = [(name, words) for words, (oddness, name) in readings.items() if oddness == least]
    if len(best) == 1 and least < 3 + 0.5 * len(best[0][1]):
        return best[0][0]
    if len(best) == 1:
        best = [(name, words) for words, (_, name) in sorted(readings.items(), key=lambda r: r[1])]
    shared = set.intersection(*(set(words) for _, words in best[:4]))
    shown = (
        Clause(
            "{name} ({word})",
            name=name,
            word=quoted(min(words, key=shared.__contains__, default="")),
        )
        for name, words in best[:4]
    )
    raise InputError(
        "the file is not Unicode, and its encoding could be {encodings}",
        Give("encoding", best[0][0]),
        "save the file as UTF-8",
        option="encoding",
        encodings=listed(shown),
    )


def _oddness(words: tuple[str, ...], name: str) -> float:
    oddness = 0.0
    accents = []
    for whole in words:
        oddness += len(_SYMBOL_IN_WORD.findall(whole))
        oddness += whole[0] in "£©®" and whole[1:2].isalpha()
        for word in re.split(f"[{_SYMBOLS}]", whole):
            if word.isascii():
                continue
            scripts = {_script(character) for character in word}
            if len(scripts) > 1 or "" in scripts:
                oddness += 3
            elif scripts == {"LATIN"}:
                accents.append({c for c in word.replace("İ", "ı").lower() if not c.isascii()})
                oddness += _latin_oddness(word, accents[-1])
            else:
                oddness += _other_oddness(word, scripts.pop(), name)
    # Korean's codes are half of Chinese's, and ten Chinese characters seldom keep to that half.
    if name in ("gbk", "big5") and len(letters := {*filter(str.isalpha, "".join(words))}) > 9:
        oddness += all(_HANGUL.fullmatch(letter.encode(name, "replace")) for letter in letters)
    # A file that needs fewer languages to explain it is the likelier reading.
    while accents:
        alphabet = max(map(set, _LATIN_ALPHABETS), key=lambda a: sum(w <= a for w in accents))
        left = [word for word in accents if not word <= alphabet]
        if len(left) == len(accents):
            return oddness + 1.5 * len(left)
        accents, oddness = left, oddness + (0.2 if left else 0)
    return round(oddness, 2)


def _script(character: str) -> str:
    if unicodedata.category(character) not in ("Lu", "Ll", "Lo", "Lm", "Mn"):
        return ""
    name = unicodedata.name(character, "?").split()[0]
    return "CJK" if name.startswith(("HIRAGANA", "KATAKANA", "IDEOGRAPHIC")) else name


def _mixed_case(word: str) -> bool:
    return any(
        a.islower() and b.isupper() and not (a + b).isascii() for a, b in pairwise(word)
    ) or (word[:2].isupper() and word[2:].islower())


def _latin_oddness(word: str, accents: set[str]) -> float:
    oddness = 2.0 if _mixed_case(word) else 0.0
    if len(word) > 1 and sum(not c.isascii() for c in word) > 0.7 * len(word):
        oddness += 2
    lower = word.replace("İ", "i").lower()
    vowel = [False, *(unicodedata.normalize("NFD", c)[0] in _VOWELS for c in lower), False]
    for at, letter in enumerate(lower, 1):
        if letter in accents:
            before, after = lower[at - 2 : at - 1], lower[at : at + 1]
            consonant, beside = not vowel[at], vowel[at - 1] or vowel[at + 1]
            clash = before in list("aeo") or (letter in "æø" and before == "i")
            oddness += weight_of(
                (0.6, consonant and not beside),
                (1, letter in "ńśź" and vowel[at + 1]),
                (1, letter == "ñ" and not (vowel[at + 1] or at == 1)),
                (1, letter in "ŕĺ" and beside),
                (0.6, letter in "èìòùæøåêà" and clash),
                (0.6, letter in "èìòùæøåêà" and vowel[at + 1]),
                (1, letter == "ğ" and not before),
                (0.6, letter == "õ" and not after),
                (0.4, letter in "űăůęąň" and not (after and before)),
            )
    return oddness


def _other_oddness(word: str, script: str, name: str) -> float:
    if script in ("CYRILLIC", "GREEK"):
        vowels = "аеёиоуыэюяіїєαεηιουω"
        bare = unicodedata.normalize("NFD", word.lower())
        oddness = weight_of((2, _mixed_case(word)), (0.3, not word.istitle()))
        oddness += len(word) > 2 and not set(bare) & set(vowels)
        if script == "GREEK":  # one stress mark to a word, and the final sigma last
            return oddness + (bare.count("\u0301") != (not word.isupper())) + ("ς" in word[:-1])
        return oddness + (word[0].lower() in "ъыь")
    if script == "HEBREW":
        pointed = any(unicodedata.combining(c) for c in word)
        return 0.1 + bool(set(word[:-1]) & set("ךםןףץ")) + (word[-1] in "כמנצ") + pointed
    if script == "ARABIC":
        return 0.1 + bool(set(word[:-1]) & set("ةى")) + any(unicodedata.combining(c) for c in word)
    # Everyday characters stand together in the first part of each East Asian code page.
    low, high = {"gbk": (0xB0, 0xD7), "cp949": (0xB0, 0xC8), "big5": (0xA4, 0xC6)}.get(
        name, (0x82, 0x98)
    )
    codes = [character.encode(name, "replace") for character in word]
    least_trail = 0xA1 if name in ("gbk", "cp949") else 0x40
    rare = sum(not (low <= code[0] <= high and code[-1] >= least_trail) for code in codes)
    return 0.2 + 0.7 * rare + (len(word) == 1)
