"""Where a job's files go, and saving a document there."""

from contextlib import closing
from pathlib import Path

from mazeprint.errors import InputError
from mazeprint.messages import Message
from mazeprint.results import Progress, Result
from mazeprint.saved_work import ENDING
from mazeprint.sets.output.document import Document, Role
from mazeprint.sets.output.packing import saved_bytes
from mazeprint.writers.files import STDOUT, Outputs
from mazeprint.writers.formats import DRAWN, format_for
from mazeprint.writers.names import default_path, sibling

_LISTING = (
    "front.jpg", "back.jpg", "fan.jpg", "sample.pdf", "facts.txt",
    *(f"inside-{number}.jpg" for number in range(1, 6)),
)  # fmt: skip


def save(document: Document, stem: str, progress: Progress | None) -> Result:
    """`stem` names the files if the user did not."""
    request = document.request
    format = format_for(request.settings.output, request.settings.format, DRAWN)
    places = _places(document, stem, format)
    folders = {r: places[r] for r in places if format != "pdf" and r in ("main", "answers")}
    saved = _saved_at(request.settings.save, stem) if document.reports else []
    pages: dict[Path, int] = {}
    listed: list[str] = []
    with Outputs(request.inputs) as outputs, closing(document.files(format, progress)) as files:
        for role, place in places.items():
            if role == "listing":
                outputs.claim(*(place / name for name in _LISTING))
            else:
                outputs.claim(_page_in(place, 1, format) if role in folders else place)
        for place in saved:
            outputs.claim(place)
            outputs.write(place, saved_bytes(request))
        for role, data, page, name in files:
            if page:
                pages[places[role]], name = page, _page_in(places[role], page, format).name
            elif name:
                listed.append(name)
            outputs.write(places[role] / name, data)
    for name in _LISTING if listed else ():
        if name not in listed and (old := places["listing"] / name).exists():
            document.setup.note(Message("{file} is left from an earlier run", file=old))
    for folder, last in pages.items():
        if _page_in(folder, last + 1, format).exists():
            document.setup.note(
                Message(
                    "{folder} still holds pages after {last} from an earlier run",
                    folder=folder,
                    last=last,
                )
            )
    return Result(
        files=(*places.values(), *saved),
        seed=request.seed,
        codes=document.codes,
        pages=len(document.plans["main"]),
        notes=tuple(document.setup.notes),
    )


def _saved_at(given: Path | None, stem: str) -> list[Path]:
    path = given and default_path(given, stem + ENDING)
    return [path if path.suffix or path == STDOUT else path.with_suffix(ENDING)] if path else []


def _page_in(folder: Path, number: int, format: str) -> Path:
    return folder / f"page-{number:03}.{format}"


def _places(document: Document, stem: str, format: str) -> dict[Role, Path]:
    settings = document.request.settings
    main = Path(settings.output or Path("output", stem))
    if format == "pdf":
        main = default_path(settings.output, f"{stem}.pdf")
    if main == STDOUT and (format != "pdf" or settings.answers == "separate"):
        raise InputError(
            "standard output can take only one PDF", "name a file or folder with {--output}"
        )
    places: dict[Role, Path] = {"main": main}
    if "answers" in document.plans:
        places["answers"] = sibling(main, "-answers")
    if "cover" in document.plans:
        beside = sibling(Path("output", stem) if main == STDOUT else main, "-cover")
        given, usual = settings.cover, beside.with_suffix(".pdf")
        places["cover"] = default_path(given, usual.name) if isinstance(given, Path) else usual
        format_for(places["cover"], None, ("pdf",))
    if settings.manifest:
        places["manifest"] = default_path(settings.manifest, f"{stem}.json")
    if settings.report and document.reports:
        places["report"] = default_path(settings.report, f"{stem}-report.pdf")
        format_for(places["report"], None, ("pdf",))
    if settings.listing and document.reports:
        if settings.listing == STDOUT:
            raise InputError("a listing is several files", "give a folder", option="listing")
        places["listing"] = Path(settings.listing)
    return places
