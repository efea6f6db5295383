"""A maze with things to pick up: a topic's own, or else stars."""

from collections.abc import Sequence

from mazeprint.drawing.art import art_mark
from mazeprint.drawing.figure import Figure
from mazeprint.drawing.marks import WHITE, Bake, Mark, Shape
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Setting
from mazeprint.drawing.plans.plan import Plan
from mazeprint.drawing.signs import turned
from mazeprint.geometry import MM, Box, Path
from mazeprint.mazes.ordering import Made

LEAST_ROOM = 4 * MM
"""Between two walls."""
_LEAST_PICTURE, _LARGEST = 7 * MM, 18 * MM
_GEM = ((0, 0.95), (-0.95, -0.2), (-0.5, -0.75), (0.5, -0.75), (0.95, -0.2))


class CollectFigure(Figure):
    def __init__(self, made: Made, pen: Pen, bake: Bake | None) -> None:
        super().__init__(made.maze, made.route, pen, bake, made.stencil)
        self._items = made.pieces

    def _least_cell(self, plan: Plan) -> float:
        return max(super()._least_cell(plan), LEAST_ROOM / plan.gap)

    def _pieces(self, plan: Plan, pen: Pen, at: Setting, route: Sequence[int]) -> list[Mark]:
        side = min(
            max(plan.gap, plan.room) * at.cell - plan.line_for(pen, at.wall, at.cell), _LARGEST
        )
        centres = [at.point(plan.spot(cell)) for cell in self._items]
        if pen.item and side >= _LEAST_PICTURE:
            discs = Path()
            for centre in centres if route else ():
                discs.circle(centre, 0.42 * side)
            boxes = (Box.around(centre, 0.8 * side, 0.8 * side) for centre in centres)
            return [Shape(discs, WHITE), *(art_mark(pen.item, box) for box in boxes)]
        path, goal_is_a_star = Path(), not plan.mouths[1]
        for centre in centres:
            if goal_is_a_star:
                path.polygon(turned(_GEM, centre, (1, 0), 0.36 * side))
            else:
                path.star(centre, 0.42 * side, 0.5)
        return [Shape(path, pen.ink)]
