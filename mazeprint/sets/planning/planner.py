"""Planning the puzzles of one section: the variant, order, pen and story for each seat."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from mazeprint.drawing.pen import PICTURED, Pen
from mazeprint.errors import InputError, located
from mazeprint.geometry import MM, Size
from mazeprint.mazes.dice import derived_seed
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.mazes.ordering import Order
from mazeprint.messages import Drop, InFile, Message
from mazeprint.pages.slots import Needs
from mazeprint.readers.options.request import Request
from mazeprint.readers.options.settings import Settings
from mazeprint.sets.planning.mixing import Mix
from mazeprint.sets.planning.own_topic import with_own_outlines
from mazeprint.sets.planning.puzzle import Puzzle, Seat
from mazeprint.sets.planning.sizes import Space, crowding_of, leaving, sizes_for
from mazeprint.sets.planning.stories import Storyteller, cast_of
from mazeprint.sets.planning.variants import Variant, variants_of, with_hidden_pictures
from mazeprint.sets.setup import Setup

_FIRST_LEVEL_CORRIDOR, _PIECES_CORRIDOR = 12 * MM, 9 * MM
_IN_OUTLINES, _LEAST_IN_OUTLINES = 2 / 3, 5 * MM
_OF_PICTURES = ("markers", "icons", "start_picture", "goal_picture")
_NO_FILE = InFile()
_TOPIC_TRIES = 3  # against a dull maze: pictures and stories take time too


class Planner:
    """What it is asked for never changes what it gives next, so any seat can be planned again."""

    def __init__(
        self,
        settings: Settings,
        setup: Setup,
        request: Request,
        *,
        graded: bool,
        numbers: range = range(1),
        section: int = 0,
        source: InFile = _NO_FILE,
        variants: Sequence[Variant] = (),
    ) -> None:
        """`numbers` are its puzzles' in the whole set. `variants` replace the settings' own."""
        volume = (settings.volume or 1) if setup.bound else 1
        set_seed, self._note = _in_volume(request.seed, volume), setup.note
        self._corridor_asked = "corridor" in request.stated
        self._pictures_asked = not request.stated.isdisjoint(_OF_PICTURES)
        self.seed = set_seed if settings.seed is None else _in_volume(settings.seed, volume)
        self._source, self._corridor_by_age = source, "corridor" in settings.by_age
        with located(source):
            if settings.topic and "none" in settings.ends:
                raise InputError("a topic's mazes need a start and a goal", Drop("ends", "none"))
            settings = with_hidden_pictures(
                with_own_outlines(settings, setup), set_seed, numbers.start
            )
            self.pen = setup.pen(settings)
            casts = tuple(cast_of(topic, set_seed, volume - 1, setup) for topic in settings.topic)
            self._mix: Mix | None = None
            self.variants = list(variants)
            if casts and not variants:
                mix_seed = derived_seed(self.seed, section)
                self._mix = Mix(settings, graded, len(numbers), mix_seed, setup)
                self.variants = self._mix.variants
            elif not variants:
                self.variants = variants_of(settings, graded, len(numbers), setup)
            setup.check_text(settings.story)
        self.teller = Storyteller(casts, settings.story, setup.style.words("story"), self.seed)
        self._sizes: dict[tuple[Variant, Space | None, float | None, bool], tuple[Size, ...]] = {}

    def keep_pictures(self, before: Pen) -> None:
        """For each end that the settings give no picture."""
        own, old = self.pen.ends or (None, None), before.end_pictures()
        if any(old) and self.pen.markers in PICTURED:
            self.pen = replace(self.pen, ends=(own[0] or old[0], own[1] or old[1]))

    def needs(self, reference: str, heading: bool = True) -> Needs:
        """What a slot must leave room for, whichever variant it gets."""
        variants, markers = self.variants, self.pen.markers
        longest = max(variant.longest_code for variant in variants)
        stacked = markers == "pictures" and {v.recipe.ends for v in variants} == {"downward"}
        stacked = stacked and not any(variant.has_placed_end for variant in variants)
        sides = any(variant.side_gates for variant in variants) and not stacked
        ruled = any(variant.kind.rule(variant.recipe, 0) for variant in variants)
        return Needs(markers, sides, longest, heading, reference, ruled, self.teller.has_lines)

    def plan(self, seats: Sequence[Seat], first_look: int = 0) -> list[Puzzle]:
        """A topic's looks come round in a ring, which these seats join at `first_look`."""
        if self._mix:
            chosen = self._mix.choose(seats, first_look, self._order_of)
        else:
            chosen = [(self.variants[seat.turn % len(self.variants)],) for seat in seats]
        with located(self._source):
            return [self._fitted(seat, each) for seat, each in zip(seats, chosen, strict=True)]

    def _fitted(self, seat: Seat, variants: tuple[Variant, ...]) -> Puzzle:
        """What we chose for the user gives way before a puzzle is crowded or refused."""
        made: list[tuple[int, Puzzle, Message | None]] = []
        ways: list[tuple[Seat, Message | None]] = [(seat, None), *self._eased(seat)]
        for seat, note in ways:
            try:
                puzzle = self.puzzle(seat, variants)
            except InputError as error:
                refusal = error
                continue
            made.append((crowding_of(puzzle.variant, puzzle.pen, seat.space), puzzle, note))
            if not made[-1][0]:
                break
        if made:
            _, puzzle, note = min(made, key=lambda each: each[0])
            if note:
                self._note(note)
            return puzzle
        if seat.space and seat.space.roomier:
            with suppress(InputError):
                self.puzzle(seat._replace(space=seat.space.roomier), variants)
                refusal = _blaming_pictures(refusal.message)
        raise refusal

    def _eased(self, seat: Seat) -> Iterator[tuple[Seat, Message]]:
        if seat.space and seat.space.needs.markers == "pictures":
            seat = seat._replace(space=seat.space.roomier)
            yield seat, Message("Some pictures are smaller than usual, to leave their puzzles room")
        if seat.corridor and not self._corridor_asked:
            note = Message("Some corridors are narrower than usual, to fit their puzzles in")
            for share in (0.85, 0.7, 0.55):
                yield seat._replace(corridor=share * seat.corridor), note
            yield seat._replace(corridor=None), note
        if seat.space and seat.space.roomier and not self._pictures_asked:
            note = Message("Some puzzles have arrows at their ends: pictures left them no room")
            yield seat._replace(space=seat.space.roomier), note

    def puzzle(self, seat: Seat, variants: tuple[Variant, ...]) -> Puzzle:
        own = variants[0]
        order = self._order_of(own, seat, variants[1:])
        pen, story = self.teller.told(self._pen_of(own, seat), seat, own.kind.has_items)
        return Puzzle(seat, variants, order, pen, story, self._source)

    def _order_of(self, variant: Variant, seat: Seat, stand_ins: Sequence[Variant] = ()) -> Order:
        kind = variant.kind
        return Order(
            replace(variant.recipe, seed=seat.seed, target=seat.target if kind.graded else None),
            self._sizes_of(variant, seat),
            variant.mask,
            exact=seat.climbs and kind.hits_rungs,
            tries_against_duds=_TOPIC_TRIES if self._mix else Order.tries_against_duds,
            stand_in=self._order_of(stand_ins[0], seat, stand_ins[1:]) if stand_ins else None,
            cells_for=kind.cells_for,
        )

    def _pen_of(self, variant: Variant, seat: Seat) -> Pen:
        corridor = seat.corridor
        if self._corridor_by_age and not variant.kind.graded:
            corridor = None  # it has as many cells as it needs, at any age
        elif self._corridor_by_age and corridor and variant.stencil:
            # Or no long-necked dinosaur would have room for a maze. Most of it is far wider.
            corridor = max(_IN_OUTLINES * corridor, min(corridor, _LEAST_IN_OUTLINES))
        has_arrows = seat.space and seat.space.needs.markers == "arrows"
        markers = "arrows" if has_arrows else self.pen.markers
        return replace(self.pen, paths=variant.paths, corridor=corridor, markers=markers)

    def _sizes_of(self, variant: Variant, seat: Seat) -> tuple[Size, ...]:
        space = seat.space
        first_level = seat.from_first_level and not self._mix and level_of(seat.target or 0) == 1
        key = variant, space, seat.corridor, first_level
        if key not in self._sizes:
            pen = self._pen_of(variant, seat)
            sizes = sizes_for(variant, pen, space)
            if space and first_level:
                sizes = leaving(_FIRST_LEVEL_CORRIDOR, sizes, variant, pen, space) or sizes
            elif space and self._keeps_pieces_large(variant):
                sizes = leaving(_PIECES_CORRIDOR, sizes, variant, pen, space) or sizes[:1]
            self._sizes[key] = sizes
        return self._sizes[key]

    def _keeps_pieces_large(self, variant: Variant) -> bool:
        """A topic gives a child roads or an outline only where keys and treasures stay large."""
        has_pieces = variant.kind.least_cell(variant.recipe, self.pen) > 0
        return variant.narrowed_by_topic and has_pieces and self.pen.for_children


def _in_volume(seed: int, volume: int) -> int:
    return seed if volume == 1 else derived_seed(seed, "volume", volume)


def _blaming_pictures(refusal: Message) -> InputError:
    return InputError(
        "{cause}. The pictures at its ends have taken the room",
        *refusal.remedies,
        "use {--markers arrows}",
        option=refusal.option,
        cause=refusal.cause,
    )
