"""The value of a tree, in any arithmetic: floats, floats with their error, many digits, or symbols."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from manivelle_base.notation.tree import (
    Call,
    Cross,
    Negation,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Quotient,
    Scalar,
    Sum,
    Vector,
)

Array = NDArray[Any]
Value = Any
"""A number of the arithmetic, or a tuple of three for a vector."""
Formulas = Mapping[str, Node | tuple[Node, ...]]
"""Defined scalars, and the components of base vectors."""


class Arithmetic(Protocol):
    """Its numbers also have `*` and unary `-`."""

    def number(self, value: Fraction) -> Value: ...
    def pi(self) -> Value: ...
    def add(self, terms: Sequence[Value]) -> Value: ...
    def divide(self, numerator: Value, denominator: Value) -> Value: ...
    def power(self, base: Value, exponent: Value) -> Value: ...
    def call(self, function: str, *arguments: Value) -> Value: ...


class Values(dict[str, Value]):
    """The value of each name, found when first needed: from its formula if it has one, else from `given`."""

    def __init__(self, arithmetic: Arithmetic, given: Callable[[str], Value], formulas: Formulas) -> None:
        self.arithmetic = arithmetic
        self.given = given
        self.formulas = formulas

    def __missing__(self, name: str) -> Value:
        formula = self.formulas.get(name)
        if formula is None:
            value = self.given(name)
        elif isinstance(formula, tuple):
            value = tuple(evaluate(component, self, self.arithmetic) for component in formula)
        else:
            value = evaluate(formula, self, self.arithmetic)
        self[name] = value
        return value

    def of(self, node: Node) -> Value:
        return evaluate(node, self, self.arithmetic)


def evaluate(node: Node, values: Mapping[str, Value], arithmetic: Arithmetic) -> Value:
    """The tree must have passed `shape_of`: a scalar among vectors is then a zero."""
    if type(node) is Scalar or type(node) is Vector:
        return values[node.name]
    if type(node) is Product:
        result = evaluate(node.factors[0], values, arithmetic)
        for factor in node.factors[1:]:
            result = _times(result, evaluate(factor, values, arithmetic), arithmetic)
        return result
    if type(node) is Number:
        return arithmetic.number(node.value)
    if type(node) is Call:
        return _call(
            node.function, [evaluate(part, values, arithmetic) for part in node.arguments], arithmetic
        )
    if type(node) is Sum:
        terms = [evaluate(term, values, arithmetic) for term in node.terms]
        if vectors := [term for term in terms if type(term) is tuple]:
            return tuple(arithmetic.add(components) for components in zip(*vectors, strict=True))
        return arithmetic.add(terms)
    if type(node) is Power:
        base = evaluate(node.base, values, arithmetic)
        if type(base) is tuple:
            return _times(base, base, arithmetic)
        return arithmetic.power(base, evaluate(node.exponent, values, arithmetic))
    if type(node) is Negation:
        operand = evaluate(node.operand, values, arithmetic)
        return tuple(-component for component in operand) if type(operand) is tuple else -operand
    if type(node) is Quotient:
        above = evaluate(node.numerator, values, arithmetic)
        below = evaluate(node.denominator, values, arithmetic)
        if type(above) is tuple:
            return tuple(arithmetic.divide(component, below) for component in above)
        return arithmetic.divide(above, below)
    if type(node) is Cross:
        return _cross(
            evaluate(node.left, values, arithmetic), evaluate(node.right, values, arithmetic), arithmetic
        )
    assert type(node) is Pi
    return arithmetic.pi()


def _times(left: Value, right: Value, arithmetic: Arithmetic) -> Value:
    if type(left) is tuple:
        if type(right) is tuple:
            return arithmetic.add([a * b for a, b in zip(left, right, strict=True)])
        return tuple(component * right for component in left)
    return tuple(left * component for component in right) if type(right) is tuple else left * right


def _cross(left: Value, right: Value, arithmetic: Arithmetic) -> Value:
    if type(left) is not tuple or type(right) is not tuple:
        return (arithmetic.number(Fraction(0)),) * 3
    return tuple(
        arithmetic.add([left[i] * right[j], -(left[j] * right[i])]) for i, j in ((1, 2), (2, 0), (0, 1))
    )


def _call(function: str, arguments: list[Value], arithmetic: Arithmetic) -> Value:
    if type(arguments[0]) is tuple:
        return arithmetic.call("sqrt", _times(arguments[0], arguments[0], arithmetic))
    if function in _RECIPROCALS:
        return arithmetic.divide(
            arithmetic.number(Fraction(1)), arithmetic.call(_RECIPROCALS[function], *arguments)
        )
    return arithmetic.call("abs" if function == "norm" else function, *arguments)


_RECIPROCALS = {"cot": "tan", "sec": "cos", "csc": "sin", "coth": "tanh"}


def to_float(value: Fraction) -> np.float64:
    try:
        return np.float64(value.numerator / value.denominator)
    except OverflowError:
        return np.float64(np.inf)


def _atan2(y: Array, x: Array) -> Array:
    angle = np.arctan2(y.real, x.real)
    if np.iscomplexobj(y) or np.iscomplexobj(x):
        return angle + 1j * (x.real * y.imag - y.real * x.imag) / (x.real**2 + y.real**2)
    return angle


NUMPY_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{
        name: getattr(np, name)
        for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "sqrt", "exp", "log10")
    },
    **{"a" + name: getattr(np, "arc" + name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    "ln": np.log,
    "atan2": _atan2,
    "abs": lambda x: x * np.sign(x.real),
    "sign": lambda x: np.sign(x.real),
}


class Floats:
    """Columns of floats. A tiny imaginary part goes through as a derivative, exact to rounding."""

    def number(self, value: Fraction) -> Value:
        return to_float(value)

    def pi(self) -> Value:
        return np.float64(np.pi)

    def add(self, terms: Sequence[Value]) -> Value:
        return sum(terms[1:], terms[0])

    def divide(self, numerator: Value, denominator: Value) -> Value:
        return numerator / denominator

    def power(self, base: Value, exponent: Value) -> Value:
        if np.iscomplexobj(base) and not np.iscomplexobj(exponent):
            return base.real**exponent + 1j * (exponent * base.real ** (exponent - 1) * base.imag)
        return base**exponent

    def call(self, function: str, *arguments: Value) -> Value:
        return NUMPY_FUNCTIONS[function](*arguments)


FLOATS = Floats()
STEP = 1e-40
"""The imaginary part that carries a derivative: its square vanishes beside any real value."""


def as_rows(value: Value, count: int) -> Array:
    """One row for a scalar and three for a vector, with a column for each state."""
    rows = np.empty((3 if type(value) is tuple else 1, count))
    for place, component in enumerate(value if type(value) is tuple else (value,)):
        rows[place] = component
    return rows


def components(value: object) -> tuple:
    return value if isinstance(value, tuple) else (value,)
