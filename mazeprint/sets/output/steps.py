"""Showing steps, for `maze` and `solve`: as frames of text, or as a storyboard."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.steps import Moment
from mazeprint.pages.storyboard import storyboard
from mazeprint.sets.output.single_files import SingleFile
from mazeprint.sets.setup import Setup
from mazeprint.writers.console import play
from mazeprint.writers.files import STDOUT, Outputs
from mazeprint.writers.formats import page_bytes


def check_steps(maze: Maze) -> None:
    if maze.grid.lattice.count > limits.CELLS_IN_STEPS:
        raise InputError(
            "{--steps} shows up to {most:,} cells", "use a smaller maze", most=limits.CELLS_IN_STEPS
        )


def show_steps(frames: Iterable[str], count: int, path: Path, outputs: Outputs) -> None:
    if path == STDOUT:
        play(frames, count)
    else:
        outputs.write(path, "\n".join(frames))


def storyboard_bytes(moments: Sequence[Moment], setup: Setup, single: SingleFile) -> bytes:
    page = storyboard(moments, single.title, setup.frame, setup.style, single.pen)
    return page_bytes(page, single.format)
