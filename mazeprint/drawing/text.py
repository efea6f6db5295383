"""Lines and blocks of text, wrapped and shrunk to fit."""

import re
from typing import Literal, NamedTuple

from mazeprint.drawing.marks import BLACK, Colour, Mark, Text
from mazeprint.errors import InputError, quoted
from mazeprint.geometry import Box
from mazeprint.lettering.characters import graphemes
from mazeprint.lettering.directions import in_paragraph, is_right_to_left
from mazeprint.lettering.shaping import Font, shape

Align = Literal["left", "centre", "right", "natural"]

LEAST_TYPE = 7.0
ASCENT = 0.93
"""Ems from the top of a block to its first baseline."""
_SHARE = {"left": 0.0, "centre": 0.5, "right": 1.0}
# Chinese and Japanese break between any two characters, but not before punctuation.
_WIDE = "\u3040-\u30ff\u3400-\u9fff"
_PIECES = re.compile(f"[{_WIDE}][\u3000-\u303f\uff01-\uff1f]* ?|[^ {_WIDE}]+ ?")


class Type(NamedTuple):
    font: Font
    size: float
    colour: Colour = BLACK
    leading: float = 1.25

    def sized(self, size: float) -> "Type":
        return self._replace(size=size)

    def width(self, text: str) -> float:
        return shape(text, self.font).width(self.size)

    def at(self, text: str, x: float, baseline: float, align: Align = "left") -> Text:
        line = shape(text, self.font)
        left = x - _SHARE[align] * line.width(self.size)
        return Text(line, left, baseline, self.size, self.colour)

    def across(self, text: str, box: Box, baseline: float, align: Align) -> Text:
        if align == "natural":
            align = "right" if is_right_to_left(text) else "left"
        return self.at(text, box.left + _SHARE[align] * box.width, baseline, align)

    def widest_word(self, text: str) -> float:
        return max(map(self.width, _PIECES.findall(text.replace("\n", " "))), default=0)

    def wrap(self, text: str, width: float) -> list[str]:
        lines = []
        for paragraph in text.split("\n"):
            line, cut = "", []
            for word in _PIECES.findall(paragraph):
                for piece in [word] if self.width(word) <= width else graphemes(word):
                    if line and self.width(line + piece) > width:
                        cut.append(line.rstrip())
                        line = ""
                    line += piece
            lines += in_paragraph([*cut, line.rstrip()], paragraph)
        return lines

    def fitted(self, text: str, box: Box, least: float = LEAST_TYPE) -> tuple["Type", list[str]]:
        """The largest type up to this one in which the text fills `box` without cutting a word."""
        kind = self
        if "\n" not in text and kind.width(text) <= box.width and kind.size * 1.2 <= box.height:
            return kind, [text]
        longest = max(_PIECES.findall(text.replace("\n", " ")), key=self.width, default="")
        while True:
            smallest = kind.size <= least
            if smallest or kind.width(longest) <= box.width:
                lines = kind.wrap(text, box.width)
                if kind.height(len(lines)) <= box.height + 0.01:
                    return kind, lines
            if smallest:
                raise InputError(
                    "{text} is too long for its place", "shorten it", text=quoted(text)
                )
            kind = kind.sized(max(least, round(kind.size * 0.95, 2)))

    def shortened(self, text: str, box: Box, least: float) -> str:
        """The text, less as much of its middle as must go for it to fit in type of `least`."""
        if self.width(text) <= box.width:
            return text
        smallest, letters = self.sized(min(self.size, least)), graphemes(text)
        for kept in range(len(letters) // 2, 0, -1):
            if smallest.height(len(smallest.wrap(text, box.width))) <= box.height:
                break
            text = "".join([*letters[:kept], "…", *letters[len(letters) - kept + 1 :]])
        return text

    def height(self, lines: int) -> float:
        return self.size * (1.2 + self.leading * (lines - 1))

    def block(
        self,
        text: str,
        box: Box,
        align: Align = "centre",
        sink: float = 0.5,
        least: float = LEAST_TYPE,
    ) -> list[Mark]:
        """`sink` is 0 for the top of the box and 1 for its bottom."""
        if not text:
            return []
        kind, lines = self.fitted(text, box, least)
        if align == "centre" and len(lines) > 1:
            lines = kind.balanced(text, lines, box.width)
        first = box.top + sink * (box.height - kind.height(len(lines))) + ASCENT * kind.size
        step = kind.size * kind.leading
        return [kind.across(line, box, first + k * step, align) for k, line in enumerate(lines)]

    def balanced(self, text: str, lines: list[str], width: float) -> list[str]:
        """The same number of lines, as near to one length as they will go."""
        narrowest = self.widest_word(text)
        while (width := 0.94 * width) >= narrowest:
            if len(tighter := self.wrap(text, width)) > len(lines):
                break
            lines = tighter
        return lines
