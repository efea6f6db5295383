"""The mazes of a book or batch, as orders: their variants, sizes, seeds and targets."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import accumulate, chain, zip_longest

from mazeprint import limits
from mazeprint.drawing.art import Art
from mazeprint.drawing.pen import WOVEN_CORRIDOR, Pen
from mazeprint.errors import InputError, located
from mazeprint.geometry import Point
from mazeprint.kinds import kind_of
from mazeprint.mazes.codes import HIGHEST_TARGET
from mazeprint.mazes.grading.ladder import RUNGS_IN_LEVEL
from mazeprint.mazes.ordering import Order
from mazeprint.mazes.ramps import within_reach
from mazeprint.messages import InFile
from mazeprint.pages.answers import LEGIBLE_CELL
from mazeprint.pages.story import Story
from mazeprint.readers.options.request import Request, Section
from mazeprint.sets.mixing import in_reach
from mazeprint.sets.part import Levels, Part, Ramp, Span
from mazeprint.sets.reach import (
    WORTH_A_WARNING,
    Probe,
    is_far_off,
    probed,
    warn_of_levels,
    warn_of_limits,
)
from mazeprint.sets.setup import Setup
from mazeprint.sets.timing import seconds_for
from mazeprint.sets.variants import has_lesson

_SECTION_COUNT = 10


class MazeSet:
    def __init__(
        self, request: Request, setup: Setup, counts: Sequence[int], usual_levels: Levels | None
    ) -> None:
        self.parts: list[Part] = []
        sections = [
            (n, s, c) for n, (s, c) in enumerate(zip(request.sections, counts, strict=True)) if c
        ]
        levels = [_levels(section, usual_levels) for _, section, _ in sections]
        counts = [count for _, _, count in sections]
        owns = [section.own_ramps for _, section, _ in sections]
        climbing = _spans(
            counts,
            [bool(found) and "level" not in own for found, own in zip(levels, owns, strict=True)],
        )
        narrowing = _spans(counts, ["corridor" not in own for own in owns])
        first = 0
        for at, (number, section, count) in enumerate(sections):
            found, mazes = levels[at], range(first, first + count)
            slope = Ramp(found, climbing[at], section.settings.level is None) if found else None
            with located(section.place):
                ramps = slope, narrowing[at]
                self.parts.append(Part(section, number, mazes, ramps, request.seed, setup))
            first += count
        self._firsts = [part.mazes.start for part in self.parts]
        self.count = first
        self._settled, self._jobs = False, request.settings.jobs

    @property
    def climbs(self) -> bool:
        return any(part.climbs for part in self.parts)

    def part_of(self, index: int) -> Part:
        return self.parts[bisect_right(self._firsts, index) - 1]

    def order(self, index: int) -> Order:
        part = self.part_of(index)
        return part.order(index - part.mazes.start)

    def dressed(self, index: int, place: int | None = None) -> tuple[Pen, Story | None]:
        part = self.part_of(index)
        return part.dressed(index - part.mazes.start, index if place is None else place)

    def stars(self) -> list[Art]:
        """The pictures that stand for the whole set: its topics' own, or its first mazes'."""
        lists = [cast.stars for part in self.parts for cast in part.casts]
        ends = [self.dressed(index)[0].end_pictures() for index in range(min(self.count, 4))]
        arts = chain(*zip_longest(*lists)) if lists else chain(*ends)
        return list(dict.fromkeys(filter(None, arts)))

    def place_of(self, index: int) -> InFile:
        return self.part_of(index).section.place

    def asked_level(self, index: int) -> int | None:
        part = self.part_of(index)
        return part.asked_level(index - part.mazes.start)

    def warn_of_limits(self, numbers: Sequence[int]) -> None:
        if any(part.ramp for part in self.parts):
            sample = _sample(numbers)
            asked = ((self.order(number), self.asked_level(number)) for number in sample)
            warn_of_limits(asked, len(numbers) / len(sample))

    def settle_ramps(self, numbers: Sequence[int] = ()) -> None:
        """Pull each ramp's rungs into the range that its kinds of maze can be relied on for.

        Levels that are out of reach are told now: of all the mazes, or of those `numbers`.
        """
        if self._settled:
            return
        self._settled = True
        numbers = numbers or range(self.count)
        self.warn_of_limits(numbers)
        climbing = [part for part in self.parts if part.climbs and part.variants[0].kind.hits_rungs]
        reaches = _reaches(climbing, self._jobs)
        shared = [part for part in climbing if "level" not in part.section.own_ramps]
        for parts in (shared, *([part] for part in climbing if part not in shared)):
            if parts:
                _settle(parts, [reaches[number] for part in parts for number in part.mazes])
        if reaches:
            self._warn_of_reaches({n: reaches[n] for n in _sample(numbers) if n in reaches})

    def _warn_of_reaches(self, reaches: dict[int, tuple[int, int]]) -> None:
        asked = [(self.order(n), self.asked_level(n), rungs) for n, rungs in reaches.items()]
        if sum(seconds_for(order) for order, _, _ in asked) >= WORTH_A_WARNING:
            warn_of_levels(
                level for order, level, rungs in asked if level and is_far_off(order, level, *rungs)
            )


def _sample(numbers: Sequence[int]) -> Sequence[int]:
    return numbers[:: max(1, len(numbers) // 400) | 1]


def _spans(counts: Sequence[int], sharing: Sequence[bool]) -> list[Span]:
    """A ramp for the whole book runs across all the sections that have none of their own."""
    shares = [count * shared for count, shared in zip(counts, sharing, strict=True)]
    starts = zip(counts, sharing, accumulate(shares, initial=0), strict=False)
    return [Span(at, sum(shares)) if shared else Span(0, count) for count, shared, at in starts]


def _wanted(part: Part) -> list[int]:
    return [part.wanted(index) or 0 for index in range(len(part.mazes))]


def _reaches(parts: list[Part], jobs: int | None) -> dict[int, tuple[int, int]]:
    """For each maze, the rungs that it and those of its variant and sizes can be relied on for."""
    found = {number: (0, HIGHEST_TARGET) for part in parts for number in part.mazes}
    probes, groups = [], []
    for part in parts:
        wanted = _wanted(part)
        alike: dict[tuple[int, object], list[int]] = defaultdict(list)
        for index in range(len(wanted)):
            alike[part.turn(index), part.corridor(index)].append(index)
        for (turn, _), indices in alike.items():
            order = part.order_of(turn, indices[0], 0, RUNGS_IN_LEVEL)
            low, high = wanted[indices[0]], wanted[indices[-1]]
            # A topic has already chosen for each level what suits it, if anything does.
            trusted = order.recipe.target is None or (
                part.casts and all(in_reach(order.aimed_at(rung)) for rung in (low, high))
            )
            if not trusted:
                probes.append(Probe(order, low, high, part.section.place))
                groups.append([part.mazes[index] for index in indices])
    shaped = any(
        any(part.pen.end_pictures()) or (part.pen.smooth and variant.stencil)
        for part in parts
        for variant in part.variants
    )
    for numbers, rungs in zip(groups, probed(probes, jobs, shaped), strict=True):
        found |= dict.fromkeys(numbers, rungs)
    return found


def _settle(parts: list[Part], reaches: list[tuple[int, int]]) -> None:
    wanted = [rung for part in parts for rung in _wanted(part)]
    targets = within_reach(wanted, reaches)
    if parts[0].ramp and parts[0].ramp.assumed and wanted[-1] > max(targets[-1], wanted[0]):
        low, high = min(wanted[0], targets[-1] // 2), targets[-1]
        squeezed = [
            low + (w - wanted[0]) * (high - low) // (wanted[-1] - wanted[0]) for w in wanted
        ]
        targets = within_reach(
            squeezed, [(floor * (floor > wanted[0]), top) for floor, top in reaches]
        )
    for part in parts:
        part.targets, targets = targets[: len(part.mazes)], targets[len(part.mazes) :]


def _levels(section: Section, usual: Levels | None) -> Levels | None:
    settings = section.settings
    sized = settings.size or settings.hole or settings.region or settings.mask
    sized = sized or any(isinstance(end, tuple) for end in (settings.start, settings.goal))
    if settings.level or sized or has_lesson(settings) or "none" in settings.ends:
        return settings.level
    return usual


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


def extent_of(order: Order) -> Point:
    """In square cells that are as easy to read: tighter grids count as larger."""
    if own := kind_of(order.recipe).key_space(order):
        return own[0] / LEGIBLE_CELL, own[1] / LEGIBLE_CELL
    width, height = order.extent
    ease = math.sqrt(WOVEN_CORRIDOR if order.recipe.weave else order.recipe.lattice.narrowest) * (
        0.85 if order.recipe.weave else 1
    )
    return width / ease, height / ease


def estimate_seconds(
    order_at: Callable[[int], Order], numbers: Sequence[int], most_cells: int
) -> float:
    """From a sample of the orders. A job with too many cells is refused here."""
    sample = [order_at(number) for number in _sample(numbers)]
    cells = [order.cells(order.likely_size) for order in sample]
    scale = len(numbers) / max(1, len(sample))
    if scale * sum(cells) > most_cells:
        raise InputError(
            f"these {len(numbers):,} mazes have {scale * sum(cells):,.0f} cells, over the limit of "
            f"{most_cells:,} for one job. Make fewer or smaller mazes at a time."
        )
    return scale * sum(map(seconds_for, sample, cells))


def check_count(count: int, most: int = limits.MAZES_IN_BOOK) -> None:
    if count > most:
        raise InputError(f"{count:,} mazes is over the limit of {most:,} for one file. Make fewer.")
