"""Who gets a sheet: the roster's pupils, or so many without a name."""

from collections.abc import Iterator

from mazeprint import limits
from mazeprint.errors import InputError, in_ranges, quoted
from mazeprint.messages import counted, listed
from mazeprint.readers.options.request import Request
from mazeprint.readers.rosters.roster import read_roster
from mazeprint.results import Pupil, Roster
from mazeprint.sets.planning.puzzle_set import check_count
from mazeprint.sets.setup import Setup

_MOST_ROWS_SHOWN = 20


def pupils_of(request: Request, setup: Setup) -> list[Pupil]:
    settings = request.settings
    if settings.roster and "count" in request.given:
        raise InputError("a roster sets the number of sheets. Drop --count, or --roster.")
    if not settings.roster:
        if "rows" in request.given:
            raise InputError("--rows are those of a --roster. For a maze's rows, give --size.")
        words = 1 if settings.same else -(-len(settings.spell) // settings.per_page)
        check_count(settings.count or words, limits.MAZES_IN_BOOK)
        return [Pupil("", None)] * (settings.count or words or 1)
    roster = read_roster(settings.roster, settings, "level" in request.given)
    pupils = list(roster.pupils)
    setup.notes += [f"{settings.roster}: {note}" for note in _notes(roster)]
    sheet = f", sheet {quoted(roster.sheet)}" if roster.sheet else ""
    setup.note(
        f"Read {counted(len(pupils), 'pupil')} from {settings.roster}{sheet}, "
        f"from {pupils[0].name} to {pupils[-1].name}."
    )
    setup.check_text(pupil.name for pupil in pupils)
    if settings.same and any(pupil.level for pupil in pupils):
        setup.note("With --same everyone has the same mazes, so the roster's levels are not used.")
        return [pupil._replace(level=None) for pupil in pupils]
    if any(pupil.level for pupil in pupils):
        setup.note(_on_levels(roster, "level" in request.given))
    return pupils


def _notes(roster: Roster) -> Iterator[str]:
    yield from (note[0].lower() + note[1:] for note in roster.notes)
    for row, text, reason in roster.left_out[:_MOST_ROWS_SHOWN]:
        yield f"left out row {row}, {quoted(text)}: {reason}."
    if more := [left.row for left in roster.left_out[_MOST_ROWS_SHOWN:]]:
        yield f"also left out rows {listed(in_ranges(more), 'and')}. mazeprint roster says why."


def _on_levels(roster: Roster, level_given: bool) -> str:
    source = f"Levels come from column {roster.level_column}"
    if not level_given:
        return f"{source}. If they are no maze levels, give --level-column none."
    without = sum(pupil.level is None for pupil in roster.pupils)
    use = f"is only for the {counted(without, 'pupil')} with none" if without else "is not used"
    return f"{source}, so --level {use}. To use it for all, add --level-column none."
