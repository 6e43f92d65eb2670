"""Going through a tree, and building another from it."""

from collections.abc import Iterator, Mapping, Sequence

from grader.tree import (
    Call,
    Cross,
    Equation,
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


def children(node: Statement) -> tuple[Node, ...]:
    match node:
        case Scalar():
            return ()
        case Product(parts) | Sum(parts) | Call(_, parts):
            return parts
        case Negation(operand):
            return (operand,)
        case Quotient(left, right) | Power(left, right) | Cross(left, right) | Equation(left, right):
            return (left, right)
        case Twist(rotation, velocity):
            return (rotation, velocity)
        case System(equations):
            return tuple(side for equation in equations for side in (equation.left, equation.right))
    return ()


def rebuilt(node: Node, parts: Sequence[Node]) -> Node:
    """The same operation on other children."""
    match node:
        case Sum() | Product():
            return type(node)(tuple(parts))
        case Call(function):
            return Call(function, tuple(parts))
        case Negation():
            return Negation(parts[0])
        case Quotient() | Power() | Cross():
            return type(node)(parts[0], parts[1])
    return node


def descendants(statement: Statement) -> Iterator[Statement]:
    """The statement and all that it holds, in reading order."""
    pending = [statement]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(children(node)))


def scalars_of(statement: Statement) -> list[str]:
    return list(dict.fromkeys(node.name for node in descendants(statement) if isinstance(node, Scalar)))


def vectors_of(statement: Statement) -> list[str]:
    return list(dict.fromkeys(node.name for node in descendants(statement) if isinstance(node, Vector)))


def substituted(node: Node, replacements: Mapping[str, Node]) -> Node:
    if isinstance(node, Scalar | Vector):
        return replacements.get(node.name, node)
    return rebuilt(node, [substituted(child, replacements) for child in children(node)])


def is_vector(node: Node) -> bool:
    match node:
        case Vector() | Cross():
            return True
        case Negation(operand) | Quotient(operand):
            return is_vector(operand)
        case Sum(terms):
            return any(map(is_vector, terms))
        case Product(factors):
            return sum(map(is_vector, factors)) % 2 == 1
    return False
