"""What verifying an exercise found."""

from dataclasses import dataclass
from pathlib import Path

from manivelle_base.errors import InputError


@dataclass(frozen=True)
class Fault:
    """What is wrong, or worth knowing; `question` is an id, and `line` is in the exercise file."""

    problem: str
    question: str | None = None
    line: int | None = None
    fix: str | None = None

    def as_error(self, path: Path) -> InputError:
        question = f"question `{self.question}`: " if self.question else ""
        return InputError(question + self.problem, path, self.line, self.fix)


@dataclass(frozen=True)
class VerificationReport:
    """An exercise is fit to hand out if it has no failure."""

    path: Path
    failures: tuple[Fault, ...]
    remarks: tuple[Fault, ...] = ()
    """Worth knowing, but nothing is wrong."""
    answers: int = 0
    """How many were checked: each question once per structure."""
    equalities: int = 0
    """How many signs of equality or inequality the solutions print, for one variant of each structure."""
    equalities_checked: int = 0
    """How many of those were evaluated on the simulation."""


class Disagreement(Exception):
    """Two routes to one thing do not meet."""

    def __init__(self, problem: str, fix: str | None = None) -> None:
        super().__init__(problem)
        self.problem = problem
        self.fix = fix
