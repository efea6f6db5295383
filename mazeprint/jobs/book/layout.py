"""Where everything in a book goes. The page count sets the gutter, which sets the page count."""

import math
from dataclasses import dataclass
from functools import cache, cached_property

from mazeprint.drawing.art import Art
from mazeprint.errors import InputError, located
from mazeprint.geometry import INCH, Box
from mazeprint.jobs.book.rules import HowToPlay
from mazeprint.limits import MAZES_IN_BOOK
from mazeprint.messages import Drop, Flag, Give, listed
from mazeprint.pages import matter
from mazeprint.pages.answers import PER_PAGE
from mazeprint.pages.furniture import body, under_heading
from mazeprint.pages.paper import Frame, Paper
from mazeprint.pages.plan import Binding, Chapter, Leaf, PageKind, key_leaves, plan_book
from mazeprint.pages.slots import Needs, Slot, tiles
from mazeprint.readers.options.request import Request
from mazeprint.sets.making.drawn import Spot
from mazeprint.sets.output.answer_key import KeySlots, plan_key
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.sets.planning.puzzle_set import Run, runs_of, section_counts, stars_of
from mazeprint.sets.planning.sizes import Space, space_in
from mazeprint.sets.setup import Setup

USUAL_COUNT = 30
_USUAL_LEVELS = (2, 8)


@dataclass
class Layout:
    request: Request
    setup: Setup
    runs: list[Run]
    frame: Frame

    def __post_init__(self) -> None:
        settings, style = self.request.settings, self.setup.style
        ends = {variant.recipe.ends for run in self.runs for variant in run.planner.variants}
        if "none" in ends and len(ends) > 1:
            raise InputError(
                "mazes with {--ends none} have no answer", "give them a book of their own"
            )
        self.answers = "none" if "none" in ends else settings.answers
        self.reference = {"none": "", "separate": "key_page"}.get(self.answers, "answer_page")
        widest = self.reference and style.words(self.reference, page=888)
        self.needs = [run.planner.needs(widest) for run in self.runs]
        self.key_needs = Needs(
            "none" if all(need.markers == "none" for need in self.needs) else "arrows",
            side_gates=any(need.side_gates or need.markers == "pictures" for need in self.needs),
            reference=style.words("puzzle_page", page=888),
        )
        self.puzzles: list[Puzzle] = []
        self.chapters = []
        for run, needs in zip(self.runs, self.needs, strict=True):
            section, own = run.section, run.section.settings
            with located(section.place):
                space = self._space(own.per_page, needs)
            self.puzzles += run.plan(space)
            self.chapters.append(Chapter(section.title, run.numbers, own.per_page, own.intro))
        self.key = []
        if self.answers in ("back", "separate"):
            self._extents = [puzzle.key_extent for puzzle in self.puzzles]
            area, per_page = under_heading(self.body(1), style), settings.answers_per_page
            self.key = plan_key(self._extents, area, self.key_needs, per_page, self.setup)
            self._key_slots = KeySlots(style, self.key_needs, bool(per_page))
        self.prose = {
            "front": matter.flow(settings.front_matter, self.body(1), style),
            "back": matter.flow(settings.back_matter, self.body(1), style),
        }
        binding = Binding(self.setup.printer, settings.booklet, settings.blank_backs, self.answers)
        back = [Leaf("back", page) for page in range(len(self.prose["back"]))]
        back += [Leaf("certificate")] if settings.certificate else []
        self.leaves = plan_book(self._front(), self.chapters, self.key, back, binding)
        self.key_leaves = key_leaves(self.key) if self.answers == "separate" else []

    def _space(self, per_page: int, needs: Needs) -> Space:
        if per_page not in PER_PAGE:
            raise InputError(
                "a book cannot have {count} on a page",
                "use {known}",
                option="per_page",
                count=per_page,
                known=listed(PER_PAGE),
            )
        slot = Slot(tiles(self.body(1), per_page)[0], self.setup.style, needs)
        return space_in(slot, self.frame.paper, per_page)

    @cached_property
    def stars(self) -> list[Art]:
        return stars_of(self.runs, self.puzzles)

    def body(self, number: int) -> Box:
        return body(self.frame.live(number), self.setup.style)

    @cached_property
    def how_to_play(self) -> HowToPlay:
        return HowToPlay(self.runs, self.puzzles, self.body(1), self.setup.style)

    def _front(self) -> list[Leaf]:
        settings = self.request.settings
        entries = sum(bool(chapter.title) for chapter in self.chapters) or 1
        entries += settings.how_to_play + (self.answers == "back")
        rows = matter.contents_rows(self.body(1), self.setup.style)
        pages: dict[PageKind, int] = {
            "title": settings.title_page,
            "copyright": bool(settings.copyright or settings.year or settings.isbn),
            "belongs": settings.belongs_to,
            "contents": math.ceil(entries / rows) if settings.contents else 0,
            "front": len(self.prose["front"]),
            "rules": self.how_to_play.pages if settings.how_to_play else 0,
        }
        return [Leaf(kind, page) for kind, count in pages.items() for page in range(count)]

    @cached_property
    def spots(self) -> tuple[list[Spot], list[Spot | None]]:
        """Of each maze's puzzle, and of its answer."""
        style = self.setup.style
        puzzles: list[Spot] = []
        answers: list[Spot | None] = []
        slot_for = cache(lambda box, needs: Slot(box, style, needs))
        for leaves in (self.leaves, self.key_leaves):
            for number, (kind, _, spread) in enumerate(leaves, 1):
                area, count = self.body(number), len(spread.mazes)
                if kind == "answers":
                    extents = [self._extents[index] for index in spread.mazes]
                    # Numbers, arrows and pictures must stay upright.
                    plain = all(self.puzzles[index].kind.plain for index in spread.mazes)
                    below = under_heading(area, style)
                    found = self._key_slots.on(below, spread.slots, extents, plain)
                    answers += [Spot(number, slot) for slot in found]
                elif count:
                    placed = zip(tiles(area, spread.slots), spread.mazes, strict=False)
                    spots = [
                        Spot(number, slot_for(box, self.puzzles[n].needs)) for box, n in placed
                    ]
                    (puzzles if kind == "puzzles" else answers).extend(spots)
        return puzzles, answers or [None] * len(puzzles)


def _paper(setup: Setup) -> Paper:
    if not setup.settings.booklet:
        return setup.paper
    if setup.printer.binds:
        raise InputError(
            "{printer} takes single pages",
            Drop("booklet"),
            Give("printer", "home"),
            printer=setup.printer.title,
        )
    return setup.paper.folded()


def _layout(request: Request, setup: Setup, total: int | None) -> Layout:
    counts = section_counts(request.sections, total, USUAL_COUNT)
    runs = runs_of(request, setup, counts, _USUAL_LEVELS)
    pages = 1
    while True:
        frame = setup.printer.frame(_paper(setup), pages, request.settings.margin)
        layout = Layout(request, setup, runs, frame)
        pages = max(pages, len(layout.leaves))
        if setup.printer.frame(frame.paper, pages, request.settings.margin) == frame:
            return layout


def lay_out(request: Request, setup: Setup) -> Layout:
    layout = _layout(request, setup, request.settings.count)
    printer, paper = setup.printer, layout.frame.paper
    pages, count = len(layout.leaves), len(layout.puzzles)
    most = printer.most_pages((paper.width / INCH, paper.height / INCH), request.settings.stock)
    if pages < printer.min_pages:
        fitting = _first_count(request, setup, count, 10 * printer.min_pages, printer.min_pages)
        raise InputError(
            "this book has {pages} pages, and {printer} needs at least {least}. "
            "{fitting} mazes would fill them",
            "use {count} or more",
            pages=pages,
            printer=printer.title,
            least=printer.min_pages,
            fitting=fitting,
            count=Flag("count", fitting),
        )
    if most and pages > most:
        fitting = _first_count(request, setup, 0, count, most + 1) - 1
        raise InputError(
            "this book has {pages} pages, and {printer} takes at most {most} at this size. "
            "{fitting} mazes would fit",
            "use {count}",
            "put more on a page",
            pages=pages,
            printer=printer.title,
            most=most,
            fitting=fitting,
            count=Flag("count", fitting),
        )
    return layout


def _first_count(request: Request, setup: Setup, low: int, high: int, pages: int) -> int:
    """The least number of mazes above `low` that makes a book of at least `pages`."""
    high = min(high, MAZES_IN_BOOK)
    while high - low > 1:
        middle = (low + high) // 2
        try:
            enough = len(_layout(request, setup, middle).leaves) >= pages
        except InputError:  # a wider gutter has squeezed the mazes out
            enough = True
        low, high = (low, middle) if enough else (middle, high)
    return high
