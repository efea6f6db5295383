"""A PDF's transforms."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from mazeprint.geometry import Point


class Matrix(NamedTuple):
    a: float
    b: float
    c: float
    d: float
    e: float
    f: float

    def point(self, x: float, y: float) -> Point:
        return self.a * x + self.c * y + self.e, self.b * x + self.d * y + self.f

    def then(self, other: "Matrix") -> "Matrix":
        turn = other._replace(e=0, f=0)
        return Matrix(*turn.point(*self[:2]), *turn.point(*self[2:4]), *other.point(*self[4:]))

    @property
    def stretches(self) -> Point:
        return math.hypot(self.a, self.b), math.hypot(self.c, self.d)

    @property
    def least_stretch(self) -> float:
        """The smaller singular value: how thin a line can come out, whichever way it runs."""
        a, b, c, d = self[:4]
        return abs(math.hypot(a + d, b - c) - math.hypot(a - d, b + c)) / 2


UNCHANGED = Matrix(1, 0, 0, 1, 0, 0)


def matrix_of(numbers: Sequence[Any]) -> Matrix:
    return Matrix(*map(float, numbers)) if numbers else UNCHANGED
