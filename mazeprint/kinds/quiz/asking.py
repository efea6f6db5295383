"""The questions that a quiz draws on, and which answers are right for each."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import lru_cache

from mazeprint.kinds.quiz.slips import largest_slip
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.lessons.lesson import SUMS, Sums
from mazeprint.mazes.lessons.questions import Question
from mazeprint.mazes.recipe import Recipe

_SUMS_DRAWN = 240
_NUMBER = re.compile(r"(-?\d{1,12}(?:[.,]\d{1,12})?|-?\.\d{1,12})(?:/([1-9]\d{0,11})|(%))?")
_MIXED = re.compile(r"(-?)(\d{1,12}) +(\d{1,12})/([1-9]\d{0,11})")
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}(,\d{3})+")

Slips = Callable[[Sums, int, int, int], Iterable[int]]
"""The wrong results for a sum's two terms and its result."""


@lru_cache(maxsize=4096)
def meaning(answer: str) -> str | Fraction:
    """The same for "Paris" and "paris.", and for 1/2, 0.5 and 50%."""
    spaced = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", answer)  # or 1½ would become 11/2
    text = unicodedata.normalize("NFKC", spaced).casefold().replace("−", "-").replace("⁄", "/")
    if mixed := _MIXED.fullmatch(text):
        size = int(mixed[2]) + Fraction(int(mixed[3]), int(mixed[4]))
        return -size if mixed[1] else size
    text = "".join(text.split()).rstrip(".!") or text
    if _THOUSANDS.fullmatch(text):
        text = text.replace(",", "")
    if not (match := _NUMBER.fullmatch(text)):
        return text
    return Fraction(match[1].replace(",", ".")) / int(match[2] or (100 if match[3] else 1))


def unlikeness(answer: str, others: list[str]) -> int:
    """0 if it could pass for one of the `others`. It is coarse, so that chance still chooses."""

    def between(one: str | Fraction, other: str | Fraction) -> int:
        if isinstance(one, str) or isinstance(other, str):
            return 0 if type(one) is type(other) else 3
        return min(2, int(abs(one - other) / (4 + max(abs(one), abs(other)) / 4)))

    return max((between(meaning(answer), meaning(other)) for other in others), default=0)


class Questions:
    def __init__(self, every: Sequence[Question]) -> None:
        self.every = every
        self._rights: dict[str, set[str]] = defaultdict(set)
        for question in every:
            self._rights[question.text].add(question.right)

    def accepts(self, question: Question, answer: str) -> bool:
        """A teacher's own wrong answer stands, as 2/4 may for a fraction in its lowest terms."""
        rights = self._rights[question.text]
        alike = answer not in question.wrong and meaning(answer) in map(meaning, rights)
        return alike or answer in rights


def questions_for(recipe: Recipe, dice: Dice, slips: Slips) -> Questions:
    if not isinstance(sums := recipe.lesson, Sums):
        return Questions(recipe.questions)
    questions = []
    drawn = dict.fromkeys(sums.terms(*sums.numbers(dice)) for _ in range(_SUMS_DRAWN))
    for left, right, result in drawn:
        wrong = dict.fromkeys(str(n) for n in slips(sums, left, right, result) if n != result)
        questions.append(Question(f"{left}{SUMS[sums.kind]}{right}", str(result), tuple(wrong)))
    return Questions(questions)


def widest_texts(recipe: Recipe) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Some questions and answers, among them the widest that the recipe's quiz can show."""
    if isinstance(sums := recipe.lesson, Sums):
        question, right, *_ = sums.widest_labels()
        _, _, largest = sums.terms(*sums.largest_numbers)
        digits = len(str(largest_slip(max(largest, sums.high))))
        return (question,), ("0" * max(digits, len(right)),)
    answers = (answer for each in recipe.questions for answer in (each.right, *each.wrong))
    return tuple(each.text for each in recipe.questions), tuple(dict.fromkeys(answers))
