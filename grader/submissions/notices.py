"""What marking could not settle alone, for the teacher to look at."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from manivelle_base.files.text import shown_name
from manivelle_base.wording import Language, say


class Origin(NamedTuple):
    file: Path
    line: int | None = None

    def __str__(self) -> str:
        name = shown_name(self.file.name)
        return name if self.line is None else f"{name}:{self.line}"


@dataclass(frozen=True)
class Notice:
    kind: str
    """Its sentence is `notice-KIND` in the wording of marks."""
    student: str = ""
    origin: Origin | None = None
    details: dict[str, str] = field(default_factory=dict)

    def message(self, language: Language) -> str:
        return say(language, f"marks.notice-{self.kind}", **self.details)

    def __str__(self) -> str:
        return ": ".join(str(part) for part in (self.origin, self.student, self.message("en")) if part)
