"""The look of a book or sheet: its type, its weight of line and its words."""

from dataclasses import dataclass
from typing import NamedTuple

from mazeprint.drawing.marks import BLACK, grey
from mazeprint.drawing.text import LEAST_TYPE, Type
from mazeprint.lettering.faces import ROUND, SANS, SANS_BOLD, SERIF, SERIF_BOLD, SYSTEM, FaceKey
from mazeprint.lettering.shaping import Font
from mazeprint.pages.words import Words


class Look(NamedTuple):
    display: Font
    reading: Font
    scale: float = 1
    weight: float = 1
    soft: bool = False
    """Round wall ends, and numbers in badges."""
    ornament: str = "polar"
    """The grid or shape of the little maze on title pages."""


LOOKS = {
    "classic": Look((SERIF_BOLD, SANS_BOLD), (SERIF, SANS)),
    "playful": Look((ROUND, SANS_BOLD), (SANS,), 1.25, 1.2, soft=True, ornament="heart"),
    "large-print": Look((SANS_BOLD,), (SANS,), 1.8, 1.5, ornament="square"),
    "modern": Look((SANS_BOLD,), (SANS,), ornament="hexagon"),
}


@dataclass(frozen=True)
class Style:
    look: Look
    words: Words
    own_face: FaceKey | None = None
    least_type: float = LEAST_TYPE
    least_line: float = 0.5
    system_first: bool = False

    def _font(self, font: Font) -> Font:
        font = (*font, SYSTEM) if self.system_first else font
        return (self.own_face, *font) if self.own_face else font

    def display(self, size: float) -> Type:
        return Type(self._font(self.look.display), max(size, self.least_type), leading=1.15)

    def reading(self, size: float) -> Type:
        return Type(self._font(self.look.reading), max(size, self.least_type), leading=1.4)

    def quiet(self, size: float) -> Type:
        """For codes, references and page numbers. Large print has no faint type."""
        colour = BLACK if self.look.scale > 1.5 else grey(0.3)
        return Type(self._font((SANS,)), max(size, self.least_type), colour)

    @property
    def outline_font(self) -> Font:
        """For a word that is a maze's outline, or is hidden in one."""
        return self._font((SANS_BOLD, SYSTEM))

    @property
    def label_font(self) -> Font:
        return self._font((SANS,))
