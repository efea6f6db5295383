"""Where a cover's back, spine, front and barcode lie."""

from typing import NamedTuple

from mazeprint.geometry import INCH, Box
from mazeprint.pages.paper import Paper
from mazeprint.pages.printers import COVER_BLEED, Printer

_PATCH_GAP = 0.25 * INCH


class Jacket(NamedTuple):
    """The measures of a cover, in points."""

    paper: Paper
    spine: float
    printer: Printer
    pages: int

    @property
    def sheet(self) -> Box:
        bleed = 2 * COVER_BLEED * INCH
        return Box(0, 0, 2 * self.paper.width + self.spine + bleed, self.paper.height + bleed)

    @property
    def back(self) -> Box:
        return Box(0, 0, *self.paper[:2]).moved(COVER_BLEED * INCH, COVER_BLEED * INCH)

    @property
    def front(self) -> Box:
        return self.back.moved(self.paper.width + self.spine, 0)

    @property
    def front_with_bleed(self) -> Box:
        return self.sheet._replace(left=self.front.left)

    @property
    def barcode(self) -> Box:
        width, height, gap = (inches * INCH for inches in self.printer.barcode)
        right, bottom = self.back.right - gap, self.back.bottom - gap
        return Box(right - width, bottom - height, right, bottom)

    @property
    def barcode_patch(self) -> Box:
        """It runs on toward the corner, since sources differ on how near that a barcode stands."""
        right, bottom = self.back.right - _PATCH_GAP, self.back.bottom - _PATCH_GAP
        return self.barcode._replace(right=right, bottom=bottom).inset(-2)

    @property
    def spine_room(self) -> float:
        """The width that text on the spine may take."""
        return self.spine - 2 * self.printer.spine_inset(self.spine / INCH) * INCH

    def safe(self, panel: Box) -> Box:
        return panel.inset(max((self.printer.cover_safety + 0.06) * INCH, 0.07 * panel.width))
