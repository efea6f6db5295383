"""Users' text made safe to set, and cut into the units that readers see."""

import unicodedata

_JOINERS = "\u200c\u200d"


def is_invisible(character: str) -> bool:
    """Joiners and variation selectors steer shaping, but need no glyph."""
    return character in _JOINERS or "\ufe00" <= character <= "\ufe0f"


def clean(text: str) -> str:
    """One line: accents composed, control characters gone, single spaces between words."""
    if not (text.isascii() and text.isprintable()):
        kept = (
            character
            for character in text
            if character.isspace()
            or character in _JOINERS
            or not (
                unicodedata.category(character) in ("Cc", "Cf", "Cs") or character in "\ufffe\uffff"
            )
        )
        text = unicodedata.normalize("NFC", "".join(kept))
    return " ".join(text.split())


def graphemes(text: str) -> list[str]:
    """Each letter with the marks that belong to it."""
    clusters: list[str] = []
    for character in text:
        if clusters and (unicodedata.category(character)[0] == "M" or is_invisible(character)):
            clusters[-1] += character
        else:
            clusters.append(character)
    return clusters
