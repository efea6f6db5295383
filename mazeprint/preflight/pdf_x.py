"""Holding a file that claims to be PDF/X-1a to what that standard asks."""

import re
from collections.abc import Iterator
from typing import Any

from mazeprint.messages import Clause, Fragment, listed
from mazeprint.preflight.findings import Remark, finding, unchecked
from mazeprint.preflight.objects import CLAIM_KEYS, entry, items
from mazeprint.preflight.reading import Pdf

_REGISTERED = re.compile(r"CGATS|FOGRA|IFRA|JC[A-Z]*\d|EUROSB|OF COM|APTEC", re.IGNORECASE)
_COLOURS = "only grey, CMYK and spot colours"
_FEATURES = {
    "rgb": ("RGB colour", _COLOURS),
    "calibrated": ("colour with a profile of its own", _COLOURS),
    "transparency": ("transparency or a soft mask", "no transparency"),
    "groups": ("a transparency group", "no transparency"),
    "layers": ("art in layers", "no layers"),
    "lzw": ("LZW compression", "no LZW"),
    "transfer": ("a transfer curve", "no transfer curves"),
}
_SLACK = 0.01  # points

_Fault = tuple[Fragment, Fragment]
"""What was found, and what is required."""


def _fault(measured: str, required: str, /, **values: object) -> _Fault:
    return Clause(measured, **values), Clause(required, **values)


def judge_pdf_x(pdf: Pdf, claim: str) -> Iterator[Remark]:
    if not claim.startswith("PDF/X-1"):
        yield unchecked("the file's claim to be {claim}", claim=claim)
        return
    later = claim.endswith("2003")
    of_file = *_identity(pdf.objects, later), *_intent(pdf.objects), *_actions(pdf)
    of_pages = ((pages, _fault(*wording)) for wording, pages in _pages(pdf).items())
    for pages, (measured, rule) in (*(([], fault) for fault in of_file), *of_pages):
        yield finding(
            "pdf-x", pages, measured, "{rule}, as it claims to be {claim}", rule=rule, claim=claim
        )


def _identity(objects: Any, later: bool) -> Iterator[_Fault]:
    info = entry(objects.trailer, "/Info")
    version = max(objects.pdf_header[5:8], entry(objects.root_object, "/Version", default="/")[1:])
    if version > (newest := "1.4" if later else "1.3"):
        yield _fault("the file is PDF {version}", "PDF {newest}", version=version, newest=newest)
    if not entry(objects.trailer, "/ID"):
        yield _fault("the file has no ID", "an ID in its trailer")
    keys = "Title", "CreationDate", "ModDate"
    if lacking := [key for key in keys if not str(entry(info, f"/{key}", default="")).strip()]:
        yield Clause("the file has no {keys}", keys=listed(lacking)), listed(keys, "and")
    if entry(info, "/Trapped") not in ("/True", "/False"):
        yield _fault("the file does not say whether it is trapped", "Trapped set to True or False")
    names = (None, "PDF/X-1a:2003") if later else ("PDF/X-1a:2001", "PDF/X-1:2001")
    for key, name in zip(CLAIM_KEYS, names, strict=True):
        if name and entry(info, f"/{key}") != name:
            yield _fault("its {key} is missing or wrong", "{name}", key=key, name=name)


def _intent(objects: Any) -> Iterator[_Fault]:
    intents = items(entry(objects.root_object, "/OutputIntents"))
    own = [intent for intent in intents if entry(intent, "/S") == "/GTS_PDFX"]
    if len(own) != 1:
        count = len(own) or Clause("no")
        yield _fault("the file has {count} PDF/X output intents", "exactly one", count=count)
        return
    condition = str(entry(own[0], "/OutputConditionIdentifier", default=""))
    profile = entry(own[0], "/DestOutputProfile")
    registered = entry(own[0], "/RegistryName") or _REGISTERED.match(condition)
    if not condition or not (profile or registered):
        yield _fault(
            "its output intent does not say how it will be printed",
            "a registered printing condition, or a named one with its profile",
        )
    elif entry(profile, "/N") == 3:
        yield _fault("its output intent is RGB", "a grey or CMYK profile")


def _actions(pdf: Pdf) -> Iterator[_Fault]:
    root = pdf.objects.root_object
    # An OpenAction that is an array is only the place at which to open.
    opening = isinstance(entry(root, "/OpenAction"), dict)
    if opening or entry(root, "/AA") or entry(root, "/Names", "/JavaScript"):
        yield _fault("the file has actions or scripts", "none")


def _pages(pdf: Pdf) -> dict[tuple[str, str], list[int]]:
    """For each fault's two templates, the pages that have it."""
    faults: dict[tuple[str, str], list[int]] = {}
    for number, (page, (content, _)) in enumerate(
        zip(pdf.objects.pages, pdf.pages, strict=True), 1
    ):
        found = [wording for feature, wording in _FEATURES.items() if feature in content.features]
        found += [*_box_faults(page), *_page_faults(page, bool(content.unembedded))]
        for wording in dict.fromkeys(found):
            faults.setdefault(wording, []).append(number)
    return faults


def _box_faults(page: Any) -> Iterator[tuple[str, str]]:
    trim, art, bleed = (entry(page, key) for key in ("/TrimBox", "/ArtBox", "/BleedBox"))
    if not (trim or art):
        yield "no TrimBox or ArtBox", "one of them on every page"
        return
    if trim and art:
        yield "both a TrimBox and an ArtBox", "only one of them"
    spans = zip(_sides(bleed), _sides(trim or art), strict=True) if bleed else ()
    if any(outer[0] > inner[0] + _SLACK or outer[1] < inner[1] - _SLACK for outer, inner in spans):
        yield "a BleedBox inside the trim", "the TrimBox or ArtBox within the BleedBox"


def _page_faults(page: Any, lacks_fonts: bool) -> Iterator[tuple[str, str]]:
    if lacks_fonts:
        yield "a font that is not embedded", "all fonts embedded"
    notes = items(entry(page, "/Annots"))
    if any(entry(thing, key) for thing in (page, *notes) for key in ("/A", "/AA")):
        yield "actions or scripts", "none"
    boxes = (entry(page, key) for key in ("/BleedBox", "/TrimBox", "/ArtBox"))
    printed = _sides(next(filter(None, boxes), page.mediabox))
    for note in notes:
        if entry(note, "/Subtype") != "/TrapNet" and (box := entry(note, "/Rect")):
            spans = zip(_sides(box), printed, strict=True)
            if all(one[0] < other[1] and other[0] < one[1] for one, other in spans):
                yield "an annotation on the page", "none within the bleed"


def _sides(box: Any) -> tuple[list[float], list[float]]:
    numbers = [float(number) for number in items(box)]
    return sorted(numbers[::2]), sorted(numbers[1::2])
