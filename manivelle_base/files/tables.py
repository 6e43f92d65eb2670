"""Tables from CSV, TSV, workbooks and web pages, found by the headings that the caller knows."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from manivelle_base.errors import InputError
from manivelle_base.files.cells import MAX_CELLS, MAX_ROWS, Row, trimmed
from manivelle_base.files.text import MAX_TEXT_BYTES, decode, read_bytes
from manivelle_base.files.web_tables import is_web_page, read_web_tables

HEADER_WITHIN = 30
"""How many rows of titles and notes may stand above the header."""

_SEPARATORS = "\t;,|"
_AMC_SEPARATOR = ":"
"""In Auto Multiple Choice's lists, where a line that starts with # is a comment."""
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")

IsHeading = Callable[[str], bool]


@dataclass(frozen=True)
class FileTable:
    path: Path
    header: Row | None
    """None if no row holds a known heading."""
    rows: list[Row]
    """Below the header, with no empty row; none is shorter than the header."""
    is_web_page: bool = False


def read_tables(path: Path, is_heading: IsHeading) -> list[FileTable]:
    """One table for a text file, one for each sheet of a workbook."""
    content = read_bytes(path, MAX_TEXT_BYTES)
    if content.startswith(_WORKBOOK_STARTS):
        from manivelle_base.files.workbook import read_workbook

        sheets = read_workbook(content, path)
    elif is_web_page(text := decode(content, path)):
        tables = (_table(rows, path, is_heading) for rows in read_web_tables(text, path))
        return [replace(table, is_web_page=True) for table in tables]
    else:
        sheets = [_text_rows(text, path, is_heading)]
    return [_table(rows, path, is_heading) for rows in sheets if rows]


def _table(rows: list[Row], path: Path, is_heading: IsHeading) -> FileTable:
    scores = [_headings(row.cells, is_heading) for row in rows[:HEADER_WITHIN]]
    if not any(scores):
        return FileTable(path, None, rows)
    position = scores.index(max(scores))
    header = rows[position]
    width = len(header.cells)
    if width * len(rows) > MAX_CELLS:
        raise InputError(f"the table has over {MAX_CELLS} cells", path, fix="split it")
    body = [Row(line, cells + [""] * (width - len(cells))) for line, cells in rows[position + 1 :]]
    return FileTable(path, header, [row for row in body if row.cells != header.cells])


def _headings(cells: list[str], is_heading: IsHeading) -> int:
    return sum(is_heading(cell) for cell in {cell.strip() for cell in cells[:500]} if 0 < len(cell) < 300)


def _text_rows(text: str, path: Path, is_heading: IsHeading) -> list[Row]:
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    if declared := re.match(r'"?sep=(.)"?[;,\t]*(?=\n)', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(text[:200_000], is_heading)
    if separator == _AMC_SEPARATOR:
        text = re.sub(
            r"(?m)^#.*", lambda line: line[0] * (_headings(line[0].split(":"), is_heading) > 1), text
        )
    if text.count(separator) > MAX_CELLS:
        raise InputError(f"the table has over {MAX_CELLS} cells", path, fix="split it")
    try:
        return _split(text, separator, path)
    except _StrayQuote:
        # Files aligned by hand have spaces between a closing quote and the separator.
        tightened = re.sub(f'" +(?={re.escape(separator)}|\n|$)', '"', text)
    try:
        return _split(tightened, separator, path)
    except _StrayQuote as stray:
        fix = 'close the quotes of the cell, and double any " inside it'
        raise InputError("a cell opens a quote that does not end with it", path, stray.args[0], fix) from None


def _separator(start: str, is_heading: IsHeading) -> str:
    merits = {separator: _merit(start, separator, is_heading) for separator in _SEPARATORS}
    usual = max(merits, key=merits.__getitem__)
    # Titles, times and answers hold colons too, so only headings can speak for them.
    has_colons = _merit(start, _AMC_SEPARATOR, is_heading)[0] > max(1, merits[usual][0])
    return _AMC_SEPARATOR if has_colons else usual


def _merit(start: str, separator: str, is_heading: IsHeading) -> tuple[int, int]:
    """The known headings that a separator brings out, then the rows that it cuts alike."""
    reader = csv.reader(io.StringIO(start), delimiter=separator, skipinitialspace=True)
    try:
        rows = list(islice((cells for cells in reader if any(cells)), HEADER_WITHIN))
    except csv.Error:
        return 0, 0
    widths = Counter(len(cells) for cells in rows if len(cells) > 1)
    return max((_headings(cells, is_heading) for cells in rows), default=0), max(widths.values(), default=0)


class _StrayQuote(Exception):
    pass


def _split(text: str, separator: str, path: Path) -> list[Row]:
    lines = (line[0] for line in re.finditer(r"[^\n]*\n|[^\n]+", text))
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    rows = []
    line = 1
    try:
        for cells in reader:
            if any(cells := [trimmed(cell) for cell in cells]):
                rows.append(Row(line, cells))
            line = reader.line_num + 1
            if len(rows) > MAX_ROWS:
                raise InputError(f"the table has over {MAX_ROWS} rows", path, fix="split it")
    except csv.Error:
        raise _StrayQuote(line) from None
    return rows
