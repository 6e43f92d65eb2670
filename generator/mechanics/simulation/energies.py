"""Energies, and the virtual work of loads and of inertia, from the motion of each solid's particles.

The derivation writes Lagrange's equation. Here d'Alembert's principle is applied to measured accelerations.
"""

from collections.abc import Sequence
from functools import partial

import numpy as np

from generator.mechanics.mechanism import Load, Mass, Resistance, Spring
from generator.mechanics.simulation.arithmetic import Array, cross, dot
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import State
from generator.mechanics.simulation.ties import mounting


def place_of(point: str | None, state: State) -> Array:
    """With no point, the solid only slides, and any place will do."""
    return state.point(point) if point else np.zeros(3)


def _copies(mass: Mass, state: State) -> Array:
    return state.value(state.mechanism.solids[mass.solid].count)


def angular_momentum(mass: Mass, state: State) -> Array:
    """About the centre of mass."""
    base = state.mechanism.base(mass.solid)
    rotation = state.rotation(mass.solid, state.mechanism.frame)
    p, q, r = np.moveaxis(state.components(rotation, base), -1, 0)
    a, b, c, d, e, f = map(state.value, (*mass.inertia, *mass.products))
    parts = (a * p - f * q - e * r, b * q - f * p - d * r, c * r - e * p - d * q)
    momentum = state.combined(np.stack(np.broadcast_arrays(*parts), axis=-1), base)
    if mass.about and mass.centre:
        # Less the momentum of the whole mass, as one particle at the centre that circles the point.
        arm = state.point(mass.centre) - state.point(mass.about)
        momentum = momentum - state.value(mass.mass)[..., None] * cross(arm, cross(rotation, arm))
    return momentum


def inertia_force(mass: Mass, state: State) -> Array:
    acceleration = state.acceleration(place_of(mass.centre, state), mass.solid, state.mechanism.frame)
    return -state.value(mass.mass)[..., None] * acceleration


def inertia_moment(mass: Mass, state: State) -> Array:
    return -state.rate(lambda later: angular_momentum(mass, later))


def kinetic_energy(state: State, solid: str | None = None) -> Array:
    frame, energy = state.mechanism.frame, np.zeros(state.shape)
    for mass in state.mechanism.masses:
        if solid in (None, mass.solid):
            twice = dot(angular_momentum(mass, state), state.rotation(mass.solid, frame))
            if mass.mass != 0:
                velocity = state.velocity(place_of(mass.centre, state), mass.solid, frame)
                twice = twice + state.value(mass.mass) * dot(velocity, velocity)
            energy = energy + _copies(mass, state) * twice / 2
    return energy


def _common_centre(mass: Mass, state: State) -> Array:
    """Of all the copies of a solid, from the origin; without a point, from where its sliders read zero."""
    way = mounting(mass.solid, state.mechanism)
    if mass.centre is None:
        slides = ((hop.sign, hop.part.travel, hop.part.axis) for hop in way)
        moves = (sign * state[q.position.name][..., None] * state.axis(u) for sign, q, u in slides if q and u)
        return sum(moves, np.zeros(3))
    centre = state.point(mass.centre)
    hub = way[-2].part if len(way) > 1 else None
    if state.mechanism.solids[mass.solid].count == 1 or not (
        hub and hub.hinged and hub.type.axial and hub.axis
    ):
        return centre
    # Planets are evenly spaced round the axis of their carrier.
    axis, on_axis = state.axis(hub.axis), place_of(hub.at, state)
    return on_axis + dot(centre - on_axis, axis)[..., None] * axis


def gravity_energy(mass: Mass, state: State) -> Array:
    """-m g · OG, for all the copies of a solid."""
    if not state.mechanism.gravity or mass.mass == 0:
        return np.zeros(state.shape)
    drop = dot(state.vector(state.mechanism.gravity), _common_centre(mass, state))
    return -_copies(mass, state) * state.value(mass.mass) * drop


def spring_energy(spring: Spring, state: State) -> Array:
    """½ k (l - l0)²."""
    stretch = state.value(spring.length) - state.value(spring.rest)
    return state.value(spring.stiffness) * stretch**2 / 2


def potential_energy(state: State) -> Array:
    weights = (gravity_energy(mass, state) for mass in state.mechanism.masses)
    springs = (spring_energy(spring, state) for spring in state.mechanism.springs)
    return sum((*weights, *springs), np.zeros(state.shape))


def virtual_motion(simulator: Simulator, state: State, rate: str | None = None) -> State:
    """What one more unit of a rate, the input's by default, adds: an imposed motion is no part of it."""
    rate = rate or simulator.free(1)[0]
    faster, slower = (simulator.launch(state, {rate: np.full(1, value)}, order=1) for value in (1.0, 0.0))
    return State(state.draws, state.levels[0], faster.levels[1] - slower.levels[1])


def work_of(action: Load | Resistance | Spring, state: State, virtual: State, forward: State) -> Array:
    """`forward` is the virtual motion of the input, which resistances oppose."""
    if isinstance(action, Spring):
        return -virtual.speed(partial(spring_energy, action))
    if isinstance(action, Resistance):
        rate = action.coordinate.rate.name
        return -state.value(action.magnitude) * np.sign(forward[rate]) * virtual[rate]
    work = dot(state.vector(action.torque), virtual.rotation(action.solid, action.source))
    if action.force:
        velocity = virtual.velocity(place_of(action.at, virtual), action.solid, action.source)
        work = work + dot(state.vector(action.force), velocity)
    return work


def work_of_loads(state: State, virtual: State, forward: State) -> Array:
    """Of the loads and the resistances together."""
    actions: tuple[Load | Resistance, ...] = (*state.mechanism.loads, *state.mechanism.resistances)
    return sum((work_of(action, state, virtual, forward) for action in actions), np.zeros(state.shape))


def work_of_weight(mass: Mass, virtual: State) -> Array:
    """What its potential energy loses."""
    return -virtual.speed(partial(gravity_energy, mass))


def _work_of_inertia(mass: Mass, state: State, virtual: State) -> Array:
    frame = state.mechanism.frame
    work = dot(inertia_moment(mass, state), virtual.rotation(mass.solid, frame))
    if mass.mass != 0:
        velocity = virtual.velocity(place_of(mass.centre, virtual), mass.solid, frame)
        work = work + dot(inertia_force(mass, state), velocity)
    return _copies(mass, state) * work


def _work_on(solids: Sequence[str], state: State, virtual: State, forward: State) -> Array:
    """Of the loads, gravity, springs and inertia of these solids."""
    mechanism, work = state.mechanism, np.zeros(state.shape)
    for action in mechanism.applied:
        if mechanism.loaded_by(action) <= set(solids):
            work = work + work_of(action, state, virtual, forward)
    for mass in (mass for mass in mechanism.masses if mass.solid in solids):
        work = work + work_of_weight(mass, virtual) + _work_of_inertia(mass, state, virtual)
    return work


def work_of_losses(state: State, virtual: State, forward: State) -> list[Array]:
    """For each, (gain - 1) times what is left, on the motor's side of it, of all the work done there."""
    lost: list[Array] = []
    for loss in state.mechanism.losses:
        if loss.motor:
            entering = work_of(loss.motor, state, virtual, forward)
        else:
            entering = sum(lost, _work_on(loss.upstream, state, virtual, forward))
        lost.append((state.value(loss.gain) - 1) * entering)
    return lost


def imbalance(state: State, virtual: State, forward: State | None = None) -> Array:
    """The virtual work of loads, gravity, springs, losses and inertia together: zero in a real motion."""
    motions = state, virtual, forward or virtual
    return sum(work_of_losses(*motions), _work_on(list(state.mechanism.solids), *motions))
