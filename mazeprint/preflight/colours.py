"""Colour spaces, and how much ink a picture or a gradient puts down."""

import io
import zlib
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
from PIL import Image

from mazeprint.preflight.objects import DAMAGE, entry, is_stream, items, unpacked

_FAMILIES = {
    "/DeviceGray": "grey", "/G": "grey", "/CalGray": "grey",
    "/DeviceRGB": "rgb", "/RGB": "rgb", "/CalRGB": "rgb", "/Lab": "lab",
    "/DeviceCMYK": "cmyk", "/CMYK": "cmyk",
    "/Separation": "spot", "/DeviceN": "spot", "/Pattern": "pattern",
}  # fmt: skip
_BY_CHANNELS = {1: "grey", 3: "rgb", 4: "cmyk"}
_FULL_INK = 4 * 255
_BAND_BYTES = 4_000_000
_STRAY_PIXELS = 0.001  # JPEG overshoots at sharp edges


class Space(NamedTuple):
    family: str
    """grey, rgb, lab, cmyk, spot, pattern, or all: the colour of registration marks."""
    calibrated: bool = False
    palette: bytes | None = None


GREY, RGB, CMYK = Space("grey"), Space("rgb"), Space("cmyk")


def space_of(given: Any, resources: Any) -> Space:
    if isinstance(given, str):
        given = entry(resources, "/ColorSpace", given, default=given)
    name, *rest = items(given)
    if name == "/ICCBased":
        return Space(_BY_CHANNELS[rest[0]["/N"]], True)
    if name in ("/Indexed", "/I"):
        table = rest[2].get_data() if is_stream(rest[2]) else rest[2].original_bytes
        return space_of(rest[0], resources)._replace(palette=bytes(table))
    if name == "/Separation" and rest[0] == "/All":
        return Space("all")
    if name == "/Pattern" and rest:
        return Space("pattern", space_of(rest[0], resources).calibrated)
    return Space(_FAMILIES[name], name in ("/CalGray", "/CalRGB", "/Lab"))


def picture_ink(image: Any, space: Space) -> float | None:
    """Of a CMYK picture's darkest part: 4 is 400%. None if its pixels cannot be read."""
    try:
        if space.palette is not None:
            inks = np.frombuffer(space.palette, np.uint8)
            return float(inks[: len(inks) // 4 * 4].reshape(-1, 4).sum(axis=1).max()) / 255
        ranges = np.array([float(end) for end in items(entry(image, "/Decode"))] or [0, 1] * 4)
        lows, spans = ranges[::2], (ranges[1::2] - ranges[::2]).astype(np.float32)
        counts = np.zeros(_FULL_INK + 1, np.int64)
        for band in _bands(image):
            totals = np.frombuffer(band, np.uint8).reshape(-1, 4) @ spans + 255 * lows.sum()
            counts += np.bincount(totals.round().clip(0, _FULL_INK).astype(int), None, len(counts))
    except (*DAMAGE, OSError, Image.DecompressionBombError):
        return None
    return int(np.searchsorted(counts.cumsum(), (1 - _STRAY_PIXELS) * counts.sum())) / 255


def _bands(image: Any) -> Iterator[bytes]:
    """The pixels, some at a time. No more is unpacked than the picture's stated size."""
    size, filters = (image["/Width"], image["/Height"]), items(entry(image, "/Filter"))
    predictor, length = entry(image, "/DecodeParms", "/Predictor", default=1), 4 * size[0] * size[1]
    if filters[-1:] == ["/DCTDecode"]:
        # Pillow turns every four-ink JPEG over, where a PDF does that by its Decode array.
        yield from _bands_of(Image.open(io.BytesIO(unpacked(image))), "CMYK;I")
    elif image["/BitsPerComponent"] != 8 or "/JPXDecode" in filters:
        raise ValueError
    elif filters == ["/FlateDecode"] and predictor >= 10:
        # These are a PNG's rows, which Pillow reads a hundred times as fast.
        yield from _bands_of(Image.frombytes("CMYK", size, image._data, "zip", "CMYK"), "CMYK")
    else:
        packed = filters == ["/FlateDecode"] and predictor == 1
        read = _inflater(image._data) if packed else io.BytesIO(unpacked(image)).read
        for done in range(0, length, _BAND_BYTES):
            wanted = min(_BAND_BYTES, length - done)
            if len(band := read(wanted)) < wanted:
                raise ValueError
            yield band


def _bands_of(picture: Image.Image, packing: str) -> Iterator[bytes]:
    rows = max(1, _BAND_BYTES // (4 * picture.width))
    for top in range(0, picture.height, rows):
        band = picture.crop((0, top, picture.width, min(top + rows, picture.height)))
        yield band.tobytes("raw", packing)


def _inflater(data: bytes) -> Callable[[int], bytes]:
    stream = zlib.decompressobj()

    def read(length: int) -> bytes:
        nonlocal data
        band, data = stream.decompress(data, length), stream.unconsumed_tail
        return band

    return read


def gradient_inks(function: Any) -> Iterator[float | None]:
    """At each stop of a CMYK gradient. None for a kind of function that has no stops."""
    kind = entry(function, "/FunctionType")
    if kind == 3:
        for part in items(function["/Functions"]):
            yield from gradient_inks(part)
    elif kind == 2:
        yield from (sum(map(float, items(entry(function, end)))) for end in ("/C0", "/C1"))
    else:
        yield None
