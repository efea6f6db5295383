"""A slanting title over a fan of three pages, with the hero in front of them."""

from mazeprint.drawing.marks import WHITE, Colour, Mark, Shape
from mazeprint.geometry import Box, Path
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.covers.children import ForChildren
from mazeprint.pages.covers.mazes import Showpiece
from mazeprint.pages.covers.parts import filled, pencil, raised, tilted
from mazeprint.pages.themes import lighter

_SLANT = -6
_DRAWN = 0.55  # of the route


class Fan(ForChildren):
    rim = 0.13, 0.1

    def ground(self) -> list[Mark]:
        sheet, theme, unit, stripes = self.jacket.sheet, self.theme, self.unit, Path()
        band = self.at((0, -40, 100, 35), (0, -40, 100, 30))
        band = band._replace(left=-sheet.width, right=2 * sheet.width)
        for step in range(int((sheet.width + sheet.height) / (64 * unit)) + 2):
            stripes.move(step * 64 * unit, -20).line(
                step * 64 * unit - sheet.height, sheet.height + 20
            )
        slanting = [
            filled(band.moved(0, 21 * unit), theme.ink),
            filled(band.moved(0, 16 * unit), self.bright),
            filled(band.moved(0, 5 * unit), theme.ink),
            filled(band, theme.pop),
        ]
        return [
            filled(sheet, theme.sky),
            Shape(stripes, None, lighter(theme.sky), 22 * unit),
            tilted(slanting, (self.safe.centre[0], band.bottom), _SLANT),
        ]

    @property
    def fills(self) -> list[Colour]:
        return self.fills_on_pop

    def _page(self, page: Box, recipe: Recipe, roads: bool = False) -> tuple[list[Mark], Showpiece]:
        theme, unit = self.theme, self.unit
        maze = Showpiece(recipe, page.inset(0.09 * page.width), roads)
        paper = raised(Path().rectangle(page, 9 * unit), WHITE, theme.ink, 3.5 * unit)
        return [*paper, maze.walls(theme.ink, 0.08 if roads else 0.16)], maze

    def front(self) -> list[Mark]:
        theme, seed, room = self.theme, self.seed, self.at((28, 40, 78, 82), (48, 37, 76, 86))
        width = room.scale_to_hold(1, 1.3)
        page = Box.around(room.centre, width, 1.3 * width)
        behind = page.inset(0.07 * width, 0.09 * width)
        left, _ = self._page(behind, Recipe(seed + 1, (5, 7)), roads=True)
        right, _ = self._page(behind, Recipe(seed + 2, (6, 9), "hex"))
        top, maze = self._page(page, Recipe(seed, (6, 8)))
        top += [
            maze.line(theme.pop, 0.3, _DRAWN),
            pencil(maze.tip(_DRAWN), 0.55 * width, 48, theme),
        ]
        hinge = page.centre[0], page.bottom + 0.35 * width
        return [
            tilted(left, hinge, -28),
            tilted(right, hinge, 22),
            tilted(top, page.centre, 1),
            *self.star(1, self.at((70, 77, 100, 97), (86, 72, 101, 96)), 6),
            *self.star(0, self.at((-1, 67, 44, 97), (-1, 48, 32, 96)), -5, faces_right=True),
            *self.title(self.at((0, 0, 100, 34), (0, 0, 100, 31)), _SLANT),
            tilted(
                self.tags(tags := self.at((3, 33, 76, 39), (3, 29, 82, 37)), 0),
                tags.centre,
                _SLANT,
            ),
            *self.badge(self.at((77, 28, 100, 45), (85, 28, 100, 52)), colour=self.bright),
            *self.author(),
        ]
