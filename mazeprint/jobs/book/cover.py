"""A book's cover: its measures before the mazes are made, and its art after."""

from collections.abc import Sequence

from mazeprint.drawing.marks import Image, Page
from mazeprint.drawing.pen import Pen
from mazeprint.geometry import INCH
from mazeprint.jobs.book.layout import Layout
from mazeprint.jobs.book.titles import ages_of, blurb_of
from mazeprint.kinds import kind_of
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.mazes.recipe import Recipe
from mazeprint.pages.answers import Spread
from mazeprint.pages.cover import Cover, Jacket
from mazeprint.pages.matter import Titles
from mazeprint.pages.plan import Leaf
from mazeprint.pages.themes import THEMES
from mazeprint.readers.topics.topic import USUAL_COLOURS
from mazeprint.sets.making.drawn import DrawnPuzzles
from mazeprint.sets.planning.puzzle import Puzzle

_HERO_CELLS = 300
_SAMPLE_CELLS = (60, 200, 600)
_PICTURE_PIXELS = 7000


class BookCover:
    def __init__(self, layout: Layout, titles: Titles) -> None:
        setup, settings = layout.setup, layout.request.settings
        printer, pages = setup.printer, len(layout.leaves)
        spine = settings.spine or INCH * printer.spine(pages, settings.stock)
        jacket = Jacket(layout.frame.paper, spine, printer, pages)
        self._jacket, self._layout, self._titles = jacket, layout, titles
        shown = _shown(layout.puzzles)
        self.leaf = Leaf("cover", spread=Spread(shown, len(shown)))
        self._picture: Image | None = None
        sheet = jacket.sheet
        thin = "" if self._cover({}).has_spine_text else ", too thin for text"
        setup.note(
            f"The cover is {sheet.width / INCH:.3f} x {sheet.height / INCH:.3f}in, with a spine of "
            f"{spine / INCH:.3f}in{thin}."
        )
        if settings.cover_picture:
            from mazeprint.readers.pictures.images import read_image

            front = jacket.front_with_bleed
            self._picture = read_image(
                settings.cover_picture, _PICTURE_PIXELS, front.height / front.width, setup.notes
            )
            if (dpi := INCH * self._picture.width / front.width) < 299.5:
                setup.note(
                    f"Warning: {settings.cover_picture} prints at {dpi:.0f} dpi, under the 300 "
                    f"that printers ask for. Give {300 * front.width / INCH:.0f} x "
                    f"{300 * front.height / INCH:.0f} pixels or more."
                )

    def _cover(self, pens: dict[Recipe, Pen]) -> Cover:
        layout, settings = self._layout, self._layout.request.settings
        mazes, style = layout.puzzles, layout.setup.style
        stars, keyed = layout.stars, layout.answers in ("back", "next")
        to_colour_in = bool(stars) and not layout.setup.in_colour
        blurb = blurb_of(settings, style.words, len(mazes), to_colour_in, _climbs(mazes), keyed)
        theme = THEMES[settings.theme or "midnight"]
        if not stars:
            return Cover(self._jacket, self._titles, blurb, theme, style, pens)
        from mazeprint.pages.picture_cover import PictureCover, theme_of

        topics = [topic for section in layout.request.sections for topic in section.settings.topic]
        colours = topics[0].colours if topics else USUAL_COLOURS
        theme = theme if settings.theme else theme_of(colours)
        return PictureCover(
            self._jacket, self._titles, blurb, theme, style, pens, stars, ages_of(settings)
        )

    def page(self, puzzles: DrawnPuzzles, only_front: bool = False) -> Page:
        mazes, pens, shown = self._layout.puzzles, {}, []
        for number in self.leaf.spread.mazes[: 1 if only_front else None]:
            recipe = puzzles.recipe(number)
            mask = mazes[number].order.mask if recipe.mask else None
            shown.append(kind_of(recipe).make(recipe)._replace(mask=mask))
            shown[-1].maze.labels = {}
            pens[recipe] = mazes[number].pen
        hero, *samples = shown
        if only_front:
            return self._cover(pens).front(hero, self._picture)
        return self._cover(pens).page(samples or [hero], hero, self._picture)


def _climbs(mazes: Sequence[Puzzle]) -> bool:
    """Whether the last maze is meant to be a level harder than the first."""
    orders = (puzzle.order for puzzle in mazes)
    targets = [order.recipe.target for order in orders if kind_of(order.recipe).graded] or [None]
    first, last = targets[0], targets[-1]
    return first is not None and last is not None and level_of(last) > level_of(first)


def _shown(mazes: Sequence[Puzzle]) -> list[int]:
    """The maze for the front, then those for the back."""
    orders = {number: puzzle.order for number, puzzle in enumerate(mazes)}
    varied = len({order.recipe.puzzle for order in orders.values()}) > 1
    chosen: list[int] = []
    for cells in (_HERO_CELLS, *_SAMPLE_CELLS)[: len(mazes)]:
        # From across a shop, the front must read as a maze: slanted grids read less well.
        slanted = () if chosen else ("hex", "triangle", "cairo", "rhombus")
        # The back shows that the mazes differ.
        seen = [(orders[n].recipe.grid, orders[n].recipe.shape) for n in chosen[1:]]
        plain = any(shape for _, shape in seen) or not chosen
        faults = {
            number: abs(order.cells(order.likely_size) - cells)
            + 200 * (order.recipe.grid in slanted)
            + 1000 * (not chosen and not kind_of(order.recipe).plain)
            + 200 * ((order.recipe.grid, order.recipe.shape) in seen)
            + 600 * (varied and order.recipe.puzzle in [orders[n].recipe.puzzle for n in chosen])
            + 100 * (not plain and not order.stencil)
            for number, order in orders.items()
            if number not in chosen
        }
        chosen.append(min(faults, key=faults.__getitem__))
    return chosen
