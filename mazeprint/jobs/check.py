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
    """`cover` is one that is held in memory. Otherwise the settings name it."""
    settings = request.settings
    if settings.cover and not cover:  # found where `book` would have written it
        usual = sibling(file.path, "-cover")
        given = settings.cover if isinstance(settings.cover, Path) else usual
        cover = input_file(default_path(given, usual.name), Origin())
    if settings.spine and not cover:
        raise InputError("--spine is for checking a cover. Give that too, with --cover FILE.pdf.")
    return inspect(file, printer_of(settings), settings.stock, progress, cover, settings.spine)
