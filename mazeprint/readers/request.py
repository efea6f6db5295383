"""Settling what is asked for: a template, then a book file, then its sections, then flags."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from random import SystemRandom
from typing import Any, NamedTuple

from mazeprint import limits
from mazeprint.errors import InputError, did_you_mean, listed, located, quoted
from mazeprint.readers import values
from mazeprint.readers.book_file import read_book_file, template_named
from mazeprint.readers.options import OPTIONS, Settings, flag_of
from mazeprint.readers.values import Origin

Layer = dict[str, Any]

# Setting one of a group in a higher layer clears the others from the layers below.
_RIVALS = (("shape", "mask"), ("spell", "count_by", "sums"))
_NOT_INHERITED = ("title", "count", "intro")


class Section(NamedTuple):
    settings: Settings
    title: str
    mazes: int | None
    place: str
    """How a message names it."""
    own_level: bool = False


@dataclass(frozen=True)
class Request:
    settings: Settings
    sections: list[Section]
    seed: int
    given: frozenset[str]
    """The options that were set by a flag or an argument."""
    inputs: list[Path]


def fresh_seed() -> int:
    return SystemRandom().randrange(10**5, 10**9)


def read_request(command: str, file: str | Path | None, options: Mapping[str, object]) -> Request:
    inputs: list[Path] = []
    given = {name: value for name, value in options.items() if value is not None}
    flags = _parsed(given, Origin(inputs=inputs), command)
    encoding = flags.get("encoding")
    tables: list[tuple[Layer, Path, str]] = []
    if file is not None:
        path = values.input_file(file, Origin(inputs=inputs))
        tables.append((read_book_file(path, encoding), path.parent, str(path)))
    if name := flags.get("template") or (tables and tables[0][0].get("template")):
        template = template_named(str(name))
        tables.insert(0, (read_book_file(template.file, None), Path(), f"template {template.name}"))
    layers: list[Layer] = []
    parts: list[tuple[Layer, str]] = []
    source = ""
    for table, folder, source in tables:
        origin = Origin(folder, encoding, inputs)
        raw_sections = _section_tables(table, source)
        with located(source):
            layers.append(_parsed(table, origin))
        if raw_sections:
            parts = []
            for layer in layers[:-1]:
                layer.pop("count", None)
        elif "level" in layers[-1]:  # a file's level outranks those of its template's sections
            parts = [({k: v for k, v in own.items() if k != "level"}, at) for own, at in parts]
        for number, raw in enumerate(raw_sections, 1):
            with located(place := f"{source}, section {number}"):
                parts.append((_parsed(raw, origin, section=True), place))
    settings = _stacked([*layers, flags])
    seed = fresh_seed() if settings.seed is None else settings.seed
    sections = []
    for own, place in parts:
        over = {k: v for k, v in flags.items() if k not in _NOT_INHERITED}
        merged = _stacked([*layers, own, over])
        own_level = "level" in own and "level" not in flags
        sections.append(Section(merged, own.get("title", ""), own.get("count"), place, own_level))
    whole = Section(replace(settings, intro=""), "", None, source)
    return Request(settings, sections or [whole], seed, frozenset(flags), inputs)


def _section_tables(table: Layer, source: str) -> list[Layer]:
    sections = table.pop("section", [])
    sections = [sections] if isinstance(sections, dict) else sections
    if not isinstance(sections, list) or not all(isinstance(each, dict) for each in sections):
        raise InputError(f"{source}: 'section' is not a setting. Begin each with [[section]].")
    if len(sections) > limits.MAZES_IN_BOOK:
        raise InputError(f"{source}: over {limits.MAZES_IN_BOOK:,} sections. Split the book.")
    return sections


def _parsed(
    raw: Mapping[str, object], origin: Origin, command: str = "", section: bool = False
) -> Layer:
    """With a `command`, these are its flags. A file may hold keys for any command."""
    known = [name for name, option in OPTIONS.items() if not command or command in option.commands]
    layer: Layer = {}
    for key, value in sorted(raw.items(), key=lambda item: item[0] != "encoding"):
        name = key.strip().lower().replace("-", "_")
        if name not in known:
            hint = did_you_mean(name, [*known, "section"])
            what = f"{command} has no option" if command else "unknown key"
            raise InputError(f"{what} {quoted(key)}.{hint} --help lists what there is.")
        if section and not OPTIONS[name].in_section:
            raise InputError(
                f"'{name}' is for the whole book. Move it above the first [[section]]."
            )
        with located(flag_of(name) if command else name):
            layer[name] = OPTIONS[name].parse(value, origin)
        origin.encoding = origin.encoding or layer.get("encoding")
    for rivals in _RIVALS:
        if len(clash := [name for name in rivals if name in layer]) > 1:
            names = map(flag_of, clash) if command else clash
            raise InputError(f"{listed(names, 'and')} cannot go together. Choose one.")
    return layer


def _stacked(layers: list[Layer]) -> Settings:
    merged: Layer = {}
    for layer in layers:
        for rivals in _RIVALS:
            if not layer.keys().isdisjoint(rivals):
                merged = {name: value for name, value in merged.items() if name not in rivals}
        tables = {
            name: merged[name] | layer[name]
            for name in ("words", "rule")
            if name in merged and name in layer
        }
        merged |= layer | tables
    return Settings(**merged)
