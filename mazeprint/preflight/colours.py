"""Colour spaces, and how much ink a picture or a gradient puts down."""

import io
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from PIL import Image

from mazeprint.preflight.objects import DAMAGE, entry, is_stream, items

_FAMILIES = {
    "/DeviceGray": "grey", "/G": "grey", "/CalGray": "grey",
    "/DeviceRGB": "rgb", "/RGB": "rgb", "/CalRGB": "rgb", "/Lab": "lab",
    "/DeviceCMYK": "cmyk", "/CMYK": "cmyk",
    "/Separation": "spot", "/DeviceN": "spot", "/Pattern": "pattern",
}  # fmt: skip
_BY_CHANNELS = {1: "grey", 3: "rgb", 4: "cmyk"}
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
        samples = _samples(image)
    except (*DAMAGE, OSError, Image.DecompressionBombError):
        return None
    ranges = [float(end) for end in items(entry(image, "/Decode"))] or [0, 1] * 4
    total = np.zeros(samples.shape[:-1], np.float32)
    for channel, (low, high) in enumerate(zip(ranges[::2], ranges[1::2], strict=True)):
        total += low + samples[..., channel] * np.float32((high - low) / 255)
    return float(np.quantile(total, 1 - _STRAY_PIXELS))


def _samples(image: Any) -> Any:
    size, filters = (image["/Width"], image["/Height"]), items(entry(image, "/Filter"))
    if filters[-1:] == ["/DCTDecode"]:
        # Pillow turns every four-ink JPEG over, where a PDF does that by its Decode array.
        return 255 - np.asarray(Image.open(io.BytesIO(image.get_data()))).reshape(-1, 4)
    if image["/BitsPerComponent"] != 8 or "/JPXDecode" in filters:
        raise ValueError
    if filters == ["/FlateDecode"] and entry(image, "/DecodeParms", "/Predictor", default=1) >= 10:
        # These are a PNG's rows, which Pillow reads a hundred times as fast.
        return np.asarray(Image.frombytes("CMYK", size, image._data, "zip", "CMYK"))
    return np.frombuffer(image.get_data(), np.uint8, 4 * size[0] * size[1]).reshape(-1, 4)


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
