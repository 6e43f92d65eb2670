"""Floats that know the size of the terms they come from, and so how far rounding may have moved them."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np

from grader.judging.sampling.evaluation import NUMPY_FUNCTIONS, to_float

EPSILON = 2.0**-52
_NEGLIGIBLE = 1e-7
"""A term this small beside its sum, or a divisor this small beside its terms, needs more digits."""
_SMALL_ANGLE = 1e-4
"""Below this, floats hardly tell a sine from its angle."""
_TAME_NUMBER = 10_000
_TAME_EXPONENT = 8
_EDGE = 64 * EPSILON
"""How far rounding may push an argument out of the domain of a root or an arcsine."""


class Sized:
    """The error of `value` is at most a few times `EPSILON * size`."""

    __slots__ = ("size", "value")

    def __init__(self, value: Any, size: Any) -> None:
        self.value = value
        self.size = size

    def __neg__(self) -> "Sized":
        return Sized(-self.value, self.size)

    def __mul__(self, other: "Sized") -> "Sized":
        return Sized(self.value * other.value, abs(self.value) * other.size + abs(other.value) * self.size)


_SLOPES: dict[str, Callable[[Any, Any], Any]] = {
    "tan": lambda x, y: 1 + y * y,
    "atan": lambda x, y: 1 / (1 + x * x),
    "exp": lambda x, y: y,
    "sinh": lambda x, y: 1 + abs(y),
    "cosh": lambda x, y: y,
    "tanh": lambda x, y: 1,
    "asinh": lambda x, y: 1,
    "acosh": lambda x, y: 1 / np.sqrt(abs(x * x - 1)),
    "atanh": lambda x, y: 1 / abs(1 - x * x),
    "ln": lambda x, y: 1 / abs(x),
    "log10": lambda x, y: 1 / abs(x),
    "sign": lambda x, y: 0,
}
_ORDINARY = ("tan", "atan")


@lru_cache(maxsize=1024)
def _constant(numerator: int, denominator: int) -> Sized:
    value = to_float(Fraction(numerator, denominator))
    return Sized(value, abs(value))


class Rounding:
    """The arithmetic of `Sized`. It sets `delicate` on meeting what could hide a difference from floats."""

    def __init__(self) -> None:
        self.delicate = False

    def number(self, value: Fraction) -> Sized:
        numerator, denominator = value.numerator, value.denominator
        if numerator > _TAME_NUMBER or denominator > _TAME_NUMBER:
            self.delicate = True
        return _constant(numerator, denominator)

    def pi(self) -> Sized:
        return Sized(np.float64(np.pi), np.float64(np.pi))

    def add(self, terms: Sequence[Sized]) -> Sized:
        value, size = terms[0].value, terms[0].size
        for term in terms[1:]:
            value, size = value + term.value, size + term.size
        floor = _NEGLIGIBLE * size.item(0)
        for term in terms:
            if 0 < term.size.item(0) < floor and (term.size < _NEGLIGIBLE * size).all():
                self.delicate = True
        return Sized(value, size)

    def watch(self, divisor: Sized) -> None:
        if not abs(divisor.value.item(0)) > _NEGLIGIBLE * divisor.size.item(0):
            self.delicate |= bool(np.mean(abs(divisor.value) > _NEGLIGIBLE * divisor.size) < 0.5)

    def divide(self, numerator: Sized, denominator: Sized) -> Sized:
        self.watch(denominator)
        value = numerator.value / denominator.value
        return Sized(value, (numerator.size + abs(value) * denominator.size) / abs(denominator.value))

    def power(self, base: Sized, exponent: Sized) -> Sized:
        x, n = base.value, exponent.value
        if n.ndim or not abs(n) <= _TAME_EXPONENT:
            self.delicate = True
            value = x**n
            return Sized(
                value, abs(value) * (1 + abs(n * base.size / x) + abs(np.log(abs(x))) * exponent.size)
            )
        if n == 2:
            return Sized(x * x, 2 * abs(x) * base.size)
        if n == 0.5:
            return self.root(base)
        if n < 1:
            self.watch(base)
        value = x**n
        if not value.ndim and not 1 / _TAME_NUMBER <= abs(value) <= _TAME_NUMBER:
            self.delicate = True
        return Sized(value, abs(value) + abs(n) * abs(x) ** (n - 1) * base.size)

    def root(self, square: Sized) -> Sized:
        value = np.sqrt(square.value)
        if not value.min() > 0:
            value = np.where(
                square.value >= -_EDGE * square.size, np.sqrt(np.maximum(square.value, 0)), np.nan
            )
        floor = np.sqrt(EPSILON * square.size) + 1e-300
        # The root of rounding noise is far above noise, and would hide what is added to it.
        self.watch(square)
        return Sized(value, square.size / (value + floor))

    def call(self, function: str, *arguments: Sized) -> Sized:
        x, size = arguments[0].value, arguments[0].size
        if 0 < abs(x.item(0)) < _SMALL_ANGLE and function not in ("sqrt", "abs"):
            self.delicate |= bool(abs(x).max() < _SMALL_ANGLE)
        if function == "sin":
            return Sized(np.sin(x), size)
        if function == "cos":
            return Sized(np.cos(x), size + 1)
        if function == "sqrt":
            return self.root(arguments[0])
        if function == "abs":
            return Sized(abs(x), size)
        if function in ("asin", "acos"):
            value = NUMPY_FUNCTIONS[function](np.where(abs(x) <= 1 + _EDGE * size, np.clip(x, -1, 1), np.nan))
            cosine = np.sqrt(abs(1 - x * x))
            self.watch(Sized(cosine * cosine, size))
            return Sized(value, abs(value) + size / (cosine + np.sqrt(EPSILON * size) + 1e-300))
        if function == "atan2":
            other = arguments[1]
            radius = Sized(np.hypot(x, other.value), size + other.size)
            self.watch(radius)
            value = np.arctan2(x, other.value)
            return Sized(value, abs(value) + radius.size / radius.value)
        value = NUMPY_FUNCTIONS[function](x)
        result = Sized(value, abs(value) + _SLOPES[function](x, value) * size)
        self.delicate |= function not in _ORDINARY or not abs(value.item(0)) < 1e12
        return result
