"""Answers as found in a file, before they are tied to a student."""

import re
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path

from grader.key import Variant
from grader.submissions.notices import Notice, Origin
from grader.submissions.people import Person
from manivelle_base.files.cells import DateCell, FormulaCell, PaddedCell

_MONTHS = "janv?|f[ée]vr?|feb|mars?|avr|apr|ma[iy]|juin|jun|juil|jul|ao[uû]t|aug|sept?|oct|nov|d[ée]c"
# How a date or a failed formula looks once the spreadsheet is saved as CSV.
_DATE = re.compile(
    rf"\d\d?[- ]({_MONTHS})\.?([- ]\d{{2,4}})?|({_MONTHS})\.?-\d\d"
    r"|(\d\d?/\d\d?/(19|20)\d\d|(0\d/\d\d|\d\d/0\d)/\d\d|\d\d\.\d\d\.20\d\d|(19|20)\d\d-\d\d-\d\d)"
    r"([ T]\d\d?:[\d:]+)?",
    re.IGNORECASE,
)
_FAILED_FORMULA = re.compile(r"#[A-Z/0]+[!?]|#N/A|#{3,}|Err ?:\d{3}")
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


class Damaged(str):
    """What is left of an answer that a program changed on its way here. It is shown, never judged."""

    cause: str


@dataclass
class Submission:
    person: Person
    origin: Origin
    answers: list[tuple[str, str]]
    """Each question as the file names it, with the answer."""
    handed_in: bool = False
    """Even with no answer, this is a paper, where an empty row of a table is an absence."""
    in_columns: bool = False
    """A row that has a cell for each question of its table, answered or not."""
    variants: tuple[Variant, ...] = ()
    """What a Moodle attempt drew; otherwise the student's copy says."""
    unfinished: bool = False
    online: bool = False
    """Kept by `manivelle serve`."""
    fault: str = ""
    """The kind of notice that keeps it from being marked."""


@dataclass
class Attempt:
    """One answer, at most, to each question of a student's paper."""

    variants: tuple[Variant, ...]
    origin: Origin
    answers: dict[str, str] = field(default_factory=dict)
    """By label."""
    unfinished: bool = False
    online: bool = False
    copied_from: dict[str, Path] = field(default_factory=dict)
    """By label, the file of each answer that someone other than the student may have typed."""


@dataclass
class Intake:
    """All that the files gave, and what the teacher should know of their reading."""

    submissions: list[Submission] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


def damaged(text: str, cause: str) -> Damaged:
    remains = Damaged(printable(text))
    remains.cause = cause
    return remains


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", text)


def as_typed(cell: str) -> str:
    """The answer in a cell, without what spreadsheets and Moodle wrap around it."""
    if isinstance(cell, FormulaCell):
        return damaged(cell.formula, "formula")
    if isinstance(cell, DateCell) or _DATE.fullmatch(cell):
        return damaged(cell, "date")
    if _FAILED_FORMULA.fullmatch(cell):
        return damaged(cell, "formula")
    if type(cell) not in (str, PaddedCell):
        return cell
    text = unicodedata.normalize("NFC", printable(cell)).strip()
    if guarded := re.fullmatch(r"""'\s*([-+=@].*)|="([^"]*)\"""", text, re.DOTALL):
        text = guarded[1] or guarded[2]
    return "" if text == "-" else text
