"""Messages in the page's own terms: its labels stand where the command would name flags."""

import tomllib
from collections.abc import Iterable
from pathlib import Path, PureWindowsPath
from typing import Any

from mazeprint.jobs.maze import OneMaze
from mazeprint.messages import (
    Clause,
    Flag,
    Fragment,
    InFile,
    Listed,
    Message,
    MissingFile,
    Where,
    Wording,
    all_in,
    listed,
)
from mazeprint.readers.files.source import has_ending
from mazeprint.readers.options.settings import OPTIONS
from mazeprint.sets.output.document import Document
from mazeprint.web.service.declared import choices_of, control_kind
from mazeprint.web.service.work import BOOK_FILE, NOT_ON_THE_PAGE

WORDS: dict[str, Any] = tomllib.loads(Path(__file__).with_name("words.toml").read_text("utf-8"))

# How a class list is read. Other files have an encoding too.
_OF_THE_CLASS = {"roster", *(n for n in OPTIONS if "roster" in OPTIONS[n].commands)} - {"encoding"}


def label_of(name: str) -> str:
    return str(WORDS["controls"].get(name, [name.replace("_", " ").capitalize()])[0])


def choice_label(name: str, value: str) -> str:
    return str(WORDS["choices"].get(name, {}).get(value, value.replace("-", " ").capitalize()))


def _options_in(part: object) -> list[str]:
    return [each.option for each in all_in(part) if isinstance(each, Flag)]


def _has_control(option: str) -> bool:
    return option in OPTIONS and option not in NOT_ON_THE_PAGE


class PageWording(Wording):
    def template(self, english: str) -> str:
        return str(WORDS["messages"].get(english, english))

    def message(self, cause: Fragment, remedies: Iterable[Fragment], place: Iterable[Where]) -> str:
        """A remedy that needs an option which the page lacks is left out, unless it is reworded."""
        usable = (
            remedy
            for remedy in remedies
            if all(map(_has_control, _options_in(remedy)))
            or (isinstance(remedy, Clause) and remedy.template in WORDS["messages"])
        )
        return super().message(cause, usable, place)

    def flag(self, flag: Flag) -> str:
        if flag.value is False:
            return self._about(flag, "{label} off")
        return self._about(flag, "{label} set to {value}" if self._value(flag) else "{label}")

    def give(self, flag: Flag) -> str:
        if _is_switch(flag):
            return self._about(
                flag, "turn off {label}" if flag.value is False else "turn on {label}"
            )
        if OPTIONS[flag.option].metavar == "FILE":
            return self._about(flag, "add a file under {label}")
        return self._about(flag, "set {label} to {value}" if self._value(flag) else "set {label}")

    def drop(self, flag: Flag) -> str:
        if self._value(flag) or flag.value is False or choices_of(flag.option):
            return self._about(flag, "change {label}")
        return self._about(flag, "turn off {label}" if _is_switch(flag) else "clear {label}")

    def where(self, where: Where) -> str:
        """The page's own book file has no name that the user knows."""
        if not isinstance(where, InFile) or where.file not in ("", BOOK_FILE):
            return super().where(where)
        section = Clause("section {number}", number=where.section) if where.section else ""
        option = Flag(where.option) if where.option else ""
        return ": ".join(self.of(part) for part in (section, option) if part)

    def _about(self, flag: Flag, template: str) -> str:
        label = self._in_quotes(label_of(flag.option))
        return self.of(Clause(template, label=label, value=self._value(flag)))

    def _value(self, flag: Flag) -> str:
        """Empty for a switch, and for a value such as FILE that stands for any."""
        if isinstance(flag.value, Listed):
            items = (self._value(Flag(flag.option, each)) for each in flag.value.items)
            return self.of(listed(items, flag.value.conjunction))
        text = "" if isinstance(flag.value, bool) else self.of(flag.value)
        known, values = choices_of(flag.option) if flag.option in OPTIONS else (), text.split(",")
        if all(value in known and not value.isdigit() for value in values):
            labels = (self._in_quotes(choice_label(flag.option, value)) for value in values)
            return self.of(listed(labels, "and"))
        return "" if text.isupper() and text.isalpha() else text

    def _in_quotes(self, label: str) -> str:
        return self.of(Clause("“{label}”", label=label))


PAGE = PageWording()


def _is_switch(flag: Flag) -> bool:
    return OPTIONS[flag.option].takes == "nothing" or control_kind(flag.option) == "switch"


def sentence(said: str | Fragment) -> str:
    """With a capital, unless it begins with a file's name. Plain text is shown as it is."""
    message = said if isinstance(said, Message) else Message("{text}", text=said)
    text = PAGE.of(message)
    named = [where.file for where in message.place if isinstance(where, InFile)]
    named += [each for each in all_in(message.cause) if isinstance(each, str) and each != said]
    if any(has_ending(name) and text.startswith(name) for name in named):
        return text
    return text[:1].upper() + text[1:]


def problem_of(message: Message) -> dict[str, object]:
    """With the "option" at fault if that is sure, and those that it "mentions"."""
    files = [where for where in message.place if isinstance(where, InFile)]
    ours = [where for where in files if where.file in ("", BOOK_FILE)]
    # The page shows it beside the control, in its section's card.
    elsewhere = tuple(w for w in message.place if w not in ours and not isinstance(w, Flag))
    shown = Message(message.cause, *message.remedies, place=elsewhere)
    lost = (each.name for each in all_in(message) if isinstance(each, MissingFile))
    if missing := PureWindowsPath(next(lost, "")).name:  # which knows both kinds of slash
        shown = Message("this needs the file {name}", name=missing)
    return {
        "message": sentence(shown),
        "option": message.option if _has_control(message.option) else None,
        "section": next((where.section - 1 for where in ours if where.section), None),
        "file": next((where.file for where in files if where not in ours), None),
        "mentions": [name for name in dict.fromkeys(_options_in(message)) if _has_control(name)],
        "missing": missing or None,
    }


def notes_of(document: Document | OneMaze) -> dict[str, object]:
    """Notes on the cover stand beside its switch, and those on a class list under its table."""
    roster, printer = document.request.settings.roster, document.setup.printer
    general, on_cover = [], []
    for note in map(Message, dict.fromkeys(document.setup.notes)):
        if note.option == "cover":
            on_cover.append(sentence(note))
        elif not (roster and (note.option in _OF_THE_CLASS or InFile(str(roster)) in note.place)):
            general.append(sentence(note))
    return {
        "notes": general,
        "printer": printer.title if printer.binds else None,
        "cover_size": " ".join(on_cover) or None,
    }
