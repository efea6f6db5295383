"""The batch command: many mazes as files in a folder."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.mazes.ordering import Made
from mazeprint.messages import Message
from mazeprint.readers.options.request import Request
from mazeprint.results import Progress, Result
from mazeprint.sets.making.distinct import Maker, distinct, level_note, may_repeat
from mazeprint.sets.making.reach import warn_of_limits
from mazeprint.sets.making.settling import settled
from mazeprint.sets.making.timing import estimate_seconds, sample_of
from mazeprint.sets.output.single_files import SingleFile
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.sets.planning.puzzle_set import Run, check_count, runs_of, section_counts
from mazeprint.sets.planning.sizes import Space
from mazeprint.sets.planning.unused import Planned, notes_on_unused
from mazeprint.sets.setup import Setup
from mazeprint.writers.files import STDOUT, Outputs
from mazeprint.writers.formats import FORMATS

_USUAL_COUNT = 10


@dataclass(frozen=True)
class _Renderer:
    singles: Mapping[int, SingleFile]
    with_answers: bool

    def __call__(
        self, number: int, made: Made, code: str
    ) -> tuple[list[bytes | str], list[Message]]:
        answers = (False, True) if self.with_answers and made.route else (False,)
        notes: list[Message] = []
        return self.singles[number].files(made, code, answers, notes, number + 1), notes


def make_batch(request: Request, progress: Progress | None) -> Result:
    settings = request.settings
    folder, format = _folder_and_format(request)
    setup = Setup(settings, "modern")
    runs, wanted = _set_and_slice(request, setup)
    by_run = [SingleFile.of(setup, format, run.planner.pen, run.planner.needs("")) for run in runs]
    puzzles = _to_make(runs, [single.space for single in by_run], wanted, settings.jobs)
    singles = {
        number: single.showing(puzzles[number])
        for run, single in zip(runs, by_run, strict=True)
        for number in _within(run, wanted)
    }
    sections = [
        Planned(run.section.settings, [puzzles[n] for n in _within(run, wanted)]) for run in runs
    ]
    setup.notes += notes_on_unused(request.stated, sections, by_run[0].output)
    seconds = estimate_seconds(list(puzzles.values()), limits.CELLS_IN_JOB)
    maker = Maker(puzzles, _Renderer(singles, settings.answers != "none"))
    codes: list[str] = []
    levels: Counter[tuple[int | None, int | None]] = Counter()
    with Outputs(request.inputs) as outputs:
        outputs.claim(folder / f"maze-{wanted.start + 1:03}.{format}")
        with distinct(maker, settings.jobs, seconds, progress) as results:
            for done in results:
                files, drawing_notes = done.product
                for tail, data in zip(("", "-answer"), files, strict=False):
                    outputs.write(folder / f"maze-{done.number + 1:03}{tail}.{format}", data)
                codes.append(done.code)
                levels[puzzles[done.number].seat.level, done.rung] += 1
                for note in (*done.notes, *drawing_notes):
                    setup.note(note)
    notes = *setup.notes, *level_note(levels.elements())
    return Result(files=(folder,), seed=request.seed, codes=tuple(codes), notes=notes)


def _folder_and_format(request: Request) -> tuple[Path, str]:
    folder = request.settings.output or Path("output", f"mazes-{request.seed}")
    if folder == STDOUT:
        raise InputError("a batch is a folder of files", "name one with {--output}")
    ending = folder.suffix.lower().removeprefix(".")
    return folder, request.settings.format or (ending if ending in FORMATS else "svg")


def _set_and_slice(request: Request, setup: Setup) -> tuple[list[Run], range]:
    """The whole set, and the part of it that this job writes."""
    settings = request.settings
    first = settings.first - 1
    count = sum(section_counts(request.sections, settings.count, _USUAL_COUNT))
    check_count(count, limits.MAZES_IN_BATCH)
    total = settings.total or first + count
    if first + count > total:
        raise InputError(
            "maze {last} is past the end of a set of {total}",
            "raise {--total}",
            last=first + count,
            total=total,
        )
    runs = runs_of(request, setup, section_counts(request.sections, total, _USUAL_COUNT), None)
    ramps = runs[0].ramps
    total_matters = len(runs) > 1 or ramps.climbs or ramps.narrows
    if settings.total and not total_matters:
        setup.note(Message("{--total} has no effect without a ramp or sections"))
    if first and not settings.total and total_matters:
        setup.note(
            Message(
                "Took the whole set to end at maze {total}",
                "if it is larger, give {--total}",
                total=total,
            )
        )
    return runs, range(first, first + count)


def _within(run: Run, wanted: range) -> range:
    return range(max(run.numbers.start, wanted.start), min(run.numbers.stop, wanted.stop))


def _to_make(
    runs: list[Run], spaces: list[Space | None], wanted: range, jobs: int | None
) -> dict[int, Puzzle]:
    """Small mazes can repeat, so a slice must know the small ones before it."""
    fitted = list(zip(runs, spaces, strict=True))
    if not any(run.section.settings.topic for run in runs):  # refuse before planning them all
        sample = [
            p for run, space in fitted for p in run.plan(space, sample_of(_within(run, wanted)))
        ]
        estimate_seconds(sample, limits.CELLS_IN_JOB, len(wanted))
    if all(_stands_alone(run, space) for run, space in fitted):
        puzzles = [each for run, space in fitted for each in run.plan(space, _within(run, wanted))]
        warn_of_limits(puzzles)
        return dict(zip(wanted, puzzles, strict=True))
    check_count(runs[-1].numbers.stop, limits.MAZES_IN_BATCH)
    puzzles = [each for run, space in fitted for each in run.plan(space)]
    estimate_seconds(puzzles[wanted.start : wanted.stop], limits.CELLS_IN_JOB)
    puzzles = settled(runs, puzzles, jobs, wanted)
    earlier = [number for number in range(wanted.start) if may_repeat(puzzles[number].order)]
    unprinted = {number: replace(puzzles[number], printed=False) for number in earlier}
    return unprinted | {number: puzzles[number] for number in wanted}


def _stands_alone(run: Run, space: Space | None) -> bool:
    """Whether each of its mazes can be planned and made without any of the others."""
    if run.ramps.climbs or run.section.settings.topic:
        return False
    sample = run.plan(
        space, run.numbers[: None if run.ramps.narrows else len(run.planner.variants)]
    )
    return not any(may_repeat(puzzle.order) for puzzle in sample)
