"""Numeric values of formulas, on many states at once."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache, reduce
from typing import Any

import numpy as np
import sympy
from numpy.typing import NDArray
from sympy import Expr, Symbol

Array = NDArray[Any]
Values = dict[Symbol, Array]
"""One column per symbol, one row per state."""

SMALL_TABLE = 16
REMEMBERED_TABLES = 256

_OPERATIONS: dict[type, Callable[..., Any]] = {
    sympy.Add: lambda *terms: reduce(np.add, terms),
    sympy.Mul: lambda *factors: reduce(np.multiply, factors),
    sympy.Pow: np.power,
    sympy.sin: np.sin,
    sympy.cos: np.cos,
    sympy.tan: np.tan,
    sympy.cot: lambda angle: 1 / np.tan(angle),
    sympy.asin: np.arcsin,
    sympy.acos: np.arccos,
    sympy.atan: np.arctan,
    sympy.atan2: np.arctan2,
    sympy.Abs: np.abs,
    sympy.sign: np.sign,
    sympy.exp: np.exp,
    sympy.log: np.log,
}


def size_of(values: Mapping[Symbol, Array]) -> int:
    return len(next(iter(values.values()))) if values else 1


def rows(values: Mapping[Symbol, Array], chosen: Array | slice) -> Values:
    return {symbol: column[chosen] for symbol, column in values.items()}


def finite_rows(values: Values) -> Values:
    return rows(values, np.isfinite(np.stack(list(values.values()))).all(axis=0))


def stacked(tables: Sequence[Values]) -> Values:
    return {symbol: np.concatenate([table[symbol] for table in tables]) for symbol in tables[0]}


def remembered(function: Callable[[Values], Values]) -> Callable[[Values], Values]:
    """Keeps the results for small tables: each figure of a variant starts from the same pose."""

    @lru_cache(maxsize=REMEMBERED_TABLES)
    def by_content(columns: tuple[tuple[Symbol, bytes], ...]) -> Values:
        return function({symbol: np.frombuffer(column) for symbol, column in columns})

    def lookup(values: Values) -> Values:
        if size_of(values) > SMALL_TABLE:
            return function(values)
        return dict(
            by_content(tuple((s, np.asarray(column, float).tobytes()) for s, column in values.items()))
        )

    return lookup


class Formulas:
    """Formulas flattened once into a list of NumPy operations, with shared parts computed once."""

    def __init__(self, expressions: Iterable[Expr]) -> None:
        self._slots: dict[Expr, int] = {}
        self._initial: list[Any] = []
        self._inputs: list[tuple[int, Symbol]] = []
        self._program: list[tuple[int, Callable[..., Any], list[int]]] = []
        self._outputs = [self._slot(expression) for expression in expressions]

    def _slot(self, node: Expr) -> int:
        if node in self._slots:
            return self._slots[node]
        operands = [] if node.is_number else [self._slot(argument) for argument in node.args]
        slot = self._slots[node] = len(self._initial)
        self._initial.append((float(node) if node.is_real else np.nan) if node.is_number else None)
        if node.is_Symbol:
            self._inputs.append((slot, node))
        elif operands:
            self._program.append((slot, _OPERATIONS[node.func], operands))
        return slot

    def __call__(self, values: Mapping[Symbol, Array]) -> Array:
        """One row per state, one column per formula; NaN where a formula has no real value."""
        memory = list(self._initial)
        for slot, symbol in self._inputs:
            memory[slot] = values[symbol]
        with np.errstate(all="ignore"):
            for slot, operation, operands in self._program:
                memory[slot] = operation(*[memory[operand] for operand in operands])
        table = np.empty((size_of(values), len(self._outputs)))
        for column, slot in enumerate(self._outputs):
            table[:, column] = memory[slot]
        return table


@lru_cache(maxsize=5_000)
def _compiled(expression: Expr) -> Formulas:
    return Formulas([expression])


def evaluate(expression: Expr, values: Mapping[Symbol, Array]) -> Array:
    return _compiled(expression)(values)[:, 0]


def magnitude(expression: Expr, values: Mapping[Symbol, Array]) -> Array:
    """The size of a formula's terms, against which its rounding errors are measured."""
    if expression.is_Add:
        return sum(magnitude(term, values) for term in expression.args)  # type: ignore[return-value]
    if expression.is_Mul:
        return np.prod([magnitude(part, values) for part in expression.args], axis=0)
    if isinstance(expression, sympy.sin | sympy.cos):
        return np.ones(size_of(values))
    return np.abs(evaluate(expression, values))


def is_zero(expression: Expr, values: Mapping[Symbol, Array]) -> bool:
    """Whether a formula is zero, up to rounding, in every state."""
    return bool(np.all(np.abs(evaluate(expression, values)) <= 1e-8 * magnitude(expression, values) + 1e-13))


def wrapped(angle: Array) -> Array:
    return (angle + np.pi) % (2 * np.pi) - np.pi
