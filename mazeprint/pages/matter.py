"""The pages of a book that hold no puzzle."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from mazeprint.drawing.marks import Mark, Shape, grey
from mazeprint.drawing.text import Type
from mazeprint.geometry import Box, Path
from mazeprint.pages.furniture import heading, rule, under_heading
from mazeprint.pages.ornament import Ornament
from mazeprint.pages.style import Style

_LONGEST_MEASURE = 36  # ems


class Titles(NamedTuple):
    title: str
    subtitle: str = ""
    author: str = ""
    volume: str = ""
    """In words, such as "Volume 2"."""


def unit_of(live: Box) -> float:
    """1 on a letter page, so that display type scales with the paper."""
    return min(live.width / 530, live.height / 640)


def _reading(style: Style, live: Box) -> Type:
    return style.reading(min(9.5 + 3 * unit_of(live), 13) * style.look.scale)


def _column(area: Box, kind: Type) -> Box:
    return area.inset(max(0, area.width - _LONGEST_MEASURE * kind.size) / 2, 0)


def title_page(titles: Titles, live: Box, style: Style, art: Ornament) -> list[Mark]:
    unit, inner = unit_of(live), live.inset(0.05 * live.width, 0)
    scale, pictured = style.look.scale**0.5, art.pen.markers != "none"
    words = inner.band(0, 0.82) if pictured else inner
    maze = live.band(0.29, 0.92 if titles.author else 1) if pictured else inner.band(0.39, 0.85)
    if titles.volume:
        maze = maze.trimmed(top=0.06 * live.height)
    volume = words.band(0.355, 0.405) if pictured else words.band(0.385, 0.43)
    return [
        *style.display((72 if pictured else 58) * unit).block(
            titles.title, words.band(0.04, 0.27), sink=1
        ),
        *style.reading(20 * unit * scale).block(
            titles.subtitle, words.band(0.28, 0.35 if pictured else 0.38), sink=0
        ),
        *style.display(22 * unit * scale).block(titles.volume, volume),
        *art.marks(maze, not pictured, pictured),
        *style.display(20 * unit * scale).block(
            titles.author, inner.band(0.93 if pictured else 0.88, 0.98)
        ),
    ]


def copyright_page(text: str, live: Box, style: Style) -> list[Mark]:
    kind = style.reading(9 * style.look.scale)
    return kind.block(text, _column(live, kind), sink=1, least=style.least_type)


def name_plate(live: Box) -> Box:
    return live.band(0.33, 0.6).inset(0.06 * live.width, 0)


def belongs_page(live: Box, style: Style) -> list[Mark]:
    plate, unit = name_plate(live), unit_of(live)
    border = Path().rectangle(plate, 22 * unit if style.look.soft else 0)
    inner = plate.inset(0.1 * plate.width, 0)
    return [
        Shape(border, None, grey(0), max(2.5 * unit, style.least_line)),
        *style.display(30 * unit).block(style.words("belongs_to"), inner.band(0.12, 0.45)),
        rule(inner.left, inner.right, inner.band(0, 0.78).bottom, style),
    ]


def opener_page(title: str, intro: str, live: Box, style: Style, art: Ornament) -> list[Mark]:
    inner, unit = live.inset(0.08 * live.width, 0), unit_of(live)
    if art.pen.markers != "none":
        words = inner.band(0.15, 0.27)
        kind, lines = _reading(style, live).fitted(intro, inner.band(0.15, 0.5))
        words = words._replace(bottom=words.top + kind.height(len(lines)) + 1)
        marks = style.display(54 * unit).block(title, inner.band(0, 0.14), sink=0.7)
        below = live._replace(top=words.bottom + 10 * unit)
        return marks + kind.block(intro, words, sink=0) + art.marks(below, scenic=True)
    return [
        *art.marks(inner.band(0.1, 0.58)),
        *style.display(42 * unit).block(title, inner.band(0.61, 0.72), sink=0.3),
        *_reading(style, live).block(intro, inner.band(0.72, 1), sink=0),
    ]


def rules_page(
    text: str, area: Box, style: Style, example: Callable[[Box], Ornament]
) -> list[Mark]:
    """The rules, then one maze unsolved and solved, as tall as the rest of the page."""
    below, kind = under_heading(area, style), _reading(style, area)
    column = _column(below, kind.sized(1.2 * kind.size)).band(0.02, 0.5)
    kind, lines = kind.sized(1.2 * kind.size).fitted(text, column, style.least_type)
    rest = below._replace(top=column.top + kind.height(len(lines)) + 0.035 * below.height)
    marks = heading(style.words("how_to_play"), area, style)
    marks += kind.block(text, column, "natural", sink=0)
    boxes = rest.tiles(2, 1, 0.03 * rest.width)
    art = example(boxes[0])
    return marks + art.marks(boxes[0]) + art.marks(boxes[1], solved=True)


class Explained(NamedTuple):
    title: str
    rules: str
    example: Ornament


def rule_rows(area: Box, style: Style) -> int:
    """How many kinds of puzzle one page can explain."""
    return 2 if under_heading(area, style).height > 380 * style.look.scale**0.5 else 1


def kinds_page(rows: Sequence[Explained], footnote: str, area: Box, style: Style) -> list[Mark]:
    """Each kind's rules, over a small puzzle unsolved and solved."""
    below, kind = under_heading(area, style), _reading(style, area)
    kind = kind.sized(min(kind.size, 13 * style.look.scale**0.3))
    marks = heading(style.words("how_to_play"), area, style)
    if footnote:
        foot = below._replace(top=below.bottom - kind.height(2))
        marks += kind.block(footnote, foot, sink=1, least=style.least_type)
        below = below._replace(bottom=foot.top)
    for (title, rules, example), box in zip(
        rows, below.tiles(1, len(rows), kind.size), strict=True
    ):
        head = box._replace(bottom=box.top + 1.9 * kind.size)
        words = box._replace(top=head.bottom, bottom=head.bottom + 0.4 * box.height)
        fitted, lines = kind.fitted(rules, words, style.least_type)
        marks += style.display(1.35 * kind.size).block(title, head, "natural")
        marks += fitted.block(rules, words, "natural", sink=0)
        rest = box._replace(top=words.top + fitted.height(len(lines)) + 0.4 * kind.size)
        rest = rest._replace(bottom=min(rest.bottom, rest.top + 0.45 * rest.width))
        for solved, place in enumerate(rest.tiles(2, 1, 0.02 * rest.width)):
            marks += example.marks(place, bool(solved))
    return marks


def contents_rows(area: Box, style: Style) -> int:
    return max(1, int(under_heading(area, style).height / (2.4 * _reading(style, area).size)) - 1)


def contents_page(entries: Sequence[tuple[str, int]], area: Box, style: Style) -> list[Mark]:
    kind = _reading(style, area)
    column = _column(under_heading(area, style), kind)
    marks = heading(style.words("contents"), area, style)
    for row, (title, page) in enumerate(entries, 1):
        top = column.top + (row - 0.5) * 2.4 * kind.size
        line = Box(column.left, top, column.right, top + 2.4 * kind.size)
        marks += kind.block(title, line._replace(right=line.right - 3 * kind.size), "left")
        marks += kind.block(str(page), line, "right")
        marks.append(rule(line.left, line.right, line.bottom, style, grey(0.8)))
    return marks


Row = tuple[Type, str, float]
"""A line of prose with its baseline, measured from the top of the page's body."""


def flow(text: str, area: Box, style: Style) -> list[list[Row]]:
    """The user's prose cut into pages. A line that begins with "# " is a heading."""
    kind = _reading(style, area)
    width = _column(area, kind).width
    pages: list[list[Row]] = []
    y = area.height
    for paragraph in text.split("\n") if text else ():
        titled = paragraph.startswith("# ")
        face = style.display(1.5 * kind.size) if titled else kind
        y += 0.8 * kind.size if titled or not paragraph else 0
        for line in face.wrap(paragraph.removeprefix("# "), width) if paragraph else ():
            y += 1.4 * face.size
            if y + (4 if titled else 0.4) * kind.size > area.height:
                pages.append([])
                y = 1.4 * face.size
            pages[-1].append((face, line, y))
    return pages


def prose_page(rows: Sequence[Row], area: Box, style: Style) -> list[Mark]:
    column = _column(area, _reading(style, area))
    return [kind.across(line, column, area.top + y, "natural") for kind, line, y in rows]
