"""Writes docs/options.md from the table of options. Run it with `make docs`."""

from itertools import groupby
from pathlib import Path

from mazeprint.messages import flag_of
from mazeprint.pages.words import WORDS
from mazeprint.readers.options.settings import OPTIONS

INTRODUCTION = """# Options

Each flag is also a key in a book file and a keyword in Python: `--per-page` is `per_page`. A
switch is `true` or `false` there, and is turned off by its `--no-` flag. An option marked + may
be repeated or be a list; grids, algorithms, ends, shapes, masks, words to spell, sums and tables
then take turns. An option marked § may stand in a `[[section]]`. `-o` is short for `--output`,
and `check` and `roster` also take `--format json`.
"""


def reference():
    lines = [INTRODUCTION]
    for group, options in groupby(OPTIONS.items(), lambda item: item[1].group):
        lines += [f"## {group}\n", "| Option | Commands | Meaning |", "|---|---|---|"]
        for name, option in options:
            flag = f"{flag_of(name)} {option.metavar}".strip() if option.commands else name
            marks = " +" * (option.takes == "many") + " §" * option.in_section
            commands = ", ".join(option.commands) or "book files"
            lines.append(f"| `{flag}`{marks} | {commands} | {option.help} |")
        lines.append("")
    lines += ["## Fixed words\n", "| Key of `[words]` | In English |", "|---|---|"]
    lines += [f"| `{key}` | {texts[0]} |" for key, texts in WORDS.items()]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    Path(__file__).with_name("options.md").write_text(reference(), "utf-8")
