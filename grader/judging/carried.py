"""The result that a student's own earlier answers lead to."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import lru_cache

import numpy as np

from grader.judging.homogeneity import shape_of
from grader.judging.sampling.agreement import resembles
from grader.judging.sampling.evaluation import Array
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.key import Carry, Question
from manivelle_base.notation import Vocabulary, read_stored
from manivelle_base.notation.tree import (
    Compound,
    Equation,
    Negation,
    Node,
    Number,
    Product,
    Statement,
    Sum,
    System,
)
from manivelle_base.notation.walking import is_vector, mapped, substituted


def number_tree(value: float) -> Node:
    return Negation(Number(Fraction(-value))) if value < 0 else Number(Fraction(value))


def own_reference(carry: Carry, sources: Sequence[Node], mechanism: MechanismStates) -> Statement:
    """What the reference would be if the student's earlier answers were right."""
    answers = {f"ans{number}": tree for number, tree in enumerate(sources, 1)}
    vectors = frozenset(name for name, tree in answers.items() if is_vector(tree))

    def filled(node: Node) -> Node:
        tree = substituted(node, answers)
        shape_of(tree)
        return tree

    def read(formula: str) -> Statement:
        return mapped(_read(formula, mechanism.vocabulary, frozenset(answers) - vectors, vectors), filled)

    own = read(carry.formula)
    if values := {name: tree for name, text in carry.at if not isinstance(tree := read(text), Compound)}:
        own = mapped(own, lambda part: substituted(mechanism.written_out(part), values))
    return System((own,)) if isinstance(own, Equation) else own


@lru_cache(maxsize=256)
def _read(formula: str, known: Vocabulary, scalars: frozenset[str], vectors: frozenset[str]) -> Statement:
    names = Vocabulary(known.scalars | scalars, known.vectors | vectors, known.points, bases=known.bases)
    return read_stored(formula, names)


def own_value(
    own: Statement, carry: Carry, state: Mapping[str, float], mechanism: MechanismStates
) -> float | None:
    if isinstance(own, Compound):
        return None
    rows = mechanism.values(
        own, {name: np.array([value]) for name, value in state.items()}, carry.differentiate
    )
    return float(rows.item()) if rows.size == 1 and rows.any() and np.isfinite(rows).all() else None


def is_root(given: Node, margin: Node, question: Question, mechanism: MechanismStates) -> bool:
    """Whether the answer cancels `margin`. Zero shows no work, nor does a margin that is always zero."""
    assert question.carry and question.carry.root
    given, margin = mechanism.written_out(given), mechanism.written_out(margin)
    there, beside = (
        substituted(margin, {question.carry.root: value})
        for value in (given, Product((number_tree(1.1), given)))
    )
    # What is left there is measured against the size that the margin has a tenth further.
    scalar = question.model_copy(update={"angle": False})
    return same_values([Sum((there, beside))], [beside], scalar, mechanism)


def same_values(
    given: Sequence[Node], own: Sequence[Node], question: Question, mechanism: MechanismStates
) -> bool:
    """Whether the parts of an answer are those of `own`. A zero from a zero shows no work, and is not."""
    assert question.carry

    def table(trees: Sequence[Node], differentiate: bool) -> Array:
        # An unknown effort has a column of its own, where the answer means the result of that name.
        trees = [mechanism.written_out(tree) for tree in trees]
        values = (mechanism.values(tree, mechanism.columns, differentiate) for tree in trees)
        return np.vstack([np.broadcast_to(rows, (3, mechanism.count)) for rows in values])

    expected = table(own, question.carry.differentiate)
    return bool(np.nan_to_num(expected).any()) and resembles(table(given, False), expected, question.angle)
