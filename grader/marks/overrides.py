"""The teacher's own marks, in a file that marking reads and never rewrites."""

import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from grader.submissions.directory import Candidate, Directory
from grader.submissions.notices import Origin
from grader.submissions.papers import ABSENT
from grader.submissions.people import Person, field_of, person_columns, person_in
from grader.submissions.records import printable
from manivelle_base.errors import InputError
from manivelle_base.files.atomic import write_atomically
from manivelle_base.files.cells import DateCell
from manivelle_base.files.spelling import folded
from manivelle_base.files.table_output import decimal_text, excel_csv
from manivelle_base.files.tables import read_tables
from manivelle_base.wording import Language, say

_COLUMNS = {
    "question": "question",
    "points": "points",
    "note": "points",
    "mark": "points",
    "commentaire": "comment",
    "comment": "comment",
}
_POINTS = re.compile(r"(\d{1,9}(?:\.\d{1,9})?)(?:/(\d{1,9}(?:\.\d{1,9})?))?")


@dataclass(frozen=True)
class Override:
    origin: Origin
    question: str
    """Empty for the final mark."""
    points: str
    comment: str

    @property
    def is_absence(self) -> bool:
        return not self.question and folded(self.points) in ABSENT

    def error(self, problem: str, fix: str) -> InputError:
        return InputError(problem, *self.origin, fix)

    def value(self, maximum: float) -> float | None:
        """`14/20` is that share of the maximum, whatever it is; None for a mere comment."""
        if not self.points:
            return None
        written = _POINTS.fullmatch(re.sub(r"\s", "", self.points).replace(",", "."))
        if isinstance(self.points, DateCell) or not written or float(written[2] or 1) == 0:
            fix = "write a number such as 1,5, or `abs` on a row with no question"
            raise self.error(f"`{self.points[:40]}` is not a number of points", fix)
        points = float(written[1]) * maximum / float(written[2]) if written[2] else float(written[1])
        if points > maximum + 1e-9:
            fix = f"give from 0 to {decimal_text(maximum)}"
            raise self.error(f"{self.points} is more than the maximum, {decimal_text(maximum)}", fix)
        return points


def start_overrides(path: Path, language: Language) -> None:
    """Leaves a header to write under, unless the folder is read-only."""
    if not path.exists():
        headings = [say(language, f"marks.{name}") for name in ("student", "question", "points", "comment")]
        with suppress(OSError):
            write_atomically(path, excel_csv([headings], language))


def read_overrides(path: Path, directory: Directory) -> dict[Candidate, list[Override]]:
    overrides: dict[Candidate, list[Override]] = defaultdict(list)
    if not path.exists():
        return overrides
    for table in read_tables(path, lambda heading: bool(field_of(heading)) or folded(heading) in _COLUMNS):
        headings = table.header.cells if table.header else []
        who = person_columns(headings)
        columns = {_COLUMNS.get(folded(heading)): position for position, heading in enumerate(headings)}
        if not who or "points" not in columns:
            raise InputError(
                "the header is missing", path, 1, "start with `Élève;Question;Points;Commentaire`"
            )
        for line, cells in table.rows:
            question, points, comment = (
                cells[columns[name]] if name in columns else "" for name in ("question", "points", "comment")
            )
            override = Override(Origin(path, line), question, points, printable(comment))
            # With commas between the cells, 1,5 would pass for one point and the comment "5".
            if any(cells[len(headings) :]) or (comment.isdigit() and points.isdigit()):
                fix = "write decimals with a point, and put quotes around a comment that holds the separator"
                raise override.error("this row seems to have a cell too many", fix)
            overrides[_student(person_in(cells, who), override, directory)].append(override)
    return overrides


def _student(person: Person, override: Override, directory: Directory) -> Candidate:
    match = directory.find(person)
    if match.candidate:
        return match.candidate
    if match.others:
        raise override.error(
            f"`{person}` may be several students", "write the e-mail or the code of the copy"
        )
    close = directory.closest(person)
    fix = f"did you mean `{close[0].person.name}`?" if close else "write the name as in marks.csv"
    raise override.error(f"`{person}` is not in the class", fix)
