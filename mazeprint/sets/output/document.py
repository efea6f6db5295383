"""A book or a class set, apart from any file: its plan, chosen pages, or all of it as bytes."""

from abc import ABC, abstractmethod
from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, ClassVar, Literal, NamedTuple

from mazeprint import __version__, limits
from mazeprint.drawing.marks import Ink, Page
from mazeprint.errors import InputError
from mazeprint.pages.plan import Leaf
from mazeprint.readers.options.request import Request
from mazeprint.results import Progress
from mazeprint.sets.making.distinct import Maker, distinct, level_note
from mazeprint.sets.making.drawn import Drawn, DrawnPuzzles
from mazeprint.sets.making.timing import estimate_seconds
from mazeprint.sets.output.manifest import Entry, manifest
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.sets.setup import Setup
from mazeprint.writers.formats import page_bytes

if TYPE_CHECKING:
    from mazeprint.sets.making.excerpt import Excerpt

Role = Literal["main", "answers", "cover", "manifest", "report", "listing"]


class File(NamedTuple):
    role: Role
    data: bytes
    page: int | None = None
    """From 1, in a format that takes a file for each page."""
    name: str = ""
    """Of one of a listing's files."""


def chosen_leaves(plan: Sequence[Leaf], chosen: Sequence[int]) -> list[Leaf]:
    if odd := [number for number in chosen if not 1 <= number <= len(plan)]:
        raise InputError(
            "there is no page {page}",
            "choose among the {count} there are",
            page=odd[0],
            count=len(plan),
        )
    return [plan[number - 1] for number in chosen]


class Document(ABC):
    """Making one checks and plans it. Puzzles are made only when pages are asked for."""

    request: Request
    setup: Setup
    plans: dict[Role, Sequence[Leaf]]
    """The pages of the main file, and of the separate key and the cover if there are any."""
    puzzles: Sequence[Puzzle]
    reports: ClassVar[bool] = False
    codes: tuple[str, ...] = ()
    """Known once `files` has run."""

    @abstractmethod
    def _maker(self, baked_ink: Ink | None) -> Maker[Drawn]: ...

    @abstractmethod
    def _page(self, role: Role, number: int, puzzles: DrawnPuzzles) -> Page: ...

    @abstractmethod
    def _entries(self, puzzles: DrawnPuzzles) -> Iterator[Entry]: ...

    @abstractmethod
    def _about(self) -> Mapping[str, str]:
        """A PDF's title, author and subject."""

    def _as_printed(self, pages: Iterable[Page]) -> Iterable[Page]:
        return pages

    def _more_files(self, puzzles: DrawnPuzzles) -> Iterator[File]:
        return iter(())

    def _ink(self, role: Role) -> Ink:
        return self.setup.cover_ink if role == "cover" else self.setup.ink

    @cached_property
    def _excerpt(self) -> "Excerpt":
        from mazeprint.sets.making.excerpt import Excerpt

        return Excerpt(self._maker(None))

    def preparing(self, chosen: Sequence[int], role: Role = "main") -> Iterator[int]:
        """The slow part of `pages`, a puzzle at a time. It may be dropped, and asked for again."""
        leaves = chosen_leaves(self.plans.get(role, ()), chosen)
        wanted = {number for leaf in leaves for number in leaf.spread.mazes}
        yield from self._excerpt.making(wanted)
        if role != "cover":  # which draws them in its own way
            yield from self._excerpt.drawing(wanted)

    def pages(self, chosen: Sequence[int], format: str = "pdf", role: Role = "main") -> list[bytes]:
        """Those pages, counted from 1, each as a file. Only the puzzles they need are made."""
        return [page_bytes(page, format, self._ink(role)) for page in self._chosen(chosen, role)]

    def extract(self, chosen: Sequence[int], role: Role = "main") -> bytes:
        """Like `pages`, as one PDF."""
        return self._pdf(role, self._chosen(chosen, role))

    def _chosen(self, chosen: Sequence[int], role: Role) -> list[Page]:
        list(self.preparing(chosen, role))
        pages = [self._page(role, number, self._excerpt) for number in chosen]
        self._excerpt.add_notes(self.setup)
        return pages

    def files(
        self, format: str = "pdf", progress: Progress | None = None
    ) -> Generator[File, None, None]:
        """All that the job gives. Close this if it is not run to its end: it holds workers."""
        maker = self._maker(self.setup.ink if format == "pdf" else None)
        with self._puzzles(maker, progress) as puzzles:
            yield from self._paged_files("main", format, puzzles)
        for role in self.plans:
            if role != "main":
                yield from self._paged_files(role, "pdf" if role == "cover" else format, puzzles)
        if self.request.settings.manifest:
            yield File("manifest", manifest(self._entries(puzzles), self.request.seed))
        yield from self._more_files(puzzles)
        done = [puzzles[number] for number in range(len(self.puzzles))]
        self.codes = tuple(each.code for each in done)
        puzzles.add_notes(self.setup)
        self.setup.notes += level_note((self.puzzles[d.number].seat.level, d.rung) for d in done)

    @contextmanager
    def _puzzles(self, maker: Maker[Drawn], progress: Progress | None) -> Iterator[DrawnPuzzles]:
        seconds = estimate_seconds(self.puzzles, limits.CELLS_IN_DOCUMENT)
        jobs = self.request.settings.jobs
        with distinct(maker, jobs, seconds, progress) as source:
            yield DrawnPuzzles(source)

    def _paged_files(self, role: Role, format: str, puzzles: DrawnPuzzles) -> Iterator[File]:
        count, ink = len(self.plans[role]), self._ink(role)
        pages: Iterable[Page] = (self._page(role, n + 1, puzzles) for n in range(count))
        if role == "main":
            pages = self._as_printed(pages)
        if format != "pdf":
            for number, page in enumerate(pages, 1):
                yield File(role, page_bytes(page, format, ink), number)
        else:
            yield File(role, self._pdf(role, pages))

    def _pdf(self, role: Role, pages: Iterable[Page]) -> bytes:
        from mazeprint.writers.pdf.document import pdf_bytes

        bare = self.setup.printer.binds or role == "cover"
        metadata = None if bare else {**self._about(), "Creator": f"mazeprint {__version__}"}
        return pdf_bytes(pages, self._ink(role), metadata)
