"""The rules that an interior and a cover share: fonts, ink, and what a file may hold."""

import re
from collections.abc import Collection, Iterator
from typing import Any

from mazeprint.messages import listed
from mazeprint.pages.printers import Printer
from mazeprint.preflight.findings import Advice, Remark, at_least, finding
from mazeprint.preflight.objects import entry, items
from mazeprint.preflight.pdf_x import claim_of, judge_pdf_x, xmp_of
from mazeprint.preflight.reading import Pdf

_FEATURES = {
    "transparency": ("transparent or blended art", "no transparency"),
    "annotations": ("links, comments or form fields", "no annotations"),
    "invisible-text": ("text that does not print", "no invisible objects"),
    "layers": ("art in layers", "layers flattened"),
    "rgb": ("RGB colour", "only grey or CMYK; choose one when you export"),
    "colour": (
        "ink that is not grey",
        "a black-and-white interior is greyscale; or give --stock color",
    ),
}
_INK_SLACK = 0.01
# What programs write when they were given nothing. It describes no book.
_PLACEHOLDERS = ("", "untitled", "anonymous", "unspecified", "unknown")


def judge_file(pdf: Pdf, printer: Printer, allowed: Collection[str]) -> Iterator[Remark]:
    """`allowed` names the rules that this file is free of."""
    remarks = [*_measures(pdf, printer), *_features(pdf, printer), *_document(pdf.objects, printer)]
    yield from (remark for remark in remarks if getattr(remark, "rule", None) not in allowed)
    for content, _ in pdf.pages:
        yield from sorted(content.unchecked)
    if claim := claim_of(pdf.objects):
        yield from judge_pdf_x(pdf, claim)
    elif printer.pdf_x:
        required = f"{printer.title} asks for PDF/X-1a or PDF/X-3"
        yield Advice(finding("pdf-x", (), "the file does not claim to be PDF/X", required))


def _measures(pdf: Pdf, printer: Printer) -> Iterator[Remark]:
    contents = {number: content for number, (content, _) in enumerate(pdf.pages, 1)}
    if unread := [number for number, content in contents.items() if content.unreadable]:
        measured = "its drawing instructions could not be read, so it could not be checked"
        yield finding("unreadable", unread, measured, "a page that is not checked does not pass")
    if fonts := {number: c.unembedded for number, c in contents.items() if c.unembedded}:
        names = listed(sorted(set().union(*fonts.values())), "and")
        yield finding("fonts", list(fonts), f"{names} not embedded", "all fonts embedded")
    for rule, measure, least, spelling, what in (
        ("line-weight", "thinnest_line", printer.min_line_pt, "{:.2f}pt", "thinnest line"),
        ("type-size", "smallest_type", printer.min_type_pt, "{:.1f}pt", "smallest type"),
        ("resolution", "lowest_dpi", printer.min_dpi, "{:.0f} dpi", "an image of"),
        ("tint", "faintest_grey", printer.min_grey, "{:.0%}", "faintest grey"),
    ):
        values = {number: getattr(content, measure) for number, content in contents.items()}
        yield from at_least(rule, values, least, spelling.format, what)
    if most := printer.max_ink:
        over = {n: c.most_ink for n, c in contents.items() if c.most_ink > most + _INK_SLACK}
        if over:
            measured = f"{max(over.values()):.0%} ink in all"
            yield finding("ink", list(over), measured, f"at most {most:.0%}")


def _features(pdf: Pdf, printer: Printer) -> Iterator[Remark]:
    pages = dict(enumerate(pdf.pages, 1))
    if marked := [number for number, page in pages.items() if page.ink.printers_marks]:
        measured = "crop marks, or other ink beyond the bleed"
        yield finding("crop-marks", marked, measured, "no printer's marks")
    listed_layers = items(entry(pdf.objects.root_object, "/OCProperties", "/OCGs"))
    for feature, wording in _FEATURES.items():
        having = [
            number
            for number, (content, ink) in pages.items()
            if feature in content.features or (feature == "colour" and ink.coloured)
        ]
        if feature in printer.forbids and (having or (feature == "layers" and listed_layers)):
            yield finding(feature, having, *wording)


def _document(objects: Any, printer: Printer) -> Iterator[Remark]:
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
        yield finding("metadata", (), f"the file has {listed(keys, 'and')}", "no metadata")
