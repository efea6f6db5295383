"""A round maze drawn in fine lines on a deep ground, with ripples that run on to the back."""

from mazeprint.drawing.marks import Colour, Mark, Shape
from mazeprint.geometry import Box, Path
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.covers.adults import CREAM, ForAdults
from mazeprint.pages.covers.mazes import Showpiece
from mazeprint.pages.covers.parts import square_in
from mazeprint.pages.themes import mixed, readable

_RINGS = 9


class Rings(ForAdults):
    look = "classic"

    @property
    def paper(self) -> Colour:
        return self.theme.sky

    def _disc(self) -> Box:
        return square_in(self.at((0, 30, 100, 93), (44, 2, 101, 98)))

    def ground(self) -> list[Mark]:
        disc, ripples = self._disc(), Path()
        gap = disc.width / _RINGS
        for ring in range(1, int(self.jacket.sheet.width / gap)):
            ripples.circle(disc.centre, disc.width / 2 + ring * gap)
        tone = mixed(self.paper, self.theme.ground, 0.2)
        return [*super().ground(), Shape(ripples, None, tone, 0.5 * gap)]

    def front(self) -> list[Mark]:
        theme, disc = self.theme, self._disc()
        dark, route = mixed(self.paper, theme.ink, 0.85), mixed(theme.pop, CREAM, 0.1)
        maze = Showpiece(Recipe(self.seed, (_RINGS, _RINGS), "polar", ends="center"), disc)
        return [
            Shape(Path().circle(disc.centre, disc.width / 2), dark),
            maze.walls(readable(dark, theme.title, CREAM), 0.2),
            maze.line(route, 0.34),
            Shape(Path().circle(disc.centre, 0.55 * maze.cell), route),
            *self.emblem(self.at((80, 81, 100, 95), (12, 68, 30, 90))),
            *self.words(self.at((0, 0, 100, 27), (0, 8, 41, 66 if self.stars else 88))),
            *self.author(self.at((0, 95, 100, 100), (0, 91, 41, 100))),
        ]
