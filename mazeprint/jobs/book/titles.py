"""A book's title, subtitle, blurb and copyright. What we write claims only what is true of it."""

import re

from mazeprint.pages.matter import Titles
from mazeprint.pages.words import Words
from mazeprint.readers.options.ages import ADULT
from mazeprint.readers.options.request import Request
from mazeprint.readers.options.settings import Settings


def ages_of(settings: Settings) -> str:
    """As a cover shows them. Empty for adults."""
    if settings.age is None or settings.age.youngest >= ADULT:
        return ""
    youngest, oldest = settings.age
    return f"{youngest}+" if oldest in (youngest, ADULT) else f"{youngest}–{oldest}"


def says_an_age(text: str) -> bool:
    """Whether it has a range such as 4-8 or "4 to 8", a 5+, or a number by a word for age."""
    number = r"(?<!\d)1?\d(?!\d)"
    before, after = "ages?|aged|edad|âge|alter|ab|возраст", "year|yr|años|ans|jahr|лет|год|岁"
    ranged = rf"(?<!level )(?<!levels ){number}\s*(\+|([-–—~]|to|bis|[aà]|до|至|到)\s*{number})"
    return bool(re.search(rf"(?i){ranged}|\b({before})\W*{number}|{number}\W*({after})", text))


def titles_of(request: Request, words: Words, count: int) -> Titles:
    settings = request.settings
    title, subtitle = settings.title, settings.subtitle
    if title is None:
        topics = settings.topic if "title" not in settings.words else ()
        own = topics[0].titles.get(settings.language) if len(topics) == 1 else None
        title = own or words("title")
    if subtitle is None and settings.topic and ages_of(settings):
        subtitle = words("for_ages", count=count, ages=ages_of(settings))
    title, subtitle = (
        text if name in request.given else text.replace("{count}", str(count))
        for name, text in (("title", title), ("subtitle", subtitle or ""))
    )
    volume = words("volume", number=settings.volume) if settings.volume else ""
    return Titles(title, subtitle, settings.author, volume)


def copyright_of(settings: Settings, titles: Titles, words: Words) -> str:
    """The user's own text gains the year and the ISBN, unless it already has them."""
    year = str(settings.year or "")
    holder = f"{year} {titles.author}".strip()
    notice = f"© {holder}" if holder else ""
    isbn = f"ISBN {settings.isbn}" if settings.isbn else ""
    own = settings.copyright
    if isinstance(own, str) and own:
        has_isbn = settings.isbn.replace("-", "") in re.sub(r"[\s-]", "", own)
        lines = ["" if year in own else notice, own, "" if has_isbn else isbn]
    else:
        lines = [titles.title, titles.volume, notice, words("rights"), isbn]
    return "\n".join(filter(None, lines))


def blurb_of(
    settings: Settings, words: Words, count: int, pictured: bool, climbs: bool, keyed: bool
) -> str:
    if settings.blurb is not None:
        return settings.blurb
    facts = {
        "blurb_count": count > 1,
        "blurb_climbs": climbs,
        "blurb_pictures": pictured,
        "blurb_answers": keyed,
    }
    return "\n".join(words(key, count=count) for key, true in facts.items() if true)
