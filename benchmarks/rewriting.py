"""Other right ways to write an answer, and slips that usually make it wrong."""

import random
from collections.abc import Callable, Iterator
from fractions import Fraction

from benchmarks.oracle import Oracle
from grader.key import Question
from manivelle_base.notation.tree import (
    Call,
    Cross,
    Equation,
    Negation,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Quotient,
    Scalar,
    Statement,
    Sum,
    System,
    Twist,
    Vector,
)
from manivelle_base.notation.walking import children, descendants, is_vector, rebuilt, scalars_of, vectors_of

ZERO, ONE, TWO, THREE = (Number(Fraction(n)) for n in range(4))
HUGE = Number(Fraction(10**18))
"""Swallows any term in floats, so that more digits must decide."""


def add(*terms: Node) -> Node:
    return Sum(terms) if len(terms) > 1 else terms[0] if terms else ZERO


def mul(*factors: Node) -> Node:
    return Product(factors) if len(factors) > 1 else factors[0]


def sub(left: Node, right: Node) -> Node:
    return Sum((left, Negation(right)))


def sin(angle: Node) -> Node:
    return Call("sin", (angle,))


def cos(angle: Node) -> Node:
    return Call("cos", (angle,))


def identities(node: Node) -> Iterator[Node]:
    """Rewritings that hold whatever the symbols mean."""
    match node:
        case Call("sin", (x,)):
            yield cos(sub(Quotient(Pi(), TWO), x))
            yield mul(TWO, sin(Quotient(x, TWO)), cos(Quotient(x, TWO)))
            if isinstance(x, Sum):
                a, b = x.terms[0], add(*x.terms[1:])
                yield add(mul(sin(a), cos(b)), mul(cos(a), sin(b)))
        case Call("cos", (x,)):
            yield sub(ONE, mul(TWO, Power(sin(Quotient(x, TWO)), TWO)))
            yield Negation(cos(add(x, Pi())))
        case Call("tan", (x,)):
            yield Quotient(sin(x), cos(x))
        case Call("sqrt", (x,)):
            yield Power(x, Quotient(ONE, TWO))
            yield Quotient(Call("sqrt", (mul(TWO, TWO, x),)), TWO)
        case Call("asin", (x,)):
            yield sub(Quotient(Pi(), TWO), Call("acos", (x,)))
        case Power(Call("sin", (x,)), Number(2)):
            yield sub(ONE, Power(cos(x), TWO))
        case Power(base, Number(2)):
            yield mul(base, base)
        case Quotient(above, below):
            yield mul(above, Power(below, Negation(ONE)))
            yield Quotient(Negation(above), Negation(below))
        case Sum(terms):
            yield Sum(terms[::-1])
            yield Negation(Sum(tuple(map(Negation, terms))))
        case Cross(left, right):
            yield Negation(Cross(right, left))
        case Product(factors) if sum(map(is_vector, factors)) <= 2:
            yield Product(factors[::-1])
            for place, factor in enumerate(factors):
                if isinstance(factor, Sum):
                    yield add(*(mul(*factors[:place], term, *factors[place + 1 :]) for term in factor.terms))
        case Scalar():
            yield sub(mul(THREE, node), mul(TWO, node))


class Rewriter:
    def __init__(self, question: Question, oracle: Oracle, source: random.Random) -> None:
        self.question, self.oracle, self.source = question, oracle, source
        self.symbols = oracle.situation.symbols
        self.vectors = oracle.situation.vectors
        self.equational = question.kind in ("equation", "system")
        self.usable = set(self.symbols if question.allowed is None else question.allowed)
        self.usable -= set() if self.equational else {question.unknown}

    def allows(self, node: Node) -> bool:
        return self.usable.issuperset(scalars_of(node))

    def at_random(self, node: Node, change: Callable[[Node], Iterator[Node]]) -> Node:
        """Changes one place, outside exponents."""
        parts = children(node)[:1] if isinstance(node, Power) else children(node)
        sizes = [sum(1 for _ in descendants(part)) for part in parts]
        place = self.source.choices(range(len(parts) + 1), [*sizes, 2])[0]
        if place == len(parts):
            return self.source.choice(list(change(node)) or [node])
        changed = list(children(node))
        changed[place] = self.at_random(parts[place], change)
        return rebuilt(node, changed)

    def equivalents(self, node: Node) -> Iterator[Node]:
        yield from identities(node)
        if isinstance(node, Number) and node not in (ZERO, HUGE) and self.source.random() < 0.2:
            yield sub(add(node, HUGE), HUGE)
        if isinstance(node, Scalar) and self.allows(
            definition := self.oracle.definitions.get(node.name, node)
        ):
            yield definition
        if isinstance(node, Vector) and self.question.base is None:
            yield from filter(self.allows, self.in_other_bases(node))
        if isinstance(node, Scalar | Vector) and not self.equational:
            yield from self.through_a_relation(node)

    def in_other_bases(self, vector: Vector) -> Iterator[Node]:
        def axes(base: str) -> list[Node]:
            own = [name for name, other in self.vectors.items() if other.base == base]
            return [Vector(name) for name in sorted(own, key=lambda name: self.vectors[name].axis)]

        frame = axes(next(iter(self.vectors.values())).base)
        parts = zip(self.oracle.components[vector.name], frame, strict=True)
        yield add(*(mul(part, axis) for part, axis in parts if part != ZERO))
        if not self.question.expanded and not self.equational:
            own, place = axes(self.vectors[vector.name].base), self.vectors[vector.name].axis
            yield Cross(own[(place + 1) % 3], own[(place + 2) % 3])
            other = axes(self.source.choice(list(self.vectors.values())).base)
            yield add(*(mul(mul(vector, axis), axis) for axis in other))

    def through_a_relation(self, node: Node) -> Iterator[Node]:
        """Multiplies by one side of a closure relation over the other."""
        sums = [law for law in self.oracle.relations if isinstance(law, Sum) and self.allows(law)]
        # The two sides of a gear's law are positions, whose ratio would stand for any law.
        sums = [
            law
            for law in sums
            if any(isinstance(part, Call) for part in descendants(law)) or self.has_rate(law)
        ]
        if sums:
            first, *rest = self.source.choice(sums).terms
            if not self.oracle.equal(first, ZERO):
                yield mul(Quotient(Negation(add(*rest)), first), node)

    def has_rate(self, node: Node) -> bool:
        return any(self.symbols[name].dimension[2] for name in scalars_of(node))

    def formula(self, node: Node) -> Node:
        for _ in range(self.source.randint(1, 5)):
            node = self.at_random(node, self.equivalents)
        return node

    def rewritten(self, statement: Statement) -> Statement:
        match statement:
            case System(equations):
                return self.system(list(equations))
            case Equation():
                return self.equation(statement)
            case Twist():
                point = self.source.choice(sorted(self.oracle.points))
                moved = self.oracle.velocity(statement, point)
                elsewhere = self.question.point and not self.oracle.equal(moved, statement.velocity)
                if self.question.base or self.question.expanded or elsewhere or not self.allows(moved):
                    point, moved = statement.point, statement.velocity
                return Twist(self.formula(statement.rotation), self.formula(moved), point)
        return self.formula(statement)

    def equation(self, equation: Equation) -> Equation:
        left, right = equation.left, equation.right
        terms = [term for side in (left, Negation(right)) for term in _terms(side) if term != Negation(ZERO)]
        self.source.shuffle(terms)
        cut = self.source.randint(1, len(terms))
        left, right = add(*terms[:cut]), add(*map(Negation, terms[cut:]))
        names = [name for name in scalars_of(equation) if self.symbols[name].nature != "variable"]
        factor = self.source.choice([THREE, Negation(ONE), *map(Scalar, names)])
        if self.source.random() < 0.5:
            left, right = Quotient(right, factor), Quotient(left, factor)
        elif cut < len(terms) and self.source.random() < 0.5 and not self.oracle.equal(right, ZERO):
            left, right = Quotient(left, right), ONE
        return Equation(self.formula(left), self.formula(right))

    def system(self, equations: list[Equation]) -> System:
        """Projects two of the equations on a turned base."""
        self.source.shuffle(equations)
        angles = sorted(name for name in self.usable if self.symbols[name].angle)
        if angles and self.source.random() < 0.5:
            angle = Scalar(self.source.choice(angles))
            a, b = (sub(equation.left, equation.right) for equation in equations[:2])
            equations[0] = Equation(mul(a, cos(angle)), Negation(mul(b, sin(angle))))
            equations[1] = Equation(mul(a, sin(angle)), mul(b, cos(angle)))
            return System(tuple(equations))
        return System(tuple(map(self.equation, equations)))

    def slips(self, node: Node) -> Iterator[Node]:
        """A sign, a symbol, an exponent, a dropped term, another base, a tiny change."""
        yield Negation(node)
        yield mul(
            node,
            add(
                ONE,
                Power(
                    Number(Fraction(10)), Negation(Number(Fraction(self.source.choice((2, 3, 4, 5, 6, 12)))))
                ),
            ),
        )
        match node:
            case Scalar(name):
                alike = [
                    other
                    for other in self.usable
                    if self.symbols[other].dimension == self.symbols[name].dimension
                ]
                yield from map(Scalar, self.source.sample(sorted(alike), min(2, len(alike))))
                yield Power(node, TWO)
                yield Call("abs", (node,))
            case Vector() if self.question.base is None:
                yield from map(Vector, self.source.sample(sorted(self.vectors), 3))
            case Sum(terms):
                place = self.source.randrange(len(terms))
                yield add(*terms[:place], *terms[place + 1 :])
            case Power(base) if not vectors_of(base):
                yield from (base, Power(base, THREE))
            case Call("sin" | "cos" | "tan" as function, arguments):
                yield from (Call(other, arguments) for other in ("sin", "cos", "tan") if other != function)
            case Quotient(above, below) if not vectors_of(above):
                yield Quotient(below, above)

    def mutated(self, statement: Statement) -> Statement:
        match statement:
            case System(equations):
                changed = list(equations)
                place = self.source.randrange(len(changed))
                changed[place] = self.mutated(changed[place])
                return System(tuple(changed))
            case Equation(left, right) if self.source.random() < 0.5:
                return Equation(self.at_random(left, self.slips), right)
            case Equation(left, right):
                return Equation(left, self.at_random(right, self.slips))
            case Twist(rotation, velocity, point):
                return self.source.choice(
                    [
                        Twist(self.at_random(rotation, self.slips), velocity, point),
                        Twist(rotation, self.at_random(velocity, self.slips), point),
                        Twist(rotation, velocity, self.source.choice(sorted(self.oracle.points))),
                    ]
                )
        return self.at_random(statement, self.slips)


def _terms(node: Node) -> list[Node]:
    if isinstance(node, Negation):
        return [Negation(term) for term in _terms(node.operand)]
    return [term for part in node.terms for term in _terms(part)] if isinstance(node, Sum) else [node]
