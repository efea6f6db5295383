"""A picture's main figure: with its emblem and its thin tails, and without the scenery round it."""

import numpy as np
from PIL import Image as Pillow

from mazeprint.readers.pictures import areas
from mazeprint.readers.pictures.areas import Bits, Parts
from mazeprint.readers.pictures.ink import apart_from

_PEER = 0.4  # of the largest part's area
_MOST_PARTS = 200
_LEAST_CONTRAST = 40
# In cells of a hidden picture, whose route needs two side by side, and three on a slant.
_THIN, _THICK, _LONG = 1.6, 3, 5


def emblem_on(shape: Bits, colours: Pillow.Image, ink: Bits) -> Bits:
    """What is drawn across the middle of a badge: a convex shape, mostly of one colour."""
    none, size = np.zeros_like(shape), areas.size(shape)
    if areas.area(shape & ink) < max(areas.area(shape) / 2, 0.93 * areas.hull_areas(shape)[0]):
        return none
    pixels = np.asarray(colours)
    field = np.median(pixels[shape], 0).astype(int)
    apart = apart_from(colours, tuple(field.tolist()))
    marks = Parts(shape & (apart > max(_LEAST_CONTRAST, np.percentile(apart[shape], 97) / 2)))
    rim = shape & ~areas.shrunk(areas.filled(shape), 2 + 0.005 * size)
    emblem = marks.where(~marks.touching(rim) & (marks.areas > 0.002 * size**2))
    for part in Parts(emblem).largest(2):
        if areas.area(areas.filled(part)) > 0.6 * areas.area(shape):  # a ring inside the edge
            emblem &= ~part
    if areas.area(areas.wider_than(emblem, 0.04 * size)) < 0.04 * areas.area(shape):
        return none
    # Small dark marks are eyes or spots, and a pale one to the side is a gleam.
    is_pale = pixels[emblem].mean() > field.mean()
    spans = zip(areas.window(emblem), areas.window(shape), strict=True)
    is_central = all(abs(a.start + a.stop - b.start - b.stop) / 2 < 0.12 * size for a, b in spans)
    is_bold = is_pale or Parts(emblem).areas[1] > 0.1 * areas.area(shape)
    return emblem if is_central and is_bold else none


def scenery_in(shape: Bits, is_drawn: bool) -> Bits:
    """Lesser parts that stand clear of the figure. `is_drawn` if the shape was filled in."""
    parts, whole = Parts(shape), shape[areas.window(shape)]
    kept = parts.areas >= _PEER * parts.areas[1]
    if parts.count > _MOST_PARTS:
        return np.zeros_like(shape)
    main = parts.labels == 1
    rows, length = areas.window(main)[0], max(areas.sides(main))
    neighbours = {}
    for number in np.flatnonzero(~kept)[1:]:
        part = parts.labels == number
        height, beside = areas.sides(part)[0], areas.area(part[rows].any(1))
        kept[number] = beside > max(0.8 * height, 0.55 * (rows.stop - rows.start))  # a letter
        reach = max(0.04 * length, 0.3 * areas.size(part)) if is_drawn else 0.2 * length
        near = areas.window(part, int(reach))
        neighbours[number] = np.unique(parts.labels[near][areas.grown(part[near], reach)])
    is_symmetric = areas.area(whole ^ whole[:, ::-1]) < 0.1 * areas.area(whole)
    if is_symmetric or (areas.area(kept) > 1 and not is_drawn):  # a face, a word or a logo
        return np.zeros_like(shape)
    kept[1:] |= parts.touching(areas.filled(main))[1:]
    while joined := [n for n, near in neighbours.items() if not kept[n] and kept[near].any()]:
        kept[joined] = True
    stands_out = parts.areas[~kept].sum() < 1.5 * parts.areas[kept].sum()
    return parts.where(~kept) if stands_out else np.zeros_like(shape)


def thin_tails(shape: Bits, cell: float) -> Bits:
    """Parts too thin for a route of such cells, that reach far from the body."""
    body = areas.wider_than(shape, _THIN * cell)
    if areas.area(body) < 0.3 * areas.area(shape):
        return np.zeros_like(shape)
    thin = Parts(shape & ~body)
    return thin.where(thin.touching(~areas.grown(body, _LONG * cell)))


def thickened(shape: Bits, tails: Bits, cell: float) -> Bits:
    reach = max(0, _THICK * cell - areas.line_width(tails)) / 2
    margin = int(reach) + 1
    return np.pad(shape, margin) | areas.grown(np.pad(tails, margin), reach)
