"""Times whole mazeprint processes. Run it with `make bench` (Linux or macOS).

It takes the path of the peer, ctrlgrid; or --graded, for only the jobs beside release 1.
"""

import compileall
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import graded

MAZEPRINT = str(Path(sys.executable).with_name("mazeprint"))


class Run(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of the largest single process."""
    output: Path

    @property
    def size(self):
        files = list(self.output.iterdir()) if self.output.is_dir() else [self.output]
        return sum(file.stat().st_size for file in files) / 1e6


def timed(label, command, output, repeats):
    times, peaks = [], []
    for _ in range(repeats):
        shutil.rmtree(output) if output.is_dir() else output.unlink(missing_ok=True)
        began = time.perf_counter()
        quiet = subprocess.DEVNULL
        process = subprocess.Popen([*command, "-o", output], stdout=quiet, stderr=quiet)
        _, status, usage = os.wait4(process.pid, 0)
        times.append(time.perf_counter() - began)
        if status:
            sys.exit(f"failed: {label}")
        peaks.append(usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024))
    run = Run(statistics.median(times), max(peaks), output)
    print(
        f"{run.seconds:7.2f} s {run.megabytes:6.0f} MB {run.size:8.2f} MB out  {label}", flush=True
    )
    return run


def peer_definition(peer, folder):
    text = subprocess.check_output([peer, "show", "maze-medium"], text=True)
    text = re.sub(r"(?m)^cells:.*", "cells: { x: 30, y: 40 }", text)
    text = re.sub(r"(?m)^min_path_factor:.*", "min_path_factor: 0", text)
    (folder / "peer.yaml").write_text(text.replace("format: a4", "format: letter"))
    return folder / "peer.yaml"


def heavy_imports(flag):
    command = [sys.executable, "-X", "importtime", "-m", "mazeprint", flag]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    return len(re.findall(r"\| +(?:reportlab|numpy)$", log, re.MULTILINE))


def main(peer_program, folder):
    # An installer compiles the peer, but not a checkout.
    compileall.compile_dir(Path(__file__).parents[1] / "mazeprint", quiet=1)

    def ours(arguments, name, repeats=5):
        command = [MAZEPRINT, *arguments.split(), "--seed", "1"]
        return timed(arguments, command, folder / name, repeats)

    definition = peer_definition(peer_program, folder)
    command = [peer_program, "generate", "-d", definition, "--pages", "200", "--seed", "1"]
    plain = "--size 30x40 --answers-per-page 1"
    rounds = [  # in turn, because a shared machine's speed drifts from minute to minute
        (
            timed("ctrlgrid, 200 mazes of 30x40", command, folder / "peer.pdf", 1),
            ours(f"book --count 200 {plain}", "book.pdf"),
        )
        for _ in range(5)
    ]
    peer, book = (statistics.median_low(runs) for runs in zip(*rounds, strict=True))
    alone = ours(f"book --count 200 {plain} --jobs 1", "alone.pdf")
    level_8 = ours(f"book --count 200 {plain} --level 8", "graded.pdf", 3)
    batch = ours("batch --count 200 --size 30x40", "batch", 9)
    small = ours("maze --size 316x316 --answer", "small.svg")
    large = ours("maze --size 1000x1000 --answer", "large.svg", 3)
    long_book = ours(f"book --count 2000 {plain}", "long.pdf", 3)
    tenth = ours("batch --count 2000 --size 30x40", "tenth", 3)
    long_batch = ours("batch --count 20000 --size 30x40", "long", 1)
    illustrated = f"book --topic ocean --age 4-6 --printer kdp --cover {folder / 'cover.pdf'}"
    topic = ours(illustrated, "topic.pdf")
    puzzle_kb = max(f.stat().st_size for f in batch.output.glob("maze-???.svg")) / 1000
    print(f"\nsame bytes for any --jobs: {book.output.read_bytes() == alone.output.read_bytes()}")
    for label, value, sign, target in (
        ("book: times as fast as the peer", peer.seconds / book.seconds, ">=", 25),
        ("book: share of the peer's file size", book.size / peer.size, "<=", 1 / 3),
        ("book: share of the peer's memory", book.megabytes / peer.megabytes, "<=", 0.5),
        ("level 8 book: times as fast", peer.seconds / level_8.seconds, ">=", 4),
        ("batch: times as fast", peer.seconds / batch.seconds, ">=", 20),
        ("batch: largest puzzle, KB", puzzle_kb, "<=", 16),
        ("topic book: MB out", topic.size, "<=", 5),
        ("1000x1000: MB", large.megabytes, "<=", 500),
        ("1000x1000: times 316x316", large.seconds / small.seconds, "<=", 13),
        ("book of 2,000: times 200", long_book.seconds / book.seconds, "<=", 11),
        ("batch of 20,000: times 2,000", long_batch.seconds / tenth.seconds, "<=", 11),
        ("batch of 20,000: memory over 2,000", long_batch.megabytes / tenth.megabytes, "<=", 1.2),
        (
            "--help, --version: heavy imports",
            sum(map(heavy_imports, ("--help", "--version"))),
            "<=",
            0,
        ),
    ):
        met = value >= target if sign == ">=" else value <= target
        print(f"{label:<40}{value:8.2f}  {sign} {target:<7.3g}{'met' if met else 'MISSED'}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        if sys.argv[1] != "--graded":
            main(sys.argv[1], Path(scratch))
        graded.compare(Path(scratch))
