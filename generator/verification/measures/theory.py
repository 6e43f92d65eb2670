"""Counts, mobilities, hyperstatism and equivalent joints, from the static system of each draw."""

from collections.abc import Callable, Iterator

import numpy as np

from generator.exercises.file.fields import split_pair
from generator.exercises.questions.theory import counts, equivalent
from generator.exercises.questions.theory.joint_set import OnJoints, named_axis
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.state import State
from generator.mechanics.simulation.static_ranks import StaticSystem, joint_kind
from generator.verification.measures.table import measures
from generator.verification.simulated import (
    MeasuredChoice,
    MeasuredQuantity,
    MeasuredTorsorForm,
    SimulatedQuestion,
    scalar,
)

Choices = Callable[[State], list[MeasuredChoice]]


def _systems(ask: OnJoints, simulated: SimulatedQuestion, state: State) -> Iterator[StaticSystem]:
    """For each draw, somewhere along the motion: the pose may be a special position."""
    axes, normal = simulated.evaluator.axes, getattr(ask, "plane", None)
    joints, plane = (
        ask.studied_joints(simulated.mechanism, axes),
        named_axis(normal, axes) if normal else None,
    )
    places = (simulated.simulator.roam(state.draws), state)
    for row in range(state.draws.count):
        found = [StaticSystem(place, row, joints, plane) for place in places if place.found[row]]
        yield min(found, key=lambda system: system.counts["m"])


@measures("count", "hyperstatism")
def joint_count(ask: counts.Counted, simulated: SimulatedQuestion) -> MeasuredQuantity:
    name, parameters = getattr(ask, "of", "h"), counts.useful_parameters(simulated.mechanism)
    return scalar(
        lambda state: np.array(
            [float(one.count(name, parameters)) for one in _systems(ask, simulated, state)]
        )
    )


@measures("isostatic")
def isostatic(ask: counts.Isostatic, simulated: SimulatedQuestion) -> Choices:
    return lambda state: [
        MeasuredChoice("sizing.no" if one.counts["h"] else "sizing.yes")
        for one in _systems(ask, simulated, state)
    ]


@measures("equivalent-joint")
def equivalent_joint(ask: equivalent.EquivalentJoint, simulated: SimulatedQuestion) -> Choices:
    def options(state: State) -> list[MeasuredChoice]:
        kinds = (joint_kind(one.twists(*split_pair(ask.of))) for one in _systems(ask, simulated, state))
        return [MeasuredChoice(f"joints.{kind}.name") if kind else MeasuredChoice() for kind in kinds]

    return options


@measures("equivalent-torsor")
def equivalent_torsor(ask: equivalent.EquivalentTorsor, simulated: SimulatedQuestion) -> MeasuredTorsorForm:
    joints = ask.studied_joints(simulated.mechanism, simulated.evaluator.axes)

    def transmitted(state: State) -> Array:
        """Six torsors for each draw, of which the last may be zero."""
        torsors = np.zeros((state.draws.count, 6, 6))
        for row in np.flatnonzero(state.found):
            system = StaticSystem(state, int(row), joints)
            actions = system.borne(*split_pair(ask.of))
            forces = actions[:, :3]
            moments = actions[:, 3:] * system.size - np.cross(system.pick(state.point(ask.at)), forces)
            torsors[row, : len(actions)] = np.hstack([forces, moments])
        return torsors

    return MeasuredTorsorForm(transmitted, ask.at)
