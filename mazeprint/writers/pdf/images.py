"""Pictures as reportlab takes them, in the document's own kind of ink."""

import io

from PIL import Image as Pillow
from PIL import ImageChops
from reportlab.lib.utils import ImageReader

from mazeprint.drawing.marks import Image, Ink

_QUALITY = 90


def image_reader(image: Image, ink: Ink) -> ImageReader:
    file = io.BytesIO(image.data)
    if ink == "rgb":
        return ImageReader(file)  # which embeds a JPEG as it is
    original = Pillow.open(file)
    picture = original.convert("L") if ink == "grey" else _separated(original)
    if image.format != "jpeg":
        return ImageReader(picture)
    # A photograph stays a JPEG. Stored without loss it would be several times the size.
    picture.save(file := io.BytesIO(), "jpeg", quality=_QUALITY)
    file.seek(0)
    return ImageReader(file)


def _separated(picture: Pillow.Image) -> Pillow.Image:
    """Black takes over all that the three inks share, which keeps the total at 200% or less."""
    inks = ImageChops.invert(picture.convert("RGB")).split()
    black = ImageChops.darker(ImageChops.darker(inks[0], inks[1]), inks[2])
    return Pillow.merge("CMYK", [*(ImageChops.subtract(ink, black) for ink in inks), black])
