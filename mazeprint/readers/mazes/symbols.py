"""What the characters of a text maze usually stand for."""

import re
import unicodedata

SOLID = "#█▓▒■"
FLOORS = " .·_░□⬜◻▫"
STARTS, GOALS = "SAsa", "EBGFebgf"
ENDS = STARTS + GOALS
TRAIL = "*.·•∙°oOxX+@~:<>^vV←↑→↓-|/\\●○◦"

_ARMS = {"UP": "u", "DOWN": "d", "LEFT": "l", "RIGHT": "r", "VERTICAL": "ud", "HORIZONTAL": "lr"}
BOX = {
    chr(code): frozenset("".join(_ARMS.get(word, "") for word in name.split()))
    for code in range(0x2500, 0x2580)
    if "DIAGONAL" not in (name := unicodedata.name(chr(code)))
}
"""For each box-drawing character, its arms: up, down, left and right."""

DASHES = "-=–—_‾" + "".join(c for c, arms in BOX.items() if arms == {"l", "r"})
UPRIGHTS = "|¦" + "".join(c for c, arms in BOX.items() if arms == {"u", "d"})
JOINTS = "".join(c for c in BOX if c not in DASHES + UPRIGHTS)

_WORD = re.compile(r"[^\W\d_]{3,}")
_DRAWING_LETTERS = dict.fromkeys(map(ord, "oOxXvV"))


def is_prose(line: str) -> bool:
    """Whether it has a word. Letters that draw, as in XXOX, WWWS or Sooo, are not words."""
    letters = set()
    for word in set(_WORD.findall(line)):
        rest = word.translate(_DRAWING_LETTERS)
        others = [c for c in rest if c not in ENDS + "PT"]
        letters.update(others)
        if len(rest) - len(others) > 2 or len(letters) > 1:
            return True
    return any(not _draws(letter, line.replace(" ", "")) for letter in letters)


def _draws(letter: str, row: str) -> bool:
    walls_in = row[0] == letter == row[-1]
    return not letter.islower() and (walls_in or 3 * row.count(letter) >= len(row) - 1)


def is_wide(symbol: str) -> bool:
    """Whether it takes two columns, as an emoji does."""
    return unicodedata.east_asian_width(symbol) == "W"


def any_of(symbols: str) -> str:
    """As a regular expression."""
    return f"[{re.escape(symbols)}]"
