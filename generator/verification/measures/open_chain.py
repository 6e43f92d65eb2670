"""Vectors and their derivatives; rotations, velocities, accelerations and twists."""

from functools import partial

import numpy as np

from generator.exercises.file.fields import split_pair
from generator.exercises.questions.kinematics import bases, open_chain
from generator.verification.evaluator import motion
from generator.verification.measures.table import measures
from generator.verification.simulated import MeasuredEquations, MeasuredQuantity, SimulatedQuestion


@measures("projection", "product", "vector", "formula")
def written(ask: bases.Projection, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return MeasuredQuantity(simulated.evaluator.formula(ask.of))


@measures("derivative")
def derivative(ask: bases.Derivative, simulated: SimulatedQuestion) -> MeasuredQuantity:
    vector, base = (
        simulated.evaluator.formula(ask.of),
        ask.base or simulated.mechanism.base(simulated.mechanism.frame),
    )
    return MeasuredQuantity(lambda state: state.derivative(vector, base))


@measures("rotation")
def rotation(ask: open_chain.Rotation, simulated: SimulatedQuestion) -> MeasuredQuantity:
    solid, reference = split_pair(ask.of)
    return MeasuredQuantity(lambda state: state.rotation(solid, reference), dimension=(0, 0, -1))


@measures("velocity")
def velocity(ask: open_chain.Velocity, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return MeasuredQuantity(partial(motion, "V", ask.at, *split_pair(ask.of)), dimension=(1, 0, -1))


@measures("acceleration")
def acceleration(ask: open_chain.PointAcceleration, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return MeasuredQuantity(partial(motion, "Gamma", ask.at, *split_pair(ask.of)), dimension=(1, 0, -2))


@measures("twist")
def twist(ask: open_chain.KinematicTwist, simulated: SimulatedQuestion) -> MeasuredQuantity:
    point = ask.point(simulated.evaluator.mechanism)
    parts = [partial(motion, kind, point, *split_pair(ask.of)) for kind in ("Omega", "V")]
    return MeasuredQuantity(
        lambda state: np.concatenate(np.broadcast_arrays(*(part(state) for part in parts)), axis=-1), point
    )


@measures("constraint")
def constraint(ask: open_chain.Constraint, simulated: SimulatedQuestion) -> MeasuredEquations:
    return MeasuredEquations([simulated.evaluator.gap(text) for text in ask.suppose])
