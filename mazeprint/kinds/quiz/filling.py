"""A question for each box, and an answer for each way.

A way joins two boxes, so its answer is a choice for both. It is right for at most one of them.
"""

from collections import Counter
from fractions import Fraction
from typing import NamedTuple

from mazeprint.kinds.quiz.asking import Questions, meaning
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Edge, Graph, edges_of
from mazeprint.mazes.lessons.questions import Question

_WEIGHED = 40


class Sheet(NamedTuple):
    questions: dict[int, Question]
    answers: dict[Edge, str]
    """A way for which no wrong answer could be found is left out."""

    def choices(self, box: int) -> list[tuple[str, int]]:
        """Each answer beside a box, and the box that it leads to."""
        return [(text, sum(way) - box) for way, text in self.answers.items() if box in way]

    def repeats_an_answer(self, box: int) -> bool:
        return len(choices := self.choices(box)) > len(dict(choices))


def filled(ways: Graph, onward: dict[int, int], stock: Questions, dice: Dice) -> Sheet | None:
    """`onward` has the route's boxes first, so that no question comes twice along it."""
    sheet, used = Sheet({}, {}), Counter[str]()
    for box, after in onward.items():
        beside = [text for each in (box, after) for text, _ in sheet.choices(each)]
        arriving = [text for text, _ in sheet.choices(box)]
        fresh = sorted(dice.shuffled(stock.every), key=lambda question: used[question.text])
        able = [
            question
            for question in fresh
            if not any(stock.accepts(question, text) for text in arriving)
            and not (
                after in sheet.questions and stock.accepts(sheet.questions[after], question.right)
            )
        ][:_WEIGHED]
        if not able:
            return None
        near = [sheet.questions.get(other) for each in ways[box] for other in (each, *ways[each])]
        rights = Counter(each.right for each in sheet.questions.values())
        sheet.questions[box] = question = min(
            able,
            key=lambda q: (
                used[q.text],
                near.count(q),
                q.right in beside,
                _unlikeness(q.right, beside) + rights[q.right],
            ),
        )
        sheet.answers[min(box, after), max(box, after)] = question.right
        used[question.text] += 1
    place = {box: at for at, box in enumerate(onward)}
    for way in dice.shuffled([way for way in edges_of(ways) if way not in sheet.answers]):
        boxes = sorted((box for box in way if box in place), key=place.__getitem__)
        if (text := _wrong_for(boxes, sheet, stock, dice)) is not None:
            sheet.answers[way] = text
    return sheet._replace(answers=dict(sorted(sheet.answers.items())))


def _wrong_for(boxes: list[int], sheet: Sheet, stock: Questions, dice: Dice) -> str | None:
    """One of the first box's own wrong answers if it can be, else another question's answer."""
    questions = [sheet.questions[box] for box in boxes]
    beside = {text for box in boxes for text, _ in sheet.choices(box)}
    own = [text for question in questions for text in dice.shuffled(question.wrong[:5])]
    others = [dice.choice(stock.every).right for _ in range(_WEIGHED)]
    others.sort(key=lambda text: _unlikeness(text, [questions[0].right]))
    texts = (*own, *(text for question in questions for text in question.wrong[5:]), *others)
    # Beside two that are alike, the right one would be the odd one out.
    fresh = (text for text in texts if text not in beside)
    return next((t for t in fresh if not any(stock.accepts(each, t) for each in questions)), None)


def _unlikeness(answer: str, others: list[str]) -> int:
    """0 if it could pass for one of the `others`. It is coarse, so that chance still chooses."""

    def between(one: str | Fraction, other: str | Fraction) -> int:
        if isinstance(one, str) or isinstance(other, str):
            return 3 * (type(one) is not type(other))
        return min(2, int(abs(one - other) / (4 + max(abs(one), abs(other)) / 4)))

    return max((between(meaning(answer), meaning(other)) for other in others), default=0)
