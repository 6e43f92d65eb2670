"""The symbols that an answer to a question may use."""

from grader.judging.findings import Flaw
from grader.judging.restrictions import check_base
from grader.judging.states import Mechanism
from grader.key import Question
from grader.tree import Vector

FORMULA_KINDS = ("expression", "vector", "twist", "equation", "system")


def typable_scalars(question: Question, mechanism: Mechanism) -> list[str]:
    banned = None if question.kind in ("equation", "system") else question.unknown
    allowed = mechanism.symbols if question.allowed is None else question.allowed
    return [name for name in mechanism.symbols if name in allowed and name != banned]


def typable_vectors(question: Question, mechanism: Mechanism) -> list[str]:
    if question.kind not in ("vector", "twist"):
        return []
    return [name for name in mechanism.situation.vectors if _in_base(name, question, mechanism)]


def _in_base(name: str, question: Question, mechanism: Mechanism) -> bool:
    try:
        check_base(Vector(name), question, mechanism)
    except Flaw:
        return False
    return True
