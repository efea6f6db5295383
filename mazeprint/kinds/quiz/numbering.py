"""Numbers for the boxes whose questions are in a list, and letters for their arrows."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise

from mazeprint.kinds.quiz.boxes import QuizBoxes
from mazeprint.kinds.quiz.guessing import beats, habits_of_letter
from mazeprint.kinds.quiz.layout import LETTERS, Texts
from mazeprint.kinds.quiz.listing import Entry
from mazeprint.mazes.dice import Dice, derived_seed
from mazeprint.mazes.graph import Edge
from mazeprint.mazes.lessons.questions import Question

_FEW = 1 / 3  # of the boxes. If more are too long, all are listed
_SHUFFLES = 200

Listed = Sequence[int]
"""The boxes that are numbered, in reading order, which says nothing of the route."""


class Numbering:
    def __init__(self, quiz: QuizBoxes, route: Sequence[int], seed: int) -> None:
        self._quiz, self._route, self._seed = quiz, route, seed
        self.every: Listed = sorted(quiz.questions)

    @cached_property
    def _letters(self) -> dict[Edge, str]:
        """Shuffled until no liking for one letter finds the route."""
        dice, quiz = Dice(derived_seed(self._seed, "letters")), self._quiz
        arrows = [[to for _, to in quiz.choices(box)] for box in range(len(self.every) + 1)]
        for _ in range(_SHUFFLES):
            letters = {
                (box, to): letter
                for box, onward in enumerate(arrows)
                for to, letter in zip(dice.shuffled(onward), LETTERS, strict=False)
            }
            habits = habits_of_letter(letters, self._route)
            if all(beats(habit, arrows, self._route) for habit in habits):
                break
        return letters

    def options(self, texts: Texts) -> Iterator[Listed]:
        """The few boxes with the longest texts, then more of them, and last all."""
        quiz, (_, kind) = self._quiz, texts.types(1)
        # Otherwise a box's own text could be taken for a number, or an answer for a letter.
        if not any(map(str.isdigit, texts.questions)) and {*texts.answers}.isdisjoint(LETTERS):
            lengths = {
                box: max(kind.width(asked.text) / 2, *(kind.width(t) for t, _ in quiz.choices(box)))
                for box, asked in quiz.questions.items()
            }
            for length in sorted(set(lengths.values()), reverse=True):
                long = [box for box in self.every if lengths[box] >= length]
                if len(long) <= _FEW * len(self.every):
                    yield long
        yield self.every

    def shown(self, listed: Listed) -> QuizBoxes:
        """What is written in the boxes and on the arrows."""
        numbers = {box: Question(str(number), "") for number, box in enumerate(listed, 1)}
        letters = {way: self._letters[way] for way in self._quiz.answers if way[0] in numbers}
        return self._quiz._replace(
            questions=self._quiz.questions | numbers, answers=self._quiz.answers | letters
        )

    def entries(self, listed: Listed) -> list[Entry]:
        return [
            Entry(
                str(number),
                self._quiz.questions[box].text,
                tuple(sorted((self._letters[box, to], t) for t, to in self._quiz.choices(box))),
            )
            for number, box in enumerate(listed, 1)
        ]

    def right_answers(self, listed: Listed, with_unlisted: bool = False) -> list[Entry]:
        """Along the route, for a key. Where no box has a number, the steps are counted."""
        entries = []
        for step, way in enumerate(pairwise(self._route), 1):
            right = self._quiz.questions[way[0]].right
            if way[0] in listed:
                number = str(listed.index(way[0]) + 1)
                entries.append(Entry(number, "", ((self._letters[way], right),)))
            elif with_unlisted:
                entries.append(Entry("•" if listed else f"{step})", right))
        return entries
