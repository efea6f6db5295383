"""A few drawings, in the forms that people have them in."""

import io
from pathlib import Path

import numpy as np
import resvg_py
from PIL import Image, ImageDraw

DRAWINGS = {
    "fish": '<path d="M140 100l48-38v76z" fill="#fd3"/><ellipse cx="85" cy="100" rx="72" ry="48" '
    'fill="#3bd"/><circle cx="48" cy="88" r="8" fill="#fff"/>',
    "house": '<path d="M35 90h130v95H35z" fill="#fe9"/>'
    '<path d="M15 92L100 18l85 74z" fill="#c54"/>',
    "ball": '<circle cx="100" cy="100" r="80" fill="#e33"/>',
    "snake": '<path d="M10 100q30-30 60 0t60 0t60 0" fill="none" stroke="#282" stroke-width="9"/>',
}


def svg(body):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 200">{body}</svg>'.encode()


def drawn(name):
    return svg(f'<g stroke="#222" stroke-width="4" stroke-linejoin="round">{DRAWINGS[name]}</g>')


def rendered(data, side=200):
    png = resvg_py.svg_to_bytes(data.decode(), width=side, height=side, dpi=96)
    return Image.open(io.BytesIO(bytes(png))).convert("RGBA")


def saved(picture, kind="png"):
    picture.save(file := io.BytesIO(), kind)
    return file.getvalue()


def clip_art(name):
    return saved(rendered(drawn(name)))


def scan(name):
    white = Image.new("RGBA", (200, 200), "white")
    return saved(Image.alpha_composite(white, rendered(drawn(name))).convert("RGB"), "jpeg")


def photograph(name, on_a_table=False):
    """Of yellowish paper in uneven light."""
    page = Image.new("RGB", (400, 300), "white")
    page.paste(Image.open(io.BytesIO(scan(name))), (100, 50))
    y, x = np.mgrid[0:1:300j, 0:1:400j]
    lit = np.asarray(page) * (0.88 - 0.2 * x * y)[..., None] * (1, 0.97, 0.9)
    photo = Image.fromarray(lit.astype(np.uint8))
    if on_a_table:
        sheet = Image.new("L", photo.size)
        ImageDraw.Draw(sheet).polygon([(30, 12), (380, 22), (372, 292), (22, 280)], 255)
        photo = Image.composite(photo, Image.new("RGB", photo.size, (120, 80, 45)), sheet)
    return saved(photo, "jpeg")


def on_disk(files):
    for name, data in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(data)
