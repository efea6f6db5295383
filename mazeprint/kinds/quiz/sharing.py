"""How a quiz's boxes and its list share their space.

The space is cut into columns. The boxes stand at the top of the first few, and the list flows
through what is left: under the boxes, beside them, or both.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from mazeprint.geometry import Box, Size
from mazeprint.kinds.quiz.layout import Texts, laid_out, least_height
from mazeprint.kinds.quiz.listing import GUTTER, Entry, Listing, ListStyle, flowed, height_of

_NARROWEST_COLUMN = 11  # ems
_MOST_COLUMNS = 4
_LARGER_LISTS = (3, 2, 1)  # points above the least type
_LARGER_BOXES = 1.2  # their type, to that of a list which is larger than it must be
_STEP = 4  # points


class Share(NamedTuple):
    columns: list[Box]
    spanned: int
    """How many of the columns have the boxes at their top."""
    height: float
    """Of the boxes, with the room for their markers."""
    style: ListStyle

    @property
    def frame(self) -> Box:
        first = self.columns[0]
        right = self.columns[self.spanned - 1].right
        return Box(first.left, first.top, right, first.top + self.height)

    @property
    def _headroom(self) -> float:
        """A list beside the boxes keeps clear of the rule above it."""
        return self.style.size if self.spanned else 0

    def places(self, entries: Sequence[Entry], spare: float = 0) -> list[Box] | None:
        """`spare` is left empty at the foot of each column."""
        columns = [
            column.trimmed(self.height if at < self.spanned else self._headroom, spare)
            for at, column in enumerate(self.columns)
        ]
        return flowed([height_of(entry, self.style) for entry in entries], columns)

    def listing(self, entries: Sequence[Entry]) -> Listing:
        """In columns that end as nearly level as they can."""
        spare = _most(0, self.columns[0].height, lambda spare: self.places(entries, spare))
        return Listing(entries, self.places(entries, spare) or [], self.style)


def _most(low: float, high: float, holds: Callable[[float], object]) -> float:
    """Nearly the largest value for which it holds. It must hold for `low`."""
    while high - low > _STEP:
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low


def _columns(area: Box, size: float) -> Iterator[list[Box]]:
    most = int(area.width / (_NARROWEST_COLUMN * size))
    for count in range(1, max(1, min(most, _MOST_COLUMNS)) + 1):
        yield area.tiles(count, 1, GUTTER * size)


def shares(
    texts: Texts, size: Size, area: Box, pad: float, type_size: float, dense: bool
) -> Iterator[Share]:
    """Each way in which the boxes fit, at their least height. The list may not."""
    for columns in _columns(area, type_size):
        style = ListStyle(texts.font, type_size, round(columns[0].width, 3), dense)
        for spanned, last in enumerate(columns, 1):
            height = least_height(texts, size, last.right - area.left - 2 * pad) + 2 * pad
            if height <= area.height:
                yield Share(columns, spanned, height, style)


def best_share(
    texts: Texts, size: Size, entries: Sequence[Entry], area: Box, pad: float
) -> Share | None:
    """The list in larger type if the boxes can spare the room, and dense only if it must be."""

    def grown(share: Share) -> tuple[tuple[float, ...], Share]:
        """With all the room that the list leaves, and its merit: clear boxes, then a plain page."""
        most = _most(share.height, area.height, lambda h: share._replace(height=h).places(entries))
        box = share._replace(height=most).frame.inset(pad)
        layout = laid_out(texts, size, box.width, box.height)
        width, height = layout.extent(size)
        clear = min(layout.type_size, _LARGER_BOXES * texts.least)
        merit = clear, share.spanned == len(share.columns), layout.type_size, width * height
        return merit, share._replace(height=height + 2 * pad)

    least = texts.least
    tries = [(_LARGER_BOXES * (least + more), least + more, False) for more in _LARGER_LISTS]
    for in_boxes, in_list, dense in [*tries, (least, least, False), (least, least, True)]:
        every = shares(texts._replace(least=in_boxes), size, area, pad, in_list, dense)
        if fitting := [grown(share) for share in every if share.places(entries)]:
            return max(fitting, key=lambda each: each[0])[1]
    return None


def list_alone(texts: Texts, entries: Sequence[Entry], area: Box) -> Listing | None:
    """In as few columns as will hold it."""
    for columns in _columns(area, texts.least / 2):
        style = ListStyle(texts.font, texts.least, columns[0].width, dense=True)
        if (share := Share(columns, 0, 0, style)).places(entries):
            return share.listing(entries)
    return None
