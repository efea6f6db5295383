"""Every option, declared once for flags, book files, the Python API and the reference."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeVar

from mazeprint import limits
from mazeprint.drawing.pen import ICONS, MARKERS
from mazeprint.geometry import Size
from mazeprint.mazes.algorithms import ALGORITHMS
from mazeprint.mazes.grids import LATTICES
from mazeprint.mazes.lessons.lesson import SUMS
from mazeprint.mazes.outlines.shapes import SHAPES
from mazeprint.mazes.recipe import ENDS, PUZZLES, SIDES, Location, Patch
from mazeprint.messages import listed
from mazeprint.pages.booklet import FLIPS
from mazeprint.pages.covers import LAYOUTS
from mazeprint.pages.paper import PAPERS, Paper
from mazeprint.pages.printers import PRINTERS, RULES, STOCKS
from mazeprint.pages.style import LOOKS
from mazeprint.pages.themes import THEMES
from mazeprint.pages.words import LANGUAGES
from mazeprint.readers.files.source import Source
from mazeprint.readers.options import compound_values as compound
from mazeprint.readers.options import edits
from mazeprint.readers.options import picture_values as pictured
from mazeprint.readers.options import values as v
from mazeprint.readers.options.ages import Ages, ages
from mazeprint.readers.options.isbn import isbn as read_isbn
from mazeprint.readers.options.own_pages import OwnPages, own_pages
from mazeprint.readers.topics.topic import Topic, shipped_topics
from mazeprint.readers.topics.topic import topic as read_topic
from mazeprint.versions import FILE_VERSION
from mazeprint.writers.formats import FORMATS

_SETS = ("book", "batch", "worksheet")
_MAKING = (*_SETS, "maze")
_DRAWING = (*_MAKING, "solve")
_PAGED = ("book", "worksheet")
_BOOK = ("book",)
_SHEET = ("worksheet",)
_ROSTER = (*_SHEET, "roster")

T = TypeVar("T")


class Option(NamedTuple):
    parse: v.Parser[Any]
    metavar: str
    help: str
    group: str
    commands: tuple[str, ...]
    in_section: bool
    takes: Literal["one", "many", "nothing"]


def _group(
    group: str, usual_commands: tuple[str, ...], in_section: bool = False
) -> Callable[..., Any]:
    def option(
        default: object,
        parse: v.Parser[Any],
        metavar: str,
        help: str,
        commands: tuple[str, ...] = usual_commands,
        in_section: bool = in_section,
        many: bool = False,
    ) -> Any:
        takes: Literal["one", "many", "nothing"] = (
            "many" if many else "one" if metavar else "nothing"
        )
        about = Option(parse, metavar, help, group, commands, in_section, takes)
        return field(default_factory=lambda: default, metadata={"option": about})

    return option


_output = _group("Output", _DRAWING)
_maze = _group("Maze", _MAKING, in_section=True)
_puzzle = _group("Kind of puzzle", _MAKING, in_section=True)
_look = _group("Look", _DRAWING, in_section=True)
_children = _group("Topic and age", _MAKING, in_section=True)
_lesson = _group("Lesson", _MAKING, in_section=True)
_page = _group("Pages", _DRAWING)
_matter = _group("Book", _BOOK)
_print = _group("Printing", _BOOK)
_class = _group("Class", _ROSTER)


def _turns(kind: str, names: Any) -> v.Parser[tuple[str, ...]]:
    return v.several(v.choice(kind, names))


_ANSWERS = ("back", "next", "separate", "none")


# fmt: off
@dataclass(frozen=True, repr=False, eq=False)
class Settings:
    version: int = FILE_VERSION
    """Of the book file. It is no option: with no file, it is the latest."""
    by_age: frozenset[str] = frozenset()
    """The options that an age or a topic chose, and not the user."""

    output: Path | None = _output(None, v.output_name, "PATH",
        "A file, a folder/ or - for standard output. Default: in output/, named by the seed.",
        (*_DRAWING, "pictures"))
    format: str | None = _output(None, v.choice("format", FORMATS), "NAME",
        f"{listed(FORMATS)}. Default: by the output's ending.")
    template: str | None = _output(None, v.line, "NAME",
        "Start from a shipped template.", _MAKING)
    count: int | None = _output(None, v.whole(1, limits.MAZES_IN_BATCH), "N",
        "How many mazes in all; for worksheets, how many versions.", _SETS, True)
    first: int = _output(1, v.whole(1, 10**9), "N",
        "Begin at maze N of a larger set.", ("batch",))
    total: int | None = _output(None, v.whole(1, 10**9), "N",
        "The size of that larger set. A ramp of levels needs it.", ("batch",))
    answer: bool = _output(False, v.switch, "", "Draw the route.", ("maze",))
    answers: str = _output("back", v.choice("place for answers", _ANSWERS), "WHERE",
        "back (default), next (overleaf), separate (a file of their own) or none.", _SETS)
    manifest: Path | None = _output(None, v.output_file, "FILE.json",
        "Write each maze and where it is in the PDF.", _PAGED)
    report: Path | None = _output(None, v.output_name, "FILE.pdf",
        "Write the difficulty curve, with thumbnails.", _BOOK)
    listing: Path | None = _output(None, v.output_file, "FOLDER",
        "Write what a shop's listing needs: pictures, a sample and the book's facts.", _BOOK)
    save: Path | None = _output(None, v.output_file, "FILE.mazeprint",
        "Write one file that holds this book's settings, seed, lists and pictures.", _BOOK)
    steps: bool = _output(False, v.switch, "",
        "Show the work step by step; with a drawn output, as a storyboard.", ("maze", "solve"))
    frames: int = _output(12, v.whole(1, 48), "N",
        "Pictures in a storyboard. Default: 12.", ("maze", "solve"))
    jobs: int | None = _output(None, v.whole(1, 1024), "N",
        "Processes to use. Default: all cores, when the job is big enough.", _MAKING)

    seed: int | None = _maze(None, v.whole(0, limits.SEED), "N",
        "The same seed gives the same mazes. Default: a fresh one, reported.")
    code: str | None = _maze(None, v.verbatim, "CODE",
        "Remake the maze that has this code printed under it.", ("maze",), False)
    level: tuple[int, int] | None = _maze(None, v.level, "LEVEL",
        "1 to 10, easy, medium, hard or expert; or a ramp such as 2-8.")
    size: Size | int | None = _maze(None, v.size, "COLUMNSxROWS",
        "In cells; one number for rings or equal sides. Without --level the maze is ungraded.")
    grid: tuple[str, ...] = _maze((), _turns("grid", LATTICES), "NAME",
        f"{listed(LATTICES)}. Default: square.", many=True)
    algorithm: tuple[str, ...] = _maze(("backtracker",), v.several(compound.algorithm), "NAME",
        f"{listed(ALGORITHMS)}. Default: backtracker.", many=True)
    branching: float = _maze(0.5, v.share, "0..1",
        "For growing-tree: 0 grows from the newest cell, 1 from a random one. Default: 0.5.")
    ends: tuple[str, ...] = _maze((), _turns("ends", ENDS), "NAME",
        f"{listed(ENDS)}. Default: corners; random with a level; downward for children.",
        many=True)
    braid: float = _maze(0.0, v.share, "0..1", "The share of dead ends to open into loops.")
    weave: float | None = _maze(None, v.share, "0..1", "How thickly passages cross over and under.")
    shape: tuple[str, ...] = _maze((), v.several(pictured.shape), "NAME",
        f"{listed([*SHAPES, 'text:WORD', 'picture:NAME', 'none'])}.", many=True)
    mask: tuple[Source, ...] = _maze((), v.several(v.input_file, commas=False), "FILE",
        "An outline from a PNG, JPEG, SVG or text mask.", many=True)
    invert_mask: bool = _maze(False, v.switch, "", "Put the maze in the picture's background.")
    mask_fill: str = _maze("auto", v.choice("fill", ("auto", "solid", "ink")), "HOW",
        "solid fills all that a picture's lines enclose, and ink keeps its holes. Default: auto.")
    hole: tuple[pictured.Hole, ...] = _maze((), v.several(pictured.hole, False, limits.PATCHES),
        "COLUMN,ROW,WIDTHxHEIGHT",
        "A lake that the maze flows round. A picture to stand in it may follow a comma.", many=True)
    region: tuple[Patch, ...] = _maze((), v.several(compound.region, False, limits.PATCHES),
        "COLUMN,ROW,WIDTHxHEIGHT", "A maze within the maze, with one door.", many=True)
    start: Location | None = _maze(None, v.location, "WHERE",
        f"COLUMN,ROW from 0 at the top left; or, when making a maze, {listed(SIDES)}.", _DRAWING)
    goal: Location | None = _maze(None, v.location, "WHERE",
        "Where to finish, given like --start.", _DRAWING)

    puzzle: tuple[str, ...] = _puzzle((), _turns("puzzle", PUZZLES), "KIND",
        f"{listed(PUZZLES)}. Default: maze.", many=True)
    reveal: tuple[pictured.PictureName, ...] = _puzzle((), pictured.hidden_pictures, "PICTURE",
        "The route draws this: a picture file, picture:NAME or text:WORD.", many=True)
    questions: Source | None = _puzzle(None, v.input_file, "FILE",
        "For a quiz: a table of question, right answer and any wrong answers.")
    question_columns: tuple[str, ...] = _puzzle((), v.several(v.line), "COLUMN",
        "Their headings or numbers: the question, the right answer, then wrong ones.", many=True)
    question_sheet: str | None = _puzzle(None, v.line, "NAME",
        "Which sheet to read in a workbook of questions.")

    topic: tuple[Topic, ...] = _children((), v.several(read_topic), "NAME",
        f"Pictures, stories and outlines: {', '.join(shipped_topics())}, a topic file "
        "or a folder of your own pictures.",
        many=True)
    age: Ages | None = _children(None, ages, "AGE",
        "5, 4-6 or adult. It picks levels, corridors and drawing, unless you do.")
    story: tuple[str, ...] = _children((), compound.lines, "TEXT",
        "The line over each maze: text, or a file with a line for each.", many=True)

    draw: tuple[str, ...] = _look((), _turns("way to draw", ("walls", "paths")), "HOW",
        "walls (default), or paths: the corridors as winding roads.", many=True)
    outline: str | None = _look(None, v.choice("outline", ("smooth", "stepped")), "HOW",
        "smooth or stepped. Default: smooth, but stepped in a version 1 book file.")
    corridor: tuple[float, float] | None = _look(None, pictured.corridor, "LENGTH",
        "The least clear width between walls, such as 12mm; or a ramp such as 20mm-8mm.")
    wall: float | None = _look(None, v.length, "LENGTH",
        "Wall weight, such as 1pt. Default: heavier where corridors are wide.")
    markers: str | None = _look(None, v.choice("markers", MARKERS), "NAME",
        f"{listed(MARKERS)}. Default: arrows.")
    icons: str = _look("", v.choice("icons", ICONS), "NAME",
        f"One pair of icons: {listed(ICONS)}. Default: they take turns.")
    start_picture: pictured.PictureName | None = _look(None, pictured.picture, "PICTURE",
        "At the start: picture:NAME, or your own file.")
    goal_picture: pictured.PictureName | None = _look(None, pictured.picture, "PICTURE",
        "At the goal: picture:NAME, or your own file.")
    style: str | None = _look(None, v.choice("style", LOOKS), "NAME",
        f"{listed(LOOKS)}.", in_section=False)
    font: Source | None = _look(None, v.input_file, "FILE",
        "Your own TTF, OTF or TTC font.", in_section=False)

    spell: tuple[str, ...] = _lesson((), compound.word_list, "WORD",
        "A word, alphabet, words with commas between, or a list in a file.", many=True)
    word_column: str | None = _lesson(None, v.line, "COLUMN",
        "The heading or number of the column to read in a table of words.", in_section=False)
    word_sheet: str | None = _lesson(None, v.line, "NAME",
        "Which sheet to read in a workbook of words.", in_section=False)
    count_by: int | None = _lesson(None, v.whole(-10_000, 10_000), "N",
        "The route counts in steps of N.")
    count_from: int | None = _lesson(None, v.whole(0, 100_000), "N", "The first number.")
    count_down: bool = _lesson(False, v.switch, "", "Count downward.")
    sums: tuple[str, ...] = _lesson((), _turns("kind of sum", SUMS), "KIND",
        f"Each fork, or each box of a quiz, poses a sum: {listed(SUMS)}.", many=True)
    numbers: tuple[int, int] | None = _lesson(None, v.number_range, "LOW-HIGH",
        "The numbers in the sums. Default: 1-10, or 10-99 if you choose whether they carry.")
    table: tuple[int, ...] = _lesson((), v.several(v.whole(1, 999)), "N",
        "A times table: one number of each sum is N.", many=True)
    carrying: bool | None = _lesson(None, v.switch, "",
        "Every sum carries or borrows; with --no-carrying, none does. Default: either.")

    title: str | None = _page(None, v.printed_line, "TEXT", "The title.", in_section=True)
    intro: str = _page("", v.prose, "TEXT", "Words under a section's title.", (), True)
    paper: Paper | None = _page(None, v.paper, "SIZE",
        f"{', '.join(PAPERS)}, or a size such as 6x9in or 148x210mm. Default: letter.",
        (*_DRAWING, "pictures"))
    landscape: bool = _page(False, v.switch, "", "Turn the paper on its side.")
    margin: float | None = _page(None, v.length, "LENGTH", "The blank edge. Default: about 0.5in.")
    per_page: int = _page(1, v.whole(1, 9), "N",
        "Mazes on a page: 1, 2, 4, 6 or 9; on a worksheet, 1 to 9.", _PAGED, True)
    answers_per_page: int | None = _page(None, compound.answers_per_page, "N",
        "1, 2, 4, 6 or 9. Default: as many as stay legible.", _PAGED)
    language: str = _page("en", compound.language, "CODE",
        f"Of the fixed words: {listed(LANGUAGES)}. Default: en.")
    words: dict[str, str] = _page({}, compound.words, "KEY=TEXT",
        "Replace a fixed word, as in name=Pupil.", many=True)
    encoding: str | None = _page(None, v.encoding, "NAME",
        "Of text files that are not Unicode, such as cp1252. Default: worked out.",
        (*_DRAWING, "roster"))

    subtitle: str | None = _matter(None, v.printed_line, "TEXT",
        "For the title page and the cover.")
    author: str = _matter("", v.printed_line, "TEXT", "For the title page and the cover.")
    avoid: tuple[Source, ...] = _matter((), v.several(v.input_file, commas=False), "FILE",
        "An earlier book file, .mazeprint file or manifest: none of its puzzles comes again.",
        many=True)
    redo: tuple[int, ...] = _matter((), v.several(edits.NUMBER), "N",
        "Give this place another maze of the same level, and leave the rest alone.", many=True)
    maze: tuple[edits.Edit, ...] = _matter((), v.several(edits.edit, False, limits.MAZES_IN_BOOK),
        "TABLE", "Change one puzzle, as a [[maze]] table does: 'number=17, level=4'.", many=True)
    page: tuple[OwnPages, ...] = _matter((), v.several(own_pages, commas=False), "TABLE",
        "Add a PDF's pages or a picture, as a [[page]] table does: 'file=\"a.pdf\", after=10'.",
        many=True)
    volume: int | None = _matter(None, v.whole(1, 999), "N",
        "Its number in a series. With the same seed, it has other mazes and a matching cover.")
    title_page: bool = _matter(True, v.switch, "", "Begin with a title page. Default: yes.")
    copyright: str | bool = _matter(False, compound.prose_or_switch, "TEXT",
        "A copyright page: its text; alone or true, the author's name and all rights reserved.")
    year: int | None = _matter(None, v.whole(1000, 9999), "YEAR",
        "For the copyright page, which it adds.")
    isbn: str = _matter("", read_isbn, "ISBN", "For the copyright page, which it adds.")
    belongs_to: bool = _matter(False, v.switch, "", "Add a 'this book belongs to' page.")
    contents: bool = _matter(False, v.switch, "", "Add a table of contents.")
    how_to_play: bool = _matter(False, v.switch, "", "Add a page of rules.")
    certificate: bool = _matter(False, v.switch, "",
        "End with a certificate. Default: with a topic.")
    front_matter: str = _matter("", v.prose, "TEXT", "Your opening pages: text, or a file of it.")
    back_matter: str = _matter("", v.prose, "TEXT", "Your closing pages: text, or a file of it.")

    printer: str = _print("home", v.choice("printer", PRINTERS), "NAME",
        f"Whose rules to keep: {listed(PRINTERS)}. Default: home.", ("book", "check"))
    stock: str = _print("white", v.choice("stock", STOCKS), "NAME",
        f"The paper: {listed(STOCKS)}. Default: white.", ("book", "check"))
    rule: dict[str, float] = _print({}, compound.rules, "KEY=NUMBER",
        f"Override a printer's figure: {listed(RULES)}.", ("book", "check"), many=True)
    blank_backs: bool = _print(False, v.switch, "", "Leave the back of each puzzle page blank.")
    booklet: bool = _print(False, v.switch, "", "Two pages to a side, to fold and staple.")
    flip: str = _print("short", v.choice("edge", FLIPS), "EDGE",
        "The edge on which your printer turns a booklet's sheets: short (default) or long.")
    cover: Path | bool = _print(False, compound.cover, "FILE.pdf",
        "Write the wrap-around cover too; alone or true, beside the book. For check, the cover.",
        ("book", "check"))
    cover_layout: str = _print("auto", v.choice("cover layout", ("auto", *LAYOUTS)), "NAME",
        f"{listed(LAYOUTS)}. Default: auto, by the seed and the age.")
    cover_hero: pictured.PictureName | None = _print(None, pictured.picture, "PICTURE",
        "The cover's main picture: picture:NAME, or your own file. Default: by the seed.")
    theme: str | None = _print(None, v.choice("theme", ("auto", "topic", *THEMES)), "NAME",
        f"The cover's colours: {listed(THEMES)}; or topic, for its own. Default: auto, by seed.")
    blurb: str | None = _print(None, v.prose, "TEXT",
        "For the back cover: text, or a file of it.")
    cover_picture: Source | None = _print(None, v.input_file, "FILE", "Your own front cover art.")
    cover_text: bool = _print(True, v.switch, "",
        "Letter the front; --no-cover-text suits art that has its own title. Default: yes.")
    spine: float | None = _print(None, v.length, "LENGTH",
        "The spine's width. Needed for IngramSpark; worked out for the others.", ("book", "check"))

    roster: Source | None = _class(None, v.input_file, "FILE",
        "The class list: text, CSV, TSV, a workbook, docx, odt or rtf.", _SHEET)
    name_column: tuple[str, ...] = _class((), v.several(v.line), "COLUMN",
        "The heading or number of the names' column; two for first and last name.", many=True)
    side_by_side: bool = _class(False, v.switch, "",
        "Each column of names is a list of its own, and not a part of a name.")
    rows: tuple[range, ...] = _class((), v.several(v.row_span), "FIRST-LAST",
        "Take these rows as pupils, and no others, as in 2-25,28.", many=True)
    level_column: str | None = _class(None, v.line, "COLUMN",
        "The heading or number of the levels' column, or none.")
    sheet: str | None = _class(None, v.line, "NAME", "Which sheet of a workbook to read.")
    same: bool = _class(False, v.switch, "", "Give everyone the same mazes.", _SHEET)
    instructions: str | None = _class(None, v.printed_line, "TEXT",
        "The line under the title. Default: one that fits the lesson.", _SHEET)
# fmt: on

    @property
    def hides_picture(self) -> bool:
        return bool(self.reveal)

    def only(self, kind: type[T]) -> T:
        """What one step needs. `kind` is a dataclass whose fields are named as these are."""
        return kind(**{name: getattr(self, name) for name in kind.__annotations__})

    @cached_property
    def chosen(self) -> Mapping[str, Any]:
        """The options that are not at their defaults."""
        values = ((name, getattr(self, name)) for name in OPTIONS)
        return {name: value for name, value in values if value != getattr(_DEFAULTS, name)}



OPTIONS: dict[str, Option] = {
    each.name: each.metadata["option"] for each in fields(Settings) if each.metadata
}
_DEFAULTS = Settings()
