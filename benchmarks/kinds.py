"""The figures for the other kinds of puzzle in docs/difficulty.md: python -m benchmarks.kinds."""

import os
import statistics
import tempfile
import time
from itertools import pairwise

from scipy.stats import spearmanr

from tests.support.making import document
from tests.support.rules import effort

SEEDS = range(1, 4)
COUNT = 40
KINDS = {"collect": {}, "keys": {}, "arrows": {}, "jumps": {}, "quiz": {"sums": "multiply"}}
WALKS = {"collect": 20, "keys": 20}
LAST_WALKED = {"collect": 28}  # beyond level 7, trial and error takes minutes


def timed_book(kind, seed):
    """Its puzzles, and the seconds that each took to make and draw."""
    moments = [time.process_time()]
    mazes = document(
        puzzle=kind,
        count=COUNT,
        level="1-10",
        seed=seed,
        progress=lambda done, total: moments.append(time.process_time()),
        **KINDS[kind],
    )
    return mazes, [after - before for before, after in pairwise(moments)]


def main():
    for kind in KINDS:
        books, seconds = zip(*(timed_book(kind, seed) for seed in SEEDS), strict=True)
        walked = [book[: LAST_WALKED.get(kind)] for book in books]
        efforts = [[effort(maze, WALKS.get(kind, 100)) for maze in book] for book in walked]
        rank = min(spearmanr(each, range(len(each)))[0] for each in efforts)
        dips = sum(b["score"] < a["score"] for book in books for a, b in pairwise(book))
        usual = [each for book in seconds for each in book[1 : COUNT * 8 // 10]]
        hardest = [each for book in seconds for each in book[COUNT * 8 // 10 :]]
        print(f"{kind}: worst rank {rank:.3f}, {dips} dips in the score")
        for name, times in (("levels 1-8", usual), ("levels 9-10", hardest)):
            print(f"  {name}: mean {statistics.mean(times):.2f} s, most {max(times):.2f} s")
        for level in (1, 5, 10):
            maze = next(maze for maze in books[0][1::4] if maze["level"] == level)
            print(f"  level {level}: {maze['size']}, route of {maze['route_length']}")
        if kind in ("arrows", "jumps"):
            ratios = [effort(m, 100, True) / effort(m, 100) for book in books for m in book]
            low, middle = min(ratios), statistics.median(ratios)
            print(f"  backward against forward: median {middle:.2f}, least {low:.2f}")
            print(f"  under 0.9 in {sum(ratio < 0.9 for ratio in ratios)} of {len(ratios)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        main()
