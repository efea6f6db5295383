"""Where everything in a book goes. The page count sets the gutter, which sets the page count."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property

from mazeprint.drawing.art import Art
from mazeprint.errors import InputError
from mazeprint.geometry import INCH, Box
from mazeprint.jobs.book.draft import Drafts
from mazeprint.jobs.book.lineup import Lineup
from mazeprint.jobs.book.rules import HowToPlay
from mazeprint.limits import MAZES_IN_BOOK
from mazeprint.messages import Drop, Flag, Give, Message
from mazeprint.pages import matter
from mazeprint.pages.furniture import body, under_heading
from mazeprint.pages.paper import Frame, Paper
from mazeprint.pages.plan import Binding, Insert, Leaf, PageKind, key_leaves, plan_book
from mazeprint.pages.slots import Needs, Slot, tiles
from mazeprint.readers.options.request import Request
from mazeprint.sets.making.drawn import Spot
from mazeprint.sets.output.answer_key import KeySlots, plan_key
from mazeprint.sets.planning.puzzle_set import stars_of
from mazeprint.sets.setup import Setup


@dataclass
class Layout:
    lineup: Lineup
    frame: Frame
    inserts: Sequence[Insert] = ()

    def __post_init__(self) -> None:
        draft = self.lineup.draft
        self.request, self.setup = draft.request, draft.setup
        self.answers, self.reference = draft.answers, draft.reference
        self.puzzles, self.chapters = self.lineup.puzzles, self.lineup.chapters
        settings, style = self.request.settings, self.setup.style
        self.key_needs = Needs(
            "none" if all(each.pen.markers == "none" for each in self.puzzles) else "arrows",
            side_gates=any(p.needs.side_gates or p.pen.markers == "pictures" for p in self.puzzles),
            reference=style.words("puzzle_page", page=888),
        )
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
        self.leaves = plan_book(self._front(), self.chapters, self.key, back, binding, self.inserts)
        self.key_leaves = key_leaves(self.key) if self.answers == "separate" else []

    @cached_property
    def stars(self) -> list[Art]:
        return stars_of(self.lineup.draft.runs, self.lineup.draft.puzzles)

    def body(self, number: int) -> Box:
        return body(self.frame.live(number), self.setup.style)

    @cached_property
    def how_to_play(self) -> HowToPlay:
        return HowToPlay(self.lineup, self.body(1), self.setup.style)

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
            for number, (kind, _, spread, _) in enumerate(leaves, 1):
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


def _layout(request: Request, setup: Setup, drafts: Drafts, inserts: Sequence[Insert]) -> Layout:
    """The draft is fitted to its own pages first, so that no edit changes another maze's size."""
    pages = 1

    def frame() -> Frame:
        return setup.printer.frame(_paper(setup), pages, request.settings.margin)

    def fitted(lineup_in: Callable[[Frame], Lineup], inserts: Sequence[Insert] = ()) -> Layout:
        nonlocal pages
        while True:
            layout = Layout(lineup_in(frame()), frame(), inserts)
            pages = max(pages, len(layout.leaves))
            if frame() == layout.frame:
                return layout

    drafted = fitted(lambda frame: Lineup.unedited(drafts.of(request, setup, frame)))
    if not (request.settings.maze or request.settings.redo or inserts):
        return drafted
    lineup = Lineup.of(drafted.lineup.draft)
    layout = fitted(lambda frame: lineup, inserts)
    setup.notes += lineup.notes
    if layout.frame != drafted.frame:
        setup.note(
            Message("More pages need a wider gutter, so each maze is drawn a little smaller")
        )
    return layout


def lay_out(
    request: Request, setup: Setup, drafts: Drafts, inserts: Sequence[Insert] = ()
) -> Layout:
    layout = _layout(request, setup, drafts, inserts)
    last = max((after for after, _ in inserts if isinstance(after, int)), default=0)
    if last > len(layout.puzzles):
        raise InputError(
            "a page cannot follow maze {last} in a book of {count}",
            "give an after of up to {count}",
            "raise {--count}",
            option="page",
            last=last,
            count=len(layout.puzzles),
        )
    printer, paper = setup.printer, layout.frame.paper
    pages, count = len(layout.leaves), len(layout.lineup.draft.puzzles)
    most = printer.most_pages((paper.width / INCH, paper.height / INCH), request.settings.stock)
    if pages < printer.min_pages:
        fitting = _first_count(layout, count, 10 * printer.min_pages, printer.min_pages)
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
        fitting = _first_count(layout, 0, count, most + 1) - 1
        if inserts and not fitting:
            raise InputError(
                "with {own} of your own this book has {pages} pages, and {printer} takes at most "
                "{most} at this size",
                "add fewer",
                option="page",
                own=len(inserts),
                pages=pages,
                printer=printer.title,
                most=most,
            )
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


def _first_count(layout: Layout, low: int, high: int, pages: int) -> int:
    """The least number of mazes above `low` that makes a book of at least `pages`."""
    request, high = layout.request, min(high, MAZES_IN_BOOK)
    drafts = layout.lineup.draft.drafts
    while high - low > 1:
        middle = (low + high) // 2
        try:
            counted = replace(request, settings=replace(request.settings, count=middle))
            inserts = [
                Insert(min(after, middle) if isinstance(after, int) else after, leaf)
                for after, leaf in layout.inserts
            ]
            enough = len(_layout(counted, layout.setup, drafts, inserts).leaves) >= pages
        except InputError:  # a wider gutter has squeezed the mazes out
            enough = True
        low, high = (low, middle) if enough else (middle, high)
    return high
