"""What verifying an exercise found."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Finding:
    problem: str
    question: str | None = None
    line: int | None = None
    fix: str | None = None


@dataclass(frozen=True)
class Report:
    path: Path
    failures: tuple[Finding, ...]
    remarks: tuple[Finding, ...] = ()
    """Worth knowing, but nothing is wrong."""
    answers: int = 0
    """How many were checked: each question once per structure."""

    def lines(self) -> list[str]:
        return [
            self._line(kind, finding)
            for kind, findings in (("FAILED", self.failures), ("remark", self.remarks))
            for finding in findings
        ]

    def _line(self, kind: str, finding: Finding) -> str:
        place = f"{self.path}:{finding.line}" if finding.line else str(self.path)
        question = f"question `{finding.question}`: " if finding.question else ""
        fix = f"\n  fix: {finding.fix}" if finding.fix else ""
        return f"{kind} {place}: {question}{finding.problem}{fix}"


class Disagreement(Exception):
    """Two routes to one thing do not meet."""

    def __init__(self, problem: str, fix: str | None = None) -> None:
        super().__init__(problem)
        self.problem = problem
        self.fix = fix
