"""Paper sizes, and the part of a page that may carry ink."""

from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.geometry import INCH, MM, Box


class Paper(NamedTuple):
    width: float
    height: float
    name: str

    def landscape(self) -> "Paper":
        return self._replace(width=max(self[:2]), height=min(self[:2]))

    def folded(self) -> "Paper":
        return Paper(max(self[:2]) / 2, min(self[:2]), f"folded {self.name}")


PAPERS = {
    name: Paper(round(width * unit, 3), round(height * unit, 3), name)
    for name, width, height, unit in (
        ("letter", 8.5, 11, INCH),
        ("legal", 8.5, 14, INCH),
        ("tabloid", 11, 17, INCH),
        ("half-letter", 5.5, 8.5, INCH),
        ("a0", 841, 1189, MM),
        ("a1", 594, 841, MM),
        ("a2", 420, 594, MM),
        ("a3", 297, 420, MM),
        ("a4", 210, 297, MM),
        ("a5", 148, 210, MM),
        ("a6", 105, 148, MM),
        ("b4", 250, 353, MM),
        ("b5", 176, 250, MM),
    )
}

# Office printers leave up to half an inch blank.
HOME_MARGIN = 0.55 * INCH


class Frame(NamedTuple):
    """A trimmed page with its margins. Odd pages are right-hand pages."""

    paper: Paper
    inside: float = HOME_MARGIN
    outside: float = HOME_MARGIN
    bleed: float = 0

    @property
    def size(self) -> tuple[float, float]:
        return self.paper.width + 2 * self.bleed, self.paper.height + 2 * self.bleed

    def live(self, number: int) -> Box:
        left, right = (self.inside, self.outside) if number % 2 else (self.outside, self.inside)
        width, height, name = self.paper
        box = Box(left, self.outside, width - right, height - self.outside)
        if min(box.width, box.height) < INCH:
            raise InputError(
                "{paper} leaves under an inch between its margins",
                "use larger paper or a smaller {--margin}",
                option="paper",
                paper=name,
            )
        return box.moved(self.bleed, self.bleed)
