"""What a question forbids, however right the value."""

from grader.judging.agreement import resembles
from grader.judging.findings import Flaw, wrong
from grader.judging.states import Mechanism
from grader.key import Question
from grader.notation.walking import descendants, scalars_of, vectors_of
from grader.tree import Cross, Statement, Vector


def check_symbols(answer: Statement, question: Question, mechanism: Mechanism) -> None:
    """Raises `Flaw`."""
    used = scalars_of(answer)
    if question.unknown in used and question.kind not in ("equation", "system"):
        raise Flaw(wrong("uses-unknown", "forbidden-symbol", name=question.unknown))
    if question.allowed is not None and (others := [name for name in used if name not in question.allowed]):
        raise Flaw(wrong("forbidden-symbol", "forbidden-symbol", names=", ".join(others)))
    if _hides_work(answer, question, mechanism):
        raise Flaw(wrong("vector-products", "forbidden-symbol"))


def _hides_work(answer: Statement, question: Question, mechanism: Mechanism) -> bool:
    """A product of base vectors may be the very question, or may carry an angle that had to go."""
    projection = question.dimension is not None and not any(question.dimension)
    if question.kind in ("vector", "twist"):
        return projection and any(isinstance(node, Cross) for node in descendants(answer))
    vectors = vectors_of(answer)
    if not vectors or question.kind != "expression":
        return False
    hidden = mechanism.leaves(map(Vector, vectors))
    return projection or question.unknown in hidden or not set(hidden) <= set(question.allowed or hidden)


def check_base(answer: Statement, question: Question, mechanism: Mechanism) -> None:
    """A vector that the demanded base shares with another may go by either name. Raises `Flaw`."""
    if question.base is None:
        return
    own = [name for name, vector in mechanism.situation.vectors.items() if vector.base == question.base]
    for name in vectors_of(answer):
        rows = mechanism.rows(Vector(name))
        if name not in own and not any(resembles(rows, mechanism.rows(Vector(other))) for other in own):
            raise Flaw(wrong("demanded-base", "wrong-base", vectors=", ".join(own), name=name))
