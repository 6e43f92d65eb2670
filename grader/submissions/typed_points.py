"""Points that a teacher typed in the grid of answers, where they would be marked as wrong answers."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from grader.key import Key
from grader.submissions.questions import NamedQuestion, asked_in
from grader.submissions.records import Attempt, damaged

_POINTS = re.compile(
    r"(\d\d?(?:[.,]\d\d?)?|[.,]\d\d?) ?(?:(?:/|sur) ?\d\d?(?:[.,]\d)?)? ?(pts?|points?)?", re.I
)
_CLASS_SIZE = 3
"""From this many students, a formula's column that holds only numbers was filled in by the teacher."""


class _PointsCell(NamedTuple):
    attempt: Attempt
    asked: NamedQuestion
    text: str

    @property
    def may_be_points(self) -> bool:
        return _POINTS.fullmatch(self.text) is not None

    @property
    def wants_formula(self) -> bool:
        """No bare number can be the right answer."""
        question = self.asked.question
        return question.kind not in ("number", "choice") and any(map(str.isalpha, question.reference))

    @property
    def suggests_points(self) -> bool:
        if not (points := _POINTS.fullmatch(self.text)):
            return False
        value, question = float(points[1].replace(",", ".")), self.asked.question
        if question.kind != "number":
            return self.wants_formula
        right = self.asked.variant.results[question.id].value
        return value <= question.points and (4 * value).is_integer() and abs(value - right) > abs(right) / 20


def set_typed_points_aside(attempts: Iterable[Attempt], key: Key) -> None:
    """Keeps a row or a column of points from being judged. One bare number is only a wrong answer."""
    rows = [list(_cells(attempt, key)) for attempt in attempts]
    columns: dict[tuple[object, str], list[_PointsCell]] = defaultdict(list)
    for row in rows:
        for cell in row:
            columns[cell.attempt.copied_from[cell.asked.label], cell.asked.label].append(cell)
    groups = [*filter(_is_row_of_points, rows), *filter(_is_column_of_points, columns.values())]
    for group in groups:
        for cell in group:
            if cell.may_be_points:
                cell.attempt.answers[cell.asked.label] = damaged(cell.text, "points")


def _cells(attempt: Attempt, key: Key) -> Iterator[_PointsCell]:
    for asked in asked_in(attempt.variants, key) if attempt.copied_from else ():
        if asked.label in attempt.copied_from and (text := attempt.answers[asked.label]):
            yield _PointsCell(attempt, asked, text)


def _is_row_of_points(row: list[_PointsCell]) -> bool:
    if all(cell.may_be_points for cell in row):
        return sum(cell.suggests_points for cell in row) >= 2
    formulas = [cell.may_be_points for cell in row if cell.wants_formula]
    return sum(formulas) >= 2 and 2 * sum(formulas) > len(formulas)


def _is_column_of_points(column: list[_PointsCell]) -> bool:
    varies = len({cell.text for cell in column}) > 1
    return (varies or len(column) >= _CLASS_SIZE) and all(
        cell.wants_formula and cell.may_be_points for cell in column
    )
