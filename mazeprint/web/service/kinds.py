"""The kinds of puzzle as the page offers them, so that it need know none by name."""

from mazeprint.kinds.table import KINDS
from mazeprint.web.service.wording import WORDS, choice_label


def kinds() -> list[dict[str, object]]:
    """The plain maze is first, and the lessons are last."""
    return [
        {
            "name": name,
            "label": choice_label("puzzle", name),
            "is_lesson": kind.is_lesson,
            "shows": kind.takes,
            "needs": kind.needs,
            "asked_by": kind.implied_by,
            "starts": WORDS["starts"].get(name, {}),
        }
        for name, kind in sorted(KINDS.items(), key=lambda item: item[1].is_lesson)
    ]
