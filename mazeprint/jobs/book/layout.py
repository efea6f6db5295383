"""Where everything in a book goes. The page count sets the gutter, which sets the page count."""

from dataclasses import dataclass
from functools import cached_property

from mazeprint.errors import InputError, located
from mazeprint.geometry import INCH, Box
from mazeprint.jobs.book.rules import HowToPlay
from mazeprint.kinds import kind_of
from mazeprint.limits import MAZES_IN_BOOK
from mazeprint.messages import listed
from mazeprint.pages import matter
from mazeprint.pages.answers import PER_PAGE
from mazeprint.pages.furniture import body, under_heading
from mazeprint.pages.paper import Frame, Paper
from mazeprint.pages.plan import Binding, Chapter, Leaf, PageKind, key_leaves, plan_book
from mazeprint.pages.slots import Needs, Slot, tiles
from mazeprint.readers.options.request import Request
from mazeprint.sets.answer_key import KeySlots, plan_key
from mazeprint.sets.drawn import Spot
from mazeprint.sets.maze_set import MazeSet, extent_of, section_counts
from mazeprint.sets.setup import Setup
from mazeprint.sets.sizes import Space

USUAL_COUNT = 30
_USUAL_LEVELS = (2, 8)


@dataclass
class Layout:
    request: Request
    setup: Setup
    mazes: MazeSet
    frame: Frame

    def __post_init__(self) -> None:
        settings, style = self.request.settings, self.setup.style
        parts = self.mazes.parts
        unsolved = [
            any(variant.recipe.ends == "none" for variant in part.variants) for part in parts
        ]
        if any(unsolved) and {k.recipe.ends for part in parts for k in part.variants} != {"none"}:
            raise InputError(
                "mazes with ends none have no answer, so they need a book of their own."
            )
        self.answers = "none" if any(unsolved) else settings.answers
        self.reference = {"none": "", "separate": "key_page"}.get(self.answers, "answer_page")
        widest = self.reference and style.words(self.reference, page=888)
        self.needs = [part.needs(widest) for part in parts]
        self.key_needs = Needs(
            "none" if all(need.markers == "none" for need in self.needs) else "arrows",
            side_gates=any(need.side_gates or need.markers == "pictures" for need in self.needs),
            reference=style.words("puzzle_page", page=888),
        )
        self.chapters = []
        for part, needs in zip(parts, self.needs, strict=True):
            own = part.section.settings
            with located(part.section.place):
                if own.per_page not in PER_PAGE:
                    raise InputError(
                        f"a book cannot have {own.per_page} on a page. Use {listed(PER_PAGE)}."
                    )
                box = Slot(tiles(self.body(1), own.per_page)[0], style, needs).maze_box
            crowd = f" at {own.per_page} a page" * (own.per_page > 1)
            part.fit(Space(box, self.frame.paper.name + crowd))
            self.chapters.append(Chapter(part.section.title, part.mazes, own.per_page, own.intro))
        self.key = []
        if self.answers in ("back", "separate"):
            orders = [self.mazes.order(number) for number in range(self.mazes.count)]
            self._extents = list(map(extent_of, orders))
            self._plain = [kind_of(order.recipe).plain for order in orders]
            area = under_heading(self.body(1), style)
            self.key = plan_key(self._extents, area, self.key_needs, settings, self.setup)
            self._key_slots = KeySlots(style, self.key_needs, bool(settings.answers_per_page))
        self.prose = {
            "front": matter.flow(settings.front_matter, self.body(1), style),
            "back": matter.flow(settings.back_matter, self.body(1), style),
        }
        binding = Binding(self.setup.printer, settings.booklet, settings.blank_backs, self.answers)
        back = [Leaf("back", page) for page in range(len(self.prose["back"]))]
        back += [Leaf("certificate")] * settings.certificate
        self.leaves = plan_book(self._front(), self.chapters, self.key, back, binding)
        self.key_leaves = key_leaves(self.key) if self.answers == "separate" else []

    def body(self, number: int) -> Box:
        return body(self.frame.live(number), self.setup.style)

    @cached_property
    def how_to_play(self) -> HowToPlay:
        return HowToPlay(self.mazes, self.body(1), self.setup.style)

    def _front(self) -> list[Leaf]:
        settings = self.request.settings
        entries = sum(bool(chapter.title) for chapter in self.chapters) or 1
        entries += settings.how_to_play + (self.answers == "back")
        rows = matter.contents_rows(self.body(1), self.setup.style)
        pages: dict[PageKind, int] = {
            "title": settings.title_page,
            "copyright": bool(settings.copyright or settings.year or settings.isbn),
            "belongs": settings.belongs_to,
            "contents": settings.contents * -(-entries // rows),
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
        slots: dict[tuple[Box, int, Needs], list[Slot]] = {}
        for leaves in (self.leaves, self.key_leaves):
            for number, (kind, part, spread) in enumerate(leaves, 1):
                area, count = self.body(number), len(spread.mazes)
                if kind == "answers":
                    extents = [self._extents[index] for index in spread.mazes]
                    # Numbers, arrows and pictures must stay upright.
                    plain = all(self._plain[index] for index in spread.mazes)
                    below = under_heading(area, style)
                    found = self._key_slots.on(below, spread.slots, extents, plain)
                    answers += [Spot(number, slot) for slot in found]
                elif count:
                    key = area, spread.slots, self.needs[part]
                    if key not in slots:
                        slots[key] = [Slot(box, style, key[2]) for box in tiles(*key[:2])]
                    spots = [Spot(number, slot) for slot in slots[key][:count]]
                    (puzzles if kind == "puzzles" else answers).extend(spots)
        return puzzles, answers or [None] * len(puzzles)


def _paper(setup: Setup) -> Paper:
    if not setup.settings.booklet:
        return setup.paper
    if setup.printer.binds:
        raise InputError(
            f"{setup.printer.title} takes single pages. Use --booklet with --printer home."
        )
    return setup.paper.folded()


def _layout(request: Request, setup: Setup, total: int | None) -> Layout:
    counts = section_counts(request.sections, total, USUAL_COUNT)
    mazes = MazeSet(request, setup, counts, _USUAL_LEVELS)
    pages = 1
    while True:
        frame = setup.printer.frame(_paper(setup), pages, request.settings.margin)
        layout = Layout(request, setup, mazes, frame)
        pages = max(pages, len(layout.leaves))
        if setup.printer.frame(frame.paper, pages, request.settings.margin) == frame:
            return layout


def lay_out(request: Request, setup: Setup) -> Layout:
    layout = _layout(request, setup, request.settings.count)
    printer, paper = setup.printer, layout.frame.paper
    pages, count = len(layout.leaves), layout.mazes.count
    most = printer.most_pages((paper.width / INCH, paper.height / INCH), request.settings.stock)
    if pages < printer.min_pages:
        fitting = _first_count(request, setup, count, 10 * printer.min_pages, printer.min_pages)
        raise InputError(
            f"this book has {pages} pages, and {printer.title} needs at least {printer.min_pages}. "
            f"{fitting} mazes would fill them: use --count {fitting} or more."
        )
    if most and pages > most:
        fitting = _first_count(request, setup, 0, count, most + 1) - 1
        raise InputError(
            f"this book has {pages} pages, and {printer.title} takes at most {most} at this size. "
            f"{fitting} mazes would fit: use --count {fitting}, or put more on a page."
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
