"""Powers and speed laws."""

from functools import cache

import numpy as np

from generator.exercises.questions.dynamics.powers import PowerOfActions
from generator.exercises.questions.dynamics.speed_law import PeakOverSpeedLaw, SpeedLawQuantity
from generator.mechanics.dynamics import data_of
from generator.mechanics.simulation import energies
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.speed_laws import fitted_law
from generator.mechanics.simulation.state import Draws, State
from generator.verification.measures.dynamics import virtual_motion_of
from generator.verification.measures.table import measures
from generator.verification.simulated import MeasuredQuantity, SimulatedQuestion, experiment, scalar

INSTANTS_OF_A_RAMP = 5


@measures("power")
def power(ask: PowerOfActions, simulated: SimulatedQuestion) -> MeasuredQuantity:
    mechanism, held = simulated.mechanism, simulated.assumed.held
    if ask.of in ("external", "internal"):
        actions = [a for a in mechanism.applied if mechanism.is_internal(a, held) == (ask.of == "internal")]
    else:
        actions = [a for a in mechanism.applied if ask.of in data_of(a)]
    actions = [action for action in actions if ask.solid in (None, *mechanism.loaded_by(action))]
    weighed = mechanism.masses if ask.of in ("external", "gravity") else ()

    def reading(state: State) -> Array:
        forward = virtual_motion_of(None, simulated, state) if mechanism.resistances else state
        works = [energies.work_of(action, state, state, forward) for action in actions]
        works += [energies.work_of_weight(mass, state) for mass in weighed if ask.solid in (None, mass.solid)]
        works += energies.work_of_losses(state, state, forward) if ask.of == "internal" else []
        return sum(works, np.zeros(state.shape))[:, None]

    return MeasuredQuantity(experiment(reading))


@measures("speed-law")
def speed_law(ask: SpeedLawQuantity, simulated: SimulatedQuestion) -> MeasuredQuantity:
    law = simulated.mechanism.speed_law
    assert law
    return scalar(lambda state: fitted_law(law, state.draws)[ask.of])


@measures("peak")
def peak(ask: PeakOverSpeedLaw, simulated: SimulatedQuestion) -> MeasuredQuantity:
    law, quantity = simulated.mechanism.speed_law, simulated.evaluator.formula(ask.of)
    assert law
    shares = np.linspace(0, 1, INSTANTS_OF_A_RAMP)
    speeds, ways = np.r_[shares, 1, shares], np.r_[np.ones_like(shares), 0, -np.ones_like(shares)]

    @cache
    def highest(draws: Draws) -> Array:
        """The mechanism is taken through the three phases."""
        many = draws.take(np.repeat(np.arange(draws.count), len(speeds)))
        parts = fitted_law(law, draws)
        settings = {
            law.coordinate.rate.name: np.outer(parts["speed"], speeds).ravel(),
            law.coordinate.acceleration.name: np.outer(parts["acceleration"], ways).ravel(),
        }
        values = quantity(simulated.simulator.state(many, settings))[..., 0]
        return np.abs(values).reshape(draws.count, -1).max(axis=1)

    return scalar(lambda state: highest(state.draws))
