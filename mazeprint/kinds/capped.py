"""Kinds whose measure of effort can overrate a puzzle, and which cap it from version 2 on."""

from abc import abstractmethod
from dataclasses import replace
from typing import ClassVar

from mazeprint.kinds.ruled import Pieces, RuledPuzzle
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made, Order, fulfil
from mazeprint.mazes.recipe import Recipe
from mazeprint.messages import Message


class CappedPuzzle(RuledPuzzle[Pieces]):
    version = 2
    overrated: ClassVar[Message]
    """The note for a puzzle of version 1 that does not earn its level."""

    @abstractmethod
    def earned(self, maze: Maze, pieces: Pieces, route: list[int], effort: float) -> float:
        """That effort, or less if the puzzle is easier than it says."""

    def fulfil(self, order: Order) -> Made:
        """Version 1 is tried first, so that a sound puzzle stays the same and keeps its code."""
        if order.recipe.version == 1:
            return fulfil(order, self.make)
        first = fulfil(replace(order.at_version(1), hopeless=self._is_overrated), self.make)
        if not self._is_overrated(first):
            return first
        # Each try is a search over dozens of mazes, so any far miss is likely to be repeated.
        return fulfil(replace(order, hopeless=lambda made: True), self.make)

    def rung(self, made: Made) -> int:
        return super().rung(made) if made.recipe.version == 1 else self._earned_rung(made)

    def notes(self, made: Made) -> list[Message]:
        return [self.overrated] if self._is_overrated(made) else []

    def _earned_rung(self, made: Made) -> int:
        puzzle = made.maze, made.pieces, made.route or []
        return self.scale.rung_of(self.earned(*puzzle, self.effort(*puzzle)))

    def _is_overrated(self, made: Made) -> bool:
        return level_of(self._earned_rung(made)) < level_of(self.rung(made))

    def example(self, recipe: Recipe, tallness: float) -> Recipe:
        return Recipe(1, (6, 4), start="left", goal="right", target=12, puzzle=self.name)
