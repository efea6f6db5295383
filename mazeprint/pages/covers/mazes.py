"""The maze on a front. It is a true one, made for the cover, so it gives no puzzle away."""

from dataclasses import replace

from mazeprint.drawing.marks import Colour, Group, Mark, Shape
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.plans.choosing import plans_for
from mazeprint.geometry import Box, Point, Size, stepped
from mazeprint.mazes.dice import derived_seed
from mazeprint.mazes.maze import End
from mazeprint.mazes.ordering import Made, made_from
from mazeprint.mazes.recipe import Patch, Recipe

_TRIES = 6


def cells_filling(box: Box, count: int, least: int = 3) -> Size:
    """Columns and rows of about so many square cells."""
    side = (box.width * box.height / count) ** 0.5
    return max(least, round(box.width / side)), max(least, round(box.height / side))


def _forks_and_length(made: Made) -> float:
    """High for a route that has many forks, and leaves half the cells for wrong turnings."""
    route, maze = made.route or [], made.maze
    forks = sum(len(maze.links[cell]) > 2 for cell in route)
    return forks - abs(len(route) - 0.45 * maze.grid.count) / 3


class Showpiece:
    """It is as large as fits in `box`. Widths are in cells."""

    def __init__(self, recipe: Recipe, box: Box, roads: bool = False) -> None:
        seeds = (derived_seed(recipe.seed, attempt) for attempt in range(_TRIES))
        tried = [made_from(replace(recipe, seed=seed)) for seed in seeds]
        made = max(tried, key=_forks_and_length)
        self.maze, self.route = made.maze, made.route or []
        if self.maze.ends:  # a start beside a clearing opens on to it
            (cell, gate), goal = self.maze.ends
            beside = (each for each in self.maze.grid.border if each.cell == cell)
            self.maze.ends = End(cell, gate or next(beside, None)), goal
        self._pen = Pen(soft=True, paths=roads, smooth=False)
        self._plan = plan = next(plans_for(self.maze, self._pen, None, False))
        self.cell = box.scale_to_hold(plan.box.width, plan.box.height)
        self._origin = stepped(box.centre, plan.box.centre, -self.cell)
        self.box = self._box(plan.box)

    def _point(self, point: Point) -> Point:
        return stepped(self._origin, point, self.cell)

    def _box(self, cells: Box) -> Box:
        return Box(*self._point(cells[:2]), *self._point(cells[2:]))

    def place_of(self, patch: Patch) -> Box:
        """Of a rectangle of square cells."""
        return self._box(Box(0, 0, patch.width, patch.height).moved(patch.column, patch.row))

    def outside(self, end: int, length: float) -> Point:
        """So many points out from the start (0) or the goal (1). An inner end is its own cell."""
        if mouth := self._plan.mouths[end]:
            return stepped(self._point(mouth.point), mouth.outward, length)
        return self._point(self._plan.spot(self.route[-end]))

    def _placed(self, shapes: list[Shape]) -> Mark:
        return Group(shapes, *self._origin, self.cell / self._plan.units)

    def walls(self, ink: Colour, width: float) -> Mark:
        """Or the roads, with edges of that width. Clearings are left unpainted."""
        shapes = self._plan.shapes(replace(self._pen, ink=ink), width * self._plan.units)
        return self._placed([shape._replace(fill=None) for shape in shapes if shape.stroke])

    def _begun(self, share: float) -> list[int]:
        return self.route[: max(2, round(share * len(self.route)))]

    def line(self, colour: Colour, width: float, share: float = 1) -> Mark:
        """The first `share` of the right route."""
        path = self._plan.route(self._begun(share))
        return self._placed([Shape(path, None, colour, width * self._plan.units)])

    def tip(self, share: float) -> Point:
        """Where `line` ends."""
        x, y = self._plan.route(self._begun(share)).numbers[-2:]
        return self._point((x / self._plan.units, y / self._plan.units))
