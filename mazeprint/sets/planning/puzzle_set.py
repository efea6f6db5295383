"""The sections of a book or a batch: how many puzzles each has, and their seats."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate, chain, zip_longest
from typing import Any, NamedTuple

from mazeprint.drawing.art import Art
from mazeprint.errors import InputError
from mazeprint.mazes.dice import seed_in_set
from mazeprint.readers.options.request import Request, Section
from mazeprint.sets.planning.planner import Planner
from mazeprint.sets.planning.puzzle import Puzzle, Seat
from mazeprint.sets.planning.ramps import Levels, Ramps, Span, levels_of
from mazeprint.sets.planning.sizes import Space
from mazeprint.sets.planning.unused import Planned
from mazeprint.sets.setup import Setup

_SECTION_COUNT = 10


class Run(NamedTuple):
    """A section's share of a set."""

    section: Section
    position: int
    """Of the section in its file, from 0. Seeds hang on it."""
    numbers: range
    ramps: Ramps
    planner: Planner

    def seat(self, number: int, space: Space | None) -> Seat:
        index = number - self.numbers.start
        seed = seed_in_set(self.planner.seed, self.position, index)
        return self.ramps.graded(Seat(seed, index, number, space), index)

    def plan(self, space: Space | None, numbers: Iterable[int] | None = None) -> list[Puzzle]:
        """All of its puzzles, or some. With a topic, each hangs on its neighbours: plan all."""
        seats = [self.seat(n, space) for n in (self.numbers if numbers is None else numbers)]
        return self.planner.plan(seats, self.numbers.start)

    def planned(self, puzzles: Sequence[Puzzle]) -> Planned:
        """Its share of the whole set's puzzles."""
        return Planned(self.section.settings, puzzles[self.numbers.start : self.numbers.stop])

    def replanned(self, puzzle: Puzzle, **seat: Any) -> Puzzle:
        """The same variant of puzzle, with something else in its seat."""
        return self.planner.puzzle(puzzle.seat._replace(**seat), puzzle.variants)


def runs_of(
    request: Request, setup: Setup, counts: Sequence[int], usual_levels: Levels | None
) -> list[Run]:
    """A section that gets no puzzle has no run."""
    positions = [position for position, count in enumerate(counts) if count]
    sections = [request.sections[position] for position in positions]
    counts = [count for count in counts if count]
    levels = [levels_of(section.settings, usual_levels) for section in sections]
    shares_levels = [
        bool(own) and "level" not in section.own_ramps
        for own, section in zip(levels, sections, strict=True)
    ]
    climbing = _spans(counts, shares_levels)
    narrowing = _spans(counts, ["corridor" not in section.own_ramps for section in sections])
    runs: list[Run] = []
    for at, section in enumerate(sections):
        settings, first = section.settings, runs[-1].numbers.stop if runs else 0
        numbers = range(first, first + counts[at])
        ramps = Ramps(
            levels[at],
            climbing[at],
            settings.corridor,
            narrowing[at],
            assumed=settings.level is None,
            creeps=bool(settings.topic) and setup.bound,  # a picture book always climbs
        )
        planner = Planner(
            settings,
            setup,
            request,
            graded=bool(levels[at]),
            numbers=numbers,
            section=positions[at],
            source=section.place,
        )
        runs.append(Run(section, positions[at], numbers, ramps, planner))
    return runs


def run_of(runs: Sequence[Run], number: int) -> Run:
    return runs[bisect_right(runs, number, key=lambda run: run.numbers.start) - 1]


def stars_of(runs: Sequence[Run], puzzles: Sequence[Puzzle]) -> list[Art]:
    """The pictures that stand for the whole set: its topics' own, or its first puzzles'."""
    lists = [cast.stars for run in runs for cast in run.planner.teller.casts]
    ends = [puzzle.pen.end_pictures() for puzzle in puzzles[:4]]
    arts = chain(*zip_longest(*lists)) if lists else chain(*ends)
    return list(dict.fromkeys(filter(None, arts)))


def _spans(counts: Sequence[int], sharing: Sequence[bool]) -> list[Span]:
    """A ramp for the whole book runs across all the sections that have none of their own."""
    shares = [count if shared else 0 for count, shared in zip(counts, sharing, strict=True)]
    starts = zip(counts, sharing, accumulate(shares, initial=0), strict=False)
    return [Span(at, sum(shares)) if shared else Span(0, count) for count, shared, at in starts]


def section_counts(sections: Sequence[Section], total: int | None, usual: int) -> list[int]:
    """`total` is shared out in proportion to the sections' own counts."""
    stated = [section.mazes for section in sections]
    left = (total or 0) - sum(filter(None, stated))
    if None in stated and left >= stated.count(None):
        shares = iter(_shared(left, [1] * stated.count(None)))
        return [count or next(shares) for count in stated]
    weights = [count or (usual if len(stated) == 1 else _SECTION_COUNT) for count in stated]
    return _shared(total, weights) if total else weights


def _shared(total: int, weights: list[int]) -> list[int]:
    whole = sum(weights)
    shares = [total * weight // whole for weight in weights]
    neediest = sorted(range(len(weights)), key=lambda k: -(total * weights[k] % whole))
    for k in neediest[: total - sum(shares)]:
        shares[k] += 1
    return shares


def check_count(count: int, most: int) -> None:
    if count > most:
        raise InputError(
            "{count:,} mazes is over the limit of {most:,} for one file",
            "make fewer",
            count=count,
            most=most,
        )
