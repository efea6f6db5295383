"""The manual's commands run as written, in order, and its links lead somewhere."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest
from PIL import Image, ImageDraw

from tests.support.making import DATA, ROOT
from tests.support.sweeps import case

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
WITH_SHORT_JOBS = {"architecture.md", "your-files.md"}
SNIPPETS = re.compile(r"```(\w+)\n(.*?)```|<br>`(mazeprint [^`]+)`", re.DOTALL)


@pytest.fixture
def _the_readers_own_files():
    book = openpyxl.Workbook()
    for row in (["Name", "Level"], ["Ada", 1], ["Bo", 2]):
        book.active.append(row)
    book.save("class.xlsx")
    picture = Image.new("L", (900, 900), 255)
    ImageDraw.Draw(picture).ellipse((50, 50, 850, 850), 0)
    picture.save("cat.png")
    Path("farm_friends").mkdir()
    picture.save("farm_friends/pig.png")
    shutil.copy(DATA / "text-mazes" / "block.txt", "maze.txt")
    Path("questions.csv").write_text("".join(f"{n}²,{n * n}\n" for n in range(2, 14)), "utf-8")
    Path("words.txt").write_text("where\nwhich\n")


@pytest.mark.usefixtures("_the_readers_own_files")
@pytest.mark.parametrize(
    "page",
    [case(p, quick=p.name in WITH_SHORT_JOBS) for p in PAGES if "```" in p.read_text("utf-8")],
    ids=lambda p: p.name,
)
def test_the_documented_commands_work(cli, page):
    for language, block, inline in SNIPPETS.findall(page.read_text("utf-8")):
        if language == "toml":
            Path(block.split()[1]).write_text(block, "utf-8")
        elif language == "python":
            Path("example.py").write_text(block)
            made = runpy.run_path("example.py")
            assert made["report"].ok if "report" in made else made["pdf"].startswith(b"%PDF")
        for line in (block or inline).splitlines():
            if line.startswith("mazeprint "):
                outcome = cli("", *shlex.split(line)[1:])
                assert outcome.code == 0, (line, outcome.err)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_pictures_exist(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_option_reference_is_up_to_date():
    reference = runpy.run_path(str(ROOT / "docs" / "make_reference.py"))["reference"]
    assert (ROOT / "docs" / "options.md").read_text("utf-8") == reference(), "run make docs"
