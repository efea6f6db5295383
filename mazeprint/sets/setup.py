"""What a job's settings come to: its style, paper, printer, pens and files read once."""

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from mazeprint.drawing.art import Art
from mazeprint.drawing.marks import Ink
from mazeprint.drawing.pen import ICONS, Pen
from mazeprint.errors import InputError, located
from mazeprint.lettering.faces import Face, FaceKey, load
from mazeprint.lettering.shaping import Font, borrowed_fonts
from mazeprint.limits import BINARY_FILE_BYTES
from mazeprint.mazes.lessons.questions import Question
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.messages import InFile, Message
from mazeprint.pages.paper import PAPERS, Frame, Paper
from mazeprint.pages.printers import COLOUR_STOCKS, PRINTERS, Printer
from mazeprint.pages.style import LOOKS, Style
from mazeprint.pages.words import Words
from mazeprint.readers.files.signatures import FONT, expect
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.picture_values import PictureName
from mazeprint.readers.options.settings import Settings
from mazeprint.readers.pictures.choices import MaskChoices
from mazeprint.versions import BUNDLED_SCRIPTS_FIRST, LONG_BOOKS_REFUSED, SMOOTH_OUTLINES

_MARKER_PIXELS = 900
_STAR_PIXELS = 1400
_HOLE_PIXELS = 2400
_LEAST_BOUND_LINE = 0.75


def printer_of(settings: Settings) -> Printer:
    rules: dict[str, Any] = settings.rule
    return replace(PRINTERS[settings.printer].on(settings.stock), **rules)


def _own_face(file: Source) -> FaceKey:
    key = FaceKey(str(file.path.resolve()) if file.held is None else str(file), data=file.held)
    if not load(key).printable:
        with located(str(file)):
            expect(file.read(BINARY_FILE_BYTES), FONT)
        raise InputError(
            "{file} is not a font with outlines",
            "give a TTF, OTF or TTC file",
            option="font",
            file=str(file),
        )
    return key


@lru_cache(maxsize=64)
def _silhouette(data: bytes, version: int, hidden: bool) -> Stencil:
    """Of a folder's picture. The user did not ask for it, so how it was read needs no notes."""
    from mazeprint.readers.pictures.masks import read_mask

    choices = MaskChoices(version=version, hides_picture=hidden)
    return read_mask(Source(Path("picture.png"), data), choices, [])


class Setup:
    def __init__(self, settings: Settings, usual_look: str, bound: bool = False) -> None:
        """Only a `bound` book goes to a printer; the other commands print at home."""
        self.settings, self.bound = settings, bound
        printer = printer_of(settings) if bound else PRINTERS["home"]
        if not LONG_BOOKS_REFUSED.holds_in(settings.version):
            printer = replace(printer, lower_limits={})
        self.printer = printer
        self.in_colour = bound and settings.stock in COLOUR_STOCKS
        self.cover_ink: Ink = "cmyk" if printer.pdf_x else "rgb"
        self.ink: Ink = self.cover_ink if self.in_colour or not printer.binds else "grey"
        self.style = Style(
            LOOKS[settings.style or usual_look],
            Words(settings.language, settings.words),
            _own_face(settings.font) if settings.font else None,
            least_type=max(7, printer.min_type_pt),
            least_line=max(printer.min_line_pt, _LEAST_BOUND_LINE) + 0.01 if printer.binds else 0.5,
            system_first=not BUNDLED_SCRIPTS_FIRST.holds_in(settings.version),
        )
        self.notes: list[Message] = []
        self._masks: dict[tuple[object, ...], Stencil] = {}
        self._questions: dict[tuple[object, ...], tuple[Question, ...]] = {}
        self._arts: dict[tuple[Source, int], Art] = {}
        self.in_folders: set[Source] = set()
        """The pictures of the topics that are folders."""
        if self.style.own_face:
            self._check_licence(load(self.style.own_face))

    @property
    def paper(self) -> Paper:
        paper = self.settings.paper or PAPERS["letter"]
        return paper.landscape() if self.settings.landscape else paper

    @property
    def frame(self) -> Frame:
        return self.printer.frame(self.paper, 1, self.settings.margin)

    def note(self, text: Message) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def check_text(self, texts: Iterable[str], font: Font | None = None) -> None:
        """Fail before the work if a character has no font, and say which system fonts serve."""
        for text in dict.fromkeys(texts):
            for face in borrowed_fonts(text, font or self.style.display(10).font):
                self.note(
                    Message(
                        "Using the system font {font} for characters that the others lack",
                        font=face.name,
                    )
                )
                self._check_licence(face)

    def _check_licence(self, face: Face) -> None:
        if not face.embeddable:
            self.note(
                Message(
                    "Warning: the font {font} forbids embedding, and its letters are embedded here",
                    "read its licence before you share or sell this",
                    "choose another {--font}",
                    font=face.name,
                )
            )

    def mask(self, file: Source, settings: Settings) -> Stencil:
        from mazeprint.readers.pictures.masks import read_mask

        way = settings.only(MaskChoices)
        if (file, way) not in self._masks:
            if file in self.in_folders:
                stencil = _silhouette(file.read(BINARY_FILE_BYTES), way.version, way.hides_picture)
            else:
                stencil = read_mask(file, way, self.notes)
            self._masks[file, way] = stencil
        return self._masks[file, way]

    def questions(self, settings: Settings) -> tuple[Question, ...]:
        if settings.questions is None:
            return ()
        from mazeprint.readers.questions.rows import QuestionChoices
        from mazeprint.readers.questions.table import read_questions

        key = settings.questions, settings.only(QuestionChoices)
        if key not in self._questions:
            self._questions[key] = found = read_questions(*key, self.notes)
            texts = (text for each in found for text in (each.text, each.right, *each.wrong))
            self.check_text(texts, self.style.label_font)
        return self._questions[key]

    def art(self, name: PictureName, longest: int = _MARKER_PIXELS) -> Art:
        if isinstance(name, str):
            return name
        from mazeprint.sets.own_art import own_art

        if (name, longest) not in self._arts:
            # A folder's pictures also stand large on the cover.
            pixels = max(longest, _STAR_PIXELS) if name in self.in_folders else longest
            data = name.read(BINARY_FILE_BYTES)
            with located(str(name)):
                self._arts[name, longest], notes = own_art(data, pixels)
            for note in notes:
                self.note(note.within(InFile(str(name))))
        return self._arts[name, longest]

    def _least_line(self, wall: float | None) -> float:
        least = self.style.least_line
        if wall and not self.printer.binds:
            return min(least, wall)
        if wall and wall < least - 0.011:
            self.note(
                Message(
                    "Walls are {least:.2f}pt, the least that prints at {printer}",
                    option="wall",
                    least=least,
                    printer=self.printer.title,
                )
            )
        return least

    def pen(self, settings: Settings) -> Pen:
        """For a section's first maze. Others can differ in drawing, corridor and pictures."""
        style, wall, corridor = self.style, settings.wall, settings.corridor
        if wall and corridor and wall > min(corridor):
            raise InputError(
                "the walls would be thicker than their corridors", "use a thinner {--wall}"
            )
        names = settings.start_picture, settings.goal_picture
        pair = ICONS.get(settings.icons, (None, None))
        start, goal = (
            self.art(name) if name else icon for name, icon in zip(names, pair, strict=True)
        )
        markers = settings.markers or ("icons" if start or goal else "arrows")
        usual_outline = "smooth" if SMOOTH_OUTLINES.holds_in(settings.version) else "stepped"
        return Pen(
            wall=wall,
            weight=style.look.weight,
            soft=style.look.soft,
            large_print=style.look is LOOKS["large-print"],
            least_line=self._least_line(wall),
            markers="pictures" if markers == "icons" and settings.age else markers,
            ends=(start, goal) if start or goal else None,
            lake_pictures=tuple(
                self.art(hole.picture, _HOLE_PIXELS) if hole.picture else None
                for hole in settings.hole
            ),
            paths=settings.draw[:1] == ("paths",),
            smooth=(settings.outline or usual_outline) == "smooth",
            corridor=corridor and corridor[0],
            font=style.label_font,
        )
