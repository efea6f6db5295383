"""A table of settings as a book file."""

import json
import re
from collections.abc import Mapping
from typing import Any


def book_file_bytes(command: str, table: Mapping[str, Any]) -> bytes:
    rest = dict(table)
    sections = rest.pop("section", [])
    first = {"version": rest.pop("version", 1)}
    blocks = [_lines(first | rest), *("[[section]]\n" + _lines(each) for each in sections)]
    text = f"# Make it with: mazeprint {command} FILE.toml\n" + "\n".join(blocks)
    return text.encode(errors="replace")


def _lines(table: Mapping[str, Any]) -> str:
    return "".join(f"{_key(name)} = {_toml(value)}\n" for name, value in table.items())


def _key(name: str) -> str:
    return name if re.fullmatch(r"[\w-]+", name, re.ASCII) else _toml(name)


def _toml(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_toml, value))}]"
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{_key(k)} = {_toml(v)}' for k, v in value.items())} }}"
    if isinstance(value, str) and re.fullmatch("0|[1-9][0-9]{0,14}", value):
        return value
    text = json.dumps(value, ensure_ascii=False).replace("\x7f", r"\u007f")
    # In triple quotes, a new line is not taken for a slip in a Windows path.
    return f'""{text}""' if isinstance(value, str) and "\n" in value else text
