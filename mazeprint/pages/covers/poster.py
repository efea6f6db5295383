"""A bold title ranged to one side on a light colour, over a dark field with a honeycomb maze."""

from mazeprint.drawing.marks import Colour, Mark
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.covers.adults import ForAdults
from mazeprint.pages.covers.mazes import Showpiece, cells_filling
from mazeprint.pages.covers.parts import filled
from mazeprint.pages.themes import mixed, readable

_ROW = 0.866  # the height of a row of hexagons that are 1 wide


class Poster(ForAdults):
    look = "modern"
    align = "natural"

    @property
    def paper(self) -> Colour:
        return self.theme.title

    def front(self) -> list[Mark]:
        theme, unit = self.theme, self.unit
        field = self.at((0, 40, 100, 94 if self.titles.author else 100), (47, 0, 100, 100))
        box = field.inset(16 * unit)
        size = cells_filling(box._replace(bottom=box.top + box.height / _ROW), 140)
        maze = Showpiece(Recipe(self.seed, size, "hex"), box)
        right = 76 if self.stars else 100
        return [
            filled(field, theme.sky),
            maze.walls(mixed(theme.sky, theme.text_on(theme.sky), 0.5), 0.17),
            maze.line(readable(theme.sky, theme.title, theme.pop), 0.36),
            *self.emblem(self.at((78, 0, 100, 18), (0, 68, 18, 90))),
            *self.words(self.at((0, 0, right, 38), (0, 0, 44, 66 if self.stars else 88)), 200),
            *self.author(self.at((0, 95.5, 100, 100), (0, 91, 44, 100))),
        ]
