"""Who gets a sheet: the roster's pupils, or so many without a name."""

from collections.abc import Iterator

from mazeprint import limits
from mazeprint.errors import InputError, in_ranges, quoted
from mazeprint.messages import Clause, Drop, Hint, InFile, Message, counted, listed
from mazeprint.readers.options.request import Request
from mazeprint.readers.rosters.choices import RosterChoices
from mazeprint.readers.rosters.roster import read_roster
from mazeprint.results import Pupil, Roster
from mazeprint.sets.planning.puzzle_set import check_count
from mazeprint.sets.setup import Setup

_MOST_ROWS_SHOWN = 20


def pupils_of(request: Request, setup: Setup) -> list[Pupil]:
    settings = request.settings
    if settings.roster and "count" in request.given:
        raise InputError("a roster sets the number of sheets", Drop("count"), Drop("roster"))
    if not settings.roster:
        if "rows" in request.given:
            raise InputError(
                "{--rows} are those of a {--roster}", "for a maze's rows, give {--size}"
            )
        words = 1 if settings.same else -(-len(settings.spell) // settings.per_page)
        check_count(settings.count or words, limits.MAZES_IN_BOOK)
        return [Pupil("", None)] * (settings.count or words or 1)
    roster = read_roster(settings.roster, settings.only(RosterChoices), "level" in request.given)
    pupils = list(roster.pupils)
    setup.notes += [note.within(InFile(str(settings.roster))) for note in _notes(roster)]
    setup.note(_on_pupils(roster, str(settings.roster)))
    setup.check_text(pupil.name for pupil in pupils)
    if settings.same and any(pupil.level for pupil in pupils):
        setup.note(
            Message(
                "With {--same} everyone has the same mazes, so the roster's levels are not used"
            )
        )
        return [pupil._replace(level=None) for pupil in pupils]
    if any(pupil.level for pupil in pupils):
        setup.note(_on_levels(roster, "level" in request.given))
    return pupils


def _notes(roster: Roster) -> Iterator[Message]:
    yield from map(Message, roster.notes)
    for row, text, why in roster.left_out[:_MOST_ROWS_SHOWN]:
        yield Message("left out row {row}, {text}: {why}", row=row, text=quoted(text), why=why)
    if more := [left.row for left in roster.left_out[_MOST_ROWS_SHOWN:]]:
        hint = Hint("the command mazeprint roster says why")
        yield Message("also left out rows {rows}", hint, rows=listed(in_ranges(more), "and"))


def _on_pupils(roster: Roster, file: str) -> Message:
    sheet = Clause("{file}, sheet {sheet}", file=file, sheet=quoted(roster.sheet))
    return Message(
        "Read {pupils} from {source}, from {first} to {last}",
        option="roster",
        pupils=counted(len(roster.pupils), "pupil"),
        source=sheet if roster.sheet else file,
        first=roster.pupils[0].name,
        last=roster.pupils[-1].name,
    )


def _on_levels(roster: Roster, level_given: bool) -> Message:
    count = sum(pupil.level is None for pupil in roster.pupils)
    without = counted(count, "pupil")
    remedy = "to use it for all, add {--level-column none}"
    if not level_given:
        cause = "Levels come from column {column}"
        remedy = "if they are no maze levels, give {--level-column none}"
    elif count:
        cause = "Levels come from column {column}, so {--level} is only for the {pupils} with none"
    else:
        cause = "Levels come from column {column}, so {--level} is not used"
    return Message(cause, remedy, option="level_column", column=roster.level_column, pupils=without)
