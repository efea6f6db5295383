"""The roster command: who would get a sheet, and what would be left out."""

from dataclasses import replace

from mazeprint.readers.files.source import Source
from mazeprint.readers.options.request import Request
from mazeprint.readers.rosters.choices import RosterChoices
from mazeprint.readers.rosters.roster import read_roster
from mazeprint.results import Roster


def show_roster(file: Source, request: Request) -> Roster:
    """No file's name stands before its notes, so they begin with capitals."""
    roster = read_roster(file, request.settings.only(RosterChoices))
    return replace(roster, notes=tuple(note[0].upper() + note[1:] for note in roster.notes))
