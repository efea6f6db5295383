"""The finished files, and what a printer would say of them."""

import io
import zipfile
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from mazeprint.errors import InputError, in_ranges, unknown
from mazeprint.jobs.check import check_pdf
from mazeprint.messages import Clause, Fragment, Message, listed
from mazeprint.readers.files.source import Source
from mazeprint.results import Finding, Progress, Worded
from mazeprint.sets.output.document import Document, Role
from mazeprint.web.service.book_files import stem_of
from mazeprint.web.service.edits import planned
from mazeprint.web.service.question import Question, Reply
from mazeprint.web.service.wording import notes_of, sentence
from mazeprint.web.service.work import Work
from mazeprint.writers.formats import DRAWN

_TYPES = {"pdf": "application/pdf", "svg": "image/svg+xml", "png": "image/png"}
_MOST_RANGES = 12


class _Finished(NamedTuple):
    files: dict[Role, bytes]
    notes: dict[str, object]


_last: dict[tuple[Work, str], _Finished] = {}  # the cover and the check follow the book


def download(question: Question) -> Reply:
    """The file of one "role" in a "format"; or, where each page is a file, all in an archive."""
    work, role, format = question.work, question.arguments["role"], question.arguments["format"]
    if format not in DRAWN:
        raise unknown("format", format, DRAWN)
    if format != "pdf" and work.command != "maze":
        return _archive(work, format, question.progress)
    files, notes = _finished(work, format, question.progress)
    if role not in files:
        raise InputError("this has no {role} to download", "look through the preview", role=role)
    name = stem_of(work) + ("" if role == "main" else f"-{role}")
    facts = {"type": _TYPES[format], "name": f"{name}.{format}", "roles": list(files)}
    return Reply(facts | notes, files[role])


def _finished(work: Work, format: str, progress: Progress | None) -> _Finished:
    if (work, format) not in _last:
        _last.clear()
        document = work.document()
        files = {file.role: file.data for file in document.files(format, progress)}
        _last[work, format] = _Finished(files, notes_of(document))
    return _last[work, format]


def _archive(work: Work, format: str, progress: Progress | None) -> Reply:
    document, stem, file = work.document(), stem_of(work), io.BytesIO()
    total = sum(map(len, document.plans.values()))
    packing = zipfile.ZIP_DEFLATED if format == "svg" else zipfile.ZIP_STORED
    with zipfile.ZipFile(file, "w", packing) as archive, closing(document.files(format)) as files:
        for done, (role, data, page, _) in enumerate(files, 1):
            name = stem if role == "main" else f"{stem}-{role}"
            archive.writestr(f"{name}/page-{page:03}.{format}" if page else f"{name}.pdf", data)
            if progress:
                progress(done, total)
    facts = {"type": "application/zip", "name": f"{stem}-{format}.zip"}
    return Reply(facts | notes_of(document), file.getvalue())


def extract(question: Question) -> Reply:
    """The pages of one "role" that have these "numbers": one in any "format", or several as PDF."""
    work, asked = question.work, question.arguments
    numbers, role, format = asked["numbers"], asked["role"], asked["format"]
    if format not in DRAWN:
        raise unknown("format", format, DRAWN)
    document = planned(work)
    assert isinstance(document, Document)
    for done, number in enumerate(numbers, 1):
        list(document.preparing([number], role))
        if question.progress:
            question.progress(done, len(numbers))
    if format == "pdf":
        data = document.extract(numbers, role)
    else:
        (data,) = document.pages(numbers[:1], format, role)
    name = f"{stem_of(work)}-{asked['called']}.{format}"
    return Reply({"type": _TYPES[format], "name": name} | notes_of(document), data)


def listing(question: Question) -> Reply:
    work, file = question.work, io.BytesIO()
    document, folder = work.document(listing="listing"), f"{stem_of(work)}-listing"
    with zipfile.ZipFile(file, "w") as archive:
        for each in document.files("pdf", question.progress):
            if each.role == "listing":
                archive.writestr(f"{folder}/{each.name}", each.data)
    facts = {"type": "application/zip", "name": f"{folder}.zip"}
    return Reply(facts | notes_of(document), file.getvalue())


def check(question: Question) -> Reply:
    work = question.work
    files, notes = _finished(work, "pdf", question.progress)
    held = {role: Source(Path(f"{stem_of(work)}-{role}.pdf"), data) for role, data in files.items()}
    request = work.request()
    if "cover" not in held:  # or one would be looked for on the disk
        request = replace(request, settings=replace(request.settings, cover=False, spine=None))
    report = check_pdf(held["main"], request, question.progress, held.get("cover"))
    facts = {
        "ok": report.ok,
        "pages": report.pages,
        "with_cover": report.cover,
        "findings": [_worded(each, is_rule=True) for each in report.findings],
        "advice": [_worded(each, is_rule=False) for each in report.advice],
        "unchecked": [sentence(_fragment(each)) for each in report.unchecked],
    }
    return Reply(facts | notes)


def _fragment(text: str) -> Fragment | str:
    return text.fragment if isinstance(text, Worded) else text


def _worded(finding: Finding, is_rule: bool) -> str:
    measured = Message("{measured}", measured=_fragment(finding.measured))
    if finding.rule.startswith("cover-"):
        measured = measured.within(Clause("the cover"))
    elif spans := in_ranges(finding.pages):
        more = [Clause("more")] if len(spans) > _MOST_RANGES else []
        shown = listed([*spans[:_MOST_RANGES], *more], "and")
        pages = Clause("pages {pages}" if len(finding.pages) > 1 else "page {pages}", pages=shown)
        measured = measured.within(pages)
    required = Message(
        "the rule: {rule}" if is_rule else "{rule}", rule=_fragment(finding.required)
    )
    return f"{sentence(measured)} {sentence(required)}"
