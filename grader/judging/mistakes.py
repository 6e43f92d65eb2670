"""Formulas that differ from a given one by one typical mistake."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from grader.verdict import Diagnosis
from manivelle_base.notation.tree import (
    ONE,
    TWO,
    ZERO,
    Call,
    Equation,
    Inequalities,
    Inequality,
    Matrix,
    Negation,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Quotient,
    Statement,
    Sum,
    System,
    Twist,
    Vector,
)
from manivelle_base.notation.walking import children, descendants, rebuilt, substituted, vectors_of

Bases = Mapping[str, tuple[str, str, str]]
Change = Callable[[Node], Iterator[Node]]

_OTHER = {"sin": "cos", "cos": "sin"}


class Mutant(NamedTuple):
    tree: Statement
    diagnosis: Diagnosis | None


def mutants(statement: Statement, bases: Bases | None = None) -> Iterator[Mutant]:
    """The likeliest first. Some may equal the original or each other in value: judge them before use."""
    match statement:
        case System(equations):
            for place, equation in enumerate(equations):
                for tree, diagnosis in mutants(equation, bases):
                    assert isinstance(tree, Equation)
                    yield Mutant(System((*equations[:place], tree, *equations[place + 1 :])), diagnosis)
        case Equation(left, right):
            yield from (Mutant(Equation(left, tree), code) for tree, code in _of_formula(right, bases))
            yield from (Mutant(Equation(tree, right), code) for tree, code in _of_formula(left, bases))
        case Twist(rotation, velocity, point):
            yield from (
                Mutant(Twist(rotation, tree, point), code) for tree, code in _of_formula(velocity, bases)
            )
            yield from (
                Mutant(Twist(tree, velocity, point), code) for tree, code in _of_formula(rotation, bases)
            )
        case Matrix():
            yield from _of_matrix(statement)
        case Inequalities(parts):
            for place, part in enumerate(parts):
                for changed, code in _of_inequality(part):
                    yield Mutant(Inequalities((*parts[:place], changed, *parts[place + 1 :])), code)
        case _:
            yield from (Mutant(*pair) for pair in _of_formula(statement, bases))


def _of_matrix(matrix: Matrix) -> Iterator[Mutant]:
    """Each stays symmetric, and keeps its moments positive."""
    entries = matrix.entries

    def changed(changes: Mapping[int, Node]) -> Matrix:
        return replace(matrix, entries=tuple(changes.get(at, entry) for at, entry in enumerate(entries)))

    if products := {at: opposite(entry) for at, entry in enumerate(entries) if at % 4 and entry != ZERO}:
        yield Mutant(changed(products), "sign")
    for first, second in ((0, 8), (0, 4), (4, 8)):
        yield Mutant(changed({first: entries[second], second: entries[first]}), "wrong-base")
    slips: tuple[tuple[Change, Diagnosis], ...] = ((dropped_terms, "missing-term"), (_scaled, "factor"))
    for slip, code in slips:
        for at, mirror in ((8, 8), (4, 4), (0, 0), (1, 3), (2, 6), (5, 7)):
            for tree in slip(entries[at]) if entries[at] != ZERO else ():
                yield Mutant(changed({at: tree, mirror: tree}), code)


def _of_inequality(part: Inequality) -> Iterator[tuple[Inequality, Diagnosis | None]]:
    yield replace(part, sign=part.sign.translate(str.maketrans("<>≤≥", "><≥≤"))), "direction"
    # A side that is merely negated makes a condition that always holds, or never.
    for tree, code in islice(_of_formula(part.right, None), 1, None):
        yield replace(part, right=tree), code
    for tree, code in islice(_of_formula(part.left, None), 1, None):
        yield replace(part, left=tree), code


def _of_formula(node: Node, bases: Bases | None) -> Iterator[tuple[Node, Diagnosis | None]]:
    if node == ZERO:
        return
    yield opposite(node), "sign"
    yield from ((tree, "sin-cos") for tree in exchanged_sines(node))
    yield from ((tree, "wrong-base") for tree in other_bases(node, bases or {}))
    yield from ((tree, "sign") for tree in flipped_signs(node))
    yield from ((tree, "missing-term") for tree in dropped_terms(node))
    if not vectors_of(node):
        yield _inverse(node), "inverse"
    yield from ((tree, None) for tree in anywhere(node, _slip))
    yield from ((tree, "factor") for tree in _scaled(node))


def anywhere(node: Node, change: Change) -> Iterator[Node]:
    """The trees made by changing one place."""
    yield from change(node)
    parts = children(node)
    for place, child in enumerate(parts[:1] if type(node) is Power else parts):
        for changed in anywhere(child, change):
            yield rebuilt(node, (*parts[:place], changed, *parts[place + 1 :]))


def opposite(node: Node) -> Node:
    match node:
        case Negation(operand):
            return operand
        case Sum(terms):
            return Sum(tuple(map(opposite, terms)))
    return Negation(node)


def _inverse(node: Node) -> Node:
    match node:
        case Negation(operand):
            return Negation(_inverse(operand))
        case Quotient(above, below):
            return below if above == ONE else Quotient(below, above)
    return Quotient(ONE, node)


def _scaled(node: Node) -> Iterator[Node]:
    match node:
        case Negation(operand):
            yield from map(Negation, _scaled(operand))
        case Product((Number(), *rest)) if rest:
            yield _joined(Product, rest)
        case Quotient(above, Number()):
            yield above
        case _:
            yield Product((TWO, *(node.factors if isinstance(node, Product) else (node,))))
            yield Quotient(node, TWO)


def _joined(kind: type[Sum] | type[Product], parts: list[Node] | tuple[Node, ...]) -> Node:
    return parts[0] if len(parts) == 1 else kind(tuple(parts))


def _slip(node: Node) -> Iterator[Node]:
    """A square forgotten, a ratio upside down, a coefficient left out."""
    match node:
        case Power(base, Number(2)) if not vectors_of(base):
            yield base
        case Quotient(above, below) if not vectors_of(above) and not isinstance(below, Number):
            yield Quotient(below, above)
        case Product((Number(), *rest)) if rest:
            yield _joined(Product, rest)


def exchanged_sines(node: Node) -> Iterator[Node]:
    """Sine and cosine exchanged everywhere, for one angle, or in one place."""

    def swap(tree: Node) -> Iterator[Node]:
        if isinstance(tree, Call) and tree.function in _OTHER:
            yield Call(_OTHER[tree.function], tree.arguments)

    def everywhere(tree: Node, angle: tuple[Node, ...] | None) -> Node:
        if isinstance(tree, Call) and tree.function in _OTHER and angle in (None, tree.arguments):
            return next(swap(tree))
        return rebuilt(tree, [everywhere(child, angle) for child in children(tree)])

    calls = [tree for tree in descendants(node) if isinstance(tree, Call) and tree.function in _OTHER]
    if len(calls) > 1:
        yield everywhere(node, None)
        if len(angles := dict.fromkeys(call.arguments for call in calls)) > 1:
            yield from (everywhere(node, angle) for angle in angles)
    yield from anywhere(node, swap)


def flipped_signs(node: Node) -> Iterator[Node]:
    def flip(tree: Node) -> Iterator[Node]:
        terms = tree.terms if isinstance(tree, Sum) else ()
        for place in reversed(range(len(terms))):
            yield Sum((*terms[:place], opposite(terms[place]), *terms[place + 1 :]))

    return anywhere(node, flip)


def dropped_terms(node: Node) -> Iterator[Node]:
    def drop(tree: Node) -> Iterator[Node]:
        terms = tree.terms if isinstance(tree, Sum) and len(tree.terms) > 1 else ()
        for place in reversed(range(len(terms))):
            yield _joined(Sum, terms[:place] + terms[place + 1 :])

    return anywhere(node, drop)


def other_bases(node: Node, bases: Bases) -> Iterator[Node]:
    """The vectors of one base, or one of them, taken from another base."""
    used = set(vectors_of(node))
    for source in bases.values():
        for target in bases.values() if used.intersection(source) else ():
            pairs = {
                old: Vector(new)
                for old, new in zip(source, target, strict=True)
                if old in used and old != new
            }
            if len(pairs) > 1:
                yield substituted(node, pairs)
            yield from (substituted(node, {old: new}) for old, new in pairs.items())


def with_shorter_divisors(node: Node) -> Node:
    """`4/3π` taken for (4/3)π, as its writer may have meant."""
    match node:
        case Quotient(Number() as above, Product((Number() as below, Pi() as pi))):
            return Product((Quotient(above, below), pi))
    return rebuilt(node, [with_shorter_divisors(child) for child in children(node)])


def longer_denominators(node: Node) -> Iterator[Node]:
    """`a/b*c` taken for `a/(b*c)`, as its writer may have meant."""

    def regroup(tree: Node) -> Iterator[Node]:
        if isinstance(tree, Product) and isinstance(first := tree.factors[0], Quotient):
            for end in range(2, len(tree.factors) + 1):
                below = Product((first.denominator, *tree.factors[1:end]))
                if not vectors_of(below):
                    yield _joined(Product, [Quotient(first.numerator, below), *tree.factors[end:]])

    return anywhere(node, regroup)
