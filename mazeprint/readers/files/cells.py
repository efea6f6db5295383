"""What a file holds once its format is taken off."""

from dataclasses import dataclass, field

from mazeprint import limits
from mazeprint.errors import InputError

Rows = list[list[str]]
Block = str | list[str]
"""A paragraph, or the cells of a table's row."""


@dataclass
class Contents:
    """One sheet of a workbook, or the whole of any other file."""

    rows: Rows
    name: str = ""
    """Of the sheet."""
    lines: list[str] = field(default_factory=list)
    """Unless the file has true cells. A document's headings begin with "# "."""
    delimiter: str = ""
    """What parted the lines into rows, if anything did."""
    wrapped: bool = False
    """Whether an editor may have broken the paragraphs into lines."""
    hidden: set[int] = field(default_factory=set)
    """The hidden or filtered rows, counted from 1."""
    shown: dict[tuple[int, int], str] | None = None
    """By row and column from 0, how cells look: 0.5 may show as 50%. None if that is unknown."""

    def put(self, row: int, column: int, text: str) -> None:
        check_span((row + 1) * (column + 1))
        self.rows += [[] for _ in range(len(self.rows), row + 1)]
        self.rows[row] += [""] * (column + 1 - len(self.rows[row]))
        self.rows[row][column] = text


def check_span(cells: int) -> None:
    """Every cell up to the farthest one used takes memory, so check before filling them in."""
    if cells > limits.WORKBOOK_CELLS:
        raise InputError(
            "a sheet spans over {most:,} cells",
            "delete stray cells far from the list",
            "save it as CSV",
            most=limits.WORKBOOK_CELLS,
        )
