"""The command line: parse, call the API, report."""

import gc
import os
import sys
from contextlib import suppress
from typing import NoReturn

from mazeprint.cli import interrupts
from mazeprint.errors import InputError, MazeprintError
from mazeprint.limits import RARE_COLLECTIONS
from mazeprint.messages import Clause, Hint, InFile, Message


def main() -> NoReturn:
    interrupts.listen()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy would start threads that sit idle
    gc.set_threshold(*RARE_COLLECTIONS)
    code = run(sys.argv[1:])
    if code == 1:
        # After a Ctrl-C that struck during an import, Python would swap the code for a signal.
        with suppress(OSError, ValueError):
            sys.stderr.flush()
            sys.stdout.flush()
        os._exit(code)
    gc.freeze()  # or Python searches everything for cycles as it exits
    sys.exit(code)


def run(arguments: list[str]) -> int:
    """The exit code: 0, 2 for bad input, or 1 for any other failure."""
    try:
        from mazeprint.cli.commands import dispatch

        return dispatch(arguments)
    except MazeprintError as error:
        return _fail(error.message, 2 if isinstance(error, InputError) else 1)
    except KeyboardInterrupt:
        return _fail(Message("interrupted", Hint("no file was left half written")))
    except MemoryError:
        return _fail(Message("out of memory", "make fewer or smaller mazes at a time"))
    except OSError as error:
        with suppress(OSError, ValueError):  # or Python complains again as it exits
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        where = InFile(str(error.filename)) if error.filename else Clause("standard output")
        return _fail(Message("{reason}", reason=error.strerror or error, place=(where,)))


def _fail(message: Message, code: int = 1) -> int:
    with suppress(OSError):
        print(f"mazeprint: {message}", file=sys.stderr)
    return code
