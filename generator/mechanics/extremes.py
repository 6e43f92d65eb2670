"""The least and the greatest value that a position takes as the input sweeps its range."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from sympy import Expr, Mul, Symbol, factor, pi

from generator.mechanics.assembly import Assembly
from generator.mechanics.elimination import isolate
from generator.mechanics.evaluate import Array, Values, evaluate, rows
from generator.mechanics.laws import find_law, find_relation
from generator.mechanics.roots import Harmonic, candidate_roots, harmonic_form
from generator.mechanics.simplify import compact, linearised, weight
from generator.mechanics.vectors import Equality

SAMPLES = 32
LONGEST_DIFFERENTIATED = 45
"""The weight of the longest law whose derivative is searched for zeros."""
GRID = 121
GRID_TOLERANCE = 5e-4
"""Of the stroke: what parabolas through a grid of three degrees can miss at a sharp extreme."""


@dataclass(frozen=True)
class Extreme:
    """Reached where the input is `at`, or else where the relation `limit` has a double root in the input."""

    value: Expr
    at: Expr | None = None
    limit: Harmonic | None = None
    condition: Equality | None = None
    """Of that double root; or what makes the derivative zero at `at`."""


def _candidates(assembly: Assembly, position: Symbol, driver: Symbol, states: Values) -> Iterator[Extreme]:
    mechanism = assembly.mechanism
    if position == driver:
        yield from (Extreme(bound, at=bound) for bound in mechanism.motion.get(driver, ()))
        return
    if law := find_law(assembly.constraints, position, [driver], states):
        quarters = (0 * pi, pi, pi / 2, -pi / 2) if mechanism.coordinate(driver).angular else ()
        for at in (*mechanism.motion.get(driver, ()), *quarters):
            # Shortened only if it is kept: most are not, and a four-bar's are long.
            yield Extreme(law.value.xreplace({driver: at}), at=at)
    if found := find_relation(assembly.constraints, [driver, position], states):
        yield from _double_roots(found[1].relation, position, driver)
    if law and weight(law.value) < LONGEST_DIFFERENTIATED:
        yield from _stationary(law.value, driver)


def _stationary(law: Expr, driver: Symbol) -> Iterator[Extreme]:
    """Where a factor of the law's derivative is zero."""
    for part in Mul.make_args(compact(law.diff(driver)).as_numer_denom()[0]):
        condition = Equality(part.as_base_exp()[0])
        for root in candidate_roots(condition, driver):
            yield Extreme(law.xreplace({driver: root.value}), at=root.value, condition=condition)


def _double_roots(relation: Equality, position: Symbol, driver: Symbol) -> Iterator[Extreme]:
    """A cos q + B sin q = C has a solution only while C² ≤ A² + B²."""
    if (form := harmonic_form(relation, driver)) is None:
        return
    squares = form.a**2 + form.b**2
    for amplitude in dict.fromkeys((compact(squares), linearised(squares))):
        for part in Mul.make_args(factor(amplitude - form.c**2)):
            condition = Equality(part.as_base_exp()[0])
            for root in candidate_roots(condition, position):
                shown = root.lines[0] if root.lines else isolate(condition, position).map(compact)
                yield Extreme(root.value, limit=form, condition=shown)


def _observed(assembly: Assembly, position: Symbol, driver: Symbol, constants: Values) -> tuple[Array, Array]:
    repeated = rows(constants, np.repeat(np.arange(SAMPLES), GRID))
    low, high = assembly.bounds(driver, repeated)
    grid = low + (high - low) * np.tile(np.linspace(0, 1, GRID), SAMPLES)
    values = assembly.positions(repeated, {driver: grid})[position].reshape(SAMPLES, GRID)
    return -_peaks(-values), _peaks(values)


def _peaks(values: Array) -> Array:
    """The top of each row, between its samples too: on the parabola through each three of them."""
    before, middle, after = values[:, :-2], values[:, 1:-1], values[:, 2:]
    slope, bend = (after - before) / 2, after - 2 * middle + before
    with np.errstate(all="ignore"):
        shift = np.clip(np.where(bend < 0, -slope / bend, 0), -1, 1)
    return np.maximum(values.max(axis=1), (middle + shift * (slope + shift * bend / 2)).max(axis=1))


def find_extremes(assembly: Assembly, position: Symbol, states: Values) -> tuple[Extreme, Extreme] | None:
    """The least, then the greatest; None unless one formula gives each of them for all dimensions."""
    (driver,) = assembly.drivers
    constants = rows({symbol: states[symbol] for symbol in assembly.mechanism.constants}, slice(SAMPLES))
    observed = _observed(assembly, position, driver, constants)
    tolerance = GRID_TOLERANCE * (observed[1] - observed[0])
    # An arc function gives an angle up to whole turns, which a difference of angles must not hold.
    turns = (0, 2 * pi, -2 * pi) if assembly.mechanism.coordinate(position).angular else (0,)
    found: dict[int, Extreme] = {}
    for candidate in _candidates(assembly, position, driver, states):
        values = evaluate(candidate.value, constants)
        for end, turn in product((0, 1), turns):
            if end not in found and np.all(np.abs(values + float(turn) - observed[end]) < tolerance):
                found[end] = replace(candidate, value=compact(candidate.value) + turn)
        if len(found) == 2:
            return found[0], found[1]
    return None
