"""What the user said of a class list."""

from dataclasses import dataclass

from mazeprint.versions import FILE_VERSION


@dataclass(frozen=True)
class RosterChoices:
    """Each is the option of its name."""

    encoding: str | None = None
    sheet: str | None = None
    rows: tuple[range, ...] = ()
    name_column: tuple[str, ...] = ()
    side_by_side: bool = False
    level_column: str | None = None
    version: int = FILE_VERSION
