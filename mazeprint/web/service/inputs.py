"""What is read from a class list or a picture, to be looked at before it is used."""

import io

from mazeprint.errors import InputError
from mazeprint.readers.options.settings import OPTIONS, Settings
from mazeprint.readers.pictures.choices import MaskChoices
from mazeprint.readers.pictures.masks import read_mask
from mazeprint.readers.rosters.choices import RosterChoices
from mazeprint.readers.rosters.roster import read_roster
from mazeprint.web.service.question import Question, Reply
from mazeprint.web.service.wording import sentence
from mazeprint.web.service.work import Work

_FOR_A_LIST = [name for name, option in OPTIONS.items() if "roster" in option.commands]
_FOR_A_PICTURE = ["invert_mask", "mask_fill", "size"]
_OUTLINE_PIXELS = 320


def _only(question: Question, names: list[str]) -> Settings:
    """So that a fault in another control does not hide what was read."""
    whole = question.work
    table = {key: value for key, value in whole.table.items() if key in ("version", *names)}
    return Work.of(whole.command, table, question.files).request().settings


def pupils(question: Question) -> Reply:
    settings = _only(question, ["roster", *_FOR_A_LIST])
    if not settings.roster:
        raise InputError("there is no class list. Add one.")
    roster = read_roster(settings.roster, settings.only(RosterChoices))
    facts = {
        "pupils": [pupil._asdict() for pupil in roster.pupils],
        "left_out": [row._asdict() | {"reason": sentence(row.reason)} for row in roster.left_out],
        "notes": [sentence(note) for note in roster.notes],
    }
    return Reply(facts)


def outline(question: Question) -> Reply:
    """Black where the maze will be."""
    from PIL import Image

    settings, file = _only(question, ["mask", *_FOR_A_PICTURE]), io.BytesIO()
    if not settings.mask:
        raise InputError("there is no picture. Add one.")
    stencil = read_mask(settings.mask[0], settings.only(MaskChoices), [])
    shades = stencil.pixels.translate(bytes([255, 0]).ljust(256, b"\0"))
    picture = Image.frombytes("L", (stencil.width, stencil.height), shades)
    scale = _OUTLINE_PIXELS / max(picture.size)
    size = max(1, round(picture.width * scale)), max(1, round(picture.height * scale))
    sampling = Image.Resampling.NEAREST if stencil.literal else Image.Resampling.LANCZOS
    picture.resize(size, sampling).save(file, "PNG")
    return Reply({"type": "image/png"}, file.getvalue())
