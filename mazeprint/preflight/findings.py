"""Wording what was found."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from mazeprint.geometry import INCH, Box
from mazeprint.messages import Clause, Fragment
from mazeprint.pages.printers import TRIM_TOLERANCE, Trim
from mazeprint.results import Finding, Worded


class Advice(NamedTuple):
    """The printer mends this by itself, or only recommends it."""

    finding: Finding


class Unchecked(NamedTuple):
    what: Worded


Remark = Finding | Advice | Unchecked


def _phrase(part: str | Fragment, values: Mapping[str, object]) -> Worded:
    return Worded(Clause(part, **values) if isinstance(part, str) else part)


def finding(
    rule: str,
    pages: Sequence[int],
    measured: str | Fragment,
    required: str | Fragment,
    /,
    **values: object,
) -> Finding:
    """A string is a template, which `values` fill."""
    return Finding(
        rule=rule,
        pages=tuple(pages),
        measured=_phrase(measured, values),
        required=_phrase(required, values),
    )


def unchecked(what: str, /, **values: object) -> Unchecked:
    return Unchecked(_phrase(what, values))


def at_least(
    rule: str,
    measures: Mapping[int, float],
    least: float,
    spell: Callable[[float], str],
    measured: str,
    required: str = "at least {least}",
    **values: object,
) -> Iterator[Finding]:
    """`measures` has one for each page. In `measured`, {found} stands for the smallest."""
    if under := {page: value for page, value in measures.items() if value < least * 0.998}:
        values |= {"found": spell(min(under.values())), "least": spell(least)}
        yield finding(rule, list(under), measured, required, **values)


def inches(value: float) -> str:
    return f"{max(value, 0):.3f}".rstrip("0").rstrip(".") + "in"


def size_of(box: Box) -> Trim:
    return round(box.width / INCH, 3), round(box.height / INCH, 3)


def spelled(size: Trim) -> str:
    return f"{round(size[0], 3):g}x{round(size[1], 3):g}in"


def alike(one: Trim, other: Trim) -> bool:
    return max(abs(one[0] - other[0]), abs(one[1] - other[1])) <= TRIM_TOLERANCE
