"""The batch command: many mazes as files in a folder."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from mazeprint import limits
from mazeprint.errors import InputError
from mazeprint.mazes.ordering import Made
from mazeprint.readers.options.request import Request
from mazeprint.results import Progress, Result
from mazeprint.sets.distinct import Maker, distinct, level_note, may_repeat
from mazeprint.sets.maze_set import MazeSet, check_count, estimate_seconds, section_counts
from mazeprint.sets.setup import Setup
from mazeprint.sets.single_files import SingleFile
from mazeprint.writers.files import STDOUT, Outputs
from mazeprint.writers.formats import FORMATS

_USUAL_COUNT = 10


@dataclass(frozen=True)
class _Renderer:
    mazes: MazeSet
    by_section: dict[int, SingleFile]
    wanted: range
    with_answers: bool

    def __call__(self, index: int, made: Made, code: str) -> list[bytes | str]:
        if index not in self.wanted:
            return []
        answers = (False, True) if self.with_answers and made.route else (False,)
        single = self.by_section[self.mazes.part_of(index).number]
        return single.dressed(*self.mazes.dressed(index)).files(made, code, answers, index + 1)


def make_batch(request: Request, progress: Progress | None) -> Result:
    settings = request.settings
    folder, format = _folder_and_format(request)
    setup = Setup(settings, "modern")
    mazes, wanted = _set_and_slice(request, setup)
    renderer = _Renderer(mazes, _fitted(mazes, setup, format), wanted, settings.answers != "none")
    numbers = _to_make(mazes, wanted)
    seconds = estimate_seconds(mazes.order, numbers, limits.CELLS_IN_JOB)
    maker = Maker(mazes.order, mazes.place_of, renderer)
    codes: list[str] = []
    levels: Counter[tuple[int | None, int | None]] = Counter()

    def asked_level(number: int) -> int | None:
        return mazes.asked_level(number) if number in wanted else None

    with Outputs(request.inputs) as outputs:
        outputs.claim(folder / f"maze-{wanted.start + 1:03}.{format}")
        with distinct(maker, numbers, settings.jobs, seconds, progress, asked_level) as results:
            for done in (each for each in results if each.number in wanted):
                for tail, data in zip(("", "-answer"), done.product, strict=False):
                    outputs.write(folder / f"maze-{done.number + 1:03}{tail}.{format}", data)
                codes.append(done.code)
                levels[asked_level(done.number), done.rung] += 1
                for note in done.notes:
                    setup.note(note)
    notes = *setup.notes, *level_note(levels.elements())
    return Result(files=(folder,), seed=request.seed, codes=tuple(codes), notes=notes)


def _folder_and_format(request: Request) -> tuple[Path, str]:
    folder = request.settings.output or Path("output", f"mazes-{request.seed}")
    if folder == STDOUT:
        raise InputError("a batch is a folder of files. Name one with -o.")
    ending = folder.suffix.lower().removeprefix(".")
    return folder, request.settings.format or (ending if ending in FORMATS else "svg")


def _set_and_slice(request: Request, setup: Setup) -> tuple[MazeSet, range]:
    """The whole set, and the part of it that this job writes."""
    settings = request.settings
    first = settings.first - 1
    count = sum(section_counts(request.sections, settings.count, _USUAL_COUNT))
    check_count(count, limits.MAZES_IN_BATCH)
    total = settings.total or first + count
    if first + count > total:
        raise InputError(
            f"maze {first + count} is past the end of a set of {total}. Raise --total."
        )
    mazes = MazeSet(request, setup, section_counts(request.sections, total, _USUAL_COUNT), None)
    if first and not settings.total and (mazes.climbs or len(mazes.parts) > 1):
        setup.note(f"Took the whole set to end at maze {total}. If it is larger, give --total.")
    return mazes, range(first, first + count)


def _fitted(mazes: MazeSet, setup: Setup, format: str) -> dict[int, SingleFile]:
    """Each section's kind of file, with its mazes sized to suit."""
    by_section = {}
    for part in mazes.parts:
        by_section[part.number] = SingleFile.of(setup, format, part.pen, part.needs(""))
        part.fit(by_section[part.number].space)
    return by_section


def _to_make(mazes: MazeSet, wanted: range) -> Sequence[int]:
    """Small mazes can repeat, so a slice must know the small ones before it."""
    samples = (
        part.order(index)
        for part in mazes.parts
        for index in range(len(part.mazes) if part.varies else len(part.variants))
    )
    if not mazes.climbs and not any(map(may_repeat, samples)):
        mazes.warn_of_limits(wanted)
        return wanted
    check_count(mazes.count, limits.MAZES_IN_BATCH)
    estimate_seconds(mazes.order, wanted, limits.CELLS_IN_JOB)
    mazes.settle_ramps(wanted)
    earlier = [number for number in range(wanted.start) if may_repeat(mazes.order(number))]
    return [*earlier, *wanted] if earlier else wanted
