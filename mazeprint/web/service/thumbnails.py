"""The pictures and fonts of the page itself, drawn by what draws the books."""

from functools import cache

from mazeprint import api
from mazeprint.drawing.art import art_mark
from mazeprint.drawing.marks import Group, Mark, Page, Shape, rgb
from mazeprint.emoji.catalogue import matching, name_of
from mazeprint.errors import unknown
from mazeprint.geometry import Box, Path
from mazeprint.jobs.maze import OneMaze
from mazeprint.kinds import kind_of
from mazeprint.lettering import faces
from mazeprint.mazes.outlines.shapes import SHAPES
from mazeprint.pages.single import bare_page
from mazeprint.readers.options.book_file import template_named
from mazeprint.readers.options.request import read_request
from mazeprint.readers.options.values import Origin
from mazeprint.readers.topics.topic import shipped_topic, shipped_topics, topic
from mazeprint.web.service import covers
from mazeprint.web.service.question import Question, Reply
from mazeprint.web.service.wording import WORDS
from mazeprint.web.service.work import Command
from mazeprint.writers.formats import page_bytes

_FONTS = {"text": faces.SANS, "bold": faces.SANS_BOLD, "round": faces.ROUND}
_TILE = Box(0, 0, 100, 80)
_INK = rgb(0x14264A)
_MOST_PICTURES = 96


def font(question: Question) -> Reply:
    face = faces.load(_FONTS[question.arguments["name"]])
    return Reply({"type": "font/ttf"}, face.tables.blob.data)


def thumbnail(question: Question) -> Reply:
    """Of one "value" of an "option"."""
    option, value = question.arguments["option"], question.arguments["value"]
    return Reply({"type": "image/svg+xml"}, _drawn(option, value))


@cache
def _drawn(option: str, value: str) -> bytes:
    if option == "template":
        return _template(value)
    if option == "cover_layout":
        return covers.layout_front(value)
    if option == "cover_hero":
        return _svg(covers.hero(value, _TILE))
    if option == "theme":
        return _svg(covers.swatch(value, _TILE))
    if option == "topic" and value:
        return _svg(_topic(value))
    if option == "shape" and value in SHAPES:
        return _svg(_silhouette(Path.parse(SHAPES[value])))
    if option == "shape":
        return _svg(_silhouette(Path().rectangle(Box(0, 0, 80, 100))))
    samples = WORDS["samples"]
    return _sample(samples["usual"] | samples.get(option, {}).get(value, {option: value}))


def _sample(options: dict[str, api.Value]) -> bytes:
    """The puzzle alone, without its rule."""
    single, made = OneMaze(read_request("maze", None, options, {})).made("svg")
    figure = kind_of(made.recipe).draw(made, single.pen)
    page = bare_page(figure, single.pen, single.cell(made), bool(options.get("answer"))).page
    return page_bytes(page, "svg")


def _svg(marks: list[Mark]) -> bytes:
    return page_bytes(Page(_TILE.width, _TILE.height, marks), "svg")


def _topic(name: str) -> list[Mark]:
    from mazeprint.drawing.stickers import sticker

    if not shipped_topic(name):
        raise unknown("topic", name, shipped_topics())
    found = topic(name, Origin(held={}))
    hero = str(WORDS["topic_pictures"].get(name, found.cover[0]))
    return [
        Shape(Path().rectangle(_TILE), found.colours["sky"]),
        Shape(Path().circle((50, 260), 200), found.colours["ground"]),
        sticker(hero, _TILE.inset(9), found.colours["ink"]),
    ]


def _silhouette(path: Path) -> list[Mark]:
    own = Box.holding([point for contour in path.contours() for point in contour])
    centred = Group([Shape(path, _INK)], -own.centre[0], -own.centre[1])
    return [Group([centred], *_TILE.centre, _TILE.inset(6).scale_to_hold(own.width, own.height))]


def _template(name: str) -> bytes:
    """Its cover, or else one of its pages of puzzles."""
    command: Command = "book" if template_named(name).command == "book" else "worksheet"
    document = api.document(command, {}, template=name, seed=1, jobs=1)
    if "cover" in document.plans:
        return document.pages([1], "svg", "cover")[0]
    pages = [n for n, leaf in enumerate(document.plans["main"], 1) if leaf.kind == "puzzles"]
    return document.pages([pages[len(pages) // 3]], "svg")[0]


def pictures(question: Question) -> Reply:
    """The built-in ones that match a "word"; with none, the topics' own."""
    if word := question.arguments["word"].strip():
        found = matching(word)
    else:
        covers = (topic(name, Origin(held={})).cover[:4] for name in shipped_topics())
        found = list(dict.fromkeys(art for arts in covers for art in arts if isinstance(art, str)))
    drawn = [
        {"name": name_of(emoji), "svg": _svg([art_mark(emoji, _TILE.inset(6), _INK)]).decode()}
        for emoji in found[:_MOST_PICTURES]
    ]
    return Reply({"pictures": drawn, "total": len(found)})
