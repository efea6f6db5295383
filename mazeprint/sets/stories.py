"""Who goes where in each maze of a topic, what the line above it says, and what stands round it."""

from collections.abc import Sequence
from itertools import chain, zip_longest
from typing import NamedTuple

from mazeprint.drawing.art import Art
from mazeprint.drawing.pen import Scene
from mazeprint.mazes.dice import Dice, derived_seed
from mazeprint.readers.topics.topic import Topic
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


def cast_of(topic: Topic, seed: int, setup: Setup) -> Cast:
    """Each pair has its first story before any has its second, and no one goes twice running."""
    english = setup.settings.language == "en"
    first, *others = topic.pairs
    waiting = Dice(derived_seed(seed, "pairs")).shuffled(others)
    pairs = [first]
    while waiting:
        pairs.append(next((pair for pair in waiting if pair.who != pairs[-1].who), waiting[0]))
        waiting.remove(pairs[-1])
    told = [
        [Errand(setup.art(who), setup.art(where), line * english) for line in stories or [""]]
        for who, where, stories in pairs
    ]
    errands = [errand for errand in chain(*zip_longest(*told)) if errand]
    setup.check_text(errand.line for errand in errands)
    anywhere, above, below, stars, items = (
        tuple(map(setup.art, names))
        for names in (topic.scatter, topic.above, topic.below, topic.cover, topic.collect)
    )
    return Cast(errands, Scene(anywhere, above, below, topic.sprinkle), stars, items)
