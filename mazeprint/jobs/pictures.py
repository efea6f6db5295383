"""The pictures command: finding built-in pictures and topics, and a sheet that shows them."""

from pathlib import Path

from mazeprint.emoji.catalogue import matching, name_of
from mazeprint.errors import InputError, did_you_mean, quoted
from mazeprint.pages.picture_list import picture_pages
from mazeprint.readers.options.request import Request
from mazeprint.readers.options.values import Origin
from mazeprint.readers.topics.topic import shipped_topic, shipped_topics, topic
from mazeprint.results import Pictures
from mazeprint.sets.setup import Setup
from mazeprint.writers.files import Outputs
from mazeprint.writers.formats import DRAWN, format_for, page_bytes
from mazeprint.writers.names import default_path


def find_pictures(word: str, request: Request) -> Pictures:
    file = shipped_topic(word)
    topics = [file.stem] if file else [t for t in shipped_topics() if word.lower() in t]
    found = matching(word)
    if file:
        found = list(dict.fromkeys([*found, *topic(file.stem, Origin()).built_in_pictures()]))
    if not found and not topics:
        hint = did_you_mean(word, [*map(name_of, matching("")), *shipped_topics()])
        raise InputError(
            "no picture or topic matches {word}", hint, "try a shorter word", word=quoted(word)
        )
    files = (_sheet(found, request),) if request.settings.output and found else ()
    return Pictures(pictures={name_of(e): e for e in found}, topics=tuple(topics), files=files)


def _sheet(found: list[str], request: Request) -> Path:
    settings = request.settings
    format, setup = format_for(settings.output, None, DRAWN), Setup(settings, "modern")
    pages = picture_pages(found, setup.frame, setup.style)
    if format != "pdf" and len(pages) > 1:
        raise InputError(
            "these {count:,} pictures take {pages} pages",
            "use a .pdf file",
            count=len(found),
            pages=len(pages),
        )
    from mazeprint.writers.pdf.document import pdf_bytes

    path = default_path(settings.output, f"pictures.{format}")
    with Outputs() as outputs:
        outputs.write(
            path, pdf_bytes(pages, metadata={}) if format == "pdf" else page_bytes(pages[0], format)
        )
    return path
