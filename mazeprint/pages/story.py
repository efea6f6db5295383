"""The line over a maze. Its two pictures can stand in it, for {who} and {where}."""

import re
from typing import NamedTuple

from mazeprint.drawing.art import Art, art_mark, sized
from mazeprint.drawing.marks import Mark
from mazeprint.drawing.text import Type
from mazeprint.geometry import Box

_PICTURE_EMS = 1.7
_BLANKS = re.compile(r"\s*(\{who\}|\{where\})\s*")


class Story(NamedTuple):
    line: str
    who: Art | None
    where: Art | None

    @property
    def plain_text(self) -> str:
        """A built-in picture stands in it as its emoji, and one from a file as three dots."""
        who, where = (art if isinstance(art, str) else "…" for art in (self.who, self.where))
        return self.line.replace("{who}", who).replace("{where}", where)

    def marks(self, kind: Type, box: Box, least: float) -> list[Mark]:
        arts = {"{who}": self.who, "{where}": self.where}
        parts = [part for part in _BLANKS.split(self.line) if part]
        if not any(map(arts.get, parts)):
            return kind.block(self.line, box, least=least)

        def width(part: str, kind: Type) -> float:
            art = arts.get(part)
            return (
                sized(art, _PICTURE_EMS * kind.size)[0] + 0.6 * kind.size
                if art
                else kind.width(part)
            )

        natural = sum(width(part, kind) for part in parts)
        kind = kind.sized(min(kind.size * min(1, box.width / natural), box.height / _PICTURE_EMS))
        if kind.size < least:  # too long for one line, so the pictures give way to the words
            return kind.sized(least).block(_BLANKS.sub(" … ", self.line), box, least=least)
        x, y = box.centre[0] - sum(width(part, kind) for part in parts) / 2, box.centre[1]
        marks: list[Mark] = []
        for part in parts:
            wide = width(part, kind)
            if art := arts.get(part):
                place = Box.around((x + wide / 2, y), *sized(art, _PICTURE_EMS * kind.size))
                marks.append(art_mark(art, place))
            else:
                marks.append(kind.at(part, x, y + 0.35 * kind.size))
            x += wide
        return marks
