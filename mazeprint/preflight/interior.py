"""An interior's size, length, margins and blank pages, against a printer's rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from mazeprint.geometry import INCH, Box
from mazeprint.messages import Clause, counted, listed
from mazeprint.pages.printers import COVER_BLEED, PRINTERS, Printer, Trim
from mazeprint.preflight.findings import (
    Advice,
    Remark,
    alike,
    at_least,
    finding,
    inches,
    size_of,
    spelled,
    unchecked,
)
from mazeprint.preflight.ink import Ink

# What the usual kinds of bleed add to a page's width and height: all round, on the three outer
# sides, half of it, 3 mm, and twice over.
_BLEEDS = ((0.25, 0.25), (0.125, 0.25), (0.125, 0.125), (0.236, 0.236), (0.5, 0.5))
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
    pages = len(inks)
    if printer.last_page_blank and not inks[-1].blank:
        pages += 1
    if printer.even_pages:
        pages += pages % 2
    sheet = Counter(size_of(ink.sheet) for ink in inks).most_common(1)[0][0]
    outer, spine = _bleeds(printer)
    bled = Block(sheet, (sheet[0] - outer - spine, sheet[1] - 2 * outer), outer, spine, pages)
    plain = Block(sheet, sheet, 0, 0, pages)
    said = Counter(ink.trim and size_of(ink.trim) for ink in inks).most_common(1)[0][0]
    if said:
        return bled._replace(trim=printer.listed_trim(said) or said)
    if printer.listed_trim(sheet):
        return plain
    if printer.listed_trim(bled.trim) or (printer.takes(bled.trim) and _art_bleeds(inks)):
        return bled
    if not printer.takes(sheet) and (trim := _meant_trim(sheet, printer)):
        outer = (sheet[1] - trim[1]) / 2
        return Block(sheet, trim, outer, sheet[0] - trim[0] - outer, pages)
    return plain


def _bleeds(printer: Printer) -> tuple[float, float]:
    """What a page with bleed has on each outer side, and at the spine."""
    if printer.bleed or not printer.optional_bleed_margin:
        return printer.bleed, printer.bleed
    return COVER_BLEED, 0


def _with_bleed(trim: Trim, printer: Printer) -> Trim:
    outer, spine = _bleeds(printer)
    return trim[0] + outer + spine, trim[1] + 2 * outer


def _art_bleeds(inks: Sequence[Ink]) -> bool:
    return any(ink.along_edge > _BLEEDING_EDGE for ink in inks)


def _meant_trim(sheet: Trim, printer: Printer) -> Trim | None:
    """The trim that gives this sheet with some kind of bleed, if the printer lists it or, as
    with a square book at IngramSpark, it is a custom size that another printer lists."""
    trims = [(sheet[0] - across, sheet[1] - down) for across, down in _BLEEDS]
    known = (each.listed_trim(trim) for each in (printer, *PRINTERS.values()) for trim in trims)
    return next((trim for trim in known if trim and printer.takes(trim)), None)


def judge_interior(
    inks: Sequence[Ink], block: Block, printer: Printer, stock: str
) -> Iterator[Remark]:
    yield from _sizes(inks, block, printer)
    yield from _count(len(inks), block, printer, stock)
    yield from _margins(inks, block, printer)
    yield from _blanks([ink.blank for ink in inks], printer)


def _sizes(inks: Sequence[Ink], block: Block, printer: Printer) -> Iterator[Remark]:
    sheet, trim, outer, _, _ = block
    odd = {n: size_of(ink.sheet) for n, ink in enumerate(inks, 1)}
    odd = {n: size for n, size in odd.items() if not alike(size, sheet)}
    trims = {n: size_of(ink.trim) for n, ink in enumerate(inks, 1) if ink.trim and n not in odd}
    odd |= {n: size for n, size in trims.items() if not alike(size, trim)}
    usual = [number for number in range(1, len(inks) + 1) if number not in odd]
    named = {"sheet": spelled(sheet), "trim": spelled(trim), "printer": printer.title}
    if odd:
        found = listed(list(dict.fromkeys(map(spelled, odd.values())))[:5], "and")
        yield finding("page-size", sorted(odd), found, "all pages one size, here {sheet}", **named)
    if not printer.takes(trim):
        required = (
            "{sizes}, with or without {bleed:g}in of bleed all round"
            if printer.bleed
            else "{sizes}"
        )
        sizes = printer.trims_in_words()
        yield finding(
            "page-size", usual, "{trim}", required, sizes=sizes, bleed=printer.bleed, **named
        )
    elif not (alike(sheet, trim) or alike(sheet, _with_bleed(trim, printer))):
        yield finding(
            "page-size",
            usual,
            "a page of {trim} on a sheet of {sheet}",
            "a sheet of {trim}, or of {bled} with bleed",
            bled=spelled(_with_bleed(trim, printer)),
            **named,
        )
    elif printer.bleed and not outer:
        required = "{printer} takes this, but no art can then reach the edge"
        yield Advice(finding("bleed", (), "{sheet} has no bleed", required, **named))
    elif not trims and not printer.listed_trim(trim):
        yield from _doubtful_bleed(block, printer)


def _doubtful_bleed(block: Block, printer: Printer) -> Iterator[Remark]:
    """A custom size is allowed, but this one may be a usual size with another printer's bleed."""
    meant = printer.listed_trim(_meant_trim(block.sheet, printer) or block.trim)
    if meant:
        yield Advice(
            finding(
                "bleed",
                (),
                "{sheet} was checked as a custom size of {trim}",
                "if the book is {meant}, its pages with bleed must be {bled}",
                sheet=spelled(block.sheet),
                trim=spelled(block.trim),
                meant=spelled(meant),
                bled=spelled(_with_bleed(meant, printer)),
            )
        )


def _count(count: int, block: Block, printer: Printer, stock: str) -> Iterator[Remark]:
    most, found = printer.most_pages(block.trim, stock), counted(count, "page")
    if not printer.offers(block.trim, stock):
        yield finding(
            "stock",
            (),
            "{trim} on {stock} paper",
            "{printer} does not print that; use {--stock color}, or another size",
            trim=spelled(block.trim),
            stock=stock,
            printer=printer.title,
        )
    if block.pages < printer.min_pages:
        yield finding("page-count", (), found, "at least {least} pages", least=printer.min_pages)
    elif most and block.pages > most:
        required = "at most {most} pages at this size on {stock} paper"
        yield finding("page-count", (), found, required, most=most, stock=stock)
    elif printer.even_pages and count % 2:
        required = "the count must be even, so {printer} adds a blank page"
        yield Advice(finding("page-count", (), found, required, printer=printer.title))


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
            yield unchecked(
                "the margins of art on pages where it bleeds off the edge; text there was checked"
            )
            box = ink.text
        if box:
            sides = [box.left - kept.left, kept.right - box.right][:: 1 if number % 2 else -1]
            edge = min(sides[1], box.top - kept.top, kept.bottom - box.bottom)
            # A rendered edge is rounded outward by up to a pixel.
            inner[number] = (sides[0] + ink.precision) / INCH
            outer[number] = (edge + ink.precision) / INCH
    if not printer.binds:
        outer, inner = {n: min(outer[n], inner[n]) for n in outer}, {}
    from_edge = "from the trimmed edge to the ink is {found}"
    yield from at_least("margin", outer, printer.margin, inches, from_edge)
    what, pages = "in {pages}, from the spine to the ink is {found}", counted(block.pages, "page")
    wanted = printer.inside_margin(block.pages)
    needed = printer.margin if printer.gutters_are_advice and printer.gutter is None else wanted
    if narrow := list(at_least("gutter", inner, needed, inches, what, pages=pages)):
        yield from narrow
        return
    advice = "{printer} recommends at least {least}"
    yield from map(
        Advice,
        at_least("gutter", inner, wanted, inches, what, advice, pages=pages, printer=printer.title),
    )


def _blanks(blank: list[bool], printer: Printer) -> Iterator[Remark]:
    for is_blank, group in groupby(range(1, len(blank) + 1), lambda number: blank[number - 1]):
        run = list(group)
        at_end = run[-1] == len(blank)
        most = printer.max_blank_end if at_end else printer.max_blank_run
        if is_blank and most is not None and len(run) > most:
            required = "at most {most} at the end" if at_end else "at most {most} in a row"
            yield finding(
                "blank-pages", run, "{count} blank pages", required, count=len(run), most=most
            )
    if printer.last_page_blank and not blank[-1]:
        rule = Clause("the last page must be blank, so {printer} adds one", printer=printer.title)
        yield Advice(finding("last-page", [len(blank)], "it has ink on it", rule))
