"""The buttons under an answer field."""

from collections.abc import Sequence
from typing import NamedTuple

from generator.document import Handout, Text
from grader.key import Problem, Question


class Button(NamedTuple):
    latex: str
    before: str
    after: str = ""
    """The caret, or the selected text, ends up between `before` and `after`."""


_OPERATIONS = (
    Button("+", "+"),
    Button("-", "-"),
    Button(r"\times", "*"),
    Button("/", "/"),
    Button(r"(\,)", "(", ")"),
    Button(r"\square^2", "^2"),
    Button(r"\sqrt{\square}", "sqrt(", ")"),
    Button(r"\sin", "sin(", ")"),
    Button(r"\cos", "cos(", ")"),
    Button(r"\pi", "pi"),
)
_BY_KIND = {
    "equation": (Button("=", " = "),),
    "system": (Button("=", " = "), Button(";", " ; ")),
    "twist": (Button(r"\{\square;\square\}_{\square}", "{", " ; }_"),),
}


def keypads(handout: Handout, problems: Sequence[Problem]) -> dict[str, list[Button]]:
    """By label; `problems` are those of the handout's exercises."""
    return {
        f"{position}.{number}": _buttons(question, problem, shown.hint)
        for position, (exercise, problem) in enumerate(zip(handout.exercises, problems, strict=True), 1)
        for number, (question, shown) in enumerate(zip(problem.questions, exercise.questions, strict=True), 1)
    }


def _buttons(question: Question, problem: Problem, hint: Text) -> list[Button]:
    """The symbols that the sheet lists for the question, so that the buttons tell nothing more."""
    if question.kind == "choice":
        return []
    if question.kind == "number":
        return [Button("-", "-"), Button(r"\times 10^{\square}", "*10^")]
    situation = problem.situations[question.situation]
    names = situation.symbols if question.allowed is None else question.allowed
    allowed = [Button(situation.symbols[name].latex, name) for name in names if name != question.unknown]
    listed = {span.text for span in hint if span.style == "math"}
    buttons = [button for button in allowed if button.latex in listed] or allowed
    if question.kind in ("vector", "twist"):
        vectors = situation.vectors.items()
        buttons += [
            Button(vector.latex, name) for name, vector in vectors if question.base in (None, vector.base)
        ]
    return [*buttons, *_OPERATIONS, *_BY_KIND.get(question.kind, ())]
