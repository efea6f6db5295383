"""A book's puzzles as its settings plan them, before the user's edits."""

from dataclasses import dataclass, replace

from mazeprint.errors import InputError, located
from mazeprint.messages import listed
from mazeprint.pages.answers import PER_PAGE
from mazeprint.pages.furniture import body
from mazeprint.pages.paper import Frame
from mazeprint.pages.slots import Needs, Slot, tiles
from mazeprint.readers.options.request import Request
from mazeprint.sets.making.settling import settled
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.sets.planning.puzzle_set import Run, runs_of, section_counts
from mazeprint.sets.planning.sizes import Space, space_in
from mazeprint.sets.setup import Setup

USUAL_COUNT = 30
_USUAL_LEVELS = (2, 8)


def book_runs(request: Request, setup: Setup) -> list[Run]:
    counts = section_counts(request.sections, request.settings.count, USUAL_COUNT)
    return runs_of(request, setup, counts, _USUAL_LEVELS)


@dataclass(frozen=True)
class Draft:
    request: Request
    setup: Setup
    frame: Frame
    runs: list[Run]
    puzzles: list[Puzzle]

    @classmethod
    def of(cls, request: Request, setup: Setup, frame: Frame, runs: list[Run]) -> "Draft":
        draft = cls(request, setup, frame, runs, [])
        widest = draft.reference and setup.style.words(draft.reference, page=888)
        for run in runs:
            with located(run.section.place):
                space = draft.space_for(run, run.planner.needs(widest))
            draft.puzzles.extend(run.plan(space))
        return draft

    @property
    def answers(self) -> str:
        """Where the key goes."""
        ends = {variant.recipe.ends for run in self.runs for variant in run.planner.variants}
        check_ends(ends)
        return "none" if "none" in ends else self.request.settings.answers

    @property
    def reference(self) -> str:
        """The key of the fixed words that say where a puzzle's answer is."""
        return {"none": "", "separate": "key_page"}.get(self.answers, "answer_page")

    def space_for(self, run: Run, needs: Needs) -> Space:
        per_page, style = run.section.settings.per_page, self.setup.style
        if per_page not in PER_PAGE:
            raise InputError(
                "a book cannot have {count} on a page",
                "use {known}",
                option="per_page",
                count=per_page,
                known=listed(PER_PAGE),
            )
        box = tiles(body(self.frame.live(1), style), per_page)[0]
        return space_in(Slot(box, style, needs), self.frame.paper, per_page)

    def with_seed(self, seed: int) -> "Draft":
        request = self.request.with_seed(seed)
        return Draft.of(request, self.setup, self.frame, book_runs(request, self.setup))

    def settled(self) -> "Draft":
        return replace(self, puzzles=settled(self.runs, self.puzzles, self.request.settings.jobs))


def check_ends(ends: set[str]) -> None:
    if "none" in ends and len(ends) > 1:
        raise InputError("mazes with {--ends none} have no answer", "give them a book of their own")
