"""Settling what is asked for: a template, then a book file, then its sections, then flags."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from random import SystemRandom
from typing import Any, NamedTuple

from mazeprint import limits
from mazeprint.errors import InputError, did_you_mean, located, quoted
from mazeprint.kinds.options import check_implied
from mazeprint.messages import Flag, InFile, Key, Message, listed
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.ages import CHOSEN_BY_AGE, presets
from mazeprint.readers.options.argument import read_argument, saved_work_in
from mazeprint.readers.options.book_file import read_book_file, template_named
from mazeprint.readers.options.settings import OPTIONS, Settings
from mazeprint.readers.options.slips import advice_on
from mazeprint.readers.options.values import Origin
from mazeprint.versions import PLACED_ENDS
from mazeprint.writers.names import Stem

Layer = dict[str, Any]

# Setting one of a group in a higher layer clears the others from the layers below.
RIVALS = (("shape", "mask"), ("spell", "count_by", "sums", "questions"))
NOT_INHERITED = ("title", "count", "intro")
# A higher layer adds to these lists, and does not replace them.
ADDED_UP = {"maze", "page", "avoid"}
# These say how the files that other options name are read.
_READ_FIRST = ("encoding", "word_column", "word_sheet")


class Section(NamedTuple):
    settings: Settings
    title: str
    mazes: int | None
    place: InFile
    own_ramps: frozenset[str] = frozenset()
    """Which of level and corridor ramp over this section alone, and not the whole book."""


@dataclass(frozen=True)
class Request:
    settings: Settings
    sections: list[Section]
    seed: int
    given: frozenset[str]
    """The options that were set by a flag or an argument."""
    stated: frozenset[str]
    """Those, and the ones for this command in the user's own book file."""
    inputs: list[Path]
    notes: tuple[Message, ...] = ()
    """What was judged while the options and their files were read."""
    held: Mapping[str, bytes] | None = None
    """The only files that there are, where the disk is left alone."""
    avoided_by: tuple[Source, ...] = ()
    """For a book that is made only to be avoided: the files that led to it."""
    file: Source | None = None
    flags: tuple[tuple[str, object], ...] = ()
    named: tuple[Source, ...] = ()
    """The book file, the flags as they were given and the files that both name, for saving."""

    def book_in(self, file: Source) -> "Request":
        """A book file that this one names. On disk, it names files on disk."""
        return read_request("book", file, {}, None if file.held is None else self.held)

    def with_seed(self, seed: int) -> "Request":
        """A section with a seed of its own keeps that."""
        sections = [
            each._replace(settings=replace(each.settings, seed=seed))
            if each.settings.seed == self.settings.seed
            else each
            for each in self.sections
        ]
        return replace(
            self, settings=replace(self.settings, seed=seed), sections=sections, seed=seed
        )


def fresh_seed() -> int:
    return SystemRandom().randrange(10**5, 10**9)


class _File(NamedTuple):
    """A template or a book file, not yet checked."""

    table: Layer
    version: int
    origin: Origin
    name: str
    is_template: bool = False


def read_request(
    command: str,
    file: str | Path | Source | None,
    options: Mapping[str, object],
    held: Mapping[str, bytes] | None = None,
) -> Request:
    """With `held`, every file that is named must be among those, and the disk is left alone."""
    origin = Origin(held=held)
    given = {name: value for name, value in options.items() if value is not None}
    flags = _parsed(given, origin, command)
    book_file, meant = (None, {}) if file is None else read_argument(command, file, flags, origin)
    flags |= meant
    beside = origin.beside(book_file) if book_file else origin
    if book_file and (saved := saved_work_in(book_file)):
        book_file, held = Source(book_file.path, saved.book_file), saved.files
        beside = replace(origin, held=held, standing_for={})
    files = _files(book_file, flags.get("template"), beside)
    layers, parts = _layers(files)
    if beside.held is not origin.held:
        layers[-1] = _without_places(layers[-1])
    _let_age_outrank_template(files, layers, parts, flags)
    layers.append({"version": files[-1].version} if files else {})
    # Sections with topics of their own still make the whole a topic book.
    topics = tuple(topic for own, _ in parts for topic in own.get("topic", ()))
    settings = _stacked([{"topic": topics} if topics else {}, *layers, flags], command, bool(parts))
    if settings.format and isinstance(settings.output, Stem):  # the name is meant as it stands
        settings = replace(settings, output=Path(settings.output))
    seed = fresh_seed() if settings.seed is None else settings.seed
    over = {name: value for name, value in flags.items() if name not in NOT_INHERITED}
    sections = []
    for own, place in parts:
        merged = _stacked([*layers, own, over], command, True)
        ramps = frozenset(
            name
            for name in ("level", "corridor")
            if name not in flags and (name in own or ("age" in own and "age" not in flags))
        )
        sections.append(Section(merged, own.get("title", ""), own.get("count"), place, ramps))
    whole = Section(replace(settings, intro=""), "", None, InFile(files[-1].name if files else ""))
    check_implied([each.settings.chosen for each in sections or [whole]])
    notes = tuple(dict.fromkeys(origin.notes))
    stated = frozenset(flags) | _stated_in(files, layers, parts, command)
    request = Request(settings, sections or [whole], seed, frozenset(flags), stated, origin.inputs)
    raw, named = tuple((given | meant).items()), tuple(origin.named)
    return replace(request, notes=notes, held=held, file=book_file, flags=raw, named=named)


def _without_places(layer: Layer) -> Layer:
    """A .mazeprint file may come from anyone, so it has no say in where files are written."""
    kept = {name: value for name, value in layer.items() if not isinstance(value, Path)}
    return kept | ({"cover": True} if layer.get("cover") else {})


def _stated_in(
    files: list[_File], layers: list[Layer], parts: list[tuple[Layer, InFile]], command: str
) -> set[str]:
    if not files or files[-1].is_template:
        return set()
    own = [layers[len(files) - 1], *(own for own, place in parts if place.file == files[-1].name)]
    return {name for layer in own for name in layer if command in OPTIONS[name].commands}


def _files(source: Source | None, template_name: str | None, origin: Origin) -> list[_File]:
    """The template, then the book file, as far as there are any."""
    files = []
    if source is not None:
        files.append(
            _File(*read_book_file(source, origin.encoding, origin.notes), origin, str(source))
        )
    if name := template_name or (files and files[0].table.get("template")):
        template = template_named(str(name))
        content = read_book_file(Source(template.file), None)
        files.insert(0, _File(*content, replace(origin), f"template {template.name}", True))
    return files


def _layers(files: list[_File]) -> tuple[list[Layer], list[tuple[Layer, InFile]]]:
    """Each file's own settings, and the sections of the last that has any, with their places."""
    layers: list[Layer] = []
    parts: list[tuple[Layer, InFile]] = []
    for table, version, origin, name, _ in files:
        origin.version = version
        with located(name):
            raw_sections = _section_tables(table)
            layers.append(_parsed(table, origin))
        if not PLACED_ENDS.holds_in(version):
            _drop_end_cells(layers[-1], name, origin)
        if raw_sections:
            parts = []
            for layer in layers[:-1]:
                layer.pop("count", None)
        elif "level" in layers[-1]:  # a file's level outranks those of its template's sections
            parts = [({k: v for k, v in own.items() if k != "level"}, at) for own, at in parts]
        for number, raw in enumerate(raw_sections, 1):
            with located(place := InFile(name, number)):
                parts.append((_parsed(raw, origin, section=True), place))
    return layers, parts


def _drop_end_cells(layer: Layer, name: str, origin: Origin) -> None:
    """Version 1 took these keys and passed over them, so heeding them would change its mazes."""
    for key in ("start", "goal"):
        if isinstance(layer.get(key), tuple):
            del layer[key]
            origin.notes.append(
                Message(
                    "'{key}' has no effect until the file has version = {since}",
                    place=(InFile(name),),
                    key=key,
                    since=PLACED_ENDS.since,
                )
            )


def _let_age_outrank_template(
    files: list[_File], layers: list[Layer], parts: list[tuple[Layer, InFile]], flags: Layer
) -> None:
    """An age stands under all that the user has set, but the user did not set a template's."""
    if files and files[0].is_template and any("age" in layer for layer in [*layers[1:], flags]):
        inherited = (own for own, place in parts if place.file == files[0].name)
        for layer in (layers[0], *inherited):
            for name in ("age", *CHOSEN_BY_AGE):
                layer.pop(name, None)


def _section_tables(table: Layer) -> list[Layer]:
    sections = table.pop("section", [])
    sections = [sections] if isinstance(sections, dict) else sections
    if not isinstance(sections, list) or not all(isinstance(each, dict) for each in sections):
        raise InputError("'section' is not a setting", "begin each with [[section]]")
    if len(sections) > limits.MAZES_IN_BOOK:
        raise InputError("over {most:,} sections", "split the book", most=limits.MAZES_IN_BOOK)
    return sections


def _name(key: str) -> str:
    return key.strip().lower().replace("-", "_")


def _parsed(
    raw: Mapping[str, object], origin: Origin, command: str = "", section: bool = False
) -> Layer:
    """With a `command`, these are its flags. A file may hold keys for any command."""
    known = [name for name, option in OPTIONS.items() if not command or command in option.commands]
    layer: Layer = {}
    for key, value in sorted(raw.items(), key=lambda item: _name(item[0]) not in _READ_FIRST):
        name = _name(key)
        if name not in known:
            hint = advice_on(name, command) or did_you_mean(name, [*known, "section"])
            cause = "{command} has no option {key}" if command else "unknown key {key}"
            remedy = "{--help} lists what there is"
            raise InputError(cause, hint, remedy, command=command, key=quoted(key))
        if section and not OPTIONS[name].in_section:
            raise InputError(
                "'{key}' is for the whole book", "move it above the first [[section]]", key=name
            )
        with located(Flag(name) if command else InFile(option=name)):
            layer[name] = OPTIONS[name].parse(value, origin)
        if name in _READ_FIRST and not getattr(origin, name):
            setattr(origin, name, layer[name])
    for rivals in RIVALS:
        if len(clash := [name for name in rivals if name in layer]) > 1:
            names = listed(map(Flag if command else Key, clash), "and")
            raise InputError("{names} cannot go together", "choose one", names=names)
    return layer


def _stacked(layers: list[Layer], command: str, sections: bool) -> Settings:
    merged: Layer = {}
    for layer in layers:
        for rivals in RIVALS:
            if not layer.keys().isdisjoint(rivals):
                merged = {name: value for name, value in merged.items() if name not in rivals}
        tables: Layer = {
            name: merged[name] | layer[name]
            for name in ("words", "rule")
            if name in merged and name in layer
        }
        tables |= {
            name: merged[name] + layer[name] for name in ADDED_UP & merged.keys() & layer.keys()
        }
        merged |= layer | tables
    chosen = presets(merged, command, sections)
    return Settings(**chosen | merged, by_age=frozenset(chosen.keys() - merged.keys()))
