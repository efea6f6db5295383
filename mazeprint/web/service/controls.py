"""The page's controls, from the one declaration of the options."""

import inspect
import re
from collections.abc import Callable
from typing import Any

from mazeprint.jobs.maze import settled_by_a_code
from mazeprint.mazes.outlines.shapes import SHAPES
from mazeprint.pages.answers import PER_PAGE
from mazeprint.pages.paper import PAPERS
from mazeprint.pages.words import LANGUAGES
from mazeprint.readers.options import values
from mazeprint.readers.options.book_file import FILE_VERSION, shipped_templates
from mazeprint.readers.options.request import _RIVALS as RIVALS
from mazeprint.readers.options.settings import OPTIONS, Option, Settings
from mazeprint.readers.topics.topic import shipped_topics
from mazeprint.web.service.question import Question, Reply
from mazeprint.web.service.wording import WORDS, choice_label, label_of, sentence
from mazeprint.web.service.work import NOT_ON_THE_PAGE

_DEFAULTS = Settings()


def controls(question: Question) -> Reply:
    templates = [
        {"name": t.name, "label": choice_label("template", t.name)}
        | {"command": t.command, "about": t.about}
        for t in shipped_templates()
    ]
    facts = {
        "version": FILE_VERSION,
        "controls": [_control(n, o) for n, o in OPTIONS.items() if n not in NOT_ON_THE_PAGE],
        "templates": templates,
        "rivals": RIVALS,
    }
    return Reply(facts)


def _inner(parse: Callable[..., object]) -> dict[str, Any]:
    """What a parser was built with: the choices that it knows, or its bounds."""
    kept = dict(inspect.getclosurevars(parse).nonlocals) if inspect.isfunction(parse) else {}
    return kept | _inner(kept["parse"]) if "parse" in kept else kept


def _choices(name: str, option: Option) -> list[str]:
    """An option that takes other values too is offered those of its table."""
    tables: dict[str, Any] = {
        "topic": shipped_topics(),
        "shape": SHAPES,
        "paper": PAPERS,
        "language": LANGUAGES,
        "per_page": PER_PAGE,
        "answers_per_page": PER_PAGE,
    }
    inner = _inner(option.parse)
    return [str(each) for each in tables.get(name, inner.get("known", ()))]


def _kind(name: str, option: Option) -> str:
    default = getattr(_DEFAULTS, name)
    if option.takes == "nothing" or (default is False and option.metavar != "TEXT"):
        return "switch" if default is not None else "either"
    if _choices(name, option):
        return "choice"
    if option.metavar in ("FILE", "PICTURE"):
        return option.metavar.lower()
    if option.metavar == "0..1":
        return "share"
    if "most" in _inner(option.parse) and option.takes == "one":
        return "number"
    if option.parse is values.prose or default is False:
        return "prose"
    return "lines" if option.takes == "many" and not _inner(option.parse).get("commas") else "text"


def _control(name: str, option: Option) -> dict[str, object]:
    default = getattr(_DEFAULTS, name)
    return {
        "name": name,
        "label": label_of(name),
        "hint": WORDS["controls"].get(name, ["", sentence(option.help)])[1],
        "kind": _kind(name, option),
        "choices": [{"value": v, "label": choice_label(name, v)} for v in _choices(name, option)],
        "default": default if isinstance(default, str | int | float) else None,
        "many": option.takes == "many",
        "reads_files": bool(re.search(r"\bfile\b", option.help)),
        "settled_by_a_code": settled_by_a_code(name),
        "takes_words": "text:WORD" in option.help,
        "explained": WORDS["explained"].get(name, {}),
        "group": WORDS["groups"].get(option.group, option.group),
        "commands": option.commands,
        "in_section": option.in_section,
    }
