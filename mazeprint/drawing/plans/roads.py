"""The corridors themselves, as roads with two edges. A road is a white line on a wider dark one."""

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from typing import TYPE_CHECKING, Any

from mazeprint.drawing.marks import WHITE, Shape, grey, tint_of
from mazeprint.drawing.pen import ROAD_LEAD, Pen, road_width
from mazeprint.drawing.plans.corridors import Corridors, Door
from mazeprint.drawing.plans.plan import HAIRLINE, Mouth, Plan
from mazeprint.drawing.plans.stepped import gate_mouths, tinted_tiles
from mazeprint.drawing.walls import tiles_path
from mazeprint.geometry import Box, Path, Point, heading, stepped
from mazeprint.mazes.maze import Maze

if TYPE_CHECKING:
    from mazeprint.drawing.outlines.outline import Outline
    from mazeprint.drawing.proof import Ink

_SHADOW = 0.13
_FACETS = 0.004  # what a road loses where shapely draws a curve as straight pieces
_GROUND = grey(0.86)


class Roads(Plan):
    """`walled` is how a weave is drawn with walls: the ground between the roads is their body."""

    units = 500
    route_share = 0.5
    busy = True

    def __init__(self, maze: Maze, outline: "Outline | None", shaped: bool, walled: bool) -> None:
        self.maze, self._outline, self._shaped, self._walled = maze, outline, shaped, walled
        self.gap = self.room = road_width(maze.grid.lattice, walled)
        self.fitted = outline is not None
        if outline:
            from mazeprint.drawing.outlines.flowing import settled_roads
            from mazeprint.drawing.outlines.mouths import mouths_of

            mouths, spots, doors = mouths_of(maze, outline), outline.spots, outline.doors
            if maze.grid.lattice.flowing:
                spots, doors = settled_roads(maze, outline, mouths)
            self.box = outline.box
            self._corridors = Corridors(maze, mouths, spots, doors, outline.is_clear)
        else:
            mouths = gate_mouths(maze)
            self.box = maze.grid.bounds.inset(-ROAD_LEAD if walled else 0)
            self._corridors = Corridors(maze, mouths)
        ways = (self._corridors.way_in(end) for end in range(len(mouths)))
        self.mouths = [
            way
            and Mouth(stepped(way.point, way.inward, -ROAD_LEAD), (-way.inward[0], -way.inward[1]))
            for way in ways
        ]
        self.box = self.box.joined(*(Box.around(m.point, 0, 0) for m in self.mouths if m))

    def spot(self, cell: int) -> Point:
        """On the road, which cuts the corner of a cell where it bends."""
        corridors, ends = self._corridors, enumerate(self.maze.ends or ())
        doors = [corridors.door(cell, other) for other in self.maze.links[cell]]
        doors += filter(None, (corridors.way_in(at) for at, end in ends if end.cell == cell))
        if len(doors) != 2:
            return corridors.spot(cell)
        return corridors.turning_point(cell, *(corridors.at_cell(cell, door) for door in doors))

    def door(self, a: int, b: int) -> Point:
        bridge = self._corridors.bridge_between(a, b)
        return self._corridors.door(a, b).point if bridge is None else self.spot(bridge)

    @cached_property
    def ink(self) -> "Ink":
        """The roads' edges, with each bridge as a crossroads. Roads are painted over all else."""
        import shapely

        from mazeprint.drawing.outlines.areas import path_lines
        from mazeprint.drawing.proof import Ink

        middles = [*path_lines(self._inner, self.units), *path_lines(self._leads(0), self.units)]
        runs = shapely.line_merge(shapely.multilinestrings(middles)).simplify(0.004)
        # Run by run is three times as quick as all at once.
        half = (self.gap - HAIRLINE) / 2 + _FACETS
        white = shapely.union_all(shapely.buffer(shapely.get_parts(runs), half, quad_segs=4))
        reach = half + 2 * HAIRLINE
        open_ends = [
            shapely.LineString([mouth.point, stepped(*mouth, reach)]).buffer(
                reach, cap_style="flat"
            )
            for mouth in filter(None, self.mouths)
        ]
        return Ink(white.buffer(HAIRLINE, 1).difference(shapely.union_all([white, *open_ends])))

    def line_for(self, pen: Pen, wall: float, cell: float) -> float:
        """Two edges stand where one wall would."""
        return max(pen.least_line, min(wall * (1 if pen.wall else 0.7), 0.08 * cell))

    def footprint(self) -> Any:
        return (self._outline.footprint if self._outline else super().footprint()).buffer(0.05)

    def edges_near(self, mouth: Mouth, reach: float) -> list[tuple[Point, Point]]:
        if self._outline:
            return self._outline.edges_near(mouth, reach)
        return super().edges_near(mouth, reach)

    def lake_box(self, number: int) -> Box:
        return self._outline.lake_box(number) if self._outline else super().lake_box(number)

    def route(self, cells: Sequence[int]) -> Path:
        return self._corridors.route(cells).scaled(self.units)

    def _cross(self, path: Path, cell: int, entered: Door, left: Door | None) -> None:
        self._corridors.bend(path.move(*entered.point), cell, entered, left)

    @cached_property
    def _inner(self) -> Path:
        """Every turn that can be taken, so that a fork sweeps both ways."""
        corridors, path = self._corridors, Path()
        ends = {end.cell for end in self.maze.ends or () if end.gate}
        for cell, linked in enumerate(self.maze.links):
            doors = [corridors.door(cell, other) for other in linked]
            for pair in combinations(doors, 2):
                self._cross(path, cell, *pair)
            # A dead end, the middle of a fork, or room for a label or a goal.
            if len(doors) + (cell in ends) != 2 or cell in corridors.stops:
                for door in doors:
                    self._cross(path, cell, door, None)
        for _, one, other in self._tunnels:
            path.move(*one).line(*other)
        return path.scaled(self.units)

    def _leads(self, further: float) -> Path:
        """The ways in and out, whose ends are left open."""
        corridors, path = self._corridors, Path()
        for number, end in enumerate(self.maze.ends or ()):
            if way := corridors.way_in(number):
                doors = [corridors.door(end.cell, other) for other in self.maze.links[end.cell]]
                for door in (*doors, None) if len(doors) != 1 else doors:
                    self._cross(path, end.cell, way, door)
                path.move(*stepped(way.point, way.inward, 0.01))
                path.line(*stepped(way.point, way.inward, -ROAD_LEAD - further))
        return path.scaled(self.units)

    @cached_property
    def _tunnels(self) -> list[tuple[int, Point, Point]]:
        """Each bridge, and the doors of the road under it."""
        maze, door = self.maze, self._corridors.door
        found = []
        for bridge in sorted(maze.crossings):
            one, other = (n for n in maze.grid.neighbours[bridge] if n not in maze.links[bridge])
            found.append((bridge, door(bridge, one).point, door(bridge, other).point))
        return found

    def _bridges(self, longer: float) -> Path:
        path = Path()
        for bridge, _, _ in self._tunnels:
            doors = [self._corridors.door(bridge, other) for other in self.maze.links[bridge]]
            one, other = (Door(stepped(d.point, d.inward, -longer), d.inward) for d in doors)
            self._cross(path, bridge, one, other)
        return path.scaled(self.units)

    def _shadows(self) -> Path:
        path, reach = Path(), self.gap / 2 + _SHADOW
        for bridge, one, other in self._tunnels:
            spot, along = self._corridors.spot(bridge), heading(one, other)
            path.move(*stepped(spot, along, -reach)).line(*stepped(spot, along, reach))
        return path.scaled(self.units)

    def _ground(self, pen: Pen, line: float) -> list[Shape]:
        grid, tint = self.maze.grid, _GROUND
        if self._outline:
            return self._outline.shapes(pen, line, self.units, tint if self._shaped else None)
        shapes = tinted_tiles(grid, pen, self.units)
        if self._walled:
            tiles, body = tiles_path(grid, list(grid.tiles), self.units), 2 * ROAD_LEAD * self.units
            shapes.append(Shape(tiles, None, pen.ink, body + line, "square"))
            shapes.append(Shape(tiles, tint, tint, body - line, "square"))
        return shapes

    def shapes(self, pen: Pen, line: float) -> list[Shape]:
        outer, clear = self.gap * self.units + line, self.gap * self.units - line
        # On tinted ground a shadow would look like more ground, and so like a dead end.
        shadows = Path() if self._walled or self._shaped else self._shadows()
        return [
            *self._ground(pen, line),
            Shape(self._inner, None, pen.ink, outer),
            Shape(self._leads(0), None, pen.ink, outer, "butt"),
            Shape(self._inner, None, WHITE, clear),
            Shape(self._leads(0.02 + line / self.units), None, WHITE, clear, "butt"),
            Shape(shadows, None, tint_of(pen.ink, 0.34), clear, "butt"),
            Shape(self._bridges(0), None, pen.ink, outer, "butt"),
            Shape(self._bridges(0.02), None, WHITE, clear, "butt"),
        ]
