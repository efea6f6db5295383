"""What an option's declaration says of the values that it takes."""

import inspect
from collections.abc import Callable, Iterable
from typing import Any

from mazeprint.mazes.outlines.shapes import SHAPES
from mazeprint.pages.answers import PER_PAGE
from mazeprint.pages.paper import PAPERS
from mazeprint.pages.words import LANGUAGES
from mazeprint.readers.options import values
from mazeprint.readers.options.settings import OPTIONS, Settings
from mazeprint.readers.topics.topic import shipped_topics

# These take other values too, so their parsers hold no list.
_TABLES: dict[str, Iterable[object]] = {
    "topic": shipped_topics(),
    "shape": SHAPES,
    "paper": PAPERS,
    "language": LANGUAGES,
    "per_page": PER_PAGE,
    "answers_per_page": PER_PAGE,
}
_DEFAULTS = Settings()


def _built_with(parse: Callable[..., object]) -> dict[str, Any]:
    """Such as the choices that a parser knows, or its bounds; also those of one that it wraps."""
    kept = dict(inspect.getclosurevars(parse).nonlocals) if inspect.isfunction(parse) else {}
    return kept | _built_with(kept["parse"]) if "parse" in kept else kept


def default_of(name: str) -> object:
    default = getattr(_DEFAULTS, name)
    return default if isinstance(default, str | int | float) else None


def choices_of(name: str) -> list[str]:
    known = _TABLES.get(name) or _built_with(OPTIONS[name].parse).get("known", ())
    return [str(each) for each in known]


def control_kind(name: str) -> str:
    option, default = OPTIONS[name], default_of(name)
    built_with = _built_with(option.parse)
    if option.takes == "nothing" or (default is False and option.metavar != "TEXT"):
        return "either" if default is None else "switch"
    if choices_of(name):
        return "choice"
    if kind := {"FILE": "file", "PICTURE": "picture", "0..1": "share"}.get(option.metavar):
        return kind
    if option.takes == "many":
        return "text" if built_with.get("commas") else "lines"
    if option.parse is values.prose or default is False:
        return "prose"
    return "number" if "most" in built_with else "text"
