"""The files of one JSON row a line that `check` and `compare` judge."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from grader.verdict import Verdict
from manivelle_base.errors import InputError
from manivelle_base.files.text import read_text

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
