"""A book as a document: checked, laid out, and ready to give pages."""

from collections.abc import Iterable, Iterator, Mapping

from mazeprint import limits
from mazeprint.drawing.marks import Ink, Page
from mazeprint.errors import InputError
from mazeprint.geometry import INCH, Box
from mazeprint.jobs.book.layout import USUAL_COUNT, lay_out
from mazeprint.jobs.book.pages import BookPages
from mazeprint.jobs.book.titles import titles_of
from mazeprint.pages.booklet import impose, seat
from mazeprint.pages.matter import Titles
from mazeprint.readers.options.request import Request
from mazeprint.sets.distinct import Maker
from mazeprint.sets.document import Document, File, Role
from mazeprint.sets.drawn import Drawer, Drawn, DrawnPuzzles
from mazeprint.sets.manifest import Entry, location
from mazeprint.sets.maze_set import check_count, estimate_seconds, section_counts
from mazeprint.sets.setup import Setup, printer_of
from mazeprint.writers.formats import page_bytes


class Book(Document):
    reports = True

    def __init__(self, request: Request) -> None:
        self.request, self._settings = request, request.settings
        count = sum(section_counts(request.sections, self._settings.count, USUAL_COUNT))
        check_count(count)
        self.setup = Setup(self._settings, "classic", bound=True)
        self._titles = self._checked_titles(count)
        self._layout = lay_out(request, self.setup)
        self.numbers = range(self._layout.mazes.count)
        self._check_puzzles()
        self._warn_if_too_long()
        self.plans = {"main": self._layout.leaves}
        if self._layout.key_leaves:
            self.plans["answers"] = self._layout.key_leaves
        self._plan_cover()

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
        mazes = self._layout.mazes
        estimate_seconds(mazes.order, self.numbers, limits.CELLS_IN_DOCUMENT)
        if self._settings.report and mazes.order(0).recipe.ends == "none":
            raise InputError("mazes with ends none have no difficulty to report. Drop --report.")
        if self._settings.roster:
            self.setup.note(
                "A book has no use for a roster: mazeprint worksheet gives each pupil a sheet."
            )

    def _warn_if_too_long(self) -> None:
        """Only a version 1 book file gets this far with too many pages."""
        printer, paper = printer_of(self._settings), self._layout.frame.paper
        most = printer.most_pages((paper.width / INCH, paper.height / INCH), self._settings.stock)
        if most and (pages := len(self._layout.leaves)) > most:
            self.setup.note(
                f"Warning: this book has {pages} pages, and {printer.title} takes at most {most} "
                f"at this size on {self._settings.stock} paper. Lower --count."
            )

    def _plan_cover(self) -> None:
        settings, printer = self._settings, self.setup.printer
        if settings.cover is True and not (settings.spine or printer.spine_per_page):
            self.setup.note(
                f"No cover was made: {printer.title} gives the spine's width. Add --spine."
            )
        elif settings.cover:
            from mazeprint.jobs.book.cover import BookCover

            self._cover = BookCover(self._layout, self._titles)
            self.plans["cover"] = [self._cover.leaf]

    def _maker(self, baked_ink: Ink | None) -> Maker[Drawn]:
        mazes = self._layout.mazes
        mazes.settle_ramps()
        drawer = Drawer(
            [mazes.dressed(number)[0] for number in self.numbers],
            *self._layout.spots,
            baked_ink=baked_ink,
            records=bool(self._settings.manifest),
            scores=bool(self._settings.report),
        )
        if self.setup.in_colour:
            from mazeprint.jobs.book.colour import ColourDrawer

            return Maker(mazes.order, mazes.place_of, ColourDrawer(drawer))
        return Maker(mazes.order, mazes.place_of, drawer)

    def _page(self, role: Role, number: int, puzzles: DrawnPuzzles) -> Page:
        if role == "cover":
            return self._cover.page(puzzles)
        leaf = self.plans[role][number - 1]
        page = BookPages(self._layout, self._titles, puzzles).page(leaf, number)
        if self.setup.in_colour:
            from mazeprint.jobs.book.colour import in_colour

            return in_colour(page, leaf, number, self._layout)
        return page

    def front(self, format: str) -> bytes:
        """Of the cover. The mazes on the back take most of the time that all of it needs."""
        list(self._excerpt.making(self._cover.leaf.spread.mazes[:1]))
        page = self._cover.page(self._excerpt, only_front=True)
        return page_bytes(page, format, self._ink("cover"))

    def _asked_level(self, number: int) -> int | None:
        return self._layout.mazes.asked_level(number)

    def _about(self) -> Mapping[str, str]:
        title, subtitle, author, _ = self._titles
        return {"Title": title, "Author": author, "Subject": subtitle}

    def _pdf(self, role: Role, pages: Iterable[Page]) -> bytes:
        if not self.setup.printer.pdf_x:
            return super()._pdf(role, pages)
        from mazeprint.writers.pdf.document import pdf_bytes

        title = self._titles.title.strip() or self.setup.style.words("title").strip() or "Mazes"
        return pdf_bytes(pages, self._ink(role), {"Title": title}, pdf_x=True)

    def _as_printed(self, pages: Iterable[Page]) -> Iterable[Page]:
        if not self._settings.booklet:
            return pages
        self.setup.note(
            f"Print on both sides at actual size, and choose 'flip on {self._settings.flip} edge'. "
            "Then fold the stack in half and staple it."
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
                "section": layout.mazes.part_of(number).section.title or None,
                "puzzle": self._location(puzzle.page, drawn.puzzle.bounds),
                "answer": None,
            }
            if answer and drawn.answer:
                in_book = not layout.key_leaves
                box = answer.slot.box_on_page(drawn.answer.bounds)
                turned = {"sideways": True} if answer.slot.sideways else {}
                more["answer"] = self._location(answer.page, box, in_book) | turned
            yield drawn, more

    def _more_files(self, puzzles: DrawnPuzzles) -> Iterator[File]:
        if self._settings.report:
            from mazeprint.pages.report import Thumbnail, report_pages
            from mazeprint.writers.pdf.document import pdf_bytes

            title, drawn = self._titles.title, (puzzles[n].product for n in self.numbers)
            thumbnails = [Thumbnail(each.rung or 0, each.puzzle) for each in drawn]
            pages = report_pages(title, thumbnails, self.setup.style)
            yield File("report", pdf_bytes(pages, metadata={"Title": title}))
