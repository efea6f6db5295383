"""The book command."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from mazeprint import limits
from mazeprint.drawing.marks import Page
from mazeprint.errors import InputError
from mazeprint.geometry import Box
from mazeprint.jobs.book_layout import USUAL_COUNT, Layout, lay_out
from mazeprint.jobs.book_pages import BookPages
from mazeprint.jobs.distinct import Maker, distinct, level_note
from mazeprint.jobs.maze_set import check_count, estimate_seconds, section_counts
from mazeprint.jobs.press import Destination, Drawer, Proof, Proofs, location, manifest, sibling
from mazeprint.jobs.studio import Studio
from mazeprint.pages.booklet import impose, seat
from mazeprint.pages.matter import Titles
from mazeprint.readers.request import Request
from mazeprint.results import Progress, Result
from mazeprint.writers.files import STDOUT, Outputs
from mazeprint.writers.formats import format_for


def make_book(request: Request, progress: Progress | None) -> Result:
    settings = request.settings
    check_count(sum(section_counts(request.sections, settings.count, USUAL_COUNT)))
    studio = Studio(settings, "classic", bound=True)
    words = studio.style.words
    title = words("title") if settings.title is None else settings.title
    titles = Titles(title, settings.subtitle, settings.author)
    prose = settings.front_matter, settings.back_matter, settings.blurb, str(settings.copyright)
    sections = [text for s in request.sections for text in (s.title, s.settings.intro)]
    studio.check_text([*titles, *sections, *prose, *settings.words.values(), words("answers")])
    if settings.roster:
        studio.note("A book has no use for a roster: mazeprint worksheet gives each pupil a sheet.")
    layout = lay_out(request, studio)
    mazes, numbers = layout.mazes, range(layout.mazes.count)
    seconds = estimate_seconds(mazes.order, numbers, limits.CELLS_IN_DOCUMENT)
    cover = None
    if settings.cover is True and not (settings.spine or studio.printer.spine_per_page):
        studio.note(
            f"No cover was made: {studio.printer.title} gives the spine's width. Add --spine."
        )
    elif settings.cover:
        from mazeprint.jobs.book_cover import CoverJob

        cover = CoverJob(layout, titles)
    if settings.report and mazes.order(0).recipe.ends == "none":
        raise InputError("mazes with ends none have no difficulty to report. Drop --report.")

    with Outputs(request.inputs) as outputs:
        to = Destination(settings, f"book-{request.seed}", outputs)
        cover_file = _cover_file(request, to.main) if cover else None
        for extra in filter(None, (cover_file, settings.report)):
            format_for(extra, None, ("pdf",))
        outputs.claim(cover_file, settings.manifest, settings.report)
        mazes.settle_ramps()
        drawer = Drawer(
            [mazes.part_of(number).pen for number in numbers],
            *layout.spots,
            baked_ink=studio.ink if to.format == "pdf" else None,
            records=bool(settings.manifest),
            scores=bool(settings.report),
        )
        maker = Maker(mazes.order, mazes.place_of, drawer)
        with distinct(maker, numbers, settings.jobs, seconds, progress) as source:
            proofs = Proofs(source)
            book = BookPages(layout, titles, proofs)
            about = {"Title": title, "Author": settings.author, "Subject": settings.subtitle}
            to.write(to.main, _imposed(book.pages(layout.leaves), layout), studio, about)
        key = to.key if layout.key_leaves else None
        if key:
            to.write(key, book.pages(layout.key_leaves), studio, about)
        if cover_file and cover:
            outputs.write(cover_file, cover.pdf(proofs))
        if settings.manifest:
            outputs.write(settings.manifest, manifest(_entries(layout, proofs), request.seed))
        if settings.report:
            outputs.write(settings.report, _report(title, proofs, studio))
    proofs.add_notes(studio)
    missed = level_note((mazes.asked_level(number), proofs[number].rung) for number in numbers)
    files = to.main, key, cover_file, settings.manifest, settings.report
    return Result(
        files=tuple(filter(None, files)),
        seed=request.seed,
        codes=tuple(proofs[number].code for number in numbers),
        pages=len(layout.leaves),
        notes=(*studio.notes, *missed),
    )


def _cover_file(request: Request, book: Path) -> Path | None:
    cover = request.settings.cover
    if cover is not True:
        return cover or None
    beside = Path("output", f"book-{request.seed}") if book == STDOUT else book
    return sibling(beside, "-cover").with_suffix(".pdf")


def _imposed(pages: Iterable[Page], layout: Layout) -> Iterable[Page]:
    settings = layout.request.settings
    if not settings.booklet:
        return pages
    layout.studio.note(
        f"Print on both sides at actual size, and choose 'flip on {settings.flip} edge'. "
        "Then fold the stack in half and staple it."
    )
    return impose(list(pages), settings.flip)


def _entries(layout: Layout, proofs: Proofs) -> Iterator[tuple[Proof, dict[str, object]]]:
    settings, (width, height) = layout.request.settings, layout.frame.size

    def where(page: int, box: Box, in_book: bool = True) -> dict[str, object]:
        if not in_book:
            return location(page, box, height) | {"file": "answers"}
        if not settings.booklet:
            return location(page, box, height)
        at = seat(page, len(layout.leaves), settings.flip)
        return location(at.side, at.moved(box, width, height), height) | {"turned": at.upside_down}

    for number, (puzzle, answer) in enumerate(zip(*layout.spots, strict=True)):
        proof = proofs[number].product
        more: dict[str, object] = {
            "number": number + 1,
            "section": layout.mazes.part_of(number).section.title or None,
            "puzzle": where(puzzle.page, proof.puzzle.bounds),
            "answer": None,
        }
        if answer and proof.answer:
            more["answer"] = where(answer.page, proof.answer.bounds, not layout.key_leaves)
        yield proof, more


def _report(title: str, proofs: Proofs, studio: Studio) -> bytes:
    from mazeprint.pages.report import Entry, report_pages
    from mazeprint.writers.pdf import pdf_bytes

    drawn = (proofs[number].product for number in sorted(proofs.done))
    entries = [Entry(proof.rung or 0, proof.puzzle) for proof in drawn]
    return pdf_bytes(report_pages(title, entries, studio.style), metadata={"Title": title})
