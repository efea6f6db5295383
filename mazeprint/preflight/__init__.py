"""Inspecting any PDF against a printer's rules."""

from dataclasses import replace

from mazeprint.pages.printers import COLOUR_STOCKS, Printer
from mazeprint.preflight.findings import Advice, Remark, Unchecked, unchecked
from mazeprint.preflight.interior import block_of, judge_interior
from mazeprint.preflight.page_numbers import judge_page_numbers
from mazeprint.preflight.reading import measured
from mazeprint.preflight.rules import judge_file
from mazeprint.readers.files.source import Source
from mazeprint.results import Finding, Progress, Report

_ALWAYS_UNCHECKED = (
    "the printer's policies on content",
    "thin lines inside pictures or drawn as filled outlines, and type drawn as outlines",
)
_ALLOWED_ON_COVERS = ("colour", "tint", "line-weight")


def inspect(
    file: Source,
    printer: Printer,
    stock: str,
    progress: Progress | None,
    cover: Source | None = None,
    spine: float | None = None,
) -> Report:
    with measured(file, printer, progress) as pdf:
        inks = [page.ink for page in pdf.pages]
        block = block_of(inks, printer)
        remarks = list(judge_interior(inks, block, printer, stock))
        if printer.orders_page_numbers:
            remarks += judge_page_numbers([ink.numbers for ink in inks])
        remarks += judge_file(pdf, printer, ["colour"] if stock in COLOUR_STOCKS else [])
    if cover:
        from mazeprint.preflight.cover import judge_cover

        with measured(cover, printer, None) as pdf:
            remarks += map(_of_cover, judge_cover(pdf, block, printer, stock, spine))
            remarks += map(_of_cover, judge_file(pdf, printer, _ALLOWED_ON_COVERS))
    else:
        remarks.append(unchecked("the cover, which {--cover} names"))
    remarks += map(unchecked, (*printer.unchecked, *_ALWAYS_UNCHECKED))
    return Report(
        printer=printer.name,
        pages=len(inks),
        findings=tuple(remark for remark in remarks if isinstance(remark, Finding)),
        unchecked=tuple(dict.fromkeys(r.what for r in remarks if isinstance(r, Unchecked))),
        advice=tuple(remark.finding for remark in remarks if isinstance(remark, Advice)),
        cover=cover is not None,
    )


def _of_cover(remark: Remark) -> Remark:
    if isinstance(remark, Unchecked):
        return remark
    found = remark.finding if isinstance(remark, Advice) else remark
    found = replace(found, rule=f"cover-{found.rule}", pages=())
    return Advice(found) if isinstance(remark, Advice) else found
