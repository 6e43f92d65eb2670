"""Numbers from the description's coefficients, on real or complex arrays."""

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
from sympy import Expr

from generator.mechanics.errors import MechanismError

Array = np.ndarray[Any, Any]


def _atan2(y: Array, x: Array) -> Array:
    angle = np.arctan2(np.real(y), np.real(x))
    if not (np.iscomplexobj(x) or np.iscomplexobj(y)):
        return angle
    return angle + 1j * np.imag(np.conj(x) * y) / (np.real(x) ** 2 + np.real(y) ** 2)


# Each one carries a tiny imaginary part through, as differentiation by a complex step needs.
FUNCTIONS: dict[str, Callable[..., Array]] = {
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "cot": lambda x: 1 / np.tan(x),
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "atan2": _atan2,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "log": np.log,
    "ln": np.log,
    "abs": lambda x: x * np.sign(np.real(x)),
    "sign": lambda x: np.sign(np.real(x)),
}


def compute(expression: Expr, value_of: Callable[[str], Array]) -> Array:
    if expression.is_Symbol:
        return value_of(expression.name)
    if not expression.args:
        return np.asarray(float(expression))
    parts = [compute(argument, value_of) for argument in expression.args]
    if expression.is_Add or expression.is_Mul:
        return reduce(operator.add if expression.is_Add else operator.mul, parts)
    if expression.is_Pow:
        return power(*parts)
    name = type(expression).__name__.lower()
    if name not in FUNCTIONS:
        raise MechanismError(f"the simulation does not know the function `{name}`")
    return FUNCTIONS[name](*parts)


def power(base: Array, exponent: Array) -> Array:
    """A whole exponent is applied by products, which keep a tiny imaginary part exact."""
    first = float(np.real(exponent).flat[0])
    return base ** int(first) if first.is_integer() and np.all(exponent == first) else base**exponent


def dot(first: Array, second: Array) -> Array:
    return (first * second).sum(axis=-1)


def cross(first: Array, second: Array) -> Array:
    ahead, behind = [1, 2, 0], [2, 0, 1]
    return first[..., ahead] * second[..., behind] - first[..., behind] * second[..., ahead]


def norm(vector: Array) -> Array:
    return np.sqrt(dot(vector, vector))


def off_turn(angle: Array) -> Array:
    """The angle less its whole turns, between -π and π."""
    return angle - 2 * np.pi * np.rint(angle / (2 * np.pi))


def rank(matrix: Array, threshold: float = 1e-7) -> int:
    """Of one matrix, each row counting as much as any other unless it is mere rounding noise."""
    lengths = np.linalg.norm(matrix, axis=1)
    kept = lengths > 1e-10 * lengths.max(initial=0)
    if not kept.any():
        return 0
    return int(np.linalg.matrix_rank(matrix[kept] / lengths[kept, None], tol=threshold))
