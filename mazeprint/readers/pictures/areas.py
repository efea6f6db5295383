"""Measuring and reshaping the areas of a two-tone picture."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from mazeprint.mazes.graph import components, links_from

Bits = NDArray[np.bool_]


class Parts:
    """The connected areas of a picture, numbered from 1, largest first. 0 is what is left."""

    def __init__(self, bits: Bits) -> None:
        stride = bits.shape[1] + 1
        changes = np.flatnonzero(np.diff(np.pad(bits, ((0, 0), (0, 1))).ravel(), prepend=False))
        starts, ends = changes[::2], changes[1::2]
        firsts = np.searchsorted(ends, starts - stride, "right").tolist()
        lasts = np.searchsorted(starts, ends - stride, "left").tolist()
        joins = ((a, b) for b in range(len(starts)) for a in range(firsts[b], lasts[b]))
        groups = components(links_from(len(starts), joins), range(len(starts)))
        lengths = (ends - starts).tolist()
        sized = sorted(((sum(lengths[run] for run in g), g) for g in groups), reverse=True)
        numbers = [0] * len(starts)
        for number, (_, group) in enumerate(sized, 1):
            for run in group:
                numbers[run] = number
        self.count = len(groups)
        self.areas = np.array([0, *(area for area, _ in sized)])
        self.labels = np.zeros(bits.shape, np.int32)
        self.labels[bits] = np.repeat(np.array(numbers, np.int32), ends - starts)

    def where(self, chosen: Bits) -> Bits:
        """The pixels of the parts whose numbers are chosen."""
        return np.asarray(chosen[self.labels] & (self.labels > 0))

    def touching(self, bits: Bits) -> Bits:
        return np.bincount(self.labels[bits], minlength=self.count + 1) > 0

    @cached_property
    def enclosed(self) -> Bits:
        return ~self.touching(rim(self.labels.shape))

    def largest(self, most: int, least_area: float = 0) -> Iterator[Bits]:
        for number in range(1, min(most, self.count) + 1):
            if self.areas[number] >= least_area:
                yield self.labels == number


def rim(shape: tuple[int, ...], depth: int = 1) -> Bits:
    """The pixels along a picture's edges."""
    bits = np.ones(shape, bool)
    bits[depth:-depth, depth:-depth] = False
    return bits


def window(bits: Bits, margin: int = 0) -> tuple[slice, ...]:
    """The least rectangle that holds them. There must be some."""
    spans = np.flatnonzero(bits.any(1)), np.flatnonzero(bits.any(0))
    return tuple(slice(max(0, span[0] - margin), span[-1] + 1 + margin) for span in spans)


def sides(bits: Bits) -> tuple[int, ...]:
    return bits[window(bits)].shape


def size(bits: Bits) -> float:
    """The side of a square as large as their window."""
    return math.sqrt(math.prod(sides(bits)))


def area(bits: Bits) -> int:
    return int(np.count_nonzero(bits))


def grown(bits: Bits, reach: float) -> Bits:
    """All within `reach` of them."""
    result, widened, width = bits.copy(), bits.copy(), 0
    for rise in range(int(reach), -1, -1):
        while (width + 1) ** 2 + rise**2 <= reach**2:
            width += 1
            widened[:, width:] |= bits[:, :-width]
            widened[:, :-width] |= bits[:, width:]
        result[rise:] |= widened[: -rise or None]
        result[: -rise or None] |= widened[rise:]
    return result


def shrunk(bits: Bits, reach: float) -> Bits:
    return ~grown(~np.pad(bits, 1), reach)[1:-1, 1:-1]


def wider_than(bits: Bits, width: float) -> Bits:
    """Without their narrower parts."""
    return grown(shrunk(bits, width / 2), width / 2 + 1) & bits


def filled(bits: Bits) -> Bits:
    ground = Parts(~bits)
    return bits | ground.where(ground.enclosed)


def edge_of(bits: Bits) -> Bits:
    return bits & ~shrunk(bits, 1)


def line_width(bits: Bits) -> float:
    """How wide they are on average, if they are taken as lines."""
    return 1.8 * area(bits) / area(edge_of(bits))


def hull_areas(bits: Bits) -> tuple[float, float]:
    """Of their convex hull, and of the least rectangle round them at any slant."""
    from shapely import MultiPoint

    rows = np.flatnonzero(bits.any(1))
    lefts, rights = bits[rows].argmax(1), bits.shape[1] - bits[rows, ::-1].argmax(1)
    corners = [np.column_stack((xs, ys)) for xs in (lefts, rights) for ys in (rows, rows + 1)]
    hull = MultiPoint(np.concatenate(corners)).convex_hull
    return hull.area, hull.minimum_rotated_rectangle.area


def is_rectangle(bits: Bits) -> bool:
    return area(bits) > 0.97 * hull_areas(bits)[1]
