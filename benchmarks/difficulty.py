"""The figures in docs/difficulty.md. Run it as python -m benchmarks.difficulty."""

import os
import statistics
import tempfile
from itertools import pairwise

from scipy.stats import spearmanr

from tests.support.making import document, record
from tests.support.walker import PEOPLE, decoy_places, effort

SEEDS = range(1, 11)


def climb(name, books):
    for person, habits in PEOPLE.items():
        efforts = [[effort(maze, habits) for maze in book] for book in books]
        ranks = [spearmanr(each, range(len(each)))[0] for each in efforts]
        drops = [sum(b < 0.75 * a for a, b in pairwise(each)) for each in efforts]
        print(f"{name:<14}{person:<13}worst rank {min(ranks):.3f}, drops {min(drops)}-{max(drops)}")


def main():
    books = [document(count=100, level="1-10", seed=seed, jobs=None) for seed in SEEDS]
    climb("1-10", books)
    grids = "square,hex,triangle,polar"
    climb(
        "four grids",
        [document(count=100, level="1-10", grid=grids, seed=s, jobs=None) for s in SEEDS],
    )
    climb(
        "braid 0.5",
        [document(count=100, level="1-9", braid=0.5, seed=s, jobs=None) for s in SEEDS[:3]],
    )
    sizes = [maze["size"] for maze in books[0]]
    climb(
        "size alone",
        [[record(size=size, seed=1000 * s + k) for k, size in enumerate(sizes)] for s in SEEDS],
    )

    plain, graded = (
        [record(size="20x26", seed=s, **more) for s in range(40)] for more in ({}, {"level": 10})
    )
    for person, habits in PEOPLE.items():
        low, high = (
            statistics.median(effort(m, habits) for m in mazes) for mazes in (plain, graded)
        )
        print(f"20x26 level 10 against plain, {person}: {high / low:.2f}")

    for level in range(1, 11):
        mazes = [maze for book in books for maze in book if maze["level"] == level]
        thirds = (
            {int(3 * at) for at in decoy_places(m, 4 if len(m["cells"]) >= 60 else 2)}
            for m in mazes
        )
        duds = sum(len(met) < 3 for met in thirds)
        print(f"level {level}: {duds} of {len(mazes)} lack a decoy in some third")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        main()
