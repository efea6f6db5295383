"""A grid: the tiles of a lattice that a maze uses, as a graph with geometry."""

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from mazeprint.geometry import Box, Point, distance
from mazeprint.mazes.graph import components
from mazeprint.mazes.grids.lattice import OUTSIDE, Lattice, Side

_BUCKET = 3


class Gate(NamedTuple):
    """A side of a cell where the wall can open to the outside."""

    cell: int
    side: Side
    middle: Point
    outward: Point


class Grid:
    """Cells are numbered from 0 in the lattice's order. `lakes` are groups of uncarved tiles.

    `covered` tiles lie under a picture's windows or wheels, so no opening should face them.
    """

    def __init__(
        self,
        lattice: Lattice,
        kept: bytes | None = None,
        lakes: Sequence[Sequence[int]] = (),
        covered: frozenset[int] = frozenset(),
    ) -> None:
        self._covered = covered
        self.lattice = lattice
        self.lakes = lakes
        self.whole = kept is None or all(kept)
        self.neighbours = lattice.neighbours()
        self.xs, self.ys = lattice.centres()
        self.tiles: Sequence[int] = range(lattice.count)
        self.cell_on: Sequence[int] = self.tiles
        if kept is not None and not self.whole:
            self._keep_only(kept)
        self.count = len(self.tiles)

    def _keep_only(self, kept: bytes) -> None:
        around, lattice = self.neighbours, self.lattice
        self.tiles = [tile for tile in self.tiles if kept[tile]]
        self.cell_on = cell_on = [OUTSIDE] * lattice.count
        for cell, tile in enumerate(self.tiles):
            cell_on[tile] = cell
        self.neighbours = [tuple(cell_on[n] for n in around[t] if kept[n]) for t in self.tiles]
        self.xs = [self.xs[tile] for tile in self.tiles]
        self.ys = [self.ys[tile] for tile in self.tiles]

    @cached_property
    def islands(self) -> list[int]:
        """Tiles that the outline itself encloses, as in the letter O."""
        if self.whole:
            return []
        lattice, flooded = self.lattice, {tile for lake in self.lakes for tile in lake}
        around = lattice.neighbours()

        def on_edge(tile: int) -> bool:
            return len(around[tile]) < lattice.most_sides and any(
                side.beyond == OUTSIDE for side in lattice.sides(tile)
            )

        unused = (t for t, cell in enumerate(self.cell_on) if cell == OUTSIDE and t not in flooded)
        groups = components(around, unused)
        return [tile for group in groups if not any(map(on_edge, group)) for tile in group]

    def cell_at(self, column: int, row: int) -> int:
        """The cell that a user means by COLUMN,ROW, or OUTSIDE."""
        lattice = self.lattice
        if lattice.round:
            places = enumerate(map(lattice.place, self.tiles))
            return next((cell for cell, place in places if place == (column, row)), OUTSIDE)
        tile = lattice.tile_at(column, row)
        return OUTSIDE if tile == OUTSIDE else self.cell_on[tile]

    def centre(self, cell: int) -> Point:
        return self.xs[cell], self.ys[cell]

    @cached_property
    def border(self) -> list[Gate]:
        """Every side with no cell beyond it, round lakes and enclosed holes too."""
        return [
            self.gate(cell, side)
            for cell, beside in enumerate(self.neighbours)
            if len(beside) < self.lattice.most_sides
            for side in self.lattice.sides(self.tiles[cell])
            if side.beyond == OUTSIDE or self.cell_on[side.beyond] == OUTSIDE
        ]

    @cached_property
    def gates(self) -> dict[int, list[Gate]]:
        """For each cell on the outer outline, the sides that face the outside."""
        enclosed = {tile for tiles in (self.islands, *self.lakes) for tile in tiles}
        outer = [gate for gate in self.border if gate.side.beyond not in enclosed]
        clear = [gate for gate in outer if gate.side.beyond not in self._covered]
        by_cell = defaultdict(list)
        for gate in clear if len({gate.cell for gate in clear}) > 1 else outer:
            by_cell[gate.cell].append(gate)
        return dict(by_cell)

    def gate(self, cell: int, side: Side) -> Gate:
        (x0, y0), (x1, y1) = side.start, side.end
        x, y = (x0 + x1) / 2, (y0 + y1) / 2
        if side.radius:
            hub = self.lattice.rows
            stretch = side.radius / distance((x, y), (hub, hub))
            x, y = hub + (x - hub) * stretch, hub + (y - hub) * stretch
        length = distance(side.start, side.end)
        return Gate(cell, side, (x, y), ((y1 - y0) / length, (x0 - x1) / length))

    @cached_property
    def bounds(self) -> Box:
        """The extent of the outer walls' centre lines."""
        if self.whole:
            return Box(0, 0, *self.lattice.extent)
        points = [point for gate in self.border for point in (gate.side.start, gate.middle)]
        points += [s.start for lake in self.lakes for t in lake for s in self.lattice.sides(t)]
        return Box.holding(points)

    @cached_property
    def _wall_points(self) -> dict[tuple[int, int], list[Point]]:
        buckets = defaultdict(list)
        for gate in self.border:
            for x, y in (gate.side.start, gate.middle):
                buckets[int(x // _BUCKET), int(y // _BUCKET)].append((x, y))
        return buckets

    def wall_points_near(self, point: Point, reach: float) -> list[Point]:
        """Points along the border, among them all that lie within `reach`."""
        columns, rows = (
            range(int((at - reach) // _BUCKET), int((at + reach) // _BUCKET) + 1) for at in point
        )
        buckets = self._wall_points
        return [p for column in columns for row in rows for p in buckets.get((column, row), ())]

    @property
    def shaped(self) -> bool:
        """Whether it lacks any tiles besides those of its lakes."""
        return self.count + len({tile for lake in self.lakes for tile in lake}) < self.lattice.count

    @property
    def convex(self) -> bool:
        """A plain rectangle or disc, where no wall stands in front of any gate."""
        return self.whole and (self.lattice.round or self.lattice.rectangular)

    def openness(self, gate: Gate) -> float:
        """1 for a gate in a flat or convex wall, and near 0 for one that faces a wall."""
        if self.convex:
            return 1.0
        (x, y), (dx, dy) = gate.middle, gate.outward
        nearby = self.wall_points_near((x + 2 * dx, y + 2 * dy), 3)
        least = 1.0
        for far in (1, 2, 3):
            px, py = x + far * dx, y + far * dy
            squares = [(px - a) * (px - a) + (py - b) * (py - b) for a, b in nearby]
            least = min(least, math.sqrt(min(squares)) / far)
        return round(least, 2)

    @cached_property
    def roomy_cells(self) -> list[int]:
        """Border cells with space for a marker outside them."""
        best = {cell: max(map(self.openness, gates)) for cell, gates in self.gates.items()}
        for least in (0.62, 0.45):
            cells = [cell for cell, openness in best.items() if openness >= least]
            if len(cells) >= 4:
                return cells
        return list(best)
