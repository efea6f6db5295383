"""What the public functions return."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from mazeprint.messages import Fragment

Progress = Callable[[int, int], None]
"""Called with the number of things done, and the number in all."""


@dataclass(frozen=True, kw_only=True)
class Result:
    files: tuple[Path, ...]
    """The main output first. For a batch, or pages as SVG, that is their folder."""
    seed: int | None = None
    codes: tuple[str, ...] = ()
    pages: int | None = None
    steps: int | None = None
    """From `solve`: the moves on the shortest route."""
    notes: tuple[str, ...] = ()
    """What the command would print as warnings and advice."""


class Worded(str):
    """The text of a report. Its `fragment` lets another face put it into its own words."""

    def __init__(self, fragment: Fragment) -> None:
        self.fragment = fragment


@dataclass(frozen=True, kw_only=True)
class Finding:
    rule: str
    pages: tuple[int, ...]
    """From 1. Empty if it concerns the whole file."""
    measured: str
    required: str


@dataclass(frozen=True, kw_only=True)
class Report:
    printer: str
    pages: int
    findings: tuple[Finding, ...]
    unchecked: tuple[str, ...]
    """What is beyond this check. None of it has passed."""
    advice: tuple[Finding, ...] = ()
    """What the printer mends by itself, or only recommends. The file passes even so."""
    cover: bool = False
    """Whether a cover was checked too. Its rules begin with "cover-"."""

    @property
    def ok(self) -> bool:
        return not self.findings


class Pupil(NamedTuple):
    name: str
    level: int | None


class LeftOut(NamedTuple):
    row: int
    """From 1, as a spreadsheet or an editor counts."""
    text: str
    reason: str


@dataclass(frozen=True, kw_only=True)
class Roster:
    pupils: tuple[Pupil, ...]
    left_out: tuple[LeftOut, ...] = ()
    name_columns: tuple[str, ...] = ()
    """Each by its number and heading, as 2 ('Surname'). Empty for a plain list."""
    level_column: str | None = None
    sheet: str | None = None
    notes: tuple[str, ...] = ()
    """What was judged from the file, and the option that overrules it."""


@dataclass(frozen=True, kw_only=True)
class Pictures:
    pictures: dict[str, str]
    """Each name, as it follows picture:, with its emoji."""
    topics: tuple[str, ...]
    files: tuple[Path, ...] = ()
