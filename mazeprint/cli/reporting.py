"""What the user is told. Messages go to standard error, as plain text."""

import json
import sys
from collections.abc import Sequence
from dataclasses import asdict

from mazeprint.errors import in_ranges, quoted
from mazeprint.messages import counted, listed
from mazeprint.readers.options.book_file import shipped_templates
from mazeprint.results import Finding, Pictures, Report, Result, Roster
from mazeprint.writers.console import print_text
from mazeprint.writers.files import STDOUT


def print_result(result: Result, with_code: bool = False) -> None:
    facts = []
    if result.codes:
        facts.append(
            f"code {result.codes[0]}" if with_code else str(counted(len(result.codes), "maze"))
        )
    if result.pages:
        facts.append(str(counted(result.pages, "page")))
    if result.seed is not None:
        facts.append(f"seed {result.seed}")
    lines = [f"Wrote {file}" for file in result.files if file != STDOUT]
    if facts and result.files[0] == STDOUT:
        lines.insert(0, ", ".join(facts))
    elif facts:
        lines[0] += f" ({', '.join(facts)})"
    for line in (*lines, *result.notes):
        print(line, file=sys.stderr)


def _page_ranges(pages: Sequence[int]) -> str:
    spans = in_ranges(pages)
    if not spans:
        return "whole file"
    shown = ", ".join(spans[:30]) + (" and more" if len(spans) > 30 else "")
    return f"pages {shown}" if len(pages) > 1 else f"page {shown}"


def print_report(report: Report, as_json: bool) -> None:
    if as_json:
        print_text(json.dumps({"version": 1, "ok": report.ok, **asdict(report)}, indent=2) + "\n")
        return

    def told(found: Finding) -> str:
        where = "cover" if found.rule.startswith("cover-") else _page_ranges(found.pages)
        return f"{found.rule}, {where}: {found.measured}."

    lines = [f"{told(found)} Rule: {found.required}." for found in report.findings]
    lines += [f"Advice: {told(found)} Note: {found.required}." for found in report.advice]
    lines += [f"Not checked: {what}." for what in report.unchecked]
    verdict = counted(len(report.findings), "finding") if report.findings else "no findings"
    what = str(counted(report.pages, "page")) + (" and the cover" if report.cover else "")
    lines.append(f"{what} checked for {report.printer}: {verdict}.")
    print_text("\n".join(lines) + "\n")


def print_roster(roster: Roster, as_json: bool) -> None:
    if as_json:
        rows = {
            "pupils": [pupil._asdict() for pupil in roster.pupils],
            "left_out": [row._asdict() for row in roster.left_out],
        }
        print_text(json.dumps({"version": 1} | asdict(roster) | rows, indent=2) + "\n")
        return
    head = str(counted(len(roster.pupils), "pupil"))
    if roster.sheet:
        head += f" on sheet {quoted(roster.sheet)}"
    if columns := roster.name_columns:
        noun = "columns" if len(columns) > 1 else "column"
        head += f", with names from {noun} {listed(columns, 'and')}"
    if roster.level_column:
        head += f", and levels from column {roster.level_column}"
    lines = [f"{head}:"]
    for number, (name, level) in enumerate(roster.pupils, 1):
        lines.append(f"{number:>4}  {name}" + (f"  (level {level})" if level else ""))
    if roster.left_out:
        lines += ["", "Left out (--rows chooses the rows yourself):"]
        lines += [f"  row {row}, {quoted(text)}: {why}." for row, text, why in roster.left_out]
    if roster.notes:
        lines += ["", *roster.notes]
    print_text("\n".join(lines) + "\n")


def print_pictures(found: Pictures) -> None:
    lines = [f"{emoji}  picture:{name}" for name, emoji in found.pictures.items()]
    if not found.files:
        print_text(
            "".join(f"{line}\n" for line in [*lines, *(f"--topic {t}" for t in found.topics)])
        )
    for file in found.files:
        print(f"Wrote {file} ({counted(len(lines), 'picture')})", file=sys.stderr)


def print_templates() -> None:
    rows = (f"{t.name:<14}{t.command:<11}{t.about}\n" for t in shipped_templates())
    print_text("".join(rows))
