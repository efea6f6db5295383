"""What every layout is given, and what all do alike: the sheet, the back and the spine."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, NamedTuple

from mazeprint.drawing.art import Art
from mazeprint.drawing.marks import WHITE, Colour, Group, Image, Mark, Page, Picture, Shape, Text
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Place
from mazeprint.geometry import INCH, Box, Path
from mazeprint.kinds import kind_of
from mazeprint.mazes.ordering import Made
from mazeprint.pages.covers.jacket import Jacket
from mazeprint.pages.covers.lettering import ink_of
from mazeprint.pages.covers.parts import filled
from mazeprint.pages.matter import Titles
from mazeprint.pages.printers import COVER_BLEED
from mazeprint.pages.style import Style
from mazeprint.pages.themes import Theme

Shares = tuple[float, float, float, float]
"""Left, top, right and bottom, in hundredths of the front's safe area."""

_SPINE_EMS = 1.2


class Sample(NamedTuple):
    """One of the book's puzzles."""

    made: Made
    pen: Pen


@dataclass(frozen=True)
class Design(ABC):
    jacket: Jacket
    titles: Titles
    blurb: str
    ages: str
    """For the front. Empty if the titles say the age."""
    theme: Theme
    style: Style
    stars: Sequence[Art]
    """The first is the hero, and the second waits at the end of the maze."""
    seed: int
    picture: Image | None = None
    """The user's art, already cropped to the front with its bleed."""
    lettered: bool = True
    """Whether the front has words."""
    samples: Sequence[Sample] = ()

    look: ClassVar[str] = ""
    """Its lettering, unless the user names a style."""
    puzzles_on_front: ClassVar[int] = 0
    """How many of `samples` stand on the front. The rest are for the back."""

    @abstractmethod
    def ground(self) -> list[Mark]:
        """Across the whole sheet, so that a fold that wanders does not show."""

    @abstractmethod
    def front(self) -> list[Mark]: ...

    @abstractmethod
    def over_picture(self) -> list[Mark]:
        """The front's words alone."""

    @abstractmethod
    def back(self, area: Box) -> list[Mark]:
        """`area` is safe, and above the barcode."""

    @abstractmethod
    def on_spine(self, text: Text) -> list[Mark]: ...

    @property
    def spine_rim(self) -> float:
        """Ems kept free beside the spine's letters, for rounding and any edge that they have."""
        return 0.06

    def page(self) -> Page:
        jacket = self.jacket
        area = jacket.safe(jacket.back)._replace(bottom=jacket.barcode.top - 0.25 * INCH)
        back = [*self.back(area), filled(jacket.barcode_patch, WHITE)]
        marks = [*self._ground_and_front(), *back, *self.spine()]
        return Page(jacket.sheet.width, jacket.sheet.height, marks, bleed=COVER_BLEED * INCH)

    def front_page(self) -> Page:
        """That part of `page`, with its bleed."""
        box = self.jacket.front_with_bleed
        return Page(box.width, box.height, [Group(self._ground_and_front(), -box.left, -box.top)])

    def _ground_and_front(self) -> list[Mark]:
        shown = self if self.lettered else replace(self, titles=Titles(""), ages="")
        if self.picture is None:
            return self.ground() + shown.front()
        words = shown.over_picture() if self.lettered else []
        return [*self.ground(), Picture(self.picture, self.jacket.front_with_bleed), *words]

    @cached_property
    def safe(self) -> Box:
        """The part of the front that words may take."""
        front = self.jacket.front
        return front.inset(max((self.jacket.printer.cover_safety + 0.1) * INCH, 0.05 * front.width))

    @cached_property
    def unit(self) -> float:
        """About 1 on letter paper."""
        return min(self.safe.width / 520, self.safe.height / 620)

    def at(self, tall: Shares, wide: Shares | None = None) -> Box:
        """A place on the front. `wide` is for a book in landscape."""
        safe = self.safe
        left, top, right, bottom = wide if wide and safe.width > 1.15 * safe.height else tall
        across, down = safe.width / 100, safe.height / 100
        return Box(left * across, top * down, right * across, bottom * down).moved(*safe[:2])

    def panel(self, box: Box, colour: Colour) -> Shape:
        radius = min(box.width, box.height, 300) * (0.08 if self.style.look.soft else 0.025)
        return filled(box, colour, radius)

    def card(
        self, sample: Sample, box: Box, paper: Colour, ink: Colour, route: Colour | None = None
    ) -> tuple[Shape, list[Mark]]:
        """A card, and the puzzle on it. With the colour of a `route`, it is solved."""
        made, own = sample
        pen = Pen(None, 1.5, self.style.look.soft, 0.76, "arrows" if route else "none")
        pen = replace(pen, paths=own.paths, smooth=own.smooth, ink=ink, route=route or ink)
        drawing = kind_of(made.recipe).draw(made, pen)
        edge = 0.065 * min(box.width, box.height)
        cell = box.inset(edge).scale_to_hold(*drawing.extent)
        inner = Box.around(box.centre, *(cell * side for side in drawing.extent))
        card = self.panel(inner.inset(-edge), paper)
        if made.maze.grid.lattice.round and made.maze.grid.whole:
            card = Shape(Path().circle(box.centre, inner.width / 2 + edge), paper)
        return card, drawing.place(Place.padded(inner, 0.85 * edge), bool(route)).marks

    def spine(self) -> list[Mark]:
        """Nothing if the book is too thin to carry text there."""
        jacket, (title, _, author, volume) = self.jacket, self.titles
        size = min(jacket.spine_room / _SPINE_EMS, 24)
        if jacket.pages < jacket.printer.spine_text_pages or size < self.style.least_type:
            return []
        length, kind = self.safe.height, self.style.display(size)
        for parts in ((title, volume, author), (title, volume), (volume,)):
            text = "  ·  ".join(filter(None, parts))
            ink = ink_of(text, kind)
            tallest = jacket.spine_room / max(ink.height + self.spine_rim, 1)
            fitted = kind.sized(min(size, tallest, size * length / max(1, kind.width(text))))
            if text and fitted.size >= self.style.least_type:
                line = fitted.at(text, 0, -ink.centre[1] * fitted.size, "centre")
                return [Group(self.on_spine(line), *jacket.sheet.centre, turn=90)]
        return []
