"""Whether a wrong answer follows rightly from the student's own earlier ones."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

import numpy as np

from grader.judging.equivalence import Equivalence
from grader.judging.homogeneity import shape_of
from grader.judging.twists import velocity_at
from grader.key import Carry, Question
from grader.notation import Vocabulary, read
from grader.notation.walking import equations_of, is_vector, residual, substituted
from grader.sampling.agreement import resembles
from grader.sampling.evaluation import Array
from grader.sampling.mechanism import Mechanism
from grader.tree import Equation, Negation, Node, Number, Product, Quotient, Statement, System, Twist


def number_tree(value: float) -> Node:
    return Negation(Number(Fraction(-value))) if value < 0 else Number(Fraction(value))


def own_reference(carry: Carry, sources: Sequence[Node], mechanism: Mechanism) -> Statement:
    """What the reference would be if the student's earlier answers were right."""
    answers = {f"ans{number}": tree for number, tree in enumerate(sources, 1)}
    known = mechanism.vocabulary
    vectors = {name for name, tree in answers.items() if is_vector(tree)}
    vocabulary = Vocabulary(known.scalars | (answers.keys() - vectors), known.vectors | vectors, known.points)

    def filled(node: Node) -> Node:
        tree = substituted(node, answers)
        shape_of(tree)
        return tree

    match statement := read(carry.formula, vocabulary):
        case Twist(rotation, velocity, point):
            return Twist(filled(rotation), filled(velocity), point)
        case Equation() | System():
            return System(
                tuple(Equation(filled(part.left), filled(part.right)) for part in equations_of(statement))
            )
        case _:
            return filled(statement)


def _cleared(equation: Equation) -> Node:
    """`a/b = c/d` as `a*d - c*b`."""

    def fraction(side: Node) -> tuple[Node, Node]:
        if isinstance(side, Negation):
            above, below = fraction(side.operand)
            return Negation(above), below
        return (side.numerator, side.denominator) if isinstance(side, Quotient) else (side, number_tree(1))

    (a, b), (c, d) = fraction(equation.left), fraction(equation.right)
    return residual(Equation(Product((a, d)), Product((c, b))))


def own_value(own: Statement, carry: Carry, state: Mapping[str, float], mechanism: Mechanism) -> float | None:
    if isinstance(own, Equation | System | Twist):
        return None
    rows = mechanism.values(
        own, {name: np.array([value]) for name, value in state.items()}, carry.differentiate
    )
    return float(rows.item()) if rows.size == 1 and rows.any() and np.isfinite(rows).all() else None


def follows(answer: Statement, own: Statement, question: Question, mechanism: Mechanism) -> bool:
    """A zero that follows from a zero shows no work, and earns nothing."""
    assert question.carry
    differentiate = question.carry.differentiate

    def rows(tree: Node, rate: bool = False) -> Array:
        return np.broadcast_to(mechanism.values(tree, mechanism.columns, rate), (3, mechanism.count))

    if isinstance(own, Equation | System) or isinstance(answer, Equation | System):
        wanted, found = ([_cleared(part) for part in equations_of(tree)] for tree in (own, answer))
        if differentiate or not wanted or len(found) != len(wanted):
            return False
        equivalence = Equivalence(wanted, mechanism)
        return all(any(equivalence.proportional(tree, other) for tree in found) for other in wanted)
    if isinstance(own, Twist) and isinstance(answer, Twist):
        expected = np.vstack([rows(own.rotation), rows(own.velocity)])
        given = np.vstack([rows(answer.rotation), rows(velocity_at(answer, own.point, mechanism))])
    elif isinstance(own, Twist) or isinstance(answer, Twist) or shape_of(own) != shape_of(answer):
        return False
    else:
        expected, given = rows(own, differentiate), rows(answer)
    return bool(np.nan_to_num(expected).any()) and resembles(given, expected, question.angle)
