"""Numerical applications, data that meet an equation, and requirements."""

from collections.abc import Callable

import numpy as np

from generator.exercises.questions import sizing
from generator.mechanics.simulation.arithmetic import Array, norm
from generator.mechanics.simulation.solving import secant_root
from generator.mechanics.simulation.state import State
from generator.verification.measures.table import measures
from generator.verification.trial import Option, Quantity, Trial, scalar


@measures("value", builds_on="of")
def value(ask: sizing.Value, trial: Trial) -> Quantity:
    source = trial.earlier.get(ask.of.strip())
    quantity = source.reading_under(trial.assumed) if source else trial.reader.formula(ask.of)

    def reading(state: State) -> Array:
        found = quantity(trial.instant(ask.settings, state.draws))
        return norm(found) if found.shape[-1] == 3 else found[..., 0]

    return scalar(reading)


@measures("requirement", builds_on="that")
def requirement(ask: sizing.Requirement, trial: Trial) -> Callable[[State], list[Option]]:
    gap, sense = trial.reader.gap(ask.that), 1 if set(ask.that) & set(">≥") else -1

    def options(state: State) -> list[Option]:
        margins = sense * gap(trial.instant(ask.settings, state.draws))[..., 0] + np.zeros(state.draws.count)
        return [Option() if np.isnan(m) else Option("sizing.yes" if m > 0 else "sizing.no") for m in margins]

    return options


@measures("size", builds_on="such_that")
def size(ask: sizing.Size, trial: Trial) -> Quantity:
    equation = trial.reader.gap(ask.such_that)
    positive = any(symbol.name == ask.of and symbol.is_positive for symbol in trial.mechanism.constants)

    def reading(state: State) -> Array:
        def gap(values: Array) -> Array:
            resized = trial.bench.rebuilt(state.draws, ask.of, values)
            return equation(trial.instant(ask.settings, resized))[..., 0]

        return secant_root(gap, state[ask.of], positive)

    return scalar(reading, trial.symbol(ask.of).dimension)
