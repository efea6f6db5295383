"""Rays burst from a round maze, and a large hero is about to go in."""

import math
from collections.abc import Sequence

from mazeprint.drawing.marks import WHITE, Mark, Shape, Text
from mazeprint.geometry import Box, Path, heading, stepped
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.covers.children import ForChildren
from mazeprint.pages.covers.lettering import Edge, edges, line_by_line
from mazeprint.pages.covers.mazes import Showpiece
from mazeprint.pages.covers.parts import filled, raised, square_in, tilted, waves, way
from mazeprint.pages.themes import lighter

_RAYS = 16


class Sunburst(ForChildren):
    def _disc(self) -> Box:
        return square_in(self.at((31, 38, 101, 92), (40, 37, 85, 93)))

    def ground(self) -> list[Mark]:
        sheet, theme, centre, rays = self.jacket.sheet, self.theme, self._disc().centre, Path()
        for ray in range(_RAYS):
            sides = (way((ray + share) * 360 / _RAYS) for share in (0, 0.5))
            rays.polygon([centre, *(stepped(centre, side, 1.5 * sheet.width) for side in sides)])
        hill = waves(
            sheet, 0.86 * sheet.height, 0.7 * self.safe.width, 12 * self.unit, self.safe.left
        )
        return [
            filled(sheet, theme.sky),
            Shape(rays, lighter(theme.sky)),
            Shape(hill, theme.ground),
        ]

    def coloured(self, texts: Sequence[Text]) -> list[Mark]:
        under = edges(texts, Edge(WHITE, 0.26, 0.06), Edge(self.theme.ink, 0.15, 0.06))
        return [*under, *line_by_line(texts, [self.bright])]

    def front(self) -> list[Mark]:
        theme, disc = self.theme, self._disc()
        centre, radius = disc.centre, disc.width / 2
        maze = Showpiece(
            Recipe(self.seed, (4, 4), "polar", ends="center"), disc.inset(0.1 * radius)
        )
        hero = square_in(self.at((-1, 62, 44, 97), (2, 44, 42, 97)))
        (x, y), (to_x, to_y) = (heading(centre, at) for at in (maze.outside(0, 0), hero.centre))
        drawn = [maze.walls(theme.ink, 0.17), maze.line(theme.pop, 0.3, 0.45)]
        return [
            *raised(Path().circle(centre, radius), WHITE, theme.ink, 4 * self.unit),
            tilted(drawn, centre, math.degrees(math.atan2(to_y, to_x) - math.atan2(y, x)) + 8),
            *self.star(1, Box.around(centre, 1.35 * maze.cell, 1.35 * maze.cell)),
            *self.star(2, self.at((80, 84, 101, 98), (85, 72, 101, 96)), 8),
            *self.star(0, hero, -6, faces_right=True),
            *self.badge(self.at((1, 40, 28, 58), (84, 38, 100, 64)), -9),
            *self.title(self.at((0, 0, 100, 30), (0, 0, 100, 27))),
            *self.tags(self.at((0, 30.5, 100, 37), (0, 27.5, 100, 36))),
            *self.author(),
        ]
