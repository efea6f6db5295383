"""The solve command: the shortest route through a maze from a file."""

from dataclasses import replace
from pathlib import Path

from mazeprint.drawing.marks import grey
from mazeprint.drawing.pen import Pen
from mazeprint.errors import InputError, located
from mazeprint.kinds.maze.record import maze_keys
from mazeprint.kinds.options import recipe_of
from mazeprint.mazes.from_blocks import for_drawing
from mazeprint.mazes.grading.survey import measure
from mazeprint.mazes.ground import ground_of
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.ordering import Made
from mazeprint.mazes.recipe import Recipe
from mazeprint.mazes.steps import search_moments, search_steps
from mazeprint.messages import Message, counted
from mazeprint.pages.slots import Needs
from mazeprint.readers.files.source import STDIN, Source
from mazeprint.readers.mazes.imported import Imported
from mazeprint.readers.mazes.maze_file import read_maze
from mazeprint.readers.options.request import Request
from mazeprint.results import Result
from mazeprint.sets.output.single_files import SingleFile
from mazeprint.sets.output.steps import check_steps, show_steps, storyboard_bytes
from mazeprint.sets.planning.unused import Planned, is_curved, notes_on_unused
from mazeprint.sets.setup import Setup
from mazeprint.writers.files import STDOUT, Outputs
from mazeprint.writers.formats import DRAWN, format_for
from mazeprint.writers.maze_json import json_bytes, puzzle_record
from mazeprint.writers.maze_text import Board, search_frames
from mazeprint.writers.names import default_path, sibling


def solve_maze(file: Source, request: Request) -> Result:
    settings = request.settings
    formats = ("txt", *DRAWN) if settings.steps else ("txt", *DRAWN, "json")
    format = format_for(settings.output, settings.format, formats)
    start, goal = settings.start, settings.goal
    if isinstance(start, str) or isinstance(goal, str):
        raise InputError(
            "solving needs a cell for {--start} and {--goal}",
            "give a column and a row, such as 1,1",
        )
    source = read_maze(file, settings.encoding, [place for place in (start, goal) if place])
    with located(str(file)):
        searched = source.settled(start, goal)
    steps = len(searched.route() or ()) - 1
    maze = for_drawing(searched) if source.in_blocks else searched
    route = maze.route() or []
    level, score, length, turns, forks, dead_ends = measure(maze, route)
    setup = Setup(settings, "modern")
    for note in source.notes:
        setup.note(note)
    setup.note(
        Message(
            "{steps}. Level {level}, score {score:g}: a route of {cells} with {turns} and {forks}, "
            "and {dead_ends}",
            steps=counted(steps, "step"),
            level=level,
            score=score,
            cells=counted(length, "cell"),
            turns=counted(turns, "turn"),
            forks=counted(forks, "fork"),
            dead_ends=counted(dead_ends, "dead end"),
        )
    )
    cut_as = _recipe_if_unchanged(source.code or "", maze)
    output = SingleFile.of(setup, format, Pen(), Needs()).output._replace(
        lettered=bool(maze.labels), curved=bool(cut_as and is_curved(cut_as, None))
    )
    setup.notes += notes_on_unused(request.stated, [Planned(settings, ())], output)
    path = settings.output or STDOUT
    if format in DRAWN or settings.output:
        path = default_path(settings.output, f"{file.path.stem}.{format}")
    files = [path]
    with Outputs([file.path, *request.inputs] if file.path != STDIN else request.inputs) as outputs:
        outputs.claim(path)
        if format == "json":
            outputs.write(
                path,
                json_bytes({"steps": steps} | puzzle_record(maze_keys(maze, route), source.code)),
            )
        elif format == "txt":
            _as_text(source, searched, settings.steps, path, outputs)
        else:
            solid = source.in_blocks and bool(maze.grid.lakes)
            files = _drawn(maze, source.code or "", solid, format, path, setup, outputs)
    return Result(files=tuple(files), steps=steps, notes=tuple(setup.notes))


def _as_text(source: Imported, maze: Maze, stepwise: bool, path: Path, outputs: Outputs) -> None:
    route = maze.route() or []
    plain = maze.grid.lattice.name == "square" and not maze.crossings
    if not plain and not stepwise:  # text cannot show the maze, but can give its route
        outputs.write(path, f"Route, by cell number: {' '.join(map(str, route))}\n")
        return
    if source.spot:
        board = Board(source.lines, source.spot, source.notation)
    else:
        board = Board.of(replace(maze, labels={}))
    if stepwise:
        check_steps(maze)
        steps = search_steps(maze)
        show_steps(search_frames(steps, board), len(steps), path, outputs)
    else:
        outputs.write(path, board.trace(route).text())


def _recipe_if_unchanged(code: str, maze: Maze) -> Recipe | None:
    """A maze from our own JSON has a true outline only while its cells are those of its code."""
    try:
        recipe = recipe_of(code)
        same = (recipe.grid, recipe.size) == (maze.grid.lattice.name, maze.grid.lattice.size)
        return (
            recipe if same and list(ground_of(recipe).grid.tiles) == list(maze.grid.tiles) else None
        )
    except InputError:
        return None


def _drawn(
    maze: Maze, code: str, solid: bool, format: str, path: Path, setup: Setup, outputs: Outputs
) -> list[Path]:
    settings, lattice = setup.settings, maze.grid.lattice
    pen, cut_as = setup.pen(settings), _recipe_if_unchanged(code, maze)
    pen = pen if cut_as else replace(pen, smooth=False)
    pen = replace(pen, lake=grey(0)) if solid else pen
    single = SingleFile.of(setup, format, pen, Needs(pen.markers, True, len(code)))
    if settings.steps:
        check_steps(maze)
        moments = search_moments(search_steps(maze), maze, settings.frames)
        outputs.write(path, storyboard_bytes(moments, setup, single))
        return [path]
    recipe = Recipe(size=lattice.size, grid=lattice.name, weave=bool(maze.crossings))
    made = Made(replace(recipe, shape=cut_as.shape if cut_as else ""), maze, maze.route(), None)
    single.check_fit(made)
    if format == "pdf":
        from mazeprint.writers.pdf.document import pdf_bytes

        outputs.write(
            path, pdf_bytes(single.pages(made, code, (False, True), setup.notes), metadata={})
        )
        return [path]
    if path == STDOUT:
        outputs.write(path, single.files(made, code, (True,), setup.notes)[0])
        return [path]
    paths = [path, sibling(path, "-answer")]
    for each, data in zip(paths, single.files(made, code, (False, True), setup.notes), strict=True):
        outputs.write(each, data)
    return paths
