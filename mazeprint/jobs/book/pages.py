"""Drawing a book's planned pages."""

from typing import TYPE_CHECKING

from mazeprint.drawing.marks import Mark, Page
from mazeprint.drawing.pen import Scene
from mazeprint.geometry import Box
from mazeprint.jobs.book.draft import Draft
from mazeprint.jobs.book.layout import Layout
from mazeprint.jobs.book.samples import section_sample, title_sample
from mazeprint.jobs.book.titles import copyright_of
from mazeprint.mazes.dice import derived_seed
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.pages import matter
from mazeprint.pages.captions import Caption, captions
from mazeprint.pages.furniture import heading, page_foot
from mazeprint.pages.ornament import Ornament, plain_ornament
from mazeprint.pages.plan import Leaf
from mazeprint.pages.rules import page_rules
from mazeprint.sets.making.drawn import DrawnPuzzles

if TYPE_CHECKING:
    from mazeprint.jobs.book.own_pages import OwnArt
    from mazeprint.pages.illustrated import Illustrations

_UNNUMBERED = ("blank", "title", "copyright", "belongs", "opener", "certificate")


class BookPages:
    def __init__(
        self,
        layout: Layout,
        titles: matter.Titles,
        draft: Draft,
        puzzles: DrawnPuzzles,
        own: "OwnArt | None",
    ) -> None:
        self._draft, self._own = draft, own
        self._layout, self._titles, self._puzzles = layout, titles, puzzles
        self._style = layout.setup.style
        self._settings = layout.request.settings

    def page(self, leaf: Leaf, number: int) -> Page:
        frame, marks = self._layout.frame, self._marks(leaf, number)
        if leaf.kind not in _UNNUMBERED:
            shown = leaf.spread.mazes if leaf.kind == "puzzles" else ()
            rules = page_rules(map(self._puzzles.recipe, shown), self._style.words)
            marks += page_foot(number, frame.live(number), self._style, rules)
        return Page(*frame.size, marks, self._bookmark(leaf), frame.bleed)

    def _bookmark(self, leaf: Leaf) -> str:
        words, chapters = self._style.words, self._layout.chapters
        if leaf.kind == "opener":
            return chapters[leaf.part].title
        if leaf.kind == "puzzles":
            chapter = chapters[leaf.part]
            untitled_start = not chapter.title and leaf.spread.mazes[0] == chapter.mazes[0]
            return f"{words('maze')} {chapter.mazes[0] + 1}" if untitled_start else ""
        names = {"contents": "contents", "rules": "how_to_play", "answers": "answers"}
        if leaf.kind in names and not leaf.part:
            return words(names[leaf.kind])
        return self._titles.title if leaf.kind == "title" else ""

    def _marks(self, leaf: Leaf, number: int) -> list[Mark]:
        layout, style = self._layout, self._style
        live, area = layout.frame.live(number), layout.body(number)
        match leaf.kind:
            case "puzzles":
                return [mark for index in leaf.spread.mazes for mark in self._puzzle(index)]
            case "answers" | "overleaf":
                top = heading(style.words("answers"), area, style) if leaf.kind == "answers" else []
                return top + [mark for index in leaf.spread.mazes for mark in self._answer(index)]
            case "title":
                return matter.title_page(self._titles, live, style, self._title_art())
            case "copyright":
                text = copyright_of(self._settings, self._titles, style.words)
                return matter.copyright_page(text, live, style)
            case "belongs":
                return self._belongs(live)
            case "certificate":
                from mazeprint.pages.illustrated import certificate_page

                return certificate_page(live, style, self._illustrations())
            case "contents":
                return self._contents_page(leaf.part, area)
            case "rules":
                return layout.how_to_play.marks(leaf.part, area)
            case "opener":
                chapter, art = (
                    layout.chapters[leaf.part],
                    self._opener_art(leaf.part),
                )
                return matter.opener_page(chapter.title, chapter.intro, live, style, art)
            case "front" | "back":
                return matter.prose_page(layout.prose[leaf.kind][leaf.part], area, style)
            case "own":
                assert self._own
                return self._own.marks(leaf, area)
            case "blank" | "cover":
                return []

    def _puzzle(self, index: int) -> list[Mark]:
        (puzzles, answers), done = self._layout.spots, self._puzzles[index]
        style, drawn, answer = self._style, done.product, answers[index]
        caption = Caption(
            str(index + 1),
            None if done.rung is None else level_of(done.rung),
            done.code,
            style.words(self._layout.reference, page=answer.page) if answer else "",
            style.words.of(drawn.rule),
            self._layout.puzzles[index].story,
        )
        return captions(puzzles[index].slot, caption) + drawn.puzzle.marks

    def _answer(self, index: int) -> list[Mark]:
        puzzles, answers = self._layout.spots
        spot, placed = answers[index], self._puzzles[index].product.answer
        assert spot is not None
        assert placed is not None
        reference = self._style.words("puzzle_page", page=puzzles[index].page)
        caption = Caption(str(index + 1), reference=reference)
        return spot.slot.on_page(captions(spot.slot, caption, placed.bounds) + placed.marks)

    def _contents_page(self, page: int, area: Box) -> list[Mark]:
        rows = matter.contents_rows(area, self._style)
        entries = self._contents()[page * rows :][:rows]
        marks = matter.contents_page(entries, area, self._style)
        if len(entries) < rows / 2 and (pictures := self._illustrations()):
            marks += pictures.row(area.band(0.66, 0.9), 3, 3)
        return marks

    def _contents(self) -> list[tuple[str, int]]:
        words, entries = self._style.words, []
        first_puzzles = not any(chapter.title for chapter in self._layout.chapters)
        for number, leaf in enumerate(self._layout.leaves, 1):
            if leaf.kind in ("opener", "rules", "answers") and (title := self._bookmark(leaf)):
                entries.append((title, number))
            elif leaf.kind == "puzzles" and first_puzzles:
                entries.append((words("title"), number))
                first_puzzles = False
        return entries

    def _opener_art(self, chapter: int) -> Ornament:
        position = self._layout.lineup.runs[chapter].position
        runs = [run for run in self._draft.runs if run.position <= position]
        return section_sample(runs, self._draft.puzzles)

    def _title_art(self) -> Ornament:
        volume = self._settings.volume or 1
        later = [volume] if volume > 1 else []
        first, seed = self._draft.runs[0], derived_seed(self._layout.request.seed, "title", *later)
        if first.section.settings.topic:
            return title_sample(self._draft.puzzles[0], seed)
        return plain_ornament(self._style, seed, first.planner.pen.smooth)

    def _illustrations(self) -> "Illustrations | None":
        stars, casts = self._layout.stars, self._draft.runs[0].planner.teller.casts
        if not stars:
            return None
        from mazeprint.pages.illustrated import Illustrations

        seed = self._layout.request.seed
        return Illustrations(stars, casts[0].scene_round(stars[:3], seed) if casts else Scene())

    def _belongs(self, live: Box) -> list[Mark]:
        marks = matter.belongs_page(live, self._style)
        if pictures := self._illustrations():
            from mazeprint.pages.illustrated import belongs_scene

            marks += belongs_scene(live, matter.name_plate(live), self._style, pictures)
        return marks
