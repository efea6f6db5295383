"""Children who guess at a quiz. They know its JSON, and nothing of how it was made.

A guesser takes the quiz, the boxes passed so far and the choices that lead to new boxes, and
returns those that it likes. It picks among them at random, or among all if it likes none.
"""

import math
import re
from statistics import median_high, median_low

from tests.support.rules import result_of


class Quiz:
    def __init__(self, maze, answer=result_of):
        self.start, self.goal, self.columns = maze["start"], maze["goal"], maze["size"][0]
        self.text = {box["cell"]: box["text"] for box in maze["questions"]}
        self.choices = {box["cell"]: box["choices"] for box in maze["questions"]}
        self.right = {cell: answer(text) for cell, text in self.text.items()}
        self.onward = {self.goal: []}
        self.onward |= {cell: [c["to"] for c in own] for cell, own in self.choices.items()}

    def place(self, box):
        return divmod(box, self.columns)

    def away(self, box):
        return math.dist(self.place(box), self.place(self.goal))

    def by_right_answers(self, passed):
        """The walk, on to the star or to the first box that it passes twice."""
        walk = list(passed)
        while walk[-1] != self.goal and walk[-1] not in walk[:-1]:
            (to,) = (c["to"] for c in self.choices[walk[-1]] if c["text"] == self.right[walk[-1]])
            walk.append(to)
        return walk

    def slips_that_reach_the_star(self):
        route = self.by_right_answers([self.start])
        return [
            (box, to)
            for at, box in enumerate(route[:-1])
            for to in self.onward[box]
            if to != route[at + 1]
            and self.by_right_answers([*route[: at + 1], to])[-1] == self.goal
        ]

    def can_finish(self, passed, steps=math.inf):
        """Whether a walk can reach the star, or at least go on for so many steps."""
        if steps < math.inf:
            fresh = (to for to in self.onward[passed[-1]] if to not in passed)
            going = not steps or any(self.can_finish([*passed, to], steps - 1) for to in fresh)
            return going or passed[-1] == self.goal
        seen, waiting = set(passed), [passed[-1]]
        for box in waiting:
            waiting += (fresh := set(self.onward[box]) - seen)
            seen |= fresh
        return self.goal in seen

    def chance(self, guesser, passed=None):
        """Exactly, of reaching the star with no box twice. With no guesser, any choice is taken."""
        passed = passed or [self.start]
        if passed[-1] == self.goal:
            return 1
        if not self.can_finish(passed):
            return 0
        offered = self.choices[passed[-1]]
        fresh = [choice for choice in offered if choice["to"] not in passed]
        liked = (guesser(self, passed, fresh) or fresh) if guesser else offered
        walks = ([*passed, choice["to"]] for choice in liked if choice in fresh)
        return sum(self.chance(guesser, walk) for walk in walks) / len(liked)

    def chance_backward(self, passed=None):
        """From the star, against the arrows, at random among boxes not yet passed."""
        passed = passed or [self.goal]
        if passed[-1] == self.start:
            return 1
        seen, waiting = set(passed), [passed[-1]]
        for box in waiting:
            waiting += (fresh := self.arriving(box) - seen)
            seen |= fresh
        if self.start not in seen:
            return 0
        before = self.arriving(passed[-1]) - set(passed)
        return sum(self.chance_backward([*passed, box]) for box in before) / len(before)

    def arriving(self, box):
        return {other for other, onward in self.onward.items() if box in onward}


def value(choice):
    """A word's is its length."""
    return int(choice["text"]) if choice["text"].isdigit() else len(choice["text"])


def least(measure):
    def guesser(quiz, passed, fresh):
        lowest = min(measure(quiz, passed, choice) for choice in fresh)
        return [choice for choice in fresh if measure(quiz, passed, choice) == lowest]

    return guesser


def where(holds):
    return lambda quiz, passed, fresh: [c for c in fresh if holds(quiz, passed, c)]


def middle(quiz, passed, fresh):
    values = [value(choice) for choice in fresh]
    return [c for c in fresh if value(c) in (median_low(values), median_high(values))]


def middle_of_all(quiz, passed, fresh):
    return [c for c in middle(quiz, passed, quiz.choices[passed[-1]]) if c in fresh]


def multiple_of(term):
    """Of a product's first or second number. The second is the table, if there is one."""

    def holds(quiz, passed, choice):
        terms = re.fullmatch(r"([1-9]\d*)×([1-9]\d*)", quiz.text[passed[-1]])
        return terms and value(choice) % int(terms[term]) == 0

    return where(holds)


def odd_one_out(quiz, passed, fresh):
    parities = [value(choice) % 2 for choice in quiz.choices[passed[-1]]]
    return [choice for choice in fresh if parities.count(value(choice) % 2) == 1]


def turn(quiz, passed, choice):
    before, here, after = map(quiz.place, [passed[0], *passed, choice["to"]][-3:])
    return math.dist(after, [2 * now - then for then, now in zip(before, here, strict=True)])


def agrees(modulus):
    return where(
        lambda quiz, passed, c: (value(c) - value({"text": quiz.right[passed[-1]]})) % modulus == 0
    )


GUARDED = {
    "at random": None,
    "at random, but never to a box passed": lambda quiz, passed, fresh: fresh,
    "nearest to the star": least(lambda quiz, passed, c: quiz.away(c["to"])),
    "any nearer to the star": where(lambda q, passed, c: q.away(c["to"]) < q.away(passed[-1])),
    "the middle value": middle,
    "the middle value, of all offered": middle_of_all,
    "the largest value": least(lambda quiz, passed, c: -value(c)),
    "the smallest value": least(lambda quiz, passed, c: value(c)),
    "the longest answer": least(lambda quiz, passed, c: -len(c["text"])),
    "an even value": where(lambda quiz, passed, c: value(c) % 2 == 0),
    "an odd value": where(lambda quiz, passed, c: value(c) % 2),
    "the odd one out, by parity": odd_one_out,
    "straight on": least(turn),
    "the box with most arrows out": least(lambda quiz, passed, c: -len(quiz.onward[c["to"]])),
    "the box with fewest arrows in": least(lambda quiz, passed, c: len(quiz.arriving(c["to"]))),
}
"""No quiz may let one of these through as often as once in 500."""

multiple_of_the_table = multiple_of(2)


def looking_ahead(steps):
    return where(lambda quiz, passed, c: quiz.can_finish([*passed, c["to"]], steps))
