"""Points joined by threads, and the pulls and pushes that move them."""

from typing import NamedTuple, TypeAlias

import numpy as np
import shapely
from numpy.typing import NDArray

from mazeprint.drawing.outlines.areas import Points

Pairs: TypeAlias = NDArray[np.intp]

_LONGEST_STEP = 0.03


class Push(NamedTuple):
    strength: float
    reach: float


class Net:
    """Points joined by threads."""

    def __init__(self, points: Points, threads: Pairs) -> None:
        self.points = points
        self._one, self._other = np.concatenate([threads, threads[:, ::-1]]).T
        self.degrees = np.bincount(self._one, minlength=len(points))

    def sums(self, at: Pairs, values: Points) -> Points:
        parts = [np.bincount(at, part, len(self.points)) for part in values.T]
        return np.stack(parts, axis=1).astype(float)

    def toward_neighbours(self, values: Points) -> Points:
        pulls = self.sums(self._one, values[self._other] - values[self._one])
        return pulls / np.maximum(self.degrees, 1)[:, None]

    def slack(self) -> Points:
        """From each point to the middle of its neighbours. Loose ends stay where they are."""
        return np.where((self.degrees > 1)[:, None], self.toward_neighbours(self.points), 0)

    def strangers(self, reach: float, hops: int) -> Pairs:
        """Pairs of points within `reach` that are more than `hops` threads apart."""
        count = len(self.points)
        order = np.argsort(self._one, kind="stable")
        firsts, onward = np.cumsum(self.degrees) - self.degrees, self._other[order]
        known = np.arange(count) * (count + 1)
        for _ in range(hops):
            source, end = np.divmod(known, count)
            fan = self.degrees[end]
            steps = np.arange(fan.sum()) - np.repeat(np.cumsum(fan) - fan, fan)
            further = np.repeat(source, fan) * count + onward[np.repeat(firsts[end], fan) + steps]
            known = np.union1d(known, further)
        pairs = near(self.points, self.points, reach)
        found: Pairs = pairs[:, ~np.isin(pairs[0] * count + pairs[1], known)]
        return found

    def pushed(self, pairs: Pairs, others: Points, *pushes: Push) -> Points:
        """Harder the nearer they come."""
        runs = self.points.take(pairs[0], axis=0) - others.take(pairs[1], axis=0)
        apart = np.sqrt(runs[:, 0] ** 2 + runs[:, 1] ** 2) + 1e-6
        force = sum(push.strength * np.maximum(0, 1 - apart / push.reach) ** 2 for push in pushes)
        return self.sums(pairs[0], runs * (force / apart)[:, None])

    def straightened(self, sweeps: Pairs, curls: Points | float = 0) -> Points:
        """Each three points in a row pull toward a straight line, or a curl, without shrinking."""
        before, within, after = (self.points[each] for each in sweeps)
        bends = (before + after) / 2 - within + curls * (after - before)[:, ::-1] * (1, -1)
        return self.sums(sweeps.ravel(), np.concatenate([-bends / 2, bends, -bends / 2]))

    def move(self, moves: Points) -> None:
        lengths = np.maximum(np.hypot(*moves.T), _LONGEST_STEP)
        self.points = self.points + moves * (_LONGEST_STEP / lengths)[:, None]


def near(points: Points, others: Points, reach: float) -> Pairs:
    tree = shapely.STRtree(shapely.points(others))
    pairs: Pairs = tree.query(shapely.box(*(points - reach).T, *(points + reach).T))
    return pairs[:, np.hypot(*(points[pairs[0]] - others[pairs[1]]).T) < reach]


def in_rows(runs: list[list[int]], length: int) -> Pairs:
    """Every so many neighbours along the runs, as that many rows."""
    found = [run[at : at + length] for run in runs for at in range(len(run) - length + 1)]
    return np.array(found, np.intp).reshape(-1, length).T
