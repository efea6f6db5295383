"""Holding what was measured against a printer's rules."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from mazeprint.errors import counted, listed
from mazeprint.geometry import INCH
from mazeprint.pages.printers import COLOUR_STOCKS, COVER_BLEED, Printer, Trim
from mazeprint.preflight.content import Content
from mazeprint.preflight.ink import Ink
from mazeprint.results import Finding, Report

_ALWAYS_UNCHECKED = (
    "the cover, and the printer's policies on content",
    "thin lines inside pictures or drawn as filled outlines, and type drawn as outlines",
)
_FEATURES = {
    "transparency": ("transparent or blended art", "no transparency"),
    "annotations": ("links, comments or form fields", "no annotations"),
    "invisible-text": ("text that does not print", "no invisible objects"),
    "colour": (
        "ink that is not grey",
        "a black-and-white interior is greyscale; or give --stock color",
    ),
}


class PageFacts(NamedTuple):
    content: Content
    ink: Ink


class _Geometry(NamedTuple):
    """A book's trim, and the bleed round it, in inches."""

    trim: Trim
    outer_bleed: float
    spine_bleed: float


def judge(pdf: Any, pages: Sequence[PageFacts], printer: Printer, stock: str) -> Report:
    sizes = [(round(ink.width / INCH, 3), round(ink.height / INCH, 3)) for _, ink in pages]
    usual = Counter(sizes).most_common(1)[0][0]
    geometry = _geometry(usual, printer, pages)
    unchecked = {what: None for content, _ in pages for what in sorted(content.unchecked)}
    findings = [
        *_sizes(sizes, usual, geometry, printer),
        *_count(len(pages), geometry.trim, printer, stock),
        *_margins(pages, geometry, printer, unchecked),
        *_content(pages, printer, stock),
        *_blanks([ink.marks is None for _, ink in pages], printer),
        *_document(pdf, printer),
    ]
    return Report(
        printer=printer.name,
        pages=len(pages),
        findings=tuple(findings),
        unchecked=(*unchecked, *printer.unchecked, *_ALWAYS_UNCHECKED),
    )


def _finding(rule: str, pages: Sequence[int], measured: str, required: str) -> Finding:
    return Finding(rule=rule, pages=tuple(pages), measured=measured, required=required)


def _least(
    rule: str, values: Mapping[int, float], least: float, spell: Callable[[float], str], what: str
) -> Iterator[Finding]:
    if under := {page: value for page, value in values.items() if value < least * 0.998}:
        yield _finding(
            rule, list(under), f"{what} {spell(min(under.values()))}", f"at least {spell(least)}"
        )


def _geometry(size: Trim, printer: Printer, pages: Sequence[PageFacts]) -> _Geometry:
    """A size can be a listed trim with bleed, or a custom trim without: the listed one wins."""
    width, height = size
    if printer.bleed:
        trim = width - 2 * printer.bleed, height - 2 * printer.bleed
        return _Geometry(trim, printer.bleed, printer.bleed)
    trim = width - COVER_BLEED, height - 2 * COVER_BLEED
    if printer.optional_bleed_margin and not printer.listed_trim(size) and printer.takes(trim):
        bleeding = any(_bleeds(ink) for _, ink in pages)
        if printer.listed_trim(trim) or bleeding:
            return _Geometry(trim, COVER_BLEED, 0)
    return _Geometry(size, 0, 0)


def _bleeds(ink: Ink) -> bool:
    box = ink.marks
    return (
        box is not None
        and min(box.left, box.top, ink.width - box.right, ink.height - box.bottom) < 1
    )


def _sizes(
    sizes: list[Trim], usual: Trim, geometry: _Geometry, printer: Printer
) -> Iterator[Finding]:
    def spelled(size: Trim) -> str:
        return f"{size[0]:g}x{size[1]:g}in"

    odd = {
        n: s
        for n, s in enumerate(sizes, 1)
        if max(abs(s[0] - usual[0]), abs(s[1] - usual[1])) > 0.012
    }
    if odd:
        found = listed(list(dict.fromkeys(map(spelled, odd.values())))[:5], "and")
        yield _finding("page-size", list(odd), found, f"all pages one size, here {spelled(usual)}")
    if not printer.takes(geometry.trim):
        bleed = f", plus {printer.bleed:g}in of bleed on every side" if printer.bleed else ""
        pages = [number for number in range(1, len(sizes) + 1) if number not in odd]
        yield _finding("page-size", pages, spelled(usual), printer.trims_in_words() + bleed)


def _count(count: int, trim: Trim, printer: Printer, stock: str) -> Iterator[Finding]:
    most = printer.most_pages(trim, stock)
    for broken, required in (
        (count < printer.min_pages, f"at least {printer.min_pages} pages"),
        (most and count > most, f"at most {most} pages at this size on {stock} paper"),
        (printer.even_pages and count % 2, "an even number of pages"),
    ):
        if broken:
            yield _finding("page-count", (), counted(count, "page"), required)


def _margins(
    pages: Sequence[PageFacts], geometry: _Geometry, printer: Printer, unchecked: dict[str, None]
) -> Iterator[Finding]:
    outer: dict[int, float] = {}
    inner: dict[int, float] = {}
    for number, (_, ink) in enumerate(pages, 1):
        box = ink.marks
        if geometry.outer_bleed and _bleeds(ink):
            unchecked[
                "the margins of art on pages where it bleeds off the edge; text there was checked"
            ] = None
            box = ink.text
        if box:
            sides = [box.left, ink.width - box.right][:: 1 if number % 2 else -1]
            edge = min(sides[1], box.top, ink.height - box.bottom)
            # A rendered edge is rounded outward by up to a pixel.
            inner[number] = (sides[0] + ink.precision) / INCH - geometry.spine_bleed
            outer[number] = (edge + ink.precision) / INCH - geometry.outer_bleed

    def inches(value: float) -> str:
        return f"{max(value, 0):.3f}".rstrip("0").rstrip(".") + "in"

    gutter = printer.inside_margin(len(pages))
    if not printer.binds:
        outer, inner = {n: min(outer[n], inner[n]) for n in outer}, {}
    yield from _least(
        "margin", outer, printer.margin, inches, "from the trimmed edge to the ink is"
    )
    yield from _least(
        "gutter",
        inner,
        gutter,
        inches,
        f"in {counted(len(pages), 'page')}, from the spine to the ink is",
    )


def _content(pages: Sequence[PageFacts], printer: Printer, stock: str) -> Iterator[Finding]:
    contents = {number: content for number, (content, _) in enumerate(pages, 1)}
    if unread := [number for number, content in contents.items() if content.unreadable]:
        measured = "its drawing instructions could not be read, so it could not be checked"
        yield _finding("unreadable", unread, measured, "a page that is not checked does not pass")
    if fonts := {number: c.unembedded for number, c in contents.items() if c.unembedded}:
        names = listed(sorted(set().union(*fonts.values())), "and")
        yield _finding("fonts", list(fonts), f"{names} not embedded", "all fonts embedded")
    for rule, measure, least, spelling, what in (
        ("line-weight", "thinnest_line", printer.min_line_pt, "{:.2f}pt", "thinnest line"),
        ("type-size", "smallest_type", printer.min_type_pt, "{:.1f}pt", "smallest type"),
        ("resolution", "lowest_dpi", printer.min_dpi, "{:.0f} dpi", "an image of"),
        ("tint", "faintest_grey", printer.min_grey, "{:.0%}", "faintest grey"),
    ):
        values = {number: getattr(content, measure) for number, content in contents.items()}
        yield from _least(rule, values, least, spelling.format, what)
    for number, (content, ink) in enumerate(pages, 1):
        if ink.coloured:
            contents[number].features.add("colour")
        if stock in COLOUR_STOCKS:
            content.features.discard("colour")
    for feature, wording in _FEATURES.items():
        having = [number for number, content in contents.items() if feature in content.features]
        if having and feature in printer.forbids:
            yield _finding(feature, having, *wording)


def _blanks(blank: list[bool], printer: Printer) -> Iterator[Finding]:
    for is_blank, group in groupby(range(1, len(blank) + 1), lambda number: blank[number - 1]):
        run = list(group)
        at_end = run[-1] == len(blank)
        most = printer.max_blank_end if at_end else printer.max_blank_run
        if is_blank and most is not None and len(run) > most:
            where = "at the end" if at_end else "in a row"
            yield _finding("blank-pages", run, f"{len(run)} blank pages", f"at most {most} {where}")
    if printer.last_page_blank and not blank[-1]:
        yield _finding("last-page", [len(blank)], "it has ink on it", "the last page blank")


def _document(pdf: Any, printer: Printer) -> Iterator[Finding]:
    if "bookmarks" in printer.forbids and "/First" in pdf.Root.get("/Outlines", {}):
        yield _finding("bookmarks", (), "the file has bookmarks", "no bookmarks")
    info = dict(pdf.trailer.get("/Info", {}))
    # Every program names itself and the date; it is what describes the book that is refused.
    keys = [
        key[1:] for key in ("/Title", "/Author", "/Subject", "/Keywords") if str(info.get(key, ""))
    ]
    if "/Metadata" in pdf.Root and b"<dc:title" in pdf.Root.Metadata.read_bytes():
        keys.append("an XMP title")
    if "metadata" in printer.forbids and keys:
        yield _finding("metadata", (), f"the file has {listed(keys, 'and')}", "no metadata")
