"""The tables of a web page or of Excel 2003's XML, which school programs often save under the name .xls."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from pathlib import Path

from manivelle_base.errors import InputError
from manivelle_base.files.cells import MAX_CELLS, MAX_COLUMNS, FormulaCell, Row

_START = re.compile(r"\s*(<(!doctype|!--|\?xml|html|head|meta|body|style|table|div)\b|MIME-Version:)", re.I)
_SAVE_AGAIN = "open it in a spreadsheet and save it as xlsx, ods or CSV"


def is_web_page(text: str) -> bool:
    """True for HTML and XML, whatever the file's name."""
    return _START.match(text) is not None


def read_web_tables(text: str, path: Path) -> list[list[Row]]:
    """The rows that hold something, for each table."""
    parser = _TableParser(path)
    if text.lstrip().startswith("<"):
        try:
            parser.feed(text)
            parser.close()
        except AssertionError:
            raise InputError("this is a damaged web page", path, fix=_SAVE_AGAIN) from None
    tables = [rows for table in parser.tables if (rows := table.filled_rows())]
    if not tables:
        raise InputError("this is a web page or XML, with no table that can be read", path, fix=_SAVE_AGAIN)
    return tables


@dataclass
class _WebCell:
    pieces: list[str] = field(default_factory=list)
    formula: str | None = None

    def text(self) -> str:
        text = " ".join("".join(self.pieces).split())
        if self.formula is None:
            return text
        computed = FormulaCell(text)
        computed.formula = self.formula
        return computed


@dataclass
class _Table:
    rows: list[list[_WebCell]] = field(default_factory=list)
    covered_until: dict[int, int] = field(default_factory=dict)
    """By column, the last row that a merged cell of an earlier row covers."""
    open_cell: _WebCell | None = None

    def filled_rows(self) -> list[Row]:
        rows = [Row(line, [cell.text() for cell in cells]) for line, cells in enumerate(self.rows, 1)]
        return [row for row in rows if any(cell or isinstance(cell, FormulaCell) for cell in row.cells)]


class _TableParser(HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        self.tables: list[_Table] = []
        self._open: list[_Table] = []
        self._cells = 0
        self._in_aside = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.removeprefix("ss:")
        if tag in ("script", "style", "comment"):
            self._in_aside = True
        elif tag == "table":
            self._open.append(_Table())
            self.tables.append(self._open[-1])
        elif self._open and tag in ("tr", "row"):
            self._open[-1].rows.append([])
        elif self._open and tag in ("td", "th", "cell"):
            self._start_cell(self._open[-1], {name.rpartition(":")[2]: value or "" for name, value in attrs})
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        tag = tag.removeprefix("ss:")
        if tag in ("script", "style", "comment"):
            self._in_aside = False
        elif self._open and tag == "table":
            self._open.pop()
        elif self._open and tag in ("td", "th", "cell", "tr", "row"):
            self._open[-1].open_cell = None

    def handle_data(self, data: str) -> None:
        if self._open and not self._in_aside and (cell := self._open[-1].open_cell):
            cell.pieces.append(data)

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))

    def _start_cell(self, table: _Table, attributes: dict[str, str]) -> None:
        def count(name: str) -> int:
            written = attributes.get(name, "").strip()
            return min(int(written[:9]), MAX_COLUMNS) if written.isdecimal() else 0

        if not table.rows:
            table.rows.append([])
        row, line = table.rows[-1], len(table.rows)
        before = len(row)
        while len(row) + 1 < count("index") or table.covered_until.get(len(row), 0) >= line:
            row.append(_WebCell())
        table.open_cell = _WebCell(formula=attributes.get("formula") or attributes.get("fmla"))
        for column in range(count("colspan") or count("mergeacross") + 1):
            table.covered_until[len(row)] = line + max(count("rowspan") - 1, count("mergedown"))
            row.append(_WebCell() if column else table.open_cell)
        self._cells += len(row) - before
        if self._cells > MAX_CELLS:
            raise InputError(f"the table has over {MAX_CELLS} cells", self.path, fix="split it")
