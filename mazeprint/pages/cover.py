"""A wrap-around cover: back, spine and front on one page, with art from the book's own mazes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple

from mazeprint.drawing.figure import Figure
from mazeprint.drawing.marks import WHITE, Colour, Group, Image, Mark, Page, Picture, Shape
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Place
from mazeprint.drawing.text import ASCENT, Type
from mazeprint.geometry import INCH, Box, Path
from mazeprint.kinds import kind_of
from mazeprint.lettering.faces import EM
from mazeprint.mazes.ordering import Made, made_from
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.matter import Titles
from mazeprint.pages.paper import Paper
from mazeprint.pages.printers import COVER_BLEED, Printer
from mazeprint.pages.style import Style
from mazeprint.pages.themes import Theme

_PATCH_GAP = 0.25 * INCH
_SPINE_EMS = 1.2


class Jacket(NamedTuple):
    """The measures of a cover, in points."""

    paper: Paper
    spine: float
    printer: Printer
    pages: int

    @property
    def sheet(self) -> Box:
        bleed = 2 * COVER_BLEED * INCH
        return Box(0, 0, 2 * self.paper.width + self.spine + bleed, self.paper.height + bleed)

    @property
    def back(self) -> Box:
        return Box(0, 0, *self.paper[:2]).moved(COVER_BLEED * INCH, COVER_BLEED * INCH)

    @property
    def front(self) -> Box:
        return self.back.moved(self.paper.width + self.spine, 0)

    @property
    def front_with_bleed(self) -> Box:
        return self.sheet._replace(left=self.front.left)

    @property
    def barcode(self) -> Box:
        width, height, gap = (inches * INCH for inches in self.printer.barcode)
        right, bottom = self.back.right - gap, self.back.bottom - gap
        return Box(right - width, bottom - height, right, bottom)

    @property
    def barcode_patch(self) -> Box:
        """It runs on toward the corner, since sources differ on how near that a barcode stands."""
        right, bottom = self.back.right - _PATCH_GAP, self.back.bottom - _PATCH_GAP
        return self.barcode._replace(right=right, bottom=bottom).inset(-2)

    @property
    def spine_room(self) -> float:
        """The width that text on the spine may take."""
        return self.spine - 2 * self.printer.spine_inset(self.spine / INCH) * INCH

    def safe(self, panel: Box) -> Box:
        return panel.inset(max((self.printer.cover_safety + 0.06) * INCH, 0.07 * panel.width))


def _ink_of(text: str, kind: Type) -> Box:
    """In ems. Accents and the marks of some scripts stand far above and below a line."""
    contours = kind.at(text, 0, 0).line.outline().contours()
    return Box.holding([(0, 0), *((x / EM, y / EM) for contour in contours for x, y in contour)])


def overshoot(line: str, kind: Type) -> float:
    """How far a block's first line stands out above its box."""
    return max(0, -_ink_of(line, kind).top - ASCENT) * kind.size


@dataclass(frozen=True)
class Cover:
    jacket: Jacket
    titles: Titles
    blurb: str
    theme: Theme
    style: Style
    drawn_as: Mapping[Recipe, Pen]
    """The pens of the mazes that it shows."""
    _spine_rim: ClassVar[float] = 0.06
    """Ems kept free beside the spine's letters, for rounding and any edge that they have."""

    def page(self, samples: Sequence[Made], hero: Made, picture: Image | None) -> Page:
        """`picture` has already been cropped to the front with its bleed."""
        sheet = self.jacket.sheet
        marks = self._ground_and_front(hero, picture) + self._back(samples) + self._spine()
        return Page(sheet.width, sheet.height, marks, bleed=COVER_BLEED * INCH)

    def front(self, hero: Made, picture: Image | None) -> Page:
        """That part of `page`, with its bleed."""
        box = self.jacket.front_with_bleed
        marks = self._ground_and_front(hero, picture)
        return Page(box.width, box.height, [Group(marks, -box.left, -box.top)])

    def _ground_and_front(self, hero: Made, picture: Image | None) -> list[Mark]:
        ground = Shape(Path().rectangle(self.jacket.sheet), fill=self.theme.ground)
        marks = [ground, *self._pattern(hero)]
        if picture:
            marks.append(Picture(picture, self.jacket.front_with_bleed))
        return marks + self._front(None if picture else hero)

    def _pattern(self, hero: Made) -> list[Mark]:
        """Tone on tone across the whole sheet, so that a fold that wanders does not show."""
        sheet = self.jacket.sheet
        cell = self.jacket.paper.width / 17
        size = int(sheet.width / cell) + 3, int(sheet.height / cell) + 3
        maze = made_from(Recipe(hero.recipe.seed, size, ends="none")).maze
        pen = Pen(0.2 * cell, soft=self.style.look.soft, ink=self.theme.pattern)
        box = Box.around(sheet.centre, size[0] * cell, size[1] * cell)
        return Figure(maze, None, pen).place(Place.padded(box, 0)).marks

    def _panel(self, box: Box, colour: Colour) -> Shape:
        radius = min(box.width, box.height, 300) * (0.08 if self.style.look.soft else 0.025)
        return Shape(Path().rectangle(box, radius), fill=colour)

    def _card(self, made: Made, box: Box, solved: bool) -> list[Mark]:
        theme, own, look = self.theme, self.drawn_as[made.recipe], self.style.look
        pen = Pen(None, 1.5, look.soft, 0.76, "arrows" if solved else "none", paths=own.paths)
        pen = replace(pen, smooth=own.smooth, ink=theme.walls, route=theme.route)
        drawing = kind_of(made.recipe).draw(made, pen)
        edge = 0.065 * min(box.width, box.height)
        cell = box.inset(edge).scale_to_hold(*drawing.extent)
        inner = Box.around(box.centre, *(cell * side for side in drawing.extent))
        card = self._panel(inner.inset(-edge), theme.card)
        if made.maze.grid.lattice.round and made.maze.grid.whole:
            card = Shape(Path().circle(box.centre, inner.width / 2 + edge), fill=theme.card)
        return [card, *drawing.place(Place.padded(inner, 0.85 * edge), solved).marks]

    def _front(self, hero: Made | None) -> list[Mark]:
        safe, theme, titles = self.jacket.safe(self.jacket.front), self.theme, self.titles
        unit = min(safe.width / 520, safe.height / 620)
        title = self.style.display(92 * unit)._replace(colour=theme.text, leading=1.05)
        subtitle = self.style.display(25 * unit)._replace(colour=theme.accent)
        inner = safe.inset(0.03 * safe.width, 0)
        marks: list[Mark] = []
        y = safe.top + 10 * unit
        for kind, text, share in ((title, titles.title, 0.27), (subtitle, titles.subtitle, 0.1)):
            if text:
                box = Box(inner.left, y, inner.right, y + share * safe.height)
                kind, lines = kind.fitted(text, box)
                drop = overshoot(lines[0], kind)
                marks += kind.block(text, box.moved(0, drop), sink=0)
                y += drop + kind.height(len(lines)) + 6 * unit
        foot = safe.band(0.925 if titles.author else 1, 1)
        author = subtitle._replace(colour=theme.text).block(titles.author, foot.inset(12 * unit, 0))
        if hero:
            art = Box(safe.left, y + 16 * unit, safe.right, foot.top - 14 * unit)
            return marks + self._card(hero, art, True) + author
        panels = [safe._replace(bottom=y + 6 * unit), *([foot] if author else [])]
        return [*(self._panel(panel, theme.ground) for panel in panels), *marks, *author]

    def _words_colours(self) -> tuple[Colour, Colour, Colour]:
        """Of the panel on the back, its title and its text."""
        return self.theme.ground, self.theme.accent, self.theme.text

    def _back(self, samples: Sequence[Made]) -> list[Mark]:
        jacket = self.jacket
        area = jacket.safe(jacket.back)._replace(bottom=jacket.barcode.top - 0.25 * INCH)
        unit = min(area.width / 520, area.height / 540)
        words, shelf = area.band(0.02, 0.6), area.band(0.62, 0.97)
        inner = words.inset(26 * unit)
        ground, bold, plain = self._words_colours()
        title = self.style.display(36 * unit)._replace(colour=bold)
        text = self.blurb or self.titles.subtitle
        kind = self.style.reading(max(19 * unit, 11))._replace(colour=plain)
        top, rest = inner.band(0, 0.26), inner.band(0.3, 1)
        kind, lines = kind.fitted(text, rest)
        used = rest.top + kind.height(len(lines)) if text else top.bottom
        spare = (inner.bottom - used) / 2
        panel = self._panel(words._replace(bottom=used + 26 * unit).moved(0, spare), ground)
        marks: list[Mark] = [panel._replace(stroke=bold, width=max(1, 2 * unit))]
        marks += title.block(self.titles.title, top.moved(0, spare))
        marks += kind.block(text, rest.moved(0, spare), sink=0)
        for made, box in zip(samples, shelf.tiles(len(samples), 1, 14 * unit), strict=True):
            marks += self._card(made, box, False)
        return [*marks, Shape(Path().rectangle(jacket.barcode_patch), fill=WHITE)]

    @property
    def has_spine_text(self) -> bool:
        return bool(self._spine())

    def _spine_type_size(self) -> float:
        """0 if the book is too thin to carry text on its spine."""
        jacket = self.jacket
        size = min(jacket.spine_room / _SPINE_EMS, 24)
        allowed = jacket.pages >= jacket.printer.spine_text_pages
        return size if allowed and size >= self.style.least_type else 0

    def _spine(self) -> list[Mark]:
        jacket, size = self.jacket, self._spine_type_size()
        if not size:
            return []
        length = jacket.safe(jacket.front).height
        kind = self.style.display(size)._replace(colour=self.theme.text)
        for text in (
            f"{self.titles.title}  ·  {self.titles.author}".strip(" ·"),
            self.titles.title,
        ):
            ink = _ink_of(text, kind)
            tallest = jacket.spine_room / max(ink.height + self._spine_rim, 1)
            fitted = kind.sized(min(size, tallest, size * length / max(1, kind.width(text))))
            if fitted.size >= self.style.least_type:
                strip = Box.around((0, 0), length + 1, jacket.spine)
                line = fitted.across(text, strip, -ink.centre[1] * fitted.size, "centre")
                return [Group([line], *jacket.sheet.centre, turn=90)]
        return []
