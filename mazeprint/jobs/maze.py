"""The maze command: one maze, from options or from a printed code."""

from collections.abc import Generator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from mazeprint.errors import InputError
from mazeprint.kinds import kind_of
from mazeprint.kinds.options import recipe_of
from mazeprint.mazes.codes import encode, needs_mask_file
from mazeprint.mazes.hidden import hidden_stencil
from mazeprint.mazes.ordering import Made, Order
from mazeprint.mazes.outlines.cutting import cut
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.mazes.recipe import Recipe
from mazeprint.mazes.steps import carving_moments, carving_steps
from mazeprint.messages import Drop, Flag, Message, listed
from mazeprint.pages.plan import Leaf
from mazeprint.pages.slots import Needs
from mazeprint.readers.options.request import Request
from mazeprint.readers.options.settings import OPTIONS, Settings
from mazeprint.results import Progress, Result
from mazeprint.sets.making.distinct import level_note, notes_on
from mazeprint.sets.making.reach import warn_of_limits
from mazeprint.sets.output.document import File, Role, chosen_leaves
from mazeprint.sets.output.single_files import SingleFile
from mazeprint.sets.output.steps import check_steps, show_steps, storyboard_bytes
from mazeprint.sets.planning.puzzle import Seat
from mazeprint.sets.planning.puzzle_set import Run, runs_of
from mazeprint.sets.planning.sizes import Space
from mazeprint.sets.planning.unused import Planned, is_curved, notes_on_unused
from mazeprint.sets.setup import Setup
from mazeprint.writers.files import STDOUT, Outputs
from mazeprint.writers.formats import DRAWN, format_for
from mazeprint.writers.maze_text import carving_frames
from mazeprint.writers.names import default_path

_DECIDING = ("Maze", "Kind of puzzle", "Lesson")
_WITH_A_CODE = {"code", "mask", "invert_mask", "mask_fill", "reveal"}
_WITH_A_CODE |= {"questions", "question_columns", "question_sheet"}


def settled_by_a_code(option: str) -> bool:
    return OPTIONS[option].group in _DECIDING and option not in _WITH_A_CODE


class OneMaze:
    """It gives what a `Document` does. Its answer is a file of its own, unless it is drawn in."""

    def __init__(self, request: Request) -> None:
        self.request, self._settings = request, request.settings
        self.setup = Setup(self._settings, "modern")
        self.codes: tuple[str, ...] = ()
        self._made: dict[bool, tuple[SingleFile, Made]] = {}

    def made(self, format: str) -> tuple[SingleFile, Made]:
        drawn = format in DRAWN  # only then can paper decide the maze's size
        if drawn not in self._made:
            make = _from_options if self._settings.code is None else _from_code
            self._made[drawn] = make(self.request, self.setup, format)
        single, made = self._made[drawn]
        if self._settings.answer and not made.route:
            raise InputError(
                "a maze with {--ends none} has no answer", Drop("ends", "none"), Drop("answer")
            )
        if self._settings.steps:
            if not kind_of(made.recipe).plain:
                raise InputError(
                    "{--steps} shows a maze being carved", Drop("steps"), Drop("puzzle")
                )
            check_steps(made.maze)
        self.codes = (encode(made.recipe),)
        return replace(single, format=format), made

    @property
    def stem(self) -> str:
        """What its file is called if the user does not say. Known once it is made."""
        settings = self._settings
        tail = "-steps" if settings.steps else "-answer" if settings.answer else ""
        return f"maze-{self.request.seed if settings.code is None else self.codes[0][:23]}{tail}"

    @property
    def plans(self) -> dict[Role, Sequence[Leaf]]:
        route, settings = self.made("pdf")[1].route, self._settings
        if settings.answer or settings.steps or not route:
            return {"main": [Leaf("answers" if settings.answer else "puzzles")]}
        return {"main": [Leaf("puzzles")], "answers": [Leaf("answers")]}

    def contents(self, format: str, role: Role = "main") -> bytes:
        (single, made), settings = self.made(format), self._settings
        if settings.steps:
            moments = carving_moments(carving_steps(made.recipe), made.maze, settings.frames)
            return storyboard_bytes(moments, self.setup, single)
        (data,) = single.files(
            made, self.codes[0], (settings.answer or role == "answers",), self.setup.notes
        )
        return data.encode() if isinstance(data, str) else data

    def pages(self, chosen: Sequence[int], format: str = "pdf", role: Role = "main") -> list[bytes]:
        leaves = chosen_leaves(self.plans.get(role, ()), chosen)
        return [self.contents(format, role) for _ in leaves]

    def files(
        self, format: str = "pdf", progress: Progress | None = None
    ) -> Generator[File, None, None]:
        for role in self.plans:
            yield File(role, self.contents(format, role))


def make_maze(request: Request) -> Result:
    settings, one = request.settings, OneMaze(request)
    formats = ("txt", *DRAWN) if settings.steps else ("svg", "pdf", "png", "txt", "json")
    format = format_for(settings.output, settings.format, formats)
    _, made = one.made(format)
    plays = settings.steps and format == "txt"
    path = default_path(settings.output, f"{one.stem}.{format}")
    if plays and settings.output is None:
        path = STDOUT
    with Outputs(request.inputs) as outputs:
        outputs.claim(path)
        if plays:
            steps = carving_steps(made.recipe)
            show_steps(carving_frames(steps, made.maze), len(steps), path, outputs)
        elif format == "txt":  # as text, which a console may need to spell in its own way
            outputs.write(path, one.contents(format).decode())
        else:
            outputs.write(path, one.contents(format))
    seed = request.seed if settings.code is None else None
    return Result(files=(path,), seed=seed, codes=one.codes, notes=tuple(one.setup.notes))


def _first_run(request: Request, setup: Setup, **changed: Any) -> Run:
    first = request.sections[0]
    section = first._replace(settings=replace(first.settings, **changed))
    return runs_of(replace(request, sections=[section]), setup, [1], None)[0]


def _seat(run: Run, request: Request, space: Space | None) -> Seat:
    """The seed picks among pictures and errands, but the user's own story begins at its start."""
    errand = 0 if request.settings.story else request.seed
    return run.seat(0, space)._replace(seed=request.seed, errand=errand)


def _from_options(request: Request, setup: Setup, format: str) -> tuple[SingleFile, Made]:
    run = _first_run(request, setup)
    single = SingleFile.of(setup, format, run.planner.pen, run.planner.needs(""))
    (puzzle,) = run.planner.plan([_seat(run, request, single.space)], first_look=request.seed)
    setup.notes += notes_on_unused(request.stated, [run.planned([puzzle])], single.output)
    warn_of_limits([puzzle])
    made = puzzle.kind.fulfil(replace(puzzle.order, exact=False))
    setup.notes += [
        *notes_on(puzzle.order, made, puzzle.pen.smooth),
        *level_note([(puzzle.seat.level, made.rung)]),
    ]
    return single.showing(puzzle), made


def _from_code(request: Request, setup: Setup, format: str) -> tuple[SingleFile, Made]:
    settings = request.settings
    if clash := [Flag(name) for name in sorted(request.given) if settled_by_a_code(name)]:
        raise InputError(
            "a code already settles the maze", "drop {flags}", flags=listed(clash, "and")
        )
    recipe, mask = _decoded(settings, setup)
    kind = kind_of(recipe)
    run = _first_run(request, setup, mask=(), puzzle=(), reveal=(), questions=None)
    pen, story = run.planner.teller.told(run.planner.pen, _seat(run, request, None), kind.has_items)
    if "corridor" in settings.by_age:  # it chooses among mazes, and this one is already chosen
        pen = replace(pen, corridor=None)
    setup.check_text(kind.labels(recipe), pen.font)
    sides = (
        recipe.ends != "downward" or pen.markers != "pictures" or bool(recipe.start or recipe.goal)
    )
    ruled = bool(kind.rule(recipe, 0))
    needs = Needs(pen.markers, sides, len(encode(recipe)), instruction=ruled, story=bool(story))
    single = replace(SingleFile.of(setup, format, pen, needs), story=story)
    made = kind.make(recipe)._replace(mask=mask)
    single.check_fit(made)
    setup.notes += notes_on(Order(recipe, (recipe.size,), mask), made, pen.smooth)
    # Files that a code might need are passed over where it holds all that it needs.
    unused = {"mask", "reveal"} if not (mask or needs_mask_file(recipe)) else set()
    unused |= set() if recipe.questions else {"questions"}
    if flags := [Flag(name) for name in sorted(unused & request.stated)]:
        setup.note(Message("This code has no use for {flags}", flags=listed(flags)))
    output = single.output._replace(lettered=recipe.kind != "maze", curved=is_curved(recipe, mask))
    setup.notes += notes_on_unused(request.stated - unused, [Planned(settings, ())], output)
    return single, made


def _decoded(settings: Settings, setup: Setup) -> tuple[Recipe, Stencil | None]:
    """With the mask that the maze was cut from, if that was given: it has the true curve."""
    code = settings.code or ""
    if files := [each for each in (*settings.mask, *settings.reveal) if not isinstance(each, str)]:
        from mazeprint.readers.pictures.choices import MaskChoices
        from mazeprint.readers.pictures.masks import mask_readings

        for stencil in mask_readings(files[0], settings.only(MaskChoices), setup.notes):
            with suppress(InputError):
                recipe = recipe_of(code, stencil)
                if cut(stencil, recipe.grid, recipe.size).kept == recipe.mask:
                    return recipe, stencil
    word = next((each for each in settings.reveal if isinstance(each, str)), None)
    hidden = hidden_stencil(word, setup.style.outline_font) if word else None
    return recipe_of(code, hidden, setup.questions(settings)), None
