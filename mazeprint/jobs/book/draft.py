"""A book's puzzles as its settings plan them, before the user's edits."""

from copy import copy
from dataclasses import dataclass, replace

from mazeprint.errors import InputError, located
from mazeprint.messages import listed
from mazeprint.pages.answers import PER_PAGE
from mazeprint.pages.furniture import body
from mazeprint.pages.paper import Frame
from mazeprint.pages.slots import Needs, Slot, tiles
from mazeprint.readers.options.request import Request
from mazeprint.readers.options.settings import Settings
from mazeprint.sets.making.settling import settled
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.sets.planning.puzzle_set import Run, runs_of, section_counts
from mazeprint.sets.planning.sizes import Space, space_in
from mazeprint.sets.setup import Setup

USUAL_COUNT = 30
_USUAL_LEVELS = (2, 8)


class Drafts:
    """A book's drafts, each planned once. Books that differ only in their edits can share them."""

    def __init__(self, settings: Settings) -> None:
        self._setup = Setup(settings, "classic", bound=True)
        self._runs: dict[object, list[Run]] = {}
        self._planned: dict[object, list[Puzzle]] = {}
        self._settled: dict[object, list[Puzzle]] = {}

    def setup_for(self, settings: Settings) -> Setup:
        """It shares the files that have been read, and has notes of its own."""
        setup = copy(self._setup)
        setup.settings, setup.notes = settings, list(setup.notes)
        return setup

    def of(self, request: Request, setup: Setup, frame: Frame) -> "Draft":
        count = request.settings.count
        if (key := (request.seed, count)) not in self._runs:
            counts = section_counts(request.sections, count, USUAL_COUNT)
            self._runs[key] = runs_of(request, self._setup, counts, _USUAL_LEVELS)
        draft = Draft(request, setup, frame, self._runs[key], [], self)
        if draft.key not in self._planned:
            self._planned[draft.key] = draft.planned()
        for note in self._setup.notes:
            setup.note(note)
        return replace(draft, puzzles=self._planned[draft.key])

    def settled(self, draft: "Draft") -> "Draft":
        if draft.key not in self._settled:
            jobs = draft.request.settings.jobs
            self._settled[draft.key] = settled(draft.runs, draft.puzzles, jobs)
        return replace(draft, puzzles=self._settled[draft.key])


@dataclass(frozen=True)
class Draft:
    request: Request
    setup: Setup
    frame: Frame
    runs: list[Run]
    puzzles: list[Puzzle]
    drafts: Drafts

    @property
    def key(self) -> object:
        """What tells it from the book's other drafts."""
        return self.request.seed, self.request.settings.count, self.frame

    def planned(self) -> list[Puzzle]:
        widest = self.reference and self.setup.style.words(self.reference, page=888)
        puzzles: list[Puzzle] = []
        for run in self.runs:
            with located(run.section.place):
                space = self.space_for(run, run.planner.needs(widest))
            puzzles += run.plan(space)
        return puzzles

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
        return self.drafts.of(self.request.with_seed(seed), self.setup, self.frame)


def check_ends(ends: set[str]) -> None:
    if "none" in ends and len(ends) > 1:
        raise InputError("mazes with {--ends none} have no answer", "give them a book of their own")
