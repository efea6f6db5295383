"""The middle lines of a maze's corridors, as curves from door to door."""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from mazeprint.drawing.plans.plan import Mouth
from mazeprint.geometry import Path, Point, distance, heading, stepped
from mazeprint.mazes.graph import Edge
from mazeprint.mazes.grids.grid import Gate, Grid
from mazeprint.mazes.maze import Maze

_FAR = 0.8
_U_TURN = 0.65  # so that a road between two doors in one wall still reaches the cell's middle


class Door(NamedTuple):
    """A way into a cell."""

    point: Point
    inward: Point
    far: bool = False
    """It is an opening some way off, and a straight line leads there."""


def _gate_to(grid: Grid, a: int, b: int) -> Gate:
    sides = grid.lattice.sides(grid.tiles[a])
    return grid.gate(a, next(side for side in sides if side.beyond == grid.tiles[b]))


def door_middle(grid: Grid, a: int, b: int) -> Point:
    if grid.lattice.name == "square":
        return (grid.xs[a] + grid.xs[b]) / 2, (grid.ys[a] + grid.ys[b]) / 2
    return _gate_to(grid, a, b).middle


def _arc(entered: Door, left: Door) -> tuple[Point, Point, Point]:
    """The handles and end of a curve that is a circle's arc where the doors allow one."""
    facing = entered.inward[0] * left.inward[0] + entered.inward[1] * left.inward[1]
    reach = distance(entered.point, left.point) / (1.5 + 1.5 * math.sqrt(max(0, 1 - facing) / 2))
    first, second = (stepped(door.point, door.inward, reach) for door in (entered, left))
    return first, second, left.point


class Corridors:
    """`spots` and `doors` hold those that have been moved off the middles of cells and sides.

    `is_clear` says whether a point is far enough from a true outline.
    """

    def __init__(
        self,
        maze: Maze,
        mouths: Sequence[Mouth | None],
        spots: Mapping[int, Point] = {},
        doors: Mapping[Edge, Point] = {},
        is_clear: Callable[[Point], bool] = lambda _: True,
    ) -> None:
        self._maze, self._grid = maze, maze.grid
        self._mouths, self._spots, self._doors = mouths, spots, doors
        self._is_clear = is_clear
        self._known: dict[Edge, Door] = {}
        self.stops = {*maze.labels, *(end.cell for end in maze.ends or () if not end.gate)}
        """The cells that have a label or an end on their spot."""

    def spot(self, cell: int) -> Point:
        return self._spots.get(cell) or self._grid.centre(cell)

    def bridge_between(self, a: int, b: int) -> int | None:
        around = self._grid.neighbours
        return None if b in around[a] else next(cell for cell in around[a] if b in around[cell])

    def door(self, cell: int, other: int) -> Door:
        """The way into `cell` from `other`, which may lie beyond a tunnel."""
        if (cell, other) not in self._known:
            self._known[cell, other] = self._door(cell, other)
        return self._known[cell, other]

    def _door(self, cell: int, other: int) -> Door:
        bridge = self.bridge_between(cell, other)
        other = other if bridge is None else bridge
        lattice, moved = self._grid.lattice, self._doors.get((min(cell, other), max(cell, other)))
        if lattice.round or lattice.uneven:  # squarely through, clear of the posts
            gate = _gate_to(self._grid, other, cell)
            return Door(moved or gate.middle, gate.outward)
        point = moved or door_middle(self._grid, cell, other)
        return Door(point, heading(self.spot(other), self.spot(cell)))

    def way_in(self, end: int) -> Door | None:
        """From outside, for the start (0) or the goal (1)."""
        mouth = self._mouths[end] if self._mouths else None
        if mouth is None or self._maze.ends is None:
            return None
        spot = self.spot(self._maze.ends[end].cell)
        if math.dist(spot, mouth.point) > _FAR:  # only the straight line there is known to be clear
            return Door(mouth.point, heading(mouth.point, spot), far=True)
        return Door(mouth.point, (-mouth.outward[0], -mouth.outward[1]))

    def at_cell(self, cell: int, door: Door) -> Door:
        """Where the straight line from a far opening ends, and the cell's own bend begins."""
        return Door(stepped(self.spot(cell), door.inward, -0.5), door.inward) if door.far else door

    def bend(self, path: Path, cell: int, entered: Door | None, left: Door | None) -> Path:
        """Carry `path` on across a cell. With no door, it begins or ends at the cell's spot."""
        spot = self.spot(cell)
        if entered is None or left is None:
            door = entered or left
            if door:
                handle = stepped(door.point, door.inward, distance(door.point, spot) / 2)
                path.quadratic(handle, spot if entered else door.point)
            return path
        if entered.far:
            entered = self.at_cell(cell, entered)
            return self.bend(path.line(*entered.point), cell, entered, left)
        if left.far:
            return self.bend(path, cell, entered, self.at_cell(cell, left)).line(*left.point)
        if self._grid.lattice.uneven:
            return self._uneven_bend(path, cell, entered, left)
        if cell in self._spots and self._grid.lattice.name == "hex":  # no room to cut the corner
            entered, left = (Door(d.point, heading(d.point, spot)) for d in (entered, left))
        facing = entered.inward[0] * left.inward[0] + entered.inward[1] * left.inward[1]
        # For turns of a sixth, a quarter and a third, this is near a circle's arc.
        share = 0.5523 - 0.15 * facing
        # An opening that lies by the spot, or behind it, only seems to call for a U-turn.
        apart = min(math.dist(door.point, spot) for door in (entered, left))
        least = _U_TURN if facing > 0.8 and apart > 0.25 else 0
        first, second = (
            stepped(door.point, door.inward, max(share * math.dist(door.point, spot), least))
            for door in (entered, left)
        )
        return path.curve(first, second, left.point)

    def turning_point(self, cell: int, entered: Door, left: Door) -> Point:
        """The middle of an arc, or the spot: for a label or an end, or to go round the outline."""
        handles = _arc(entered, left)[:2]
        x, y = (
            (a + 3 * b + 3 * c + d) / 8
            for a, b, c, d in zip(entered.point, *handles, left.point, strict=True)
        )
        # A way that leads out has to come near the outline.
        inside = self._is_clear(entered.point) and self._is_clear(left.point)
        clear = not inside or self._is_clear((x, y))
        return (x, y) if clear and cell not in self.stops else self.spot(cell)

    def _uneven_bend(self, path: Path, cell: int, entered: Door, left: Door) -> Path:
        spot, (x, y) = self.spot(cell), heading(entered.point, left.point)
        if self.turning_point(cell, entered, left) != spot:
            return path.curve(*_arc(entered, left))
        path.curve(*_arc(entered, Door(spot, (-x, -y))))
        return path.curve(*_arc(Door(spot, (x, y)), left))

    def ways_for(self, cells: Sequence[int]) -> list[Door | None]:
        """A storyboard's route stops short of the goal, and then has no way out."""
        ends = [end.cell for end in self._maze.ends or ()]
        return [
            self.way_in(end) if ends and ends[end] == cell else None
            for end, cell in enumerate((cells[0], cells[-1]))
        ]

    def route(self, cells: Sequence[int], direct: bool = False) -> Path:
        """One line, but for where it passes under a bridge.

        A `direct` one heads from door to door, and so does not zigzag with slanted cells.
        """
        first, last = self.ways_for(cells)
        entries = [first, *(self.door(b, a) for a, b in pairwise(cells))]
        exits = [*(self.door(a, b) for a, b in pairwise(cells)), last]
        for at in range(1, len(cells)) if direct else ():
            door, behind, ahead = entries[at], entries[at - 1], exits[at]
            if door and behind and ahead and self._spots.keys().isdisjoint(cells[at - 1 : at + 1]):
                x, y = heading(behind.point, ahead.point)
                entries[at], exits[at - 1] = Door(door.point, (x, y)), Door(door.point, (-x, -y))
        path = Path().move(*(first.point if first else self.spot(cells[0])))
        for place, (cell, entered, left) in enumerate(zip(cells, entries, exits, strict=True)):
            if place and entered and self.bridge_between(cells[place - 1], cell) is not None:
                path.move(*entered.point)
            self.bend(path, cell, entered, left)
        return path
