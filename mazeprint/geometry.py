"""Lengths, boxes and paths. Page lengths are in points, and y grows downward everywhere."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Self

INCH = 72.0
MM = INCH / 25.4

Point = tuple[float, float]
Size = tuple[int, int]

_NUMBERS_TAKEN = {"M": 2, "L": 2, "C": 6, "Z": 0}


def distance(a: Point, b: Point) -> float:
    # Not math.hypot: its last digit differs between Python versions, and mazes must not.
    return math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]))


def heading(start: Point, end: Point) -> Point:
    """The direction from one to the other, one unit long."""
    length = distance(start, end) or 1
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def stepped(point: Point, direction: Point, length: float) -> Point:
    return point[0] + length * direction[0], point[1] + length * direction[1]


def turned(points: Sequence[Point], centre: Point, way: Point, size: float) -> list[Point]:
    """A figure that faces along the x axis, made to face `way`."""
    (x, y), dx, dy = centre, size * way[0], size * way[1]
    return [(x + a * dx - b * dy, y + a * dy + b * dx) for a, b in points]


def nearest_on(point: Point, start: Point, end: Point) -> Point:
    """The point of a straight line between those two that is nearest to `point`."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    along = ((point[0] - start[0]) * dx + (point[1] - start[1]) * dy) / (dx * dx + dy * dy or 1)
    return stepped(start, (dx, dy), min(1.0, max(0.0, along)))


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, centre: Point, width: float, height: float) -> "Box":
        x, y = centre
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @classmethod
    def holding(cls, points: Sequence[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def inset(self, across: float, down: float | None = None) -> "Box":
        down = across if down is None else down
        return Box(self.left + across, self.top + down, self.right - across, self.bottom - down)

    def trimmed(self, top: float = 0, bottom: float = 0) -> "Box":
        return Box(self.left, self.top + top, self.right, self.bottom - bottom)

    def band(self, start: float, end: float) -> "Box":
        """The strip between two shares of the height."""
        return self.trimmed(self.height * start, self.height * (1 - end))

    def moved(self, across: float, down: float) -> "Box":
        return Box(self.left + across, self.top + down, self.right + across, self.bottom + down)

    def meets(self, other: "Box") -> bool:
        across = self.left <= other.right and other.left <= self.right
        return across and self.top <= other.bottom and other.top <= self.bottom

    def joined(self, *others: "Box") -> "Box":
        lefts, tops, rights, bottoms = zip(self, *others, strict=True)
        return Box(min(lefts), min(tops), max(rights), max(bottoms))

    def scale_to_hold(self, width: float, height: float) -> float:
        return min(self.width / width, self.height / height)

    def tiles(self, columns: int, rows: int, gap: float) -> list["Box"]:
        width = (self.width - gap * (columns - 1)) / columns
        height = (self.height - gap * (rows - 1)) / rows
        first = Box(self.left, self.top, self.left + width, self.top + height)
        return [
            first.moved(column * (width + gap), row * (height + gap))
            for row in range(rows)
            for column in range(columns)
        ]


@dataclass(slots=True)
class Path:
    """Moves, lines and cubic curves: one letter for each, and all their numbers in one list.

    Kept flat so that a writer can spell a whole maze with a single `%`.
    """

    letters: list[str] = field(default_factory=list)
    numbers: list[float] = field(default_factory=list)

    def _add(self, letter: str, *numbers: float) -> Self:
        self.letters.append(letter)
        self.numbers += [round(number, 3) for number in numbers]
        return self

    def move(self, x: float, y: float) -> Self:
        return self._add("M", x, y)

    def line(self, x: float, y: float) -> Self:
        return self._add("L", x, y)

    def curve(self, first: Point, second: Point, end: Point) -> Self:
        return self._add("C", *first, *second, *end)

    def quadratic(self, control: Point, end: Point) -> Self:
        (x0, y0), (cx, cy), (x1, y1) = self.numbers[-2:], control, end
        first = (x0 + 2 * cx) / 3, (y0 + 2 * cy) / 3
        return self.curve(first, ((x1 + 2 * cx) / 3, (y1 + 2 * cy) / 3), end)

    def close(self) -> Self:
        return self._add("Z")

    def polyline(self, points: Sequence[Point]) -> Self:
        self.move(*points[0])
        for point in points[1:]:
            self.line(*point)
        return self

    def polygon(self, points: Sequence[Point]) -> Self:
        return self.polyline(points).close()

    def arc(
        self, centre: Point, radius: float, start: float, end: float, squash: float = 1
    ) -> Self:
        """Carry on along a circle from angle `start` to `end`; `squash` makes it an ellipse."""
        pieces = max(1, math.ceil(abs(end - start) / (math.pi / 4) - 1e-9))
        sweep = (end - start) / pieces
        handle = 4 / 3 * math.tan(sweep / 4)

        def at(angle: float, along: float) -> Point:
            cos, sin = math.cos(angle), math.sin(angle)
            x, y = cos - along * sin, sin + along * cos
            return centre[0] + radius * x, centre[1] + radius * squash * y

        for piece in range(pieces):
            a, b = start + piece * sweep, start + (piece + 1) * sweep
            self.curve(at(a, handle), at(b, -handle), at(b, 0))
        return self

    def circle(self, centre: Point, radius: float, squash: float = 1) -> Self:
        self.move(centre[0] + radius, centre[1])
        return self.arc(centre, radius, 0, math.tau, squash).close()

    def star(self, centre: Point, radius: float, waist: float = 0.45) -> Self:
        spokes = [(radius * waist if k % 2 else radius, k * math.pi / 5) for k in range(10)]
        x, y = centre
        return self.polygon([(x + r * math.sin(a), y - r * math.cos(a)) for r, a in spokes])

    def rectangle(self, box: Box, radius: float = 0) -> Self:
        left, top, right, bottom = box
        if not radius:
            return self.polygon([(left, top), (right, top), (right, bottom), (left, bottom)])
        left, top, right, bottom = box.inset(radius)
        self.move(right, top - radius)
        for turn, (x, y) in enumerate([(right, top), (right, bottom), (left, bottom), (left, top)]):
            angle = (turn - 1) * math.pi / 2
            if turn:
                self.line(x + radius * math.cos(angle), y + radius * math.sin(angle))
            self.arc((x, y), radius, angle, angle + math.pi / 2)
        return self.close()

    def append(self, other: "Path", x: float = 0, y: float = 0) -> Self:
        self.letters += other.letters
        self.numbers += [round(n + (y if i % 2 else x), 3) for i, n in enumerate(other.numbers)]
        return self

    def rounded(self) -> "Path":
        """With whole numbers only, which are quick to spell and short."""
        return Path(self.letters, [round(number) for number in self.numbers])

    def scaled(self, units: int) -> "Path":
        return Path(self.letters, [round(number * units) for number in self.numbers])

    def mirrored(self, x: float) -> "Path":
        numbers = [n if at % 2 else round(2 * x) - n for at, n in enumerate(self.numbers)]
        return Path(self.letters, numbers)

    def pieces(self, commands: int) -> Iterator["Path"]:
        """Whole subpaths, in groups of about so many commands."""
        start = taken = 0
        while start < len(self.letters):
            try:
                end = self.letters.index("M", start + commands)
            except ValueError:
                end = len(self.letters)
            letters = self.letters[start:end]
            count = sum(letters.count(letter) * n for letter, n in _NUMBERS_TAKEN.items())
            yield Path(letters, self.numbers[taken : taken + count])
            start, taken = end, taken + count

    def contours(self, steps: int = 16) -> Iterator[list[Point]]:
        """Each subpath as a list of points, each curve flattened in so many steps."""
        points: list[Point] = []
        at = 0
        for letter in self.letters:
            numbers = self.numbers[at : at + _NUMBERS_TAKEN[letter]]
            at += len(numbers)
            given = list(zip(numbers[::2], numbers[1::2], strict=True))
            if letter == "M" and points:
                yield points
                points = []
            points += _flattened(steps, points[-1], *given) if letter == "C" else given
        if points:
            yield points

    @classmethod
    def parse(cls, text: str) -> "Path":
        """Read SVG's absolute M, L, C, Q and Z, plus `O x y rx ry` for an ellipse."""
        path = cls()
        for letter, rest in re.findall(r"([A-Z])([^A-Z]*)", text):
            numbers = [float(word) for word in rest.split()]
            points = list(zip(numbers[::2], numbers[1::2], strict=True))
            if letter == "M":
                path.polyline(points)
            elif letter == "L":
                for point in points:
                    path.line(*point)
            elif letter == "C":
                path.curve(*points)
            elif letter == "Q":
                path.quadratic(*points)
            elif letter == "O":
                path.circle(points[0], numbers[2], numbers[3] / numbers[2])
            else:
                path.close()
        return path


def _flattened(steps: int, a: Point, b: Point, c: Point, d: Point) -> list[Point]:
    points = []
    for step in range(1, steps + 1):
        t = step / steps
        u = 1 - t
        wa, wb, wc, wd = u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t
        x = wa * a[0] + wb * b[0] + wc * c[0] + wd * d[0]
        points.append((x, wa * a[1] + wb * b[1] + wc * c[1] + wd * d[1]))
    return points
