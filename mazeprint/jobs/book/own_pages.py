"""The user's own pages in a book: which they are, and each fitted inside the margins."""

import hashlib
import io
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from mazeprint import limits
from mazeprint.drawing.marks import Form, Image, Imported, Ink, Mark, Page, Picture
from mazeprint.errors import InputError, in_ranges, located
from mazeprint.geometry import INCH, Box
from mazeprint.messages import Clause, Hint, InFile, Message, counted, listed
from mazeprint.pages.paper import Paper
from mazeprint.pages.plan import Insert, Leaf
from mazeprint.preflight.excerpts import Excerpt, judge_excerpt, measure_excerpt
from mazeprint.preflight.findings import Advice
from mazeprint.preflight.objects import complaints, entry, items
from mazeprint.preflight.reading import opened
from mazeprint.readers.files.signatures import Wanted, expect, format_of
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.own_pages import OwnPages
from mazeprint.readers.pictures.images import on_white, open_picture
from mazeprint.results import Finding
from mazeprint.sets.setup import Setup
from mazeprint.writers.pdf.document import pdf_bytes

_PAGE = Wanted(
    Clause("a PDF or a picture"), ("pdf", "picture"), Clause("export it as PDF, PNG, JPEG or SVG")
)
_MOST_PAGES = 2000
_DPI = 450
_MOST_PIXELS = 7000
_SCALED = ("line-weight", "type-size", "resolution")
_REMEMBERED = 100  # files: the web page plans its book again at every edit


class OwnFile(NamedTuple):
    """A [[page]] table with its file read."""

    file: Source
    after: int | str | None
    numbers: tuple[int, ...]
    """Of the pages that it takes, from 1."""
    is_pdf: bool

    @classmethod
    def of(cls, table: OwnPages) -> "OwnFile":
        data = table.file.read(limits.BINARY_FILE_BYTES)
        file = Source(table.file.path, data)
        with located(str(file)):
            expect(data, _PAGE)
        is_pdf = found.family == "pdf" if (found := format_of(data)) else file.ending == ".pdf"
        count = _page_count(file) if is_pdf else 1
        numbers: list[int] = []
        for span in table.pages or [range(1, count + 1)]:
            last = span[0] if span.stop > 10**7 else span[-1]  # as in "3-", which runs to the end
            if last > count:
                raise InputError(
                    "{file} has {pages}, so there is no page {last}",
                    "give pages up to {count}",
                    option="page",
                    file=file,
                    pages=counted(count, "page"),
                    last=last,
                    count=count,
                )
            numbers += range(span.start, min(span.stop, count + 1))[: _MOST_PAGES + 1]
        return cls(file, table.after, tuple(numbers), is_pdf)


def inserts_of(files: Sequence[OwnFile]) -> list[Insert]:
    if sum(len(each.numbers) for each in files) > _MOST_PAGES:
        raise InputError(
            "this adds over {most:,} pages", "choose fewer", option="page", most=_MOST_PAGES
        )
    return [
        Insert(each.after, Leaf("own", table, page=number))
        for table, each in enumerate(files)
        for number in each.numbers
    ]


@lru_cache(_REMEMBERED)
def _page_count(file: Source) -> int:
    with opened(file) as (objects, _):
        return len(objects.pages)


class _Drawn(NamedTuple):
    """A PDF's pages, each as large as the book's paper would hold it."""

    forms: dict[int, Form]
    excerpt: Excerpt
    annotated: list[int]


class OwnArt:
    """What stands on the pages. Making it notes all that the printer would refuse there."""

    def __init__(self, files: Sequence[OwnFile], setup: Setup, paper: Paper, area: Box) -> None:
        self._files, self._setup, self._sheet = files, setup, Box(0, 0, *paper[:2])
        self.keep_pdf_x = True
        """Whether they are within that standard, where the printer asks for it."""
        self._art = [self._pdf(f, area) if f.is_pdf else self._picture(f, area) for f in files]

    def marks(self, leaf: Leaf, area: Box) -> list[Mark]:
        """A PDF's page shrinks and moves only as far as its ink must."""
        art = self._art[leaf.part]
        if isinstance(art, Image):
            return [Picture.within(art, area)]
        form, whole = art.forms[leaf.page], _on_sheet(art.forms[leaf.page], self._sheet)
        ink = art.excerpt.inks[list(art.forms).index(leaf.page)] or whole
        scale = _scale(ink, area)
        box = Box.around(area.centre, scale * whole.width, scale * whole.height)
        left, top = (box[i] + scale * (ink[i] - whole[i]) for i in (0, 1))
        across = max(area.left, min(left, area.right - scale * ink.width)) - left
        down = max(area.top, min(top, area.bottom - scale * ink.height)) - top
        return [Imported(form, box.moved(across, down), area)]

    def _picture(self, own: OwnFile, area: Box) -> Image:
        least = self._setup.printer.min_dpi
        longest = max(area.width, area.height) / INCH * max(_DPI, least)
        image, notes = _image(own.file, min(round(longest), _MOST_PIXELS), self._setup.ink)
        for note in notes:
            self._setup.note(note)
        if (dpi := Picture.within(image, area).dpi) < 0.998 * least:
            self._setup.note(
                Message(
                    "Warning: {file} prints at {dpi:.0f} dpi, under the {least:g} that {printer} "
                    "asks for",
                    "give {width:.0f} x {height:.0f} pixels or more",
                    option="page",
                    file=own.file,
                    dpi=dpi,
                    least=least,
                    printer=self._setup.printer.title,
                    width=image.width * least / dpi + 0.5,
                    height=image.height * least / dpi + 0.5,
                )
            )
        return image

    def _pdf(self, own: OwnFile, area: Box) -> _Drawn:
        printer, numbers = self._setup.printer, tuple(sorted(set(own.numbers)))
        drawn = _drawn(own.file, numbers, self._sheet, printer.pdf_x, printer.max_ink)
        scales = [_scale(ink, area) if ink else 1 for ink in drawn.excerpt.inks]
        sizes = [
            scale * self._sheet.scale_to_hold(form.width, form.height)
            for scale, form in zip(scales, drawn.forms.values(), strict=True)
        ]
        for found in judge_excerpt(drawn.excerpt, scales, printer, self._setup.settings.stock):
            self._setup.note(self._warning(own.file, found, numbers, sizes))
        for note in self._other_notes(own.file, drawn):
            self._setup.note(note)
        return drawn

    def _warning(
        self, file: Source, remark: Finding | Advice, numbers: Sequence[int], sizes: Sequence[float]
    ) -> Message:
        found = remark.finding if isinstance(remark, Advice) else remark
        printer, rule = (
            self._setup.printer.title,
            getattr(found.required, "fragment", found.required),
        )
        chosen = found.pages or range(1, len(numbers) + 1)
        shares = [sizes[at - 1] for at in chosen]
        size = max(shares) if found.rule == "resolution" else min(shares)
        scaled = found.rule in _SCALED and abs(size - 1) > 0.005
        resized = Hint("to fit, it is printed at {size:.0%} of its size", size=size)
        return Message(
            "Warning: {file}, {pages}: {measured}",
            resized if scaled else Hint(""),
            Hint("{rule}", rule=rule)
            if isinstance(remark, Advice)
            else Hint("the rule at {printer}: {rule}", printer=printer, rule=rule),
            option="page",
            file=file,
            pages=_pages([numbers[at - 1] for at in chosen]),
            measured=getattr(found.measured, "fragment", found.measured),
        )

    def _other_notes(self, file: Source, drawn: _Drawn) -> Iterator[Message]:
        if drawn.annotated:
            yield Message(
                "{file}, {pages}: its comments and form fields are left out",
                "to keep them, flatten the file or print it to a new PDF",
                option="page",
                file=file,
                pages=_pages(drawn.annotated),
            )
        if faults := drawn.excerpt.against_pdf_x:
            self.keep_pdf_x = False
            yield Message(
                "Warning: the book is not PDF/X, which {printer} asks for, because of {file}: "
                "{faults}",
                "export that as PDF/X-1a",
                "give its pages as pictures",
                option="page",
                printer=self._setup.printer.title,
                file=file,
                faults=listed(faults, "and"),
            )


def _pages(numbers: Sequence[int]) -> Clause:
    spans = listed(in_ranges(numbers), "and")
    return Clause("pages {pages}" if len(numbers) > 1 else "page {pages}", pages=spans)


def _on_sheet(form: Form, sheet: Box) -> Box:
    scale = sheet.scale_to_hold(form.width, form.height)
    return Box.around(sheet.centre, scale * form.width, scale * form.height)


def _scale(ink: Box, area: Box) -> float:
    return min(1, area.scale_to_hold(ink.width, ink.height))


@lru_cache(_REMEMBERED)
def _drawn(
    file: Source, numbers: tuple[int, ...], sheet: Box, pdf_x: bool, max_ink: float | None
) -> _Drawn:
    """It is the copies that are measured, so what they leave behind is not reported."""
    from mazeprint.jobs.book.pdf_copy import form_of

    key = hashlib.sha256(file.held or b"").hexdigest()
    with opened(file) as (objects, _), complaints("pypdf.filters") as faults:
        forms = {number: form_of(objects, number, key) for number in numbers}
        if faults:
            raise ValueError
        annotated = [n for n in numbers if _has_remarks(objects.pages[n - 1])]
    pages = (Page(*sheet[2:], [Imported(f, _on_sheet(f, sheet), sheet)]) for f in forms.values())
    copy = pdf_bytes(pages, "cmyk", {"Title": "Pages"} if pdf_x else None, pdf_x)
    excerpt = measure_excerpt(Source(file.path, copy), max_ink)
    if unread := [numbers[at - 1] for at in excerpt.unreadable]:
        raise InputError(
            "{file}, {pages}: this is damaged, or too large to be checked",
            "export it again",
            option="page",
            file=file,
            pages=_pages(unread),
        )
    return _Drawn(forms, excerpt, annotated)


def _has_remarks(page: object) -> bool:
    kinds = (entry(note, "/Subtype") for note in items(entry(page, "/Annots")))
    return any(kind not in ("/Link", None) for kind in kinds)


@lru_cache(_REMEMBERED)
def _image(file: Source, longest: int, ink: Ink) -> tuple[Image, list[Message]]:
    """Only a photograph is stored as a JPEG, which would blur a colouring page's lines."""
    data, saved = file.held or b"", io.BytesIO()
    notes: list[Message] = []
    with located(str(file)):
        picture = on_white(open_picture(data, longest, notes))
    if ink == "grey":
        picture = picture.convert("L")
    kind = "jpeg" if data.startswith(b"\xff\xd8") else "png"
    picture.save(saved, kind, quality=95, subsampling=0, compress_level=2)
    image = Image(picture.width, picture.height, saved.getvalue(), kind)
    return image, [note.within(InFile(str(file))) for note in notes]
