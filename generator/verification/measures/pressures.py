"""What a pressure adds up to, by quadrature."""

import numpy as np

from generator.exercises.questions.contact.pressure import PressureQuestion
from generator.mechanics.simulation.arithmetic import Array, dot
from generator.mechanics.simulation.quadrature import (
    centre_of_pressure,
    clamping_force,
    face_action,
    moment_at,
    total_action,
)
from generator.mechanics.simulation.state import State
from generator.verification.measures.table import measures
from generator.verification.simulated import MeasuredQuantity, SimulatedQuestion, scalar


@measures("pressure")
def pressure(ask: PressureQuestion, simulated: SimulatedQuestion) -> MeasuredQuantity:
    surface = ask.surface(simulated.mechanism)
    point = ask.at or surface.point

    def level(state: State) -> Array:
        return state.value(surface.level) * state.value(surface.force) / clamping_force(surface, state)

    def torque(state: State) -> Array:
        return state.value(surface.faces) * np.abs(
            dot(face_action(surface, state)[1], state.axis(surface.axis))
        )

    def vector(state: State) -> Array:
        if ask.find == "centre":
            return centre_of_pressure(surface, state)
        resultant, moment = total_action(surface, state)[0], moment_at(point, surface, state)
        if ask.find == "torsor":
            return np.concatenate([resultant, moment], axis=-1)
        return resultant if ask.find == "resultant" else moment

    scalars = {"force": lambda state: clamping_force(surface, state), "pressure": level, "torque": torque}
    if ask.find in scalars:
        return scalar(scalars[ask.find])
    if ask.along:
        return scalar(lambda state: dot(vector(state), state.axis(simulated.evaluator.axes[ask.along or ""])))
    return MeasuredQuantity(vector, point if ask.find == "torsor" else None)
