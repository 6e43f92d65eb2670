"""Unreadable answers, identical ones together, and the file in which the teacher decides on them."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from grader.judging.model_answers import model_answer
from grader.key import Question, Variant
from grader.marks.overrides import Override
from grader.marks.records import MarkedAnswer, StudentMarks
from grader.submissions.notices import Origin
from grader.submissions.questions import label_order
from grader.submissions.records import Damaged, as_typed, printable
from manivelle_base.errors import InputError
from manivelle_base.files.atomic import write_atomically
from manivelle_base.files.spelling import folded
from manivelle_base.files.table_output import excel_csv
from manivelle_base.files.tables import read_tables
from manivelle_base.wording import LANGUAGES, Language, say

MAX_NAMED = 5

_COLUMNS = ("reference", "question", "answer", "students", "maximum", "points", "read-instead", "comment")
_HEADINGS = {folded(say(language, f"marks.{name}")): name for language in LANGUAGES for name in _COLUMNS}
_WRITTEN_BY_GRADE = _COLUMNS[:5]
_REFERENCE = re.compile(r"U[0-9A-F]{10}")
_START_AGAIN = "restore it, or delete the file to have it written again without your decisions"


@dataclass
class UnreadableGroup:
    """The students who gave one unreadable answer to one question."""

    reference: str
    students: list[StudentMarks] = field(default_factory=list)
    answers: list[MarkedAnswer] = field(default_factory=list)

    @property
    def is_decided(self) -> bool:
        return not any(answer.awaits_decision for answer in self.answers)

    @property
    def names(self) -> str:
        names = ", ".join(student.name for student in self.students[:MAX_NAMED])
        return names if len(self.students) <= MAX_NAMED else f"{names}… ({len(self.students)})"

    @property
    def expected(self) -> list[str]:
        """The right answers, of which there are several if they depend on the student's values."""
        return list(dict.fromkeys(model_answer(answer.question, answer.variant) for answer in self.answers))


def reference_of(variant: Variant, question: Question, text: str) -> str:
    """Names an answer in the file, where a spreadsheet may alter its text. Stored: it must never change."""
    subject = "\n".join((variant.problem, question.id, re.sub(r"[^\S\n]+", " ", text.strip())))
    return "U" + hashlib.sha256(subject.encode(errors="replace")).hexdigest()[:10].upper()


def unreadable_groups(students: Iterable[StudentMarks]) -> list[UnreadableGroup]:
    """Decided or not, in the order of the sheet, and the largest first."""
    groups: dict[str, UnreadableGroup] = {}
    for student in students:
        for answer in student.answers:
            if answer.read_instead or (answer.verdict.status == "invalid" and not answer.damaged):
                reference = reference_of(answer.variant, answer.question, answer.text)
                group = groups.setdefault(reference, UnreadableGroup(reference))
                group.students.append(student)
                group.answers.append(answer)
    return sorted(
        groups.values(), key=lambda group: (label_order(group.answers[0].label), -len(group.answers))
    )


@dataclass(frozen=True)
class Decision(Override):
    """Points for a whole group, or else a text to judge in place of theirs."""

    read_instead: str = ""


class DecisionFile:
    """Marking adds and removes rows, but keeps all that the teacher wrote."""

    def __init__(self, path: Path, language: Language) -> None:
        self.path = path
        self.decisions: dict[str, Decision] = {}
        """By reference."""
        self._language = language
        self._headings = [say(language, f"marks.{name}") for name in _COLUMNS]
        self._columns = {name: position for position, name in enumerate(_COLUMNS)}
        self._rows: dict[str, list[str]] = {}
        if path.exists():
            self._read()

    def update(self, groups: list[UnreadableGroup]) -> None:
        """Gives each group a row. The file is left alone if none is missing or out of date."""
        rows = {group.reference: self._row(group) for group in groups}
        own = [self._columns[name] for name in _WRITTEN_BY_GRADE if name in self._columns]
        for reference, cells in self._rows.items():
            if any(cell for position, cell in enumerate(cells) if position not in own):
                rows.setdefault(reference, cells)
        if self._listing(rows) != self._listing(self._rows):
            write_atomically(self.path, excel_csv([self._headings, *rows.values()], self._language))

    def _listing(self, rows: dict[str, list[str]]) -> dict[str, str]:
        return {reference: self._cell(cells, "students").lstrip("'") for reference, cells in rows.items()}

    def _cell(self, cells: list[str], name: str) -> str:
        return cells[self._columns[name]] if name in self._columns else ""

    def _row(self, group: UnreadableGroup) -> list[str]:
        answer = group.answers[0]
        maximum = f"{answer.question.points:g}".replace(".", "," if self._language == "fr" else ".")
        values = (group.reference, f"Q{answer.label}", answer.text[:300], group.names, maximum)
        cells = list(self._rows.get(group.reference, [""] * len(self._headings)))
        for name, value in zip(_WRITTEN_BY_GRADE, values, strict=True):
            if name in self._columns:
                cells[self._columns[name]] = value
        return cells

    def _read(self) -> None:
        for table in read_tables(self.path, lambda heading: folded(heading) in _HEADINGS):
            self._headings = table.header.cells if table.header else []
            names = (_HEADINGS.get(folded(heading)) for heading in self._headings)
            self._columns = {name: position for position, name in enumerate(names) if name}
            if not {"reference", "points"} <= self._columns.keys():
                raise InputError("the header is missing", self.path, 1, _START_AGAIN)
            for line, cells in table.rows:
                self._read_row(cells, Origin(self.path, line))

    def _read_row(self, cells: list[str], origin: Origin) -> None:
        reference, points, comment = (self._cell(cells, name) for name in ("reference", "points", "comment"))
        reading = as_typed(self._cell(cells, "read-instead"))
        comment = re.sub(r"^'(?=[-+=@])", "", printable(comment))
        decision = Decision(origin, self._cell(cells, "question"), points, comment, reading)
        if not _REFERENCE.fullmatch(reference := reference.upper()):
            raise decision.error(f"`{reference[:40]}` is not the reference of an answer", _START_AGAIN)
        if reference in self._rows:
            raise decision.error(f"{reference} is given twice", "keep one row")
        if any(cells[len(self._headings) :]):
            fix = "write decimals with a point, and put quotes around a text that holds the separator"
            raise decision.error("this row has a cell too many", fix)
        if isinstance(reading, Damaged):
            raise decision.error(f"the spreadsheet changed this reading into {reading}", "type ' before it")
        if points and reading:
            raise decision.error("this row gives both points and a reading", "keep one of the two")
        self._rows[reference] = cells
        if points or reading or comment:
            self.decisions[reference] = decision
