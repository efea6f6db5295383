"""Users' pictures, opened the right way up."""

import io
import warnings

from PIL import Image as Pillow
from PIL import ImageOps

from mazeprint import limits
from mazeprint.drawing.marks import Image
from mazeprint.errors import InputError, located
from mazeprint.messages import InFile, Message
from mazeprint.readers.files.signatures import PICTURE, expect
from mazeprint.readers.files.source import Source
from mazeprint.readers.pictures.svg import is_svg, rendered_svg

_KINDS = ("PNG", "JPEG", "GIF", "BMP", "WEBP", "TIFF")
_MOST_LOSSLESS_PIXELS = 1_000_000


def open_picture(data: bytes, longest: int, notes: list[Message] | None = None) -> Pillow.Image:
    """In RGBA, with no side over `longest` pixels."""
    expect(data, PICTURE)
    if is_svg(data):
        data = rendered_svg(data, longest, notes)
    try:
        with warnings.catch_warnings(action="ignore"):
            picture: Pillow.Image = Pillow.open(io.BytesIO(data), formats=_KINDS)
            if picture.width * picture.height > limits.PICTURE_PIXELS:
                raise Pillow.DecompressionBombError
            picture = ImageOps.exif_transpose(picture)
            if picture.mode.startswith("I"):  # 16 bits a pixel, which convert() would clip
                picture = picture.convert("I").point(lambda value: value / 257).convert("L")
            picture = picture.convert("RGBA")
    except Pillow.DecompressionBombError:
        most = limits.PICTURE_PIXELS // 10**6
        raise InputError(
            "this picture is over the limit of {most} megapixels", "save a smaller copy", most=most
        ) from None
    except Exception:  # Pillow's decoders raise many kinds on a damaged file
        raise InputError("this picture is damaged or of an unknown kind", PICTURE.remedy) from None
    picture.thumbnail((longest, longest), Pillow.Resampling.LANCZOS)
    return picture


def on_white(picture: Pillow.Image) -> Pillow.Image:
    return Pillow.alpha_composite(Pillow.new("RGBA", picture.size, "white"), picture).convert("RGB")


def read_image(
    file: Source,
    longest: int,
    tallness: float | None = None,
    notes: list[Message] | None = None,
) -> Image:
    """Flattened onto white, since printers refuse transparency. `tallness` crops it to a shape."""
    data = file.read(limits.BINARY_FILE_BYTES)
    said: list[Message] = []
    with located(str(file)):
        picture = on_white(open_picture(data, longest, None if notes is None else said))
    if notes is not None:
        notes += [note.within(InFile(str(file))) for note in said]
    if tallness:
        width = min(picture.width, max(1, round(picture.height / tallness)))
        height = min(picture.height, max(1, round(width * tallness)))
        left, top = (picture.width - width) // 2, (picture.height - height) // 2
        picture = picture.crop((left, top, left + width, top + height))
    return stored(picture)


def stored(picture: Pillow.Image) -> Image:
    kind = "png" if picture.width * picture.height <= _MOST_LOSSLESS_PIXELS else "jpeg"
    saved = io.BytesIO()
    picture.save(saved, kind, quality=95, subsampling=0)
    return Image(picture.width, picture.height, saved.getvalue(), kind)
