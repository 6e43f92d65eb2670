"""The error a teacher sees. A student's mistake is a verdict, never an exception."""

from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path

BAD_INPUT = 2
"""The exit status of a command that met one."""


class InputError(Exception):
    """Something given to the program is wrong: says where, what, and how to mend it."""

    def __init__(
        self, problem: str, file: Path | str | None = None, line: int | None = None, fix: str | None = None
    ) -> None:
        super().__init__(problem, file, line, fix)
        self.problem = problem
        self.file = file
        self.line = line
        self.fix = fix

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        message = f"{place}: {self.problem}" if place else self.problem
        return f"{message}\n  fix: {self.fix}" if self.fix else message


def suggestion(word: str, known: Iterable[str]) -> str:
    """The fix for a word that is none of the `known` ones."""
    by_lower_case = {name.lower(): name for name in known}
    if close := get_close_matches(word.lower(), by_lower_case, n=1, cutoff=0.55):
        return f"did you mean `{by_lower_case[close[0]]}`?"
    return "choose among " + ", ".join(by_lower_case.values()) if by_lower_case else "remove it"
