"""The rows of xlsx, xls and ods workbooks."""

import datetime
import io
import re
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any, NamedTuple
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

from manivelle_base.errors import InputError
from manivelle_base.files.cells import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    DateCell,
    FormulaCell,
    NumberCell,
    Row,
    trimmed,
)
from manivelle_base.files.text import MEGABYTE
from manivelle_base.files.xls import XlsCell, XlsFile

MAX_UNPACKED_BYTES = 100 * MEGABYTE

_MAX_DAYS = datetime.timedelta.max.days
"""Calamine fails on the whole sheet if a larger number is formatted as a date or a duration."""
_MOMENT = datetime.date | datetime.time | datetime.timedelta
_XLSX_VALUE = re.compile(rb"(<(?:\w+:)?v(?: [^<>]*)?>)([^<]+)")
_DAMAGE = (
    CalamineError,
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    ElementTree.ParseError,
    LookupError,
    ValueError,
    EOFError,
    OverflowError,
    RuntimeError,
)
_ODS_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


class _Cell(NamedTuple):
    """A cell that holds something. Rows and columns count from 0."""

    row: int
    column: int
    formula: str | None = None
    number: float = 0


_Filled = Iterator[_Cell]


@dataclass
class _Survey:
    """What calamine hides or cannot read in a sheet, by row and column."""

    formulas: dict[tuple[int, int], str] = field(default_factory=dict)
    huge_numbers: dict[tuple[int, int], float] = field(default_factory=dict)


def read_workbook(content: bytes, path: Path) -> list[list[Row]]:
    """The rows that hold something, for each visible sheet."""
    try:
        content, surveys = (_survey_archive if content.startswith(b"PK") else _survey_xls)(content, path)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        return [
            _rows(
                book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False),
                surveys.get(sheet.name, _Survey()),
            )
            for sheet in book.sheets_metadata
            if sheet.visible == SheetVisibleEnum.Visible
        ]
    except BaseException as error:
        # A panic of calamine's Rust code is no Exception, and its class cannot be imported.
        if not isinstance(error, _DAMAGE) and type(error).__name__ != "PanicException":
            raise
        fix = "open it in a spreadsheet and save it as xlsx, ods or CSV, with no password"
        raise InputError("this is not a workbook, or it is damaged or locked", path, fix=fix) from None


def _rows(values: list[list[Any]], survey: _Survey) -> list[Row]:
    grid = [[_text(value) for value in row] for row in values]
    for row, column in (*survey.huge_numbers, *survey.formulas):
        grid.extend([] for _ in range(row + 1 - len(grid)))
        grid[row].extend([""] * (column + 1 - len(grid[row])))
    for (row, column), number in survey.huge_numbers.items():
        is_date = isinstance(grid[row][column], DateCell)
        grid[row][column] = DateCell(_text(number)) if is_date else _text(number)
    for (row, column), formula in survey.formulas.items():
        cell = FormulaCell(grid[row][column])
        cell.formula = formula
        grid[row][column] = cell
    return [
        Row(line, cells)
        for line, cells in enumerate(grid, 1)
        if any(cell or isinstance(cell, FormulaCell) for cell in cells)
    ]


def _text(value: Any) -> str:
    if isinstance(value, _MOMENT):
        return DateCell(value)
    if isinstance(value, float):
        return NumberCell(f"{value:.15g}")
    return trimmed(unicodedata.normalize("NFC", str(value)).replace("\r\n", "\n"))


def _survey(filled: Iterable[_Cell | XlsCell], path: Path) -> _Survey:
    """Also refuses a grid that calamine could not hold in memory."""
    survey = _Survey()
    height = width = 0
    for cell in filled:
        height, width = max(height, cell.row + 1), max(width, cell.column + 1)
        if height > MAX_ROWS or width > MAX_COLUMNS or height * width > MAX_CELLS:
            problem = (
                f"the sheet is over the limit of {MAX_ROWS} rows, {MAX_COLUMNS} columns or {MAX_CELLS} cells"
            )
            raise InputError(
                problem, path, cell.row + 1, "delete stray cells far from the table, or split it"
            )
        if cell.formula is not None:
            survey.formulas[cell.row, cell.column] = cell.formula
        if _is_huge(cell.number):
            survey.huge_numbers[cell.row, cell.column] = cell.number
    return survey


def _is_huge(number: float) -> bool:
    return abs(number) >= _MAX_DAYS


def _number(text: str | bytes) -> float:
    try:
        return float(text)
    except ValueError:
        return 0


def _survey_xls(content: bytes, path: Path) -> tuple[bytes, dict[str, _Survey]]:
    """The workbook with zeros for its huge numbers, and each sheet's survey."""
    file = XlsFile(content)
    surveys = [_survey(cells, path) for cells in file.sheets()]
    for cells in file.sheets():
        for cell in cells:
            if _is_huge(cell.number):
                file.set_to_zero(cell)
    content = file.content()
    names = CalamineWorkbook.from_filelike(io.BytesIO(content)).sheet_names
    return content, dict(zip(names, surveys, strict=True))


def _survey_archive(content: bytes, path: Path) -> tuple[bytes, dict[str, _Survey]]:
    """Likewise for xlsx and ods; the second stores no date as a number."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            problem = f"the workbook unpacks to over {MAX_UNPACKED_BYTES // MEGABYTE} MB"
            raise InputError(problem, path, fix="copy the useful cells into a new workbook")
        sheets = _ods_sheets(archive) if "content.xml" in archive.namelist() else _xlsx_sheets(archive)
        surveys = {name: _survey(filled, path) for name, filled in sheets}
        has_huge_numbers = any(survey.huge_numbers for survey in surveys.values())
        return _without_huge_numbers(archive) if has_huge_numbers else content, surveys


def _without_huge_numbers(archive: zipfile.ZipFile) -> bytes:
    def tamed(value: re.Match[bytes]) -> bytes:
        return value[1] + b"0" if _is_huge(_number(value[2])) else value[0]

    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as copy:
        for name in dict.fromkeys(archive.namelist()):
            copy.writestr(name, _XLSX_VALUE.sub(tamed, archive.read(name)))
    return output.getvalue()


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
            value = parts.get("v", "")
            if "f" in parts:
                yield _Cell(row, column, f"={parts['f']}", _number(value))
            elif parts:
                yield _Cell(row, column, value if cell.get("t") == "e" else None, _number(value))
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
                    yield _Cell(row + rows - 1, column + columns - 1)
                if formula:
                    text = formula.removeprefix("of:")
                    yield from (_Cell(row + i, column + j, text) for i in range(rows) for j in range(columns))
                column += columns
            row += rows
            element.clear()
