"""The pages of a children's book that hold no puzzle: each has its pictures and a scene."""

from collections.abc import Sequence
from typing import NamedTuple

import shapely

from mazeprint.drawing.art import Art, art_mark
from mazeprint.drawing.marks import BLACK, Mark, Shape
from mazeprint.drawing.pen import Scene
from mazeprint.drawing.scene import scene_marks
from mazeprint.geometry import Box, Path
from mazeprint.pages.furniture import rule
from mazeprint.pages.matter import unit_of
from mazeprint.pages.style import Style

_TROPHY = "🏆"


class Illustrations(NamedTuple):
    stars: Sequence[Art]
    scene: Scene

    def row(self, box: Box, count: int, first: int = 0) -> list[Mark]:
        """The book's main pictures side by side, large enough to colour in."""
        arts = [
            self.stars[(first + n) % len(self.stars)] for n in range(min(count, len(self.stars)))
        ]
        tiles = box.tiles(len(arts), 1, 0.06 * box.width)
        return [art_mark(art, tile) for art, tile in zip(arts, tiles, strict=True)]

    def around(self, live: Box, taken: Sequence[Box], style: Style) -> list[Mark]:
        boxes = shapely.GeometryCollection([shapely.box(*box) for box in taken])
        return scene_marks(self.scene, live, boxes, 100 * unit_of(live), style.least_line)


def belongs_scene(live: Box, plate: Box, style: Style, pictures: Illustrations) -> list[Mark]:
    above = (
        Box(live.left, live.top, live.right, plate.top).inset(0.3 * live.width, 0).band(0.12, 0.92)
    )
    below = (
        Box(live.left, plate.bottom, live.right, live.bottom)
        .inset(0.14 * live.width, 0)
        .band(0.1, 0.68)
    )
    marks = pictures.row(above, 1) + pictures.row(below, 2, 1)
    return marks + pictures.around(live, [plate, above, below], style)


def certificate_page(live: Box, style: Style, pictures: Illustrations | None) -> list[Mark]:
    unit, words = unit_of(live), style.words
    heavy, light = (max(width * unit, style.least_line) for width in (4, 1.2))
    frames = live.inset(heavy / 2), live.inset(12 * unit)
    marks: list[Mark] = [
        Shape(Path().rectangle(frame, radius * unit), None, BLACK, line)
        for frame, radius, line in zip(frames, (28, 18), (heavy, light), strict=True)
    ]
    inner = live.inset(0.11 * live.width, 0)
    prize = inner.band(0.06, 0.28)
    marks.append(art_mark(_TROPHY, prize))
    stars = Path()
    for side in (-1, 1):
        for across, down, radius in ((0.31, 0.28, 24), (0.44, 0.62, 17), (0.29, 0.85, 12)):
            centre = prize.centre[0] + side * across * inner.width, prize.band(0, down).bottom
            stars.star(centre, radius * unit, 0.5)
    marks.append(Shape(stars, None, BLACK, max(2 * unit, style.least_line)))
    marks += style.display(62 * unit).block(words("certificate"), inner.band(0.3, 0.43))
    reading = style.reading(19 * unit)
    marks += reading.block(words("awarded"), inner.band(0.44, 0.49))
    marks.append(rule(inner.left, inner.right, inner.band(0, 0.58).bottom, style, BLACK))
    marks += reading.block(words("awarded_for"), inner.band(0.595, 0.69), sink=0)
    dated = inner.inset(0.22 * inner.width, 0).band(0.69, 0.74)
    small = style.reading(13 * unit)
    marks += small.block(words("date"), dated, "left", sink=1)
    marks.append(
        rule(dated.left + small.width(words("date")) + 6, dated.right, dated.bottom, style, BLACK)
    )
    return marks + (pictures.row(inner.band(0.785, 0.945), 3) if pictures else [])
