"""A question for each box, and one of that box's answers for each of its arrows."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from mazeprint.kinds.quiz.asking import Questions, meaning, unlikeness
from mazeprint.kinds.quiz.boxes import QuizBoxes
from mazeprint.mazes.dice import Dice
from mazeprint.mazes.graph import Graph, links_from
from mazeprint.mazes.lessons.questions import Question

_WEIGHED = 24


def filled(
    arrows: Graph, route: Sequence[int], stock: Questions, borrowing: float, dice: Dice
) -> QuizBoxes | None:
    """No arrow into a box has that box's answer, so one who overlooks its head is not misled.

    `borrowing` is the share of boxes that are offered other questions' answers before their own.
    """
    right = dict(pairwise(route))
    for box, onward in enumerate(arrows):
        if onward and box not in right:
            right[box] = dice.choice(onward)
    if not (questions := _dealt(arrows, right, len(route) - 1, stock, dice)):
        return None
    answers = {}
    for box, question in questions.items():
        answers[box, right[box]] = question.right
        targets = [to for to in arrows[box] if to != right[box]]
        own = dice.shuffled(question.wrong) if dice.random() >= borrowing else []
        wrong = _wrong_answers(question, own, [questions.get(to) for to in targets], stock, dice)
        if wrong is None:
            return None
        answers |= {(box, to): text for to, text in zip(targets, wrong, strict=True)}
    return QuizBoxes(questions, dict(sorted(answers.items())))


def _dealt(
    arrows: Graph, right: dict[int, int], steps: int, stock: Questions, dice: Dice
) -> dict[int, Question] | None:
    """The route's `steps` boxes come first in `right`, and repeat no question while any is left."""
    joined = links_from(len(arrows), ((a, b) for a, onward in enumerate(arrows) for b in onward))
    questions: dict[int, Question] = {}
    deck, used = dice.shuffled(stock.every), Counter[str]()
    different = len({question.text for question in deck})
    for at, box in enumerate(right):
        beside = {other: questions[other] for other in joined[box] if other in questions}
        if len(used) == different:
            deck = dice.shuffled(deck)
        deck.sort(key=lambda question: (question in beside.values(), used[question.text]))
        able = (
            question
            for question in deck
            if not (at < min(steps, different) and used[question.text])
            and not any(
                (right[other] == box and stock.accepts(question, theirs.right))
                or (right[box] == other and stock.accepts(theirs, question.right))
                for other, theirs in beside.items()
            )
        )
        if (chosen := next(able, None)) is None:
            return None
        questions[box] = chosen
        used[chosen.text] += 1
    return questions


def _wrong_answers(
    question: Question,
    own: list[str],
    targets: list[Question | None],
    stock: Questions,
    dice: Dice,
) -> list[str] | None:
    """One for each arrow. A right number is as likely to be least, middle or greatest."""
    lower = dice.below(len(targets) + 1)
    wrong: list[str] = []

    def best(texts: list[str], target: Question | None, is_lower: bool) -> str | None:
        able = (
            text
            for text in texts
            if not stock.accepts(question, text)
            and not (target and stock.accepts(target, text))
            and meaning(text) not in map(meaning, wrong)
        )
        return min(able, key=lambda text: _is_lower(text, question) != is_lower, default=None)

    for at, target in zip(dice.shuffled(range(len(targets))), targets, strict=True):
        text = best(own, target, at < lower)
        if text is None:
            others = [dice.choice(stock.every).right for _ in range(_WEIGHED)]
            others.sort(key=lambda other: unlikeness(other, [question.right]))
            text = best(others, target, at < lower)
        if text is None:
            return None
        wrong.append(text)
    return wrong


def _is_lower(answer: str, question: Question) -> bool | None:
    """Than its right answer. None unless both are numbers."""
    one, other = meaning(answer), meaning(question.right)
    return one < other if isinstance(one, Fraction) and isinstance(other, Fraction) else None
