"""Messages in the page's own terms: its labels stand where the command would name flags."""

import re
import tomllib
from pathlib import Path
from typing import Any

from mazeprint.jobs.maze import OneMaze
from mazeprint.readers.options.settings import OPTIONS
from mazeprint.sets.output.document import Document
from mazeprint.web.service.declared import choices_of
from mazeprint.web.service.work import BOOK_FILE

WORDS: dict[str, Any] = tomllib.loads(Path(__file__).with_name("words.toml").read_text("utf-8"))

_FLAG = r"(?<![\w'-])--(no-)?([a-z]+(?:-[a-z]+)*)"
_VALUE = r"(?: (-?\d[\w,.-]*\w|\d|[A-Z]+\b|[a-z][\w,-]*\w|[a-z]))?"
_MENTION = re.compile(
    rf"(?:\b([Gg]ive|[Aa]dd|[Uu]se|[Dd]rop|[Ll]eave out) (?:an? )?)?{_FLAG}{_VALUE}"
)
_PLACE = re.compile(rf"(?:{re.escape(BOOK_FILE)}(?:, section (\d+))?: )*")
_MISSING = re.compile(r"there is no file (.+?)\. (?:Did you mean '.*?'\? )?Check the name.*")
_COVER_SIZE = "The cover is "


def label_of(name: str) -> str:
    return str(WORDS["controls"].get(name, [name.replace("_", " ").capitalize()])[0])


def choice_label(name: str, value: str) -> str:
    return str(WORDS["choices"].get(name, {}).get(value, value.replace("-", " ").capitalize()))


def _option(flag: str) -> str:
    return flag.replace("-", "_")


def _mention(found: re.Match[str]) -> str:
    verb, negated, flag, word = (part or "" for part in found.groups())
    name = _option(flag)
    if name not in OPTIONS:
        return found[0]
    label = f"“{label_of(name)}”"
    is_choice = word in choices_of(name)
    is_typed = bool(re.match(r"-?\d|none$|[a-z_-]+\d", word))
    is_value = OPTIONS[name].takes != "nothing" and (is_choice or is_typed or word.isupper())
    value = f"“{choice_label(name, word)}”" if is_choice else word if is_value and is_typed else ""
    rest = f" {word}" if word and not is_value else ""
    if not verb:
        return f"{label}{' off' * bool(negated)}{f' set to {value}' * bool(value)}{rest}"
    if verb.lower() in ("drop", "leave out"):
        phrase = f"change {label}" if value else f"clear {label}"
    elif OPTIONS[name].takes == "nothing":
        phrase = f"turn {'off' if negated else 'on'} {label}"
    else:
        phrase = f"set {label}{f' to {value}' * bool(value)}"
    return (phrase[0].upper() + phrase[1:] if verb[0].isupper() else phrase) + rest


def sentence(text: str) -> str:
    for pattern, replacement in WORDS["rewordings"]:
        text = re.sub(pattern, replacement, text)
    text = _MENTION.sub(_mention, text).replace(f"{BOOK_FILE}: ", "").strip()
    if not re.match(r"\S+\.\w{2,4}\b|[^:.]+\.\w{2,4}: ", text):  # a file's name keeps its case
        text = text[:1].upper() + text[1:]
    return text if text.endswith((".", "?", "!")) or not text else text + "."


def problem_of(message: str) -> dict[str, object]:
    """With the "option" at fault if that is sure, and those that the remedy "mentions"."""
    place = _PLACE.match(message)
    assert place
    text = message[place.end() :]
    name, _, rest = text.partition(": ")
    option = name if name in OPTIONS and place.end() else None
    text = rest if option else text
    missing = _MISSING.search(text)
    file = re.split(r"[/\\]", missing[1])[-1] if missing else None
    mentions = [_option(flag) for _, flag in re.findall(_FLAG, text) if _option(flag) in OPTIONS]
    return {
        "message": f"This needs the file {file}." if file else sentence(text),
        "option": option,
        "section": int(place[1]) - 1 if place[1] else None,
        "mentions": mentions,
        "missing": file,
    }


def notes_of(document: Document | OneMaze) -> dict[str, object]:
    """The page has places of their own for the cover's size, and for how a class list was read."""
    roster, printer = document.request.settings.roster, document.setup.printer
    elsewhere = (_COVER_SIZE, *((f"{roster}: ", "Read ", "Levels come from") if roster else ()))
    notes = dict.fromkeys(document.setup.notes)
    return {
        "notes": [sentence(note) for note in notes if not note.startswith(elsewhere)],
        "printer": printer.title if printer.binds else None,
        "cover_size": next((note for note in notes if note.startswith(_COVER_SIZE)), None),
    }
