"""How a maze is drawn, apart from where."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from mazeprint.drawing.art import Art
from mazeprint.drawing.marks import BLACK, Colour, rgb
from mazeprint.emoji.catalogue import PICTURE
from mazeprint.geometry import MM
from mazeprint.lettering.faces import SANS
from mazeprint.lettering.shaping import Font, shape
from mazeprint.mazes.grids.lattice import Lattice
from mazeprint.mazes.recipe import Recipe

MARKERS = ("arrows", "icons", "none")
PICTURED = ("icons", "pictures")
"""An age or a topic turns icons into pictures, which have more room kept for them."""
SPRINKLES = ("bubbles", "stars", "sparkles", "dots")
ICONS = {
    "mouse": ("🐁", "🧀"),
    "bee": ("🐝", "🌼"),
    "rocket": ("🚀", "🪐"),
    "rabbit": ("🐇", "🥕"),
    "cat": ("🐈", "🐟"),
    "dog": ("🐕", "🦴"),
    "monkey": ("🐒", "🍌"),
    "boat": ("⛵", "🏝"),
    "squirrel": ("🐿", "🌰"),
    "car": ("🚗", "🏠"),
    "bird": ("🐤", "🪺"),
    "butterfly": ("🦋", "🌷"),
    "unicorn": ("🦄", "🏰"),
}
PENCIL_CELL = 3 * MM
LABEL_SIZE = 10.0
WOVEN_CORRIDOR = 0.7
ROAD_LEAD = 0.15
"""Cells that a road runs on past the outline. The body of a weave's outer wall is as thick."""
CUT_RADIUS = 0.35
"""Half the width, in cells, that a corridor keeps where a true outline cuts its cell."""


class Scene(NamedTuple):
    """What may stand round a maze: high on the page, low, or anywhere, and specks between."""

    anywhere: tuple[Art, ...] = ()
    above: tuple[Art, ...] = ()
    below: tuple[Art, ...] = ()
    sprinkle: str = ""
    seed: int = 0


@dataclass(frozen=True)
class Pen:
    wall: float | None = None
    """A fixed weight. Otherwise walls weigh more where corridors are wide."""
    weight: float = 1
    soft: bool = False
    least_line: float = 0.5
    markers: str = "arrows"
    large_print: bool = False
    ends: tuple[Art | None, Art | None] | None = None
    """For the start and the goal. Without them, the pairs of icons take turns."""
    lake_pictures: tuple[Art | None, ...] = ()
    item: Art | None = None
    """What there is to collect, if not stars."""
    scene: Scene | None = None
    paths: bool = False
    smooth: bool = True
    corridor: float | None = None
    font: Font = (SANS,)
    ink: Colour = BLACK
    lake: Colour = rgb(0xBFDDF0)
    route: Colour = rgb(0xF0644B)  # a mid grey in a photocopy

    @property
    def for_children(self) -> bool:
        """Whether an age of nine or under has chosen the look."""
        return self.soft and self.markers == "pictures"

    def end_pictures(self, turn: int = 0) -> tuple[Art | None, Art | None]:
        if self.markers not in PICTURED:
            return None, None
        return self.ends or list(ICONS.values())[turn % len(ICONS)]

    def in_lake(self, number: int) -> Art | None:
        return self.lake_pictures[number] if number < len(self.lake_pictures) else None

    def wall_for(self, cell: float) -> float:
        natural = self.weight * min(0.2 + 0.085 * cell, 4.0)
        return max(self.least_line, natural if self.wall is None else self.wall)

    def tightness(self, recipe: Recipe) -> float:
        """The least share of a cell that lies between two lines."""
        if self.paths or recipe.weave:
            return road_width(recipe.lattice, not self.paths)
        # A picture's curve cuts its cells and must not give way.
        return min(
            recipe.lattice.narrowest, 2 * CUT_RADIUS if recipe.shape.startswith(PICTURE) else 1
        )

    def pencil_cell(self, recipe: Recipe) -> float:
        return PENCIL_CELL / (WOVEN_CORRIDOR if self.paths or recipe.weave else 1)

    def cell_leaving(self, corridor: float | None, gap: float) -> float:
        """The cell that leaves `corridor` clear between lines that are `gap` cells apart."""
        cell = corridor or 0.0
        for _ in range(8 if corridor else 0):
            cell = ((corridor or 0) + self.wall_for(cell)) / gap
        return cell

    def cell_holding(self, labels: Iterable[str], room: float) -> float:
        """The cell at which each label fits in a circle that is `room` cells across."""
        needed = max((label_span(text, self.font) for text in labels), default=0)
        cell = 0.0
        for _ in range(8 if needed else 0):
            cell = (LABEL_SIZE * needed + label_margin(self.wall_for(cell))) / room
        return cell

    def cell_for_corridor(self, recipe: Recipe, corridor: float) -> float:
        return self.cell_leaving(corridor, self.tightness(recipe))

    def cell_for_labels(self, recipe: Recipe, labels: Iterable[str]) -> float:
        lattice = recipe.lattice
        return self.cell_holding(labels, lattice.road if self.paths else lattice.label_room)


def road_width(lattice: Lattice, walled: bool) -> float:
    return WOVEN_CORRIDOR if walled else lattice.road


def label_span(text: str, font: Font) -> float:
    """The diameter of a circle round a label, for each point of type size."""
    tall = 0.8 if text[0].isdigit() else 1.2
    return float((shape(text, font).width(1) ** 2 + tall**2) ** 0.5)


def label_margin(wall: float) -> float:
    return wall + 2.5
