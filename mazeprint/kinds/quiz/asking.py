"""The questions that a quiz draws on, and which answers are right for each."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from mazeprint.mazes.dice import Dice
from mazeprint.mazes.lessons.lesson import SUMS, Sums
from mazeprint.mazes.lessons.questions import Question
from mazeprint.mazes.recipe import Recipe

_SUMS_DRAWN = 240
_NUMBER = re.compile(r"(-?\d{1,12}(?:[.,]\d{1,12})?|-?\.\d{1,12})(?:/([1-9]\d{0,11})|(%))?")
_MIXED = re.compile(r"(-?)(\d{1,12}) +(\d{1,12})/([1-9]\d{0,11})")
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}(,\d{3})+")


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


def questions_for(recipe: Recipe, dice: Dice) -> Questions:
    if not isinstance(sums := recipe.lesson, Sums):
        return Questions(recipe.questions)
    drawn = dict.fromkeys(sums.terms(*sums.numbers(dice)) for _ in range(_SUMS_DRAWN))
    return Questions([_sum(sums.kind, *terms) for terms in drawn])


def widest_texts(recipe: Recipe) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Questions and answers, among them the widest that it can show."""
    if isinstance(sums := recipe.lesson, Sums):
        question, right, *_ = sums.widest_labels()
        _, _, largest = sums.terms(*sums.largest_numbers)
        digits = len(str(_largest_slip(max(largest, sums.high))))
        return (question,), ("0" * max(digits, len(right)),)
    answers = (answer for each in recipe.questions for answer in (each.right, *each.wrong))
    return tuple(each.text for each in recipe.questions), tuple(dict.fromkeys(answers))


def _largest_slip(result: int) -> int:
    return result + max(10, result // 2)


def _sum(kind: str, left: int, right: int, result: int) -> Question:
    """Its wrong answers are the slips that children make, the likeliest first."""
    slips = [result + 1, result - 1, result + 2, result - 2]
    tens = [result - 10, result + 10] if max(left, result) > 20 else []  # a carry lost, or made up
    if kind == "multiply":
        slips = [result + right, result - right, result + left, result - left, *tens, *slips]
    elif kind == "subtract":
        # The smaller digit taken from the larger, whichever is on top.
        digits = zip(str(left), str(right).zfill(len(str(left))), strict=True)
        slips = [int("".join(str(abs(int(a) - int(b))) for a, b in digits)), *tens, *slips]
    elif kind == "add":
        slips = [*tens, *slips]
    wrong = (
        slip for slip in (*slips, result + 3, result - 3) if 0 <= slip <= _largest_slip(result)
    )
    texts = tuple(str(slip) for slip in dict.fromkeys(wrong) if slip != result)
    return Question(f"{left}{SUMS[kind]}{right}", str(result), texts)
