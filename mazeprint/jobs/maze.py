"""The maze command: one maze, from options or from a printed code."""

from collections.abc import Generator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from mazeprint.drawing.pen import Pen
from mazeprint.errors import InputError
from mazeprint.kinds import kind_of
from mazeprint.mazes.codes import decode, encode
from mazeprint.mazes.hidden import hidden_stencil
from mazeprint.mazes.ordering import Made
from mazeprint.mazes.outlines.cutting import cut
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.mazes.recipe import Recipe
from mazeprint.mazes.steps import carving_moments, carving_steps
from mazeprint.messages import flag_of, listed
from mazeprint.pages.plan import Leaf
from mazeprint.pages.slots import Needs
from mazeprint.pages.story import Story
from mazeprint.readers.options.request import Request
from mazeprint.readers.options.settings import OPTIONS, Settings
from mazeprint.results import Progress, Result
from mazeprint.sets.distinct import level_note, notes_on
from mazeprint.sets.document import File, Role, chosen_leaves
from mazeprint.sets.maze_set import MazeSet
from mazeprint.sets.part import Part
from mazeprint.sets.reach import warn_of_limits
from mazeprint.sets.setup import Setup
from mazeprint.sets.single_files import SingleFile
from mazeprint.sets.steps import check_steps, show_steps, storyboard_bytes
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
                "a maze with --ends none has no answer. Choose other ends, or drop --answer."
            )
        if self._settings.steps:
            if not kind_of(made.recipe).plain:
                raise InputError("--steps shows a maze being carved. Drop it, or --puzzle.")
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
        (data,) = single.files(made, self.codes[0], (settings.answer or role == "answers",))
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


def _only_part(request: Request, setup: Setup, **changed: Any) -> Part:
    first = request.sections[0]
    section = first._replace(settings=replace(first.settings, **changed))
    return MazeSet(replace(request, sections=[section]), setup, [1], None).parts[0]


def _from_options(request: Request, setup: Setup, format: str) -> tuple[SingleFile, Made]:
    part = _only_part(request, setup)
    single = SingleFile.of(setup, format, part.pen, part.needs(""))
    part.fit(single.space)
    part.begin_mix_at(request.seed)
    order = replace(part.order(0, request.seed), exact=False)
    warn_of_limits([(order, part.asked_level(0))])
    made = kind_of(order.recipe).fulfil(order)
    setup.notes += [*notes_on(order, made), *level_note([(part.asked_level(0), made.rung)])]
    return single.dressed(*_dressed(part, request)), made


def _dressed(part: Part, request: Request) -> tuple[Pen, Story | None]:
    """The seed picks among pictures and errands, but the user's own story begins at its start."""
    return part.dressed(0, 0 if request.settings.story else request.seed)


def _from_code(request: Request, setup: Setup, format: str) -> tuple[SingleFile, Made]:
    settings = request.settings
    if clash := [flag_of(name) for name in sorted(request.given) if settled_by_a_code(name)]:
        raise InputError(f"a code already settles the maze. Drop {listed(clash, 'and')}.")
    recipe, mask = _decoded(settings, setup)
    kind = kind_of(recipe)
    part = _only_part(request, setup, mask=(), puzzle=(), reveal=(), questions=None)
    pen, story = _dressed(part, request)
    # A topic's mix and an age's corridor choose among mazes, and this one is already chosen.
    corridor = None if "corridor" in settings.by_age else pen.corridor
    pen = replace(pen, paths=part.pen.paths, corridor=corridor)
    setup.check_text(kind.labels(recipe), pen.font)
    sides = (
        recipe.ends != "downward" or pen.markers != "pictures" or bool(recipe.start or recipe.goal)
    )
    ruled = bool(kind.rule(recipe, 0))
    needs = Needs(pen.markers, sides, len(encode(recipe)), instruction=ruled, story=bool(story))
    single = SingleFile.of(setup, format, pen, needs).dressed(pen, story)
    made = kind.make(recipe)._replace(mask=mask)
    single.check_fit(made)
    return single, made


def _decoded(settings: Settings, setup: Setup) -> tuple[Recipe, Stencil | None]:
    """With the mask that the maze was cut from, if that was given: it has the true curve."""
    code = settings.code or ""
    if files := [each for each in (*settings.mask, *settings.reveal) if not isinstance(each, str)]:
        from mazeprint.readers.pictures.masks import mask_readings

        for stencil in mask_readings(files[0], settings, setup.notes):
            with suppress(InputError):
                recipe = decode(code, stencil)
                if cut(stencil, recipe.grid, recipe.size).kept == recipe.mask:
                    return recipe, stencil
    word = next((each for each in settings.reveal if isinstance(each, str)), None)
    hidden = hidden_stencil(word, setup.style.outline_font) if word else None
    return decode(code, hidden, setup.questions(settings)), None
