"""What `check` and `compare` share: files of one JSON row a line, and the printing of verdicts."""

import json
from collections.abc import Callable, Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

import typer

from grader.errors import InputError
from grader.files.text import read_text
from grader.verdict import Verdict
from grader.wording import LANGUAGES, Language

Row = dict[str, Any]

_MAX_BYTES = 200_000_000
"""Some 800,000 rows."""


def judged_rows(path: Path, judge: Callable[[Row], Verdict]) -> Iterator[Verdict | InputError]:
    """One result for each line that is not empty, in order; a faulty row gives its error."""
    # Not splitlines, which also cuts at separators that JSON allows inside a string.
    for number, line in enumerate(read_text(path, limit=_MAX_BYTES).split("\n"), 1):
        if not line.strip():
            continue
        try:
            yield judge(_row(line))
        except InputError as error:
            problem = f"{error.file}: {error.problem}" if error.file else error.problem
            yield InputError(problem, path, number, error.fix)


def _row(line: str) -> Row:
    try:
        # Numbers stay as typed: 0.50 has two significant figures.
        row = json.loads(line, parse_float=str, parse_int=str, strict=False)
    except (ValueError, RecursionError) as error:
        raise InputError(f"this line is not JSON ({error})", fix=r"write \\ for each \ of LaTeX") from None
    if not isinstance(row, dict):
        raise InputError("this line is not a JSON object", fix='write one {"name": "value", ...} a line')
    return row


def text_of(row: Row, name: str) -> str:
    if name == "answer" and row.get(name, "") is None:
        return ""
    if not isinstance(row.get(name), str):
        raise InputError(f"'{name}' is missing, or is not text", fix=f'add "{name}": "..."')
    return row[name]


def table_of(row: Row, name: str) -> Row:
    table = row.get(name) or {}
    if not isinstance(table, dict):
        raise InputError(f"'{name}' is not an object", fix=f'write "{name}": {{"x": ...}}')
    return table


def assignments(options: list[str] | None, example: str) -> dict[str, str]:
    pairs = [option.partition("=") for option in options or ()]
    for name, sign, value in pairs:
        if not (name.strip() and sign and value.strip()):
            raise InputError(f"'{name}{sign}{value}' lacks a name or a value", fix=f"write {example}")
    return {name.strip(): value.strip() for name, _, value in pairs}


def language_of(option: str) -> Language:
    for language in LANGUAGES:
        if option.lower() == language:
            return language
    raise InputError(f"unknown language '{option}'", fix="use --lang fr or --lang en")


def print_batch(results: Iterator[Verdict | InputError]) -> None:
    """A faulty row keeps its line, with an `error` key; the exit status then says so."""
    faults = 0
    for result in results:
        if isinstance(result, InputError):
            faults += 1
            typer.echo(f"error: {result}", err=True)
            fields = asdict(Verdict("invalid", 0.0, None, result.problem, "", "sampled"))
            print(json.dumps({**fields, "error": str(result)}))
        else:
            print(json.dumps(vars(result), ensure_ascii=False))
    if faults:
        raise typer.Exit(2)


def print_verdict(verdict: Verdict, as_json: bool) -> None:
    if as_json:
        print(json.dumps(asdict(verdict), ensure_ascii=False))
        return
    print(f"{verdict.status}: {verdict.message}")
    details = {"score": f"{verdict.score:g}", "diagnosis": verdict.diagnosis, "read as": verdict.read_as}
    for name, value in {**details, "method": verdict.method}.items():
        if value:
            print(f"  {name + ':':<11}{value}")
