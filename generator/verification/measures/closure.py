"""Geometric and kinematic closures, and the laws that follow from them."""

from functools import partial

import numpy as np

from generator.exercises.questions import closure, rates
from generator.exercises.questions.stroke import Stroke
from generator.mechanics.model import Joint
from generator.mechanics.simulation.arithmetic import Array, cross, dot
from generator.mechanics.simulation.layout import Hop, joint_loops
from generator.mechanics.simulation.shapes import extremes
from generator.mechanics.simulation.state import State
from generator.mechanics.simulation.ties import vector_ties
from generator.verification.measures.table import measures
from generator.verification.trial import Equations, Quantity, Trial, scalar


@measures("closure")
def geometric_closure(ask: closure.Closure, trial: Trial) -> Equations:
    loops = vector_ties(trial.layout)
    if ask.loop > len(loops):
        return Equations()  # A loop of rotations, of which the course keeps one equation.
    return Equations([loops[ask.loop - 1]], given=loops[: ask.loop - 1])


@measures("relation")
def relation(ask: closure.Relation, trial: Trial) -> Equations:
    return Equations(between=[trial.coordinate(name).position.name for name in ask.between])


@measures("position")
def position(ask: closure.PositionLaw, trial: Trial) -> Quantity:
    return trial.symbol(trial.coordinate(ask.of).position.name)


@measures("rate", "chain-rule")
def rate(ask: rates.Rate, trial: Trial) -> Quantity:
    order = max(1, trial.layout.columns[ask.of][0])
    return trial.symbol(trial.coordinate(ask.of).symbols[order].name)


@measures("stroke")
def stroke(ask: Stroke, trial: Trial) -> Quantity:
    def reading(state: State) -> Array:
        draws = state.draws
        if reading not in draws.known:
            least, greatest = extremes(trial.simulator, draws, trial.coordinate(ask.of).position.name)
            draws.known[reading] = greatest - least
        return draws.known[reading]

    return scalar(reading, trial.symbol(trial.coordinate(ask.of).position.name).dimension)


def _joint_twist(hop: Hop[Joint], place: Array, state: State) -> Array:
    """From the joint's own rates, whether or not its loop is closed."""
    joint = hop.part
    spin, slide = state.rotation(joint.solid, joint.parent), np.zeros(3)
    if joint.kind == "slider":
        spin = np.zeros(3)
    elif joint.angle and joint.axis and joint.kind not in ("ball", "rolling"):
        spin = state[joint.angle.rate.name][..., None] * state.axis(joint.axis)
    if joint.travel and joint.axis and joint.kind != "rolling":
        slide = state[joint.travel.rate.name][..., None] * state.axis(joint.axis)
    if joint.at in state.layout.to_point:
        slide = slide + cross(spin, place - state.point(joint.at))
    return hop.sign * np.concatenate(np.broadcast_arrays(spin, slide / state.draws.size[:, None]), axis=-1)


def _twist_gap(way: list[Hop[Joint]], closing: Joint, state: State) -> Array:
    place = state.point(closing.at or "") if closing.touches else np.zeros(3)
    total = sum((_joint_twist(hop, place, state) for hop in way), np.zeros(6))
    if closing.kind == "contact" and closing.axis:
        return dot(total[..., 3:], state.axis(closing.axis))[..., None]
    if closing.kind == "rolling":
        return total[..., 3:]
    return total - _joint_twist(Hop(closing.parent, closing.solid, closing, 1), place, state)


@measures("kinematic-closure")
def kinematic_closure(ask: rates.KinematicClosure, trial: Trial) -> Equations:
    loops = [partial(_twist_gap, way, closing) for way, closing in joint_loops(trial.mechanism)]
    return Equations([loops[ask.loop - 1]], given=loops[: ask.loop - 1], order=1)
