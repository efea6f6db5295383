"""Reading pages back: as pixels, and as text."""

import io
import itertools
import math
import re
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pypdfium2
import resvg_py
from PIL import Image
from scipy import ndimage, spatial

from mazeprint.mazes.grids import LATTICES

EIGHT = np.ones((3, 3))


def pixels(file, page=1, scale=3):
    """RGB, at `scale` pixels to a point."""
    if str(file).endswith(".svg"):
        text = Path(file).read_text()
        width = float(re.search(r'viewBox="0 0 (\S+)', text)[1])
        png = resvg_py.svg_to_bytes(text, background="white", dpi=96, width=round(width * scale))
        return _numbers(Image.open(io.BytesIO(bytes(png))).convert("RGB"))
    return _rendered(Path(file).read_bytes(), page, scale)


@lru_cache(maxsize=2)  # a page of puzzles and its page of answers
def _rendered(data, page, scale):
    with pypdfium2.PdfDocument(data) as pdf:
        return _numbers(pdf[page - 1].render(scale=scale).to_pil().convert("RGB"))


def _numbers(picture):
    """Each colour lies apart in memory, which makes max(axis=2) many times as quick."""
    image = np.moveaxis(np.array([np.asarray(band) for band in picture.split()], np.int32), 0, 2)
    image.flags.writeable = False  # it may be shared
    return image


def dark(image):
    return image.max(axis=2) < 110


def red(image):
    return (image[..., 0] - image[..., 2] > 90) & (image[..., 1] < 200)


def pieces(mask, diagonal=True):
    return ndimage.label(mask, EIGHT if diagonal else None)[1]


def page_sizes(file):
    with pypdfium2.PdfDocument(Path(file).read_bytes()) as pdf:
        return [page.get_size() for page in pdf]


def page_texts(file):
    with pypdfium2.PdfDocument(Path(file).read_bytes()) as pdf:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]


class Letter(NamedTuple):
    text: str
    box: tuple
    size: float


def letters(file, page):
    with pypdfium2.PdfDocument(Path(file).read_bytes()) as pdf:
        text = pdf[page - 1].get_textpage()
        size = pypdfium2.raw.FPDFText_GetFontSize
        found = (
            Letter(text.get_text_range(at, 1), text.get_charbox(at), size(text, at))
            for at in range(text.count_chars())
        )
        return [letter for letter in found if letter.text.strip()]


class Printed:
    """A maze of a manifest, as it stands in the rendered page."""

    def __init__(self, file, maze, which="puzzle", scale=3):
        self.maze, self.scale = maze, scale
        self.image = pixels(file, maze[which]["page"], scale)
        x0, y0, x1, y1 = maze[which]["box"]
        cells = np.array(maze["cells"])
        low, high = cells.min(axis=0), cells.max(axis=0)
        margin = {"square": 0.5, "hex": 0.5, "triangle": 0.75}.get(maze["grid"])
        across = high[0] - low[0] + 2 * margin if margin else 2 * maze["size"][0]
        if maze["grid"] in ("organic", "octagon", "cairo", "rhombus"):
            across = LATTICES[maze["grid"]](maze["size"]).extent[0]
        self.cell = (x1 - x0) / across
        middle = (low + high) / 2 if maze["grid"] in ("square", "hex") else None
        if middle is None:
            middle = np.array([across, (y1 - y0) / self.cell]) / 2
        self.points = (cells - middle) * self.cell * (1, -1) + ((x0 + x1) / 2, (y0 + y1) / 2)

    def _along(self, a, b):
        spots = np.linspace(self.points[a], self.points[b], 60) * self.scale
        return (len(self.image) - spots[:, 1]).astype(int), spots[:, 0].astype(int)

    def passages(self):
        """Of a square or hex maze: neighbours with no wall drawn between them."""
        walls = dark(self.image)
        near = spatial.KDTree(self.points).query_pairs(1.05 * self.cell)
        return sorted([a, b] for a, b in near if not walls[self._along(a, b)].any())

    def cells_on_route(self):
        line, reach = red(self.image), max(1, int(0.2 * self.cell * self.scale))
        spots = ((len(line) - int(y * self.scale), int(x * self.scale)) for x, y in self.points)
        return {
            cell
            for cell, (y, x) in enumerate(spots)
            if line[y - reach : y + reach + 1, x - reach : x + reach + 1].any()
        }

    def labels(self, file):
        """Each cell's text, with its letters."""
        x0, y0, x1, y1 = self.maze["puzzle"]["box"]
        found = {}
        for letter in letters(file, self.maze["puzzle"]["page"]):
            left, bottom, right, top = letter.box
            spot = (left + right) / 2, (bottom + top) / 2
            if x0 < spot[0] < x1 and y0 < spot[1] < y1:
                cell = min(range(len(self.points)), key=lambda c: math.dist(self.points[c], spot))
                found.setdefault(cell, []).append(letter)
        return found


def every(*lists):
    return list(itertools.product(*lists))
