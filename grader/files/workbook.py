"""The rows of xlsx, xls and ods workbooks."""

import datetime
import io
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

from grader.errors import InputError
from grader.files.cells import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, DateCell, FormulaCell, NumberCell, Row
from grader.files.text import MEGABYTE

MAX_UNPACKED_BYTES = 100 * MEGABYTE

_Formulas = dict[tuple[int, int], str]
_Filled = Iterator[tuple[int, int, str | None]]
"""The row and column of cells that hold something, from 0, with their formula if they have one."""

_DAMAGE = (
    CalamineError,
    zipfile.BadZipFile,
    zlib.error,
    ElementTree.ParseError,
    KeyError,
    ValueError,
    EOFError,
)
_ODS_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


def read_workbook(content: bytes, path: Path) -> list[list[Row]]:
    """The rows that hold something, for each visible sheet."""
    try:
        formulas = _survey(content, path) if content.startswith(b"PK") else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [sheet.name for sheet in book.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible]
        return [
            _rows(book.get_sheet_by_name(name).to_python(skip_empty_area=False), formulas.get(name, {}))
            for name in names
        ]
    except (*_DAMAGE, RuntimeError):
        fix = "open it in a spreadsheet and save it as xlsx, ods or CSV, with no password"
        raise InputError("this is not a workbook, or it is damaged or locked", path, fix=fix) from None


def _rows(values: list[list[Any]], formulas: _Formulas) -> list[Row]:
    grid = [[_text(value) for value in row] for row in values]
    for (row, column), formula in formulas.items():
        grid.extend([] for _ in range(row + 1 - len(grid)))
        grid[row].extend([""] * (column + 1 - len(grid[row])))
        cell = FormulaCell(grid[row][column])
        cell.formula = formula
        grid[row][column] = cell
    return [
        Row(line, cells)
        for line, cells in enumerate(grid, 1)
        if any(cell or isinstance(cell, FormulaCell) for cell in cells)
    ]


def _text(value: Any) -> str:
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return DateCell(value)
    if isinstance(value, float):
        return NumberCell(f"{value:.15g}")
    return unicodedata.normalize("NFC", str(value)).replace("\r\n", "\n").strip()


def _survey(content: bytes, path: Path) -> dict[str, _Formulas]:
    """Finds the formulas, which calamine hides, and refuses a grid that it could not hold in memory."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            problem = f"the workbook unpacks to over {MAX_UNPACKED_BYTES // MEGABYTE} MB"
            raise InputError(problem, path, fix="copy the useful cells into a new workbook")
        sheets = _ods_sheets(archive) if "content.xml" in archive.namelist() else _xlsx_sheets(archive)
        return {name: _formulas(filled, path) for name, filled in sheets}


def _formulas(filled: _Filled, path: Path) -> _Formulas:
    formulas = {}
    height = width = 0
    for row, column, formula in filled:
        height, width = max(height, row + 1), max(width, column + 1)
        if height > MAX_ROWS or width > MAX_COLUMNS or height * width > MAX_CELLS:
            problem = (
                f"the sheet is over the limit of {MAX_ROWS} rows, {MAX_COLUMNS} columns or {MAX_CELLS} cells"
            )
            raise InputError(problem, path, row + 1, "delete stray cells far from the table, or split it")
        if formula is not None:
            formulas[row, column] = formula
    return formulas


def _xlsx_sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, _Filled]]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = targets[{name.rpartition("}")[2]: value for name, value in sheet.items()}["id"]]
        with archive.open(target[1:] if target.startswith("/") else f"xl/{target}") as part:
            yield sheet.get("name", ""), _xlsx_cells(part)


def _xlsx_cells(part: IO[bytes]) -> _Filled:
    row = -1
    for _, element in ElementTree.iterparse(part):
        if not element.tag.endswith("}row"):
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element:
            letters = re.match(r"[A-Z]{1,7}", cell.get("r", ""))
            column = _column_number(letters[0]) if letters else column + 1
            parts = {child.tag.rpartition("}")[2]: child.text or "" for child in cell}
            if "f" in parts:
                yield row, column, f"={parts['f']}"
            elif parts:
                yield row, column, parts.get("v", "") if cell.get("t") == "e" else None
        element.clear()


def _column_number(letters: str) -> int:
    return sum(26**power * (ord(letter) - ord("A") + 1) for power, letter in enumerate(reversed(letters))) - 1


def _ods_sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, _Filled]]:
    with archive.open("content.xml") as part:
        events = ElementTree.iterparse(part, ("start", "end"))
        for event, element in events:
            if event == "start" and element.tag == f"{_ODS_TABLE}table":
                yield element.get(f"{_ODS_TABLE}name", ""), _ods_cells(events)


def _ods_cells(events: Iterator[tuple[str, Any]]) -> _Filled:
    row = 0
    for event, element in events:
        if event == "end" and element.tag == f"{_ODS_TABLE}table":
            return
        if event == "end" and element.tag == f"{_ODS_TABLE}table-row":
            rows, column = int(element.get(f"{_ODS_TABLE}number-rows-repeated", 1)), 0
            for cell in element:
                columns = int(cell.get(f"{_ODS_TABLE}number-columns-repeated", 1))
                formula = cell.get(f"{_ODS_TABLE}formula")
                if formula or len(cell) or any(name.endswith("value-type") for name in cell.attrib):
                    yield row + rows - 1, column + columns - 1, None
                if formula:
                    text = formula.removeprefix("of:")
                    yield from ((row + i, column + j, text) for i in range(rows) for j in range(columns))
                column += columns
            row += rows
            element.clear()
