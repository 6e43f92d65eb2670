"""What was found about an answer, before it is worded and weighed."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from grader.key import Credits
from grader.verdict import Diagnosis, Method, Status, Verdict
from manivelle_base.notation import Unreadable
from manivelle_base.wording import Language, say


@dataclass(frozen=True)
class Finding:
    status: Status
    sentence: str
    """A key for `say`."""
    diagnosis: Diagnosis | None = None
    slots: Mapping[str, object] = field(default_factory=dict)
    score: float = 0.0
    detail: "Finding | None" = None
    """Its sentence follows this one."""

    @property
    def is_mistake(self) -> bool:
        return self.status in ("incorrect", "partial")

    def message(self, language: Language) -> str:
        text = say(language, self.sentence, **self.slots)
        return f"{text} {self.detail.message(language)}" if self.detail else text

    def verdict(self, language: Language, read_as: str, method: Method) -> Verdict:
        return Verdict(self.status, self.score, self.diagnosis, self.message(language), read_as, method)


RIGHT = Finding("correct", "verdicts.correct", score=1.0)
BLANK = Finding("blank", "verdicts.blank")
FALSE_LINE = Finding("invalid", "reading.false-line")
"""How many points a right result keeps after a false line is for the teacher to say."""
DEFAULT_CREDITS = Credits()
MOST_EQUATIONS = 24
"""Four times the six equations of a spatial loop."""
TOO_MANY_EQUATIONS = Finding("invalid", "verdicts.too-many-equations", slots={"limit": MOST_EQUATIONS})


def wrong(sentence: str, diagnosis: Diagnosis | None = None, **slots: object) -> Finding:
    return Finding("incorrect", f"verdicts.{sentence}", diagnosis, slots)


def flawed(sentence: str, diagnosis: Diagnosis | None, score: float, **slots: object) -> Finding:
    """An answer that earns part of the points, if the teacher gives any."""
    return Finding("partial" if score > 0 else "incorrect", f"verdicts.{sentence}", diagnosis, slots, score)


def unreadable(error: Unreadable, language: Language, method: Method) -> Verdict:
    return Verdict("invalid", 0.0, None, error.explain(language), "", method)


def incomputable(outcome: str) -> Finding:
    return Finding("invalid", "verdicts.unsettled" if outcome == "unsettled" else f"reading.{outcome}")


class Flaw(Exception):
    """Ends the judging of an answer with this finding."""

    def __init__(self, finding: Finding) -> None:
        super().__init__(finding)
        self.finding = finding

    def __str__(self) -> str:
        return self.finding.message("en")


def excerpt(text: str, length: int = 80) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
