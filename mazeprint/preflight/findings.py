"""Wording what was found."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from mazeprint.geometry import INCH, Box
from mazeprint.pages.printers import TRIM_TOLERANCE, Trim
from mazeprint.results import Finding


class Advice(NamedTuple):
    """The printer mends this by itself, or only recommends it."""

    finding: Finding


Remark = Finding | Advice | str
"""Text names something that could not be checked."""


def finding(rule: str, pages: Sequence[int], measured: str, required: str) -> Finding:
    return Finding(rule=rule, pages=tuple(pages), measured=measured, required=required)


def at_least(
    rule: str, values: Mapping[int, float], least: float, spell: Callable[[float], str], what: str
) -> Iterator[Finding]:
    if under := {page: value for page, value in values.items() if value < least * 0.998}:
        yield finding(
            rule, list(under), f"{what} {spell(min(under.values()))}", f"at least {spell(least)}"
        )


def inches(value: float) -> str:
    return f"{max(value, 0):.3f}".rstrip("0").rstrip(".") + "in"


def size_of(box: Box) -> Trim:
    return round(box.width / INCH, 3), round(box.height / INCH, 3)


def spelled(size: Trim) -> str:
    return f"{round(size[0], 3):g}x{round(size[1], 3):g}in"


def alike(one: Trim, other: Trim) -> bool:
    return max(abs(one[0] - other[0]), abs(one[1] - other[1])) <= TRIM_TOLERANCE
