"""The buttons under an answer field."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from generator.document import Handout, Text
from grader.key import Problem, Question
from manivelle.web.feedback import typeset_maths


class Button(NamedTuple):
    face: Markup
    before: str
    after: str
    """The caret, or the selected text, ends up between `before` and `after`."""


_OPERATIONS = (
    ("+", "+", ""),
    ("-", "-", ""),
    (r"\times", "*", ""),
    ("/", "/", ""),
    (r"(\,)", "(", ")"),
    (r"\square^2", "^2", ""),
    (r"\sqrt{\square}", "sqrt(", ")"),
    (r"\sin", "sin(", ")"),
    (r"\cos", "cos(", ")"),
    (r"\pi", "pi", ""),
)
_BY_KIND = {
    "equation": (("=", " = ", ""),),
    "system": (("=", " = ", ""), (";", " ; ", "")),
    "twist": ((r"\{\square;\square\}_{\square}", "{", " ; }_"),),
}


def keypads(handout: Handout, problems: Sequence[Problem]) -> dict[str, list[Button]]:
    """By label; `problems` are those of the handout's exercises."""
    return {
        f"{position}.{number}": [
            Button(typeset_maths(latex, handout.language), before, after)
            for latex, before, after in _keys(question, problem, exercise.questions[number - 1].hint)
        ]
        for position, (exercise, problem) in enumerate(zip(handout.exercises, problems, strict=True), 1)
        for number, question in enumerate(problem.questions, 1)
    }


def _keys(question: Question, problem: Problem, hint: Text) -> list[tuple[str, str, str]]:
    """The symbols that the sheet lists for the question, so that the buttons tell nothing more."""
    if question.kind == "choice":
        return []
    if question.kind == "number":
        return [("-", "-", ""), (r"\times 10^{\square}", "*10^", "")]
    situation = problem.situations[question.situation]
    names = situation.symbols if question.allowed is None else question.allowed
    keys = [(situation.symbols[name].latex, name, "") for name in names if name != question.unknown]
    listed = {span.text for span in hint if span.style == "math"}
    keys = [key for key in keys if key[0] in listed] or keys
    if question.kind in ("vector", "twist"):
        vectors = situation.vectors.items()
        keys += [(vector.latex, name, "") for name, vector in vectors if question.base in (None, vector.base)]
    return [*keys, *_OPERATIONS, *_BY_KIND.get(question.kind, ())]
