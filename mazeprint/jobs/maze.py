"""The maze command: one maze, from options or from a printed code."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from mazeprint.drawing.pen import Pen
from mazeprint.errors import InputError, listed
from mazeprint.kinds import kind_of
from mazeprint.mazes.codes import decode, encode
from mazeprint.mazes.ordering import Made
from mazeprint.mazes.outlines.cutting import cut
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.mazes.recipe import Recipe
from mazeprint.mazes.steps import carving_moments, carving_steps
from mazeprint.pages.slots import Needs
from mazeprint.pages.story import Story
from mazeprint.readers.options.request import Request
from mazeprint.readers.options.settings import OPTIONS, Settings, flag_of
from mazeprint.results import Result
from mazeprint.sets.distinct import level_note, notes_on
from mazeprint.sets.maze_set import MazeSet
from mazeprint.sets.part import Part
from mazeprint.sets.setup import Setup
from mazeprint.sets.single_files import SingleFile
from mazeprint.sets.steps import check_steps, show_steps, storyboard_bytes
from mazeprint.sets.variants import questions_of
from mazeprint.writers.files import STDOUT, Outputs
from mazeprint.writers.formats import DRAWN, format_for
from mazeprint.writers.maze_text import carving_frames
from mazeprint.writers.names import default_path

_DECIDING = ("Maze", "Kind of puzzle", "Lesson")
_WITH_A_CODE = {"code", "mask", "invert_mask", "mask_fill", "reveal"}
_WITH_A_CODE |= {"questions", "question_columns", "question_sheet"}


def make_maze(request: Request) -> Result:
    settings = request.settings
    setup = Setup(settings, "modern")
    formats = ("txt", *DRAWN) if settings.steps else ("svg", "pdf", "png", "txt", "json")
    format = format_for(settings.output, settings.format, formats)
    single, made = (
        _from_code(request, setup, format)
        if settings.code is not None
        else _from_options(request, setup, format)
    )
    if settings.answer and not made.route:
        raise InputError(
            "a maze with --ends none has no answer. Choose other ends, or drop --answer."
        )
    code = encode(made.recipe)
    stem = f"maze-{request.seed if settings.code is None else code[:23]}"
    tail = "-steps" if settings.steps else "-answer" if settings.answer else ""
    path = default_path(settings.output, f"{stem}{tail}.{format}")
    if settings.steps and format == "txt" and settings.output is None:
        path = STDOUT
    with Outputs(request.inputs) as outputs:
        outputs.claim(path)
        if settings.steps:
            if not kind_of(made.recipe).plain:
                raise InputError("--steps shows a maze being carved. Drop it, or --puzzle.")
            check_steps(made.maze)
            steps = carving_steps(made.recipe)
            if format == "txt":
                show_steps(carving_frames(steps, made.maze), len(steps), path, outputs)
            else:
                moments = carving_moments(steps, made.maze, settings.frames)
                outputs.write(path, storyboard_bytes(moments, setup, single))
        else:
            outputs.write(path, single.files(made, code, (settings.answer,))[0])
    seed = request.seed if settings.code is None else None
    return Result(files=(path,), seed=seed, codes=(code,), notes=tuple(setup.notes))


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
    made = kind_of(order.recipe).fulfil(order)
    setup.notes += [*notes_on(order, made), *level_note([(part.asked_level(0), made.rung)])]
    return single.dressed(*_dressed(part, request)), made


def _dressed(part: Part, request: Request) -> tuple[Pen, Story | None]:
    """The seed picks among pictures and errands, but the user's own story begins at its start."""
    return part.dressed(0, 0 if request.settings.story else request.seed)


def _from_code(request: Request, setup: Setup, format: str) -> tuple[SingleFile, Made]:
    settings = request.settings
    deciding = [n for n in sorted(request.given) if OPTIONS[n].group in _DECIDING]
    if clash := [flag_of(name) for name in deciding if name not in _WITH_A_CODE]:
        raise InputError(f"a code already settles the maze. Drop {listed(clash, 'and')}.")
    recipe, mask = _decoded(settings, setup)
    kind, part = kind_of(recipe), _only_part(request, setup, mask=(), reveal=(), questions=None)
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
    return decode(code, questions=questions_of(settings, setup)), None
