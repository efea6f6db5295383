"""A class set as a document: its sheets and the teacher's key, page by page."""

from collections.abc import Iterator, Mapping

from mazeprint import limits
from mazeprint.drawing.marks import Ink, Mark, Page
from mazeprint.jobs.worksheet.class_set import ClassSet, Sheet
from mazeprint.jobs.worksheet.pupils import pupils_of
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.messages import Clause, Message
from mazeprint.pages.captions import Caption, captions
from mazeprint.pages.furniture import heading
from mazeprint.pages.plan import Leaf
from mazeprint.pages.rules import OnSheet, sheet_rules
from mazeprint.pages.sheet import sheet_head
from mazeprint.readers.options.request import Request
from mazeprint.sets.making.distinct import Maker
from mazeprint.sets.making.drawn import Drawer, Drawn, DrawnPuzzles
from mazeprint.sets.making.timing import estimate_seconds
from mazeprint.sets.output.document import Document, Role
from mazeprint.sets.output.manifest import Entry, location, story_keys
from mazeprint.sets.planning.unused import Output, Planned, notes_on_unused
from mazeprint.sets.setup import Setup
from mazeprint.versions import LISTS_TURN_BY_SHEET


class Worksheets(Document):
    def __init__(self, request: Request) -> None:
        self.request, self._settings = request, request.settings
        self.setup = Setup(self._settings, "modern")
        self._style = self.setup.style
        self._check()
        self._set = ClassSet(request, self.setup, pupils_of(request, self.setup))
        self.puzzles = puzzles = self._set.puzzles
        estimate_seconds(puzzles, limits.CELLS_IN_DOCUMENT)
        sections = [Planned(self._settings, puzzles)]
        self.setup.notes += notes_on_unused(
            request.stated, sections, Output(more_turns=(self._more_turns,))
        )
        self.plans = {"main": self._set.leaves}
        if self._set.key_leaves:
            self.plans["answers"] = self._set.key_leaves

    def _check(self) -> None:
        settings = self._settings
        texts = settings.title, settings.instructions, *settings.words.values()
        self.setup.check_text([*filter(None, texts), self._style.words("name")])
        if self.request.sections[0].place.section:
            self.setup.note(
                Message("Worksheets have no sections: only the settings above the first are used")
            )

    @property
    def _more_turns(self) -> Clause:
        settings, change = self._settings, LISTS_TURN_BY_SHEET
        if settings.per_page == 1 and not settings.same and not change.holds_in(settings.version):
            return Clause("to deal them from sheet to sheet, write version = {n}", n=change.since)
        return Clause("raise {--per-page}")

    @property
    def _title(self) -> str:
        given = self._settings.title
        return self._style.words("worksheet") if given is None else given

    def _maker(self, baked_ink: Ink | None) -> Maker[Drawn]:
        sheets, records = self._set, bool(self._settings.manifest)
        pens = [puzzle.pen for puzzle in self.puzzles]
        drawer = Drawer(pens, sheets.spots, sheets.keyed, baked_ink, records)
        # If two pupils draw the same maze, their seeds and not their places decide who draws again.
        by_seed = sorted(enumerate(self.puzzles), key=lambda each: each[1].seat.seed)
        return Maker(dict(by_seed), drawer)

    def _about(self) -> Mapping[str, str]:
        return {"Title": self._title}

    def _page(self, role: Role, number: int, puzzles: DrawnPuzzles) -> Page:
        leaf, size = self.plans[role][number - 1], self._set.frame.size
        if leaf.kind == "puzzles":
            return Page(*size, self._sheet(self._set.sheets[leaf.part], puzzles))
        if leaf.kind == "overleaf":
            return Page(*size, self._overleaf(leaf, puzzles))
        bookmark = "" if leaf.part else self._style.words("answers")
        return Page(*size, self._key(leaf, puzzles), bookmark)

    def _sheet(self, sheet: Sheet, puzzles: DrawnPuzzles) -> list[Mark]:
        style, slots = self._style, [self._set.spots[number].slot for number in sheet.mazes]
        marks: list[Mark] = []
        shown = []
        for place, (number, slot) in enumerate(zip(sheet.mazes, slots, strict=True), 1):
            done, plan = puzzles[number], self.puzzles[number]
            rule = style.words.of(done.product.rule)
            over_maze, in_head = (rule, "") if slot.needs.instruction else ("", rule)
            shown.append(OnSheet(done.product.recipe, plan.pen.paths, in_head))
            version = sheet.label if not sheet.name and place == len(slots) else ""
            caption = Caption(str(place), None, done.code, version, over_maze, plan.story)
            marks += captions(slot, caption)
            marks += done.product.puzzle.marks
        line = sheet_rules(shown, self._settings.instructions, style.words)
        return sheet_head(self._title, line, sheet.name, self._set.frame.live(1), style) + marks

    def _overleaf(self, leaf: Leaf, puzzles: DrawnPuzzles) -> list[Mark]:
        marks = heading(self._style.words("answers"), self._set.frame.live(1), self._style)
        answers = (puzzles[number].product.answer for number in leaf.spread.mazes)
        return marks + [mark for answer in answers if answer for mark in answer.marks]

    def _key(self, leaf: Leaf, puzzles: DrawnPuzzles) -> list[Mark]:
        style = self._style
        title = " · ".join(filter(None, (self._title, style.words("answers"))))
        marks = heading(title, self._set.frame.live(1), style)
        for number in leaf.spread.mazes:
            spot, done = self._set.keyed[number], puzzles[number]
            placed = done.product.answer
            assert spot is not None
            assert placed is not None
            level = "" if done.rung is None else f"{style.words('level')} {level_of(done.rung)}"
            caption = Caption(spot.slot.name, code=done.code, reference=level)
            marks += captions(spot.slot, caption, placed.bounds) + placed.marks
        return marks

    def _entries(self, puzzles: DrawnPuzzles) -> Iterator[Entry]:
        sheets, height = self._set, self._set.frame.size[1]
        shown = [
            (page, number)
            for page, leaf in enumerate(sheets.leaves, 1)
            if leaf.kind == "puzzles"
            for number in leaf.spread.mazes
        ]
        for count, (page, number) in enumerate(shown, 1):
            drawn, spot = puzzles[number].product, sheets.keyed[number]
            puzzle, answer = location(page, drawn.puzzle.bounds, height), None
            if spot and drawn.answer:
                at = page + 1 if sheets.answers == "next" else spot.page
                answer = location(at, drawn.answer.bounds, height)
                answer |= {"file": "answers"} if sheets.key_leaves else {}
            more = {"number": count, "puzzle": puzzle, "answer": answer}
            yield drawn, more | story_keys(self.puzzles[number].story)
