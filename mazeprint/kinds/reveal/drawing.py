"""A hidden picture. Its answer is the route shaded."""

from collections.abc import Sequence

from mazeprint.drawing.figure import ANSWER_UNITS, Figure
from mazeprint.drawing.marks import Shape
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.placing import Setting
from mazeprint.drawing.plans.plan import Plan
from mazeprint.drawing.walls import tiles_path


class RevealFigure(Figure):
    answer_under_walls = True

    def _answer(self, plan: Plan, pen: Pen, at: Setting, route: Sequence[int]) -> list[Shape]:
        shaded = tiles_path(self._maze.grid, sorted(route), ANSWER_UNITS)
        return [Shape(shaded, pen.route)]
