"""Geometric and kinematic closures, and the laws that follow from them."""

from functools import partial

import numpy as np

from generator.exercises.questions.laws import closure, rates
from generator.exercises.questions.laws.stroke import StrokeLength
from generator.mechanics.mechanism import Joint
from generator.mechanics.simulation.arithmetic import Array, cross, dot
from generator.mechanics.simulation.shapes import extremes
from generator.mechanics.simulation.state import State
from generator.mechanics.simulation.ties import vector_ties
from generator.mechanics.simulation.topology import Crossing, joint_loops
from generator.verification.measures.table import measures
from generator.verification.simulated import MeasuredEquations, MeasuredQuantity, SimulatedQuestion, scalar


@measures("closure")
def geometric_closure(ask: closure.Closure, simulated: SimulatedQuestion) -> MeasuredEquations:
    loops = vector_ties(simulated.layout)
    if ask.loop > len(loops):
        return MeasuredEquations()  # A loop of rotations, of which the course keeps one equation.
    return MeasuredEquations([loops[ask.loop - 1]], given=loops[: ask.loop - 1])


@measures("relation")
def relation(ask: closure.Relation, simulated: SimulatedQuestion) -> MeasuredEquations:
    return MeasuredEquations(between=[simulated.coordinate(name).position.name for name in ask.between])


@measures("position")
def position(ask: closure.PositionLaw, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return simulated.symbol(simulated.coordinate(ask.of).position.name)


@measures("rate", "chain-rule")
def rate(ask: rates.RateLaw, simulated: SimulatedQuestion) -> MeasuredQuantity:
    order = max(1, simulated.layout.columns[ask.of][0])
    return simulated.symbol(simulated.coordinate(ask.of).symbols[order].name)


@measures("stroke")
def stroke(ask: StrokeLength, simulated: SimulatedQuestion) -> MeasuredQuantity:
    def reading(state: State) -> Array:
        position = simulated.coordinate(ask.of).position.name
        least, greatest = extremes(simulated.simulator, state.draws, position)
        return greatest - least

    return scalar(reading, simulated.symbol(simulated.coordinate(ask.of).position.name).dimension)


def _joint_twist(hop: Crossing[Joint], place: Array, state: State) -> Array:
    """From the joint's own rates, whether or not its loop is closed."""
    joint = hop.part
    spin, slide = state.rotation(joint.solid, joint.parent), np.zeros(3)
    if not joint.type.turns:
        spin = np.zeros(3)
    elif joint.angle and joint.axis and joint.type.axial:
        spin = state[joint.angle.rate.name][..., None] * state.axis(joint.axis)
    if joint.slide and joint.axis:
        slide = state[joint.slide.rate.name][..., None] * state.axis(joint.axis)
    if joint.type.floats and joint.type.slides:
        # It has no travel of its own: the geometry says how its solid slides.
        slide = state.velocity(place, joint.solid, joint.parent)
    elif joint.at in state.layout.to_point:
        slide = slide + cross(spin, place - state.point(joint.at))
    return hop.sign * np.concatenate(np.broadcast_arrays(spin, slide / state.draws.size[:, None]), axis=-1)


def _twist_gap(way: list[Crossing[Joint]], closing: Joint, state: State) -> Array:
    place = state.point(closing.at or "") if closing.touches else np.zeros(3)
    total = sum((_joint_twist(hop, place, state) for hop in way), np.zeros(6))
    if closing.touches and closing.type.slides and closing.axis:
        return dot(total[..., 3:], state.axis(closing.axis))[..., None]
    if closing.type.rolls:
        return total[..., 3:]
    return total - _joint_twist(Crossing(closing.parent, closing.solid, closing, 1), place, state)


@measures("kinematic-closure")
def kinematic_closure(ask: rates.KinematicClosure, simulated: SimulatedQuestion) -> MeasuredEquations:
    loops = [partial(_twist_gap, way, closing) for way, closing in joint_loops(simulated.mechanism)]
    return MeasuredEquations([loops[ask.loop - 1]], given=loops[: ask.loop - 1], order=1)
