"""Everything that decides one maze. Its short spelling is the printed code."""

from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.geometry import Size
from mazeprint.mazes.algorithms import ALGORITHMS, NEED_RECTANGLE
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.grids.lattice import Lattice
from mazeprint.mazes.lessons.lesson import Counting, Lesson, Spelling, Sums
from mazeprint.mazes.lessons.questions import Question
from mazeprint.mazes.outlines.shapes import stencil_of
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.messages import Flag, listed

VERSION = 2
"""The latest version of a recipe. Each kind says which versions it has."""
ENDS = ("corners", "random", "farthest", "center", "none", "downward")
PUZZLES = ("maze", "collect", "keys", "arrows", "jumps", "quiz", "reveal")
"""Codes store a place in this table: add at the end."""
LESSON_KINDS = {Spelling: "spelling", Counting: "counting", Sums: "sums"}
SIDES = ("top", "bottom", "left", "right")
PER_MILLE = 1000

Location: TypeAlias = tuple[int, int] | str
"""Of a start or a goal: a cell by its column and row, or one of the `SIDES`."""


class Patch(NamedTuple):
    """A rectangle of cells: a hole, or a region with perhaps an algorithm of its own."""

    column: int
    row: int
    width: int
    height: int
    algorithm: str = ""

    def __str__(self) -> str:
        return f"{self.column},{self.row},{self.width}x{self.height}"

    def holds(self, column: int, row: int) -> bool:
        return 0 <= column - self.column < self.width and 0 <= row - self.row < self.height

    def fits(self, places: Size, margin: int = 0) -> bool:
        right, bottom = self.column + self.width, self.row + self.height
        return right + margin <= places[0] and bottom + margin <= places[1]


@dataclass(frozen=True)
class Recipe:
    seed: int = 0
    size: Size = (20, 20)
    grid: str = "square"
    algorithm: str = "backtracker"
    ends: str = "corners"
    branching: int = PER_MILLE // 2
    braid: int = 0
    weave: int = 0
    shape: str = ""
    mask: bytes = b""
    """One byte for each tile of the lattice: 1 where the maze is."""
    holes: tuple[Patch, ...] = ()
    regions: tuple[Patch, ...] = ()
    target: int | None = None
    """The rung of the score ladder that a graded maze is built toward."""
    lesson: Lesson | None = None
    start: Location | None = None
    goal: Location | None = None
    puzzle: str = "maze"
    questions: tuple[Question, ...] = ()
    """A quiz's own. Without them it asks the sums of `lesson`."""
    version: int = 1
    """Of its kind's way of making puzzles. A printed code keeps the way that it was made by."""

    @property
    def kind(self) -> str:
        """Its name in the table of kinds."""
        if self.lesson and self.puzzle == "maze":
            return LESSON_KINDS[type(self.lesson)]
        return self.puzzle

    @property
    def outlined(self) -> bool:
        """Whether a shape or mask is its outline, and not the picture that its route draws."""
        return self.puzzle != "reveal"

    @property
    def stencil(self) -> Stencil | None:
        """Of its shape. A mask's picture is no part of a recipe."""
        return stencil_of(self.shape) if self.shape and self.outlined else None

    def outline(self, mask: Stencil | None) -> Stencil | None:
        """Its shape, or else `mask`: the picture that its own mask is cut from."""
        return (self.stencil or mask) if self.outlined else None

    @property
    def lattice(self) -> Lattice:
        return LATTICES[self.grid](self.size)

    @property
    def end_cells(self) -> list[Patch]:
        """The ends that are given by column and row."""
        return [Patch(*end, 1, 1) for end in (self.start, self.goal) if isinstance(end, tuple)]

    @property
    def has_inner_end(self) -> bool:
        """Whether an end may lie away from the border."""
        return self.ends == "center" or bool(self.end_cells)

    def check(self) -> None:
        """Refuse what no maze can be, without building anything. Its kind may refuse more."""
        check_size(self.grid, self.size)
        lattice = self.lattice
        if self.weave and self.grid != "square":
            raise InputError(
                "{--weave} cannot work with {grid}",
                "use {--grid square}",
                grid=Flag("grid", self.grid),
            )
        if self.target is not None and self.ends == "none":
            raise InputError("a maze with {--ends none} has no level", "drop one of the two")
        columns, rows = lattice.places
        for patch in self.holes + self.regions:
            if not patch.fits(lattice.places):
                raise InputError(
                    "{patch} reaches outside the {columns}x{rows} cells of the maze. "
                    "Columns and rows count from 0",
                    "move it",
                    "use a larger {--size}",
                    patch=str(patch),
                    columns=columns,
                    rows=rows,
                )
        if self.start or self.goal:
            self._check_ends(lattice)
        cut = bool(self.shape or self.mask or self.holes or self.regions)
        if self.algorithm in NEED_RECTANGLE and (cut or self.grid != "square"):
            raise needs_rectangle(self.algorithm)
        algorithms = {self.algorithm, *(region.algorithm for region in self.regions)}
        if "wilson" in algorithms and max(self.size) > limits.WILSON_SIDE:
            raise InputError(
                "wilson is too slow on a side of over {most:,} cells",
                "use {--algorithm kruskal}",
                most=limits.WILSON_SIDE,
            )
        if self.lesson and lattice.count > limits.CELLS_IN_LESSON:
            raise InputError(
                "a lesson maze has at most {most:,} cells",
                "use a smaller {--size}",
                most=limits.CELLS_IN_LESSON,
            )

    def _check_ends(self, lattice: Lattice) -> None:
        if self.ends in ("none", "farthest"):
            raise InputError(
                "{ends} cannot go with {--start} or {--goal}",
                "drop one",
                ends=Flag("ends", self.ends),
            )
        if self.start == self.goal and self.end_cells:
            raise InputError("{--start} and {--goal} name the same cell", "move one of them")
        columns, rows = lattice.places
        for end in self.end_cells:
            if not end.fits(lattice.places):
                raise InputError(
                    "{column},{row} is outside the maze. Columns and rows count from 0",
                    "move it: give up to {last_column},{last_row}",
                    "use a larger {--size}",
                    column=end.column,
                    row=end.row,
                    last_column=columns - 1,
                    last_row=rows - 1,
                )


def check_size(grid: str, size: Size) -> None:
    columns, rows = size
    most = LATTICES[grid].most_tiles()
    if columns * rows > most or LATTICES[grid](size).count > most:
        raise InputError(
            "size {columns}x{rows} is over the limit of {most:,} cells in a maze",
            "use a smaller {--size}",
            columns=columns,
            rows=rows,
            most=most,
        )
    if grid == "polar" and rows < 2:
        raise InputError("a round maze needs at least 2 rings", "use {--size 2} or more")
    if grid == "triangle" and columns == 1 and rows > 2:
        raise InputError("one column of triangles does not hang together", "use 2 or more columns")


def needs_rectangle(algorithm: str) -> InputError:
    return InputError(
        "{algorithm} works only on a plain rectangle of the square grid, with no shape, mask, "
        "hole or region in it",
        "use {others}",
        algorithm=algorithm,
        others=listed(name for name in ALGORITHMS if name not in NEED_RECTANGLE),
    )
