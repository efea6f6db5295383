"""An interior's size, length, margins and blank pages, against a printer's rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from mazeprint.geometry import INCH, Box
from mazeprint.messages import counted, listed
from mazeprint.pages.printers import COVER_BLEED, Printer, Trim
from mazeprint.preflight.findings import (
    Advice,
    Remark,
    alike,
    at_least,
    finding,
    inches,
    size_of,
    spelled,
)
from mazeprint.preflight.ink import Ink

_BLEEDING_EDGE = 1 * INCH  # a line or a word that runs off the page touches far less of its edge


class Block(NamedTuple):
    """A book's pages as they will be bound. Lengths are in inches."""

    sheet: Trim
    trim: Trim
    outer_bleed: float
    spine_bleed: float
    pages: int
    """With the blanks that the printer adds."""


def block_of(inks: Sequence[Ink], printer: Printer) -> Block:
    """With no TrimBox, a size may be a trim with bleed or without: a listed one wins."""
    pages = len(inks) + (printer.last_page_blank and inks[-1].marks is not None)
    pages += printer.even_pages and pages % 2
    sheet = Counter(size_of(ink.sheet) for ink in inks).most_common(1)[0][0]
    spine = printer.bleed
    outer = printer.bleed or COVER_BLEED * bool(printer.optional_bleed_margin)
    bled = Block(sheet, (sheet[0] - outer - spine, sheet[1] - 2 * outer), outer, spine, pages)
    said = Counter(ink.trim and size_of(ink.trim) for ink in inks).most_common(1)[0][0]
    if said:
        return bled._replace(trim=printer.listed_trim(said) or said)
    if printer.listed_trim(sheet) or not printer.takes(bled.trim):
        return Block(sheet, sheet, 0, 0, pages)
    if printer.listed_trim(bled.trim) or any(ink.along_edge > _BLEEDING_EDGE for ink in inks):
        return bled
    return Block(sheet, sheet, 0, 0, pages)


def judge_interior(
    inks: Sequence[Ink], block: Block, printer: Printer, stock: str
) -> Iterator[Remark]:
    yield from _sizes(inks, block, printer)
    yield from _count(len(inks), block, printer, stock)
    yield from _margins(inks, block, printer)
    yield from _blanks([ink.marks is None for ink in inks], printer)


def _sizes(inks: Sequence[Ink], block: Block, printer: Printer) -> Iterator[Remark]:
    sheet, trim, outer, spine, _ = block
    odd = {n: size_of(ink.sheet) for n, ink in enumerate(inks, 1)}
    odd = {n: size for n, size in odd.items() if not alike(size, sheet)}
    trims = {n: size_of(ink.trim) for n, ink in enumerate(inks, 1) if ink.trim and n not in odd}
    odd |= {n: size for n, size in trims.items() if not alike(size, trim)}
    usual = [number for number in range(1, len(inks) + 1) if number not in odd]
    if odd:
        found = str(listed(list(dict.fromkeys(map(spelled, odd.values())))[:5], "and"))
        yield finding("page-size", sorted(odd), found, f"all pages one size, here {spelled(sheet)}")
    with_bleed = trim[0] + outer + spine, trim[1] + 2 * outer
    if not printer.takes(trim):
        bleed = f", with or without {printer.bleed:g}in of bleed all round" if printer.bleed else ""
        yield finding("page-size", usual, spelled(trim), printer.trims_in_words() + bleed)
    elif not alike(sheet, with_bleed):
        required = f"a sheet of {spelled(trim)}, or of {spelled(with_bleed)} with bleed"
        found = f"a {spelled(trim)} page on a {spelled(sheet)} sheet"
        yield finding("page-size", usual, found, required)
    elif printer.bleed and not outer:
        required = f"{printer.title} takes this, but no art can then reach the edge"
        yield Advice(finding("bleed", (), f"{spelled(sheet)} has no bleed", required))


def _count(count: int, block: Block, printer: Printer, stock: str) -> Iterator[Remark]:
    most, found = printer.most_pages(block.trim, stock), str(counted(count, "page"))
    if block.pages < printer.min_pages:
        yield finding("page-count", (), found, f"at least {printer.min_pages} pages")
    elif most and block.pages > most:
        yield finding(
            "page-count", (), found, f"at most {most} pages at this size on {stock} paper"
        )
    elif printer.even_pages and count % 2:
        required = f"the count must be even, so {printer.title} adds a blank page"
        yield Advice(finding("page-count", (), found, required))


def _kept(ink: Ink, number: int, block: Block) -> Box:
    outer, spine = block.outer_bleed * INCH, block.spine_bleed * INCH
    left, right = (spine, outer) if number % 2 else (outer, spine)
    return ink.trim or Box(left, outer, ink.sheet.right - right, ink.sheet.bottom - outer)


def _margins(inks: Sequence[Ink], block: Block, printer: Printer) -> Iterator[Remark]:
    outer: dict[int, float] = {}
    inner: dict[int, float] = {}
    for number, ink in enumerate(inks, 1):
        box, kept = ink.marks, _kept(ink, number, block)
        if block.outer_bleed and ink.along_edge:
            yield "the margins of art on pages where it bleeds off the edge; text there was checked"
            box = ink.text
        if box:
            sides = [box.left - kept.left, kept.right - box.right][:: 1 if number % 2 else -1]
            edge = min(sides[1], box.top - kept.top, kept.bottom - box.bottom)
            # A rendered edge is rounded outward by up to a pixel.
            inner[number] = (sides[0] + ink.precision) / INCH
            outer[number] = (edge + ink.precision) / INCH
    if not printer.binds:
        outer, inner = {n: min(outer[n], inner[n]) for n in outer}, {}
    what = "from the trimmed edge to the ink is"
    yield from at_least("margin", outer, printer.margin, inches, what)
    what = f"in {counted(block.pages, 'page')}, from the spine to the ink is"
    wanted = printer.inside_margin(block.pages)
    needed = printer.margin if printer.gutters_are_advice and printer.gutter is None else wanted
    narrow = list(at_least("gutter", inner, needed, inches, what))
    yield from narrow
    for found in () if narrow else at_least("gutter", inner, wanted, inches, what):
        required = f"{printer.title} recommends {found.required}"
        yield Advice(finding("gutter", found.pages, found.measured, required))


def _blanks(blank: list[bool], printer: Printer) -> Iterator[Remark]:
    for is_blank, group in groupby(range(1, len(blank) + 1), lambda number: blank[number - 1]):
        run = list(group)
        at_end = run[-1] == len(blank)
        most = printer.max_blank_end if at_end else printer.max_blank_run
        if is_blank and most is not None and len(run) > most:
            where = "at the end" if at_end else "in a row"
            yield finding("blank-pages", run, f"{len(run)} blank pages", f"at most {most} {where}")
    if printer.last_page_blank and not blank[-1]:
        required = f"the last page must be blank, so {printer.title} adds one"
        yield Advice(finding("last-page", [len(blank)], "it has ink on it", required))
