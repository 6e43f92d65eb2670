"""Vectors and their derivatives; rotations, velocities, accelerations and twists."""

from functools import partial

import numpy as np

from generator.exercises.fields import split_pair
from generator.exercises.questions import bases, open_chain
from generator.verification.formulas import motion
from generator.verification.measures.table import measures
from generator.verification.trial import Equations, Quantity, Trial


@measures("projection", "product", "vector", "formula")
def written(ask: bases.Projection, trial: Trial) -> Quantity:
    return Quantity(trial.reader.formula(ask.of))


@measures("derivative")
def derivative(ask: bases.Derivative, trial: Trial) -> Quantity:
    vector, base = trial.reader.formula(ask.of), ask.base or trial.mechanism.base(trial.mechanism.frame)
    return Quantity(lambda state: state.derivative(vector, base))


@measures("rotation")
def rotation(ask: open_chain.Rotation, trial: Trial) -> Quantity:
    solid, reference = split_pair(ask.of)
    return Quantity(lambda state: state.rotation(solid, reference), dimension=(0, 0, -1))


@measures("velocity")
def velocity(ask: open_chain.Velocity, trial: Trial) -> Quantity:
    return Quantity(partial(motion, "V", ask.at, *split_pair(ask.of)), dimension=(1, 0, -1))


@measures("acceleration")
def acceleration(ask: open_chain.PointAcceleration, trial: Trial) -> Quantity:
    return Quantity(partial(motion, "Gamma", ask.at, *split_pair(ask.of)), dimension=(1, 0, -2))


@measures("twist")
def twist(ask: open_chain.KinematicTwist, trial: Trial) -> Quantity:
    point = ask.point(trial.reader.mechanism)
    parts = [partial(motion, kind, point, *split_pair(ask.of)) for kind in ("Omega", "V")]
    return Quantity(
        lambda state: np.concatenate(np.broadcast_arrays(*(part(state) for part in parts)), axis=-1), point
    )


@measures("constraint")
def constraint(ask: open_chain.Constraint, trial: Trial) -> Equations:
    return Equations([trial.reader.gap(text) for text in ask.suppose])
