"""Holding a file that claims to be PDF/X-1a to what that standard asks."""

import re
from collections.abc import Iterator
from typing import Any

from mazeprint.messages import listed
from mazeprint.preflight.findings import Remark, finding
from mazeprint.preflight.objects import entry, items
from mazeprint.preflight.reading import Pdf

_CLAIM_KEYS = ("GTS_PDFXConformance", "GTS_PDFXVersion")
_REGISTERED = re.compile(r"CGATS|FOGRA|IFRA|JC[A-Z]*\d|EUROSB|OF COM|APTEC", re.IGNORECASE)
_COLOURS = "only grey, CMYK and spot colours"
_FEATURES = {
    "rgb": ("RGB colour", _COLOURS),
    "calibrated": ("colour with a profile of its own", _COLOURS),
    "transparency": ("transparency or a soft mask", "no transparency"),
    "groups": ("a transparency group", "no transparency"),
    "layers": ("art in layers", "no layers"),
    "lzw": ("LZW compression", "no LZW"),
}

_Fault = tuple[list[int], str, str]


def xmp_of(objects: Any) -> str:
    stream = entry(objects.root_object, "/Metadata")
    return "" if stream is None else str(stream.get_data().decode(errors="replace"))


def claim_of(objects: Any) -> str:
    """Such as PDF/X-1a:2001; empty if the file makes none."""
    for key in _CLAIM_KEYS:
        in_xmp = re.search(key + r"""(?:>|=["'])\s*(PDF/X[^<"']*)""", xmp_of(objects))
        if claim := entry(objects.trailer, "/Info", f"/{key}") or (in_xmp and in_xmp[1]):
            return "".join(filter(str.isprintable, str(claim)))[:30]
    return ""


def judge_pdf_x(pdf: Pdf, claim: str) -> Iterator[Remark]:
    if not claim.startswith("PDF/X-1"):
        yield f"the file's claim to be {claim}"
        return
    later = claim.endswith("2003")
    faults = *_identity(pdf.objects, later), *_intent(pdf.objects), *_actions(pdf), *_pages(pdf)
    for pages, measured, required in faults:
        yield finding("pdf-x", pages, measured, f"{required}, as it claims to be {claim}")


def _identity(objects: Any, later: bool) -> Iterator[_Fault]:
    info = entry(objects.trailer, "/Info")
    version = max(objects.pdf_header[5:8], entry(objects.root_object, "/Version", default="/")[1:])
    if version > (newest := "1.4" if later else "1.3"):
        yield [], f"the file is PDF {version}", f"PDF {newest}"
    if not entry(objects.trailer, "/ID"):
        yield [], "the file has no ID", "an ID in its trailer"
    keys = "Title", "CreationDate", "ModDate"
    if lacking := [key for key in keys if not str(entry(info, f"/{key}", default="")).strip()]:
        yield [], f"the file has no {listed(lacking)}", str(listed(keys, "and"))
    if entry(info, "/Trapped") not in ("/True", "/False"):
        yield [], "the file does not say whether it is trapped", "Trapped set to True or False"
    names = (None, "PDF/X-1a:2003") if later else ("PDF/X-1a:2001", "PDF/X-1:2001")
    for key, name in zip(_CLAIM_KEYS, names, strict=True):
        if name and entry(info, f"/{key}") != name:
            yield [], f"its {key} is missing or wrong", name


def _intent(objects: Any) -> Iterator[_Fault]:
    intents = items(entry(objects.root_object, "/OutputIntents"))
    own = [intent for intent in intents if entry(intent, "/S") == "/GTS_PDFX"]
    if len(own) != 1:
        yield [], f"the file has {len(own) or 'no'} PDF/X output intents", "exactly one"
        return
    condition = str(entry(own[0], "/OutputConditionIdentifier", default=""))
    profile = entry(own[0], "/DestOutputProfile")
    registered = entry(own[0], "/RegistryName") or _REGISTERED.match(condition)
    if not condition or not (profile or registered):
        required = "a registered printing condition, or a named one with its profile"
        yield [], "its output intent does not say how it will be printed", required
    elif entry(profile, "/N") == 3:
        yield [], "its output intent is RGB", "a grey or CMYK profile"


def _actions(pdf: Pdf) -> Iterator[_Fault]:
    root = pdf.objects.root_object
    # An OpenAction that is an array is only the place at which to open.
    opening = isinstance(entry(root, "/OpenAction"), dict)
    if opening or entry(root, "/AA") or entry(root, "/Names", "/JavaScript"):
        yield [], "the file has actions or scripts", "none"


def _pages(pdf: Pdf) -> Iterator[_Fault]:
    faults: dict[tuple[str, str], list[int]] = {}
    for number, (page, (content, _)) in enumerate(
        zip(pdf.objects.pages, pdf.pages, strict=True), 1
    ):
        found = [wording for feature, wording in _FEATURES.items() if feature in content.features]
        for wording in dict.fromkeys([*found, *_page_faults(page, bool(content.unembedded))]):
            faults.setdefault(wording, []).append(number)
    return ((pages, *wording) for wording, pages in faults.items())


def _page_faults(page: Any, lacks_fonts: bool) -> Iterator[tuple[str, str]]:
    if entry(page, "/TrimBox") is None:
        yield "no TrimBox", "a TrimBox on every page"
    if lacks_fonts:
        yield "a font that is not embedded", "all fonts embedded"
    notes = items(entry(page, "/Annots"))
    if any(entry(thing, key) for thing in (page, *notes) for key in ("/A", "/AA")):
        yield "actions or scripts", "none"
    printed = _sides(entry(page, "/BleedBox") or entry(page, "/TrimBox") or page.mediabox)
    for note in notes:
        if entry(note, "/Subtype") != "/TrapNet" and (box := entry(note, "/Rect")):
            spans = zip(_sides(box), printed, strict=True)
            if all(one[0] < other[1] and other[0] < one[1] for one, other in spans):
                yield "an annotation on the page", "none within the bleed"


def _sides(box: Any) -> tuple[list[float], list[float]]:
    numbers = [float(number) for number in items(box)]
    return sorted(numbers[::2]), sorted(numbers[1::2])
