"""Writing a lesson's labels into a maze whose forks are laid out."""

from collections import defaultdict
from collections.abc import Iterator

from mazeprint.mazes.dice import Dice
from mazeprint.mazes.grading.survey import Survey
from mazeprint.mazes.lessons.lesson import Lesson, Spelling, Station, Sums
from mazeprint.mazes.lessons.rude import rude_spans
from mazeprint.mazes.maze import Maze

_REDRAWS = 60


def label(
    maze: Maze,
    route: list[int],
    forks: dict[int, list[int]],
    lesson: Lesson,
    stations: list[Station],
    dice: Dice,
) -> bool:
    """False if the decoys could not be kept from spelling something rude."""
    labels = {route[0]: lesson.opening(maze.grid.count)}
    at_fork = dict(zip(forks, stations, strict=False))
    for place, station in at_fork.items():
        if station.question:
            labels[route[place]] = station.question
        labels[route[place + 1]] = station.right
    survey = Survey(maze, route)
    gap = max(2, round(len(route) / len(stations)))
    number_of = {place: number for number, place in enumerate(forks)}
    pools = {}
    for cell, depth in enumerate(survey.depth):
        # Wrong ways carry labels as thickly as the route, so that only reading tells them apart.
        if depth == 1 or (depth % gap == 1 and not isinstance(lesson, Sums)):
            step = number_of[survey.fork_of(cell)] + depth // gap
            pools[cell] = stations[min(step, len(stations) - 1)].wrong
    maze.labels = labels = {cell: text for cell, text in labels.items() if text}
    redraw = list(pools)
    for _ in range(_REDRAWS):
        for cell in redraw:
            labels[cell] = dice.choice(pools[cell])
        if not isinstance(lesson, Spelling):
            return True
        rude = {
            cell
            for cells in _readings(maze, survey)
            for start, end in rude_spans([labels[cell] for cell in cells])
            for cell in cells[start:end]
        }
        if not (redraw := sorted(rude & pools.keys())):
            return True
    return False


def _readings(maze: Maze, survey: Survey) -> Iterator[list[int]]:
    """Labelled cells as a child might string them: along any walk, row or column."""
    labels = maze.labels
    for cell in labels:
        walk = [cell]
        while survey.depth[walk[-1]]:
            walk.append(survey.parent[walk[-1]])
        walk += reversed(survey.route[: survey.place[walk[-1]]])
        yield [step for step in reversed(walk) if step in labels]
    lines = defaultdict(list)
    for cell in sorted(labels):
        column, row = maze.grid.lattice.place(maze.grid.tiles[cell])
        lines["column", column].append(cell)
        lines["row", row].append(cell)
    yield from lines.values()
