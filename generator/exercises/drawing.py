"""One student's data: drawn until the mechanism is buildable and every question is worth asking."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import combinations

import numpy as np
from sympy import Symbol

from generator.exercises.answers import Decision, Numeric, Symbolic
from generator.exercises.application import TELLING_GAP
from generator.exercises.derivation import Derivation, Derived
from generator.exercises.machine import BATCHES
from generator.exercises.sampling import Sieve, passing
from generator.mechanics.evaluate import Array, Values, evaluate, magnitude, rows, size_of
from generator.mechanics.gearing import Rule

COSTLY_BATCH = 12
"""Candidates that go through Newton's method together: more cost no more time than one."""
COSTLY_BATCHES = 60
FUSSY_BATCHES = 8
"""After these, a draw that is sound but not ideal will do."""


def draw_data(derivation: Derivation, random: np.random.Generator, pins: Mapping[Symbol, float]) -> Values:
    machine = derivation.study.machine
    # A teacher who sets every datum of a `require` has the last word on it.
    required = [
        rule for comparison, rule in machine.requirements if not comparison.margin.free_symbols <= set(pins)
    ]
    derived_pins = [
        _pinned(symbol, value) for symbol, value in pins.items() if symbol in machine.data.definitions
    ]
    cheap = [*required, *machine.design_rules, *derived_pins]
    sound, ideal = (
        Sieve(soundness_rules(derivation)),
        Sieve([*distinctness_rules(derivation, pins), *telling_rules(derivation)]),
    )
    fallback = None
    batches = passing(lambda count: machine.draw(random, count, pins), cheap, BATCHES)
    for attempt, chunk in zip(range(COSTLY_BATCHES), _chunks(batches), strict=False):
        if (candidates := sound(chunk)) is not None:
            if (best := ideal(candidates)) is not None:
                return rows(best, slice(1))
            fallback = fallback or rows(candidates, slice(1))
        if fallback and attempt >= FUSSY_BATCHES:
            break
    if fallback is None:
        raise sound.refusal()
    return fallback


def _chunks(batches: Iterator[Values]) -> Iterator[Values]:
    for batch in batches:
        for start in range(0, size_of(batch), COSTLY_BATCH):
            yield rows(batch, slice(start, start + COSTLY_BATCH))


def _pinned(symbol: Symbol, value: float) -> Rule:
    text = f"{symbol}, which follows from other data, has the value that was set"
    return Rule(text, lambda values: np.isclose(values[symbol], value), ("data", symbol.name))


@lru_cache(maxsize=256)
def soundness_rules(derivation: Derivation) -> list[Rule]:
    machine = derivation.study.machine
    checks = [
        check
        for question in derivation.questions.values()
        if isinstance(question.answer, Symbolic) and question.study.regime is machine.usual
        for check in question.answer.checks
    ]

    def moves_on_its_branch(values: Values) -> Array:
        path, free = machine.assembly.sweep(values)
        states = machine.assembly.settled(path) if checks else {}
        for check in checks:
            free &= (
                (np.abs(evaluate(check, states)) <= 1e-6 * magnitude(check, states))
                .reshape(len(path), -1)
                .all(axis=0)
            )
        return free

    rules = (
        []
        if machine.assembly.linear
        else [Rule(machine.motion_rule.text, moves_on_its_branch, machine.motion_rule.place)]
    )
    for index, question in enumerate(derivation.questions.values()):
        rules += _answerable(question, ("questions", index))
    return rules


def _answerable(question: Derived, place: tuple[str, int]) -> Iterator[Rule]:
    answer, name = question.answer, question.ask.id
    if isinstance(answer, Numeric):
        text = (
            f"question `{name}` has a value, at a position that the mechanism reaches clear of any dead point"
        )
        yield Rule(text, answer.application.reachable, place)
    elif isinstance(answer, Decision):

        def clear_cut(values: Values) -> Array:
            first, second = (side.value(values) for side in answer.sides)
            return np.abs(first - second) > TELLING_GAP * np.maximum(np.abs(first), np.abs(second))

        yield Rule(
            f"the two sides of question `{name}` differ by {TELLING_GAP:.0%} or more", clear_cut, place
        )


def distinctness_rules(derivation: Derivation, pins: Mapping[Symbol, float]) -> list[Rule]:
    """Two equal data, or an angle of 45°, would hide a mistake."""
    data = [d for d in derivation.study.machine.data.data.values() if d.drawn or d.coaxial]
    pairs = [
        (a.symbol, b.symbol)
        for a, b in combinations(data, 2)
        if (a.unit.dimension, a.whole) == (b.unit.dimension, b.whole)
        and not {a.symbol, b.symbol} <= set(pins)
    ]
    angles = [d.symbol for d in data if d.unit.angle and d.symbol not in pins]

    def holds(values: Values) -> Array:
        fit = np.ones(size_of(values), dtype=bool)
        for first, second in pairs:
            fit &= ~np.isclose(values[first], values[second], atol=0)
        for angle in angles:
            fit &= np.abs(np.sin(4 * values[angle])) > 1e-6
        return fit

    return [Rule("no two data are equal, and no angle is a multiple of 45°", holds)]


def telling_rules(derivation: Derivation) -> list[Rule]:
    numeric = (q.answer for q in derivation.questions.values() if isinstance(q.answer, Numeric))
    return [Rule("", answer.application.telling) for answer in numeric if answer.application.formula != 0]
