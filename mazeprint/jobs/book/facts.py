"""What a printer's form asks about a book, as plain text to copy from."""

from collections.abc import Iterator

from mazeprint.geometry import INCH, MM
from mazeprint.jobs.book.layout import Layout
from mazeprint.jobs.book.titles import ages_of
from mazeprint.pages.covers.design import Design
from mazeprint.pages.words import LANGUAGES

_LANGUAGES = dict(
    zip(LANGUAGES, ("English", "Spanish", "French", "German", "Russian", "Chinese"), strict=True)
)
_STOCKS = {
    "white": "black and white, on white paper",
    "cream": "black and white, on cream paper",
    "color": "premium colour, on white paper",
    "standard-color": "standard colour, on white paper",
}
_KINDS = {"maze": "", "jumps": "number", "arrows": "arrow", "keys": "key", "reveal": "picture"}
_KEYWORDS, _KEYWORD_LETTERS = 7, 50  # KDP's limits


def facts_of(layout: Layout, design: Design) -> str:
    """The titles are the cover's, which a printer compares with its form."""
    settings, printer, jacket = layout.request.settings, layout.setup.printer, design.jacket
    ages = ages_of(settings)
    has_spine = settings.spine or printer.spine_per_page
    unknown = f"{printer.title}'s cover template gives this"
    facts = {
        "Title": design.titles.title,
        "Subtitle": design.titles.subtitle,
        "Author": design.titles.author,
        "Volume": settings.volume,
        "Ages": ages or ("adult" if settings.age else ""),
        "Language": _LANGUAGES[settings.language],
        "ISBN": settings.isbn,
        "Year": settings.year,
        "Puzzles": len(layout.puzzles),
        "Printer": printer.title,
        "Trim size": _lengths(*jacket.paper[:2]),
        "Page count": len(layout.leaves),
        "Paper and ink": _STOCKS[settings.stock],
        "Bleed": f"{printer.bleed:g} in on every side" if printer.bleed else "no bleed",
        "Spine": _lengths(jacket.spine) if has_spine else unknown,
        "Cover size": f"{_lengths(*jacket.sheet[2:])}, with bleed" if has_spine else unknown,
    }
    lines = [f"{name}: {value or ''}".rstrip() for name, value in facts.items()]
    keywords = [each for each in dict.fromkeys(_keywords(layout)) if len(each) <= _KEYWORD_LETTERS]
    lines += ["", "Description:", design.blurb, "", "Keywords:", *keywords[:_KEYWORDS]]
    return "\n".join(lines) + "\n"


def _lengths(*points: float) -> str:
    inches = " x ".join(f"{round(each / INCH, 3):g}" for each in points)
    return f"{inches} in ({' x '.join(f'{round(each / MM, 1):g}' for each in points)} mm)"


def _keywords(layout: Layout) -> Iterator[str]:
    """Each is true of the book. In other languages there are only its own fixed words to go by."""
    settings, words = layout.request.settings, layout.setup.style.words
    topics = [topic for section in layout.request.sections for topic in section.settings.topic]
    ages = ages_of(settings).replace("–", "-")
    if settings.language != "en":
        yield words("title").lower()
        yield from (t.titles[settings.language] for t in topics if settings.language in t.titles)
        return
    if settings.age:
        yield f"maze book for kids ages {ages}" if ages else "maze book for adults"
    yield "maze activity book" if ages else "maze puzzle book"
    if layout.answers in ("back", "next"):
        yield "mazes with solutions"
    yield from (topic.titles["en"].lower() for topic in topics[:3] if "en" in topic.titles)
    recipes = [puzzle.order.recipe for puzzle in layout.puzzles]
    yield from (f"{_KINDS[r.puzzle]} mazes" for r in recipes if _KINDS.get(r.puzzle))
    if any(recipe.shape or recipe.mask for recipe in recipes):
        yield "shaped mazes"
    if layout.setup.in_colour:
        yield "full color mazes"
    yield "pencil puzzles for children" if ages else "pencil and paper puzzles"
    yield "screen-free activities"
