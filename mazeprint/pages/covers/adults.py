"""What the layouts for adults share: quiet type on a plain ground."""

from abc import abstractmethod
from typing import ClassVar

from mazeprint.drawing.marks import WHITE, Colour, Mark, Shape, Text, rgb
from mazeprint.drawing.text import Align
from mazeprint.geometry import Box, Path
from mazeprint.pages.covers.children import figure
from mazeprint.pages.covers.design import Design
from mazeprint.pages.covers.lettering import headline, top_of
from mazeprint.pages.covers.parts import filled, square_in
from mazeprint.pages.themes import readable

CREAM = rgb(0xFFF8E7)


class ForAdults(Design):
    align: ClassVar[Align] = "centre"

    @property
    @abstractmethod
    def paper(self) -> Colour:
        """What its words stand on."""

    @property
    def plain(self) -> Colour:
        return readable(self.paper, CREAM, self.theme.sky, self.theme.ink, WHITE)

    @property
    def accent(self) -> Colour:
        return readable(self.paper, self.theme.title, self.theme.pop, self.plain)

    def ground(self) -> list[Mark]:
        return [filled(self.jacket.sheet, self.paper)]

    def words(self, box: Box, largest: float = 120) -> list[Mark]:
        """The title, with the subtitle, volume and ages under it, in the middle of `box`."""
        titles, unit, style = self.titles, self.unit, self.style
        ages = f"{style.words('ages')} {self.ages}" if self.ages else ""
        series = "  ·  ".join(filter(None, (titles.volume, ages)))
        rows = []
        for text, kind, share in (
            (titles.subtitle, style.reading(23 * unit)._replace(colour=self.plain), 0.28),
            (series, style.display(25 * unit)._replace(colour=self.accent), 0.2),
        ):
            if text:
                kind, lines = kind._replace(leading=1.2).fitted(text, box.band(0, share))
                rows.append((text, kind, kind.height(len(lines)) + 6 * unit))
        below = sum(height for *_, height in rows) + (14 * unit if rows else 0)
        kind = style.display(largest * unit)._replace(colour=self.plain)
        title = headline(titles.title, kind, box.trimmed(bottom=below), self.align, True, 1)
        spare = max(0, top_of(title[0]) - box.top) / 2 if title else 0
        marks: list[Mark] = [text._replace(y=text.y - spare) for text in title]
        y = box.bottom - below + 14 * unit - spare
        for text, kind, height in rows:
            marks += kind.block(text, box._replace(top=y, bottom=y + height), self.align)
            y += height
        return marks

    def author(self, box: Box) -> list[Mark]:
        kind = self.style.display(21 * self.unit)._replace(colour=self.plain)
        return kind.block(self.titles.author, box, self.align)

    def emblem(self, box: Box) -> list[Mark]:
        """The hero, if the book has pictures."""
        return [figure(art, square_in(box), self.theme.ink) for art in self.stars[:1]]

    def over_picture(self) -> list[Mark]:
        plate, foot = self.at((0, 0, 100, 28), (10, 0, 90, 34)), self.at((15, 93, 85, 100))
        marks = [self.panel(plate, self.paper), *self.words(plate.inset(18 * self.unit), 90)]
        if self.titles.author:
            marks += [self.panel(foot, self.paper), *self.author(foot.inset(12 * self.unit, 0))]
        return marks

    def back(self, area: Box) -> list[Mark]:
        unit, style = min(area.width / 520, area.height / 540), self.style
        area = area.inset(14 * unit, 0)
        title = style.display(64 * unit)._replace(colour=self.plain)
        blurb = style.reading(max(23 * unit, 11))._replace(colour=self.plain)
        rule = area.band(0.245, 0.245)
        rule = rule.inset(0.42 * rule.width, 0) if self.align == "centre" else rule
        marks: list[Mark] = [
            *headline(self.titles.title, title, area.band(0.04, 0.21), self.align, True, 1),
            Shape(Path().polyline([rule[:2], rule[2:]]), None, self.accent, 2.5 * unit, "butt"),
            *blurb.block(
                self.blurb or self.titles.subtitle, area.band(0.265, 0.65), self.align, 0.3
            ),
        ]
        boxes = area.band(0.67, 0.99).tiles(len(self.samples), 1, 14 * unit)
        for sample, box in zip(self.samples, boxes, strict=True):
            card, puzzle = self.card(sample, box, CREAM, self.theme.ink)
            marks += [card, *puzzle]
        return marks

    def on_spine(self, text: Text) -> list[Mark]:
        return [text._replace(colour=self.plain)]
