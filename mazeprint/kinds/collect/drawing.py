"""A maze with things to pick up: a topic's own, or else stars."""

from collections.abc import Sequence

from mazeprint.drawing.art import art_mark
from mazeprint.drawing.figure import Figure
from mazeprint.drawing.marks import Bake, Mark, Shape, rgb
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Setting
from mazeprint.drawing.plans.plan import Plan
from mazeprint.drawing.signs import room_for_a_piece
from mazeprint.geometry import MM, Box, Path, turned
from mazeprint.mazes.ordering import Made

LEAST_ROOM = 4 * MM
"""Between two walls."""
_LEAST_PICTURE, _LARGEST = 8 * MM, 20 * MM
_TOKEN = rgb(0xFFE27A)
_GEM = ((0, 0.95), (-0.95, -0.2), (-0.5, -0.75), (0.5, -0.75), (0.95, -0.2))


class CollectFigure(Figure):
    def __init__(self, made: Made, pen: Pen, bake: Bake | None) -> None:
        super().__init__(made.maze, made.route, pen, bake, made.stencil)
        self._items = made.pieces

    def _least_cell(self, plan: Plan) -> float:
        return max(super()._least_cell(plan), LEAST_ROOM / plan.gap)

    def _pieces(self, plan: Plan, pen: Pen, at: Setting, route: Sequence[int]) -> list[Mark]:
        side = min(room_for_a_piece(plan, pen, at), _LARGEST)
        centres = [at.point(plan.spot(cell)) for cell in self._items]
        if pen.item and side >= _LEAST_PICTURE:
            # On a disc, or it could be taken for part of the scene.
            discs, width = Path(), max(pen.least_line, 0.035 * side)
            for centre in centres:
                discs.circle(centre, 0.45 * side)
            boxes = (Box.around(centre, 0.62 * side, 0.62 * side) for centre in centres)
            arts = (art_mark(pen.item, box, line=0.8 * width) for box in boxes)
            return [Shape(discs, _TOKEN, pen.ink, width), *arts]
        path, goal_is_a_star = Path(), not plan.mouths[1]
        for centre in centres:
            if goal_is_a_star:
                path.polygon(turned(_GEM, centre, (1, 0), 0.36 * side))
            else:
                path.star(centre, 0.42 * side, 0.5)
        return [Shape(path, pen.ink)]
