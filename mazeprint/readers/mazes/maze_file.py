"""A maze file of any of the kinds that `solve` reads."""

import re
from collections.abc import Sequence

from mazeprint.errors import InputError, located
from mazeprint.messages import Hint, InFile, Message
from mazeprint.readers.files.signatures import MAZE_FILE, expect
from mazeprint.readers.files.source import Source
from mazeprint.readers.files.text import decode
from mazeprint.readers.mazes.blocks import read_blocks
from mazeprint.readers.mazes.fields import with_whole_numbers, without_separators
from mazeprint.readers.mazes.from_json import read_json
from mazeprint.readers.mazes.imported import Imported, Place
from mazeprint.readers.mazes.labels import without_labels
from mazeprint.readers.mazes.posts import has_lines, read_posts
from mazeprint.readers.mazes.underscores import has_underscores, read_underscores

_PLAIN = {0xA0: " ", 0x3000: " "} | {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
# A terminal's colours, and what only changes the look of the emoji before it.
_UNSEEN = re.compile("\x1b\\[[0-9;]*m|[\ufe0e\ufe0f\u200b\U0001f3fb-\U0001f3ff]|\u200d.")
_MATRIX = re.compile(r"""\s*(\[\s*[\["']|\{\s*\{|\{\s*(\d|'.'))""")


def read_maze(file: Source, encoding: str | None, ends: Sequence[Place] = ()) -> Imported:
    """`ends` are the places that the user gave, which show what is floor."""
    data = file.read()
    with located(str(file)):
        expect(data, MAZE_FILE)
        # Of the old code pages only the DOS ones have a full block, and prose is passed over.
        text = decode(data, encoding or "cp437")
        if (text.lstrip().startswith("{") or file.ending == ".json") and not _MATRIX.match(text):
            return read_json(text)
        notes: list[Message] = []
        try:
            maze = _from_text(_UNSEEN.sub("", text).translate(_PLAIN), ends, notes)
        except InputError as error:
            if text == decode(data, encoding or "latin-1"):
                raise
            raise InputError(
                error.message, Hint("it is not Unicode, so it may need {--encoding}")
            ) from None
    maze.notes = [note.within(InFile(str(file))) for note in notes]
    return maze


def _from_text(text: str, ends: Sequence[Place], notes: list[Message]) -> Imported:
    text = with_whole_numbers(text)
    if "[][]" in text:
        text = text.replace("[]", "██")
    raw, separator = without_separators(text.split("\n")) or (text.split("\n"), "")
    raw = [line.expandtabs() for line in raw]
    lines, labels = without_labels([line.rstrip() for line in raw])
    if has_lines(lines):
        return (read_underscores if has_underscores(lines) else read_posts)(lines, labels, notes)
    for at in range(1, len(lines) - 1):  # spaces right across the maze are an open row
        around = len(lines[at - 1]), len(lines[at + 1])
        if not raw[at].strip() and min(around) and len(raw[at]) >= max(around):
            lines[at] = raw[at]
    return read_blocks(lines, separator, labels, ends, notes)
