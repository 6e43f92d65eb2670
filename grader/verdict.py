"""What the grader says of one answer."""

from dataclasses import dataclass
from typing import Literal

Status = Literal["correct", "partial", "incorrect", "invalid", "blank"]
Method = Literal["sampled", "proved", "numeric"]
Diagnosis = Literal[
    "dimension",
    "forbidden-symbol",
    "shape",
    "sign",
    "inverse",
    "factor",
    "sin-cos",
    "missing-term",
    "wrong-base",
    "wrong-point",
    "unit",
    "rpm",
    "degrees",
    "rounding",
    "carried",
    "action-reaction",
    "count",
    "huygens",
    "efficiency",
    "friction",
    "direction",
    "boundary",
    "strategy",
]


@dataclass(frozen=True)
class Verdict:
    status: Status
    score: float
    """From 0 to 1."""
    diagnosis: Diagnosis | None
    message: str
    """Plain text for the student; never markup."""
    read_as: str
    """The answer as it was understood, in LaTeX; empty if it could not be read."""
    method: Method
