"""The command's argument: a book file, or a template or class list given without its flag."""

import re
from dataclasses import replace

from mazeprint.errors import InputError, did_you_mean, located
from mazeprint.limits import BINARY_FILE_BYTES
from mazeprint.messages import Hint, Message
from mazeprint.readers.files.signatures import BOOK_FILE, expect, format_of
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.book_file import shipped_templates
from mazeprint.readers.options.values import Origin, input_file, refused
from mazeprint.saved_work import ENDING, SavedWork, is_saved_work, unpacked

_PICTURES = (".png", ".jpg", ".jpeg", ".svg", ".gif", ".webp", ".bmp")
_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".docx", ".rtf", ".odt", ".xml")
_SETTING = re.compile(rb"""^[\W\x80-\xff]*[\w"'. -]+=|^\s*\[\[?\w+\]""", re.MULTILINE)


def read_argument(
    command: str, raw: object, flags: dict[str, object], origin: Origin
) -> tuple[Source | None, dict[str, object]]:
    """The book file, or else the option that was meant."""
    try:
        file = raw if isinstance(raw, Source) else input_file(raw, replace(origin, named=[]))
    except InputError as error:
        return None, {"template": _template(str(raw), flags, origin, error)}
    # Standard input can be read only once. The user's own book file is where names begin.
    file = Source(file.path, file.read(BINARY_FILE_BYTES), file.name if file is raw else "")
    if _is_saved_work(file) or _is_book_file(file):
        return file, {}
    if file.ending in _PICTURES:
        remedy = "for its outline, give {--mask}"
        raise InputError("{file} is a picture, not a book file", remedy, file=file)
    if command == "worksheet" and "roster" not in flags:
        origin.notes.append(
            Message("Took {file} as the class list, as {--roster} would", file=file)
        )
        return None, {"roster": file}
    if file.ending not in _TABLES:
        with located(str(file)):
            expect(file.read(), BOOK_FILE)
    raise InputError(
        "{file} is not a book file, whose lines are key = value",
        "give a class list to mazeprint worksheet with {--roster}, "
        "and a list of words with {--spell}",
        file=file,
    )


def _is_saved_work(file: Source) -> bool:
    return file.ending == ENDING or is_saved_work(file.read(BINARY_FILE_BYTES))


def saved_work_in(file: Source) -> SavedWork | None:
    with located(str(file)):
        return unpacked(file.read(BINARY_FILE_BYTES)) if _is_saved_work(file) else None


def _is_book_file(file: Source) -> bool:
    data = file.read()
    if file.ending == ".toml":
        return True
    if file.ending in (*_PICTURES, *_TABLES) or format_of(data):
        return False
    text = data[:100_000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    lines = [line for line in text.splitlines() if line.strip() and line.strip()[:1] != b"#"]
    return not lines or any(_SETTING.match(line[:200]) for line in lines)


def _template(text: str, flags: dict[str, object], origin: Origin, error: InputError) -> str:
    names = [template.name for template in shipped_templates()]
    name = re.sub(r"[\s_]+", "-", text.strip().lower())
    if name not in names or "template" in flags:
        if text.isdigit():
            hint = Hint("for that many mazes, give {--count} {count}", count=text[:9])
            raise InputError(error.message, hint)
        if "template" not in flags and (hint := did_you_mean(name.removesuffix(".toml"), names)):
            raise InputError(error.message, Hint("there is also {--template}"), hint)
        raise error
    try:
        own = input_file(f"{text}.toml", Origin(origin.folder, held=origin.held))
    except InputError:
        return name
    remedy = "give {own}, or {--template} {name}"
    raise refused(text, "{raw} could be your file or the template", remedy, own=own, name=name)
