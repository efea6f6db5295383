"""One maze as one file, as `maze`, `batch` and `solve` write it."""

from dataclasses import dataclass, replace

from mazeprint.drawing.marks import Page
from mazeprint.drawing.pen import Pen
from mazeprint.errors import InputError
from mazeprint.geometry import MM
from mazeprint.kinds import kind_of
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.mazes.ordering import Made, Order
from mazeprint.messages import Clause, Message
from mazeprint.pages.captions import Caption
from mazeprint.pages.paper import Frame
from mazeprint.pages.single import Shown, bare_page, natural_cell, paper_page, under_rule
from mazeprint.pages.slots import Needs, Slot
from mazeprint.pages.story import Story
from mazeprint.pages.style import Style
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.sets.planning.sizes import Space, floor_of, space_in, too_narrow
from mazeprint.sets.planning.unused import Output
from mazeprint.sets.setup import Setup
from mazeprint.writers.formats import DRAWN, page_bytes
from mazeprint.writers.maze_json import json_bytes, puzzle_record
from mazeprint.writers.maze_text import Board


@dataclass(frozen=True)
class SingleFile:
    """Bare at the maze's own size, unless a title or paper is asked for."""

    format: str
    style: Style
    pen: Pen
    title: str
    frame: Frame | None
    needs: Needs
    story: Story | None = None

    @classmethod
    def of(cls, setup: Setup, format: str, pen: Pen, needs: Needs) -> "SingleFile":
        settings = setup.settings
        on_paper = format in DRAWN and (
            settings.paper or settings.title or settings.landscape or needs.story
        )
        setup.check_text(filter(None, [settings.title]))
        frame = setup.frame if on_paper else None
        needs = needs._replace(titled=bool(settings.title))
        return cls(format, setup.style, pen, settings.title or "", frame, needs)

    def showing(self, puzzle: Puzzle) -> "SingleFile":
        needs = puzzle.needs if self.frame else self.needs
        return replace(self, pen=puzzle.pen, story=puzzle.story, needs=needs)

    @property
    def output(self) -> Output:
        return Output(self.format in DRAWN, self.frame is not None)

    def _slot(self, frame: Frame) -> Slot:
        return Slot(frame.live(1), self.style, self.needs)

    @property
    def space(self) -> Space | None:
        return self.frame and space_in(self._slot(self.frame), self.frame.paper)

    def check_fit(self, made: Made) -> None:
        """For a maze whose size was not chosen for this paper."""
        bounds, floor = made.maze.grid.bounds, floor_of(made.recipe, self.pen)
        order = Order(made.recipe, (made.recipe.size,), made.mask)
        if self.space and kind_of(made.recipe).own_sizes(order, self.pen, self.space.box):
            return
        if (
            self.space
            and (cell := self.space.box.scale_to_hold(bounds.width, bounds.height))
            < 0.9 * floor.cell
        ):
            cause = Clause(
                "on {space} this maze has {mm:.1f} mm corridors, {reason}",
                space=self.space.name,
                mm=cell / MM,
                reason=floor.reason,
            )
            raise too_narrow(cause, self.space, floor, Clause("leave out {--paper} and {--title}"))

    def cell(self, made: Made) -> float:
        recipe, pen, bounds = made.recipe, self.pen, made.maze.grid.bounds
        if pen.corridor:
            cell = pen.cell_for_corridor(recipe, pen.corridor)
        else:
            cell = natural_cell(max(bounds.width, bounds.height), pen.pencil_cell(recipe))
        kind = kind_of(recipe)
        cell = max(cell, pen.cell_for_labels(recipe, kind.labels(recipe)) + 0.01)
        cell = max(cell, kind.bare_cell(made, pen))
        if 2 * pen.wall_for(cell) > cell * pen.tightness(recipe) + 0.01:
            raise InputError(
                "walls of {mm:.2g} mm would be thicker than their corridors",
                "use a thinner {--wall}",
                "ask for a wider {--corridor}",
                mm=pen.wall_for(cell) / MM,
            )
        return cell

    def pages(
        self,
        made: Made,
        code: str,
        answers: tuple[bool, ...],
        notes: list[Message],
        number: int = 0,
    ) -> list[Page]:
        """What the drawing has to say is added to `notes`."""
        shown = self._shown(made, code, answers, number)
        notes += [note for each in shown for note in each.notes if note not in notes]
        return [each.page for each in shown]

    def _shown(self, made: Made, code: str, answers: tuple[bool, ...], number: int) -> list[Shown]:
        kind = kind_of(made.recipe)
        figure = kind.draw(made, self.pen)
        words = self.style.words
        rule = words.of(kind.rule(made.recipe, made.maze.grid.count))
        page_rule = words.of(kind.page_rule(made.recipe))
        if self.frame is None:
            bare = [bare_page(figure, self.pen, self.cell(made), answer) for answer in answers]
            if kind.plain:
                return bare
            rules = (f"{words(own) if own else rule} {page_rule}".strip() for _, _, own in bare)
            return [
                Shown(under_rule(each.page, text, self.style), each.notes)
                for each, text in zip(bare, rules, strict=True)
            ]
        caption = Caption(
            " ".join(filter(None, (self.title, str(number or "")))),
            None if made.rung is None else level_of(made.rung),
            code,
            instruction=rule,
            story=self.story,
        )
        slot = self._slot(self.frame)
        return [
            paper_page(figure, self.frame, slot, caption, page_rule, answer) for answer in answers
        ]

    def files(
        self,
        made: Made,
        code: str,
        answers: tuple[bool, ...],
        notes: list[Message],
        number: int = 0,
    ) -> list[bytes | str]:
        """The contents of one file for each of `answers`."""
        if self.format == "json":
            return [json_bytes(puzzle_record(kind_of(made.recipe).record(made), code))]
        if self.format == "txt":
            if not kind_of(made.recipe).plain:
                raise InputError("text can show only a plain maze", "use pdf, svg, png or json")
            routes = ((made.route or []) if answer else [] for answer in answers)
            return [Board.of(made.maze).trace(route).text() for route in routes]
        pages = self.pages(made, code, answers, notes, number)
        return [page_bytes(page, self.format) for page in pages]
