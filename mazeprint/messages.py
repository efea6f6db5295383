"""Errors and notes as data, so that each face can put them into its own words.

Our own sentences are templates, and a template is the key to its translations. `{name}` stands
for a value, and `{--corridor}` or `{--ends none}` for an option. Users' text is only ever a value.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from numbers import Number
from typing import Any, NamedTuple, TypeAlias

_BLANK = re.compile(r"\{(?:--([a-z-]+)(?: ([^{}]+))?|(\w+)(?::([^{}]*))?)\}")


class Fragment:
    """A piece of a message. As a string, it is in the command line's words."""

    def __str__(self) -> str:
        return COMMAND_LINE.of(self)

    def parts(self) -> Iterable[object]:
        """The fragments and values in it, in the order in which they are read."""
        return ()


@dataclass(frozen=True, init=False)
class Clause(Fragment):
    template: str
    values: Mapping[str, object]

    def __init__(self, template: str, /, **values: object) -> None:
        object.__setattr__(self, "template", template)
        object.__setattr__(self, "values", {name: _plain(each) for name, each in values.items()})

    def parts(self) -> Iterable[object]:
        return (self.filling(blank) for blank in _BLANK.finditer(self.template))

    def filling(self, blank: re.Match[str]) -> object:
        flag, flag_value, name, style = blank.groups()
        if flag:
            option = flag.removeprefix("no-").replace("-", "_")
            return Flag(option, False if flag.startswith("no-") else flag_value or "")
        if name not in self.values:
            return blank[0]
        return format(self.values[name], style) if style else self.values[name]


class Hint(Clause):
    """A sentence of its own, such as a guess at what was meant. An empty one is left out.

    It stands among the remedies, but is not joined to them with "or".
    """

    def __bool__(self) -> bool:
        return bool(self.template)


@dataclass(frozen=True)
class Flag(Fragment):
    """An option by its key, such as per_page. A value of False is a switch turned off."""

    option: str
    value: object = ""

    def parts(self) -> Iterable[object]:
        return (self.value,)


class Give(Flag):
    """A remedy: to set an option. A value in capitals, such as FILE, stands for any."""


class Key(Flag):
    """An option as a book file names it."""


class Drop(Flag):
    """A remedy: to leave an option out, or to change it from this value."""


@dataclass(frozen=True)
class Listed(Fragment):
    items: tuple[object, ...]
    conjunction: str

    def parts(self) -> Iterable[object]:
        return self.items


@dataclass(frozen=True)
class MissingFile(Fragment):
    """The name of a file that is not there, which the web page then asks for."""

    name: str


class InFile(NamedTuple):
    """A place in one of the user's files."""

    file: str = ""
    section: int = 0
    """From 1, in a book file."""
    option: str = ""
    """The key in a book file."""


Where: TypeAlias = InFile | Fragment
"""A `Flag` for an option on the command line, and a `Clause` for a row or a line."""


class Message(str):
    """An error or a note. As a string it is what the command prints and the Python API returns.

    The `cause` and each of the `remedies` begin in lower case, unless it is a note, and have no
    full stop. Any one remedy is enough. A plain string is a template, which `values` fill.
    If the cause is a `Message`, this is that one with more remedies.
    """

    cause: Fragment
    remedies: tuple[Fragment, ...]
    option: str
    """The key of the option that it is about, if that is sure."""
    place: tuple[Where, ...]
    """From the outside in."""

    def __new__(
        cls,
        cause: str | Fragment,
        /,
        *remedies: str | Fragment,
        option: str = "",
        place: tuple[Where, ...] = (),
        **values: object,
    ) -> "Message":
        if isinstance(cause, Message):
            option, place = option or cause.option, (*place, *cause.place)
            remedies, cause = (*cause.remedies, *remedies), cause.cause
        first, *rest = (
            Clause(p, **values) if isinstance(p, str) else p for p in (cause, *remedies)
        )
        message = super().__new__(cls, COMMAND_LINE.message(first, rest, place))
        message.cause, message.remedies, message.place = first, tuple(rest), place
        named = (where.option for where in place if isinstance(where, InFile | Flag))
        message.option = option or next(filter(None, named), "")
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[Fragment, ...], dict[str, Any]]:
        return (self.cause, *self.remedies), {"option": self.option, "place": self.place}

    def within(self, where: Where) -> "Message":
        return Message(self, place=(where,))

    def parts(self) -> Iterable[object]:
        return (self.cause, *self.remedies)


def all_in(part: object) -> Iterator[object]:
    """This part of a message, and every fragment and value inside it."""
    yield part
    if isinstance(part, Fragment | Message):
        for each in part.parts():
            yield from all_in(each)


def _plain(value: object) -> object:
    """A message crosses between processes, so it keeps only the text of a path or other object."""
    return value if isinstance(value, Fragment | str | Number) else str(value)


class Wording:
    """The command line's. Another face overrides what it says differently."""

    def message(self, cause: Fragment, remedies: Iterable[Fragment], place: Iterable[Where]) -> str:
        places = filter(None, map(self.where, place))
        text = _ended(": ".join([*places, self.of(cause)]))
        for are_hints, group in groupby(remedies, lambda remedy: isinstance(remedy, Hint)):
            said = [words for words in map(self.of, group) if words]
            text += "".join(said) if are_hints else _further(self._joined(said, "or", ","))
        return text

    def of(self, part: object) -> str:
        if isinstance(part, Message):
            return self.message(part.cause, part.remedies, part.place)
        if isinstance(part, Clause):
            template = self.template(part.template)
            text = _BLANK.sub(lambda blank: self.of(part.filling(blank)), template)
            return _further(text) if isinstance(part, Hint) else text
        if isinstance(part, MissingFile):
            return part.name
        if isinstance(part, Give):
            return self.give(part)
        if isinstance(part, Drop):
            return self.drop(part)
        if isinstance(part, Flag):
            return self.flag(part)
        if isinstance(part, Listed):
            return self._joined([self.of(item) for item in part.items], part.conjunction)
        return str(part)

    def template(self, english: str) -> str:
        return english

    def flag(self, flag: Flag) -> str:
        if isinstance(flag, Key):
            return flag.option
        if flag.value is False:
            return flag_of(f"no_{flag.option}")
        return f"{flag_of(flag.option)} {self.of(flag.value)}".rstrip()

    def give(self, flag: Flag) -> str:
        return self.of(Clause("add {flag}", flag=self.flag(flag)))

    def drop(self, flag: Flag) -> str:
        return self.of(Clause("drop {flag}", flag=self.flag(flag)))

    def where(self, where: Where) -> str:
        if not isinstance(where, InFile):
            return self.of(where)
        file = where.file
        if where.section:
            file = self.of(Clause("{file}, section {number}", file=file, number=where.section))
        return ": ".join(filter(None, (file, where.option)))

    def _joined(self, items: list[str], conjunction: str, comma: str = "") -> str:
        if len(items) < 2:
            return "".join(items)
        return f"{', '.join(items[:-1])}{comma} {self.template(conjunction)} {items[-1]}"


COMMAND_LINE = Wording()


def _ended(sentence: str) -> str:
    return sentence if sentence.endswith((".", "?", "!")) else f"{sentence}."


def _further(words: str) -> str:
    """As a sentence that follows another."""
    return f" {_ended(words[0].upper() + words[1:])}" if words else ""


def flag_of(option: str) -> str:
    return "--" + option.replace("_", "-")


def listed(items: Iterable[object], conjunction: str = "or") -> Listed:
    return Listed(tuple(map(_plain, items)), conjunction)


def counted(count: int, noun: str) -> Clause:
    return Clause(f"{{count}} {noun}" if count == 1 else f"{{count}} {noun}s", count=count)
