"""The page's controls, from the one declaration of the options."""

import re

from mazeprint.jobs.maze import settled_by_a_code
from mazeprint.messages import Message
from mazeprint.readers.options.book_file import shipped_templates
from mazeprint.readers.options.request import RIVALS
from mazeprint.readers.options.settings import OPTIONS, Option
from mazeprint.versions import FILE_VERSION
from mazeprint.web.service.declared import choices_of, control_kind, default_of
from mazeprint.web.service.kinds import kinds
from mazeprint.web.service.question import Question, Reply
from mazeprint.web.service.wording import WORDS, choice_label, label_of, sentence
from mazeprint.web.service.work import NOT_ON_THE_PAGE, SET_ON_THE_PAGES


def controls(question: Question) -> Reply:
    templates = [
        {"name": t.name, "label": choice_label("template", t.name)}
        | {"command": t.command, "about": t.about}
        for t in shipped_templates()
    ]
    facts = {
        "version": FILE_VERSION,
        "controls": [
            _control(n, o)
            for n, o in OPTIONS.items()
            if n not in NOT_ON_THE_PAGE + SET_ON_THE_PAGES
        ],
        "templates": templates,
        "kinds": kinds(),
        "rivals": RIVALS,
    }
    return Reply(facts)


def _help_as_hint(text: str) -> str:
    """For an option that words.toml lacks. Its help names other options by their flags."""
    return sentence(Message(re.sub(r"--[a-z-]+", r"{\g<0>}", text)))


def _control(name: str, option: Option) -> dict[str, object]:
    return {
        "name": name,
        "label": label_of(name),
        "hint": WORDS["controls"].get(name, ["", _help_as_hint(option.help)])[1],
        "kind": control_kind(name),
        "choices": [{"value": v, "label": choice_label(name, v)} for v in choices_of(name)],
        "default": default_of(name),
        "many": option.takes == "many",
        "reads_files": bool(re.search(r"\bfile\b", option.help)),
        "settled_by_a_code": settled_by_a_code(name),
        "takes_words": "text:WORD" in option.help,
        "explained": WORDS["explained"].get(name, {}),
        "group": WORDS["groups"].get(option.group, option.group),
        "commands": option.commands,
        "in_section": option.in_section,
    }
