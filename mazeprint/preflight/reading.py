"""Opening a PDF, and measuring each of its pages."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import pypdf
import pypdfium2

from mazeprint.errors import InputError, located
from mazeprint.pages.printers import Printer
from mazeprint.preflight.content import Content, ContentReader, Outside
from mazeprint.preflight.ink import Ink, View, read_ink
from mazeprint.preflight.objects import DAMAGE, complaints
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
def measured(file: Source, printer: Printer, progress: Progress | None) -> Iterator[Pdf]:
    """Objects are read as they are needed, so damage can show while the file is judged."""
    data = file.read(_MOST_BYTES)
    locked = InputError(f"{file} is encrypted, which printers refuse. Export it with no password.")
    try:
        with complaints(), pypdfium2.PdfDocument(data) as shown:
            if pypdfium2.raw.FPDF_GetSecurityHandlerRevision(shown) != -1:
                raise locked
            objects = pypdf.PdfReader(io.BytesIO(data))
            if b"%%EOF" not in data[-2048:] or not len(shown) == len(objects.pages) > 0:
                raise ValueError
            reader, pages = ContentReader(printer.max_ink is not None), []
            for number, page in enumerate(objects.pages):
                ink = read_ink(drawn := shown[number], printer.binds)
                pages.append(PageFacts(reader.read(page, _outside(ink, View.of(drawn))), ink))
                drawn.close()
                if progress:
                    progress(number + 1, len(shown))
            yield Pdf(objects, shown, pages)
    except (pypdfium2.PdfiumError, *DAMAGE) as error:
        if getattr(error, "err_code", None) in _LOCKED:
            raise locked from None
        with located(str(file)):
            expect(data, PDF)
        raise InputError(f"{file} is damaged, or is not a PDF. Export it again.") from None


def _outside(ink: Ink, view: View) -> Outside | None:
    if not (ink.printers_marks and ink.trim):
        return None
    kept = ink.trim.inset(1)
    return lambda points: not view.holding(points).meets(kept)
