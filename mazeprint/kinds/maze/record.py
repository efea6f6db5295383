"""A maze's keys in JSON. docs/formats.md lists them."""

from mazeprint.mazes.grading.survey import Measures, measure
from mazeprint.mazes.maze import Maze


def layout_keys(kind: str, maze: Maze, route: list[int] | None) -> dict[str, object]:
    """The keys that every kind of puzzle has."""
    grid = maze.grid
    start, goal = maze.ends or (None, None)
    return {
        "kind": kind,
        "grid": grid.lattice.name,
        "size": grid.lattice.size,
        "cells": list(zip(grid.xs, grid.ys, strict=True)),
        "passages": maze.passages(),
        "start": start and start.cell,
        "goal": goal and goal.cell,
        "route": route,
    }


def maze_keys(maze: Maze, route: list[int] | None, kind: str = "maze") -> dict[str, object]:
    record = layout_keys(kind, maze, route)
    if route:
        record |= measure(maze, route)._asdict()
    else:
        record |= dict.fromkeys(Measures._fields)
        record["dead_ends"] = sum(len(linked) == 1 for linked in maze.links)
    return record | border_keys(maze)


def border_keys(maze: Maze) -> dict[str, object]:
    grid, record = maze.grid, dict[str, object]()
    if maze.ends:
        record["openings"] = [e.gate and [round(n, 4) for n in e.gate.middle] for e in maze.ends]
    if maze.labels:
        record["labels"] = {str(cell): text for cell, text in sorted(maze.labels.items())}
    if grid.lakes:
        record["holes"] = [[grid.lattice.centre(tile) for tile in lake] for lake in grid.lakes]
    return record
