"""Real arithmetic with many digits, within bounds that keep it quick."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from typing import Any

import mpmath

from grader.judging.sampling.evaluation import Value
from grader.judging.sampling.states import Outcome

_MAX_LOGARITHM = 10**7
"""No value may exceed e to this power."""
MAX_ANGLE = 1e30


class Undefined(Exception):
    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome


@cache
def _context(digits: int) -> Any:
    context = mpmath.mp.clone()
    context.dps = digits
    return context


class Digits:
    """The arithmetic of mpmath, kept real and bounded. `lost` counts the digits that could hide a term."""

    def __init__(self, digits: int) -> None:
        self.mp = _context(digits)
        self.noise = self.mp.mpf(10) ** (8 - digits)
        self.lost = 0.0
        self.longest = 0
        self.largest = self.mp.zero
        self.angles: dict[Value, list[Value]] = {}

    def number(self, value: Fraction) -> Value:
        self.longest = max(self.longest, len(str(value.numerator).rstrip("0")))
        return self.mp.mpf(value.numerator) / value.denominator

    def pi(self) -> Value:
        return +self.mp.pi

    def add(self, terms: Sequence[Value]) -> Value:
        sizes = [abs(term) for term in terms if term]
        if not sizes:
            return self.mp.zero
        largest = max(sizes)
        self.largest = max(self.largest, largest)
        self.lose(min(sizes) / largest)
        total = self.mp.fsum(terms)
        return total if abs(total) > self.noise * largest else self.mp.zero

    def lose(self, share: Value, times: int = 1) -> None:
        # Ordinary sums lose a few digits each, which the smallest precision covers.
        self.lost += times * max(0.0, -0.302 * self.mp.mag(share) - 3) if share else 0

    def divide(self, numerator: Value, denominator: Value) -> Value:
        if not denominator:
            raise Undefined("division-by-zero")
        return numerator / denominator

    def power(self, base: Value, exponent: Value) -> Value:
        if not base:
            return self.mp.zero if exponent > 0 else self.divide(base, base)
        if exponent == 2 and abs(self.mp.mag(base)) < _MAX_LOGARITHM:
            return base * base
        if abs(exponent) > MAX_ANGLE or abs(exponent * self.mp.ln(abs(base))) > _MAX_LOGARITHM:
            raise Undefined("overflow")
        self.lose(exponent)
        whole = self.mp.nint(exponent)
        return self.real(base ** (whole if abs(exponent - whole) < self.noise * abs(whole) else exponent))

    def call(self, function: str, *arguments: Value) -> Value:
        x = arguments[0]
        if function in ("exp", "sinh", "cosh", "tanh") and abs(x) > _MAX_LOGARITHM:
            raise Undefined("overflow")
        if function in ("sin", "cos", "tan"):
            return self.circular(function, x)
        if function in ("asin", "acos") and abs(abs(x) - 1) < self.noise:
            arguments = (self.mp.sign(x),)
        if function in ("sinh", "cosh", "tanh"):
            self.lost += float(abs(x))
        if function not in ("sqrt", "abs", "sign"):
            self.lose(min(abs(x), 1 / abs(x)) if x else x, times=3)
        return self.real(getattr(self.mp, "fabs" if function == "abs" else function)(*arguments))

    def circular(self, function: str, angle: Value) -> Value:
        if angle not in self.angles:
            if abs(angle) > MAX_ANGLE:
                raise Undefined("overflow")
            self.lose(angle, times=3)
            floor = self.noise * abs(angle)
            self.angles[angle] = [
                part if abs(part) > floor else self.mp.zero for part in self.mp.cos_sin(angle)
            ]
        cosine, sine = self.angles[angle]
        return sine if function == "sin" else cosine if function == "cos" else self.divide(sine, cosine)

    def real(self, value: Value) -> Value:
        if value.imag or not self.mp.isfinite(value):
            raise Undefined("not-real")
        return value.real
