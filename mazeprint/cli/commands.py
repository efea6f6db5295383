"""The typer application. Each command's flags are built from the table of options."""

import inspect
from collections.abc import Callable
from typing import Annotated, Any

import typer

import mazeprint
from mazeprint.cli.progress import progress_bar, still_working
from mazeprint.cli.reporting import (
    print_pictures,
    print_report,
    print_result,
    print_roster,
    print_templates,
)
from mazeprint.cli.slips import mended
from mazeprint.errors import InputError
from mazeprint.messages import Flag, flag_of
from mazeprint.readers.options.settings import OPTIONS

_EXAMPLES = {
    "book": [
        "mazeprint book --topic ocean --age 4-6 --title 'Mazes for Sam'",
        "mazeprint book --count 100 --level 1-10 --printer kdp --cover cover.pdf -o book.pdf",
    ],
    "worksheet": [
        "mazeprint worksheet --roster class.xlsx",
        "mazeprint worksheet --count 4 --sums multiply --table 7",
    ],
    "maze": [
        "mazeprint maze --level 5 --shape heart -o heart.svg",
        "mazeprint maze --code CODE --answer -o answer.pdf",
    ],
    "batch": ["mazeprint batch --count 50 --size 20x30 --seed 7 -o mazes"],
    "solve": ["mazeprint solve maze.txt", "mazeprint solve maze.txt -o solved.pdf"],
    "check": [
        "mazeprint check book.pdf --printer kdp",
        "mazeprint check book.pdf --printer kdp --cover cover.pdf",
    ],
    "roster": ["mazeprint roster class.xlsx", "mazeprint roster class.csv --format json"],
    "pictures": ["mazeprint pictures whale", "mazeprint pictures ocean -o ocean.pdf"],
    "new": ["mazeprint new kdp my-book.toml", "mazeprint new ocean my-topic.toml"],
    "templates": ["mazeprint templates"],
    "web": ["mazeprint web", "mazeprint web --port 8000 --no-browser"],
}

BookFile = Annotated[
    str | None,
    typer.Argument(metavar="[BOOK.toml]", help="A book file or a template. Flags override it."),
]
ReportFormat = Annotated[str, typer.Option(metavar="NAME", help="txt or json.")]


def _is_json(format: str) -> bool:
    if format.lower() not in ("txt", "text", "json"):
        raise InputError("a report is txt or json", "use one of those", place=(Flag("format"),))
    return format.lower() == "json"


def book(file: BookFile = None, **options: Any) -> None:
    """A puzzle book as a PDF, with its answer key."""
    with progress_bar() as progress:
        result = mazeprint.book(file, progress=progress, **options)
    print_result(result)


def worksheet(file: BookFile = None, **options: Any) -> None:
    """A sheet for each pupil, then the teacher's key."""
    with progress_bar() as progress:
        result = mazeprint.worksheet(file, progress=progress, **options)
    print_result(result)


def maze(file: BookFile = None, **options: Any) -> None:
    """One maze, or a printed one again from its code."""
    with still_working():
        result = mazeprint.maze(file, **options)
    print_result(result, with_code=True)


def batch(file: BookFile = None, **options: Any) -> None:
    """Many mazes and their answers as files in a folder."""
    with progress_bar() as progress:
        result = mazeprint.batch(file, progress=progress, **options)
    print_result(result)


def solve(
    file: Annotated[str, typer.Argument(metavar="FILE", help="A text or JSON maze, or -.")],
    **options: Any,
) -> None:
    """The shortest route through a maze that you already have."""
    with still_working():
        result = mazeprint.solve(file, **options)
    print_result(result)


def check(
    file: Annotated[str, typer.Argument(metavar="FILE.pdf", help="A book's interior.")],
    format: ReportFormat = "txt",
    **options: Any,
) -> None:
    """Whether a printer would object to a PDF, whoever made it."""
    as_json = _is_json(format)
    with progress_bar() as progress:
        report = mazeprint.check(file, progress=progress, **options)
    print_report(report, as_json)
    raise typer.Exit(0 if report.ok else 1)


def roster(
    file: Annotated[str, typer.Argument(metavar="FILE", help="A class list, or -.")],
    format: ReportFormat = "txt",
    **options: Any,
) -> None:
    """Who is read from a class list, and what is left out."""
    as_json = _is_json(format)
    print_roster(mazeprint.roster(file, **options), as_json)


def pictures(
    word: Annotated[str, typer.Argument(metavar="[WORD]", help="Part of a name, or a topic.")] = "",
    **options: Any,
) -> None:
    """The built-in pictures and topics; with -o, a sheet that shows them."""
    print_pictures(mazeprint.pictures(word, **options))


def new(
    template: Annotated[
        str, typer.Argument(metavar="TEMPLATE", help="See mazeprint templates; or a topic.")
    ],
    file: Annotated[
        str | None, typer.Argument(metavar="[FILE]", help="Default: TEMPLATE.toml.")
    ] = None,
) -> None:
    """A commented book file to edit, with a fresh seed; or a topic's file."""
    print_result(mazeprint.new(template, file))


def templates() -> None:
    """The list of templates."""
    print_templates()


def web(
    port: Annotated[
        int | None,
        typer.Option(
            metavar="N", min=0, max=65535, help="Default: 8642, or the next that is free."
        ),
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open the page in your browser.")] = True,
) -> None:
    """A page in your browser that makes all this by looking, with no flags."""
    from mazeprint.web.server import serve

    serve(port, browser)


def _version(asked: bool) -> None:
    if asked:
        typer.echo(f"mazeprint {mazeprint.__version__}")
        raise typer.Exit


def _top(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Seeded mazes as puzzle books, worksheets and answer keys, in vector PDF and SVG."""


def _flag(name: str) -> inspect.Parameter:
    """Every value arrives as text, so that flags and book files share one parser."""
    option, flag = OPTIONS[name], flag_of(name)
    names = [f"{flag}/--no-{flag[2:]}"] if option.takes == "nothing" else [flag]
    declared = typer.Option(
        None,
        *names,
        *(["-o"] if name == "output" else []),
        help=option.help,
        metavar=option.metavar or None,
        show_default=False,
    )
    kinds = {"nothing": bool | None, "one": str | None, "many": list[str] | None}
    return inspect.Parameter(
        name, inspect.Parameter.KEYWORD_ONLY, default=declared, annotation=kinds[option.takes]
    )


class _Stopped(Exception):
    pass


def _with_flags(command: Callable[..., None]) -> Callable[..., None]:
    def run(**arguments: Any) -> None:
        try:
            command(**{name: value for name, value in arguments.items() if value != []})
        except (KeyboardInterrupt, BrokenPipeError) as error:  # typer would end these in silence
            raise _Stopped from error

    own = [p for p in inspect.signature(command).parameters.values() if p.kind != p.VAR_KEYWORD]
    flags = [_flag(name) for name, option in OPTIONS.items() if command.__name__ in option.commands]
    run.__signature__ = inspect.Signature(own + flags)  # type: ignore[attr-defined]
    run.__annotations__ = {p.name: p.annotation for p in own + flags}
    return run


def _epilog(examples: list[str]) -> str:
    return "\b\nExamples:\n" + "\n".join(f"  {example}" for example in examples)


def dispatch(arguments: list[str]) -> int:
    # Plain help: it wraps long lists of values, and works on any console.
    app = typer.Typer(
        callback=_top,
        epilog=_epilog(
            ["mazeprint book", *(_EXAMPLES[n][0] for n in ("worksheet", "maze", "web"))]
        ),
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["--help", "-h"], "max_content_width": 100},
    )
    commands: list[Callable[..., None]] = [
        book,
        worksheet,
        maze,
        batch,
        solve,
        check,
        roster,
        pictures,
        new,
        templates,
        web,
    ]
    for command in commands:
        name = command.__name__
        if arguments[:1] == [name]:
            arguments = mended(name, arguments, inspect.signature(command).parameters)
        # Building flags takes time, so only the command that was asked for gets its own.
        callback = _with_flags(command) if name in arguments[:2] else templates
        app.command(name, help=command.__doc__, epilog=_epilog(_EXAMPLES[name]))(callback)
    try:
        app(arguments, prog_name="mazeprint")
    except _Stopped as stopped:
        raise stopped.__cause__ or stopped from None
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 1
    return 0
