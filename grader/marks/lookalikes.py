"""Numbers that are wrong for a student's own values and right for someone else's."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass
from math import floor, log10

from grader.marks.records import ClassMarks, MarkedAnswer, StudentMarks
from manivelle_base.notation import Unreadable
from manivelle_base.units import read_quantity, read_unit

MAX_SOURCES = 5
"""A number that is right for more variants than this points at nobody."""

_Subject = tuple[str, str]
"""An exercise and one of its questions."""


@dataclass
class Lookalike:
    student: StudentMarks
    answers: list[MarkedAnswer]
    sources: list[str]
    """The students, or the codes of the copies, for whom all these answers are right."""


def lookalikes(marks: ClassMarks) -> list[Lookalike]:
    """For each student, the other variants that explain the most of their wrong numbers."""
    results = _Results(marks)
    found = []
    for student in marks.students:
        explained: dict[int, list[MarkedAnswer]] = defaultdict(list)
        for answer in student.answers:
            # A diagnosed answer has a plainer explanation.
            unexplained = answer.verdict.status == "incorrect" and not answer.verdict.diagnosis
            if unexplained and answer.question.kind == "number":
                for owner in results.owners(answer):
                    explained[owner].append(answer)
        answers = max(explained.values(), key=len, default=[])
        sources = [results.names[owner] for owner, others in explained.items() if others == answers]
        if 0 < len(sources) <= MAX_SOURCES:
            found.append(Lookalike(student, answers, sources))
    return sorted(found, key=lambda lookalike: (-len(lookalike.answers), len(lookalike.sources)))


class _Results:
    """Every variant's numbers in order, so that a search does not grow with the class."""

    def __init__(self, marks: ClassMarks) -> None:
        self.problems = marks.key.problems
        self.names: list[str] = []
        self.values: dict[_Subject, list[tuple[float, int]]] = defaultdict(list)
        drawn = [
            (student.name, {answer.variant.code: answer.variant for answer in student.answers})
            for student in marks.students
        ]
        answered = {code for _, variants in drawn for code in variants}
        for copy in marks.key.copies:
            unused = {variant.code: variant for variant in copy.variants if variant.code not in answered}
            drawn.append((copy.student.name if copy.student else copy.code, unused))
        for name, variants in drawn:
            for variant in variants.values():
                for question, result in variant.results.items():
                    subject = self.problems[variant.problem].exercise, question
                    self.values[subject].append((result.value, len(self.names)))
            self.names.append(name)
        for values in self.values.values():
            values.sort()

    def owners(self, answer: MarkedAnswer) -> set[int]:
        """Those whose result is the typed one to three significant figures, as a copied result would be."""
        try:
            value, unit = read_quantity(answer.text.rpartition("=")[2])
            bare = unit.dimension == (0, 0, 0) and unit.factor == 1 and not unit.angle
            factor = read_unit(answer.question.unit).factor if bare and answer.question.unit else unit.factor
            typed = value / unit.factor
            margin = 0.501 * 10 ** (floor(log10(abs(typed))) - 2)
        except (Unreadable, ValueError, OverflowError):
            return set()
        values = self.values[self.problems[answer.variant.problem].exercise, answer.question.id]
        low = bisect_left(values, ((typed - margin) * factor,))
        high = bisect_right(values, ((typed + margin) * factor, len(self.names)))
        return {owner for _, owner in values[low:high]} if high - low <= 20 * MAX_SOURCES else set()
