"""One fine maze covers a pale front, and its route winds round a dark label in the middle."""

from mazeprint.drawing.marks import Colour, Mark, Shape
from mazeprint.geometry import Box, Path
from mazeprint.mazes.recipe import Patch, Recipe
from mazeprint.pages.covers.adults import CREAM, ForAdults
from mazeprint.pages.covers.mazes import Showpiece, cells_filling
from mazeprint.pages.covers.parts import filled
from mazeprint.pages.themes import readable


class Label(ForAdults):
    look = "classic"

    @property
    def paper(self) -> Colour:
        return self.theme.sky

    def back(self, area: Box) -> list[Mark]:
        unit = self.unit
        frame = Shape(Path().rectangle(area.inset(-6 * unit)), None, self.accent, 2 * unit)
        return [frame, *super().back(area.inset(6 * unit, 0))]

    def front(self) -> list[Mark]:
        theme, unit = self.theme, self.unit
        box = self.safe.inset(12 * unit)
        columns, rows = size = cells_filling(box, 520, least=8)
        hole = Patch(2, round(0.2 * rows), columns - 4, round(0.45 * rows))
        maze = Showpiece(Recipe(self.seed, size, holes=(hole,)), box)
        label = maze.place_of(hole)
        words = label.inset(30 * unit)
        head = words.band(0, 0.26 if self.stars else 0)
        foot = words.band(0.87 if self.titles.author else 1, 1)
        return [
            filled(maze.box.inset(-0.6 * maze.cell), CREAM),
            maze.walls(readable(CREAM, theme.sky, theme.ink), 0.2),
            maze.line(theme.pop, 0.36),
            filled(label.inset(-0.1 * maze.cell), self.paper),
            Shape(Path().rectangle(label.inset(9 * unit)), None, self.accent, 2 * unit),
            *self.emblem(head),
            *self.words(words._replace(top=head.bottom, bottom=foot.top), 105),
            *self.author(foot),
        ]
