"""A landscape: the title is on a cloud, and a winding road leads from the hero to a friend."""

from mazeprint.drawing.marks import WHITE, Colour, Mark, Shape
from mazeprint.geometry import Box, Path
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.covers.children import ForChildren
from mazeprint.pages.covers.mazes import Showpiece, cells_filling
from mazeprint.pages.covers.parts import filled, scattered, square_in, waves
from mazeprint.pages.themes import mixed


class Trail(ForChildren):
    rim = 0.13, 0.06

    def ground(self) -> list[Mark]:
        sheet, theme, unit, safe = self.jacket.sheet, self.theme, self.unit, self.safe
        horizon, dice = self.at((0, 57, 0, 57), (0, 50, 0, 50)).top, Dice(self.seed)
        cloud, tufts = Path(), Path()
        edge = self.at((0, 27, 0, 27), (0, 25, 0, 25)).top
        for (x, _), size in scattered(
            Box(-40 * unit, 0, sheet.right + 40 * unit, 1), 58 * unit, dice
        ):
            cloud.circle((x, edge), (28 + 30 * size) * unit)
        for (x, y), size in scattered(sheet._replace(top=horizon + 30 * unit), 70 * unit, dice):
            tufts.circle((x, y), 11 * size * unit, 0.45)
        pale = mixed(WHITE, theme.sky, 0.13)  # pure white would vanish on a shop's page
        far = waves(sheet, horizon - 42 * unit, 0.5 * safe.width, 26 * unit, safe.centre[0])
        return [
            filled(sheet, theme.sky),
            Shape(cloud, pale),
            filled(sheet._replace(bottom=edge), pale),
            Shape(far, mixed(theme.sky, theme.ink, 0.22)),
            Shape(waves(sheet, horizon, 0.8 * safe.width, 9 * unit, safe.left), theme.ground),
            Shape(tufts, mixed(theme.ground, theme.ink, 0.12)),
        ]

    @property
    def fills(self) -> list[Colour]:
        return [self.theme.pop, self.theme.sky if self.bright == WHITE else self.bright]

    def front(self) -> list[Mark]:
        theme, box = self.theme, self.at((0, 62, 79, 95), (24, 57, 82, 94))
        columns, rows = size = cells_filling(box, 48)
        recipe = Recipe(self.seed, size, start=(1, 0), goal=(columns - 1, rows - 2))
        maze = Showpiece(recipe, box, roads=True)
        side = square_in(self.at((0, 0, 48, 27), (0, 0, 40, 27))).width
        hero = self.star_box(0, (0, 0), side)
        hero = hero.moved(*maze.outside(0, 0.47 * hero.height))
        hero = hero.moved(max(0, self.safe.left - hero.left), 0)
        side = square_in(self.at((0, 0, 25, 21), (0, 0, 20, 30))).width
        return [
            maze.walls(theme.ink, 0.07),
            maze.line(theme.pop, 0.2, 0.45),
            *self.star(3, self.at((50, 43, 72, 58), (62, 37, 76, 54)), 5),
            *self.star(2, self.at((82, 58, 100, 70), (0, 60, 20, 90)), -6),
            *self.star(1, self.star_box(1, maze.outside(1, 0.42 * side), side), 4),
            *self.star(0, hero, -4, faces_right=True),
            *self.badge(self.at((75, 37, 100, 55), (84, 34, 100, 58))),
            *self.title(self.at((0, 0, 100, 27), (0, 0, 100, 21))),
            *self.tags(self.at((0, 27.5, 100, 33.5), (0, 21, 100, 29.5))),
            *self.author(),
        ]
