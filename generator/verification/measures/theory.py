"""Counts, mobilities, hyperstatism and equivalent joints, from the static system of each draw."""

from collections.abc import Callable, Iterator

import numpy as np

from generator.exercises.file.fields import split_pair
from generator.exercises.questions.theory import counts, equivalent
from generator.exercises.questions.theory.equivalent_steps import torsor_form
from generator.exercises.questions.theory.joint_set import OnJoints, named_axis
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.state import State
from generator.mechanics.simulation.static_ranks import SMALL, StaticSystem, joint_kind, row_basis
from generator.verification.measures.table import measures
from generator.verification.simulated import MeasuredChoice, MeasuredQuantity, SimulatedQuestion, scalar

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
        return [MeasuredChoice(f"setting.name-{kind}") if kind else MeasuredChoice() for kind in kinds]

    return options


@measures("equivalent-torsor")
def equivalent_torsor(ask: equivalent.EquivalentTorsor, simulated: SimulatedQuestion) -> Choices:
    solid, reference = split_pair(ask.of)
    base = ask.base or simulated.mechanism.base(reference)

    def form(system: StaticSystem) -> str:
        axes = np.array([system.pick(axis) for axis in system.state.base(base)])
        place = system.pick(system.state.point(ask.at)) / system.size
        twists = system.twists(solid, reference)
        velocities: Array = twists[:, :3] + np.cross(twists[:, 3:], place)
        moves = (
            np.abs(row_basis(np.hstack([twists[:, 3:] @ axes.T, velocities @ axes.T]))).sum(axis=0) > SMALL
        )
        # A force is transmitted where nothing slides, and a moment where nothing turns.
        return torsor_form(list(moves if ask.torsor == "twist" else ~np.roll(moves, 3)), ask.torsor)

    return lambda state: [MeasuredChoice(label=form(one)) for one in _systems(ask, simulated, state)]
