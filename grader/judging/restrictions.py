"""What a question forbids, however right the value."""

from grader.judging.findings import Flaw, wrong
from grader.key import Question
from grader.notation.walking import children, descendants, is_vector, scalars_of, vectors_of
from grader.sampling.agreement import resembles
from grader.sampling.mechanism import Mechanism
from grader.tree import Call, Cross, Power, Product, Statement, Vector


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
    vectors = vectors_of(answer)
    if vectors and question.expanded and any(map(_multiplies_vectors, descendants(answer))):
        return True
    if not vectors or question.kind in ("vector", "twist"):
        return False
    hidden = mechanism.leaves(map(Vector, vectors))
    return question.unknown in hidden or not set(hidden) <= set(question.allowed or hidden)


def _multiplies_vectors(node: Statement) -> bool:
    if isinstance(node, Product):
        return sum(map(is_vector, node.factors)) > 1
    return isinstance(node, Cross | Call | Power) and any(map(is_vector, children(node)))


def check_base(answer: Statement, question: Question, mechanism: Mechanism) -> None:
    """A vector that the demanded base shares with another may go by either name. Raises `Flaw`."""
    if question.base is None:
        return
    own = [name for name, vector in mechanism.situation.vectors.items() if vector.base == question.base]
    for name in vectors_of(answer):
        rows = mechanism.rows(Vector(name))
        if name not in own and not any(resembles(rows, mechanism.rows(Vector(other))) for other in own):
            raise Flaw(wrong("demanded-base", "wrong-base", vectors=", ".join(own), name=name))
