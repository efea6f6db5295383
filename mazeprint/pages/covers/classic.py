"""The cover of book files of versions 1 and 2, which must stay as it is.

A book with pictures has a winding road and stickers. Any other has one of its own mazes, solved.
"""

import math
from functools import cached_property
from typing import NamedTuple

from mazeprint.drawing.figure import Figure
from mazeprint.drawing.marks import WHITE, Colour, Group, Mark, Shape, Text, rgb, tint_of
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Place
from mazeprint.drawing.stickers import sticker
from mazeprint.drawing.text import ASCENT, Type
from mazeprint.geometry import Box, Path
from mazeprint.lettering.faces import EM
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.ordering import made_from
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.covers.children import ForChildren
from mazeprint.pages.covers.design import Sample
from mazeprint.pages.covers.lettering import ink_of, texts_of
from mazeprint.pages.covers.parts import filled
from mazeprint.pages.themes import THEMES, mixed, readable

_RED = rgb(0xF0433A)
_FACING_RIGHT = ("🚀", "✈")
_HORIZON = 0.86


class _Colours(NamedTuple):
    ground: Colour
    pattern: Colour
    text: Colour
    accent: Colour
    card: Colour
    walls: Colour
    route: Colour


_FIRST_THEMES = {
    THEMES[name]: _Colours(*map(rgb, colours))
    for name, colours in {
        "midnight": (0x14264A, 0x21396A, 0xFFFFFF, 0xFFC845, 0xFFF8E7, 0x14264A, 0xF0533A),
        "sunshine": (0xFFCB3D, 0xFFDC73, 0x23224F, 0xB82A1E, 0xFFFFFF, 0x23224F, 0xE8402F),
        "forest": (0x17493B, 0x22604E, 0xFFF8E7, 0xF6C667, 0xFBF6E6, 0x17493B, 0xE2662F),
        "berry": (0x7A1E55, 0x93306C, 0xFFFFFF, 0xFFD2A1, 0xFFF5F2, 0x4A1236, 0x12A5A0),
    }.items()
}


def _overshoot(line: str, kind: Type) -> float:
    """How far a block's first line stands out above its box."""
    return max(0, -ink_of(line, kind).top - ASCENT) * kind.size


class Classic(ForChildren):
    look = ""
    puzzles_on_front = 1

    @cached_property
    def _colours(self) -> _Colours:
        sky, ground, title, ink, _ = self.theme
        if self.theme in _FIRST_THEMES:
            return _FIRST_THEMES[self.theme]
        if self.stars:
            return _Colours(sky, ground, WHITE, title, WHITE, ink, _RED)
        text, accent = self.theme.text_on(sky), readable(sky, title, WHITE, ink)
        return _Colours(sky, mixed(sky, WHITE, 0.12), text, accent, WHITE, ink, _RED)

    @cached_property
    def safe(self) -> Box:
        return self.jacket.safe(self.jacket.front)

    @property
    def _subtitle(self) -> str:
        return " · ".join(filter(None, (self.titles.subtitle, self.titles.volume)))

    def ground(self) -> list[Mark]:
        seed = self.samples[0].made.recipe.seed
        pattern = self._spots_and_hills(seed) if self.stars else self._faint_maze(seed)
        return [filled(self.jacket.sheet, self._colours.ground), *pattern]

    def _faint_maze(self, seed: int) -> list[Mark]:
        sheet, cell = self.jacket.sheet, self.jacket.paper.width / 17
        size = int(sheet.width / cell) + 3, int(sheet.height / cell) + 3
        maze = made_from(Recipe(seed, size, ends="none")).maze
        pen = Pen(0.2 * cell, soft=self.style.look.soft, ink=self._colours.pattern)
        box = Box.around(sheet.centre, size[0] * cell, size[1] * cell)
        return Figure(maze, None, pen).place(Place.padded(box, 0)).marks

    def _spots_and_hills(self, seed: int) -> list[Mark]:
        sheet, dice, spots, colours = self.jacket.sheet, Dice(seed), Path(), self._colours
        for tile in sheet.tiles(12, 8, 0):
            x, y = (at + (dice.random() - 0.5) * 0.6 * tile.width for at in tile.centre)
            spots.circle((x, y), tile.width * (0.05 + 0.13 * dice.random()))
        level, wave = sheet.height * _HORIZON, sheet.width / 7
        hills = Path().move(0, sheet.height).line(0, level)
        for step in range(7):
            crest = level + (-1) ** step * 0.035 * sheet.height
            hills.quadratic(((step + 0.5) * wave, crest), ((step + 1) * wave, level))
        hills.line(sheet.width, sheet.height).close()
        return [Shape(spots, tint_of(colours.ground, 0.8)), Shape(hills, colours.pattern)]

    def front(self) -> list[Mark]:
        return self._pictured_front() if self.stars else self._plain_front()

    def over_picture(self) -> list[Mark]:
        return self.front()

    def _card(self, sample: Sample, box: Box, route: Colour | None = None) -> list[Mark]:
        card, puzzle = self.card(sample, box, self._colours.card, self._colours.walls, route)
        return [card, *puzzle]

    def _plain_front(self) -> list[Mark]:
        safe, unit, colours, titles = self.safe, self.unit, self._colours, self.titles
        title = self.style.display(92 * unit)._replace(colour=colours.text, leading=1.05)
        subtitle = self.style.display(25 * unit)._replace(colour=colours.accent)
        inner = safe.inset(0.03 * safe.width, 0)
        marks: list[Mark] = []
        y = safe.top + 10 * unit
        for kind, text, share in ((title, titles.title, 0.27), (subtitle, self._subtitle, 0.1)):
            if text:
                box = Box(inner.left, y, inner.right, y + share * safe.height)
                kind, lines = kind.fitted(text, box)
                drop = _overshoot(lines[0], kind)
                marks += kind.block(text, box.moved(0, drop), sink=0)
                y += drop + kind.height(len(lines)) + 6 * unit
        foot = safe.band(0.925 if titles.author else 1, 1)
        author = subtitle._replace(colour=colours.text)
        signed = author.block(titles.author, foot.inset(12 * unit, 0))
        if self.picture is None:
            art = Box(safe.left, y + 16 * unit, safe.right, foot.top - 14 * unit)
            return marks + self._card(self.samples[0], art, colours.route) + signed
        panels = [safe._replace(bottom=y + 6 * unit), *([foot] if signed else [])]
        return [*(self.panel(panel, colours.ground) for panel in panels), *marks, *signed]

    def _edged(self, marks: list[Mark], colour: Colour, edge: float) -> list[Mark]:
        texts, ink = [text._replace(colour=colour) for text in texts_of(marks)], self._colours.walls
        under: list[Mark] = []
        for text in texts:
            width = max(edge * EM, self.style.least_line * 1.1 * EM / text.size)
            rim = Shape(text.line.outline().rounded(), ink, ink, width)
            for drop in (0, 0.3 * edge * text.size):
                under.append(Group([rim], text.x, text.y + drop, text.size / EM))
        return [*under, *texts]

    def _pictured_front(self) -> list[Mark]:
        safe, unit, titles = self.safe, self.unit, self.titles
        box = safe.inset(14 * unit, 0).band(0.005, 0.31)
        title, lines = (
            self.style.display(128 * unit)._replace(leading=0.95).fitted(titles.title, box)
        )
        box = box.moved(0, _overshoot(lines[0], title))
        words = self._edged(title.block(titles.title, box, sink=0), self._colours.accent, 0.17)
        y = box.top + title.height(len(lines)) + 2 * unit
        if self._subtitle:
            box = Box(box.left, y, box.right, y + 0.085 * safe.height)
            kind, lines = self.style.display(27 * unit).fitted(self._subtitle, box)
            words += self._edged(kind.block(self._subtitle, box, sink=0), WHITE, 0.24)
            y += kind.height(len(lines))
        foot = safe.band(0.955, 1)
        author = self.style.display(22 * unit).block(titles.author, foot.inset(90 * unit, 0))
        words += self._edged(author, WHITE, 0.24)
        if self.picture:
            return words
        bottom = foot.top - 16 * unit if author else safe.bottom
        return self._stage(Box(safe.left, y + 8 * unit, safe.right, bottom)) + words

    def _stage(self, box: Box) -> list[Mark]:
        """The hero sets off at the top left, and friends look on from round the maze."""
        ink, side = self._colours.walls, min(box.width, 1.15 * box.height)
        left, top, right, bottom = box
        inner = Box(
            left + 0.17 * side, top + 0.19 * side, right - 0.02 * side, bottom - 0.12 * side
        )
        cell = math.sqrt(inner.width * inner.height / 38)
        size = max(3, round(inner.width / cell)), max(3, round(inner.height / cell))
        made = made_from(Recipe(self.samples[0].made.recipe.seed, size, target=14))
        pen = Pen(0.07 * cell, markers="none", paths=True, ink=ink, route=self._colours.route)
        route = (made.route or [])[: 2 * len(made.route or []) // 5 + 1]
        placed = Figure(made.maze, route, pen).place(Place.padded(inner, 0), True)
        middle = placed.bounds.centre[0]
        spots = (
            (left + 0.17 * side, top + 0.19 * side, 0.37, -4),
            (right - 0.13 * side, bottom - 0.1 * side, 0.29, 4),
            (left + 0.1 * side, bottom - 0.1 * side, 0.24, -8),
            (left + 0.06 * side, (top + bottom) / 2 + 0.09 * side, 0.19, 8),
            (middle - 0.12 * side, bottom - 0.055 * side, 0.15, 5),
            (middle + 0.02 * side, top + 0.1 * side, 0.17, -5),
            (middle + 0.08 * side, bottom - 0.05 * side, 0.13, -4),
        )
        stars = self.stars if len(self.stars) > 1 else [*self.stars, *self.stars]
        stickers = []
        for art, (x, y, share, turn) in zip(stars, spots, strict=False):
            mirrored = x < placed.bounds.left + 0.05 * side and art not in _FACING_RIGHT
            place = Box.around((x, y), share * side, share * side)
            stickers.append(sticker(art, place, ink, turn, mirrored))
        badge = Box.around((right - 0.1 * side, top + 0.085 * side), 0.21 * side, 0.21 * side)
        return [*placed.marks, *reversed(stickers), *self._age_disc(badge)]

    def _age_disc(self, box: Box) -> list[Mark]:
        if not self.ages:
            return []
        upright = Box.around((0, 0), box.width, box.height)
        disc = Shape(Path().circle((0, 0), box.width / 2), _RED, WHITE, max(1, 5 * self.unit))
        kind = self.style.display(0.19 * box.height)._replace(colour=WHITE)
        word, ages = upright.inset(0.17 * box.width, 0), upright.inset(0.1 * box.width, 0)
        marks = [disc, *kind.block(self.style.words("ages"), word.band(0.14, 0.42))]
        marks += kind.sized(0.38 * box.height).block(self.ages, ages.band(0.34, 0.84))
        return [Group(marks, *box.centre, turn=10)]

    def back(self, area: Box) -> list[Mark]:
        colours, unit = self._colours, min(area.width / 520, area.height / 540)
        ground, bold, plain = colours.ground, colours.accent, colours.text
        if self.stars:
            ground, bold, plain = WHITE, colours.walls, colours.walls
        words, shelf = area.band(0.02, 0.6), area.band(0.62, 0.97)
        inner, text = words.inset(26 * unit), self.blurb or self.titles.subtitle
        title = self.style.display(36 * unit)._replace(colour=bold)
        top, rest = inner.band(0, 0.26), inner.band(0.3, 1)
        kind, lines = (
            self.style.reading(max(19 * unit, 11))._replace(colour=plain).fitted(text, rest)
        )
        used = rest.top + kind.height(len(lines)) if text else top.bottom
        spare = (inner.bottom - used) / 2
        panel = self.panel(words._replace(bottom=used + 26 * unit).moved(0, spare), ground)
        marks: list[Mark] = [panel._replace(stroke=bold, width=max(1, 2 * unit))]
        marks += title.block(self.titles.title, top.moved(0, spare))
        marks += kind.block(text, rest.moved(0, spare), sink=0)
        samples = self.samples[1:] or self.samples
        for sample, box in zip(samples, shelf.tiles(len(samples), 1, 14 * unit), strict=True):
            marks += self._card(sample, box)
        for number, (art, box) in enumerate(zip(self.stars, self.beside_barcode(), strict=False)):
            marks.append(sticker(art, box, colours.walls, -5 if number % 2 else 5))
        return marks

    @property
    def spine_rim(self) -> float:
        return 0.2 if self.stars else 0.06

    def on_spine(self, text: Text) -> list[Mark]:
        if self.stars:
            return self._edged([text], WHITE, 0.12)
        return [text._replace(colour=self._colours.text)]
