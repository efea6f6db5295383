"""Errors and notes as data, so that each face can put them into its own words.

Our own sentences are templates, and a template is the key to its translations. `{name}` stands
for a value, and `{--corridor}` or `{--ends none}` for an option. Users' text is only ever a value.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

_BLANK = re.compile(r"\{(?:--([a-z-]+)(?: ([^{}]+))?|(\w+)(?::([^{}]*))?)\}")


class Fragment:
    """A piece of a message. As a string, it is in the command line's words."""

    def __str__(self) -> str:
        return COMMAND_LINE.of(self)


@dataclass(frozen=True, init=False)
class Clause(Fragment):
    template: str
    values: Mapping[str, object]

    def __init__(self, template: str, /, **values: object) -> None:
        object.__setattr__(self, "template", template)
        object.__setattr__(self, "values", values)


@dataclass(frozen=True)
class Flag(Fragment):
    """An option by its key, such as per_page. A value of False is a switch turned off."""

    option: str
    value: object = ""


class Give(Flag):
    """A remedy: to set an option. A value in capitals, such as FILE, stands for any."""


class Drop(Flag):
    """A remedy: to leave an option out, or to change it from this value."""


@dataclass(frozen=True)
class Listed(Fragment):
    items: tuple[object, ...]
    conjunction: str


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
        return Message(self.cause, *self.remedies, option=self.option, place=(where, *self.place))


class Wording:
    """The command line's. Another face overrides what it says differently."""

    def message(self, cause: Fragment, remedies: Iterable[Fragment], place: Iterable[Where]) -> str:
        places = filter(None, map(self.where, place))
        text = _ended(": ".join([*places, self.of(cause)]))
        *others, last = [self.of(remedy) for remedy in remedies] or [""]
        advice = f"{', '.join(others)}, {self.template('or')} {last}" if others else last
        return f"{text} {_ended(advice[0].upper() + advice[1:])}" if advice else text

    def of(self, part: object) -> str:
        if isinstance(part, Clause):
            return _BLANK.sub(lambda blank: self._filled(blank, part), self.template(part.template))
        if isinstance(part, Give):
            return self.give(part)
        if isinstance(part, Drop):
            return self.drop(part)
        if isinstance(part, Flag):
            return self.flag(part)
        if isinstance(part, Listed):
            *others, last = [self.of(item) for item in part.items] or [""]
            conjunction = self.template(part.conjunction)
            return f"{', '.join(others)} {conjunction} {last}" if others else last
        return str(part)

    def template(self, english: str) -> str:
        return english

    def flag(self, flag: Flag) -> str:
        if flag.value is False:
            return flag_of(f"no_{flag.option}")
        return f"{flag_of(flag.option)} {self.of(flag.value)}".rstrip()

    def give(self, flag: Flag) -> str:
        return f"add {self.flag(flag)}"

    def drop(self, flag: Flag) -> str:
        return f"drop {self.flag(flag)}"

    def where(self, where: Where) -> str:
        if not isinstance(where, InFile):
            return self.of(where)
        file = f"{where.file}, section {where.section}" if where.section else where.file
        return ": ".join(filter(None, (file, where.option)))

    def _filled(self, blank: re.Match[str], text: Clause) -> str:
        flag, flag_value, name, style = blank.groups()
        if flag:
            option = flag.removeprefix("no-").replace("-", "_")
            return self.flag(Flag(option, False if flag.startswith("no-") else flag_value or ""))
        if name not in text.values:
            return blank[0]
        return format(text.values[name], style) if style else self.of(text.values[name])


COMMAND_LINE = Wording()


def _ended(sentence: str) -> str:
    return sentence if sentence.endswith((".", "?", "!")) else f"{sentence}."


def flag_of(option: str) -> str:
    return "--" + option.replace("_", "-")


def listed(items: Iterable[object], conjunction: str = "or") -> Listed:
    return Listed(tuple(items), conjunction)


def counted(count: int, noun: str) -> Clause:
    return Clause(f"{{count}} {noun}" if count == 1 else f"{{count}} {noun}s", count=count)
