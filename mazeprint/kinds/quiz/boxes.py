"""What is written on a quiz."""

from typing import NamedTuple

from mazeprint.mazes.graph import Edge
from mazeprint.mazes.lessons.questions import Question


class QuizBoxes(NamedTuple):
    questions: dict[int, Question]
    answers: dict[Edge, str]
    """By the two boxes that a way joins."""
    one_way: bool = True
    """Whether a way leads only from its first box. In version 1 it is a choice for both."""

    def choices(self, box: int) -> list[tuple[str, int]]:
        """Each answer that a box offers, and the box that it leads to."""
        return [
            (text, sum(way) - box)
            for way, text in self.answers.items()
            if box == way[0] or (box == way[1] and not self.one_way)
        ]
