"""A cover's layout, colours and hero: the user's, or else the seed's.

Volumes of one seed share the layout, and take the colours and heroes in turn.
"""

from collections.abc import Sequence
from typing import TypeVar

from mazeprint.drawing.art import Art
from mazeprint.drawing.pen import ICONS
from mazeprint.mazes.dice import derived_seed
from mazeprint.pages.covers import LAYOUTS
from mazeprint.pages.themes import FOR_ADULTS, FOR_CHILDREN, THEMES, Theme, themes_for
from mazeprint.readers.options.ages import ADULT
from mazeprint.readers.options.request import Request
from mazeprint.readers.topics.topic import USUAL_COLOURS, Topic
from mazeprint.sets.setup import Setup
from mazeprint.versions import VARIED_COVERS

T = TypeVar("T")

_TOO_OLD_FOR_PICTURES = 10
_LEADING_STARS = 4
_HERO_PIXELS = 1800
USUAL_STARS = tuple(art for name in ("mouse", "rabbit", "bee") for art in ICONS[name])


def _topics(request: Request) -> list[Topic]:
    return [topic for section in request.sections for topic in section.settings.topic]


def layout_of(request: Request, pictured: bool) -> str:
    settings = request.settings
    if settings.cover_layout != "auto":
        return settings.cover_layout
    if not VARIED_COVERS.holds_in(settings.version):
        return "classic"
    pictured = pictured or settings.cover_hero is not None
    youngest = settings.age.youngest if settings.age else None
    young = (
        pictured if youngest is None else youngest < (ADULT if pictured else _TOO_OLD_FOR_PICTURES)
    )
    names = [n for n, whose in LAYOUTS.items() if whose == ("children" if young else "adults")]
    return names[request.seed % len(names)]


def _picked(choices: Sequence[T], what: str, request: Request, layout: str) -> T:
    """The classic layout leaves nothing to chance: its first volume takes the first."""
    first = 0 if layout == "classic" else derived_seed(request.seed, "cover", what)
    return choices[(first + (request.settings.volume or 1) - 1) % len(choices)]


def theme_of(request: Request, layout: str, pictured: bool) -> Theme:
    name, topics = request.settings.theme, _topics(request)
    if name in THEMES:
        return THEMES[name]
    own = themes_for(topics[0].colours if topics else USUAL_COLOURS)
    if name == "topic":
        return own[0]
    if layout == "classic":
        # The kdp template says auto. Under an older book file it must still give midnight.
        themes = own if pictured and name != "auto" else [THEMES[each] for each in FOR_ADULTS]
    elif LAYOUTS[layout] == "adults":
        themes = [THEMES[each] for each in FOR_ADULTS]
    else:
        themes = own if topics else [THEMES[each] for each in FOR_CHILDREN]
    return _picked(themes, "theme", request, layout)


def stars_of(request: Request, layout: str, stars: Sequence[Art], setup: Setup) -> list[Art]:
    """The hero, then the book's other `stars`."""
    if not stars and LAYOUTS[layout] == "children":
        stars = USUAL_STARS
    if named := request.settings.cover_hero:
        hero = setup.art(named, _HERO_PIXELS)
        return [hero, *(star for star in stars if star != hero and star != setup.art(named))]
    if not stars:
        return []
    travellers = [setup.art(pair.who) for topic in _topics(request) for pair in topic.pairs]
    if not travellers:  # with no topic, the stars are pairs of a traveller and a goal
        first = _picked(range(0, len(stars), 2), "hero", request, layout)
        return [*stars[first:], *stars[:first]]
    heroes = [stars[0], *(star for star in stars[1:_LEADING_STARS] if star in travellers)]
    has_few = len(heroes) < 2 and not any(topic.pictures for topic in _topics(request))
    hero = _picked(stars[:2] if has_few else heroes, "hero", request, layout)
    return [hero, *(star for star in stars if star != hero)]
