"""What a kind of puzzle must be able to do."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import ClassVar, NamedTuple

from mazeprint.drawing.marks import Bake
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Drawing
from mazeprint.errors import InputError
from mazeprint.geometry import Box, Point, Size
from mazeprint.mazes.ordering import Made, Order, fulfil, maze_cells_for
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Flag, Message


class Phrase(NamedTuple):
    """One of the fixed words, by its key, and what goes in its blanks."""

    key: str
    blanks: Mapping[str, object] = {}


class CellCounts(NamedTuple):
    least: int
    most: int
    usual: int | None = None
    """For a puzzle with no level. Without it, the space on the page decides."""


class Kind(ABC):
    version: ClassVar[int] = 1
    """Its latest way of making puzzles. `make` keeps the earlier ones for the recipes that ask."""
    hits_rungs: ClassVar[bool] = True
    """Whether it can be built to an exact score, so that a ramp of it never dips."""
    graded: ClassVar[bool] = True
    """Whether it takes a level."""
    plain: ClassVar[bool] = False
    """Whether it is solved as any maze is, so that it needs no rule and can be shown as text."""
    usual_ends: ClassVar[str] = ""
    """If they are not a maze's."""
    has_corridors: ClassVar[bool] = True
    """Whether --corridor can decide its size on a page."""
    has_items: ClassVar[bool] = False
    """Whether it draws the pen's item, which a scene must then leave out."""

    @abstractmethod
    def make(self, recipe: Recipe) -> Made:
        """Made, solved and scored. What this returns for a recipe must never change."""

    def fulfil(self, order: Order) -> Made:
        return fulfil(order, self.make)

    @abstractmethod
    def rung(self, made: Made) -> int | None:
        """Its score on the ladder, also where it was built to none."""

    @abstractmethod
    def cell_counts(self, recipe: Recipe) -> CellCounts: ...

    def check_cells(self, recipe: Recipe, cells: float) -> None:
        if cells > (most := self.cell_counts(recipe).most):
            raise InputError(
                "{puzzle} takes at most {most:,} cells",
                "use a smaller {--size}",
                puzzle=Flag("puzzle", recipe.puzzle),
                most=most,
            )

    def cells_for(self, recipe: Recipe) -> float:
        """How many cells suit its target."""
        return maze_cells_for(recipe)

    def least_cell(self, recipe: Recipe, pen: Pen) -> float:
        """In points, for what stands in its cells."""
        return 0

    def bare_cell(self, made: Made, pen: Pen) -> float:
        """The least for a drawing at its own size, on no paper."""
        return self.least_cell(made.recipe, pen)

    def own_sizes(self, order: Order, pen: Pen, box: Box | None) -> tuple[Size, ...]:
        """If square cells that fill `box` are not what it needs: its sizes, from small to large.

        The order's one size, if it has any, is the one asked for.
        """
        return ()

    def crowding(self, order: Order, pen: Pen, box: Box) -> int:
        """0 if `box` holds it as it is usually drawn. The more it must give up, the higher."""
        return 0

    def key_space(self, order: Order, pen: Pen, box: Box | None) -> Point | None:
        """The least width and height of a legible answer, unless they are a maze's.

        `box` is the puzzle's own space.
        """
        return None

    @abstractmethod
    def is_slow(self, recipe: Recipe) -> bool:
        """Whether making it takes a search. This only decides how many workers start."""

    @abstractmethod
    def identity(self, made: Made) -> object:
        """Spelled alike by `repr` for two puzzles that a reader would call the same."""

    @abstractmethod
    def draw(self, made: Made, pen: Pen, bake: Bake | None = None) -> Drawing: ...

    def labels(self, recipe: Recipe) -> list[str]:
        """The widest texts that can stand in a cell."""
        return []

    def notes(self, made: Made) -> list[Message]:
        return []

    def rule(self, recipe: Recipe, cells: int) -> Phrase | None:
        """The line over the puzzle, if it needs one. Its slot keeps a row for it."""
        return None

    def page_rule(self, recipe: Recipe) -> Phrase | None:
        """A rule that is given once on the puzzle's page, and takes no room from the puzzle."""
        return None

    @abstractmethod
    def how_to_play(self, recipe: Recipe, paths: bool) -> list[str]:
        """Keys of the fixed words that explain it, drawn with walls or as `paths`."""

    @abstractmethod
    def example(self, recipe: Recipe, tallness: float) -> Recipe:
        """A small puzzle of the same sort, to show solved beside the rules."""

    @abstractmethod
    def record(self, made: Made) -> dict[str, object]:
        """Its keys in JSON."""
