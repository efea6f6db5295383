"""A page to PNG, by way of its PDF so that the two cannot differ."""

import io

import pypdfium2

from mazeprint import limits
from mazeprint.drawing.marks import Ink, Page
from mazeprint.errors import InputError
from mazeprint.geometry import INCH
from mazeprint.writers.pdf.document import pdf_bytes

DPI = 300


def png_bytes(page: Page, ink: Ink) -> bytes:
    scale = DPI / INCH
    if page.width * page.height * scale**2 > limits.PNG_PIXELS:
        raise InputError(
            "at {dpi} dpi this would be over {most} megapixels",
            "use SVG or PDF, or a smaller maze",
            dpi=DPI,
            most=limits.PNG_PIXELS // 10**6,
        )
    file = io.BytesIO()
    with pypdfium2.PdfDocument(pdf_bytes([page], ink)) as document:
        # A hair under, or a whole number of pixels is rounded up to one more.
        picture = document[0].render(scale=scale * (1 - 1e-6)).to_pil()
        picture.convert("RGB").save(file, "PNG", dpi=(DPI, DPI), compress_level=3)
    return file.getvalue()
