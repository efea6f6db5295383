"""Bright tiles of pictures and mazes on a dark ground, round a title of many colours."""

from collections.abc import Sequence

from mazeprint.drawing.marks import WHITE, Colour, Mark, Shape, Text
from mazeprint.geometry import Box, Path
from mazeprint.mazes.dice import Dice, derived_seed
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.covers.children import ForChildren
from mazeprint.pages.covers.lettering import Edge, edges, letter_by_letter
from mazeprint.pages.covers.mazes import Showpiece, cells_filling
from mazeprint.pages.covers.parts import filled, scattered, square_in
from mazeprint.pages.themes import contrast, mixed


class Patchwork(ForChildren):
    def ground(self) -> list[Mark]:
        sheet, theme, stars = self.jacket.sheet, self.theme, Path()
        for centre, size in scattered(sheet, 62 * self.unit, Dice(self.seed)):
            stars.star(centre, 11 * size * self.unit, 0.5)
        dark = mixed(theme.ink, theme.sky, 0.12)
        return [filled(sheet, dark), Shape(stars, mixed(dark, theme.sky, 0.3))]

    def coloured(self, texts: Sequence[Text]) -> list[Mark]:
        theme = self.theme
        light = self.bright, theme.sky, WHITE, mixed(theme.pop, WHITE, 0.25), theme.ground
        colours = [colour for colour in dict.fromkeys(light) if contrast(colour, theme.ink) > 3.5]
        under = edges(texts, Edge(theme.ink, 0.16, 0.05))
        return [*under, *letter_by_letter(texts, colours or [WHITE])]

    def _tile(self, box: Box, colour: Colour) -> Mark:
        return filled(box.inset(5 * self.unit), colour, 22 * self.unit)

    def _maze(self, box: Box, colour: Colour, roads: bool = False) -> list[Mark]:
        inner, theme = box.inset(18 * self.unit), self.theme
        recipe = Recipe(
            derived_seed(self.seed, round(box.left + box.top)), cells_filling(inner, 25)
        )
        maze = Showpiece(recipe, inner, roads)
        walls = maze.walls(theme.ink, 0.07) if roads else maze.walls(theme.text_on(colour), 0.2)
        begun = [maze.line(theme.pop, 0.3, 0.5)] if colour == WHITE else []
        return [self._tile(box, colour), walls, *begun]

    def _picture(self, number: int, box: Box, colour: Colour) -> list[Mark]:
        """A maze stands in for a picture that there is not."""
        if number >= len(self.stars):
            return self._maze(box, colour)
        disc = square_in(box)
        return [
            self._tile(box, colour),
            Shape(Path().circle(disc.centre, 0.41 * disc.width), mixed(colour, WHITE, 0.35)),
            *self.star(number, box.inset(0.13 * disc.width), 5 if number % 2 else -5, number < 2),
        ]

    def front(self) -> list[Mark]:
        theme, at = self.theme, self.at
        dull = contrast(theme.sky, theme.ink) < 2
        main, small = (theme.pop, theme.sky) if dull else (theme.sky, theme.pop)
        corner = at((62, 77, 101, 95), (77, 66, 101, 94))
        badge = [self._tile(corner, self.bright), *self.badge(corner.inset(12 * self.unit))]
        return [
            *self._picture(1, at((-1, -1, 32, 22), (-1, -1, 18, 27)), theme.ground),
            *self._maze(at((32, -1, 68, 22), (18, -1, 40, 27)), WHITE),
            *self._picture(2, at((68, -1, 101, 22), (77, 37, 101, 66)), small),
            *self._picture(0, at((-1, 56, 62, 95), (-1, 27, 40, 94)), main),
            *self._maze(at((62, 56, 101, 77), (40, 37, 77, 94)), theme.ground, roads=True),
            *(badge if self.ages else self._picture(3, corner, self.bright)),
            *self.title(at((0, 22.5, 100, 48.5), (41, 0, 100, 27))),
            *self.tags(at((0, 48.5, 100, 55), (42, 27, 100, 36))),
            *self.author(),
        ]
