"""The pictures from which a cover's layout, hero and colours are picked."""

from mazeprint import api
from mazeprint.drawing.marks import WHITE, Mark, Shape
from mazeprint.emoji.catalogue import PICTURE, name_of, picture_named
from mazeprint.errors import unknown
from mazeprint.geometry import Box, Path
from mazeprint.jobs.book.cover_choices import USUAL_STARS
from mazeprint.jobs.book.document import Book
from mazeprint.pages.covers import LAYOUTS
from mazeprint.pages.themes import THEMES
from mazeprint.readers.options.request import Request

_MOST_HEROES = 11


def heroes(request: Request) -> list[str]:
    """The built-in pictures that suit the book, as --cover-hero takes them."""
    topics = [topic for section in request.sections for topic in section.settings.topic]
    own = [*(art for t in topics for art in t.cover), *(p.who for t in topics for p in t.pairs)]
    built_in = [art for art in dict.fromkeys(own) if isinstance(art, str)] or USUAL_STARS
    return [PICTURE + name_of(emoji) for emoji in built_in[:_MOST_HEROES]]


def layout_front(name: str) -> bytes:
    if name not in LAYOUTS:
        raise unknown("cover layout", name, LAYOUTS)
    topic = "animals" if LAYOUTS[name] == "children" else None
    book = api.document(
        "book", {}, cover=True, cover_layout=name, topic=topic, subtitle="", count=1, size="9",
        shape="none", seed=list(LAYOUTS).index(name), jobs=1,
    )  # fmt: skip
    assert isinstance(book, Book)
    return book.front("svg")


def hero(name: str, tile: Box) -> list[Mark]:
    from mazeprint.drawing.stickers import sticker

    return [sticker(picture_named(name), tile.inset(3), THEMES["midnight"].ink)]


def swatch(name: str, tile: Box) -> list[Mark]:
    if name not in THEMES:
        raise unknown("theme", name, THEMES)
    theme, height = THEMES[name], tile.height
    title = tile.inset(0.16 * tile.width, 0).band(0.18, 0.42)
    return [
        Shape(Path().rectangle(tile, 0.12 * height), theme.sky),
        Shape(Path().rectangle(tile.band(0.66, 1), 0.12 * height), theme.ground),
        Shape(Path().rectangle(title, title.height / 2), theme.title, theme.ink, 0.05 * height),
        Shape(Path().circle((title.right - 8, 0.68 * height), 0.14 * height), theme.pop, WHITE, 2),
    ]
