"""The centre, axis and pitch that the key gives an equivalent joint, against the simulated static system."""

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from generator.exercises.file.fields import split_pair
from generator.exercises.questions.theory.equivalent import EquivalentJoint
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.state import State
from generator.mechanics.simulation.static_ranks import generic_system, joint_kind, row_basis
from generator.mechanics.vectors import Axis
from grader.key import Facts


def equivalent_gaps(
    ask: EquivalentJoint,
    facts: Facts,
    value: Callable[[str, State], Array],
    axes: Mapping[str, Axis],
    state: State,
) -> Iterator[tuple[str, Array]]:
    """The name of each fact, with what is zero if it holds for every twist that the joints allow."""
    system = generic_system(state, ask.studied_joints(state.mechanism, axes))
    twists = row_basis(system.twists(*split_pair(ask.of)))
    kind, spins = joint_kind(twists), twists[:, 3:]

    def vector(formula: str) -> Array:
        return system.pick(value(formula, state) + np.zeros(3))

    def velocities(place: str | None) -> Array:
        return twists[:, :3] + np.cross(spins, vector(place or "0") / system.size)

    axis = vector(facts.direction) if facts.direction else np.zeros(3)
    for centre in facts.centres:
        yield "centre", velocities(centre) - np.outer(velocities(centre) @ axis, axis)
    if kind == "contact":
        yield "normal", velocities(facts.point) @ axis
    elif facts.normal and not facts.direction:
        yield "normal", np.c_[np.cross(spins, vector(facts.normal)), twists[:, :3] @ vector(facts.normal)]
    elif kind == "cylinder-plane" and facts.normal:
        yield "axis", spins @ np.cross(axis, vector(facts.normal))
        yield "normal", np.array(len(row_basis(np.c_[spins, twists[:, :3] @ vector(facts.normal)])) - 2)
    elif facts.direction:
        yield "axis", np.cross(velocities(facts.point), axis)
        if kind != "sphere-cylinder":
            yield "axis", np.cross(spins, axis)
    if facts.pitch:
        lead = vector(facts.pitch)[0] / (2 * np.pi * system.size)
        yield "pitch", (velocities(facts.point) - lead * spins) @ axis
