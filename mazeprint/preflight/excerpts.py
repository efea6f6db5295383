"""Pages that will stand in a book: measured once, then judged at the size that they get there."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from mazeprint.geometry import Box
from mazeprint.pages.printers import COLOUR_STOCKS, PRINTERS, Printer
from mazeprint.preflight.findings import Advice
from mazeprint.preflight.objects import claim_of
from mazeprint.preflight.pdf_x import judge_pdf_x
from mazeprint.preflight.reading import PageFacts, measured
from mazeprint.preflight.rules import judge_pages
from mazeprint.readers.files.source import Source
from mazeprint.results import Finding


class Excerpt(NamedTuple):
    pages: list[PageFacts]
    against_pdf_x: list[object]
    """What was found that belies the file's claim to be PDF/X."""

    @property
    def inks(self) -> list[Box | None]:
        return [page.ink.marks for page in self.pages]

    @property
    def unreadable(self) -> list[int]:
        return [number for number, page in enumerate(self.pages, 1) if page.content.unreadable]


def measure_excerpt(file: Source, max_ink: float | None) -> Excerpt:
    # As at home, nothing is trimmed: all of a page's ink counts.
    with measured(file, replace(PRINTERS["home"], max_ink=max_ink), None) as pdf:
        remarks = judge_pdf_x(pdf, claim) if (claim := claim_of(pdf.objects)) else ()
        found = (each.measured for each in remarks if isinstance(each, Finding))
        return Excerpt(pdf.pages, [getattr(each, "fragment", each) for each in found])


def judge_excerpt(
    excerpt: Excerpt, scales: Sequence[float], printer: Printer, stock: str
) -> Iterator[Finding | Advice]:
    """`scales` has one for each page."""
    pages = []
    for (content, ink), scale in zip(excerpt.pages, scales, strict=True):
        scaled = replace(
            content,
            thinnest_line=content.thinnest_line * scale,
            smallest_type=content.smallest_type * scale,
            lowest_dpi=content.lowest_dpi / scale,
        )
        pages.append(PageFacts(scaled, ink))
    for remark in judge_pages(pages, printer):
        found = remark.finding if isinstance(remark, Advice) else remark
        if found.rule != "colour" or stock not in COLOUR_STOCKS:
            yield remark
