"""A walk that doubles back, as one line whose passes through a corridor lie side by side."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from mazeprint.drawing.plans.plan import Plan
from mazeprint.geometry import Point, distance, heading, stepped

_SPACING = 0.16  # cells between the points of a line
_BLEND = 0.42  # cells before a change of lane
# For each number of passes, how far each keeps to its own right.
_LANES = {1: (0,), 2: (0.17, 0.17), 3: (0.24, 0, -0.24)}


def runs(plan: Plan, walk: Sequence[int]) -> Iterator[tuple[list[Point], bool]]:
    """Stretches that keep to one lane, in cells, and whether each has other lanes beside it."""
    steps = list(pairwise(walk))
    passes, passed = Counter(map(frozenset, steps)), Counter[frozenset[int]]()
    lanes, leg = [], 0
    for at, step in enumerate(steps):
        way = frozenset(step)
        leg += at > 0 and steps[at - 1] == step[::-1]
        lanes.append((leg, passes[way], passed[way]))
        passed[way] += 1
    done = 0
    for (_, count, turn), group in groupby(lanes):
        length = len(list(group))
        line = points_along(plan, walk[done : done + length + 1])
        spare = round(_BLEND / _SPACING)
        shifted = _shifted(line, _LANES[count][turn] * plan.gap)
        first = spare if done else 0
        last = len(line) - spare if done + length < len(steps) else len(line)
        yield shifted[first:last] or [shifted[len(line) // 2]], count > 1
        done += length


def points_along(plan: Plan, cells: Sequence[int]) -> list[Point]:
    """Evenly spaced, down the middle of the corridors."""
    line = [(x / plan.units, y / plan.units) for x, y in next(plan.route(cells).contours(6))]
    whole = sum(distance(*pair) for pair in pairwise(line))
    step = whole / max(2, round(whole / _SPACING))
    points, due = [line[0]], step
    for one, other in pairwise(line):
        length = distance(one, other)
        while due < length - 1e-6:
            points.append(stepped(one, heading(one, other), due))
            due += step
        due -= length
    return points if distance(points[-1], line[-1]) < step / 2 else [*points, line[-1]]


def _shifted(line: list[Point], right: float) -> list[Point]:
    ways = map(heading, [line[0], *line], [*line[1:], line[-1]])
    return [stepped(point, (-dy, dx), right) for point, (dx, dy) in zip(line, ways, strict=False)]
