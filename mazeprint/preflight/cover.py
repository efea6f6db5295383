"""A wrap-around cover, against the interior that it must fit."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from mazeprint.errors import quoted
from mazeprint.geometry import INCH, Box
from mazeprint.messages import Clause, Give, counted
from mazeprint.pages.covers.jacket import Jacket
from mazeprint.pages.paper import Paper
from mazeprint.pages.printers import COVER_BLEED, TRIM_TOLERANCE, Printer
from mazeprint.preflight.findings import (
    Advice,
    Remark,
    alike,
    finding,
    inches,
    size_of,
    spelled,
    unchecked,
)
from mazeprint.preflight.ink import View, holds, rendered
from mazeprint.preflight.interior import Block
from mazeprint.preflight.reading import Pdf

_SLACK = 0.3  # points
_SHARP = 100  # of 255, between neighbouring pixels: the edge of a letter or a line
_BUSY = 0.003  # of the barcode's area


class _Letter(NamedTuple):
    text: str
    box: Box


def judge_cover(
    pdf: Pdf, block: Block, printer: Printer, stock: str, spine: float | None
) -> Iterator[Remark]:
    """`spine` is in points, if the user gave it."""
    if len(pdf.pages) > 1:
        required = "one page, with the back, the spine and the front side by side"
        yield finding("size", (), counted(len(pdf.pages), "page"), required)
        return
    ink, bleed = pdf.pages[0].ink, COVER_BLEED * INCH
    if not ink.rendered:
        return
    kept = ink.trim or ink.sheet.inset(bleed)
    paper = Paper(block.trim[0] * INCH, block.trim[1] * INCH, "")
    if spine is None and printer.spine_per_page:
        spine = printer.spine(block.pages, stock) * INCH
    own_spine = kept.width - 2 * paper.width
    if spine is None:
        yield unchecked(
            "the spine's width, which {printer} gives: {remedy}",
            printer=printer.title,
            remedy=Give("spine"),
        )
    wanted = Jacket(paper, max(0, own_spine) if spine is None else spine, printer, block.pages)
    right_trim = alike(size_of(kept), size_of(wanted.sheet.inset(bleed)))
    # IngramSpark's templates are larger than their covers.
    roomy = printer.pdf_x and holds(ink.sheet.inset(-_SLACK), kept.inset(-bleed))
    if not (right_trim and (roomy or alike(size_of(ink.sheet), size_of(wanted.sheet)))):
        yield _wrong_size(ink.sheet, kept, wanted, block, stock, spine is not None)
    if own_spine < 0 or abs(kept.height - paper.height) > 2 * bleed + TRIM_TOLERANCE * INCH:
        yield unchecked("the cover's text and its barcode's place, as its size is far out")
        return
    # The rest is measured on the cover as it is drawn, so that a wrong size is one finding.
    jacket = Jacket(paper._replace(height=kept.height), own_spine, printer, block.pages)
    page, shift = pdf.shown[0], (kept.left - bleed, kept.top - bleed)
    letters = [
        _Letter(text, box.moved(-shift[0], -shift[1]))
        for text, box in _letters(page)
        if box.meets(kept.inset(-bleed))
    ]
    on_spine = [
        each for each in letters if jacket.back.right < each.box.centre[0] < jacket.front.left
    ]
    yield from _spine_text(on_spine, jacket)
    yield from _safe_areas([each for each in letters if each not in on_spine], on_spine, jacket)
    picture, scale = rendered(page)
    area = (round(side * scale) for side in jacket.barcode.inset(3).moved(*shift))
    patch = np.asarray(picture.convert("L").crop(Box(*area)), np.int16)
    yield from _barcode(letters, patch, jacket)
    yield unchecked("the place of any lettering on the cover that is a picture or outlines")


def _wrong_size(
    sheet: Box, kept: Box, wanted: Jacket, block: Block, stock: str, spine_known: bool
) -> Remark:
    found: object = spelled(size_of(sheet))
    spine = kept.width - 2 * wanted.paper.width
    if not holds(kept.inset(-COVER_BLEED * INCH - 1), sheet):
        found = Clause("{size}, trimmed to {trim}", size=found, trim=spelled(size_of(kept)))
    if spine > 0 and abs(kept.height - wanted.paper.height) < TRIM_TOLERANCE * INCH:
        found = Clause(
            "{size}, which leaves a spine of {spine}", size=found, spine=inches(spine / INCH)
        )
    return finding(
        "size",
        (),
        "{found}",
        "{size} with bleed, with a spine of {spine}, for {pages} of {trim} on {stock} paper"
        if spine_known
        else "{size} with bleed, for the spine that it has",
        found=found,
        size=spelled(size_of(wanted.sheet)),
        spine=inches(wanted.spine / INCH),
        pages=counted(block.pages, "page"),
        trim=spelled(block.trim),
        stock=stock,
    )


def _letters(page: Any) -> Iterator[_Letter]:
    text, view = page.get_textpage(), View.of(page)
    for place in range(text.count_chars()):
        box, character = text.get_charbox(place), text.get_text_range(place, 1)
        if not character.isspace() and box[0] < box[2]:
            yield _Letter(character, view.holding([box[:2], box[2:]]))


def _words(letters: Sequence[_Letter]) -> str:
    return quoted("".join(letter.text for letter in letters))


def _too_near(
    rule: str, gaps: Sequence[tuple[float, _Letter]], least: float, what: str
) -> Iterator[Remark]:
    if near := [(gap, letter) for gap, letter in gaps if gap < least * INCH - _SLACK]:
        gap, words = min(gap for gap, _ in near), _words([letter for _, letter in near])
        yield finding(
            rule,
            (),
            "the text {words} is {gap} from {edge}"
            if gap > 0
            else "the text {words} crosses {edge}",
            "at least {least:g}in from it",
            words=words,
            gap=inches(gap / INCH),
            edge=Clause(what),
            least=least,
        )


def _spine_text(letters: Sequence[_Letter], jacket: Jacket) -> Iterator[Remark]:
    printer = jacket.printer
    if letters and jacket.pages < printer.spine_text_pages:
        yield finding(
            "spine-text",
            (),
            "{words} stands on the spine of {pages}",
            "no text under {least} pages",
            words=_words(letters),
            pages=counted(jacket.pages, "page"),
            least=printer.spine_text_pages,
        )
        return
    gaps = [
        (min(each.box.left - jacket.back.right, jacket.front.left - each.box.right), each)
        for each in letters
    ]
    yield from _too_near("spine-text", gaps, printer.spine_inset(jacket.spine / INCH), "a fold")


def _safe_areas(
    on_panels: Sequence[_Letter], on_spine: Sequence[_Letter], jacket: Jacket
) -> Iterator[Remark]:
    printer, back, front = jacket.printer, jacket.back, jacket.front
    edges = [
        (min(left - back.left, top - back.top, front.right - right, back.bottom - bottom), each)
        for each in (*on_panels, *on_spine)
        for left, top, right, bottom in [each.box]
    ]
    yield from _too_near("margin", edges, printer.cover_safety, "the trimmed edge")
    folds = [
        (max(back.right - each.box.right, each.box.left - front.left), each) for each in on_panels
    ]
    yield from _too_near("margin", folds, printer.spine_inset(jacket.spine / INCH), "a fold")


def _barcode(letters: Sequence[_Letter], patch: Any, jacket: Jacket) -> Iterator[Remark]:
    """A plain or softly shaded ground is clear: the printer lays a white box over it."""
    width, height, gap = jacket.printer.barcode
    required = Clause(
        "{size} kept clear at the back's lower right, {gap:g}in from the fold and the bottom",
        size=spelled((width, height)),
        gap=gap,
    )
    upright = np.abs(patch[:, 2:] - patch[:, :-2]) > _SHARP
    level = np.abs(patch[2:] - patch[:-2]) > _SHARP
    within = [each for each in letters if each.box.meets(jacket.barcode.inset(_SLACK))]
    if np.median(upright.sum(axis=1)) > 40 and upright.sum() > 4 * level.sum():
        found = "there seems to be a barcode in the barcode's place"
        yield Advice(finding("barcode", (), found, "tell the printer that the cover has its own"))
    elif within:
        yield finding(
            "barcode", (), "the text {words} is in its place", required, words=_words(within)
        )
    elif upright.mean() + level.mean() > _BUSY and not _is_white_box(patch):
        yield finding("barcode", (), "lettering or line art is in its place", required)


def _is_white_box(patch: Any) -> bool:
    """One left for the barcode, a little smaller than its area or a little aside."""
    rows, columns = np.nonzero(patch > 245)
    if len(rows) < patch.size / 3:
        return False
    box = patch[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    return bool(box.size < patch.size and (box > 245).mean() > 0.99)
