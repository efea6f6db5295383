"""How to play: one page for mazes alone, or a worked example of each kind of puzzle."""

from dataclasses import replace
from functools import partial

from mazeprint.drawing.marks import Mark
from mazeprint.drawing.pen import Pen
from mazeprint.geometry import Box
from mazeprint.jobs.book.lineup import Lineup
from mazeprint.jobs.book.samples import rules_example
from mazeprint.kinds import kind_of
from mazeprint.pages import matter
from mazeprint.pages.ornament import Ornament
from mazeprint.pages.style import Style
from mazeprint.sets.planning.variants import Variant


class HowToPlay:
    def __init__(self, lineup: Lineup, area: Box, style: Style) -> None:
        self._lineup, self._style, puzzles = lineup, style, lineup.puzzles
        self._by_puzzle: dict[str, dict[Variant, Pen]] = {}
        for puzzle in puzzles:
            for variant in puzzle.variants:
                pens = self._by_puzzle.setdefault(variant.recipe.puzzle, {})
                pens.setdefault(variant, puzzle.pen)
        self._rows = matter.rule_rows(area, style)
        self.pages = -(-len(self._by_puzzle) // self._rows)

    def _keys(self, puzzle: str) -> list[str]:
        variants = self._by_puzzle[puzzle]
        keys = [key for v in variants for key in v.kind.how_to_play(v.recipe, v.paths)]
        general: list[str] = [key for key in ("rules", "rules_paths") if key in keys]
        others = [key for key in dict.fromkeys(keys) if key not in general]
        # Roads have no walls, and a line that passes under a bridge does cross its sides.
        if len(general) > 1 or "rules_bridges" in others:
            own = [key for key in general if key in self._style.words.replaced]
            general = own[:1] or ["rules_short"]
        return general + others

    def marks(self, page: int, area: Box) -> list[Mark]:
        style, puzzles = self._style, list(self._by_puzzle)
        used = [variant for each in self._by_puzzle.values() for variant in each]
        graded = any(variant.recipe.target is not None for variant in used)
        levels = ["rules_levels"] if graded else []
        if all(variant.kind.plain for variant in used):
            text = "\n\n".join(map(style.words, self._keys(puzzles[0]) + levels))
            return matter.rules_page(text, area, style, partial(rules_example, self._lineup))
        rows = [
            matter.Explained(
                style.words(f"title_{puzzle}"),
                " ".join(map(style.words, self._keys(puzzle))),
                self._example(puzzle),
            )
            for puzzle in puzzles[page * self._rows :][: self._rows]
        ]
        footnote = "".join(map(style.words, levels)) if page == self.pages - 1 else ""
        return matter.kinds_page(rows, footnote, area, style)

    def _example(self, puzzle: str) -> Ornament:
        """With arrows for markers, since pictures would leave it no room."""
        variant = max(self._by_puzzle[puzzle], key=lambda each: bool(each.recipe.weave))
        pen = replace(
            self._by_puzzle[puzzle][variant],
            scene=None,
            markers="arrows",
            corridor=None,
            wall=None,
            paths=False,
        )
        recipe = variant.kind.example(variant.recipe, 0.66)
        return Ornament(kind_of(recipe).make(recipe), pen)
