"""Hiding each pupil's own name in their maze, for --reveal text:{name}."""

from collections.abc import Callable

from mazeprint.errors import InputError
from mazeprint.mazes.outlines.shapes import MOST_LETTERS, TEXT
from mazeprint.messages import Drop, Give
from mazeprint.readers.options.picture_values import PictureName
from mazeprint.readers.options.settings import Settings
from mazeprint.results import Pupil

_BLANKS: dict[PictureName, Callable[[str], str]] = {
    TEXT + "{name}": str,
    TEXT + "{NAME}": str.upper,
}


def hidden_for(pupil: Pupil, settings: Settings) -> tuple[PictureName, ...]:
    """The name is its first word, cut short if need be: one long name must not stop a class set."""
    if not any(picture in _BLANKS for picture in settings.reveal):
        return settings.reveal
    if not pupil.name or settings.same:
        raise InputError(
            "each pupil's own name can be hidden only on a sheet of their own",
            Drop("same") if pupil.name else Give("roster", "FILE"),
        )
    word = pupil.name.split()[0].rstrip(",")
    word = word if len(word) <= MOST_LETTERS else word.split("-")[0]
    return tuple(
        TEXT + _BLANKS[each](word)[:MOST_LETTERS] if each in _BLANKS else each
        for each in settings.reveal
    )
