"""A book as a document: checked, laid out, and ready to give pages."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, lru_cache, partial
from typing import TYPE_CHECKING

from mazeprint import limits
from mazeprint.drawing.marks import Ink, Page
from mazeprint.errors import InputError
from mazeprint.geometry import INCH, Box
from mazeprint.jobs.book.avoiding import earlier_books, identities
from mazeprint.jobs.book.draft import USUAL_COUNT, Drafts
from mazeprint.jobs.book.layout import Layout, lay_out
from mazeprint.jobs.book.lineup import Lineup
from mazeprint.jobs.book.pages import BookPages
from mazeprint.jobs.book.titles import titles_of
from mazeprint.messages import Clause, Drop, Give, Message
from mazeprint.pages.booklet import impose, seat
from mazeprint.pages.matter import Titles
from mazeprint.pages.plan import Leaf
from mazeprint.readers.options.edits import merged
from mazeprint.readers.options.request import Request
from mazeprint.results import Progress
from mazeprint.sets.making.distinct import Done, Identity, Maker, distinct, undrawn
from mazeprint.sets.making.drawn import Drawer, Drawn, DrawnPuzzles
from mazeprint.sets.making.timing import estimate_seconds
from mazeprint.sets.output.document import Document, File, Role
from mazeprint.sets.output.manifest import Entry, location, story_keys
from mazeprint.sets.planning.puzzle_set import check_count, section_counts
from mazeprint.sets.planning.unused import Output, notes_on_unused
from mazeprint.sets.setup import printer_of
from mazeprint.versions import UNOFFERED_STOCK_REFUSED
from mazeprint.writers.formats import page_bytes

if TYPE_CHECKING:
    from mazeprint.jobs.book.own_pages import OwnArt


class Book(Document):
    reports = True

    def __init__(self, request: Request, drafts: Drafts | None = None) -> None:
        """`drafts` may be those of a book that differs only in its edits and own pages."""
        self.request, self._settings = request, request.settings
        count = sum(section_counts(request.sections, self._settings.count, USUAL_COUNT))
        check_count(count, limits.MAZES_IN_BOOK)
        self._drafts = drafts or Drafts(self._settings)
        self.setup = self._drafts.setup_for(self._settings)
        dropped = sum(edit.drop for edit in merged(self._settings.maze, ()).values())
        self._titles = self._checked_titles(count - dropped)
        self._own: OwnArt | None = None
        self._layout = self._laid_out()
        self._earlier = earlier_books(request)
        self.puzzles = self._layout.puzzles
        self._check_puzzles()
        self._check_stock()
        self._warn_if_too_long()
        self.plans = {"main": self._layout.leaves}
        if self._layout.key_leaves:
            self.plans["answers"] = self._layout.key_leaves
        self._plan_cover()

    @property
    def layout(self) -> Layout:
        return self._layout

    def drawn(self, number: int) -> Done[Drawn]:
        """A puzzle on one of the `pages` that have been asked for."""
        return self._excerpt[number]

    def _laid_out(self) -> Layout:
        if not self._settings.page:
            return lay_out(self.request, self.setup, self._drafts)
        from mazeprint.jobs.book.own_pages import OwnArt, OwnFile, inserts_of

        files = [OwnFile.of(table) for table in self._settings.page]
        layout = lay_out(self.request, self.setup, self._drafts, inserts_of(files))
        self._own = OwnArt(files, self.setup, layout.frame.paper, layout.body(1))
        return layout

    def _checked_titles(self, count: int) -> Titles:
        """Fails before the work if any of the book's text has a character that no font has."""
        settings, words = self._settings, self.setup.style.words
        titles = titles_of(self.request, words, count)
        prose = (
            settings.front_matter,
            settings.back_matter,
            settings.blurb or "",
            str(settings.copyright),
        )
        sections = [text for s in self.request.sections for text in (s.title, s.settings.intro)]
        fixed = *settings.words.values(), words("answers")
        self.setup.check_text([*titles, *sections, *prose, *fixed])
        return titles

    def _check_puzzles(self) -> None:
        estimate_seconds(self.puzzles, limits.CELLS_IN_DOCUMENT)
        draft = self._layout.lineup.draft
        sections = [run.planned(draft.puzzles) for run in draft.runs]
        output = Output(more_turns=(Clause("raise {--count}"),))
        self.setup.notes += notes_on_unused(self.request.stated, sections, output)
        if self._settings.report and self.puzzles[0].order.recipe.ends == "none":
            raise InputError(
                "mazes with {--ends none} have no difficulty to report",
                Drop("ends", "none"),
                Drop("report"),
            )
        if self._settings.roster:
            self.setup.note(
                Message("A book has no use for {--roster}: worksheets give each pupil a sheet")
            )

    def _check_stock(self) -> None:
        printer, paper, stock = self.setup.printer, self._layout.frame.paper, self._settings.stock
        width, height = paper.width / INCH, paper.height / INCH
        if printer.offers((width, height), stock):
            return
        cause = Clause(
            "{printer} does not print {width:.4g}x{height:.4g}in on {stock} paper",
            printer=printer.title,
            width=width,
            height=height,
            stock=stock,
        )
        remedies = "use {--stock color}", "choose another {--paper}"
        if UNOFFERED_STOCK_REFUSED.holds_in(self._settings.version):
            raise InputError(cause, *remedies, option="stock")
        self.setup.note(Message("Warning: {cause}", *remedies, option="stock", cause=cause))

    def _warn_if_too_long(self) -> None:
        """Only a version 1 book file gets this far with too many pages."""
        printer, paper = printer_of(self._settings), self._layout.frame.paper
        most = printer.most_pages((paper.width / INCH, paper.height / INCH), self._settings.stock)
        if most and (pages := len(self._layout.leaves)) > most:
            self.setup.note(
                Message(
                    "Warning: this book has {pages} pages, and {printer} takes at most {most} "
                    "at this size on {stock} paper",
                    "lower {--count}",
                    pages=pages,
                    printer=printer.title,
                    most=most,
                    stock=self._settings.stock,
                )
            )

    def _plan_cover(self) -> None:
        settings, printer = self._settings, self.setup.printer
        if settings.cover is True and not (settings.spine or printer.spine_per_page):
            self.setup.note(
                Message(
                    "No cover was made: {printer} gives the spine's width",
                    Give("spine"),
                    printer=printer.title,
                )
            )
        elif settings.cover:
            self.plans["cover"] = []
        if (printed := "cover" in self.plans) or settings.listing:
            from mazeprint.jobs.book.cover import BookCover

            self._cover = BookCover(self._layout, self._titles, printed)
            self._cover_page = lru_cache(1)(self._cover.page)  # a listing shows it again
            if printed:
                self.plans["cover"] = [self._cover.leaf]

    @cached_property
    def _settled(self) -> Lineup:
        return Lineup.of(self._layout.lineup.draft, self._drafts.settled)

    @cached_property
    def _avoided(self) -> frozenset[Identity]:
        return identities(self._earlier, lambda earlier: Book(earlier).identities())

    def identities(self, progress: Progress | None = None) -> frozenset[Identity]:
        """Of all its puzzles, which are made but not drawn."""
        maker = Maker(self._settled.to_make(), undrawn, self._avoided)
        seconds = estimate_seconds(self.puzzles, limits.CELLS_IN_DOCUMENT)
        with distinct(maker, self._settings.jobs, seconds, progress) as made:
            return frozenset().union(*(done.identities for done in made))

    def _maker(self, baked_ink: Ink | None) -> Maker[Drawn]:
        drawer = Drawer(
            [puzzle.pen for puzzle in self.puzzles],
            *self._layout.spots,
            baked_ink=baked_ink,
            records=bool(self._settings.manifest),
            scores=bool(self._settings.report),
        )
        if self.setup.in_colour:
            from mazeprint.jobs.book.colour import ColourDrawer

            return Maker(self._settled.to_make(), ColourDrawer(drawer, self._layout), self._avoided)
        return Maker(self._settled.to_make(), drawer, self._avoided)

    def _page(self, role: Role, number: int, puzzles: DrawnPuzzles) -> Page:
        if role == "cover":
            return self._cover_page(puzzles)
        return self._drawn(puzzles, self._layout, self.plans[role][number - 1], number)

    def _drawn(self, puzzles: DrawnPuzzles, layout: Layout, leaf: Leaf, number: int) -> Page:
        pages = BookPages(layout, self._titles, self._settled.draft, puzzles, self._own)
        page = pages.page(leaf, number)
        if self.setup.in_colour:
            from mazeprint.jobs.book.colour import in_colour

            return in_colour(page, leaf, number, layout)
        return page

    def front(self, format: str) -> bytes:
        """Of the cover. The mazes on the back take most of the time that all of it needs."""
        list(self._excerpt.making(self._cover.leaf.spread.mazes[:1]))
        page = self._cover.page(self._excerpt, only_front=True)
        return page_bytes(page, format, self._ink("cover"))

    def _about(self) -> Mapping[str, str]:
        title, subtitle, author, _ = self._titles
        return {"Title": title, "Author": author, "Subject": subtitle}

    def _pdf(self, role: Role, pages: Iterable[Page]) -> bytes:
        barred = role == "main" and self._own and not self._own.keep_pdf_x
        if barred or not self.setup.printer.pdf_x:
            return super()._pdf(role, pages)
        from mazeprint.writers.pdf.document import pdf_bytes

        title = self._titles.title.strip() or self.setup.style.words("title").strip() or "Mazes"
        return pdf_bytes(pages, self._ink(role), {"Title": title}, pdf_x=True)

    def _as_printed(self, pages: Iterable[Page]) -> Iterable[Page]:
        if not self._settings.booklet:
            return pages
        self.setup.note(
            Message(
                "Print on both sides at actual size, and choose 'flip on {edge} edge'. "
                "Then fold the stack in half and staple it",
                edge=self._settings.flip,
            )
        )
        return impose(list(pages), self._settings.flip)

    def _location(self, page: int, box: Box, in_book: bool = True) -> dict[str, object]:
        width, height = self._layout.frame.size
        if not in_book:
            return location(page, box, height) | {"file": "answers"}
        if not self._settings.booklet:
            return location(page, box, height)
        at = seat(page, len(self._layout.leaves), self._settings.flip)
        return location(at.side, at.moved(box, width, height), height) | {"turned": at.upside_down}

    def _entries(self, puzzles: DrawnPuzzles) -> Iterator[Entry]:
        layout = self._layout
        for number, (puzzle, answer) in enumerate(zip(*layout.spots, strict=True)):
            drawn = puzzles[number].product
            more: dict[str, object] = {
                "number": number + 1,
                "section": layout.lineup.entries[number].run.section.title or None,
                "puzzle": self._location(puzzle.page, drawn.puzzle.bounds),
                "answer": None,
            }
            if answer and drawn.answer:
                in_book = not layout.key_leaves
                box = answer.slot.box_on_page(drawn.answer.bounds)
                turned = {"sideways": True} if answer.slot.sideways else {}
                more["answer"] = self._location(answer.page, box, in_book) | turned
            yield drawn, more | story_keys(self.puzzles[number].story)

    def _more_files(self, puzzles: DrawnPuzzles) -> Iterator[File]:
        if self._settings.listing:
            from mazeprint.jobs.book.listing import listing_files

            design, draw = self._cover.design, partial(self._drawn, puzzles)
            yield from listing_files(self._layout, design, self._cover_page(puzzles), draw)
        if self._settings.report:
            from mazeprint.pages.report import Thumbnail, report_pages
            from mazeprint.writers.pdf.document import pdf_bytes

            title, drawn = (
                self._titles.title,
                (puzzles[n].product for n in range(len(self.puzzles))),
            )
            thumbnails = [Thumbnail(each.rung or 0, each.puzzle) for each in drawn]
            pages = report_pages(title, thumbnails, self.setup.style)
            yield File("report", pdf_bytes(pages, metadata={"Title": title}))
