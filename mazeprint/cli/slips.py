"""Common mistakes in flags: mended, or refused with better advice than typer would give."""

from collections.abc import Collection

from mazeprint.errors import InputError, quoted
from mazeprint.messages import flag_of
from mazeprint.readers.options.settings import OPTIONS
from mazeprint.readers.options.slips import advice_on

# These take a value, but alone they mean true.
_ALSO_SWITCHES = ("--cover", "--copyright")


def _awaits(word: str, known: Collection[str]) -> bool:
    """Whether it is a flag that is left to the parser, and so may take the next word."""
    return word.startswith("-") and word.replace("--no-", "--") not in known and "=" not in word


def mended(command: str, arguments: list[str], own: Collection[str]) -> list[str]:
    """`own` are the command's parameters that are not in the table of options."""
    options = {flag_of(n): option for n, option in OPTIONS.items() if command in option.commands}
    switches = [flag for flag in _ALSO_SWITCHES if flag in options]
    done: list[str] = []
    bare = None
    rest = arguments[::-1]
    while rest and rest[-1] != "--":
        word = rest.pop()
        flag = word.partition("=")[0]
        name = flag[2:].lower().replace("-", "_")
        unknown = flag.startswith("--") and flag not in options and name not in own
        following = rest[-1] if rest else "--"
        if command == "new" and flag in ("-o", "--output"):
            raise InputError("new has no option -o", "name the file last, as in: new kids my.toml")
        if word in switches and (following.startswith(("--", "-o")) or following.endswith(".toml")):
            word += "=true"
        elif word.replace("--no-", "--") in switches and word not in switches:
            word = word.replace("--no-", "--") + "=false"
        elif rest and (word == "-o" or (word in options and options[word].takes != "nothing")):
            done.append(word)
            word = rest.pop()
        elif unknown and (advice := advice_on(name, command)):
            raise InputError("{command} has no option {flag}", advice, command=command, flag=flag)
        elif (
            command == "worksheet"
            and done
            and not word.startswith("-")
            and not _awaits(done[-1], options)
        ):
            if bare is not None:
                raise InputError(
                    "worksheet takes one file, not {first} and {second}",
                    "give the class list with {--roster}, and a template with {--template}",
                    first=quoted(bare),
                    second=quoted(word),
                )
            bare = word
        done.append(word)
    return done + rest[::-1]
