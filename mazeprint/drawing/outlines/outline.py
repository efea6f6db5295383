"""A true outline, once it has been fitted round a grid's cells."""

from dataclasses import dataclass
from functools import cached_property

import shapely

from mazeprint.drawing.marks import Colour, Shape
from mazeprint.drawing.outlines import areas
from mazeprint.drawing.outlines.areas import Area, Edges, area_path
from mazeprint.drawing.pen import Pen
from mazeprint.drawing.plans.plan import ISLAND, Mouth
from mazeprint.geometry import Box, Point
from mazeprint.mazes.graph import Edge
from mazeprint.mazes.grids.grid import Grid

_LEEWAY = 0.04


@dataclass(frozen=True, eq=False)
class Outline:
    grid: Grid
    area: Area
    """All that the outer walls enclose, less islands and holes."""
    radius: float
    """Of a disc that can pass from cell to cell."""
    spots: dict[int, Point]
    doors: dict[Edge, Point]
    details: Area
    lakes: list[Area]

    @cached_property
    def box(self) -> Box:
        return Box(*self.footprint.bounds)

    @cached_property
    def footprint(self) -> Area:
        return areas.filled(areas.joined([self.area, *self.lakes]))

    @cached_property
    def free_details(self) -> Area:
        """Those with no island, which no wall should touch."""
        parts = areas.polygons(self.details)
        return areas.joined([part for part in parts if self.area.contains(part)])

    @cached_property
    def edges(self) -> Edges:
        return Edges(self.area)

    @cached_property
    def _core(self) -> Area:
        core = self.area.difference(self.details).buffer(_LEEWAY - self.radius)
        shapely.prepare(core)
        return core

    def is_clear(self, point: Point) -> bool:
        """Whether a corridor can have its middle there."""
        return bool(shapely.contains_xy(self._core, *point))

    def spot(self, cell: int) -> Point:
        return self.spots.get(cell) or self.grid.centre(cell)

    def edges_near(self, mouth: Mouth, reach: float) -> list[tuple[Point, Point]]:
        point = shapely.Point(mouth.point)
        pieces = self.edges.pieces[self.edges.tree.query(point, "dwithin", reach)]
        ahead = ((pieces - mouth.point) @ mouth.outward).max(axis=1) > 0.15
        # Where the opening is on a bulge, the piece that was cut out of the wall lies ahead too.
        cut_out = ((pieces - mouth.point) ** 2).sum(axis=2).max(axis=1) < 0.45**2
        return [(tuple(start), tuple(end)) for start, end in pieces[ahead & ~cut_out].tolist()]

    def lake_box(self, number: int) -> Box:
        lake = self.lakes[number].difference(self.area)
        box = Box(*lake.bounds)
        while box.width > 0.3 < box.height and not lake.contains(shapely.box(*box.inset(-0.1))):
            box = box.inset(0.05)
        return box

    def fills(self, pen: Pen, units: int) -> list[Shape]:
        """Lakes, islands and details."""
        water = areas.joined(self.lakes)
        islands = [h for h in areas.holes(self.area) if not h.intersects(self.details)]
        shores = [lake for at, lake in enumerate(self.lakes) if not pen.in_lake(at)]
        land = areas.joined(islands).difference(self.area)
        if self.lakes:  # what is left of a lake's own hole is only slivers
            land = land.difference(water).buffer(-0.1).buffer(0.1, join_style="mitre")
        tinted = (
            (land, ISLAND),
            (areas.joined(shores).difference(self.area), pen.lake),
            (self.details, pen.ink),
        )
        return [Shape(area_path(area, units), tint) for area, tint in tinted if not area.is_empty]

    def shapes(self, pen: Pen, line: float, units: int, ground: Colour | None) -> list[Shape]:
        """As the ground that roads run over."""
        whole = [Shape(area_path(self.area, units), ground, pen.ink, line)] if ground else []
        return whole + self.fills(pen, units)
