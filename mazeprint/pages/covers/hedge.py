"""The hero stands in the clearing of a maze with fat walls, under a hanging sign."""

from mazeprint.drawing.marks import WHITE, Colour, Group, Mark, Shape
from mazeprint.geometry import Box, Path
from mazeprint.mazes.recipe import Patch, Recipe
from mazeprint.pages.covers.children import ForChildren
from mazeprint.pages.covers.mazes import Showpiece, cells_filling
from mazeprint.pages.covers.parts import filled, raised
from mazeprint.pages.themes import lighter, mixed


class Hedge(ForChildren):
    def ground(self) -> list[Mark]:
        sheet, side, checks = self.jacket.sheet, 52 * self.unit, Path()
        for row in range(int(sheet.height / side) + 1):
            for column in range(row % 2, int(sheet.width / side) + 1, 2):
                checks.rectangle(Box(0, 0, side, side).moved(column * side, row * side))
        return [filled(sheet, self.theme.sky), Shape(checks, lighter(self.theme.sky))]

    @property
    def fills(self) -> list[Colour]:
        return self.fills_on_pop

    def _sign(self) -> list[Mark]:
        theme, unit = self.theme, self.unit
        board = self.at((1, 1, 99, 30), (0, 6, 40, 58))
        ropes = Path()
        for x in (board.left + 0.16 * board.width, board.right - 0.16 * board.width):
            ropes.move(x, -5).line(x, board.top)
        tags = self.at((4, 27.5, 78 if self.ages else 96, 33.5), (0, 61, 40, 73))
        return [
            Shape(ropes, None, theme.ink, 7 * unit),
            *raised(Path().rectangle(board, 26 * unit), theme.pop, theme.ink, 4 * unit),
            *self.title(self.at((3, 2, 80 if self.ages else 97, 27.5), (2, 8, 38, 56))),
            *self.tags(tags),
        ]

    def front(self) -> list[Mark]:
        theme = self.theme
        box = self.at((1, 35.5, 99, 94), (44, 1, 99, 92))
        columns, rows = size = cells_filling(box, 115, least=9)
        lawn = Patch((columns - 1) // 2 - 2, (rows - 1) // 2 - 2, 6 - columns % 2, 6 - rows % 2)
        den = Patch(columns - 2, rows - 2, 2, 2)
        kept = (
            not (lawn.holds(column, row) or den.holds(column, row))
            for row in range(rows)
            for column in range(columns)
        )
        start, goal = (lawn.column - 1, lawn.row + 2), (columns - 3, rows - 2)
        maze = Showpiece(Recipe(self.seed, size, mask=bytes(kept), start=start, goal=goal), box)
        hero, friend = maze.place_of(lawn), maze.place_of(den)
        dark, floor = maze.walls(theme.ink, 0.34), mixed(theme.title, WHITE, 0.88)
        return [
            filled(maze.box, floor),
            filled(hero, mixed(theme.sky, WHITE, 0.45)),
            maze.line(theme.pop, 0.24, 0.45),
            Group([dark], 0, 0.08 * maze.cell),
            dark,
            maze.walls(theme.ground, 0.2),
            *self.star(
                1, friend.inset(-0.1 * maze.cell).moved(0.3 * maze.cell, 0.3 * maze.cell), 5
            ),
            *self.star(0, hero.inset(0.25 * maze.cell), -4),
            *self._sign(),
            *self.badge(self.at((78, 17, 100, 34), (12, 73, 28, 96)), colour=self.bright),
            *self.author(),
        ]
