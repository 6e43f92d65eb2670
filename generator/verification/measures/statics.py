"""Efforts by virtual work, and actions by the numeric equilibrium of every solid."""

import numpy as np

from generator.exercises.questions.statics import efforts, reactions
from generator.mechanics.mechanism import LoadCase
from generator.mechanics.simulation.arithmetic import Array, cross, dot
from generator.mechanics.simulation.equilibrium import efforts_by_virtual_work, located, solved_equilibrium
from generator.mechanics.simulation.state import State
from generator.verification.measures.table import measures
from generator.verification.simulated import MeasuredQuantity, SimulatedQuestion, experiment


def _at_rest(simulated: SimulatedQuestion) -> LoadCase:
    return LoadCase(simulated.mechanism.unknown_efforts, simulated.assumed.held)


@measures("equilibrium")
def holding_effort(ask: efforts.HoldingEffort, simulated: SimulatedQuestion) -> MeasuredQuantity:
    case, simulator = _at_rest(simulated), simulated.simulator

    def reading(state: State) -> Array:
        # A supposed position is no support: the motions that it forbids must do no work either.
        worked = None if simulated.assumed.suppose else efforts_by_virtual_work(state, case, simulator)
        return (worked[ask.of] if worked else solved_equilibrium(state, case, simulator).effort(ask.of))[
            ..., None
        ]

    return MeasuredQuantity(experiment(reading), dimension=simulated.symbol(ask.of).dimension)


def _reduced(torsor: Array, point: str, state: State) -> Array:
    """From its moment at the origin to that at a point."""
    resultant = torsor[..., :3]
    return np.concatenate([resultant, torsor[..., 3:] - cross(located(point, state), resultant)], axis=-1)


@measures("reaction")
def reaction(ask: reactions.Reaction, simulated: SimulatedQuestion) -> MeasuredQuantity:
    case, entries = _at_rest(simulated), ask.entries(simulated.mechanism)
    point = "" if ask.element == "resultant" else ask.point(simulated.mechanism)
    rows = {"resultant": slice(3), "moment": slice(3, 6), "torsor": slice(6)}[ask.element]

    def reading(state: State) -> Array:
        solved = solved_equilibrium(state, case, simulated.simulator)
        torsor = np.sum([solved.action(entry.place, entry.source, entry.solid) for entry in entries], axis=0)
        value = _reduced(torsor, point, state)[..., rows]
        return dot(value, state.axis(simulated.evaluator.axes[ask.along]))[..., None] if ask.along else value

    return MeasuredQuantity(reading, point if ask.element == "torsor" else None)
