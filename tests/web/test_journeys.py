"""The main journeys in a real browser, with what they download read back."""

import re
import shutil
import zipfile
from pathlib import Path

import pytest
from PIL import Image, ImageDraw

import mazeprint
from tests.support.ink import page_sizes, page_texts, pixels, red
from tests.support.web import bytes_from_command

sweep = pytest.mark.sweep

CLASS = "Name,Level\nAda Lovelace,2\nBo Didley,4\n<b>Cy</b> O'Neil,3\nTeacher: Nora Quill,\n"


def ring(name):
    picture = Image.new("L", (500, 500), 255)
    ImageDraw.Draw(picture).ellipse((20, 20, 480, 480), outline=0, width=130)
    picture.save(name)
    return name


def drop_a_ring(visitor):
    visitor.drop(visitor.page.locator("#stage"), ring("ring.png"))


def bring_the_class(visitor):
    Path("class.csv").write_text(CLASS)
    visitor.click("tab", "Worksheets")
    visitor.page.get_by_label("Class list").set_input_files("class.csv")


@pytest.mark.sweep
def test_a_titled_book_is_the_one_that_its_command_makes(visitor):
    visitor.click("radio", "No topic")
    visitor.click("radio", "Any")
    visitor.type("Number of mazes", "2")
    visitor.type("Title", "Sam's <i>Mazes</i>")
    visitor.has("2 mazes")
    assert len(visitor.drawn()) == 2
    book = visitor.download()
    assert "Sam's <i>Mazes</i>" in " ".join(page_texts(book)[0].split())
    assert book.read_bytes() == bytes_from_command(visitor.command())
    assert visitor.page.locator("i").count() == 0


def from_the_command_dialog(visitor, name):
    visitor.click("button", "Command")
    file = Path(shutil.copy(visitor.download(name), "."))
    visitor.click("button", "Close")
    return file


@sweep
def test_dinosaurs_for_a_five_year_old_take_three_clicks(visitor):
    assert len(set(visitor.drawn())) == 2
    visitor.click("radio", "Dinosaurs")
    visitor.click("radio", "5")
    book = visitor.download()
    assert "Dinosaur Mazes 40 mazes for ages 5+" in " ".join(page_texts(book)[0].split())
    cover = visitor.download("Get the cover too")
    assert book.read_bytes() == bytes_from_command(visitor.command())
    assert cover.read_bytes() == Path(cover.name).read_bytes()


@sweep
def test_the_preview_is_leafed_through_shuffled_and_kept_over_a_reload(visitor):
    first = visitor.drawn()
    visitor.click("button", "Cover")
    visitor.sees("back, spine and front")
    visitor.click("button", "Answers")
    visitor.expect(visitor.previews.last).to_have_attribute("alt", re.compile("answers"))
    visitor.click("button", "First look")
    assert visitor.drawn() == first
    visitor.click("button", "Shuffle")
    assert visitor.drawn()[1] != first[1]
    visitor.click("button", "Undo")
    assert visitor.drawn() == first
    visitor.type("Title", "Kept")
    visitor.click("button", "Mazes")
    visitor.click("button", "Next pages")
    before = visitor.drawn()
    visitor.page.reload()
    assert visitor.drawn() == before
    visitor.expect(visitor.the("textbox", "Title")).to_have_value("Kept")


@sweep
def test_the_answers_are_made_while_the_first_pages_are_looked_at(visitor):
    visitor.drawn()
    visitor.until_nothing_is_asked()
    visitor.page.route("**/ask", lambda route: route.abort())
    visitor.click("button", "Answers")
    visitor.expect(visitor.previews.last).to_have_attribute("alt", re.compile("answers"))
    assert len(set(visitor.drawn())) == 2


@sweep
def test_a_reply_that_comes_late_does_not_replace_a_newer_one(visitor):
    visitor.drawn()
    held = []

    def hold_the_farm(route):
        if '"farm"' in route.request.post_data and '"page"' in route.request.post_data:
            whole = route.request.post_data.replace('"in_turns":true', '"in_turns":false')
            held.append((route, route.fetch(post_data=whole)))
        else:
            route.continue_()

    visitor.page.route("**/ask", hold_the_farm)
    visitor.click("radio", "Farm")
    while len(held) < 2:
        visitor.page.wait_for_timeout(100)
    visitor.click("radio", "Space")
    newer = visitor.drawn()
    for route, response in held:
        route.fulfill(response=response)
    visitor.page.wait_for_timeout(500)
    assert visitor.drawn() == newer
    visitor.sees("Space Mazes")


@sweep
def test_an_error_stands_beside_its_control_and_the_last_pages_stay(visitor):
    visitor.unfold("Cover and printing")
    visitor.the("combobox", "Printed by").select_option("kdp")
    before = visitor.drawn()
    visitor.type("Number of mazes", "3")
    visitor.expect(visitor.alert).to_contain_text("KDP needs at least 24")
    visitor.expect(visitor.alert).to_contain_text("“Number of mazes” set to")
    count = visitor.the("textbox", "Number of mazes")
    visitor.expect(count).to_have_attribute("aria-invalid", "true")
    assert 0 < visitor.alert.bounding_box()["y"] - count.bounding_box()["y"] < 70
    assert visitor.drawn() == before
    visitor.page.reload()
    visitor.expect(visitor.alert).to_be_visible()
    assert visitor.drawn() == before
    visitor.type("Number of mazes", "20")
    visitor.expect(visitor.alert).to_have_count(0)


@sweep
def test_a_book_for_a_printer_is_checked_and_its_cover_measured(visitor):
    visitor.click("button", "Start from a template")
    visitor.click("button", re.compile("^Amazon KDP"))
    visitor.has("100 mazes")
    visitor.type("Number of mazes", "18")
    book = visitor.download()
    notice = visitor.page.locator("#job")
    visitor.expect(notice).to_contain_text("and the cover for KDP: nothing to object to")
    width = float(re.search(r"The cover is ([\d.]+)", notice.inner_text())[1])
    cover = visitor.download_other("The cover PDF")
    assert page_sizes(cover)[0][0] == pytest.approx(72 * width, abs=0.1)
    assert mazeprint.check(book, printer="kdp", cover=cover).ok

    def advise(route):
        sent = route.fetch().body()
        route.fulfill(body=sent.replace(b'"advice": []', b'"advice": ["Mind the fold."]'))

    visitor.page.route("**/ask", advise)
    visitor.click("button", "Other downloads")
    visitor.click("button", re.compile("^Check it"))
    visitor.expect(notice).to_contain_text("Advice. Mind the fold.")


@sweep
def test_sections_are_added_reordered_removed_saved_and_opened(visitor):
    visitor.click("radio", "No topic")
    visitor.unfold("Sections")
    for number, name in enumerate(("Alpha", "Beta", "Gamma"), 1):
        visitor.click("button", "Add a section")
        section = visitor.the("group", f"Section {number}")
        section.get_by_label("Name").fill(name)
        section.get_by_label("Mazes").fill(str(number))
    section.locator("summary").click()
    section.get_by_role("radio", name="Space").click()
    section.get_by_role("radio", name="Keys").click()
    visitor.expect(section.locator("summary").first).to_contain_text("Keys, Space")
    visitor.click("button", "Move section 3 up")
    visitor.click("button", "Remove section 1")
    visitor.has("5 mazes")
    book = visitor.download()
    text = " ".join(page_texts(book))
    assert "Alpha" not in text
    assert text.index("Gamma") < text.index("Beta")
    saved = Path(shutil.copy(visitor.download("Save"), "."))
    plain = from_the_command_dialog(visitor, saved.with_suffix(".toml").name)
    assert 'title = "Gamma"\ncount = 3\ntopic = "space"\npuzzle = "keys"' in plain.read_text()
    assert book.read_bytes() == bytes_from_command(visitor.command())
    visitor.click("button", "Shuffle")
    visitor.choose("Open", saved)
    visitor.sees("Opened")
    assert visitor.download().read_bytes() == bytes_from_command(f"mazeprint book {saved} -o b.pdf")


@sweep
def test_an_opened_book_file_asks_for_the_files_that_it_mentions(visitor):
    Path("art").mkdir()
    mask = Path(ring("art/ring.png")).resolve()
    Path("old.toml").write_text(f"count = 2\nseed = 4\nsize = 14\nmask = '{mask}'")
    visitor.choose("Open", "old.toml")
    visitor.expect(visitor.alert).to_contain_text("This needs the file ring.png")
    visitor.choose("Add the file", mask)
    visitor.has("2 mazes")
    assert visitor.download().read_bytes() == bytes_from_command("mazeprint book old.toml -o b.pdf")


@sweep
def test_a_class_list_is_shown_corrected_and_printed(visitor):
    bring_the_class(visitor)
    visitor.sees("3 pupils")
    visitor.sees("Teacher: Nora Quill")
    visitor.has("3 sheets")
    assert visitor.download().read_bytes() == bytes_from_command(visitor.command())
    visitor.type("Name of pupil 2", 'Bo "B" Diddley')
    visitor.page.keyboard.press("Tab")
    visitor.the("combobox", "Level of pupil 2").select_option("1")
    visitor.click("button", "Remove pupil 1")
    visitor.has("2 sheets")
    visitor.page.reload()
    visitor.expect(visitor.the("textbox", "Name of pupil 1")).to_have_value('Bo "B" Diddley')
    visitor.sees("Teacher: Nora Quill")
    sheets = visitor.download()
    first, second, key = page_texts(sheets)
    assert 'Bo "B" Diddley' in first
    assert "<b>Cy</b> O'Neil" in second
    assert re.findall(r"Level (\d)", key) == ["1", "3"]
    from_the_command_dialog(visitor, "class corrected.csv")
    assert sheets.read_bytes() == bytes_from_command(visitor.command())
    assert "Diddley" not in visitor.page.evaluate("JSON.stringify([localStorage, sessionStorage])")


@sweep
def test_a_name_that_is_still_being_typed_reaches_the_download(visitor):
    bring_the_class(visitor)
    visitor.click("button", "Put back row 5")
    visitor.type("Name of pupil 4", "Nora Quill")
    assert "Teacher" not in (fourth := page_texts(visitor.download())[3])
    assert "Nora Quill" in fourth


@sweep
def test_a_quiz_takes_its_questions_and_a_hidden_picture_its_file(visitor):
    rows = (f"What is {n} and {n}?,{2 * n} in all,{2 * n + 101},{2 * n + 201}" for n in range(14))
    Path("quiz.csv").write_text("\n".join(["Question,Answer,Wrong,Wrong", *rows]))
    visitor.click("tab", "Worksheets")
    visitor.unfold("Kind of puzzle")
    visitor.click("radio", "Quiz")
    visitor.page.get_by_label("Your questions").set_input_files("quiz.csv")
    quiz = visitor.download()
    assert "What" in page_texts(quiz)[0]
    assert quiz.read_bytes() == bytes_from_command(visitor.command())
    visitor.click("tab", "One maze")
    visitor.type("Printed code", code := re.search(r"(\w{5}-){2,}\w+", page_texts(quiz)[0])[0])
    visitor.expect(visitor.alert).to_contain_text("choose “Quiz” and add the table")
    visitor.unfold("Kind of puzzle")
    visitor.click("radio", "Quiz")
    visitor.page.get_by_label("Your questions").set_input_files("quiz.csv")
    visitor.has(f"Code {code}")
    visitor.click("tab", "Worksheets")
    visitor.click("radio", "Hidden picture")
    visitor.choose("Your own file…", ring("ring.png"))
    hidden = visitor.download()
    assert "--reveal ring.png" in (command := visitor.command())
    assert hidden.read_bytes() == bytes_from_command(command)


@sweep
def test_typed_questions_make_a_quiz_and_outlast_a_reload(visitor):
    typed = "\n".join(f"Half of {2 * n}0? {n}0 exactly" for n in range(1, 10))
    visitor.click("tab", "Worksheets")
    visitor.unfold("Kind of puzzle")
    visitor.click("radio", "Quiz")
    visitor.click("button", "or type or paste the questions")
    visitor.type("Pasted questions", typed[:40])
    visitor.expect(visitor.alert).to_contain_text("a quiz needs 8 or more")
    visitor.type("Pasted questions", typed)
    quiz = visitor.download()
    assert {"Half", "exactly"} < set(page_texts(quiz)[0].split())
    visitor.page.reload()
    visitor.expect(visitor.the("textbox", "Pasted questions")).to_have_value(typed)
    from_the_command_dialog(visitor, "my-questions.txt")
    assert quiz.read_bytes() == bytes_from_command(visitor.command())
    saved = shutil.copy(visitor.download("Save"), ".")
    visitor.type("Pasted questions", "One and one?, 2, 3")
    visitor.choose("Open", saved)
    visitor.expect(visitor.the("textbox", "Pasted questions")).to_have_value(typed)


@sweep
def test_each_pupils_own_name_is_hidden_and_the_preview_turns_to_it(visitor):
    Path("class.csv").write_text("Boys,Girls\nMilo,Ada\nRavi,Tessa\nOmar,June")
    visitor.click("tab", "Worksheets")
    visitor.page.get_by_label("Class list").set_input_files("class.csv")
    visitor.expect(visitor.the("textbox", "Name of pupil 6")).to_have_value("June")
    visitor.unfold("Kind of puzzle")
    visitor.click("radio", "Hidden picture")
    visitor.expect(visitor.the("button", "Choose a picture…")).to_be_in_viewport()
    visitor.click("checkbox", "Each pupil’s own name")
    visitor.expect(visitor.previews.last).to_have_attribute("alt", re.compile("answers"))
    assert "--reveal 'text:{name}'" in visitor.command()
    drop_a_ring(visitor)
    visitor.sees("ring.png")
    assert "--reveal ring.png" in visitor.command()


@sweep
def test_pasted_names_get_a_sheet_each_and_outlast_a_reload(visitor):
    visitor.click("tab", "Worksheets")
    visitor.click("button", "or type or paste the names")
    visitor.type("Pasted names", "1. Zoë\n2. Иван")
    visitor.sees("2 pupils")
    visitor.page.reload()
    visitor.expect(visitor.the("textbox", "Pasted names")).to_have_value("1. Zoë\n2. Иван")
    texts = page_texts(visitor.download())
    assert ("Zoë" in texts[0], "Иван" in texts[1]) == (True, True)


@sweep
def test_a_class_list_that_the_server_no_longer_has_is_asked_for_again(visitor):
    bring_the_class(visitor)
    visitor.has("3 sheets")
    visitor.page.route("**/uploads/*", lambda route: route.fulfill(status=404))
    visitor.page.reload()
    visitor.expect(visitor.page.locator("#job")).to_contain_text("class list was not kept")
    visitor.has("1 sheet")


@sweep
def test_a_dropped_picture_shows_its_outline_which_follows_fill_and_invert(visitor):
    visitor.click("tab", "One maze")
    drop_a_ring(visitor)
    outline = visitor.the("img", "The outline that your picture gives")

    def middle_is_maze_after(role, name):
        visitor.expect(outline).to_have_attribute("src", re.compile("blob"))
        before = outline.get_attribute("src")
        visitor.click(role, name)
        visitor.expect(outline).not_to_have_attribute("src", before)
        outline.screenshot(path="outline.png")
        picture = Image.open("outline.png").convert("L")
        return picture.getpixel((picture.width // 2, picture.height // 2)) < 128

    assert middle_is_maze_after("radio", "Solid")
    assert not middle_is_maze_after("radio", "With holes")
    assert visitor.download().read_bytes() == bytes_from_command(visitor.command())
    assert middle_is_maze_after("checkbox", re.compile("^Invert"))


@sweep
def test_a_printed_code_gives_its_answer(visitor):
    (code,) = mazeprint.maze(level=3, grid="hex", seed=8, output="m.svg").codes
    visitor.click("tab", "One maze")
    visitor.type("Printed code", code[:-2])
    visitor.expect(visitor.alert).to_be_visible()
    visitor.type("Printed code", code.lower())
    visitor.sees(f"Code {code}")
    answer = visitor.download()
    assert code in page_texts(answer)[0]
    assert red(pixels(answer, 1, 1)).any()
    assert answer.read_bytes() == bytes_from_command(visitor.command())
    assert red(pixels(visitor.download_other("This page SVG"), scale=1)).any()


@sweep
@pytest.mark.parametrize(("entry", "format"), [("to edit SVG", "svg"), ("as pictures PNG", "png")])
def test_every_page_comes_as_a_picture_as_from_the_command(visitor, entry, format):
    visitor.click("tab", "Worksheets")
    visitor.has("1 sheet")
    archive = zipfile.ZipFile(visitor.download_other(f"Every page, {entry}"))
    bytes_from_command(visitor.command().replace(" -o ", f" --format {format} -o p --manifest "))
    made = [file.read_bytes() for file in sorted(Path("p").iterdir())]
    assert [archive.read(name) for name in archive.namelist()] == made


@sweep
def test_a_huge_job_shows_progress_leaves_the_page_alive_and_can_be_cancelled(visitor):
    visitor.click("radio", "No topic")
    visitor.click("radio", "Adult")
    visitor.type("Number of mazes", "4000")
    visitor.click("button", "Download PDF")
    visitor.expect(visitor.page.get_by_role("progressbar")).to_have_attribute("max", "4000")
    visitor.click("tab", "One maze")
    visitor.sees("The answer")
    visitor.click("button", "Cancel")
    visitor.sees("Cancelled")
    assert len(page_sizes(visitor.download())) == 1


@sweep
def test_the_keyboard_alone_makes_a_worksheet(visitor):
    page = visitor.page

    def tab_to(target):
        for _ in range(40):
            page.keyboard.press("Tab")
            if target.evaluate("element => element === document.activeElement"):
                return
        pytest.fail(f"Tab never reaches {target}")

    visitor.drawn()
    tab_to(visitor.the("tab", "Book"))
    page.keyboard.press("ArrowRight")
    tab_to(visitor.the("radio", "Animals"))
    page.keyboard.press("ArrowRight")
    tab_to(visitor.the("textbox", "Title"))
    page.keyboard.type("By keys")
    tab_to(visitor.the("button", "Download PDF"))
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert "By keys" in page_texts(download.value.path())[0]
    tab_to(visitor.the("button", "Page 1: look closer"))
    page.keyboard.press("Enter")
    visitor.expect(visitor.the("img", "The page, enlarged")).to_be_visible()
    page.keyboard.press("Escape")
    assert "--topic bugs" in visitor.command()


@sweep
@pytest.mark.parametrize(("tab", "command"), [("Book", "book"), ("Worksheets", "worksheet")])
def test_every_option_has_a_labelled_control_that_fits_a_tablet(visitor, tab, command):
    from mazeprint.readers.options.settings import OPTIONS
    from mazeprint.web.service.work import NOT_ON_THE_PAGE, SET_ON_THE_PAGES

    page = visitor.page
    page.set_viewport_size({"width": 768, "height": 1024})
    visitor.click("tab", tab)
    closed = page.locator("#panel details:not([open]) > summary")
    while closed.count():
        closed.first.evaluate("summary => summary.click()")
        page.wait_for_timeout(50)
    found = set()
    for kind in ("Quiz", "Hidden picture", "Spelling", "Counting", "Maze"):
        visitor.click("radio", kind)
        found |= set(page.eval_on_selector_all(".field", "all => all.map(f => f.dataset.option)"))
    offered = {name for name, option in OPTIONS.items() if command in option.commands}
    assert found == offered - {*NOT_ON_THE_PAGE, *SET_ON_THE_PAGES}
    nameless = "all => all.filter(i => !i.labels.length && !i.ariaLabel).map(i => i.outerHTML)"
    assert page.eval_on_selector_all("input, select, textarea", nameless) == []
    assert "--" not in page.inner_text("body")
    too_wide = "all => all.filter(e => e.scrollWidth > e.clientWidth).length"
    assert page.eval_on_selector_all("html, #panel, #stage, header", too_wide) == 0
