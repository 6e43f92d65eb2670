"""The buttons under an answer field."""

from typing import NamedTuple

from markupsafe import Markup

from grader.key import Problem, Question
from grader.wording import Language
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


def buttons_for(question: Question, problem: Problem, language: Language) -> list[Button]:
    """Every symbol that the question allows, so that the buttons tell nothing of the answer."""
    situation = problem.situations[question.situation]
    keys: list[tuple[str, str, str]] = []
    if question.kind == "number":
        keys += [("-", "-", ""), (r"\times 10^{\square}", "*10^", "")]
    elif question.kind != "choice":
        names = situation.symbols if question.allowed is None else question.allowed
        keys += [(situation.symbols[name].latex, name, "") for name in names if name != question.unknown]
        if question.kind in ("vector", "twist"):
            vectors = situation.vectors.items()
            keys += [
                (vector.latex, name, "") for name, vector in vectors if question.base in (None, vector.base)
            ]
        keys += [*_OPERATIONS, *_BY_KIND.get(question.kind, ())]
    return [Button(typeset_maths(latex, language), before, after) for latex, before, after in keys]
