"""Comparison with as many digits as the formulas need, on states refined to those digits."""

import threading
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import zip_longest

import numpy as np

from grader.judging.sampling.digits import MAX_ANGLE, Digits, Undefined
from grader.judging.sampling.evaluation import Array, Value, Values, components
from grader.judging.sampling.refining import polished, precise_value
from grader.judging.sampling.solving import Unknowns
from grader.judging.sampling.states import Outcome, States
from manivelle_base.notation.tree import Node
from manivelle_base.notation.walking import descendants

_DIGITS = (45, 100, 250, 1000)
"""Each comparison runs at one of these and at twice as many: a true difference is the same in both."""
_SPARE_DIGITS = 22
"""Beyond those that are lost, and those of the longest number."""
_MAX_WORK = 100_000
"""Nodes times digits: keeps the longest answer within seconds."""
_MAX_REFINED_DIGITS = 250
_ENOUGH_STATES, _FEWEST_STATES, _MOST_DOUBTFUL = 8, 6, 40
_LOCK = threading.Lock()


def _most_digits(answer: Node, reference: Node, states: States) -> int:
    nodes = sum(1 for tree in (answer, reference) for _ in descendants(tree))
    tied = not set(states.dependent).isdisjoint(states.leaves((answer, reference)))
    return min(max(_DIGITS[0], _MAX_WORK // nodes), _MAX_REFINED_DIGITS if tied else _DIGITS[-1])


def all_agree(answer: Node, reference: Node, states: States, chosen: Array, turn: bool) -> bool:
    """Whether more digits show the two equal on each of these states."""
    most = _most_digits(answer, reference, states)
    rows = np.flatnonzero(chosen)[:_MOST_DOUBTFUL].tolist()
    with _LOCK:
        return all(_Comparison(answer, reference, states, row, turn).outcome(most) == "equal" for row in rows)


def precise_agreement(answer: Node, reference: Node, states: States, doubtful: Array, turn: bool) -> Outcome:
    """Looks at the states that floats left in doubt, then at others until there are enough."""
    most = _most_digits(answer, reference, states)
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


def surely_fails(
    others: Sequence[Node], equations: Sequence[Node], unknowns: Unknowns, start: Mapping[str, float]
) -> bool:
    """Whether `others` are false at the solution of `equations` near `start`, by however little."""
    gaps = []
    with _LOCK, suppress(Undefined):
        for digits in _DIGITS[1:3]:
            if (state := polished(equations, unknowns, start, digits, unique=False)) is None:
                return False
            values = Values(Digits(digits), state.__getitem__, unknowns.formulas)
            gaps.append(sum(abs(values.of(tree)) for tree in others))
        return bool(abs(gaps[0] - gaps[1]) < gaps[1] / 1000)
    return False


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
        coarse, fine = Digits(digits), Digits(2 * digits)
        try:
            gap, scale = self.gap(fine, 2 * digits)
        except Undefined as undefined:
            # A sum that lost its small term may have become a zero divisor.
            sure = (
                undefined.outcome in ("overflow", "unsettled")
                or fine.lost + fine.longest + _SPARE_DIGITS <= digits
            )
            return undefined.outcome if sure else None
        if fine.lost + fine.longest + _SPARE_DIGITS > digits:
            return None
        if not gap:
            return "equal"
        with suppress(Undefined):
            if abs(self.gap(coarse, 2 * digits)[0] - gap) < gap / 1000:
                return "different"
        return "equal" if gap <= (scale or fine.largest) * coarse.noise else None

    def gap(self, arithmetic: Digits, state_digits: int) -> tuple[Value, Value]:
        mp = arithmetic.mp
        values = Values(arithmetic, lambda name: mp.mpf(self.given(name, state_digits)), self.states.formulas)
        try:
            expected = components(values.of(self.reference))
        except Undefined:
            raise Undefined("unsettled") from None
        pairs = zip_longest(components(values.of(self.answer)), expected, fillvalue=mp.zero)
        differences = [found - wanted for found, wanted in pairs]
        if self.turn:
            if abs(differences[0]) > MAX_ANGLE:
                raise Undefined("overflow")
            differences = [part - 2 * mp.pi * mp.nint(part / (2 * mp.pi)) for part in differences]
        return mp.fsum(differences, absolute=True), mp.fsum(expected, absolute=True)

    def given(self, name: str, digits: int) -> Value:
        if (value := precise_value(self.states, name, self.row, digits)) is None:
            raise Undefined("unsettled")
        return value
