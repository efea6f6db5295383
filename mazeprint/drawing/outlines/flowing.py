"""Letting the organic grid's lines settle: each smooths itself, and all push one another apart.

That turns zigzags into curves, and evens out corridors and doors. No line crosses another on the
way, so the maze stays the same.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from mazeprint.drawing.outlines import areas
from mazeprint.drawing.outlines.areas import Points
from mazeprint.drawing.outlines.nets import Net, Push, in_rows, near
from mazeprint.drawing.outlines.outline import Outline
from mazeprint.drawing.plans.corridors import door_middle
from mazeprint.drawing.plans.plan import Mouth
from mazeprint.geometry import Point, heading
from mazeprint.mazes.graph import Edge
from mazeprint.mazes.maze import Maze

_SPACING = 0.4
_LINE_SPACING = 0.17
_OUTLINE_SPACING = 0.2
_ROUNDS = 3
_STEPS = 21
_STEPS_IN_FRAME = 3
_FRAMES_IN_ROUND = 4
_WALL_REACH = 1.25
_CURL = (0.09, 0.08, 0.05)
_LEAST_DOOR = 0.95  # nearer than this, walls push back hard
_JUTTING = 0.9  # radians of turn
_DRIFT = 0.3  # how much nearer two points can come in a round


def _along(rings: Sequence[Any]) -> Points:
    return np.concatenate(
        [np.empty((0, 2)), *(areas.points_along(r, _OUTLINE_SPACING) for r in rings)]
    )


def _along_outline(outline: Outline) -> Points:
    rings = [*areas.rings(outline.area), *areas.rings(outline.free_details)]
    return np.concatenate([areas.points_along(ring, _OUTLINE_SPACING)[:-1] for ring in rings])


def _jutting(outline: Outline) -> Points:
    """The outline's corners that point into the maze, such as a window's."""
    found = [np.empty((0, 2))]
    for ring in areas.rings(shapely.orient_polygons(outline.area.simplify(0.1))):
        found.append(shapely.get_coordinates(ring)[:-1][areas.turns_along(ring) < -_JUTTING])
    return np.concatenate(found)


def _net_of(walls: Sequence[Any]) -> tuple[Net, list[list[int]]]:
    """The walls as evenly spaced points, and each wall as the numbers of its own."""
    numbers: dict[Point, int] = {}
    runs = []
    for wall in walls:
        points = areas.points_along(wall, _SPACING).round(5).tolist()
        runs.append([numbers.setdefault((x, y), len(numbers)) for x, y in points])
    threads = [pair for run in runs for pair in pairwise(run)]
    net = Net(np.array(list(numbers)), np.array(threads))
    return net, _strokes(runs, net)


def _strokes(runs: list[list[int]], net: Net) -> list[list[int]]:
    """At each fork two walls become one sweep, which the others branch from. A stub never does."""
    leaving: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for number, run in enumerate(runs):
        for end in (0, -1):
            leaving[run[end]].append((number, end))

    def from_end(number: int, end: int) -> list[int]:
        return runs[number][:: -1 if end else 1]

    def awkwardness(pair: tuple[tuple[int, int], ...]) -> float:
        one, other = (from_end(*each) for each in pair)
        (ax, ay), (bx, by) = (
            heading(*net.points[[r[0], r[:4][-1]]].tolist()) for r in (one, other)
        )
        stubs = sum(max(0, 6 - len(run)) for run in (one, other) if net.degrees[run[-1]] == 1)
        return float(ax * bx + ay * by + 0.25 * stubs)

    joined = {}
    for ends in leaving.values():
        if len(ends) > 2:
            one, other = min(combinations(ends, 2), key=awkwardness)
            joined[one], joined[other] = other, one
    strokes, used = [], set()
    starts = [(number, end) for number in range(len(runs)) for end in (0, -1)]
    for at in sorted(starts, key=joined.__contains__):
        stroke = from_end(*at)[:1]
        while at[0] not in used:
            used.add(at[0])
            stroke += from_end(*at)[1:]
            at = joined.get((at[0], -1 - at[1]), at)
        if len(stroke) > 1:
            strokes.append(stroke)
    return strokes


def _curls(run: list[int], points: Points, tips: NDArray[np.bool_]) -> list[float]:
    """How much each inner point of a wall wants to bend. Free ends curl on as they have begun."""
    curls = [0.0] * (len(run) - 2)
    for end, way in ((0, 1), (-1, -1)):
        if curls and tips[run[end]]:
            last = run[::way][:5][::way]
            (ax, ay), (bx, by) = points[[last[len(last) // 2], last[-1]]] - points[last[0]]
            for step, curl in enumerate(_CURL[: len(curls)]):
                curls[end + way * step] += curl if ax * by > ay * bx else -curl
    return curls


def _corridors_of(maze: Maze, outline: Outline) -> Net:
    """A point for each cell, then one for each passage's door."""
    grid, passages = maze.grid, maze.passages()
    spots = [outline.spot(cell) for cell in range(grid.count)]
    doors = [outline.doors.get(pair) or door_middle(grid, *pair) for pair in passages]
    threads = [(cell, grid.count + at) for at, pair in enumerate(passages) for cell in pair]
    return Net(np.array(spots + doors), np.array(threads, np.intp).reshape(-1, 2))


def _is_tie(wall: Any, outline: Outline) -> bool:
    return bool((np.abs(outline.edges.depths(shapely.get_coordinates(wall))) < 1e-3).all())


class FlowingWalls:
    """Settled walls, which remember how they moved so that a route between them can move along."""

    def __init__(
        self, maze: Maze, outline: Outline, mouths: Sequence[Mouth | None], walls: Sequence[Any]
    ) -> None:
        shore = _along_outline(outline)
        gaps = np.array([mouth.point for mouth in mouths if mouth]).reshape(-1, 2)
        inward = -np.array([mouth.outward for mouth in mouths if mouth]).reshape(-1, 2)
        self._shore = np.delete(shore, near(shore, gaps, 0.35)[0], axis=0)
        self._eyes = areas.rings(outline.free_details)
        self._frames: list[Points] = []
        # They move with the walls and hold them off, so that no corridor is squeezed for a bay.
        self._corridors = _corridors_of(maze, outline)
        self._homing = 0.25 if maze.labels else 0.03  # a label has to stay by its fork
        # A tie between two rings that nearly touch must stay where it is.
        self.lines = [wall for wall in walls if wall.length < 0.2 and _is_tie(wall, outline)]
        if loose := [wall for wall in walls if wall not in self.lines]:
            net, runs = _net_of(loose)
            self._settle(net, runs, outline, shore, np.concatenate([gaps, gaps + 0.4 * inward]))
            self.lines += [shapely.LineString(net.points[run]) for run in runs]
        doors = self._corridors.points[maze.grid.count :].tolist()
        self.doors = {pair: (x, y) for pair, (x, y) in zip(maze.passages(), doors, strict=True)}

    def _settle(
        self, net: Net, runs: list[list[int]], outline: Outline, shore: Points, ways_in: Points
    ) -> None:
        anchored = np.abs(outline.edges.depths(net.points)) < 1e-3
        tips, sweeps = (net.degrees == 1) & ~anchored, in_rows(runs, 3)
        curls = np.array([curl for run in runs for curl in _curls(run, net.points, tips)])[:, None]
        rim = _along(areas.rings(outline.area))
        # A wall that runs up to an eye may stay by it. Any other leaves a door beside it.
        eyes = _along(self._eyes)
        by_door = ~shapely.dwithin(shapely.points(net.points), outline.free_details, 0.5)
        # A corner has few points near a wall, and so needs a push of its own.
        corners = _jutting(outline)
        by_corner = near(net.points, corners, _WALL_REACH + _DRIFT)
        by_corner = by_corner[:, outline.edges.depths(net.points[by_corner[0]]) > 0.45]
        corridors, home = self._corridors, self._corridors.points
        for _ in range(_ROUNDS):
            strangers = net.strangers(_WALL_REACH + _DRIFT, 2)
            both = near(net.points, rim, _WALL_REACH), near(net.points, shore, 0.4 + _DRIFT)
            by_rim, by_shore = (pairs[:, ~anchored[pairs[0]]] for pairs in both)
            by_eye = near(net.points, eyes, _WALL_REACH)
            by_eye = by_eye[:, by_door[by_eye[0]] & ~anchored[by_eye[0]]]
            by_way_in = near(net.points, ways_in, 1.2)
            by_corridor = near(net.points, corridors.points, 0.6 + _DRIFT)
            ashore = near(corridors.points, self._shore, 0.6 + _DRIFT)
            for step in range(_STEPS):
                taut = net.toward_neighbours(net.points)
                # A free end keeps its distance from the next point, or the wall would shrivel.
                taut[tips] *= 1 - _SPACING / np.maximum(np.hypot(*taut[tips].T), 0.05)[:, None]
                moves = (
                    0.05 * taut
                    + 0.36 * net.straightened(sweeps, curls)
                    + net.pushed(
                        strangers, net.points, Push(0.07, _WALL_REACH), Push(1.2, _LEAST_DOOR)
                    )
                    + net.pushed(by_rim, rim, Push(0.035, _WALL_REACH), Push(0.3, _LEAST_DOOR))
                    + net.pushed(by_eye, eyes, Push(0.8, _LEAST_DOOR))
                    + net.pushed(by_corner, corners, Push(1.5, _LEAST_DOOR))
                    + net.pushed(by_shore, shore, Push(0.5, 0.4))
                    + net.pushed(by_way_in, ways_in, Push(0.8, 0.65))
                    + net.pushed(by_corridor, corridors.points, Push(2.5, 0.41))
                )
                corridors.move(
                    corridors.pushed(by_corridor[::-1], net.points, Push(0.35, 0.6))
                    + corridors.pushed(ashore, self._shore, Push(0.1, 0.6), Push(1.5, 0.42))
                    + 0.1 * corridors.slack()
                    + self._homing * (home - corridors.points)
                )
                # The last steps are gentle, so that hard pushes leave no tremble in the lines.
                net.move(moves * min(1, (_STEPS - step) / 6))
                if step % _STEPS_IN_FRAME == _STEPS_IN_FRAME - 1:
                    net.points[anchored] = outline.edges.nearest(net.points[anchored])
                    self._frames.append(net.points)

    def _rounds(self) -> Iterator[list[Points]]:
        """The walls' frames, a few at a time, and then the last again so that all comes to rest."""
        frames = self._frames or [np.empty((0, 2))]
        frames = frames + frames[-1:] * _FRAMES_IN_ROUND
        return (
            frames[at : at + _FRAMES_IN_ROUND] for at in range(0, len(frames), _FRAMES_IN_ROUND)
        )

    def spot(self, cell: int) -> Point:
        x, y = self._corridors.points[cell].tolist()
        return x, y

    def line(self, before: Sequence[Point], ends: Sequence[Point], outer: Sequence[Any]) -> Any:
        """Where a line through the corridors has gone. It goes to `ends`, in the `outer` walls."""
        shore = _along([*outer, *self._eyes])
        line = shapely.LineString([*before, before[-1]])
        for frames in self._rounds():
            # Spaced afresh each round, or the end of a wall could slip between two of its points.
            points = areas.points_along(line, _LINE_SPACING)
            at = np.arange(len(points))
            net = Net(points, np.stack([at[:-1], at[1:]], axis=1))
            pushers = [np.concatenate([walls, shore]) for walls in frames]
            pairs = near(points, pushers[0], 0.65 + _DRIFT / 2)
            for others in (each for each in pushers for _ in range(_STEPS_IN_FRAME)):
                moves = net.pushed(pairs, others, Push(0.13, 0.65), Push(0.9, 0.33))
                moves += 0.45 * net.toward_neighbours(net.points)
                moves[[0, -1]] = 0.12 * (ends - net.points[[0, -1]])
                net.move(moves)
            line = shapely.LineString(net.points)
        return shapely.LineString(areas.points_along(line, 2 * _LINE_SPACING))


def settled_roads(
    maze: Maze, outline: Outline, mouths: Sequence[Mouth | None]
) -> tuple[dict[int, Point], dict[Edge, Point]]:
    """The middles of cells and of open doors."""
    grid, passages, shore = maze.grid, maze.passages(), _along_outline(outline)
    roads = _corridors_of(maze, outline)
    home, free = roads.points, np.ones((len(roads.points), 1))
    for end, mouth in zip(maze.ends or (), mouths, strict=True):
        free[end.cell] = 0.15 if mouth else 1  # it stays behind its opening
    for _ in range(_ROUNDS):
        strangers = roads.strangers(1.1 + _DRIFT, 2)
        by_shore = near(roads.points, shore, 0.6 + _DRIFT)
        for _ in range(_STEPS // 2):
            moves = (
                0.12 * roads.slack()
                + roads.pushed(strangers, roads.points, Push(0.35, 1.1))
                + roads.pushed(by_shore, shore, Push(0.25, 0.6))
                + 0.02 * (home - roads.points)
            )
            roads.move(moves * free)
    points = [(x, y) for x, y in roads.points.tolist()]
    return dict(enumerate(points[: grid.count])), dict(
        zip(passages, points[grid.count :], strict=True)
    )
