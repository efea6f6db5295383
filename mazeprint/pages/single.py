"""A page that holds one maze: bare at its own size, or on paper with captions."""

from mazeprint.drawing.bridges import INSET
from mazeprint.drawing.figure import Figure
from mazeprint.drawing.markers import marker_pad
from mazeprint.drawing.marks import Page
from mazeprint.drawing.pen import PENCIL_CELL, WOVEN_CORRIDOR
from mazeprint.geometry import MM, Box
from mazeprint.pages.paper import Frame
from mazeprint.pages.slots import Caption, Slot

_USUAL_SIDE = 165 * MM
_WIDEST_CELL = 20 * MM


def natural_cell(across: float, woven: bool) -> float:
    """As near to filling a sheet as leaves corridors that suit a pencil."""
    return min(
        max(_USUAL_SIDE / across, PENCIL_CELL / (WOVEN_CORRIDOR if woven else 1)), _WIDEST_CELL
    )


def bare_page(figure: Figure, cell: float, answer: bool) -> Page:
    bounds, body = figure.maze.grid.bounds, INSET if figure.maze.crossings else 0
    width, height = cell * (bounds.width + body), cell * (bounds.height + body)
    pad = marker_pad(figure.pen.markers, max(width, height)) + figure.pen.wall_for(cell) / 2
    edge = pad + 1 * MM
    placed = figure.place(Box(0, 0, width, height).moved(edge, edge), pad, answer)
    return Page(width + 2 * edge, height + 2 * edge, placed.marks)


def paper_page(figure: Figure, frame: Frame, slot: Slot, caption: Caption, answer: bool) -> Page:
    placed = figure.place(slot.maze_box, slot.pad, answer)
    return Page(*frame.size, [*slot.captions(caption), *placed.marks])
