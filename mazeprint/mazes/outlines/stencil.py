"""A two-tone picture of an outline, and how it is laid over a lattice."""

import math
import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from mazeprint.geometry import Box, Path, distance
from mazeprint.mazes.grids.lattice import Lattice

_PIXELS = 480
_PROBES = ((0, 0), (-0.27, -0.27), (0.27, -0.27), (-0.27, 0.27), (0.27, 0.27))


@dataclass(frozen=True)
class Stencil:
    """Row by row, 1 where the maze is. A `literal` one was typed, so every cell of it is kept."""

    width: int
    height: int
    pixels: bytes
    literal: bool = False
    details: tuple[Box, ...] = ()
    """Places that the maze should flow round, most telling first."""
    picture: str = ""
    """The built-in picture that it was cut from."""
    curve: Path | None = field(default=None, compare=False)
    """What was filled to make it, in its pixels."""

    @classmethod
    def filling(cls, path: Path) -> "Stencil":
        """Fill by the non-zero rule. Done here, so that no library's update can change a maze."""
        contours = list(path.contours())
        box = Box.holding([point for contour in contours for point in contour])
        scale = max(_PIXELS / max(box.width, box.height), 120 / min(box.width, box.height))
        scale = min(scale, 8 * _PIXELS / max(box.width, box.height))
        width, height = max(1, round(box.width * scale)), max(1, round(box.height * scale))
        crossings: list[list[tuple[int, int]]] = [[] for _ in range(height)]
        for contour in contours:
            points = [((x - box.left) * scale, (y - box.top) * scale) for x, y in contour]
            for (x0, y0), (x1, y1) in pairwise([*points, points[0]]):
                for row in range(round(min(y0, y1)), min(height, round(max(y0, y1)))):
                    x = x0 + (x1 - x0) * (row + 0.5 - y0) / (y1 - y0)
                    crossings[row].append((min(width, max(0, round(x))), 1 if y1 > y0 else -1))
        pixels = bytearray(width * height)
        for row, found in enumerate(crossings):
            winding = 0
            for (left, turn), (right, _) in pairwise(sorted(found)):
                winding += turn
                if winding:
                    pixels[row * width + left : row * width + right] = b"\1" * (right - left)
        numbers = [(n - box[at % 2]) * scale for at, n in enumerate(path.numbers)]
        return cls(width, height, bytes(pixels), curve=Path(path.letters, numbers))

    @cached_property
    def reach(self) -> float:
        """How far the ink goes from the middle, in pixels."""
        farthest = 1.0
        for row in range(self.height):
            line = self.pixels[row * self.width : (row + 1) * self.width]
            if 1 in line:
                for x in (line.find(1), line.rfind(1) + 1):
                    away = distance((x, row + 0.5), (self.width / 2, self.height / 2))
                    farthest = max(farthest, away)
        return farthest

    @cached_property
    def _inked(self) -> int:
        return self.pixels.count(1)

    @cached_property
    def _edge(self) -> int:
        """About how long its edge is, in pixels: twice the runs of ink along rows and columns."""
        columns = b"\0".join(self.pixels[x :: self.width] for x in range(self.width))
        return round(1.6 * (self.pixels.count(b"\0\1") + columns.count(b"\0\1")))

    def _scale(self, lattice: Lattice) -> float:
        """Pixels to one of the lattice's units, the same both ways so that proportions hold."""
        width, height = lattice.extent
        if lattice.round:
            return self.reach / lattice.rows
        return max(self.width / width, self.height / height)

    def keeps_clear(self, lattice: Lattice) -> bool:
        """Whether only tiles well inside it count. Old shapes and grids must keep their mazes."""
        return bool(self.picture) or ((lattice.flowing or lattice.uneven) and not self.literal)

    def share_of(self, lattice: Lattice) -> float:
        """About what share of the lattice's tiles it keeps."""
        width, height = lattice.extent
        scale = self._scale(lattice)
        lost = (
            0.3 * self._edge * scale + 2 * len(self.details) * scale * scale
            if self.keeps_clear(lattice)
            else 0
        )
        return max(1, self._inked - lost) / (
            width * height * scale * scale * (0.785 if lattice.round else 1)
        )

    def units_across(self, lattice: Lattice) -> tuple[float, float]:
        scale = self._scale(lattice)
        return self.width / scale, self.height / scale

    def is_inside(self, x: float, y: float) -> bool:
        within = 0 <= x < self.width and 0 <= y < self.height
        return within and bool(self.pixels[int(y) * self.width + int(x)])

    def laid_over(self, lattice: Lattice) -> tuple[float, float, float]:
        """The pixel at the lattice's origin, and the pixels to one of its units."""
        scale = self._scale(lattice)
        left = (self.width - lattice.extent[0] * scale) / 2
        top = (self.height - lattice.extent[1] * scale) / 2
        if self.literal and scale == 1:
            left, top = math.ceil(left), math.ceil(top)
        return left, top, scale

    def details_on(self, lattice: Lattice) -> list[Box]:
        left, top, scale = self.laid_over(lattice)
        return [Box(*(side / scale for side in box.moved(-left, -top))) for box in self.details]

    def tiles_touched(self, lattice: Lattice) -> set[int]:
        """On a square lattice, those that hold any of it, however thin."""
        left, top, scale = self.laid_over(lattice)
        touched: set[int] = set()
        for y in range(self.height):
            row = self.pixels[y * self.width : (y + 1) * self.width]
            for run in re.finditer(b"\1+", row):
                first, last = (int((x + 0.5 - left) / scale) for x in (run.start(), run.end() - 1))
                start = int((y + 0.5 - top) / scale) * lattice.columns
                touched.update(range(start + first, start + last + 1))
        return touched

    def tiles_on(self, lattice: Lattice) -> bytearray:
        """1 for each tile that is mostly inside the outline."""
        left, top, scale = self.laid_over(lattice)
        width, height, pixels = self.width, self.height, self.pixels
        probes = [(left + dx * scale, top + dy * scale) for dx, dy in _PROBES]
        kept = bytearray(lattice.count)
        for tile, (x, y) in enumerate(zip(*lattice.centres(), strict=True)):
            inside = 0
            for dx, dy in probes:
                px, py = x * scale + dx, y * scale + dy
                if 0 <= px < width and 0 <= py < height:
                    inside += pixels[int(py) * width + int(px)]
            kept[tile] = inside >= 3
        return kept
