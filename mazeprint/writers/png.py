"""A page as pixels, by way of its PDF so that the two cannot differ."""

import io

import pypdfium2
from PIL import Image as Pillow

from mazeprint import limits
from mazeprint.drawing.marks import Group, Image, Imported, Ink, Page, Picture
from mazeprint.errors import InputError
from mazeprint.geometry import INCH
from mazeprint.writers.pdf.document import pdf_bytes

DPI = 300
_MOST_PIXELS_ACROSS = 6000


def rendered(page: Page, ink: Ink, scale: float) -> Pillow.Image:
    """`scale` is in pixels to a point."""
    with pypdfium2.PdfDocument(pdf_bytes([page], ink)) as document:
        # A hair under, or a whole number of pixels is rounded up to one more.
        picture: Pillow.Image = document[0].render(scale=scale * (1 - 1e-6)).to_pil()
        return picture.convert("RGB")


def png_bytes(page: Page, ink: Ink) -> bytes:
    scale = DPI / INCH
    if page.width * page.height * scale**2 > limits.PNG_PIXELS:
        raise InputError(
            "at {dpi} dpi this would be over {most} megapixels",
            "use SVG or PDF, or a smaller maze",
            dpi=DPI,
            most=limits.PNG_PIXELS // 10**6,
        )
    rendered(page, ink, scale).save(file := io.BytesIO(), "PNG", dpi=(DPI, DPI), compress_level=3)
    return file.getvalue()


def as_picture(mark: Imported) -> Picture:
    """For SVG, which cannot hold a PDF's page."""
    box = mark.clip
    page = Page(box.width, box.height, [Group([mark], -box.left, -box.top)])
    picture = rendered(page, "rgb", min(DPI / INCH, _MOST_PIXELS_ACROSS / max(page[:2])))
    picture.save(file := io.BytesIO(), "PNG", compress_level=3)
    return Picture(Image(*picture.size, file.getvalue(), "png"), box)
