"""The mazes of a book or batch, as orders: their variants, sizes, seeds and targets."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import accumulate, chain, zip_longest

from mazeprint import limits
from mazeprint.drawing.art import Art
from mazeprint.drawing.pen import WOVEN_CORRIDOR, Pen
from mazeprint.errors import InputError, located
from mazeprint.geometry import Point
from mazeprint.kinds import kind_of
from mazeprint.mazes.codes import HIGHEST_TARGET
from mazeprint.mazes.grading.ladder import RUNGS_IN_LEVEL
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.ordering import Order
from mazeprint.mazes.ramps import reach, within_reach
from mazeprint.mazes.sizing import units_across
from mazeprint.pages.answers import LEGIBLE_CELL
from mazeprint.pages.story import Story
from mazeprint.readers.options.request import Request, Section
from mazeprint.sets.mixing import in_reach
from mazeprint.sets.part import Levels, Part, Ramp, Span
from mazeprint.sets.setup import Setup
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
        self._settled = False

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

    def place_of(self, index: int) -> str:
        return self.part_of(index).section.place

    def asked_level(self, index: int) -> int | None:
        part = self.part_of(index)
        return part.asked_level(index - part.mazes.start)

    def settle_ramps(self) -> None:
        """Pull each ramp's rungs into the range that its kinds of maze can be relied on for."""
        if self._settled:
            return
        self._settled = True
        climbing = [part for part in self.parts if part.climbs and part.variants[0].kind.hits_rungs]
        shared = [part for part in climbing if "level" not in part.section.own_ramps]
        for parts in (shared, *([part] for part in climbing if part not in shared)):
            if parts:
                _settle(parts)


def _spans(counts: Sequence[int], sharing: Sequence[bool]) -> list[Span]:
    """A ramp for the whole book runs across all the sections that have none of their own."""
    shares = [count * shared for count, shared in zip(counts, sharing, strict=True)]
    starts = zip(counts, sharing, accumulate(shares, initial=0), strict=False)
    return [Span(at, sum(shares)) if shared else Span(0, count) for count, shared, at in starts]


def _reaches(part: Part, wanted: list[int]) -> list[tuple[int, int]]:
    """For each maze, the rungs that it and those of its variant and sizes can be relied on for."""
    alike: dict[tuple[int, object], list[int]] = defaultdict(list)
    for index in range(len(wanted)):
        alike[part.turn(index), part.corridor(index)].append(index)
    found: dict[int, tuple[int, int]] = {}
    for (turn, _), indices in alike.items():
        order = part.order_of(turn, indices[0], 0, RUNGS_IN_LEVEL)
        low, high = wanted[indices[0]], wanted[indices[-1]]
        # A topic has already chosen for each level what suits it, if anything does.
        trusted = order.recipe.target is None or (
            part.casts and all(in_reach(order.aimed_at(rung)) for rung in (low, high))
        )
        with located(part.section.place):
            rungs = (
                (0, HIGHEST_TARGET)
                if trusted
                else reach(order, kind_of(order.recipe).make, low, high)
            )
        found |= dict.fromkeys(indices, rungs)
    return [found[index] for index in range(len(wanted))]


def _settle(parts: list[Part]) -> None:
    wanted: list[int] = []
    reaches: list[tuple[int, int]] = []
    for part in parts:
        own = [part.wanted(index) or 0 for index in range(len(part.mazes))]
        wanted += own
        reaches += _reaches(part, own)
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
    width, height = units_across(LATTICES[order.recipe.grid](order.likely_size), order.stencil)
    ease = math.sqrt(WOVEN_CORRIDOR if order.recipe.weave else order.recipe.lattice.narrowest) * (
        0.85 if order.recipe.weave else 1
    )
    least = kind_of(order.recipe).key_space(replace(order.recipe, size=order.likely_size))
    return max(width / ease, least[0] / LEGIBLE_CELL), max(height / ease, least[1] / LEGIBLE_CELL)


def estimate_seconds(
    order_at: Callable[[int], Order], numbers: Sequence[int], most_cells: int
) -> float:
    """From a sample of the orders. A job with too many cells is refused here."""
    stride = max(1, len(numbers) // 400) | 1
    sample = [order_at(number) for number in numbers[::stride]]
    cells = [order.cells(order.likely_size) * len(numbers) / len(sample) for order in sample]
    if sum(cells) > most_cells:
        raise InputError(
            f"these {len(numbers):,} mazes have {sum(cells):,.0f} cells, over the limit of "
            f"{most_cells:,} for one job. Make fewer or smaller mazes at a time."
        )
    slow = [kind_of(order.recipe).is_slow(order.recipe) for order in sample]
    # Even a small maze takes time to search for.
    each = 0.0005 + 0.04 * sum(slow) / max(1, len(slow))
    return each * len(numbers) + sum(
        n * (5e-5 if s else 4e-6) for n, s in zip(cells, slow, strict=True)
    )


def check_count(count: int, most: int = limits.MAZES_IN_BOOK) -> None:
    if count > most:
        raise InputError(f"{count:,} mazes is over the limit of {most:,} for one file. Make fewer.")
