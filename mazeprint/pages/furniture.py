"""What surrounds the mazes on a page: its number, its heading, rules."""

from mazeprint.drawing.marks import Colour, Mark, Shape, grey
from mazeprint.geometry import Box, Path
from mazeprint.pages.rules import rule_block
from mazeprint.pages.style import Style


def folio_size(style: Style) -> float:
    return 9 * style.look.scale


def body(live: Box, style: Style) -> Box:
    """The live area above the page number."""
    return live.trimmed(bottom=2.1 * folio_size(style))


def page_foot(number: int, live: Box, style: Style, rules: str = "") -> list[Mark]:
    """The page's number, under any `rules`. On a narrow page it stands to their right."""
    size = folio_size(style)
    folio, band = style.quiet(size), live._replace(top=body(live, style).bottom)
    narrow = style.reading(style.least_type).width(rules) > live.width
    box = band._replace(right=live.right - 2.5 * size) if narrow else band.trimmed(bottom=size)
    return [
        *rule_block(style.reading(0.91 * size), rules, box, "centre", least=0),
        folio.across(str(number), live, live.bottom - 0.15 * size, "right" if narrow else "centre"),
    ]


def rule(left: float, right: float, y: float, style: Style, colour: Colour | None = None) -> Mark:
    path = Path().move(left, y).line(right, y)
    return Shape(path, None, colour or grey(0.45), max(0.6, style.least_line), "butt")


def _heading_size(area: Box, style: Style) -> float:
    return min(17 * style.look.scale, 0.06 * area.height)


def under_heading(area: Box, style: Style) -> Box:
    return area.trimmed(top=2.1 * _heading_size(area, style))


def heading(text: str, area: Box, style: Style) -> list[Mark]:
    size = _heading_size(area, style)
    band = area._replace(bottom=area.top + max(1.35 * size, 1.2 * style.least_type))
    marks = style.display(size).block(text, band, least=style.least_type)
    return [*marks, rule(area.left, area.right, area.top + 1.55 * size, style)]
