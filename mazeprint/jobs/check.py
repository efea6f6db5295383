"""The check command: whether a printer would object to a PDF."""

from pathlib import Path

from mazeprint.errors import InputError
from mazeprint.preflight import inspect
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.request import Request
from mazeprint.readers.options.values import Origin, input_file
from mazeprint.results import Progress, Report
from mazeprint.sets.setup import printer_of
from mazeprint.writers.names import default_path, sibling


def check_pdf(
    file: Source, request: Request, progress: Progress | None, cover: Source | None = None
) -> Report:
    """A file that is in memory comes with its `cover`. For one on disk, settings name it."""
    settings, on_disk = request.settings, file.held is None
    if on_disk and settings.cover:  # found where `book` would have written it
        usual = sibling(file.path, "-cover")
        given = settings.cover if isinstance(settings.cover, Path) else usual
        cover = input_file(default_path(given, usual.name), Origin())
    if on_disk and settings.spine and not cover:
        raise InputError(
            "{--spine} is for checking a cover",
            "give that too, with {--cover FILE.pdf}",
            option="spine",
        )
    return inspect(file, printer_of(settings), settings.stock, progress, cover, settings.spine)
