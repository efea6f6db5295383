"""Choosing how a finished quiz is laid out in its place: what is listed, and in what type."""

from typing import NamedTuple

from mazeprint.drawing.placing import Place
from mazeprint.geometry import Box, Size
from mazeprint.kinds.quiz.boxes import QuizBoxes
from mazeprint.kinds.quiz.layout import Texts, fits, type_sizes_from
from mazeprint.kinds.quiz.listing import Entry, Listing
from mazeprint.kinds.quiz.numbering import Listed, Numbering
from mazeprint.kinds.quiz.sharing import best_share

_MOST_PAD = 44  # points. Beside a list, the pictures at the ends are small


class Arrangement(NamedTuple):
    shown: QuizBoxes
    texts: Texts
    place: Place
    """Of the boxes."""
    listed: Listed = ()
    listing: Listing | None = None


def area_round(box: Box, pad: float) -> Box:
    """A list may use the room that is kept for markers."""
    return box.inset(-pad, min(0, 3 - pad))


class Arranger:
    def __init__(self, numbering: Numbering, texts: Texts, size: Size) -> None:
        self.numbering, self._texts, self._size = numbering, texts, size

    def boxes_alone(self, place: Place, listed: Listed, least: float) -> Arrangement:
        shown = self.numbering.shown(listed)
        return Arrangement(shown, self._texts.of(shown)._replace(least=least), place, listed)

    def puzzle(self, place: Place) -> Arrangement | None:
        """Text stays in its boxes if it can, and is listed before its type is made smaller."""
        for least in type_sizes_from(self._texts.least):
            if whole := self.in_type(place, least):
                return whole
        return None

    def in_type(self, place: Place, least: float) -> Arrangement | None:
        if plain := self._fitted(place, (), [], least):
            return plain
        every = (
            self._fitted(place, listed, self.numbering.entries(listed), least)
            for listed in self.numbering.options(self._texts)
        )
        return next(filter(None, every), None)

    def key(self, place: Place, listed: Listed, smallest: float) -> Arrangement | None:
        """Numbered as its puzzle is, with only the route's answers in the list."""
        entries = self.numbering.right_answers(listed)
        sizes = type_sizes_from(self._texts.least, smallest)
        return next(filter(None, (self._fitted(place, listed, entries, s) for s in sizes)), None)

    def _fitted(
        self, place: Place, listed: Listed, entries: list[Entry], least: float
    ) -> Arrangement | None:
        alone = self.boxes_alone(place, listed, least)
        if not entries:
            return alone if fits(alone.texts, self._size, place.box) else None
        area, pad = area_round(place.box, place.pad), min(place.pad, _MOST_PAD)
        if not fits(alone.texts, self._size, area.inset(pad)):  # which is quick to tell
            return None
        if not (share := best_share(alone.texts, self._size, entries, area, pad)):
            return None
        beside = Place(share.frame.inset(pad), pad, share.frame)
        return alone._replace(place=beside, listing=share.listing(entries))
