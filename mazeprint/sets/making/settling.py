"""Pulling a ramp's rungs into the range that its puzzles can be relied on for.

This makes trial mazes, so it waits until puzzles are wanted. It changes no page's layout.
"""

from collections import defaultdict
from collections.abc import Sequence

from mazeprint.mazes.codes import HIGHEST_TARGET
from mazeprint.mazes.grading.ladder import RUNGS_IN_LEVEL
from mazeprint.mazes.ramps import within_reach
from mazeprint.sets.making.reach import (
    WORTH_A_WARNING,
    Probe,
    is_far_off,
    probed,
    warn_of_levels,
    warn_of_limits,
)
from mazeprint.sets.making.timing import sample_of, seconds_for
from mazeprint.sets.planning.mixing import in_reach
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.sets.planning.puzzle_set import Run, run_of

Reach = tuple[int, int]


def settled(
    runs: Sequence[Run], puzzles: Sequence[Puzzle], jobs: int | None, wanted: range | None = None
) -> list[Puzzle]:
    """Levels that are out of reach are told now: of all the puzzles, or of those `wanted`."""
    wanted = wanted or range(len(puzzles))
    warn_of_limits(puzzles[wanted.start : wanted.stop])
    climbing = [run for run in runs if run.ramps.climbs and run.planner.variants[0].kind.hits_rungs]
    reaches = _reaches(climbing, puzzles, jobs)
    shared = [run for run in climbing if "level" not in run.section.own_ramps]
    alone = [[run] for run in climbing if "level" in run.section.own_ramps]
    found = list(puzzles)
    for sharing in filter(None, (shared, *alone)):
        numbers = [number for run in sharing for number in run.numbers]
        asked = [puzzles[number].seat.target or 0 for number in numbers]
        targets = _targets(asked, [reaches[n] for n in numbers], sharing[0].ramps.assumed)
        for number, before, target in zip(numbers, asked, targets, strict=True):
            if target != before:
                found[number] = run_of(runs, number).replanned(puzzles[number], target=target)
    _warn_of_reaches([(found[n], reaches[n]) for n in sample_of(wanted) if n in reaches])
    return found


def _warn_of_reaches(sample: list[tuple[Puzzle, Reach]]) -> None:
    if sum(seconds_for(puzzle.order) for puzzle, _ in sample) >= WORTH_A_WARNING:
        warn_of_levels(
            level
            for puzzle, rungs in sample
            if (level := puzzle.seat.level) and is_far_off(puzzle.order, level, *rungs)
        )


def _reaches(runs: list[Run], puzzles: Sequence[Puzzle], jobs: int | None) -> dict[int, Reach]:
    """For each puzzle, the rungs that those of its variant and sizes can be relied on for."""
    found = {number: (0, HIGHEST_TARGET) for run in runs for number in run.numbers}
    probes, groups = [], []
    for run in runs:
        alike: dict[object, list[int]] = defaultdict(list)
        for number in run.numbers:
            alike[puzzles[number].variant, puzzles[number].seat.corridor].append(number)
        for numbers in alike.values():
            first, last = puzzles[numbers[0]], puzzles[numbers[-1]]
            order = run.replanned(first, seed=0, target=RUNGS_IN_LEVEL).order
            low, high = first.seat.target or 0, last.seat.target or 0
            # A topic has already chosen for each level what suits it, if anything does.
            trusted = order.recipe.target is None or (
                run.section.settings.topic
                and all(in_reach(order.aimed_at(rung)) for rung in (low, high))
            )
            if not trusted:
                probes.append(Probe(order, low, high, first.source))
                groups.append(numbers)
    drawn = (puzzles[number] for number in found)
    shaped = any(any(p.pen.end_pictures()) or (p.pen.smooth and p.variant.stencil) for p in drawn)
    for numbers, rungs in zip(groups, probed(probes, jobs, shaped), strict=True):
        found |= dict.fromkeys(numbers, rungs)
    return found


def _targets(asked: list[int], reaches: list[Reach], assumed: bool) -> list[int]:
    """Levels that nobody asked for are squeezed to fit, so that they still climb to the end."""
    targets = within_reach(asked, reaches)
    first, last = asked[0], asked[-1]
    if not assumed or last <= max(targets[-1], first):
        return targets
    low, high = min(first, targets[-1] // 2), targets[-1]
    squeezed = [low + (rung - first) * (high - low) // (last - first) for rung in asked]
    return within_reach(squeezed, [(floor if floor > first else 0, top) for floor, top in reaches])
