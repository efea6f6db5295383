"""What pages need of any puzzle's drawing: its measures, and its marks once it is placed."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from mazeprint.drawing.marks import Mark
from mazeprint.geometry import Box, Point
from mazeprint.messages import Message


class Place(NamedTuple):
    """Where a puzzle goes. It fills `box`, and its arrows stand up to `pad` outside that."""

    box: Box
    pad: float
    area: Box
    """All the room there is. With pictures at its ends, a puzzle shares this with them."""
    scenic: bool = False
    """Whether a scene may fill what is left."""
    exact: bool = False
    """Whether the puzzle keeps the size of `box` even so."""

    @classmethod
    def padded(cls, box: Box, pad: float) -> "Place":
        return cls(box, pad, box.inset(-pad))


class Setting(NamedTuple):
    """Where a puzzle stands on the page: its lattice's origin, and its measures in points."""

    x: float
    y: float
    cell: float
    wall: float
    pad: float

    def point(self, point: Point) -> Point:
        return self.x + point[0] * self.cell, self.y + point[1] * self.cell

    def box(self, box: Box) -> Box:
        return Box(*self.point(box[:2]), *self.point(box[2:]))


class Placed(NamedTuple):
    marks: list[Mark]
    bounds: Box
    """Of the cells' outer sides."""
    setting: Setting
    alone: Sequence[Mark]
    """The puzzle without what stands round it, for a thumbnail."""
    reach: Box
    """Of the puzzle with its markers."""
    notes: tuple[Message, ...] = ()
    """What is hard to read at this size."""
    pictures: Sequence[Box | None] = ()
    """Where the start's and the goal's stand."""
    rule: str = ""
    """The key of its rule, if the way that it is laid out calls for another than its kind's."""


class Drawing(Protocol):
    @property
    def extent(self) -> Point:
        """Width and height, in cells."""

    def place(
        self, place: Place, answer: bool = False, like: Placed | None = None, markers: str = ""
    ) -> Placed:
        """`like` is the puzzle of an answer, and `markers` stand in for the pen's."""
