"""Opening a book file or a template as the page's work, and saving the work as one."""

import re
import shlex
import sys
from pathlib import Path
from typing import Any

from mazeprint.errors import InputError, located
from mazeprint.messages import Message, flag_of, listed
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.ages import CHOSEN_BY_AGE
from mazeprint.readers.options.book_file import read_book_file, template_named
from mazeprint.readers.options.request import RIVALS
from mazeprint.readers.options.settings import OPTIONS
from mazeprint.readers.rosters.roster import read_roster
from mazeprint.versions import FILE_VERSION
from mazeprint.web.service.question import Question, Reply
from mazeprint.web.service.wording import sentence
from mazeprint.web.service.work import NOT_ON_THE_PAGE, Table, Work, texts_in

_SAVED_FOR = re.compile(rb"Make it with: mazeprint (book|worksheet|maze)\b")
_USUAL_STEMS = {"book": "maze-book", "worksheet": "worksheets", "maze": "maze"}
_LONGEST_STEM = 60


def opened(question: Question) -> Reply:
    """By its "file", or by the name of a "template"."""
    if name := question.arguments.get("file"):
        file = Source(Path(name), question.files[name])
    else:
        file = Source(template_named(question.arguments["template"]).file)
    table = _table_in(file)
    command = _command_for(file, table)
    if "template" in table:
        with located(str(file)):
            template = Source(template_named(str(table.pop("template"))).file)
        table = _over_template(table, _table_in(template))
        command = command or _command_for(template, table)
    if isinstance(cover := table.get("cover"), str):
        table["cover"] = cover.lower() not in ("false", "no")
    dropped = [key for key in NOT_ON_THE_PAGE if table.pop(key, None) is not None]
    note = Message("The page has no use for the file’s {keys}", keys=listed(dropped, "and"))
    notes = [sentence(note)] if dropped else []
    return Reply({"meant_for": command, "table": table, "notes": notes})


def _table_in(file: Source) -> Table:
    table, version = read_book_file(file, None)
    table = _plain_keys(table)
    sections = table.pop("section", [])
    sections = [sections] if isinstance(sections, dict) else sections
    if not isinstance(sections, list) or not all(isinstance(each, dict) for each in sections):
        with located(str(file)):
            raise InputError("'section' is not a setting", "begin each with [[section]]")
    sections = [_plain_keys(each) for each in sections]
    if odd := [key for each in (table, *sections) for key in each if key not in OPTIONS]:
        cause = "{file} has a setting that mazeprint lacks: {key}"
        raise InputError(cause, "remove it", file=file, key=odd[0][:40])
    return {"version": version} | table | ({"section": sections} if sections else {})


def _plain_keys(table: Table) -> Table:
    return {key.strip().lower().replace("-", "_"): _for_json(each) for key, each in table.items()}


def _for_json(value: Any) -> Any:
    """A browser would round a long number, and knows no dates."""
    if isinstance(value, list):
        return [_for_json(each) for each in value]
    if isinstance(value, dict):
        return {key: _for_json(each) for key, each in value.items()}
    return value if isinstance(value, bool) else str(value)


def _command_for(file: Source, table: Table) -> str | None:
    if said := _SAVED_FOR.search(file.read()[:500]):
        return said[1].decode()
    if "code" in table:
        return "maze"
    if table.keys() & {"roster", "instructions", "same"}:
        return "worksheet"
    only_for_books = ("worksheet" not in OPTIONS[key].commands for key in table.keys() & OPTIONS)
    return "book" if "section" in table or any(only_for_books) else None


def _over_template(own: Table, template: Table) -> Table:
    """One table that comes to the same as the two, by the rules of `read_request`."""
    outranked = {name for rivals in RIVALS if own.keys() & rivals for name in rivals}
    outranked |= {"count", "section"} if "section" in own else set()
    by_age = {"age", *CHOSEN_BY_AGE} if "age" in own else set()
    under = {key: value for key, value in template.items() if key not in outranked | by_age}
    if "section" in under:
        dropped = by_age | (own.keys() & {"level"})
        under["section"] = [
            {key: value for key, value in each.items() if key not in dropped}
            for each in under["section"]
        ]
    return under | own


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
    """The book file, the command that does the same, and the files that either needs."""
    work = question.work
    name, flags = f"{stem_of(work)}.toml", _flags(work)
    words = ["mazeprint", work.command, *(flags or [name]), "-o", f"{stem_of(work)}.pdf"]
    facts = {
        "type": "application/toml",
        "name": name,
        "command": " ".join(map(_quoted, words)),
        "needs_book_file": not flags,
    }
    return Reply(facts, work.book_file.encode(errors="replace"))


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
    readings = (read_roster(settings.roster, settings, given).pupils for given in (False, True))
    return "level" in table and len(set(readings)) > 1


def _quoted(word: str) -> str:
    if sys.platform != "win32":
        return shlex.quote(word)
    return word if re.fullmatch(r"[\w.:/=-]+", word) else f'"{word}"'
