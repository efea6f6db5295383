"""What an option's declaration says of the values that it takes."""

from collections.abc import Iterable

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


def _parser_of_one(name: str) -> values.Parser[object]:
    parse = OPTIONS[name].parse
    return parse.each if isinstance(parse, values.Several) else parse


def default_of(name: str) -> object:
    default = getattr(_DEFAULTS, name)
    return default if isinstance(default, str | int | float) else None


def choices_of(name: str) -> list[str]:
    parse = _parser_of_one(name)
    known = parse.names if isinstance(parse, values.Choice) else _TABLES.get(name, ())
    return [str(each) for each in known]


def control_kind(name: str) -> str:
    option, default = OPTIONS[name], default_of(name)
    if option.takes == "nothing" or (default is False and option.metavar != "TEXT"):
        return "either" if default is None else "switch"
    if choices_of(name):
        return "choice"
    if kind := {"FILE": "file", "PICTURE": "picture", "0..1": "share"}.get(option.metavar):
        return kind
    if option.takes == "many":
        commas = isinstance(option.parse, values.Several) and option.parse.commas
        return "text" if commas else "lines"
    if option.parse is values.prose or default is False:
        return "prose"
    return "number" if isinstance(option.parse, values.Whole) else "text"
