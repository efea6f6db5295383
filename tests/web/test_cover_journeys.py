"""Making a cover one's own in a real browser."""

import pytest
from PIL import Image

from tests.support.ink import page_texts

pytestmark = pytest.mark.sweep


def drop_art(visitor, target):
    Image.new("RGB", (85, 110), "navy").save("art.png")
    visitor.drop(target, "art.png")


def test_layout_hero_and_colours_are_picked_from_pictures(visitor):
    visitor.unfold("Cover design")
    for name in ("Patchwork", "octopus", "Coral"):
        visitor.click("radio", name)
        picture = visitor.the("radio", name).locator("..").locator("img")
        visitor.expect(picture).to_be_visible()
    command = visitor.command()
    for flag in ("--cover-layout patchwork", "--cover-hero picture:octopus", "--theme coral"):
        assert flag in command
    visitor.click("radio", "Farm")
    visitor.expect(visitor.the("radio", "cow")).to_be_attached()


def test_art_dropped_on_the_cover_becomes_the_cover_and_no_outline(visitor):
    drop_art(visitor, visitor.page.get_by_alt_text("Preview, front cover"))
    visitor.click("checkbox", "Words on the front")
    visitor.expect(visitor.page.locator("[data-option=cover_picture]")).to_contain_text("art.png")
    command = visitor.command()
    assert "--cover-picture art.png" in command
    assert "--no-cover-text" in command
    assert "--mask" not in command


def test_the_copyright_page_is_one_click_and_takes_a_year_and_an_isbn(visitor):
    visitor.type("Number of mazes", "1")
    visitor.unfold("Cover and printing")
    visitor.click("checkbox", "Copyright page")
    assert "All rights reserved" in page_texts(visitor.download())[1]
    visitor.type("Year", "2031")
    visitor.type("ISBN", "978 0 306 40615 7")
    assert "2031 All rights reserved. ISBN 978-0-306-40615-7" in page_texts(visitor.download())[1]
