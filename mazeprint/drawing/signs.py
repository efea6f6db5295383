"""Small marks that stand on a puzzle: numerals, numbered discs and arrowheads."""

from mazeprint.drawing.marks import WHITE, Colour, Group, Mark, Shape, Text
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Setting
from mazeprint.drawing.plans.plan import Plan
from mazeprint.drawing.text import LEAST_TYPE
from mazeprint.geometry import Path, Point, turned
from mazeprint.lettering.faces import ROUND, SANS_BOLD
from mazeprint.lettering.shaping import shape

_IN_DISC = 0.64
_MIDDLE = 0.355  # ems from the baseline to the middle of a digit
LEAST_NUMBER_DISC = LEAST_TYPE / _IN_DISC + 0.1


def room_for_a_piece(plan: Plan, pen: Pen, at: Setting) -> float:
    """In points. It may overhang a road, and an organic cell is wider than its doors."""
    share = min(1.25 * plan.gap, 1) if plan.busy or plan.maze.grid.lattice.flowing else plan.room
    return share * at.cell - plan.line_for(pen, at.wall, at.cell)


def numeral(number: int, centre: Point, size: float, colour: Colour, pen: Pen) -> Mark:
    """In a miniature it is part of the picture, since printers refuse such small type."""
    line, size = shape(str(number), (ROUND if pen.soft else SANS_BOLD,)), round(size, 1)
    x, y = centre[0] - line.width(size) / 2, centre[1] + _MIDDLE * size
    if size < LEAST_TYPE:
        return Group([Shape(line.outline(), colour)], x, y, size / 1000)
    return Text(line, x, y, size, colour)


def number_disc(number: int, centre: Point, across: float, pen: Pen) -> list[Mark]:
    disc = Shape(Path().circle(centre, across / 2), pen.ink)
    return [disc, numeral(number, centre, _IN_DISC * across, WHITE, pen)]


def arrowhead(path: Path, tip: Point, way: Point, length: float) -> Path:
    return path.polygon(turned(((0, 0), (-1, 0.5), (-0.8, 0), (-1, -0.5)), tip, way, length))
