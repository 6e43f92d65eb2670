"""The symbols that an answer to a question may use."""

from generator.export.moodle.parts import Statement
from grader.judging import Judge
from grader.judging.findings import Flaw
from grader.judging.restrictions import check_base
from grader.key import Question
from grader.notation import read
from grader.notation.walking import scalars_of
from grader.sampling.mechanism import Mechanism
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


def offered_symbols(statement: Statement, judge: Judge) -> dict[str, str]:
    """The LaTeX of those worth showing: the scalars that a hint names or an answer needs, and the vectors."""
    scalars: dict[str, str] = {}
    vectors: dict[str, str] = {}
    for question, shown in statement.questions():
        if question.kind in FORMULA_KINDS:
            mechanism = judge.mechanism(question.id)
            latex, hinted = mechanism.names, {span.text for span in shown.hint}
            needed = scalars_of(read(question.reference, mechanism.vocabulary))
            for name in typable_scalars(question, mechanism):
                if latex[name] in hinted or name in needed or not hinted:
                    scalars[name] = latex[name]
            vectors |= {name: latex[name] for name in typable_vectors(question, mechanism)}
    return scalars | vectors


def _in_base(name: str, question: Question, mechanism: Mechanism) -> bool:
    try:
        check_base(Vector(name), question, mechanism)
    except Flaw:
        return False
    return True
