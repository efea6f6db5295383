"""Times the graded jobs that people wait for beside release 1, which it takes from git."""

import compileall
import json
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
RELEASE_1 = "140d0a7"
TARGETS = {
    "book --template kids": 3,
    "book release-1/templates/kids.toml": 3,  # today's template also draws true outlines
    "worksheet --roster class.txt": 3,
    "book --template kdp": 1.5,
    "book --count 4 --level 10 --braid 0.5": 2,
}
TOPIC_BOOK = "book --topic ocean --age 4-6 --printer kdp --cover cover.pdf"
MOST_ROUNDS = 7
SECONDS_A_JOB = 22

GIVEN = ["Ada", "Ben", "Chloe", "Diego", "Emma", "Farid", "Grace", "Hugo", "Ivy", "Jonas"]
FAMILY = ["Baker", "Okafor", "Silva"]


def release_1(folder):
    archive = subprocess.run(["git", "-C", ROOT, "archive", RELEASE_1], capture_output=True)
    if archive.returncode:
        return None
    folder.mkdir()
    subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    return folder


def timed(tree, job, folder):
    """Seconds by the clock, and of all its processes on the cores."""
    command = [sys.executable, "-m", "mazeprint", *job.split(), "--seed", "1", "-o", "job.pdf"]
    env, began = os.environ | {"PYTHONPATH": str(tree)}, time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, env=env, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed in {tree}: {job}")
    return time.perf_counter() - began, usage.ru_utime + usage.ru_stime


def mazes_of(tree, job, folder):
    timed(tree, f"{job} --manifest job.json", folder)
    mazes = json.loads((folder / "job.json").read_text())["mazes"]
    return [(maze["code"], maze["passages"]) for maze in mazes]


def compare(folder):
    trees = release_1(folder / "release-1"), ROOT
    if not trees[0]:
        sys.exit(f"The graded jobs need commit {RELEASE_1}. Run this in a full git clone.")
    for tree in trees:
        compileall.compile_dir(tree / "mazeprint", quiet=1)
    (folder / "class.txt").write_text("".join(f"{a} {b}\n" for a in GIVEN for b in FAMILY))
    print(f"\n{'seconds (and CPU seconds)':<40}{'release 1':>14}{'now':>14}  times as fast")
    for job, target in TARGETS.items():
        stop = time.perf_counter() + SECONDS_A_JOB
        same = mazes_of(trees[0], job, folder) == mazes_of(ROOT, job, folder)
        rounds = []  # in turn, because a shared machine's speed drifts
        while not rounds or (len(rounds) < MOST_ROUNDS and time.perf_counter() < stop):
            rounds.append([figure for tree in trees for figure in timed(tree, job, folder)])
        old, old_cpu, new, new_cpu = map(statistics.median, zip(*rounds, strict=True))
        print(
            f"{job:<40}{old:6.2f} ({old_cpu:5.2f}){new:6.2f} ({new_cpu:5.2f}){old / new:7.2f}"
            f"  >= {target:<4}{'met' if old / new >= target else 'MISSED'}, "
            f"{'same mazes' if same else 'MAZES DIFFER'}, median of {len(rounds)}",
            flush=True,
        )
    jobs = list(zip(trees, ("book --template kdp", TOPIC_BOOK), strict=True))
    rounds = [[timed(tree, job, folder)[0] for tree, job in jobs] for _ in range(3)]
    old, new = map(statistics.median, zip(*rounds, strict=True))
    verdict = "met" if new <= 2 * old else "MISSED"
    print(
        f"topic book: {new:.2f} s, {new / old:.2f} times release 1's kdp template, <= 2 {verdict}"
    )
