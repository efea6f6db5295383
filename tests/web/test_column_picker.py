"""When a reader is in doubt about columns, the page shows the table and the user points."""

from pathlib import Path

import pytest

from tests.support.ink import page_texts
from tests.support.web import bytes_from_command

pytestmark = pytest.mark.sweep

ANIMALS = ["dog", "cat", "fish", "bird", "cow", "hen", "pig", "fox", "owl", "bee", "ant", "elk"]


def bring(visitor, label, content):
    Path("table.csv").write_text(content)
    visitor.page.get_by_label(label, exact=True).set_input_files("table.csv")


def test_names_and_then_levels(visitor):
    visitor.click("tab", "Worksheets")
    bring(visitor, "Class list", "Kid,<b>Carer</b>,Stufe\nAda,Ben,9\nCy,Di,9\n")
    visitor.sees("<b>Carer</b>")
    visitor.click("button", "Column 1")
    visitor.click("button", "Use these")
    visitor.click("button", "There are no levels")
    visitor.expect(visitor.the("textbox", "Name of pupil 2")).to_have_value("Cy")
    assert "--name-column 1" in visitor.command()


def test_questions_and_their_answers(visitor):
    visitor.click("tab", "Worksheets")
    visitor.unfold("Kind of puzzle")
    visitor.click("radio", "Quiz")
    rows = [
        f"{word[::-1]}o,la {word[::-1]}a,{word},{at % 2 + 1}" for at, word in enumerate(ANIMALS)
    ]
    bring(visitor, "Your questions", "\n".join(["one,other,english,book_level", *rows]))
    visitor.click("button", "Column 3")
    visitor.expect(visitor.the("button", "Use these")).to_be_disabled()
    visitor.click("button", "Column 1")
    visitor.click("button", "Use these")
    quiz = visitor.download()
    assert "godo" in page_texts(quiz)[0] or "taco" in page_texts(quiz)[0]
    assert "la " not in page_texts(quiz)[0]
    assert quiz.read_bytes() == bytes_from_command(visitor.command())


def test_words(visitor):
    Path("table.csv").write_text("Week 1,Week 2\nship,cat\nfriend,dog")
    visitor.click("tab", "Worksheets")
    visitor.unfold("Kind of puzzle")
    visitor.click("radio", "Spelling")
    visitor.choose("From a file…", "table.csv")
    visitor.page.get_by_role("cell", name="dog").click()
    assert visitor.download().read_bytes() == bytes_from_command(command := visitor.command())
    assert "--word-column 2" in command
