"""Comparison with as many digits as the formulas need, on states refined to those digits."""

import threading
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cache
from itertools import zip_longest
from typing import Any

import mpmath
import numpy as np

from grader.judging.agreement import Outcome
from grader.judging.evaluation import Array, Value, Values
from grader.judging.states import States, components, jacobian
from grader.notation.walking import descendants
from grader.tree import Node

_DIGITS = (60, 250, 1000)
"""Each comparison runs at one of these and at twice as many: a true difference is the same in both."""
_SPARE_DIGITS = 45
"""Beyond those that are lost: more than a typed number may have."""
_MAX_WORK = 100_000
"""Nodes times digits: keeps the longest answer within seconds."""
_MAX_REFINED_DIGITS = 250
_MAX_LOGARITHM = 10**7
"""No value may exceed e to this power."""
_MAX_ANGLE = 1e30
_ENOUGH_STATES, _FEWEST_STATES, _MOST_DOUBTFUL = 12, 6, 40
_LOCK = threading.Lock()


class _Undefined(Exception):
    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome


@cache
def _context(digits: int) -> Any:
    context = mpmath.mp.clone()
    context.dps = digits
    return context


class _Digits:
    """The arithmetic of mpmath, kept real and bounded. `lost` counts the digits that could hide a term."""

    def __init__(self, digits: int) -> None:
        self.mp = _context(digits)
        self.noise = self.mp.mpf(10) ** (8 - digits)
        self.lost = 0.0
        self.largest = self.mp.zero

    def number(self, value: Fraction) -> Value:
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
            raise _Undefined("division-by-zero")
        return numerator / denominator

    def power(self, base: Value, exponent: Value) -> Value:
        if not base:
            return self.mp.zero if exponent > 0 else self.divide(base, base)
        if abs(exponent) > _MAX_ANGLE or abs(exponent * self.mp.ln(abs(base))) > _MAX_LOGARITHM:
            raise _Undefined("overflow")
        self.lose(exponent)
        whole = self.mp.nint(exponent)
        return self.real(base ** (whole if abs(exponent - whole) < self.noise * abs(whole) else exponent))

    def call(self, function: str, *arguments: Value) -> Value:
        x = arguments[0]
        if function in ("exp", "sinh", "cosh", "tanh") and abs(x) > _MAX_LOGARITHM:
            raise _Undefined("overflow")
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
        if abs(angle) > _MAX_ANGLE:
            raise _Undefined("overflow")
        self.lose(angle, times=3)
        cosine, sine = (
            part if abs(part) > self.noise * abs(angle) else 0 * part for part in self.mp.cos_sin(angle)
        )
        return sine if function == "sin" else cosine if function == "cos" else self.divide(sine, cosine)

    def real(self, value: Value) -> Value:
        if value.imag or not self.mp.isfinite(value):
            raise _Undefined("not-real")
        return value.real


def precise_agreement(answer: Node, reference: Node, states: States, doubtful: Array, turn: bool) -> Outcome:
    """Looks at the states that floats left in doubt, then at others until there are enough."""
    nodes = sum(1 for tree in (answer, reference) for _ in descendants(tree))
    tied = not set(states.dependent).isdisjoint(states.leaves((answer, reference)))
    most = min(max(_DIGITS[0], _MAX_WORK // nodes), _MAX_REFINED_DIGITS if tied else _DIGITS[-1])
    first = np.flatnonzero(doubtful)[:_MOST_DOUBTFUL].tolist()
    seen: Counter[Outcome] = Counter()
    with _LOCK:
        for place, row in enumerate([*first, *np.flatnonzero(~doubtful)[:_MOST_DOUBTFUL].tolist()]):
            if place >= len(first) and seen["equal"] >= _ENOUGH_STATES:
                break
            outcome = _Comparison(answer, reference, states, row, turn).outcome(most)
            if outcome in ("different", "not-real"):
                return outcome
            seen[outcome] += 1
    if 4 * seen["division-by-zero"] >= min(states.count, 4 * _MOST_DOUBTFUL):
        return "division-by-zero"
    if seen["equal"] >= min(_FEWEST_STATES, states.count):
        return "equal"
    return "overflow" if seen["overflow"] > seen["unsettled"] else "unsettled"


class _Comparison:
    def __init__(self, answer: Node, reference: Node, states: States, row: int, turn: bool) -> None:
        self.answer, self.reference, self.states, self.row, self.turn = answer, reference, states, row, turn

    def outcome(self, most_digits: int) -> Outcome:
        for digits in _DIGITS:
            if digits <= most_digits and (outcome := self.outcome_with(digits)):
                return outcome
        return "unsettled"

    def outcome_with(self, digits: int) -> Outcome | None:
        """None if more digits are needed."""
        coarse, fine = _Digits(digits), _Digits(2 * digits)
        try:
            gap, scale = self.gap(fine, 2 * digits)
        except _Undefined as undefined:
            # A sum that lost its small term may have become a zero divisor.
            sure = undefined.outcome in ("overflow", "unsettled") or fine.lost + _SPARE_DIGITS <= digits
            return undefined.outcome if sure else None
        if fine.lost + _SPARE_DIGITS > digits:
            return None
        if not gap:
            return "equal"
        with suppress(_Undefined):
            if abs(self.gap(coarse, 2 * digits)[0] - gap) < gap / 1000:
                return "different"
        return "equal" if gap <= (scale or fine.largest) * coarse.noise else None

    def gap(self, arithmetic: _Digits, state_digits: int) -> tuple[Value, Value]:
        mp = arithmetic.mp
        values = Values(arithmetic, lambda name: mp.mpf(self.given(name, state_digits)), self.states.formulas)
        try:
            expected = components(values.of(self.reference))
        except _Undefined:
            raise _Undefined("unsettled") from None
        pairs = zip_longest(components(values.of(self.answer)), expected, fillvalue=mp.zero)
        differences = [found - wanted for found, wanted in pairs]
        if self.turn:
            if abs(differences[0]) > _MAX_ANGLE:
                raise _Undefined("overflow")
            differences = [part - 2 * mp.pi * mp.nint(part / (2 * mp.pi)) for part in differences]
        return mp.fsum(differences, absolute=True), mp.fsum(expected, absolute=True)

    def given(self, name: str, digits: int) -> Value:
        if name not in self.states.dependent:
            return float(self.states.columns[name][self.row])
        known = self.states.precise_states
        if (self.row, digits) not in known:
            known[self.row, digits] = _refined(self.states, self.row, digits)
        if (state := known[self.row, digits]) is None:
            raise _Undefined("unsettled")
        return state[name]


def _refined(states: States, row: int, digits: int) -> dict[str, Value] | None:
    """Newton's method on the relations. The slopes are floats, so each step gains about 14 digits."""
    names = [name for name in states.dependent if name not in states.formulas]
    columns = {name: column[row : row + 1] for name, column in states.columns.items()}
    scales = np.array([states.scale(name) for name in names])
    slopes = jacobian(states.relations, columns, names, states.formulas)[0] * scales
    if not slopes.size or not np.isfinite(slopes).all():
        return None
    norms = np.linalg.norm(slopes, axis=1)
    weights = np.divide(1, norms, out=np.zeros_like(norms), where=norms > 1e-13 * np.median(norms))
    inverse = (np.linalg.pinv(slopes * weights[:, None], rcond=1e-10) * weights * scales[:, None]).tolist()
    arithmetic = _Digits(digits + 30)
    mp = arithmetic.mp
    state = {name: mp.mpf(float(column[0])) for name, column in columns.items()}
    for _ in range(digits // 5):
        values = Values(arithmetic, state.__getitem__, states.formulas)
        errors = [part for relation in states.relations for part in components(values.of(relation))]
        if all(
            abs(error) * weight < mp.mpf(10) ** -digits
            for error, weight in zip(errors, weights.tolist(), strict=True)
        ):
            null = {name for name in names if abs(state[name]) < mp.mpf(10) ** (15 - digits)}
            return state | dict.fromkeys(null, mp.zero)
        for name, line in zip(names, inverse, strict=True):
            state[name] -= mp.fdot(line, errors)
    return None
