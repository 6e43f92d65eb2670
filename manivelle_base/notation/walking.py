"""Going through a tree, and building another from it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import Any

from manivelle_base.notation.tree import (
    Call,
    Cross,
    Equation,
    Inequalities,
    Inequality,
    Matrix,
    Negation,
    Node,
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

_CHILDREN: dict[type, Callable[[Any], tuple[Node, ...]]] = {
    Sum: attrgetter("terms"),
    Product: attrgetter("factors"),
    Call: attrgetter("arguments"),
    Negation: lambda node: (node.operand,),
    Quotient: attrgetter("numerator", "denominator"),
    Power: attrgetter("base", "exponent"),
    Cross: attrgetter("left", "right"),
    Equation: attrgetter("left", "right"),
    Twist: attrgetter("rotation", "velocity"),
    Matrix: attrgetter("entries"),
    Inequalities: lambda node: tuple(side for part in node.parts for side in (part.left, part.right)),
    System: lambda node: tuple(side for part in node.equations for side in (part.left, part.right)),
}


def children(node: Statement) -> tuple[Node, ...]:
    parts = _CHILDREN.get(type(node))
    return parts(node) if parts else ()


def rebuilt(node: Node, parts: Sequence[Node]) -> Node:
    """The same operation on other children."""
    if isinstance(node, (Sum, Product)):
        return type(node)(tuple(parts))
    if isinstance(node, Call):
        return Call(node.function, tuple(parts))
    if isinstance(node, Negation):
        return Negation(parts[0])
    return type(node)(parts[0], parts[1]) if isinstance(node, (Quotient, Power, Cross)) else node


def descendants(statement: Statement) -> Iterator[Statement]:
    """The statement and all that it holds, in reading order."""
    pending = [statement]
    while pending:
        node = pending.pop()
        yield node
        if parts := _CHILDREN.get(type(node)):
            pending += parts(node)[::-1]


def scalars_of(statement: Statement) -> list[str]:
    return list(dict.fromkeys(node.name for node in descendants(statement) if isinstance(node, Scalar)))


def vectors_of(statement: Statement) -> list[str]:
    return list(dict.fromkeys(node.name for node in descendants(statement) if isinstance(node, Vector)))


def substituted(node: Node, replacements: Mapping[str, Node]) -> Node:
    if isinstance(node, Scalar | Vector):
        return replacements.get(node.name, node)
    return rebuilt(node, [substituted(child, replacements) for child in children(node)])


def is_vector(node: Node) -> bool:
    if type(node) is Product:
        return sum(map(is_vector, node.factors)) % 2 == 1
    if type(node) is Sum:
        return any(map(is_vector, node.terms))
    if type(node) is Negation or type(node) is Quotient:
        return is_vector(children(node)[0])
    return type(node) is Vector or type(node) is Cross


def equations_of(statement: Statement) -> tuple[Equation, ...]:
    if isinstance(statement, System):
        return statement.equations
    return (statement,) if isinstance(statement, Equation) else ()


def residual(equation: Equation) -> Node:
    return Sum((equation.left, Negation(equation.right)))


def margins_of(condition: Inequalities) -> tuple[Node, ...]:
    """For each inequality, its greater side less the other: positive where it holds."""
    pairs = (
        (part.left, part.right) if part.sign in ">≥" else (part.right, part.left) for part in condition.parts
    )
    return tuple(Sum((greater, Negation(lesser))) for greater, lesser in pairs)


def mapped(statement: Statement, change: Callable[[Node], Node]) -> Statement:
    """With each of the formulas that make it up changed."""
    match statement:
        case System(equations):
            return System(tuple(Equation(change(part.left), change(part.right)) for part in equations))
        case Equation(left, right):
            return Equation(change(left), change(right))
        case Twist(rotation, velocity, point):
            return Twist(change(rotation), change(velocity), point)
        case Matrix(entries):
            return replace(statement, entries=tuple(map(change, entries)))
        case Inequalities(parts):
            return Inequalities(tuple(Inequality(change(p.left), p.sign, change(p.right)) for p in parts))
    return change(statement)
