"""Seeded mazes as puzzle books, worksheets and answer keys.

The names here are the whole public API. Everything in the subpackages may change.
"""

from mazeprint.api import (
    batch,
    book,
    check,
    maze,
    new,
    pictures,
    roster,
    solve,
    templates,
    worksheet,
)
from mazeprint.errors import InputError, MazeprintError
from mazeprint.results import Finding, Pictures, Report, Result, Roster

__version__ = "2.0.0"

__all__ = [
    "Finding", "InputError", "MazeprintError", "Pictures", "Report", "Result", "Roster",
    "batch", "book", "check", "maze", "new", "pictures", "roster",
    "solve", "templates", "worksheet",
]  # fmt: skip
