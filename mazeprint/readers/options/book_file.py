"""A book file or template as a table of raw values."""

import re
import tomllib
from pathlib import Path
from typing import Any, NamedTuple

from mazeprint.errors import InputError, located, quoted, unknown
from mazeprint.readers.files.nesting import loaded
from mazeprint.readers.files.source import Source
from mazeprint.readers.files.text import decode
from mazeprint.versions import FILE_VERSION

_VERSIONS = {str(version): version for version in range(1, FILE_VERSION + 1)}

_BACKSLASH = "a backslash in double quotes starts an escape. Use / in paths, or 'single quotes'"
_PACKAGE = Path(__file__).parents[2]
# Inside the package in a wheel, and beside it in a checkout.
_TEMPLATES = next(
    at / "templates" for at in (_PACKAGE, _PACKAGE.parent) if (at / "templates").is_dir()
)


class Template(NamedTuple):
    name: str
    command: str
    about: str
    file: Path


def shipped_templates() -> list[Template]:
    """A template's first line says what it is, and its second how to use it."""
    found = []
    for file in sorted(_TEMPLATES.glob("*.toml")):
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


def read_book_file(file: Source, encoding: str | None) -> tuple[dict[str, Any], int]:
    """Its values and its version. A file that states none is version 1 for ever."""
    data = file.read()
    with located(str(file)):
        text = decode(data, encoding)
        try:
            table = loaded(tomllib.loads, text, tomllib.TOMLDecodeError)
        except tomllib.TOMLDecodeError as error:
            raise InputError(_explained(error, text)) from None
        version = table.pop("version", 1)
        if str(version) not in _VERSIONS:
            raise InputError(
                f"this mazeprint reads versions up to {FILE_VERSION}, not {quoted(version)}. "
                f"Upgrade mazeprint, or write version = {FILE_VERSION}."
            )
        _refuse_swallowed_backslashes(text)
    return table, _VERSIONS[str(version)]


def _explained(error: tomllib.TOMLDecodeError, text: str) -> str:
    lines = text.split("\n")
    where = re.search(r"\(at line (\d+)", str(error))
    number = int(where[1]) if where else len(text.rstrip().split("\n"))
    line, cause = lines[number - 1], str(error).split(" (at ")[0].rstrip(".")
    if re.search("[“”„‘’«»]", line):
        cause = 'it has curly quotes. Use straight ones ("), and a plain text editor'
    elif "\\" in line:
        cause = _BACKSLASH
    elif "\u00a0" in line:
        cause = "it has a no-break space. Type an ordinary space"
    elif re.search(r"=\s*(True|False|TRUE|FALSE|yes|no)\b", line):
        cause = "a switch is true or false, in small letters"
    elif "overwrite" in cause or "twice" in cause:
        cause = "this is set twice. Remove one; each section begins with [[section]]"
    else:
        cause += '. Write each setting as key = "value", with text in double quotes'
    return f"line {number}, {quoted(line.strip())}: {cause}."


def _refuse_swallowed_backslashes(text: str) -> None:
    """ "art\\tree.png" is valid TOML, but holds a tab that nobody meant."""
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) < 1000 and re.match(r'[^#"\']*"[^"\\]*\\[btnfr][^"]*\.\w{2,4}"', line):
            raise InputError(f"line {number}, {quoted(line.strip())}: {_BACKSLASH}.")
