"""What was meant by an option that does not exist."""

from mazeprint.messages import Clause, Flag, Hint, listed
from mazeprint.readers.options.settings import OPTIONS

# An option, the names that people try for it, and what else they need to know.
_MEANT = (
    ("level", "difficulty diff hardness easy medium hard expert",
        Clause(", such as 3, easy or 2-8")),
    ("count", "pages num_pages page_count",
        Clause(": it counts mazes, and the pages follow from that")),
    ("count", "mazes puzzles num number copies versions", ""),
    ("size", "width height rows columns cols cells dimensions", Clause(", such as 20x30")),
    ("paper", "page_size paper_size pagesize trim trim_size a4 letter",
        Clause(", such as a4 or 6x9in")),
    ("output", "out outfile outdir output_dir output_file dir folder file filename save", ""),
    ("format", "pdf svg png json", Clause(", or the output's ending")),
    ("roster", "names class class_list students pupils csv", Clause(" with a file of names")),
    ("answers", "solutions solution key answer_key", Clause(", such as back or none")),
    ("answers", "no_answers no_solutions no_key", Clause(" with none")),
    ("answer", "solutions solution solve solved", ""),
    ("mask", "image picture outline_file", ""),
    ("spell", "word word_list wordlist spelling", ""),
    ("sums", "math maths arithmetic", Clause(", such as add")),
    ("language", "lang locale", ""),
    ("landscape", "orientation", ""),
)  # fmt: skip


def advice_on(name: str, command: str) -> Hint:
    """Empty if there is none. With no `command`, it is about a key of a book file."""
    shown = Flag if command else str
    for meant, slips, more in _MEANT:
        if name in slips.split() and (not command or command in OPTIONS[meant].commands):
            return Hint("use {option}{more}", option=shown(meant), more=more)
    meant = next((meant for meant, slips, _ in _MEANT if name in slips.split()), name)
    if name in OPTIONS and OPTIONS[name].commands:
        meant = name
    near = meant.removesuffix("s") if meant.endswith("s") else meant + "s"
    if near in OPTIONS and command in OPTIONS[near].commands:
        return Hint("use {option}", option=shown(near))
    if meant in OPTIONS and OPTIONS[meant].commands:
        commands = listed(OPTIONS[meant].commands, "and")
        return Hint("{option} is for mazeprint {commands}", option=Flag(meant), commands=commands)
    return Hint("")
