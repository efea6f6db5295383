"""The guessers' rates in docs/puzzles.md: python -m benchmarks.quiz."""

import os
import statistics
import tempfile
import time
from pathlib import Path

from tests.support.guessers import (
    GUARDED,
    Quiz,
    agrees,
    looking_ahead,
    multiple_of,
    multiple_of_the_table,
)
from tests.support.making import document
from tests.support.rules import result_of

COUNT = 10
LEVELS = (1, 5, 10)
OWN = {f"Card {n}": f"{'abcdefgh'[n % 8] * (1 + n % 2)}{'stuvx'[n % 5]}" for n in range(40)}
SETS = {
    "7 times table": {"table": 7},
    "products": {"sums": "multiply"},
    "sums to 20": {"sums": "add"},
    "borrowing": {"sums": "subtract", "carrying": True},
    "division": {"sums": "divide"},
    "own questions": {"questions": "own.csv"},
}
NUMBERS = [name for name in SETS if name != "own questions"]
# Each guesser, and the sets that it is tried on.
GUESSERS = {name: (guesser, list(SETS)) for name, guesser in GUARDED.items()} | {
    "any multiple of the table": (multiple_of_the_table, ["7 times table"]),
    "any multiple of a product's first number": (multiple_of(1), ["products"]),
    "knows if the result is odd": (agrees(2), NUMBERS),
    "knows the result's last digit": (agrees(10), ["borrowing"]),
    "looks three arrows ahead": (looking_ahead(3), list(SETS)),
}


def rate(chances):
    mean = statistics.mean(chances)
    return f"1 in {1 / mean:,.{0 if mean < 0.1 else 1}f}" if mean else "never"


def main():
    Path("own.csv").write_text("\n".join(["Question,Answer", *map(",".join, OWN.items())]))
    for level in LEVELS:
        sets, began = {}, time.process_time()
        for seed, (name, options) in enumerate(SETS.items()):
            mazes = document(puzzle="quiz", count=COUNT, level=level, seed=seed, **options)
            sets[name] = [Quiz(m, OWN.get if "questions" in options else result_of) for m in mazes]
        quizzes = [quiz for own in sets.values() for quiz in own]
        seconds = (time.process_time() - began) / len(quizzes)
        slips = sum(len(quiz.slips_that_reach_the_star()) for quiz in quizzes)
        print(f"level {level}: {len(quizzes)} quizzes, {seconds:.3f} s each, {slips} lucky slips")
        for name, (guesser, tried) in GUESSERS.items():
            chances = [quiz.chance(guesser) for each in tried for quiz in sets[each]]
            print(f"  {name}: {rate(chances)}, and on the easiest quiz {rate([max(chances)])}")
        print(f"  backward from the star: {rate([quiz.chance_backward() for quiz in quizzes])}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        main()
