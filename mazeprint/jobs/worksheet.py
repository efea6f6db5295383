"""The worksheet command: a sheet for each pupil, then the teacher's key."""

from mazeprint import limits
from mazeprint.jobs.class_set import ClassSet
from mazeprint.jobs.distinct import Maker, distinct, level_note
from mazeprint.jobs.maze_set import estimate_seconds
from mazeprint.jobs.press import (
    Destination,
    Drawer,
    Proofs,
    manifest,
)
from mazeprint.jobs.studio import Studio
from mazeprint.readers.request import Request
from mazeprint.results import Progress, Result
from mazeprint.writers.files import Outputs


def _no_place(number: int) -> str:
    return ""


def make_worksheets(request: Request, progress: Progress | None) -> Result:
    settings = request.settings
    studio = Studio(settings, "modern")
    texts = settings.title, settings.instructions, *settings.words.values()
    studio.check_text([*filter(None, texts), studio.style.words("name")])
    if request.sections[0].place.count(", section "):
        studio.note("Worksheets have no sections: only the settings above the first are used.")
    sheets = ClassSet(request, studio)
    orders = sheets.orders
    # If two pupils draw the same maze, their seeds and not their places decide who draws again.
    numbers = sorted(range(len(orders)), key=lambda number: orders[number].recipe.seed)
    seconds = estimate_seconds(orders.__getitem__, numbers, limits.CELLS_IN_DOCUMENT)
    with Outputs(request.inputs) as outputs:
        to = Destination(settings, f"worksheet-{request.seed}", outputs)
        outputs.claim(settings.manifest)
        pens = [studio.pen(settings)] * len(orders)
        ink = studio.ink if to.format == "pdf" else None
        drawer = Drawer(
            pens, sheets.puzzles, sheets.keyed, ink, bool(settings.manifest), by_seed=True
        )
        maker = Maker(orders.__getitem__, _no_place, drawer)
        with distinct(maker, numbers, settings.jobs, seconds, progress) as source:
            proofs = Proofs(source)
            to.write(to.main, sheets.sheet_pages(proofs), studio, {"Title": sheets.title})
        key = to.key if sheets.key else None
        if key:
            to.write(key, sheets.key_pages(proofs), studio, {"Title": sheets.title})
        if settings.manifest:
            outputs.write(settings.manifest, manifest(sheets.entries(proofs), request.seed))
    proofs.add_notes(studio)
    missed = level_note((asked, proofs[number].rung) for number, asked in enumerate(sheets.asked))
    extra = {"back": len(sheets.key), "next": len(sheets.sheets)}.get(sheets.answers, 0)
    return Result(
        files=tuple(filter(None, (to.main, key, settings.manifest))),
        seed=request.seed,
        codes=tuple(proofs[number].code for number in range(len(orders))),
        pages=len(sheets.sheets) + extra,
        notes=(*studio.notes, *missed),
    )
