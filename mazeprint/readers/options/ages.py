"""What an age and a topic choose, where the user has not."""

import re
from typing import Any, NamedTuple

from mazeprint.geometry import MM
from mazeprint.kinds.table import KINDS
from mazeprint.readers.options import values
from mazeprint.readers.options.values import Origin

ADULT = 18
CHOSEN_BY_AGE = ("level", "corridor", "draw")

_LESSON_OPTIONS = {name for kind in KINDS.values() if kind.is_lesson for name in kind.implied_by}
_YOUNGEST = 2
_LAST_WITH_PICTURES = 9
_TOPIC_COUNT = 40
# From each age up: the first and last level, and the corridor in mm.
_BY_AGE = {
    2: (1, 1, 15),
    4: (1, 1, 10),
    5: (1, 2, 8),
    6: (2, 3, 6),
    7: (3, 4, 5),
    8: (4, 5, 4),
    9: (5, 5, 0),
    10: (5, 6, 0),
    12: (6, 7, 0),
    14: (7, 8, 0),
    ADULT: (7, 9, 0),
}


class Ages(NamedTuple):
    youngest: int
    oldest: int


USUAL_AGES = Ages(5, 7)


def ages(raw: object, origin: Origin) -> Ages:
    text = re.sub(r"\s|years?|yrs?|old", "", values.verbatim(raw, origin).lower())
    if text in ("adult", "adults"):
        return Ages(ADULT, ADULT)
    match = re.fullmatch(r"(\d{1,3})(?:(?:[-–—−]|\.\.|to)(\d{1,3})|(\+))?", text)
    first = int(match[1]) if match else 0
    last = int(match[2] or first + (2 if match[3] else 0)) if match else 0
    if not _YOUNGEST <= first <= last:
        remedy = "give one from {least} up, a range such as 4-6, or adult"
        raise values.refused(raw, "{raw} is not an age", remedy, least=_YOUNGEST)
    return Ages(min(first, ADULT), min(last, ADULT))


def _row(age: int) -> tuple[int, int, float]:
    return _BY_AGE[max(start for start in _BY_AGE if start <= age)]


def presets(given: dict[str, Any], command: str, sections: bool) -> dict[str, Any]:
    """Settings to stand under `given`, which are all that the user and the template have set."""
    topic = "topic" in given
    if not topic and "age" not in given:
        return {}
    youngest, oldest = age = given.get("age", USUAL_AGES)
    (low, _, widest), (_, high, narrowest) = _row(youngest), _row(oldest)
    chosen: dict[str, Any] = {"age": age}
    # A size, a level or a lesson fixes the number of cells, so the age cannot set their width.
    # Stored books depend on this: here only a named kind, not an implied one, claims the options.
    claims = any(set(KINDS[name].takes) & _LESSON_OPTIONS for name in given.get("puzzle", ()))
    lesson = not claims and not given.keys().isdisjoint(_LESSON_OPTIONS)
    sized = lesson or not given.keys().isdisjoint(("size", "hole", "region"))
    if not sized and "none" not in given.get("ends", ()):
        chosen["level"] = low, high
    whole_page = (
        given.get("per_page", 1) == 1 and min(given.get("paper", (999, 999))[:2]) > 190 * MM
    )
    if narrowest and whole_page and not sized and "level" not in given:
        chosen["corridor"] = widest * MM, narrowest * MM
    young = youngest <= _LAST_WITH_PICTURES
    if young:
        chosen["style"] = "playful"
    if young or topic:
        chosen["markers"] = "pictures"
    if not topic and youngest <= 6:
        chosen["draw"] = ("paths",) if oldest <= 5 else ("paths", "walls")
    if topic and command == "book":
        chosen |= {"how_to_play": True, "belongs_to": young, "certificate": youngest < ADULT}
        chosen |= {} if sections else {"count": _TOPIC_COUNT}
    return chosen
