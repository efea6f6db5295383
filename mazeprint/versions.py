"""What each version of a book file changes. A command with no book file takes the latest."""

from typing import NamedTuple

FILE_VERSION = 3


class Change(NamedTuple):
    since: int

    def holds_in(self, version: int) -> bool:
        return version >= self.since


SMOOTH_OUTLINES = Change(2)
"""An outline is drawn as its true curve, unless --outline says otherwise."""
FILLED_LINE_ART = Change(2)
"""A line drawing is filled as a mask also if it is bold, detailed or gapped."""
MASKS_FIT_A_SHEET = Change(2)
"""A long, thin mask that is drawn bare gives up detail before it outgrows a sheet."""
DECOYS_IN_SCRIPT = Change(2)
"""A spelling maze's decoy letters are in the word's own script."""
PLACED_ENDS = Change(2)
"""A start or goal given as a column and a row is heeded."""
LONG_BOOKS_REFUSED = Change(2)
"""A book over a printer's page limit for its trim and stock is refused, not only warned of."""
DOUBTFUL_LISTS_REFUSED = Change(2)
"""A class list that could be read in two ways is refused, with the option that settles it."""

FAIR_PUZZLES = Change(3)
"""Quizzes, treasure hunts and keys are made by the latest version of their recipes."""
LISTS_TURN_BY_SHEET = Change(3)
"""On worksheets, lists take turns from sheet to sheet, and not only within a sheet."""
VARIED_COVERS = Change(3)
"""The seed picks a cover's layout, hero and colours. Before, the layout was always classic."""
MAIN_FIGURE = Change(3)
"""A picture gives its main figure and any pale emblem on it, without what stands round it."""
UNOFFERED_STOCK_REFUSED = Change(3)
"""A book on a stock that the printer lacks at its trim is refused, not only warned of."""
BUNDLED_SCRIPTS_FIRST = Change(3)
"""Tamil, Armenian and the like are set in the bundled fonts, even where the system has some.
The widths of letters decide the size of a quiz and the length of prose."""
TINY_KEYS_REFUSED = Change(3)
"""So many answers on a page that a route could touch its walls are refused, not only warned of."""
COLUMNS_NEED_EVIDENCE = Change(3)
"""Without headings, a column holds wrong answers or last names only if its values show it. Rows
with no ID are one pupil's only if they repeat as records do."""
TOTALS_ARE_NO_WORDS = Change(3)
"""A row of totals under a list of words is left out."""
