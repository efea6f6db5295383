"""Opening a PDF, and measuring each of its pages."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import pypdf
import pypdfium2

from mazeprint.errors import InputError, located
from mazeprint.geometry import Box
from mazeprint.pages.printers import Printer
from mazeprint.preflight.content import Content, ContentReader, Outside
from mazeprint.preflight.ink import Ink, View, read_ink
from mazeprint.preflight.objects import DAMAGE, claim_of, complaints
from mazeprint.readers.files.signatures import PDF, expect
from mazeprint.readers.files.source import Source
from mazeprint.results import Progress

_MOST_BYTES = 1_000_000_000
_LOCKED = (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY)


class PageFacts(NamedTuple):
    content: Content
    ink: Ink


class Pdf(NamedTuple):
    objects: Any
    """pypdf's reader."""
    shown: Any
    """PDFium's document."""
    pages: list[PageFacts]


@contextmanager
def opened(file: Source) -> Iterator[tuple[Any, Any]]:
    """In pypdf and PDFium. Objects are read as they are needed, so damage can show at any time."""
    data = file.read(_MOST_BYTES)
    locked = InputError(
        "{file} is encrypted, which printers refuse", "export it with no password", file=str(file)
    )
    # A stream may be as long as the file. What it may unpack to keeps pypdf's own limit.
    long_streams = pypdf.apply_configuration(maximum_declared_stream_length=_MOST_BYTES)
    try:
        with long_streams, complaints(), pypdfium2.PdfDocument(data) as shown:
            if pypdfium2.raw.FPDF_GetSecurityHandlerRevision(shown) != -1:
                raise locked
            objects = pypdf.PdfReader(io.BytesIO(data))
            if b"%%EOF" not in data[-2048:] or not len(shown) == len(objects.pages) > 0:
                raise ValueError
            yield objects, shown
    except (pypdfium2.PdfiumError, *DAMAGE) as error:
        if getattr(error, "err_code", None) in _LOCKED:
            raise locked from None
        with located(str(file)):
            expect(data, PDF)
        raise InputError(
            "{file} is damaged, or is not a PDF", "export it again", file=str(file)
        ) from None


@contextmanager
def measured(file: Source, printer: Printer, progress: Progress | None) -> Iterator[Pdf]:
    with opened(file) as (objects, shown):
        reader, pages = ContentReader(printer.max_ink is not None), []
        pdf_x = bool(claim_of(objects))
        for number, page in enumerate(objects.pages):
            content = reader.read(page, None)
            if content.too_large:
                ink = Ink(Box(0, 0, *shown.get_page_size(number)), rendered=False)
            else:
                ink = read_ink(drawn := shown[number], printer.binds, pdf_x)
                if outside := _outside(ink, View.of(drawn)):
                    content = reader.read(page, outside)
                drawn.close()
            pages.append(PageFacts(content, ink))
            if progress:
                progress(number + 1, len(shown))
        yield Pdf(objects, shown, pages)


def _outside(ink: Ink, view: View) -> Outside | None:
    if not (ink.printers_marks and ink.trim):
        return None
    kept = ink.trim.inset(1)
    return lambda points: not view.holding(points).meets(kept)
