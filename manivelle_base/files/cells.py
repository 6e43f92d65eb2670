"""The cells of a table: text, which remembers when a spreadsheet made something else of it."""

from typing import NamedTuple

MAX_ROWS = 200_000
"""One row per answer for several thousand students."""
MAX_COLUMNS = 2_000
MAX_CELLS = 3_000_000


class DateCell(str):
    """Stored as a date or a time: what was typed is lost."""


class NumberCell(str):
    """Stored as a number: `1.10` has become `1.1`."""


class FormulaCell(str):
    """The value that a spreadsheet computed, with the formula that gave it."""

    formula: str = ""


class PaddedCell(str):
    """Text that ended with a space, which is removed. In Moodle's report, that space betrays a cut."""


def trimmed(text: str) -> str:
    """Without the blanks around it."""
    return PaddedCell(text.strip()) if text.endswith(" ") else text.strip()


class Row(NamedTuple):
    line: int
    cells: list[str]
