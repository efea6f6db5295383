"""Making a book one's own in a real browser, with what it downloads read back."""

import re
import shutil
from pathlib import Path

import pytest
from PIL import Image, ImageDraw

import mazeprint
from mazeprint.saved_work import unpacked
from tests.support.ink import page_texts
from tests.support.web import Server, Visitor, bytes_from_command

pytestmark = pytest.mark.sweep

KITE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="20mm" height="20mm" viewBox="0 0 100 100">'
    '<path d="M50 5 90 40 50 95 10 40z" fill="gold" stroke="black" stroke-width="3"/></svg>'
)


def own_art():
    for name, sides in (("tent", 3), ("box", 4), ("IMG_0042", 6)):
        picture = Image.new("RGBA", (1500, 1500))
        ImageDraw.Draw(picture).regular_polygon((750, 750, 700), sides, 0, "orange", "black", 30)
        picture.save(f"{name}.png")
    Path("kite.svg").write_text(KITE)
    return "tent.png", "box.png", "IMG_0042.png", "kite.svg"


def codes_in(book):
    """Of its mazes, in their order."""
    found = (re.search(r"(\w{5}-)+\w+", text.replace("\n", " ")) for text in page_texts(book))
    return [code[0] for code in found if code]


def short_book(visitor, count=6):
    visitor.type("Number of mazes", str(count))
    visitor.has(f"{count} mazes")
    visitor.waits()


def tile(visitor, name):
    return visitor.the("button", re.compile(f"^{name}(,|$)"))


def tool(visitor, name, label):
    tile(visitor, name).hover()
    return visitor.the("button", label)


def drag(visitor, name, before):
    tile(visitor, name).hover()
    visitor.page.mouse.down()
    tile(visitor, before).hover(position={"x": 20, "y": 60})
    visitor.page.mouse.up()


def retell(visitor, line):
    visitor.type("Story line", line)
    visitor.page.keyboard.press("Enter")


def pages_asked_for(visitor):
    asked = []
    visitor.page.on(
        "request",
        lambda request: (
            '"name":"page"' in (request.post_data or "")
            and asked.append(request.post_data_json["arguments"])
        ),
    )
    return asked


def test_a_book_for_kdp_is_made_on_the_page_and_outlasts_a_restart(context, tmp_path):
    mazeprint.maze(
        shape="heart", size=12, seed=1, margin="1in", title="From another tool", output="other.pdf"
    )
    page = Image.new("L", (2550, 3300), 255)
    ImageDraw.Draw(page).ellipse((300, 600, 2250, 2600), outline=0, width=20)
    page.save("colouring.png")
    with Server(tmp_path) as server:
        visitor = Visitor(context.new_page(), server.address)
        visitor.type("Title", "Camp Mazes")
        visitor.type("Number of mazes", "60")
        visitor.unfold("Cover and printing")
        visitor.the("combobox", "Printed by").select_option("kdp")
        visitor.drop(visitor.page.locator("#stage"), *own_art())
        visitor.type("Name of IMG_0042", "hive")
        visitor.page.keyboard.press("Tab")
        visitor.waits()

        tile(visitor, "Maze 2").click()
        visitor.click("button", "Choice 3")
        visitor.click("button", "Page after")
        retell(visitor, "Find Grandpa's boat.")
        visitor.click("button", "Page after")
        visitor.click("button", "Swap the picture at the finish")
        visitor.the("searchbox", "Find a picture").fill("castle")
        visitor.click("button", "castle")
        visitor.click("button", "All pages")
        drag(visitor, "Maze 3", before="Maze 1")
        tool(visitor, "Maze 5", "Leave out maze 5").click()
        visitor.has("59 mazes")
        visitor.type("Number of mazes", "61")
        visitor.has("60 mazes")
        visitor.drop(tile(visitor, "Maze 2"), "other.pdf")
        visitor.expect(tile(visitor, "other.pdf")).to_be_focused()
        visitor.choose("Add your own page", "colouring.png")
        visitor.expect(tile(visitor, "colouring.png")).to_be_focused()

        first = Path(shutil.copy(visitor.download(), "first.pdf"))
        visitor.sees("for KDP: nothing to object to")
        visitor.unfold("Series")
        saved = shutil.copy(visitor.download("Start volume 2"), "first.mazeprint")
        visitor.sees("This is now volume 2")
        second = visitor.download().read_bytes()
        shutil.copy(visitor.download("Save"), "second.mazeprint")
        visitor.page.close()

    texts = [" ".join(text.split()) for text in page_texts(first)]
    start = next(at for at, text in enumerate(texts) if "Find Grandpa's boat." in text)
    assert "From another tool" in texts[start + 2]
    assert any("hive" in text for text in texts)
    assert first.read_bytes() == bytes_from_command(f"mazeprint book {saved} -o b.pdf")
    assert second == bytes_from_command("mazeprint book second.mazeprint -o second.pdf")
    assert "Volume 2" in page_texts("second.pdf")[0]
    codes = codes_in(first), codes_in("second.pdf")
    assert len(set(codes[0]) & set(codes[1])) == 1  # the other tool's page, which both have

    with Server(tmp_path) as server:
        visitor = Visitor(context.new_page(), server.address)
        visitor.choose("Open", saved)
        visitor.has("60 mazes")
        visitor.expect(visitor.the("textbox", "Name of hive")).to_be_visible()
        visitor.expect(tile(visitor, "Maze 1, changed")).to_be_attached()
        assert visitor.download().read_bytes() == first.read_bytes()
        context.close()


def test_a_pages_edits_redraw_only_it_and_undo_takes_each_back(newcomer):
    short_book(newcomer)
    before = page_texts(newcomer.download())
    tile(newcomer, "Maze 2").click()
    tools = newcomer.page.locator("#page-tools")
    looks = [newcomer.drawn()]
    newcomer.click("button", "More mazes")
    for edit in (
        lambda: newcomer.click("button", "Choice 8"),
        lambda: retell(newcomer, "2027"),
        lambda: tools.get_by_role("radio", name="6").click(),
    ):
        edit()
        looks.append(newcomer.drawn())
    assert len({look for (look,) in looks}) == 4
    newcomer.sees("An edit breaks the climb")
    alone = page_texts(newcomer.download("Download this page"))
    after = page_texts(newcomer.download())
    assert alone == [after[4]]
    assert "2027" in after[4]
    # A harder maze has a larger answer, which can move those after it to another page.
    before, after = (
        [re.sub(r"on page \d+", "", text) for text in each] for each in (before, after)
    )
    assert after[:4] + after[5:9] == before[:4] + before[5:9]
    newcomer.click("button", "Reset")
    assert newcomer.drawn() == looks[0]
    for look in reversed(looks):
        newcomer.click("button", "Undo")
        assert newcomer.drawn() == look

    newcomer.click("button", "All pages")
    newcomer.until_nothing_is_asked()
    asked = pages_asked_for(newcomer)
    tile(newcomer, "Maze 4").press("Shift+ArrowRight")
    newcomer.expect(newcomer.page.locator("#status")).to_have_text("Maze 4 is now maze 5 of 6.")
    newcomer.expect(tile(newcomer, "Maze 5")).to_be_focused()
    newcomer.until_nothing_is_asked()
    assert {each["number"] for each in asked} & set(range(4, 10)) == {7, 8}


def test_shuffle_keeps_a_marked_page_and_a_lower_count_loses_no_edit(newcomer):
    short_book(newcomer)
    first = codes_in(newcomer.download())
    tool(newcomer, "Maze 2", "Keep maze 2 when shuffling").click()
    newcomer.click("button", "Shuffle")
    tool(newcomer, "Maze 2", "Keep maze 2 when shuffling").click()  # it stays until the next
    second = codes_in(newcomer.download())
    assert [one == other for one, other in zip(first, second, strict=True)] == [0, 1, 0, 0, 0, 0]
    newcomer.click("button", "Shuffle")
    third = codes_in(newcomer.download())
    assert third[1] != first[1]

    tile(newcomer, "Maze 1").press("Shift+End")
    tile(newcomer, "Maze 5").press("Delete")
    newcomer.has("5 mazes")
    newcomer.type("Number of mazes", "3")
    newcomer.sees("Your changes to maze 6 are set aside")
    assert len(codes_in(newcomer.download())) == 3
    newcomer.type("Number of mazes", "6")
    newcomer.click("button", "Bring back")
    assert codes_in(newcomer.download()) == [*third[1:], third[0]]
    key = page_texts(newcomer.download_other("The answers alone PDF"))
    assert key
    assert all(text.startswith("Answers") for text in key)


def test_a_pdfs_pages_are_moved_and_removed_singly_and_a_damaged_one_is_taken_out(newcomer):
    mazeprint.worksheet(count=2, size=4, seed=1, title="Theirs", answers="none", output="two.pdf")
    Path("bad.pdf").write_bytes(b"%PDF-1.4 and no more")
    short_book(newcomer, 3)
    newcomer.choose("Add your own page", "bad.pdf")
    newcomer.expect(newcomer.alert).to_contain_text("bad.pdf")
    newcomer.page.reload()
    tool(newcomer, "bad.pdf", "Remove bad.pdf").click()
    newcomer.expect(newcomer.alert).to_have_count(0)
    newcomer.drop(tile(newcomer, "Maze 1"), "two.pdf")
    newcomer.expect(tile(newcomer, "two.pdf")).to_have_count(2)
    tile(newcomer, "two.pdf").last.press("Shift+End")
    newcomer.expect(newcomer.page.locator("#status")).to_contain_text("after the answers")
    texts = page_texts(newcomer.download())
    assert [at for at, text in enumerate(texts) if "Theirs" in text] == [4, len(texts) - 1]
    tile(newcomer, "two.pdf").first.press("Delete")
    texts = page_texts(newcomer.download())
    assert [codes_in("two.pdf")[1] in text for text in texts if "Theirs" in text] == [True]


def test_own_pictures_are_cropped_and_removed_and_a_drawing_stays_one(newcomer):
    def held():
        saved = unpacked(newcomer.download("Save").read_bytes())
        return {Path(name).name: data for name, data in saved.files.items()}

    short_book(newcomer, 2)
    newcomer.choose("Use your own pictures", *own_art())
    newcomer.click("button", "Remove box")
    newcomer.click("button", "Crop kite")
    for _ in range(2):
        newcomer.the("button", "Top left corner").press("Shift+ArrowRight")
    newcomer.click("button", "Crop")
    newcomer.click("button", "Crop tent")
    newcomer.the("button", "Bottom right corner").hover()
    newcomer.page.mouse.down()
    newcomer.the("img", "tent").hover(force=True)
    newcomer.page.mouse.up()
    newcomer.click("button", "Crop")
    files = held()
    assert "box.png" not in files
    assert b'viewBox="20 0 80 100"' in files["kite.svg"]
    Path("cut.png").write_bytes(files["tent.png"])
    assert Image.open("cut.png").size == pytest.approx((750, 750), abs=8)
    newcomer.click("button", "Crop tent")
    newcomer.click("button", "Use the whole picture")
    assert held()["tent.png"] == Path("tent.png").read_bytes()


def test_no_maze_of_an_earlier_saved_book_comes_again(newcomer):
    short_book(newcomer, 2)
    earlier = codes_in(newcomer.download())
    newcomer.unfold("Series")
    newcomer.choose("Avoid an earlier book…", newcomer.download("Save"))
    avoiding = newcomer.the("button", "Stop avoiding ocean-maze-book")
    newcomer.expect(avoiding).to_be_visible()
    assert len({*earlier, *codes_in(newcomer.download())}) == 4
    avoiding.click()
    assert codes_in(newcomer.download()) == earlier


def test_on_a_phone_the_pages_stay_in_view_while_controls_are_used(newcomer):
    def fits():
        too_wide = "all => all.filter(e => e.scrollWidth > e.clientWidth).length"
        return not newcomer.page.eval_on_selector_all("html, #panel, #stage, header", too_wide)

    newcomer.page.set_viewport_size({"width": 390, "height": 760})
    newcomer.unfold("Series")
    newcomer.type("Volume", "2")
    newcomer.expect(newcomer.previews.first).to_be_in_viewport(ratio=1)
    assert fits()
    tile(newcomer, "Maze 1").click()
    newcomer.unfold("Grid and drawing")
    newcomer.click("radio", "Honeycomb")
    newcomer.waits()
    newcomer.expect(newcomer.previews).to_be_in_viewport(ratio=1)
    assert fits()
