"""What a folder's pictures become in a book. Book files depend on every choice made here."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from mazeprint.errors import InputError
from mazeprint.mazes.dice import Dice
from mazeprint.pages.own_stories import Named, built_in_goals, lines_for, named
from mazeprint.readers.files.source import Source
from mazeprint.readers.options.picture_values import PictureName
from mazeprint.readers.options.settings import Settings
from mazeprint.readers.topics.topic import Pair, Topic
from mazeprint.sets.setup import Setup

_MOST_TRIED, _MOST_OUTLINES = 24, 8
_MOST_ERRANDS = 1000
_LEAST_GOALS, _MOST_SCENERY, _MOST_STARS = 4, 12, 7
_TREASURE = "⭐"


class _Role(NamedTuple):
    picture: PictureName
    name: Named


def with_own_outlines(settings: Settings, setup: Setup) -> Settings:
    """A folder's first few pictures whose silhouettes make good mazes, whatever the seed."""
    topics = []
    for topic in settings.topic:
        setup.in_folders.update(topic.pictures)
        good = (
            each for each in topic.pictures[:_MOST_TRIED] if _holds_a_maze(each, settings, setup)
        )
        outlines = tuple(islice(good, _MOST_OUTLINES))
        topics.append(replace(topic, outlines=outlines, hidden=outlines) if outlines else topic)
    return replace(settings, topic=tuple(topics))


def _holds_a_maze(file: Source, settings: Settings, setup: Setup) -> bool:
    """It is one plump piece with few holes, and neither a strip nor a rectangle."""
    import numpy as np

    from mazeprint.readers.pictures import areas

    try:
        stencil = setup.mask(file, replace(settings, reveal=()))
    except InputError:
        return False
    shape = np.frombuffer(stencil.pixels, bool).reshape(stencil.height, stencil.width)[::3, ::3]
    area, (short, long) = areas.area(shape), sorted(shape.shape)
    if long > 2 * short or not 35 * shape.size <= 100 * area <= 88 * shape.size:
        return False
    whole = areas.filled(shape)
    if 95 * areas.area(whole) > 100 * area or areas.is_rectangle(whole):  # a photographed sheet
        return False
    return 100 * int(areas.Parts(areas.wider_than(shape, long // 8)).areas.max()) >= 80 * area


def cast_as_a_topic(topic: Topic, dice: Dice) -> Topic:
    """With a pair for each errand, in the order of one book."""
    roles = dice.shuffled([_Role(each, named(each.path.stem)) for each in topic.pictures])
    heroes = [role for role in roles if role.name.travels] or roles
    extra = dice.shuffled([_Role(*goal) for goal in built_in_goals().items()])
    extra = [role for role in extra if role.name.words not in [own.name.words for own in roles]]
    goals = (
        [*roles, *extra] if len(roles) == 1 else [*roles, *extra][: max(len(roles), _LEAST_GOALS)]
    )
    # In each round, every hero sets out once, for the goal that is so many places on.
    steps = dice.shuffled(range(1, len(goals)))
    rounds = ((hero, goals[(goals.index(hero) + n) % len(goals)]) for n in steps for hero in heroes)
    pairs = list(islice(rounds, _MOST_ERRANDS))
    lines = islice(lines_for([(a.name, b.name) for a, b in pairs], dice), _MOST_ERRANDS)
    # The cover's hero is picked by the seed and the volume, from stars that do not move.
    by_name = sorted(roles, key=lambda role: (role not in heroes, topic.pictures.index(role[0])))
    stars = [*by_name, *extra][: max(2, min(len(roles), _MOST_STARS))]
    return replace(
        topic,
        pairs=tuple(
            Pair(pairs[at][0].picture, pairs[at][1].picture, (line,)) for at, line in lines
        ),
        scatter=_of(roles, "someone", "traveller", "things"),
        above=_of(roles, "sky"),
        below=_of(roles, "places"),
        cover=tuple(role.picture for role in stars),
        collect=(*_of(roles, "things"), *_of(roles, "traveller")[:3], _TREASURE),
        sprinkle="sparkles",
    )


def _of(roles: Sequence[_Role], *sorts: str) -> tuple[PictureName, ...]:
    return tuple(role.picture for role in roles if role.name.sort in sorts)[:_MOST_SCENERY]
