"""The least and the greatest value that a position takes as the input sweeps its range."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np
from sympy import Expr, Mul, Symbol, factor, pi

from generator.mechanics.assembly import Assembly
from generator.mechanics.evaluate import Array, Values, evaluate, rows
from generator.mechanics.laws import find_law, find_relation
from generator.mechanics.roots import Harmonic, candidate_roots, harmonic_form
from generator.mechanics.simplify import compact
from generator.mechanics.vectors import Equality

SAMPLES = 12
GRID = 721
GRID_TOLERANCE = 2e-4
"""Of the stroke: what a grid of half a degree can miss at a smooth extreme."""


@dataclass(frozen=True)
class Extreme:
    """Reached where the input is `at`, or else where the relation `limit` has a double root in the input."""

    value: Expr
    at: Expr | None = None
    limit: Harmonic | None = None


def _candidates(assembly: Assembly, position: Symbol, driver: Symbol, states: Values) -> Iterator[Extreme]:
    mechanism = assembly.mechanism
    if law := find_law(assembly.constraints, position, [driver], states):
        quarters = (0 * pi, pi, pi / 2, -pi / 2) if mechanism.coordinate(driver).angular else ()
        for at in (*mechanism.motion.get(driver, ()), *quarters):
            yield Extreme(compact(law.value.xreplace({driver: at})), at=at)
    found = find_relation(assembly.constraints, [driver, position], states)
    if found and (form := harmonic_form(found[1].relation, driver)):
        # A cos q + B sin q = C has a solution only while C² ≤ A² + B².
        for part in Mul.make_args(factor(compact(form.a**2 + form.b**2) - form.c**2)):
            for root in candidate_roots(Equality(part.as_base_exp()[0]), position):
                yield Extreme(root.value, limit=form)


def _observed(assembly: Assembly, position: Symbol, driver: Symbol, constants: Values) -> dict[str, Array]:
    repeated = rows(constants, np.repeat(np.arange(SAMPLES), GRID))
    low, high = assembly.bounds(driver, repeated)
    grid = low + (high - low) * np.tile(np.linspace(0, 1, GRID), SAMPLES)
    values = assembly.positions(repeated, {driver: grid})[position].reshape(SAMPLES, GRID)
    return {"least": values.min(axis=1), "greatest": values.max(axis=1)}


def find_extremes(
    assembly: Assembly, position: Symbol, states: Values
) -> dict[Literal["least", "greatest"], Extreme] | None:
    """None unless one formula gives each of them for all dimensions."""
    (driver,) = assembly.drivers
    constants = rows({symbol: states[symbol] for symbol in assembly.mechanism.constants}, slice(SAMPLES))
    observed = _observed(assembly, position, driver, constants)
    tolerance = GRID_TOLERANCE * (observed["greatest"] - observed["least"])
    found: dict[Literal["least", "greatest"], Extreme] = {}
    for candidate in _candidates(assembly, position, driver, states):
        for end in ("least", "greatest"):
            if end not in found and np.all(
                np.abs(evaluate(candidate.value, constants) - observed[end]) < tolerance
            ):
                found[end] = candidate
        if len(found) == 2:
            return found
    return None
