"""The rules that an interior and a cover share: fonts, ink, and what a file may hold."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import Any

from mazeprint.messages import Clause, listed
from mazeprint.pages.printers import Printer
from mazeprint.preflight.findings import Advice, Remark, at_least, finding, unchecked
from mazeprint.preflight.objects import claim_of, entry, items, xmp_of
from mazeprint.preflight.pdf_x import judge_pdf_x
from mazeprint.preflight.reading import PageFacts, Pdf
from mazeprint.results import Finding

_FEATURES: dict[str, tuple[str, str | Clause]] = {
    "transparency": ("transparent or blended art", "no transparency"),
    "annotations": ("links, comments or form fields", "no annotations"),
    "invisible-text": ("text that does not print", "no invisible objects"),
    "layers": ("art in layers", "layers flattened"),
    "rgb": ("RGB colour", "only grey or CMYK; choose one when you export"),
    "colour": (
        "ink that is not grey",
        Clause("a black-and-white interior is greyscale; or give {--stock color}"),
    ),
}
_INK_SLACK = 0.01
# What programs write when they were given nothing. It describes no book.
_PLACEHOLDERS = ("", "untitled", "anonymous", "unspecified", "unknown")


def judge_file(pdf: Pdf, printer: Printer, allowed: Collection[str]) -> Iterator[Remark]:
    """`allowed` names the rules that this file is free of."""
    layered = bool(items(entry(pdf.objects.root_object, "/OCProperties", "/OCGs")))
    remarks = [*judge_pages(pdf.pages, printer, layered), *_document(pdf.objects, printer)]
    for remark in remarks:
        if (remark.finding if isinstance(remark, Advice) else remark).rule not in allowed:
            yield remark
    for content, _ in pdf.pages:
        yield from map(unchecked, sorted(content.unchecked))
    if claim := claim_of(pdf.objects):
        yield from judge_pdf_x(pdf, claim)
    elif printer.pdf_x:
        required = Clause("{printer} asks for PDF/X-1a or PDF/X-3", printer=printer.title)
        yield Advice(finding("pdf-x", (), "the file does not claim to be PDF/X", required))


def judge_pages(
    facts: Sequence[PageFacts], printer: Printer, layered: bool = False
) -> Iterator[Finding | Advice]:
    """The file is `layered` if it lists layers, whether its pages use them or not."""
    pages = dict(enumerate(facts, 1))
    yield from _measures(pages, printer)
    yield from _features(pages, printer, layered)


def _measures(pages: dict[int, PageFacts], printer: Printer) -> Iterator[Finding | Advice]:
    contents = {number: page.content for number, page in pages.items()}
    for too_large, measured in (
        (False, "its drawing instructions could not be read, so it could not be checked"),
        (True, "its instructions or pictures unpack to too much to be checked"),
    ):
        if unread := [n for n, c in contents.items() if c.unreadable and c.too_large == too_large]:
            yield finding(
                "unreadable", unread, measured, "a page that is not checked does not pass"
            )
    if fonts := {number: c.unembedded for number, c in contents.items() if c.unembedded}:
        names = listed(sorted(set().union(*fonts.values())), "and")
        yield finding(
            "fonts", list(fonts), "{names} not embedded", "all fonts embedded", names=names
        )
    for rule, measure, least, spelling, what in (
        ("line-weight", "thinnest_line", printer.min_line_pt, "{:.2f}pt", "thinnest line {found}"),
        ("type-size", "smallest_type", printer.min_type_pt, "{:.1f}pt", "smallest type {found}"),
        ("resolution", "lowest_dpi", printer.min_dpi, "{:.0f} dpi", "an image of {found}"),
        ("tint", "faintest_grey", printer.min_grey, "{:.0%}", "faintest grey {found}"),
    ):
        values = {number: getattr(content, measure) for number, content in contents.items()}
        yield from at_least(rule, values, least, spelling.format, what)
    if most := printer.max_ink:
        over = {n: c.most_ink for n, c in contents.items() if c.most_ink > most + _INK_SLACK}
        if over:
            found = Clause("{ink:.0%} ink in all", ink=max(over.values()))
            yield finding("ink", list(over), found, "at most {most:.0%}", most=most)


def _features(
    pages: dict[int, PageFacts], printer: Printer, layered: bool
) -> Iterator[Finding | Advice]:
    if marked := [number for number, page in pages.items() if page.ink.printers_marks]:
        measured = "crop marks, or other ink beyond the bleed"
        yield finding("crop-marks", marked, measured, "no printer's marks")
    for feature, wording in _FEATURES.items():
        having = [
            number
            for number, (content, ink) in pages.items()
            if feature in content.features or (feature == "colour" and ink.coloured)
        ]
        if feature in printer.forbids and (having or (feature == "layers" and layered)):
            yield finding(feature, having, *wording)
        elif feature == "colour" and having and printer.prints_colour_as_grey:
            required = Clause(
                "{printer} prints it as grey in a black-and-white book; or give {--stock color}",
                printer=printer.title,
            )
            yield Advice(finding(feature, having, wording[0], required))


def _document(objects: Any, printer: Printer) -> Iterator[Finding | Advice]:
    if "bookmarks" in printer.forbids and entry(objects.root_object, "/Outlines", "/First"):
        yield finding("bookmarks", (), "the file has bookmarks", "no bookmarks")
    # Every program names itself and the date; it is what describes the book that is refused.
    texts = {
        key: str(entry(objects.trailer, "/Info", f"/{key}", default=""))
        for key in ("Title", "Author", "Subject", "Keywords")
    }
    if title := re.search(r"<dc:title\b[^>]*(?<!/)>(.*?)</dc:title>", xmp_of(objects), re.DOTALL):
        texts["an XMP title"] = re.sub("<[^>]*>", "", title[1])
    keys = [
        key for key, text in texts.items() if text.strip("'() \t\r\n").lower() not in _PLACEHOLDERS
    ]
    if "metadata" in printer.forbids and keys:
        yield finding(
            "metadata", (), "the file has {keys}", "no metadata", keys=listed(keys, "and")
        )
