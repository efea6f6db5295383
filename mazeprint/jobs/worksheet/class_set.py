"""A class's sheets and key: whose mazes they are, and where each goes."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from operator import attrgetter
from typing import NamedTuple

from mazeprint import limits
from mazeprint.jobs.worksheet.own_names import hidden_for
from mazeprint.mazes.dice import derived_seed
from mazeprint.pages.answers import Spread
from mazeprint.pages.furniture import under_heading
from mazeprint.pages.plan import Leaf, PageKind, key_leaves
from mazeprint.pages.sheet import under_head
from mazeprint.pages.slots import Needs, Slot, tiles
from mazeprint.readers.options.picture_values import PictureName
from mazeprint.readers.options.request import Request
from mazeprint.results import Pupil
from mazeprint.sets.making.drawn import Spot
from mazeprint.sets.making.reach import warn_of_limits
from mazeprint.sets.output.answer_key import plan_key
from mazeprint.sets.planning.planner import Planner
from mazeprint.sets.planning.puzzle import Puzzle, Seat
from mazeprint.sets.planning.puzzle_set import check_count
from mazeprint.sets.planning.ramps import Ramps, Span, levels_of
from mazeprint.sets.planning.sizes import Space, space_in
from mazeprint.sets.setup import Setup
from mazeprint.versions import LISTS_TURN_BY_SHEET

_USUAL_LEVEL = 3
_SIDES: tuple[PageKind, ...] = ("puzzles", "overleaf")


class Sheet(NamedTuple):
    name: str
    label: str
    """What the key calls it."""
    mazes: range


class _Group(NamedTuple):
    """What plans the puzzles of all the pupils who have one level, and one hidden picture."""

    planner: Planner
    ramps: Ramps
    space: Space


class ClassSet:
    """The sheets, their mazes, and where each puzzle and answer goes."""

    def __init__(self, request: Request, setup: Setup, pupils: list[Pupil]) -> None:
        self.setup, self.settings = setup, request.settings
        self.style, self.frame = setup.style, setup.frame
        self._request, self._seed, self._pupils = request, request.seed, pupils
        self._groups: dict[tuple[int | None, tuple[PictureName, ...]], _Group] = {}
        per_page, same = self.settings.per_page, self.settings.same
        check_count(per_page * (1 if same else len(pupils)), 9 * limits.PUPILS)
        self._boxes = tiles(under_head(self.frame.live(1), self.style), per_page)
        self.sheets = list(self._sheets())
        self.puzzles = self._named_puzzles() if self.settings.roster else self._unnamed_puzzles()
        unsolved = any(puzzle.order.recipe.ends == "none" for puzzle in self.puzzles)
        self.answers = "none" if unsolved else self.settings.answers
        self._place()
        warn_of_limits(self.puzzles)

    def _sheets(self) -> Iterator[Sheet]:
        per_page, same = self.settings.per_page, self.settings.same
        namesakes = Counter(pupil.name for pupil in self._pupils)
        met: Counter[str] = Counter()
        for number, (name, _) in enumerate(self._pupils):
            met[name] += 1
            label = f"{name} ({met[name]})" if namesakes[name] > 1 else name
            label = "" if same else label if name else self._version(number + 1)
            first = 0 if same else number * per_page
            yield Sheet(name, label, range(first, first + per_page))

    def _version(self, number: int) -> str:
        many = len(self._pupils) > 1 and not self.settings.same
        return f"{self.style.words('version')} {number}" if many else ""

    @property
    def _lists_turn_by_sheet(self) -> bool:
        """On a sheet of several puzzles they take turns within it, so that sheets are alike."""
        settings = self.settings
        alone = settings.per_page == 1 and not settings.same
        return alone and LISTS_TURN_BY_SHEET.holds_in(settings.version)

    def _unnamed_puzzles(self) -> list[Puzzle]:
        settings, per_page = self.settings, self.settings.per_page
        group, seats = self._group(self._pupils[0]), []
        dealt = self._lists_turn_by_sheet or settings.spell or settings.topic or settings.reveal
        for number in range(per_page * len(self._pupils)):
            sheet, place = divmod(number, per_page)
            seed = derived_seed(self._seed, "", sheet + 1, place)
            seat = Seat(seed, number if dealt else place, number, group.space)
            seats.append(group.ramps.graded(seat, number))
        return group.planner.plan(seats)[: self.sheets[-1].mazes.stop]

    def _named_puzzles(self) -> list[Puzzle]:
        """A pupil's seeds and pictures hang on the pupil alone, so the list can change."""
        settings, puzzles = self.settings, list[Puzzle]()
        met: Counter[Pupil] = Counter()
        for pupil in self._pupils[:1] if settings.same else self._pupils:
            met[pupil] += 1
            who = ("", 1) if settings.same else (pupil.name, met[pupil])
            group, seats = self._group(pupil), []
            first_turn = len(puzzles) if self._lists_turn_by_sheet else 0
            # The user's own story lines are dealt out in their order.
            first_errand = len(puzzles) if settings.story else derived_seed(self._seed, *who)
            for place in range(settings.per_page):
                seed = derived_seed(self._seed, *who, place)
                seat = Seat(seed, first_turn + place, first_errand + place, group.space)
                seats.append(group.ramps.graded(seat, place))
            puzzles += group.planner.plan(seats, first_look=seats[0].seed)
        return puzzles

    def _group(self, pupil: Pupil) -> _Group:
        key = pupil.level, hidden_for(pupil, self.settings)
        if key not in self._groups:
            self._groups[key] = self._new_group(*key)
        return self._groups[key]

    def _new_group(self, level: int | None, hidden: tuple[PictureName, ...]) -> _Group:
        settings, per_page = replace(self.settings, reveal=hidden), self.settings.per_page
        if level:  # an age's corridor must not hold a pupil's level down
            corridor = None if "corridor" in settings.by_age else settings.corridor
            settings = replace(settings, level=(level, level), corridor=corridor)
        # A ramp climbs within each sheet, so that all are equally hard; single unnamed mazes
        # can only climb from sheet to sheet.
        across = per_page == 1 and not (settings.roster or settings.same)
        span = Span(0, len(self._pupils) if across else per_page)
        levels = levels_of(settings, (_USUAL_LEVEL, _USUAL_LEVEL))
        ramps = Ramps(levels, span, settings.corridor, span, assumed=settings.level is None)
        sheets = len(self._pupils) if self._lists_turn_by_sheet or not settings.roster else 1
        numbers = range(per_page * sheets)
        planner = Planner(settings, self.setup, self._request, graded=bool(levels), numbers=numbers)
        needs = planner.needs("" if settings.roster else self._version(888), heading=per_page > 1)
        # The head of the sheet gives the instruction, unless each maze needs its own.
        differ = len(settings.spell) > 1 or len({v.kind for v in planner.variants}) > 1
        needs = needs._replace(instruction=differ and per_page > 1)
        slot = Slot(self._boxes[0], self.style, needs)
        return _Group(planner, ramps, space_in(slot, self.frame.paper, per_page))

    def _label(self, number: int) -> str:
        """What the key calls a maze."""
        sheet, place = divmod(number, self.settings.per_page)
        among = str(place + 1) if self.settings.per_page > 1 else ""
        return " · ".join(filter(None, (self.sheets[sheet].label, among)))

    def _place(self) -> None:
        per_page, overleaf = self.settings.per_page, self.answers == "next"
        slot_for = cache(lambda box, needs: Slot(box, self.style, needs))
        self.spots = []
        for number, puzzle in enumerate(self.puzzles):
            sheet, place = divmod(number, per_page)
            page = 1 + (2 * sheet if overleaf else sheet)
            self.spots.append(Spot(page, slot_for(self._boxes[place], puzzle.needs)))
        key: list[Spread] = []
        self.keyed: list[Spot | None] = [None] * len(self.puzzles)
        if overleaf:
            self.keyed = [Spot(page + 1, slot) for page, slot in self.spots]
        elif self.answers != "none":
            own = max((puzzle.needs for puzzle in self.puzzles), key=attrgetter("code_length"))
            markers = "none" if own.markers == "none" else "arrows"
            level = f"{self.style.words('level')} 10"
            needs = Needs(
                markers,
                own.side_gates or any(puzzle.pen.markers == "pictures" for puzzle in self.puzzles),
                own.code_length,
                reference=level,
            )
            area = under_heading(self.frame.live(1), self.style)
            extents = [puzzle.key_extent for puzzle in self.puzzles]
            key = plan_key(extents, area, needs, self.settings.answers_per_page, self.setup)
            before = len(self.sheets) if self.answers == "back" else 0
            for page, spread in enumerate(key, before + 1):
                for number, box in zip(spread.mazes, tiles(area, spread.slots), strict=False):
                    self.keyed[number] = Spot(
                        page, Slot(box, self.style, needs, self._label(number))
                    )
        self.leaves = [
            Leaf(kind, number, Spread(sheet.mazes, per_page))
            for number, sheet in enumerate(self.sheets)
            for kind in _SIDES[: 1 + overleaf]
        ]
        self.leaves += key_leaves(key) if self.answers == "back" else []
        self.key_leaves = key_leaves(key) if self.answers == "separate" else []
