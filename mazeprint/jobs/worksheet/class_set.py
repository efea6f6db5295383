"""A class's sheets and key: whose mazes they are, and where each goes."""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from mazeprint import limits
from mazeprint.drawing.pen import Pen
from mazeprint.jobs.worksheet.own_names import hidden_for
from mazeprint.mazes.dice import derived_seed
from mazeprint.mazes.ordering import Order
from mazeprint.messages import InFile
from mazeprint.pages.answers import Spread
from mazeprint.pages.furniture import under_heading
from mazeprint.pages.plan import Leaf, PageKind, key_leaves
from mazeprint.pages.sheet import under_head
from mazeprint.pages.slots import Needs, Slot, tiles
from mazeprint.pages.story import Story
from mazeprint.readers.options.picture_values import PictureName
from mazeprint.readers.options.request import Request, Section
from mazeprint.readers.rosters.roster import Pupil
from mazeprint.sets.answer_key import plan_key
from mazeprint.sets.drawn import (
    Spot,
)
from mazeprint.sets.maze_set import MazeSet, check_count, extent_of
from mazeprint.sets.part import Part, Span
from mazeprint.sets.reach import warn_of_limits
from mazeprint.sets.setup import Setup
from mazeprint.sets.sizes import Space

_USUAL_LEVEL = 3
_SIDES: tuple[PageKind, ...] = ("puzzles", "overleaf")


class Sheet(NamedTuple):
    name: str
    label: str
    """What the key calls it."""
    mazes: range


class ClassSet:
    """The sheets, their mazes, and where each puzzle and answer goes."""

    def __init__(self, request: Request, setup: Setup, pupils: list[Pupil]) -> None:
        self.request, self.setup, self.settings = request, setup, request.settings
        self.style, self.frame = setup.style, setup.frame
        self.orders: list[Order] = []
        self.dressed: list[tuple[Pen, Story | None]] = []
        self.asked: list[int | None] = []
        self.sheets: list[Sheet] = []
        self._parts: dict[tuple[int | None, tuple[PictureName, ...]], Part] = {}
        self._pupils = pupils
        # A ramp climbs within each sheet, so that all are equally hard; single unnamed mazes
        # can only climb from sheet to sheet.
        across = self.settings.per_page == 1 and not (self.settings.roster or self.settings.same)
        self._ramp_length = len(self._pupils) if across else self.settings.per_page
        self._gather()
        unsolved = any(order.recipe.ends == "none" for order in self.orders)
        self.answers = "none" if unsolved else self.settings.answers
        self._place()
        warn_of_limits(zip(self.orders, self.asked, strict=True))

    def _part(self, pupil: Pupil) -> Part:
        key = level, hidden = pupil.level, hidden_for(pupil, self.settings)
        if key not in self._parts:
            settings = replace(self.settings, reveal=hidden)
            settings = replace(settings, level=(level, level)) if level else settings
            if level and "corridor" in settings.by_age:  # it must not hold a pupil's level down
                settings = replace(settings, corridor=None)
            request = replace(self.request, sections=[Section(settings, "", None, InFile())])
            per_page = settings.per_page
            turns = per_page * (1 if settings.roster else len(self._pupils))
            part = MazeSet(request, self.setup, [turns], (_USUAL_LEVEL,) * 2).parts[0]
            part.narrowing = Span(0, self._ramp_length)
            part.ramp = part.ramp and part.ramp._replace(span=part.narrowing)
            needs = part.needs("" if settings.roster else self._version(888), heading=per_page > 1)
            # The head of the sheet gives the instruction, unless each maze needs its own.
            differ = len(settings.spell) > 1 or len({v.kind for v in part.variants}) > 1
            needs = needs._replace(instruction=differ and per_page > 1)
            area = under_head(self.frame.live(1), self.style)
            self.slots = [Slot(box, self.style, needs) for box in tiles(area, per_page)]
            crowd = f" at {per_page} a sheet" * (per_page > 1)
            part.fit(Space(self.slots[0].maze_box, self.frame.paper.name + crowd))
            self._parts[key] = part
        return self._parts[key]

    def _version(self, number: int) -> str:
        many = len(self._pupils) > 1 and not self.settings.same
        return f"{self.style.words('version')} {number}" if many else ""

    def _gather(self) -> None:
        settings, per_page = self.settings, self.settings.per_page
        check_count(per_page * (1 if settings.same else len(self._pupils)), 9 * limits.PUPILS)
        namesakes = Counter(pupil.name for pupil in self._pupils)
        met: Counter[object] = Counter()
        for number, pupil in enumerate(self._pupils, 1):
            met.update([pupil, pupil.name])
            label = pupil.name + f" ({met[pupil.name]})" * (namesakes[pupil.name] > 1)
            first = 0 if settings.same else len(self.orders)
            label = "" if settings.same else label if pupil.name else self._version(number)
            self.sheets.append(Sheet(pupil.name, label, range(first, first + per_page)))
            part = self._part(pupil)
            for place in range(per_page if first == len(self.orders) else 0):
                # The seed hangs on the pupil alone, so the rest of the list can change.
                who = ("", 1) if settings.same else (pupil.name, met[pupil])
                seed = derived_seed(self.request.seed, *who, place)
                index = place if settings.roster else first + place
                if settings.topic and settings.roster and not place:
                    part.begin_mix_at(seed)
                # Unnamed versions are alike in their variants, unless they share out a list.
                dealt = settings.spell or settings.topic or settings.reveal
                turn = part.turn(index if dealt else place)
                self.orders.append(part.order_of(turn, index, seed, part.wanted(index)))
                # Pictures follow the pupil too, unless the user's own lines are being dealt out.
                due = (
                    first + place
                    if settings.story
                    else derived_seed(self.request.seed, *who) + place
                )
                self.dressed.append(part.dressed(index, due if pupil.name else first + place, turn))
                self.asked.append(part.asked_level(index))

    def _label(self, number: int) -> str:
        """What the key calls a maze."""
        sheet, place = divmod(number, self.settings.per_page)
        among = str(place + 1) if self.settings.per_page > 1 else ""
        return " · ".join(filter(None, (self.sheets[sheet].label, among)))

    def _place(self) -> None:
        per_page, overleaf = self.settings.per_page, self.answers == "next"
        self.puzzles = [
            Spot(1 + number // per_page * (1 + overleaf), self.slots[number % per_page])
            for number in range(len(self.orders))
        ]
        key: list[Spread] = []
        self.keyed: list[Spot | None] = [None] * len(self.orders)
        if overleaf:
            self.keyed = [Spot(page + 1, slot) for page, slot in self.puzzles]
        elif self.answers != "none":
            markers = "none" if self.slots[0].needs.markers == "none" else "arrows"
            own, level = self.slots[0].needs, f"{self.style.words('level')} 10"
            needs = Needs(
                markers,
                own.side_gates or own.markers == "pictures",
                own.code_length,
                reference=level,
            )
            area = under_heading(self.frame.live(1), self.style)
            extents = [extent_of(order) for order in self.orders]
            key = plan_key(extents, area, needs, self.settings, self.setup)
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
