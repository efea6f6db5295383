"""Errors and notes are data, in the whole package."""

import ast
import pickle
from pathlib import Path

import pytest

from mazeprint.errors import InputError, did_you_mean, located, unknown
from mazeprint.messages import Clause, Drop, Flag, Give, Hint, InFile, Message, Wording, listed
from mazeprint.web.service.wording import WORDS
from tests.support.sources import trees
from tests.support.templates import Survey


def test_every_message_is_a_sound_template_and_the_page_rewords_only_those():
    survey = Survey(trees())
    # `counted` makes its template from a noun.
    assert [fault for fault in survey.faults if fault.path != "messages.py"] == []
    assert WORDS["messages"].keys() - {found.text for found in survey.templates} == set()


@pytest.mark.parametrize("english", WORDS["messages"])
def test_the_pages_own_template_needs_no_value_that_the_message_lacks(english):
    def blanks(template):
        return {part for part in Clause(template).parts() if isinstance(part, str)}

    assert blanks(WORDS["messages"][english]) <= blanks(english)


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("InputError(f'{n} is odd')", "not a literal"),
        ("InputError('odd', 'give ' + other)", "not a literal"),
        ("def f(n):\n    cause = f'{n}'\n    raise InputError(cause)", "not a literal"),
        ("def no(cause: str):\n    return InputError(cause)\nno(f'{n}')", "not a literal"),
        ("Message('fine' if a else '{n} is odd')", "no value for {n}"),
        ("Message('{option} is odd', option='size')", "no value for {option}"),
        ("WHY = {1: '{n:,} is odd'}\nClause(WHY[k], m=1)", "no value for {n}"),
        ("Hint('try {--sise 5}')", "no such option"),
        ("InputError('odd', Give('per-page'))", "no such option"),
        ("InputError('odd', option='sise')", "no such option"),
        ("InputError('odd', 'drop --size')", "a flag outside braces"),
        ("InputError('{why}', why=f'{n} is too small')", "English outside"),
        ("notes.append(f'Left out {n}.')", "English outside"),
    ],
)
def test_each_way_of_breaking_the_rule_is_found(source, fault):
    (found,) = Survey({"a.py": ast.parse(source)}).faults
    assert found.text.startswith(fault)


def test_remedies_are_alternatives_and_hints_stand_alone():
    hint = did_you_mean("hax", ["hex"])
    message = Message("no {n}", hint, Give("grid", "hex"), Drop("weave"), Hint("see 1"), n=1)
    assert message == "no 1. Did you mean 'hex'? Add --grid hex, or drop --weave. See 1."
    assert Message("no", did_you_mean("z", ["hex"]), "go") == "no. Go."


def test_users_text_is_never_read_as_a_template():
    error = unknown("grid", "{--size} {known}", ["hex", Clause("another")])
    assert str(error) == "unknown grid '{--size} {known}'. Use hex or another."


def test_an_error_crosses_between_processes_whole():
    with pytest.raises(InputError) as raised, located(InFile("b.toml", 2)), located(Flag("mask")):
        raise InputError("{a} or {b}", Drop("size"), a=listed([Path("a")]), b=lambda: 0)
    sent = raised.value.message
    error = pickle.loads(pickle.dumps(raised.value))
    assert (type(error), str(error), vars(error.message)) == (InputError, sent, vars(sent))
    assert error.message.option == "mask"


def test_another_language_is_a_table_of_templates():
    table = {
        "unknown {kind} {word}": "{kind} {word} inconnue",
        "grid": "grille",
        "did you mean '{word}'?": "plutôt {word} ?",
        "use {known}": "prenez {known}",
        "or": "ou",
        "{file}, section {number}": "{file}, partie {number}",
    }

    class French(Wording):
        def template(self, english):
            return table[english]

    message = unknown("grid", "hax", ["hex", "polar"]).message.within(InFile("b.toml", 2))
    expected = "b.toml, partie 2: grille 'hax' inconnue. Plutôt hex ? Prenez hex ou polar."
    assert French().of(message) == expected
