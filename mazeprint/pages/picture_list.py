"""Built-in pictures in rows, each over its name."""

from collections.abc import Sequence

from mazeprint.drawing.art import art_mark
from mazeprint.drawing.marks import Mark, Page
from mazeprint.emoji.catalogue import name_of
from mazeprint.pages.paper import Frame
from mazeprint.pages.style import Style

_TILE_WIDTH, _TILE_HEIGHT = 86, 100
_NAME_HEIGHT = 30


def picture_pages(emojis: Sequence[str], frame: Frame, style: Style) -> list[Page]:
    live, kind = frame.live(1), style.quiet(8.5)._replace(leading=1.1)
    tiles = live.tiles(
        max(1, int(live.width / _TILE_WIDTH)), max(1, int(live.height / _TILE_HEIGHT)), 6
    )
    pages = []
    for first in range(0, len(emojis), len(tiles)):
        marks: list[Mark] = []
        for emoji, tile in zip(emojis[first:], tiles, strict=False):
            marks.append(art_mark(emoji, tile.trimmed(bottom=_NAME_HEIGHT + 3).inset(6, 0)))
            under = tile._replace(top=tile.bottom - _NAME_HEIGHT)
            name = name_of(emoji)
            # A long name breaks after its hyphens.
            lines = (
                [name]
                if kind.width(name) <= tile.width
                else kind.sized(7).wrap(name.replace("-", "- "), tile.width)
            )
            text = "\n".join(line.replace(" ", "") for line in lines)
            marks += kind.block(text, under, sink=0, least=5)
        pages.append(Page(*frame.size, marks))
    return pages
