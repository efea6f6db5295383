"""Finding crop marks in a rendered page, for files that have them and no TrimBox."""

from typing import Any

import numpy as np

from mazeprint.geometry import INCH, Box

_THICKEST = 2.5  # points
_SHORTEST = 3
_FURTHEST = 1.25 * INCH  # from the sheet's edge
_MOST_ALONG_A_SIDE = 9


def marked_trim(inked: Any, found: tuple[int, int, int, int], scale: float) -> Box | None:
    """Crop marks are the outermost ink: fine lines on all four sides, in facing pairs."""
    left, top, right, bottom = found
    across = _pair(inked, top, bottom, scale)
    down = across and _pair(inked.T, left, right, scale)
    if not (across and down):
        return None
    gaps = across[0] - left, right - across[1], down[0] - top, bottom - down[1]
    # A frame whose lines overshoot their corners has ink all along, and none beside it.
    on, beside = (
        np.mean(inked[round(down[0] + step), round(across[0]) : round(across[1])] > 0)
        for step in (-0.25, 4 * scale)
    )
    if min(gaps) < _SHORTEST * scale or (on > 0.9 and beside < 0.5):
        return None
    return Box(*(side / scale for side in (across[0], down[0], across[1], down[1])))


def _pair(inked: Any, first: int, last: int, scale: float) -> tuple[float, float] | None:
    """The innermost lines near the two ends of a side. Those beyond them mark the bleed."""
    reach, length = round(_SHORTEST * scale), inked.shape[1]
    both = inked[first + 1 : first + reach].all(0) & inked[last - reach : last - 1].all(0)
    runs = np.flatnonzero(np.diff(both, prepend=False, append=False)).reshape(-1, 2)
    if len(runs) > _MOST_ALONG_A_SIDE:
        return None
    lines = [(start + end) / 2 for start, end in runs.tolist() if end - start <= _THICKEST * scale]
    low = [at for at in lines if at < min(_FURTHEST * scale, length / 4)]
    high = [at for at in lines if length - at < min(_FURTHEST * scale, length / 4)]
    return (low[-1], high[0]) if low and high else None
