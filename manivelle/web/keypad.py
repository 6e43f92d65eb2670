"""The buttons under an answer field."""

from collections.abc import Sequence
from typing import NamedTuple

from generator.document import Handout, Text
from grader.judging import Judge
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
        f"{position}.{number}": _buttons(question, judge, shown.hint)
        for position, (exercise, judge) in enumerate(
            zip(handout.exercises, map(Judge, problems), strict=True), 1
        )
        for number, (question, shown) in enumerate(
            zip(judge.problem.questions, exercise.questions, strict=True), 1
        )
    }


def _buttons(question: Question, judge: Judge, hint: Text) -> list[Button]:
    """The symbols that the sheet lists for the question, so that the buttons tell nothing more."""
    if question.kind == "choice":
        return []
    if question.kind == "number":
        return [Button("-", "-"), Button(r"\times 10^{\square}", "*10^")]
    usable = judge.usable(question.id)
    latex, listed = usable.mechanism.names, {span.text for span in hint if span.style == "math"}
    names = [name for name in usable.offered if latex[name] in listed] or usable.offered
    buttons = [
        Button(latex[name], f"({name})" if "/" in name else name) for name in (*names, *usable.vectors)
    ]
    return [*buttons, *_OPERATIONS, *_BY_KIND.get(question.kind, ())]
