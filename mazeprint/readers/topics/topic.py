"""A topic file, shipped or the user's own. docs/pictures.md describes its keys."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from mazeprint import limits
from mazeprint.drawing.marks import Colour, rgb
from mazeprint.drawing.pen import SPRINKLES
from mazeprint.emoji.catalogue import PICTURE
from mazeprint.errors import InputError, located, quoted, unknown
from mazeprint.mazes.outlines.shapes import TEXT
from mazeprint.messages import Clause, listed
from mazeprint.pages.own_stories import folder_titles
from mazeprint.pages.words import LANGUAGES
from mazeprint.readers.files.signatures import TOPIC_FILE
from mazeprint.readers.files.source import Source
from mazeprint.readers.options import values
from mazeprint.readers.options.book_file import read_book_file, shipped
from mazeprint.readers.options.picture_values import PictureName, picture, shape
from mazeprint.readers.options.values import Origin
from mazeprint.readers.topics.folder import pictures_in

T = TypeVar("T")

_LISTS = ("scatter", "above", "below", "cover", "collect")
_KEYS = ("title", "titles", "outlines", "hidden", *_LISTS, "sprinkle", "colors", "pair")
USUAL_COLOURS = {
    "sky": rgb(0x35B6F2),
    "ground": rgb(0x8FDB6E),
    "title": rgb(0xFFE14D),
    "ink": rgb(0x1D2A57),
}


class Pair(NamedTuple):
    who: PictureName
    where: PictureName
    stories: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Topic:
    titles: Mapping[str, str]
    """By language."""
    pairs: tuple[Pair, ...]
    outlines: tuple[str | Source, ...]
    """Shapes, and files to read as masks."""
    hidden: tuple[str | Source, ...]
    scatter: tuple[PictureName, ...]
    above: tuple[PictureName, ...]
    below: tuple[PictureName, ...]
    cover: tuple[PictureName, ...]
    collect: tuple[PictureName, ...]
    sprinkle: str
    colours: Mapping[str, Colour]
    pictures: tuple[Source, ...] = ()
    """A folder's, in order. Its lines, outlines and scenery are made from them."""

    def built_in_pictures(self) -> list[str]:
        named = (outline for outline in self.outlines if isinstance(outline, str))
        shapes = (name.removeprefix(PICTURE) for name in named if name.startswith(PICTURE))
        ends = (end for pair in self.pairs for end in pair[:2])
        names = *ends, *shapes, *self.cover, *self.scatter, *self.above, *self.below
        return [name for name in names if isinstance(name, str)]


def shipped_topics() -> dict[str, Path]:
    return {file.stem: file for file in shipped("topics")}


def shipped_topic(name: str) -> Path | None:
    """The singular finds it too: dinosaur for dinosaurs."""
    topics, key = shipped_topics(), re.sub(r"[\s_]+", "-", name.strip().lower())
    near = key, key + "s", key.removesuffix("s"), key.removesuffix("s").replace("fairy", "fairy-")
    return next((topics[each] for each in near if each in topics), None)


def topic(raw: object, origin: Origin) -> Topic:
    name = values.verbatim(raw, origin)
    is_path = isinstance(raw, Path) or re.search(r"[./\\]", name)
    if (is_path or not shipped_topic(name)) and (folder := pictures_in(name, origin)):
        titles, own = folder_titles(folder[0]), folder[1]
        pairs = tuple(Pair(each, each, ()) for each in own)
        return Topic(titles, pairs, (), (), (), (), (), own, own, "", USUAL_COLOURS, own)
    if is_path:
        source = values.input_file(raw, origin)
    elif file := shipped_topic(name):
        source = Source(file)
    else:
        raise unknown("topic", name, [*shipped_topics(), Clause("a topic file or a folder")])
    if source not in origin.topics:
        table, _ = read_book_file(source, origin.encoding, origin.notes, TOPIC_FILE)
        with located(str(source)):
            origin.topics[source] = _checked(table, origin.beside(source))
    found: Topic = origin.topics[source]
    return replace(found)  # topics are compared by identity, and one named twice counts twice


def _checked(table: dict[str, Any], origin: Origin) -> Topic:
    table = {key.lower().replace("colours", "colors"): value for key, value in table.items()}
    _refuse_others(table, _KEYS)

    def each(key: str, parse: Callable[[object, Origin], T]) -> tuple[T, ...]:
        with located(key):
            return tuple(parse(item, origin) for item in _entries(table, key))

    pairs = each("pair", _pair)
    if not pairs:
        raise InputError("a topic needs a [[pair]] with a who and a where", "add one")
    titles = _keyed(table, "titles", LANGUAGES, values.line, origin)
    scatter, above, below, cover, collect = (each(key, _picture) for key in _LISTS)
    sprinkles = each("sprinkle", values.choice("sprinkle", SPRINKLES))
    return Topic(
        dict(zip(["en"], each("title", values.line), strict=False)) | titles,
        pairs,
        each("outlines", _outline),
        each("hidden", _outline) or each("outlines", _outline),
        scatter,
        above,
        below,
        cover or tuple(dict.fromkeys(pair.who for pair in pairs)),
        collect,
        "".join(sprinkles[:1]),
        USUAL_COLOURS | _keyed(table, "colors", tuple(USUAL_COLOURS), _colour, origin),
    )


def _entries(table: Mapping[str, object], key: str) -> list[object]:
    given = table.get(key, [])
    most = limits.TOPIC_OUTLINES if key in ("outlines", "hidden") else limits.LIST_ITEMS
    if isinstance(given, list) and len(given) > most:
        raise InputError("this has over {most:,} entries", "shorten it", most=most)
    return given if isinstance(given, list) else [given]


def _refuse_others(table: object, keys: tuple[str, ...]) -> Mapping[str, object]:
    if not isinstance(table, dict):
        raise InputError(
            "{given} is not a table",
            "give one with {keys}",
            given=quoted(table),
            keys=listed(keys, "and"),
        )
    for key in table:
        if key not in keys:
            raise unknown("key", key, keys)
    return table


def _keyed(
    table: dict[str, Any], name: str, keys: tuple[str, ...], parse: values.Parser[T], origin: Origin
) -> dict[str, T]:
    with located(name):
        return {k: parse(v, origin) for k, v in _refuse_others(table.get(name, {}), keys).items()}


def _is_file(raw: object, origin: Origin) -> bool:
    return "." in values.verbatim(raw, origin) and not str(raw).startswith(TEXT)


def _picture(raw: object, origin: Origin) -> PictureName:
    """In a topic, a built-in picture may be named without the prefix "picture:"."""
    plain = str(raw).removeprefix(PICTURE)
    return picture(raw if _is_file(raw, origin) else PICTURE + plain, origin)


def _outline(raw: object, origin: Origin) -> str | Source:
    return values.input_file(raw, origin) if _is_file(raw, origin) else shape(raw, origin)


def _pair(raw: object, origin: Origin) -> Pair:
    table = _refuse_others(raw, ("who", "where", "story"))
    if "who" not in table or "where" not in table:
        raise InputError("each [[pair]] needs both a who and a where", "add the missing one")
    lines = (values.line(line, origin) for line in _entries(table, "story"))
    who, where = (_picture(table[key], origin) for key in ("who", "where"))
    return Pair(who, where, tuple(filter(None, lines)))


def _colour(raw: object, origin: Origin) -> Colour:
    if not (match := re.fullmatch("#?([0-9a-fA-F]{6})", values.line(raw, origin))):
        raise InputError("{given} is not a colour", 'give one such as "#35B6F2"', given=quoted(raw))
    return rgb(int(match[1], 16))
