"""Shapes and small pictures that layouts share."""

import math
from collections.abc import Sequence

from mazeprint.drawing.marks import WHITE, Colour, Group, Mark, Shape, rgb
from mazeprint.geometry import Box, Path, Point, stepped
from mazeprint.mazes.dice import Dice
from mazeprint.pages.themes import Theme, mixed


def way(degrees: float) -> Point:
    """One unit long, clockwise from the right."""
    return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))


def square_in(box: Box) -> Box:
    side = min(box.width, box.height)
    return Box.around(box.centre, side, side)


def tilted(marks: Sequence[Mark], centre: Point, degrees: float) -> Mark:
    return Group([Group(marks, -centre[0], -centre[1])], *centre, turn=degrees)


def filled(box: Box, colour: Colour, radius: float = 0) -> Shape:
    return Shape(Path().rectangle(box, min(radius, box.width / 2, box.height / 2)), colour)


def raised(path: Path, colour: Colour, ink: Colour, line: float) -> list[Mark]:
    """Outlined, over a solid shadow. Where parts of `path` overlap, they merge."""
    rim = Shape(path, ink, ink, 2 * line)
    return [Group([rim], 0.6 * line, 1.4 * line), rim, Shape(path, colour)]


def waves(sheet: Box, level: float, length: float, height: float, shift: float = 0) -> Path:
    """All of the sheet below a wavy line. A crest begins at `shift`."""
    first = math.floor(-shift / length)
    path = Path().move(shift + first * length, level)
    for step in range(first, math.ceil((sheet.right - shift) / length)):
        crest = level + (2 * height if step % 2 else -2 * height)
        path.quadratic((shift + (step + 0.5) * length, crest), (shift + (step + 1) * length, level))
    return path.line(sheet.right + 20, sheet.bottom + 20).line(-20, sheet.bottom + 20).close()


def scalloped(centre: Point, radius: float, bumps: int) -> Path:
    path = Path().move(*stepped(centre, way(0), 0.9 * radius))
    for bump in range(bumps):
        crest, dip = (way((bump + share) * 360 / bumps) for share in (0.5, 1))
        path.quadratic(stepped(centre, crest, 1.1 * radius), stepped(centre, dip, 0.9 * radius))
    return path.close()


def scattered(box: Box, gap: float, dice: Dice) -> list[tuple[Point, float]]:
    """Points about `gap` apart, each with a size from a half to 1."""
    tiles = box.tiles(max(1, round(box.width / gap)), max(1, round(box.height / gap)), 0)
    shifts = ((0.7 * gap * (dice.random() - 0.5) for _ in "xy") for _ in tiles)
    return [
        (tile.moved(*shift).centre, 0.5 + dice.random() / 2)
        for tile, shift in zip(tiles, shifts, strict=True)
    ]


def pencil(tip: Point, length: float, degrees: float, theme: Theme) -> Mark:
    body, line = rgb(0xFFC21F), 1.6

    def piece(text: str, colour: Colour) -> Shape:
        return Shape(Path.parse(text), colour, theme.ink, line)

    whole = Path.parse("M0 0 20 -7.5 94 -7.5 Q100 -7.5 100 0 Q100 7.5 94 7.5 L20 7.5Z")
    shapes = [
        Shape(whole, WHITE, WHITE, 3.5 * line),
        Shape(whole, rgb(0xFF9EC4), theme.ink, line),
        piece("M0 0 20 -7.5 20 7.5Z", rgb(0xFFE3B8)),
        piece("M0 0 8 -3 8 3Z", theme.pop),
        Shape(Path.parse("M20 -7.5 82 -7.5 82 7.5 20 7.5Z"), body),
        Shape(Path.parse("M20 -4 82 -4 82 -1 20 -1Z"), mixed(body, WHITE, 0.55)),
        Shape(Path.parse("M20 -7.5 82 -7.5 82 7.5 20 7.5Z"), None, theme.ink, line),
        piece("M82 -7.5 89 -7.5 89 7.5 82 7.5Z", rgb(0xD5DCE6)),
    ]
    return Group(shapes, *tip, length / 100, degrees)
