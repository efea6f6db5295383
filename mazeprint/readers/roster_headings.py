"""What the headings of a class list mean."""

import re
import unicodedata

_WHOSE = r"(?:students?|pupils?|childs?|learners?|legal)?"
_HEADINGS = {
    "first": f"{_WHOSE}(?:first|given|fore|christian|f)(?:names?)?|vorname|rufname|prenoms?"
    "|voornaam|imie|名",
    "last": f"{_WHOSE}(?:last|family|sur|l)(?:names?)?|nachname|familienname|nomdefamille"
    "|apellidos?|cognome|sobrenome|achternaam|nazwisko|фамилия|姓",
    "name": f"{_WHOSE}(?:full)?names?(?:ofstudent|ofpupil|ofchild|lastfirst)?|students?|pupils?"
    "|child|children|learners?|lastfirst|lastnamefirstname|noms?|nomcomplet|nomprenom|eleves?"
    "|nombres?|nombrecompleto|nombreyapellidos?|alumn[oa]s?|estudiantes?|nome|naam|namen"
    "|schuler(?:in|name)?|имя|фио|ученик|姓名|学生姓名|学生|名字|氏名|名前|이름|الاسم|שם|नाम",
    "level": "(?:maze)?level|lvl|difficulty|nivel|niveau|stufe|schwierigkeit|livello"
    "|уровень|难度|级别",
}


def key(heading: str) -> str:
    """A heading without its case, accents, spaces or punctuation."""
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", heading[:80].casefold()))
    return "".join(
        c for c in unicodedata.normalize("NFC", plain) if unicodedata.category(c)[0] in "LMN"
    )


def meaning(heading: str) -> str:
    """first, last, name, level, or nothing."""
    text = key(re.sub(r"\(.*\)", "", heading[:80]))
    return next((kind for kind, words in _HEADINGS.items() if re.fullmatch(words, text)), "")
