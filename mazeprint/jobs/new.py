"""The new command: a template as the user's own book file, with a fresh seed; or a topic."""

import os
from pathlib import Path

from mazeprint.errors import InputError
from mazeprint.messages import Flag, Message
from mazeprint.readers.options.book_file import template_named
from mazeprint.readers.options.request import fresh_seed
from mazeprint.readers.options.values import Origin, output_file
from mazeprint.readers.topics.topic import shipped_topic
from mazeprint.results import Result
from mazeprint.versions import FILE_VERSION
from mazeprint.writers.files import STDOUT, Outputs


def new_file(name: str, file: str | Path | None) -> Result:
    if topic := shipped_topic(name):
        path = _written(topic.stem, file, topic.read_text("utf-8"))
        return Result(
            files=(path,),
            notes=(
                Message("Edit it, then run: mazeprint book {topic}", topic=Flag("topic", path)),
            ),
        )
    template, seed = template_named(name), fresh_seed()
    version = f"version = {FILE_VERSION}\n"
    seeded = f"{version}seed = {seed}  # keep this, and the same mazes come out every time\n"
    text = template.file.read_text("utf-8").replace(version, seeded, 1)
    path = _written(template.name, file, text)
    note = Message(
        "Edit it, then run: mazeprint {command} {path}", command=template.command, path=path
    )
    return Result(files=(path,), seed=seed, notes=(note,))


def _written(name: str, file: str | Path | None, text: str) -> Path:
    path = output_file(f"{name}.toml" if file is None else file, Origin())
    if path != STDOUT and os.path.lexists(path):
        raise InputError(
            "{path} already exists, and is left as it is", "give another name", path=path
        )
    with Outputs() as outputs:
        outputs.write(path, text)
    return path
