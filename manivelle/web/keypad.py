"""The buttons under an answer field."""

from collections.abc import Sequence

from generator.document import Handout, Text
from grader.judging import Judge
from grader.key import Problem, Question
from grader.kinds import KINDS, KeypadSign

_OPERATIONS = (
    KeypadSign("+", "+"),
    KeypadSign("-", "-"),
    KeypadSign(r"\times", "*"),
    KeypadSign("/", "/"),
    KeypadSign(r"(\,)", "(", ")"),
    KeypadSign(r"\square^2", "^2"),
    KeypadSign(r"\sqrt{\square}", "sqrt(", ")"),
    KeypadSign(r"\sin", "sin(", ")"),
    KeypadSign(r"\cos", "cos(", ")"),
    KeypadSign(r"\pi", "pi"),
)


def keypads(handout: Handout, problems: Sequence[Problem]) -> dict[str, list[KeypadSign]]:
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


def _buttons(question: Question, judge: Judge, hint: Text) -> list[KeypadSign]:
    """The symbols that the sheet lists for the question, so that the buttons tell nothing more."""
    traits = KINDS[question.kind]
    if not traits.formula:
        return list(traits.signs)
    usable = judge.usable(question.id)
    latex, listed = usable.mechanism.names, {span.text for span in hint if span.style == "math"}
    names = [name for name in usable.offered if latex[name] in listed] or usable.offered
    buttons = [
        KeypadSign(latex[name], f"({name})" if "/" in name else name) for name in (*names, *usable.vectors)
    ]
    return [*buttons, *_OPERATIONS, *traits.signs]
