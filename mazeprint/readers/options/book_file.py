"""A book file or template as a table of raw values."""

import re
import tomllib
from pathlib import Path
from typing import Any, NamedTuple

from mazeprint import limits
from mazeprint.errors import InputError, located, quoted, unknown
from mazeprint.messages import Clause, InFile, Message
from mazeprint.readers.files.nesting import loaded
from mazeprint.readers.files.signatures import BOOK_FILE, Wanted, expect
from mazeprint.readers.files.source import Source
from mazeprint.readers.files.text import decode
from mazeprint.versions import FILE_VERSION

_VERSIONS = {str(version): version for version in range(1, FILE_VERSION + 1)}

_BACKSLASH = Message(
    "a backslash in double quotes starts an escape", "use / in paths", "'single quotes'"
)
# "art\tree.png" is valid TOML, but holds a tab that nobody meant.
_ESCAPE_IN_PATH = re.compile(r'''[^#"']*+"[^"\\]*+\\[btnfr][^"]*\.\w{2,4}"''')
# tomllib takes the square of a dotted key's length to read it.
_DEEP_KEY = re.compile(
    rf"""(^|[{{,])[\s\[]*+(([\w-]++|"[^"]*+"|'[^']*+')\s*+\.\s*+){{{limits.NESTING}}}"""
)


class Template(NamedTuple):
    name: str
    command: str
    about: str
    file: Path


def shipped(folder: str) -> list[Path]:
    """Its TOML files. The folder is inside the package in a wheel, and beside it in a checkout."""
    inside, beside = (Path(__file__).parents[up] / folder for up in (2, 3))
    return sorted((inside if inside.is_dir() else beside).glob("*.toml"))


def shipped_templates() -> list[Template]:
    """A template's first line says what it is, and its second how to use it."""
    found = []
    for file in shipped("templates"):
        about, usage = file.read_text("utf-8").splitlines()[:2]
        command = "worksheet" if "mazeprint worksheet" in usage else "book"
        found.append(Template(file.stem, command, about.removeprefix("# "), file))
    return sorted(found, key=lambda template: template.command)


def template_named(name: str) -> Template:
    templates = {template.name: template for template in shipped_templates()}
    key = re.sub(r"[\s_]+", "-", name.strip().lower()).removesuffix(".toml")
    if key not in templates:
        raise unknown("template", name, templates)
    return templates[key]


def read_book_file(
    file: Source,
    encoding: str | None,
    notes: list[Message] | None = None,
    wanted: Wanted = BOOK_FILE,
) -> tuple[dict[str, Any], int]:
    """Its values and its version. A file that states none is version 1 for ever."""
    data = file.read()
    with located(str(file)):
        expect(data, wanted)
        if len(data) > limits.BOOK_FILE_BYTES:
            raise InputError(
                "this is over the limit of {most} MB for {wanted}",
                "shorten it, and keep long lists and texts in files of their own",
                most=limits.BOOK_FILE_BYTES // 10**6,
                wanted=wanted.name,
            )
        said: list[Message] = []
        table = _table_in(decode(data, encoding, said))
        if notes is not None:  # the code page was a guess
            notes += [note.within(InFile(str(file))) for note in said]
        if not table:
            raise InputError("this is empty, or holds only comments", wanted.remedy)
        version = table.pop("version", 1)
        if str(version) not in _VERSIONS:
            raise InputError(
                "this mazeprint reads versions up to {latest}, not {version}",
                "upgrade mazeprint",
                "write version = {latest}",
                latest=FILE_VERSION,
                version=quoted(version),
            )
    return table, _VERSIONS[str(version)]


def _table_in(text: str) -> dict[str, Any]:
    lines = text.split("\n")
    if any(_DEEP_KEY.search(line) for line in lines if line.count(".") > limits.NESTING):
        raise InputError("this nests over {most} deep", "simplify it", most=limits.NESTING)
    try:
        table = loaded(tomllib.loads, text, tomllib.TOMLDecodeError)
    except tomllib.TOMLDecodeError as error:
        where = re.search(r"\(at line (\d+)", str(error))
        number = int(where[1]) if where else len(text.rstrip().split("\n"))
        fault = _fault_in(lines[number - 1], str(error).split(" (at ")[0].rstrip("."))
        raise _on_line(number, lines, fault) from None
    for number, line in enumerate(lines, 1):
        if len(line) < 1000 and _ESCAPE_IN_PATH.match(line):
            raise _on_line(number, lines, _BACKSLASH)
    return table


def _on_line(number: int, lines: list[str], fault: Message) -> InputError:
    line = quoted(lines[number - 1].strip())
    return InputError(fault.within(Clause("line {number}, {line}", number=number, line=line)))


def _fault_in(line: str, complaint: str) -> Message:
    """`complaint` is tomllib's."""
    if re.search("[“”„‘’«»]", line):
        return Message("it has curly quotes", 'use straight ones ("), and a plain text editor')
    if "\\" in line:
        return _BACKSLASH
    if "\u00a0" in line:
        return Message("it has a no-break space", "type an ordinary space")
    if re.search(r"=\s*(True|False|TRUE|FALSE|yes|no)\b", line):
        return Message("a switch is true or false, in small letters")
    if "overwrite" in complaint or "twice" in complaint:
        return Message("this is set twice", "remove one; each section begins with [[section]]")
    return Message(
        "{complaint}",
        'write each setting as key = "value", with text in double quotes',
        complaint=complaint[:200],
    )
