"""Who goes where in each maze of a topic, what the line above it says, and what stands round it."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, zip_longest
from typing import NamedTuple

from mazeprint.drawing.art import Art
from mazeprint.drawing.pen import Pen, Scene
from mazeprint.mazes.dice import Dice, derived_seed
from mazeprint.pages.story import Story
from mazeprint.readers.topics.topic import Pair, Topic
from mazeprint.sets.planning.own_topic import cast_as_a_topic
from mazeprint.sets.planning.puzzle import Seat
from mazeprint.sets.setup import Setup


class Errand(NamedTuple):
    who: Art
    where: Art
    line: str


class Cast(NamedTuple):
    """A topic with its pictures read, and its errands in the order of one book."""

    errands: Sequence[Errand]
    scene: Scene
    stars: Sequence[Art]
    """For the cover and the pages without a puzzle."""
    items: Sequence[Art]

    def scene_round(self, ends: Sequence[Art | None], seed: int) -> Scene:
        """No second turtle stands about to be taken for the one that must get home."""
        lists = (tuple(art for art in each if art not in ends) for each in self.scene[:3])
        anywhere, above, below = lists
        return Scene(anywhere, above, below, self.scene.sprinkle, seed)


class Storyteller(NamedTuple):
    casts: Sequence[Cast]
    own_lines: Sequence[str]
    """The user's, which outrank a topic's."""
    pictured_line: str
    """Where no line fits the pictures: this one has them in it."""
    seed: int

    @property
    def has_lines(self) -> bool:
        return bool(self.casts or self.own_lines)

    def told(self, pen: Pen, seat: Seat, has_items: bool) -> tuple[Pen, Story | None]:
        """The pen with this seat's pictures, and its story."""
        due, line = seat.errand, ""
        if self.casts:
            cast = self.casts[seat.turn % len(self.casts)]
            who, where, line = cast.errands[due // len(self.casts) % len(cast.errands)]
            start, goal = pen.ends or (None, None)
            ends = start or who, goal or where
            item = next((art for art in cast.items if art not in ends), None)
            scene = cast.scene_round(
                [*ends, item] if has_items else ends, derived_seed(self.seed, due, "scene")
            )
            line = line if line and not pen.ends else self.pictured_line
            pen = replace(pen, ends=ends, item=item, scene=scene)
        elif pen.ends is None:
            pen = replace(pen, ends=pen.end_pictures(due))
        if self.own_lines:
            line = self.own_lines[due % len(self.own_lines)]
        return pen, Story(line, *pen.ends or (None, None)) if line else None


def _in_order(pairs: Sequence[Pair], seed: int, opening: int) -> list[Pair]:
    """No one goes twice running."""
    others = list(pairs)
    found = [others.pop(opening % len(others))]
    waiting = Dice(derived_seed(seed, "pairs")).shuffled(others)
    while waiting:
        found.append(next((pair for pair in waiting if pair.who != found[-1].who), waiting[0]))
        waiting.remove(found[-1])
    return found


def cast_of(topic: Topic, seed: int, opening: int, setup: Setup) -> Cast:
    """Each pair has its first story before any has its second."""
    english = setup.settings.language == "en"
    if topic.pictures:
        topic = cast_as_a_topic(topic, Dice(derived_seed(seed, "folder", opening)))
    pairs = topic.pairs if topic.pictures else _in_order(topic.pairs, seed, opening)
    told = [
        [
            Errand(setup.art(who), setup.art(where), line if english else "")
            for line in lines or [""]
        ]
        for who, where, lines in pairs
    ]
    errands = [errand for errand in chain(*zip_longest(*told)) if errand]
    setup.check_text(errand.line for errand in errands)
    anywhere, above, below, stars, items = (
        tuple(map(setup.art, names))
        for names in (topic.scatter, topic.above, topic.below, topic.cover, topic.collect)
    )
    return Cast(errands, Scene(anywhere, above, below, topic.sprinkle), stars, items)
