"""Kinetic and dynamic torsors as sums over particles: no inertia operator, and no moment carried."""

from collections.abc import Collection, Sequence
from functools import partial

import numpy as np

from generator.mechanics.mechanism import Mass
from generator.mechanics.simulation.arithmetic import Array, cross, norm
from generator.mechanics.simulation.energies import place_of
from generator.mechanics.simulation.particles import cloud_of
from generator.mechanics.simulation.state import State

ROUNDING = 1e-10
"""What differences leave of a zero, as a share of the terms that cancel."""


def _momenta(masses: Sequence[Mass], state: State) -> Array:
    """m v of every particle, one after the other along the last axis."""
    momenta = []
    for mass in masses:
        cloud, centre = cloud_of(mass, state), place_of(mass.centre, state)
        base = state.mechanism.base(mass.solid)
        offsets = state.components(cloud.places - centre, base)
        velocities = state.speed(partial(State.combined, components=offsets, base=base))
        if mass.mass != 0:
            velocities = velocities + state.velocity(centre, mass.solid, state.mechanism.frame)
        momenta += list(cloud.masses[..., None] * velocities)
    return np.concatenate(momenta, axis=-1)


def _sum(vectors: Array) -> Array:
    """Where the particles cancel, only rounding is left: that is a zero."""
    total = vectors.sum(axis=-2)
    return np.where(norm(total) < ROUNDING * norm(vectors).sum(axis=-1), 0, 1)[..., None] * total


def summed(solids: Collection[str], place: Array, state: State, *, dynamic: bool) -> Array:
    """Σ m v, then Σ AM ∧ m v for the point A that is now at `place`; if `dynamic`, with m a for m v."""
    masses = [mass for mass in state.mechanism.masses if mass.solid in solids]
    momenta = partial(_momenta, masses)
    vectors = (state.rate(momenta) if dynamic else momenta(state)).reshape(*state.shape, -1, 3)
    levers = np.concatenate([cloud_of(mass, state).places - place for mass in masses])
    return np.concatenate([_sum(vectors), _sum(cross(np.moveaxis(levers, 0, -2), vectors))], axis=-1)
