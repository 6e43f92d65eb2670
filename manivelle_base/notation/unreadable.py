"""Why a text could not be read, and the limits of what is read."""

from manivelle_base.wording import Language, say

MAX_LENGTH = 5000
"""Characters. Six projected equations of a spatial loop, in LaTeX, take under 2000."""
MAX_DEPTH = 40
"""Brackets, powers and quotients within each other. Real answers stay under 10."""
MAX_DIGITS = 40
"""Digits in one number: more than twice what a calculator shows."""
MAX_EXPONENT = 300
"""Power of ten in one number: the range of a float."""

_CONTEXT = 24
_ABOUT_A_NAME = frozenset(
    (
        *("unknown-word", "not-a-number", "misspelt", "wrong-case", "lost-exponent"),
        *("other-derivative", "vector-derivative", "no-derivative"),
    )
)


class Unreadable(Exception):
    """`reason` names a sentence of reading.yaml; `position` is where reading stopped, from 0."""

    def __init__(self, reason: str, position: int = 0, **slots: object) -> None:
        super().__init__(reason, position)
        self.reason = reason
        self.position = position
        self.slots = slots
        self.text = ""

    @property
    def is_about_a_name(self) -> bool:
        """The text may be well formed, in symbols that the question does not declare."""
        return self.reason in _ABOUT_A_NAME

    def explain(self, language: Language = "en") -> str:
        sentence = say(language, f"reading.{self.reason}", **self.slots)
        if not self.text:
            return sentence
        start, end = max(0, self.position - _CONTEXT), self.position + _CONTEXT
        before = ("…" if start else "") + self.text[start : self.position]
        after = self.text[self.position : end] + ("…" if end < len(self.text) else "")
        return f"{sentence} {say(language, 'reading.stopped', place=on_one_line(f'{before}▸{after}'))}"

    def __str__(self) -> str:
        return self.explain()


def on_one_line(text: str) -> str:
    """Line breaks become spaces; control characters and lone surrogates, which no output holds, a mark."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "�" for c in text)
