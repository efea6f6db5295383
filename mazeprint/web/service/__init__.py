"""All that the page asks of Python. It knows nothing of HTTP, of processes or of the disk."""

from collections.abc import Callable, Mapping
from typing import Any

from mazeprint.errors import MazeprintError
from mazeprint.readers.tables.table import ColumnDoubt
from mazeprint.results import Progress
from mazeprint.web.service import (
    book_files,
    controls,
    downloads,
    inputs,
    preview,
    series,
    thumbnails,
)
from mazeprint.web.service.question import Question, Reply
from mazeprint.web.service.wording import problem_of

_ANSWERERS: dict[str, Callable[[Question], Reply]] = {
    "controls": controls.controls,
    "font": thumbnails.font,
    "thumbnail": thumbnails.thumbnail,
    "pictures": thumbnails.pictures,
    "plan": preview.plan,
    "page": preview.page,
    "pupils": inputs.pupils,
    "outline": inputs.outline,
    "download": downloads.download,
    "extract": downloads.extract,
    "listing": downloads.listing,
    "check": downloads.check,
    "codes": series.codes,
    "open": book_files.opened,
    "save": book_files.saved,
}


def ask(
    name: str,
    arguments: Mapping[str, Any],
    files: Mapping[str, bytes],
    progress: Progress | None = None,
) -> Reply:
    """`files` are the only ones there are. If the input is at fault, the reply has a "problem"."""
    try:
        if name not in _ANSWERERS:
            raise MazeprintError("this page is from another version of mazeprint", "reload it")
        return _ANSWERERS[name](Question(arguments, files, progress))
    except MazeprintError as error:
        table = error.rows if isinstance(error, ColumnDoubt) else None
        return Reply({"problem": problem_of(error.message) | {"table": table}})
