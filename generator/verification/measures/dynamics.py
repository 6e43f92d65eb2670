"""Space laws, energies, the equation of motion, inertia loads and equivalent masses."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

import numpy as np

from generator.exercises.questions import energy, inertia_loads, space_laws
from generator.exercises.questions.motion_equation import FromMotionEquation, MotionEquation
from generator.mechanics.model import Mass
from generator.mechanics.simulation import energies
from generator.mechanics.simulation.arithmetic import Array, dot, norm
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.solving import applied, pseudo_inverse, secant_root
from generator.mechanics.simulation.state import Draws, State
from generator.mechanics.simulation.ties import mounting
from generator.verification.measures.table import measures
from generator.verification.trial import Equations, Option, Quantity, Trial, experiment, scalar

PLACES = 6
"""Of one mechanism, at which a ratio must be the same for the motion to be uniform."""


def _law(name: str, order: int, trial: Trial, state: State) -> Array:
    """At unit speed of the input q, x' = dx/dq and x'' = (dx/dq) q'' + d²x/dq²."""
    x, q = trial.coordinate(name), trial.coordinate(trial.simulator.free(1)[0])
    moving = trial.simulator.launch(state, {q.rate.name: np.ones(1)})
    slope = moving[x.rate.name]
    return slope if order == 1 else moving[x.acceleration.name] - slope * moving[q.acceleration.name]


@measures("space-law")
def space_law(ask: space_laws.SpaceLaw, trial: Trial) -> Quantity:
    return Quantity(experiment(lambda state: _law(ask.of, ask.order, trial, state)[:, None]))


@measures("uniform")
def uniform(ask: space_laws.Uniform, trial: Trial) -> Callable[[State], list[Option]]:
    def options(state: State) -> list[Option]:
        slopes = _law(ask.of, 1, trial, trial.simulator.tour(state.draws, PLACES)).reshape(-1, PLACES)
        spread = np.nanmax(slopes, axis=1) - np.nanmin(slopes, axis=1)
        steady = spread <= 1e-7 * np.nanmax(abs(slopes), axis=1)
        return [Option("sizing.yes" if is_steady else "sizing.no") for is_steady in steady]

    return options


def _virtual(coordinate: str | None, trial: Trial, state: State) -> State:
    rate = trial.coordinate(coordinate).rate.name if coordinate else None
    return energies.virtual_motion(_released(rate, trial), state, rate)


def _released(rate: str | None, trial: Trial) -> Simulator:
    """What is held at rest or at a set speed still has the virtual motion that its positions allow."""

    def supposing(texts: Iterable[str]) -> Simulator:
        return replace(trial, assumed=replace(trial.assumed, suppose=tuple(texts))).simulator

    texts, orders = trial.assumed.suppose, trial.simulator.orders
    on_rates = [text for text, order in zip(texts, orders, strict=True) if order > 0]
    for dropped in ([], *([text] for text in on_rates if rate), on_rates):
        simulator = supposing(text for text in texts if text not in dropped)
        if (rate in simulator.free(1, rate)) if rate else simulator.free(1):
            break
    return simulator


@measures("kinetic-energy")
def kinetic_energy(ask: energy.KineticEnergy, trial: Trial) -> Quantity:
    return scalar(lambda state: energies.kinetic_energy(state, ask.of))


@measures("inertia")
def inertia(ask: energy.ReducedInertia, trial: Trial) -> Quantity:
    return Quantity(
        experiment(lambda state: 2 * energies.kinetic_energy(_virtual(ask.coordinate, trial, state))[:, None])
    )


@measures("effort")
def effort(ask: energy.ReducedEffort, trial: Trial) -> Quantity:
    def reading(state: State) -> Array:
        virtual, forward = _virtual(ask.coordinate, trial, state), _virtual(None, trial, state)
        return energies.work_of_loads(state, virtual, forward)[:, None]

    return Quantity(experiment(reading))


@measures("potential")
def potential(ask: energy.Potential, trial: Trial) -> Quantity:
    return scalar(energies.potential_energy)


@measures("motion-equation", balanced=True)
def motion_equation(ask: MotionEquation, trial: Trial) -> Equations:
    rate = trial.balanced(ask.coordinate).assumed.balanced_rate
    balance = experiment(lambda state: energies.imbalance(state, _virtual(rate, trial, state))[:, None])
    return Equations([balance], given=[partial(trial.simulator.gaps, 2)], order=2)


@measures("solve-motion")
def solve_motion(ask: FromMotionEquation, trial: Trial) -> Quantity:
    def acceleration(state: State) -> Array:
        given = [*trial.simulator.free(1), *trial.simulator.free(2, ask.of)]
        settings = {name: state[name] for name in given if name != ask.of}
        return trial.balanced(ask.of).simulator.launch(state, settings)[ask.of][:, None]

    def load(state: State) -> Array:
        motions = [_virtual(coordinate, trial, state) for coordinate in (ask.coordinate, None)]
        usual = state[ask.of] + (state[ask.of] == 0)

        def imbalance(values: Array) -> Array:
            draws = Draws(trial.layout, state.draws.constants | {ask.of: values}, state.draws.count)
            return energies.imbalance(*(State(draws, *one.levels) for one in (state, *motions)))

        once, twice = imbalance(usual), imbalance(2 * usual)
        return (usual * (1 + once / (once - twice)))[:, None]

    return Quantity(experiment(acceleration if ask.of in trial.layout.columns else load))


def _mass_of(solid: str, trial: Trial) -> Mass:
    return next(mass for mass in trial.mechanism.masses if mass.solid == solid)


@measures("inertia-force")
def inertia_force(ask: inertia_loads.InertiaForce, trial: Trial) -> Quantity:
    mass, frame = _mass_of(ask.of, trial), trial.mechanism.frame
    if ask.term == "total":
        return Quantity(partial(energies.inertia_force, mass))
    turning = ask.seen_from or mounting(ask.of, trial.mechanism)[0].end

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

    return Quantity(reading)


@measures("inertia-moment")
def inertia_moment(ask: inertia_loads.InertiaMoment, trial: Trial) -> Quantity:
    return Quantity(partial(energies.inertia_moment, _mass_of(ask.of, trial)))


def _pair(whole: Array, near: Array, far: Array) -> tuple[Array, Array, Array]:
    """The masses at these distances that keep the whole mass and its centre, and their inertia about it."""
    ones = np.ones_like(whole)
    levers = np.stack([ones, ones, near, -far], axis=-1).reshape(-1, 2, 2)
    first, second = applied(pseudo_inverse(levers), np.stack([whole, 0 * ones], axis=-1)).T
    return first, second, first * near**2 + second * far**2


@measures("equivalent-masses")
def equivalent_masses(ask: inertia_loads.EquivalentMasses, trial: Trial) -> Quantity:
    """Solves the conservation of mass, centre and inertia as a system, without the textbook's formulas."""
    mass = _mass_of(ask.of, trial)

    def reading(state: State) -> Array:
        ones, moving = np.ones(state.shape), trial.simulator.launch(state, {}, seed=0, order=1)
        whole = state.value(mass.mass) * ones
        near, far = (
            norm(state.point(end) - energies.place_of(mass.centre, state)) * ones for end in ask.between
        )
        spin = moving.rotation(mass.solid, trial.mechanism.frame)
        true = dot(energies.angular_momentum(mass, moving), spin) / dot(spin, spin)
        if ask.want.startswith("exact"):
            near = secant_root(lambda distance: _pair(whole, distance, far)[2] - true, near, positive=True)
        first, second, pair = _pair(whole, near, far)
        return {
            "first": first,
            "second": second,
            "inertia": pair,
            "error": pair / true - 1,
            "exact-distance": near,
            "exact-mass": second,
        }[ask.want][:, None]

    return Quantity(experiment(reading))
