"""A book's cover: its measures and choices before the mazes are made, and its art after."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from mazeprint.drawing.marks import Group, Image, Mark, Page, Picture
from mazeprint.geometry import INCH, Box
from mazeprint.jobs.book.cover_choices import layout_of, stars_of, theme_of
from mazeprint.jobs.book.layout import Layout
from mazeprint.jobs.book.titles import ages_of, blurb_of, says_an_age
from mazeprint.kinds import kind_of
from mazeprint.mazes.dice import derived_seed
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.mazes.ordering import Order
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Clause, Message
from mazeprint.pages.answers import Spread
from mazeprint.pages.covers import design_named
from mazeprint.pages.covers.design import Design, Sample
from mazeprint.pages.covers.jacket import Jacket
from mazeprint.pages.matter import Titles
from mazeprint.pages.plan import Leaf
from mazeprint.pages.printers import PRINTERS
from mazeprint.pages.style import LOOKS
from mazeprint.readers.files.source import Source
from mazeprint.sets.making.drawn import DrawnPuzzles
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.sets.setup import Setup
from mazeprint.versions import VARIED_COVERS

_HERO_CELLS = 300
_SAMPLE_CELLS = (60, 200, 600)
_PICTURE_PIXELS = 7000


class BookCover:
    def __init__(self, layout: Layout, titles: Titles, printed: bool = True) -> None:
        """One that is only shown in pictures needs no true spine."""
        self._mazes, self.design = layout.puzzles, _design(layout, titles, printed)
        self._setup = layout.setup
        shown = _shown(layout.puzzles)
        if not self.design.puzzles_on_front and len(shown) > len(_SAMPLE_CELLS):
            del shown[0]
        self.leaf = Leaf("cover", spread=Spread(shown, len(shown)))
        jacket = self.design.jacket
        size = Clause(
            "The cover is {width:.3f} x {height:.3f}in, with a spine of {spine:.3f}in",
            width=jacket.sheet.width / INCH,
            height=jacket.sheet.height / INCH,
            spine=jacket.spine / INCH,
        )
        thin = Clause("{size}, too thin for text", size=size)
        if printed:
            layout.setup.note(Message(size if self.design.spine() else thin, option="cover"))

    def page(self, puzzles: DrawnPuzzles, only_front: bool = False) -> Page:
        shown = self.leaf.spread.mazes[: self.design.puzzles_on_front if only_front else None]
        design = replace(self.design, samples=[self._sample(n, puzzles) for n in shown])
        page = design.front_page() if only_front else design.page()
        dpis = [each.dpi for each in _pictures(page.marks) if each.image != design.picture]
        least = self._setup.printer.min_dpi
        if dpis and min(dpis) < least:
            warning = Message(
                "Warning: a picture on the cover prints at {dpi:.0f} dpi, under {least:g}",
                "give one with {times:.1f} times as many pixels across",
                option="cover_hero",
                dpi=min(dpis),
                least=least,
                times=least / min(dpis) + 0.05,
            )
            self._setup.note(warning)
        return page

    def _sample(self, number: int, puzzles: DrawnPuzzles) -> Sample:
        recipe = puzzles.recipe(number)
        mask = self._mazes[number].order.mask if recipe.mask else None
        made = kind_of(recipe).make(recipe)._replace(mask=mask)
        made.maze.labels = {}
        return Sample(made, self._mazes[number].pen)


def _design(layout: Layout, titles: Titles, printed: bool) -> Design:
    request, setup, mazes = layout.request, layout.setup, layout.puzzles
    settings, style, pages = request.settings, setup.style, len(layout.leaves)
    printer = setup.printer if printed or setup.printer.spine_per_page else PRINTERS["home"]
    spine = settings.spine or INCH * printer.spine(pages, settings.stock)
    jacket = Jacket(layout.frame.paper, spine, setup.printer, pages)
    stars, keyed = layout.stars, layout.answers in ("back", "next")
    name = layout_of(request, bool(stars))
    design, ages = design_named(name), ages_of(settings)
    if design.look and (settings.style is None or "style" in settings.by_age):
        style = replace(style, look=LOOKS[design.look])
    if name != "classic" or VARIED_COVERS.holds_in(settings.version):  # the age is said once
        usual = settings.subtitle is None and "for_ages" not in settings.words
        if usual and ages and str(len(mazes)) not in titles.title:
            titles = titles._replace(subtitle=style.words("maze_count", count=len(mazes)))
        if says_an_age(titles.title) or says_an_age(titles.subtitle):
            ages = ""
    # The built-in pictures are line drawings. A folder's may well be coloured in already.
    to_colour_in = bool(stars) and not (setup.in_colour or setup.in_folders)
    art = settings.cover_picture
    stars = stars_of(request, name, stars, setup)
    return design(
        jacket,
        titles,
        blurb_of(settings, style.words, len(mazes), to_colour_in, _climbs(mazes), keyed),
        ages,
        theme_of(request, name, bool(stars)),
        style,
        stars,
        derived_seed(request.seed, "cover", settings.volume or 1),
        _picture(art, jacket.front_with_bleed, setup) if art else None,
        settings.cover_text,
    )


def _picture(file: Source, front: Box, setup: Setup) -> Image:
    from mazeprint.readers.pictures.images import read_image

    picture = read_image(file, _PICTURE_PIXELS, front.height / front.width, setup.notes)
    if (dpi := INCH * picture.width / front.width) < 299.5:
        warning = Message(
            "Warning: {file} prints at {dpi:.0f} dpi, under the 300 that printers ask for",
            "give {width:.0f} x {height:.0f} pixels or more",
            option="cover_picture",
            file=file,
            dpi=dpi,
            width=300 * front.width / INCH,
            height=300 * front.height / INCH,
        )
        setup.note(warning)
    return picture


def _pictures(marks: Sequence[Mark]) -> Iterator[Picture]:
    for mark in marks:
        if isinstance(mark, Group):
            yield from _pictures(mark.marks)
        elif isinstance(mark, Picture):
            yield mark


def _climbs(mazes: Sequence[Puzzle]) -> bool:
    """Whether the last maze is meant to be a level harder than the first."""
    orders = (puzzle.order for puzzle in mazes)
    targets = [order.recipe.target for order in orders if kind_of(order.recipe).graded] or [None]
    first, last = targets[0], targets[-1]
    return first is not None and last is not None and level_of(last) > level_of(first)


def _shown(mazes: Sequence[Puzzle]) -> list[int]:
    """The maze that best stands for the book, then three for the back."""
    orders = {number: puzzle.order for number, puzzle in enumerate(mazes)}
    varied = len({order.recipe.puzzle for order in orders.values()}) > 1
    chosen: list[int] = []
    for cells in (_HERO_CELLS, *_SAMPLE_CELLS)[: len(mazes)]:
        before = [orders[number].recipe for number in chosen]
        faults = {
            number: abs(order.cells(order.likely_size) - cells) + _penalty(order, before, varied)
            for number, order in orders.items()
            if number not in chosen
        }
        chosen.append(min(faults, key=faults.__getitem__))
    return chosen


def _penalty(order: Order, before: list[Recipe], varied: bool) -> int:
    """As so many cells off the size that is wanted. `before` are those already chosen."""
    recipe, penalty = order.recipe, 0
    if not before:  # from across a shop, the front must read as a maze
        penalty += 200 if recipe.grid in ("hex", "triangle", "cairo", "rhombus") else 0
        return penalty + (0 if kind_of(recipe).plain else 1000)
    on_back = [(each.grid, each.shape) for each in before[1:]]  # they show that the mazes differ
    if (recipe.grid, recipe.shape) in on_back:
        penalty += 200
    if varied and recipe.puzzle in [each.puzzle for each in before]:
        penalty += 600
    if not order.stencil and not any(shape for _, shape in on_back):
        penalty += 100
    return penalty
