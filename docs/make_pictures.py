"""Redraws docs/pictures from real output. Run it with `make docs`."""

import json
import os
import re
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageDraw, ImageOps

import mazeprint
from mazeprint.api import document
from mazeprint.cli import run
from mazeprint.pages.covers import LAYOUTS

DOCS = Path(__file__).resolve().parent
SHOWN_PAGES = (5, 26, 28, 42)


def save(name, pages, longest, columns, framed=True):
    """`pages` are pairs of a PDF and a page number from 1; a negative one counts from the end."""
    pictures = []
    for file, number in pages:
        with pypdfium2.PdfDocument(file) as pdf:
            page = pdf[(number - (number > 0)) % len(pdf)]
            picture = page.render(scale=3 * longest / max(page.get_size())).to_pil().reduce(3)
        pictures.append(ImageOps.expand(picture.convert("RGB"), int(framed), "#999"))
    width, height = (max(picture.size[k] for picture in pictures) + 12 * framed for k in (0, 1))
    sheet = Image.new("RGB", (width * columns, height * -(-len(pictures) // columns)), "white")
    for place, picture in enumerate(pictures):
        sheet.paste(
            picture, (place % columns * width + 6 * framed, place // columns * height + 6 * framed)
        )
    few = sheet.quantize(255 if framed else 32, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
    few.save(DOCS / "pictures" / f"{name}.png", optimize=True)


def front_of(cover):
    with pypdfium2.PdfDocument(Path(cover).read_bytes()) as pdf:
        width, height = pdf[0].get_size()
        pdf[0].set_cropbox(width - 621, 9, width - 9, height - 9)
        pdf.save(f"front-{cover}")
    return f"front-{cover}"


def sitting_cat():
    picture = Image.new("L", (400, 440), 255)
    draw = ImageDraw.Draw(picture)
    draw.ellipse((70, 50, 250, 200), 0)
    draw.ellipse((50, 160, 290, 440), 0)
    draw.polygon([(72, 120), (76, 0), (150, 60)], 0)
    draw.polygon([(248, 120), (244, 0), (170, 60)], 0)
    draw.arc((130, 190, 395, 436), -35, 100, 0, 46)
    return picture


def gallery():
    sitting_cat().save("cat.png")
    text = (DOCS / "gallery.md").read_text("utf-8")
    for name, command in re.findall(r"pictures/([\w-]+)\.png\)<br>`mazeprint ([^`]+)`", text):
        assert run([*command.split(), "-o", "maze.pdf"]) == 0
        save(name, [("maze.pdf", 1)], 300, 1, framed=False)
    mazeprint.maze(size=6, steps=True, frames=9, seed=1, output="steps.pdf")
    save("storyboard", [("steps.pdf", 1)], 600, 1)


def books():
    for template in ("under-the-sea", "big-adventure", "classic", "kids", "large-print"):
        mazeprint.book(template=template, seed=1, output=f"{template}.pdf")
    pages = [("under-the-sea.pdf", page) for page in SHOWN_PAGES]
    save("book", [(front_of("under-the-sea-cover.pdf"), 1), *pages], 440, 5)
    mazeprint.book(template="activity", seed=1, output="activity.pdf", manifest="activity.json")
    mazes = json.loads(Path("activity.json").read_text())["mazes"]
    kinds = {maze["kind"]: maze["puzzle"]["page"] for maze in reversed(mazes)}
    shown = [kinds[kind] for kind in ("collect", "keys", "jumps", "quiz", "reveal")]
    save("activity", [("activity.pdf", page) for page in shown], 440, 5)
    shown = {"big-adventure": (1, 22), "classic": (1, 19), "kids": (1, 14), "large-print": (1, 20)}
    save(
        "templates", [(f"{name}.pdf", shown[name][row]) for row in (0, 1) for name in shown], 440, 4
    )


def covers():
    def front(name, **options):
        book = document("book", {}, cover=True, author="Ann Lee", jobs=1, **options)
        Path(f"{name}.pdf").write_bytes(book.front("pdf"))
        return f"{name}.pdf", 1

    topics = list(mazeprint.pictures().topics)
    fronts = [front(name, topic=name, age="4-6", seed=n) for n, name in enumerate(topics)]
    save("topics", fronts, 300, 6)
    books = [{"topic": t} for t in ("ocean", "dinosaurs", "animals", "space", "farm", "easter")]
    books += [{"template": "kdp"}] * 4
    fronts = [
        front(name, cover_layout=name, seed=seed, **options)
        for seed, (name, options) in enumerate(zip(LAYOUTS, books, strict=True), 1)
    ]
    save("covers", fronts, 300, 5)


def worksheets():
    names = ["Zoë", "José Muñoz", "Nguyễn Minh", "Даша", "Μαρία", "محمد", "נועה", "आरव", "Łucja"]
    Path("class.txt").write_text("\n".join(names), "utf-8")
    templates = "preschool", "spelling", "times-tables"
    for template in templates:
        mazeprint.worksheet(template=template, roster="class.txt", seed=1, output=f"{template}.pdf")
    sheets = [(f"{template}.pdf", page) for page, template in enumerate(templates, 1)]
    save("worksheets", [*sheets, ("times-tables.pdf", -1)], 440, 4)
    save("scripts", [("preschool.pdf", page) for page in (6, 7, -1)], 560, 3)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        gallery()
        books()
        covers()
        worksheets()
        os.chdir(DOCS)
