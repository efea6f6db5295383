"""Each option that a command takes changes its result, or the user is told that it did not."""

import re
import shutil
from dataclasses import asdict
from functools import cache
from pathlib import Path

import pytest
from PIL import Image

import mazeprint
from mazeprint.messages import flag_of
from mazeprint.readers.options.settings import OPTIONS, Settings
from mazeprint.web.service.declared import choices_of
from tests.support.making import DATA
from tests.support.sweeps import case

MASKS, CLASS = DATA / "masks", DATA / "rosters" / "levels.csv"
SMALL = {"seed": 1, "size": 7, "jobs": 1}
JOBS = {
    "maze": ("maze", SMALL),
    "maze on paper": ("maze", SMALL | {"paper": "a5", "puzzle": "jumps", "size": 4}),
    "maze as JSON": ("maze", SMALL | {"format": "json"}),
    "maze from a code": ("maze", {"code": "338P5-0FP9M-M11N"}),
    "batch": ("batch", SMALL | {"count": 2}),
    "book": ("book", SMALL | {"count": 2}),
    "bare book": ("book", SMALL | {"count": 2, "answers": "none", "title_page": False}),
    "worksheet": ("worksheet", SMALL | {"count": 2}),
    "quizzes": ("worksheet", {"seed": 1, "jobs": 1, "count": 2, "puzzle": "quiz", "table": 7}),
    "class": ("worksheet", SMALL | {"roster": CLASS, "level_column": "none"}),
    "solve": ("solve", {"file": DATA / "text-mazes" / "posts.txt"}),
    "solve and draw": ("solve", {"file": DATA / "text-mazes" / "posts.txt", "format": "svg"}),
    "pictures": ("pictures", {"word": "whale"}),
}
# These say how to read a file or how to do the work, and should change nothing that was right.
HARMLESS = ("jobs", "encoding", "output")
# Two unusual values of each option that does not list its own.
VALUES = {
    "template": ["kids"],
    "count": [3],
    "first": [2],
    "total": [9],
    "manifest": ["out/m.json"],
    "report": ["out/r.pdf"],
    "listing": ["out/shop"],
    "page": ["art.png"],
    "frames": [4],
    "seed": [2],
    "code": ["62BS0-TH"],
    "level": [4],
    "size": [9],
    "ends": ["center", "random"],
    "algorithm": ["kruskal", "prim"],
    "mask": [MASKS / "arch.txt", MASKS / "ring.svg"],
    "hole": ["2,2,2x2"],
    "region": ["1,1,3x3"],
    "start": ["1,1"],
    "goal": ["2,1"],
    "reveal": ["heart", "star"],
    "questions": [DATA / "version-2" / "questions.csv"],
    "age": [5],
    "story": ["One.", "Two."],
    "corridor": ["40mm"],
    "style": ["playful"],
    "wall": ["3pt"],
    "start_picture": ["picture:owl"],
    "goal_picture": ["picture:owl"],
    "cover_hero": ["picture:owl"],
    "cover_picture": ["art.png"],
    "font": ["font.ttf"],
    "spell": ["cat", "dog"],
    "count_by": [2],
    "count_from": [3],
    "numbers": ["3-6"],
    "table": [3, 4],
    "margin": ["1in"],
    "per_page": [2],
    "answers_per_page": [9],
    "words": [dict.fromkeys(("maze", "name", "title", "jumps", "answer_page"), "Other")],
    "rule": ["min_type_pt=12"],
    "spine": ["0.5in"],
    "roster": [DATA / "rosters" / "plain.txt"],
    "name_column": ["2"],
    "rows": ["2-3"],
    "level_column": ["3"],
    "isbn": ["978-0-306-40615-7"],
    "year": [2031],
    "volume": [2],
    "redo": [1, 2],
    "maze": ["number=1, draw='paths'"],
    "avoid": ["earlier.json"],
}


def values_for(name, job):
    option, usual = OPTIONS[name], job.get(name, getattr(Settings(), name))
    if name in VALUES:
        return VALUES[name]
    if option.takes == "nothing" or usual is False:
        return [not usual]
    if choices := choices_of(name):
        return [each for each in reversed(choices) if each != usual and (each,) != usual][:2]
    return [0.9] if option.metavar == "0..1" else ["Other"]


def outcome(command, options):
    """What was written and returned, and apart from that what the user was told."""
    shutil.rmtree("out", ignore_errors=True)
    options = {
        k: v for k, v in options.items() if k not in OPTIONS or command in OPTIONS[k].commands
    }
    try:
        result = asdict(getattr(mazeprint, command)(output="out/", **options))
    except mazeprint.InputError:
        return None, ""
    notes = " ".join(result.pop("notes", ()))
    return (result, {f.name: f.read_bytes() for f in Path("out").rglob("*.*")}), notes


@cache
def usual_outcome(job):
    return outcome(*JOBS[job])[0]


@pytest.mark.parametrize(
    ("job", "name"),
    [
        case(job, name, quick=job == "maze")
        for job, (command, _) in JOBS.items()
        for name, option in OPTIONS.items()
        if command in option.commands and name not in HARMLESS
    ],
)
def test_an_option_changes_the_result_or_is_named_in_a_note(job, name):
    command, options = JOBS[job]
    if name == "cover_picture":
        Image.new("RGB", (40, 60), "red").save("art.png")
    if name == "avoid":
        mazeprint.book(**options, manifest="earlier.json")
    if name == "font":
        shutil.copy(
            Path(pytest.importorskip("reportlab").__file__).parent / "fonts/Vera.ttf", "font.ttf"
        )
    values, before = values_for(name, options), usual_outcome(job)
    assert before is not None
    takes_turns = OPTIONS[name].takes == "many" and len(values) > 1
    for value in [values[0], values] if takes_turns else values[:1]:
        found, notes = outcome(command, options | {name: value})
        is_named = re.search(rf"{flag_of(name)}\b(?!-)|{flag_of('no_' + name)}\b", notes)
        assert found is None or found != before or is_named, value
        before = found
