"""Option values that have parts: patches, word lists and tables."""

import re
from collections.abc import Mapping
from dataclasses import fields
from pathlib import Path

from mazeprint import limits
from mazeprint.errors import InputError, did_you_mean, located, unknown
from mazeprint.mazes.algorithms import ALGORITHMS
from mazeprint.mazes.recipe import Patch
from mazeprint.messages import Clause, Hint
from mazeprint.pages.answers import PER_PAGE
from mazeprint.pages.printers import RULES, Printer
from mazeprint.pages.words import LANGUAGES, WORDS
from mazeprint.readers.files.source import Source
from mazeprint.readers.options import values
from mazeprint.readers.options.values import Origin

_LANGUAGE_NAMES = {
    "en": "english eng",
    "es": "spanish español espanol castellano spa",
    "fr": "french français francais fra",
    "de": "german deutsch deu ger",
    "ru": "russian русский rus",
    "zh": "chinese mandarin 中文 汉语 zho cn",
}

algorithm = values.choice("algorithm", ALGORITHMS)


def patch_and(extra: str, raw: object) -> tuple[Patch, object]:
    table = raw if isinstance(raw, Mapping) else {"at": raw}
    for key in table:
        if key not in ("at", extra):
            raise unknown("key", str(key), ("at", extra))
    return Patch(*values.rectangle(table.get("at", ""))), table.get(extra)


def region(raw: object, origin: Origin) -> Patch:
    patch, own = patch_and("algorithm", raw)
    return patch if own is None else patch._replace(algorithm=algorithm(own, origin))


def _checked(found: list[str], kind: str, origin: Origin) -> tuple[str, ...]:
    texts = tuple(filter(None, (values.line(text, origin) for text in found)))
    if not 1 <= len(texts) <= limits.LIST_ITEMS:
        cause = "this gives {n} words" if kind == "word" else "this gives {n} lines"
        remedy = "give 1 to {most:,}, one to a line"
        raise InputError(cause, remedy, n=len(texts), most=limits.LIST_ITEMS)
    return texts


def _listed_in(file: Source, origin: Origin, kind: str) -> list[str]:
    from mazeprint.readers.lists.line_list import read_lines
    from mazeprint.readers.lists.table import ListChoices
    from mazeprint.readers.lists.word_list import read_words

    read = read_words if kind == "word" else read_lines
    choices = ListChoices(origin.encoding, origin.word_sheet, origin.word_column, origin.version)
    return origin.read(file, lambda data, notes: read(data, choices, notes))


def word_list(raw: object, origin: Origin) -> tuple[str, ...]:
    """Words and files of words, with commas between."""
    words = []
    for item in raw if isinstance(raw, list | tuple) else [raw]:
        pieces = [item]
        if isinstance(item, str) and not values.is_file(item, origin):
            pieces = re.split(r"[\n,;\t、，]", item, maxsplit=limits.LIST_ROWS)
        for piece in pieces:
            if file := values.named_file(piece, origin):
                words += _listed_in(file, origin, "word")
            else:
                words.append(values.line(piece, origin).strip('"'))
    return _checked(words, "word", origin)


def lines(raw: object, origin: Origin) -> tuple[str, ...]:
    """Text, a list of texts, or a file with one to a line or a row. Commas are kept."""
    found = []
    for item in raw if isinstance(raw, list | tuple) else [raw]:
        if file := values.named_file(item, origin):
            found += _listed_in(file, origin, "line")
        else:
            found += values.verbatim(item, origin).splitlines()
    return _checked(found, "line", origin)


def language(raw: object, origin: Origin) -> str:
    """A code, a locale such as es-MX, or the language's name."""
    word = re.split(r"[-_ .]", values.line(raw, origin).lower())[0]
    code = next((code for code, names in _LANGUAGE_NAMES.items() if word in names.split()), word)
    if code not in LANGUAGES:
        error = unknown("language", str(raw), LANGUAGES)
        raise InputError(error.message, Hint("for another, give your own {--words}"))
    return code


def answers_per_page(raw: object, origin: Origin) -> int:
    return int(values.choice("number to a page", map(str, PER_PAGE))(raw, origin))


def _is_switch(raw: object) -> bool:
    return isinstance(raw, bool | str) and str(raw).lower() in ("true", "false", "yes", "no")


def prose_or_switch(raw: object, origin: Origin) -> str | bool:
    return values.switch(raw, origin) if _is_switch(raw) else values.prose(raw, origin)


def cover(raw: object, origin: Origin) -> Path | bool:
    if _is_switch(raw):
        return values.switch(raw, origin)
    path = values.output_name(raw, origin)
    if path.suffix.lower() in (".png", ".jpg", ".jpeg", ".svg"):
        remedy = "end the name in .pdf; a book takes your own art with {--cover-picture}"
        raise values.refused(path.name, "a cover is a PDF, not {raw}", remedy)
    return path


def _table(raw: object, known: Mapping[str, object] | tuple[str, ...]) -> dict[str, object]:
    """A book file's table, or flags of the form KEY=VALUE."""
    if isinstance(raw, Mapping):
        pairs = list(raw.items())
    else:
        items = [str(item) for item in raw] if isinstance(raw, list | tuple) else [str(raw)]
        if odd := [item for item in items if "=" not in item]:
            raise values.refused(odd[0], "{raw} sets nothing", "write KEY=VALUE")
        pairs = [item.partition("=")[::2] for item in items]
    table = {str(key).strip().lower().replace("-", "_"): value for key, value in pairs}
    for key in table:
        if key not in known:
            raise unknown("key", key, known)
    return table


def words(raw: object, origin: Origin) -> dict[str, str]:
    table = {key: values.line(text, origin) for key, text in _table(raw, WORDS).items()}
    for key, text in table.items():
        blanks = re.findall(r"\{\w+\}", WORDS[key][0])
        for typed in re.findall(r"\{\w+\}", text):
            if typed not in blanks and (hint := did_you_mean(typed, blanks)):
                raise InputError("{key} has no blank {typed} to fill", hint, key=key, typed=typed)
    return table


def rules(raw: object, origin: Origin) -> dict[str, float]:
    counts = {field.name for field in fields(Printer) if "int" in str(field.type)}
    figures: dict[str, float] = {}
    for key, value in _table(raw, RULES).items():
        with located(Clause("{key}", key=key)):
            figure = values.figure(value)
            if figure > (10_000 if key in counts or key == "min_dpi" else 24):
                raise values.refused(value, "{raw} is too large", "lengths here are in inches")
            figures[key] = int(figure) if key in counts else figure
    return figures
