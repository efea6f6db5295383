"""A children's cover: bright, with a winding maze and large pictures in colour."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import cycle

from mazeprint.drawing.art import Art
from mazeprint.drawing.figure import Figure
from mazeprint.drawing.marks import WHITE, Colour, Group, Mark, Shape, Text, rgb, tint_of
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Place
from mazeprint.drawing.stickers import sticker
from mazeprint.geometry import INCH, Box, Path
from mazeprint.lettering.faces import EM
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ordering import Made, made_from
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.cover import Cover, overshoot
from mazeprint.pages.themes import Theme

_ROUTE = rgb(0xF0433A)
_FACING_RIGHT = ("🚀", "✈")
_HORIZON = 0.86


def theme_of(colours: Mapping[str, Colour]) -> Theme:
    """From a topic's four colours."""
    sky, ink = colours["sky"], colours["ink"]
    return Theme(sky, colours["ground"], WHITE, colours["title"], WHITE, ink, _ROUTE)


@dataclass(frozen=True)
class PictureCover(Cover):
    stars: Sequence[Art]
    """The first is the hero, and the second waits at the end of the maze."""
    ages: str
    _spine_rim = 0.2

    def _pattern(self, hero: Made) -> list[Mark]:
        """Pale spots above rolling ground, across the whole sheet so that no fold shows."""
        sheet, dice, spots = self.jacket.sheet, Dice(hero.recipe.seed), Path()
        for tile in sheet.tiles(12, 8, 0):
            x, y = (at + (dice.random() - 0.5) * 0.6 * tile.width for at in tile.centre)
            spots.circle((x, y), tile.width * (0.05 + 0.13 * dice.random()))
        level, wave = sheet.height * _HORIZON, sheet.width / 7
        ground = Path().move(0, sheet.height).line(0, level)
        for step in range(7):
            crest = level + (-1) ** step * 0.035 * sheet.height
            ground.quadratic(((step + 0.5) * wave, crest), ((step + 1) * wave, level))
        ground.line(sheet.width, sheet.height).close()
        return [Shape(spots, tint_of(self.theme.ground, 0.8)), Shape(ground, self.theme.pattern)]

    def _lettered(self, marks: list[Mark], colour: Colour, edge: float) -> list[Mark]:
        """Text with a dark edge and a shadow, which reads on any ground and from far off."""
        texts = [mark._replace(colour=colour) for mark in marks if isinstance(mark, Text)]
        under: list[Mark] = []
        for text in texts:
            width = max(edge * EM, self.style.least_line * 1.1 * EM / text.size)
            rim = Shape(text.line.outline().rounded(), self.theme.walls, self.theme.walls, width)
            for drop in (0, 0.3 * edge * text.size):
                under.append(Group([rim], text.x, text.y + drop, text.size / EM))
        return [*under, *texts]

    def _heading(self, safe: Box, unit: float) -> tuple[list[Mark], float]:
        """The title and subtitle, and where they end."""
        title = self.style.display(128 * unit)._replace(leading=0.95)
        box = safe.inset(14 * unit, 0).band(0.005, 0.31)
        title, lines = title.fitted(self.titles.title, box)
        box = box.moved(0, overshoot(lines[0], title))
        marks = self._lettered(title.block(self.titles.title, box, sink=0), self.theme.accent, 0.17)
        y = box.top + title.height(len(lines)) + 2 * unit
        if self.titles.subtitle:
            box = Box(box.left, y, box.right, y + 0.085 * safe.height)
            kind, lines = self.style.display(27 * unit).fitted(self.titles.subtitle, box)
            marks += self._lettered(kind.block(self.titles.subtitle, box, sink=0), WHITE, 0.24)
            y += kind.height(len(lines))
        return marks, y

    def _front(self, hero: Made | None) -> list[Mark]:
        safe = self.jacket.safe(self.jacket.front)
        unit = min(safe.width / 520, safe.height / 620)
        heading, y = self._heading(safe, unit)
        foot = safe.band(0.955, 1)
        author = self.style.display(22 * unit).block(self.titles.author, foot.inset(90 * unit, 0))
        author = self._lettered(author, WHITE, 0.24)
        if hero is None:
            return heading + author
        stage = Box(
            safe.left, y + 8 * unit, safe.right, foot.top - 16 * unit if author else safe.bottom
        )
        return [*self._stage(stage, hero.recipe.seed, unit), *heading, *author]

    def _stage(self, box: Box, seed: int, unit: float) -> list[Mark]:
        """The hero sets off at the top left, and friends look on from round the maze."""
        theme, side = self.theme, min(box.width, 1.15 * box.height)
        inner = Box(
            box.left + 0.17 * side,
            box.top + 0.19 * side,
            box.right - 0.02 * side,
            box.bottom - 0.12 * side,
        )
        cell = math.sqrt(inner.width * inner.height / 38)
        size = max(3, round(inner.width / cell)), max(3, round(inner.height / cell))
        made = made_from(Recipe(seed, size, target=14))
        pen = Pen(0.07 * cell, markers="none", paths=True, ink=theme.walls, route=theme.route)
        route = (made.route or [])[: 2 * len(made.route or []) // 5 + 1]
        placed = Figure(made.maze, route, pen).place(Place.padded(inner, 0), True)
        maze, stars = placed.bounds, cycle(self.stars)
        spots = (
            (box.left + 0.17 * side, box.top + 0.19 * side, 0.37, -4),
            (box.right - 0.13 * side, box.bottom - 0.1 * side, 0.29, 4),
            (box.left + 0.1 * side, box.bottom - 0.1 * side, 0.24, -8),
            (box.left + 0.06 * side, (box.top + box.bottom) / 2 + 0.09 * side, 0.19, 8),
            (maze.centre[0] - 0.12 * side, box.bottom - 0.055 * side, 0.15, 5),
            (maze.centre[0] + 0.02 * side, box.top + 0.1 * side, 0.17, -5),
            (maze.centre[0] + 0.08 * side, box.bottom - 0.05 * side, 0.13, -4),
        )[: max(2, len(self.stars))]
        # Noto's creatures and vehicles face left. Those on the left turn to face the maze.
        stickers = [
            sticker(
                art,
                Box.around((x, y), share * side, share * side),
                theme.walls,
                turn,
                x < maze.left + 0.05 * side and art not in _FACING_RIGHT,
            )
            for art, (x, y, share, turn) in zip(stars, spots, strict=False)
        ]
        badge = Box.around(
            (box.right - 0.1 * side, box.top + 0.085 * side), 0.21 * side, 0.21 * side
        )
        return [*placed.marks, *reversed(stickers), *self._badge(badge, unit)]

    def _badge(self, box: Box, unit: float) -> list[Mark]:
        if not self.ages:
            return []
        upright = Box.around((0, 0), box.width, box.height)
        disc = Shape(Path().circle((0, 0), box.width / 2), _ROUTE, WHITE, max(1, 5 * unit))
        kind = self.style.display(0.19 * box.height)._replace(colour=WHITE)
        word = kind.block(
            self.style.words("ages"), upright.inset(0.17 * box.width, 0).band(0.14, 0.42)
        )
        ages = kind.sized(0.38 * box.height).block(
            self.ages, upright.inset(0.1 * box.width, 0).band(0.34, 0.84)
        )
        return [Group([disc, *word, *ages], *box.centre, turn=10)]

    def _words_colours(self) -> tuple[Colour, Colour, Colour]:
        return WHITE, self.theme.walls, self.theme.walls

    def _back(self, samples: Sequence[Made]) -> list[Mark]:
        safe, barcode = self.jacket.safe(self.jacket.back), self.jacket.barcode
        row = Box(safe.left, barcode.top - 0.1 * INCH, barcode.left - 0.3 * INCH, safe.bottom)
        if row.width < 0.5 * row.height:  # a wide barcode on a narrow book
            return super()._back(samples)
        count = max(1, min(len(self.stars), round(row.width / row.height)))
        friends = [
            sticker(art, box.inset(0.04 * box.height), self.theme.walls, 5 * (-1) ** number)
            for number, (art, box) in enumerate(
                zip(self.stars, row.tiles(count, 1, 12), strict=False)
            )
        ]
        return [*super()._back(samples), *friends]

    def _spine(self) -> list[Mark]:
        return [
            mark._replace(marks=self._lettered(list(mark.marks), WHITE, 0.12))
            for mark in super()._spine()
            if isinstance(mark, Group)
        ]
