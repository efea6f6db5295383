"""A book on a colour stock. It is laid out and drawn as any other, and then painted."""

from dataclasses import replace
from functools import partial

from mazeprint.drawing.hues import HUES, Hue, Painter
from mazeprint.drawing.marks import Mark, Page, Shape, rgb
from mazeprint.drawing.placing import Placed
from mazeprint.geometry import INCH, Path
from mazeprint.jobs.book.layout import Layout
from mazeprint.mazes.ordering import Made
from mazeprint.pages.plan import Leaf
from mazeprint.sets.making.drawn import Drawer, Drawn
from mazeprint.writers.pdf.operators import bake

_OUTSET = 2  # points
_LAKE = rgb(0x6DBDF5)  # the usual one is as pale as a wash
_CORNER = 10


class ColourDrawer:
    """Paints each puzzle and its answer in the worker, before their stamps are compressed."""

    def __init__(self, drawer: Drawer, layout: Layout) -> None:
        self._hues = [_hue_of(entry.drafted) for entry in layout.lineup.entries]
        pens = [replace(pen, lake=_LAKE) for pen in drawer.pens]
        self._plain, self._ink = replace(drawer, pens=pens, baked_ink=None), drawer.baked_ink

    def __call__(self, number: int, made: Made, code: str) -> Drawn:
        drawn = self._plain(number, made, code)
        baked = partial(bake, ink=self._ink) if self._ink else None
        # Pictures are left to the main process, where a file stores each of them once.
        painter = Painter(self._hues[number], baked, pictures=False)

        def painted(placed: Placed) -> Placed:
            return placed._replace(
                marks=painter.marks(placed.marks), alone=painter.marks(placed.alone)
            )

        return drawn._replace(
            puzzle=painted(drawn.puzzle), answer=drawn.answer and painted(drawn.answer)
        )


def _hue_of(number: int) -> Hue:
    return HUES[number % len(HUES)]


def in_colour(page: Page, leaf: Leaf, number: int, layout: Layout) -> Page:
    """Each puzzle stands on a wash of its hue, and the page's words take that of the first."""
    washes: list[Mark] = []
    puzzles = leaf.spread.mazes if leaf.kind == "puzzles" else ()
    spare = max(0, layout.frame.outside - layout.setup.printer.margin * INCH)
    # A puzzle keeps its hue wherever it is moved.
    hues = [_hue_of(layout.lineup.entries[index].drafted) for index in puzzles]
    for index, hue in zip(puzzles, hues, strict=True):
        area = layout.spots[0][index].slot.place.area.inset(-min(_OUTSET, spare), 0)
        washes.append(Shape(Path().rectangle(area, _CORNER), hue.wash))
    hue = hues[0] if hues else _hue_of(leaf.part if leaf.kind == "opener" else 0)
    return page._replace(marks=[*washes, *Painter(hue).marks(page.marks)])
