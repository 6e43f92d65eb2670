"""The marks of a class."""

from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from pathlib import Path
from typing import Literal

from grader.key import Key, Question, Variant
from grader.submissions.notices import Notice
from grader.submissions.people import Person
from grader.verdict import Verdict

Standing = Literal["marked", "absent", "review"]
"""`review`: something could not be marked, so the mark, if there is one, is provisional."""
AttemptRule = Literal["last", "first", "best"]
MissingRule = Literal["check", "zero", "skip"]
"""What becomes of a question that no file mentions for a student. `skip` leaves it out of their total."""


@dataclass(slots=True)
class MarkedAnswer:
    label: str
    variant: Variant
    question: Question
    text: str
    verdict: Verdict
    damaged: bool = False
    override: float | None = None
    comment: str = ""
    read_instead: str = ""
    """What the teacher read in an unreadable answer; the verdict is on this."""

    @property
    def awaits_decision(self) -> bool:
        """It is unreadable, and earns nothing until the teacher decides."""
        return self.verdict.status == "invalid" and not self.damaged and self.override is None

    @property
    def points(self) -> float:
        return self.verdict.score * self.question.points if self.override is None else self.override

    @property
    def is_open(self) -> bool:
        """Nobody has judged it yet."""
        return self.damaged and self.override is None


@dataclass
class StudentMarks:
    person: Person
    standing: Standing
    answers: list[MarkedAnswer] = field(default_factory=list)
    mark: float | None = None
    """On the scale of the class; None for an absent student, or if no answer could be judged."""
    overridden: bool = False
    comment: str = ""

    @property
    def name(self) -> str:
        return self.person.name or str(self.person)

    @property
    def points(self) -> float:
        return sum(answer.points for answer in self.answers)

    @property
    def maximum(self) -> float:
        return sum(answer.question.points for answer in self.answers)


@dataclass
class ClassMarks:
    key: Key
    scale: float
    students: list[StudentMarks]
    notices: list[Notice]
    overrides: Path
    decisions: Path
    """The file of unreadable answers."""


def scaled(answers: list[MarkedAnswer], scale: float) -> float:
    maximum = sum(answer.question.points for answer in answers)
    return to_hundredths(scale * sum(answer.points for answer in answers) / maximum) if maximum else 0


@lru_cache(maxsize=4096)
def to_hundredths(value: float) -> float:
    """Halves go up, as on paper: 13.125 is 13.13."""
    return float(Decimal(f"{value:.9f}").quantize(Decimal("0.01"), ROUND_HALF_UP))
