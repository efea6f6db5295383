"""Opening a book file or a template as the page's work, and saving the work as one."""

import re
import shlex
import sys
from pathlib import Path

from mazeprint.errors import InputError, located
from mazeprint.messages import Message, flag_of, listed
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.argument import saved_work_in
from mazeprint.readers.options.book_file import template_named
from mazeprint.readers.options.settings import OPTIONS
from mazeprint.readers.rosters.choices import RosterChoices
from mazeprint.readers.rosters.roster import read_roster
from mazeprint.saved_work import ENDING, SavedWork, packed
from mazeprint.sets.output.packing import needed_files, over_template, table_of
from mazeprint.versions import FILE_VERSION
from mazeprint.web.service.question import Question, Reply
from mazeprint.web.service.wording import sentence
from mazeprint.web.service.work import NOT_ON_THE_PAGE, Table, Work, texts_in

_SAVED_FOR = re.compile(rb"Make it with: mazeprint (book|worksheet|maze)\b")
_USUAL_STEMS = {"book": "maze-book", "worksheet": "worksheets", "maze": "maze"}
_LONGEST_STEM = 60


def opened(question: Question) -> Reply:
    """By its "file", or by the name of a "template".

    The reply's data are the files in a .mazeprint file, end to end. "held" has names and sizes.
    """
    inside = None
    if name := question.arguments.get("file"):
        file = Source(Path(name), question.files[name])
        if inside := saved_work_in(file):
            file = Source(file.path, inside.book_file)
    else:
        file = Source(template_named(question.arguments["template"]).file)
    table = table_of(file)
    command = _command_for(file, table)
    if "template" in table:
        with located(str(file)):
            template = Source(template_named(str(table.pop("template"))).file)
        table = over_template(table, table_of(template))
        command = command or _command_for(template, table)
    if isinstance(cover := table.get("cover"), str):
        table["cover"] = cover.lower() not in ("false", "no")
    dropped = [key for key in NOT_ON_THE_PAGE if table.pop(key, None) is not None]
    note = Message("The page has no use for the file’s {keys}", keys=listed(dropped, "and"))
    notes = [sentence(note)] if dropped else []
    facts = {"meant_for": command, "table": table, "notes": notes}
    if not inside:
        return Reply(facts)
    held = [[name, len(data)] for name, data in inside.files.items()]
    more = {"held": held, "page": inside.page, "type": "application/octet-stream"}
    return Reply({**facts, **more}, b"".join(inside.files.values()))


def _command_for(file: Source, table: Table) -> str | None:
    if said := _SAVED_FOR.search(file.read()[:500]):
        return said[1].decode()
    if "code" in table:
        return "maze"
    if table.keys() & {"roster", "instructions", "same"}:
        return "worksheet"
    only_for_books = ("worksheet" not in OPTIONS[key].commands for key in table.keys() & OPTIONS)
    return "book" if "section" in table or any(only_for_books) else None


def stem_of(work: Work) -> str:
    """What the names of its downloads begin with."""
    table = work.table
    title = re.sub(r"\{\w+\}", "", str(table.get("title", "")))
    topic = table.get("topic", "")
    usual = _USUAL_STEMS[work.command]
    words = title or (f"{Path(topic).stem} {usual}" if isinstance(topic, str) else "")
    stem = re.sub(r"[\x00-/:-@\[-`{-\xbf\s]+", "-", words.lower().replace("'", ""))
    return stem[:_LONGEST_STEM].strip("-") or usual


def saved(question: Question) -> Reply:
    """The book file, and the command that does the same. With "whole", the .mazeprint file."""
    work, stem = question.work, stem_of(question.work)
    if question.arguments.get("whole"):
        whole = SavedWork(work.book_file, _needed(work), question.arguments.get("page") or {})
        return Reply({"type": "application/octet-stream", "name": stem + ENDING}, packed(whole))
    # A browser cannot save files into folders, so the command then takes the whole work.
    in_folders = any(re.search(r"[/\\]", name) for name in question.files)
    name, flags = f"{stem}.toml", [stem + ENDING] if in_folders else _flags(work)
    words = ["mazeprint", work.command, *(flags or [name]), "-o", f"{stem}.pdf"]
    facts = {
        "type": "application/toml",
        "name": name,
        "command": " ".join(map(_quoted, words)),
        "needs_book_file": not flags,
        "needs_whole": in_folders,
    }
    return Reply(facts, work.book_file)


def _needed(work: Work) -> dict[str, bytes]:
    """Not a class list that was once tried. Work that has a fault is saved with all its files."""
    try:
        return needed_files(work.request())
    except InputError:
        return dict(work.held)


def _flags(work: Work) -> list[str] | None:
    """None where only the book file can say it, or where a shell could garble it."""
    table = work.table
    if table.pop("version", 1) != FILE_VERSION or table.pop("section", None):
        return None
    if any(re.search(r'\{count\}|[\n"%$`]', text) for text in texts_in(table)):
        return None
    flags = []
    for name, value in table.items():
        if name not in OPTIONS or work.command not in OPTIONS[name].commands:
            return None
        flag, takes = flag_of(name), OPTIONS[name].takes
        for each in value if isinstance(value, list) and takes == "many" else [value]:
            if isinstance(each, bool):
                flags.append(flag if each else f"--no-{flag[2:]}")
            elif isinstance(each, list | dict) or takes == "nothing":
                return None
            else:
                flags += [f"{flag}={each}"] if str(each).startswith("-") else [flag, str(each)]
    return None if _flags_change_the_class(work) else flags


def _flags_change_the_class(work: Work) -> bool:
    """Unlike keys, --level affects how a class list is read, and --rows fails without one."""
    table = work.table
    if not table.get("roster"):
        return "rows" in table
    settings = work.request().settings
    assert settings.roster
    choices = settings.only(RosterChoices)
    readings = (read_roster(settings.roster, choices, given).pupils for given in (False, True))
    return "level" in table and len(set(readings)) > 1


def _quoted(word: str) -> str:
    if sys.platform != "win32":
        return shlex.quote(word)
    return word if re.fullmatch(r"[\w.:/=-]+", word) else f'"{word}"'
