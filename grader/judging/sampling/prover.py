"""The process that runs sympy: reads tasks from its parent, and answers 1 or 0 to each."""

import pickle
import sys
from collections.abc import Sequence
from fractions import Fraction
from itertools import zip_longest
from typing import Any

import sympy

from grader.judging.sampling.evaluation import Values, components
from grader.judging.sampling.proof import Task

_NAMES = {"ln": "log", "abs": "Abs"}
_LARGEST_EXACT_POWER = 10**5
"""Bits of an integer that sympy may work out in one step."""


class _GiveUp(BaseException):
    """Not an Exception, which sympy catches in places."""


class Symbols:
    def number(self, value: Fraction) -> Any:
        return sympy.Rational(value.numerator, value.denominator)

    def pi(self) -> Any:
        return sympy.pi

    def add(self, terms: Sequence[Any]) -> Any:
        return sympy.Add(*terms)

    def divide(self, numerator: Any, denominator: Any) -> Any:
        return numerator / denominator

    def power(self, base: Any, exponent: Any) -> Any:
        coefficient = base.as_coeff_Mul(rational=True)[0]
        bits = max(abs(coefficient.p), coefficient.q).bit_length() - 1
        if exponent.is_Rational and abs(exponent) * bits > _LARGEST_EXACT_POWER:
            raise _GiveUp
        return base**exponent

    def call(self, function: str, *arguments: Any) -> Any:
        if function == "log10":
            return sympy.log(arguments[0], 10)
        return getattr(sympy, _NAMES.get(function, function))(*arguments)


class _Polynomials:
    """Turns formulas into polynomials: each sine, cosine and root becomes an unknown, tied by a law."""

    def __init__(self) -> None:
        self.unknowns: dict[Any, Any] = {}
        self.laws: list[Any] = []

    def numerator(self, formula: Any) -> Any:
        opened = sympy.expand_trig(formula.replace(sympy.tan, lambda x: sympy.sin(x) / sympy.cos(x)))
        return sympy.expand(sympy.together(self.renamed(opened)).as_numer_denom()[0])

    def renamed(self, formula: Any) -> Any:
        if formula.is_Symbol or formula.is_Rational:
            return formula
        if formula.is_Add or formula.is_Mul or (formula.is_Pow and formula.exp.is_Integer):
            return formula.func(*map(self.renamed, formula.args))
        if formula.is_Pow and formula.exp.is_Rational and formula.exp.q == 2:
            return self.root(formula.base) ** formula.exp.p
        if isinstance(formula, sympy.sin | sympy.cos) and formula not in self.unknowns:
            sine, cosine = (self.unknown(function(formula.args[0])) for function in (sympy.sin, sympy.cos))
            self.laws.append(sine**2 + cosine**2 - 1)
        return self.unknown(formula)

    def unknown(self, key: Any) -> Any:
        return self.unknowns.setdefault(key, sympy.Symbol(f"_{len(self.unknowns)}"))

    def root(self, square: Any) -> Any:
        """Two roots are one unknown if they differ by the square of something positive."""
        inside = self.renamed(square)
        for key in [key for key in self.unknowns if isinstance(key, tuple)]:
            ratio = sympy.sqrt(sympy.factor(sympy.trigsimp(square) / sympy.trigsimp(key[0])))
            if ratio.is_positive and ratio.is_rational_function() and not ratio.has(sympy.Function):
                return self.renamed(ratio) * self.unknowns[key]
        root = self.unknown((square,))
        self.laws.append(sympy.expand(sympy.together(root**2 - inside).as_numer_denom()[0]))
        return root


def _reduces(difference: Any, relations: Sequence[Any]) -> bool:
    polynomials = _Polynomials()
    goal = polynomials.numerator(difference)
    if goal == 0:
        return True
    laws = [law for law in (*map(polynomials.numerator, relations), *polynomials.laws) if law != 0]
    if not laws:
        return False
    unknowns = sorted(sympy.Tuple(goal, *laws).free_symbols, key=str)
    basis = sympy.groebner(laws, *unknowns, order="grevlex", domain="QQ")
    if basis.exprs == [1]:
        return False
    # What was cancelled on the way must be put back: dimensions are positive, so they may multiply.
    lengths = sympy.Mul(*(unknown for unknown in unknowns if unknown.is_positive))
    return bool(basis.contains(goal) or (relations and basis.contains(sympy.expand(goal * lengths**2))))


def _is_zero(difference: Any, relations: Sequence[Any]) -> bool:
    if difference.has(sympy.nan, sympy.zoo):
        return False
    if difference == 0 or sympy.signsimp(difference) == 0 or _reduces(difference, ()):
        return True
    symbols = difference.free_symbols
    # Relations between rates say nothing of positions.
    order = max((symbol.name.count("'") for symbol in symbols), default=0)
    lower = [law for law in relations if all(symbol.name.count("'") <= order for symbol in law.free_symbols)]
    within = [law for law in lower if law.free_symbols <= symbols]
    attempts = [within] if within == lower else [within, lower]
    return any(laws and _reduces(difference, laws) for laws in attempts) or sympy.simplify(difference) == 0


def prove(task: Task) -> bool:
    def symbol(name: str) -> Any:
        return sympy.Symbol(name, positive=True) if name in task.positive else sympy.Symbol(name, real=True)

    values = Values(Symbols(), symbol, task.formulas)
    relations = [part for tree in task.relations for part in components(values.of(tree))]
    return all(
        _is_zero(left - right, relations)
        for claim in task.claims
        for left, right in zip_longest(*(components(values.of(tree)) for tree in claim), fillvalue=0)
    )


def _within_steps(task: Task) -> bool:
    left = task.steps

    def count(*_: object) -> None:
        nonlocal left
        left -= 1
        if left < 0:
            raise _GiveUp

    sys.settrace(count)
    try:
        return prove(task)
    except (_GiveUp, Exception):
        return False
    finally:
        sys.settrace(None)


def main() -> None:
    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        sys.stdout.buffer.write(b"1" if _within_steps(pickle.load(sys.stdin.buffer)) else b"0")
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    main()
