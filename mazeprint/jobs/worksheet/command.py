"""The worksheet command: a sheet for each pupil, then the teacher's key."""

from mazeprint.jobs.worksheet.document import Worksheets
from mazeprint.readers.options.request import Request
from mazeprint.results import Progress, Result
from mazeprint.sets.output.saving import save


def make_worksheets(request: Request, progress: Progress | None) -> Result:
    return save(Worksheets(request), f"worksheet-{request.seed}", progress)
