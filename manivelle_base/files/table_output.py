"""Tables written so that no text ever becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

from manivelle_base.wording import Language

Value = str | float | None

_ROWS_IN_MEMORY = 20_000
"""Past this, rows go through a temporary file, which is slower."""
_FORMULA_START = re.compile(r"\s*[=+\-@]")


def excel_csv(rows: Iterable[Sequence[Value]], language: Language = "fr") -> str:
    """CSV that opens with a double click: French Excel wants `;`, decimal commas and a byte-order mark."""
    return "\ufeff" + (plain_csv(rows, ";", ",") if language == "fr" else plain_csv(rows))


def plain_csv(rows: Iterable[Sequence[Value]], separator: str = ",", decimal_mark: str = ".") -> str:
    output = io.StringIO()
    csv.writer(output, delimiter=separator).writerows(
        [_cell(value, decimal_mark) for value in row] for row in rows
    )
    return output.getvalue()


def decimal_text(value: float, decimal_mark: str = ".") -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".").replace(".", decimal_mark)


def _cell(value: Value, decimal_mark: str) -> str:
    if isinstance(value, str):
        return f"'{value}" if _FORMULA_START.match(value) and value != "-" else value
    return "" if value is None else decimal_text(value, decimal_mark)


class Workbook:
    """An xlsx file in the making."""

    def __init__(self, rows: int) -> None:
        import xlsxwriter

        self._output = io.BytesIO()
        self._book = xlsxwriter.Workbook(
            self._output, {"in_memory" if rows <= _ROWS_IN_MEMORY else "constant_memory": True}
        )
        self._heading = self._book.add_format(
            {"bold": True, "bottom": 1, "bg_color": "#E8EDF3", "num_format": "@"}
        )
        self._text = self._book.add_format({"num_format": "@"})

    def add_sheet(
        self, name: str, rows: Iterable[Sequence[Value]], widths: Sequence[float], for_typing: bool = False
    ) -> None:
        """The first row is the header. In a sheet `for_typing`, `3/7` or `-R` typed later stays text."""
        sheet: Any = self._book.add_worksheet(name)
        sheet.freeze_panes(1, 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width, self._text if for_typing else None)
        for row, values in enumerate(rows):
            style = self._heading if row == 0 else self._text if for_typing else None
            for column, value in enumerate(values):
                if isinstance(value, int | float):
                    sheet.write_number(row, column, value)
                elif value:
                    sheet.write_string(row, column, _never_rich_text(value), style)
                elif for_typing:
                    sheet.write_blank(row, column, None, style)

    def content(self) -> bytes:
        from xlsxwriter.exceptions import FileCreateError

        try:
            self._book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        return self._output.getvalue()


def _never_rich_text(text: str) -> str:
    """XlsxWriter copies a string between `<r>` and `</r>` into the file as XML."""
    return f"{text} " if text.endswith("</r>") else text
