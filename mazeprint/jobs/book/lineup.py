"""A book's puzzles as they are printed: its draft, with the user's edits, in their order."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cache, partial
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from mazeprint.errors import InputError, located
from mazeprint.jobs.book.draft import Draft, check_ends
from mazeprint.mazes.grading.ladder import level_of
from mazeprint.messages import Message, listed
from mazeprint.pages.answers import in_pages
from mazeprint.pages.plan import Chapter
from mazeprint.readers.options.edits import Edit, merged
from mazeprint.sets.making.distinct import may_repeat
from mazeprint.sets.planning.editing import edited
from mazeprint.sets.planning.puzzle import Puzzle
from mazeprint.sets.planning.puzzle_set import Run, run_of

_ERRANDS_TRIED = 300


class Entry(NamedTuple):
    puzzle: Puzzle
    drafted: int
    """Its place in the draft, from 0. A [[maze]] table knows it by this, plus 1."""
    run: Run
    """Of the section in which it is printed."""


class Lineup(NamedTuple):
    draft: Draft
    entries: list[Entry]
    notes: tuple[Message, ...] = ()

    @classmethod
    def unedited(cls, draft: Draft) -> "Lineup":
        return cls(
            draft, [Entry(draft.puzzles[n], n, run) for run in draft.runs for n in run.numbers]
        )

    @classmethod
    def of(cls, draft: Draft, prepare: Callable[[Draft], Draft] = lambda draft: draft) -> "Lineup":
        """`prepare` is done to the draft, and to that of any other seed that an edit names."""
        settings = draft.request.settings
        lineup, edits = cls.unedited(prepare(draft)), merged(settings.maze, settings.redo)
        if not edits:
            return lineup
        _check_numbers(edits, len(draft.puzzles))
        other = cache(lambda seed: prepare(draft.with_seed(seed)))
        entries = list(lineup.entries)
        for number, edit in edits.items():
            if not edit.drop:
                own = lineup.draft if edit.seed in (None, draft.request.seed) else other(edit.seed)
                entries[number - 1] = entries[number - 1]._replace(puzzle=_edited(own, edit))
        entries = _arranged(entries, edits)
        check_ends({entry.puzzle.order.recipe.ends for entry in (*entries, *lineup.entries)})
        entries, notes = _with_no_line_twice(entries, lineup.draft, edits)
        return cls(lineup.draft, entries, (*notes, *_notes_on_climb(entries, lineup.draft, edits)))

    @property
    def puzzles(self) -> list[Puzzle]:
        return [entry.puzzle for entry in self.entries]

    @property
    def runs(self) -> list[Run]:
        """Of the sections that still have a puzzle."""
        return list({entry.run.position: entry.run for entry in self.entries}.values())

    @property
    def chapters(self) -> list[Chapter]:
        """A puzzle that has come from another section keeps its share of a page."""
        chapters, first = [], 0
        for run in self.runs:
            start, spreads = first, []
            own = (entry.puzzle.per_page for entry in self.entries if entry.run is run)
            for per_page, alike in groupby(own):
                numbers = range(first, first + len(list(alike)))
                spreads += in_pages(numbers, per_page)
                first = numbers.stop
            intro = run.section.settings.intro
            chapters.append(Chapter(run.section.title, range(start, first), spreads, intro))
        return chapters

    def to_make(self) -> dict[int, Puzzle]:
        """By number, in the order of making, in which the first of two alike stays.

        That is the draft's order, with its replaced puzzles made and not printed, and then the new
        ones. So an edit cannot change which of the others are made again as repeats.
        """
        printed = {
            entry.drafted: (number, entry.puzzle) for number, entry in enumerate(self.entries)
        }
        found: dict[int, Puzzle] = {}
        for drafted, before in enumerate(self.draft.puzzles):
            number, puzzle = printed.get(drafted, (0, None))
            if puzzle and puzzle.order.recipe == before.order.recipe and not puzzle.order.pinned:
                found[number] = puzzle
            elif may_repeat(before.order):
                found[len(self.entries) + drafted] = replace(before, printed=False)
        return found | dict(printed.values())


def _check_numbers(edits: Mapping[int, Edit], count: int) -> None:
    if (last := max(max(edit.number, edit.move_to or 0) for edit in edits.values())) > count:
        raise InputError(
            "there is no maze {number} in a book of {count}",
            "give a number up to {count}",
            "raise {--count}",
            option="maze",
            number=last,
            count=count,
        )
    if sum(edit.drop for edit in edits.values()) == count:
        raise InputError("every maze is dropped", "keep one at least", option="maze")
    moves = Counter(edit.move_to for edit in edits.values() if edit.move_to and not edit.drop)
    for place, times in moves.items():
        if times > 1:
            raise InputError(
                "mazes {numbers} are moved to the same place, {to}",
                "give each a move_to of its own",
                option="maze",
                numbers=listed((n for n, edit in edits.items() if edit.move_to == place), "and"),
                to=place,
            )


def _edited(draft: Draft, edit: Edit) -> Puzzle:
    run, puzzle = run_of(draft.runs, edit.number - 1), draft.puzzles[edit.number - 1]
    with located(edit.where):
        return edited(puzzle, edit, run, draft.request, draft.setup, partial(draft.space_for, run))


def _arranged(entries: list[Entry], edits: Mapping[int, Edit]) -> list[Entry]:
    """A moved puzzle gets exactly that number, and the rest close up round it in their order."""
    taken = {number - 1 for number, edit in edits.items() if edit.drop or edit.move_to}
    found = [entry for entry in entries if entry.drafted not in taken]
    moves = sorted((edit.move_to, n) for n, edit in edits.items() if edit.move_to and not edit.drop)
    for place, number in moves:
        at, entry = min(place - 1, len(found)), entries[number - 1]
        # It stays in its own section if it can, and else joins the nearest that it stands by.
        if at < len(found) and found[at].run.position < entry.run.position:
            entry = entry._replace(run=found[at].run)
        if at and found[at - 1].run.position > entry.run.position:
            entry = entry._replace(run=found[at - 1].run)
        found.insert(at, entry)
    return found


def _with_no_line_twice(
    entries: list[Entry], draft: Draft, edits: Mapping[int, Edit]
) -> tuple[list[Entry], list[Message]]:
    """Where an edit brings in a line that another puzzle has, that one gets a line not yet used."""
    lines = [entry.puzzle.line for entry in entries]
    brought = {
        line: number
        for number, (entry, line) in enumerate(zip(entries, lines, strict=True), 1)
        if line and "{" not in line and line != draft.puzzles[entry.drafted].line
    }
    found, notes = list(entries), []
    for at, entry in enumerate(entries):
        if brought.get(lines[at], at + 1) == at + 1:
            continue
        values: dict[str, Any] = {"first": at + 1, "second": brought[lines[at]]}
        edit = edits.get(entry.drafted + 1, Edit(entry.drafted + 1))
        others = () if "story" in edit.options else _retold(draft, edit)
        if puzzle := next((each for each in others if each.line not in lines), None):
            found[at], lines[at] = entry._replace(puzzle=puzzle), puzzle.line
            note = Message("Maze {first} has a new story: maze {second} took its line", **values)
        else:
            note = Message("Mazes {first} and {second} have the same story line", **values)
        notes.append(note)
    return found, notes


def _retold(draft: Draft, edit: Edit) -> Iterator[Puzzle]:
    """The puzzle with each of the errands that come after the book's own."""
    if edit.seed not in (None, draft.request.seed):
        draft = draft.with_seed(edit.seed or 0)
    at, puzzles = edit.number - 1, list(draft.puzzles)
    run = run_of(draft.runs, at)
    for errand in range(len(puzzles), len(puzzles) + _ERRANDS_TRIED):
        puzzles[at] = run.replanned(draft.puzzles[at], errand=errand)
        yield _edited(replace(draft, puzzles=puzzles), edit)


def _notes_on_climb(
    entries: list[Entry], draft: Draft, edits: Mapping[int, Edit]
) -> Iterator[Message]:
    """Only of a fall that the draft did not have: sections may each begin low by design."""
    drafted = [puzzle.order.recipe.target for puzzle in draft.puzzles]
    always_climbed = all(a <= b for a, b in pairwise(t for t in drafted if t is not None))
    graded = [
        (number, entry, target)
        for number, entry in enumerate(entries, 1)
        if (target := entry.puzzle.order.recipe.target) is not None
    ]
    climbs = len(set(drafted) - {None}) > 1
    for (first, before, high), (second, after, low) in pairwise(graded):
        touched = before.drafted + 1 in edits or after.drafted + 1 in edits
        if climbs and touched and low < high and (always_climbed or before.run is after.run):
            yield Message(
                "An edit breaks the climb: maze {second} is a little easier than maze {first}"
                if level_of(low) == level_of(high)
                else "An edit breaks the climb: maze {second}, at level {low}, is easier than "
                "maze {first}, at level {high}",
                first=first,
                second=second,
                low=level_of(low),
                high=level_of(high),
            )
