"""Numerical applications, data that meet an equation, and requirements."""

from collections.abc import Callable, Mapping

import numpy as np

from generator.exercises.questions.sizing import values as sizing
from generator.mechanics.simulation.arithmetic import Array, norm
from generator.mechanics.simulation.solving import secant_root
from generator.mechanics.simulation.state import Draws, State
from generator.verification.measures.table import measures
from generator.verification.simulated import MeasuredChoice, MeasuredQuantity, SimulatedQuestion, scalar

PLACES = 73
"""At which a range is tried first; then at as many again, `CLOSER_LOOKS` times, round the best ones."""
CLOSER_LOOKS = 6
RIVALS = 4


def highest(
    height: Callable[[State], Array],
    position: str,
    settings: Mapping[str, str],
    simulated: SimulatedQuestion,
    draws: Draws,
) -> Array:
    """For each draw, the greatest height that the simulation meets as a position sweeps its range."""
    simulator, count = simulated.simulator, draws.count
    start = simulator.place(draws, {})

    def heights(places: Array, near: Array) -> tuple[Array, Array]:
        many = draws.take(np.repeat(np.arange(count), places.shape[1]))
        given = simulated.settings(settings, many) | {position: places.ravel()}
        state = simulator.launch(simulator.place(many, given, near.reshape(many.count, -1)), given, 0)
        found = height(state) + np.zeros(many.count)
        return found.reshape(places.shape), state.levels[0].reshape(*places.shape, -1)

    low, high = ((bound + np.zeros(count))[:, None] for bound in simulator.bounds(position, draws))
    places, step = low + (high - low) * np.linspace(0, 1, PLACES), (high - low) / (PLACES - 1)
    values, positions = heights(places, np.repeat(start.levels[0][:, None], PLACES, axis=1))
    top, each = values.max(axis=1), np.arange(count)[:, None]
    # Each quarter of the range keeps its own best place, in case two peaks are nearly as high.
    parts = np.array_split(np.arange(PLACES), RIVALS)
    best = np.stack([part[values[:, part].argmax(axis=1)] for part in parts], axis=1)
    for _ in range(CLOSER_LOOKS):
        offsets = np.linspace(-1, 1, PLACES // RIVALS)
        places = np.clip(
            (places[each, best][..., None] + step[..., None] * offsets).reshape(count, -1), low, high
        )
        values, positions = heights(places, np.repeat(positions[each, best], len(offsets), axis=1))
        best = values.reshape(count, RIVALS, -1).argmax(axis=2) + len(offsets) * np.arange(RIVALS)
        top, step = np.maximum(top, values.max(axis=1)), 2 * step / (len(offsets) - 1)
    return top


def excess_of(ask: sizing.Requirement, simulated: SimulatedQuestion) -> Callable[[State], Array]:
    """By how much a state fails the requirement: negative where it is met."""
    gap, sense = simulated.evaluator.gap(ask.that), -1 if set(ask.that) & set(">≥") else 1
    return lambda state: sense * gap(state)[..., 0]


def worst_of(
    excess: Callable[[State], Array], ask: sizing.Requirement, simulated: SimulatedQuestion, draws: Draws
) -> Array:
    """At the question's instant, or the greatest over the motion that it covers."""
    if ask.over:
        return highest(excess, ask.over, ask.settings, simulated, draws)
    return excess(simulated.instant(ask.settings, draws)) + np.zeros(draws.count)


@measures("value", builds_on="of")
def value(ask: sizing.Value, simulated: SimulatedQuestion) -> MeasuredQuantity:
    source = simulated.earlier.get(ask.of.strip())
    quantity = source.reading_under(simulated.assumed) if source else simulated.evaluator.formula(ask.of)

    sign = 1 if ask.extreme == "max" else -1

    def number(instant: State) -> Array:
        found = quantity(instant)
        return norm(found) if found.shape[-1] == 3 else found[..., 0]

    def reading(state: State) -> Array:
        if ask.over:
            return sign * highest(
                lambda at: sign * number(at), ask.over, ask.settings, simulated, state.draws
            )
        return number(simulated.instant(ask.settings, state.draws))

    return scalar(reading)


@measures("requirement", builds_on="that")
def requirement(
    ask: sizing.Requirement, simulated: SimulatedQuestion
) -> Callable[[State], list[MeasuredChoice]]:
    excess = excess_of(ask, simulated)

    def options(state: State) -> list[MeasuredChoice]:
        worst = worst_of(excess, ask, simulated, state.draws)
        return [
            MeasuredChoice() if np.isnan(e) else MeasuredChoice("sizing.yes" if e < 0 else "sizing.no")
            for e in worst
        ]

    return options


@measures("size", builds_on="such_that")
def size(ask: sizing.Size, simulated: SimulatedQuestion) -> MeasuredQuantity:
    equation = simulated.evaluator.gap(ask.such_that)
    positive = any(symbol.name == ask.of and symbol.is_positive for symbol in simulated.mechanism.constants)

    def reading(state: State) -> Array:
        def gap(values: Array) -> Array:
            resized = simulated.simulations.rebuilt(state.draws, ask.of, values)
            return equation(simulated.instant(ask.settings, resized))[..., 0]

        return secant_root(gap, state[ask.of], positive)

    return scalar(reading, simulated.symbol(ask.of).dimension)
