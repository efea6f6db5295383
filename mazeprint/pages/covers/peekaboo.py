"""A huge hero looks over a board on which a pencil has begun a maze. The title is below."""

from mazeprint.drawing.marks import WHITE, Mark, Shape
from mazeprint.geometry import Path
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.covers.children import ForChildren
from mazeprint.pages.covers.mazes import Showpiece, cells_filling
from mazeprint.pages.covers.parts import filled, pencil, raised, tilted, waves
from mazeprint.pages.themes import contrast, mixed

_DRAWN = 0.5  # of the route


class Peekaboo(ForChildren):
    def ground(self) -> list[Mark]:
        sheet, theme, unit, dots = self.jacket.sheet, self.theme, self.unit, Path()
        gap = 46 * unit
        for row in range(int(sheet.height / gap) + 2):
            for column in range(row % 2, int(sheet.width / gap) + 2, 2):
                dots.circle((column * gap, row * gap), 15 * unit)
        band = waves(sheet, self.at((0, 61, 0, 61)).top, 38 * unit, 7 * unit)
        return [
            filled(sheet, theme.ground),
            Shape(
                dots,
                mixed(theme.ground, WHITE, 0.4)
                if contrast(theme.ground, WHITE) > 1.2
                else mixed(theme.ground, theme.sky, 0.2),
            ),
            Shape(band, theme.sky, WHITE, 7 * unit),
        ]

    def front(self) -> list[Mark]:
        theme, unit = self.theme, self.unit
        box = self.at((5, 34.5, 95, 58.5), (43, 19, 97, 57))
        columns, rows = size = cells_filling(box, 48)
        recipe = Recipe(self.seed, size, start=(0, 1), goal=(columns - 1, rows - 2))
        maze = Showpiece(recipe, box)
        board = [
            *raised(
                Path().rectangle(maze.box.inset(-17 * unit), 20 * unit), WHITE, theme.ink, 4 * unit
            ),
            maze.walls(theme.ink, 0.17),
            maze.line(theme.pop, 0.3, _DRAWN),
            pencil(maze.tip(_DRAWN), 150 * unit, -38, theme),
        ]
        return [
            *self.star(1, self.at((76, 19, 101, 36), (84, -1, 99, 19)), 12),
            *self.star(2, self.at((-1, 22, 20, 38), (46, 1, 58, 20)), -14, faces_right=True),
            *self.star(0, self.at((14, -1, 80, 40), (-1, 2, 40, 60)), -3, faces_right=True),
            tilted(board, box.centre, -3),
            *self.badge(self.at((77, 0, 100, 17), (0, 66, 15, 90))),
            *self.title(self.at((0, 63.5, 100, 89), (16, 63, 100, 85.5))),
            *self.tags(self.at((0, 89, 100, 95), (16, 85.5, 100, 93.5))),
            *self.author(),
        ]
