"""Space laws, energies, the equation of motion, inertia loads and equivalent masses."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

import numpy as np

from generator.exercises.questions.dynamics import energy, inertia_loads
from generator.exercises.questions.dynamics.motion_equation import FromMotionEquation, MotionEquation
from generator.exercises.questions.dynamics.quantities import point_masses
from generator.exercises.questions.laws import space_laws
from generator.mechanics.mechanism import Mass
from generator.mechanics.simulation import energies
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Draws, State
from generator.mechanics.simulation.ties import mounting
from generator.verification.measures.table import measures
from generator.verification.simulated import (
    MeasuredChoice,
    MeasuredEquations,
    MeasuredQuantity,
    SimulatedQuestion,
    experiment,
    scalar,
)

PLACES = 6
"""Of one mechanism, at which a ratio must be the same for the motion to be uniform."""


def _law(name: str, order: int, simulated: SimulatedQuestion, state: State) -> Array:
    """At unit speed of the input q, x' = dx/dq and x'' = (dx/dq) q'' + d²x/dq²."""
    x, q = simulated.coordinate(name), simulated.coordinate(simulated.simulator.free(1)[0])
    moving = simulated.simulator.launch(state, {q.rate.name: np.ones(1)})
    slope = moving[x.rate.name]
    return slope if order == 1 else moving[x.acceleration.name] - slope * moving[q.acceleration.name]


@measures("space-law")
def space_law(ask: space_laws.SpaceLaw, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return MeasuredQuantity(experiment(lambda state: _law(ask.of, ask.order, simulated, state)[:, None]))


@measures("uniform")
def uniform(ask: space_laws.Uniform, simulated: SimulatedQuestion) -> Callable[[State], list[MeasuredChoice]]:
    def options(state: State) -> list[MeasuredChoice]:
        slopes = _law(ask.of, 1, simulated, simulated.simulator.tour(state.draws, PLACES)).reshape(-1, PLACES)
        spread = np.nanmax(slopes, axis=1) - np.nanmin(slopes, axis=1)
        steady = spread <= 1e-7 * np.nanmax(abs(slopes), axis=1)
        return [MeasuredChoice("sizing.yes" if is_steady else "sizing.no") for is_steady in steady]

    return options


def virtual_motion_of(coordinate: str | None, simulated: SimulatedQuestion, state: State) -> State:
    rate = simulated.coordinate(coordinate).rate.name if coordinate else None
    return energies.virtual_motion(_released(rate, simulated), state, rate)


def _released(rate: str | None, simulated: SimulatedQuestion) -> Simulator:
    """What is held at rest or at a set speed still has the virtual motion that its positions allow."""

    def supposing(texts: Iterable[str]) -> Simulator:
        return replace(simulated, assumed=replace(simulated.assumed, suppose=tuple(texts))).simulator

    texts, orders = simulated.assumed.suppose, simulated.simulator.orders
    on_rates = [text for text, order in zip(texts, orders, strict=True) if order > 0]
    for dropped in ([], *([text] for text in on_rates if rate), on_rates):
        simulator = supposing(text for text in texts if text not in dropped)
        if (rate in simulator.free(1, rate)) if rate else simulator.free(1):
            break
    return simulator


@measures("kinetic-energy")
def kinetic_energy(ask: energy.KineticEnergy, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return scalar(lambda state: energies.kinetic_energy(state, ask.of))


@measures("inertia")
def inertia(ask: energy.ReducedInertia, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return MeasuredQuantity(
        experiment(
            lambda state: (
                2 * energies.kinetic_energy(virtual_motion_of(ask.coordinate, simulated, state))[:, None]
            )
        )
    )


@measures("effort")
def effort(ask: energy.ReducedEffort, simulated: SimulatedQuestion) -> MeasuredQuantity:
    def reading(state: State) -> Array:
        virtual, forward = (
            virtual_motion_of(ask.coordinate, simulated, state),
            virtual_motion_of(None, simulated, state),
        )
        return energies.work_of_loads(state, virtual, forward)[:, None]

    return MeasuredQuantity(experiment(reading))


@measures("potential")
def potential(ask: energy.Potential, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return scalar(energies.potential_energy)


@measures("motion-equation", balanced=True)
def motion_equation(ask: MotionEquation, simulated: SimulatedQuestion) -> MeasuredEquations:
    rate = simulated.balanced(ask.coordinate).assumed.balanced_rate
    balance = experiment(
        lambda state: energies.imbalance(state, virtual_motion_of(rate, simulated, state))[:, None]
    )
    return MeasuredEquations([balance], given=[partial(simulated.simulator.gaps, 2)], order=2)


@measures("solve-motion")
def solve_motion(ask: FromMotionEquation, simulated: SimulatedQuestion) -> MeasuredQuantity:
    def acceleration(state: State) -> Array:
        given = [*simulated.simulator.free(1), *simulated.simulator.free(2, ask.of)]
        settings = {name: state[name] for name in given if name != ask.of}
        return simulated.balanced(ask.of).simulator.launch(state, settings)[ask.of][:, None]

    def load(state: State) -> Array:
        motions = [virtual_motion_of(coordinate, simulated, state) for coordinate in (ask.coordinate, None)]
        usual = state[ask.of] + (state[ask.of] == 0)

        def imbalance(values: Array) -> Array:
            draws = Draws(simulated.layout, state.draws.constants | {ask.of: values}, state.draws.count)
            return energies.imbalance(*(State(draws, *one.levels) for one in (state, *motions)))

        once, twice = imbalance(usual), imbalance(2 * usual)
        return (usual * (1 + once / (once - twice)))[:, None]

    return MeasuredQuantity(experiment(acceleration if ask.of in simulated.layout.columns else load))


def _mass_of(solid: str, simulated: SimulatedQuestion) -> Mass:
    return next(mass for mass in simulated.mechanism.masses if mass.solid == solid)


@measures("inertia-force")
def inertia_force(ask: inertia_loads.InertiaForce, simulated: SimulatedQuestion) -> MeasuredQuantity:
    mass, frame = _mass_of(ask.of, simulated), simulated.mechanism.frame
    if ask.term == "total":
        return MeasuredQuantity(partial(energies.inertia_force, mass))
    turning = ask.seen_from or mounting(ask.of, simulated.mechanism)[0].end

    def reading(state: State) -> Array:
        """Each term is what is left of the acceleration once the others are stopped, or taken away."""
        centre = energies.place_of(mass.centre, state)
        carried = state.acceleration(centre, turning, frame)
        if ask.term == "coriolis":
            relative = state.acceleration(centre, mass.solid, turning)
            part = state.acceleration(centre, mass.solid, frame) - carried - relative
        else:
            # From rest, only the angular acceleration is felt: the particle's velocity at these rates.
            from_rest = State(state.draws, state.levels[0], state.levels[2]).velocity(centre, turning, frame)
            part = from_rest if ask.term == "euler" else carried - from_rest
        return -state.value(mass.mass)[..., None] * part

    return MeasuredQuantity(reading)


@measures("inertia-moment")
def inertia_moment(ask: inertia_loads.InertiaMoment, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return MeasuredQuantity(partial(energies.inertia_moment, _mass_of(ask.of, simulated)))


@measures("equivalent-masses")
def equivalent_masses(ask: inertia_loads.EquivalentMasses, simulated: SimulatedQuestion) -> MeasuredQuantity:
    mass, exact = _mass_of(ask.of, simulated), ask.want.startswith("exact")

    def reading(state: State) -> Array:
        pair = point_masses(mass, ask.between, simulated.simulator, state, exact=exact)
        return {
            "first": pair.first,
            "second": pair.second,
            "inertia": pair.inertia,
            "error": pair.inertia / pair.true_inertia - 1,
            "exact-distance": pair.distance,
            "exact-mass": pair.second,
        }[ask.want][:, None]

    return MeasuredQuantity(experiment(reading))
