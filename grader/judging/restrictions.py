"""What a question forbids, however right the value."""

from collections.abc import Iterable

from grader.judging.findings import Flaw, wrong
from grader.judging.sampling.agreement import resembles
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.key import Question
from grader.kinds import KINDS
from manivelle_base.notation import read_stored
from manivelle_base.notation.tree import (
    Call,
    Cross,
    Equation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Scalar,
    Statement,
    Vector,
)
from manivelle_base.notation.vocabulary import CIRCULAR
from manivelle_base.notation.walking import children, descendants, is_vector, scalars_of, vectors_of


def check_symbols(answer: Statement, question: Question, mechanism: MechanismStates) -> None:
    """Raises `Flaw`."""
    used = [*scalars_of(answer), *(name for name in vectors_of(answer) if name in mechanism.results)]
    if question.unknown in used and KINDS[question.kind].labelled:
        raise Flaw(wrong("uses-unknown", "forbidden-symbol", name=question.unknown))
    if question.allowed is not None and (others := [name for name in used if name not in question.allowed]):
        raise Flaw(wrong("forbidden-symbol", "forbidden-symbol", names=", ".join(others)))
    if _hides_work(answer, question, mechanism):
        raise Flaw(wrong("vector-products", "forbidden-symbol"))
    if (tied := quotient_of_positions(answer, mechanism)) and _stands_for_a_law(
        answer, tied, question, mechanism
    ):
        raise Flaw(wrong("ratio-of-positions", "forbidden-symbol", names=", ".join(sorted(tied))))


def quotient_of_positions(statement: Statement, mechanism: MechanismStates) -> set[str]:
    """The proportional positions that it divides by each other: λ/θ is λ'/θ' whatever the law."""
    if isinstance(statement, Equation):
        divisors = outside_sines([statement], mechanism)  # It may have been multiplied through.
    else:
        divisors = outside_sines(
            [part for node in descendants(statement) for part in _divisors(node)], mechanism
        )
    if not divisors or len(present := outside_sines([statement], mechanism)) < 2:
        return set()
    groups = (group & present for group in mechanism.proportions.groups if group & divisors)
    return next((group for group in groups if len(group) > 1), set())


def _stands_for_a_law(
    answer: Statement, tied: set[str], question: Question, mechanism: MechanismStates
) -> bool:
    """Not if the reference needs such a form too."""
    reference = read_stored(question.reference, mechanism.vocabulary)
    if quotient_of_positions(reference, mechanism):
        return False
    if not isinstance(answer, Equation) or any(
        quotient_of_positions(side, mechanism) for side in children(answer)
    ):
        return True
    group = next(group for group in mechanism.proportions.groups if group >= tied)
    return not group & outside_sines([reference], mechanism)


def _divisors(node: Statement) -> tuple[Node, ...]:
    match node:
        case Quotient(_, below):
            return (below,)
        case Power(base, exponent) if not isinstance(exponent, Number):
            return (base,)
        case Call("atan2" | "ln" | "log10", arguments):
            return arguments
    return ()


def outside_sines(trees: Iterable[Statement], mechanism: MechanismStates) -> set[str]:
    """The positions that stand in these trees other than as the angle of a circular function."""
    found: set[str] = set()
    for tree in trees:
        if isinstance(tree, Scalar):
            result = mechanism.results.get(tree.name)
            names = [result.symbol or ""] if result else mechanism.leaves([tree])
            found.update(name for name in names if name in mechanism.proportions.positions)
        elif not (isinstance(tree, Call) and tree.function in CIRCULAR):
            found |= outside_sines(children(tree), mechanism)
    return found


def _hides_work(answer: Statement, question: Question, mechanism: MechanismStates) -> bool:
    """A product of base vectors may be the very question, or may carry an angle that had to go."""
    vectors = vectors_of(answer)
    if vectors and question.expanded and any(map(_multiplies_vectors, descendants(answer))):
        return True
    if not vectors or KINDS[question.kind].vectors:
        return False
    hidden = mechanism.leaves(map(Vector, vectors))
    return question.unknown in hidden or not set(hidden) <= set(question.allowed or hidden)


def _multiplies_vectors(node: Statement) -> bool:
    if isinstance(node, Product):
        return sum(map(is_vector, node.factors)) > 1
    return isinstance(node, Cross | Call | Power) and any(map(is_vector, children(node)))


def check_base(answer: Statement, question: Question, mechanism: MechanismStates) -> None:
    """A vector that the demanded base shares with another may go by either name. Raises `Flaw`."""
    if question.base is None:
        return
    own = [name for name, vector in mechanism.situation.vectors.items() if vector.base == question.base]
    for name in vectors_of(answer):
        rows = mechanism.rows(Vector(name))
        if name not in own and not any(resembles(rows, mechanism.rows(Vector(other))) for other in own):
            raise Flaw(wrong("demanded-base", "wrong-base", vectors=", ".join(own), name=name))
