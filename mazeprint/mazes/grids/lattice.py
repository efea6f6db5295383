"""What every tiling provides."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import ClassVar, NamedTuple

from mazeprint import limits
from mazeprint.geometry import Point, Size

OUTSIDE = -1


class Side(NamedTuple):
    """One side of a tile, clockwise. With a radius it is an arc about the lattice's middle."""

    beyond: int
    start: Point
    end: Point
    radius: float = 0


class Track(NamedTuple):
    """Sides that continue one another. Side k parts two tiles and runs from point k to k + 1."""

    one: Sequence[int]
    other: Sequence[int]
    xs: Sequence[float]
    ys: Sequence[float]
    radius: float = 0


class Lattice(ABC):
    """A whole tiling, in units of about one corridor. Making one allocates next to nothing."""

    name: ClassVar[str]
    most_sides: ClassVar[int]
    narrowest: ClassVar[float]
    """The tightest gap that a pencil must pass."""
    label_room: ClassVar[float]
    """The diameter of a circle that fits in every tile."""
    road: ClassVar[float]
    """The width of a road that leaves ground between it and the next."""
    row_step: ClassVar[float] = 1
    resolution: ClassVar[int] = 200
    """Drawing units to one of the lattice's: whole numbers keep files small."""
    round: ClassVar[bool] = False
    rectangular: ClassVar[bool] = False
    """Its border is drawn as four straight lines."""
    flowing: ClassVar[bool] = False
    """Its walls are drawn as curves."""
    uneven: ClassVar[bool] = False
    """The line between two tiles' middles can miss the middle of their door."""

    @classmethod
    def most_tiles(cls) -> int:
        return limits.CELLS_IN_MAZE

    @classmethod
    def rows_in(cls, columns: int, height: float) -> float:
        """How many rows would be that high."""
        return 2 + (height - cls((columns, 2)).extent[1]) / cls.row_step

    def __init__(self, size: Size) -> None:
        self.size = size
        self.columns, self.rows = size
        self.count = self.columns * self.rows

    @property
    @abstractmethod
    def extent(self) -> Point:
        """Width and height."""

    @abstractmethod
    def centre(self, tile: int) -> Point: ...

    @abstractmethod
    def sides(self, tile: int) -> list[Side]: ...

    def neighbours(self) -> list[tuple[int, ...]]:
        return [
            tuple(side.beyond for side in self.sides(tile) if side.beyond != OUTSIDE)
            for tile in range(self.count)
        ]

    def centres(self) -> tuple[list[float], list[float]]:
        points = [self.centre(tile) for tile in range(self.count)]
        return [x for x, _ in points], [y for _, y in points]

    def place(self, tile: int) -> tuple[int, int]:
        """The column and row by which holes and regions name a tile."""
        return tile % self.columns, tile // self.columns

    @property
    def places(self) -> Size:
        return self.size

    def above(self, tile: int) -> int:
        """The matching tile one row earlier; negative in the first row."""
        return tile - self.columns

    def tile_at(self, column: int, row: int) -> int:
        inside = 0 <= column < self.columns and 0 <= row < self.rows
        return row * self.columns + column if inside else OUTSIDE

    def tracks(self) -> Iterator[Track]:
        """Every side once, those on one line or circle strung together."""
        return self._tracks_of(range(self.count))

    def _tracks_of(self, tiles: range) -> Iterator[Track]:
        pieces: dict[tuple[Point, object], tuple[int, int, Side]] = {}
        for tile in tiles:
            for side in self.sides(tile):
                if side.beyond < tile:
                    beyond, start, end, radius = side
                    # Arcs run clockwise, lines toward the right, so that a track has one way.
                    if (radius and beyond != OUTSIDE) or (not radius and end < start):
                        side = Side(beyond, end, start, radius)
                    pieces[side.start, self._course(side)] = tile, beyond, side
        continued = {(side.end, course) for (_, course), (*_, side) in pieces.items()}
        heads = [key for key in pieces if key not in continued]
        for point, course in heads + list(pieces):  # a full circle has no head
            found = []
            while (point, course) in pieces:
                found.append(pieces.pop((point, course)))
                point = found[-1][2].end
            if found:
                one, other, sides = zip(*found, strict=True)
                xs, ys = zip(sides[0].start, *(side.end for side in sides), strict=True)
                yield Track(one, other, xs, ys, sides[0].radius)

    def _course(self, side: Side) -> object:
        (x0, y0), (x1, y1) = side.start, side.end
        return side.radius or (round(x1 - x0, 2), round(y1 - y0, 2))
